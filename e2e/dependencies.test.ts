import { appendFileSync, cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT, user } from './support/catalog.ts';
import { gitServer, repository } from './support/git.ts';
import { needs } from './support/needs.ts';
import { FINDER_ROS2 } from './support/samples.ts';
import { snapshot, writeFiles } from './support/scratch.ts';
import { ROBOT, release } from './support/upstream.ts';

/** A team that publishes a catalog of a repository, which is at 1.0.0. */
async function publisher() {
  const upstream = repository(release('1.0.0'));
  const server = await gitServer(upstream.folder);
  const team = user();
  await team.catalog('add', server.url);
  return { upstream, server, team, folder: join(team.cwd, 'catalog') };
}

it('a user hears of an upstream change before it reaches their robot', async (context) => {
  const { upstream, server, team, folder } = await publisher();
  const robot = user({ 'robot.yaml': ROBOT });
  expect((await robot.catalog('use', 'dock_finder@^1.0.0', '--from', folder)).stdout).toMatch(
    /added +dock_msgs +1\.0\.0/,
  );
  expect((await robot.catalog('add', 'robot.yaml')).code).toBe(0);
  const view = () =>
    Promise.all([
      robot.catalog('generate', 'msg', 'dock_msgs'),
      robot.catalog('generate', 'launch', 'robot/docking'),
      robot.json('validate'),
    ]);
  const [published, locked, seen] = [
    snapshot(join(folder, 'ros2')),
    robot.read('catalog/catalog.lock'),
    await view(),
  ];
  expect(locked).toContain(upstream.first);
  expect(seen[0].stdout).toContain('float32 range');

  const second = upstream.commit({
    ...release('1.1.0'),
    'dock_msgs/msg/Dock.msg': 'std_msgs/Header header\nfloat64 range\n',
  });
  expect((await team.catalog('sync')).stdout).toMatch(/dock_msgs +1\.0\.0 → 1\.1\.0 +breaking/);
  expect(snapshot(join(folder, 'ros2'))).toMatchObject(published);
  expect((await team.catalog('diff', 'dock_msgs@1.0.0', 'dock_msgs@1.1.0')).code).toBe(1);

  expect((await robot.catalog('install', '--frozen')).code).toBe(0);
  expect(await view()).toEqual(seen);
  expect(robot.read('catalog/catalog.lock')).toBe(locked);

  const outdated = await robot.catalog('outdated');
  expect(outdated.code).toBe(1);
  expect(outdated.stdout).toContain('dock_msgs@1.1.0 would break robot/docking at finder/dock → driver/goal');
  expect(outdated.stdout).toContain('retypes range from float32 to float64');

  expect((await robot.catalog('update')).stdout).toMatch(/updated +dock_msgs +1\.0\.0 → 1\.1\.0/);
  expect((await robot.catalog('generate', 'msg', 'dock_msgs')).stdout).toContain('float64 range');
  expect(await robot.catalog('outdated')).toMatchObject({ code: 0, stdout: 'Everything is up to date.\n' });
  expect((await robot.catalog('why', 'dock_msgs')).stdout).toContain(
    'catalog.yaml → dock_finder@1.1.0 (^1.0.0) → dock_msgs@1.1.0',
  );

  // The bundled packages' repositories are not on loopback.
  upstream.commit(release('1.2.0'));
  const { stdout: repos } = await robot.catalog('generate', 'repos');
  expect(repos).toContain(`  docking:\n    type: git\n    url: ${server.url}\n    version: ${second}\n`);
  writeFiles(robot.cwd, { 'ours.repos': repos.replace(/^ {2}\w+:\n.*\n +url: https:.*\n.*\n/gm, '') });
  const built = await robot.script(
    `mkdir src && ${needs(context, 'vcstool')} import src < ours.repos >&2 && git -C src/docking rev-parse HEAD`,
  );
  expect(built.stdout).toBe(`${second}\n`);
});

it('an update beyond the range is checked too, in model files, and is taken with --latest', async () => {
  const { upstream, team, folder } = await publisher();
  const robot = user({ 'robot.yaml': ROBOT });
  await robot.catalog('use', 'dock_finder@^1', '--from', folder);
  upstream.commit({
    ...release('2.0.0'),
    'dock_finder/model/finder.ros2': FINDER_ROS2.replace('  dock:', '  station:'),
  });
  await team.catalog('sync');

  expect((await robot.json('outdated', 'robot.yaml')).updates[0]).toMatchObject({
    name: 'dock_finder',
    wanted: '1.0.0',
    latest: '2.0.0',
    breaks: [
      { system: 'robot/docking', connection: 'finder/dock → driver/goal', file: 'robot.yaml', line: 14 },
    ],
  });
  expect((await robot.catalog('validate', 'robot.yaml')).code).toBe(0);
  await robot.catalog('update', '--latest');
  expect(robot.read('catalog/catalog.yaml')).toContain('dock_finder: ^2.0.0');
  expect((await robot.catalog('validate', 'robot.yaml')).code).toBe(1);
});

