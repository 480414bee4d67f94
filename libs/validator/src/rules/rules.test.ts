import { readFileSync } from 'node:fs';
import { Double, catalogOf } from '@roscatalog/models';
import { format } from 'prettier';
import { describe, expect, it } from 'vitest';
import { validateEntry } from '../validate.ts';
import { RULES } from './index.ts';

const base = { format: 1, version: '1.0.0', ros: 2 };
const [scan, cloud, reset] = ['sense/msg/Scan', 'sense/msg/Cloud', 'sense/srv/Reset'].map((type) => ({
  type,
}));
const catalog = catalogOf([
  {
    ...base,
    name: 'sense',
    msgs: { Scan: { message: {} }, Cloud: { message: {} } },
    srvs: { Reset: { request: {}, response: {} } },
    artifacts: {
      lidar: {
        publishers: { scan },
        serviceservers: { reset },
        parameters: {
          rate: { type: 'Double', range: { min: 0, max: 50 } },
          mode: { type: 'String', choices: ['near', 'far'] },
        },
      },
      mapper: { subscribers: { scan, cloud }, serviceclients: { reset } },
      camera: {
        publishers: {
          scan: { ...scan, qos: { profile: 'sensor_qos' } },
          cloud: { ...cloud, qos: { depth: 1 } },
        },
      },
      recorder: {
        subscribers: {
          scan: { ...scan, qos: { depth: 10 } },
          cloud: { ...cloud, qos: { durability: 'transient_local' } },
        },
      },
      reader: {
        parameters: { rate: { type: 'Integer', default: 1, undeclared: true }, gain: { type: 'Integer' } },
      },
      viewer: { subscribers: { scan: { ...scan, qos: { profile: 'sensor_qos' } } } },
      projector: { subscribers: { data: scan }, publishers: { data: cloud } },
    },
    systems: { rig: {} },
  },
  {
    ...base,
    name: 'controller_manager',
    artifacts: { manager: { parameters: { '*.type': { type: 'String' } } }, spawner: {} },
  },
]);

const fields = (...list) => ({ msgs: { A: { message: { fields: list } } } });
const typed = (type, rest = {}) => fields({ name: 'a', type, ...rest });
const artifact = (body) => ({ artifacts: { a: body } });
const system = (body) => ({ systems: { s: body } });
const lidar = (body) => system({ nodes: { lidar: { from: 'sense.lidar', ...body } } });
const wired = (from, to) =>
  system({
    nodes: { lidar: { from: 'sense.lidar' }, mapper: { from: 'sense.mapper' } },
    connections: [{ from, to }],
  });
const projector = (label) =>
  system({
    nodes: {
      p: {
        from: 'sense.projector',
        interfaces: { publishers: { x: 'data' }, subscribers: { [label]: 'data' } },
      },
    },
  });
const running = (nodes, rest = {}) =>
  system({
    nodes: Object.fromEntries(
      Object.entries(nodes).map(([name, body]) => [name, { from: `sense.${name}`, ...body }]),
    ),
    ...rest,
  });
const recorded = (topic) =>
  running(
    {
      camera: { namespace: 'a' },
      recorder: { namespace: 'b', ignore: { 'unconnected-input': 'Optional.' } },
    },
    { connections: [{ from: `camera/${topic}`, to: `recorder/${topic}` }] },
  );
const launching = (dependencies) => ({
  buildType: 'ament_cmake',
  dependencies,
  ...running({ lidar: { at: 'a.launch.py:3' } }, { launchFile: true, at: 'a.launch.py' }),
});
const configured = (content, namespace = '') => ({
  parameterFiles: { 'a.yaml': content },
  ...lidar({ namespace, parameterSources: [{ path: '$(find-pkg-share p)/a.yaml' }] }),
});
const spawning = (name) =>
  system({
    nodes: {
      controller_manager: { from: 'controller_manager.manager', parameters: { 'base.type': 'sense/Drive' } },
      spawner: { from: 'controller_manager.spawner', args: [name] },
    },
  });
const section = (parameters) => ({ ros__parameters: parameters });
const members = (...nodes) =>
  system({ nodes: { lidar: { from: 'sense.lidar' } }, processes: { main: { nodes } } });

