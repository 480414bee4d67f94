import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { user } from './support/catalog.ts';
import { gitServer, repository } from './support/git.ts';
import { scratch, snapshot, writeFiles } from './support/scratch.ts';
import { listing, messages, release } from './support/upstream.ts';

const fresh = ({ sources }) =>
  sources.flatMap(({ entries }) => entries.map(({ name, version }) => `${name}@${version}`));

it('asks for refs, and fetches only what has moved', async () => {
  const repo = repository(messages('a'));
  const requests = [];
  const { url } = await gitServer(
    repo.folder,
    (request, _, serveGit) => (requests.push(request.method), serveGit()),
  );
  const { catalog, json, cwd, read } = user({ 'catalog/catalog.yaml': 'format: 1 # Ours\n' });
  await catalog('add', url.replace('//', '//robot:secret@'), '--ref', 'main', '--distro', 'humble');
  expect(read('catalog/catalog.yaml')).toBe(
    `format: 1 # Ours\nsources:\n  - url: ${url}\n    ref: main\n    distro: humble\n`,
  );
  const before = snapshot(cwd);

  repo.commit({ 'README.md': 'A new commit with the same model.' });
  await catalog('sync');
  requests.length = 0;
  expect((await catalog('sync')).all).toBe('1 source: 1 unchanged. Nothing new.\n');
  expect(requests).toEqual(['GET']);

  repo.commit(messages('a', '1.0.0', 'bool off\n'));
  expect((await catalog('sync', '--dry-run')).stdout).toContain('renames on to off');
  expect(snapshot(cwd)).toEqual(before);
  expect(fresh(await json('sync'))).toEqual(['a@1.0.0+2']);

  repo.git('reset', '--quiet', '--hard', repo.first);
  expect(fresh(await json('sync'))).toEqual(['a@1.0.0+3']);
  expect(await json('show', 'a@humble')).toMatchObject({ version: '1.0.0+3', commit: repo.first });
});

it('a source that fails keeps its entries, is listed with its reason, and stops no other', async () => {
  const [first, second] = [repository(messages('a')), repository(messages('b'))];
  first.git('branch', 'old');
  const [{ url }, other] = [await gitServer(first.folder), await gitServer(second.folder)];
  const { catalog, json } = user({
    ...listing(
      { url, ref: 'old' },
      { url: other.url },
      { url: `${url}-gone` },
      { url },
      { folder: '../src' },
    ),
    ...Object.fromEntries(Object.entries(messages('c')).map(([path, text]) => [`src/${path}`, text])),
  });
  await catalog('sync');
  first.git('branch', '--delete', 'old');
  first.commit({ ...messages('a', '1.1.0'), 'a/msg/NewAndBroken.msg': 'bool\n' });
  second.commit(messages('b', '1.1.0', 'bool\n'));

  const { code, stdout } = await catalog('sync');
  expect(code).toBe(1);
  expect(stdout).toContain('has no branch, tag or commit old');
  expect(stdout).toContain('b/msg/State.msg:1');
  expect(stdout).toContain('5 sources: 1 updated, 1 unchanged, 3 failed.');
  expect((await json('list')).entries.map(({ name, version }) => `${name}@${version}`)).toEqual([
    'a@1.0.0',
    'a@1.1.0',
    'b@1.0.0',
    'c@1.0.0',
  ]);
});

it('a renamed package keeps its entries and leaves its distro, and a removed one stays away', async () => {
  const repo = repository({ ...messages('a'), ...messages('b') });
  repo.git('checkout', '--quiet', '-b', 'jazzy');
  const { catalog, json, read } = user();
  await catalog('add', repo.folder);
  await catalog('remove', 'b');
  expect(read('catalog/catalog.yaml')).toMatch(/ref: jazzy\n +distro: jazzy\n +exclude:\n +- b\n/);

  rmSync(join(repo.folder, 'a'), { recursive: true });
  writeFiles(repo.folder, { ...messages('c'), ...messages('b', '2.0.0') });
  repo.git('add', '--all');
  repo.git('update-index', '--add', '--cacheinfo', `160000,${repo.first},vendor`);
  repo.git('commit', '--quiet', '--message', 'Rename');
  const result = await json('sync');
  expect(fresh(result)).toEqual(['c@1.0.0']);
  expect(result.sources[0].findings.map(({ rule }) => rule)).toEqual(['skipped', 'package-gone']);
  expect([(await json('show', 'a')).version, (await json('show', 'a@jazzy')).error.code]).toEqual([
    '1.0.0',
    'unknown-version',
  ]);
});

it('an overlay survives a sync', async () => {
  const repo = repository(release('1.0.0'));
  const { catalog, json, cwd } = user();
  await catalog('add', repo.folder);
  writeFiles(cwd, { 'catalog/overlays/ros2/dock_msgs.yaml': 'description: Ours.\n' });
  expect(fresh(await json('sync'))).toEqual(['dock_msgs@1.0.0+2']);
  repo.commit(release('1.1.0'));
  await catalog('sync');
  expect(await json('show', 'dock_msgs')).toMatchObject({ version: '1.1.0', description: 'Ours.' });
});

it('--tags brings in past releases, oldest first, and sync the later ones', async () => {
  const repo = repository({ 'README.md': 'No package yet.' });
  repo.git('tag', 'start');
  for (const version of ['1.9.0', '1.10.0']) {
    repo.commit(messages('a', version));
    repo.git('tag', '--annotate', '--message', 'Release', `v${version}`);
  }
  repo.commit(messages('a', '1.10.0', 'bool unreleased\n'));
  const { url } = await gitServer(repo.folder);
  const { json } = user();
  expect((await json('add', url, '--tags')).entries.map(({ version }) => version)).toEqual([
    '1.9.0',
    '1.10.0',
    '1.10.0+2',
  ]);
  repo.commit(messages('a', '2.0.0'));
  repo.git('tag', 'v2.0.0');
  expect(fresh(await json('sync'))).toEqual(['a@2.0.0']);
  expect((await user().json('add', url, '--ref', 'v1.*')).entries.map(({ version }) => version)).toEqual([
    '1.9.0',
    '1.10.0',
  ]);
});

