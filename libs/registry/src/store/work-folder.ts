import { lstatSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { CatalogError } from '@roscatalog/models';

/** Holds a catalog's write lock and the files on their way in. It exists only while a command writes. */
export function workFolderOf(catalog: string): string {
  const folder = join(catalog, '.writing');
  if (lstatSync(folder, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new CatalogError('in-the-way', `${folder} is not a folder`, 'remove it');
  return folder;
}

export function removeIfEmpty(folder: string): boolean {
  try {
    rmdirSync(folder);
    return true;
  } catch {
    return false;
  }
}
