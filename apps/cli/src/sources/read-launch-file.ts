import { basename, join, resolve } from 'node:path';
import {
  CatalogError,
  catalogOf,
  hasErrors,
  stack,
  systemsOf,
  type Catalog,
  type RosVersion,
} from '@roscatalog/models';
import { folderTree, isFile, readTextFile, workspaceAround } from '@roscatalog/registry';
import { checkModel } from './read-files.ts';
import { readSource } from './read-source.ts';
import type { SystemReading } from './read-system.ts';

/** By its name, or for YAML, which models are written in too, by its one key. */
export function isLaunchFile(path: string): boolean {
  if (/\.ya?ml$/i.test(path))
    return isFile(path) ? /^launch\s*:/m.test(readTextFile(path)) : /[._]launch\.ya?ml$/i.test(path);
  return /\.(py|xml|launch|test)$/i.test(path) && basename(path) !== 'package.xml';
}

/** A launch file starts the nodes, and includes the files, of the packages around it, so they are read too. */
export async function readLaunchFile(file: string, known: Catalog, ros?: RosVersion): Promise<SystemReading> {
  readTextFile(file);
  const root = workspaceAround(file);
  if (root === undefined)
    throw new CatalogError(
      'no-packages',
      `${file} is in no package`,
      'put a package.xml in a folder above it',
    );
  const source = { name: root, tree: folderTree(root).tree, folder: '', root, findings: [] };
  const extraction = await readSource(source, { models: { check: checkModel, catalog: known, ros } });
  const isThis = (path: string | undefined): boolean => path !== undefined && resolve(path) === resolve(file);
  const catalog = stack(catalogOf(extraction.drafts.map(({ model }) => model)), known);
  const findings = extraction.findings.filter(({ at }) => isThis(at?.file));
  for (const { model, places } of extraction.drafts) {
    const found = systemsOf(model).find(
      ({ system: { at } }) => at !== undefined && isThis(join(root, model.path ?? '', at)),
    );
    if (found && (ros ?? model.ros) === model.ros) return { found, places, catalog, findings };
  }
  if (hasErrors(findings)) return { found: undefined, catalog, findings };
  throw new CatalogError(
    'not-a-system',
    `${file} is not a launch file`,
    findings[0]?.message ?? 'one has generate_launch_description(), a <launch> element, or the key launch',
  );
}
