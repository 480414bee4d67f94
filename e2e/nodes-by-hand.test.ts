import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { user } from './support/catalog.ts';
import { gitServer, repository } from './support/git.ts';
import { packageXml } from './support/samples.ts';
import { snapshot, writeFiles } from './support/scratch.ts';

// What a person does with nodes that were read from code: corrects them, checks a model, and documents them.

const NODE = `#include <rclcpp/rclcpp.hpp>
#include <std_msgs/msg/string.hpp>
#include <sensor_msgs/msg/laser_scan.hpp>

int main(int argc, char ** argv) {
  rclcpp::init(argc, argv);
  auto node = std::make_shared<rclcpp::Node>("dock_finder");
  node->declare_parameter("max_range", 3.0);
  auto status = node->create_publisher<std_msgs::msg::String>("status", 10);
  auto chosen = node->create_publisher<sensor_msgs::msg::LaserScan>(argv[1], 10);
  rclcpp::spin(node);
}
`;

const PACKAGE = {
  'dock/package.xml': packageXml('dock', '1.4.0', 'ament_cmake', ['rclcpp', 'std_msgs', 'sensor_msgs']),
  'dock/CMakeLists.txt':
    'project(dock)\nadd_executable(finder src/finder.cpp)\ninstall(TARGETS finder DESTINATION lib/dock)\n',
  'dock/src/finder.cpp': NODE,
};

const MODEL = `dock:
  artifacts:
    finder:
      node: dock_finder
      publishers:
        status:
          type: "std_msgs/msg/String"
        scan:
          type: "sensor_msgs/msg/LaserScan"
      parameters:
        max_range:
          type: Double
          default: 3
`;

const OVERLAY = 'catalog/overlays/ros2/dock.yaml';
const rulesOf = ({ findings }) => findings.map(({ severity, rule, line }) => `${severity} ${rule} ${line}`);

async function withDock(...init: string[]) {
  const [someone, upstream] = [user(), repository(PACKAGE)];
  await someone.catalog('init', ...init);
  const add = () => someone.json('add', upstream.folder);
  await add();
  const write = (text: string | Uint8Array) => writeFiles(someone.cwd, { [OVERLAY]: text });
  const finder = () => someone.json('show', 'dock/finder');
  return { ...someone, upstream, add, write, finder };
}

