import { readFileSync } from 'node:fs';
import { Double, catalogOf } from '@roscatalog/models';
import { format } from 'prettier';
import { describe, expect, it } from 'vitest';
import { DIFF_RULES, bumpFor, bumped, diffPackages, isBreaking } from './diff-packages.ts';

const base = { format: 1, version: '1.0.0', ros: 2 };
const body = (...lines) => ({
  fields: lines.map((line) => line.split(' ')).map(([type, name]) => ({ name, type })),
});
const message = (...lines) => ({ msgs: { A: { message: body(...lines) } } });
const constants = (values, rest = {}) => ({
  msgs: {
    A: {
      message: { constants: Object.entries(values).map(([name, value]) => ({ name, type: 'uint8', value })) },
    },
  },
  ...rest,
});
/** Another package, whose Outer holds its Inner. */
const other = (...lines) => ({
  other: { msgs: { Outer: { message: body('other/msg/Inner inner') }, Inner: { message: body(...lines) } } },
});
const node = (artifact = {}) => ({ artifacts: { a: artifact } });
const port = (kind, rest = {}, name = 'scan') => node({ [kind]: { [name]: { type: 'p/msg/A', ...rest } } });
const parameter = (rest) => node({ parameters: { rate: { type: 'Integer', ...rest } } });
const system = (rest = {}) => ({ systems: { s: rest } });
const argument = (rest) => system({ arguments: { map: rest } });
const action = (rest) => system({ simpleActions: { go: { code: 'pass', ...rest } } });
const datum = (rest) => system({ publishedData: { charge: { topic: 'charge', ...rest } } });
const radius = (value) => system({ attributes: { radius: { value, unit: 'cm' } } });
const task = (rest = {}) => ({ tasks: { t: rest } });
const room = (rest) => task({ arguments: { room: rest } });
const door = (rest) => node({ machines: { door: { initial: 'shut', ...rest } } });
const plugin = (rest = {}, name = 'p/A') => ({
  plugins: { [name]: { class: 'p::A', base: 'h::B', ...rest } },
});
const scan = (rest = {}) => ({ publishers: { scan: { type: 'p/msg/A', ...rest } } });
const rate = { parameters: { rate: { type: 'Integer', default: 1 } } };
const tree = (tag) => ({ behaviourTrees: { 'main.xml': [{ tag }] } });

function sidesOf(version) {
  if (!version) return [];
  const { other: neighbour, ...parts } = version;
  const entry = { ...base, name: 'p', ...parts };
  return [{ entry, catalog: catalogOf([entry, { ...base, name: 'other', ...neighbour }]) }];
}

const changesOf = (before, after) =>
  diffPackages(sidesOf(before), sidesOf(after)).flatMap(({ changes }) => changes);

