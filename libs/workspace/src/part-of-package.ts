import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { extract, extractLooseTypes, typeKindOf } from '@roscatalog/extract';
import type { Catalog, Finding, RosVersion } from '@roscatalog/models';
import { folderTree, packageAround } from '@roscatalog/registry';
import { checkReadings } from './check-readings.ts';
import { withTexts } from './with-texts.ts';

export function isPartOfPackage(file: string): boolean {
  return typeKindOf(file) !== undefined || basename(file) === 'package.xml';
}

/** A .msg file means what it does only in its package, so the rest of that is read too. */
export async function checkPartOfPackage(
  file: string,
  unsaved: string | undefined,
  catalog: Catalog,
  ros: RosVersion = 2,
): Promise<Finding[]> {
  const home = packageAround(file);
  const root = relative('.', home ?? dirname(file)) || '.';
  const nameOf = (path: string): string => join(root, path);
  const tree = withTexts(
    folderTree(root, { depth: home ? Infinity : 1 }).tree,
    new Map(unsaved === undefined ? [] : [[relative(root, file).replaceAll(sep, '/'), unsaved]]),
  );
  const reading = await (home ? extract(tree, { nameOf }) : extractLooseTypes(tree, ros, nameOf));
  return checkReadings([reading], catalog).filter(({ at }) => at && resolve(at.file) === resolve(file));
}
