import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { isFile, listFolder } from '../files.ts';

/**
 * The folder to read for the sake of the code at a path, since a node may use the code of the packages beside
 * it: the Git work tree, or else the nearest package with its neighbours. Undefined if there is neither.
 */
export function workspaceAround(path: string): string | undefined {
  const [folders, home] = [foldersAbove(path), packageAround(path)];
  const parent = home && dirname(home);
  const hasNeighbours =
    parent && listFolder(parent).filter((name) => isPackage(join(parent, name))).length > 1;
  const root = folders.find((folder) => existsSync(join(folder, '.git'))) ?? (hasNeighbours ? parent : home);
  return root && (relative('.', root) || '.');
}

/** The folder of the package that holds a path. It is absolute. */
export function packageAround(path: string): string | undefined {
  return foldersAbove(path).find(isPackage);
}

function isPackage(folder: string): boolean {
  return isFile(join(folder, 'package.xml'));
}

function foldersAbove(path: string): string[] {
  const folders = [resolve(path)];
  for (const folder of folders) if (dirname(folder) !== folder) folders.push(dirname(folder));
  return folders;
}
