import { statSync } from 'node:fs';
import { join } from 'node:path';
import { listFolder } from '../files.ts';

const PARTS = ['catalog.yaml', 'catalog.lock', 'ros1', 'ros2', 'distros', 'sources'];

/**
 * A text that changes when one of the catalogs does. Looking at the files' dates takes a few hundredths of a second,
 * and unlike a watcher, misses nothing on a mounted folder or when Git replaces the files.
 */
export function stampOf(catalogs: readonly string[]): string {
  return catalogs.flatMap((folder) => PARTS.flatMap((part) => stampsBelow(join(folder, part), 3))).join('\n');
}

/** One for each file, down to that depth. */
export function stampsBelow(path: string, depth = 0): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return [`${path} ${stats?.size ?? ''} ${stats?.ctimeMs ?? ''}`];
  return depth > 0 ? listFolder(path).flatMap((name) => stampsBelow(join(path, name), depth - 1)) : [];
}
