import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { openPage } from './support/browser.ts';
import { user } from './support/catalog.ts';
import { gitServer, repository } from './support/git.ts';
import { DOCKING } from './support/samples.ts';
import { snapshot } from './support/scratch.ts';

/** A plain static host, with the site under a path as on GitHub Pages. */
async function host(folder: string) {
  const types = {
    '.html': 'text/html',
    '.js': 'text/javascript',
    '.css': 'text/css',
    '.svg': 'image/svg+xml',
  };
  const server = createServer(({ url }, response) => {
    const file = join(folder, decodeURIComponent(url).replace('/acme/', '/').replace(/\/$/, '/index.html'));
    if (!url.startsWith('/acme/') || !existsSync(file)) response.writeHead(404).end();
    else
      response
        .writeHead(200, { 'Content-Type': types[extname(file)] ?? 'application/octet-stream' })
        .end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/acme/`;
}

it('goes from a Git URL to a site, and there from a search to a node, its message type and its launch file', async (context) => {
  const { url } = await gitServer(repository(DOCKING).folder);
  const { catalog, cwd } = user({}, { git: false });
  expect((await catalog('add', url)).code).toBe(0);
  expect((await catalog('site', '--out', 'site')).code).toBe(0);

  const { page, faults } = await openPage(context);
  await page.goto(await host(join(cwd, 'site')));

  await page.getByRole('combobox').first().fill('max_range');
  await page
    .getByRole('listbox')
    .getByRole('option', { name: /finder/ })
    .click();
  await page.waitForURL('**/dock_finder/1.4.0/node/finder/');

  await page.getByRole('link', { name: 'sensor_msgs/msg/LaserScan' }).first().click();
  await page.waitForURL('**/sensor_msgs/*/msg/LaserScan/');
  expect(await page.locator('main').innerText()).toMatch(/angle_min[^]*dock_finder/);

  await page.goBack();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.locator('a[download][href$="finder.launch.py"]').click(),
  ]);
  const launchFile = readFileSync(await download.path(), 'utf8');
  expect(launchFile).toContain("'max_range': 3.0");
  expect(launchFile).toBe((await catalog('generate', 'launch', 'dock_finder/finder')).stdout);
  expect(faults).toEqual([]);
});

it('previews a repository with no set-up, and keeps nothing', async () => {
  const { serve, cwd } = user();
  const { url, stop } = await serve(repository(DOCKING).folder);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\//);
  expect(await (await fetch(new URL('ros2/dock_finder/1.4.0/node/finder/', url))).text()).toContain(
    'max_range',
  );
  expect((await stop()).code).toBe(0);
  expect(snapshot(cwd)).toEqual({});
});

it('says when the port that was asked for is taken', async () => {
  const { serve, catalog } = user();
  const { url } = await serve();
  expect(await catalog('serve', '--port', new URL(url).port)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('the port is in use'),
  });
});
