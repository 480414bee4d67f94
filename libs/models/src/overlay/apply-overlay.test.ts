import { expect, it } from 'vitest';
import { Places } from '../places.ts';
import { canonical } from '../schemas/canonical.ts';
import { Double } from '../value.ts';
import { applyOverlay } from './apply-overlay.ts';
import { isOverlaid, withoutOverlay } from './overlaid.ts';

const [image, text] = ['sensor_msgs/msg/Image', 'std_msgs/msg/String'];
const upstream = canonical({
  format: 1,
  name: 'p',
  version: '1.0.0',
  ros: 2,
  dependencies: { sensor_msgs: '*', std_msgs: '*' },
  msgs: {
    Dock: {
      message: {
        fields: [
          { name: 'b', type: 'float32' },
          { name: 'a', type: 'bool' },
        ],
      },
    },
  },
  artifacts: {
    finder: {
      node: '*',
      publishers: {
        '*': { type: text, at: 'a.cpp:1' },
        '* (2)': { type: image, nameFrom: '$(param topic)', at: 'a.cpp:2' },
        scan: { type: '*', nameFrom: '$(param scan)', conditional: true },
      },
      parameters: { rate: { type: '*' } },
    },
    part: { executable: null, plugin: 'p::Part' },
  },
});

function apply(overlay) {
  const { model, findings } = applyOverlay(upstream, { model: overlay, places: new Places() });
  expect(canonical(withoutOverlay(model))).toEqual(upstream);
  return { ...model, findings: findings.map(({ message, hint }) => `${message}: ${hint}`) };
}
const finder = (edit) => apply({ artifacts: { finder: edit } });

it('fills in a name, and keeps the rest of the port', () => {
  const { artifacts } = finder({ node: 'finder', publishers: { '* (2)': { rename: 'image', type: image } } });
  expect(artifacts.finder.node).toBe('finder');
  expect(Object.keys(artifacts.finder.publishers)).toEqual(['*', 'image', 'scan']);
  expect(artifacts.finder.publishers.image).toEqual({
    type: image,
    nameFrom: '$(param topic)',
    at: 'a.cpp:2',
  });
});

it('corrects a known name for good, and takes keys out', () => {
  const { artifacts } = finder({ publishers: { scan: { rename: 'cloud', unset: ['conditional'] } } });
  expect(artifacts.finder.publishers.cloud).toEqual({ type: '*' });
});

it('adds and removes, and depends on the packages of new types', () => {
  const entry = apply({
    artifacts: {
      finder: {
        subscribers: { go: { add: true, type: 'far/msg/Go' } },
        publishers: { '*': { remove: true } },
      },
      part: { remove: true },
      tool: { add: true, node: 'tool' },
    },
  });
  expect(Object.keys(entry.artifacts)).toEqual(['finder', 'tool']);
  expect(entry.artifacts.finder.subscribers).toEqual({ go: { type: 'far/msg/Go' } });
  expect(Object.keys(entry.artifacts.finder.publishers)).toEqual(['* (2)', 'scan']);
  expect(entry.dependencies.far).toBe('*');
  expect([isOverlaid(entry, ['artifacts', 'finder']), isOverlaid(entry, ['msgs'])]).toEqual([true, false]);
});

it('gives a Double its point, and a field its unit, in order', () => {
  const entry = apply({
    artifacts: { finder: { parameters: { rate: { type: 'Double', default: 3 } } } },
    msgs: { Dock: { message: { fields: { b: { unit: 'm' } } } } },
  });
  expect(entry.artifacts.finder.parameters.rate.default).toStrictEqual(new Double(3));
  expect(entry.msgs.Dock.message.fields).toEqual([
    { name: 'b', type: 'float32', unit: 'm' },
    { name: 'a', type: 'bool' },
  ]);
});

it('takes headings with nothing under them for nothing', () => {
  expect(apply({ artifacts: { gone: { publishers: {} } } })).toEqual({ ...upstream, findings: [] });
});

it.each([
  [{ publishers: { scn: { type: text } } }, 'finder has no publisher scn: did you mean scan?'],
  [{ subscribers: { go: { type: text } } }, 'to add it, write "add: true"'],
  [{ subscribers: { go: { add: true } } }, 'the subscriber go is added without a type'],
  [{ parameters: { constructor: { remove: true } } }, 'finder has no parameter constructor'],
  [{ publishers: { '*': { rename: 'image', type: image } } }, 'not the one that this was written for'],
])('reports %j, and changes nothing', (edit, words) => {
  expect(finder(edit)).toEqual({ ...upstream, findings: [expect.stringContaining(words)] });
});

it("silences a rule for a system that upstream's launch file breaks", () => {
  const system = { at: 'launch/a.launch.py', nodes: { finder: { from: 'p.findr' } } };
  const launched = canonical({ ...upstream, systems: { a: system } });
  const ignore = { 'unknown-node': 'It has a former name.' };
  const { model } = applyOverlay(launched, { model: { systems: { a: { ignore } } }, places: new Places() });
  expect(model.systems.a).toEqual({ ...system, ignore });
  expect(canonical(withoutOverlay(model))).toEqual(launched);
});
