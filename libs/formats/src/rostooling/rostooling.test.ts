import { Double, canonical, catalogOf, systemsOf, withPlainReferences } from '@roscatalog/models';
import { describe, expect, it } from 'vitest';
import { readRosPackages, readRosSystems } from './read-rostooling.ts';
import { writeRosArtifacts, writeRosTypes } from './write-package.ts';
import { writeRosSystem } from './write-system.ts';

function modelOf({ models, findings }) {
  expect(findings).toEqual([]);
  return canonical(models[0].model);
}

const node = (body) => `p:\n  artifacts:\n    a:\n      node: n\n${body}`;

describe('as people write it', () => {
  it.each([
    ['type: Double\n          value: 1', 'Double', new Double(1)],
    ['type: Double default: 1e-05', 'Double', new Double(0.00001)],
    ['type:Double\n            value: nan', 'Double', new Double(NaN)],
    ['value: True\n          type: Boolean', 'Boolean', true],
    ['type: String\n          value: 10', 'String', '10'],
    ['type: String\n          default: two words # note', 'String', 'two words'],
    ["type: String\n          value: '<a>\n# \"b\" ''c''\n'", 'String', '<a>\n# "b" \'c\'\n'],
    ['type: String\n          value: "None"', 'String', 'None'],
    ['type: String\n          value: None', 'String', undefined],
    ['type: Integer\n          value:', 'Integer', undefined],
    ['type: Array [String]\n          value: "None"', 'Array[String]', undefined],
    ["type: Array [String]\n          value: \"['a', 'b']\"", 'Array[String]', ['a', 'b']],
    ['type: Array[Double]\n          value: [1,\n -2.5]', 'Array[Double]', [new Double(1), new Double(-2.5)]],
    [
      'type: Struct [x Double, ok Boolean]\n          value: [\n x: 1\n ok: true]',
      'Struct[x Double, ok Boolean]',
      { x: new Double(1), ok: true },
    ],
  ])('the parameter %j', (lines, type, value) => {
    const { artifacts } = modelOf(
      readRosPackages(node(`      parameters:\n        "x.y":\n          ${lines}`), 'a.ros2', 2),
    );
    expect(artifacts.a.parameters['x.y']).toEqual({ type, default: value });
  });

  it('ports with tabs, uneven indentation and a repeated section', () => {
    const text = node(
      '      publishers:\n        a:\n        \ttype:"p/msg/A"\n      publishers: /* again */\n         ~/b:\n          type: p/msg/B\n           qos:\n             depth: 5\n',
    );
    expect(modelOf(readRosPackages(text, 'a.ros2', 2)).artifacts.a.publishers).toEqual({
      a: { type: 'p/msg/A' },
      '~/b': { type: 'p/msg/B', qos: { depth: 5 } },
    });
  });

  it('types, with several fields on a line', () => {
    const text = `p:\n  msgs:\n    Map\n     message\n       Header header 'p/msg/Cell'[] cells int8 FREE=-1 string message\n  srvs:\n    Map\n      request\n      response\n        bool 'response'\n`;
    expect(modelOf(readRosPackages(text, 'a.ros'))).toMatchObject({
      msgs: {
        Map: {
          message: {
            fields: [{ type: 'std_msgs/msg/Header' }, { type: 'p/msg/Cell[]' }, { name: 'message' }],
            constants: [{ name: 'FREE', value: -1 }],
          },
        },
      },
      srvs: { Map: { request: {}, response: { fields: [{ name: 'response' }] } } },
    });
  });

  it('a system', () => {
    const text = `s:
  subSystems:
    base
  nodes:
    n:
      from: "p.a"
      interfaces:
       -in: sub->"a::scan"
        - "out/x" : pub-> "other::map"
      parameters:
        - label: "a::rate"
          value: 2.0
  connections:
    -[out/x,"in"]`;
    expect(modelOf(readRosSystems(text, 'a.rossystem')).systems.s).toEqual({
      subSystems: { base: { from: 'base' } },
      nodes: {
        n: {
          from: 'p.a',
          interfaces: { subscribers: { in: 'scan' }, publishers: { 'out/x': 'other::map' } },
          parameters: { rate: new Double(2) },
        },
      },
      connections: [{ from: 'out/x', to: 'in' }],
    });
  });
});