describe('an overlay', () => {
  const NAMED =
    'artifacts:\n  finder:\n    publishers:\n      "*": { rename: scan }\n      status: { description: Mine. }\n';

  it('is pointed to, started, filled in, applied and taken back, with the source gone', async () => {
    const { catalog, json, cwd, upstream, write, finder } = await withDock();
    rmSync(upstream.folder, { recursive: true });
    const first = readFileSync(join(cwd, 'catalog/ros2/dock/1.4.0.yaml'), 'utf8');
    expect((await catalog('show', 'dock/finder')).stdout).toMatch(
      /the name of a publisher +src\/finder.cpp:10\n.*`catalog overlay dock`/,
    );

    expect(await json('overlay', 'dock')).toMatchObject({
      started: [OVERLAY],
      entries: [{ outcome: 'unchanged' }],
    });
    write(readFileSync(join(cwd, OVERLAY), 'utf8').replace('# "*": { rename: "*"', '"*": { rename: "scan"'));
    expect(rulesOf(await json('validate'))).toEqual(['warning overlay 1']);
    expect((await json('overlay')).entries).toMatchObject([{ outcome: 'revised', version: '1.4.0+2' }]);
    expect((await finder()).publishers.scan).toMatchObject({
      type: 'sensor_msgs/msg/LaserScan',
      at: 'src/finder.cpp:10',
    });
    expect(rulesOf(await json('validate'))).toEqual([]);

    rmSync(join(cwd, OVERLAY));
    expect((await json('validate')).findings).toMatchObject([
      { message: expect.stringContaining('which is gone') },
    ]);
    await catalog('overlay');
    expect(readFileSync(join(cwd, 'catalog/ros2/dock/1.4.0+3.yaml'), 'utf8')).toBe(
      first.replace('1.4.0', '1.4.0+3'),
    );
  });

  it('survives each add, and says so when upstream drops what it names', async () => {
    const { catalog, json, upstream, add, write, finder } = await withDock();
    write(NAMED);
    expect((await add()).entries).toMatchObject([{ version: '1.4.0+2' }]);
    upstream.commit({ 'dock/src/finder.cpp': `\n${NODE}` });
    expect((await add()).entries).toMatchObject([{ outcome: 'unchanged' }]);

    upstream.commit({ 'dock/src/finder.cpp': NODE.replace('"status"', '"states"') });
    const stale = {
      severity: 'warning',
      file: OVERLAY,
      line: 5,
      hint: expect.stringContaining('did you mean states?'),
    };
    expect((await add()).findings).toMatchObject([stale]);
    expect(Object.keys((await finder()).publishers)).toEqual(['scan', 'states']);
    expect((await json('validate', OVERLAY)).findings).toMatchObject([stale]);
    expect((await catalog('validate')).code).toBe(0);
  });

  it("keeps its descriptions where the catalog drops upstream's", async () => {
    const { json, add, write, finder } = await withDock('--no-descriptions');
    write(NAMED);
    await json('overlay');
    expect((await add()).entries).toMatchObject([{ outcome: 'unchanged', version: '1.4.0+2' }]);
    expect((await finder()).publishers.status.description).toBe('Mine.');
    expect(JSON.stringify(await json('show', 'dock'))).not.toContain('Finds the charging dock');
  });

  it.each([
    ['artifacts:\n  finder:\n    publishers:\n      *: { rename: scan }\n', 'error syntax 4'],
    ['artifacts:\n  finder:\n    publisher: {}\n', 'error schema 3'],
    [new Uint8Array([1, 2, 0, 0]), 'error unreadable 1'],
    ['artifacts:\n  findr: { node: a }\n', 'error overlay 2'],
    [NAMED.replace('scan', 'my-scan'), 'error invalid-name 4'],
    [NAMED.replace('description: Mine.', 'type: std_msgs/msg/Strng'), 'error unknown-type 5'],
  ])('with a fault is reported at its line, and not applied: %#', async (text, finding) => {
    const { catalog, cwd, write } = await withDock();
    write(text);
    const before = snapshot(cwd);
    for (const verb of ['overlay', 'validate']) {
      const { code, stdout } = await catalog(verb, '--json');
      expect([code, rulesOf(JSON.parse(stdout)), JSON.parse(stdout).findings[0].file]).toEqual([
        1,
        [finding],
        OVERLAY,
      ]);
    }
    expect(snapshot(cwd)).toEqual(before);
  });

  it('that cannot be read keeps its package out of an add, but no other', async () => {
    const { upstream, add, write } = await withDock();
    write('artifacts: [');
    upstream.commit({
      'dock/package.xml': packageXml('dock', '2.0.0'),
      'other/package.xml': packageXml('other'),
    });
    const { entries, findings } = await add();
    expect(entries.map(({ name }) => name)).toEqual(['other']);
    expect(findings.map(({ rule }) => rule)).toEqual(['syntax', 'overlay']);
  });

  it('can annotate a bundled package, and is no model to a source that holds its catalog', async () => {
    const { json, cwd } = user({
      'catalog/catalog.yaml': 'format: 1',
      'catalog/overlays/ros2/std_msgs.yaml':
        'format: 1\nmsgs:\n  Float32: { message: { fields: { data: { unit: m } } } }',
      'catalog/overlays/dock.yaml': 'format: 1\nartifacts: {}',
      'dock/package.xml': packageXml('dock'),
    });
    expect((await json('add', '.')).findings).toMatchObject([
      { rule: 'overlay', file: 'catalog/overlays/dock.yaml' },
    ]);
    expect(existsSync(join(cwd, 'catalog/ros2/std_msgs'))).toBe(false);
    await json('overlay');
    expect((await json('show', 'std_msgs/Float32')).message.fields).toEqual([
      { name: 'data', type: 'float32', unit: 'm' },
    ]);
  });
});

it("a repository's own model of a node replaces what its code says, quietly", async () => {
  const { json } = user({ ...PACKAGE, 'dock/finder.ros2': MODEL });
  expect((await json('add', 'dock')).findings).toEqual([]);
  expect((await json('show', 'dock/finder')).publishers).toEqual({
    scan: { type: 'sensor_msgs/msg/LaserScan' },
    status: { type: 'std_msgs/msg/String' },
  });
});

