import {
  PORT_KINDS,
  expandName,
  graphName,
  joinNames,
  nodeNameOf,
  portsOf,
  typesOfPort,
  withoutCount,
  type Channel,
  type Entry,
  type FoundArtifact,
  type Graph,
  type GraphNode,
  type GraphPort,
  type Pattern,
  type PortKind,
} from '@roscatalog/models';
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

/** Arrows follow the data of a topic, and the request of a service or action. */
function drawLink(kind: PortKind, node: string, channel: string, label = ''): string {
  const { pattern, end } = PORT_KINDS[kind];
  const isOutgoing = (pattern === 'topic') === (end === 'from');
  const [from, to] = isOutgoing ? [node, channel] : [channel, node];
  return `${from} ${SHAPES[pattern].line} ${to}${label && ` : ${plantuml(label)}`}`;
}

export function drawNode({ entry, name, artifact }: FoundArtifact): string[] {
  return [
    ...STYLE,
    `component "<b>${plantuml(nodeNameOf(name, artifact))}</b>\\n${plantuml(`${entry.name}/${name}`)}" as self${artifact.lifecycle ? ' <<lifecycle>>' : ''}`,
    ...portsOf(artifact).flatMap((port, index) => [
      drawChannel(`port${index}`, PORT_KINDS[port.kind].pattern, port.name, typesOfPort(port)),
      drawLink(port.kind, 'self', `port${index}`),
    ]),
  ];
}

/** Channels that join ports, or that the system names, are drawn. Every other port is listed in its node. */
export function drawSystem(graph: Graph): string[] {
  const isDrawn = ({ ports }: Channel): boolean =>
    ports.some(({ interfaces }) => interfaces.length > 0) ||
    new Set(ports.map(({ kind }) => PORT_KINDS[kind].end)).size > 1;
  const channels = graph.channels.filter(isDrawn);
  const drawnPorts = new Set(channels.flatMap(({ ports }) => ports));
  const aliases = new Map(graph.nodes.map((node, index) => [node, `node${index}`]));

  const drawComponent = (node: GraphNode): string => {
    const open = node.ports.filter((port) => !drawnPorts.has(port));
    const label = [
      `<b>${plantuml(joinNames(node.namespace, node.name))}</b>`,
      plantuml(node.written.from),
      ...open.map(
        (port) =>
          `<size:11><color:#555555>${PORT_KINDS[port.kind].noun}</color> ${known(port.name === '*' ? port.name : graphName(port), 'name')}</size>`,
      ),
    ];
    return `component "${label.join('\\n')}" as ${aliases.get(node) ?? ''}${node.found?.artifact.lifecycle ? ' <<lifecycle>>' : ''}`;
  };

  const drawLevel = (within: readonly string[]): string[] => {
    const isHere = (part: { within: readonly string[] }): boolean =>
      part.within.join('/') === within.join('/');
    const waiting = new Set(graph.nodes.filter(isHere));
    const group = (shape: string, label: string, alias: string, lines: string[]): string[] =>
      lines.length > 0
        ? [`${shape} "${plantuml(label)}" as ${alias} {`, ...lines.map((line) => `  ${line}`), '}']
        : [`${shape} "${plantuml(label)}" as ${alias}`];
    const processes = graph.processes.flatMap((process, index) =>
      isHere(process)
        ? group(
            'frame',
            `process ${process.id}`,
            `process${index}`,
            process.nodes.filter((node) => waiting.delete(node)).map(drawComponent),
          )
        : [],
    );
    const subsystems = graph.subsystems.flatMap((subsystem, index) =>
      isHere(subsystem)
        ? group(
            'rectangle',
            subsystem.id,
            `system${index}`,
            drawLevel([...within, String(subsystem.path.at(-1))]),
          )
        : [],
    );
    const includes = graph.includes.flatMap((include, index) =>
      isHere(include) ? [`file "${plantuml(include.fromFile)}" as file${index}`] : [],
    );
    return [...[...waiting].map(drawComponent), ...processes, ...subsystems, ...includes];
  };

  const ownName = (port: GraphPort, channel: Channel): string =>
    expandName(port.name, port.node) === channel.name ? '' : port.name;
  return [
    ...STYLE,
    ...drawLevel([]),
    ...channels.flatMap((channel, index) => [
      drawChannel(`channel${index}`, channel.pattern, channel.name, [
        ...new Set(channel.ports.flatMap(typesOfPort)),
      ]),
      ...channel.ports.map((port) =>
        drawLink(port.kind, aliases.get(port.node) ?? '', `channel${index}`, ownName(port, channel)),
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
