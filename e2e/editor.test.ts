import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT } from './support/catalog.ts';
import { applied, editing } from './support/editor.ts';
import { writeFiles } from './support/scratch.ts';

const PATROL = readFileSync(join(ROOT, 'docs/examples/patrol.yaml'), 'utf8');
const LIDAR =
  'sick:\n  artifacts:\n    lidar:\n      node: lidar\n      publishers:\n        scan:\n          type: "sensor_msgs/msg/LaserScan"\n';
const ROBOT =
  'robot:\n  nodes:\n    front:\n      from: "sick.lidar"\n      interfaces:\n        - ranges: pub-> "lidar::scan"\n';
const PACKAGE = {
  'demo/package.xml':
    '<package format="3">\n  <name>demo</name>\n  <version>1.0.0</version>\n  <buildtool_depend>ament_cmake</buildtool_depend>\n</package>\n',
  'demo/CMakeLists.txt': 'add_executable(talker talker.cpp)\ninstall(TARGETS talker DESTINATION lib/demo)\n',
  'demo/talker.cpp':
    'int main() {\n  auto node = rclcpp::Node::make_shared("talker");\n  node->declare_parameter("rate", 2.5);\n}\n',
};
const LAUNCH = `from launch import LaunchDescription
from launch_ros.actions import Node
def generate_launch_description():
    return LaunchDescription([
        Node(package='demo',
             executable='talker', parameters=[{'rate': 1.0}]),
    ])
`;

const rules = (diagnostics) => diagnostics.map(({ code }) => code);
const none = (diagnostics) => diagnostics.length === 0;

test('diagnostics are the findings of validate, for text that is not saved', async () => {
  const { check, cwd, json } = await editing(PACKAGE);
  for (const [path, text] of [
    [
      'a.yaml',
      PATROL.replace('guard/ranges', 'guard/cloud').replace('1.0 }', 'far }').replace('unit:', 'unti:'),
    ],
    ['a.yaml', PATROL.replace('unit: m }', 'unit: m')],
    ['b.ros2', LIDAR.replace('LaserScan', 'Laser')],
    ['c.rossystem', ROBOT.replace('sick.lidar', 'turtlesim.turtlesim_node')],
    ['demo/launch/a.launch.py', LAUNCH.replace("'rate'", "'rat'")],
    ['demo/launch/b.launch.xml', '<launch>\n  <node pkg="demo" exec="talkr"/>\n</launch>\n'],
    ['demo/msg/A.msg', 'flot32 x\n'],
  ]) {
    const diagnostics = await check(path, text);
    writeFiles(cwd, { [path]: text });
    const { findings } = await json('validate', path);
    expect(findings).not.toEqual([]);
    expect(
      diagnostics
        .map(({ code, message, range: { start } }) => [start.line + 1, start.character + 1, code, message])
        .sort(),
    ).toEqual(
      findings
        .map(({ line, column, rule, message, hint }) => [line, column, rule, `${message}\nhint: ${hint}`])
        .sort(),
    );
  }
});

test('a change in one file is reported in the others, and closing it goes back to the disk', async () => {
  const { check, editor } = await editing({ ...PACKAGE, 'lidar.ros2': LIDAR, 'demo/a.launch.py': LAUNCH });
  expect(await check('robot.rossystem', ROBOT)).toEqual([]);
  await editor.type('lidar.ros2', LIDAR.replace('scan:', 'cloud:'));
  expect(rules(await editor.diagnostics('robot.rossystem', (all) => !none(all)))).toEqual(['unknown-port']);
  await editor.close('lidar.ros2');
  await editor.diagnostics('robot.rossystem', none);

  expect(await check('demo/a.launch.py', LAUNCH)).toEqual([]);
  await editor.type(
    'demo/model.yaml',
    'name: demo\nartifacts:\n  talker:\n    parameters: { rate: { type: String } }\n',
  );
  expect(rules(await editor.diagnostics('demo/a.launch.py', (all) => !none(all)))).toEqual([
    'parameter-value',
  ]);
  await editor.close('demo/a.launch.py');
  await editor.diagnostics('demo/a.launch.py', none);
});

test('what other programs do to the code and to the catalog is noticed', async () => {
  const { check, editor, cwd, home, catalog } = await editing(PACKAGE);
  const system =
    'name: s\nsystems:\n  s:\n    nodes:\n      a: { from: demo.talker, parameters: { speed: 1.0 } }\n      b: { from: sick.lidar }\n';
  expect(rules(await check('s.yaml', system)).sort()).toEqual(['unknown-package', 'unknown-parameter']);
  writeFiles(cwd, { 'demo/talker.cpp': PACKAGE['demo/talker.cpp'].replace('rate', 'speed') });
  await editor.diagnostics('s.yaml', (all) => rules(all).join() === 'unknown-package');
  await catalog('add', join(writeFiles(home, { 'lidar.ros2': LIDAR }), 'lidar.ros2'));
  await editor.diagnostics('s.yaml', none);
  writeFiles(cwd, { 'catalog/catalog.yaml': 'format: [' });
  const [fault] = await editor.diagnostics('s.yaml', (all) => !none(all));
  expect(fault.message).toMatch(/catalog\.yaml:1:\d+: not valid YAML/);
});

