import { FORMAT, NO_VERSION, type Entry, type ListedSource, type Snapshot } from '@roscatalog/models';
import { planAddition, type Addition } from '../store/plan-addition.ts';
import type { StoreEdit } from '../store/store-edit.ts';
import { entryPath, idOfPath, type EntryId, type PackageId } from '../store/store.ts';
import { moveTags } from './distro-tags.ts';
import { listSources, takes } from './listed-sources.ts';
import { lastSnapshot, optionsOf, readRecord, recordPath, writeRecord } from './records.ts';

/** One source as it was read at one commit. */
export interface Reading extends Pick<Snapshot, 'ref' | 'commit'> {
  /** With the filter that it was read with. */
  source: ListedSource;
  url: string | undefined;
  packages: readonly EntryId[];
  /** The files that could not be read. */
  faults: readonly string[];
  /** Whether to record the commit even if it changes nothing, since the one before it may be gone. */
  isRefresh?: boolean | undefined;
}

/** What a reading has changed. */
export interface Step {
  /** For a new tag, what the tag before it had. */
  before: EntryId[];
  after: EntryId[];
  /** Packages that the source no longer has. Their entries stay. */
  gone: EntryId[];
}

function isSamePackage(a: PackageId, b: PackageId): boolean {
  return a.name === b.name && a.ros === b.ros;
}

/**
 * Stores entries, and records which source has which. With `isChosen`, a person has asked for these sources, so they
 * are listed in catalog.yaml too.
 */
export function storeReadings(
  store: StoreEdit,
  entries: readonly Entry[],
  readings: readonly Reading[],
  isChosen: boolean,
): { additions: Addition[]; steps: Step[] } {
  const sources = readings.map(({ source }) => source);
  const listings = isChosen ? listSources(store, sources) : sources;
  const states = readings.map((reading, index) => {
    const listing = listings[index] ?? reading.source;
    const earlier = readRecord(store, recordPath(listing));
    const last = lastSnapshot(earlier, listing, reading.ref);
    const has = (entry: Entry): boolean =>
      reading.packages.some(
        (id) => isSamePackage(id, entry) && [entry.version, NO_VERSION].includes(id.version),
      );
    return {
      reading,
      listing,
      before: last?.entries.map(idOfPath) ?? [],
      has,
      latest: last ?? earlier?.snapshots.at(-1),
    };
  });

  const planned = entries.map((entry) => {
    const state = states.find(({ has }) => has(entry));
    const addition = planAddition(store, entry, {
      held: state?.before,
      isRelease: state?.listing.tags !== undefined,
    });
    return { draft: entry, addition };
  });
  for (const { addition } of planned) if (addition.outcome !== 'unchanged') store.write(addition.entry);

  const steps = states.map(({ reading, listing, before, has, latest }): Step => {
    const read = planned
      .filter(({ draft }) => has(draft))
      .map(({ addition }) => idOfPath(entryPath(addition.entry)));
    const lacking = before.filter(
      (id) => takes(listing, id.name) && !read.some((each) => isSamePackage(each, id)),
    );
    // A package that was not asked for this time, or whose overlay keeps it out, is still as it was.
    const gone = lacking.filter(
      (id) => takes(reading.source, id.name) && !reading.packages.some((each) => isSamePackage(each, id)),
    );
    const after = [...read, ...lacking.filter((id) => !gone.includes(id))];
    record(store, listing, reading, after.map(entryPath).sort());
    moveTags(store, listing, { entries: read, gone: listing.tags === undefined ? gone : [], isChosen });
    return {
      before: latest?.entries.map(idOfPath).filter(({ name }) => takes(listing, name)) ?? [],
      after,
      gone,
    };
  });
  return { additions: planned.map(({ addition }) => addition), steps };
}

/** A new commit with the same entries leaves the record as it is, so that it makes no diff to review. */
function record(store: StoreEdit, listing: ListedSource, reading: Reading, entries: string[]): void {
  const { ref, commit, url, faults, isRefresh } = reading;
  const earlier = readRecord(store, recordPath(listing));
  const last = lastSnapshot(earlier, listing, ref);
  const options = optionsOf(store, reading.source, entries);
  const snapshot = {
    ref,
    commit,
    options,
    entries,
    faults: faults.length > 0 ? faults.toSorted() : undefined,
  };
  const isSame = (key: keyof Snapshot): boolean => String(last?.[key]) === String(snapshot[key]);
  const isNews =
    !(['entries', 'options', 'faults', 'ref'] as const).every(isSame) || (isRefresh && !isSame('commit'));
  if (!isNews) return;
  // An old snapshot is kept for the sake of its commit, which a lock file may have.
  const isReplaced = (each: Snapshot): boolean =>
    each === last && (each.commit === undefined || (isSame('entries') && isSame('commit')));
  const snapshots = [...(earlier?.snapshots.filter((each) => !isReplaced(each)) ?? []), snapshot];
  writeRecord(store, recordPath(listing), { format: FORMAT, url, snapshots });
}
