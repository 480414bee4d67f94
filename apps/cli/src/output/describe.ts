import {
  PORT_KINDS,
  TYPE_KINDS,
  artifactsOf,
  count,
  hasAny,
  isRobot,
  isUnknown,
  joinNames,
  kindOf,
  ownersIn,
  partsOf,
  pluginsOf,
  resolve,
  runningNotes,
  showEntry,
  showPorts,
  showSubject,
  showWhatRuns,
  sizeOfTask,
  systemsOf,
  tasksOf,
  typeHash,
  typeKinds,
  typesOf,
  typesOfPort,
  type Body,
  type Catalog,
  type Entry,
  type FoundSystem,
  type GraphPort,
  type NamedType,
  type PageSubject,
  type TaskSubject,
} from '@roscatalog/models';
import { describeNode, describePlugin, marked, sizeOf } from './describe-node.ts';
import { describeRobot, describeTask } from './describe-robot.ts';
import { assignment, facts, note, section, titleOf } from './layout.ts';
import { styled, type Line, type Span } from './terminal.ts';

/** What a package holds, such as "2 nodes, 14 messages". */
export function contentsOf(entry: Entry): string {
  const amounts = Object.entries({
    ...countsOf(entry),
    tasks: tasksOf(entry).length,
    'behaviour-tree nodes': ownersIn(entry, 'treeNodes').length,
  }).filter(([, amount]) => amount > 0);
  return amounts.map(([noun, amount]) => count(amount, noun.slice(0, -1))).join(', ');
}

export function countsOf(
  entry: Entry,
): Record<'nodes' | 'plugins' | 'systems' | 'messages' | 'services' | 'actions', number> {
  const size = (section: object = {}): number => Object.keys(section).length;
  return {
    nodes: size(entry.artifacts),
    plugins: size(entry.plugins),
    systems: size(entry.systems),
    messages: size(entry.msgs),
    services: size(entry.srvs),
    actions: size(entry.actions),
  };
}

export function describe(subject: PageSubject | TaskSubject, catalog: Catalog): Line[] {
  const { entry } = subject;
  const title = subject.kind === 'package' ? showEntry(entry) : showSubject(subject);
  const kind = kindOf(subject);
  const heading = [
    styled('bold', title),
    styled('dim', `  ROS ${entry.ros} ${kind}${subject.kind === 'package' ? '' : ` in ${showEntry(entry)}`}`),
  ];
  switch (subject.kind) {
    case 'package':
      return [heading, ...describePackage(entry)];
    case 'node':
      return [heading, ...describeNode(subject)];
    case 'plugin':
      return [heading, ...describePlugin(subject)];
    case 'system':
      return [heading, ...describeSystem(subject, catalog)];
    case 'task':
      return [heading, ...describeTask(subject)];
    case 'type':
      return [heading, ...describeType(subject.type, entry, catalog)];
  }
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
      overlay: entry.overlaid && `yes: ${count(entry.overlaid.length, 'change')} by hand`,
    }),
    ...section(
      'Nodes',
      artifactsOf(entry).map(({ name, artifact }) => [name, sizeOf(artifact), note(artifact.description)]),
    ),
    ...section(
      'Plugins',
      pluginsOf(entry).map(({ name, plugin }) => [
        name,
        plugin.base,
        sizeOf(plugin),
        note(plugin.description),
      ]),
    ),
    ...section(
      'Behaviour-tree nodes',
      ownersIn(entry, 'treeNodes').map(({ name, artifact }) => [name, showPorts(artifact)]),
    ),
    ...[true, false].flatMap((ofRobots) =>
      section(
        ofRobots ? 'Robots' : 'Systems',
        systemsOf(entry)
          .filter(({ system }) => isRobot(system) === ofRobots)
          .map(({ name, system }) => [
            name,
            [
              count(Object.keys(system.nodes ?? {}).length, 'node'),
              ...(hasAny(system.subSystems)
                ? [count(Object.keys(system.subSystems ?? {}).length, 'subsystem')]
                : []),
            ].join(', '),
            note(system.description),
          ]),
      ),
    ),
    ...section(
      'Tasks',
      tasksOf(entry).map((found) => [found.name, sizeOfTask(found), note(found.task.description)]),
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

function describeSystem(found: FoundSystem, catalog: Catalog): Line[] {
  const { system } = found;
  const { nodes, channels, processes, subsystems } = resolve(found, new Map(), catalog);
  const ends = (ports: GraphPort[], end: string): string =>
    ports
      .filter(({ kind }) => PORT_KINDS[kind].end === end)
      .map(({ node }) => node.id)
      .filter((id, index, ids) => ids.indexOf(id) === index)
      .join(', ');
  const joined = channels.filter(({ ports }) => ends(ports, 'from') && ends(ports, 'to'));
  return [
    ...facts(system.description, { 'launch file': system.fromFile }),
    ...describeRobot(system),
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
        showWhatRuns(node),
        styled('dim', runningNotes(node).join('; ')),
        styled('yellow', node.model ? (node.unread.length > 0 ? 'partial' : '') : 'not in the catalog'),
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
        typesOn(ports),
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

/** A port of unknown type, or one that can take the others' type, is no disagreement. */
function typesOn(ports: readonly GraphPort[]): Span {
  const known = ports.filter(({ type }) => !isUnknown(type));
  const shared = known
    .flatMap(typesOfPort)
    .find((type) => known.every((port) => typesOfPort(port).includes(type)));
  return marked(shared ?? ([...new Set(known.map(({ type }) => type))].join(' ≠ ') || '*'));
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
