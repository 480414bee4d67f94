import { isExtracted } from './evidence.ts';
import { derivedMessages } from './hash/derived-messages.ts';
import { hasLoadable, type Loadable } from './loadable.ts';
import { rankFor } from './rank-versions.ts';
import { groupBy, hasAny, own } from './records.ts';
import type { Artifact, Entry, RosVersion, System } from './schemas/types.ts';
import {
  TYPE_KINDS,
  parseTypeName,
  typesOf,
  type NamedType,
  type TypeDefinition,
  type TypeName,
} from './types.ts';
import { compareVersions } from './version.ts';

/** Entries to look references up in. */
export interface Catalog {
  names(ros: RosVersion): readonly string[];
  /** Every version of a package, the preferred one first. */
  versions(name: string, ros: RosVersion): readonly Entry[];
  /** What the function `packagesWith` gives, from a catalog that can tell without reading every entry. */
  packagesWith?: ((part: Loadable, ros: RosVersion) => readonly string[]) | undefined;
  /** Undefined for an entry that is not stored, such as a model file's. */
  standingOf?: ((entry: Entry) => Standing | undefined) | undefined;
  /** The distro of its user's workspace. */
  distro?: string | undefined;
}

/** What a catalog knows of an entry that the entry does not say. */
export interface Standing {
  /** 0 in the catalog's own store, and more in each that it extends. */
  layer: number;
  isPinned: boolean;
  /** The distros that have had this version. */
  distros: readonly string[];
  /** Those of them that have it now. */
  currentIn: readonly string[];
}

/** The packages that have the part in some version, and perhaps a few more, in the order of `names`. */
export function packagesWith(part: Loadable, ros: RosVersion, catalog: Catalog): readonly string[] {
  return (
    catalog.packagesWith?.(part, ros) ??
    catalog.names(ros).filter((name) => catalog.versions(name, ros).some((entry) => hasLoadable(entry, part)))
  );
}

export function catalogOf(entries: readonly Entry[]): Catalog {
  const newestFirst = entries.toSorted((a, b) => compareVersions(b.version, a.version));
  const [ofRos1, ofRos2] = [1, 2].map((ros) =>
    groupBy(
      newestFirst.filter((entry) => entry.ros === ros),
      ({ name }) => name,
    ),
  );
  return {
    names: (ros) => [...new Set(entries.filter((entry) => entry.ros === ros).map(({ name }) => name))],
    versions: (name, ros) => (ros === 1 ? ofRos1 : ofRos2)?.get(name) ?? [],
  };
}

/** The preferred version of each package: of one ROS version, or of ROS 2 and then of ROS 1. */
export function preferredEntries(catalog: Catalog, only?: RosVersion): Entry[] {
  return (only ? [only] : ([2, 1] as const)).flatMap((ros) =>
    catalog.names(ros).flatMap((name) => catalog.versions(name, ros).slice(0, 1)),
  );
}

/** One catalog out of several. The earlier ones win. */
export function stack(...catalogs: readonly Catalog[]): Catalog {
  const names: Partial<Record<RosVersion, string[]>> = {};
  const namesOf = (ros: RosVersion): string[] =>
    (names[ros] ??= [...new Set(catalogs.flatMap((catalog) => catalog.names(ros)))]);
  return {
    names: namesOf,
    packagesWith(part, ros) {
      const found = new Set(catalogs.flatMap((catalog) => packagesWith(part, ros, catalog)));
      return found.size === 0 ? [] : namesOf(ros).filter((name) => found.has(name));
    },
    versions(name, ros) {
      let all: readonly Entry[] = [];
      for (const catalog of catalogs) {
        const more = catalog.versions(name, ros);
        if (more.length > 0) all = all.length > 0 ? [...all, ...more] : more;
      }
      return all;
    },
    standingOf: (entry) =>
      catalogs
        .find((catalog) => catalog.standingOf ?? catalog.versions(entry.name, entry.ros).includes(entry))
        ?.standingOf?.(entry),
    distro: catalogs.find(({ distro }) => distro)?.distro,
  };
}

/** The catalog as it is for a workspace that has these versions, and no longer those that were pinned before. */
export function withPins(
  catalog: Catalog,
  pinnedOf: (name: string, ros: RosVersion) => Entry | undefined,
  distro: string | undefined,
): Catalog {
  return {
    names: (ros) => catalog.names(ros),
    packagesWith(part, ros) {
      const found = new Set(packagesWith(part, ros, catalog));
      return catalog.names(ros).filter((name) => found.has(name) || hasLoadable(pinnedOf(name, ros), part));
    },
    versions(name, ros) {
      const [pinned, all] = [pinnedOf(name, ros), catalog.versions(name, ros)];
      return pinned ? [pinned, ...all.filter(({ version }) => version !== pinned.version)] : all;
    },
    standingOf(entry) {
      const standing = catalog.standingOf?.(entry);
      return (
        standing && { ...standing, isPinned: pinnedOf(entry.name, entry.ros)?.version === entry.version }
      );
    },
    distro,
  };
}

/** Whether the entry was read from the package's own files, and so lists all of its types. */
export function isFromSource(entry: Entry): boolean {
  return entry.buildType !== undefined;
}

