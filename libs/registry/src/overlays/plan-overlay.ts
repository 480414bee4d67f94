import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  CatalogError,
  Places,
  applyOverlay,
  compareVersions,
  didYouMean,
  groupBy,
  showEntry,
  showLocation,
  splitVersion,
  withoutOverlay,
  type Catalog,
  type Entry,
  type Finding,
  type Placed,
} from '@roscatalog/models';
import { fitsSchema, validateEntry } from '@roscatalog/validator';
import { asKept, planAddition, type Addition } from '../store/plan-addition.ts';
import type { PackageId, Store } from '../store/store.ts';
import { overlayPath, readOverlay } from './overlay-files.ts';

export function overlayFile({ folder }: Store, id: PackageId): string {
  return join(folder, overlayPath(id));
}

/** A stored entry as its source gave it. */
export function upstreamOf(entry: Entry): Entry {
  const upstream = withoutOverlay(entry);
  if (!entry.overlaid || fitsSchema('entry', upstream)) return upstream;
  throw new CatalogError(
    'damaged-entry',
    `${showEntry(entry)} has a damaged record of what its overlay replaced`,
    'restore the file from Git, or remove the entry and add its source again',
  );
}

/**
 * Lays the catalog's overlay, if it has one, over an entry on its way in. An overlay that cannot be read keeps
 * the entry out, or its corrections would be missing from the newest revision.
 */
export function withOverlay(
  store: Store,
  draft: Placed<Entry>,
): { draft?: Placed<Entry>; findings: Finding[] } {
  const file = overlayFile(store, draft.model);
  if (!existsSync(file)) return { draft, findings: [] };
  const { overlay, findings } = readOverlay(file);
  if (!overlay) {
    const message = `${showEntry(draft.model)} is not added, because its overlay cannot be read`;
    return { findings: [...findings, { rule: 'overlay', severity: 'error', message, hint: `mend ${file}` }] };
  }
  const { model, places, findings: unfit } = applyOverlay(asKept(store, draft.model), overlay);
  places.include(draft.places);
  // Upstream may move on, and that must not stop it from being recorded.
  return {
    draft: { model, places },
    findings: unfit.map((finding) => ({ ...finding, severity: 'warning' })),
  };
}

/**
 * Brings a package's stored entries in line with its overlay, or with its having none: the newest revision of
 * each version gets a successor if need be. A package of an extended catalog is copied. Nothing is written here.
 */
export function planOverlay(
  store: Store,
  id: PackageId,
  catalog: Catalog,
): { additions: Addition[]; findings: Finding[] } {
  const file = overlayFile(store, id);
  const { overlay, findings } = existsSync(file)
    ? readOverlay(file)
    : { overlay: { model: {}, places: new Places() }, findings: [] };
  if (!overlay) return { additions: [], findings };

  const stored = store.versions(id.name, id.ros);
  const inherited = uncopied(store, id, catalog);
  const upstreams = [...inherited.map(({ overlaid, ...entry }) => entry), ...stored.map(upstreamOf)];
  const results = upstreams.map((entry) => applyOverlay(asKept(store, entry), overlay));
  const [newest] = results;
  if (!newest) {
    const message = `the catalog has no ROS ${id.ros} package ${id.name}, so this overlay does nothing`;
    const hint = suggestPackage(id, catalog) ?? 'it will be applied when the package is added';
    return {
      additions: [],
      findings: [{ rule: 'overlay', severity: 'warning', message, hint, at: overlay.places.find([]) }],
    };
  }

  // What never fitted is a slip of the pen. What fitted an earlier entry is only out of date.
  const placeOf = ({ at }: Finding): string => (at ? showLocation(at) : '');
  const neverFitted = (finding: Finding): boolean =>
    results.every((result) => result.findings.some((other) => placeOf(other) === placeOf(finding)));
  const latest = groupBy(results, ({ model }) => splitVersion(model.version).upstream);
  return {
    additions: [...latest.values()]
      .map(([{ model }]) => ({ model, original: inherited.find(({ version }) => version === model.version) }))
      .filter(({ model, original }) => !original || model.overlaid)
      .map(({ model, original }) => planAddition(store, model, { original })),
    findings: [
      ...newest.findings.map((each): Finding =>
        neverFitted(each) ? each : { ...each, severity: 'warning' },
      ),
      ...validateEntry(newest.model, catalog, newest.places).filter(({ at }) => at?.file === file),
    ],
  };
}

/** The entry of an extended catalog from which this one was copied, for the sake of an overlay. */
export function originalOf(entry: Entry, catalog: Catalog): Entry | undefined {
  const layerOf = (each: Entry): number => catalog.standingOf?.(each)?.layer ?? 0;
  if (catalog.standingOf?.(entry)?.distros.length) return undefined;
  return catalog
    .versions(entry.name, entry.ros)
    .find((each) => layerOf(each) > layerOf(entry) && isSameRelease(each, entry));
}

function isSameRelease(a: Entry, b: Entry): boolean {
  return splitVersion(a.version).upstream === splitVersion(b.version).upstream && a.commit === b.commit;
}

/** The preferred and the newest entry of the extended catalogs, if the store has no source of its own for the package. */
function uncopied(store: Store, { name, ros }: PackageId, catalog: Catalog): Entry[] {
  const stored = store.versions(name, ros);
  const inherited = catalog.versions(name, ros).filter((entry) => !store.isSourceOf(entry));
  const [preferred] = inherited;
  if (!preferred || !stored.every((copy) => inherited.some((each) => isSameRelease(each, copy)))) return [];
  const newest = catalog.standingOf?.(preferred)?.isPinned
    ? inherited
        .filter((each) => each === preferred || compareVersions(each.version, preferred.version) > 0)
        .slice(0, 2)
    : [preferred];
  return newest.filter((entry) => !stored.some((copy) => isSameRelease(entry, copy)));
}

function suggestPackage({ name, ros }: PackageId, catalog: Catalog): string | undefined {
  const other = ros === 1 ? 2 : 1;
  return catalog.names(other).includes(name)
    ? `move it to ${overlayPath({ name, ros: other })}`
    : didYouMean(name, catalog.names(ros));
}
