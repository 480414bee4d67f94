import {
  NO_VERSION,
  isCatalogError,
  hasErrors,
  own as member,
  splitVersion,
  type DistroTag,
  type Entry,
  type Finding,
  type RosVersion,
} from '@roscatalog/models';
import { validateEntry } from '@roscatalog/validator';
import { checkLock } from '../dependencies/check-lock.ts';
import { checkOverlay, overlaidPackages } from '../overlays/check-overlays.ts';
import { overlayPath } from '../overlays/overlay-files.ts';
import { checkRecords } from '../sync/check-records.ts';
import { catalogOver, type OpenCatalog } from './open-catalog.ts';
import { Store, entryPath, type EntryId, type PackageId } from './store.ts';

/** Has what is sound in each file, so that a damaged one does not hide the faults of the rest. */
class SoundStore extends Store {
  readonly damaged = new Map<string, ReturnType<Store['inspect']>>();

  override versions(name: string, ros: RosVersion): Entry[] {
    return (
      unlessDamaged(() => super.versions(name, ros)) ??
      this.idsOf(name, ros).flatMap((id) => this.soundPartOf(id) ?? [])
    );
  }

  override tag(distro: string, id: PackageId): DistroTag | undefined {
    return unlessDamaged(() => super.tag(distro, id));
  }

  soundPartOf(id: EntryId): Entry | undefined {
    const path = entryPath(id);
    const entry = this.damaged.has(path) ? undefined : unlessDamaged(() => this.read(id));
    if (!entry && !this.damaged.has(path)) this.damaged.set(path, this.inspect(id));
    return entry ?? this.damaged.get(path)?.entry;
  }
}

function unlessDamaged<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (isCatalogError(error) && error.code.startsWith('damaged-')) return undefined;
    throw error;
  }
}

/** Checks every file of a catalog's own folder. */
export function checkCatalog({ own: { files }, stores }: OpenCatalog): {
  findings: Finding[];
  entries: number;
} {
  const own = new SoundStore(files);
  const sound = catalogOver(own, stores.slice(1));
  const ofLock = checkLock(sound);
  const [catalog, lock] = hasErrors(ofLock) ? [sound.unpinned] : [sound.all, sound.lock];

  // An entry cannot be mended, so once others have taken its place, it only has to be readable.
  const isInUse = (entry: Entry): boolean => {
    const isVersioned = ({ version }: EntryId): boolean => splitVersion(version).upstream !== NO_VERSION;
    const newest = own.idsOf(entry.name, entry.ros).find((id) => isVersioned(id) === isVersioned(entry));
    const isCurrent = (catalog.standingOf?.(entry)?.currentIn.length ?? 1) > 0;
    return (
      isCurrent ||
      [newest, member(lock?.packages, entry.name)].some((each) => each?.version === entry.version)
    );
  };
  const ids = own.ids();
  const ofEntries = ids.flatMap((id) => {
    const entry = own.soundPartOf(id);
    const damage = own.damaged.get(entryPath(id));
    // Reading an entry's lines takes longer than checking it, so only one with findings is read again.
    const isFaulty = entry && isInUse(entry) && validateEntry(entry, catalog).length > 0;
    return [
      ...(damage?.findings ?? []),
      ...(isFaulty ? validateEntry(entry, catalog, (damage ?? own.inspect(id)).places) : []),
    ];
  });

  const damaged = new Set(ids.filter((id) => own.damaged.has(entryPath(id))).map(overlayPath));
  const overlays = overlaidPackages(own);
  const ofOverlays = overlays.ids.flatMap((id) =>
    damaged.has(overlayPath(id)) ? [] : checkOverlay(own, id, catalog),
  );
  return {
    findings: [...ofEntries, ...overlays.findings, ...ofOverlays, ...checkRecords(own), ...ofLock],
    entries: ids.length,
  };
}
