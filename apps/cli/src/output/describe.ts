import {
  PORT_KINDS,
  TYPE_KINDS,
  artifactsOf,
  count,
  executableOf,
  firstSentence,
  joinNames,
  partsOf,
  portKinds,
  portsOf,
  resolve,
  showEntry,
  showSubject,
  showValue,
  systemsOf,
  typeHash,
  typeKinds,
  typesOf,
  type Artifact,
  type Body,
  type Catalog,
  type Entry,
  type FoundArtifact,
  type FoundSystem,
  type GraphPort,
  type NamedType,
  type Subject,
  type Value,
} from '@roscatalog/models';
import { styled, table, type Line, type Span } from './terminal.ts';

/** What a package holds, such as "2 nodes, 14 messages". */
export function contentsOf(entry: Entry): string {
  const amounts = Object.entries(countsOf(entry)).filter(([, amount]) => amount > 0);
  return amounts.map(([noun, amount]) => count(amount, noun.slice(0, -1))).join(', ');
}

export function countsOf(
  entry: Entry,
): Record<'nodes' | 'systems' | 'messages' | 'services' | 'actions', number> {
  const size = (section: object = {}): number => Object.keys(section).length;
  return {
    nodes: size(entry.artifacts),
    systems: size(entry.systems),
    messages: size(entry.msgs),
    services: size(entry.srvs),
    actions: size(entry.actions),
  };
}

export function describe(subject: Subject, catalog: Catalog): Line[] {
  const { entry } = subject;
  const title = subject.kind === 'package' ? showEntry(entry) : showSubject(subject);
  const kind = subject.kind === 'type' ? TYPE_KINDS[subject.type.kind].noun : subject.kind;
  const heading = [
    styled('bold', title),
    styled('dim', `  ROS ${entry.ros} ${kind}${subject.kind === 'package' ? '' : ` in ${showEntry(entry)}`}`),
  ];
  switch (subject.kind) {
    case 'package':
      return [heading, ...describePackage(entry)];
    case 'node':
      return [heading, ...describeNode(subject)];
    case 'system':
      return [heading, ...describeSystem(subject, catalog)];
    case 'type':
      return [heading, ...describeType(subject.type, entry, catalog)];
  }
}

function section(title: string, rows: Span[][]): Line[] {
  return rows.length > 0 ? ['', styled('bold', title), ...table(rows, '  ')] : [];
}

function facts(description: string | undefined, rows: Record<string, string | undefined>): Line[] {
  const known = Object.entries(rows).flatMap(([label, text]) => (text ? [[styled('dim', label), text]] : []));
  return [...(description?.split('\n') ?? []), ...(known.length > 0 ? ['', ...table(known)] : [])];
}

function note(description = ''): Span {
  return styled('dim', firstSentence(description));
}

function assignment(value: Value | undefined): string {
  const text = value === undefined ? '' : `= ${showValue(value)}`;
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}

function describePackage(entry: Entry): Line[] {
  const types = typesOf(entry);
  return [
    ...facts(entry.description, {
      source: entry.fromGitRepo,
      commit: entry.commit,
      folder: entry.path === '.' ? undefined : entry.path,
      licence: entry.license,
      depends: Object.keys(entry.dependencies ?? {}).join(', '),
    }),
    ...section(
      'Nodes',
      artifactsOf(entry).map(({ name, artifact }) => [name, sizeOf(artifact), note(artifact.description)]),
    ),
    ...section(
      'Systems',
      systemsOf(entry).map(({ name, system }) => [
        name,
        count(Object.keys(system.nodes ?? {}).length, 'node'),
        note(system.description),
      ]),
    ),
    ...typeKinds.flatMap((kind) =>
      section(
        titleOf(TYPE_KINDS[kind].noun),
        types
          .filter((type) => type.kind === kind)
          .map((type) => [type.name, note(partsOf(type)[0]?.[1].description)]),
      ),
    ),
  ];
}

