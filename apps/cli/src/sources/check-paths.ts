import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import type { Catalog, Finding, RosVersion } from '@roscatalog/models';
import {
  SETTINGS_FILE,
  catalogOfOverlay,
  folderTree,
  inspectSettings,
  isFolder,
  readTextFile,
} from '@roscatalog/registry';
import {
  checkModel,
  checkPartOfPackage,
  checkReadings,
  isPartOfPackage,
  type Reading,
} from '@roscatalog/workspace';
import { openToRead } from '../open.ts';
import { checkOverlaysAt } from './check-overlays-at.ts';
import { readSource } from './read-source.ts';
import { readModelFiles } from './read-model-files.ts';

/** Checks model files, overlays, folders, and single files of a package, against one another and the catalog. */
export async function checkPaths(
  given: readonly string[],
  catalog: Catalog,
  ros?: RosVersion,
): Promise<Finding[]> {
  const homes = given.map((path) => (existsSync(path) ? catalogOfOverlay(path) : undefined));
  const paths = given.filter((_, index) => homes[index] === undefined);
  const isSettings = (path: string): boolean => basename(path) === SETTINGS_FILE;
  const isPart = (path: string): boolean => !isFolder(path) && isPartOfPackage(path);
  const readings: Reading[] = [
    await readModelFiles(
      paths.filter((path) => !isFolder(path) && !isSettings(path) && !isPart(path)),
      catalog,
      ros,
    ),
  ];
  for (const folder of paths.filter(isFolder)) {
    const source = { name: folder, tree: folderTree(folder).tree, folder: '', root: folder, findings: [] };
    readings.push(await readSource(source, { models: { check: checkModel, catalog, ros } }));
  }

  const findings = [
    ...homes.flatMap((home, index) =>
      home === undefined ? [] : checkOverlaysAt(given[index] ?? home, openToRead({ catalog: home })),
    ),
    ...paths.filter(isSettings).flatMap((file) => inspectSettings(readTextFile(file), file).findings),
    ...checkReadings(readings, catalog),
  ];
  for (const file of paths.filter(isPart)) {
    // Refuses a file that cannot be read, before its package is looked for.
    readTextFile(file);
    findings.push(...(await checkPartOfPackage(file, undefined, catalog, ros)));
  }
  return findings;
}
