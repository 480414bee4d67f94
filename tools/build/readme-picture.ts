import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from 'playwright-core';

// Makes docs/site.png from the built command. Any arguments, such as --catalog DIR, go to `catalog serve`.

const server = spawn(
  process.execPath,
  ['dist/cli/catalog.js', 'serve', '--port', '0', ...process.argv.slice(2)],
  {
    stdio: ['ignore', 'pipe', 'inherit'],
  },
);
const browser = await chromium.launch({
  executablePath: execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
  args: ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
});
try {
  const [url] = /http:\S+/.exec(String(await once(server.stdout, 'data'))) ?? [];
  const page = await browser.newPage({ viewport: { width: 1280, height: 1400 }, deviceScaleFactor: 1.5 });
  await page.goto(`${url ?? ''}ros2/nav2_bringup/humble/`);
  await page.locator('#systems').getByRole('link', { name: 'bringup', exact: true }).click();
  const { y = 0, height = 0 } = (await page.locator('.graph.live').boundingBox()) ?? {};
  await page.mouse.move(0, 0);
  await page.screenshot({
    path: 'docs/site.png',
    fullPage: true,
    clip: { x: 0, y: 0, width: 1280, height: y + height + 12 },
  });
} finally {
  await browser.close();
  server.kill();
}
