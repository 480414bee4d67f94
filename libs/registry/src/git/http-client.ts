import { CatalogError, LIMITS } from '@roscatalog/models';
import type { GitHttpRequest, GitHttpResponse, HttpClient } from 'isomorphic-git';
import type { Remote } from './git-client.ts';
import { BUSY_STATUSES, ServerBusy, fetchFailed, stalled, unreachable } from './git-errors.ts';
import { proxyFor } from './proxy.ts';

const REASONS: Record<string, string> = {
  ECONNREFUSED: 'connection refused',
  ENOTFOUND: 'could not resolve host',
  EAI_AGAIN: 'could not resolve host',
};

/** isomorphic-git's own client waits for ever on a silent server, and can take a cut connection for the end of a response. */
export function httpClientFor(remote: Remote): HttpClient {
  // Like git, send later requests to where the first was redirected, since a redirected POST loses its body.
  let moved: { from: string; to: string } | undefined;

  async function request({
    url,
    method = 'GET',
    headers = {},
    body,
  }: GitHttpRequest): Promise<GitHttpResponse> {
    const target = moved && url.startsWith(moved.from) ? moved.to + url.slice(moved.from.length) : url;
    const isSameHost = new URL(target).origin === new URL(url).origin;
    const { response, chunks } = await download(remote, target, {
      method,
      headers: Object.entries(headers).filter(
        ([name]) => isSameHost || name.toLowerCase() !== 'authorization',
      ),
      body: body && Buffer.concat(await collect(body)),
    });
    if (response.redirected) {
      moved = { from: baseOf(url), to: baseOf(response.url) };
      remote.onRedirect?.(moved.to);
    }
    return {
      url,
      method,
      statusCode: response.status,
      statusMessage: response.statusText,
      headers: Object.fromEntries(response.headers),
      body: replay(chunks),
    };
  }
  return { request };
}

/** Reads a response whole, under a time limit and a size limit. */
export async function download(
  remote: Remote,
  url: string,
  request: RequestInit,
): Promise<{ response: Response; chunks: Uint8Array[] }> {
  const send = (await proxyFor(url)) ?? fetch;
  const abort = new AbortController();
  const timer = setTimeout(() => {
    abort.abort(stalled(remote));
  }, remote.timeout * 1000);
  let response: Response | undefined;
  try {
    response = await send(url, { ...request, signal: abort.signal });
    let size = 0;
    const chunks = await collect(response.body ?? [], (chunk) => {
      timer.refresh();
      size += chunk.length;
      if (size > LIMITS.downloadBytes)
        throw fetchFailed(remote, `it is larger than ${LIMITS.downloadBytes / 2 ** 30} GiB`);
      if (request.method === 'POST') remote.onProgress(`${(size / 1e6).toFixed(1)} MB`);
    });
    if (isBusy(response)) throw new ServerBusy(remote, response.status, secondsToWait(response));
    return { response, chunks };
  } catch (error) {
    if (error instanceof CatalogError) throw error;
    throw response ? fetchFailed(remote, 'the connection was cut') : unreachable(remote, reasonOf(error));
  } finally {
    clearTimeout(timer);
  }
}

/** GitHub also answers 403 to a client that is over its limit. */
function isBusy({ status, headers }: Response): boolean {
  const isLimited = headers.has('retry-after') || headers.get('x-ratelimit-remaining') === '0';
  return BUSY_STATUSES.includes(status) || (status === 403 && isLimited);
}

function secondsToWait({ headers }: Response): number {
  const text = headers.get('retry-after') ?? '';
  return Math.ceil(/^\d+$/.test(text) ? Number(text) : (Date.parse(text) - Date.now()) / 1000) || 0;
}

function baseOf(url: string): string {
  return url.replace(/\/info\/refs\?.*$/, '');
}

function reasonOf(error: unknown): string {
  const { code = '', message = 'the request failed' } =
    (error as { cause?: Partial<NodeJS.ErrnoException> }).cause ?? {};
  return REASONS[code] ?? message;
}

async function collect(
  stream: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  onChunk?: (chunk: Uint8Array) => void,
): Promise<Uint8Array[]> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of stream) {
    onChunk?.(chunk);
    chunks.push(chunk);
  }
  return chunks;
}

export async function* replay(chunks: Uint8Array[]): AsyncIterableIterator<Uint8Array> {
  for (const chunk of chunks) yield await Promise.resolve(chunk);
}
