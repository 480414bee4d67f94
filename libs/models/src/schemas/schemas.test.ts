import { expect, it } from 'vitest';
import { canonical } from './canonical.ts';
import { SCHEMAS, jsonSchema } from './index.ts';

// After changing a schema, `npx vitest run --update schemas` rewrites its file.
it.each(Object.keys(SCHEMAS))('schemas/%s.schema.json is up to date', async (name) => {
  await expect(`${JSON.stringify(jsonSchema(name), null, 2)}\n`).toMatchFileSnapshot(
    `../../../../schemas/${name}.schema.json`,
  );
});

it('an entry has one canonical form', () => {
  const parameters = { description: { description: 'Text', default: [], type: 'Array[String]' } };
  const entry = {
    artifacts: { b: { publishers: {} }, a: { parameters } },
    ros: 2,
    name: 'p',
    description: 'Text',
  };
  expect(JSON.stringify(canonical(entry, ['description']))).toBe(
    '{"name":"p","ros":2,"artifacts":{"a":{"parameters":{"description":{"type":"Array[String]","default":[]}}},"b":{}}}',
  );
});
