import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { user } from './support/catalog.ts';
import { DOCKING, FINDER_ROS2, packageXml } from './support/samples.ts';
import { scratch, snapshot, writeFiles } from './support/scratch.ts';

const inFolder = (folder: string, files: object) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

async function withDocking(files = {}) {
  const someone = user({ ...inFolder('src', DOCKING), ...files });
  await someone.catalog('add', 'src');
  return someone;
}

const SYSTEM = `robot:
  nodes:
    near:
      from: "dock_finder.dock_finder"
      interfaces:
        - dock: pub-> "finder::dock"
    far:
      from: "dock_finder.finder"
      interfaces:
        - cloud: sub-> "finder::scan"
  connections:
    - [dock, cloud]
`;

describe('every command', () => {
  it.each([
    'add',
    'list',
    'show',
    'search',
    'validate',
    'check',
    'overlay',
    'generate',
    'serve',
    'site',
    'export',
    'remove',
    'init',
  ])('%s has help with examples and --json', async (verb) => {
    const { code, stdout } = await user().catalog(verb, '--help');
    expect(code).toBe(0);
    expect(stdout).toMatch(new RegExp(`--json[^]*--catalog[^]*Examples:\n  catalog ${verb}`));
  });

  it.each([
    [['ad'], 'Did you mean add?'],
    [['show'], 'missing required argument'],
    [['show', 'sensor_msg'], 'did you mean sensor_msgs?'],
    [['show', 'sensor_msgs/msg/LaserScn'], 'did you mean sensor_msgs/msg/LaserScan?'],
    [['show', 'sensor_msgs@99.0.0'], 'no version 99.0.0'],
    [['add', 'nowhere.ros2'], 'nowhere.ros2 is not a folder, a file or a Git URL'],
    [['add', '.'], 'found no ROS package'],
    [['list', '--catalog', 'nowhere'], 'is not a catalog'],
    [['generate', 'lunch', 'std_msgs'], 'Allowed choices are launch'],
    [['validate', 'nowhere.yaml'], 'it does not exist'],
    [['remove', 'std_msgs'], 'a catalog that it extends'],
  ])('%j cannot run, and says why', async (args, message) => {
    const result = await user().catalog(...args);
    expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toMatch(/\n\s+at /);
  });
});

describe('add', () => {
  it('writes the entry that the format describes', async () => {
    const { cwd } = await withDocking();
    expect(readFileSync(join(cwd, 'catalog/ros2/dock_msgs/1.4.0.yaml'), 'utf8')).toBe(`format: 1
name: dock_msgs
version: 1.4.0
ros: 2
path: dock_msgs
license: Apache-2.0
buildType: ament_cmake
description: Finds the charging dock.
dependencies:
  std_msgs: "*"
msgs:
  Dock:
    at: msg/Dock.msg
    message:
      description: Where a dock is.
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: range, type: float32, unit: m }
      constants:
        - { name: CHARGING, type: uint8, value: 1 }
`);
  });

  it('reports a broken file with its line, and adds the rest', async () => {
    const { catalog, entries } = user(
      inFolder('src', { ...DOCKING, 'dock_msgs/msg/Bad.msg': 'bool ok\nfloat64\n' }),
    );
    expect(await catalog('add', 'src')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('src/dock_msgs/msg/Bad.msg:2:1  error  syntax'),
    });
    expect(Object.keys((await entries()).dock_msgs.msgs)).toEqual(['Dock']);
  });

  it('adds nothing from a model file that does not fit the schema', async () => {
    const { catalog, cwd } = user({ 'a.yaml': 'name: ../../escape\nartifacts: { a: {} }\n' });
    expect(await catalog('add', 'a.yaml')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('a.yaml:1:7  error  schema'),
    });
    expect(Object.keys(snapshot(cwd))).toEqual(['a.yaml']);
  });

  it("keeps a package's types when its nodes are added from another file", async () => {
    const { catalog, entries } = user({
      'a.ros': 'dock_finder:\n  msgs:\n    Hit\n      message\n        bool ok\n',
      'a.ros2': FINDER_ROS2,
    });
    await catalog('add', 'a.ros');
    await catalog('add', 'a.ros2');
    expect((await entries()).dock_finder).toMatchObject({
      version: '0.0.0+2',
      msgs: { Hit: {} },
      artifacts: { finder: {} },
    });
  });

  it('warns when a revision loses a node', async () => {
    const { catalog, json } = user({
      'a.ros2': FINDER_ROS2,
      'b.ros2': FINDER_ROS2.replace(' finder:', ' seeker:'),
    });
    await catalog('add', 'a.ros2');
    expect((await json('add', 'b.ros2')).findings.at(-1).message).toBe(
      'dock_finder@0.0.0+2 lacks finder, which the revision before it has',
    );
  });

  it('lets the real .msg win over a model of it', async () => {
    const { json } = user({
      'a.ros':
        "sensor_msgs:\n  msgs:\n    Imu\n      message\n        'std_msgs/msg/Header'[] header\n    Sonar\n      message\n        float32 range\n",
    });
    expect((await json('add', 'a.ros')).findings).toMatchObject([
      { rule: 'real-type-wins', severity: 'warning' },
    ]);
    expect((await json('show', 'sensor_msgs/msg/Imu')).message.fields[0].type).toBe('std_msgs/msg/Header');
    expect((await json('show', 'sensor_msgs')).msgs).toHaveProperty('Imu');
    expect((await json('show', 'sensor_msgs/msg/Sonar')).version).toBe('0.0.0');
  });

  it('leaves descriptions out where the catalog says so', async () => {
    const { catalog, cwd } = user(inFolder('src', DOCKING));
    await catalog('init', '--no-descriptions');
    await catalog('add', 'src');
    expect(snapshot(join(cwd, 'catalog'))['ros2/dock_msgs/1.4.0.yaml']).toMatch(
      /^(?![^]*description)[^]*unit: m/,
    );
  });
});

