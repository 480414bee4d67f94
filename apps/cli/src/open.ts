import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { CatalogError } from '@roscatalog/models';
import {
  SETTINGS_FILE,
  findCatalog,
  isCatalog,
  isFolder,
  listFolder,
  openCatalog,
  type OpenCatalog,
} from '@roscatalog/registry';
import { BUNDLED_CATALOG, refuseIfInstalled } from './installation.ts';
import type { CommonOptions } from './options.ts';

function nearestCatalog(): string | undefined {
  const folder = findCatalog(process.cwd());
  return folder && (relative(process.cwd(), folder) || '.');
}

/** The folder of the catalog to read. With none of the user's own, that is the bundled one. */
export function folderToRead({ catalog }: CommonOptions): string {
  if (catalog === undefined) return nearestCatalog() ?? BUNDLED_CATALOG;
  if (isCatalog(catalog) || (isFolder(catalog) && listFolder(catalog).length === 0)) return catalog;
  throw new CatalogError(
    'no-catalog',
    `${catalog} is not a catalog: it has no ${SETTINGS_FILE}`,
    'check the path, or start one there with `catalog init` or `catalog add`',
  );
}

export function openToRead(options: CommonOptions): OpenCatalog {
  return openCatalog(folderToRead(options), BUNDLED_CATALOG);
}

/** For commands that work on files and only look things up, a catalog that is yet to be made will do. */
export function openToConsult(options: CommonOptions): OpenCatalog {
  return openCatalog(options.catalog ?? folderToRead(options), BUNDLED_CATALOG);
}

/** The folder is made when the first entry is written, so a command that fails leaves nothing behind. */
export function openToWrite({ catalog }: CommonOptions): OpenCatalog {
  const folder = catalog ?? nearestCatalog() ?? 'catalog';
  refuseIfInstalled(folder);
  if (existsSync(folder) && !isFolder(folder))
    throw new CatalogError(
      'no-catalog',
      `${folder} is a file, so it cannot hold a catalog`,
      'name a folder with --catalog',
    );
  return openCatalog(folder, BUNDLED_CATALOG);
}