it("an update that removes a launch file's executable breaks it", async () => {
  const { upstream, team, folder } = await publisher();
  const robot = user({ 'one.launch.xml': '<launch><node pkg="dock_finder" exec="finder"/></launch>' });
  await robot.catalog('use', 'dock_finder', '--from', folder);
  upstream.commit({
    ...release('2.0.0'),
    'dock_finder/model/finder.ros2': FINDER_ROS2.replace(
      'finder:\n      node: dock_finder',
      'other:\n      node: other',
    ),
  });
  await team.catalog('sync');
  expect(await robot.catalog('outdated', 'one.launch.xml')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('would break local/one'),
  });
});

it("an overlay on another catalog's package does not hide its later releases", async () => {
  const { upstream, team, folder } = await publisher();
  const { catalog, json } = user({ 'catalog/overlays/ros2/dock_msgs.yaml': 'description: Ours.\n' });
  await catalog('use', 'dock_msgs', '--from', folder);
  await catalog('overlay');
  expect((await json('update')).changes).toEqual([{ name: 'dock_msgs', before: '1.0.0', after: '1.0.0+2' }]);
  upstream.commit(release('1.1.0'));
  await team.catalog('sync');
  expect(await json('update')).toMatchObject({
    changes: [{ after: '1.1.0' }],
    findings: [{ rule: 'overlay' }],
  });
  await catalog('overlay');
  await catalog('update');
  expect(await json('show', 'dock_msgs')).toMatchObject({ version: '1.1.0+2', description: 'Ours.' });
});

it('tells of a package that upstream has removed, and of the update that it holds back', async () => {
  const { upstream, team, folder } = await publisher();
  const { catalog, json } = user();
  await catalog('use', 'dock_finder', '--from', folder);
  upstream.commit({ ...release('1.1.0'), 'dock_finder/COLCON_IGNORE': '' });
  await team.catalog('sync');
  expect((await json('outdated')).findings).toMatchObject([
    { rule: 'package-gone' },
    { message: 'dock_msgs@1.1.0 is held back: dock_finder@1.0.0 is not in its commit' },
  ]);
});

it('after a force-push that keeps the model, a refresh lets the lock file follow', async () => {
  const { upstream, server, team, folder } = await publisher();
  const { catalog, read } = user();
  await catalog('use', 'dock_msgs', '--from', folder);
  upstream.git('commit', '--quiet', '--amend', '--message', 'Reworded');
  await team.catalog('sync', '--refresh');
  expect((await catalog('install', '--frozen')).code).toBe(0);
  await catalog('update');
  expect(read('catalog/catalog.lock')).toContain(`${server.url}: ${upstream.git('rev-parse', 'HEAD')}`);
});

describe('a catalog that is extended by URL', () => {
  const HOSTS = {
    async 'a site'({ team }) {
      return team.serve();
    },
    async Git({ folder }) {
      const files = Object.entries(snapshot(folder)).map(([path, text]) => [`catalog/${path}`, text]);
      return gitServer(repository(Object.fromEntries(files)).folder);
    },
  };

  it.each(Object.keys(HOSTS))(
    'of %s is fetched when needed, mends its cache, and then works offline',
    async (kind) => {
      const host = await HOSTS[kind](await publisher());
      const first = user({}, { git: false });
      expect((await first.catalog('use', 'dock_finder', '--from', host.url)).code).toBe(0);

      const colleague = user({ ...snapshot(first.cwd), 'robot.yaml': ROBOT }, { git: false });
      expect((await colleague.catalog('validate', 'robot.yaml')).all).toContain('0 errors');
      const cache = join(colleague.home, '.cache/roscatalog/catalogs');
      for (const name of readdirSync(cache).filter((each) => each.endsWith('.yaml')))
        appendFileSync(join(cache, name), 'x');
      expect((await colleague.catalog('install', '--frozen')).code).toBe(0);

      await host.stop();
      expect((await colleague.json('show', 'dock_msgs')).version).toBe('1.0.0');
      expect(await colleague.catalog('update')).toMatchObject({
        code: 0,
        stderr: expect.stringContaining('as it was last fetched'),
      });
      expect(colleague.read('catalog/catalog.lock')).toBe(first.read('catalog/catalog.lock'));
    },
  );

  it('is refused where a file of the site does not match its digest', async () => {
    const index = { format: 1, entries: { 'ros2/a/1.0.0.yaml': `sha256:${'0'.repeat(64)}` } };
    const { origin } = await gitServer('', ({ url }, response) =>
      response.end(url === '/catalog.json' ? JSON.stringify(index) : 'name: a\n'),
    );
    const { json, cwd } = user();
    expect((await json('use', 'a', '--from', `${origin}/`)).error.code).toBe('digest');
    expect(snapshot(cwd)).toEqual({});
  });

  it('may name nothing on this machine', async () => {
    const { origin } = await gitServer('', (_, response) =>
      response.end(JSON.stringify({ format: 1, extends: ['/etc'] })),
    );
    expect((await user().json('use', 'a', '--from', `${origin}/`)).error.message).toContain('extends /etc');
  });
});

