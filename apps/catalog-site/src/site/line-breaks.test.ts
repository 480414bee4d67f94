import { expect, it } from 'vitest';
import { piecesOf, unwrapped } from './line-breaks.ts';

it.each([
  ['sonar_msgs/msg/Echo', ['sonar_msgs/', 'msg/', 'Echo']],
  ['camera/*/image', ['camera/', '*', '/image']],
  ['distance_to_the_nearest_dock', ['distance_', 'to_', 'the_', 'nearest_', 'dock']],
])('wraps %s', (name, pieces) => {
  expect(piecesOf(name)).toEqual(pieces);
});

const long = 'The distance from the front of the robot to';

it('joins a sentence that was wrapped', () => {
  expect(unwrapped(`${long}\nthe dock.`)).toBe(`${long} the dock.`);
});

it.each([
  `${long}\n\nthe dock`,
  `${long}:\nthe dock`,
  `${long}\n- dock`,
  `${long}\nx = 1`,
  'left side\nright side',
])('keeps the breaks of %j', (text) => {
  expect(unwrapped(text)).toBe(text);
});
