import { Double, KEY, integer } from '@roscatalog/models';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { readSimpleYaml } from './read-simple-yaml.ts';
import { readWrittenYaml } from './read-written-yaml.ts';
import { readYaml } from './read-yaml.ts';
import { writeInlineYaml, writeYaml } from './write-yaml.ts';

const pieces = fc.constantFrom(
  ...'y on null ~ 1 010 1e3 1.0 0x1 .nan 12:30 1_0 - ? : # & * ! | > % @ ` " \' \\ [ ] { } , = << a e E _ . $ / + ( é 🤖'.split(
    ' ',
  ),
  ' ',
  '\n',
  '\t',
  '\r',
  '\x1b',
  '\x85',
  '\u2028',
  '\ufeff',
  '\u00a0',
);
const strings = fc.array(pieces, { maxLength: 4 }).map((parts) => parts.join(''));
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    strings,
    fc.boolean(),
    fc.bigInt(-(2n ** 63n), 2n ** 64n).map(integer),
    fc.double().map((number) => new Double(number)),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(strings, tie('value'), { maxKeys: 3, noNullPrototype: true }),
  ),
}));

it('any value is read back as it was written, by both readers', () => {
  fc.assert(
    fc.property(value, (data) => {
      for (const text of [writeYaml({ data }), writeInlineYaml({ data })]) {
        expect(readYaml(text, 'a.yaml')).toMatchObject({ findings: [] });
        expect(readYaml(text, 'a.yaml').model).toStrictEqual({ data });
        if (!text.includes('&')) expect(readWrittenYaml(text)).toStrictEqual({ data });
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});

it('lays out short lists on one line, and a key of any length', () => {
  const data = { a: [], b: { c: [{ d: 1, e: 'x, y' }, 'two\nlines'] } };
  expect(writeYaml(data)).toBe(
    'a: []\nb:\n  c:\n    - { d: 1, e: "x, y" }\n    - |-\n      two\n      lines\n',
  );
  const long = { a: { ['k'.repeat(2000)]: { b: 1 }, ['l'.repeat(2000)]: 'x\n y' } };
  expect(parse(writeYaml(long))).toEqual(long);
});

it('strings mean the same to a YAML 1.1 reader', () => {
  fc.assert(
    fc.property(strings, (text) => {
      expect(parse(writeYaml({ text }), { version: '1.1' })).toEqual({ text });
    }),
    { seed: 1, numRuns: 500 },
  );
});

it.each([
  ['tabs', 'a:\n\tb:\n\t\t- c: 1\n\t\t\td: 2\n'],
  ['tabs for every four spaces', 'a:\n  b:\n\t- c: 1\n\t  d: 2\n'],
  ['no-break spaces after signs', 'a:\n  b:\n  -\u00a0c: 1\n    d:\u00a02\n'],
  ['no-break spaces', 'a:\n\u00a0\u00a0b:\n\u00a0\u00a0- {c: 1, d: 2}\n'],
])('indentation by %s is understood', (_, text) => {
  expect(readYaml(text, 'a.yaml').model).toEqual({ a: { b: [{ c: 1, d: 2 }] } });
});

it('places are in the columns of the file as written', () => {
  const { places } = readYaml('a:\n\tkey: value\n', 'a.yaml');
  expect([places.find(['a', 'key', KEY]), places.find(['a', 'key'])]).toMatchObject([
    { line: 2, column: 2 },
    { line: 2, column: 7, length: 5 },
  ]);
});

it.each([
  ['a: 1\nb: 2\na: 3\n', 3, 'a is given twice'],
  ['a: &x [1]\nb: *x\n', 2, 'aliases and tags are not allowed'],
  ['a: 1\nb: [1,\n', 3, 'not valid YAML'],
  ['a: 1\n---\nb: 2\n', 2, 'more than one YAML document'],
  [`a: ${'['.repeat(100_000)}`, 1, 'levels deep'],
  [Array.from({ length: 80 }, (_, depth) => `${' '.repeat(depth)}a:`).join('\n'), 66, 'levels deep'],
])('fault %# is reported at its line', (text, line, message) => {
  expect(readYaml(text, 'a.yaml').findings).toMatchObject([
    { message: expect.stringContaining(message), at: { line } },
  ]);
  expect(readWrittenYaml(text)).toBeUndefined();
});

const SIMPLE = `a:
  "*": { b: x::y, c: 1.5, d: [] }
  e:
    - [ -1, "two, words" ]
    - f: $(param g) h
      i:
        - - true
j: ~
`;

it('the simple layout is read without the general parser', () => {
  expect(readSimpleYaml(SIMPLE)).toStrictEqual({
    a: {
      '*': { b: 'x::y', c: new Double(1.5), d: [] },
      e: [[-1, 'two, words'], { f: '$(param g) h', i: [[true]] }],
    },
    j: null,
  });
});

it('an edited text is read as the general parser reads it, or is left to that', () => {
  const typed = fc.oneof(
    strings,
    fc.constantFrom(': ', ' #', '- ', ', ', '\n  ', '\na: 1', '\n__proto__: {}'),
  );
  fc.assert(
    fc.property(fc.nat(SIMPLE.length), fc.nat(2), typed, (at, deleted, inserted) => {
      const text = SIMPLE.slice(0, at) + inserted + SIMPLE.slice(at + deleted);
      const data = readSimpleYaml(text);
      if (data === undefined) return;
      const { model, findings } = readYaml(text, 'a.yaml');
      expect({ model, findings }).toStrictEqual({ model: data, findings: [] });
    }),
    { seed: 1, numRuns: 1500 },
  );
});