describe('check', () => {
  const DRIFTED = NODE.replace('"status"', '"state"').replace('3.0', '5.0');

  it('compares a model inside its package with the working folder, edits and all', async () => {
    const { folder } = repository({ ...PACKAGE, 'dock/model/finder.ros2': MODEL });
    const [{ catalog, json }, file] = [user(), join(folder, 'dock/model/finder.ros2')];
    expect((await catalog('check', file)).code).toBe(0);
    expect(rulesOf(await json('check', folder))).toEqual(['warning unconfirmed 8']);

    writeFiles(folder, { 'dock/src/finder.cpp': DRIFTED });
    const { code, stdout } = await catalog('check', file);
    expect(code).toBe(1);
    expect(stdout).toMatch(
      /finder.ros2:13:20 {2}error {2}changed-parameter .* is 3.0 in the model, but 5.0 in the source\n.*\n.*\n {2}source: .*dock\/src\/finder.cpp:8 {2}node->declare_parameter/,
    );
    expect((await json('check', file)).findings).toMatchObject([
      { rule: 'missing-port', line: 5, source: { line: 9 } },
      { rule: 'extra-port', line: 6 },
      { rule: 'unconfirmed' },
      { rule: 'changed-parameter' },
    ]);
    expect((await catalog('check', file, '--ref', 'main')).code).toBe(0);
  });

  it('compares a file or an entry with its fromGitRepo as that is now', async () => {
    const upstream = repository(PACKAGE);
    const { url } = await gitServer(upstream.folder);
    const { catalog, json, cwd } = user({
      'finder.ros2': MODEL.replace('\n', `\n  fromGitRepo: "${url}:main"\n`),
    });
    writeFiles(cwd, { [OVERLAY]: 'artifacts: { finder: { parameters: { max_range: { remove: true } } } }' });
    await catalog('add', url);
    expect(await json('check', 'dock')).toMatchObject({ drift: false, findings: [] });
    expect((await json('check', 'finder.ros2')).drift).toBe(false);

    upstream.commit({ 'dock/src/finder.cpp': DRIFTED });
    for (const model of ['dock', 'dock/finder', 'finder.ros2']) {
      const { findings } = await json('check', model);
      expect(findings.find(({ rule }) => rule === 'missing-port').source).toEqual({
        file: 'dock/src/finder.cpp',
        line: 9,
      });
    }
    expect((await catalog('check', 'dock', '--ref', upstream.first)).code).toBe(0);
  });

  it('takes a node that the model lacks for drift, unless the model is partial', async () => {
    const { folder } = repository({
      ...PACKAGE,
      'dock/CMakeLists.txt': `${PACKAGE['dock/CMakeLists.txt']}add_executable(tool src/tool.cpp)\ninstall(TARGETS tool DESTINATION lib/dock)\n`,
      'dock/src/tool.cpp': NODE.replace('dock_finder', 'tool'),
    });
    const { catalog, json } = user({ 'finder.ros2': MODEL });
    const check = ['check', 'finder.ros2', '--source', join(folder, 'dock')];
    expect(rulesOf(await json(...check))).toContain('error missing-node 2');
    expect((await catalog(...check, '--partial')).code).toBe(0);
  });

  it.each([
    [['finder.ros2'], 'no-source'],
    [['finder.ros2', '--source', 'elsewhere'], 'unknown-package'],
    [['broken.ros2'], 'bad-model'],
    [['absent.ros2'], 'unreadable'],
    [['elsewhere'], 'no-nodes'],
    [['std_msgs/String'], 'usage'],
  ])('exits 2 for %j', async (args, code) => {
    const { catalog } = user({
      'finder.ros2': MODEL,
      'broken.ros2': 'dock:\n  artifacts\n',
      'elsewhere/package.xml': packageXml('other'),
    });
    const result = await catalog('check', ...args, '--json');
    expect([result.code, JSON.parse(result.stdout).error.code]).toEqual([2, code]);
  });
});

it('generate docs writes the tables of a package', async () => {
  const { catalog, cwd } = await withDock();
  await catalog('generate', 'docs', 'dock', '--out', '.');
  expect(readFileSync(join(cwd, 'dock.md'), 'utf8')).toMatch(
    /\| _unknown_ \| publisher \| `sensor_msgs\/msg\/LaserScan` [^]*\| `max_range` \| `Double` \| `3.0` \|/,
  );
});

it('add says how many calls it resolved', async () => {
  const { catalog, json } = user(PACKAGE);
  expect((await catalog('add', 'dock')).stdout).toContain('Resolved 2 of 3 calls for ports and parameters.');
  expect((await json('add', 'dock')).entries).toMatchObject([{ calls: { found: 3, resolved: 2 } }]);
});
