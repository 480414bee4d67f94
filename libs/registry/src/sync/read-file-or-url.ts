import { decodeText } from '@roscatalog/formats';
import { CatalogError, LIMITS, parseGitUrl } from '@roscatalog/models';
import { TOO_LARGE, readTextFile } from '../files.ts';
import type { Network } from '../git/git-client.ts';
import { getFile } from '../git/get-file.ts';

/** The text of a file on disk or at an http(s) URL. */
export async function readFileOrUrl(location: string, network: Network): Promise<string> {
  const address = parseGitUrl(location);
  if (address?.transport !== 'http') return readTextFile(location);
  const bytes = await getFile({ ...network, name: address.url, address }, address.url);
  const text = bytes && bytes.length <= LIMITS.fileBytes ? decodeText(bytes) : undefined;
  if (text !== undefined) return text;
  const reason = !bytes
    ? 'the server does not have it'
    : bytes.length > LIMITS.fileBytes
      ? TOO_LARGE
      : 'it is not text';
  throw new CatalogError(
    'unreadable',
    `cannot read ${address.url}: ${reason}`,
    'give the URL of the raw file',
  );
}