const CASES = {
  'type-changed': [
    [message('int32 x'), message('int32 x', 'bool y'), 'gains y (bool)'],
    [message('int32 x', 'bool y'), message('int32 x'), 'loses y (bool)'],
    [message('int32 x'), message('int64 x'), 'retypes x from int32 to int64'],
    [message('int32[] x'), message('int32[<=4] x'), 'retypes x from int32[] to int32[<=4]'],
    [message('int32 x'), message('int32 z'), 'renames x to z'],
    [message('int32 x', 'bool y'), message('bool y', 'int32 x'), 'reorders its fields'],
    [message('absent/msg/B b'), message('absent/msg/B b', 'bool y'), 'gains y (bool)'],
    [
      { srvs: { A: { request: {}, response: {} } } },
      { srvs: { A: { request: {}, response: body('bool ok') } } },
      'gains ok (bool) in its response',
    ],
    [constants({ ON: 1 }, { ros: 1 }), constants({ ON: 1, OFF: 0 }, { ros: 1 }), 'changes its constants'],
  ],
  'nested-type-changed': [
    [
      { ...message('other/msg/Outer[] o'), ...other('int32 x') },
      { ...message('other/msg/Outer[] o'), ...other('int64 x') },
      'holds other/msg/Inner, which retypes x from int32 to int64',
    ],
  ],
  'port-type-changed': [
    [
      { ...port('publishers', { type: 'other/msg/Inner' }), ...other() },
      { ...port('publishers', { type: 'other/msg/Inner' }), ...other('bool y') },
      "gains y (bool); it is the type of a's scan",
    ],
  ],
  'type-removed': [[message(), {}, 'is removed']],
  'package-removed': [[{}, undefined, 'is removed']],
  'node-removed': [[node(), {}, 'is removed']],
  'node-renamed': [[node({ node: 'x' }), node({ node: 'y' }), 'runs as y, where it ran as x']],
  'executable-renamed': [
    [node({ node: 'x' }), { artifacts: { b: { node: 'x' } } }, 'is the new name of the executable a'],
  ],
  'executable-removed': [
    [node({ plugin: 'p::A' }), node({ plugin: 'p::A', executable: null }), 'is no longer an executable'],
    [{ otherExecutables: ['tool'] }, {}, 'is no longer an executable'],
  ],
  'plugin-changed': [
    [node({ plugin: 'p::A' }), node({ plugin: 'p::B' }), 'is loaded as p::B, where it was p::A'],
    [node({ plugin: 'p::A' }), node(), 'can no longer be loaded as p::A'],
  ],
  'lifecycle-changed': [
    [node(), node({ lifecycle: true }), 'is now a lifecycle node, and waits to be activated'],
  ],
  'plugin-removed': [
    [plugin(), {}, 'is removed'],
    [{ treeNodes: { Spin: {} } }, {}, 'is removed'],
  ],
  'plugin-renamed': [[plugin(), plugin({}, 'p::A'), 'is the new lookup name of p/A']],
  'plugin-base-changed': [[plugin(), plugin({ base: 'h::C' }), 'has the base class h::C, where it had h::B']],
  'plugin-prefix-changed': [
    [
      plugin(rate),
      plugin({ ...rate, prefix: '' }),
      'changes the prefix of its parameters from <instance>. to none',
    ],
  ],
  'plugins-not-loaded': [
    [node({ loads: [{ base: 'h::B', class: '*' }] }), node(), 'no longer loads plugins of h::B'],
  ],
  'behaviour-tree-changed': [[tree('Spin'), tree('Wait'), 'uses other nodes, or gives them other values']],
  'plugin-added': [[{}, plugin(), 'is a new plugin']],
  'port-condition-changed': [
    [
      plugin(scan()),
      plugin(scan({ conditional: true, if: '$(param on)' })),
      'the publisher scan now exists only if on is true, where it did always',
    ],
  ],
  'port-removed': [
    [port('serviceservers'), node(), 'the service server scan is removed'],
    [plugin(scan()), plugin(), 'the publisher scan is removed'],
  ],
  'port-renamed': [
    [port('publishers'), port('publishers', {}, 'laser'), 'the publisher scan is renamed to laser'],
    [port('publishers'), port('publishers', {}, '/scan'), 'the publisher scan is renamed to /scan'],
    [
      port('subscribers', { nameFrom: '$(param in)' }),
      port('subscribers', { nameFrom: '$(param in)', otherTypes: ['p/msg/B'] }, 'laser'),
      'the subscriber scan is renamed to laser',
    ],
  ],
  'port-retyped': [
    [
      port('publishers'),
      port('publishers', { type: 'p/msg/B' }),
      'the publisher scan is retyped from p/msg/A to p/msg/B',
    ],
    [
      port('publishers'),
      port('publishers', { type: 'p/msg/B', otherTypes: ['p/msg/A'] }),
      'the publisher scan has the type p/msg/B by default, where it had p/msg/A',
    ],
  ],
  'qos-incompatible': [
    [
      port('publishers'),
      port('publishers', { qos: { profile: 'sensor_qos' } }),
      'the publisher scan changes its reliability from reliable to best_effort, which cuts off reliable subscribers',
    ],
    [
      port('subscribers'),
      port('subscribers', { qos: { durability: 'transient_local' } }),
      'the subscriber scan changes its durability from volatile to transient_local, which cuts off volatile publishers',
    ],
    [
      port('subscribers'),
      port('subscribers', { qos: { deadline: 5 } }),
      'the subscriber scan changes its deadline from none to 5, which cuts off publishers with the old deadline',
    ],
  ],
  'system-removed': [[system(), {}, 'is removed']],
  'launched-node-removed': [
    [system({ nodes: { n: { from: 'other.n', name: 'n' } } }), system(), 'no longer starts /n'],
  ],
  'parameter-removed': [
    [plugin(rate), plugin(), 'the parameter rate is removed'],
    [parameter({ default: 1 }), node(), 'the parameter rate is removed'],
  ],
  'parameter-retyped': [
    [
      parameter({ default: 1 }),
      parameter({ type: 'Double', default: new Double(1) }),
      'the parameter rate is retyped from Integer to Double',
    ],
  ],
  'parameter-required': [
    [parameter({ default: 1 }), parameter(), 'the parameter rate has lost its default, and is now required'],
    [node(), parameter({ required: true, at: 'a.cpp:1' }), 'the parameter rate is new, and has no default'],
  ],
  'parameter-narrowed': [
    [
      parameter({ range: { max: 9 } }),
      parameter({ range: { max: 5 } }),
      'the parameter rate now allows only at most 5',
    ],
    [parameter({ choices: [1, 2] }), parameter({ choices: [1] }), 'the parameter rate now allows only 1'],
    [parameter(), parameter({ readOnly: true }), 'the parameter rate is now read-only'],
  ],
  'argument-removed': [[argument({ default: 'a' }), system(), 'the argument map is removed']],
  'argument-retyped': [
    [
      argument({ default: 'false' }),
      argument({ default: 'auto' }),
      'the argument map is retyped from a Boolean to text',
    ],
    [argument({ choices: ['a', 'b'] }), argument({ choices: ['a'] }), 'the argument map now allows only a'],
  ],
  'argument-required': [
    [argument({ default: 'a' }), argument({}), 'the argument map has lost its default, and is now required'],
    [system(), argument({}), 'the argument map is new, and has no default'],
  ],
  'constant-changed': [[constants({ ON: 1 }), constants({ ON: 2 }), 'changes ON from 1 to 2']],
  'constant-removed': [[constants({ ON: 1 }), constants({}), 'loses the constant ON']],
  'field-default-changed': [
    [
      message('int32 x'),
      { msgs: { A: { message: { fields: [{ name: 'x', type: 'int32', default: 3 }] } } } },
      'changes the default of x from none to 3',
    ],
  ],
  'qos-changed': [
    [
      port('subscribers'),
      port('subscribers', { qos: { reliability: 'best_effort' } }),
      'the subscriber scan changes its reliability from reliable to best_effort',
    ],
    [
      port('publishers', { qos: { depth: 1 } }),
      port('publishers', { qos: { depth: 5 } }),
      'the publisher scan changes its depth from 1 to 5',
    ],
  ],
  'parameter-default-changed': [
    [
      parameter({ default: 1 }),
      parameter({ default: 2 }),
      'the parameter rate changes its default from 1 to 2',
    ],
  ],
  'argument-default-changed': [
    [
      argument({ default: 'a' }),
      argument({ default: 'b' }),
      'the argument map changes its default from "a" to "b"',
    ],
  ],
  'package-added': [[undefined, {}, 'is new']],
  'type-added': [[{}, message(), 'is new']],
  'constant-added': [[constants({}), constants({ ON: 1 }), 'gains the constant ON']],
  'node-added': [[{}, node(), 'is new']],
  'port-added': [[node(), port('publishers'), 'the publisher scan (p/msg/A) is new']],
  'parameter-added': [
    [node(), parameter({ default: 1 }), 'the parameter rate is new'],
    [node(), parameter({ at: 'a.cpp:1' }), 'the parameter rate is new'],
  ],
  'system-added': [[{}, system(), 'is new']],
  'argument-added': [[system(), argument({ default: 'a' }), 'the argument map is new']],
  'parameter-unit-changed': [
    [
      parameter({ unit: 'Hz' }),
      parameter({ unit: 'kHz' }),
      'the parameter rate changes its unit from Hz to kHz',
    ],
  ],
  'behaviour-changed': [
    [door(), door({ initial: 'open' }), 'the state machine door has changed'],
    [door(), node(), 'the state machine door is removed'],
    [node(), node({ activities: { plan: {} } }), 'the activity plan is new'],
    [node({ when: [{ condition: 'a' }] }), node({ when: [{ condition: 'b' }] }), 'changes its conditions'],
    [node({ script: 'a()' }), node({ script: 'b()' }), 'changes its script'],
    [port('subscribers'), port('subscribers', { filter: 'false' }), 'the subscriber scan changes its filter'],
  ],
  'simple-action-removed': [
    [action(), system(), 'the simple action go is removed'],
    [action(), action({ arguments: ['room'] }), 'the simple action go takes 1 argument, where it took 0'],
  ],
  'published-data-removed': [
    [datum(), system(), 'the datum charge is removed'],
    [datum(), datum({ topic: 'level' }), 'the datum charge moves from charge to level'],
  ],
  'task-removed': [[room({}), {}, 'is removed']],
  'attribute-removed': [[radius(18), system(), 'the attribute radius is removed']],
  'task-argument-changed': [
    [room({}), task(), 'the argument room is removed'],
    [room({ default: 'hall' }), room({}), 'the argument room has lost its default, and is now required'],
    [task(), room({}), 'the argument room is new, and has no default'],
  ],
  'robot-changed': [
    [radius(18), radius(20), 'the attribute radius changes from 18 cm to 20 cm'],
    [action(), action({ code: 'go()' }), 'the simple action go has changed'],
    [datum(), datum({ field: 'data' }), 'the datum charge has changed'],
    [system(), system({ setup: 'import time' }), 'changes its setup'],
  ],
  'task-changed': [
    [task(), task({ steps: [{ action: 'go' }] }), 'changes its steps or requirements'],
    [room({ default: 'hall' }), room({ default: 'cellar' }), 'the argument room has another default'],
  ],
  'robot-extended': [
    [system(), action(), 'the simple action go is new'],
    [system(), radius(18), 'the attribute radius is new'],
  ],
  'task-added': [
    [{}, room({}), 'is new'],
    [task(), room({ default: 'hall' }), 'the argument room is new'],
  ],
};

