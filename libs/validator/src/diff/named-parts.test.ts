import { expect, it } from 'vitest';
import { differs } from './named-parts.ts';

it.each([
  [{ nodes: { a: { name: null } } }, { nodes: { a: { name: null } } }, false],
  [{ nodes: { a: { name: null } } }, { nodes: { a: { name: 'a' } } }, true],
  [{ nodes: { a: { name: null } } }, { nodes: { a: {} } }, true],
])('compares parts that hold null: %j and %j', (before, after, expected) => {
  expect(differs(before, after)).toBe(expected);
});
