import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { TestContext } from 'vitest';

export function findOnPath(...names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/** The ROS 1 that is sourced, or else Debian's, which does not import where ROS 2 is sourced. */
export const ROS1 = {
  python: '/usr/bin/python3',
  env: process.env.ROS_VERSION === '1' ? process.env : { PATH: '/usr/bin:/bin', LANG: 'C.UTF-8' },
};

const TOOLS = {
  chromium: () => findOnPath('chromium', 'chromium-browser', 'google-chrome'),
  'PlantUML 1.2026 or later': () => {
    const path = findOnPath('plantuml');
    const year =
      path && /version 1\.(\d+)/.exec(spawnSync(path, ['-version'], { encoding: 'utf8' }).stdout)?.[1];
    return Number(year) >= 2026 ? path : undefined;
  },
  'ROS 1': () =>
    spawnSync(ROS1.python, ['-c', 'import roslaunch, genmsg'], { env: ROS1.env }).status === 0
      ? ROS1.python
      : undefined,
  'catkin with roscpp': () =>
    spawnSync(
      'sh',
      [
        '-c',
        'which catkin_make roslaunch && pkg-config --exists roscpp && catkin_find nodelet package.xml | grep -q .',
      ],
      {
        env: ROS1.env,
      },
    ).status === 0
      ? 'catkin_make'
      : undefined,
  'colcon with rosdep': () => findOnPath('rosdep') && findOnPath('colcon'),
  'docker-compose': () => findOnPath('docker-compose'),
  'g++ and python3': () => findOnPath('g++') && findOnPath('python3'),
  vcstool: () => findOnPath('vcs'),
  shellcheck: () => findOnPath('shellcheck'),
  sshd: () => ['/usr/sbin/sshd'].find((path) => existsSync(path)),
};

/** The path of a tool that .ci/run installs. Without it the test is skipped, except in CI, where it fails. */
export function needs(context: TestContext, tool: keyof typeof TOOLS) {
  const path = TOOLS[tool]();
  if (path) return path;
  if (process.env.CI) throw new Error(`${tool} is not installed, and CI may not skip tests`);
  return context.skip(`${tool} is not installed`);
}

/** Debian has no ROS 2, so only a job that sets NEEDS_ROS2 may not skip these tests. */
export function needsRos2(context: TestContext) {
  if (process.env.AMENT_PREFIX_PATH && findOnPath('ros2')) return;
  if (process.env.NEEDS_ROS2) throw new Error('no ROS 2 is sourced, and NEEDS_ROS2 is set');
  context.skip('no ROS 2 is sourced');
}
