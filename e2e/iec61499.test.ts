import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { user } from './support/catalog.ts';
import { graph, soon } from './support/graph.ts';
import { ROS1, needs } from './support/needs.ts';

const CELL = `name: cell
ros: 1
artifacts:
  arm:
    publishers:
      state: { type: actionlib_msgs/msg/GoalStatus }
      ready: { type: std_msgs/msg/Bool }
    subscribers:
      state: { type: actionlib_msgs/msg/GoalStatus }
      target: { type: geometry_msgs/msg/PointStamped }
`;

it('checks a PLC program in a system like any node', async () => {
  const line = `name: line
ros: 1
systems:
  line:
    nodes:
      arm: { from: cell.arm }
      plc: { from: arm_plc.arm_plc }
`;
  const { catalog, script } = user({ 'cell.yaml': CELL, 'line.yaml': line });
  await catalog('generate', 'iec61499', 'cell.yaml', '--out', 'plc');
  const validate = 'catalog validate line.yaml cell.yaml plc/arm/arm_plc.sys plc/arm/blocks/*';
  const sound = await script(validate);
  expect(sound.code, sound.all).toBe(0);
  const faulty = await script(`sed -i s,std_msgs/Bool,std_msgs/Int32, plc/arm/arm_plc.sys; ${validate}`);
  expect(faulty.code).toBe(1);
  expect(faulty.all).toMatch(/std_msgs\/msg\/Bool[^]*std_msgs\/msg\/Int32/);
});

it('adds the programs of a folder, and passes over other files with their endings', async () => {
  const { catalog, script, entries } = user({
    'cell.yaml': CELL,
    'plc/lamp.sys':
      '<System Name="Lamp"><Application><FBNetwork><FB Type="Blink"/></FBNetwork></Application></System>',
    'plc/Blink.fbt': '<FBType Name="Blink"/>',
  });
  await script(`printf 'MZ\\0\\0\\0\\1\\2' > plc/driver.sys; catalog generate iec61499 cell.yaml --out plc`);
  const { code, all } = await catalog('add', 'plc', '--catalog', 'catalog');
  expect([code, /warning|error/.test(all)], all).toEqual([0, false]);
  expect(Object.keys(await entries())).toEqual(['arm_plc', 'arm_plc_relayed']);
});

it('relays fields both ways over real topics', async (context) => {
  needs(context, 'ROS 1');
  const { catalog, cwd, home } = user({ 'cell.yaml': CELL });
  await catalog('generate', 'iec61499', 'cell.yaml', '--out', 'plc');
  const ros = await graph({ ros: 1, prefix: cwd, env: { ...ROS1.env, HOME: home } });
  const relay = spawn(ROS1.python, [join(cwd, 'plc/arm/relay/relay.py')], { env: ros.env, stdio: 'ignore' });
  onTestFinished(() => void relay.kill('SIGKILL'));

  const statuses = await ros.listen('/state/to_plc/status', 'std_msgs/msg/Int32');
  const texts = await ros.listen('/state/to_plc/text', 'std_msgs/msg/String');
  const seconds = await ros.listen('/state/to_plc/goal_id/stamp/secs', 'std_msgs/msg/Float64');
  const states = await ros.listen('/state', 'actionlib_msgs/msg/GoalStatus');
  const targets = await ros.listen('/target', 'geometry_msgs/msg/PointStamped');

  await ros.publish('/target/from_plc/point/y', 'std_msgs/msg/Float64', { data: 2.5 });
  await ros.publish('/target/from_plc/header/frame_id', 'std_msgs/msg/String', { data: 'tray' });
  await soon(() =>
    expect(targets.at(-1)).toMatchObject({ header: { frame_id: 'tray' }, point: { x: 0, y: 2.5 } }),
  );
  expect(targets.at(-1).header.stamp.secs).toBeGreaterThan(0);

  const state = { status: 3, text: 'done', goal_id: { stamp: { secs: 4_000_000_000 } } };
  await ros.publish('/state', 'actionlib_msgs/msg/GoalStatus', state);
  await soon(() =>
    expect([statuses, texts, seconds]).toEqual([
      [{ data: 3 }],
      [{ data: 'done' }],
      [{ data: 4_000_000_000 }],
    ]),
  );

  // 300 is too large for the uint8, and must not stop the relay.
  for (const data of [7, 300]) await ros.publish('/state/from_plc/status', 'std_msgs/msg/Int32', { data });
  await ros.publish('/state/from_plc/goal_id/stamp/secs', 'std_msgs/msg/Float64', { data: 12 });
  await soon(() => expect(states.at(-1)).toMatchObject({ status: 7, goal_id: { stamp: { secs: 12 } } }));
});
