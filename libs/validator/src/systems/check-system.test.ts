import { Double, catalogOf } from '@roscatalog/models';
import { describe, expect, it } from 'vitest';
import { validateEntry } from '../validate.ts';
import { isMistyped } from './near-names.ts';

// Systems as they are read from launch files, with nodes as they are read from code.

const [scan, cloud, reset] = ['p/msg/Scan', 'p/msg/Cloud', 'p/srv/Reset'].map((type) => ({ type }));
const at = 'src/node.cpp:1';
const artifacts = {
  lidar: {
    at,
    node: 'lidar',
    publishers: { scan: { ...scan, qos: { profile: 'sensor_qos' } } },
    parameters: {
      rate: { type: 'Double', default: new Double(10) },
      zone0: { type: 'String' },
      reliability: { type: 'String' },
    },
  },
  guard: { at, subscribers: { scan } },
  strict: { at, subscribers: { scan: { ...scan, qos: { depth: 1 } } } },
  filter: { at, subscribers: { raw: scan }, publishers: { clean: scan } },
  tuned: {
    at,
    subscribers: { in: { ...scan, nameFrom: '$(param input)' } },
    parameters: { input: { type: 'String', default: 'in' } },
  },
  mapper: { at, subscribers: { scan: cloud } },
  lazy: { at, subscribers: { scan: { ...cloud, conditional: true } } },
  caller: { at, serviceclients: { reset } },
  relay: { at, publishers: { '*': scan } },
  host: { at, partial: true, publishers: { status: cloud }, parameters: { frequency: { type: 'Integer' } } },
  planner: { at, parameters: { speed: { type: 'Double' } }, publishers: { plan: cloud } },
  costmap: {
    at,
    executable: 'planner',
    parameters: { width: { type: 'Integer' } },
    subscribers: { map: cloud },
  },
};

function launch(name, nodes, rest = {}) {
  const file = `launch/${name}.launch.py`;
  const placed = Object.entries(nodes).map(([key, node], index) => [
    key,
    { from: `p.${key}`, at: `${file}:${index + 10}`, ...node },
  ]);
  return { launchFile: true, at: file, fromFile: `p/${file}`, nodes: Object.fromEntries(placed), ...rest };
}

const including = (name, rest = {}) => ({
  subSystems: {
    [name]: {
      from: `p.${name}`,
      fromFile: `p/launch/${name}.launch.py`,
      scope: 'shared',
      at: 'launch/top.launch.py:5',
      ...rest,
    },
  },
});

function findingsOf(systems, rest = {}) {
  const entry = {
    format: 1,
    name: 'p',
    version: '1.0.0',
    ros: 2,
    path: 'robot',
    buildType: 'ament_cmake',
    dependencies: { far: '*' },
    msgs: { Scan: { message: {} }, Cloud: { message: {} } },
    srvs: { Reset: { request: {}, response: {} } },
    artifacts,
    otherExecutables: ['flash.sh'],
    systems,
    ...rest,
  };
  return validateEntry(entry, catalogOf([]));
}

const shown = (findings) => findings.map(({ severity, rule }) => `${severity} ${rule}`);
const check = (nodes, rest) => shown(findingsOf({ top: launch('top', nodes, rest) }));
const UNDECIDED = '$(env ROBOT)';
const elsewhere = { remap: { scan: 'ranges' } };

