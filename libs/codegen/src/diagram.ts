import {
  PORT_KINDS,
  expandName,
  groupBy,
  loadedBy,
  nodeNameOf,
  outermostHost,
  showSubject,
  showWhatRuns,
  type Artifact,
  type Channel,
  type Graph,
  type GraphNode,
  type GraphPort,
  type PageSubject,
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

/** The lines of a node's box below its name: what it runs, its plugins, and what is not known of it. */
export function detailsOf(node: GraphNode): string[] {
  return [
    showWhatRuns(node),
    ...loadedBy(node).map(
      ({ instance, name, found }) =>
        `plugin ${[instance, name].filter(Boolean).join(': ')}${found ? '' : ' (unknown)'}`,
    ),
    ...(node.unread.length > 0 ? ['partial: it may have more ports'] : []),
  ];
}

/** What a diagram of one node or plugin calls it. */
export interface Single {
  title: string;
  note: string;
  artifact: Artifact;
}

export function singleOf(subject: Extract<PageSubject, { kind: 'node' | 'plugin' }>): Single {
  return subject.kind === 'node'
    ? {
        title: nodeNameOf(subject.name, subject.artifact),
        note: showSubject(subject),
        artifact: subject.artifact,
      }
    : { title: subject.name, note: `plugin of ${subject.plugin.base}`, artifact: subject.plugin };
}

export interface Painter {
  node: (node: GraphNode) => string;
  file: (alias: string, name: string) => string;
  group: (kind: 'process' | 'system', alias: string, label: string, lines: string[]) => string[];
}

/** The nodes, each with the further nodes and controllers that it hosts, inside its process or container, and that inside its subsystem. */
export function drawNesting(graph: Graph, paint: Painter, within: readonly string[] = []): string[] {
  const isHere = (part: { within: readonly string[] }): boolean => part.within.join('/') === within.join('/');
  const waiting = new Set(graph.nodes.filter((node) => isHere(node) && !node.host));
  const guests = groupBy(
    graph.nodes.filter(({ host }) => host),
    (node) => outermostHost(node).id,
  );
  const withGuests = (host: GraphNode): string[] => {
    const others = guests.get(host.id);
    if (!others) return [paint.node(host)];
    return paint.group(
      'process',
      `host${graph.nodes.indexOf(host)}`,
      `process of ${host.name}`,
      [host, ...others].map(paint.node),
    );
  };
  const take = (nodes: GraphNode[]): string[] =>
    nodes.filter((node) => waiting.delete(node)).flatMap(withGuests);
  const suffix = graph.subsystems.findIndex(({ id }) => id === within.join('/')) + 1;
  const apart = (alias: string, label: string, lines: string[]): string[] =>
    lines.length > 0 ? paint.group('system', `${alias}${suffix}`, label, lines) : [];
  const passing = apart('exiting', 'run once and exit', take([...waiting].filter(({ exits }) => exits)));
  const programs = apart(
    'programs',
    'programs',
    graph.programs.flatMap((program, index) =>
      isHere(program) ? paint.file(`program${index}`, shortCommand(program.words)) : [],
    ),
  );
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
          subsystem.found && !subsystem.skipped ? subsystem.id : `${subsystem.id} (not read)`,
          drawNesting(graph, paint, [...within, String(subsystem.path.at(-1))]),
        )
      : [],
  );
  const includes = graph.includes.flatMap((include, index) =>
    isHere(include) ? [paint.file(`file${index}`, include.fromFile)] : [],
  );
  return [
    ...[...waiting].flatMap(withGuests),
    ...processes,
    ...containers,
    ...passing,
    ...programs,
    ...subsystems,
    ...includes,
  ];
}

const LONGEST_COMMAND = 60;

function shortCommand(words: readonly string[]): string {
  const text = words.join(' ') || '*';
  return text.length > LONGEST_COMMAND ? `${text.slice(0, LONGEST_COMMAND - 1)}…` : text;
}
