import { existsSync } from 'node:fs';
import { hasErrors, showEntry, startOf, type Catalog, type Finding } from '@roscatalog/models';
import type { PackageId, Store } from '../store/store.ts';
import { listOverlays, overlayPath } from './overlay-files.ts';
import { overlayFile, planOverlay } from './plan-overlay.ts';

/** The packages that have an overlay, or whose newest entry had one. */
export function overlaidPackages(store: Store): { ids: PackageId[]; findings: Finding[] } {
  const { ids, findings } = listOverlays(store.folder);
  const formerly = ([1, 2] as const).flatMap((ros) =>
    store.names(ros).flatMap((name) => (store.versions(name, ros)[0]?.overlaid ? [{ name, ros }] : [])),
  );
  return { ids: [...new Map([...ids, ...formerly].map((id) => [overlayPath(id), id])).values()], findings };
}

/** The faults of a package's overlay, or else whether its entries are behind it. */
export function checkOverlay(store: Store, id: PackageId, catalog: Catalog): Finding[] {
  const { additions, findings } = planOverlay(store, id, catalog);
  const behind = additions.find(({ outcome }) => outcome !== 'unchanged');
  if (!behind || hasErrors(findings)) return findings;
  const file = overlayFile(store, id);
  const entry = showEntry(store.versions(id.name, id.ros)[0] ?? behind.entry);
  return [
    ...findings,
    {
      rule: 'overlay',
      severity: 'warning',
      ...(existsSync(file)
        ? { message: `the entries of ${id.name} do not have this overlay as it is now`, at: startOf(file) }
        : { message: `${entry} still has the changes of ${file}, which is gone` }),
      hint: 'run `catalog overlay`',
    },
  ];
}
