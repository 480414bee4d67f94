import { writeYaml } from '@roscatalog/formats';
import { compareVersions, splitVersion, type DistroTag, type ListedSource } from '@roscatalog/models';
import type { StoreEdit } from '../store/store-edit.ts';
import { tagPath, type EntryId, type PackageId } from '../store/store.ts';
import { keyOf, plainSource, sourcesOf } from './listed-sources.ts';

export function writeTag(store: StoreEdit, distro: string, id: PackageId, tag: DistroTag): void {
  const { current, source } = tag;
  const versions = [...new Set(tag.versions)].sort(compareVersions);
  store.setFile(tagPath(distro, id), versions.length > 0 ? writeYaml({ current, versions, source }) : null);
}

/**
 * Points a source's distro at the entries that it has now, and away from the packages that it has lost. Where two
 * sources have one package, the tag stays with the first, or it would move at every sync. `isChosen` takes it over.
 */
export function moveTags(
  store: StoreEdit,
  source: ListedSource,
  { entries, gone, isChosen }: { entries: readonly EntryId[]; gone: readonly PackageId[]; isChosen: boolean },
): void {
  const { distro } = plainSource(source);
  if (distro === undefined) return;
  const key = keyOf(source);
  for (const id of entries) {
    const tag = store.tag(distro, id);
    const owner = tag && sourcesOf(store).get(tag.source);
    // A branch says what a distro has now. Releases say so only where there is no branch.
    const moves =
      source.tags === undefined
        ? isChosen || !owner || owner.tags !== undefined || tag.source === key
        : (!owner || tag.source === key) && compareVersions(id.version, tag?.current ?? id.version) >= 0;
    const versions = [...(tag?.versions ?? []), id.version];
    const isMoved = moves || tag?.current === undefined;
    writeTag(
      store,
      distro,
      id,
      isMoved ? { current: id.version, versions, source: key } : { ...tag, versions },
    );
  }
  for (const id of gone) {
    const tag = store.tag(distro, id);
    if (tag?.source === key) writeTag(store, distro, id, { ...tag, current: undefined });
  }
}

/** An overlay's revision takes the place of the one that it was made from, which is the one before it. */
export function followRevision(store: StoreEdit, id: EntryId): void {
  const { upstream } = splitVersion(id.version);
  const [, earlier] = store
    .idsOf(id.name, id.ros)
    .filter(({ version }) => splitVersion(version).upstream === upstream);
  for (const distro of store.distros()) {
    const tag = store.tag(distro, id);
    if (!earlier || !tag?.versions.includes(earlier.version)) continue;
    const current = tag.current === earlier.version ? id.version : tag.current;
    writeTag(store, distro, id, { ...tag, current, versions: [...tag.versions, id.version] });
  }
}
