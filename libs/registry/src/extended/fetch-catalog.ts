import { CatalogError, isCatalogError, parseGitUrl, type Finding } from '@roscatalog/models';
import type { Network } from '../git/git-client.ts';
import type { OpenCatalog } from '../store/open-catalog.ts';
import { fetchFromGit } from './fetch-from-git.ts';
import { fetchFromSite } from './fetch-from-site.ts';
import { cacheIndex, withoutLogin } from './fetched-catalog.ts';
import { isRemote } from './publish-catalog.ts';

/** Brings the catalog at the URL of a site or of a Git repository into the cache. */
export async function fetchCatalog(url: string, network: Network): Promise<void> {
  const address = parseGitUrl(url);
  const mayBeSite = address?.transport === 'http' && !address.ref && !/\.git$|\/tree\//.test(address.url);
  const index = (mayBeSite && (await fetchFromSite(address, network))) || (await fetchFromGit(url, network));
  const local = index.extends?.find((base) => base !== 'bundled' && !isRemote(base));
  if (local !== undefined)
    throw new CatalogError(
      'extends',
      `${withoutLogin(url)} extends ${local}, which is not an http(s) or ssh URL`,
      'a catalog from afar may name nothing on this machine',
    );
  cacheIndex(url, index);
}

/** Fetches anew the catalogs that are extended by URL. One that is out of reach stays as it was last fetched. */
export async function refreshExtended({ stores }: OpenCatalog, network: Network): Promise<Finding[]> {
  const urls = stores.flatMap(({ settings }) => settings.extends ?? []).filter((base) => parseGitUrl(base));
  const findings = [...new Set(urls)].map(async (url): Promise<Finding[]> => {
    try {
      await fetchCatalog(url, network);
      return [];
    } catch (error) {
      if (!isCatalogError(error) || error.code === 'digest') throw error;
      const message = `${withoutLogin(url)} is used as it was last fetched: ${error.message}`;
      return [{ rule: 'offline', severity: 'warning', message, hint: error.hint }];
    }
  });
  return (await Promise.all(findings)).flat();
}
