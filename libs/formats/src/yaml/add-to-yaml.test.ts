import { expect, it } from 'vitest';
import { addToYaml } from './add-to-yaml.ts';

const added = { a: { b: { x: 'new', k: 2 } } };

it.each([
  ['', 'a:\n  b: { x: "new", k: 2 }\n'],
  ['# only', '# only\na:\n  b: { x: "new", k: 2 }\n'],
  ['a: # why\n  # b: {}\nz: 3.0\n', 'a: # why\n  b: { x: "new", k: 2 }\n  # b: {}\nz: 3.0\n'],
  ['a:\n    b: {x: mine}  # c\n', 'a:\n    b: {x: mine, k: 2}  # c\n'],
  ['a:\r\n  b:\r\n    x: mine # c\r\nz: 1\r\n', 'a:\r\n  b:\r\n    x: mine # c\r\n    k: 2\r\nz: 1\r\n'],
  ['a:\n  c: |\n    text\n# end\n', 'a:\n  c: |\n    text\n  b: { x: "new", k: 2 }\n# end\n'],
  ['a:\n  c:\n    - 1\nz: 1\n', 'a:\n  c:\n    - 1\n  b: { x: "new", k: 2 }\nz: 1\n'],
  ['a: {}\n', 'a: {b: { x: "new", k: 2 }}\n'],
  ['a:\n\tb: {x: 1}\n', expect.stringMatching(/^a:\n +b: \{x: 1, k: 2\}\n$/)],
  ['a: [', undefined],
])('adds to %j', (text, expected) => {
  expect(addToYaml(text, added, 2)).toBe(expected);
});
