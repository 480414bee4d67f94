import { expect, it } from 'vitest';
import { expandName, expectedName, parseFromFile } from './names.ts';

it.each([
  ['scan', '/robot/scan'],
  ['/tf', '/tf'],
  ['~/status', '/robot/lidar/status'],
  ['~status', '/robot/lidar/status'],
  ['~', '/robot/lidar'],
  ['{node}/ping', '/robot/lidar/ping'],
])('%s, in the node /robot/lidar, is %s', (name, full) => {
  expect(expandName(name, { namespace: '/robot', name: 'lidar' })).toBe(full);
});

it.each([
  ['port', '~/a/b_1', true, true],
  ['port', '~a', true, false],
  ['port', 'a/1b', true, false],
  ['port', 'a/', true, false],
  ['port', '_hidden', false, true],
  ['port', 'a//b', false, false],
  ['port', 'my-topic', false, false],
  ['field', 'K', true, false],
  ['field', 'a__b', true, false],
  ['constant', 'ready', true, false],
  ['type', 'Robot_State', true, false],
  ['node', 'a/b', false, false],
  ['namespace', '', true, true],
])('the %s name %j is valid in ROS 1: %s, in ROS 2: %s', (kind, name, ...valid) => {
  expect([1, 2].map((ros) => expectedName(kind, name, ros) === undefined)).toEqual(valid);
});

it.each([
  'robot.launch.py',
  'pkg/../other/a.launch.py',
  '/etc/a.launch',
  'pkg/$(env X).launch',
  'pkg/launch',
])('%s is no fromFile', (text) => {
  expect(parseFromFile(text)).toBeUndefined();
});
