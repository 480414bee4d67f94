import {
  PORT_KINDS,
  expandName,
  fullNameOf,
  graphName,
  isUnknown,
  launchedNodes,
  misfit,
  portsAt,
  partsOfRule,
  ruleFor,
  substitutionsIn,
  type Graph,
  type GraphConnection,
  type GraphNode,
  type GraphPort,
  type Template,
  type Value,
} from '@roscatalog/models';
import { hasHoles } from './holes.ts';
import { planParameters } from './plan-parameters.ts';
import type { HostedNode, PlannedNode, Remapping } from './plan.ts';
import type { Planning } from './planning.ts';
import { NOT_ENTERED } from './specialize.ts';

const OVERLAY_HINT = 'name the port in an overlay of its package, with `catalog overlay`';

/** The nodes of a graph that a launch file can start. Each thing that is left out gets a warning. */
export function planNodes(
  graph: Graph,
  whenOf: (node: GraphNode) => Template[],
  planning: Planning,
): PlannedNode[] {
  const { warn, ros, template } = planning;
  const nodes = launchedNodes(graph).filter((node) => {
    const obstacle = obstacleTo(node, planning);
    if (obstacle && !(planning.isBridged && node.ros !== ros)) warn(...obstacle);
    return !obstacle;
  });
  warnOfGaps(graph, new Set(nodes), planning);

  const taken = new Set(graph.nodes.map(fullNameOf));
  const freeName = (id: string): string => {
    let name = id.replace(/\W/g, '_').replace(/^(?![A-Za-z])/, 'process_');
    while (taken.has(`/${name}`)) name += '_container';
    taken.add(`/${name}`);
    return name;
  };
  const processes = new Map(
    graph.processes.flatMap(({ id, nodes: members, threads }) => {
      const container = { name: freeName(id), namespace: [], threads };
      return members.map((node) => [node, { id, container }] as const);
    }),
  );
  const hostOf = (node: GraphNode): PlannedNode['host'] => {
    const process = processes.get(node);
    if (!hasPlugin(node)) {
      if (process || node.container !== undefined)
        warn(
          `${node.id} is not a ${ros === 1 ? 'nodelet' : 'component'}, so it runs on its own and not in ${process?.id ?? 'its container'}`,
          'give its model a plugin, if it has one',
        );
      return undefined;
    }
    if (!isUnknown(node.container ?? '*')) return { target: template(node.container ?? '') };
    if (process) return process.container;
    if (node.container !== undefined)
      warn(`${node.id} does not run in its container, because the name of that is not known`);
    return mustBeLoaded(node)
      ? {
          name: freeName(`${node.id}_container`),
          namespace: template(node.namespace.slice(1)),
          threads: undefined,
        }
      : undefined;
  };

  const connected = new Set(graph.connections.flatMap((connection) => portsAt(connection) ?? []));
  return nodes.map((node) => {
    const host = hostOf(node);
    const hosted = graph.nodes.filter((each) => each.host && getsArgumentsOf(each, node));
    return {
      ...planParameters({ ...node, when: whenOf(node) }, givenAtLaunch(node), planning),
      package: node.package,
      executable: node.executable ?? '',
      plugin: node.plugin ?? '',
      name: template(node.name),
      isNamed: node.isNamed,
      namespace: template(node.launchNamespace.slice(1)),
      args: argsOf(node, host !== undefined, planning),
      remappings: remappingsOf(node, hosted, connected, planning),
      host,
      hosted: hosted.map((each) => planHosted(each, planning)),
    };
  });
}

/** Less those that its words set, which are passed on as words. */
function givenAtLaunch({ parameters, origins }: GraphNode): [string, Value][] {
  return [...parameters].filter(([name]) => !origins.get(name)?.isFromWords);
}

/** All of a command line or none of it, since its words count by their place. */
function argsOf({ id, args }: GraphNode, isHosted: boolean, { ros, warn, template }: Planning): Template[] {
  const words = args.map(template);
  const obstacle =
    ros === 2 && isHosted
      ? 'a component has none'
      : words.flatMap(substitutionsIn).some(({ name }) => name === 'unknown')
        ? 'a part of it is not known'
        : undefined;
  if (obstacle && words.length > 0) warn(`${id}'s command line is left out, because ${obstacle}`);
  return obstacle ? [] : words;
}

