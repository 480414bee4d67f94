import { writeYaml } from '@roscatalog/formats';
import type { ListedSource, Snapshot, SourceRecord } from '@roscatalog/models';
import { sha256 } from '../digest.ts';
import { overlayPath } from '../overlays/overlay-files.ts';
import { readChecked } from '../store/read-checked.ts';
import type { StoreEdit } from '../store/store-edit.ts';
import { idOfPath, type Store } from '../store/store.ts';
import { keyOf } from './listed-sources.ts';

// Each source has a record of its own, so that syncs of different sources never write the same file.

export function recordPath(source: ListedSource): string {
  return `sources/${keyOf(source)}.yaml`;
}

export function readRecord({ files }: Store, path: string): SourceRecord | undefined {
  const text = files.read(path);
  return text === undefined ? undefined : readChecked('source', text, files.nameOf(path), 'damaged-record');
}

export function writeRecord(store: StoreEdit, path: string, record: SourceRecord | undefined): void {
  store.setFile(path, record ? writeYaml(record) : null);
}

export function recordPaths({ files }: Store): string[] {
  return files.list('sources').flatMap((name) => (/^\w[\w.-]*\.yaml$/.test(name) ? `sources/${name}` : []));
}

/** By their paths. Those of sources that are no longer listed still tell which versions belong together. */
export function recordsOf(store: Store): [string, SourceRecord][] {
  return recordPaths(store).flatMap((path) => {
    const record = readRecord(store, path);
    return record ? [[path, record]] : [];
  });
}

/** What a source had when it was last read. A source of tags has that for each of them. */
export function lastSnapshot(
  record: SourceRecord | undefined,
  source: ListedSource,
  ref: string | undefined,
): Snapshot | undefined {
  return record?.snapshots.findLast((snapshot) => source.tags === undefined || snapshot.ref === ref);
}

/** Changes with anything but the commit that shapes a source's entries. */
export function optionsOf(store: Store, source: ListedSource, entries: readonly string[]): string {
  const { packages, exclude, follow = false, workingTree = false, ros } = source;
  const overlays = entries.flatMap((path) => store.files.read(overlayPath(idOfPath(path))) ?? []);
  const keepsDescriptions = store.settings.descriptions ?? true;
  const options = [
    packages?.toSorted(),
    exclude?.toSorted(),
    follow,
    workingTree,
    ros,
    keepsDescriptions,
    overlays,
    ...(store.settings.plugins ?? []),
  ];
  return sha256(JSON.stringify(options)).slice(0, 12);
}
