import {
  FORMAT,
  NO_VERSION,
  Places,
  type Entry,
  type Finding,
  type RosVersion,
  type SourceTree,
} from '@roscatalog/models';
import type { Draft } from '../draft.ts';
import { Files } from '../files.ts';
import { readTypes } from './read-types.ts';

/** Reads .msg, .srv and .action files that have no package.xml yet, as the types of one nameless package. */
export async function extractLooseTypes(
  tree: SourceTree,
  ros: RosVersion,
  nameOf: (path: string) => string,
): Promise<{ drafts: Draft[]; findings: Finding[] }> {
  const files = new Files(tree, nameOf);
  const model: Entry = { format: FORMAT, name: 'this_package', version: NO_VERSION, ros };
  const drafts = await readTypes(files, [
    { model, places: new Places(), folder: '', paths: [...tree.paths], findings: [] },
  ]);
  return { drafts, findings: files.findings };
}
