import { nodesAt } from '@roscatalog/codegen/svg';
import {
  GAP_EFFECTS,
  capitalised,
  count,
  gapsOf,
  groupBy,
  joinNames,
  runningNotes,
  showSubject,
  showWhatRuns,
  subjectOfNode,
  type Catalog,
  type Channel,
  type ConnectionEnd,
  type FoundSystem,
  type Graph,
  type GraphNode,
  type PageSubject,
  type System,
} from '@roscatalog/models';
import {
  linesCell,
  linkCell,
  nameCell,
  notedCell,
  sourceCell,
  typeCell,
  valueCell,
  type Cell,
  type Row,
  type Span,
} from './cells.ts';

const SKIPPED = { cycle: 'it includes itself', limit: 'the system is too large' };

export function argumentRows(system: System): Row[] {
  return Object.entries(system.arguments ?? {}).map(([name, { default: value, choices, description }]) => ({
    Name: nameCell(name),
    Default: valueCell(value) ?? 'required',
    Choices: choices && nameCell(choices.join(', ')),
    Description: description,
  }));
}

export function nodeRows({ nodes, subsystems }: Graph, { entry }: FoundSystem): Row[] {
  const holders = new Map(subsystems.map(({ id, found }) => [id, found?.entry]));
  return nodes.map((node) => {
    const notes = [
      ...runningNotes(node),
      ...(node.container === undefined ? [] : [`in ${node.container}`]),
      ...(node.isUncertain ? ['may not start: its condition is unknown'] : []),
    ];
    const remaps = [...node.remap].map(([from, to]) => nameCell(`${from} → ${to}`));
    return {
      Name: notedCell(nameCell(joinNames(node.namespace, node.name)), notes),
      Runs: foundCell(subjectOfNode(node), showWhatRuns(node)),
      Remaps:
        remaps.length > 0 ? { lines: remaps, summary: count(remaps.length, 'remap'), above: 1 } : undefined,
      Description: node.host ? undefined : node.written.description,
      Source: sourceCell(node.written.at, holders.get(node.within.join('/')) ?? entry),
    };
  });
}

export function subsystemRows({ subsystems }: Graph): Row[] {
  return subsystems.map(({ id, from, file, found, skipped }) => ({
    Name: nameCell(id),
    System: foundCell(found && { kind: 'system', ...found }, file ?? from),
    'Left out': skipped && SKIPPED[skipped],
  }));
}

/** The system's own nodes and subsystems whose conditions fail at its default arguments. */
export function inactiveRows({ nodes, subsystems }: Graph, { system, entry }: FoundSystem): Row[] {
  const active = new Set<object>([...nodes, ...subsystems].map(({ written }) => written));
  return [...Object.values(system.nodes ?? {}), ...Object.values(system.subSystems ?? {})]
    .filter((part) => !active.has(part))
    .map((part) => ({
      Runs: nameCell(part.from),
      Condition: [{ as: 'literal', text: part.if ?? '' }],
      Source: sourceCell(part.at, entry),
    }));
}

export function includeRows({ includes }: Graph): Row[] {
  return includes.map(({ fromFile, namespace }) => ({
    File: nameCell(fromFile),
    Namespace: namespace === '/' ? undefined : nameCell(namespace),
  }));
}

export function programRows({ programs, subsystems }: Graph, { entry }: FoundSystem): Row[] {
  return programs.map(({ words, isUncertain, written, within }) => ({
    Command: notedCell(
      [{ as: 'literal', text: words.join(' ') }],
      isUncertain ? ['may not start: its condition is unknown'] : [],
    ),
    Source: sourceCell(
      written.at,
      subsystems.find(({ id }) => id === within.join('/'))?.found?.entry ?? entry,
    ),
  }));
}

export function gapRows(graph: Graph): Row[] {
  return gapsOf(graph).map(({ kind, name, reasons = [] }) => ({
    Part: nameCell(name),
    Gap: capitalised(`${GAP_EFFECTS[kind]}.`),
    Why: reasons.join('\n\n'),
  }));
}

export function processRows({ processes }: Graph): Row[] {
  return processes.map(({ id, nodes, threads }) => ({
    Name: nameCell(id),
    Nodes: nodesCell(nodes),
    Threads: threads?.toString(),
  }));
}

export function connectionRows({ connections }: Graph): Row[] {
  const endCell = ({ written, ports: [port, rival] }: ConnectionEnd): Span[] =>
    port && !rival
      ? [...linkCell(subjectOfNode(port.node), port.node.id), ...nameCell(` ${port.name}`)]
      : linkCell(undefined, written);
  return connections.map(({ from, to }) => ({ From: endCell(from), To: endCell(to) }));
}

export function channelRows(channels: readonly Channel[], catalog: Catalog): Row[] {
  return channels.map((channel) => {
    const [senders, receivers] =
      channel.pattern === 'topic' ? ['Publishers', 'Subscribers'] : ['Servers', 'Clients'];
    const types = [...groupBy(channel.ports, ({ type }) => type)].map(([type, [{ via, node }]]) => {
      const user = via ?? node.found;
      return user ? typeCell(type, user.entry, catalog) : nameCell(type);
    });
    return {
      Name: nameCell(channel.name),
      Type: linesCell(types),
      [senders]: nodesCell(nodesAt('from', channel)),
      [receivers]: nodesCell(nodesAt('to', channel)),
    };
  });
}

export function hasBothEnds(channel: Channel): boolean {
  return nodesAt('from', channel).length > 0 && nodesAt('to', channel).length > 0;
}

function nodesCell(nodes: readonly GraphNode[]): Cell {
  return linesCell(
    nodes.map((node) =>
      linkCell(
        subjectOfNode(node),
        node.role === 'launched' ? node.id.slice(node.id.lastIndexOf('/') + 1) : node.name,
      ),
    ),
    count(nodes.length, 'node'),
  );
}

function foundCell(subject: PageSubject | undefined, written: string): Span[] {
  return linkCell(subject, subject ? showSubject(subject) : written);
}
