import { execFileSync } from 'node:child_process';
import {
  appendFileSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { editStore } from '@roscatalog/registry';
import { expect, it } from 'vitest';
import { DOCK, OLD_DOCK } from '../testing/entries.ts';
import { BUNDLE, catalogWith, filesIn, importBundle } from '../testing/fixture.ts';

const { buildSite } = await importBundle();

it('counts its pages and reports each', async () => {
  const progress = [];
  // The four pages of every site, the package and its two nodes.
  const result = await buildSite({
    ...catalogWith([OLD_DOCK]),
    onProgress: (...step) => progress.push(step),
  });
  expect(result).toEqual({ pages: 7 });
  expect(progress).toEqual([1, 2, 3, 4, 5, 6, 7].map((done) => [done, 7]));
});

it('removes stale pages and keeps the files of others', async () => {
  const folders = catalogWith([OLD_DOCK, DOCK]);
  await buildSite(folders);
  const foreign = ['CNAME', 'ros2/dock/1.3.0/notes.txt'];
  for (const file of foreign) writeFileSync(join(folders.out, file), 'mine');
  editStore(folders.catalog, (store) => store.remove(OLD_DOCK));
  await buildSite(folders);

  const fresh = catalogWith([DOCK]);
  await buildSite(fresh);
  expect(filesIn(folders.out)).toEqual([...filesIn(fresh.out), ...foreign].sort());
  expect(existsSync(join(folders.out, 'ros2/dock/1.3.0/node'))).toBe(false);
});

it('does not replace a file that it did not write, and carries on once that is moved', async () => {
  const folders = catalogWith([OLD_DOCK]);
  const file = join(folders.out, '404.html');
  mkdirSync(folders.out);
  writeFileSync(file, 'mine');
  await expect(buildSite(folders)).rejects.toMatchObject({
    name: 'CatalogError',
    message: expect.stringContaining(file),
  });
  expect(readFileSync(file, 'utf8')).toBe('mine');
  rmSync(file);
  await expect(buildSite(folders)).resolves.toEqual({ pages: 7 });
});

it('removes nothing outside the folder, whatever the manifest says', async () => {
  const folders = catalogWith([OLD_DOCK]);
  await buildSite(folders);
  const outside = join(folders.catalog, 'catalog.yaml');
  symlinkSync(folders.catalog, join(folders.out, 'link'), 'junction');
  appendFileSync(
    join(folders.out, '.roscatalog-files'),
    `../catalog/catalog.yaml\nlink/catalog.yaml\n${outside}\n`,
  );
  await buildSite(folders);
  expect(existsSync(outside)).toBe(true);
});

it.each([
  ['no catalog', ({ out }) => ({ catalog: out }), 'is not a catalog'],
  [
    'a file as the folder',
    ({ catalog }) => ({ out: join(catalog, 'catalog.yaml') }),
    'cannot write the site',
  ],
  ['the catalog as the folder', ({ catalog }) => ({ out: catalog }), 'is a catalog'],
  ['a URL as the base', () => ({ base: 'https://example.org/x/' }), 'is not a URL path'],
])('explains %s', async (_, change, message) => {
  const folders = catalogWith([OLD_DOCK]);
  await expect(buildSite({ ...folders, ...change(folders) })).rejects.toMatchObject({
    name: 'CatalogError',
    message: expect.stringContaining(message),
    hint: expect.any(String),
  });
});

it('works from a copy of the bundle that has no node_modules near it', () => {
  const folders = catalogWith([OLD_DOCK]);
  const cwd = dirname(folders.out);
  copyFileSync(BUNDLE, join(cwd, 'entry.mjs'));
  const script = `const site = await import('./entry.mjs');
    console.log(JSON.stringify([Object.keys(site), await site.buildSite(${JSON.stringify(folders)})]));`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd,
    encoding: 'utf8',
  });
  expect(JSON.parse(printed)).toEqual([['buildSite', 'serveSite'], { pages: 7 }]);
});

it('holds no path of the checkout', () => {
  const checkout = resolve(BUNDLE, '../../..').replaceAll('\\', '/');
  const bundle = readFileSync(BUNDLE, 'utf8');
  expect(
    ['apps', 'libs', 'node_modules'].filter((folder) => bundle.includes(`${checkout}/${folder}`)),
  ).toEqual([]);
});
