import {
  PORT_KINDS,
  groupBy,
  isUnknown,
  joinNames,
  typeNamed,
  type Catalog,
  type Channel,
  type Graph,
  type GraphNode,
  type Pattern,
  type Subject,
} from '@roscatalog/models';

/** A graph as boxes and arrows, before it is laid out. */
export interface Sketch {
  boxes: Box[];
  /** Between boxes, by their positions. */
  arrows: { from: number; to: number; pattern: Pattern }[];
}

export interface Box {
  kind: 'node' | Pattern;
  /** A node has one. Channels that join the same nodes share a box, and have one each. */
  labels: { text: string; note: string; to: Subject | undefined }[];
}

/** `joined` is what links the nodes; `usual` adds the loose topics and actions, unless they are many; `all` hides nothing. */
export type Detail = 'joined' | 'usual' | 'all';

/** What nearly every node has, and says nothing of how a system works. */
const NOISE =
  /\/(tf|tf_static|rosout|parameter_events|diagnostics|clock|bond|transition_event|(change|get)_state|\w+_parameters)$/;

const MOST_LOOSE = 40;

export function nodesAt(end: 'from' | 'to', { ports }: Channel): GraphNode[] {
  return [...new Set(ports.filter(({ kind }) => PORT_KINDS[kind].end === end).map(({ node }) => node))];
}

function joinsNodes(channel: Channel): boolean {
  const receivers = nodesAt('to', channel);
  return nodesAt('from', channel).some((sender) => receivers.some((receiver) => receiver !== sender));
}

function channelsIn({ channels }: Graph, detail: Detail): Channel[] {
  if (detail === 'all') return channels;
  const telling = channels.filter(({ name }) => !NOISE.test(name) && !isUnknown(name));
  const loose = telling.filter((channel) => channel.pattern !== 'service' && !joinsNodes(channel));
  return [...telling.filter(joinsNodes), ...(detail === 'usual' && loose.length <= MOST_LOOSE ? loose : [])];
}

export function patternsIn({ arrows }: Pick<Sketch, 'arrows'>): Pattern[] {
  return [...new Set(arrows.map(({ pattern }) => pattern))];
}

export function hiddenIn(graph: Graph): number {
  return graph.channels.length - channelsIn(graph, 'usual').length;
}

export function sketchOf(graph: Graph, catalog: Catalog, detail: Detail): Sketch {
  const positions = new Map(graph.nodes.map((node, index) => [node, index]));
  const boxes = graph.nodes.map(nodeBox);
  const arrows: Sketch['arrows'] = [];
  const endsOf = (channel: Channel): number[][] =>
    (['from', 'to'] as const).map((end) => nodesAt(end, channel).map((node) => positions.get(node) ?? 0));

  for (const alike of groupBy(channelsIn(graph, detail), (each) =>
    JSON.stringify([each.pattern, endsOf(each)]),
  ).values()) {
    const [{ pattern }] = alike;
    const box =
      boxes.push({ kind: pattern, labels: alike.map((channel) => channelLabel(channel, catalog)) }) - 1;
    const [offering = [], using = []] = endsOf(alike[0]);
    // A message goes from its publisher, and a request from its client.
    const [senders, receivers] = pattern === 'topic' ? [offering, using] : [using, offering];
    arrows.push(
      ...senders.map((from) => ({ from, to: box, pattern })),
      ...receivers.map((to) => ({ from: box, to, pattern })),
    );
  }
  return { boxes, arrows };
}

function nodeBox(node: GraphNode): Box {
  const { found, namespace, name, written } = node;
  const text = isUnknown(name) ? node.id : joinNames(namespace, name).slice(1);
  return {
    kind: 'node',
    labels: [{ text, note: found?.entry.name ?? written.from, to: found && { kind: 'node', ...found } }],
  };
}

function channelLabel({ name, ports }: Channel, catalog: Catalog): Box['labels'][number] {
  const { type = '*', node } = ports.find((port) => !isUnknown(port.type)) ?? {};
  return { text: name, note: type, to: node?.found && typeNamed(type, node.found.entry, catalog) };
}
