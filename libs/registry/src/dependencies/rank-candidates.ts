import {
  DISTRO_NAME,
  NO_VERSION,
  compareVersions,
  distrosOf,
  groupBy,
  own,
  splitVersion,
  type Catalog,
  type Entry,
  type RosVersion,
} from '@roscatalog/models';
import { originalOf } from '../overlays/plan-overlay.ts';
import { repositoryOf, type Commits } from './commits.ts';

export interface Wishes {
  /** A range or a distro for each package. */
  requested: Readonly<Record<string, string>>;
  ros: RosVersion;
  /** The distro that catalog.yaml names for them all. */
  distro: string | undefined;
  /** Versions, and a distro, that stay if they can. */
  kept: { versions: ReadonlyMap<string, string>; distro: string | undefined };
}

/** The versions of a package that a workspace of the distro, or of any, may have, in the order in which they are tried. */
export function rankCandidates(
  distro: string | undefined,
  wishes: Wishes,
  catalog: Catalog,
  commits: Commits,
): (name: string) => Entry[] {
  const { requested, ros, kept } = wishes;
  const isForced =
    wishes.distro !== undefined || Object.values(requested).some((wanted) => DISTRO_NAME.test(wanted));
  const isKept = ({ name, version }: Entry): boolean => kept.versions.get(name) === version;
  const keptEntries = [...kept.versions.keys()].flatMap(
    (name) => catalog.versions(name, ros).find(isKept) ?? [],
  );
  const keptOf = groupBy(keptEntries, (entry) => repositoryOf(entry) ?? '');

  // An overlaid copy stands where the entry stands that it was made from.
  const placed = (entry: Entry): Entry => originalOf(entry, catalog) ?? entry;
  const homesOf = (entry: Entry): readonly string[] => distrosOf(placed(entry), catalog);
  const isIn = (entry: Entry): boolean => homesOf(entry).includes(distro ?? '');
  const isCurrent = (entry: Entry): boolean =>
    catalog.standingOf?.(placed(entry))?.currentIn.includes(distro ?? '') ?? false;

  const preferences: ((entry: Entry) => boolean | number)[] = [
    isKept,
    ({ version }) => splitVersion(version).upstream !== NO_VERSION,
    (entry) => commits.areTogether([entry, ...(keptOf.get(repositoryOf(entry) ?? ' ') ?? [])]),
    (entry) => -(catalog.standingOf?.(placed(entry))?.layer ?? 0),
    // Unless a distro is named, a request for a package is for its newest version.
    (entry) => isIn(entry) && (isForced || own(requested, entry.name) === undefined),
    // A distro or a branch may have gone back to an older version.
    (entry) => !isIn(entry) || isCurrent(entry) || !catalog.versions(entry.name, ros).some(isCurrent),
    (entry) => !commits.isWithdrawn(placed(entry)),
  ];
  const compare = (a: Entry, b: Entry): number =>
    preferences.map((prefers) => Number(prefers(b)) - Number(prefers(a))).find(Boolean) ??
    compareVersions(b.version, a.version);

  const ranked = new Map<string, Entry[]>();
  return (name) => {
    const wanted = own(requested, name) ?? '*';
    const fits = (entry: Entry): boolean =>
      DISTRO_NAME.test(wanted)
        ? homesOf(entry).includes(wanted)
        : distro === undefined || isIn(entry) || homesOf(entry).length === 0;
    const versions = ranked.get(name) ?? catalog.versions(name, ros).filter(fits).sort(compare);
    ranked.set(name, versions);
    return versions;
  };
}
