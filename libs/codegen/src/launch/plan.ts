import {
  PORT_KINDS,
  artifactsOf,
  executableOf,
  expandName,
  expectedName,
  isUnknown,
  parseFromFile,
  portsOf,
  resolve,
  showValue,
  variablesIn,
  asText,
  type FoundArtifact,
  type FoundSystem,
  type Graph,
  type GraphNode,
  type RosVersion,
} from '@roscatalog/models';
import type { Context } from '../generator.ts';

/** What a launch file has to start, in terms that ROS 1 and ROS 2 share. */
export interface Plan {
  nodes: PlannedNode[];
  containers: Container[];
  includes: Include[];
  /** Whether the file takes a `namespace` argument, in place of the namespaces of its nodes. */
  takesNamespace: boolean;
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

/** A node alone, with each default and each port's name written out for the user to edit. */
export function planNode({ entry, name, artifact }: FoundArtifact, context: Context): Plan {
  const isValid = (kind: 'node' | 'port', text: string): boolean => !expectedName(kind, text, entry.ros);
  const nodeName =
    [artifact.node ?? name, name.replace(/\.py$/, '').replace(/\W/g, '_')].find((each) =>
      isValid('node', each),
    ) ?? 'node';
  const ports = portsOf(artifact)
    .map((port) => port.name)
    .filter((port) => isValid('port', port));
  const defaults = Object.entries(artifact.parameters ?? {}).flatMap(([parameter, { default: value }]) =>
    value === undefined || isUnknown(parameter) || (entry.ros === 2 && isEmptyList(value))
      ? []
      : [[parameter, value] as const],
  );
  const node = {
    from: `${entry.name}.${name}`,
    remap: Object.fromEntries(ports.map((port) => [port, port])),
    parameters: Object.fromEntries(defaults),
  };
  // A node has no arguments, so a $(var …) in one of its defaults is only text.
  const variables = defaults.flatMap(([, value]) => variablesIn(showValue(value)));
  const asWritten = new Map(variables.map((variable) => [variable, `$(var ${variable})`]));
  const graph = resolve({ entry, name, system: { nodes: { [nodeName]: node } } }, asWritten, context.catalog);
  return { ...planGraph(graph, entry.ros, context), takesNamespace: true };
}

/** An empty list cannot be passed to a ROS 2 node, and as its default need not be. */
function isEmptyList(value: unknown): boolean {
  return Array.isArray(value) && value.length === 0;
}

function planGraph(graph: Graph, ros: RosVersion, { warn }: Context): Plan {
  const waiting = new Set<GraphNode>();
  for (const node of graph.nodes) {
    if (node.ros !== ros)
      warn(
        `${node.id} is a ROS ${node.ros} node, so this ROS ${ros} launch file leaves it out`,
        'start it separately, behind ros1_bridge',
      );
    else if (node.executable === null && !node.plugin)
      warn(`${node.id} has neither an executable nor a plugin, so it is left out`, 'give its model one');
    else waiting.add(node);
  }
  for (const { id, from } of graph.subsystems.filter(({ found }) => !found)) {
    warn(
      `the subsystem ${id} is left out, because ${from} is not in the catalog`,
      'add it with `catalog add`',
    );
  }

  const containerOf = (id: string, nodes: GraphNode[], threads?: number): Container => ({
    name: id.replace(/\W/g, '_').replace(/^(?![A-Za-z])/, 'process_'),
    threads,
    nodes: nodes.filter((node) => waiting.delete(node)).map(plannedNode),
  });
  const processes = graph.processes.map(({ id, nodes, threads }) => {
    for (const node of nodes.filter(({ plugin }) => !plugin)) {
      warn(
        `${node.id} is not a ${ros === 1 ? 'nodelet' : 'component'}, so it runs on its own and not in ${id}`,
        'give its model a plugin, if it has one',
      );
    }
    return containerOf(
      id,
      nodes.filter(({ plugin }) => plugin),
      threads,
    );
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
    nodes: [...waiting].map(plannedNode),
    containers: [...processes, ...pluginsOnly].filter(({ nodes }) => nodes.length > 0),
    includes,
    takesNamespace: false,
  };
}

function plannedNode(node: GraphNode): PlannedNode {
  const remappings = [...node.remap].flatMap(([from, to]) => {
    const ports = node.ports.filter(({ name }) => expandName(name, node) === expandName(from, node));
    const forms = new Set(ports.map(({ kind }) => PORT_KINDS[kind].pattern === 'action'));
    return (forms.size > 0 ? [...forms] : [false]).map((isAction) => ({ from, to, isAction }));
  });
  return { ...node, executable: node.executable ?? '', plugin: node.plugin ?? '', remappings };
}

/** Whether the node's executable also runs another node, which a plain rename would rename too. */
export function sharesProcess({ found, executable }: PlannedNode): boolean {
  return (
    found !== undefined &&
    artifactsOf(found.entry).filter(({ name, artifact }) => executableOf(name, artifact) === executable)
      .length > 1
  );
}
