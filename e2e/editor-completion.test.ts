import { expect, test } from 'vitest';
import { editing } from './support/editor.ts';

const NODE = 'name: demo\nartifacts:\n  lidar:\n';
const SYSTEM = `name: demo
artifacts:
  probe:
    publishers:
      fast: { type: std_msgs/msg/String, qos: { profile: sensor_qos } }
    subscribers:
      strict: { type: std_msgs/msg/String, qos: { reliability: reliable } }
      lax: { type: std_msgs/msg/String, qos: { reliability: best_effort } }
    parameters:
      mode: { type: String, default: eco, choices: [eco, 'off'] }
      pid.p: { type: Double }
systems:
  main:
    nodes:
      probe: { from: demo.probe }
      keys: { from: turtlesim.turtle_teleop_key }
      sim:
        from: turtlesim.turtlesim_node
`;
const ROSSYSTEM = `main:
  nodes:
    keys:
      from: "turtlesim.turtle_teleop_key"
      interfaces:
        - drive: pub-> "turtle_teleop_key::turtle1/cmd_vel"
    sim:
      from: "turtlesim.turtlesim_node"
`;

test('keywords and QoS values, in a file that is being typed', async () => {
  const { labels, completed } = await editing();
  expect(await labels('a.yaml', '‸')).toContain('systems');
  expect(await labels('a.yaml', 'name: demo\n‸')).not.toContain('name');
  expect(await completed('a.yaml', `${NODE}    pub‸`, 'publishers')).toBe(`${NODE}    publishers:`);
  expect(await completed('a.yaml', `${NODE}    no‸d: x`, 'node')).toBe(`${NODE}    node: x`);
  const port = `${NODE}    publishers:\n      scan: { type: a, qos: { `;
  expect(await labels('a.yaml', `${port}depth: 1, ‸`)).toEqual([
    'profile',
    'history',
    'reliability',
    'durability',
    'deadline',
    'liveliness',
    'lease',
  ]);
  expect(await labels('a.yaml', `${port}reliability: ‸ } }`)).toEqual([
    'reliable',
    'best_effort',
    'best_available',
    'system_default',
  ]);
  expect(await labels('a.yaml', `${SYSTEM}    connections:\n    - ‸`)).toEqual(['from', 'to', 'ignore']);
  expect(await labels('a.yaml', `${NODE}    node: x # ‸`)).toEqual([]);
  expect(await labels('a.yaml', `${NODE}    description: |\n      ‸`)).toEqual([]);
  expect(
    await labels('a.ros2', 'demo:\n\tartifacts:\n\t\tx:\n\t\t\tpublishers:\n\t\t\t\ty:\n\t\t\t\t\t‸'),
  ).toEqual(['type', 'qos']);
  expect(
    await labels('a.ros2', 'demo:\n artifacts:\n  x:\n   publishers:\n    y:\n     qos:\n      history:‸'),
  ).toEqual(['keep_last', 'keep_all']);
  expect(await labels('a.ros', 'demo:\n  srvs:\n    Find\n      request\n        int8 a\n      ‸')).toEqual([
    'response',
  ]);
  expect(await labels('a.rossystem', `${ROSSYSTEM}      ‸`)).toEqual([
    'namespace',
    'interfaces',
    'parameters',
  ]);
  expect(await labels('ci.yaml', 'name: CI\njobs:\n‸')).toEqual([]);
});

test('types of the kind that the place needs', async () => {
  const { labels, completed } = await editing();
  for (const [section, kind, example] of [
    ['subscribers', 'msg', 'sensor_msgs/msg/LaserScan'],
    ['serviceclients', 'srv', 'std_srvs/srv/Trigger'],
    ['actionservers', 'action', 'nav2_msgs/action/Spin'],
  ]) {
    const all = await labels('a.yaml', `${NODE}    ${section}:\n      x: { type: ‸`);
    expect(all).toContain(example);
    expect(all.filter((label) => !label.includes(`/${kind}/`))).toEqual([]);
  }
  const fields =
    'name: demo\nmsgs:\n  A: { message: {} }\n  B:\n    message:\n      fields:\n        - { name: a, type: ';
  expect(await labels('a.yaml', `${fields}‸ }`)).toEqual(expect.arrayContaining(['float64', 'demo/msg/A']));
  expect(await completed('a.yaml', `${fields}'fl‸[3]' }`, 'float64')).toBe(`${fields}'float64[3]' }`);
  expect(await completed('a.yaml', `${fields}fl‸[] }`, 'float64')).toBe(`${fields}"float64[]" }`);
  const port = 'old:\n  artifacts:\n    x:\n      publishers:\n        y:\n          type: ';
  expect(await completed('a.ros1', `${port}"std‸`, 'std_msgs/msg/Header')).toBe(
    `${port}"std_msgs/msg/Header"`,
  );
  expect(await labels('a.ros1', `${port}‸`)).not.toContain('rcl_interfaces/msg/Log');
  const message = 'other:\n  msgs:\n    A\n      message\n        ';
  expect(await completed('a.ros', `${message}Po‸[] poses`, 'geometry_msgs/msg/Pose')).toBe(
    `${message}"geometry_msgs/msg/Pose"[] poses`,
  );
});

