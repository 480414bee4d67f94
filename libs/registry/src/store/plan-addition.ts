import { isDeepStrictEqual } from 'node:util';
import { canonical, splitVersion, type Entry } from '@roscatalog/models';
import type { Store } from './store.ts';

export interface Addition {
  /** As it is, or will be, stored: canonical, and with its revision. */
  entry: Entry;
  outcome: 'added' | 'revised' | 'unchanged';
  /** The nodes and systems of the entry that it revises which it no longer has. */
  dropped?: string[];
}

/** Keys that say where a model was read, and are no part of what it says. */
const PROVENANCE = ['version', 'fromGitRepo', 'commit', 'path', 'at'];

/**
 * Entries never change. The same upstream version with a different model becomes a new revision, and a new
 * commit with the same model adds nothing. Nothing is written here.
 */
export function planAddition(store: Store, draft: Entry): Addition {
  const entry = canonical(draft, store.settings.descriptions === false ? ['description'] : []);
  const { upstream } = splitVersion(entry.version);
  const revisions = store
    .versions(entry.name, entry.ros)
    .filter(({ version }) => splitVersion(version).upstream === upstream);
  const [latest] = revisions;
  if (!latest) return { entry: { ...entry, version: upstream }, outcome: 'added' };

  // An older revision does not count once its own source has moved on, or a revert would never become the latest.
  const current = revisions.filter(
    (revision) =>
      (entry.commit !== undefined && revision.commit === entry.commit) ||
      revision === revisions.find(({ fromGitRepo }) => fromGitRepo === revision.fromGitRepo),
  );
  const model = canonical(entry, PROVENANCE);
  const same = current.find((revision) => isDeepStrictEqual(canonical(revision, PROVENANCE), model));
  if (same) return { entry: same, outcome: 'unchanged' };
  const dropped = (['artifacts', 'systems'] as const).flatMap((section) =>
    Object.keys(latest[section] ?? {}).filter((name) => !Object.hasOwn(entry[section] ?? {}, name)),
  );
  return {
    entry: { ...entry, version: `${upstream}+${splitVersion(latest.version).revision + 1}` },
    outcome: 'revised',
    dropped,
  };
}
