import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { CatalogError, stack, type Catalog } from '@roscatalog/models';
import { SETTINGS_FILE, isCatalog } from './settings.ts';
import { Store } from './store.ts';

export interface OpenCatalog {
  own: Store;
  /** Its own store, then those that it extends, in the order in which they win. */
  stores: Store[];
  all: Catalog;
}

/** Opens a catalog with those that it extends. `bundled` is the folder of the one that ships with the package. */
export function openCatalog(folder: string, bundled: string): OpenCatalog {
  const stores = new Map<string, Store>();

  function open(path: string): Store {
    const key = existsSync(path) ? realpathSync(path) : resolve(path);
    const known = stores.get(key);
    if (known) return known;
    const store = new Store(path);
    stores.set(key, store);
    for (const base of store.settings.extends ?? ['bundled']) {
      const baseFolder = base === 'bundled' ? bundled : resolve(path, base);
      if (!isCatalog(baseFolder)) {
        throw new CatalogError(
          'extends',
          `${path} extends ${base}, which has no ${SETTINGS_FILE}`,
          `list folders, relative to ${SETTINGS_FILE}, or the word bundled`,
        );
      }
      open(baseFolder);
    }
    return store;
  }

  const own = open(folder);
  return { own, stores: [...stores.values()], all: stack(...stores.values()) };
}
