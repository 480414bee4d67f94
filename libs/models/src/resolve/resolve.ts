import { findSystem, type Catalog, type FoundSystem } from '../catalog.ts';
import { LIMITS } from '../limits.ts';
import { isUnknown, joinNames } from '../names.ts';
import { parseParameterType } from '../parameter-type.ts';
import { PORT_KINDS } from '../ports.ts';
import { compareText, groupBy } from '../records.ts';
import type { Subsystem } from '../schemas/types.ts';
import { bindArguments, substitute, substituteValue, type Arguments } from './arguments.ts';
import { connect, endFinder } from './connect.ts';
import type { Channel, Graph, GraphNode, GraphSubsystem } from './graph.ts';
import { graphName, placeNode, type Scope } from './place-node.ts';

/**
 * Flattens a system to the nodes that it starts, with their full names and connections. Rules, generators
 * and pages all work from this, so they cannot disagree. It never fails: see `Graph`.
 */
export function resolve(root: FoundSystem, given: Arguments, catalog: Catalog): Graph {
  const graph: Graph = {
    nodes: [],
    subsystems: [],
    includes: [],
    processes: [],
    connections: [],
    channels: [],
    parameterFiles: [],
    globalParameters: new Map(),
  };

  function addSystem(scope: Scope, ancestors: readonly Scope[]): void {
    const { system, within } = scope;
    const first = graph.nodes.length;
    const nodes = new Map(
      Object.entries(system.nodes ?? {}).map(([name, node]) => [name, placeNode(name, node, scope, catalog)]),
    );
    for (const node of nodes.values()) graph.nodes.push(node);
    const subsystems = Object.entries(system.subSystems ?? {});
    for (const [name, subsystem] of subsystems) addSubsystem(name, subsystem, scope, [...ancestors, scope]);

    if (system.fromFile && nodes.size === 0 && subsystems.length === 0) {
      const { namespace, arguments: values } = scope;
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
    if (!system.connections) return;
    const findEnd = endFinder(graph.nodes.slice(first), within.length);
    for (const [index, { from, to }] of system.connections.entries()) {
      graph.connections.push({
        within,
        path: ['connections', index],
        from: findEnd(from, 'from'),
        to: findEnd(to, 'to'),
      });
    }
  }

  function addSubsystem(name: string, written: Subsystem, parent: Scope, ancestors: readonly Scope[]): void {
    const within = [...parent.within, name];
    const found = findSystem(written.from, parent.entry, catalog);
    const subsystem: GraphSubsystem = {
      id: within.join('/'),
      within: parent.within,
      path: ['subSystems', name],
      from: written.from,
      found,
    };
    graph.subsystems.push(subsystem);
    if (!found) return;
    if (ancestors.some((each) => each.name === found.name && each.entry.name === found.entry.name)) {
      subsystem.skipped = 'cycle';
    } else if (
      within.length > LIMITS.nesting ||
      graph.nodes.length + graph.subsystems.length > LIMITS.systemSize
    ) {
      subsystem.skipped = 'limit';
    } else {
      const values = Object.entries(written.arguments ?? {}).map(
        ([argument, value]) =>
          [argument, typeof value === 'string' ? substitute(value, parent.arguments) : value] as const,
      );
      const namespace = joinNames(parent.namespace, substitute(written.namespace ?? '', parent.arguments));
      addSystem(enter(found, new Map(values), { within, namespace, shared: parent.shared }), ancestors);
    }
  }

  addSystem(enter(root, given, { within: [], namespace: '/', shared: new Map() }), []);
  connect(graph.connections);
  graph.channels = channelsOf(graph.nodes);
  return graph;
}

function enter(
  found: FoundSystem,
  given: Arguments,
  around: Pick<Scope, 'within' | 'namespace' | 'shared'>,
): Scope {
  const values = bindArguments(found.system, given);
  const own = Object.entries(found.system.parameters ?? {}).flatMap(([name, parameter]) =>
    parameter.default === undefined
      ? []
      : [[name, substituteValue(parameter.default, parseParameterType(parameter.type), values)] as const],
  );
  return { ...found, ...around, arguments: values, shared: new Map([...own, ...around.shared]) };
}

function channelsOf(nodes: readonly GraphNode[]): Channel[] {
  const ports = nodes.flatMap((node) => node.ports);
  const named = ports.map((port, index) => ({
    port,
    index,
    name: graphName(port),
    pattern: PORT_KINDS[port.kind].pattern,
  }));
  // Two unknown names are not known to be equal.
  const groups = groupBy(
    named,
    ({ name, pattern, index }) => `${pattern} ${name} ${isUnknown(name) ? index : ''}`,
  );
  return [...groups.values()]
    .map((group) => ({
      pattern: group[0].pattern,
      name: group[0].name,
      ports: group.map(({ port }) => port),
    }))
    .sort((a, b) => compareText(a.name, b.name));
}
