import { once } from 'node:events';
import { mkdirSync, readdirSync, watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { checkCatalog, openCatalog } from '@roscatalog/registry';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ROOT, user } from './support/catalog.ts';
import { gitServer, repository } from './support/git.ts';
import { findOnPath } from './support/needs.ts';
import { scratch, snapshot } from './support/scratch.ts';
import { listing, messages } from './support/upstream.ts';

const filesOf = (version, fields) =>
  Object.assign({}, ...Array.from({ length: 8 }, (_, index) => messages(`part${index}`, version, fields)));

/**
 * A synced catalog whose sources have moved on since, and what one unbroken sync makes of it. Two branches get the
 * same new version with different models, so the order in which they are stored shows.
 */
async function behind(intercept) {
  const repo = repository(filesOf('1.0.0'));
  for (const branch of ['humble', 'jazzy']) repo.git('branch', branch);
  const { url } = await gitServer(repo.folder, intercept);
  const reference = user(listing({ url, tags: '*' }, { url, ref: 'humble' }, { url, ref: 'jazzy' }));
  await reference.catalog('sync');
  const start = snapshot(reference.cwd);
  for (const branch of ['humble', 'jazzy']) {
    repo.git('checkout', '--quiet', branch);
    repo.commit(filesOf('1.1.0', `bool ${branch}\n`));
  }
  repo.commit(filesOf('1.2.0'));
  repo.git('tag', '1.2.0');
  repo.git('reset', '--quiet', '--hard', 'HEAD^');
  const began = performance.now();
  await reference.catalog('sync');
  return { start, end: snapshot(reference.cwd), duration: performance.now() - began };
}

/** Checks a copy, since opening a catalog completes a write that was cut short, which the next sync has to do too. */
function findingsIn(cwd) {
  return checkCatalog(openCatalog(join(scratch(snapshot(cwd)), 'catalog'), join(ROOT, 'catalog'))).findings;
}

/** Each takes over a second. */
const KILLS = Number(process.env.KILLS ?? 10);

it(`after each of ${KILLS} kills, the catalog validates and the next sync gives the bytes of an unbroken one`, async () => {
  const { start, end, duration } = await behind();
  const moments = fc.sample(fc.noBias(fc.nat(999)), { seed: 5, numRuns: KILLS }).map((each) => each / 1000);
  let killedInWrite = 0;
  for (const [index, moment] of moments.entries()) {
    const { cwd, catalog, start: launch } = user(start);
    const { child, done } = launch('sync');
    // Writing is a small part of a run, so most moments are counted in the files that it has made or moved.
    if (index % 3 === 0) await sleep(moment * duration);
    else await Promise.race([afterWrites(join(cwd, 'catalog'), 1 + Math.floor(moment * 100), done), done]);
    child.kill('SIGKILL');
    await done;
    killedInWrite += Number(readdirSync(join(cwd, 'catalog')).includes('.writing'));
    expect(findingsIn(cwd), `kill ${index}`).toEqual([]);
    expect((await catalog('sync')).code, `kill ${index}`).toBe(0);
    expect(snapshot(cwd), `kill ${index}`).toEqual(end);
  }
  expect(killedInWrite).toBeGreaterThan(0);
}, 600_000);

function afterWrites(catalog, count, done) {
  return new Promise((resolve) => {
    const watchers = [];
    const watchWork = () => {
      try {
        watchers.push(watch(join(catalog, '.writing'), () => --count <= 0 && resolve()));
      } catch {
        // The write is over already.
      }
    };
    watchers.push(watch(catalog, watchWork));
    void done.then(() => watchers.forEach((each) => each.close()));
  });
}

