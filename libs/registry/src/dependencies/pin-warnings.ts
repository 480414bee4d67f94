import {
  compareVersions,
  distrosOf,
  groupBy,
  isInRange,
  isRange,
  own,
  showEntry,
  showList,
  type Catalog,
  type Entry,
  type Finding,
  type Lock,
} from '@roscatalog/models';
import { overlayPath } from '../overlays/overlay-files.ts';
import type { Store } from '../store/store.ts';
import { byRepository, repositoryOf, urlOf, type Commits } from './commits.ts';
import { showChain, type Need } from './needs.ts';

// What a person should know of a choice of versions, though it stands.

function warning(rule: string, message: string, hint: string, details?: string[]): Finding {
  return { rule, severity: 'warning', message, details, hint };
}

export function onlyInOtherDistros(
  unmet: readonly Need[],
  { ros, distro = '' }: Lock,
  catalog: Catalog,
): Finding[] {
  return [...groupBy(unmet, ({ name }) => name)].flatMap(([name, [need]]) => {
    const homes = [...new Set(catalog.versions(name, ros).flatMap((entry) => distrosOf(entry, catalog)))];
    const message = `${name} is not pinned: the catalog has it for ${showList(homes)}, but not for ${distro}`;
    const hint = `add its branch for that distro, with --distro ${distro}`;
    return homes.length > 0 ? warning('other-distro', message, hint, [showChain(need)]) : [];
  });
}

export function keptApart(entries: readonly Entry[], commits: Commits): Finding[] {
  return byRepository(entries)
    .filter((siblings) => !commits.areTogether(siblings))
    .map((siblings) =>
      warning(
        'one-checkout',
        `no known commit of ${urlOf(siblings[0]) ?? ''} has all of ${showList(siblings.map(showEntry))}`,
        'a workspace has one checkout of a repository, so ask for versions that were released together',
      ),
    );
}

export function movedElsewhere(entries: readonly Entry[], earlier: Lock | undefined): Finding[] {
  return entries.flatMap((entry) => {
    const pin = own(earlier?.packages, entry.name);
    if (!pin || earlier?.ros !== entry.ros || repositoryOf(pin) === repositoryOf(entry)) return [];
    const [from, to] = [pin, entry].map((each) => urlOf(each) ?? 'no repository');
    return warning(
      'other-source',
      `${showEntry(entry)} comes from ${to ?? ''}, and ${pin.version} came from ${from ?? ''}`,
      'make sure that you trust it',
    );
  });
}

export function lackingOverlays(entries: readonly Entry[], store: Store): Finding[] {
  return entries
    .filter((entry) => !store.isSourceOf(entry) && store.files.read(overlayPath(entry)) !== undefined)
    .map((entry) =>
      warning(
        'overlay',
        `${showEntry(entry)} does not have your overlay`,
        `run \`catalog overlay\`, and then \`catalog update ${entry.name}\``,
      ),
    );
}

export function goneUpstream(entries: readonly Entry[], commits: Commits): Finding[] {
  return entries
    .filter((entry) => commits.isGone(entry))
    .map((entry) =>
      warning(
        'package-gone',
        `${urlOf(entry) ?? ''} no longer has ${entry.name}: it is removed or renamed`,
        'the pinned version still works, and keeps the rest of its repository from moving on',
      ),
    );
}

/** The packages of which a newer version, from the same repository and for the same distro, cannot be had. */
export function heldBack(
  entries: readonly Entry[],
  catalog: Catalog,
  commits: Commits,
  distro: string | undefined,
): Finding[] {
  return entries.flatMap((entry) => {
    const isAlike = (other: Entry): boolean =>
      repositoryOf(other) === repositoryOf(entry) &&
      (distrosOf(entry, catalog).length === 0
        ? distrosOf(other, catalog).length === 0
        : distrosOf(other, catalog).includes(distro ?? ''));
    const newer = catalog
      .versions(entry.name, entry.ros)
      .find(
        (other) =>
          compareVersions(other.version, entry.version) > 0 && isAlike(other) && !commits.isWithdrawn(other),
      );
    if (!newer) return [];
    const reasons = entries.flatMap((user) => {
      const range = own(user.dependencies, entry.name) ?? '*';
      if (isRange(range) && !isInRange(newer.version, range)) return `${showEntry(user)} needs ${range}`;
      const isSibling = user !== entry && repositoryOf(user) === repositoryOf(entry);
      return isSibling && !commits.areTogether([user, newer])
        ? `${showEntry(user)} is not in its commit`
        : [];
    });
    const hint = `\`catalog diff ${showEntry(entry)} ${showEntry(newer)}\` lists what it changes`;
    return warning(
      'held-back',
      `${showEntry(newer)} is held back${reasons.length > 0 ? `: ${showList(reasons, 3)}` : ''}`,
      hint,
    );
  });
}