/** For each rule: a model that passes, then models that fail, each with words from its message or hint. */
const level = { type: 'p/msg/A' };
const behaving = (body) => ({
  ...fields({ name: 'depth', type: 'float32', unit: 'm' }, { name: 'all', type: 'int8[]' }),
  ...artifact({
    subscribers: { in: level },
    publishers: { out: level },
    signals: { depth: { topic: 'in', field: 'depth' }, whole: { topic: 'out' } },
    variables: {
      n: { type: 'int32' },
      wait: { type: 'float64', unit: 's' },
      gap: { type: 'float64', unit: 'mm' },
    },
    parameters: { speed: { type: 'Double', unit: 'm/s' } },
    ...body,
  }),
});
const doing = (statements) => behaving({ activities: { x: { phase: 'start', do: statements } } });
const asking = (condition) => behaving({ when: [{ condition }] });
const machine = (...transitions) => behaving({ machines: { m: { initial: 'a', transitions } } });
const go = { from: 'a', event: 'go', to: 'b' };
const talking = (source, sink, more = {}) => ({
  ...fields({ name: 'x', type: 'float64' }),
  artifacts: {
    a: {
      publishers: { t: { ...level, ...source.port } },
      signals: { s: { topic: 't', field: 'x', unit: source.unit } },
    },
    b: {
      subscribers: { t: { ...level, ...sink.port } },
      signals: { s: { topic: 't', field: 'x', unit: sink.unit } },
    },
  },
  ...system({ nodes: { a: { from: 'p.a' }, b: { from: 'p.b' }, ...more } }),
});
const [push, send] = ['push', 'send'].map((pattern) => ({ port: { pattern } }));

const task = (body) => ({ tasks: { t: body } });
const parts = (...lists) =>
  task({
    parts: Object.fromEntries(
      lists.map((steps, index) => [`p${index}`, { steps: steps.map((step) => ({ action: 'go', ...step })) }]),
    ),
  });

const launchFile = (name, body) => ({
  launchFile: true,
  fromFile: `p/${name}.xml`,
  at: `${name}.xml`,
  ...body,
});
const including = (include, declared) => ({
  systems: {
    s: launchFile('s', { subSystems: { inner: { from: 'p.inner', ...include } } }),
    inner: launchFile('inner', { arguments: { side: declared } }),
  },
});
const withUnread = (unread) => system(launchFile('s', { unreadAttributes: [{ tag: 'node', ...unread }] }));
const startedIf = (value) =>
  system(
    launchFile('s', {
      arguments: { on: { default: value } },
      nodes: { lidar: { from: 'sense.lidar', if: '$(not $(var on))' } },
    }),
  );
const startedWith = (node, values, faults) => ({
  ...system(
    launchFile('s', {
      nodes: { lidar: { from: 'p.a', ...node, parameterSources: [{ path: '$(find-pkg-share p)/a.yaml' }] } },
    }),
  ),
  ...artifact({ plugin: 'p::A', parameters: { names: { type: 'Array[String]' } }, at: 'a.cpp:1' }),
  parameterFiles: { 'a.yaml': { lidar: { ros__parameters: values } } },
  parameterFileNotes: { 'a.yaml': { faults } },
});
const alias = [{ kind: 'alias', key: 'names', line: 3 }];