function titleOf(noun: string): string {
  return `${noun.charAt(0).toUpperCase()}${noun.slice(1)}s`;
}

function sizeOf(artifact: Artifact): string {
  return `${count(portsOf(artifact).length, 'port')}, ${count(Object.keys(artifact.parameters ?? {}).length, 'parameter')}`;
}

function describeNode({ name, artifact }: FoundArtifact): Line[] {
  return [
    ...facts(artifact.description, {
      node: artifact.node,
      executable: executableOf(name, artifact) ?? 'none',
      plugin: artifact.plugin,
    }),
    ...portKinds.flatMap((kind) =>
      section(
        titleOf(PORT_KINDS[kind].noun),
        Object.entries(artifact[kind] ?? {}).map(([port, { type, qos = {}, at = '' }]) => [
          port,
          type,
          Object.entries(qos)
            .map(([key, value]) => (key === 'depth' ? `depth ${value}` : value))
            .join(', '),
          styled('dim', at),
        ]),
      ),
    ),
    ...section(
      'Parameters',
      Object.entries(artifact.parameters ?? {}).map(([key, parameter]) => [
        key,
        parameter.type,
        assignment(parameter.default),
        note(parameter.description),
      ]),
    ),
  ];
}

function describeSystem(found: FoundSystem, catalog: Catalog): Line[] {
  const { system } = found;
  const { nodes, channels, processes, subsystems } = resolve(found, new Map(), catalog);
  const ends = (ports: GraphPort[], end: string): string =>
    ports
      .filter(({ kind }) => PORT_KINDS[kind].end === end)
      .map(({ node }) => node.id)
      .join(', ');
  const joined = channels.filter(({ ports }) => ends(ports, 'from') && ends(ports, 'to'));
  return [
    ...facts(system.description, { 'launch file': system.fromFile }),
    ...section(
      'Arguments',
      Object.entries(system.arguments ?? {}).map(([name, argument]) => [
        name,
        assignment(argument.default),
        note(argument.description),
      ]),
    ),
    ...section(
      'Subsystems',
      subsystems.map(({ id, from }) => [id, from]),
    ),
    ...section(
      'Nodes',
      nodes.map((node) => [
        joinNames(node.namespace, node.name),
        node.written.from,
        styled('yellow', node.found ? '' : 'not in the catalog'),
      ]),
    ),
    ...section(
      'Processes',
      processes.map(({ id, nodes: members }) => [id, members.map(({ name }) => name).join(', ')]),
    ),
    ...section(
      'Connections',
      joined.map(({ name, ports }) => [
        name,
        [...new Set(ports.map(({ type }) => type))].join(' ≠ '),
        `${ends(ports, 'from')} → ${ends(ports, 'to')}`,
      ]),
    ),
    ...section(
      'Parameters',
      nodes.flatMap(({ id, parameters }) =>
        [...parameters].map(([name, value]) => [id, name, assignment(value)]),
      ),
    ),
  ];
}

function describeType(type: NamedType, entry: Entry, catalog: Catalog): Line[] {
  const rowsOf = ({ constants = [], fields = [] }: Body): Span[][] =>
    [...constants, ...fields].map((member) => [
      member.type,
      member.name,
      assignment('value' in member ? member.value : member.default),
      member.unit ? `[${member.unit}]` : '',
      note(member.description),
    ]);
  const parts = partsOf(type);
  return [
    ...facts(parts[0]?.[1].description, {
      hash: typeHash(type, entry, catalog) ?? 'unknown: a nested type is not in the catalog',
    }),
    ...parts.flatMap(([part, body]) =>
      section(
        type.kind === 'msg' ? 'Fields' : titleOf(part).slice(0, -1),
        rowsOf(body).length > 0 ? rowsOf(body) : [[styled('dim', 'none')]],
      ),
    ),
  ];
}
