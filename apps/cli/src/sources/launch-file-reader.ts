import type { Catalog, RosVersion, SourceTree } from '@roscatalog/models';
import { folderTree, readTextFile } from '@roscatalog/registry';
import { checkModel, readLaunchFile, type LaunchReading, type Reading } from '@roscatalog/workspace';
import { readSource } from './read-source.ts';

/** Reads launch files from disk, and the packages around them only once. */
export function launchFileReader(known: Catalog, ros?: RosVersion): (file: string) => Promise<LaunchReading> {
  const folders = new Map<string, Reading>();
  const readTree = (root: string, tree: SourceTree): Promise<Reading> =>
    readSource(
      { name: root, tree, folder: '', root, findings: [] },
      { models: { check: checkModel, catalog: known, ros } },
    );
  const readFolder = async (root: string): Promise<Reading> => {
    const reading = folders.get(root) ?? (await readTree(root, folderTree(root).tree));
    folders.set(root, reading);
    return reading;
  };
  return async (file) => readLaunchFile(file, readTextFile(file), { known, ros, readFolder, readTree });
}
