import type { Catalog } from './catalog.ts';
import { parseGitUrl, type GitUrl } from './git-url.ts';
import { compareText } from './records.ts';
import type { Entry, RosVersion } from './schemas/types.ts';

/** Any such name may be a distro's. Those that would read as a version, or as `latest`, may not. */
export const DISTRO_NAME = /^(?!latest$|x$|v\d)[a-z][a-z0-9_-]{0,63}$/;

/** The distros that a branch's name is taken to stand for. */
const DISTROS: Record<RosVersion, string[]> = {
  1: 'hydro indigo jade kinetic lunar melodic noetic'.split(' '),
  2: 'ardent bouncy crystal dashing eloquent foxy galactic humble iron jazzy kilted lyrical rolling'.split(
    ' ',
  ),
};

/** Launch always runs with `ROS_DISTRO` set. Where the distro is not known this one is assumed, and the graph says so. */
export const USUAL_DISTRO = 'jazzy';

export function rosOfDistro(distro: string): RosVersion | undefined {
  return ([1, 2] as const).find((ros) => DISTROS[ros].includes(distro));
}

/** The newest first, and those of a team's own making after ROS's. */
export function compareDistros(a: string, b: string): number {
  const all = [...DISTROS[1], ...DISTROS[2]];
  return all.indexOf(b) - all.indexOf(a) || compareText(a, b);
}

/** Whether a distro is `first` or a later one. Where it is not known, or is a team's own, the newest rules apply. */
export function isSince(first: string, distro: string | undefined): boolean {
  return distro === undefined || !rosOfDistro(distro) || compareDistros(distro, first) <= 0;
}

/** `humble` for such branches as `humble`, `humble-devel` and `ros2/humble`, but not for `fix-humble-build`. */
export function distroOfBranch(branch = ''): string | undefined {
  const words = branch.split(/[-_/]/).filter((word) => !/^(dev|devel|main|release|ros[12]?)$/.test(word));
  const name = words.join('-');
  return rosOfDistro(name) && name;
}

const addresses = new Map<string, GitUrl | undefined>();

/** An entry's repository and branch. Every look-up of a name asks for them, so each is parsed once. */
export function originOf({ fromGitRepo = '' }: Pick<Entry, 'fromGitRepo'>): GitUrl | undefined {
  if (!addresses.has(fromGitRepo)) addresses.set(fromGitRepo, parseGitUrl(fromGitRepo));
  return addresses.get(fromGitRepo);
}

/** The distros that an entry is tagged with, or else that of its branch. With none, it may belong to any. */
export function distrosOf(entry: Entry, catalog: Catalog): readonly string[] {
  const tagged = catalog.standingOf?.(entry)?.distros ?? [];
  const named = tagged.length > 0 ? undefined : distroOfBranch(originOf(entry)?.ref);
  return named === undefined ? tagged : [named];
}
