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
    [
      'what a plugin may have',
      { partial: true, loads: [{ base: 'p::Skill', class: '*' }] },
      running('n', [pub('/a')], { parameters: values({ 'swim.depth': 2 }) }),
      {},
      {},
    ],
    [
      "an item's parameter",
      { parameters: { '*.rank': { type: 'Integer', nameFrom: '$(item).rank', each: ['$(param items)'] } } },
      running('n', [], { parameters: values({ 'joy.rank': 2 }) }),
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

describe('a controller', () => {
  const drive = { class: 'p::Drive', base: 'controller_interface::ControllerInterface', prefix: '' };
  const parameters = { radius: { type: 'Integer', default: 0 }, frame: { type: 'String', default: 'odom' } };
  const load = {
    kind: 'serviceservers',
    name: '/cm/load_controller',
    type: 'controller_manager_msgs/srv/LoadController',
    qos: {},
  };
  const entry = {
    ...entryOf({
      node: 'cm',
      serviceservers: { '~/load_controller': { type: load.type } },
      takesUndeclared: true,
    }),
    plugins: { 'p/Drive': { ...drive, publishers: { '~/odom': { type } }, parameters } },
  };
  const catalog = { ...catalogOf([entry]), distro: 'humble' };
  const manager = running('cm', [load], { parameters: values({ 'base.type': 'p/Drive' }) });
  const base = (radius: number) =>
    running('base', [pub('/base/odom')], { parameters: values({ radius, frame: 'odom' }) });
  const capture = (isStandalone = false) => {
    const graph = graphOf([base(5), manager]);
    const identities = identify(graph, { catalog, told: new Map() });
    return captureModels(graph, identities, { name: 'c', isSplit: false, isStandalone, catalog }).entries[0];
  };

  it('is captured as a spawner, with a section of the values that are not its defaults', () => {
    const { systems, parameterFiles, artifacts, plugins } = capture();
    expect(systems.c.nodes.spawner_base).toMatchObject({
      from: 'controller_manager.spawner',
      args: ['base', '--controller-manager', '/cm'],
    });
    expect(parameterFiles).toEqual({
      'config/hosted_nodes.yaml': { '/base': { ros__parameters: { radius: 5 } } },
    });
    expect([artifacts, plugins]).toEqual([{}, {}]);
  });

  it('that is modelled from the graph is a plugin, and no executable', () => {
    const { artifacts, plugins } = capture(true);
    expect([Object.keys(artifacts), Object.keys(plugins['p/Drive'].publishers)]).toEqual([
      ['cm'],
      ['~/odom'],
    ]);
  });

  it.each([
    [[manager, base(5)], []],
    [[manager, base(5), running('spawner_base')], []],
    [[manager, base(6)], ["/base's parameter radius is 5 in the model, but 6 in the graph"]],
    [[manager], ['/base is in the system, but does not run']],
  ])('is checked like any node %#', (nodes, messages) => {
    const captured = capture();
    const context = {
      catalog: { ...catalogOf([captured, entry]), distro: 'humble' },
      values: new Map(),
      placesOf: () => undefined,
    };
    const findings = compareLive(
      { entry: captured, name: 'c', system: captured.systems.c },
      graphOf(nodes),
      context,
    );
    expect(findings.map(({ message }) => message)).toEqual(messages);
  });
});

it('keeps the type of a captured parameter that may change its type', () => {
  const parameters = new Map([['rate', { value: 1, type: 'Integer', isDynamic: true }]]);
  const [graph, catalog] = [graphOf([running('n', [], { parameters })]), catalogOf([])];
  const identities = identify(graph, { catalog, told: new Map() });
  const [{ artifacts }] = captureModels(graph, identities, {
    name: 'c',
    isSplit: false,
    isStandalone: true,
    catalog,
  }).entries;
  expect(artifacts.n.parameters.rate).toMatchObject({ type: 'Integer', dynamic: true });
});