test("from: targets, and that node's own ports and parameters", async () => {
  const { labels, completed } = await editing({
    'parts/lidar.ros2': 'sick:\n  artifacts:\n    driver:\n      node: driver\n',
  });
  expect(await labels('a.yaml', `${SYSTEM}      x: { from: ‸`)).toEqual(
    expect.arrayContaining(['demo.probe', 'sick.driver', 'joy.joy_node']),
  );
  expect(await labels('a.yaml', `${SYSTEM}    subSystems:\n      x:\n        from: ‸`)).toContain(
    'catalog_examples.turtle_teleop',
  );
  const parameters = await labels('a.yaml', `${SYSTEM}        parameters: { background_r: 1, ‸`);
  expect(parameters).toContain('background_g');
  expect(parameters.filter((name) => ['background_r', 'mode'].includes(name))).toEqual([]);
  const probe = `${SYSTEM}      x:\n        from: demo.probe\n        parameters:\n          `;
  expect(await completed('a.yaml', `${probe}mode: ‸`, 'off')).toBe(`${probe}mode: off`);
  expect(await labels('a.yaml', `${probe}pid:\n            ‸`)).toEqual(['p']);
  expect(await labels('a.yaml', `${SYSTEM}        interfaces: { subscribers: { drive: ‸ } }`)).toEqual([
    '/parameter_events',
    'turtle1/cmd_vel',
  ]);
  expect(await labels('a.yaml', `${SYSTEM}        remap:\n          turtle1/cmd_vel: ‸`)).toEqual([
    '/turtle1/cmd_vel',
  ]);
  expect(await labels('a.yaml', `${SYSTEM}    processes:\n      all: { nodes: [sim, ‸] }`)).toEqual([
    'probe',
    'keys',
    'sim',
  ]);
  // A fault further up costs only its own line.
  expect(
    await labels('a.yaml', `${SYSTEM.replace('demo.probe }', '"demo.pro')}        remap: { ‸`),
  ).toContain('turtle1/pose');

  const list = `${ROSSYSTEM}      interfaces:\n        `;
  const whole = '"turtle1/cmd_vel": sub-> "turtlesim_node::turtle1/cmd_vel"';
  expect(await completed('a.rossystem', `${list}- ‸`, 'turtle1/cmd_vel')).toBe(`${list}- ${whole}`);
  expect(await labels('a.rossystem', `${list}- x: sub-> "‸"`)).toEqual([
    '/parameter_events',
    'turtle1/cmd_vel',
  ]);
  expect(await completed('a.rossystem', `${list}- x: ‸`, 'spawn')).toBe(
    `${list}- x: ss-> "turtlesim_node::spawn"`,
  );
  expect(
    await completed('a.rossystem', `${ROSSYSTEM}      parameters:\n        ‸`, 'background_r'),
  ).toContain('- background_r: "turtlesim_node::background_r"');
});

test("a connection's second end is one of the ports that fit the first", async () => {
  const { labels } = await editing();
  const connections = `${SYSTEM}    connections:\n      - `;
  expect(await labels('a.yaml', `${connections}{ from: keys/turtle1/cmd_vel, to: ‸`)).toEqual([
    'sim/turtle1/cmd_vel',
  ]);
  expect(await labels('a.yaml', `${connections}to: keys/turtle1/rotate_absolute\n        from: ‸`)).toEqual([
    'sim/turtle1/rotate_absolute',
  ]);
  // probe/strict has the type, but asks for more than the publisher offers.
  expect(await labels('a.yaml', `${connections}{ from: probe/fast, to: ‸ }`)).toEqual(['probe/lax']);
  const first = await labels('a.yaml', `${connections}{ from: ‸ }`);
  expect(first).toContain('sim/turtle1/pose');
  expect(first).not.toContain('sim/turtle1/cmd_vel');
  const named = `${ROSSYSTEM}      interfaces:\n        - move: sub-> "turtlesim_node::turtle1/cmd_vel"\n  connections:\n`;
  expect(await labels('a.rossystem', `${named}    -[drive, ‸`)).toEqual(['move']);
});