/**
 * The entries in which `user` finds the parts of a package, in order. One entry read from source speaks for
 * the package; models of it may each describe only a part.
 */
export function entriesFor(name: string, user: Entry, catalog: Catalog, ros = user.ros): Entry[] {
  const others = rankFor(user, catalog.versions(name, ros), catalog);
  const entries = name === user.name && ros === user.ros ? [user, ...others] : others;
  const source = entries.find(isFromSource);
  return entries.filter((entry) => entry === source || !isFromSource(entry));
}

/** Of the models of a package, the first that has such parts replaces the later ones, which are its old revisions. */
export function current(entries: readonly Entry[], parts: 'types' | 'artifacts'): Entry[] {
  const sections = parts === 'types' ? (['msgs', 'srvs', 'actions'] as const) : [parts];
  const model = entries.find(
    (entry) => !isFromSource(entry) && sections.some((section) => hasAny(entry[section])),
  );
  return entries.filter((entry) => entry === model || isFromSource(entry));
}

export interface FoundType extends NamedType {
  entry: Entry;
  /** The service or action that ROS generates this message from. */
  derivedFrom?: NamedType;
}

export function findType(reference: string, user: Entry, catalog: Catalog): FoundType | undefined {
  const type = parseTypeName(reference);
  if (!type) return undefined;
  const found = current(entriesFor(type.package, user, catalog), 'types').flatMap(
    (entry) => typeIn(entry, type, reference) ?? [],
  );
  // A real .msg file wins over a model of it.
  return found.find(({ definition }) => definition.at !== undefined) ?? found[0];
}

function typeIn(entry: Entry, type: TypeName, reference: string): FoundType | undefined {
  const definition = own<TypeDefinition>(entry[TYPE_KINDS[type.kind].section], type.name);
  if (definition) return { ...type, definition, entry };
  for (const source of typesOf(entry).filter(
    ({ kind, name }) => kind !== 'msg' && type.name.startsWith(name),
  )) {
    const message = derivedMessages(source, entry.ros).get(reference);
    if (message) return { ...type, kind: 'msg', definition: { message }, entry, derivedFrom: source };
  }
  return undefined;
}

export interface FoundArtifact {
  entry: Entry;
  name: string;
  artifact: Artifact;
}

/** Splits `package.member`. Package names have no dots, but executables may. */
export function splitFrom(from: string): { package: string; member: string } {
  const dot = from.indexOf('.');
  return dot < 0
    ? { package: from, member: '' }
    : { package: from.slice(0, dot), member: from.slice(dot + 1) };
}

/**
 * A written system may mix ROS 1 and ROS 2 nodes, so the other version is tried when its own has no such package.
 * A launch file starts only packages of its own version.
 */
export function entriesOfEitherRos(name: string, user: Entry, catalog: Catalog): Entry[] {
  const entries = entriesFor(name, user, catalog);
  if (entries.length > 0 || hasOnlyLaunchFiles(user)) return entries;
  return entriesFor(name, user, catalog, user.ros === 1 ? 2 : 1);
}

function hasOnlyLaunchFiles({ systems = {} }: Entry): boolean {
  return hasAny(systems) && Object.values(systems).every(({ launchFile }) => launchFile);
}

/** What `package.artifact` may mean. RosTooling names the node instead, which can fit several artifacts. */
export function findArtifacts(from: string, user: Entry, catalog: Catalog): FoundArtifact[] {
  const { package: pkg, member } = splitFrom(from);
  const matches = current(entriesOfEitherRos(pkg, user, catalog), 'artifacts')
    .map((entry) => artifactsNamed(member, entry))
    .filter((found) => found.length > 0);
  // A person's model of a node wins over what was read from its code.
  const preferred = matches.find((found) =>
    found.some(({ entry, artifact }) => entry === user || !isExtracted(artifact)),
  );
  return preferred ?? matches[0] ?? [];
}

function artifactsNamed(member: string, entry: Entry): FoundArtifact[] {
  const artifact = own(entry.artifacts, member);
  if (artifact) return [{ entry, name: member, artifact }];
  const byNode = artifactsOf(entry).filter((found) => found.artifact.node === member);
  const written = byNode.filter((found) => !isExtracted(found.artifact));
  return written.length > 0 ? written : byNode;
}

export interface FoundSystem {
  entry: Entry;
  name: string;
  system: System;
}

export function systemsOf(entry: Entry): FoundSystem[] {
  return Object.entries(entry.systems ?? {}).map(([name, system]) => ({ entry, name, system }));
}

export function artifactsOf(entry: Entry): FoundArtifact[] {
  return Object.entries(entry.artifacts ?? {}).map(([name, artifact]) => ({ entry, name, artifact }));
}

/** Finds `package.system`. A name alone is a system of the same package, or one that is its own package. */
export function findSystem(from: string, user: Entry, catalog: Catalog): FoundSystem | undefined {
  const { package: pkg, member } = splitFrom(from);
  const sibling = own(user.systems, from);
  if (sibling) return { entry: user, name: from, system: sibling };
  return entriesOfEitherRos(pkg, user, catalog)
    .flatMap(systemsOf)
    .find(({ name }) => name === (member || pkg));
}
