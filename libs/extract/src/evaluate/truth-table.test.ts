import { evaluateTemplate, truthOfValue } from '@roscatalog/models';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RUNTIME, allOf, anyOf, atom, opposite } from './condition.ts';
import { TruthTable, compact } from './truth-table.ts';

const NAMES = ['a', 'b', 'c', 'd', 'e'];
const flag = (name) => atom(`$(param ${name})`);

const conditions = (leaves) =>
  fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 4, depthSize: 'max' },
      fc.constantFrom(...leaves),
      tie('any').map(opposite),
      fc.array(tie('any'), { minLength: 2, maxLength: 3 }).map(allOf),
      fc.array(tie('any'), { minLength: 2, maxLength: 3 }).map(anyOf),
    ),
  })).any;

/** In three-valued logic. */
function truthOf(condition, values) {
  const parts = condition.parts?.map((part) => truthOf(part, values));
  if (condition.op === 'atom') return values[condition.template.at(-2)];
  if (condition.op === 'not') return parts[0] === undefined ? undefined : !parts[0];
  if (!parts) return { true: true, false: false }[condition.op];
  const decisive = condition.op === 'or';
  return parts.includes(decisive) ? decisive : parts.includes(undefined) ? undefined : !decisive;
}

const SETTINGS = Array.from({ length: 2 ** NAMES.length }, (_, bits) =>
  Object.fromEntries(NAMES.map((name, index) => [name, Boolean((bits >> index) & 1)])),
);

function written(condition) {
  const table = new TruthTable([condition]);
  return table.write(table.rowsOf(condition));
}

function truthOfTemplate(template, values) {
  const context = {
    valueOf: (name) => values[name],
    given: [],
    node: 'n',
    namespace: '/',
    distro: undefined,
  };
  return truthOfValue(evaluateTemplate(template, context));
}

const check = (leaves, holds) =>
  fc.assert(fc.property(conditions(leaves), holds), { seed: 12, numRuns: 150 });

test('a condition on parameters alone is written exactly', () => {
  check(NAMES.map(flag), (condition) => {
    const template = written(condition);
    for (const values of SETTINGS) expect(truthOfTemplate(template, values)).toBe(truthOf(condition, values));
  });
});

test('a template never decides what its condition leaves open, nor against it', () => {
  check([...NAMES.map(flag), RUNTIME], (condition) => {
    const template = written(condition);
    for (const values of SETTINGS)
      expect([truthOf(condition, values), undefined]).toContain(truthOfTemplate(template, values));
  });
});

test('compacting keeps the meaning', () => {
  check([...NAMES.map(flag), RUNTIME], (condition) => {
    const smaller = compact(condition);
    for (const values of SETTINGS) expect(truthOf(smaller, values)).toBe(truthOf(condition, values));
  });
});

test('what makes no difference is left out', () => {
  const [a, b] = NAMES.map(flag);
  expect(written(anyOf([allOf([a, b]), allOf([a, opposite(b)])]))).toBe('$(param a)');
});

test('tests beyond the twelfth are unknown', () => {
  const template = written(allOf(Array.from({ length: 30 }, (_, index) => flag(`p${index}`))));
  expect(template).toMatch(/^\$\(and \$\(param p0\) .*\$\(param p11\) \$\(unknown\)\)$/);
});