describe('what is not known', () => {
  it.each([
    // The finding, the nodes that cause it, and what has to change for it to go.
    [
      'warning unconnected-input',
      'a node without a model',
      { lidar: {}, guard: elsewhere },
      { x: { from: 'far.x' } },
    ],
    [
      'warning unconnected-input',
      'a publisher of unknown name',
      { lidar: {}, guard: { remap: { scan: 'scna' } } },
      { relay: {} },
    ],
    ['warning unconnected-input', 'a partial model', { lidar: {}, guard: elsewhere }, { host: {} }],
    [
      'warning unconnected-input',
      'an unknown remapping',
      { lidar: {}, guard: elsewhere },
      { lidar: { remap: { '*': '*' } } },
    ],
    [
      'warning unconnected-input',
      'a name that a node without a model is given',
      { lidar: {}, guard: { remap: { scan: 'scna' } } },
      { x: { from: 'far.x', remap: { out: 'scna' } } },
    ],
    [
      'warning unconnected-input',
      'a missing parameter file',
      { lidar: {}, tuned: {} },
      { tuned: { parameterSources: [{ path: '/etc/robot.yaml' }] } },
    ],
    [
      'warning unconnected-input',
      'a chain that it starts',
      { filter: {}, lidar: {} },
      { lidar: { from: 'p.guard', remap: { scan: 'clean' } } },
    ],
    ['warning no-server', 'a node without a model', { caller: {}, lidar: {} }, { x: { from: 'far.x' } }],
    ['error type-clash', 'an undecided condition', { lidar: {}, mapper: {} }, { mapper: { if: UNDECIDED } }],
    [
      'error type-clash',
      'an unknown namespace',
      { lidar: {}, mapper: {} },
      { lidar: { namespace: UNDECIDED }, mapper: { namespace: UNDECIDED } },
    ],
    [
      'warning duplicate-node',
      'an undecided condition',
      { lidar: {}, b: { from: 'p.lidar', name: null } },
      { b: { from: 'p.lidar', name: null, if: UNDECIDED } },
    ],
    [
      'warning topic-qos',
      'a parameter that may choose the QoS',
      { lidar: {}, strict: {} },
      { lidar: { parameters: { reliability: 'reliable' } } },
    ],
    [
      'warning topic-qos',
      'an override',
      { lidar: {}, strict: {} },
      { strict: { parameters: { 'qos_overrides./scan.subscription.reliability': 'best_effort' } } },
    ],
    [
      'warning unused-remap',
      'a partial model',
      { lidar: { remap: { map: 'a' } } },
      { lidar: { from: 'p.host', remap: { map: 'a' } } },
    ],
    [
      'warning unused-remap',
      'a second node in the process',
      { lidar: { remap: { map: 'a' } } },
      { lidar: { from: 'p.planner', remap: { map: 'a' } } },
    ],
    [
      'warning unused-remap',
      'another node that takes the same list',
      { lidar: { remap: { raw: 'scan' } } },
      { filter: { remap: { raw: 'scan' } } },
    ],
    [
      'warning unknown-parameter',
      'a partial model',
      { lidar: { parameters: { width: 1 } } },
      { lidar: { from: 'p.host', parameters: { width: 1 } } },
    ],
    [
      'warning unknown-parameter',
      'a second node in the process',
      { lidar: { parameters: { width: 1 } } },
      { lidar: { from: 'p.planner', parameters: { width: 1 } } },
    ],
    [
      'warning unknown-parameter',
      'another node that takes the same values',
      { lidar: { parameters: { width: 1 } } },
      { planner: { parameters: { width: 1 } } },
    ],
    [
      'warning unknown-parameter',
      'a numbered series',
      { lidar: { parameters: { area1: 'a' } } },
      { lidar: { parameters: { zone1: 'a' } } },
    ],
    [
      'error parameter-value',
      'an unknown value',
      { lidar: { parameters: { rate: 5 } } },
      { lidar: { parameters: { rate: UNDECIDED } } },
    ],
    [
      'warning unknown-node',
      'a program that is no node',
      { x: { from: 'p.update.sh' } },
      { x: { from: 'p.flash.sh' } },
    ],
  ])('%s is withheld for %s', (finding, _, nodes, change) => {
    expect(check(nodes)).toEqual([finding]);
    expect(check({ ...nodes, ...change })).toEqual([]);
  });

  it('an include that cannot be followed may supply anything', () => {
    const include = including('base', { from: 'far.base', fromFile: 'far/launch/base.launch.py' });
    expect(check({ lidar: {}, guard: elsewhere, caller: {} }, include)).toEqual([]);
  });

  it.each([
    [{ host: { parameters: { freqency: 1 } } }, 'warning unknown-parameter'],
    [{ host: { remap: { stauts: 'a' } } }, 'warning unused-remap'],
    [{ lidar: {}, guard: { remap: { scan: 'scna' } }, x: { from: 'far.x' } }, 'warning unconnected-input'],
    [{ x: { from: 'p.lider' } }, 'error unknown-node'],
    [{ lidar: {}, lazy: {} }, 'warning type-clash'],
  ])('%j is still reported', (nodes, finding) => {
    expect(check(nodes)).toEqual([finding]);
  });
});