describe('faults', () => {
  it('are all reported, each at its place', () => {
    const { findings } = readRosPackages(
      node('      publisher:\n      subscribers:\n        scan\n        map:\n          type:\n'),
      'a.ros2',
      2,
    );
    expect(findings).toMatchObject([
      { at: { line: 5, column: 7 }, hint: 'did you mean publishers?' },
      { at: { line: 7, column: 13 }, message: 'expected ":"' },
      { at: { line: 9 }, message: 'expected a value' },
    ]);
  });

  it.each([
    ['p:\n  fromGitRepo: "a\n', 'quote is never closed'],
    ['p:\n  dependencies: [a\n', '[ is never closed'],
    [`p:\n  dependencies: ${'['.repeat(99_999)}`, 'levels deep'],
  ])('fault %# ends the reading', (text, message) => {
    expect(readRosPackages(text, 'a.ros').findings).toMatchObject([
      { at: { line: 2 }, message: expect.stringContaining(message) },
    ]);
  });

  it('a port that is defined twice, differently, gets a warning with both lines', () => {
    const { findings } = readRosPackages(
      node('      publishers:\n        a:\n          type: x\n        a:\n          type: y\n'),
      'a.ros2',
      2,
    );
    expect(findings).toMatchObject([
      { severity: 'warning', at: { line: 8 }, message: expect.stringContaining('line 6') },
    ]);
  });
});

describe.each([1, 2])('a ROS %d entry, with what the grammar cannot say', (ros) => {
  const facts = {
    name: 'p',
    version: '1.2.3',
    ros,
    license: 'MIT',
    fromGitRepo: 'git@example.org:p.git:main',
    description: 'Two\nlines # "quoted"',
    dependencies: { q: '>=1' },
  };
  const msgs = {
    A: {
      at: 'msg/A.msg',
      message: {
        description: 'An A.',
        fields: [
          { name: 'request', type: 'float64[3]', default: [1, 2, 3].map((x) => new Double(x)), unit: 'm' },
          { name: 'b', type: 'q/msg/B[<=2]' },
          { name: 'w', type: 'wstring<=4' },
        ],
        constants: [
          { name: 'PI', type: 'float32', value: new Double(3.14) },
          { name: 'BIG', type: 'uint64', value: 2n ** 64n - 1n },
          { name: 'S', type: 'string', value: 'a "b"' },
          { name: 'T', type: 'bool', value: true },
        ],
      },
    },
  };
  const artifacts = {
    'run.py': { executable: null, plugin: 'p::Run' },
    vague: {
      node: '*',
      lifecycle: true,
      at: '../q/a.cpp:1',
      subscribers: {
        '*/image (2)': {
          type: 'a/msg/A',
          otherTypes: ['a/msg/B'],
          nameFrom: '$(param a)/image',
          conditional: true,
        },
      },
      parameters: {
        '* (2)': { type: 'Array[*]' },
        'pid/p': { type: 'Double', range: { min: new Double(0), max: new Double(Infinity) }, readOnly: true },
        mode: { type: 'String', choices: ['y', '1'] },
      },
    },
    a: {
      node: 'n',
      publishers: { '~/x': { type: '*', qos: { depth: 1 }, at: 'a.cpp:1' } },
      parameters: {
        any: { type: '*', default: 'x' },
        none: { type: 'Array[String]', default: [] },
        nan: { type: 'Double', default: new Double(NaN) },
        s: { type: 'Struct[a Integer, b String]', default: { a: 1, b: 'x]' } },
      },
    },
  };
  const systems = {
    s: {
      arguments: { ns: { default: '' } },
      subSystems: { left: { from: 'q.arm', namespace: 'l' }, right: { from: 'q.arm' } },
      nodes: {
        one: {
          from: 'p.a',
          namespace: '$(var ns)',
          interfaces: { publishers: { y: '~/x' } },
          remap: { a: 'b' },
          parameters: { any: '1', none: [] },
        },
      },
      processes: { main: { nodes: ['one'], threads: 2 } },
      connections: [{ from: 'y', to: 'left/arm/in' }],
    },
  };

  it('reads back from .ros and .ros2', () => {
    expect(modelOf(readRosPackages(writeRosTypes({ ...facts, msgs }), 'a.ros'))).toEqual({ ...facts, msgs });
    expect(modelOf(readRosPackages(writeRosArtifacts({ ...facts, artifacts }), 'a.ros2', ros))).toEqual({
      ...facts,
      artifacts,
    });
  });

  it('reads back from .rossystem, which names the node as RosTooling expects', () => {
    const entry = { ...facts, artifacts, systems };
    const text = writeRosSystem(systemsOf(entry)[0], catalogOf([]));
    expect(text).toContain('from: "p.n"');
    expect(
      canonical(
        withPlainReferences({ ...modelOf(readRosSystems(text, 'a.rossystem')), artifacts }, catalogOf([])),
      ),
    ).toEqual(entry);
  });
});
