import {
  PORT_KINDS,
  artifactsOf,
  executableOf,
  expandName,
  isUnknown,
  parseFromFile,
  misfit,
  portsAt,
  resolve,
  asText,
  type FoundSystem,
  type Graph,
  type GraphConnection,
  type GraphNode,
  type RosVersion,
} from '@roscatalog/models';
import type { Context } from '../generator.ts';

/** What a launch file has to start, in terms that ROS 1 and ROS 2 share. */
export interface Plan {
  nodes: PlannedNode[];
  containers: Container[];
  includes: Include[];
  /** A node's own file takes a `namespace` argument, where a system's has the namespaces of its nodes. */
  isOneNode: boolean;
  /** Lines of plain text, for a comment at the top. */
  notes: string[];
}

export interface PlannedNode extends Pick<
  GraphNode,
  'id' | 'package' | 'name' | 'namespace' | 'parameters' | 'found'
> {
  executable: string;
  plugin: string;
  remappings: Remapping[];
}

export interface Remapping {
  from: string;
  to: string;
  /** An action is several topics and services, each of which needs a rule of its own. */
  isAction: boolean;
}

/** A component container, or a nodelet manager. */
export interface Container {
  name: string;
  threads: number | undefined;
  nodes: PlannedNode[];
}

export interface Include {
  package: string;
  steps: string[];
  namespace: string;
  arguments: [string, string][];
}

export function planSystem(found: FoundSystem, context: Context): Plan {
  for (const [name, argument] of Object.entries(found.system.arguments ?? {})) {
    if (argument.default === undefined && !context.arguments.has(name))
      context.warn(`the argument ${name} has no value`, `add ${name}:=value to the command`);
  }
  return planGraph(resolve(found, context.arguments, context.catalog), found.entry.ros, context);
}

export function planGraph(graph: Graph, ros: RosVersion, context: Context): Plan {
  const { warn } = context;
  const planned = (node: GraphNode): PlannedNode => plannedNode(node, context);
  const pluginOf = ({ plugin }: GraphNode): string | undefined =>
    plugin && (isUnknown(plugin) ? undefined : plugin);
  const waiting = new Set<GraphNode>();
  for (const node of graph.nodes) {
    if (node.ros !== ros)
      warn(
        `${node.id} is a ROS ${node.ros} node, so this ROS ${ros} launch file leaves it out`,
        'start it separately, behind ros1_bridge',
      );
    else if (node.executable === null && !pluginOf(node))
      warn(`${node.id} has neither an executable nor a plugin, so it is left out`, 'give its model one');
    else if (isUnknown(node.name + node.namespace))
      warn(`${node.id} is left out, because its name or namespace is not known`, 'give it one in the system');
    else waiting.add(node);
  }
  for (const { id, from } of graph.subsystems.filter(({ found }) => !found)) {
    warn(
      `the subsystem ${id} is left out, because ${from} is not in the catalog`,
      'add it with `catalog add`',
    );
  }

  for (const connection of graph.connections.filter(isBeyondRemapping)) {
    warn(
      `${connection.from.written} is not connected to ${connection.to.written}: the name of one is not known`,
      'name the port in an overlay of its package, with `catalog overlay`',
    );
  }

  const containerOf = (id: string, nodes: GraphNode[], threads?: number): Container => ({
    name: id.replace(/\W/g, '_').replace(/^(?![A-Za-z])/, 'process_'),
    threads,
    nodes: nodes.filter((node) => waiting.delete(node)).map(planned),
  });
  const processes = graph.processes.map(({ id, nodes, threads }) => {
    for (const node of nodes.filter((each) => !pluginOf(each))) {
      warn(
        `${node.id} is not a ${ros === 1 ? 'nodelet' : 'component'}, so it runs on its own and not in ${id}`,
        'give its model a plugin, if it has one',
      );
    }
    return containerOf(id, nodes.filter(pluginOf), threads);
  });
  const pluginsOnly = [...waiting]
    .filter(({ executable }) => executable === null)
    .map((node) => containerOf(`${node.id}_container`, [node]));

  const includes = graph.includes.flatMap(({ fromFile, namespace, arguments: values }): Include[] => {
    const file = parseFromFile(fromFile);
    if (!file) warn(`${fromFile} is left out, because it is not a launch file in a package`);
    return file
      ? [{ ...file, namespace, arguments: [...values].map(([name, value]) => [name, asText(value)]) }]
      : [];
  });
  return {
    nodes: [...waiting].map(planned),
    containers: [...processes, ...pluginsOnly].filter(({ nodes }) => nodes.length > 0),
    includes,
    isOneNode: false,
    notes: [],
  };
}

/** A connection that breaks no rule, but that no remapping can make. */
function isBeyondRemapping(connection: GraphConnection): boolean {
  const ports = portsAt(connection);
  if (!ports) return [connection.from, connection.to].some((end) => end.ports.length === 0);
  return !misfit(...ports) && ports.some(({ name }) => isUnknown(name));
}

function plannedNode(node: GraphNode, { warn }: Context): PlannedNode {
  const isKnown = (what: string): boolean => {
    if (isUnknown(what)) warn(`${node.id}'s ${what} is left out`, 'a launch file needs the name in full');
    return !isUnknown(what);
  };
  const parameters = new Map([...node.parameters].filter(([name]) => isKnown(`parameter ${name}`)));
  const rules = [...node.remap].filter(([from, to]) => isKnown(`remapping of ${from} to ${to}`));
  const remappings = rules.flatMap(([from, to]) => {
    const ports = node.ports.filter(({ name }) => expandName(name, node) === expandName(from, node));
    const forms = new Set(ports.map(({ kind }) => PORT_KINDS[kind].pattern === 'action'));
    return (forms.size > 0 ? [...forms] : [false]).map((isAction) => ({ from, to, isAction }));
  });
  return { ...node, executable: node.executable ?? '', plugin: node.plugin ?? '', parameters, remappings };
}

export function everyNode({ nodes, containers }: Plan): PlannedNode[] {
  return [...nodes, ...containers.flatMap((container) => container.nodes)];
}

/** Whether the node's executable also runs another node, which a plain rename would rename too. */
export function sharesProcess({ found, executable }: PlannedNode): boolean {
  return (
    found !== undefined &&
    artifactsOf(found.entry).filter(({ name, artifact }) => executableOf(name, artifact) === executable)
      .length > 1
  );
}
