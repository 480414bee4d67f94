import { expect, it } from 'vitest';
import { numberIn, scalarsOf } from './read-data.ts';

it.each([
  [' -37.25 ', -37.25],
  ['1e3', 1000],
  [0, 0],
  ['', undefined],
  ['0x10', undefined],
  ['1e999', undefined],
  ['3 m', undefined],
  [true, undefined],
])('reads %j as the number %s', (value, number) => expect(numberIn(value)).toBe(number));

it('names the fields of a message, without its header', () => {
  expect(scalarsOf('fix', { header: { seq: 1 }, at: { x: 1, y: null }, cells: ['a', false] })).toEqual([
    ['fix.at.x', 1],
    ['fix.cells[0]', 'a'],
    ['fix.cells[1]', false],
  ]);
  expect(scalarsOf('scan', Array(360).fill(1))).toHaveLength(8);
});