describe('reading a catalog', () => {
  it('lists, shows, searches and removes', async () => {
    const { catalog, json } = await withDocking();
    expect((await catalog('list')).stdout).toBe(
      'dock_finder  1.4.0  ROS 2  1 node\ndock_msgs    1.4.0  ROS 2  1 message\n',
    );
    expect((await catalog('show', 'dock_finder/finder')).stdout).toMatch(
      /Subscribers\n {2}scan +sensor_msgs\/msg\/LaserScan +sensor_qos[^]*max_range +Double += 3\.0/,
    );
    const { results } = await json('search', 'LaserScan', '--ros', '2', '--limit', '500');
    const names = results.map(({ name }) => name);
    expect(names[0]).toBe('sensor_msgs/msg/LaserScan');
    // A port of exactly that type comes before a name that only contains it.
    expect(names.filter((name) => /MultiEcho|dock_finder\/finder/.test(name))).toEqual([
      'dock_finder/finder',
      'sensor_msgs/msg/MultiEchoLaserScan',
    ]);
    expect(await catalog('remove', 'dock_msgs')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('still needed by dock_finder@1.4.0'),
    });
    expect((await json('list')).entries).toHaveLength(1);
  });

  it('exports doubles with their point and 64-bit integers with all their digits', async () => {
    const { catalog } = user({
      'big/package.xml': packageXml('big'),
      'big/msg/Big.msg': 'uint64 MOST=18446744073709551615\nfloat64 x 3\n',
    });
    await catalog('add', 'big');
    expect((await catalog('export')).stdout).toMatch(
      /"default": 3\.0\n[^]*"value": 18446744073709551615\n[^]*"hash": "RIHS01_[0-9a-f]{64}"/,
    );
  });

  it('exports the nodes that each system resolves to', async () => {
    const { catalog, entries } = await withDocking({
      'robot.rossystem': SYSTEM.replace(/ {2}connections[^]*/, ''),
    });
    await catalog('add', 'robot.rossystem');
    expect((await entries()).robot.systems.robot.resolved.nodes[0]).toEqual({
      package: 'dock_finder',
      executable: 'finder',
      name: 'far',
      namespace: '/',
      remap: { scan: 'cloud' },
      parameters: {},
    });
  });

  it('prints no control character that a model holds', async () => {
    const { catalog } = user({ 'a.yaml': 'name: loud\ndescription: "\\e]0;owned\\a"\n' });
    await catalog('add', 'a.yaml');
    expect((await catalog('show', 'loud')).stdout).toContain('\ufffd]0;owned\ufffd');
  });
});

