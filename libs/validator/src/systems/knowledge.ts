import {
  artifactsOf,
  executableOf,
  graphName,
  groupBy,
  hasAny,
  isExtracted,
  isUnknown,
  mayBe,
  mayShareType,
  parametersIn,
  portKinds,
  portsOf,
  typesOfPort,
  type Artifact,
  type FoundArtifact,
  type Graph,
  type GraphNode,
  type GraphPort,
  type NamedPort,
  type PortKind,
} from '@roscatalog/models';

/** How far a graph can be trusted. A rule asks here before it takes the lack of something for a fault. */
export interface Knowledge {
  /** Every node and included file has a model, and none of the models is partial. */
  isClosed: boolean;
  /** The port's node runs, and the port has the name that the graph gives it. */
  isSettled: (port: GraphPort) => boolean;
  /** Something that was not read may give the node parameters. */
  hasUnknownValues: (node: GraphNode) => boolean;
  /** Whether a modelled port of this kind, whose name is not certain, may turn out to meet this one. */
  mayMeet: (port: GraphPort, kind: PortKind) => boolean;
}

export function knowledgeOf(graph: Graph): Knowledge {
  const unread = new Set(graph.parameterFiles.filter(({ isFound }) => !isFound).map(({ node }) => node));
  const hasGaps =
    graph.includes.length > 0 || graph.subsystems.some(({ found, skipped }) => !found || skipped);
  const vague = new Set(
    graph.nodes.filter(
      (node) =>
        unread.has(node) ||
        (node.ros === 1 && unread.has(undefined)) ||
        [...node.parameters.keys()].some(isUnknown),
    ),
  );
  const mayBeAnything = ({ node, name, nameFrom }: GraphPort): boolean =>
    name.startsWith('*') ||
    (vague.has(node) && parametersIn(nameFrom).length > 0) ||
    (node.remap.size > 0 && [...node.remap.keys()].some(isUnknown));
  const [names, unsettled] = [new Map<GraphPort, string>(), new Set<GraphPort>()];
  for (const { name, ports } of graph.channels)
    for (const port of ports) {
      names.set(port, name);
      if (mayBeAnything(port) || isUnknown(name)) unsettled.add(port);
    }
  // The namespace of a second node in a process is not known, so only the end of a name is.
  const hidden = [
    ...[...unsettled].map((port) => renamed(port, mayBeAnything(port) ? '*' : loosely(graphName(port)))),
    ...graph.nodes.flatMap((node) =>
      modelsOf(node)
        .slice(1)
        .flatMap(portsOf)
        .map((port) => renamed(port, port.nameFrom ? '*' : `*${port.name.replace(/^~/, '')}`)),
    ),
  ];
  const distinct = [
    ...groupBy(hidden, (port) => [port.kind, port.name, ...typesOfPort(port)].join(' ')).values(),
  ].map(([first]) => first);
  return {
    isClosed: !hasGaps && graph.nodes.every(hasKnownPorts),
    isSettled: (port) => !port.node.isUncertain && !unsettled.has(port),
    hasUnknownValues: (node) => vague.has(node),
    mayMeet: (port, kind) =>
      distinct.some(
        (other) =>
          other.kind === kind && mayShareType(port, other) && mayBe(other.name, names.get(port) ?? ''),
      ),
  };
}

function renamed({ kind, type, otherTypes }: NamedPort, name: string): NamedPort {
  return { kind, name, type, otherTypes };
}

/** An unknown step may be empty, or start at the root. */
function loosely(name: string): string {
  return name.replace(/^.*\*\/?/, '*');
}

/** The model of a node, then those of the other nodes in its process, which get its remappings and parameters too. */
export function modelsOf(node: GraphNode): Artifact[] {
  const models = MODELS.get(node) ?? (node.found ? modelsInProcessOf(node.found) : []);
  MODELS.set(node, models);
  return models;
}

/** Several rules ask for them, for each node and parameter. */
const MODELS = new WeakMap<GraphNode, Artifact[]>();

function modelsInProcessOf(found: FoundArtifact): Artifact[] {
  const executable = executableOf(found.name, found.artifact);
  const { plugin } = found.artifact;
  const others = artifactsOf(found.entry).filter(
    ({ name, artifact }) =>
      name !== found.name &&
      (executable === null
        ? plugin !== undefined && artifact.plugin === plugin
        : executableOf(name, artifact) === executable),
  );
  return [found, ...others].map(({ artifact }) => artifact);
}

/**
 * It has a model, which lists all of its ports and parameters, if perhaps with unknown names. Where code was read
 * and nothing found, the work is done by a library.
 */
export function isWhollyKnown(node: GraphNode): boolean {
  const models = modelsOf(node);
  const hasAnything = (artifact: Artifact): boolean => hasPorts(artifact) || hasAny(artifact.parameters);
  return (
    !models.some(({ partial }) => partial) && models.some((each) => !isExtracted(each) || hasAnything(each))
  );
}

/** A node that was read with parameters and no ports makes its ports from them, in a way that was not followed. */
export function hasKnownPorts(node: GraphNode): boolean {
  return isWhollyKnown(node) && modelsOf(node).some((each) => !isExtracted(each) || hasPorts(each));
}

function hasPorts(artifact: Artifact): boolean {
  return portKinds.some((kind) => hasAny(artifact[kind]));
}
