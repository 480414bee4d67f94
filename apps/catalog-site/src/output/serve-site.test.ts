import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { editStore } from '@roscatalog/registry';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { escapePath } from '../site/paths.ts';
import { DOCK, HOSTILE, OLD_DOCK } from '../testing/entries.ts';
import { catalogWith, filesIn, importBundle } from '../testing/fixture.ts';

const { buildSite, serveSite } = await importBundle();
const folders = catalogWith([OLD_DOCK, DOCK, HOSTILE]);
const site = await serveSite({ ...folders, host: '127.0.0.1', port: 0 });
afterAll(site.close);

it('serves the bytes that a build writes', { timeout: 30_000 }, async () => {
  await buildSite(folders);
  const files = filesIn(folders.out).filter((file) => !file.startsWith('.'));
  expect(files).toContain('ros2/dock/1.4.0+2/node/files/files/launch/files.launch.py');
  for (const file of files) {
    const response = await fetch(site.url + escapePath(file.replace(/(^|\/)index\.html$/, '$1')));
    expect(response.status, file).toBe(file === '404.html' ? 404 : 200);
    expect(await response.text(), file).toBe(readFileSync(join(folders.out, file), 'utf8'));
  }
});

it.each([
  ['?from=mail', 'text/html'],
  ['ros2/dock/1.4.0+2/index.html', 'text/html'],
  ['assets/site.css', 'text/css'],
  ['ros1/hostile/0.1.0/node/index.html/files/launch/index.html.launch', 'text/plain'],
])('sends /%s as %s', async (path, type) => {
  const { status, headers } = await fetch(site.url + path);
  expect([status, headers.get('content-type')]).toEqual([200, `${type}; charset=utf-8`]);
});

it('picks up a change to the catalog, and outlives a damaged one', async () => {
  const own = catalogWith([OLD_DOCK]);
  const { url, close } = await serveSite({ ...own, host: '127.0.0.1', port: 0 });
  onTestFinished(close);
  const statusOf = async (path) => (await fetch(url + path)).status;
  expect(await statusOf('ros2/dock/1.4.0+2/')).toBe(404);
  editStore(own.catalog, (store) => store.write(DOCK));
  expect(await statusOf('ros2/dock/1.4.0+2/')).toBe(200);
  writeFileSync(join(own.catalog, 'ros2/dock/1.3.0.yaml'), '<<<<<<<');
  expect(await (await fetch(url)).text()).toContain('1.3.0.yaml:1');
  editStore(own.catalog, (store) => store.remove(OLD_DOCK));
  expect([await statusOf(''), await statusOf('ros2/dock/1.3.0/')]).toEqual([200, 404]);
});

it('adds the slash that relative links need', async () => {
  expect((await fetch(`${site.url}ros2/dock/1.3.0`)).url).toBe(`${site.url}ros2/dock/1.3.0/`);
});

it.each(['ros2/absent/', 'ros2/dock/1.3.0/files/none', '%E0%A4%A', '..%2Fcatalog%2Fcatalog.yaml', '_image'])(
  'has no /%s',
  async (path) => {
    const response = await fetch(site.url + path);
    expect(response.status).toBe(404);
    expect(await response.text()).toContain('Page not found');
  },
);

it('rejects when the port is taken', async () => {
  const port = Number(new URL(site.url).port);
  await expect(serveSite({ ...folders, host: '127.0.0.1', port })).rejects.toMatchObject({
    code: 'EADDRINUSE',
  });
});
