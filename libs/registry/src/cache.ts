import { lstatSync, mkdirSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { isFile, isFolder, listFolder, writeAtomically } from './files.ts';

type Part = 'git' | 'catalogs' | 'seen';

export function cachePath(part: Part, ...steps: string[]): string {
  const { ROSCATALOG_CACHE, XDG_CACHE_HOME = join(homedir(), '.cache') } = process.env;
  return join(ROSCATALOG_CACHE ?? join(XDG_CACHE_HOME, 'roscatalog'), part, ...steps);
}

/** Makes the folder of one part of the cache, whatever is in its place. */
export function makeCacheFolder(part: Part): string {
  const folder = cachePath(part);
  if (isFile(folder)) rmSync(folder, { force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}

export function writeToCache(part: Part, name: string, content: string): void {
  const file = join(makeCacheFolder(part), name);
  if (isFolder(file)) rmSync(file, { recursive: true, force: true });
  writeAtomically(file, content);
}

/** Removes what has not been touched for so long, of the names that fit. */
export function pruneCache(part: Part, names: RegExp, days: number): void {
  for (const name of listFolder(cachePath(part)).filter((each) => names.test(each))) {
    const touched = lstatSync(cachePath(part, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - touched > days * 86_400_000)
      rmSync(cachePath(part, name), { recursive: true, force: true });
  }
}
