import { readFileSync } from 'node:fs';
import { writeYaml } from '@roscatalog/formats';
import { CatalogError, own, parseGitUrl, showGitUrl, type CatalogIndex } from '@roscatalog/models';
import { fitsSchema } from '@roscatalog/validator';
import { cachePath, writeToCache } from '../cache.ts';
import { digestOf, sha256 } from '../digest.ts';
import { isFile } from '../files.ts';
import { listedFiles, type CatalogFiles } from '../store/catalog-files.ts';
import { SETTINGS_FILE } from '../store/settings.ts';

// A catalog that is extended by URL is kept in the cache as its index, and its entries under their digests.
// Whatever is read from there is checked, and what fails the check is fetched again.

/** Whoever catches this fetches the catalog, and tries again. */
class NotFetched extends CatalogError {
  constructor(readonly url: string) {
    super('not-fetched', `the cache lacks the catalog at ${url}`, 'fetch it with `catalog install`');
  }
}

function indexName(url: string): string {
  return `${sha256(withoutLogin(url))}.index`;
}

function entryName(digest: string): string {
  return `${digest.replace(':', '-')}.yaml`;
}

export function withoutLogin(url: string): string {
  return showGitUrl(parseGitUrl(url) ?? { url });
}

function readCached(name: string): string | undefined {
  const file = cachePath('catalogs', name);
  return isFile(file) ? readFileSync(file, 'utf8') : undefined;
}

function cachedIndex(url: string): CatalogIndex | undefined {
  const [digest, json = ''] = readCached(indexName(url))?.split('\n') ?? [];
  const index: unknown = digest === digestOf(json) ? JSON.parse(json) : undefined;
  return fitsSchema('index', index) ? index : undefined;
}

/** The entries come first, so that an index never lists one that is yet to arrive. */
export function cacheIndex(url: string, index: CatalogIndex): void {
  const json = JSON.stringify(index);
  const text = `${digestOf(json)}\n${json}`;
  if (readCached(indexName(url)) !== text) writeToCache('catalogs', indexName(url), text);
}

export function cachedEntry(digest: string): string | undefined {
  const text = readCached(entryName(digest));
  return text !== undefined && digestOf(text) === digest ? text : undefined;
}

export function cacheEntry(text: string): string {
  const digest = digestOf(text);
  if (cachedEntry(digest) === undefined) writeToCache('catalogs', entryName(digest), text);
  return digest;
}

export function fetchedFiles(url: string): CatalogFiles {
  const index = cachedIndex(url);
  if (!index) throw new NotFetched(url);
  const { entries = {}, distros, sources, ...settings } = index;
  const others: Record<string, object> = { [SETTINGS_FILE]: settings, ...distros, ...sources };
  return listedFiles(withoutLogin(url), Object.keys({ ...entries, ...others }), (path) => {
    const [digest, data] = [own(entries, path), own(others, path)];
    if (digest === undefined) return data && writeYaml(data);
    const text = cachedEntry(digest);
    if (text === undefined) throw new NotFetched(url);
    return text;
  });
}
