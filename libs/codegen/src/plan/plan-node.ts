import {
  count,
  expectedName,
  isUnknown,
  isStruct,
  literally,
  mapValues,
  portsOf,
  type FoundArtifact,
  type Parameter,
  type RosVersion,
  type Value,
} from '@roscatalog/models';
import type { Context } from '../generator.ts';
import { planSystem } from './plan-system.ts';
import type { Plan } from './plan.ts';

/** A node alone, with each default and each port's name written out for the user to edit. */
export function planNode(found: FoundArtifact, context: Context): Plan {
  const { entry, name, artifact } = found;
  const isValid = (kind: 'node' | 'port', text: string): boolean => !expectedName(kind, text, entry.ros);
  const nodeName =
    [artifact.node ?? name, name.replace(/\.py$/, '').replace(/\W/g, '_')].find((each) =>
      isValid('node', each),
    ) ?? 'node';
  const ports = portsOf(artifact)
    .map((port) => port.name)
    .filter((port) => isValid('port', port));
  const defaults = knownParameters(found).flatMap(([parameter, { default: value }]) =>
    value === undefined || isGlobal(parameter, entry.ros) || (entry.ros === 2 && isEmptyList(value))
      ? []
      : [[literally(parameter), asWritten(value)] as const],
  );
  const node = {
    from: `${entry.name}.${name}`,
    namespace: '$(var namespace)',
    remap: Object.fromEntries(ports.map((port) => [port, port])),
    parameters: Object.fromEntries(defaults),
  };
  const namespace = { default: entry.ros === 1 ? '/' : '', description: 'The namespace to run the node in.' };
  const system = { arguments: { namespace }, nodes: { [nodeName]: node } };
  const plan = planSystem({ entry, name, system }, { ...context, arguments: new Map() });
  return { ...plan, isOneNode: true, notes: notesOn(found) };
}

/** A node has no arguments, so a $(…) in one of its defaults is only text. */
function asWritten(value: Value): Value {
  if (Array.isArray(value)) return value.map(asWritten);
  return isStruct(value) ? mapValues(value, asWritten) : typeof value === 'string' ? literally(value) : value;
}

function knownParameters({ artifact }: FoundArtifact): [string, Parameter][] {
  return Object.entries(artifact.parameters ?? {}).filter(([name]) => !isUnknown(name));
}

/** Other nodes read a global ROS 1 parameter too, so one node's default must not replace its value. */
export function isGlobal(parameter: string, ros: RosVersion): boolean {
  return ros === 1 && parameter.startsWith('/');
}

/** An empty list cannot be passed to a ROS 2 node, and as its default need not be. */
function isEmptyList(value: unknown): boolean {
  return Array.isArray(value) && value.length === 0;
}

/** What the node has that its file does not list. */
function notesOn(found: FoundArtifact): string[] {
  const { entry, artifact } = found;
  const list = (title: string, parameters: [string, Parameter][]): string[] =>
    parameters.length > 0
      ? [title, ...parameters.map(([name, { type }]) => `  ${name}${isUnknown(type) ? '' : ` (${type})`}`)]
      : [];
  const parameters = knownParameters(found);
  const names = [...portsOf(artifact).map(({ name }) => name), ...Object.keys(artifact.parameters ?? {})];
  const unknown = names.filter(isUnknown).length;
  return [
    ...list(
      'Not set here, since no default is known:',
      parameters.filter(([name, parameter]) => parameter.default === undefined && !isGlobal(name, entry.ros)),
    ),
    ...list(
      'Not set here, since other nodes share them:',
      parameters.filter(([name]) => isGlobal(name, entry.ros)),
    ),
    ...(unknown > 0
      ? [`Not listed: ${count(unknown, 'port or parameter', 'ports or parameters')} of unknown name.`]
      : []),
  ];
}
