import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Generator } from '@roscatalog/codegen';
import { CatalogError, isCatalogError } from '@roscatalog/models';
import { SETTINGS_FILE, Store, findCatalog, isCatalog } from '@roscatalog/registry';
import type { CommonOptions } from '../options.ts';
import { addPlugin } from './add-plugin.ts';
import { importPlugin } from './import-plugin.ts';

/**
 * Adds the plug-ins of the user's own catalog to this command's tables. It looks at no other catalog.yaml: not that
 * of an extended catalog, nor one in a source.
 */
export async function loadPluginsInto(
  generators: Record<string, Generator>,
  { catalog }: CommonOptions,
): Promise<void> {
  const folder = catalog ?? findCatalog(process.cwd());
  if (process.env.ROSCATALOG_NO_PLUGINS || folder === undefined || !isCatalog(folder)) return;
  const names = pluginsOf(folder);
  if (names.length === 0) return;
  const file = join(folder, SETTINGS_FILE);
  if (catalog === undefined) refuseStrangers(file);
  for (const name of new Set(names)) addPlugin(name, await importPlugin(name, file), generators);
}

/** For a command that generates nothing, and so is bundled without the generators. */
export function loadPlugins(options: CommonOptions): Promise<void> {
  return loadPluginsInto({}, options);
}

/** Faulty settings are for the command to report, in its own way. */
function pluginsOf(folder: string): string[] {
  try {
    return new Store(folder).settings.plugins ?? [];
  } catch (error) {
    if (isCatalogError(error)) return [];
    throw error;
  }
}

/** Anyone can leave a catalog.yaml in a shared folder above this one, such as /tmp. */
function refuseStrangers(file: string): void {
  const { uid } = statSync(file);
  if (uid === 0 || uid === (process.getuid?.() ?? uid)) return;
  throw new CatalogError(
    'plugin',
    `${file} names plug-ins, and belongs to another user`,
    'name its folder with --catalog if you trust it, or set ROSCATALOG_NO_PLUGINS=1',
  );
}
