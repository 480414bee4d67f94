import { expect, test } from 'vitest';
import { evaluateTemplate } from './node-template.ts';

const values = {
  ids: ['a', 'b'],
  text: 'x,,y',
  'topics.joy.topic': 'joy',
  odom0: 'o',
  odom1: 'p',
  odom3: 'q',
};
const context = {
  valueOf: (name) => values[name] ?? null,
  given: Object.keys(values),
  node: 'n',
  namespace: '/',
  distro: undefined,
};

test.each([
  ['$(equals $(param ids) $(list a b))', true],
  ['$(equals $(param ids) $(list b a))', false],
  ['$(equals $(param ids) $(list a $(unknown)))', undefined],
  ['$(index $(param ids) b)', 1],
  ['$(index $(param ids) c)', undefined],
  ['$(at $(param ids) -1)', 'b'],
  ['$(split $(param text) ,)', ['x', 'y']],
  ['$(keys topics)', ['joy']],
  ['$(names topics)', ['joy.topic']],
  ['$(given topics)', true],
  ['$(given topic)', false],
  ['$(numbered odom)', [0, 1]],
])('%s', (template, expected) => {
  expect(evaluateTemplate(template, context)).toEqual(expected);
});

test('nothing is known of what is given where a file of parameters was not read', () => {
  for (const template of ['$(given ids)', '$(names topics)', '$(keys topics)'])
    expect(evaluateTemplate(template, { ...context, given: undefined })).toBeUndefined();
});
