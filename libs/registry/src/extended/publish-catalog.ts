import { FORMAT, parseGitUrl, type CatalogIndex } from '@roscatalog/models';
import { digestOf } from '../digest.ts';
import { entryPath, tagPath, type EntryId, type Store } from '../store/store.ts';
import { recordsOf } from '../sync/records.ts';
import { withoutLogin } from './fetched-catalog.ts';

export const INDEX_FILE = 'catalog.json';

export interface Publication {
  index: CatalogIndex;
  /** The entries as they are stored, by their paths. */
  texts: Map<string, string>;
}

/**
 * What others need in order to extend a catalog from afar. `stores` are the catalog and the folders that it
 * extends, which are out of their reach, so the entries of those go along.
 */
export function publish(
  stores: readonly Store[],
  isPublic: (id: EntryId) => boolean = () => true,
): Publication {
  const texts = new Map<string, string>();
  const distros: NonNullable<CatalogIndex['distros']> = {};
  const sources: NonNullable<CatalogIndex['sources']> = {};
  for (const store of stores) {
    for (const id of store.ids().filter((each) => isPublic(each) && !texts.has(entryPath(each)))) {
      texts.set(entryPath(id), store.textOf(id));
      for (const distro of store.distros()) {
        const tag = store.tag(distro, id);
        if (tag) distros[tagPath(distro, id)] ??= tag;
      }
    }
    for (const [path, record] of recordsOf(store))
      if (
        record.url !== undefined &&
        record.snapshots.some(({ entries }) => entries.some((each) => texts.has(each)))
      )
        sources[path] ??= record;
  }
  const bases = stores
    .flatMap(({ settings }) => settings.extends ?? ['bundled'])
    .filter((base) => base === 'bundled' || isRemote(base))
    .map(withoutLogin);
  const entries = Object.fromEntries([...texts].map(([path, text]) => [path, digestOf(text)]));
  const title = stores[0]?.settings.title;
  return { index: { format: FORMAT, title, extends: [...new Set(bases)], entries, distros, sources }, texts };
}

/** A catalog from afar is untrusted, so it cannot name a path on this machine or another transport. */
export function isRemote(url: string): boolean {
  const transport = parseGitUrl(url)?.transport;
  return transport === 'http' || transport === 'ssh';
}