it.for([
  ['isomorphic-git', { git: false }],
  ["the system's git", { env: { http_proxy: 'http://127.0.0.1:1', no_proxy: '127.0.0.1' } }],
])('a connection that is cut in the middle of a pack loses nothing, with %s', async ([, options]) => {
  const cuts = [];
  const { start, end } = await behind((_, response, serveGit) => {
    const finish = response.end.bind(response);
    response.end = (body) => {
      const cut = body.includes('PACK') && cuts.shift();
      return cut
        ? cut(response, body.subarray(0, (body.indexOf('PACK') + body.length) >> 1), finish)
        : finish(body);
    };
    serveGit();
  });
  const ways = [
    (response, half) => response.write(half, () => response.destroy()),
    (_, half, finish) => finish(half),
  ];
  for (const way of ways) {
    const { cwd, catalog } = user(start, options);
    cuts.push(way);
    expect(await catalog('sync')).toMatchObject({ code: 1, stdout: expect.stringContaining('cannot fetch') });
    expect(findingsIn(cwd)).toEqual([]);
    await catalog('sync');
    expect(snapshot(cwd)).toEqual(end);
  }
});

it('a full disk loses nothing', async (context) => {
  const { start, end } = await behind();
  const { cwd, script } = user(
    Object.fromEntries(Object.entries(start).map(([path, text]) => [`start/${path}`, text])),
  );
  mkdirSync(join(cwd, 'disk'));
  if (!findOnPath('unshare') || (await script('mount -t tmpfs none disk', 'unshare', '-rm')).code !== 0)
    context.skip('no small file system can be mounted');

  // The disk has room for the catalog and for so many KiB more. In the last case, the cache is on it too.
  for (const [room, cache] of [
    [0, '../cache'],
    [20, '../cache'],
    [80, '../cache'],
    [110, '../cache'],
    [40, 'cache'],
  ]) {
    const { all } = await script(
      `mount -t tmpfs -o size=4m none disk && cd disk && cp -r ../start/catalog . && export ROSCATALOG_CACHE=${cache}
      head -c ${room}k /dev/zero > room; cat /dev/zero > filler 2> /dev/null; rm room
      catalog sync; echo "exit $?"; catalog validate
      rm filler; catalog sync > /dev/null 2>&1; rm -rf ../after; mkdir ../after; cp -r catalog ../after`,
      'unshare',
      '-rm',
    );
    expect(all, `${room} KiB`).toMatch(/the disk is full/);
    expect(all).toMatch(/exit [12]\nChecked \d+ entries in catalog: 0 errors, 0 warnings/);
    expect(snapshot(join(cwd, 'after'))).toEqual(end);
  }
});

it('commands that run at once on one catalog give what they would in turn', async () => {
  const { start, end } = await behind();
  const { cwd, catalog } = user({
    ...start,
    'x.yaml': 'name: x\nros: 2\n',
    ...Object.assign({}, messages('y'), messages('z')),
  });
  const results = await Promise.all(
    [['sync'], ['add', 'y'], ['sync'], ['add', 'z'], ['add', 'x.yaml'], ['sync']].map((args) =>
      catalog(...args),
    ),
  );
  expect(results.map(({ code }) => code)).toEqual([0, 0, 0, 0, 0, 0]);
  const { 'catalog/catalog.yaml': _, ...synced } = end;
  expect(snapshot(cwd)).toMatchObject(synced);
  const { entries } = JSON.parse((await catalog('list', '--json')).stdout);
  expect(entries).toHaveLength(8 * 4 + 3);
  expect(snapshot(cwd)['catalog/catalog.yaml'].match(/folder: \.\.\/[yz]/g)).toHaveLength(2);
});

it('a command waits for one that is writing, and goes on when that one dies', async () => {
  const { cwd, start } = user(messages('a'));
  const holder = user().script(
    `cd ${ROOT} && exec node --import tsx --input-type=module --eval "import { editStore } from '@roscatalog/registry'; import { spawnSync } from 'node:child_process';
      editStore('${cwd}/catalog', () => spawnSync('sh', ['-c', 'until [ -e ${cwd}/die ]; do sleep 0.05; done; kill -9 ' + process.pid]));"`,
  );
  while (!Object.keys(snapshot(cwd)).some((path) => path.includes('.writing'))) await sleep(20);
  const { child, done } = start('add', 'a');
  await once(child.stderr, 'data');
  await sleep(500);
  expect(readdirSync(join(cwd, 'catalog'))).toEqual(['.writing']);
  mkdirSync(join(cwd, 'die'));
  await holder;
  expect((await done).code).toBe(0);
  expect(readdirSync(join(cwd, 'catalog'))).toEqual(['catalog.yaml', 'ros2', 'sources']);
});