const CASES = {
  'missing-argument': [
    including({ arguments: { side: 'east' } }, { required: true }),
    [including({}, { required: true }), 'requires the argument side'],
    [
      including({ arguments: { side: 'east' }, passed: [''] }, { required: true }),
      'pass side in the include',
    ],
  ],
  'argument-choice': [
    including({ arguments: { side: 'east' } }, { choices: ['east', 'west'] }),
    [including({ arguments: { side: 'south' } }, { choices: ['east', 'west'] }), 'choose from east, west'],
  ],
  'invalid-condition': [startedIf('0'), [startedIf('yes'), 'on on comes to "yes"']],
  'unknown-attribute': [
    withUnread({ attribute: 'on_exit', since: 'iron' }),
    [withUnread({ attribute: 'ns', meant: 'namespace' }), 'did you mean namespace?'],
  ],
  'rejected-parameter-file': [
    startedWith({ plugin: 'p::A' }, { names: ['a'] }, alias),
    [startedWith({}, { names: ['a'] }, alias), 'p/a.yaml:3, where names is a YAML alias'],
    [startedWith({}, { names: [] }), 'names is an empty list'],
  ],
  task: [
    task({
      arguments: { room: {} },
      requires: { radius: { min: 1, max: 1 } },
      steps: [{ action: 'go', arguments: ['$(var room)'] }],
    }),
    [task({ steps: [{ action: 'go', arguments: ['$(var room)'] }] }), 'no argument room'],
    [
      task({ steps: [{ action: 'go' }], requires: { radius: { max: '30 cm' } } }),
      'no radius is at most "30 cm"',
    ],
    [task({ steps: [{ action: 'go' }], parts: { a: {} } }), 'both steps and parts'],
    [task({}), 'nothing to do'],
  ],
  'task-order': [
    parts([{ sync: '1' }, { id: 'a' }, { after: ['b'] }], [{ sync: '1' }, { id: 'b', after: ['a'] }]),
    [parts([{ id: 'done' }], [{ after: ['dnoe'] }]), 'did you mean done?'],
    [parts([{ id: 'a' }], [{ id: 'a' }]), 'two steps have the id a'],
    [parts([{ after: ['b'] }, { id: 'a' }], [{ after: ['a'] }, { id: 'b' }]), 'can never start'],
    [parts([{ sync: '1' }, { sync: '2' }], [{ sync: '2' }, { sync: '1' }]), 'can never start'],
  ],
  'published-data': [
    running({ lidar: {} }, { publishedData: { view: { topic: 'scan' } } }),
    [running({ lidar: {} }, { publishedData: { view: { topic: 'scna' } } }), 'did you mean scan?'],
    [running({ lidar: {} }, { publishedData: { view: { topic: 'scan', field: 'x' } } }), 'has no field x'],
  ],
  robot: [
    system({ attributes: { legs: { value: 4 } }, simpleActions: { go: { arguments: ['to'], code: '' } } }),
    [system({ attributes: { legs: { value: [4] } } }), 'not a single value'],
    [system({ simpleActions: { go: { arguments: ['from'], code: '' } } }), 'the name from is taken'],
    [system({ publishedData: { d: { topic: 'a b', ...scan } } }), 'not a valid ROS 2 topic name'],
    [system({ publishedData: { d: { topic: 'a', ...scan, field: 'x' } } }), 'has no field x'],
  ],
  expression: [
    doing(
      'var k: int8 = whole.all[0] % 2 # odd\nif k == 1 and\n  ¬(depth ≥ 2) { n = round(depth); print("n: ", n) }\nelse { whole.depth = -n }',
    ),
    [doing('n = 1 +'), 'expected a value'],
    [doing('n = depht'), 'did you mean depth?'],
    [doing('n = depth'), 'use round()'],
    [doing('speed = 1.0'), 'cannot be assigned'],
    [doing('whole.dept = 1'), 'has no field dept'],
    [doing('n + 1'), 'does nothing'],
    [doing(`n = ${'('.repeat(99)}1${')'.repeat(99)}`), 'nested more than'],
    [doing('var b: bool\nif always(b) {}'), 'no signal, variable or parameter b here'],
    [asking('n'), 'true or false is needed'],
    [asking('n == "1"'), 'cannot join'],
    [
      behaving({ signals: { s: { topic: 'on' } }, when: [{ condition: 's' }] }),
      'no subscriber or publisher on',
    ],
    [behaving({ variables: { v: { type: 'uint8', initial: 256 } } }), 'from 0 to 255'],
    [
      behaving({ functions: { f: { returns: ['bool'], do: 'if n > 0 { return true }' } } }),
      'may end without a result',
    ],
    [
      behaving({ functions: { f: { arguments: [{ name: 'a', type: 'bool' }], do: 'f()' } } }),
      'takes 1 argument, not 0',
    ],
    [
      behaving({ machines: { m: { initial: 'a', transitions: [go], entry: 'm.fire("goo")' } } }),
      'did you mean go?',
    ],
    [
      behaving({ machines: { m: { initial: 'a', transitions: [{ ...go, if: 'm.state() == "c"' }] } } }),
      'no state c',
    ],
  ],
  'impossible-interval': [
    asking('always[5, 0.5](eventually(n > 0) or ◇[1, 0](depth < 1))'),
    [asking('always[1, 2](n > 0)'), 'ends before it begins'],
    [asking('always[2, 2](n > 0)'), 'empty window'],
    [asking('eventually[1, -1](n > 0)'), 'future'],
    [asking('always[1000.001, 1000](n > 0)'), 'too narrow'],
    [behaving({ activities: { x: { period: 0 } } }), 'cannot be a period'],
  ],
  'unit-mismatch': [
    doing('whole.depth = depth + speed * wait - gap / 1000'),
    [doing('whole.depth = gap'), 'multiply by 0.001 to turn mm into m'],
    [asking('depth / wait > wait'), 'measure different things'],
    [behaving({ signals: { s: { topic: 'in', field: 'depth', unit: 'cm' } } }), 's is in cm'],
    [talking({ unit: 'deg' }, { unit: 'rad' }), 'takes it for s in rad'],
  ],
  activity: [
    behaving({ activities: { x: { port: 'in', do: 'print(message.depth)' } } }),
    [behaving({ activities: { x: { port: 'out' } } }), 'no subscriber or service server out'],
    [behaving({ activities: { x: { phase: 'start', period: 1 } } }), 'both phase and period'],
  ],
  'unreachable-state': [
    machine(go),
    [machine(go, { from: 'c', event: 'go', to: 'a' }), 'never gets from a to c'],
  ],
  'ambiguous-transition': [
    machine({ ...go, if: 'n > 0' }, { ...go, to: 'c', if: 'n <= 0' }),
    [machine(go, { ...go, to: 'c', if: 'n > 0' }), 'both to b and to c'],
  ],
  'pattern-ends': [
    talking(push, { port: { pattern: 'event', filter: 'message.x > 1' } }, { c: { from: 'p.b' } }),
    [talking(push, {}, { c: { from: 'p.a' } }), 'which has one publisher'],
    [talking(send, send, { c: { from: 'p.b' } }), 'which has one subscriber'],
    [talking(push, send), 'give both one pattern'],
    [artifact({ publishers: { scan: { ...scan, pattern: 'query' } } }), 'that is for a service'],
    [artifact({ subscribers: { scan: { ...scan, filter: 'true' } } }), "not an event's subscriber"],
  ],
  'invalid-name': [
    artifact({ node: 'a', publishers: { 'camera/*/image': scan } }),
    [artifact({ publishers: { 'my-scan': scan } }), 'not a valid ROS 2 port name'],
    [fields({ name: 'Speed', type: 'bool' }), 'field name'],
    [lidar({ namespace: '1st' }), 'namespace name'],
  ],
  'unconventional-name': [
    { ...artifact({ parameters: { 'gain (2)': { type: 'Double', nameFrom: 'gain' } } }), name: 'my_robot' },
    [{ name: 'MyRobot' }, 'package name'],
    [artifact({ parameters: { 'gain (2)': { type: 'Double' } } }), 'parameter name'],
  ],
  'field-type': [
    typed('string<=3[<=2]'),
    [typed('int8[x]'), 'is not a type'],
    [typed('time'), 'builtin_interfaces/msg/Time'],
    [{ ros: 1, ...typed('int8[<=2]') }, 'no bounded'],
  ],
  'field-value': [typed('uint8', { default: 255 }), [typed('uint8', { default: 256 }), 'from 0 to 255']],
  'duplicate-field': [
    typed('bool'),
    [fields({ name: 'a', type: 'bool' }, { name: 'a', type: 'int8' }), 'a is declared twice'],
  ],
  'recursive-type': [typed('sense/msg/Scan'), [typed('p/msg/A[]'), 'contains itself']],
  'unknown-type': [
    artifact({ publishers: { a: scan, b: { type: '*' } } }),
    [typed('sense/msg/Scn'), 'did you mean sense/msg/Scan?'],
    [typed('p/msg/Cloud'), 'did you mean sense/msg/Cloud?'],
    [typed('flaot32'), 'did you mean float32?'],
    [artifact({ publishers: { a: { type: 'sense/Scan' } } }), 'did you mean sense/msg/Scan?'],
    [
      artifact({ publishers: { a: { ...scan, otherTypes: ['sense/msg/Clod'] } } }),
      'did you mean sense/msg/Cloud?',
    ],
    [artifact({ publishers: { a: reset } }), 'is not a message'],
  ],
  'unknown-package': [
    typed('sense/msg/Scan'),
    [typed('sence/msg/Scan'), 'did you mean sense/msg/Scan?'],
    [lidar({ from: 'sens.lidar' }), 'did you mean sense.lidar?'],
  ],
  'missing-dependency': [
    { dependencies: { boost: '*' } },
    [{ dependencies: { far: '*' }, ...typed('far/msg/Away') }, 'far is not in the catalog'],
    [
      { buildType: 'ament_cmake', dependencies: { shapes: '*' }, ...typed('p/msg/Triangle') },
      'the build may take it from',
    ],
  ],
  'qos-in-ros1': [
    { ros: 1, ...artifact({ publishers: { a: { type: '*', qos: { depth: 1 } } } }) },
    [
      { ros: 1, ...artifact({ publishers: { a: { type: '*', qos: { reliability: 'reliable' } } } }) },
      'no QoS reliability',
    ],
  ],
  'parameter-type': [
    artifact({ parameters: { a: { type: 'Array[Double]' } } }),
    [artifact({ parameters: { a: { type: 'double' } } }), 'did you mean Double?'],
  ],
  'parameter-value': [
    lidar({ parameters: { rate: 1 } }),
    [lidar({ parameters: { rate: 'fast' } }), 'rate is of type Double, but is given "fast"'],
    [
      configured({ lidar: section({ rate: 1 }) }),
      'rate in p/a.yaml is of type Double, but is given 1 write 1.0',
    ],
    [artifact({ parameters: { a: { type: 'Integer', default: new Double(3) } } }), 'is given 3.0'],
  ],
  'parameter-range': [
    lidar({ parameters: { rate: 50, mode: 'far' } }),
    [lidar({ parameters: { rate: 51 } }), 'cannot be 51.0 its values are 0 to 50'],
    [lidar({ parameters: { mode: 'fast' } }), 'its values are "near", "far"'],
  ],
  'unknown-parameter': [
    lidar({ parameters: { use_sim_time: true } }),
    [lidar({ parameters: { rat: 1 } }), 'did you mean rate?'],
    [configured({ lidar: section({ colour: 1 }) }), 'no parameter colour, so setting it in p/a.yaml'],
    [lidar({ parameters: { 'mapper::rate': 1 } }), 'not a parameter of lidar'],
  ],
  'unknown-node': [lidar({}), [lidar({ from: 'sense.lider' }), 'did you mean sense.lidar?']],
  'unknown-port': [
    lidar({ interfaces: { publishers: { a: 'lidar::scan' } } }),
    [lidar({ interfaces: { publishers: { a: 'scn' } } }), 'did you mean scan?'],
    [lidar({ interfaces: { subscribers: { a: 'scan' } } }), 'scan is its publisher'],
    [lidar({ interfaces: { publishers: { a: 'mapper::scan' } } }), 'a port of another node'],
  ],
  'rename-conflict': [projector('x'), [projector('y'), 'for both x and y']],
  'unknown-subsystem': [
    system({ subSystems: { a: { from: 'sense.rig' } } }),
    [system({ subSystems: { a: { from: 'sense.rigg' } } }), 'did you mean sense.rig?'],
  ],
  'subsystem-cycle': [
    system({ subSystems: { a: { from: 'sense.rig' }, b: { from: 'sense.rig' } } }),
    [system({ subSystems: { a: { from: 's' } } }), 'contains itself'],
  ],
  'process-member': [
    members('lidar'),
    [members('lider'), 'did you mean lidar?'],
    [members('lidar', 'lidar'), 'already in the process'],
  ],
  'from-file': [
    system({ fromFile: 'p/launch/a.launch.py' }),
    [system({ fromFile: '../a.launch.py' }), 'not a launch file in a package'],
  ],
  'unknown-argument': [
    system({
      arguments: { ns: { default: 'a' } },
      nodes: { n: { from: 'sense.lidar', namespace: '$(var ns)' } },
    }),
    [lidar({ namespace: '$(var ns)' }), 'no argument ns'],
    [system({ subSystems: { a: { from: 'sense.rig', arguments: { x: 1 } } } }), 'a has no argument x'],
  ],
  'connection-end': [
    wired('scan', 'scan'),
    [wired('lidar/scn', 'mapper/scan'), 'did you mean lidar/scan?'],
    [
      system({
        nodes: {
          a: { from: 'sense.lidar' },
          b: { from: 'sense.lidar', namespace: 'b' },
          c: { from: 'sense.mapper' },
        },
        connections: [{ from: 'scan', to: 'scan' }],
      }),
      'write one of a/scan, b/scan',
    ],
  ],
  'port-pattern': [
    wired('lidar/reset', 'mapper/reset'),
    [wired('lidar/scan', 'mapper/reset'), 'topics connect only to topics'],
  ],
  'port-direction': [
    wired('lidar/scan', 'mapper/scan'),
    [wired('mapper/scan', 'lidar/scan'), 'runs backwards'],
    [wired('mapper/scan', 'mapper/cloud'), 'both subscribers'],
  ],
  'port-type': [
    wired('lidar/scan', 'mapper/scan'),
    [wired('lidar/scan', 'mapper/cloud'), 'sense.projector subscribes to the first and publishes the second'],
  ],
  'port-qos': [
    running({ camera: {}, viewer: {} }, { connections: [{ from: 'camera/scan', to: 'viewer/scan' }] }),
    [recorded('scan'), 'camera/scan is best_effort, but recorder/scan asks for reliable'],
    [recorded('cloud'), 'camera/cloud is volatile, but recorder/cloud asks for transient_local'],
  ],
  'topic-qos': [
    running({ lidar: {}, recorder: {} }),
    [
      running({
        camera: { remap: { cloud: 'a' } },
        recorder: { remap: { cloud: 'b' }, ignore: { 'unconnected-input': 'Optional.' } },
      }),
      'no message arrives on /scan',
    ],
  ],
  'type-clash': [
    running({ lidar: {}, mapper: {} }),
    [
      running({ lidar: {}, mapper: { remap: { cloud: 'scan' } } }),
      '/scan has two types: lidar/scan publishes',
    ],
  ],
  'unconnected-input': [
    running({ viewer: {} }),
    [running({ lidar: {}, viewer: { remap: { scan: 'sacn' } } }), 'nothing here publishes /sacn'],
    [running({ lidar: { namespace: 'front' }, viewer: {} }), 'lidar publishes /front/scan'],
    [
      running({ lidar: {}, viewer: { remap: { scan: 'ranges' } } }),
      'lidar publishes /scan, of the same type',
    ],
  ],
  'no-server': [
    running({ lidar: {}, mapper: {} }),
    [running({ mapper: {} }), 'start a server of sense/srv/Reset'],
    [running({ lidar: { remap: { reset: 'restart' } }, mapper: {} }), 'lidar serves /restart'],
  ],
  'duplicate-server': [
    running({ lidar: {}, rear: { from: 'sense.lidar', namespace: 'rear' } }),
    [running({ lidar: {}, rear: { from: 'sense.lidar' } }), 'lidar and rear both serve /reset'],
  ],
  'duplicate-node': [
    running({ lidar: {}, rear: { from: 'sense.lidar', name: 'lidar', namespace: 'rear' } }),
    [running({ lidar: {}, rear: { from: 'sense.lidar', name: 'lidar' } }), '2 nodes are called /lidar'],
  ],
  'unused-remap': [
    lidar({ remap: { '/scan': 'ranges', '/tf': 'tf' } }),
    [lidar({ remap: { scna: 'ranges' } }), 'did you mean scan?'],
    [lidar({ remap: { '~/scan': 'ranges' } }), 'did you mean scan?'],
    [lidar({ namespace: 'front', remap: { '/scan': 'ranges' } }), 'lidar has no port /scan'],
  ],
  'undeclared-parameter': [
    running({ reader: { parameters: { gain: 2 } } }),
    [
      running({ reader: { parameters: { rate: 2 } } }),
      'reader reads rate but never declares it, so it keeps 1',
    ],
  ],
  'unknown-controller': [spawning('base'), [spawning('bsae'), 'did you mean base?']],
  'unused-section': [
    configured({ lidar: section({ mode: 'far' }), other: section({ a: 1 }), '/**': section({ b: 1 }) }),
    [configured({ lidar: section({ mode: 'far' }) }, 'front'), 'write /front/lidar'],
    [configured({ lidr: section({ mode: 'far' }), '/**': section({ b: 1 }) }), 'section /lidr of p/a.yaml'],
    [configured({ laser: section({ mode: 'far' }) }), 'section /laser of p/a.yaml'],
  ],
  'undeclared-dependency': [
    launching({ sense: '*' }),
    [launching({}), 'add <exec_depend>sense</exec_depend>'],
  ],
  'unknown-rule': [
    lidar({ ignore: { 'unused-remap': 'It is for $(var later).' } }),
    [lidar({ ignore: { 'unused-remaps': 'Not yet.' } }), 'did you mean unused-remap?'],
  ],
};

