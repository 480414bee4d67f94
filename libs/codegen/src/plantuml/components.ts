import {
  PORT_KINDS,
  graphName,
  joinNames,
  portsOf,
  showPortName,
  typesOfPort,
  withoutCount,
  type Entry,
  type Graph,
  type GraphNode,
  type Pattern,
  type PortKind,
} from '@roscatalog/models';
import { arrowLabel, detailsOf, drawNesting, drawnChannels, isOutgoing, type Single } from '../diagram.ts';
import { plantuml } from '../quote/plantuml.ts';

const STYLE = ['skinparam nodesep 12', 'skinparam ranksep 60'];

const SHAPES: Record<Pattern, { shape: string; colour: string; line: string }> = {
  topic: { shape: 'queue', colour: '#DCEBFA', line: '-->' },
  service: { shape: 'card', colour: '#E2F3DF', line: '..>' },
  action: { shape: 'card', colour: '#FCEBD3', line: '==>' },
};

/** A `*` alone would look like a fault of the diagram. */
function known(text: string, noun: 'name' | 'type'): string {
  return withoutCount(text) === '*' ? `<i>unknown ${noun}</i>` : plantuml(withoutCount(text));
}

function drawChannel(alias: string, pattern: Pattern, name: string, types: string[]): string {
  const { shape, colour } = SHAPES[pattern];
  const label = [
    `<b>${known(name, 'name')}</b>`,
    ...types.map((type) => `<size:11>${known(type, 'type')}</size>`),
  ].join('\\n');
  return `${shape} "${label}" as ${alias} ${colour}`;
}

function drawLink(kind: PortKind, node: string, channel: string, label = ''): string {
  const { pattern } = PORT_KINDS[kind];
  const [from, to] = isOutgoing(kind) ? [node, channel] : [channel, node];
  return `${from} ${SHAPES[pattern].line} ${to}${label && ` : ${plantuml(label)}`}`;
}

export function drawNode({ title, note, artifact }: Single): string[] {
  return [
    ...STYLE,
    `component "<b>${plantuml(title)}</b>\\n${plantuml(note)}" as self${artifact.lifecycle ? ' <<lifecycle>>' : ''}`,
    ...portsOf(artifact).flatMap((port, index) => [
      drawChannel(`port${index}`, PORT_KINDS[port.kind].pattern, showPortName(port), typesOfPort(port)),
      drawLink(port.kind, 'self', `port${index}`),
    ]),
  ];
}

export function drawSystem(graph: Graph): string[] {
  const channels = drawnChannels(graph);
  const drawnPorts = new Set(channels.flatMap(({ ports }) => ports));
  const aliases = new Map(graph.nodes.map((node, index) => [node, `node${index}`]));

  const drawComponent = (node: GraphNode): string => {
    const open = node.ports.filter((port) => !drawnPorts.has(port));
    const label = [
      `<b>${plantuml(joinNames(node.namespace, node.name))}</b>`,
      ...detailsOf(node).map(plantuml),
      ...open.map(
        (port) =>
          `<size:11><color:#555555>${PORT_KINDS[port.kind].noun}</color> ${known(port.name === '*' ? port.name : graphName(port), 'name')}</size>`,
      ),
    ];
    return `component "${label.join('\\n')}" as ${aliases.get(node) ?? ''}${node.model?.lifecycle ? ' <<lifecycle>>' : ''}`;
  };

  return [
    ...STYLE,
    ...drawNesting(graph, {
      node: drawComponent,
      file: (alias, name) => `file "${plantuml(name)}" as ${alias}`,
      group(kind, alias, label, lines) {
        const head = `${kind === 'process' ? 'frame' : 'rectangle'} "${plantuml(label)}" as ${alias}`;
        return lines.length > 0 ? [`${head} {`, ...lines.map((line) => `  ${line}`), '}'] : [head];
      },
    }),
    ...channels.flatMap((channel, index) => [
      drawChannel(`channel${index}`, channel.pattern, channel.name, [
        ...new Set(channel.ports.flatMap(typesOfPort)),
      ]),
      ...channel.ports.map((port) =>
        drawLink(port.kind, aliases.get(port.node) ?? '', `channel${index}`, arrowLabel(port, channel)),
      ),
    ]),
  ];
}

/** For a package of which no nodes or types are known. */
export function drawDependencies({ name, dependencies = {} }: Entry): string[] {
  return [
    ...STYLE,
    `component "<b>${plantuml(name)}</b>" as self`,
    ...Object.keys(dependencies).flatMap((dependency, index) => [
      `component "${plantuml(dependency)}" as package${index}`,
      `self ..> package${index}`,
    ]),
  ];
}
