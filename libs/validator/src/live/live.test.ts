import { Double, catalogOf } from '@roscatalog/models';
import { describe, expect, it } from 'vitest';
import { captureModels } from './capture-models.ts';
import { compareLive } from './compare-live.ts';
import { fillUnknowns } from './fill-unknowns.ts';
import { identify } from './identify.ts';

const [type, at] = ['p/msg/T', 'n.cpp:1'];
const pub = (name: string, more = {}) => ({ kind: 'publishers', name, type, qos: {}, ...more });
const values = (given: object) =>
  new Map(
    Object.entries(given).map(([name, value]) => [
      name,
      { value, type: typeof value === 'string' ? 'String' : 'Integer' },
    ]),
  );
const running = (name: string, ports = [], more = {}) => ({
  name,
  namespace: '/',
  fullName: `/${name}`,
  ports,
  parameters: new Map(),
  lifecycle: false,
  ...more,
});
const graphOf = (nodes, ros = 2) => ({ ros, nodes, borrowed: [], programs: [], globalParameters: new Map() });
const entryOf = (artifact, ros = 2) => ({
  format: 1,
  name: 'p',
  version: '1.0.0',
  ros,
  artifacts: { n: artifact },
});

describe('checking', () => {
  const a = { publishers: { a: { type } } };
  const rate = { parameters: { rate: { type: 'Double', default: new Double(1) } } };
  it.each([
    ['an extra port', a, {}, [running('n', [pub('/a'), pub('/b')])], ['live-extra-port']],
    ['a partial node', { ...a, partial: true }, {}, [running('n', [pub('/a'), pub('/b')])], []],
    [
      'an unknown name',
      { publishers: { '*/a': { type } } },
      {},
      [running('n', [pub('/x/a'), pub('/b')])],
      ['live-extra-port'],
    ],
    ['a remapping', a, { remap: { a: 'b' } }, [running('n', [pub('/b')])], []],
    ['an extra node', a, {}, [running('n', [pub('/a')]), running('m')], ['live-extra-node']],
    ['an undecided node', a, { if: '$(env X)' }, [], []],
    ['a silenced node', a, { ignore: { 'live-missing-node': 'It ends.' } }, [], []],
    [
      'an anonymous name',
      { ...a, node: 'k' },
      { name: null },
      [running('k_12_1700000000000', [pub('/a')])],
      [],
    ],
    [
      'an unconfigured node',
      a,
      {},
      [running('n', [], { lifecycle: true, state: 'unconfigured' })],
      ['live-lifecycle warning'],
    ],
    [
      'a changed default',
      rate,
      {},
      [running('n', [], { parameters: values({ rate: new Double(2) }) })],
      ['live-parameter'],
    ],
    [
      'an unread file',
      rate,
      { parameterSources: [{ path: '/x.yaml' }] },
      [running('n', [], { parameters: values({ rate: new Double(2) }) })],
      [],
    ],
    ['an undeclared parameter', rate, {}, [running('n')], ['live-parameter']],
    ['one that code may declare', { ...rate, at }, {}, [running('n')], []],
    [
      'a profile',
      { publishers: { a: { type, qos: { profile: 'sensor_qos' } } } },
      {},
      [running('n', [pub('/a', { qos: { reliability: 'reliable', depth: 5 } })])],
      ['live-qos'],
    ],
  ])('%s', (_, artifact, written, nodes, expected) => {
    const entry = entryOf(artifact);
    const system = { nodes: { n: { from: 'p.n', ...written } } };
    const found = { entry: { ...entry, systems: { s: system } }, name: 's', system };
    const context = { catalog: catalogOf([entry]), values: new Map(), placesOf: () => undefined };
    const findings = compareLive(found, graphOf(nodes), context);
    expect(findings.map(({ rule, severity }) => (severity === 'error' ? rule : `${rule} warning`))).toEqual(
      expected,
    );
  });
});

describe('filling in', () => {
  const star = { publishers: { '*': { type } } };
  const added = { add: true, type, conditional: true };
  const reliable = { qos: { reliability: 'reliable' } };
  it.each([
    ['a name', star, running('n', [pub('/a')]), {}, { 'publishers *': { rename: 'a', type } }],
    [
      'several names',
      star,
      running('n', [pub('/a'), pub('/n/b')]),
      {},
      { 'publishers a': added, 'publishers ~/b': added },
    ],
    [
      'a name from a value',
      star,
      running('n', [pub('/cam/a')], { parameters: values({ camera: 'cam' }) }),
      {},
      {},
    ],
    [
      'a type and QoS',
      { publishers: { a: { type: '*' } } },
      running('n', [pub('/a', reliable)]),
      {},
      { 'publishers a': { type, ...reliable } },
    ],
    [
      'known QoS',
      { publishers: { a: { type, qos: { depth: 1 } } } },
      running('n', [pub('/a', reliable)]),
      {},
      {},
    ],
    [
      'QoS that a person took out',
      { publishers: { a: { type } } },
      running('n', [pub('/a', reliable)]),
      { publishers: { a: { unset: ['qos'] } } },
      {},
    ],
    [
      'a port that a person took out',
      { partial: true },
      running('n', [pub('/a')]),
      { publishers: { a: { remove: true } } },
      {},
    ],
    [
      'a port that looks remapped',
      { partial: true, publishers: { a: { type } } },
      running('n', [pub('/b')]),
      {},
      {},
    ],
    ['a whole model', { publishers: { a: { type } } }, running('n', [pub('/a'), pub('/b')]), {}, {}],
    [
      'a parameter, without its value',
      { partial: true },
      running('n', [], { parameters: values({ k: 3 }) }),
      {},
      { 'parameters k': { add: true, type: 'Integer' } },
    ],
  ])('%s', (_, artifact, live, written, expected) => {
    const found = { entry: entryOf(artifact), name: 'n', artifact };
    const [identity] = identify(graphOf([live]), {
      catalog: catalogOf([found.entry]),
      told: new Map([['/n', found]]),
    });
    const { edits } = fillUnknowns(identity, found, written);
    expect(Object.fromEntries(edits.map(({ path, value }) => [path.join(' '), value]))).toEqual(expected);
  });
});

describe('capturing', () => {
  function capture(artifact, nodes, ros = 2) {
    const [catalog, graph] = [catalogOf([entryOf(artifact, ros)]), graphOf(nodes, ros)];
    const options = { name: 'c', catalog, isSplit: false, isStandalone: false };
    return captureModels(graph, identify(graph, { catalog, told: new Map() }), options).entries[0];
  }
  const a = { node: 'n', publishers: { a: { type } } };

  it.each([
    ['/a', 'p.n'],
    ['/b', 'c.n'],
  ])('takes a namesake that publishes %s for %s', (name, from) => {
    expect(capture(a, [running('n', [pub(name)])]).systems.c.nodes.n.from).toBe(from);
  });

  it('gives a nodelet its ports back', () => {
    const program = {
      package: 'nodelet',
      executable: 'nodelet',
      args: ['load', 'p/N', 'box'],
      remap: new Map(),
      given: new Set(),
    };
    const nodes = [running('box', [pub('/a'), pub('/b')]), running('x', [], { program })];
    const { artifacts, systems } = capture({ ...a, plugin: 'p/N' }, nodes, 1);
    expect(systems.c.nodes.x).toMatchObject({ from: 'p.n', container: '/box' });
    expect(artifacts.box.publishers).toEqual({ b: { type } });
  });
});
