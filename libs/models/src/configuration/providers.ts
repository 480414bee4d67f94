import { entriesFor, packagesWith, type Catalog } from '../catalog.ts';
import type { Loadable } from '../loadable.ts';
import { memoize } from '../records.ts';
import type { Entry, RosVersion } from '../schemas/types.ts';

/** A large system asks for the same parts many times, so a catalog is asked once for each. */
const answersOf = memoize<Catalog, Map<string, readonly string[]>>(() => new Map());

function search(part: Loadable, ros: RosVersion, catalog: Catalog): readonly string[] {
  const [answers, key] = [answersOf(catalog), `${ros} ${part.section} ${part.name}`];
  const packages = answers.get(key) ?? packagesWith(part, ros, catalog);
  answers.set(key, packages);
  return packages;
}

/**
 * The entries in which `user` may find a part: those of the likely package, its own, and then those of the packages
 * that have such a name. The catalog is searched only if the caller gets that far.
 */
export function* providersOf(
  part: Loadable,
  likelyPackage: string,
  user: Entry,
  catalog: Catalog,
): Generator<Entry> {
  const first = new Set([likelyPackage, user.name]);
  for (const pkg of first) yield* entriesFor(pkg, user, catalog);
  for (const pkg of search(part, user.ros, catalog))
    if (!first.has(pkg)) yield* entriesFor(pkg, user, catalog);
}
