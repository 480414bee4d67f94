import {
  CatalogError,
  NO_VERSION,
  didYouMean,
  isFromSource,
  nearest,
  showList,
  showSubject,
  splitVersion,
  subjectsIn,
  suggest,
  type Entry,
  type RosVersion,
  type Subject,
} from '@roscatalog/models';
import type { EntryId, Store } from './store.ts';

const QUERY = /^(?<name>[\w-]+)(?:@(?<version>[^/]+))?(?:[/.](?<member>[^@]+)(?:@(?<lateVersion>.+))?)?$/;

/** The stored versions that `name` or `name@version` means: from the first catalog that has any, newest first. */
export function findVersions(
  stores: readonly Store[],
  name: string,
  version?: string,
  ros?: RosVersion,
): { store: Store; id: EntryId }[] {
  const rosVersions = ros ? [ros] : ([2, 1] as const);
  const all = stores.flatMap((store) =>
    rosVersions.flatMap((each) => store.idsOf(name, each).map((id) => ({ store, id }))),
  );
  if (all.length === 0) {
    const known = stores.flatMap((store) => rosVersions.flatMap((each) => store.names(each)));
    throw new CatalogError(
      'unknown-name',
      `the catalog has no ${ros ? `ROS ${ros} ` : ''}package ${name}`,
      didYouMean(name, known) ??
        `try \`catalog search ${name}\`, or add its repository with \`catalog add <url>\``,
    );
  }
  if (version === undefined || version === 'latest') return all;
  // The first revision is stored with no suffix, and can be asked for as +1.
  const exact = all.filter(({ id }) => id.version === version.replace(/\+1$/, ''));
  const matches = version.includes('+')
    ? exact
    : all.filter(({ id }) => splitVersion(id.version).upstream === version);
  if (matches.length > 0) return matches;
  throw new CatalogError(
    'unknown-version',
    `the catalog has no version ${version} of ${name}`,
    `it has ${showList(all.map(({ id }) => id.version))}`,
  );
}

/** Finds `package`, `package/member` or `package/kind/member`, each perhaps with `@version`. */
export function findSubject(stores: readonly Store[], query: string, ros?: RosVersion): Subject {
  const { name, version, member, lateVersion } = QUERY.exec(query)?.groups ?? {};
  if (!name)
    throw new CatalogError(
      'unknown-name',
      `${query} is not a file, nor the name of anything in the catalog`,
      'names look like sensor_msgs, sensor_msgs/msg/Image or my_package@1.0.0/my_node',
    );

  const versions = findVersions(stores, name, version ?? lateVersion, ros);
  const seen: Entry[] = [];
  for (const { store, id } of versions) {
    const entry = store.read(id);
    const subject =
      member === undefined
        ? ({ kind: 'package', entry } as const)
        : subjectsIn(entry).find((each) => namesOf(each).includes(member));
    // What is left of a model of a package's types must not hide the package itself.
    const isLeftover =
      !member && !isFromSource(entry) && entry.version === NO_VERSION && !entry.artifacts && !entry.systems;
    if (
      subject &&
      !(isLeftover && versions.some((other) => other.id.version !== NO_VERSION && other.id.ros === id.ros))
    )
      return subject;
    seen.push(entry);
  }
  const known = [...new Set(seen.flatMap(subjectsIn).map(showSubject))];
  const shortNames = new Map(known.toReversed().map((each) => [each.slice(each.lastIndexOf('/') + 1), each]));
  const near = shortNames.get(nearest(member?.split('/').at(-1) ?? '', shortNames.keys()) ?? '');
  throw new CatalogError(
    'unknown-name',
    `${name} has no node, system or type ${member ?? ''}`,
    near ? `did you mean ${near}?` : suggest(query, known),
  );
}

function namesOf(subject: Subject): string[] {
  if (subject.kind === 'package') return [];
  const { kind, name } = subject.kind === 'type' ? subject.type : subject;
  return [name, `${kind}/${name}`];
}
