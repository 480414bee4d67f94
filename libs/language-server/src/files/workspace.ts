import { dirname, resolve } from 'node:path';
import { readScripts, type Draft } from '@roscatalog/extract';
import { catalogOf, stack, type Catalog, type Entry, type Places } from '@roscatalog/models';
import { isFolder, isInside, workspaceAround } from '@roscatalog/registry';
import { joinReadings, readLaunchFile, type LaunchReading } from '@roscatalog/workspace';
import { Catalogs } from './catalogs.ts';
import type { OpenFile } from './open-file.ts';
import { SourceFolder, readTree } from './source-folder.ts';

export interface Installation {
  /** The folder of the catalog that ships with the package. */
  bundled: string;
  /** The folder of tree-sitter's grammars. */
  grammars: string;
  /** The catalog that the user has named. */
  catalog?: string | undefined;
}

/** What an open model is read against. */
export interface Background {
  /** The open models that have its catalog, itself among them. */
  models: OpenFile[];
  /** The other models and the packages in their folders, over that catalog. */
  catalog: Catalog;
  placesOf: (entry: Entry) => Places | undefined;
}

/** All that can be made out of a model and the others that are open, however faulty they are. */
export interface View extends Pick<Background, 'catalog' | 'placesOf'> {
  drafts: Draft[];
}

/** The editor's open files, and what lies around them on disk. */
export class Workspace {
  readonly files = new Map<string, OpenFile>();
  /** The folders that the editor has open. */
  roots: string[] = [];
  readonly #catalogs: Catalogs;
  readonly #folders = new Map<string, SourceFolder>();
  /** By an open file's path. Finding one lists folders, which is too slow for each key. */
  readonly #workspaces = new Map<string, string | undefined>();

  constructor(readonly installation: Installation) {
    this.#catalogs = new Catalogs(installation.bundled, installation.catalog);
  }

  fileAt(path: string): OpenFile | undefined {
    return [...this.files.values()].find((file) => file.path === resolve(path));
  }

  catalogFolderOf(file: OpenFile): string {
    return this.#catalogs.folderFor(file.path);
  }

  catalogOf(file: OpenFile): Catalog {
    return this.#catalogs.open(this.catalogFolderOf(file)).all;
  }

  async backgroundOf(file: OpenFile): Promise<Background> {
    const home = this.catalogFolderOf(file);
    const { all, stores } = this.#catalogs.open(home);
    const open = [...this.files.values()];
    const peers = open.filter((each) => each.kind === 'model' && this.catalogFolderOf(each) === home);
    const models = file.kind === 'entry' ? [] : peers;
    const folders = new Set(
      [...models, ...(file.kind === 'entry' ? [] : [file])].flatMap(
        ({ path }) => this.#folderAround(path) ?? [],
      ),
    );
    const drafts: Draft[] = [];
    for (const folder of folders) drafts.push(...(await folder.background(open, all)).drafts);
    return {
      models,
      catalog: stack(catalogOf(drafts.map(({ model }) => model)), all),
      placesOf: (entry) =>
        placesAmong(drafts, entry) ?? stores.find((store) => store.isSourceOf(entry))?.inspect(entry).places,
    };
  }

  async viewOf(file: OpenFile): Promise<View> {
    const { models, catalog, placesOf } = await this.backgroundOf(file);
    const files = [file, ...models.filter(({ uri }) => uri !== file.uri)];
    const joined = joinReadings(
      files.map(({ bestReading }) => bestReading),
      catalog,
    );
    const drafts = await readScripts(joined.drafts, this.installation.grammars);
    return {
      drafts,
      catalog: stack(catalogOf(drafts.map(({ model }) => model)), catalog),
      placesOf: (entry) => placesAmong(drafts, entry) ?? placesOf(entry),
    };
  }

  readLaunchFile(file: OpenFile): Promise<LaunchReading> {
    const known = this.catalogOf(file);
    return readLaunchFile(file.path, file.text, {
      known,
      readFolder: (root) => this.#folderAt(resolve(root)).whole([...this.files.values()], known),
      readTree: (root, tree) => readTree(root, tree, known, this.installation.grammars),
    });
  }

  /** Looks at the disk, and says whether anything has changed there. */
  refresh(): boolean {
    this.#workspaces.clear();
    let hasChanged = this.#catalogs.refresh();
    for (const [key, folder] of this.#folders) {
      const isInUse = [...this.files.values()].some(({ path }) => isInside(path, folder.root));
      if (!isInUse || !isFolder(folder.root)) this.#folders.delete(key);
      else if (folder.refresh()) hasChanged = true;
    }
    return hasChanged;
  }

  /** A file outside the editor's folders and any package or repository has only the files beside it. */
  #folderAround(file: string): SourceFolder | undefined {
    const root = this.roots.find((each) => isInside(file, each)) ?? this.#workspaceAround(file);
    if (!isFolder(root ?? dirname(file))) return undefined;
    return root === undefined ? this.#folderAt(dirname(file), 1) : this.#folderAt(resolve(root));
  }

  #workspaceAround(file: string): string | undefined {
    if (!this.#workspaces.has(file)) this.#workspaces.set(file, workspaceAround(file));
    return this.#workspaces.get(file);
  }

  #folderAt(root: string, depth = Infinity): SourceFolder {
    const key = `${depth} ${root}`;
    const folder = this.#folders.get(key) ?? new SourceFolder(root, depth, this.installation.grammars);
    this.#folders.set(key, folder);
    return folder;
  }
}

function placesAmong(drafts: readonly Draft[], entry: Entry): Places | undefined {
  return drafts.find(({ model }) => model === entry)?.places;
}
