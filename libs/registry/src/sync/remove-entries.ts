import type { YamlEdit } from '@roscatalog/formats';
import { editSettings } from '../store/edit-settings.ts';
import type { StoreEdit } from '../store/store-edit.ts';
import { entryPath, idOfPath, type EntryId } from '../store/store.ts';
import { writeTag } from './distro-tags.ts';
import { readRecord, recordPath, recordsOf, writeRecord } from './records.ts';

/** Removes entries and all that names them. A package of which nothing is left is no longer synced. */
export function removeEntries(store: StoreEdit, ids: readonly EntryId[]): void {
  for (const id of ids) {
    store.remove(id);
    for (const distro of store.distros()) {
      const tag = store.tag(distro, id);
      if (!tag) continue;
      const versions = tag.versions.filter((version) => version !== id.version);
      const current = tag.current === id.version ? versions.at(-1) : tag.current;
      writeTag(store, distro, id, { ...tag, versions, current });
    }
  }

  const removed = new Set(ids.map(entryPath));
  const isGone = (id: EntryId): boolean => store.idsOf(id.name, id.ros).length === 0;
  const edits = (store.settings.sources ?? []).flatMap((source, index): YamlEdit[] => {
    const had = readRecord(store, recordPath(source))?.snapshots.flatMap(({ entries }) => entries) ?? [];
    const lost = had.filter((path) => removed.has(path) && isGone(idOfPath(path)));
    if (lost.length === 0) return [];
    if (lost.length === had.length) return [[['sources', index], undefined]];
    const exclude = [...new Set([...(source.exclude ?? []), ...lost.map((path) => idOfPath(path).name)])];
    return [[['sources', index, 'exclude'], exclude.sort()]];
  });
  editSettings(store, edits.reverse());

  for (const [path, record] of recordsOf(store)) {
    if (!record.snapshots.some(({ entries }) => entries.some((each) => removed.has(each)))) continue;
    const snapshots = record.snapshots.map((snapshot) => ({
      ...snapshot,
      entries: snapshot.entries.filter((each) => !removed.has(each)),
    }));
    writeRecord(
      store,
      path,
      snapshots.some(({ entries }) => entries.length > 0) ? { ...record, snapshots } : undefined,
    );
  }
}
