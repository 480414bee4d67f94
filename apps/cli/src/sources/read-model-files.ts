import { readScripts } from '@roscatalog/extract';
import type { Catalog, RosVersion } from '@roscatalog/models';
import { readFiles, type Reading } from '@roscatalog/workspace';
import { GRAMMARS } from '../installation.ts';

/** Reads model files together, with the code that they hold. */
export async function readModelFiles(
  files: readonly string[],
  catalog: Catalog,
  ros?: RosVersion,
): Promise<Reading> {
  const { drafts, findings } = readFiles(files, catalog, ros);
  return { drafts: await readScripts(drafts, GRAMMARS), findings };
}
