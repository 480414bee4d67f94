import { resolve } from 'node:path';
import type { Finding } from '@roscatalog/models';
import { checkOverlay, isInside, listOverlays, overlayFile, type OpenCatalog } from '@roscatalog/registry';

/** Checks the overlays in a file or folder against the entries of the catalog that holds them. */
export function checkOverlaysAt(path: string, { own, unpinned }: OpenCatalog): Finding[] {
  const isAsked = (file: string): boolean => isInside(resolve(file), resolve(path));
  const { ids, findings } = listOverlays(own.folder);
  return [
    ...findings.filter(({ at }) => isAsked(at?.file ?? '')),
    ...ids.filter((id) => isAsked(overlayFile(own, id))).flatMap((id) => checkOverlay(own, id, unpinned)),
  ];
}