describe('the catalog and lock file of format 1', () => {
  function opened() {
    const robot = user();
    cpSync(join(ROOT, 'e2e/fixtures/format-1'), robot.cwd, { recursive: true });
    return {
      ...robot,
      before: snapshot(robot.cwd),
      in: (...args) => robot.json(...args, '--catalog', 'robot'),
    };
  }

  // No release may change these files. One that cannot open them as they are needs a migration.
  it('open whole', async () => {
    const { cwd, before, json, in: inRobot } = opened();
    expect(await json('validate', '--catalog', 'team')).toEqual({ findings: [] });
    expect(
      (await json('export', '--catalog', 'team')).entries.map(({ name, version }) => `${name}@${version}`),
    ).toEqual([
      'dock_finder@1.0.0',
      'dock_finder@1.0.0+2',
      'dock_finder@1.1.0',
      'dock_finder@1.1.0+2',
      'dock_msgs@1.0.0',
      'dock_msgs@1.1.0',
    ]);
    expect((await json('show', 'dock_finder@humble', '--catalog', 'team')).version).toBe('1.1.0+2');
    expect((await inRobot('install', '--frozen')).packages).toMatchObject([
      { name: 'dock_finder', version: '1.0.0+2' },
      { name: 'dock_msgs', version: '1.0.0' },
    ]);
    expect((await inRobot('validate')).findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect((await inRobot('outdated')).updates[1].breaks).toMatchObject([
      { connection: 'finder/dock → driver/goal' },
    ]);
    expect(snapshot(cwd)).toEqual(before);
  });

  it('an entry that does not match its digest is an error, until a person pins it anew', async () => {
    const { cwd, in: inRobot } = opened();
    appendFileSync(join(cwd, 'team/ros2/dock_msgs/1.0.0.yaml'), '# Changed.\n');
    expect((await inRobot('install')).findings).toMatchObject([
      { rule: 'digest', severity: 'error', file: 'robot/catalog.lock' },
    ]);
    expect((await inRobot('validate')).findings).toContainEqual(expect.objectContaining({ rule: 'digest' }));
    expect((await inRobot('generate', 'msg', 'dock_msgs')).error.code).toBe('digest');
    expect((await inRobot('update')).error.code).toBe('digest');
    expect((await inRobot('update', 'dock_msgs')).findings).toMatchObject([
      { rule: 'digest', severity: 'warning' },
    ]);
    expect((await inRobot('install', '--frozen')).findings).toEqual([]);
  });

  it("a repository's commit that does not have the pinned versions is an error", async () => {
    const { cwd, before, in: inRobot } = opened();
    writeFileSync(
      join(cwd, 'robot/catalog.lock'),
      before['robot/catalog.lock'].replace(/\w{40}\n$/, `${'a'.repeat(40)}\n`),
    );
    expect((await inRobot('generate', 'repos')).findings).toMatchObject([{ rule: 'wrong-commit', line: 19 }]);
    await inRobot('update', 'dock_msgs');
    expect(snapshot(cwd)).toEqual(before);
  });

  it('--frozen refuses a lock file that is behind, and a conflict changes nothing', async () => {
    const { cwd, before, read, in: inRobot } = opened();
    expect((await inRobot('use', 'dock_msgs@9')).error.code).toBe('unknown-version');
    expect(snapshot(cwd)).toEqual(before);
    writeFileSync(join(cwd, 'robot/catalog.yaml'), read('robot/catalog.yaml').replace('1.0.0', '^1.1'));
    expect((await inRobot('install', '--frozen')).findings).toMatchObject([
      { rule: 'stale-lock', severity: 'error' },
    ]);
    expect(read('robot/catalog.lock')).toBe(before['robot/catalog.lock']);
    expect((await inRobot('install')).changes).toContainEqual({
      name: 'dock_finder',
      before: '1.0.0+2',
      after: '1.1.0+2',
    });
  });

  it('a newer format is refused, and a damaged lock file is written anew by update', async () => {
    const { cwd, before, in: inRobot } = opened();
    const lock = join(cwd, 'robot/catalog.lock');
    writeFileSync(lock, 'format: 2\npins: []\n');
    expect((await inRobot('update')).error).toMatchObject({
      code: 'newer-format',
      message: expect.stringContaining('catalog.lock:1'),
    });
    writeFileSync(lock, `<<<<<<< HEAD\n${before['robot/catalog.lock']}`);
    expect((await inRobot('show', 'dock_msgs')).error.code).toBe('damaged-lock');
    await inRobot('update');
    expect(snapshot(cwd)).toEqual(before);
    rmSync(lock);
    expect((await inRobot('install', '--frozen')).findings).toMatchObject([{ rule: 'stale-lock' }]);
  });
});