describe('an included file', () => {
  const places = (findings) =>
    findings.map(({ rule, at, source }) => [
      rule,
      ...[at, source].flatMap((each) => (each ? `${each.file}:${each.line}` : [])),
    ]);

  it('has its own faults reported once, at its own line', () => {
    const base = launch('base', { lidar: { parameters: { rat: new Double(1) } } });
    expect(places(findingsOf({ base, top: launch('top', {}, including('base')) }))).toEqual([
      ['unknown-parameter', 'robot/launch/base.launch.py:10'],
    ]);
  });

  it('has a fault that its arguments cause reported where it is included', () => {
    const base = launch(
      'base',
      { lidar: { parameters: { rate: '$(var rate)' } } },
      { arguments: { rate: { default: '5.0' } } },
    );
    const top = (rest) => launch('top', {}, including('base', { arguments: { rate: 'fast' }, ...rest }));
    expect(places(findingsOf({ base, top: top() }))).toEqual([
      ['parameter-value', 'robot/launch/top.launch.py:5', 'robot/launch/base.launch.py:10'],
    ]);
    expect(findingsOf({ base, top: top({ ignore: { 'parameter-value': 'It is meant.' } }) })).toEqual([]);
  });

  it('may leave an input to the file that includes it', () => {
    const base = launch('base', { lidar: {}, guard: elsewhere });
    const top = launch('top', { filter: { remap: { raw: 'scan', clean: 'ranges' } } }, including('base'));
    expect(shown(findingsOf({ base }))).toEqual(['warning unconnected-input']);
    expect(findingsOf({ base, top })).toEqual([]);
  });

  it.each([
    [{ fromFile: 'p/launch/bsae.launch.py' }, ['error unknown-subsystem']],
    [{ fromFile: 'p/launch/generated.launch.py' }, []],
    [{ arguments: { sied: 'a' } }, ['warning unknown-argument']],
    [{ arguments: { use_sim_time: 'true' } }, []],
    [{ remap: { scna: 'a' } }, ['warning unused-remap']],
    [{ remap: { scan: 'a' } }, []],
  ])('that is included with %j gives %j', (change, findings) => {
    const base = launch('base', { lidar: {} }, { arguments: { side: { default: 'left' } } });
    expect(shown(findingsOf({ base, top: launch('top', {}, including('base', change)) }))).toEqual(findings);
  });

  it('may be the file itself only under a condition', () => {
    expect(check({}, including('top'))).toEqual(['error subsystem-cycle']);
    expect(check({}, including('top', { if: UNDECIDED }))).toEqual([]);
  });
});

it('ignore silences a rule for its own node alone', () => {
  const stray = { parameters: { colour: 'red' } };
  const ignore = { 'unknown-parameter': 'A plugin reads it.' };
  const findings = findingsOf({ top: launch('top', { lidar: { ...stray, ignore }, guard: stray }) });
  expect(findings.map(({ message }) => message)).toEqual([expect.stringMatching(/^\/guard declares no/)]);
});

it('a package that package.xml lacks is reported once, and not for a test', () => {
  const nodes = { x: { from: 'near.x', if: 'false' } };
  expect(shown(findingsOf({ a: launch('a', nodes), b: launch('b', nodes) }))).toEqual([
    'warning undeclared-dependency',
  ]);
  expect(findingsOf({ a: launch('test_a', nodes) })).toEqual([]);
});

it.each([
  ['/cmd_vle', '/cmd_vel', true],
  ['/cmdvel', '/cmd_vel', true],
  ['/camera/imgae_raw', '/camera/image_raw', true],
  ['/Scan', '/scan', true],
  ['/scan1', '/scan2', false],
  ['/left/image', '/right/image', false],
  ['map_saver', 'map_server', false],
  ['min_x', 'min_y', false],
  ['scan', 'scan_raw', false],
])('%s is a slip for %s: %s', (typed, meant, expected) => {
  expect(isMistyped(typed, meant)).toBe(expected);
});
