import { hasErrors, type Finding } from '@roscatalog/models';
import {
  editCatalog,
  followRevision,
  planOverlay,
  type Addition,
  type OpenCatalog,
  type PackageId,
} from '@roscatalog/registry';

/** Writes the revisions that these packages' overlays call for. An overlay with errors is not applied. */
export function applyOverlays(
  catalog: OpenCatalog,
  ids: readonly PackageId[],
): { additions: Addition[]; findings: Finding[] } {
  return editCatalog(catalog, ({ own, all }) => {
    const plans = ids.map((id) => planOverlay(own, id, all));
    const additions = plans.flatMap((plan) => (hasErrors(plan.findings) ? [] : plan.additions));
    for (const { entry } of additions.filter(({ outcome }) => outcome !== 'unchanged')) {
      own.write(entry);
      followRevision(own, entry);
    }
    return { additions, findings: plans.flatMap((plan) => plan.findings) };
  });
}