test('hover, definitions and the outline', async () => {
  const { at, editor } = await editing({ ...PACKAGE, 'lidar.ros2': LIDAR });
  const on = (word, text = PATROL) => text.replace(word, `${word.slice(0, -1)}‸${word.slice(-1)}`);
  const hover = async (...args) => (await at('hover', 'a.yaml', on(...args))).contents.value;
  expect(await hover('msg/LaserScan')).toMatch(/^float32\[\] +ranges +\[m\]$/m);
  expect(await hover('from: patrol.guard')).toMatch(/^subscriber +cloud +sensor_msgs\/msg\/PointCloud2$/m);
  expect(await hover('{ min_range')).toContain('`Double = 0.5`');
  expect(await hover('to: guard/ranges')).toContain('on /front/scan');
  expect(await hover('namespace', `${PATROL}  "broken`)).toContain('A ROS namespace');
  expect(
    await hover('patrol.lidar', PATROL.replace('node: lidar', 'description: "![x](http://a/b) <img>"')),
  ).toContain(String.raw`\!\[x\](http\://a/b) \<img\>`);

  const lineAt = ({ uri, range }, text = readFileSync(fileURLToPath(uri), 'utf8')) =>
    text.split('\n')[range.start.line].trim();
  const stored = await at('definition', 'a.yaml', on('msg/LaserScan'));
  expect([stored.uri, lineAt(stored)]).toEqual([
    expect.stringContaining('catalog/ros2/sensor_msgs/'),
    'LaserScan:',
  ]);
  expect(lineAt(await at('definition', 'a.yaml', on('to: guard/ranges')), PATROL)).toMatch(/^ranges: /);
  expect(lineAt(await at('definition', 'r.rossystem', on('::scan', ROBOT)))).toBe('scan:');
  const inCode = await at(
    'definition',
    'b.yaml',
    'name: b\nsystems: { b: { nodes: { t: { from: demo.talker, parameters: { ra‸te: 1.0 } } } } }',
  );
  expect(lineAt(inCode)).toContain('declare_parameter("rate"');

  const names = (symbols) => symbols.map(({ name, children }) => (children ? [name, names(children)] : name));
  expect(names(await editor.ask('textDocument/documentSymbol', 'a.yaml'))).toEqual([
    ['Obstacle', ['header', 'range']],
    ['lidar', ['scan', 'frame_id']],
    ['guard', ['ranges', 'cloud', 'obstacles', 'min_range']],
    ['robot', ['lidar', 'guard', 'lidar/scan']],
  ]);
  expect(names(await editor.ask('textDocument/documentSymbol', 'r.rossystem'))).toEqual([
    ['robot', ['front']],
  ]);
  expect(await editor.ask('roscatalog/diagram', 'a.yaml')).toEqual({
    title: 'robot',
    svg: expect.stringContaining('/front/scan'),
  });
  await expect(editor.ask('roscatalog/diagram', 'lidar.ros2')).rejects.toThrow('no system');
});

test('a quick fix takes the "did you mean"', async () => {
  const { at, editor } = await editing({ ...PACKAGE, 'lidar.ros2': LIDAR });
  const slips = [
    ...[
      ['unit', 'unti'],
      ['sensor_qos', 'sensor_qso'],
      ['sensor_msgs/msg/LaserScan', 'sensor_msgs/LaserScan'],
      ['sensor_msgs/msg/LaserScan', 'sensor_msgs::msg::LaserScan'],
      ['sensor_msgs/msg/LaserScan', 'senosr_msgs/msg/LaserScan'],
      ['std_msgs/msg/Header', 'Header'],
      ['float32', 'float'],
      ['type: Double', 'type: double'],
      ['patrol.guard', 'patrol.gaurd'],
      ['{ min_range', '{ min_rnge'],
      ['guard/ranges', 'guard/rangse'],
    ].map((slip) => ['a.yaml', PATROL, ...slip]),
    ['r.rossystem', ROBOT, '::scan', '::scna'],
    ['r.rossystem', ROBOT, 'interfaces', 'interfcaes'],
    ['r.rossystem', ROBOT, 'pub->', 'pob->'],
    ['demo/a.launch.py', LAUNCH, "='talker'", "='talkr'"],
    ['demo/a.launch.py', LAUNCH, "'rate'", "'rat'"],
    [
      'demo/a.launch.xml',
      '<launch><node pkg="demo" name="talkr" exec="talker"/></launch>',
      'talker',
      'talkr',
    ],
  ];
  for (const [path, sound, right, wrong] of slips) {
    const text = sound.replace(right, wrong);
    await editor.type(path, text);
    const [{ range }] = (await editor.diagnostics(path)).filter(({ message }) =>
      message.includes('did you mean'),
    );
    const [fix] = await editor.ask('textDocument/codeAction', path, { range, context: { diagnostics: [] } });
    expect(applied(text, ...(fix?.edit.changes[editor.uriOf(path)] ?? [])), wrong).toBe(sound);
  }
  // The key that is meant is there already.
  expect(await at('codeAction', 'a.yaml', `${PATROL}‸system: {}`)).toEqual([]);
});

