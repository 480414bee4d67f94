import type { Remote } from './git-client.ts';
import { download } from './http-client.ts';
import { withRetries } from './retry.ts';
import { withToken } from './tokens.ts';

/** One file from a web server. Undefined if it answers with anything else. */
export async function getFile(remote: Remote, url: string): Promise<Buffer | undefined> {
  const { credentials } = withToken(remote.address);
  const login =
    credentials && Buffer.from(`${credentials.username}:${credentials.password}`).toString('base64');
  const headers = login === undefined ? undefined : { authorization: `Basic ${login}` };
  const { response, chunks } = await withRetries(remote, () => download(remote, url, { headers }));
  return response.ok ? Buffer.concat(chunks) : undefined;
}