it('imports a distribution, and shards of it commit what merges to the bytes of one run', async () => {
  const root = scratch();
  const repos = ['a', 'b', 'c'].map((name) => repository(messages(name), join(root, `${name}.git`)));
  const { origin } = await gitServer(repos[0].folder);
  const items = ['a', 'b', 'c'].map(
    (name) => `  ${name}:\n    source: { type: git, url: "${origin}/${name}.git", version: main }\n`,
  );
  const whole = user({ 'jazzy/distribution.yaml': `repositories:\n${items.join('')}type: distribution\n` });
  await whole.catalog('import', 'jazzy/distribution.yaml');
  await whole.catalog('sync');
  const shared = repository(snapshot(whole.cwd));
  for (const [index, repo] of repos.entries()) repo.commit(messages('abc'[index], '1.1.0', 'int8 on\n'));
  await whole.catalog('sync');

  for (const shard of [1, 2]) {
    const job = user();
    await job.script(
      `git clone --quiet ${shared.folder} . && touch unrelated && git add unrelated && catalog sync --shard ${shard}/2 && catalog sync --shard ${shard}/2 --commit`,
    );
    shared.git('fetch', '--quiet', job.cwd, `main:shard${shard}`);
  }
  shared.git('merge', '--quiet', 'shard1', 'shard2');
  expect(snapshot(join(shared.folder, 'catalog'))).toEqual(snapshot(join(whole.cwd, 'catalog')));
  expect(shared.git('ls-files')).not.toContain('unrelated');
  expect(shared.git('log', '-1', '--format=%B', 'shard2')).toBe(`Sync 1 source: 1 new entry

${origin}/b.git:main
  b 1.0.0 → 1.1.0  breaking: 1 wire
    wire  msg/State  retypes on from bool to int8`);
  expect((await whole.json('show', 'b@jazzy')).version).toBe('1.1.0');
});

// A proxy setting hands http to the system's git, and no_proxy then keeps it on loopback.
describe.each([
  ['isomorphic-git', { git: false, env: {} }],
  ["the system's git", { env: { http_proxy: 'http://127.0.0.1:1', no_proxy: '127.0.0.1' } }],
])('with %s', (_, options) => {
  it('waits out a rate limit, follows a redirect, and logs in with the token of the environment', async () => {
    let refusals = 0;
    const { origin } = await gitServer(repository(messages('a')).folder, (request, response, serveGit) => {
      if (refusals++ === 0) response.writeHead(429, { 'Retry-After': '1' }).end();
      else if (request.url.startsWith('/old'))
        response.writeHead(301, { Location: request.url.replace('old', 'docking') }).end();
      else if (request.headers.authorization === `Basic ${btoa('oauth2:s3cret')}`) serveGit();
      else response.writeHead(401, { 'WWW-Authenticate': 'Basic' }).end();
    });
    const env = { ...options.env, ROSCATALOG_TOKENS: `${new URL(origin).host}=s3cret` };
    const { catalog, cwd, home } = user(listing({ url: `${origin}/old.git` }), { ...options, env });
    const { code, all } = await catalog('sync');
    expect([code, all]).toEqual([0, expect.stringContaining(`has moved to ${origin}/docking.git`)]);
    expect(JSON.stringify([all, snapshot(cwd), snapshot(home)])).not.toContain('s3cret');
  });

  it('goes through a proxy', async () => {
    const asked = [];
    const proxy = await gitServer(
      repository(messages('a')).folder,
      (request, _, serveGit) => (asked.push(request.url), serveGit()),
    );
    const { url } = await gitServer('docking.git', (_, response) => response.writeHead(500).end());
    const { json } = user(listing({ url }), { ...options, env: { http_proxy: proxy.origin } });
    expect(fresh(await json('sync'))).toEqual(['a@1.0.0']);
    expect(asked[0]).toContain(url);
  });

  it('reads a branch of a repository whose HEAD points at none', async () => {
    const repo = repository(messages('a'));
    repo.git('symbolic-ref', 'HEAD', 'refs/heads/master');
    const { json } = user(listing({ url: (await gitServer(repo.folder)).url, ref: 'main' }), options);
    expect(fresh(await json('sync'))).toEqual(['a@1.0.0']);
  });

  it('mends a damaged cache', async () => {
    const repo = repository(messages('a'));
    const { catalog, json, home, cwd } = user(listing({ url: (await gitServer(repo.folder)).url }), options);
    await catalog('sync');
    const [whole, cache] = [snapshot(cwd), join(home, '.cache/roscatalog/git', repo.first)];
    const pack = Object.keys(snapshot(cache)).find((path) => path.endsWith('.pack'));
    rmSync(join(cache, pack));
    appendFileSync(join(cache, pack), 'PACK');
    rmSync(join(cwd, 'catalog/ros2'), { recursive: true });
    expect(fresh(await json('sync'))).toEqual(['a@1.0.0']);
    expect(snapshot(cwd)).toEqual(whole);
  });
});

it('gives up at once on a server that asks for a long wait', async () => {
  const { url } = await gitServer('a.git', (_, response) =>
    response.writeHead(429, { 'Retry-After': '3600' }).end(),
  );
  const { json } = user(listing({ url }));
  expect((await json('sync')).sources[0].error).toMatchObject({
    message: expect.stringContaining('rate limit'),
    hint: expect.stringContaining('3600 s'),
  });
});
