import { expect, it } from 'vitest';
import { asDeclared, fitsParameterType, parseParameterType, showParameterType } from './parameter-type.ts';
import { Double } from './value.ts';

it('reads types with any spacing, and writes them one way', () => {
  expect(showParameterType(parseParameterType('Struct [a Array [ Double ],b List[Integer,String]]'))).toBe(
    'Struct[a Array[Double], b List[Integer, String]]',
  );
});

it.each([
  'double',
  'Array',
  'Array[]',
  'Array[Double, Double]',
  'Struct[Double]',
  'Double Double',
  'Array['.repeat(9999),
])('refuses type %#', (text) => {
  expect(parseParameterType(text)).toBeUndefined();
});

it.each([
  ['Double', 1, true],
  ['Integer', new Double(1), false],
  ['Integer', 2n ** 63n, false],
  ['String', 1, false],
  ['Boolean', 'true', false],
  ['Base64', 'aGk=', true],
  ['Base64', 'not base64', false],
  ['Array[String]', ['a', 1], false],
  ['List[Integer, String]', [1, 'a'], true],
  ['List[Integer, String]', [1], false],
  ['Struct[x Double, y Double]', { x: 1 }, true],
  ['Struct[x Double]', { z: 1 }, false],
])('%s takes %o: %s', (type, value, fits) => {
  expect(fitsParameterType(parseParameterType(type), value)).toBe(fits);
});

it('gives integers a point wherever a double is declared', () => {
  const type = parseParameterType('Struct[gains Array[Double], count Integer]');
  expect(asDeclared(type, { gains: [1], count: 2 })).toStrictEqual({ gains: [new Double(1)], count: 2 });
});