const validate = (model) => validateEntry({ ...base, name: 'p', ...model }, catalog);

describe.each(RULES)('$name', ({ name }) => {
  const [passing, ...failing] = CASES[name];

  it('passes a sound model', () => {
    expect(validate(passing)).toEqual([]);
  });

  it.each(failing)('fails case %#, and no other rule does', (model, words) => {
    expect(validate(model).map(({ rule, message, hint }) => [rule, `${message} ${hint}`])).toEqual([
      [name, expect.stringContaining(words)],
    ]);
  });

  const ofSystems = failing.filter(([model]) => model.systems);
  it.each(ofSystems)('is silenced in case %# by the system', (model) => {
    const s = { ...model.systems.s, ignore: { [name]: 'It is meant.' } };
    expect(validate({ ...model, systems: { ...model.systems, s } })).toEqual([]);
  });
});

// After changing a rule, `npx vitest run --update rules` rewrites the table.
it('the manual has the table of rules', async () => {
  const file = '../../../../docs/rules.md';
  const rows = RULES.map(({ name, severity, purpose }) => `| \`${name}\` | ${severity} | ${purpose} |\n`);
  const manual = readFileSync(new URL(file, import.meta.url), 'utf8').replace(
    /(?<=Holds when.*\n.*\n)(\|.*\n)+/,
    () => rows.join(''),
  );
  await expect(await format(manual, { parser: 'markdown', printWidth: 1000 })).toMatchFileSnapshot(file);
});

