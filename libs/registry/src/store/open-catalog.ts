import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  CatalogError,
  LIMITS,
  parseGitUrl,
  withPins,
  withoutCredentials,
  type Catalog,
  type Lock,
} from '@roscatalog/models';
import { pinnedIn, readLock } from '../dependencies/lock-file.ts';
import { fetchedFiles } from '../extended/fetched-catalog.ts';
import { layered } from './layered.ts';
import { SETTINGS_FILE, isCatalog } from './settings.ts';
import { StoreEdit, editStore } from './store-edit.ts';
import { Store } from './store.ts';
import { settle } from './transaction.ts';

export interface OpenCatalog<Own extends Store = Store> {
  own: Own;
  /** Its own store, then those that it extends, in the order in which they win. */
  stores: Store[];
  /** All of their entries, with no regard to the lock file. */
  unpinned: Catalog;
  /** The same, with the locked versions first. */
  readonly all: Catalog;
  readonly lock: Lock | undefined;
  /** The distro to go by if the catalog names none. */
  assumedDistro: string | undefined;
}

/**
 * Opens a catalog with those that it extends, the nearer first. `bundled` is the folder of the one that ships with
 * the package. `more` are about to join its `extends`.
 */
export function openCatalog(folder: string, bundled: string, more: readonly string[] = []): OpenCatalog {
  const keyOf = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));
  settle(folder);
  const own = new Store(folder);
  const stores = new Map([[keyOf(folder), own]]);
  for (const store of stores.values()) {
    for (const base of withBases(store.settings.extends, store === own ? more : [])) {
      const isUrl = parseGitUrl(base) !== undefined;
      const home = isUrl ? base : base === 'bundled' ? bundled : resolve(store.folder, base);
      const key = isUrl ? base : keyOf(home);
      if (stores.has(key)) continue;
      if (!isUrl && !isCatalog(home)) throw notACatalog(store, base);
      if (stores.size > LIMITS.catalogs)
        throw new CatalogError(
          'limit',
          `${folder} extends more than ${LIMITS.catalogs} catalogs`,
          'extend fewer, or add their sources to one',
        );
      if (!isUrl) settle(home);
      stores.set(key, new Store(isUrl ? fetchedFiles(home) : home));
    }
  }
  return catalogOver(own, [...stores.values()].slice(1));
}

export function assumingDistro(catalog: OpenCatalog, distro: string | undefined): OpenCatalog {
  return distro === undefined ? catalog : catalogOver(catalog.own, catalog.stores.slice(1), distro);
}

/** The list `extends` with more catalogs in it, ahead of the bundled one. */
export function withBases(listed: readonly string[] = ['bundled'], more: readonly string[]): string[] {
  const fresh = more.filter((base) => !listed.includes(base));
  return listed.toSpliced(
    listed.includes('bundled') ? listed.indexOf('bundled') : listed.length,
    0,
    ...fresh,
  );
}

function notACatalog({ folder }: Store, base: string): CatalogError {
  return new CatalogError(
    'extends',
    `${folder} extends ${withoutCredentials(base)}, which has no ${SETTINGS_FILE}`,
    `list folders, relative to ${SETTINGS_FILE}, URLs, or the word bundled`,
  );
}

/** Its lock file is read only when it is needed, so that a command that replaces a damaged one can run. */
export function catalogOver<Own extends Store>(
  own: Own,
  bases: readonly Store[],
  assumedDistro?: string,
): OpenCatalog<Own> {
  const stores = [own, ...bases];
  const unpinned = layered(stores, own.settings.distro ?? assumedDistro);
  let locked: { lock: Lock | undefined; all: Catalog } | undefined;
  const readLocked = (): NonNullable<typeof locked> => {
    const lock = readLock(own);
    return {
      lock,
      all: lock ? withPins(unpinned, pinnedIn(lock, stores), lock.distro ?? assumedDistro) : unpinned,
    };
  };
  return {
    own,
    stores,
    unpinned,
    assumedDistro,
    get all() {
      return (locked ??= readLocked()).all;
    },
    get lock() {
      return (locked ??= readLocked()).lock;
    },
  };
}

/** The same edit as `editCatalog` makes, but never applied. */
export function previewCatalog<Result>(
  { own, stores, assumedDistro }: OpenCatalog,
  edit: (catalog: OpenCatalog<StoreEdit>) => Result,
): Result {
  return edit(catalogOver(new StoreEdit(own.folder), stores.slice(1), assumedDistro));
}

/** `editStore`, for an edit that looks things up in the extended catalogs too. */
export function editCatalog<Result>(
  { own, stores, assumedDistro }: OpenCatalog,
  edit: (catalog: OpenCatalog<StoreEdit>) => Result,
): Result {
  return editStore(own.folder, (store) => edit(catalogOver(store, stores.slice(1), assumedDistro)));
}
