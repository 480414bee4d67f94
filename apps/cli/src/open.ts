import { existsSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { CatalogError, parseGitUrl } from '@roscatalog/models';
import {
  SETTINGS_FILE,
  assumingDistro,
  findCatalog,
  isCatalog,
  isFolder,
  listFolder,
  openCatalog,
  withoutLogin,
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
  return assumingDistro(openCatalog(folderToRead(options), BUNDLED_CATALOG), options.assumedDistro);
}

/** For commands that work on files and only look things up, a catalog that is yet to be made will do. */
export function openToConsult(options: CommonOptions): OpenCatalog {
  return assumingDistro(
    openCatalog(options.catalog ?? folderToRead(options), BUNDLED_CATALOG),
    options.assumedDistro,
  );
}

/** The folder is made when the first entry is written, so a command that fails leaves nothing behind. */
export function openToWrite(options: CommonOptions, moreBases: readonly string[] = []): OpenCatalog {
  return assumingDistro(
    openCatalog(folderToWrite(options), BUNDLED_CATALOG, moreBases),
    options.assumedDistro,
  );
}

/** For commands that make sense only in a catalog that there is. */
export function openToChange(options: CommonOptions): OpenCatalog {
  if (options.catalog === undefined && nearestCatalog() === undefined)
    throw new CatalogError(
      'no-catalog',
      `there is no ${SETTINGS_FILE} here, in ./catalog or above`,
      'name a catalog with --catalog, or start one with `catalog add` or `catalog use`',
    );
  return openToWrite({ catalog: folderToRead(options) });
}

/** What `extends` is to say, in the catalog at `folder`, for one that the user has named. */
export function baseOf(location: string, folder: string): string {
  if (parseGitUrl(location) !== undefined || location === 'bundled') return withoutLogin(location);
  const home = [location, `${location}/catalog`].find(isCatalog);
  if (home !== undefined) return relative(resolve(folder), resolve(home)).replaceAll(sep, '/') || '.';
  throw new CatalogError(
    'extends',
    `${location} is not a catalog: it has no ${SETTINGS_FILE}`,
    'give a folder, a Git URL (file:// for a bare repository), or the URL of a site',
  );
}

export function folderToWrite({ catalog }: CommonOptions): string {
  const folder = catalog ?? nearestCatalog() ?? 'catalog';
  refuseIfInstalled(folder);
  if (existsSync(folder) && !isFolder(folder))
    throw new CatalogError(
      'no-catalog',
      `${folder} is a file, so it cannot hold a catalog`,
      'name a folder with --catalog',
    );
  return folder;
}