it('a node that is not in the catalog causes no further alarms', () => {
  const model = wired('far/out', 'mapper/scan');
  model.systems.s.nodes.far = { from: 'far.away', parameters: { any: 1 } };
  expect(validate(model).map(({ rule }) => rule)).toEqual(['unknown-package']);
});

it.each([1, 2])('what cannot be known of a ROS %i node causes no findings', (ros) => {
  const [a, b] = [{ type: 'p/msg/A' }, { type: 'p/msg/B' }];
  const artifacts = {
    vague: {
      node: '*',
      publishers: {
        '*': a,
        '* (2)': { type: '*' },
        '*/image (2)': a,
        either: { ...a, otherTypes: [b.type] },
      },
      parameters: { '* (2)': { type: '*' }, list: { type: 'Array[*]', default: [] } },
    },
    sink: { lifecycle: true, subscribers: { in: b }, parameters: { tree: { type: '*' } } },
  };
  const nodes = {
    v: {
      from: 'p.vague',
      interfaces: { publishers: { x: '*', y: '* (2)', z: 'left/image' } },
      parameters: { any: 1 },
    },
    s: {
      from: 'p.sink',
      interfaces: { serviceservers: { go: 'change_state' } },
      parameters: { tree: { leaf: 1 } },
    },
  };
  const connections = ['v/either', 'y', 'z'].map((from) => ({ from, to: 's/in' }));
  const msgs = { A: { message: {} }, B: { message: {} } };
  expect(validate({ ros, msgs, artifacts, ...system({ nodes, connections }) })).toEqual([]);
});

it('a ROS 1 integer may be given as a whole double, which roscpp converts', () => {
  const rulesFor = (width) =>
    validate({
      ros: 1,
      ...artifact({ parameters: { width: { type: 'Integer' } } }),
      ...system({ nodes: { n: { from: 'p.a', parameters: { width } } } }),
    }).map(({ rule }) => rule);
  expect([40, 40.5].map((width) => rulesFor(new Double(width)))).toEqual([[], ['parameter-value']]);
});

it('a ROS 1 parameter may be set as ~name, or as a member of a struct', () => {
  const parameters = { 'pid/p': { type: 'Double' }, rate: { type: 'Double' } };
  const nodes = { n: { from: 'p.a', parameters: { pid: { p: 'high' }, '~rate': 1 } } };
  expect(validate({ ros: 1, ...artifact({ parameters }), ...system({ nodes }) })).toMatchObject([
    { message: `n's pid.p is of type Double, but is given "high"` },
  ]);
});
