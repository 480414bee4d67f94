import {
  CatalogError,
  PORT_KINDS,
  bindArguments,
  compareText,
  fullNameOf,
  gapsOf,
  isUnknown,
  joinNames,
  plainParameterName,
  portKinds,
  showSubject,
  substitute,
  substitution,
  suggest,
  typesOfPort,
  withoutCount,
  type Arguments,
  type FoundSystem,
  type Gap,
  type Graph,
  type GraphNode,
  type Pattern,
  type PortKind,
  type Qos,
  type RosVersion,
  type Value,
} from '@roscatalog/models';

// What `catalog inspect` shows. With --json it is printed as it is, so keys may be added but not changed.

export interface RunningSystem {
  system: string;
  ros: RosVersion;
  /** `null` where it has no value. */
  arguments: Record<string, string | null>;
  nodes: RunningNode[];
  /** The commands that launch runs. */
  programs: RunningProgram[];
  topics: RunningChannel[];
  services: RunningChannel[];
  actions: RunningChannel[];
  globalParameters: Record<string, Value>;
  unknown: Gap[];
}

export interface RunningNode extends Record<PortKind, RunningPort[]> {
  /** Fully qualified, as are all names here. */
  name: string;
  package: string;
  executable: string | null;
  plugin: string | undefined;
  container: string | undefined;
  /** Where launch does not start it: the node whose process makes it, or the manager that loads it. */
  host: string | undefined;
  /** It ends by itself, as a spawner does. */
  exits: true | undefined;
  conditional: true | undefined;
  /** Without a model its ports and defaults are not known. */
  modelled: boolean;
  /** It may have more ports and parameters than its model. */
  partial: true | undefined;
  /** The plugins that it loads. */
  plugins: RunningPlugin[];
  parameters: Record<string, RunningParameter>;
}

export interface RunningPlugin {
  instance: string;
  /** Its lookup name. */
  name: string;
  base: string;
  modelled: boolean;
}

export interface RunningProgram {
  command: string[];
  conditional: true | undefined;
}

export interface RunningPort {
  name: string;
  type: string;
  /** What the node's code calls it. */
  port: string;
  /** The plugin, or the node of a behaviour tree, that makes it. */
  via: string | undefined;
  qos: Qos | undefined;
  conditional: true | undefined;
}

export interface RunningParameter {
  value: Value | undefined;
  /** `default`, `system`, or the parameter file that sets it. */
  from: string;
}

/** The lists of the kinds that it has hold the names of nodes. */
export interface RunningChannel extends Partial<Record<PortKind, string[]>> {
  name: string;
  types: string[];
}

export function runningSystem(found: FoundSystem, given: Arguments, graph: Graph): RunningSystem {
  const values = bindArguments(found.system, given);
  const names = new Set([...Object.keys(found.system.arguments ?? {}), ...given.keys()]);
  const shown = (name: string): string | null =>
    values.has(name) ? substitute(substitution('var', name), values) : null;
  const portNames = new Map(graph.channels.flatMap(({ name, ports }) => ports.map((port) => [port, name])));
  return {
    system: showSubject({ kind: 'system', ...found }),
    ros: found.entry.ros,
    arguments: Object.fromEntries([...names].map((name) => [name, shown(name)])),
    nodes: graph.nodes.map((node) => runningNode(node, portNames)),
    programs: graph.programs.map(({ words, isUncertain }) => ({
      command: words,
      conditional: isUncertain || undefined,
    })),
    topics: channelsOf(graph, 'topic'),
    services: channelsOf(graph, 'service'),
    actions: channelsOf(graph, 'action'),
    globalParameters: Object.fromEntries(graph.globalParameters),
    unknown: gapsOf(graph),
  };
}

function runningNode(node: GraphNode, names: ReadonlyMap<object, string>): RunningNode {
  const ports = portKinds.map((kind) => [
    kind,
    node.ports
      .filter((port) => port.kind === kind)
      .map((port): RunningPort => ({
        name: names.get(port) ?? port.name,
        type: port.type,
        port: port.name,
        via: port.via?.name,
        qos: port.qos,
        conditional: port.conditional ? true : undefined,
      })),
  ]);
  return {
    name: fullNameOf(node),
    package: node.package,
    executable: node.executable,
    plugin: node.written.plugin === undefined && node.executable !== null ? undefined : node.plugin,
    container: node.container,
    host: node.host && fullNameOf(node.host),
    exits: node.exits || undefined,
    conditional: node.isUncertain ? true : undefined,
    modelled: node.model !== undefined,
    partial: node.unread.length > 0 || undefined,
    plugins: node.plugins.map(({ instance, name, base, found }) => ({
      instance,
      name,
      base,
      modelled: !!found,
    })),
    ...(Object.fromEntries(ports) as Record<PortKind, RunningPort[]>),
    parameters: parametersOf(node),
  };
}

function parametersOf({ model, parameters, origins, ros }: GraphNode): Record<string, RunningParameter> {
  const plain = (name: string): string => plainParameterName(name, ros);
  const given = [...parameters].map(
    ([name, value]) => [plain(name), { value, from: origins.get(name)?.file ?? 'system' }] as const,
  );
  const defaults = Object.entries(model?.parameters ?? {})
    .filter(([name]) => withoutCount(name) !== '*')
    .map(
      ([name, parameter]) =>
        [plain(withoutCount(name)), { value: parameter.default, from: 'default' }] as const,
    );
  return Object.fromEntries(
    [...new Map<string, RunningParameter>([...defaults, ...given])].sort(([a], [b]) => compareText(a, b)),
  );
}

function channelsOf(graph: Graph, wanted: Pattern): RunningChannel[] {
  const kinds = portKinds.filter((kind) => PORT_KINDS[kind].pattern === wanted);
  return graph.channels
    .filter(({ pattern }) => pattern === wanted)
    .map(({ name, ports }) => {
      const types = [...new Set(ports.flatMap(typesOfPort))];
      const known = types.filter((type) => !isUnknown(type));
      const nodesOf = (kind: PortKind): string[] =>
        [...new Set(ports.filter((port) => port.kind === kind).map(({ node }) => node))].map(fullNameOf);
      return {
        name,
        types: known.length > 0 ? known : types,
        ...Object.fromEntries(kinds.map((kind) => [kind, nodesOf(kind)])),
      };
    });
}

/** One node, with the topics, services and actions in which it has a part. */
export function onlyNode(running: RunningSystem, name: string): RunningSystem {
  const wanted = joinNames('/', name);
  const nodes = running.nodes.filter((node) => node.name === wanted);
  if (nodes.length === 0) {
    const names = running.nodes.map((node) => node.name);
    throw new CatalogError('unknown-name', `${running.system} has no node ${wanted}`, suggest(wanted, names));
  }
  const isOwn = (channel: RunningChannel): boolean =>
    portKinds.some((kind) => channel[kind]?.includes(wanted));
  return {
    ...running,
    nodes,
    programs: [],
    topics: running.topics.filter(isOwn),
    services: running.services.filter(isOwn),
    actions: running.actions.filter(isOwn),
    globalParameters: {},
  };
}
