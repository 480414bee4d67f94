import { dirname, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { isCatalogError, type Catalog, type Entry } from '@roscatalog/models';
import { findCatalog, openCatalog, stampOf, type OpenCatalog } from '@roscatalog/registry';

type KeptCatalog = Pick<OpenCatalog, 'stores' | 'all'>;

/** The catalogs that the open files belong to, each kept until it changes on disk. */
export class Catalogs {
  #homes = new Map<string, string>();
  readonly #opened = new Map<string, { catalog: KeptCatalog; folders: string[]; stamp: string }>();

  /** `chosen` serves every file. Without it, each has the nearest, as a command has that is run in its folder. */
  constructor(
    readonly bundled: string,
    readonly chosen: string | undefined,
  ) {}

  folderFor(file: string): string {
    const folder =
      this.#homes.get(file) ?? resolve(this.chosen ?? findCatalog(dirname(file)) ?? this.bundled);
    this.#homes.set(file, folder);
    return folder;
  }

  open(folder: string): KeptCatalog {
    const known = this.#opened.get(folder);
    if (known) return known.catalog;
    const { stores, all } = openCatalog(folder, this.bundled);
    const catalog = { stores, all: remembering(all) };
    const folders = stores.map((store) => store.folder).filter((each) => each !== this.bundled);
    this.#opened.set(folder, { catalog, folders, stamp: stampOf(folders) });
    void readAhead(catalog.all);
    return catalog;
  }

  /** Says whether one has changed, or a file now belongs to another. */
  refresh(): boolean {
    const homes = [...this.#homes];
    this.#homes = new Map();
    const stale = [...this.#opened].filter(([, { folders, stamp }]) => stampOf(folders) !== stamp);
    for (const [folder] of stale) this.#opened.delete(folder);
    return stale.length > 0 || homes.some(([file, home]) => this.folderFor(file) !== home);
  }
}

/** Each key that is typed looks the same packages up again. Names that are only half typed are not kept. */
function remembering(catalog: Catalog): Catalog {
  const known = { 1: new Map<string, readonly Entry[]>(), 2: new Map<string, readonly Entry[]>() };
  return {
    ...catalog,
    versions(name, ros) {
      const versions = known[ros].get(name) ?? catalog.versions(name, ros);
      if (versions.length > 0) known[ros].set(name, versions);
      return versions;
    },
  };
}

/** Completion lists the whole catalog, so that is read between the editor's messages, before it is asked for. */
async function readAhead(catalog: Catalog): Promise<void> {
  for (const ros of [2, 1] as const)
    for (const name of catalog.names(ros)) {
      await setImmediate();
      try {
        for (const entry of catalog.versions(name, ros)) catalog.standingOf?.(entry);
      } catch (error) {
        // A damaged entry is reported in the file that uses it.
        if (!isCatalogError(error)) return;
      }
    }
}
