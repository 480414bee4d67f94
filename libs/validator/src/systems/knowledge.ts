import {
  gapsOf,
  graphName,
  groupBy,
  hasAny,
  isExtracted,
  isUnknown,
  mayBe,
  mayShareType,
  parametersIn,
  portKinds,
  typesOfPort,
  type Artifact,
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
  /** The node, then the further nodes and controllers that get its remappings and parameters too. */
  reachedBy: (node: GraphNode) => GraphNode[];
  /** Whether a modelled port of this kind, whose name is not certain, may turn out to meet this one. */
  mayMeet: (port: GraphPort, kind: PortKind) => boolean;
}

export function knowledgeOf(graph: Graph): Knowledge {
  const reached = new Map<GraphNode, GraphNode[]>(graph.nodes.map((node) => [node, [node]]));
  for (const node of graph.nodes)
    for (let giver = node.argumentsFrom; giver; giver = giver.argumentsFrom) reached.get(giver)?.push(node);
  const mayBeAnything = ({ node, name, nameFrom }: GraphPort): boolean =>
    name.startsWith('*') ||
    (node.hasUnknownValues && parametersIn(nameFrom).length > 0) ||
    (node.remap.size > 0 && [...node.remap.keys()].some(isUnknown));
  const [names, unsettled] = [new Map<GraphPort, string>(), new Set<GraphPort>()];
  for (const { name, ports } of graph.channels)
    for (const port of ports) {
      names.set(port, name);
      if (mayBeAnything(port) || isUnknown(name)) unsettled.add(port);
    }
  const hidden = [...unsettled].map((port) =>
    renamed(port, mayBeAnything(port) ? '*' : loosely(graphName(port))),
  );
  const distinct = [
    ...groupBy(hidden, (port) => [port.kind, port.name, ...typesOfPort(port)].join(' ')).values(),
  ].map(([first]) => first);
  return {
    isClosed:
      gapsOf(graph).every(({ kind }) => kind === 'parameter file' || kind === 'environment variable') &&
      graph.nodes.every((node) => node.exits || hasKnownPorts(node)),
    isSettled: (port) => !port.node.isUncertain && !unsettled.has(port),
    reachedBy: (node) => reached.get(node) ?? [node],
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

/** It has a model, which lists all of its ports and parameters, if perhaps with unknown names. */
export function isWhollyKnown({ model, unread, exits }: GraphNode): boolean {
  // Where code was read and nothing found, the work is done by a library.
  const hasAnything = model && (!isExtracted(model) || hasPorts(model) || hasAny(model.parameters));
  return !exits && unread.length === 0 && hasAnything === true;
}

/** A node that was read with parameters and no ports makes its ports from them, in a way that was not followed. */
export function hasKnownPorts(node: GraphNode): boolean {
  return (
    isWhollyKnown(node) &&
    (!isExtracted(node.model ?? {}) || hasPorts(node.found?.artifact ?? {}) || node.ports.length > 0)
  );
}

function hasPorts(artifact: Artifact): boolean {
  return portKinds.some((kind) => hasAny(artifact[kind]));
}
