import { readScripts } from '@roscatalog/extract';
import { isCatalogError, startOf, type Finding } from '@roscatalog/models';
import { TOO_LARGE } from '@roscatalog/registry';
import { validateLaunchFile } from '@roscatalog/validator';
import { checkPartOfPackage, checkReadings, joinReadings, withQuotes } from '@roscatalog/workspace';
import type { OpenFile } from '../files/open-file.ts';
import type { Workspace } from '../files/workspace.ts';
import { giveWay } from '../give-way.ts';

/** The findings of `catalog validate` for a file. A model's are those of all the models that are read with it. */
export async function check(file: OpenFile, workspace: Workspace): Promise<Finding[]> {
  try {
    const findings = withQuotes(await findingsOf(file, workspace), (path) => workspace.fileAt(path)?.text);
    return findings.map((finding) => ({ ...finding, at: finding.at ?? startOf(file.path) }));
  } catch (error) {
    if (!isCatalogError(error)) throw error;
    // A file that only looked like a launch file.
    if (error.code === 'not-a-system') return [];
    const { code: rule, message, hint } = error;
    return [{ rule, severity: 'error', message, hint, at: startOf(file.path) }];
  }
}

async function findingsOf(file: OpenFile, workspace: Workspace): Promise<Finding[]> {
  if (file.kind === 'model') {
    const { models, catalog } = await workspace.backgroundOf(file);
    const reading = joinReadings(
      models.map((each) => each.reading),
      catalog,
    );
    reading.drafts = await readScripts(reading.drafts, workspace.installation.grammars);
    // A request for completion comes on the heels of a change, and the user is waiting for that.
    await giveWay();
    return [...models.flatMap(sizeFault), ...checkReadings([reading], catalog)];
  }
  if (file.isTooLarge) return sizeFault(file);
  if (file.kind === 'part of a package')
    return checkPartOfPackage(file.path, file.text, workspace.catalogOf(file));
  const { found, catalog, placesOf, findings } = await workspace.readLaunchFile(file);
  return found ? [...findings, ...validateLaunchFile(found, catalog, placesOf, new Map())] : findings;
}

function sizeFault({ isTooLarge, path }: OpenFile): Finding[] {
  const [message, hint] = [`the file is not checked: ${TOO_LARGE}`, 'split it over several files'];
  return isTooLarge ? [{ rule: 'unreadable', severity: 'error', message, hint, at: startOf(path) }] : [];
}
