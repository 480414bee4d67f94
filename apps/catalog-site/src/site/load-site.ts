import { resolve } from 'node:path';
import {
  CatalogError,
  compareDistros,
  compareText,
  compareVersions,
  groupBy,
  isFromSource,
  pluginSubjectsIn,
  subjectsIn,
  taskSubjectsIn,
  type Catalog,
  type Entry,
  type PageSubject,
  type TaskSubject,
} from '@roscatalog/models';
import {
  SETTINGS_FILE,
  entryPath,
  isCatalog,
  openCatalog,
  publish,
  type Publication,
  type Store,
} from '@roscatalog/registry';
import type { CatalogFolders } from '../index.ts';
import { fleetOf, type Fleet } from './fleet.ts';
import { latestPathOf, packagePath, pathOf } from './paths.ts';
import { basesOf, pluginReferences, type Bases } from './plugin-links.ts';
import { referencesOf, type Reference } from './references.ts';

/** A catalog, read and indexed once for all of its pages. */
export interface Site {
  title: string;
  catalog: Catalog;
  store: Store;
  /** Whether it is the one that ships with the package, which every user has. */
  isBundled: boolean;
  /** The folders that it was read from. */
  folders: string[];
  /** The entries that do not come from an extended catalog. */
  own: ReadonlySet<Entry>;
  /** The versions that are shown, by `packagePath`. The first is the latest. */
  packages: ReadonlyMap<string, [Entry, ...Entry[]]>;
  /** The newest first. */
  distros: string[];
  /** By `pathOf`. */
  subjects: ReadonlyMap<string, PageSubject>;
  /** By `latestPathOf`. */
  latest: ReadonlyMap<string, PageSubject>;
  /** The latest subjects, and those that a distro has now. */
  current: PageSubject[];
  /** Of every version, by `pathOf`. */
  tasks: ReadonlyMap<string, TaskSubject>;
  fleet: Fleet;
  bases: Bases;
  /** What the current subjects refer to, by the `latestPathOf` the target. */
  uses: ReadonlyMap<string, Reference[]>;
  /** The same for the plugins that systems load. That takes every graph, so it waits for the first page of a plugin. */
  pluginUses: () => ReadonlyMap<string, Reference[]>;
  /** What lets other catalogs extend the site by its URL. */
  publication: () => Publication;
}

/** The distros that have this version now, the newest first. */
export function currentDistros(entry: Entry, catalog: Catalog): string[] {
  return catalog.standingOf?.(entry)?.currentIn.toSorted(compareDistros) ?? [];
}

export function loadSite(folders: CatalogFolders, onProgress?: (done: number, total: number) => void): Site {
  if (!isCatalog(folders.catalog)) {
    throw new CatalogError(
      'no-catalog',
      `${folders.catalog} is not a catalog: it has no ${SETTINGS_FILE}`,
      'check the path, or start one with `catalog add <url>`',
    );
  }
  const { own: store, stores, all: catalog } = openCatalog(folders.catalog, folders.bundled);
  const own = new Set(
    store.ids().map((id, index, { length }) => {
      onProgress?.(index + 1, length);
      return store.read(id);
    }),
  );
  // Only a graph tells which plugins of an extended catalog a system loads.
  const loaded =
    stores.length > 1 ? [...own].flatMap(subjectsIn).flatMap((each) => pluginReferences(each, catalog)) : [];
  const start =
    own.size > 0
      ? [...own, ...loaded.map(({ target }) => target.entry)]
      : stores.flatMap((each) => each.entries());
  const references = follow(start, catalog);
  const entries = [...references.keys()].sort(
    (a, b) =>
      compareText(a.name, b.name) ||
      b.ros - a.ros ||
      Number(own.has(b)) - Number(own.has(a)) ||
      compareVersions(b.version, a.version),
  );
  const packages = groupBy(entries, packagePath);
  const subjects = new Map(entries.flatMap(subjectsOf).map((subject) => [pathOf(subject), subject]));
  const latest = new Map([...packages.values()].flatMap(latestOf));
  const isCurrent = (subject: PageSubject): boolean =>
    latest.get(latestPathOf(subject))?.entry === subject.entry ||
    currentDistros(subject.entry, catalog).length > 0;
  const uses = entries.flatMap((entry) => references.get(entry) ?? []).filter(({ user }) => isCurrent(user));
  const current = [...subjects.values()].filter(isCurrent);
  let pluginUses: Map<string, Reference[]> | undefined;
  const local = stores.filter((each) => isCatalog(each.folder));
  const isBundled = ({ folder }: Store): boolean => isSamePath(folder, folders.bundled);

  return {
    title: store.settings.title ?? 'ROS catalog',
    catalog,
    store,
    isBundled: isBundled(store),
    folders: local.map(({ folder }) => folder),
    own,
    packages,
    distros: [...new Set(entries.flatMap((entry) => currentDistros(entry, catalog)))].sort(compareDistros),
    subjects,
    latest,
    current,
    bases: basesOf(current),
    tasks: new Map(entries.flatMap(taskSubjectsIn).map((task) => [pathOf(task), task])),
    fleet: fleetOf([...latest.values()]),
    uses: groupBy(uses, ({ target }) => latestPathOf(target)),
    pluginUses: () =>
      (pluginUses ??= groupBy(
        current.flatMap((each) => pluginReferences(each, catalog)),
        ({ target }) => latestPathOf(target),
      )),
    // Whoever extends the site can reach the bundled catalog, and those that have a URL, for themselves. Of a
    // folder that it extends, no more is given away than its pages show.
    publication: () =>
      publish(
        local.filter((each) => each === store || !isBundled(each)),
        (id) => packages.get(packagePath(id))?.some(({ version }) => version === id.version) ?? false,
      ),
  };
}

function isSamePath(a: string, b: string): boolean {
  return resolve(a) === resolve(b);
}

function subjectsOf(entry: Entry): PageSubject[] {
  return [{ kind: 'package', entry }, ...subjectsIn(entry), ...pluginSubjectsIn(entry)];
}

/** The given entries and all that they lead to, each with its references. */
function follow(start: readonly Entry[], catalog: Catalog): Map<Entry, Reference[]> {
  // Two catalogs may hold the same version, but it has one URL. That goes to the catalog that wins.
  const winner = (entry: Entry): Entry =>
    catalog.versions(entry.name, entry.ros).find((each) => entryPath(each) === entryPath(entry)) ?? entry;
  const entries = new Set(start.map(winner));
  const references = new Map<Entry, Reference[]>();
  for (const entry of entries) {
    const found = subjectsOf(entry).flatMap((subject) => referencesOf(subject, catalog));
    references.set(entry, found);
    for (const { target } of found) if (!entries.has(target.entry)) entries.add(winner(target.entry));
  }
  return references;
}

/** A model may describe only part of a package, so the parts that it lacks come from the package's own entry. */
function latestOf(versions: readonly Entry[]): [string, PageSubject][] {
  const subjects = versions
    .filter((entry, index) => index === 0 || entry === versions.find(isFromSource))
    .flatMap(subjectsOf);
  return [...groupBy(subjects, latestPathOf)].map(([path, [first]]) => [path, first]);
}
