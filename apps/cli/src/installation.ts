import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CatalogError } from '@roscatalog/models';
import { isInside } from '@roscatalog/registry';

/** Every file of the built command is in dist/cli. */
const ROOT = fileURLToPath(new URL('../../', import.meta.url));

export const BUNDLED_CATALOG = join(ROOT, 'catalog');
export const GRAMMARS = join(ROOT, 'dist/cli');
export const THREAD = join(ROOT, 'dist/cli/thread.js');
export const PROBE = join(ROOT, 'dist/cli/probe/probe.py');
export const MODEL_SCHEMA = join(ROOT, 'schemas/model.schema.json');
export const SITE_BUNDLE = new URL('../site/entry.mjs', import.meta.url);

export function readBuilt(path: string): string {
  return readFileSync(join(ROOT, 'dist/cli', path), 'utf8');
}

/** An update would wipe out whatever was written into an installed package. A checkout is the user's own. */
export function refuseIfInstalled(folder: string): void {
  if (existsSync(join(ROOT, 'nx.json')) || !isInside(realPathOf(resolve(folder)), realpathSync(ROOT))) return;
  throw new CatalogError(
    'installed',
    `${folder} is inside the installed roscatalog package`,
    'choose a folder of your own',
  );
}

function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realPathOf(dirname(path)), basename(path));
}
