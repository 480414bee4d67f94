import { isDeepStrictEqual } from 'node:util';
import {
  artifactsOf,
  canonical,
  isExtracted,
  own,
  splitVersion,
  withoutOverlay,
  type Entry,
} from '@roscatalog/models';
import { oldestFormat } from './oldest-format.ts';
import { entryPath, type EntryId, type Store } from './store.ts';

export interface Addition {
  /** As it is, or will be, stored: canonical, and with its revision. */
  entry: Entry;
  outcome: 'added' | 'revised' | 'unchanged';
  /** The nodes, plugins and systems of the entry that it revises which it no longer has. */
  dropped?: string[];
}

/** Keys that say where a model was read, and are no part of what it says. */
const PROVENANCE = ['format', 'version', 'fromGitRepo', 'commit', 'path', 'at', 'overlaid'];

/** The entry with what the catalog keeps of it. An overlaid one has only its overlay's descriptions by now. */
export function asKept({ settings }: Store, entry: Entry): Entry {
  const kept = canonical(entry, settings.descriptions === false && !entry.overlaid ? ['description'] : []);
  return { ...kept, format: oldestFormat(kept) };
}

function sayTheSame(a: Entry, b: Entry): boolean {
  return isDeepStrictEqual(canonical(a, PROVENANCE), canonical(b, PROVENANCE));
}

/** What is known of the source of a draft. */
export interface History {
  /** The entries that it had when it was last read. */
  held?: readonly EntryId[] | undefined;
  /** A release is of the past, so it is no news if it equals any revision. */
  isRelease?: boolean | undefined;
  /** The entry of an extended catalog that it is made from, and must not share its name with. */
  original?: EntryId | undefined;
}

/**
 * Entries never change. The same upstream version with a different model becomes a new revision, and a new
 * commit with the same model adds nothing. Nothing is written here.
 */
export function planAddition(
  store: Store,
  draft: Entry,
  { held = [], isRelease, original }: History = {},
): Addition {
  const entry = asKept(store, draft);
  const { upstream } = splitVersion(entry.version);
  const revisions = store
    .versions(entry.name, entry.ros)
    .filter(({ version }) => splitVersion(version).upstream === upstream);
  const [latest] = revisions;
  const taken = Math.max(
    ...[latest, original].map((each) => (each ? splitVersion(each.version).revision : 0)),
  );
  const version = taken > 0 ? `${upstream}+${taken + 1}` : upstream;
  if (!latest) return { entry: { ...entry, version }, outcome: 'added' };

  // An older revision does not count once its own source or overlay has moved on, or a revert would never become
  // the latest.
  const hasLaterOverlay = (revision: Entry, index: number): boolean =>
    revisions
      .slice(0, index)
      .some(
        (later) =>
          later.commit === revision.commit && sayTheSame(withoutOverlay(later), withoutOverlay(revision)),
      );
  const last = revisions.find((revision) => held.some((id) => entryPath(id) === entryPath(revision)));
  const isOwn = (revision: Entry): boolean =>
    last
      ? revision === last
      : isRelease === true || (entry.commit !== undefined && revision.commit === entry.commit);
  const current = [
    ...revisions.filter((revision, index) => isOwn(revision) && !hasLaterOverlay(revision, index)),
    ...revisions
      .slice(0, last && revisions.indexOf(last) + 1)
      .filter(
        (revision) => revision === revisions.find(({ fromGitRepo }) => fromGitRepo === revision.fromGitRepo),
      ),
  ];
  const same = current.find((revision) => sayTheSame(revision, entry));
  if (same) return { entry: same, outcome: 'unchanged' };
  return {
    entry: { ...entry, version },
    outcome: 'revised',
    dropped: droppedBy(withoutOverlay(entry), withoutOverlay(latest)),
  };
}

function droppedBy(entry: Entry, earlier: Entry): string[] {
  const artifacts = artifactsOf(earlier).flatMap(({ name, artifact }) => {
    const successor = own(entry.artifacts, name);
    if (!successor) return [name];
    return isExtracted(successor) && !isExtracted(artifact) ? [`the written model of ${name}`] : [];
  });
  const others = (['plugins', 'systems'] as const).flatMap((section) =>
    Object.keys(earlier[section] ?? {}).filter((name) => !own<unknown>(entry[section], name)),
  );
  return [...artifacts, ...others];
}
