import { expect, it } from 'vitest';
import { readField } from './read-field.ts';

it.each([
  ['float64', ' 1e-3 ', 0.001],
  ['float32', '', undefined],
  ['uint8', '0xff', 255],
  ['bool', 'true', true],
  ['string', ' 12 ', ' 12 '],
  ['float64[2]', '[1, 2.5]', [1, 2.5]],
  ['a/msg/Point[]', '[{"x": 1}]', [{ x: 1 }]],
])('reads the %s "%s"', (type, text, value) => {
  expect(readField(text, type, 2)).toEqual({ value });
});

it.each([
  ['float64', 'nan', 'a finite number'],
  ['uint8', '256', 'an integer from 0 to 255'],
  ['int32[]', '[1.5]', 'an integer from -2147483648 to 2147483647'],
  ['int64', '9007199254740993', 'an integer below 2^53, which JSON can carry'],
  ['string<=2', 'abc', 'at most 2 characters'],
  ['float64[2]', '[1]', 'exactly 2 items'],
  ['float64[]', '1, 2', 'a list in [ ]'],
  ['a/msg/Point', '[]', 'JSON such as {"name": 1}'],
])('refuses the %s "%s"', (type, text, expected) => {
  expect(readField(text, type, 2)).toEqual({ expected });
});
