import type { Catalog, Standing } from './catalog.ts';
import { distrosOf, originOf } from './distros.ts';
import { isInRange } from './ranges.ts';
import { own } from './records.ts';
import type { Entry } from './schemas/types.ts';
import { NO_VERSION, splitVersion } from './version.ts';

/** The versions of a package in the order in which `user` prefers them. A pinned one hides its rivals. */
export function rankFor(user: Entry, versions: readonly Entry[], catalog: Catalog): Entry[] {
  if (versions.length < 2) return [...versions];
  const standings = new Map(versions.map((entry) => [entry, catalog.standingOf?.(entry)]));
  const isUserPinned = catalog.standingOf?.(user)?.isPinned ?? false;
  const standingOf = (entry: Entry): Standing | undefined => standings.get(entry);
  const isPinned = (entry: Entry): boolean => standingOf(entry)?.isPinned ?? false;
  const ofUser = distrosOf(user, catalog);
  const distros =
    catalog.distro && (ofUser.length === 0 || ofUser.includes(catalog.distro)) ? [catalog.distro] : ofUser;
  const meets = (others: readonly string[]): boolean => others.some((each) => distros.includes(each));

  const preferences: ((entry: Entry) => boolean | number)[] = [
    // What is being read is newer than anything that is stored.
    (entry) => standingOf(entry) === undefined,
    (entry) => isPinned(entry) && isUserPinned,
    (entry) => user.commit !== undefined && entry.commit === user.commit,
    (entry) => isReleasedWith(entry, user),
    (entry) =>
      distrosOf(entry, catalog).length === 0 || distros.length === 0 || meets(distrosOf(entry, catalog)),
    isPinned,
    ({ name, version }) => isInRange(version, own(user.dependencies, name) ?? '*'),
    (entry) => -(standingOf(entry)?.layer ?? 0),
    (entry) => meets(standingOf(entry)?.currentIn ?? []),
    (entry) => originOf(user)?.ref !== undefined && originOf(entry)?.ref === originOf(user)?.ref,
  ];
  const ranked = versions.toSorted((a, b) => {
    for (const prefers of preferences) {
      const order = Number(prefers(b)) - Number(prefers(a));
      if (order !== 0) return order;
    }
    return 0;
  });
  const first = ranked.find((entry) => standingOf(entry));
  if (!first || !isPinned(first)) return ranked;
  const isAddition = ({ version }: Entry): boolean =>
    splitVersion(version).upstream === NO_VERSION && splitVersion(first.version).upstream !== NO_VERSION;
  return ranked.filter((entry) => entry === first || !standingOf(entry) || isAddition(entry));
}

/** ROS's release tools give all the packages of a repository one version. */
function isReleasedWith(entry: Entry, user: Entry): boolean {
  return (
    originOf(user) !== undefined &&
    originOf(entry)?.url === originOf(user)?.url &&
    splitVersion(entry.version).upstream === splitVersion(user.version).upstream
  );
}
