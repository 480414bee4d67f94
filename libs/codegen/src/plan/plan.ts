import {
  artifactsOf,
  executableOf,
  groupBy,
  isUnknown,
  loadsControllers,
  nodeNameOf,
  showValue,
  substitutionsIn,
  type GraphNode,
  type RosVersion,
  type Template,
  type Value,
} from '@roscatalog/models';

/** What a launch file has to start, in terms that ROS 1 and ROS 2 share. A `Template` is filled in at launch. */
export interface Plan {
  ros: RosVersion;
  arguments: PlannedArgument[];
  nodes: PlannedNode[];
  includes: Include[];
  /** ROS 1's parameters that belong to no node, by full name. */
  globals: PlannedParameters[];
  /** Whether it is a node's own file, and not a system's. */
  isOneNode: boolean;
  /** Lines of plain text, for a comment at the top. */
  notes: string[];
}

export interface PlannedArgument {
  name: string;
  default: Template | undefined;
  description: string | undefined;
  choices: string[] | undefined;
}

export interface Conditional {
  /** It is started if all of these are true. */
  when: Template[];
}

export interface PlannedParameters extends Conditional {
  id: string;
  found: GraphNode['found'];
  parameters: [name: string, value: Value][];
  computed: ComputedParameter[];
}

/** A parameter whose value is put together at launch. With no type, launch reads the text as YAML. */
export interface ComputedParameter {
  name: string;
  text: Template;
  type: 'str' | 'int' | 'float' | 'bool' | undefined;
}

export interface PlannedNode extends PlannedParameters {
  package: string;
  executable: string;
  plugin: string;
  name: Template;
  /** If not, `name` is the one that its code gives it. */
  isNamed: boolean;
  /** Relative, so that a file that includes this one can push it further down. */
  namespace: Template;
  args: Template[];
  remappings: Remapping[];
  /** Where it is loaded, if it is not run as an executable. */
  host: Container | Target | undefined;
  /** The further nodes of its process, and its controllers. */
  hosted?: HostedNode[];
}

export interface HostedNode extends PlannedParameters {
  name: string;
}

/** A component container or nodelet manager that the file adds. */
export interface Container {
  name: string;
  namespace: Template;
  threads: number | undefined;
  /** Whether a nodelet manager has that namespace too, and is not at the root. */
  isOfRobot?: true;
}

/** The full name of a container that is a node of the system, or that runs already. */
export interface Target {
  target: Template;
}

export interface Remapping {
  from: Template;
  to: Template;
  /** An action is several topics and services, each of which needs a rule of its own. */
  isAction: boolean;
}

/** Its parameters are given to all of the file's nodes. */
export interface Include extends PlannedParameters {
  package: string;
  steps: string[];
  namespace: Template;
  arguments: [name: string, value: Template][];
  remappings: Remapping[];
  /** Our arguments that a ROS 2 file would inherit, and might take for its own. */
  shadowing: string[];
}

export type Hosting<Host> = Host & Conditional & { nodes: PlannedNode[] };

/** The nodes by how they are started. A container has the conditions that all of its nodes share. */
export function byHost({ nodes }: Plan): {
  executables: PlannedNode[];
  containers: Hosting<Container>[];
  loads: Hosting<Target>[];
} {
  const keyOf = (data: unknown): string => JSON.stringify(data);
  const hosted = nodes.filter(({ host }) => host);
  // LoadComposableNodes in Humble ignores the conditions of its nodes, so each condition gets a load of its own.
  const groups = groupBy(hosted, ({ host, when }) => keyOf([host, host && 'target' in host && when]));
  const hostings = [...groups.values()].flatMap((group) => {
    const [first] = group;
    const when = first.when.filter((each) =>
      group.every((node) => node.when.map(keyOf).includes(keyOf(each))),
    );
    const members = group.map((node) => ({
      ...node,
      when: node.when.filter((each) => !when.map(keyOf).includes(keyOf(each))),
    }));
    return first.host ? [{ ...first.host, when, nodes: members }] : [];
  });
  return {
    executables: nodes.filter(({ host }) => !host),
    containers: hostings.filter((each) => 'name' in each),
    loads: hostings.filter((each) => 'target' in each),
  };
}

/** The text of a template that leaves nothing to launch time. */
export function fixedText(template: Template): string | undefined {
  return template.every((part) => typeof part === 'string') ? template.join('') : undefined;
}

export function hasKnownName({ name }: PlannedNode): boolean {
  return !isUnknown(fixedText(name) ?? '');
}

/** Whether two nodes are one, written for different cases, and can share a section of a parameter file. */
export function areAlike(a: PlannedNode, b: PlannedNode): boolean {
  return a.id === b.id && showValue(a.parameters) === showValue(b.parameters);
}

/** What to call a node where the launch file must call it something. */
export function requiredName(node: PlannedNode): Template {
  if (hasKnownName(node)) return node.name;
  const { found, executable, plugin } = node;
  const fallback = found ? nodeNameOf(found.name, found.artifact) : executable || plugin;
  return [fallback.replace(/\W+/g, '_').replace(/^(?![A-Za-z])/, 'node_')];
}

/** Whether the node's executable also runs another node, which a plain rename would rename too. */
export function sharesProcess({ found, executable, hosted = [] }: PlannedNode): boolean {
  if (!found) return false;
  const nodes = artifactsOf(found.entry).filter(
    ({ name, artifact }) => executableOf(name, artifact) === executable,
  );
  return nodes.length > 1 || hosted.length > 0 || loadsControllers(found.artifact);
}

/** The names of nodes, namespaces and ports in a part of a plan. */
export function namesIn(part: PlannedParameters | PlannedNode | Include): Template[] {
  if (!('remappings' in part)) return [];
  const host = 'host' in part && part.host && 'target' in part.host ? [part.host.target] : [];
  return [
    part.namespace,
    ...('name' in part ? [part.name] : []),
    ...part.remappings.flatMap(({ from, to }) => [from, to]),
    ...host,
  ];
}

/** The values and conditions in a part of a plan. */
export function valuesIn(part: PlannedParameters | PlannedNode | Include): Template[] {
  return [
    ...('args' in part ? part.args : []),
    ...part.when,
    ...part.computed.map(({ text }) => text),
    ...('arguments' in part ? part.arguments.map(([, value]) => value) : []),
  ];
}

export function partsOfPlan({ nodes, includes, globals }: Plan): PlannedParameters[] {
  return [...nodes, ...includes, ...globals];
}

/** What the substitutions of one kind name, such as the arguments for `var`. */
export function namedBy(kind: 'var' | 'env' | 'find-pkg-share', template: Template): string[] {
  return substitutionsIn(template).flatMap(({ name, args }) =>
    name === kind ? (fixedText(args[0] ?? []) ?? []) : [],
  );
}
