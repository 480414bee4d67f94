import {
  compareVersions,
  distroOfBranch,
  groupBy,
  originOf,
  repositoryKey,
  type Entry,
  type Snapshot,
} from '@roscatalog/models';
import { entryPath, idOfPath, type EntryId, type Store } from '../store/store.ts';
import { recordsOf } from '../sync/records.ts';

export function urlOf(entry: Pick<Entry, 'fromGitRepo'>): string | undefined {
  return originOf(entry)?.url;
}

export function repositoryOf(entry: Pick<Entry, 'fromGitRepo'>): string | undefined {
  const url = urlOf(entry);
  return url && repositoryKey(url);
}

/** The entries that have a repository, in one group for each. */
export function byRepository(entries: readonly Entry[]): [Entry, ...Entry[]][] {
  return [...groupBy(entries.filter(urlOf), (entry) => repositoryOf(entry) ?? '').values()];
}

/** A commit that had an entry, and all that is recorded of its source. */
interface Sighting {
  snapshot: Snapshot;
  history: readonly Snapshot[];
}

/**
 * A workspace has one checkout of a repository, so the packages that it takes from there must be of one commit. An
 * entry names only the first commit that had its model. The sources' records have the later ones.
 */
export class Commits {
  readonly #sightings: Map<string, Sighting[]>;

  constructor(stores: readonly Store[]) {
    const listed = stores
      .flatMap(recordsOf)
      .flatMap(([, { url, snapshots: history }]) =>
        history.flatMap((snapshot) =>
          url === undefined || snapshot.commit === undefined
            ? []
            : snapshot.entries.map((path) => ({ key: `${repositoryKey(url)} ${path}`, snapshot, history })),
        ),
      );
    this.#sightings = groupBy(listed, ({ key }) => key);
  }

  /** Whether one commit has all of these entries of a repository, as far as is known. */
  areTogether(entries: readonly Entry[]): boolean {
    return this.#known(entries).length < 2 || this.#shared(entries).length > 0;
  }

  /** Whether the commit is not known to be wrong for these entries of a repository. */
  fits(entries: readonly Entry[], commit: string): boolean {
    const shared = this.#shared(entries);
    if (shared.length > 0)
      return shared.some((each) => each.commit === commit) || entries.every((each) => each.commit === commit);
    return this.#known(entries).length === 0 || entries.some((each) => each.commit === commit);
  }

  /** The commit to check out for these entries of a repository. Of one branch the latest, which a force-push spares. */
  commitFor(entries: readonly Entry[], distro: string | undefined): string | undefined {
    const shared = this.#shared(entries);
    const first = shared.find(({ ref }) => (distroOfBranch(ref) ?? distro) === distro) ?? shared[0];
    return (
      shared.findLast(({ ref }) => ref === first?.ref)?.commit ?? entries.find(({ commit }) => commit)?.commit
    );
  }

  /** Whether each branch or tag that had the entry has since gone back to an earlier version. */
  isWithdrawn(entry: Entry): boolean {
    return this.#isAlways(entry, ({ snapshot, history }) => {
      const now = packageIn(
        history.findLast(({ ref }) => ref === snapshot.ref),
        entry,
      );
      return now !== undefined && compareVersions(now.version, entry.version) < 0;
    });
  }

  /** Whether each source that had the entry has since lost its package. */
  isGone(entry: Entry): boolean {
    return this.#isAlways(entry, ({ history }) => !packageIn(history.at(-1), entry));
  }

  #isAlways(entry: Entry, holds: (sighting: Sighting) => boolean): boolean {
    return this.#of(entry).length > 0 && this.#of(entry).every(holds);
  }

  #of(entry: Entry): Sighting[] {
    return this.#sightings.get(`${repositoryOf(entry) ?? ''} ${entryPath(entry)}`) ?? [];
  }

  #known(entries: readonly Entry[]): Entry[] {
    return entries.filter((entry) => this.#of(entry).length > 0);
  }

  /** Oldest first. */
  #shared(entries: readonly Entry[]): Snapshot[] {
    const [first = [], ...others] = this.#known(entries).map((entry) =>
      this.#of(entry).map(({ snapshot }) => snapshot),
    );
    return first.filter(({ commit }) =>
      others.every((snapshots) => snapshots.some((each) => each.commit === commit)),
    );
  }
}

function packageIn(snapshot: Snapshot | undefined, { name, ros }: Entry): EntryId | undefined {
  const path = snapshot?.entries.find((each) => each.startsWith(`ros${ros}/${name}/`));
  return path === undefined ? undefined : idOfPath(path);
}
