import { expect, it } from 'vitest';
import { evaluatePython } from './python-expression.ts';
import { pythonText } from './python-values.ts';

const printed = (code) => pythonText(evaluatePython(code, () => undefined, '?'));

it.each([
  ['1 < 3 < 2', 'False'],
  ["'iron' <= 'jazzy' and (1, 2) < (1, 3)", 'True'],
  ['-2 ** 2 + 2 ** -1', '-3.5'],
  ['2 ** 3 ** 2', '512'],
  ['True & False | True', 'True'],
  ['round(2.5) + max(1, 1_000) + abs(-1) + sum(range(3))', '1006'],
  ["'pump_1'[:4] + 'abc'[::-1] + 'abcde'[3:0:-2] + 'xy'[-1]", 'pumpcbadby'],
  ["['slow', 'fast'][3 > 1]", 'fast'],
  ["{'bow': 1}['bow'] + {'bow': 1}.get('stern', 5)", '6'],
  ["'b' in {'a', 'b'} and 'b' not in ('abc',)", 'True'],
  ["'{}/{:02d}'.format('cam', 3) + '/%s_%.1f' % ('x', 2) + f'/{1 + 1}'", 'cam/03/x_2.0/2'],
  ["'/'.join('a.b.c'.rsplit('.', 1)) 'x'", undefined],
  ["'/'.join('a.b.c'.rsplit('.', 1)) + '''it's''' 'x' * 2", "a.b/cit'sxit'sx"],
  ["str({'a': [1, None]})", "{'a': [1, None]}"],
  ["'a' in ['?', 'b']", undefined],
  ["'a' in ['?', 'a']", 'True'],
  ['1 / 0', undefined],
  [`${'repr('.repeat(30)}'a'${')'.repeat(30)}`, undefined],
  ["len('ab' * 10 ** 9)", undefined],
  ['len([[0] * 999] * 999)', undefined],
])('%s is %s', (code, value) => {
  expect(printed(code)).toBe(value);
});
