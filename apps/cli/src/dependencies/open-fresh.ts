import { refreshExtended, type OpenCatalog } from '@roscatalog/registry';
import { findingLines } from '../output/findings.ts';
import { remark, status } from '../output/terminal.ts';

/** Opens a catalog once those that it extends by URL have been asked for news. */
export async function openFresh(
  open: () => OpenCatalog,
  { timeout, offline }: { timeout: number; offline?: boolean },
): Promise<OpenCatalog> {
  if (!offline) remark(findingLines(await refreshExtended(open(), { timeout, onProgress: status })));
  return open();
}
