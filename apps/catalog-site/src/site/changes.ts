import { compareVersions, isFromSource, splitVersion, type Entry } from '@roscatalog/models';
import { diffEntries, type EntryDiff } from '@roscatalog/validator';
import type { Site } from './load-site.ts';
import { packagePath } from './paths.ts';

export interface Step extends EntryDiff {
  previous: Entry;
}

/**
 * The version before this one. A model of a part of a package is no version of the whole, and an overlay's
 * revision takes the place of the one that it was made from.
 */
export function previousOf(entry: Entry, { packages }: Site): Entry | undefined {
  const isOriginal = ({ version, commit }: Entry): boolean =>
    entry.overlaid !== undefined &&
    commit === entry.commit &&
    splitVersion(version).upstream === splitVersion(entry.version).upstream;
  return packages
    .get(packagePath(entry))
    ?.filter(
      (each) =>
        !isOriginal(each) &&
        isFromSource(each) === isFromSource(entry) &&
        compareVersions(each.version, entry.version) < 0,
    )
    .sort((a, b) => compareVersions(b.version, a.version))[0];
}

const steps = new WeakMap<Entry, Step>();

export function stepTo(entry: Entry, site: Site): Step | undefined {
  const previous = previousOf(entry, site);
  if (!previous) return undefined;
  const { catalog } = site;
  const step = steps.get(entry) ?? {
    previous,
    ...diffEntries({ entry: previous, catalog }, { entry, catalog }),
  };
  steps.set(entry, step);
  return step;
}
