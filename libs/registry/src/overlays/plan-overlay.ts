import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  CatalogError,
  Places,
  applyOverlay,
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
  const inherited = catalog.versions(id.name, id.ros).slice(0, 1);
  const upstreams =
    stored.length > 0 ? stored.map(upstreamOf) : inherited.map(({ overlaid, ...entry }) => entry);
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
      .filter(([{ model }]) => stored.length > 0 || model.overlaid)
      .map(([{ model }]) => planAddition(store, model)),
    findings: [
      ...newest.findings.map((each): Finding =>
        neverFitted(each) ? each : { ...each, severity: 'warning' },
      ),
      ...validateEntry(newest.model, catalog, newest.places).filter(({ at }) => at?.file === file),
    ],
  };
}

function suggestPackage({ name, ros }: PackageId, catalog: Catalog): string | undefined {
  const other = ros === 1 ? 2 : 1;
  return catalog.names(other).includes(name)
    ? `move it to ${overlayPath({ name, ros: other })}`
    : didYouMean(name, catalog.names(ros));
}
