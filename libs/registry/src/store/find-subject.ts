import {
  CatalogError,
  NO_VERSION,
  isFromSource,
  nearest,
  showSubject,
  subjectsIn,
  suggest,
  taskSubjectsIn,
  type Entry,
  type RosVersion,
  type Subject,
  type TaskSubject,
} from '@roscatalog/models';
import { findUsualVersions, findVersions } from './find-versions.ts';
import type { OpenCatalog } from './open-catalog.ts';

const QUERY = /^(?<name>[\w-]+)(?:@(?<version>[^/]+))?(?:[/.](?<member>[^@]+)(?:@(?<lateVersion>.+))?)?$/;

/** Finds `package`, `package/member` or `package/kind/member`, each perhaps with `@version`. */
export function findSubject(catalog: OpenCatalog, query: string, ros?: RosVersion): Subject {
  const found = findSubjectOrTask(catalog, query, ros);
  if (found.kind !== 'task') return found;
  throw new CatalogError(
    'unknown-name',
    `${showSubject(found)} is a task, not a node, system or type`,
    `\`catalog match ${showSubject(found)}\` names the robots that can do it`,
  );
}

/** A task that shares its name with something else is `package/task/name`. */
export function findSubjectOrTask(
  catalog: OpenCatalog,
  query: string,
  ros?: RosVersion,
): Subject | TaskSubject {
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
    const subject =
      member === undefined
        ? ({ kind: 'package', entry } as const)
        : membersOf(entry).find((each) => namesOf(each).includes(member));
    // What is left of a model of a package's types must not hide the package itself.
    const isLeftover =
      !member &&
      !isFromSource(entry) &&
      entry.version === NO_VERSION &&
      !entry.artifacts &&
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
  const shortNames = new Map(known.toReversed().map((each) => [each.slice(each.lastIndexOf('/') + 1), each]));
  const near = shortNames.get(nearest(member?.split('/').at(-1) ?? '', shortNames.keys()) ?? '');
  throw new CatalogError(
    'unknown-name',
    `${name} has no node, system or type ${member ?? ''}`,
    near ? `did you mean ${near}?` : suggest(query, known),
  );
}

function membersOf(entry: Entry): (Subject | TaskSubject)[] {
  return [...subjectsIn(entry), ...taskSubjectsIn(entry)];
}

function namesOf(subject: Subject | TaskSubject): string[] {
  if (subject.kind === 'package') return [];
  const { kind, name } = subject.kind === 'type' ? subject.type : subject;
  return [name, `${kind}/${name}`];
}
