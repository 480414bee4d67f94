import { dirname, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { isCatalogError } from '@roscatalog/models';
import { findCatalog, openCatalog, stampOf, type OpenCatalog } from '@roscatalog/registry';

/** The catalogs that the open files belong to, each kept until it changes on disk. */
export class Catalogs {
  readonly #opened = new Map<string, { catalog: OpenCatalog; folders: string[]; stamp: string }>();

  /** `chosen` serves every file. Without it, each has the nearest, as a command has that is run in its folder. */
  constructor(
    readonly bundled: string,
    readonly chosen: string | undefined,
  ) {}

  folderFor(file: string): string {
    return resolve(this.chosen ?? findCatalog(dirname(file)) ?? this.bundled);
  }

  open(folder: string): OpenCatalog {
    const known = this.#opened.get(folder);
    if (known) return known.catalog;
    const catalog = openCatalog(folder, this.bundled);
    const folders = catalog.stores.map((store) => store.folder).filter((each) => each !== this.bundled);
    this.#opened.set(folder, { catalog, folders, stamp: stampOf(folders) });
    void readAhead(catalog);
    return catalog;
  }

  /** Says whether one has changed. */
  refresh(): boolean {
    const stale = [...this.#opened].filter(([, { folders, stamp }]) => stampOf(folders) !== stamp);
    for (const [folder] of stale) this.#opened.delete(folder);
    return stale.length > 0;
  }
}

/** Completion lists the whole catalog, so that is read between the editor's messages, before it is asked for. */
async function readAhead({ unpinned }: OpenCatalog): Promise<void> {
  for (const ros of [2, 1] as const)
    for (const name of unpinned.names(ros)) {
      await setImmediate();
      try {
        for (const entry of unpinned.versions(name, ros)) unpinned.standingOf?.(entry);
      } catch (error) {
        // A damaged entry is reported in the file that uses it.
        if (!isCatalogError(error)) return;
      }
    }
}
