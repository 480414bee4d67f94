import { fileNameOf, folderOf } from '../paths.ts';

/** Answers what CMake asks of a file system, from the list of a tree's paths. */
export class TreeIndex {
  readonly #files: ReadonlySet<string>;
  #children: Map<string, string[]> | undefined;

  constructor(readonly paths: readonly string[]) {
    this.#files = new Set(paths);
  }

  isFile(path: string): boolean {
    return this.#files.has(path);
  }

  isFolder(path: string): boolean {
    return this.childrenOf(path).length > 0;
  }

  /** The paths of the files and folders directly inside, sorted. */
  childrenOf(folder: string): readonly string[] {
    this.#children ??= childrenByFolder(this.paths);
    return this.#children.get(folder) ?? [];
  }

  filesUnder(folder: string): string[] {
    const found = [...this.childrenOf(folder)];
    for (const path of found) for (const child of this.childrenOf(path)) found.push(child);
    return found.filter((path) => this.isFile(path)).sort();
  }
}

function childrenByFolder(paths: readonly string[]): Map<string, string[]> {
  const children = new Map<string, string[]>();
  for (let path of paths.toSorted()) {
    for (; path; path = folderOf(path)) {
      const siblings = children.get(folderOf(path));
      if (siblings) {
        siblings.push(path);
        break;
      }
      children.set(folderOf(path), [path]);
    }
  }
  return children;
}

export function inFolder(folder: string, path: string): string {
  return folder ? `${folder}/${path}` : path;
}

/** Takes a path relative to its package. */
export function isInTestFolder(path: string): boolean {
  return /(^|\/)(tests?|testing|unit_?tests?|gtest|googletest)\//i.test(path);
}

/** The file's name up to its last dot. */
export function stemOf(path: string): string {
  return fileNameOf(path).replace(/(?<=.)\.[^.]*$/, '');
}
