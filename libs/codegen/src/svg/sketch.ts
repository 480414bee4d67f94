import {
  groupBy,
  isUnknown,
  joinNames,
  loadedBy,
  outermostHost,
  portsOf,
  shortClassName,
  showWhatRuns,
  subjectOfNode,
  typeNamed,
  type Catalog,
  type Channel,
  type Graph,
  type GraphNode,
  type GraphPlugin,
  type PageSubject,
  type Pattern,
} from '@roscatalog/models';
import { channelsIn, nodesAt, nodesIn, type Detail } from './shown-channels.ts';

/** A graph as boxes and arrows, before it is laid out. */
export interface Sketch {
  boxes: Box[];
  /** Between boxes, by their positions. */
  arrows: { from: number; to: number; pattern: Pattern }[];
  /** The positions of nodes that run together: a host, its process's further nodes, and its controllers. */
  groups: number[][];
}

export interface Label {
  text: string;
  note: string;
  to: PageSubject | undefined;
}

export interface Box {
  kind: 'node' | Pattern;
  /** A node has one, and then one for each plugin. Channels that join the same nodes share a box, and have one each. */
  labels: Label[];
  /** The namespace of all its channels, where that is written once above them to keep the box narrow. */
  heading?: string;
}

/** The lines that a node's box has for plugins. */
const MOST_PLUGINS = 4;

const LONG_NAME = 22;

export function patternsIn({ arrows }: Pick<Sketch, 'arrows'>): Pattern[] {
  return [...new Set(arrows.map(({ pattern }) => pattern))];
}

export function sketchOf(graph: Graph, catalog: Catalog, detail: Detail): Sketch {
  const nodes = nodesIn(graph, detail);
  const positions = new Map(nodes.map((node, index) => [node, index]));
  const boxes = nodes.map(nodeBox);
  const arrows: Sketch['arrows'] = [];
  const positionsOf = (some: GraphNode[]): number[] => some.flatMap((node) => positions.get(node) ?? []);
  const endsOf = (channel: Channel): number[][] =>
    (['from', 'to'] as const).map((end) => positionsOf(nodesAt(end, channel)));

  for (const alike of groupBy(channelsIn(graph, detail), (each) =>
    JSON.stringify([each.pattern, endsOf(each)]),
  ).values()) {
    const [{ pattern }] = alike;
    const box = boxes.push(channelBox(alike, catalog)) - 1;
    const [offering = [], using = []] = endsOf(alike[0]);
    // A message goes from its publisher, and a request from its client. A node's call to itself only adds a loop.
    const callers = using.filter((each) => detail === 'all' || !offering.includes(each));
    const [senders, receivers] = pattern === 'topic' ? [offering, using] : [callers, offering];
    arrows.push(
      ...senders.map((from) => ({ from, to: box, pattern })),
      ...receivers.map((to) => ({ from: box, to, pattern })),
    );
  }
  const together = groupBy(nodes, (node) => outermostHost(node).id);
  return {
    boxes,
    arrows,
    groups: [...together.values()].filter(({ length }) => length > 1).map(positionsOf),
  };
}

function nodeBox(node: GraphNode): Box {
  const { namespace, name, exits, unread } = node;
  const to = subjectOfNode(node);
  const text = isUnknown(name) ? node.id : joinNames(namespace, name).slice(1);
  const home =
    to?.kind === 'node'
      ? to.entry.name
      : to
        ? shortClassName(showWhatRuns(node))
        : node.role === 'launched'
          ? node.written.from
          : showWhatRuns(node);
  const note = [home, ...(exits ? ['exits'] : []), ...(to && unread.length > 0 ? ['partial'] : [])].join(
    ' · ',
  );
  return { kind: 'node', labels: [{ text, note, to }, ...pluginLabels(loadedBy(node))] };
}

/** Those that are unknown or have ports come first, since they explain the arrows. */
function pluginLabels(plugins: readonly GraphPlugin[]): Label[] {
  const isTelling = ({ found }: GraphPlugin): number => Number(!found || portsOf(found.plugin).length > 0);
  const distinct = [...groupBy(plugins, ({ name }) => name).values()].map(([first]) => first);
  const labels = distinct
    .sort((a, b) => isTelling(b) - isTelling(a))
    .map(({ name, found }): Label => ({
      text: isUnknown(name) ? 'unknown plugin' : `${shortClassName(name)}${found ? '' : ' (unknown)'}`,
      note: name,
      to: found && { kind: 'plugin', ...found },
    }));
  if (labels.length <= MOST_PLUGINS) return labels;
  const rest = labels.splice(MOST_PLUGINS - 1).map(({ note }) => note);
  return [...labels, { text: `${rest.length} more plugins`, note: rest.join(', '), to: undefined }];
}

function channelBox(channels: [Channel, ...Channel[]], catalog: Catalog): Box {
  const [{ pattern: kind, name }] = channels;
  const labels = channels.map((channel) => channelLabel(channel, catalog));
  const heading = name.slice(0, name.lastIndexOf('/') + 1);
  const isWorthIt =
    heading !== '/' &&
    labels.every(({ text }) => text.startsWith(heading)) &&
    labels.some(({ text }) => text.length > LONG_NAME);
  return isWorthIt ? { kind, heading, labels } : { kind, labels };
}

function channelLabel({ name, ports }: Channel, catalog: Catalog): Label {
  const { type = '*', node, via } = ports.find((port) => !isUnknown(port.type)) ?? {};
  const user = via ?? node?.found;
  return { text: name, note: type, to: user && typeNamed(type, user.entry, catalog) };
}
