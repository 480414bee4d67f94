import { expect, it } from 'vitest';
import { evidenceOf } from './evidence.ts';
import { searchItemsOf } from './search/items.ts';
import { mayBe, unknownsOf } from './unknown.ts';

it.each([
  ['*', 'a/b', true],
  ['* (2)', 'scan', true],
  ['*/image (2)', 'left/image', true],
  ['*/image', 'left/info', false],
  ['a*a', 'a', false],
  ['a*b*c', 'abc', true],
  ['a*b*c', 'acb', false],
  ['scan', 'scan2', false],
])('%s may be %s: %s', (pattern, name, expected) => {
  expect(mayBe(pattern, name)).toBe(expected);
});

const artifact = {
  node: '*',
  publishers: { '* (2)': { type: 'a/msg/A', otherTypes: ['a/msg/B'] }, out: { type: '*' } },
  parameters: { rate: { type: 'Double' }, '*.gain': { type: 'Double' } },
};

it('lists what is unknown of a node', () => {
  expect(unknownsOf(artifact).map(({ noun, name }) => `${noun} ${name}`)).toEqual([
    'node *',
    'publisher * (2)',
    'publisher out',
    'parameter *.gain',
  ]);
});

it('searches other types, and only the known parts of names', () => {
  expect(searchItemsOf({ name: 'p', artifacts: { a: artifact } })[1].terms).toEqual([
    'a/msg/A',
    'a/msg/B',
    'out',
    'rate',
    '*.gain',
  ]);
});

it.each([
  ['src/a.cpp:12', 'dock', { path: 'dock/src/a.cpp', line: 12 }],
  ['../util/a.hpp:3', 'src/dock', { path: 'src/util/a.hpp', line: 3 }],
  ['msg/A.msg', '.', { path: 'msg/A.msg', line: undefined }],
  ['../a.cpp:1', '.', undefined],
  ['/etc/passwd:1', 'dock', undefined],
])('finds %s of the package in %s', (at, path, expected) => {
  expect(evidenceOf(at, { path })).toEqual(expected);
});
