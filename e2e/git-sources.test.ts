import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { user } from './support/catalog.ts';
import { gitServer, repository } from './support/git.ts';
import { needs } from './support/needs.ts';
import { DOCKING, FINDER_ROS2, packageXml } from './support/samples.ts';
import { scratch, snapshot, writeFiles } from './support/scratch.ts';

// A proxy setting hands http to the system's git, and no_proxy then keeps it on loopback.
const CLIENTS = {
  'isomorphic-git': { git: false },
  "the system's git": { env: { http_proxy: 'http://127.0.0.1:1', no_proxy: '127.0.0.1' } },
};

const LOGIN = `Basic ${Buffer.from('robot:s3cr@t').toString('base64')}`;
const askForLogin = (request, response, serveGit) =>
  request.headers.authorization === LOGIN
    ? serveGit()
    : response.writeHead(401, { 'WWW-Authenticate': 'Basic' }).end();

function history() {
  const repo = repository(DOCKING);
  repo.git('tag', '--annotate', '--message', 'Release', 'v1.4.0');
  const hidden = repo.commit({ 'dock_msgs/package.xml': packageXml('dock_msgs', '1.5.0') });
  repo.commit({ 'dock_msgs/package.xml': packageXml('dock_msgs', '2.0.0') });
  repo.git('checkout', '--quiet', '-b', 'feature/fast');
  repo.commit({ 'dock_msgs/package.xml': packageXml('dock_msgs', '3.0.0') });
  repo.git('checkout', '--quiet', 'main');
  return { ...repo, hidden };
}

