import { existsSync } from 'node:fs';
import {
  CatalogError,
  compareText,
  mayBe,
  type Finding,
  type ListedSource,
  type Snapshot,
} from '@roscatalog/models';
import pLimit from 'p-limit';
import coerce from 'semver/functions/coerce.js';
import { cachePath, writeToCache } from '../cache.ts';
import { sha256 } from '../digest.ts';
import { chooseRef, type ChosenRef } from '../git/choose-ref.ts';
import type { Network } from '../git/git-client.ts';
import type { Address } from '../sources/address.ts';
import { findOrigin, type Origin } from '../sources/find-origin.ts';
import { sourceOf, sourceOfFolder, type Source } from '../sources/open-source.ts';
import { idOfPath, type Store } from '../store/store.ts';
import { lastSnapshot, optionsOf, readRecord, recordPath } from './records.ts';

export interface Job {
  source: ListedSource;
  address: Address;
}

/** A commit, or a plain folder, that has to be read. */
export interface Due {
  open: () => Promise<Source>;
  /** What its source had before. */
  last: Snapshot | undefined;
}

export interface Fetched extends Job {
  /** In the order in which to read them. If there is an error, these came before it. */
  due: Due[];
  error?: Error;
  findings: Finding[];
}

export interface FetchOptions extends Network {
  /** How many requests may be under way. */
  jobs: number;
  /** Take every source to have moved. */
  refresh?: boolean | undefined;
}

/** Asks each source for its refs, and brings what has moved into the cache. A repository is asked only once. */
export function fetchDue(store: Store, jobs: readonly Job[], options: FetchOptions): Promise<Fetched>[] {
  const limit = pLimit(options.jobs);
  const origins = new Map<string, Promise<Origin | undefined>>();
  const originOf = (address: Address): Promise<Origin | undefined> => {
    const key = JSON.stringify('repository' in address ? { ...address.repository, ref: undefined } : address);
    const origin = origins.get(key) ?? limit(findOrigin, address, options);
    origins.set(key, origin);
    return origin;
  };

  async function fill({ source, address, due, findings }: Fetched): Promise<void> {
    const record = readRecord(store, recordPath(source));
    const isDue = (ref: string | undefined, commit: string): boolean => {
      const last = lastSnapshot(record, source, ref);
      return options.refresh === true || !last || !isCurrent(store, source, last, commit);
    };
    // A commit cannot move, so its server is left in peace.
    if (/^[0-9a-f]{40}$/.test(address.ref ?? '') && !isDue(undefined, address.ref ?? '')) return;

    const origin = await originOf(address);
    if (!origin) {
      const { folder } = 'folder' in address ? address : { folder: '' };
      if (source.tags !== undefined)
        throw new CatalogError(
          'unknown-ref',
          `${folder} is a plain folder, so it has no tags`,
          'give a repository',
        );
      due.push({ open: () => Promise.resolve(sourceOfFolder(folder)), last: record?.snapshots.at(-1) });
      return;
    }
    findings.push(...origin.findings);
    const refs =
      source.tags === undefined
        ? [chooseRef(origin.refs, address, origin.name)]
        : tagsOf(origin, source.tags, address);
    if (refs.length === 0) findings.push(noTags(origin, source));
    const checkouts = refs
      .filter(({ name, id }) => isDue(name, id))
      .map((ref) => limit(origin.checkOut, ref));
    for (const result of await Promise.allSettled(checkouts)) {
      if (result.status === 'rejected') throw result.reason;
      due.push({
        open: () => sourceOf(origin, result.value),
        last: lastSnapshot(record, source, result.value.ref.name),
      });
    }
  }

  return jobs.map(async (job) => {
    const fetched: Fetched = { ...job, due: [], findings: [] };
    await fill(fetched).catch((error: unknown) => (fetched.error = error as Error));
    return fetched;
  });
}

function isCurrent(store: Store, source: ListedSource, last: Snapshot, commit: string): boolean {
  return (
    (last.commit?.startsWith(commit) === true ||
      existsSync(cachePath('seen', seenName(source, last, commit)))) &&
    last.options === optionsOf(store, source, last.entries) &&
    last.entries.every((path) => store.has(idOfPath(path)))
  );
}

function seenName(source: ListedSource, snapshot: Snapshot, commit: string): string {
  return sha256([recordPath(source), commit, snapshot.ref, snapshot.options, ...snapshot.entries].join('\n'));
}

/** The catalog does not record a commit that changed no entry, so the cache remembers that it was read. */
export function rememberSeen(
  store: Store,
  source: ListedSource,
  { ref, commit }: Pick<Source, 'ref' | 'commit'>,
): void {
  const last = lastSnapshot(readRecord(store, recordPath(source)), source, ref);
  if (last && commit !== undefined && last.commit !== commit)
    writeToCache('seen', seenName(source, last, commit), '');
}

/** Oldest release first, so that revisions are numbered in the order of history. */
function tagsOf({ refs, name: repository }: Origin, pattern: string, { treePath }: Address): ChosenRef[] {
  const folder = treePath === undefined ? '' : chooseRef(refs, { treePath }, repository).folder;
  return [...refs.ids]
    .filter(([fullName]) => fullName.startsWith('refs/tags/'))
    .map(([fullName, id]) => ({ name: fullName.slice('refs/tags/'.length), fullName, id, folder }))
    .filter(({ name }) => name === pattern || mayBe(pattern, name))
    .map((ref) => ({ ref, version: coerce(ref.name, { includePrerelease: true }) }))
    .sort(
      (a, b) =>
        (a.version && b.version ? a.version.compare(b.version) : Number(!!a.version) - Number(!!b.version)) ||
        compareText(a.ref.name, b.ref.name),
    )
    .map(({ ref }) => ref);
}

function noTags({ name }: Origin, { tags }: ListedSource): Finding {
  return {
    rule: 'no-tags',
    severity: 'warning',
    message: `${name} has no tag${tags === '*' ? 's' : ` that fits ${tags ?? ''}`}`,
    hint: tags === '*' ? undefined : 'in a pattern, * stands for any text',
  };
}
