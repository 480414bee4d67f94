import { statSync } from 'node:fs';
import { join } from 'node:path';
import { listFolder } from '@roscatalog/registry';
import type { Renderer } from './renderer.ts';

const PARTS = ['catalog.yaml', 'catalog.lock', 'ros1', 'ros2', 'distros', 'sources'];

/**
 * Gives the renderer of the catalog as it is now. Looking at the files' dates takes a few hundredths of a second,
 * and unlike a watcher, misses nothing on a mounted folder or when Git replaces the files.
 */
export function freshRenderer(load: () => Renderer): () => Renderer {
  let renderer = load();
  let stamp = stampOf(renderer.site.folders);
  return () => {
    const now = stampOf(renderer.site.folders);
    if (now !== stamp) [renderer, stamp] = [load(), now];
    return renderer;
  };
}

function stampOf(folders: readonly string[]): string {
  const stamps = (path: string, depth: number): string[] => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return [`${path} ${stats?.size ?? ''} ${stats?.ctimeMs ?? ''}`];
    return depth > 0 ? listFolder(path).flatMap((name) => stamps(join(path, name), depth - 1)) : [];
  };
  return folders.flatMap((folder) => PARTS.flatMap((part) => stamps(join(folder, part), 3))).join('\n');
}