describe.each(Object.entries(CLIENTS))('over http, through %s', (client, options) => {
  it('adds the default branch, and records where it came from', async () => {
    const repo = repository(DOCKING);
    const { url, agents } = await gitServer(repo.folder);
    const { catalog, entries } = user({}, options);

    const result = await catalog('add', url);
    expect(result).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/Added 2 packages[^]*catalog show dock_finder/),
    });
    expect((await entries()).dock_msgs).toMatchObject({
      version: '1.4.0',
      ros: 2,
      fromGitRepo: `${url}:main`,
      commit: repo.first,
      path: 'dock_msgs',
      license: 'Apache-2.0',
    });
    expect(agents.every((agent) => agent.startsWith('git/2'))).toBe(client !== 'isomorphic-git');
    expect((await catalog('add', url)).stdout).toContain('Nothing new');
  });

  it('takes a branch, a tag or a commit in each way that one can be written', async () => {
    const repo = history();
    const { url } = await gitServer(repo.folder);
    const cases = [
      [[`${url}:feature/fast`], 'dock_finder@1.4.0 dock_msgs@3.0.0'],
      [[url, '--ref', 'v1.4.0', '--package', 'dock_msgs'], 'dock_msgs@1.4.0'],
      [[url, '--ref', repo.hidden, '--package', 'dock_msgs'], 'dock_msgs@1.5.0'],
      [[url, '--ref', repo.hidden.slice(0, 8), '--package', 'dock_msgs'], 'dock_msgs@1.5.0'],
      [[`${url}/tree/feature/fast/dock_msgs`], 'dock_msgs@3.0.0'],
    ];
    for (const [args, expected] of cases) {
      const { entries } = await user({}, options).json('add', ...args);
      expect(entries.map(({ name, version }) => `${name}@${version}`).join(' ')).toBe(expected);
    }
  });

  it('follows a repository that has moved', async () => {
    const { origin } = await gitServer(repository(DOCKING).folder, (request, response, serveGit) =>
      request.url.startsWith('/old')
        ? response.writeHead(301, { Location: request.url.replace('/old', '/docking') }).end()
        : serveGit(),
    );
    expect((await user({}, options).catalog('add', `${origin}/old.git`)).code).toBe(0);
  });

  it('logs in with the credentials in the URL, and keeps them out of everything', async () => {
    const { url } = await gitServer(repository(DOCKING).folder, askForLogin);
    const { catalog, cwd, home } = user({}, options);
    const result = await catalog('add', url.replace('//', '//robot:s3cr%40t@'));
    expect(result.code).toBe(0);
    expect(JSON.stringify([result, snapshot(cwd), snapshot(home)])).not.toMatch(/s3cr|robot:/);
  });

  const cutShort = (request, response, serveGit) =>
    request.method === 'POST'
      ? response.writeHead(200, { 'Content-Length': 9999 }).write('0008NAK\n', () => response.destroy())
      : serveGit();
  it.each([
    ['a wrong URL', undefined, (url) => [`${url}x`], /there is no Git repository at/],
    [
      'a web page',
      (_, response) => response.writeHead(200, { 'Content-Type': 'text/html' }).end('<html>Hi</html>'),
      (url) => [url],
      /no Git repository|has no commits/,
    ],
    [
      'a wrong branch',
      undefined,
      (url) => [url, '--ref', 'mian'],
      /has no branch, tag or commit mian\n {2}hint: did you mean main/,
    ],
    [
      'an unknown commit',
      undefined,
      (url) => [url, '--ref', 'a'.repeat(40)],
      /has no branch, tag or commit a{40}/,
    ],
    ['a wrong package', undefined, (url) => [url, '--package', 'dock_msg'], /did you mean dock_msgs/],
    [
      'a wrong folder',
      undefined,
      (url) => [`${url}/tree/main/nowhere`],
      /found no ROS package or model file in nowhere/,
    ],
    ['no login', askForLogin, (url) => [url], /asks for a login/],
    ['a refused login', askForLogin, (url) => [url.replace('//', '//robot:hunter2@')], /refused the login/],
    ['a stalled server', () => {}, (url) => [url, '--timeout', '1'], /sent nothing for 1 s/],
    ['a cut connection', cutShort, (url) => [url], /cannot fetch/],
  ])(
    '%s gets one clear message, and leaves the catalog as it was',
    async (_, intercept, argsFor, message) => {
      const { url } = await gitServer(repository(DOCKING).folder, intercept);
      const { catalog, cwd } = user({}, options);
      const result = await catalog('add', ...argsFor(url));
      expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
      expect(result.stderr).toMatch(/^Reading .*\nerror: .*\n {2}hint: .*\n$/);
      expect(result.stderr).not.toContain('hunter2');
      expect(existsSync(join(cwd, 'catalog'))).toBe(false);
    },
  );

  it('says when nothing is listening', async () => {
    const { url, stop } = await gitServer(scratch());
    stop();
    expect(await user({}, options).catalog('add', url)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('cannot reach'),
    });
  });

  it('keeps the public URL when insteadOf sends it to a mirror', async () => {
    const { origin } = await gitServer(repository(DOCKING).folder);
    const { catalog, entries, home } = user({}, options);
    writeFiles(home, {
      '.gitconfig': `[url "${origin}/"]\n\tinsteadOf = http://127.0.0.1:1/acme/\n[url "/wrong/"]\n\tinsteadOf = http://127.0.0.1:1/\n`,
    });
    await catalog('add', 'http://127.0.0.1:1/acme/docking.git');
    expect((await entries()).dock_msgs.fromGitRepo).toBe('http://127.0.0.1:1/acme/docking.git:main');
  });
});