describe('validate', () => {
  it('quotes the line at fault', async () => {
    const { catalog } = await withDocking({ 'robot.rossystem': SYSTEM });
    expect(await catalog('validate', 'robot.rossystem')).toMatchObject({
      code: 1,
      stdout: `robot.rossystem:12:7  error  port-type  near/dock publishes dock_msgs/msg/Dock, but far/scan expects sensor_msgs/msg/LaserScan
  12 |     - [dock, cloud]
     |       ^^^^^^^^^^^^^
  hint: connect ports of one type, or put a node between them that converts

Checked 1 path: 1 error, 0 warnings.
`,
    });
  });

  it('reports faults of schema and of meaning in one run', async () => {
    const { json } = user({
      'a.yaml':
        'name: a\nartifacts:\n  n:\n    publishers:\n      x: { type: std_msgs/msg/Strng, qos: { reliability: reliabel } }\n    subscriber: {}\n',
    });
    expect((await json('validate', 'a.yaml')).findings).toMatchObject([
      { rule: 'unknown-type', line: 5, column: 18, hint: 'did you mean std_msgs/msg/String?' },
      { rule: 'schema', line: 5, column: 58, hint: 'did you mean reliable?' },
      { rule: 'schema', line: 6, column: 5, hint: 'did you mean subscribers?' },
    ]);
  });

  it('checks one .msg file, in its package or without one', async () => {
    const { json } = user({
      ...DOCKING,
      'dock_msgs/msg/Docks.msg': 'Dock[] all\nDok best\n',
      'Loose.msg': 'double x\n',
    });
    expect((await json('validate', 'dock_msgs/msg/Docks.msg', 'Loose.msg')).findings).toMatchObject([
      { file: 'Loose.msg', hint: 'did you mean float64?' },
      { file: 'dock_msgs/msg/Docks.msg', line: 2, hint: 'did you mean dock_msgs/msg/Dock?' },
    ]);
  });

  it('finds a damaged entry, which other commands refuse by its line', async () => {
    const { catalog, cwd } = await withDocking();
    expect((await catalog('validate')).code).toBe(0);
    const file = 'catalog/ros2/dock_msgs/1.4.0.yaml';
    writeFiles(cwd, { [file]: readFileSync(join(cwd, file), 'utf8').replace('fields:', 'feilds:') });
    expect(await catalog('validate')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(`${file}:16:7  error  schema`),
    });
    expect(await catalog('show', 'dock_msgs')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`${file}:16:7`),
    });
  });

  it('finds no error in the bundled catalog', async () => {
    expect(await user().catalog('validate')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/Checked \d{3,} entries.*: 0 errors/),
    });
  });

  it('finds nothing in the example systems', async () => {
    const file = fileURLToPath(new URL('../docs/examples/systems/catalog_examples.yaml', import.meta.url));
    expect(await user().catalog('validate', file)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('0 errors, 0 warnings'),
    });
  });
});

describe('generate', () => {
  it('writes no launch file for a system with errors, unless forced', async () => {
    const { catalog, cwd } = await withDocking({ 'robot.rossystem': SYSTEM });
    expect((await catalog('generate', 'launch', 'robot.rossystem', '--out', 'out')).code).toBe(1);
    expect(existsSync(join(cwd, 'out'))).toBe(false);
    expect(await catalog('generate', 'launch', 'robot.rossystem', '--out', 'out', '--force')).toMatchObject({
      code: 0,
      stdout: 'out/robot.launch.py\n',
    });
  });

  it("checks the values given for a system's arguments", async () => {
    const { catalog } = await withDocking({
      's.yaml':
        'name: s\nsystems:\n  s:\n    arguments: { r: {} }\n    nodes: { f: { from: dock_finder.finder, parameters: { max_range: $(var r) } } }\n',
    });
    expect(await catalog('generate', 'launch', 's.yaml')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('add r:=value'),
    });
    expect(await catalog('generate', 'launch', 's.yaml', 'r:=far')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('parameter-value'),
    });
    expect((await catalog('generate', 'launch', 's.yaml', 'r:=2')).stdout).toContain("'max_range': 2.0");
  });

  it('gives a package of messages their text in place of a launch file', async () => {
    const { catalog } = await withDocking();
    expect((await catalog('generate', 'launch', 'dock_msgs', '--out', 'out')).stdout).toBe(
      'out/msg/Dock.msg\n',
    );
  });

  it('writes RosTooling files that add back to the same entries', async () => {
    const first = await withDocking({ 'robot.rossystem': SYSTEM });
    await first.catalog('add', 'robot.rossystem');
    const second = user();
    await first.catalog(
      'generate',
      'rostooling',
      'dock_msgs',
      'dock_finder',
      'robot',
      '--out',
      join(second.cwd, 'models'),
    );
    await second.catalog('add', 'models');
    expect(snapshot(join(second.cwd, 'catalog/ros2'))).toEqual(snapshot(join(first.cwd, 'catalog/ros2')));
  });

  it('does not write through a link that leads out of the folder', async () => {
    const { catalog, cwd } = await withDocking();
    const outside = scratch();
    mkdirSync(join(cwd, 'out'));
    symlinkSync(outside, join(cwd, 'out/msg'));
    expect((await catalog('generate', 'msg', 'dock_msgs', '--out', 'out')).code).toBe(2);
    expect(snapshot(outside)).toEqual({});
  });
});
