import { appendFileSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { execute, user } from './support/catalog.ts';
import { gitServer, repository } from './support/git.ts';
import { ROS1, needs } from './support/needs.ts';
import { succeed } from './support/ros.ts';
import { scratch, snapshot, writeFiles } from './support/scratch.ts';

const model = (rate: number) =>
  `name: demo\nsystems:\n  main: { nodes: { f: { from: dock.finder, parameters: { rate: ${rate} } } } }\n`;

describe('a file that a person changed', () => {
  const generate = ['generate', 'package', 'demo.yaml', '--out', 'out'];

  it('is kept, and the rest brought up to date, unless forced', async () => {
    const { catalog, cwd } = user({ 'demo.yaml': model(1) });
    const read = (path: string) => readFileSync(join(cwd, 'out', path), 'utf8');
    await catalog(...generate);
    appendFileSync(join(cwd, 'out/README.md'), 'Mine.\n');
    writeFiles(cwd, {
      'demo.yaml': model(2),
      'out/launch/main.launch.py': read('launch/main.launch.py').replaceAll('\n', '\r\n'),
    });

    for (const attempt of ['first', 'second']) {
      const result = await catalog(...generate);
      expect(result, attempt).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('out/README.md is kept'),
      });
      expect(result.stdout).not.toContain('README');
    }
    expect(read('README.md')).toContain('Mine.');
    expect(read('launch/main.launch.py')).toContain("'rate': 2");
    expect((await catalog(...generate, '--force')).code).toBe(0);
    expect(read('README.md')).not.toContain('Mine.');
  });

  it('is any that is not known to be generated, and differs', async () => {
    const { catalog, cwd } = user({ 'demo.yaml': model(1), 'out/CMakeLists.txt': 'project(mine)\n' });
    expect((await catalog(...generate)).code).toBe(1);
    expect(snapshot(join(cwd, 'out'))['CMakeLists.txt']).toBe('project(mine)\n');
    rmSync(join(cwd, 'out/CMakeLists.txt'));
    writeFileSync(join(cwd, 'out/.roscatalog-generated'), '<<<<<<< HEAD\n');
    expect((await catalog(...generate)).code).toBe(0);
  });
});

it('two packages are not written into one folder', async () => {
  const { catalog } = user({ 'demo.yaml': model(1), 'other.yaml': model(1).replace('demo', 'other') });
  expect(await catalog('generate', 'package', 'demo.yaml', 'other.yaml', '--out', 'out')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('more than one of these would write package.xml'),
  });
});

function catkinPackage(name: string, depends: string[] = []) {
  return {
    [`${name}/package.xml`]: `<package format="3"><name>${name}</name><version>1.0.0</version><description>-</description>
<maintainer email="todo@example.com">TODO</maintainer><license>MIT</license><buildtool_depend>catkin</buildtool_depend>
${depends.map((each) => `<exec_depend>${each}</exec_depend>`).join('')}</package>`,
    [`${name}/CMakeLists.txt`]: `cmake_minimum_required(VERSION 3.10)\nproject(${name})\nfind_package(catkin REQUIRED)\ncatkin_package()
install(PROGRAMS finder DESTINATION \${CATKIN_PACKAGE_BIN_DESTINATION})\n`,
    [`${name}/finder`]: "#!/usr/bin/python3\nimport rospy\nrospy.init_node('finder')\n",
  };
}

