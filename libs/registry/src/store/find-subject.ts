import {
  CatalogError,
  NO_VERSION,
  isFromSource,
  nearest,
  pluginSubjectsIn,
  pluginsOf,
  shortClassName,
  showSubject,
  subjectsIn,
  suggest,
  taskSubjectsIn,
  type Entry,
  type PageSubject,
  type RosVersion,
  type Subject,
  type TaskSubject,
} from '@roscatalog/models';
import { findUsualVersions, findVersions } from './find-versions.ts';
import type { OpenCatalog } from './open-catalog.ts';

const QUERY = /^(?<name>[\w-]+)(?:@(?<version>[^/]+))?(?:[/.](?<member>[^@]+)(?:@(?<lateVersion>.+))?)?$/;

/** Finds `package`, `package/member` or `package/kind/member`, each perhaps with `@version`. */
export function findSubject(catalog: OpenCatalog, query: string, ros?: RosVersion): Subject {
  const found = findSubjectOrPlugin(catalog, query, ros);
  if (found.kind !== 'plugin') return found;
  throw new CatalogError(
    'unknown-name',
    `${showSubject(found)} is a plugin, not a node, system or type`,
    `it runs inside the node that loads it; its package is ${found.entry.name}`,
  );
}

export function findSubjectOrPlugin(catalog: OpenCatalog, query: string, ros?: RosVersion): PageSubject {
  const found = findSubjectOrTask(catalog, query, ros);
  if (found.kind !== 'task') return found;
  throw new CatalogError(
    'unknown-name',
    `${showSubject(found)} is a task, not a node, system or type`,
    `\`catalog match ${showSubject(found)}\` names the robots that can do it`,
  );
}

/**
 * A task or plugin that shares its name with something else is `package/task/name` or `package/plugin/name`. A
 * plugin's lookup name also stands alone.
 */
export function findSubjectOrTask(
  catalog: OpenCatalog,
  query: string,
  ros?: RosVersion,
): PageSubject | TaskSubject {
  try {
    return findInPackage(catalog, query, ros);
  } catch (error) {
    const isUnknown = error instanceof CatalogError && error.code === 'unknown-name';
    const inPackage = isUnknown ? queryForPlugin(catalog, query, ros) : undefined;
    if (inPackage === undefined) throw error;
    return findInPackage(catalog, inPackage, ros);
  }
}

/** A lookup name need not tell its package, so all may have to be read. That is spared where it looks like none. */
function queryForPlugin({ all }: OpenCatalog, query: string, ros?: RosVersion): string | undefined {
  const [, name = '', version = ''] = /^(.*?)(@[^@/]+)?$/.exec(query) ?? [];
  if (!/::|\/|[A-Z]/.test(name) || /\/(msg|srv|action)\//.test(name)) return undefined;
  const [likeliest = ''] = name.split(/::|\//);
  for (const each of ros ? [ros] : ([2, 1] as const)) {
    const names = all.names(each);
    const home = [...names.filter((pkg) => pkg === likeliest), ...names].find((pkg) =>
      all
        .versions(pkg, each)
        .flatMap(pluginsOf)
        .some((found) => found.name === name || found.plugin.class === name),
    );
    if (home !== undefined) return `${home}${version}/plugin/${name}`;
  }
  // The package's own plugins then give the hint.
  return name.includes('::') && all.versions(likeliest, ros ?? 2).length > 0
    ? `${likeliest}${version}/plugin/${name}`
    : undefined;
}

function findInPackage(catalog: OpenCatalog, query: string, ros?: RosVersion): PageSubject | TaskSubject {
  const { name, version, member, lateVersion } = QUERY.exec(query)?.groups ?? {};
  if (!name)
    throw new CatalogError(
      'unknown-name',
      `${query} is not a file, nor the name of anything in the catalog`,
      'names look like sensor_msgs, sensor_msgs/msg/Image or my_package@1.0.0/my_node',
    );

  const wanted = version ?? lateVersion;
  const versions =
    wanted === undefined
      ? findUsualVersions(catalog, name, ros)
      : findVersions(catalog.stores, name, wanted, ros);
  const seen: Entry[] = [];
  for (const { store, id } of versions) {
    const entry = store.read(id);
    const subject = member === undefined ? ({ kind: 'package', entry } as const) : memberNamed(member, entry);
    // What is left of a model of a package's types must not hide the package itself.
    const isLeftover =
      !member &&
      !isFromSource(entry) &&
      entry.version === NO_VERSION &&
      !entry.artifacts &&
      !entry.plugins &&
      !entry.systems &&
      !entry.tasks;
    if (
      subject &&
      !(isLeftover && versions.some((other) => other.id.version !== NO_VERSION && other.id.ros === id.ros))
    )
      return subject;
    seen.push(entry);
  }
  const known = [...new Set(seen.flatMap(membersOf).map(showSubject))];
  const shortNames = new Map(known.toReversed().map((each) => [shortClassName(each), each]));
  const near = shortNames.get(nearest(shortClassName(member ?? ''), shortNames.keys()) ?? '');
  throw new CatalogError(
    'unknown-name',
    member?.startsWith('plugin/')
      ? `${name} has no plugin ${member.slice('plugin/'.length)}`
      : `${name} has no node, system or type ${member ?? ''}`,
    near ? `did you mean ${near}?` : suggest(query, known),
  );
}

function membersOf(entry: Entry): (PageSubject | TaskSubject)[] {
  return [...subjectsIn(entry), ...taskSubjectsIn(entry), ...pluginSubjectsIn(entry)];
}

/** A plugin also answers to its class, and to the last part of its name, if no other of the package does. */
function memberNamed(member: string, entry: Entry): PageSubject | TaskSubject | undefined {
  const exact = membersOf(entry).find((each) => namesOf(each).includes(member));
  if (exact) return exact;
  const asked = member.replace(/^plugin\//, '');
  const plugins = pluginSubjectsIn(entry);
  const [found, rival] = plugins.filter(({ name, plugin }) =>
    [plugin.class, shortClassName(name), shortClassName(plugin.class)].includes(asked),
  );
  return plugins.find(({ name }) => name === `${entry.name}/${asked}`) ?? (rival ? undefined : found);
}

function namesOf(subject: PageSubject | TaskSubject): string[] {
  if (subject.kind === 'package') return [];
  const { kind, name } = subject.kind === 'type' ? subject.type : subject;
  return [name, `${kind}/${name}`];
}
