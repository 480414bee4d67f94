import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { user } from './support/catalog.ts';
import { needsRos2 } from './support/needs.ts';
import { FIXTURES, LOOPBACK, launch, succeed } from './support/ros.ts';
import { scratch } from './support/scratch.ts';

const ROBOT = join(FIXTURES, 'graphs/diffbot/src/diffbot_bringup');
const FILE = join(ROBOT, 'launch/diffbot.launch.py');
const NEEDED = ['diff_drive_controller', 'ros2controlcli', 'twist_mux', 'teleop_twist_joy'];

/** The environment in which the robot's package is installed. It has nothing to build. */
function withRobotInstalled() {
  const prefix = scratch();
  const index = join(prefix, 'share/ament_index/resource_index/packages');
  cpSync(ROBOT, join(prefix, 'share/diffbot_bringup'), { recursive: true });
  mkdirSync(index, { recursive: true });
  writeFileSync(join(index, 'diffbot_bringup'), '');
  const AMENT_PREFIX_PATH = [prefix, process.env.AMENT_PREFIX_PATH].join(delimiter);
  return { ...process.env, ...LOOPBACK, AMENT_PREFIX_PATH, ROS_DOMAIN_ID: '47', ROS_HOME: scratch() };
}

it('check --live is silent on a healthy ros2_control robot, and finds what is changed', async (context) => {
  needsRos2(context);
  const isInstalled = (name: string) =>
    process.env.AMENT_PREFIX_PATH.split(delimiter).some((prefix) => existsSync(join(prefix, 'share', name)));
  if (process.env.ROS_DISTRO !== 'humble' || !NEEDED.every(isInstalled))
    context.skip('the robot needs Humble, with ros2_control and the teleoperation packages');
  const env = withRobotInstalled();
  const me = user({}, { env });
  const ros2 = (...args: string[]) => succeed('ros2', args, me.cwd, env);
  const departures = async () =>
    (await me.json('check', '--live', FILE, '--timeout', '20')).findings.map(({ message }) => message).sort();

  const robot = launch('ros2', ['launch', FILE], env);
  await vi.waitFor(() => expect(robot.log()).toMatch(/activated.*base_controller/), { timeout: 90_000 });
  expect(await departures()).toEqual([]);

  await ros2('param', 'set', '--no-daemon', '--spin-time', '3', '/base_controller', 'wheel_radius', '0.06');
  await ros2('control', 'set_controller_state', 'joint_state_broadcaster', 'inactive');
  await ros2('control', 'unload_controller', 'joint_state_broadcaster');
  expect(await departures()).toEqual([
    "/base_controller's parameter wheel_radius is 0.05 in the model, but 0.06 in the graph",
    '/joint_state_broadcaster is in the system, but does not run',
  ]);
}, 240_000);
