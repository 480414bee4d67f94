import { fetchCatalog, withoutLogin } from '@roscatalog/registry';
import { remark, status } from './output/terminal.ts';
import { USUAL_TIMEOUT } from './options.ts';

/** Any command may find that the cache lacks an extended catalog. This is a bundle of its own, so that they stay light. */
export async function fetchExtended(url: string, timeout = USUAL_TIMEOUT): Promise<void> {
  remark([`Fetching the catalog at ${withoutLogin(url)}`]);
  await fetchCatalog(url, { timeout, onProgress: status });
  remark([]);
}
