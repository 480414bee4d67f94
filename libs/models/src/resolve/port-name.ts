import { isUnknown } from '../names.ts';
import { findParameter, plainParameterName } from '../parameters.ts';
import type { NamedPort } from '../ports.ts';
import { withoutCount } from '../unknown.ts';
import { asText } from './arguments.ts';
import type { GraphNode } from './graph.ts';
import { LONGEST_EXPANSION } from './substitutions.ts';

const PARAMETER = /\$\(param ([^\s()]+)\)/g;

function parametersIn(nameFrom = ''): string[] {
  return nameFrom ? [...nameFrom.matchAll(PARAMETER)].flatMap(([, name]) => name ?? []) : [];
}

/** The name that the code gives a port, with the parameters as the system sets them, or else at their defaults. */
export function portNameIn(
  node: GraphNode,
  { name, nameFrom }: Pick<NamedPort, 'name' | 'nameFrom'>,
): string {
  if (nameFrom === undefined) return withoutCount(name);
  const { ros, found } = node;
  const given = new Map([...node.parameters].map(([key, value]) => [plainParameterName(key, ros), value]));
  let room = LONGEST_EXPANSION;
  const placed = nameFrom
    .replaceAll('$(node)', () => node.name)
    .replace(/\$\(namespace\)(\/?)/g, (_, slash: string) =>
      node.namespace === '/' ? '/' : node.namespace + slash,
    );
  const filled = placed.replace(PARAMETER, (_, parameter: string) => {
    const value =
      given.get(plainParameterName(parameter, ros)) ??
      findParameter(found?.artifact, parameter, ros)?.parameter.default;
    const text = value === undefined || Array.isArray(value) ? '*' : asText(value);
    room -= text.length;
    return room < 0 ? '*' : text;
  });
  // A person may have named a port whose parameter has no default.
  const isSet = parametersIn(nameFrom).some((parameter) => given.has(plainParameterName(parameter, ros)));
  return filled === '' || (isUnknown(filled) && !isSet && placed === nameFrom) ? withoutCount(name) : filled;
}
