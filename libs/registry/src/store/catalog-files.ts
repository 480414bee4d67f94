import { join, posix } from 'node:path';
import { isFile, listFolder, readTextFile } from '../files.ts';

/** The files of one catalog, wherever they are. Paths are relative to it, with `/` between their steps. */
export interface CatalogFiles {
  /** The folder or URL. */
  home: string;
  /** What to call a file in a message. */
  nameOf(path: string): string;
  /** The names in a folder, sorted, without the hidden ones. */
  list(folder: string): string[];
  /** Undefined if there is no such file. */
  read(path: string): string | undefined;
}

export function folderFiles(home: string): CatalogFiles {
  return {
    home,
    nameOf: (path) => join(home, path),
    list: (folder) => listFolder(join(home, folder)).filter((name) => !name.startsWith('.')),
    read: (path) => (isFile(join(home, path)) ? readTextFile(join(home, path)) : undefined),
  };
}

/** New texts by path. `null` removes the file. */
export type Changes = Map<string, string | null>;

/** The files as they will be once the changes, which may go on growing, are made. */
export function changedFiles(files: CatalogFiles, changes: Changes): CatalogFiles {
  return {
    ...files,
    list(folder) {
      const added = [...changes].flatMap(([path, text]) =>
        text !== null && path.startsWith(`${folder}/`) ? path.slice(folder.length + 1).split('/', 1) : [],
      );
      const kept = files.list(folder).filter((name) => changes.get(posix.join(folder, name)) !== null);
      return [...new Set([...kept, ...added])].sort();
    },
    read: (path) => (changes.has(path) ? (changes.get(path) ?? undefined) : files.read(path)),
  };
}

/** Files that are known by a list of their paths. */
export function listedFiles(
  home: string,
  paths: readonly string[],
  read: CatalogFiles['read'],
): CatalogFiles {
  const folders = new Map<string, Set<string>>();
  for (const path of paths)
    for (let inner = path; inner.includes('/'); inner = posix.dirname(inner)) {
      const folder = posix.dirname(inner);
      folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(posix.basename(inner)));
    }
  return {
    home,
    nameOf: (path) => `${home.replace(/\/$/, '')}/${path}`,
    list: (folder) => [...(folders.get(folder) ?? [])].sort(),
    read,
  };
}
