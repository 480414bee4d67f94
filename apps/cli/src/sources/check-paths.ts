import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { extract, extractLooseTypes, typeKindOf, type Extraction } from '@roscatalog/extract';
import { catalogOf, stack, type Catalog, type Finding, type RosVersion } from '@roscatalog/models';
import {
  SETTINGS_FILE,
  catalogOfOverlay,
  folderTree,
  inspectSettings,
  isFolder,
  packageAround,
  readTextFile,
} from '@roscatalog/registry';
import { validateEntry } from '@roscatalog/validator';
import { openToRead } from '../open.ts';
import { checkOverlaysAt } from './check-overlays-at.ts';
import { checkModel, readFiles } from './read-files.ts';
import { readSource } from './read-source.ts';

type Reading = Pick<Extraction, 'drafts' | 'findings'>;

/** Checks model files, overlays, folders, and single files of a package, against one another and the catalog. */
export async function checkPaths(
  given: readonly string[],
  catalog: Catalog,
  ros?: RosVersion,
): Promise<Finding[]> {
  const homes = given.map((path) => (existsSync(path) ? catalogOfOverlay(path) : undefined));
  const paths = given.filter((_, index) => homes[index] === undefined);
  const isSettings = (path: string): boolean => basename(path) === SETTINGS_FILE;
  const isPartOfPackage = (path: string): boolean =>
    !isFolder(path) && (typeKindOf(path) !== undefined || basename(path) === 'package.xml');
  const readings: Reading[] = [
    readFiles(
      paths.filter((path) => !isFolder(path) && !isSettings(path) && !isPartOfPackage(path)),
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
    ...check(readings, catalog),
  ];
  for (const file of paths.filter(isPartOfPackage)) {
    findings.push(
      ...check([await readAround(file, ros)], catalog).filter(
        ({ at }) => at && resolve(at.file) === resolve(file),
      ),
    );
  }
  return findings;
}

function check(readings: readonly Reading[], catalog: Catalog): Finding[] {
  const drafts = readings.flatMap((reading) => reading.drafts);
  const together = stack(catalogOf(drafts.map(({ model }) => model)), catalog);
  return [
    ...readings.flatMap(({ findings }) => findings),
    ...drafts.flatMap(({ model, places }) => validateEntry(model, together, places)),
  ];
}

/** A .msg file means what it does only in its package, so the rest of that is read too. */
async function readAround(file: string, ros: RosVersion = 2): Promise<Reading> {
  readTextFile(file);
  const home = packageAround(file);
  const root = relative('.', home ?? dirname(file)) || '.';
  const nameOf = (path: string): string => join(root, path);
  return home
    ? extract(folderTree(root).tree, { nameOf })
    : extractLooseTypes(folderTree(root, { depth: 1 }).tree, ros, nameOf);
}