it('the install script builds the pinned commits with real git, rosdep and colcon', async (context) => {
  needs(context, 'colcon with rosdep');
  needs(context, 'catkin with roscpp');
  const dock = repository({
    ...catkinPackage('dock', ['unreleased', 'released']),
    'unused/package.xml': catkinPackage('unused', ['no_such_key'])['unused/package.xml'],
  });
  const [unreleased, released] = ['unreleased', 'released'].map((name) => repository(catkinPackage(name)));
  // Git's older protocol hands out only the commits that a branch or tag points at.
  const servers = await Promise.all([
    gitServer(dock.folder, (request, _, serveGit) => (delete request.headers['git-protocol'], serveGit())),
    gitServer(unreleased.folder),
    gitServer(released.folder),
  ]);
  const { catalog, cwd, home } = user({ 'demo.yaml': `ros: 1\n${model(1)}` });
  await catalog('add', ...servers.map(({ url }) => url));
  for (const each of [dock, unreleased]) each.commit({ LATER: '' });
  servers[2].stop();
  for (const target of ['package', 'install'])
    expect((await catalog('generate', target, 'demo.yaml', '--out', 'demo')).code).toBe(0);
  expect(statSync(join(cwd, 'demo/install.sh')).mode & 0o100).toBeTruthy();
  await succeed(needs(context, 'shellcheck'), ['demo/install.sh'], cwd, ROS1.env);

  // rosdep's rules come from files of this test, and name a package that is installed already.
  const rules = scratch({
    'rules.yaml': ['catkin', 'roslaunch', 'released']
      .map((key) => `${key}: { debian: [bash], ubuntu: [bash] }\n`)
      .join(''),
    'index.yaml': 'type: index\nversion: 4\ndistributions: {}\n',
  });
  const urlOf = (name: string) => pathToFileURL(join(rules, name)).href;
  const env = {
    ...ROS1.env,
    HOME: home,
    ROS_PYTHON_VERSION: '3',
    ROSDISTRO_INDEX_URL: urlOf('index.yaml'),
    ROSDEP_SOURCE_PATH: scratch({ 'test.list': `yaml ${urlOf('rules.yaml')}\n` }),
  };
  await succeed('rosdep', ['update'], cwd, env);
  for (const run of ['first', 'second'])
    expect(await succeed('demo/install.sh', ['my ws'], cwd, env), run).toContain('3 packages finished');

  const files = Object.keys(snapshot(join(cwd, 'my ws')));
  expect(files).toContain('install/demo/share/demo/launch/main.launch');
  expect(files).toContain('install/dock/lib/dock/finder');
  expect(files).toContain('install/unreleased/lib/unreleased/finder');
  expect(files.filter((path) => path.endsWith('LATER'))).toEqual([]);
});

it('docker compose reads the compose file, and asks for a required argument', async (context) => {
  const compose = needs(context, 'docker-compose');
  const { catalog, cwd, home } = user({
    'demo.yaml': `${model(1)}  'other+1': { arguments: { map: {} }, nodes: { f: { from: dock.finder, namespace: $(var map) } } }\n`,
  });
  await catalog('generate', 'docker', 'demo.yaml', '--out', 'demo', '--force');
  const config = (env) =>
    execute(compose, ['--profile', '*', 'config'], join(cwd, 'demo'), { HOME: home, ...env });
  expect(await config({})).toMatchObject({ code: 1, stderr: expect.stringContaining('MAP') });
  expect(parse((await config({ MAP: 'lab' })).stdout).services).toMatchObject({
    main: { command: ['ros2', 'launch', 'demo', 'main.launch.py'], network_mode: 'host' },
    other_1: { command: ['ros2', 'launch', 'demo', 'other+1.launch.py', 'map:=lab'] },
  });
});

it('check compares the folder that it is given, and not a copy beside it', async () => {
  const model =
    'name: demo\nartifacts:\n  talker:\n    publishers:\n      news: { type: std_msgs/msg/String }\n';
  const { catalog, script } = user({ 'demo.yaml': model });
  await script(
    "catalog generate node demo.yaml --language python --out a && cp -r a b && sed -i \"s/'news'/'other'/\" b/demo/talker_base.py",
  );
  expect((await catalog('check', 'demo.yaml', '--source', 'a')).code).toBe(0);
  expect((await catalog('check', 'demo.yaml', '--source', 'b')).code).toBe(1);
});