function warnOfGaps(graph: Graph, started: ReadonlySet<GraphNode>, { warn, isBridged }: Planning): void {
  for (const { id, from } of graph.subsystems.filter(({ found }) => !found)) {
    warn(
      `the subsystem ${id} is left out, because ${from.replace(NOT_ENTERED, '')} is not in the catalog, or contains itself`,
      'add it with `catalog add`',
    );
  }
  for (const { id, edits, written } of started)
    if (
      [...(edits?.values() ?? [])].flat().length > 0 ||
      written.args?.some((word) => word.includes('$(edited '))
    )
      warn(
        `${id} is given the path of a file, and not of the changed copy that its launch file makes`,
        'include that launch file instead',
      );
  // A model is not trusted, and a launch file with its command in it would run whatever that says.
  for (const { id, words } of graph.programs)
    warn(
      `the program ${id} is left out: ${words.join(' ')}`,
      'add it to the generated file with ExecuteProcess, or include the launch file that runs it',
    );
  for (const connection of graph.connections) {
    const [{ from, to }, obstacle] = [connection, obstacleToConnection(connection)];
    if (obstacle && (!isBridged || [...from.ports, ...to.ports].some(({ node }) => started.has(node))))
      warn(`${from.written} is not connected to ${to.written}: ${obstacle[0]}`, obstacle[1]);
  }
  for (const { file, node } of graph.parameterFiles.filter(({ isFound }) => !isFound)) {
    if (!node || started.has(node))
      warn(
        `the parameters of ${file} are left out${node ? ` of ${node.id}` : ''}, because the catalog does not have that file`,
        'add its package with `catalog add`',
      );
  }
}

function getsArgumentsOf({ argumentsFrom }: GraphNode, giver: GraphNode): boolean {
  return argumentsFrom !== undefined && (argumentsFrom === giver || getsArgumentsOf(argumentsFrom, giver));
}

/** What the process's files set for one of its further nodes. A controller also reads the files that its spawner names. */
function planHosted(node: GraphNode, planning: Planning): HostedNode {
  const { parameters, computed, ...rest } = planParameters({ ...node, when: [] }, node.parameters, planning);
  // A file is written now, so the arguments in its values cannot stay open.
  for (const { name } of computed) {
    const value = node.parameters.get(name);
    if (typeof value === 'string' && hasHoles(value)) planning.fix(value);
    else
      planning.warn(
        `${node.id}'s ${name} is left out: it is a path in a package`,
        'set it in the generated file',
      );
  }
  planning.fix(node.name);
  return { ...rest, parameters, computed: [], name: node.name };
}

function hasPlugin({ plugin }: GraphNode): boolean {
  return !!plugin && !isUnknown(plugin);
}

function mustBeLoaded({ executable, written }: GraphNode): boolean {
  return executable === null || written.plugin !== undefined;
}

/** Why the node cannot be started, and what to do about it. */
function obstacleTo(node: GraphNode, { ros }: Planning): [message: string, hint: string] | undefined {
  const { id } = node;
  if (node.ros !== ros)
    return [
      `${id} is a ROS ${node.ros} node, so this ROS ${ros} launch file leaves it out`,
      '`catalog generate bridge` writes a launch file for it, and the settings of ros1_bridge',
    ];
  if (node.isUncertain)
    return [
      `${id} is left out, because whether it runs depends on something that is not known`,
      'give the arguments of its condition a value, with name:=value',
    ];
  if (mustBeLoaded(node) && !hasPlugin(node))
    return [`${id} has neither an executable nor a plugin, so it is left out`, 'give its model one'];
  if (isUnknown(node.package) || (!mustBeLoaded(node) && isUnknown(node.executable ?? '')))
    return [`${id} is left out, because its package or executable is not known`, 'name them in the system'];
  if (isUnknown((node.isNamed ? node.name : '') + node.namespace))
    return [`${id} is left out, because its name or namespace is not known`, 'give it one in the system'];
  return undefined;
}

/** Why no remapping makes a connection, and what to do about it. One between ports that do not fit breaks a rule. */
function obstacleToConnection(connection: GraphConnection): [reason: string, hint: string] | undefined {
  const ports = portsAt(connection);
  const lacking = [connection.from, connection.to].find((end) => end.ports.length === 0);
  if (lacking) return [`no model has the port ${lacking.written}`, OVERLAY_HINT];
  if (!ports || misfit(...ports)) return undefined;
  if (ports.some(({ name }) => isUnknown(name))) return ['the name of one is not known', OVERLAY_HINT];
  return graphName(ports[0]) === graphName(ports[1])
    ? undefined
    : ['no remapping reaches either port', 'give them one name with their parameters'];
}

function remappingsOf(
  node: GraphNode,
  hosted: readonly GraphNode[],
  connected: ReadonlySet<GraphPort>,
  { warn, template }: Planning,
): Remapping[] {
  return [...node.remap].flatMap(([from, to]) => {
    if (isUnknown(from + to)) {
      warn(`${node.id}'s remapping of ${from} to ${to} is left out`, 'a launch file needs the name in full');
      return [];
    }
    const renamed = partsOfRule(from).name;
    const ports = [node, ...hosted]
      .flatMap((each) => each.ports)
      .filter((port) => expandName(port.name, port.node) === expandName(renamed, port.node));
    // Were an argument at the start of the other end's name empty, the rest would be taken for a full name.
    const isOpen = node.namespace !== '/' && typeof template(to)[0] === 'object' && to.includes('/');
    const name = isOpen && ports.some((port) => connected.has(port)) ? expandName(to, node) : to;
    const forms = new Set(
      ports.map((port) => PORT_KINDS[port.kind].pattern === 'action' && ruleFor(port) !== undefined),
    );
    return (forms.size > 0 ? [...forms] : [false]).map((isAction) => ({
      from: template(from),
      to: template(name),
      isAction,
    }));
  });
}
