import { expect, it } from 'vitest';
import { Double, parseScalar, showValue } from './value.ts';

it.each([
  [3, '3.0'],
  [-0, '-0.0'],
  [0.25, '0.25'],
  [1e-7, '1.0e-7'],
  [1.5e21, '1.5e+21'],
  [NaN, 'nan'],
  [-Infinity, '-inf'],
])('the double %d is written %s', (value, text) => {
  expect(showValue(new Double(value))).toBe(text);
});

it.each([
  ['3', 3],
  ['3.0', new Double(3)],
  ['1e-3', new Double(0.001)],
  ['-0x10', -16],
  ['007', 7],
  ['9007199254740993', 9007199254740993n],
  ['True', true],
  ['1.2.3', '1.2.3'],
  ['', ''],
])('the text %j reads as %o', (text, value) => {
  expect(parseScalar(text)).toStrictEqual(value);
});