test('a quick fix adds the missing dependency', async () => {
  const { at, check, editor } = await editing(PACKAGE);
  const port = 'artifacts:\n  x:\n    publishers:\n      y:\n        type: "acme_msgs/msg/‸Y"\n';
  for (const [path, text] of [
    ['a.yaml', `name: a # mine\n${port}`],
    ['a.yaml', `name: a\ndependencies: { std_msgs: '*' }\n${port}`],
    ['a.yaml', `name: a\n${port}dependencies:\n    std_msgs: '*'`],
    ['b.ros2', `b:\n${port.replace(/^(?=.)/gm, '\t')}`],
    ['b.ros2', `b:\n  dependencies: []\n${port.replace(/^(?=.)/gm, '  ')}`],
  ]) {
    const [{ title, edit }] = await at('codeAction', path, text);
    expect(title).toBe('Add acme_msgs to the dependencies');
    expect(
      rules(await check(path, applied(text.replace('‸', ''), ...edit.changes[editor.uriOf(path)]))),
    ).toEqual(['missing-dependency']);
  }
  const [{ edit }] = await at(
    'codeAction',
    'demo/a.launch.xml',
    '<launch>\n  ‸<node pkg="joy" exec="joy_node"/>\n</launch>',
  );
  const manifest = applied(PACKAGE['demo/package.xml'], ...edit.changes[editor.uriOf('demo/package.xml')]);
  expect(manifest).toContain('</buildtool_depend>\n  <exec_depend>joy</exec_depend>\n</package>');
  await editor.type('demo/package.xml', manifest);
  await editor.diagnostics('demo/a.launch.xml', none);
});

test('positions hold with CRLF, a byte-order mark, tabs and text beyond ASCII', async () => {
  const { at, check, completed, editor } = await editing();
  const path = 'größe 🐢/a.yaml';
  const sound =
    '\uFEFFname: a\r\nartifacts:\r\n\tx:\r\n\t\tpublishers:\r\n\t\t\ty: { description: "größe 🐢", type: std_msgs/msg/String }\r\n';
  const text = sound.replace('String', 'Strng');
  const [{ range }] = await check(path, text);
  expect(applied(text, { range, newText: 'std_msgs/msg/String' })).toBe(sound);
  const [fix] = await at('codeAction', path, text.replace('Strng', 'St‸rng'));
  expect(applied(text, ...fix.edit.changes[editor.uriOf(path)])).toBe(sound);
  expect(await completed(path, text.replace('Strng', 'St‸rng'), 'std_msgs/msg/String')).toBe(sound);
  expect((await at('hover', path, sound.replace('String', 'St‸ring'))).contents.value).toMatch(
    /string +data/,
  );
  expect(await completed(path, '\uFEFFna‸\r\n', 'name')).toBe('\uFEFFname: \r\n');
  const foreign = sound.replace('std_msgs', 'acme‸');
  const { edit } = (await at('codeAction', path, foreign)).at(-1);
  expect(edit.changes[editor.uriOf(path)][0].newText).toBe("\r\ndependencies:\r\n  acme: '*'");
});

test('a model that is cut off at any line, or inside it, gets an answer to every request', async () => {
  const { at, editor, json, cwd } = await editing({ 'patrol.yaml': PATROL });
  const { files } = await json('convert', 'patrol.yaml');
  expect(files).toHaveLength(3);
  writeFiles(cwd, { 'patrol.yaml': '' });
  for (const { path, content } of [{ path: 'patrol.yaml', content: PATROL }, ...files]) {
    const lines = content.split('\n');
    let offered = 0;
    for (const [index, line] of lines.entries())
      for (const part of [line.slice(0, -Math.ceil(line.trim().length / 3)), `${line}\n`]) {
        const text = `${[...lines.slice(0, index), part].join('\n')}‸`;
        offered += (await at('completion', path, text)).length;
        for (const method of ['hover', 'definition', 'documentSymbol', 'codeAction'])
          await at(method, path, text);
        await editor.diagnostics(path);
      }
    expect(offered).toBeGreaterThan(100);
    expect(await editor.diagnostics(path)).toEqual([]);
    if (path === 'patrol.yaml') await editor.close(path);
  }
});

test('the outline has behaviour, and the parts of a robot', async () => {
  const { at } = await editing();
  const text = `name: p‸
artifacts:
  gate: { variables: { count: { type: int32 } }, machines: { door: { initial: shut } } }
systems:
  porter: { attributes: { radius: { value: 1 } } }
`;
  const symbols = await at('documentSymbol', 'p.yaml', text);
  const names = symbols.flatMap(({ name, children = [] }) => [name, ...children.map((child) => child.name)]);
  expect(names).toEqual(['gate', 'count', 'door', 'porter', 'radius']);
});
