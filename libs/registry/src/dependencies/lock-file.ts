import { writeYaml } from '@roscatalog/formats';
import {
  CatalogError,
  own,
  showEntry,
  type Entry,
  type Lock,
  type Pin,
  type RosVersion,
} from '@roscatalog/models';
import { digestOf } from '../digest.ts';
import { readChecked } from '../store/read-checked.ts';
import type { StoreEdit } from '../store/store-edit.ts';
import type { EntryId, Store } from '../store/store.ts';

export const LOCK_FILE = 'catalog.lock';

export const DAMAGED_LOCK_HINT = 'restore the file from Git, or write it anew with `catalog update`';

export function readLock({ files }: Store): Lock | undefined {
  const text = files.read(LOCK_FILE);
  try {
    return text === undefined
      ? undefined
      : readChecked('lock', text, files.nameOf(LOCK_FILE), 'damaged-lock');
  } catch (error) {
    const isDamaged = error instanceof CatalogError && error.code === 'damaged-lock';
    throw isDamaged ? new CatalogError(error.code, error.message, DAMAGED_LOCK_HINT) : error;
  }
}

export function writeLock(store: StoreEdit, lock: Lock | undefined): void {
  store.setFile(LOCK_FILE, lock ? writeYaml(lock) : null);
}

/** The entry that a pin stands for, from any store that has those very bytes, or else why there is none. */
export function findPinned(id: EntryId, pin: Pin, stores: readonly Store[]): Entry | CatalogError {
  const holders = stores.filter((store) => store.has(id));
  const [first] = holders;
  const match = holders.find((store) => digestOf(store.textOf(id)) === pin.digest);
  if (match) return match.read(id);
  return first
    ? new CatalogError(
        'digest',
        `${showEntry(id)} does not match its digest in ${LOCK_FILE}: ${first.fileOf(id)} has changed since it was pinned`,
        `entries never change, so restore that file; or, if you trust it, pin it anew with \`catalog update ${id.name}\``,
      )
    : new CatalogError(
        'missing-pin',
        `${LOCK_FILE} pins ${showEntry(id)}, which neither this catalog nor one that it extends has`,
        `\`catalog install\` fetches the extended catalogs, and \`catalog update ${id.name}\` pins another version`,
      );
}

/** Looks up a package's locked entry. No other takes its place if it is missing or has changed. */
export function pinnedIn(
  lock: Lock,
  stores: readonly Store[],
): (name: string, ros: RosVersion) => Entry | undefined {
  const entries = new Map<string, Entry | CatalogError>();
  return (name, ros) => {
    const pin = ros === lock.ros ? own(lock.packages, name) : undefined;
    if (!pin) return undefined;
    const entry = entries.get(name) ?? findPinned({ name, ros, version: pin.version }, pin, stores);
    entries.set(name, entry);
    if (entry instanceof CatalogError) throw entry;
    return entry;
  };
}
