import { expect, it } from 'vitest';
import { showCondition, showEach, showTemplate } from './configuration/template-wording.ts';
import { SAFE_NAMES } from './names.ts';
import { isClassNamed, pluginFileName } from './plugin-classes.ts';

it('gives each lookup name a safe file name of its own', () => {
  const names = [
    'p/A',
    'p::A',
    'p.A',
    'p-A',
    '..',
    '../../x',
    '/',
    'p::A<int>',
    'p::A<bool>',
    'é',
    'x'.repeat(300),
  ];
  const files = names.map(pluginFileName);
  expect(files.slice(0, 2)).toEqual(['p-A', 'p.A']);
  expect(new Set(files).size).toBe(names.length);
  expect(files.filter((file) => !SAFE_NAMES.file.test(file))).toEqual([]);
});

it('knows a base class with or without its namespace and template arguments', () => {
  const asked = [
    'filters::FilterBase<a::B>',
    '::filters::FilterBase',
    'filterbase',
    'Base',
    'B',
    'other::FilterBase',
  ];
  expect(asked.map((each) => isClassNamed('filters::FilterBase< a::B >', each))).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});

it.each([
  ['$(param on)', 'on is true'],
  ['$(not $(param $(instance).frame))', 'frame is empty'],
  ['$(not $(and $(param a) $(equals $(param b) scan)))', 'a is false or b is not "scan"'],
  [
    '$(and $(or $(param a) $(since jazzy)) $(unknown))',
    '(a is true or the distro is jazzy or later) and a condition that was not read holds',
  ],
  ['$(contains $(param plugins) Follow)', 'plugins has "Follow"'],
  ['$(has $(item).topic)', '<item>.topic has a value'],
])('puts %s in words', (template, words) => {
  expect(showCondition(template, { frame: { type: 'String' } })).toBe(words);
});

it('puts names and lists in words', () => {
  expect(showTemplate('$(param camera)/$(item 2)')).toBe('<camera>/<item 2>');
  expect(showEach(['$(param a)', '$(words $(param b))'])).toBe(
    'one for each item of a, and within that for each of the words of b',
  );
});
