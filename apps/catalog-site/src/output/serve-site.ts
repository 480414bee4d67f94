import { once } from 'node:events';
import { createServer } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { unescape } from 'node:querystring';
import type { RunningSite, ServeOptions } from '../index.ts';
import { pageAt } from '../site/pages.ts';
import { escapePath, pagePathOf } from '../site/paths.ts';
import type { Renderer, SiteFile } from './renderer.ts';

/** All else is a generated file, and is sent as plain text so that no browser runs it. */
const MEDIA_TYPES = new Map([
  ['.html', 'text/html'],
  ['.css', 'text/css'],
  ['.js', 'text/javascript'],
  ['.json', 'application/json'],
  ['.svg', 'image/svg+xml'],
]);

interface Answer {
  status: number;
  file: SiteFile;
  headers?: Record<string, string>;
}

/** Answers as a static host would for the built site, rendering each page when it is asked for. */
export async function serveSite(fresh: () => Renderer, { host, port }: ServeOptions): Promise<RunningSite> {
  let renderer = fresh();
  const respond = async (method: string | undefined, url: string): Promise<Answer> => {
    if (!url.startsWith('/assets/')) renderer = fresh();
    return answer(renderer, method, url);
  };
  const server = createServer((request, response) => {
    void respond(request.method, request.url ?? '/')
      .catch((error: unknown) => plain(500, error instanceof Error ? error.message : String(error)))
      .then(({ status, file, headers }) => {
        response.writeHead(status, {
          'content-type':
            typeof file.content !== 'string'
              ? 'application/zip'
              : `${MEDIA_TYPES.get(extname(file.path)) ?? 'text/plain'}; charset=utf-8`,
          'content-length': Buffer.byteLength(file.content),
          'cache-control': 'no-cache',
          'x-content-type-options': 'nosniff',
          ...headers,
        });
        response.end(file.content);
      });
  });
  await once(server.listen(port, host), 'listening');
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}

async function answer(renderer: Renderer, method: string | undefined, url: string): Promise<Answer> {
  if (method !== 'GET' && method !== 'HEAD')
    return plain(405, 'The site can only be read.', { allow: 'GET, HEAD' });
  const path = unescape(url.replace(/^\/|\?.*/g, ''));
  // Relative links work only from the URL with the slash.
  if (pageAt(`${path}/`, renderer.site)) return plain(302, 'Moved.', { location: `/${escapePath(path)}/` });
  const file = await fileAt(renderer, pageAt(path, renderer.site) ? `${path}index.html` : path);
  return file ? { status: 200, file } : { status: 404, file: await renderer.notFound('/') };
}

async function fileAt(renderer: Renderer, path: string): Promise<SiteFile | undefined> {
  const pagePath = pagePathOf(path);
  if (pagePath === undefined)
    return renderer.shared
      .flatMap(({ paths, files }) => (paths.test(path) ? files() : []))
      .find((file) => file.path === path);
  const page = pageAt(pagePath, renderer.site);
  return page && (await renderer.render(pagePath, page)).find((file) => file.path === path);
}

function plain(status: number, text: string, headers?: Answer['headers']): Answer {
  return { status, file: { path: '', content: `${text}\n` }, headers };
}
