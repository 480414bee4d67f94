import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { CatalogError } from '@roscatalog/models';
import { isInside, writeAtomically } from './files.ts';

/** Writes a file below a folder, and refuses a path that leads out of it, by `..` or through a link. */
export function writeInside(folder: string, path: string, content: string): string {
  mkdirSync(folder, { recursive: true });
  const root = realpathSync(folder);
  const file = resolve(root, path);
  let existing = dirname(file);
  while (!existsSync(existing)) existing = dirname(existing);
  if (!isInside(file, root) || !isInside(realpathSync(existing), root)) {
    throw new CatalogError(
      'outside',
      `${path} would be written outside ${folder}`,
      'remove the link on that path, or choose another folder',
    );
  }
  writeAtomically(file, content);
  return file;
}
