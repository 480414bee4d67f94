import {
  CatalogError,
  compareText,
  compareVersions,
  groupBy,
  isFromSource,
  subjectsIn,
  type Catalog,
  type Entry,
  type Subject,
} from '@roscatalog/models';
import {
  SETTINGS_FILE,
  entryPath,
  isCatalog,
  openCatalog,
  publish,
  type Publication,
} from '@roscatalog/registry';
import type { CatalogFolders } from '../index.ts';
import { latestPathOf, packagePath, pathOf } from './paths.ts';
import { referencesOf, type Reference } from './references.ts';

/** A catalog, read and indexed once for all of its pages. */
export interface Site {
  title: string;
  catalog: Catalog;
  /** The entries that do not come from an extended catalog. */
  own: ReadonlySet<Entry>;
  /** The versions that are shown, by `packagePath`. The first is the latest. */
  packages: ReadonlyMap<string, [Entry, ...Entry[]]>;
  /** By `pathOf`. */
  subjects: ReadonlyMap<string, Subject>;
  /** By `latestPathOf`. */
  latest: ReadonlyMap<string, Subject>;
  /** What the latest subjects refer to, by the `latestPathOf` the target. */
  uses: ReadonlyMap<string, Reference[]>;
  /** What lets other catalogs extend the site by its URL. */
  publication: () => Publication;
}

export function loadSite(folders: CatalogFolders): Site {
  if (!isCatalog(folders.catalog)) {
    throw new CatalogError(
      'no-catalog',
      `${folders.catalog} is not a catalog: it has no ${SETTINGS_FILE}`,
      'check the path, or start one with `catalog add <url>`',
    );
  }
  const { own: store, stores, all: catalog } = openCatalog(folders.catalog, folders.bundled);
  const own = new Set(store.entries());
  const references = follow(own.size > 0 ? [...own] : stores.flatMap((each) => each.entries()), catalog);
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
  const uses = entries
    .flatMap((entry) => references.get(entry) ?? [])
    .filter(({ user }) => latest.get(latestPathOf(user))?.entry === user.entry);

  return {
    title: store.settings.title ?? 'ROS catalog',
    catalog,
    own,
    packages,
    subjects,
    latest,
    uses: groupBy(uses, ({ target }) => latestPathOf(target)),
    // Whoever extends the site can reach the bundled catalog, and those that have a URL, for themselves. Of a
    // folder that it extends, no more is given away than its pages show.
    publication: () =>
      publish(
        stores.filter(
          (each) => each === store || (each.folder !== folders.bundled && isCatalog(each.folder)),
        ),
        (id) => packages.get(packagePath(id))?.some(({ version }) => version === id.version) ?? false,
      ),
  };
}

function subjectsOf(entry: Entry): Subject[] {
  return [{ kind: 'package', entry }, ...subjectsIn(entry)];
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
    for (const { target } of found) entries.add(winner(target.entry));
  }
  return references;
}

/** A model may describe only part of a package, so the parts that it lacks come from the package's own entry. */
function latestOf(versions: readonly Entry[]): [string, Subject][] {
  const subjects = versions
    .filter((entry, index) => index === 0 || entry === versions.find(isFromSource))
    .flatMap(subjectsOf);
  return [...groupBy(subjects, latestPathOf)].map(([path, [first]]) => [path, first]);
}
