import { Double, Places, showValue } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { compareNodes } from './compare-nodes.ts';
import { driftFindings } from './drift.ts';

const [a, b, any] = ['p/msg/A', 'p/msg/B', '*'].map((type) => ({ type }));
const entry = (artifacts, ros = 2) => ({ name: 'p', ros, artifacts });
const pubs = (publishers) => ({ publishers });
const params = (parameters) => ({ parameters });
const double = (value) => ({ type: 'Double', default: new Double(value) });

const show = (each) =>
  each.change === 'changed'
    ? `${each.before.name} ${each.aspect} ${each.values.map(showValue).join(' ')}`
    : `${each.isCertain ? '' : 'perhaps '}${each.change} ${each.part.noun} ${each.part.name}`;
const compare = (before, after, ros = 2) =>
  compareNodes(entry({ n: before }, ros), entry({ n: after }, ros)).map(show);

it.each([
  [pubs({ x: a }), pubs({ y: a }), ['removed publisher x', 'added publisher y']],
  [pubs({ x: a }), { subscribers: { x: a } }, ['removed publisher x', 'added subscriber x']],
  [pubs({ x: a }), pubs({ x: b }), ['x type "p/msg/A" "p/msg/B"']],
  [pubs({ tf: a }), pubs({ '/tf': a }), ['tf name "tf" "/tf"']],
  [{ node: 'x' }, { node: 'y' }, ['n node "x" "y"']],
  [{ lifecycle: true }, { at: 'a.cpp:1' }, ['n lifecycle true false']],
  [
    pubs({ x: { ...a, qos: { reliability: 'reliable' } } }),
    pubs({ x: { ...a, qos: { profile: 'sensor_qos' } } }),
    ['x qos.reliability "reliable" "best_effort"'],
  ],
  [
    pubs({ x: { ...a, qos: { durability: 'transient_local' } } }),
    pubs({ x: { ...a, qos: { depth: 1 }, at: 'a.cpp:1' } }),
    ['x qos.durability "transient_local" "volatile"'],
  ],
  [params({ x: double(1) }), params({ x: double(1.5) }), ['x default 1.0 1.5']],
  [params({ x: double(Infinity) }), params({ x: double(-Infinity) }), ['x default inf -inf']],
  [params({ x: { type: 'Integer', default: 1 } }), params({ x: double(1) }), ['x type "Integer" "Double"']],
  [
    params({ x: { type: 'Array[String]', default: ['a'] } }),
    params({ x: { type: 'Array[String]', default: ['a', 'b'] } }),
    ['x default ["a"] ["a", "b"]'],
  ],
  [
    params({ x: { type: 'Struct[a Double, b Double]', default: { a: new Double(1) } } }),
    params({ 'x.a': double(2) }),
    ['x.a default 1.0 2.0', 'removed parameter x.b'],
  ],
  [pubs({ '~/transition_event': a }), {}, ['removed publisher ~/transition_event']],
])('tells %j from %j', (before, after, expected) => {
  expect(compare(before, after)).toEqual(expected);
});

it.each([
  [{ node: 'x' }, { node: '*' }],
  [{}, { node: 'x', plugin: 'p::X', lifecycle: true, description: 'Text' }],
  [pubs({ x: a }), pubs({ x: any })],
  [pubs({ x: b }), pubs({ x: { ...a, otherTypes: [b.type] } })],
  [pubs({ 'n/x': a, '~y': a }), pubs({ '~/x': a, '~/y': a })],
  [pubs({ '*': a, '* (2)': b }), pubs({ '*': b, '* (2)': a })],
  [pubs({ x: a }), pubs({ x: { ...a, qos: { profile: 'sensor_qos' }, conditional: true } })],
  [pubs({ '/rosout': a, '~/transition_event': a }), { lifecycle: true }],
  [{}, pubs({ '~/_behaviour': a })],
  [params({ use_sim_time: { type: 'Boolean' } }), {}],
  [params({ x: double(0.1) }), params({ x: double(Math.fround(0.1)) })],
  [params({ x: double(NaN), y: double(1) }), params({ x: double(NaN), y: any })],
  [params({ x: { type: 'List[String, String]' } }), params({ x: { type: 'Array[String]' } })],
])('finds nothing between %j and %j', (before, after) => {
  expect(compare(before, after)).toEqual([]);
});

it("takes ROS 1's spellings of a parameter for one", () => {
  const written = params({ '~rate': double(1), pid: { type: 'Struct[p Double]' } });
  expect(compare(written, params({ rate: double(1), 'pid/p': double(2) }), 1)).toEqual([]);
});

it.each([
  [
    pubs({ 'l/image': a, 'r/image': a }),
    pubs({ '*/image': a }),
    ['perhaps removed publisher l/image', 'perhaps removed publisher r/image'],
  ],
  [
    pubs({ 'l/info': a }),
    pubs({ '*/image': a }),
    ['removed publisher l/info', 'perhaps added publisher */image'],
  ],
  [pubs({ x: b }), pubs({ '*': a }), ['removed publisher x', 'perhaps added publisher *']],
  [pubs({ '*': a }), pubs({ x: a }), ['perhaps added publisher x']],
  [pubs({ '*': a }), pubs({ '*': a, x: a }), ['added publisher x']],
  [params({ 'pid.p': double(1) }), params({ pid: any }), ['perhaps removed parameter pid.p']],
])('is sure only of what an unknown cannot explain: %j and %j', (before, after, expected) => {
  expect(compare(before, after)).toEqual(expected);
});

it('pairs nodes by plugin, executable or node name where their keys differ', () => {
  const before = { x: { executable: null, plugin: 'p::X' }, y: { node: 'yy' }, gone: {} };
  const after = { X: { executable: null, plugin: 'p::X' }, y_node: { node: 'yy' }, fresh: {} };
  expect(compareNodes(entry(before), entry(after)).map(show)).toEqual([
    'removed node gone',
    'added node fresh',
    'y executable "y" "y_node"',
  ]);
});

it('makes errors of sure differences, and one warning of each unknown', () => {
  const differences = compareNodes(
    entry({ n: pubs({ scan: a, 'l/x': b, 'r/x': b }) }),
    entry({ n: pubs({ cloud: a, '*/x': b }) }),
  );
  const findings = driftFindings(differences, { places: new Places(), locate: () => undefined });
  expect(findings.map(({ severity, rule, message }) => `${severity} ${rule} ${message}`)).toEqual([
    "error extra-port the source does not have n's publisher scan",
    "error missing-port the model lacks n's publisher cloud (p/msg/A)",
    "warning unconfirmed the model has l/x, r/x, which may be the source's publisher */x of n",
  ]);
  expect(findings[0].hint).toBe('the source has cloud: was it renamed?');
});
