import { Double } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { readParameterLibrary } from './read-parameter-library.ts';

const read = (text) => readParameterLibrary(text, 'p.yaml');
const double = (value) => new Double(value);

it.each([
  ['type: bool, default_value: yes, read_only: True', { type: 'Boolean', default: true, readOnly: true }],
  ['type: int, default_value: 9007199254740993', { type: 'Integer', default: 9007199254740993n }],
  ['type: double, default_value: 1e-3', { type: 'Double', default: double(0.001) }],
  [
    'type: double_array_fixed_2, default_value: [1, .NAN]',
    { type: 'Array[Double]', default: [double(1), double(NaN)] },
  ],
  [
    'type: string_fixed_8, default_value: "", description: "A name. "',
    { type: 'String', default: '', description: 'A name.' },
  ],
  ['type: string_array, default_value: []', { type: 'Array[String]', default: [] }],
  [
    'type: string, validation: {one_of<>: [[a, b]], not_empty<>: null}',
    { type: 'String', choices: ['a', 'b'] },
  ],
  [
    'type: double, validation: {bounds<>: [0, 1.5]}',
    { type: 'Double', range: { min: double(0), max: double(1.5) } },
  ],
  ['type: int, validation: {gt<>: [0], lt_eq: 9}', { type: 'Integer', range: { min: 1, max: 9 } }],
  ['type: double, validation: {gt: 1.0}', { type: 'Double', range: { min: double(1 + Number.EPSILON) } }],
  [
    'type: int_array, validation: {lower_element_bounds<>: [2], size_gt<>: [5]}',
    { type: 'Array[Integer]', range: { min: 2 } },
  ],
])('reads { %s }', (definition, parameter) => {
  expect(read(`dock:\n  a: { ${definition} }`)).toEqual({
    namespace: 'dock',
    parameters: [
      {
        name: 'a',
        parameter: 'default' in parameter ? parameter : { ...parameter, required: true },
        line: 2,
      },
    ],
    findings: [],
  });
});

it.each([
  [
    'groups and maps',
    'd:\n  gains:\n    __map_joints:\n      type: {type: int}\n  x: {type: none}',
    ['gains.*.type:4'],
  ],
  ['anchors and merge keys', 'd:\n  a: &a {type: int}\n  b: *a\n  c: {<<: *a}', ['a:2', 'b:3', 'c:4']],
  ['tabs', 'd:\n\ta:\n\t\ttype: int', ['a:2']],
  [
    'a quote that runs on unindented',
    'd:\n  a:\n    description: "it\'s\n  long"\n    type: int\n  b: {\n  type: int\n}',
    ['a:2', 'b:6'],
  ],
  ['a second document', 'd:\n  a: {type: int}\n---\nx: 1', ['a:2']],
])('reads %s', (_, text, names) => {
  const { parameters, findings } = read(text);
  expect([parameters.map(({ name, line }) => `${name}:${line}`), findings]).toEqual([names, []]);
});

const bomb = Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join('\n');

it.each([
  ['d:\n  a: {type: float}', 2, '"float" is not a parameter type', 1],
  ['d:\n  a:\n    type: int\n    default_value: 1.5', 4, 'this default is no int', 1],
  ['d:\n  a: {type: int}\ne: {}', 3, 'only one top key', 1],
  ['', 1, 'expected a namespace', 0],
  ['d:\n  a: b: c', 2, 'not valid YAML', 0],
  ['d: &d\n  a: *d', 2, 'no anchor', 0],
  [`d: ${'['.repeat(9999)}`, 1, 'levels deep', 0],
  [`a0: &a0 x\n${bomb}`, 17, 'more than 200000 values', 0],
])('explains fault %#', (text, line, message, kept) => {
  const { findings, parameters } = read(text);
  expect(findings).toMatchObject([
    { at: { line }, message: expect.stringContaining(message), hint: expect.any(String) },
  ]);
  expect(parameters).toHaveLength(kept);
});
