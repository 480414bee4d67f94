import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { CatalogError } from '@roscatalog/models';
import { isInside, writeAtomically } from './files.ts';

/** Writes a file below a folder, and nowhere else. */
export function writeInside(folder: string, path: string, content: string | Uint8Array): string {
  mkdirSync(folder, { recursive: true });
  const file = pathInside(folder, path);
  writeAtomically(file, content);
  return file;
}

/** Refuses a path that leads out of its folder, by `..` or through a link. */
export function pathInside(folder: string, path: string): string {
  const root = realpathSync.native(folder);
  const file = resolve(root, path);
  let existing = dirname(file);
  while (!existsSync(existing)) existing = dirname(existing);
  if (isInside(file, root) && isInside(realpathSync.native(existing), root)) return file;
  throw new CatalogError(
    'outside',
    `${path} would be written outside ${folder}`,
    'remove the link on that path, or choose another folder',
  );
}
