import {
  own,
  stack,
  withPins,
  type Catalog,
  type Entry,
  type RosVersion,
  type Standing,
} from '@roscatalog/models';
import type { Store } from './store.ts';

/** One catalog out of stores, of which the earlier win. It knows where each entry is, and in which distros. */
export function layered(stores: readonly Store[], distro = stores[0]?.settings.distro): Catalog {
  const standings = new WeakMap<Entry, Standing>();
  function standingOf(entry: Entry): Standing | undefined {
    const known = standings.get(entry);
    if (known) return known;
    const layer = stores.findIndex((store) => store.isSourceOf(entry));
    const store = stores[layer];
    if (!store) return undefined;
    const distros = store
      .distros()
      .filter((each) => store.tag(each, entry)?.versions.includes(entry.version));
    const currentIn = distros.filter((each) => store.tag(each, entry)?.current === entry.version);
    const standing = { layer, isPinned: false, distros, currentIn };
    standings.set(entry, standing);
    return standing;
  }
  return { ...stack(...stores.map((store) => withDistroFirst(store, distro))), standingOf, distro };
}

/** A store that prefers the version which the distro has now to its newest. */
function withDistroFirst(store: Store, distro: string | undefined): Catalog {
  if (distro === undefined) return store;
  return {
    names: (ros) => store.names(ros),
    packagesWith: (part, ros) => store.packagesWith(part, ros),
    versions(name, ros) {
      const all = store.versions(name, ros);
      const current = all.length > 1 ? store.tag(distro, { name, ros })?.current : undefined;
      return all.toSorted((a, b) => Number(b.version === current) - Number(a.version === current));
    },
  };
}

/** The version that a distro has now, from the first store that says. */
export function currentIn(
  stores: readonly Store[],
  distro: string,
  name: string,
  ros: RosVersion,
): Entry | undefined {
  for (const store of stores) {
    const version = store.tag(distro, { name, ros })?.current;
    if (version !== undefined && store.has({ name, ros, version })) return store.read({ name, ros, version });
  }
  return undefined;
}

/** The catalog as a workspace of that distro sees it today. */
export function distroView(stores: readonly Store[], distro: string): Catalog {
  return withPins(layered(stores), (name, ros) => currentIn(stores, distro, name, ros), distro);
}

/** The catalog as a workspace sees it that has the newest of everything from an entry's branch. */
export function branchView(catalog: Catalog, { fromGitRepo }: Entry): Catalog {
  const newestOf = (name: string, ros: RosVersion): Entry | undefined =>
    catalog.versions(name, ros).find((each) => each.fromGitRepo === fromGitRepo);
  return withPins(catalog, newestOf, catalog.distro);
}

/** The catalog as a workspace that has these entries sees it. */
export function workspaceView(catalog: Catalog, entries: readonly Entry[], distro = catalog.distro): Catalog {
  const byName = Object.fromEntries(entries.map((entry) => [`${entry.ros}/${entry.name}`, entry]));
  return withPins(catalog, (name, ros) => own(byName, `${ros}/${name}`), distro);
}
