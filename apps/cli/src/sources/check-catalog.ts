import { resolve } from 'node:path';
import { catalogOf, count, stack, type Catalog, type Finding } from '@roscatalog/models';
import {
  checkOverlay,
  isInside,
  listOverlays,
  overlaidPackages,
  overlayFile,
  type OpenCatalog,
} from '@roscatalog/registry';
import { validateEntry } from '@roscatalog/validator';

/** Works from what is sound in each entry, so that one damaged file does not hide the faults of the rest. */
export function checkCatalog({ own, stores }: OpenCatalog): { findings: Finding[]; checked: string } {
  const inspected = own.ids().map((id) => ({ id, ...own.inspect(id) }));
  const sound = catalogOf(inspected.flatMap(({ entry }) => entry ?? []));
  const catalog: Catalog = stack(sound, ...stores.filter((store) => store !== own));
  const damaged = new Set(
    inspected.flatMap(({ id, findings }) => (findings.length > 0 ? overlayFile(own, id) : [])),
  );
  const overlays = overlaidPackages(own, sound);
  return {
    findings: [
      ...inspected.flatMap(({ entry, places, findings }) => [
        ...findings,
        ...(entry ? validateEntry(entry, catalog, places) : []),
      ]),
      ...overlays.findings,
      ...overlays.ids.flatMap((id) =>
        damaged.has(overlayFile(own, id)) ? [] : checkOverlay(own, id, catalog),
      ),
    ],
    checked: `${count(inspected.length, 'entry', 'entries')} in ${own.folder}`,
  };
}

/** Checks the overlays in a file or folder against the entries of the catalog that holds them. */
export function checkOverlaysAt(path: string, { own, all }: OpenCatalog): Finding[] {
  const isAsked = (file: string): boolean => isInside(resolve(file), resolve(path));
  const { ids, findings } = listOverlays(own.folder);
  return [
    ...findings.filter(({ at }) => isAsked(at?.file ?? '')),
    ...ids.filter((id) => isAsked(overlayFile(own, id))).flatMap((id) => checkOverlay(own, id, all)),
  ];
}
