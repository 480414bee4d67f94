import { catalogOf, showLocation, treeOf } from '@roscatalog/models';
import { describe, expect, it } from 'vitest';
import { extract } from './extract.ts';

const manifest = (name, tool = 'ament_cmake') =>
  `<package><name>${name}</name><version>1.0.0</version><buildtool_depend>${tool}</buildtool_depend></package>`;
const nodeModel = (pkg, artifact) => `${pkg}:\n  artifacts:\n    ${artifact}:\n      node: ${artifact}\n`;
const models = { check: ({ model }) => ({ model, findings: [] }), catalog: catalogOf([]) };

async function read(files, options = {}) {
  const { drafts, findings } = await extract(treeOf(files), { models, ...options });
  return {
    entries: drafts.map(({ model }) => model),
    names: drafts.map(({ model }) => `ros${model.ros}/${model.name}`),
    findings: findings.map(({ at, rule, message }) => `${showLocation(at)} ${rule} ${message}`),
  };
}

describe('packages', () => {
  it('are found at any depth, except where a build would not look', async () => {
    const { names } = await read({
      'a/package.xml': manifest('a'),
      'a/plugins/inner/package.xml': manifest('inner'),
      'a/test/data/package.xml': 'a fixture',
      'deep/er/b/package.xml': manifest('b', 'catkin'),
      'old/COLCON_IGNORE': '',
      'old/c/package.xml': manifest('c'),
      'site/.roscatalog-files': '',
      'site/ros2/z/1.0.0.yaml': 'format: 1\nname: z\nros: 2\nartifacts: { z: {} }\n',
      'd/CATKIN_IGNORE': '',
      'd/package.xml': manifest('d'),
      '.hidden/package.xml': manifest('e'),
    });
    expect(names).toEqual(['ros2/a', 'ros2/inner', 'ros1/b']);
  });

  it('of plain CMake take the ROS of their neighbours', async () => {
    expect(
      (await read({ 'a/package.xml': manifest('a', 'catkin'), 'b/package.xml': manifest('b', 'cmake') }))
        .names,
    ).toEqual(['ros1/a', 'ros1/b']);
  });

  it('defined twice are reported with both places', async () => {
    const { entries, findings } = await read({
      'copy/a/package.xml': manifest('a'),
      'a/package.xml': manifest('a'),
    });
    expect(entries).toMatchObject([{ path: 'a' }]);
    expect(findings).toEqual([
      'copy/a/package.xml:1:10 defined-twice a is also defined at a/package.xml:1:10; this one is left out',
    ]);
  });

  it('lose only the files that are broken', async () => {
    const { entries, findings } = await read({
      'a/package.xml': '<package>',
      'b/package.xml': manifest('b'),
      'b/msg/Good.msg': 'bool ok',
      'b/srv/Good.srv': '---',
      'b/msg/Bad.msg': 'bool',
      'b/msg/Binary.msg': new Uint8Array([1, 2, 0, 0]),
      'b/msg/Not a name.msg': 'bool ok',
      'b/msg/Other.idl': '',
      'b/node.ros2': 'b:\n  artifacts\n',
    });
    expect(entries.map(({ msgs, srvs }) => [Object.keys(msgs), Object.keys(srvs)])).toEqual([
      [['Good'], ['Good']],
    ]);
    expect(findings.map((finding) => finding.split(':')[0]).sort()).toEqual([
      'a/package.xml',
      'b/msg/Bad.msg',
      'b/msg/Binary.msg',
      'b/msg/Not a name.msg',
      'b/msg/Other.idl',
      'b/node.ros2',
    ]);
  });

  it('for both versions of ROS become two entries, each with its own types', async () => {
    const tools =
      '<buildtool_depend condition="$ROS_VERSION == 1">catkin</buildtool_depend><buildtool_depend condition="$ROS_VERSION == 2">ament_cmake</buildtool_depend>';
    const { entries } = await read({
      'package.xml': `<package><name>a</name><version>1.0.0</version>${tools}</package>`,
      'msg/ros1/Tick.msg': 'time stamp',
      'msg/ros2/Tick.msg': 'builtin_interfaces/Time stamp',
    });
    expect(entries.map(({ ros, msgs }) => [ros, msgs.Tick.message.fields[0].type])).toEqual([
      [1, 'time'],
      [2, 'builtin_interfaces/msg/Time'],
    ]);
  });
});