describe.each([true, false])('a local repository, with git on the PATH: %s', (git) => {
  it('is read at its last commit, under its origin without credentials', async () => {
    const repo = history();
    repo.git('remote', 'add', 'origin', 'https://robot:token@example.org/acme/docking.git');
    writeFiles(repo.folder, { 'dock_msgs/msg/Draft.msg': 'bool ready\n' });
    const { catalog, entries, json } = user({}, { git });

    await catalog('add', repo.folder);
    const { dock_msgs } = await entries();
    expect(dock_msgs).toMatchObject({
      version: '2.0.0',
      fromGitRepo: 'https://example.org/acme/docking.git:main',
    });
    expect(Object.keys(dock_msgs.msgs)).toEqual(['Dock']);
    expect((await json('add', repo.folder, '--working-tree')).entries[1]).toMatchObject({
      version: '2.0.0+2',
      outcome: 'revised',
      messages: 2,
    });
  });

  it('may be bare, and then has no fromGitRepo', async () => {
    const repo = history();
    const bare = scratch();
    repo.git('clone', '--quiet', '--bare', '.', bare);
    const { catalog, entries } = user({}, { git });
    await catalog('add', bare, '--ref', 'v1.4.0');
    const { dock_msgs } = await entries();
    expect(dock_msgs).toMatchObject({ version: '1.4.0', commit: repo.first });
    expect(dock_msgs).not.toHaveProperty('fromGitRepo');
  });

  it('may lack some blobs, and its configuration runs nothing', async () => {
    const repo = repository({ ...DOCKING, 'dock_msgs/msg/Gone.msg': 'bool gone\n' });
    const id = repo.git('rev-parse', 'HEAD:dock_msgs/msg/Gone.msg');
    rmSync(join(repo.folder, '.git/objects', id.slice(0, 2), id.slice(2)));
    const marker = join(scratch(), 'ran');
    const settings = {
      'core.fsmonitor': `touch ${marker}`,
      'core.sshCommand': `touch ${marker}; false`,
      'remote.origin.url': 'ssh://127.0.0.1:1/x',
      'remote.origin.promisor': 'true',
    };
    for (const setting of Object.entries(settings)) repo.git('config', ...setting);

    const { findings, entries } = await user({}, { git }).json('add', repo.folder);
    expect(findings).toMatchObject([{ rule: 'unreadable', file: expect.stringContaining('Gone.msg') }]);
    expect(entries).toHaveLength(2);
    expect(existsSync(marker)).toBe(false);
  });

  it.each([[[]], [['--working-tree']]])('follows links only to its own files %j', async (flags) => {
    const repo = repository(DOCKING);
    symlinkSync('Dock.msg', join(repo.folder, 'dock_msgs/msg/Alias.msg'));
    symlinkSync(
      join(scratch({ secret: 'string secret\n' }), 'secret'),
      join(repo.folder, 'dock_msgs/msg/Leak.msg'),
    );
    repo.commit();
    const { catalog, entries } = user({}, { git });
    await catalog('add', repo.folder, ...flags);
    expect(Object.keys((await entries()).dock_msgs.msgs)).toEqual(['Alias', 'Dock']);
  });
});

it('one commit gives the same bytes through either client', async () => {
  const { url } = await gitServer(repository(DOCKING).folder);
  const users = Object.values(CLIENTS).map((options) => user({}, options));
  for (const { catalog } of users) await catalog('add', url);
  expect(Object.keys(snapshot(users[0].cwd))).toHaveLength(4);
  expect(snapshot(users[0].cwd)).toEqual(snapshot(users[1].cwd));
});

describe('over ssh', () => {
  it('adds through a real sshd, and says when the key is refused', async (context) => {
    const sshd = needs(context, 'sshd');
    const keys = scratch();
    for (const name of ['host', 'user', 'stranger'])
      execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', join(keys, name)]);
    // In inetd mode sshd talks on the pipes of ssh's ProxyCommand, and listens nowhere.
    const server = `${sshd} -i -f /dev/null -h ${keys}/host -o AuthorizedKeysFile=${keys}/user.pub -o StrictModes=no -o UsePAM=yes`;
    const ssh = (key) =>
      `ssh -F /dev/null -i ${keys}/${key} -o IdentitiesOnly=yes -o BatchMode=yes -o StrictHostKeyChecking=no -o UserKnownHostsFile=/dev/null -o 'ProxyCommand=${server}'`;
    const url = `${execFileSync('id', ['-un'], { encoding: 'utf8' }).trim()}@127.0.0.1:${repository(DOCKING).folder}`;

    const { catalog, entries } = user({}, { env: { GIT_SSH_COMMAND: ssh('user') } });
    expect(await catalog('add', `${url}:main`)).toMatchObject({ code: 0 });
    expect((await entries()).dock_msgs.fromGitRepo).toBe(`${url}:main`);
    expect(
      (await user({}, { env: { GIT_SSH_COMMAND: ssh('stranger') } }).catalog('add', url)).stderr,
    ).toContain('refused the login');
  });

  it('gives up on an ssh that hangs', async () => {
    const ssh = join(scratch({ ssh: '#!/bin/sh\nsleep 600\n' }), 'ssh');
    chmodSync(ssh, 0o755);
    const result = await user({}, { env: { GIT_SSH: ssh } }).catalog(
      'add',
      'git@127.0.0.1:acme/docking',
      '--timeout',
      '1',
    );
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('sent nothing for 1 s') });
  });

  it('says that it needs git', async () => {
    expect((await user({}, { git: false }).catalog('add', 'git@127.0.0.1:acme/docking')).stderr).toContain(
      'needs the git program',
    );
  });
});