describe.each(DIFF_RULES)('$name', ({ name }) => {
  it.each(CASES[name])('case %#', (before, after, text) => {
    expect(changesOf(before, after).map(({ rule, message }) => [rule, message])).toEqual([[name, text]]);
    expect([...changesOf(before, before), ...changesOf(after, after)]).toEqual([]);
  });
});

it.each([
  ['a description or a line', parameter({ at: 'a.cpp:1' }), parameter({ description: 'Hz', at: 'b.cpp:9' })],
  [
    'a default that can no longer be worked out',
    parameter({ default: 1, at: 'a.cpp:1' }),
    parameter({ at: 'a.cpp:1' }),
  ],
  ["a state machine's description", door(), door({ description: 'Of the shed.' })],
  ['behaviour that the code does not tell', door(), node({ at: 'a.cpp:1' })],
  ["another spelling of a plugin's base", plugin(), plugin({ base: '::h::B' })],
  ['a wider range', parameter({ range: { max: 5 } }), parameter({ range: { max: 9 } })],
  [
    'QoS that can no longer be worked out',
    port('publishers', { qos: { profile: 'sensor_qos' }, at: 'a.cpp:1' }),
    port('publishers', { at: 'a.cpp:1' }),
  ],
  [
    'a type of another package that is not used',
    { ...message(), ...other() },
    { ...message(), ...other('bool y') },
  ],
  [
    "a nested type's new name in ROS 1, which has the same MD5 sum",
    ...['Outer', 'Twin'].map((name) => ({
      ros: 1,
      ...message(`other/msg/${name} o`),
      other: { ros: 1, msgs: { Outer: { message: body('bool y') }, Twin: { message: body('bool y') } } },
    })),
  ],
])('%s is no change', (_, before, after) => {
  expect(changesOf(before, after)).toEqual([]);
});

