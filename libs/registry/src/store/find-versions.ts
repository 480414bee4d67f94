import {
  CatalogError,
  DISTRO_NAME,
  NO_VERSION,
  compareVersions,
  didYouMean,
  distrosOf,
  isInRange,
  isRange,
  own,
  showList,
  splitVersion,
  type RosVersion,
} from '@roscatalog/models';
import { currentIn, layered } from './layered.ts';
import type { OpenCatalog } from './open-catalog.ts';
import type { EntryId, Store } from './store.ts';

export interface StoredId {
  store: Store;
  id: EntryId;
}

/**
 * The stored versions that `name` means with a version, a range or a distro: from the first catalog that has any,
 * newest first.
 */
export function findVersions(
  stores: readonly Store[],
  name: string,
  wanted?: string,
  ros?: RosVersion,
): StoredId[] {
  const rosVersions = ros ? [ros] : ([2, 1] as const);
  const all = stores.flatMap((store) =>
    rosVersions.flatMap((each) => store.idsOf(name, each).map((id) => ({ store, id }))),
  );
  if (all.length === 0) {
    const known = stores.flatMap((store) => rosVersions.flatMap((each) => store.names(each)));
    throw new CatalogError(
      'unknown-name',
      `the catalog has no ${ros ? `ROS ${ros} ` : ''}package ${name}`,
      didYouMean(name, known) ??
        `try \`catalog search ${name}\`, or add its repository with \`catalog add <url>\``,
    );
  }
  if (wanted === undefined) return all;
  if (wanted === 'latest')
    return all
      .filter(({ id }) => id.ros === all[0]?.id.ros)
      .sort((a, b) => compareVersions(b.id.version, a.id.version));
  const matches = DISTRO_NAME.test(wanted)
    ? inDistro(all, wanted, stores)
    : all.filter(({ id }) => isRange(wanted) && isInRange(id.version, wanted));
  if (matches.length > 0) return matches;
  const distros = stores.flatMap((store) =>
    store.distros().filter((distro) => all.some(({ id }) => store.tag(distro, id)?.current)),
  );
  throw new CatalogError(
    'unknown-version',
    `the catalog has no version ${wanted} of ${name}`,
    `it has ${showList([...new Set([...distros, ...all.map(({ id }) => id.version)])])}`,
  );
}

/** The version that a distro has now. For a package that was never tagged, the newest from the distro's branch. */
function inDistro(all: readonly StoredId[], distro: string, stores: readonly Store[]): StoredId[] {
  const tagged = all.filter(({ store, id }) => store.tag(distro, id)?.current === id.version);
  if (all.some(({ store, id }) => store.tag(distro, id))) return tagged.slice(0, 1);
  const catalog = layered(stores);
  return all.filter(({ store, id }) => distrosOf(store.read(id), catalog).includes(distro)).slice(0, 1);
}

/** What a name alone means: the locked version, or that of the catalog's distro, or else any, the newest first. */
export function findUsualVersions(catalog: OpenCatalog, name: string, ros?: RosVersion): StoredId[] {
  const { stores, lock } = catalog;
  const distro = lock?.distro ?? catalog.unpinned.distro;
  const isPinned =
    lock !== undefined && (ros ?? lock.ros) === lock.ros && own(lock.packages, name) !== undefined;
  const [pinned] = isPinned ? catalog.all.versions(name, lock.ros) : [];
  const all = findVersions(stores, name, undefined, pinned?.ros ?? ros);
  const [first] = all;
  const current =
    first && distro !== undefined
      ? currentIn(
          stores.slice(0, stores.indexOf(first.store) + 1),
          distro,
          name,
          ros ?? lock?.ros ?? first.id.ros,
        )
      : undefined;
  const chosen = pinned ?? current;
  if (!chosen) return all;
  const isChosen = ({ store, id }: StoredId): boolean =>
    id.version === chosen.version && store.isSourceOf(chosen);
  // A model that names no version adds to whichever is chosen.
  const others = all.filter(
    (each) => !isChosen(each) && (!pinned || splitVersion(each.id.version).upstream === NO_VERSION),
  );
  return [...all.filter(isChosen), ...others];
}
