import type { ListedSource } from '@roscatalog/models';
import { diffPackages, type PackageDiff, type Side } from '@roscatalog/validator';
import { workspaceView } from '../store/layered.ts';
import type { OpenCatalog } from '../store/open-catalog.ts';
import { entryPath, type EntryId } from '../store/store.ts';
import { plainSource } from './listed-sources.ts';
import type { Step } from './store-readings.ts';

/** How the packages of a source have changed in one step. Those with no news are left out. */
export function diffStep(
  { own, unpinned }: OpenCatalog,
  source: ListedSource,
  { before, after }: Pick<Step, 'before' | 'after'>,
): PackageDiff[] {
  if (String(before.map(entryPath).sort()) === String(after.map(entryPath).sort())) return [];
  const sidesOf = (ids: readonly EntryId[]): Side[] => {
    const entries = ids.filter((id) => own.has(id)).map((id) => own.read(id));
    const catalog = workspaceView(unpinned, entries, plainSource(source).distro);
    return entries.map((entry) => ({ entry, catalog }));
  };
  return diffPackages(sidesOf(before), sidesOf(after)).filter(
    (diff) => diff.changes.length > 0 || diff.before !== diff.after,
  );
}
