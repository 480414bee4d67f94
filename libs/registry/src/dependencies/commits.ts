import {
  distroOfBranch,
  groupBy,
  originOf,
  repositoryKey,
  type Entry,
  type Snapshot,
} from '@roscatalog/models';
import { entryPath, type Store } from '../store/store.ts';
import { recordsOf } from '../sync/records.ts';

export function urlOf(entry: Pick<Entry, 'fromGitRepo'>): string | undefined {
  return originOf(entry)?.url;
}

export function repositoryOf(entry: Pick<Entry, 'fromGitRepo'>): string | undefined {
  const url = urlOf(entry);
  return url && repositoryKey(url);
}

/**
 * A workspace has one checkout of a repository, so the packages that it takes from there must be of one commit. An
 * entry names only the first commit that had its model. The sources' records have the later ones.
 */
export class Commits {
  readonly #snapshots: Map<string, { snapshot: Snapshot }[]>;

  constructor(stores: readonly Store[]) {
    const listed = stores
      .flatMap(recordsOf)
      .flatMap(([, { url, snapshots }]) =>
        snapshots.flatMap((snapshot) =>
          url === undefined || snapshot.commit === undefined
            ? []
            : snapshot.entries.map((path) => ({ key: `${repositoryKey(url)} ${path}`, snapshot })),
        ),
      );
    this.#snapshots = groupBy(listed, ({ key }) => key);
  }

  /** Whether one commit has all of these entries of a repository, as far as is known. */
  areTogether(entries: readonly Entry[]): boolean {
    const known = entries.filter((entry) => this.#of(entry).length > 0);
    return known.length < 2 || this.#shared(known).length > 0;
  }

  /** The commit to check out for these entries of a repository. `earlier` stays if it will do. */
  commitFor(
    entries: readonly Entry[],
    distro: string | undefined,
    earlier: string | undefined,
  ): string | undefined {
    const known = entries.filter((entry) => this.#of(entry).length > 0);
    const shared = this.#shared(known);
    if (shared.some(({ commit }) => commit === earlier)) return earlier;
    const isForeign = ({ ref }: Snapshot): boolean => (distroOfBranch(ref) ?? distro) !== distro;
    const best = shared.find((snapshot) => !isForeign(snapshot)) ?? shared[0];
    return best?.commit ?? entries.find(({ commit }) => commit !== undefined)?.commit;
  }

  #of(entry: Entry): Snapshot[] {
    return (
      this.#snapshots
        .get(`${repositoryOf(entry) ?? ''} ${entryPath(entry)}`)
        ?.map(({ snapshot }) => snapshot) ?? []
    );
  }

  /** Oldest first. */
  #shared([first, ...others]: readonly Entry[]): Snapshot[] {
    const commitsOfOthers = others.map(
      (entry) => new Set([entry.commit, ...this.#of(entry).map(({ commit }) => commit)]),
    );
    return first
      ? this.#of(first).filter(({ commit }) => commitsOfOthers.every((commits) => commits.has(commit)))
      : [];
  }
}
