import { isInRange, showEntry, showList, type Entry } from '@roscatalog/models';

/** A wish for a package. */
export interface Need {
  name: string;
  range: string;
  /** Of a request that names a distro. */
  distro?: string | undefined;
  /** Who has the wish, and why that one is there. Undefined for a request in catalog.yaml. */
  by?: { entry: Entry; need: Need } | undefined;
}

/** Why no set of versions fits. */
export interface Conflict {
  message: string;
  /** How each of the wishes comes about. */
  chains: string[];
}

export function showChain({ name, range, distro, by }: Need): string {
  const steps = [`${name}@${distro ?? range}`];
  for (let user = by; user; user = user.need.by) steps.unshift(showEntry(user.entry));
  return ['catalog.yaml', ...steps].join(' → ');
}

/** The fewest of the needs, all for one package, that none of its versions meets. Undefined if one meets them all. */
export function conflictAmong(
  needs: readonly Need[],
  versions: readonly Entry[],
  where: string,
): Conflict | undefined {
  const isMet = (some: readonly Need[]): boolean =>
    versions.some(({ version }) => some.every(({ range }) => isInRange(version, range)));
  if (isMet(needs)) return undefined;
  const groups = [
    ...needs.map((need) => [need]),
    ...needs.flatMap((a, at) => needs.slice(at + 1).map((b) => [a, b])),
  ];
  const culprits = groups.find((group) => !isMet(group)) ?? needs;
  const ranges = culprits.map(({ range }) => range).join(' and ');
  const known = showList(versions.map(({ version }) => version));
  return {
    message: `no version of ${needs[0]?.name ?? ''}${where} fits ${culprits.length === 2 ? 'both ' : ''}${ranges}: there ${versions.length === 1 ? 'is' : 'are'} ${known}`,
    chains: culprits.map(showChain),
  };
}
