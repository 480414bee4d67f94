import {
  OWNER_NOUNS,
  count,
  findType,
  gapsOf,
  hasAny,
  isExtracted,
  isFromSource,
  isSameValue,
  isUnknown,
  own,
  portOwnersOf,
  showList,
  splitVersion,
  tasksOf,
  typeReferences,
  unknownsOf,
  unreadOf,
  withoutOverlay,
  type Entry,
  type PortOwner,
} from '@roscatalog/models';
import { byName, differs } from './named-parts.ts';
import type { Comparison, Side } from './rule.ts';

/** A part of a package that may have changed, although no rule can tell. */
export interface Unread {
  /** Empty for the package as a whole. */
  subject: string;
  reason: string;
}

/** How many of each kind both versions have. */
export type Compared = Record<'types' | 'nodes' | 'plugins' | 'systems' | 'tasks', number>;

/** Releases that wrote only format 1 read no plugins, and a stored entry does not say which release made it. */
export function mayLackPlugins({ entry, places }: Side, other: Side): boolean {
  if (places || entry.format !== 1 || !isFromSource(entry)) return false;
  return (
    !tellsOfPlugins(entry) &&
    (own(entry.dependencies, 'pluginlib') !== undefined || tellsOfPlugins(other.entry))
  );
}

function tellsOfPlugins({ plugins, treeNodes, behaviourTrees, artifacts = {} }: Entry): boolean {
  return (
    [plugins, treeNodes, behaviourTrees].some((section) => hasAny(section)) ||
    Object.values(artifacts).some(({ loads }) => loads)
  );
}

/** Whether two entries differ only because one commit was read twice, by different releases of roscatalog. */
export function isRereading(before: Entry, after: Entry): boolean {
  const [first, second] = [before, after].map((entry) => {
    const { format, version, fromGitRepo, ...read } = withoutOverlay(entry);
    return read;
  });
  const isAllRead = (entry: Entry): boolean =>
    isFromSource(entry) &&
    portOwnersOf(withoutOverlay(entry)).every(({ artifact }) => isExtracted(artifact)) &&
    Object.values(entry.systems ?? {}).every(({ launchFile }) => launchFile) &&
    !hasAny(entry.tasks);
  return (
    before.commit !== undefined &&
    before.commit === after.commit &&
    splitVersion(before.version).upstream === splitVersion(after.version).upstream &&
    [before, after].every(isAllRead) &&
    differs(first, second)
  );
}

export function comparedIn({ types, nodes, plugins, systems, before, after }: Comparison): Compared {
  return {
    types: types.pairs.length,
    nodes: nodes.length,
    plugins: plugins.pairs.length,
    systems: systems.pairs.length,
    tasks: tasksOf(before.entry).filter(({ name }) => own(after.entry.tasks, name)).length,
  };
}

export function unreadIn(comparison: Comparison): Unread[] {
  const { before, after, owners, systems, graphs } = comparison;
  const whole = (reason: string | false): Unread[] => (reason ? [{ subject: '', reason }] : []);
  const sides = [before, after];
  const old = [mayLackPlugins(before, after) && before, mayLackPlugins(after, before) && after].flatMap(
    (side) => (side ? side.entry.version : []),
  );
  const absent = [...new Set(sides.flatMap(absentTypes))];
  return [
    ...whole(
      old.length > 0 &&
        `its plugins, if any: the entry of ${[...new Set(old)].join(' and ')} is of format 1, which holds none`,
    ),
    ...whole(
      old.length === 0 &&
        sides.every(({ entry }) => hasNoInterface(entry)) &&
        'it has no type, node, plugin or launch file, and libraries and data files are not read',
    ),
    ...owners.flatMap((pair) => unreadInOwner(pair.before, pair.after)),
    ...(after.entry.otherExecutables ?? []).map((subject) => ({
      subject,
      reason: 'no node was found in this program',
    })),
    ...systems.pairs.flatMap(([first, second]) => {
      const missing = [first, second].flatMap((found, index) =>
        gapsOf(graphs(found, index ? after : before))
          .filter(({ kind }) => kind === 'subsystem')
          .map(({ name }) => name),
      );
      return missing.length > 0
        ? {
            subject: second.system.at ?? second.name,
            reason: `what it includes was not found: ${showList([...new Set(missing)], 3)}`,
          }
        : [];
    }),
    ...byName(before.entry.parameterFiles, after.entry.parameterFiles).flatMap(([subject, was, is]) =>
      was === undefined || (is !== undefined && isSameValue(was, is))
        ? []
        : { subject, reason: 'this parameter file differs, and values are not compared' },
    ),
    ...whole(absent.length > 0 && `types that it uses and the catalog lacks: ${showList(absent, 3)}`),
  ];
}

function hasNoInterface({
  msgs,
  srvs,
  actions,
  artifacts,
  plugins,
  treeNodes,
  systems,
  tasks,
}: Entry): boolean {
  return ![msgs, srvs, actions, artifacts, plugins, treeNodes, systems, tasks].some((section) =>
    hasAny(section),
  );
}

function absentTypes({ entry, catalog }: Side): string[] {
  const types = new Set(typeReferences(entry).map(({ type }) => type));
  return [...types].filter((type) => !isUnknown(type) && !findType(type, entry, catalog));
}

function unreadInOwner(before: PortOwner, after: PortOwner): Unread[] {
  const reasons = [after, before].map(({ artifact }) => unreadOf(artifact)).find(({ length }) => length > 0);
  const unknown = Math.max(
    ...[before, after].map(
      ({ artifact }) => unknownsOf(artifact).filter(({ noun }) => noun !== 'node').length,
    ),
  );
  return [
    ...(reasons ? [`the ${OWNER_NOUNS[after.section]} is partial: ${showList(reasons, 1)}`] : []),
    ...(unknown > 0
      ? [`${count(unknown, 'port or parameter', 'ports or parameters')} of unknown name or type`]
      : []),
  ].map((reason) => ({ subject: after.name, reason }));
}
