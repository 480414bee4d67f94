import {
  PORT_KINDS,
  graphName,
  joinNames,
  portsOf,
  resolve,
  showPortName,
  subjectsIn,
  typesOfPort,
  withoutCount,
  type Graph,
  type GraphNode,
  type PageSubject,
  type Pattern,
  type PortKind,
} from '@roscatalog/models';
import {
  arrowLabel,
  detailsOf,
  drawNesting,
  drawnChannels,
  isOutgoing,
  singleOf,
  type Single,
} from './diagram.ts';
import { provenanceOf, stemOf, type GeneratedFile, type Generator } from './generator.ts';
import { mermaid as quote } from './quote/mermaid.ts';

const STYLES: Record<Pattern, { colour: string; arrow: string }> = {
  topic: { colour: '#DCEBFA', arrow: '-->' },
  service: { colour: '#E2F3DF', arrow: '-.->' },
  action: { colour: '#FCEBD3', arrow: '==>' },
};

export const mermaid: Generator = {
  purpose: 'a flowchart of each node and system, which GitHub and GitLab draw in Markdown',
  generate: (subject, context) =>
    (subject.kind === 'package' ? subjectsIn(subject.entry) : [subject]).flatMap((each) => {
      if (each.kind !== 'node' && each.kind !== 'system') return [];
      const chart =
        each.kind === 'node'
          ? drawNode(singleOf(each))
          : drawMermaid(resolve(each, context.arguments, context.catalog));
      return fileOf(each, chart);
    }),
  generateForPlugin: (subject) => fileOf(subject, drawNode(singleOf(subject))),
};

function fileOf(subject: PageSubject, chart: string): GeneratedFile[] {
  return [{ path: `${stemOf(subject)}.mmd`, content: `%% ${provenanceOf(subject)}\n${chart}` }];
}

/** A running system as the text of a Mermaid flowchart. */
export function drawMermaid(graph: Graph): string {
  const channels = drawnChannels(graph);
  const drawnPorts = new Set(channels.flatMap(({ ports }) => ports));
  const aliases = new Map(graph.nodes.map((node, index) => [node, `node${index}`]));
  const drawBox = (node: GraphNode): string =>
    `${aliases.get(node) ?? ''}[${label(joinNames(node.namespace, node.name), [
      ...detailsOf(node),
      ...node.ports
        .filter((port) => !drawnPorts.has(port))
        .map(
          (port) =>
            `${PORT_KINDS[port.kind].noun} ${known(port.name === '*' ? '*' : graphName(port), 'name')}`,
        ),
    ])}]`;
  return flowchart([
    ...drawNesting(graph, {
      node: drawBox,
      file: (alias, name) => `${alias}[[${label(name)}]]`,
      group: (_, alias, title, lines) =>
        lines.length > 0
          ? [`subgraph ${alias}[${label(title)}]`, ...lines.map((line) => `  ${line}`), 'end']
          : [`${alias}[${label(title)}]`],
    }),
    ...channels.flatMap((channel, index) => [
      drawChannel(`channel${index}`, channel.pattern, channel.name, channel.ports.flatMap(typesOfPort)),
      ...channel.ports.map((port) =>
        drawLink(port.kind, aliases.get(port.node) ?? '', `channel${index}`, arrowLabel(port, channel)),
      ),
    ]),
  ]);
}

function drawNode({ title, note, artifact }: Single): string {
  return flowchart([
    `node0[${label(title, [note])}]`,
    ...portsOf(artifact).flatMap((port, index) => [
      drawChannel(`port${index}`, PORT_KINDS[port.kind].pattern, showPortName(port), typesOfPort(port)),
      drawLink(port.kind, 'node0', `port${index}`),
    ]),
  ]);
}

function flowchart(lines: string[]): string {
  const classes = Object.entries(STYLES).map(
    ([name, { colour }]) => `classDef ${name} fill:${colour},color:#000`,
  );
  return `flowchart LR\n${[...lines, ...classes].map((line) => `  ${line}\n`).join('')}`;
}

function label(title: string, details: string[] = []): string {
  return `"${[`<b>${quote(title)}</b>`, ...details.map(quote)].join('<br>')}"`;
}

function known(text: string, noun: 'name' | 'type'): string {
  return withoutCount(text) === '*' ? `unknown ${noun}` : withoutCount(text);
}

function drawChannel(alias: string, pattern: Pattern, name: string, types: string[]): string {
  const details = [...new Set(types)].map((type) => known(type, 'type'));
  return `${alias}([${label(known(name, 'name'), details)}]):::${pattern}`;
}

function drawLink(kind: PortKind, node: string, channel: string, text = ''): string {
  const [from, to] = isOutgoing(kind) ? [node, channel] : [channel, node];
  return `${from} ${STYLES[PORT_KINDS[kind].pattern].arrow}${text && `|"${quote(text)}"|`} ${to}`;
}