it.each([
  ['an unknown name may be it', port('publishers'), port('publishers', {}, '*'), 'unless it is *'],
  [
    'its file has left a node that loads plugins',
    port('publishers', { at: 'src/nav.cpp:3' }),
    node({ partial: true, at: 'src/main.cpp:1' }),
    'unless a plugin now has it',
  ],
])('a removed port does not count as breaking where %s', (_, before, after, doubt) => {
  const changes = changesOf(before, after);
  expect(changes[0]).toMatchObject({
    severity: 'warning',
    message: `the publisher scan is removed, ${doubt}`,
  });
  expect(isBreaking(changes)).toBe(false);
});

it('takes another base class for no break where the hosts load both', () => {
  const host = (...bases) => ({ other: node({ loads: bases.map((base) => ({ base, class: '*' })) }) });
  const breaks = (...bases) =>
    isBreaking(changesOf(plugin(), { ...plugin({ base: 'h::C' }), ...host(...bases) }));
  expect([breaks('h::B', 'h::C'), breaks('h::B'), breaks()]).toEqual([false, true, true]);
});

it.each([
  ['1.4.2+3', message(), {}, '2.0.0'],
  ['1.4.2', {}, message(), '1.5.0'],
  ['1.4.2', constants({ ON: 1 }), constants({ ON: 2 }), '1.5.0'],
  ['1.4.2', {}, {}, '1.4.3'],
  ['0.4.2', message(), {}, '0.5.0'],
  ['0.4.2', {}, message(), '0.4.3'],
])('suggests what follows %s (%#)', (version, before, after, next) => {
  expect(bumped(version, bumpFor(changesOf(before, after)))).toBe(next);
});

// After changing a rule, `npx vitest run diff-packages --update` rewrites the table.
it('docs/diff.md lists the rules', async () => {
  const file = '../../../../docs/diff.md';
  const [introduction] = readFileSync(new URL(file, import.meta.url), 'utf8').split(/^\| Rule /m);
  const rows = DIFF_RULES.map((rule) => `| \`${rule.name}\` | ${rule.class} | ${rule.purpose} |`);
  const text = `${introduction}| Rule | Class | Finds that |\n|-|-|-|\n${rows.join('\n')}\n`;
  await expect(await format(text, { parser: 'markdown', printWidth: 1000 })).toMatchFileSnapshot(file);
});