describe('model files', () => {
  it('join the package that they describe, or that holds them', async () => {
    const { entries } = await read({
      'a/package.xml': manifest('a', 'catkin'),
      'models/a.ros1': nodeModel('a', 'x'),
      'a/robot.rossystem': 'robot:\n',
    });
    expect(entries).toMatchObject([
      { name: 'a', ros: 1, version: '1.0.0', artifacts: { x: {} }, systems: { robot: {} } },
    ]);
  });

  it('are told from other files with the same extension', async () => {
    const { names, findings } = await read({
      'config/params.yaml': 'name: camera\nros: { rate: [',
      'Dockerfile.ros2': 'FROM ros:humble\n',
      'a.yaml': 'name: a\nros: 2\nartifacts: {}\n',
      'b.ros.yaml': 'name: b\n',
    });
    expect([names, findings]).toEqual([['ros2/a', 'ros2/b'], []]);
  });

  it('in a catalog inside the source are left alone', async () => {
    const { names } = await read({
      'catalog/catalog.yaml': 'format: 1',
      'catalog/ros2/old/1.0.0.yaml': 'name: old\nros: 2\nmsgs: {}\n',
      'new.yaml': 'name: new\nmsgs: {}\n',
    });
    expect(names).toEqual(['ros2/new']);
  });

  it('that define one package twice lose nothing', async () => {
    const { entries, findings } = await read({
      'a.ros2': nodeModel('p', 'x'),
      'b.ros2': nodeModel('p', 'y'),
    });
    expect(entries).toMatchObject([{ version: '0.0.0', artifacts: { x: {}, y: {} } }]);
    expect(findings).toEqual([
      expect.stringMatching(/^b.ros2:1:1 defined-twice p is also defined at a.ros2:1:1/),
    ]);
  });

  it('yield to real .msg files', async () => {
    const { entries, findings } = await read({
      'package.xml': manifest('p'),
      'msg/A.msg': 'bool real',
      'p.ros': 'p:\n  msgs:\n    A\n      message\n        bool modelled\n',
    });
    expect(entries[0].msgs.A.message.fields[0].name).toBe('real');
    expect(findings).toEqual([expect.stringContaining('real .msg, .srv and .action files win')]);
  });

  it('that do not say which ROS they are for go by their company', async () => {
    const types = 't:\n  msgs:\n    A\n      message\n        time stamp\n';
    const stampOf = async (files) =>
      (await read(files)).entries.find(({ name }) => name === 't').msgs.A.message.fields[0].type;
    expect(await stampOf({ 't.ros': types, 'p.ros1': nodeModel('p', 'x') })).toBe('time');
    expect(await stampOf({ 't.ros': types })).toBe('builtin_interfaces/msg/Time');
  });
});

describe('the types of a package', () => {
  const typesOf = async (cmake, tool) => {
    const { entries, findings } = await read({
      'package.xml': manifest('pond', tool),
      'CMakeLists.txt': `project(pond)\n${cmake}`,
      'legacy/Level.msg': 'int32 old',
      'msg/Level.msg': 'float64 depth',
      'msg/Stale.msg': 'bool seen',
    });
    const fields = Object.values(entries[0].msgs).map((type) => type.message.fields[0].name);
    return { fields: fields.sort(), skipped: findings.filter((each) => each.includes(' skipped ')).length };
  };

  it.each([
    ['rosidl_generate_interfaces(pond msg/Level.msg DEPENDENCIES std_msgs) # Stale', undefined],
    ['add_message_files(FILES Level.msg)', 'catkin'],
  ])('are those that its build lists: %s', async (cmake, tool) => {
    expect(await typesOf(cmake, tool)).toEqual({ fields: ['depth'], skipped: 1 });
  });

  it.each([
    'file(GLOB all RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} msg/*.msg)\nrosidl_generate_interfaces(pond ${all})',
    'rosidl_generate_interfaces(pond msg/Level.msg)\nif(BUILD_TESTING)\nmake_more(msg/Stale.msg)\nendif()',
  ])('include those that it may list: %s', async (cmake) => {
    expect((await typesOf(cmake)).fields).toEqual(['depth', 'seen']);
  });
});
