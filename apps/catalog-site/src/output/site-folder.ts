import {
  appendFileSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  rmdirSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CatalogError } from '@roscatalog/models';
import { isFile, isInside, listFolder, pathInside, writeInside } from '@roscatalog/registry';
import type { SiteFile } from './renderer.ts';

/** Lists the files that builds have written, one on each line. */
const MANIFEST = '.roscatalog-files';

/** The output folder. It replaces and removes only the files that a build wrote. */
export class SiteFolder {
  readonly #manifest: string;
  readonly #earlier: ReadonlySet<string>;
  readonly #written = new Set<string>();

  constructor(readonly folder: string) {
    const manifest = join(folder, MANIFEST);
    this.#earlier = new Set(
      isFile(manifest) ? readFileSync(manifest, 'utf8').split(/\r?\n/).filter(Boolean) : [],
    );
    this.#manifest = this.#writeManifest(this.#earlier);
  }

  write({ path, content }: SiteFile): void {
    const isNew = !this.#earlier.has(path) && !this.#written.has(path);
    if (isNew && lstatSync(join(this.folder, path), { throwIfNoEntry: false })) {
      throw new CatalogError(
        'site-folder',
        `the site would replace ${join(this.folder, path)}, which no earlier build wrote`,
        'move that file, or choose another folder',
      );
    }
    this.#written.add(path);
    if (!isNew) {
      writeInside(this.folder, path, content);
      return;
    }
    // Listed first, so that the next build knows the file even if this one is interrupted.
    appendFileSync(this.#manifest, `${path}\n`);
    // No reader can be looking at a file that is new, so it needs no draft.
    const file = pathInside(this.folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content, { flag: 'wx' });
  }

  /** Removes what earlier builds wrote and this one did not, and the folders that this leaves empty. */
  removeStale(): void {
    const root = realpathSync(this.folder);
    for (const path of this.#earlier) {
      const file = resolve(root, path);
      // Anyone may have edited the manifest, or put a link where a folder was.
      if (this.#written.has(path) || !isFile(file) || !isInside(file, root) || realpathSync(file) !== file)
        continue;
      rmSync(file);
      for (
        let parent = dirname(file);
        parent !== root && listFolder(parent).length === 0;
        parent = dirname(parent)
      )
        rmdirSync(parent);
    }
    this.#writeManifest(this.#written);
  }

  #writeManifest(paths: ReadonlySet<string>): string {
    return writeInside(this.folder, MANIFEST, [...paths].map((path) => `${path}\n`).join(''));
  }
}