describe('a model file with a fromGitRepo', () => {
  const withSource = (url: string) => FINDER_ROS2.replace('\n', `\n  fromGitRepo: "${url}"\n`);
  const { ['dock_finder/model/finder.ros2']: model, ...SOURCE } = DOCKING;

  it('is pinned to its source, whose messages come with it', async () => {
    const repo = repository(SOURCE);
    const { url } = await gitServer(repo.folder, askForLogin);
    const { catalog, entries, cwd } = user(
      { 'finder.ros2': withSource(`${url.replace('//', '//robot:s3cr%40t@')}:main`) },
      { git: false },
    );

    const result = await catalog('add', 'finder.ros2');
    expect(result.code).toBe(0);
    expect(await entries()).toMatchObject({
      dock_finder: {
        version: '1.4.0',
        commit: repo.first,
        fromGitRepo: `${url}:main`,
        artifacts: { finder: { node: 'dock_finder' } },
      },
      dock_msgs: { msgs: { Dock: {} } },
    });
    expect(result.all + readFileSync(join(cwd, 'catalog/ros2/dock_finder/1.4.0.yaml'), 'utf8')).not.toContain(
      's3cr',
    );
  });

  it('is still added when the source cannot be reached', async () => {
    const { url } = await gitServer(scratch());
    const { catalog, entries } = user({ 'finder.ros2': withSource(url.replace('//', '//robot:hunter2@')) });
    const result = await catalog('add', 'finder.ros2');
    expect(result).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/finder.ros2:2:16 {2}warning {2}source/),
    });
    expect((await entries()).dock_finder).toMatchObject({ version: '0.0.0', fromGitRepo: url });
    expect(result.all).not.toContain('hunter2');
  });

  it('may name only an http(s) or ssh source', async () => {
    const { folder } = repository(SOURCE);
    for (const url of [
      folder,
      `file://${folder}`,
      `ext::git %s ${folder}`,
      'ssh://-oProxyCommand=true/x',
      '--upload-pack=true',
    ]) {
      const { entries, findings } = await user({ 'finder.ros2': withSource(url) }).json('add', 'finder.ros2');
      expect(entries).toMatchObject([{ name: 'dock_finder', version: '0.0.0' }]);
      expect(findings[0].message).toContain('is not an http(s) or ssh URL');
    }
  });

  it('is followed from a repository only with --follow', async () => {
    const { url, agents } = await gitServer(repository(SOURCE).folder);
    const { json } = user({
      'models/finder.ros2': withSource(url),
      'models/other.ros2': model.replace('dock_finder:', 'other:'),
    });
    expect((await json('add', 'models')).entries.map(({ version }) => version)).toEqual(['0.0.0', '0.0.0']);
    expect(agents).toEqual([]);
    expect((await json('add', 'models', '--follow')).entries).toMatchObject([
      { name: 'dock_finder', version: '1.4.0', nodes: 1 },
      { name: 'dock_msgs' },
      { name: 'other' },
    ]);
  });
});
