import {
  OWNER_NOUNS,
  PORT_KINDS,
  compareText,
  executableOf,
  expandName,
  isBuiltInParameter,
  isBuiltInPort,
  isExtracted,
  isStruct,
  isUnknown,
  own,
  parseParameterType,
  plainClassName,
  policiesOf,
  plainParameterName,
  showParameterType,
  showValue,
  typesOfPort,
  withoutCount,
  type Parameter,
  type ParameterType,
  type Path,
  type Port,
  type PortKind,
  type PortOwner,
  type Value,
} from '@roscatalog/models';

/** A node, port or parameter, in the form in which two accounts of it can be compared. */
export interface Item {
  noun: string;
  /** As written. */
  name: string;
  /** Equal for two spellings of one name. */
  fullName: string;
  /** Equal also for names that differ only once the node has a namespace, as `tf` and `/tf` do. */
  nameAtRoot: string;
  /** Every type that it may have. */
  types: string[];
  /** By the keys that lead to them. What an account does not say, or does not know, is undefined. */
  facts: Record<string, Value | undefined>;
  isBuiltIn: boolean;
  /** Where it stands in its entry. */
  path: Path;
  at: string | undefined;
}

export function nodeItem({ entry, section, name, artifact }: PortOwner): Item {
  const plugin = section === 'plugins' ? own(entry.plugins, name) : undefined;
  const known = (text: string | null | undefined): string | undefined =>
    text && !isUnknown(text) ? text : undefined;
  return {
    noun: OWNER_NOUNS[section],
    name,
    fullName: name,
    nameAtRoot: name,
    types: [],
    facts:
      section !== 'artifacts'
        ? {
            class: plugin && plainClassName(plugin.class),
            base: plugin && plainClassName(plugin.base),
            prefix: plugin?.prefix,
          }
        : {
            node: known(artifact.node),
            // RosTooling has no way to say that a component has no executable.
            executable: known(executableOf(name, artifact)),
            plugin: known(artifact.plugin),
            namespace: known(artifact.namespace),
            lifecycle: artifact.lifecycle ?? (isExtracted(artifact) ? false : undefined),
          },
    isBuiltIn: false,
    path: [section, name],
    at: artifact.at,
  };
}

export function portItems(
  found: PortOwner,
  kind: PortKind,
  node: { name: string; lifecycle: boolean },
): Item[] {
  return Object.entries(found.artifact[kind] ?? {}).map(([name, port]) => ({
    noun: PORT_KINDS[kind].noun,
    name,
    fullName: expandName(withoutCount(name), { name: node.name, namespace: '/ ' }),
    nameAtRoot: expandName(withoutCount(name), { name: node.name, namespace: '/' }),
    types: typesOfPort(port),
    facts: { nameFrom: port.nameFrom, if: port.if, each: port.each, ...qosFacts(port) },
    isBuiltIn: isBuiltInPort({ kind, name }, node.lifecycle),
    path: [found.section, found.name, kind, name],
    at: port.at,
  }));
}

/** The fact of a port that has no deadline, or no lease. */
export const NO_PERIOD = 'none';

/** Code has ROS's default for each policy that it does not set. A person may just not have written it down. */
export function qosFacts({ qos, at }: Port): Item['facts'] {
  const isComplete = qos !== undefined && (qos.profile !== undefined || at !== undefined);
  const policies = isComplete
    ? { deadline: NO_PERIOD, liveliness: 'automatic', lease: NO_PERIOD, ...policiesOf(qos) }
    : { ...qos };
  // Code that gives no profile always gives a depth, though it may not be known.
  const depth = policies.history === 'keep_all' ? undefined : qos?.profile ? policies.depth : qos?.depth;
  const known = Object.entries({ ...policies, depth }).filter(([, value]) => value !== '*');
  return Object.fromEntries(known.map(([policy, value]) => [`qos.${policy}`, value]));
}

/** A Struct is spread over its members, unless `keepsWhole` says that the other account has it as one too. */
export function parameterItems(found: PortOwner, keepsWhole: (name: string) => boolean): Item[] {
  const spread = (name: string, parameter: Parameter, path: Path): Item[] => {
    const fullName = plainParameterName(withoutCount(name), found.entry.ros);
    const type = parseParameterType(parameter.type);
    const { default: value, required, readOnly, range, choices, at } = parameter;
    if (type?.kind === 'Struct' && !keepsWhole(fullName)) {
      return [...type.members].flatMap(([member, inner]) => {
        const part = value !== undefined && isStruct(value) ? own(value, member) : undefined;
        return spread(`${name}.${member}`, { type: showParameterType(inner), default: part, at }, path);
      });
    }
    const item: Item = {
      noun: 'parameter',
      name,
      fullName,
      nameAtRoot: fullName,
      types: [type ? showParameterType(asArray(type)) : parameter.type],
      facts: {
        default: value,
        required,
        if: parameter.if,
        each: parameter.each,
        'range.min': range?.min,
        'range.max': range?.max,
        'range.step': range?.step,
        choices: choices?.toSorted((a, b) => compareText(showValue(a), showValue(b))),
        readOnly: readOnly ?? (at === undefined ? undefined : false),
      },
      isBuiltIn: isBuiltInParameter(name),
      path,
      at,
    };
    return [item];
  };
  return Object.entries(found.artifact.parameters ?? {}).flatMap(([name, parameter]) =>
    spread(name, parameter, [found.section, found.name, 'parameters', name]),
  );
}

/** To the code, a List whose items are of one type is an array. */
function asArray(type: ParameterType): ParameterType {
  const [item] =
    type.kind === 'List' && new Set(type.items.map(showParameterType)).size === 1 ? type.items : [];
  return item ? { kind: 'Array', item } : type;
}
