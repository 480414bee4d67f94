import {
  mapValues,
  portKinds,
  withoutCount,
  type Parameter,
  type PluginClass,
  type Port,
} from '@roscatalog/models';
import type { PluginKind } from '../frameworks/framework.ts';
import { byName, toArtifact } from '../nodes/to-artifact.ts';
import type { Package } from '../packages/find-packages.ts';
import { RANKS } from '../ros/parameters.ts';
import type { FoundParameter } from '../ros/process.ts';
import type { FollowedPlugin } from './follow-plugin.ts';
import { USUAL_KIND } from './host-calls.ts';
import { hasMarks, marked, marksAsTemplate, marksAsUnknown } from './instance-names.ts';

const DEFAULT_PREFIX = '$(instance).';

/** What was found, with the instance's name as a template. */
export function toPlugin(
  { node, extends: parent, ownNode }: FollowedPlugin,
  kind: PluginKind,
  { folder, model: { ros } }: Package,
): Omit<PluginClass, 'class' | 'base'> {
  const usual = kind.prefix ?? (ros === 1 ? '$(instance)/' : DEFAULT_PREFIX);
  const prefix = kind === USUAL_KIND ? (prefixOf([...node.parameters.values()]) ?? usual) : usual;
  // In ROS 2, what it only reads outside its own prefix is a parameter of its host. Without a row or a prefix, the
  // two cannot be told apart, and all count.
  const isOwn = ({ name, rank }: FoundParameter): boolean =>
    ros === 1 ||
    rank < RANKS.read ||
    kind.isNode === true ||
    kind.ownsWhatItReads === true ||
    (prefix === '' ? kind === USUAL_KIND : name.startsWith(marked(prefix)));
  const parameters = new Map([...node.parameters].filter(([, each]) => isOwn(each)));
  const found = toArtifact({ ...node, parameters }, folder);

  const ports = portKinds.flatMap((section) => {
    const all = found[section];
    return all ? [[section, byName(Object.entries(all).map(([key, port]) => toPort(key, port)))]] : [];
  });
  return {
    extends: parent,
    node: ownNode,
    prefix: prefix === DEFAULT_PREFIX ? undefined : prefix,
    partial: found.partial ?? (parent !== undefined || undefined),
    unread: found.unread,
    at: found.at,
    ...(Object.fromEntries(ports) as Pick<PluginClass, (typeof portKinds)[number]>),
    parameters: found.parameters && toParameters(found.parameters, marked(prefix)),
    loads: found.loads && withTemplates(found.loads),
  };
}

/** Without a framework's row, the first name that has the instance in it tells the prefix. */
function prefixOf(parameters: readonly FoundParameter[]): string | undefined {
  if (parameters.length === 0) return undefined;
  const prefixes = parameters.map(({ name }) => /^[^*]*\$\(instance\)[./]/.exec(marksAsTemplate(name))?.[0]);
  return prefixes.find(Boolean) ?? '';
}

function toPort(key: string, port: Port): [string, Port] {
  const name = withoutCount(key);
  const nameFrom = port.nameFrom ?? (hasMarks(name) ? name : undefined);
  // The name of the host's node is not known here, but a name that starts with it is a private one.
  const rest = port.onHelper ? undefined : /^\$\(node\)(\/.*)/.exec(nameFrom ?? '')?.[1];
  if (rest === undefined) return [marksAsUnknown(name), withTemplates({ ...port, nameFrom })];
  const isTemplate = hasMarks(rest) || rest.includes('$(');
  return [
    marksAsUnknown(name).replace(/^[^/]*/, '~'),
    withTemplates({ ...port, nameFrom: isTemplate ? `~${rest}` : undefined }),
  ];
}

function toParameters(all: Readonly<Record<string, Parameter>>, prefix: string): Record<string, Parameter> {
  const named = Object.entries(all).map(([key, parameter]) => {
    const name = withoutCount(key);
    const isPrefixed = name.startsWith(prefix);
    const short = marksAsUnknown(
      isPrefixed ? name.slice(prefix.length) : name.replace(marked('$(host).'), ''),
    );
    const nameFrom = parameter.nameFrom ?? name;
    return {
      name,
      isPrefixed,
      short,
      parameter: { ...parameter, nameFrom: nameFrom === prefix + short ? undefined : nameFrom },
    };
  });
  // A parameter outside the prefix gives way to one of the same name inside it.
  const own = new Set(named.filter(({ isPrefixed }) => isPrefixed).map(({ short }) => short));
  return byName(
    named
      .toSorted(
        (a, b) => Number(!a.isPrefixed && own.has(a.short)) - Number(!b.isPrefixed && own.has(b.short)),
      )
      .map(({ short, parameter }) => [short, withTemplates(withOwnDefault(parameter))]),
  );
}

/** A default that is built from the instance's name is a template. */
function withOwnDefault(parameter: Parameter): Parameter {
  const { default: value, ...rest } = parameter;
  if (typeof value === 'string' && hasMarks(value))
    return { ...rest, defaultFrom: rest.defaultFrom ?? value };
  return Array.isArray(value) && value.some((item) => typeof item === 'string' && hasMarks(item))
    ? rest
    : parameter;
}

function withTemplates<Part>(part: Part): Part {
  if (typeof part === 'string') return marksAsTemplate(part) as Part;
  if (Array.isArray(part)) return part.map(withTemplates) as Part;
  const isRecord =
    typeof part === 'object' && part !== null && Object.getPrototypeOf(part) === Object.prototype;
  return isRecord ? (mapValues(part as Record<string, unknown>, withTemplates) as Part) : part;
}
