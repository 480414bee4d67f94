import { readFileSync } from 'node:fs';
import { KEY, isRecord } from '@roscatalog/models';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readYaml } from './read-yaml.ts';
import { yamlRereader } from './reread-yaml.ts';

const SAMPLE = readFileSync(
  new URL('../../../../docs/examples/systems/catalog_examples.yaml', import.meta.url),
  'utf8',
);
const TYPED = [
  '',
  ' ',
  '\n',
  '\n\n',
  ':',
  ': ',
  '- ',
  '"',
  "'",
  '{',
  '}',
  '[',
  '#',
  ' #',
  ' |+\n',
  '&a ',
  '? ',
  'x',
  '  ',
  'nodes:\n',
];

function pathsIn(value, path = []) {
  const members = isRecord(value) || Array.isArray(value) ? Object.entries(value) : [];
  return [path, [...path, KEY], ...members.flatMap(([step, inner]) => pathsIn(inner, [...path, step]))];
}

test('after any edits it gives the model, the places and the findings of a whole reading', () => {
  const reread = yamlRereader();
  const edit = fc.tuple(fc.nat(SAMPLE.length), fc.nat(3), fc.constantFrom(...TYPED));
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 2 }), (edits) => {
      const text = edits.reduce(
        (all, [at, cut, typed]) => all.slice(0, at) + typed + all.slice(at + cut),
        SAMPLE,
      );
      const [quick, whole] = [reread(text, 'a.yaml'), readYaml(text, 'a.yaml')].map(
        ({ model, places, findings }) =>
          JSON.stringify([model, findings, pathsIn(model).map((path) => places.find(path))], null, 1),
      );
      expect(quick).toBe(whole);
    }),
    { seed: 1, numRuns: 150 },
  );
});
