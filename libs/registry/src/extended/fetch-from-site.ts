import { decodeText } from '@roscatalog/formats';
import { CatalogError, FORMAT, isRecord, type CatalogIndex, type GitUrl } from '@roscatalog/models';
import { NEWER_FORMAT_HINT, fitsSchema } from '@roscatalog/validator';
import pLimit from 'p-limit';
import { digestOf } from '../digest.ts';
import type { Network, Remote } from '../git/git-client.ts';
import { fetchFailed } from '../git/git-errors.ts';
import { getFile } from '../git/get-file.ts';
import { newerFormat } from '../store/read-checked.ts';
import { cacheEntry, cachedEntry } from './fetched-catalog.ts';
import { INDEX_FILE } from './publish-catalog.ts';

const DOWNLOADS_AT_ONCE = 8;

/** Downloads a published site's index, and the entries that the cache lacks. Undefined if there is no site. */
export async function fetchFromSite(given: GitUrl, network: Network): Promise<CatalogIndex | undefined> {
  const base = given.url.replace(/\/(catalog\.json|index\.html)?$/, '');
  const remote: Remote = { ...network, name: base, address: given };
  const index = parseIndex(await getText(remote, `${base}/${INDEX_FILE}`), `${base}/${INDEX_FILE}`);
  if (!index) return undefined;

  const lacking = Object.entries(index.entries ?? {}).filter(
    ([, digest]) => cachedEntry(digest) === undefined,
  );
  const limit = pLimit(DOWNLOADS_AT_ONCE);
  let done = 0;
  const fetchEntry = async ([path, digest]: [string, string]): Promise<void> => {
    // Some hosts read a + in a path as a space.
    const text = await getText(remote, `${base}/${path.replace('+', '%2B')}`);
    if (text === undefined) throw fetchFailed(remote, `it lacks ${path}`);
    if (digestOf(text) !== digest)
      throw new CatalogError(
        'digest',
        `${base}/${path} does not match its digest in ${INDEX_FILE}`,
        'the site may be halfway through an update: try again, and tell its owner if this stays',
      );
    cacheEntry(text);
    network.onProgress(`${++done} of ${lacking.length} entries`);
  };
  await Promise.all(lacking.map((each) => limit(fetchEntry, each))).finally(limit.clearQueue);
  return index;
}

async function getText(remote: Remote, url: string): Promise<string | undefined> {
  const bytes = await getFile(remote, url);
  return bytes && decodeText(bytes);
}

/** A Git host may answer any path with a page. */
function parseIndex(text: string | undefined, url: string): CatalogIndex | undefined {
  let data: unknown;
  try {
    data = JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
  if (fitsSchema('index', data)) return data;
  if (!isRecord(data) || typeof data.format !== 'number') return undefined;
  throw data.format > FORMAT
    ? new CatalogError('newer-format', `${url}: ${newerFormat(data.format)}`, NEWER_FORMAT_HINT)
    : new CatalogError(
        'extends',
        `${url} is damaged`,
        'its owner can build the site again with `catalog site`',
      );
}
