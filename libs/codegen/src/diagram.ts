import {
  PORT_KINDS,
  expandName,
  type Channel,
  type Graph,
  type GraphNode,
  type GraphPort,
  type PortKind,
} from '@roscatalog/models';

// What a diagram of a system shows, in whichever language it is written.

/** Channels that join ports, or that the system names, are drawn. Every other port is listed in its node. */
export function drawnChannels(graph: Graph): Channel[] {
  return graph.channels.filter(
    ({ ports }) =>
      ports.some(({ interfaces }) => interfaces.length > 0) ||
      new Set(ports.map(({ kind }) => PORT_KINDS[kind].end)).size > 1,
  );
}

/** Arrows follow the data of a topic, and the request of a service or action. */
export function isOutgoing(kind: PortKind): boolean {
  const { pattern, end } = PORT_KINDS[kind];
  return (pattern === 'topic') === (end === 'from');
}

/** The name in the node's code, where a remapping has changed it. */
export function arrowLabel(port: GraphPort, channel: Channel): string {
  return expandName(port.name, port.node) === channel.name ? '' : port.name;
}

export interface Painter {
  node: (node: GraphNode) => string;
  file: (alias: string, name: string) => string;
  group: (kind: 'process' | 'system', alias: string, label: string, lines: string[]) => string[];
}

/** The nodes, each inside its process or container, and that inside its subsystem. */
export function drawNesting(graph: Graph, paint: Painter, within: readonly string[] = []): string[] {
  const isHere = (part: { within: readonly string[] }): boolean => part.within.join('/') === within.join('/');
  const waiting = new Set(graph.nodes.filter(isHere));
  const take = (nodes: GraphNode[]): string[] => nodes.filter((node) => waiting.delete(node)).map(paint.node);
  const processes = graph.processes.flatMap((process, index) =>
    isHere(process)
      ? paint.group('process', `process${index}`, `process ${process.id}`, take(process.nodes))
      : [],
  );
  const containers = [...waiting].flatMap((first) => {
    const { container } = first;
    if (container === undefined || !waiting.has(first)) return [];
    const members = take([...waiting].filter((node) => node.container === container));
    return paint.group('process', `container${graph.nodes.indexOf(first)}`, `in ${container}`, members);
  });
  const subsystems = graph.subsystems.flatMap((subsystem, index) =>
    isHere(subsystem)
      ? paint.group(
          'system',
          `system${index}`,
          subsystem.id,
          drawNesting(graph, paint, [...within, String(subsystem.path.at(-1))]),
        )
      : [],
  );
  const includes = graph.includes.flatMap((include, index) =>
    isHere(include) ? [paint.file(`file${index}`, include.fromFile)] : [],
  );
  return [...[...waiting].map(paint.node), ...processes, ...containers, ...subsystems, ...includes];
}
