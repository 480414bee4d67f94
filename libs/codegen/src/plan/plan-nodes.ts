import {
  PORT_KINDS,
  artifactsOf,
  executableOf,
  expandName,
  isUnknown,
  joinNames,
  misfit,
  nodeNameOf,
  portsAt,
  substitutionsIn,
  type Graph,
  type GraphConnection,
  type GraphNode,
  type GraphPort,
  type Template,
} from '@roscatalog/models';
import { planParameters } from './plan-parameters.ts';
import type { PlannedNode, Remapping } from './plan.ts';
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
  const nodes = graph.nodes.filter((node) => {
    const obstacle = obstacleTo(node, planning);
    if (obstacle && !(planning.isBridged && node.ros !== ros)) warn(...obstacle);
    return !obstacle;
  });
  warnOfGaps(graph, new Set(nodes), planning);

  const taken = new Set(graph.nodes.map(({ namespace, name }) => joinNames(namespace, name)));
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
    return {
      ...planParameters({ ...node, when: whenOf(node) }, node.parameters, planning),
      package: node.package,
      executable: node.executable ?? '',
      plugin: node.plugin ?? '',
      name: template(node.name),
      isNamed: node.isNamed,
      namespace: template(node.namespace.slice(1)),
      args: argsOf(node, host !== undefined, planning),
      remappings: remappingsOf(node, connected, planning),
      host,
    };
  });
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
  for (const { from, to } of graph.connections.filter(isBeyondRemapping)) {
    if (!isBridged || [...from.ports, ...to.ports].some(({ node }) => started.has(node)))
      warn(`${from.written} is not connected to ${to.written}: the name of one is not known`, OVERLAY_HINT);
  }
  for (const { file, node } of graph.parameterFiles.filter(({ isFound }) => !isFound)) {
    if (!node || started.has(node))
      warn(
        `the parameters of ${file} are left out${node ? ` of ${node.id}` : ''}, because the catalog does not have that file`,
        'add its package with `catalog add`',
      );
  }
  for (const { file, node, sections } of graph.parameterFiles) {
    const others = node && started.has(node) ? otherNodesOf(node) : [];
    for (const section of sections.filter((each) => others.some((name) => each.endsWith(`/${name}`))))
      warn(
        `the section ${section} of ${file} is left out: it is for another node in the process of ${node?.id ?? ''}`,
        'give that file to the node in the launch file yourself',
      );
  }
}

/** The names of the further nodes that a node's executable makes. */
function otherNodesOf({ found, executable, name }: GraphNode): string[] {
  return (found && executable !== null ? artifactsOf(found.entry) : [])
    .filter((each) => each.name !== found?.name && executableOf(each.name, each.artifact) === executable)
    .map((each) => nodeNameOf(each.name, each.artifact))
    .filter((each) => each !== name);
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

/** A connection that breaks no rule, but that no remapping can make. */
function isBeyondRemapping(connection: GraphConnection): boolean {
  const ports = portsAt(connection);
  return !!ports && !misfit(...ports) && ports.some(({ name }) => isUnknown(name));
}

function remappingsOf(
  node: GraphNode,
  connected: ReadonlySet<GraphPort>,
  { warn, template }: Planning,
): Remapping[] {
  return [...node.remap].flatMap(([from, to]) => {
    if (isUnknown(from + to)) {
      warn(`${node.id}'s remapping of ${from} to ${to} is left out`, 'a launch file needs the name in full');
      return [];
    }
    const ports = node.ports.filter(({ name }) => expandName(name, node) === expandName(from, node));
    // Were an argument at the start of the other end's name empty, the rest would be taken for a full name.
    const isOpen = node.namespace !== '/' && typeof template(to)[0] === 'object' && to.includes('/');
    const name = isOpen && ports.some((port) => connected.has(port)) ? expandName(to, node) : to;
    const forms = new Set(ports.map(({ kind }) => PORT_KINDS[kind].pattern === 'action'));
    return (forms.size > 0 ? [...forms] : [false]).map((isAction) => ({
      from: template(from),
      to: template(name),
      isAction,
    }));
  });
}
