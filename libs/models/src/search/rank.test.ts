import { expect, it } from 'vitest';
import { rank } from './rank.ts';

const items = [
  { title: 'mapper/mapper', terms: ['scan', 'sensor_msgs/msg/LaserScan'] },
  { title: 'sensor_msgs/msg/MultiEchoLaserScan', terms: [] },
  { title: 'sensor_msgs/msg/LaserScan', terms: [] },
  { title: 'sensor_msgs', terms: [], description: 'Cameras and rangefinders.' },
];

it.each([
  ['laser_scan', ['sensor_msgs/msg/LaserScan', 'mapper/mapper']],
  ['LaserScan', ['sensor_msgs/msg/LaserScan', 'mapper/mapper', 'sensor_msgs/msg/MultiEchoLaserScan']],
  ['sensor_msgs/LaserScan', ['sensor_msgs/msg/LaserScan', 'mapper/mapper']],
  ['mapper scan', ['mapper/mapper']],
  ['cameras', ['sensor_msgs']],
  [' ', []],
])('%j finds %j', (query, titles) => {
  expect(rank(items, query).map(({ item }) => item.title)).toEqual(titles);
});
