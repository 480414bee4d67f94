import type { Catalog, FoundSystem } from '../catalog.ts';
import { nameFilterMasks } from '../frameworks/nav2/filter-masks.ts';
import { distroFor } from '../configuration/configure-node.ts';
import { LIMITS } from '../limits.ts';
import { isUnknown, joinNames } from '../names.ts';
import type { Path } from '../places.ts';
import { PORT_KINDS, portKinds, type Pattern } from '../ports.ts';
import { compareText, groupBy, hasAny } from '../records.ts';
import type { Program, Subsystem, System, SystemNode } from '../schemas/types.ts';
import { holds, type Arguments } from './arguments.ts';
import { nonTruthIn } from './conditions.ts';
import { connect, endFinder } from './connect.ts';
import { systemOfSubsystem } from './find-parts.ts';
import type { Channel, ConnectionEnd, Graph, GraphConnection, GraphNode, GraphSubsystem } from './graph.ts';
import { distribute, lineOf, type Position, type ServerSetting } from './parameter-server.ts';
import { readSource } from './parameter-sources.ts';
import { giveParameters, placeNode, rulesOf, type Scope } from './place-node.ts';
import { loadControllers } from './load-controllers.ts';
import { nodeOfProgram, placeProgram, scopeOfCommand } from './programs.ts';
import { graphName } from './remapping.ts';
import { Running } from './running.ts';
import { TOP, enter, enterSubsystem } from './scope.ts';
import { Sequence, type Ending } from './sequence.ts';

/**
 * Flattens a system to the nodes that it starts, with their full names and connections. Rules, generators
 * and pages all work from this, so they cannot disagree. It never fails: see `Graph`.
 */
export function resolve(root: FoundSystem, given: Arguments, catalog: Catalog): Graph {
  const graph: Graph = {
    nodes: [],
    programs: [],
    controllers: [],
    subsystems: [],
    includes: [],
    processes: [],
    connections: [],
    channels: [],
    parameterFiles: [],
    badConditions: [],
    globalParameters: new Map(),
    environment: [],
  };

  const running = new Running(graph, root.entry, catalog);
  const onServer: ServerSetting[] = [];
  const positions = new Map<GraphNode, Position>();
  /** Ends are found last, since a parameter that is set anywhere may name a port. */
  const declared: { scope: Scope; absent: Absent[] }[] = [];
  const absent: Absent[] = [];

  function addSystem(scope: Scope, ancestors: readonly Scope[]): Ending {
    const { system, within } = scope;
    const firstAbsent = absent.length;
    graph.environment.push(...scope.environment);
    const nodes = new Map<string, GraphNode>();
    const sequence = new Sequence(scope);
    for (const part of partsInOrder(system)) {
      const { key } = part;
      let isStarted: boolean;
      if (part.kind === 'node') {
        const [written, here] = sequence.place(part.written);
        isStarted = mayStart(written, here, ['nodes', key]);
        if (isStarted) nodes.set(key, addNode(key, written, here));
      } else {
        const [written, here] = sequence.place(part.written);
        isStarted = mayStart(written, here, ['subSystems', key]);
        const ending = isStarted ? addSubsystem(key, written, here, [...ancestors, scope]) : undefined;
        sequence.noteInclude(key, part.written, here, ending);
      }
      if (!isStarted) absent.push({ ...part, within });
    }
    const ending = sequence.end();
    const { values } = ending;
    if (system.launchFile) callByNames(nodes);
    for (const [key, written] of Object.entries(system.programs ?? {}))
      if (mayStart(written, { ...scope, arguments: values }, ['programs', key]))
        addProgram(key, written, { ...scope, arguments: values });
    for (const source of system.parameterSources ?? []) {
      const { sections, file } = readSource(
        { source, entry: scope.entry, arguments: scope.arguments },
        undefined,
        catalog,
      );
      const position = [...scope.position, lineOf(source.at)];
      for (const each of sections.flatMap(({ settings }) => settings))
        onServer.push({ ...each, name: joinNames(scope.namespace, each.name), position });
      if (file) graph.parameterFiles.push(file);
    }

    if (system.fromFile && !system.launchFile && !hasAny(system.nodes) && !hasAny(system.subSystems)) {
      const { namespace } = scope;
      graph.includes.push({
        within,
        path: ['fromFile'],
        fromFile: system.fromFile,
        namespace,
        arguments: new Map(values),
      });
    }
    for (const [name, { nodes: members = [], threads }] of Object.entries(system.processes ?? {})) {
      const id = [...within, name].join('/');
      graph.processes.push({
        id,
        within,
        path: ['processes', name],
        threads,
        nodes: members.flatMap((member) => nodes.get(member) ?? []),
      });
    }
    if (system.connections) declared.push({ scope, absent: absent.slice(firstAbsent) });
    return ending;
  }

  function mayStart({ if: condition }: { if?: string }, scope: Scope, path: Path): boolean {
    const truth = holds(condition, scope.arguments);
    const fault =
      truth === undefined && scope.system.launchFile && nonTruthIn(condition ?? '', scope.arguments);
    if (fault) graph.badConditions.push({ within: scope.within, path, ...fault });
    return truth !== false;
  }

  function addNode(key: string, written: SystemNode, scope: Scope): GraphNode {
    return add(placeNode(key, written, scope, catalog), scope);
  }

  function addProgram(key: string, written: Program, scope: Scope): void {
    const program = placeProgram(key, written, scope);
    graph.programs.push(program);
    running.place(program, scope);
    const ofCommand = scopeOfCommand(scope, program);
    const node = nodeOfProgram(program, ofCommand, catalog);
    if (node) add(node, ofCommand);
  }

  function add(node: GraphNode, scope: Scope): GraphNode {
    graph.nodes.push(node);
    running.place(node, scope);
    graph.parameterFiles.push(...giveParameters(node, scope, catalog));
    positions.set(node, [...scope.position, lineOf(node.written.at)]);
    return node;
  }

  function addSubsystem(
    name: string,
    written: Subsystem,
    parent: Scope,
    ancestors: readonly Scope[],
  ): Ending | undefined {
    const within = [...parent.within, name];
    const { from, file, found } = systemOfSubsystem(written, parent, catalog);
    const subsystem: GraphSubsystem = {
      id: within.join('/'),
      within: parent.within,
      path: ['subSystems', name],
      written,
      isFromLaunchFile: parent.system.launchFile ?? false,
      rules: rulesOf(written.remap, parent.arguments),
      from,
      file,
      found,
    };
    graph.subsystems.push(subsystem);
    if (!found) return undefined;
    if (ancestors.some((each) => each.name === found.name && each.entry.name === found.entry.name)) {
      subsystem.skipped = 'cycle';
    } else if (
      within.length > LIMITS.nesting ||
      graph.nodes.length + graph.programs.length + graph.subsystems.length > LIMITS.systemSize
    ) {
      subsystem.skipped = 'limit';
    } else {
      const scope = enterSubsystem(found, within, written, parent);
      subsystem.arguments = scope.arguments;
      return addSystem(scope, ancestors);
    }
    return undefined;
  }

  addSystem(enter(root, given, { ...TOP, distro: distroFor(root.entry, running) }), []);
  distribute(onServer, positions, graph);
  running.startLaunched();
  loadControllers(running);
  nameFilterMasks(graph.nodes);
  graph.connections = declared.flatMap((each) => connectionsOf(each.scope, graph.nodes, each.absent));
  connect(graph.connections);
  graph.channels = channelsOf(graph.nodes);
  return graph;
}

