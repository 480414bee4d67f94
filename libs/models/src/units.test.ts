import { expect, test } from 'vitest';
import { conversionFactor, parseUnit } from './units.ts';

test.each([
  ['mm', 'm', 0.001],
  ['km/h', 'm/s', 1 / 3.6],
  ['meters per second', 'cm/s', 100],
  ['m/s^2', 'm s^-2', 1],
  ['m/s²', 'm/s/s', 1],
  ['degrees', 'rad', Math.PI / 180],
  ['min', 'ms', 60_000],
  ['N*m', 'J', 1],
  ['1/s', 'Hz', 1],
  ['kg', 'g', 1000],
])('one %s in %s is %d', (from, to, factor) => {
  expect(conversionFactor(parseUnit(from), parseUnit(to))).toBeCloseTo(factor, 9);
});

test('units of different things do not convert, and other text is no unit', () => {
  expect(conversionFactor(parseUnit('m'), parseUnit('m/s'))).toBeUndefined();
  expect(conversionFactor(parseUnit('°C'), parseUnit('K'))).toBeUndefined();
  expect(['device-specific units', '', 'm/', 'constructor'].map(parseUnit)).toEqual(Array(4).fill(undefined));
});
