import { Double, Places } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { checkSchema } from './check-schema.ts';

const check = (model, name = 'model') => checkSchema(name, { model, places: new Places() });
const port = (body) => ({ name: 'p', artifacts: { a: { publishers: { scan: body } } } });

it.each([
  [[], 'the model must be a map of keys and values, not a list'],
  [{}, 'the model has no name'],
  [{ name: 'p', version: new Double(1.4) }, 'version must be a version such as 1.4.0'],
  [{ name: 'p', ros: '2' }, 'remove the quotes'],
  [{ name: 'p', format: 3 }, 'a newer roscatalog wrote this file'],
  [{ name: 'p', artifacts: { '../a': {} } }, '"../a" cannot be a name here'],
  [{ name: 'p', msgs: { A: { message: { fields: [{ name: 'a' }] } } } }, 'item 1 of fields has no type'],
  [
    { name: 'p', systems: { s: { nodes: { n: { from: 'a.b', parameters: { x: [1, null] } } } } } },
    'item 2 of x has no value',
  ],
  [port(null), 'scan has no type'],
  [port({ tpye: 'a/msg/B' }), 'did you mean type?'],
  [
    port({ type: 'a/msg/B', qos: { depth: new Double(3) } }),
    'depth must be a whole number, not the number 3.0',
  ],
  [port({ type: 'a/msg/B', qos: { depth: -1 } }), 'the minimum is 0'],
  [port({ type: 'a/msg/B', qos: { durability: 'latched' } }), 'write volatile or transient_local'],
])('fault %# gets one finding in plain words', (model, words) => {
  expect(check(model).findings.map(({ message, hint }) => `${message}; ${hint}`)).toEqual([
    expect.stringContaining(words),
  ]);
});

it('keeps what is sound, for the rules to check', () => {
  expect(check(port({ type: 'a/msg/B', qos: { depth: 'deep' }, colour: 'red' })).model).toEqual(
    port({ type: 'a/msg/B', qos: {} }),
  );
});

it('takes a key with nothing under it for an empty one', () => {
  expect(check({ name: 'p', srvs: { A: { request: null, response: { fields: null } } } })).toEqual({
    model: { name: 'p', srvs: { A: { request: {}, response: { fields: [] } } } },
    findings: [],
  });
});

it('asks more of a stored entry than of a model', () => {
  expect(check({ name: 'p', format: 1, ros: 2 }, 'entry').findings).toMatchObject([
    { message: 'the model has no version' },
  ]);
});