/** The nodes that launch itself starts, one for each process or component. */
export function launchedNodes({ nodes }: Graph): GraphNode[] {
  return nodes.filter(({ role }) => role === 'launched');
}

/** A launch file gives its nodes no keys, so a node's name says more than the key that was made up for it. */
function callByNames(nodes: ReadonlyMap<string, GraphNode>): void {
  for (const [name, [node, namesake]] of groupBy(nodes.values(), (each) => each.name))
    if (!namesake && /^\w+$/.test(name) && !nodes.has(name)) node.id = [...node.within, name].join('/');
}

type Part = { key: string } & (
  { kind: 'node'; written: SystemNode } | { kind: 'subsystem'; written: Subsystem }
);

/** A part whose condition is false. */
type Absent = Part & { within: readonly string[] };

/** In the order of the launch file, if there is one, since an include may leave arguments for what follows. */
export function partsInOrder({ nodes = {}, subSystems = {} }: System): Part[] {
  const byLine = [
    ...Object.entries(nodes).map(([key, written]): Part => ({ kind: 'node', key, written })),
    ...Object.entries(subSystems).map(([key, written]): Part => ({ kind: 'subsystem', key, written })),
  ].sort((a, b) => lineOf(a.written.at) - lineOf(b.written.at));
  // In Python an action may be made at one line, and added after one that is made at a later line.
  const includes = new Map(byLine.flatMap((part) => (part.kind === 'subsystem' ? [[part.key, part]] : [])));
  const ordered = new Set<Part>();
  for (const part of byLine) {
    const chain = new Set<Part>();
    for (let next: Part | undefined = part; next && !ordered.has(next) && !chain.has(next);) {
      chain.add(next);
      next = includes.get(next.written.after ?? '');
    }
    for (const each of [...chain].reverse()) ordered.add(each);
  }
  return [...ordered];
}

/** A connection to a part that is not started is not made, and is no fault. */
function connectionsOf(
  { system, within }: Scope,
  nodes: readonly GraphNode[],
  absent: readonly Absent[],
): GraphConnection[] {
  const inside = nodes.filter((node) => within.every((step, depth) => node.within[depth] === step));
  const findEnd = endFinder(inside, within.length);
  const gone = new Set(
    absent.flatMap(({ kind, key, written, within: around }) => [
      ...[key, ...(kind === 'node' && written.name ? [written.name] : [])].map((name) =>
        [...around.slice(within.length), name].join('/'),
      ),
      ...(kind === 'node' ? portKinds.flatMap((each) => Object.keys(written.interfaces?.[each] ?? {})) : []),
    ]),
  );
  const isGone = ({ written, ports }: ConnectionEnd): boolean =>
    ports.length === 0 &&
    written
      .split('/', LIMITS.nesting + 2)
      .some((_, index, steps) => gone.has(steps.slice(0, index + 1).join('/')));
  return (system.connections ?? [])
    .map(({ from, to }, index) => ({
      within,
      path: ['connections', index],
      from: findEnd(from, 'from'),
      to: findEnd(to, 'to'),
    }))
    .filter(({ from, to }) => !isGone(from) && !isGone(to));
}

function channelsOf(nodes: readonly GraphNode[]): Channel[] {
  const channels: Channel[] = [];
  const known: Record<Pattern, Map<string, Channel>> = {
    topic: new Map(),
    service: new Map(),
    action: new Map(),
  };
  for (const { ports } of nodes)
    for (const port of ports) {
      const [name, { pattern }] = [graphName(port), PORT_KINDS[port.kind]];
      const channel = known[pattern].get(name) ?? { pattern, name, ports: [] };
      if (channel.ports.push(port) === 1) channels.push(channel);
      // Two unknown names are not known to be equal.
      if (!isUnknown(name)) known[pattern].set(name, channel);
    }
  return channels.sort((a, b) => compareText(a.name, b.name));
}
