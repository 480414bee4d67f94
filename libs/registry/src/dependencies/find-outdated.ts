import {
  DISTRO_NAME,
  catalogOf,
  groupBy,
  mapValues,
  own,
  showLocation,
  showSubject,
  stack,
  type Catalog,
  type Entry,
  type Finding,
  type FoundSystem,
  type Lock,
  type Places,
} from '@roscatalog/models';
import {
  bumpFor,
  diffEntries,
  effectsOnSystem,
  isRereading,
  type Bump,
  type Effect,
  type Unread,
} from '@roscatalog/validator';
import { workspaceView } from '../store/layered.ts';
import type { OpenCatalog } from '../store/open-catalog.ts';
import { Commits, repositoryOf } from './commits.ts';
import { heldBack } from './pin-warnings.ts';
import { relock } from './relock.ts';

/** The systems that an update must not break, and the unstored entries that they are made of. */
export interface OwnSystems {
  systems: { found: FoundSystem; places: () => Places | undefined }[];
  entries: Entry[];
}

export interface Update {
  name: string;
  current: string;
  /** What `update` would pin. */
  wanted: string;
  /** What `update --latest` would. */
  latest: string;
  /** The kind of step from the current version to the latest, by what has changed. */
  change: Bump;
  /** What may have changed as well, and could not be compared. */
  unread: Unread[];
  effects: (Effect & { version: string; system: string })[];
}

/** The requests with their ranges lifted. A distro stays. */
export function withoutRanges(
  requested: Readonly<Record<string, string>> = {},
  names = Object.keys(requested),
): Record<string, string> {
  return mapValues(requested, (wanted, name) =>
    DISTRO_NAME.test(wanted) || !names.includes(name) ? wanted : '*',
  );
}

/** The pinned packages that have newer versions, and what each of those would do to the user's systems. */
export function findOutdated(
  catalog: OpenCatalog,
  lock: Lock,
  mine: OwnSystems,
): { updates: Update[]; findings: Finding[] } {
  const pinned = Object.keys(lock.packages ?? {}).flatMap((name) =>
    catalog.all.versions(name, lock.ros).slice(0, 1),
  );
  const requested = catalog.own.settings.dependencies;
  const wanted = relock(catalog, { earlier: lock, updated: 'all' });
  const latest = relock(catalog, { earlier: lock, updated: 'all', requested: withoutRanges(requested) });
  const viewWith = (entries: readonly Entry[]): Catalog =>
    stack(catalogOf(mine.entries), workspaceView(catalog.unpinned, [...pinned, ...entries], lock.distro));
  const today = viewWith([]);

  const effectsOf = (entries: readonly Entry[]): Omit<Update['effects'][number], 'version'>[] =>
    mine.systems.flatMap(({ found, places }) => {
      const view = viewWith(entries);
      // What a better reading of the pinned commit shows was there before.
      const before = viewWith(
        entries.filter((entry) => pinned.some((old) => old.name === entry.name && isRereading(old, entry))),
      );
      if (effectsOnSystem(found, before, view).length === 0) return [];
      return effectsOnSystem(found, before, view, places()).map((effect) => ({
        ...effect,
        system: showSubject({ kind: 'system', ...found }),
      }));
    });
  const keyOf = ({ system, connection, rule, at }: Omit<Update['effects'][number], 'version'>): string =>
    JSON.stringify([system, connection ?? [rule, at && showLocation(at)]]);

  const effects = new Map<string, Update['effects']>();
  const tried = new Set<string>();
  for (const { entries } of [wanted, latest]) {
    const moved = entries.filter(
      ({ name, version }) => version !== (own(lock.packages, name)?.version ?? version),
    );
    // The packages of a repository move together. What that does is put down to the one that would do it alone.
    for (const group of groupBy(moved, (entry) => repositoryOf(entry) ?? entry.name).values()) {
      const key = String(group.map(({ name, version }) => [name, version]));
      const ofGroup = tried.has(key) ? [] : effectsOf(group);
      tried.add(key);
      const alone = group.map((entry) => (ofGroup.length > 0 ? effectsOf([entry]).map(keyOf) : []));
      for (const effect of ofGroup) {
        const { name, version } = group.find((_, index) => alone[index]?.includes(keyOf(effect))) ?? group[0];
        effects.set(name, [...(effects.get(name) ?? []), { ...effect, version }]);
      }
    }
  }

  const newest = viewWith(latest.entries);
  const updates = pinned.flatMap((entry): Update[] => {
    const { name, version: current } = entry;
    const next = wanted.entries.find((each) => each.name === name) ?? entry;
    const last = latest.entries.find((each) => each.name === name) ?? next;
    if (next.version === current && last.version === current) return [];
    const { changes, unread } = diffEntries({ entry, catalog: today }, { entry: last, catalog: newest });
    return [
      {
        name,
        current,
        wanted: next.version,
        latest: last.version,
        change: bumpFor(changes),
        unread,
        effects: effects.get(name) ?? [],
      },
    ];
  });
  const findings = [
    ...wanted.findings.filter(({ rule }) => rule !== 'other-distro'),
    ...heldBack(latest.entries, catalog.unpinned, new Commits(catalog.stores), lock.distro),
  ];
  return { updates, findings };
}
