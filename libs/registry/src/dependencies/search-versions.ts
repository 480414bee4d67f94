import { CatalogError, LIMITS, isInRange, isRange, showEntry, type Entry } from '@roscatalog/models';
import { conflictAmong, showChain, type Conflict, type Need } from './needs.ts';

/** What there is to choose from, within one distro. */
export interface Offer {
  /** The preferred one first. A dependency with none is a library, or a package that the catalog lacks. */
  versions: (name: string) => readonly Entry[];
  /** The chosen entries that cannot be in one workspace with this one, though no range says so. */
  rivalsOf: (entry: Entry, chosen: ReadonlyMap<string, Entry>) => Entry[];
  /** Such as " in humble", for a message. */
  where: string;
}

export interface Choice {
  chosen: Map<string, Entry>;
  /** The needs for which nothing is on offer. */
  unmet: Need[];
}

/** One package for which a version is being chosen. */
interface Decision {
  need: Need;
  untried: Entry[];
  /** How many needs there were before a version added its own, and which of them this is. */
  needCount: number;
  position: number;
  /** The packages whose versions have ruled out some of its own. */
  culprits: Set<string>;
}

/**
 * Finds one version of each package that the requests lead to. At a dead end it goes straight back to the latest
 * choice that had a part in it, since trying the others in between would take exponential time.
 */
export function searchVersions(requests: readonly Need[], offer: Offer): Choice | Conflict {
  const needs = [...requests];
  const chosen = new Map<string, Entry>();
  const decisions: Decision[] = [];
  let conflict: Conflict | undefined;
  let obstacle: Conflict = { message: 'no versions fit together', chains: [] };
  let steps = 0;

  const needsFor = (name: string): Need[] => needs.filter((need) => need.name === name);
  const isOpen = ({ name }: Need): boolean => !chosen.has(name) && offer.versions(name).length > 0;

  function decide(need: Need, position: number): Decision {
    const [all, versions] = [needsFor(need.name), offer.versions(need.name)];
    conflict ??= conflictAmong(all, versions, offer.where);
    const untried = versions.filter(({ version }) => all.every(({ range }) => isInRange(version, range)));
    const culprits = all.flatMap((each) =>
      each === need || each.range !== '*' ? (each.by?.entry.name ?? []) : [],
    );
    return { need, untried, needCount: needs.length, position, culprits: new Set(culprits) };
  }

  function tryNext({ need, untried, culprits }: Decision): boolean {
    for (let entry = untried.shift(); entry; entry = untried.shift()) {
      if (++steps > LIMITS.resolutionSteps) throw tooHard();
      const own = needsOf(entry, need);
      const clash = own.find(
        ({ name, range }) => chosen.has(name) && !isInRange(chosen.get(name)?.version ?? '', range),
      );
      const rivals = offer.rivalsOf(entry, chosen);
      for (const { name } of clash ? [clash] : rivals) culprits.add(name);
      if (clash) {
        const others = needsFor(clash.name);
        conflict ??= conflictAmong([...others, clash], offer.versions(clash.name), offer.where);
        obstacle = {
          message: `${showEntry(entry)} needs a version of ${clash.name} that does not fit the rest`,
          chains: [...others.slice(0, 1), clash].map(showChain),
        };
      } else if (rivals.length === 0) {
        chosen.set(entry.name, entry);
        needs.push(...own);
        return true;
      }
    }
    return false;
  }

  for (let position = 0; position < needs.length; position++) {
    const need = needs[position];
    if (!need || !isOpen(need)) continue;
    let decision = decide(need, position);
    while (!tryNext(decision)) {
      const { culprits } = decision;
      const back = decisions.findLastIndex((each) => culprits.has(each.need.name));
      const undone = back < 0 ? [] : decisions.splice(back);
      if (!undone[0]) return conflict ?? obstacle;
      for (const each of undone) chosen.delete(each.need.name);
      [decision] = undone;
      for (const name of culprits) decision.culprits.add(name);
      needs.length = decision.needCount;
    }
    decisions.push(decision);
    ({ position } = decision);
  }
  return { chosen, unmet: needs.filter(({ name }) => !chosen.has(name)) };
}

function needsOf(entry: Entry, need: Need): Need[] {
  return Object.entries(entry.dependencies ?? {})
    .filter(([name]) => name !== entry.name)
    .map(([name, range]) => ({
      name,
      range: range !== '*' && isRange(range) ? range : '*',
      by: { entry, need },
    }));
}

function tooHard(): CatalogError {
  return new CatalogError(
    'limit',
    `found no versions that fit together in ${LIMITS.resolutionSteps} tries`,
    'narrow the ranges in catalog.yaml, or name a distro',
  );
}
