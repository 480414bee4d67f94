import { expect, it } from 'vitest';
import { catalogOf } from '../catalog.ts';
import { LIMITS } from '../limits.ts';
import { Double } from '../value.ts';
import { resolve } from './resolve.ts';

const text = { type: 'std_msgs/msg/String' };
const artifacts = {
  talker: { publishers: { out: text }, parameters: { rate: { type: 'Double' }, word: { type: 'String' } } },
  listener: { subscribers: { in: text } },
  relay: { subscribers: { data: text }, publishers: { data: text } },
};
const [talker, listener] = [{ from: 'p.talker' }, { from: 'p.listener' }];

function graphOf(system, { others = {}, values = {} } = {}) {
  const entry = { name: 'p', version: '1.0.0', ros: 2, artifacts, systems: { main: system, ...others } };
  return resolve({ entry, name: 'main', system }, new Map(Object.entries(values)), catalogOf([]));
}

const channels = (graph) =>
  Object.fromEntries(
    graph.channels.map(({ name, ports }) => [name, ports.map(({ node }) => node.id).join(' ')]),
  );
const remaps = (graph) => graph.nodes.map(({ remap }) => Object.fromEntries(remap));

it('joins ports whose full names are equal', () => {
  const nodes = {
    a: { ...talker, namespace: 'x' },
    b: { ...listener, remap: { in: '/x/out' } },
    c: listener,
  };
  expect(channels(graphOf({ nodes }))).toEqual({ '/x/out': 'a b', '/in': 'c' });
});

it('never chains remappings, and matches them by expanded name', () => {
  expect(channels(graphOf({ nodes: { a: { ...talker, remap: { '/out': 'one', one: 'two' } } } }))).toEqual({
    '/one': 'a',
  });
});

it("connects by giving the receiver the sender's name, which an interface may have changed", () => {
  const nodes = {
    a: { ...talker, namespace: 'x', interfaces: { publishers: { news: 'out' } } },
    b: listener,
  };
  expect(remaps(graphOf({ nodes, connections: [{ from: 'news', to: 'b/in' }] }))).toEqual([
    { out: 'news' },
    { in: 'x/news' },
  ]);
});

it('keeps every connection when several share a port', () => {
  const nodes = {
    a: { ...talker, namespace: 'a' },
    b: { ...talker, namespace: 'b' },
    c: listener,
    d: { ...listener, namespace: 'd' },
  };
  const connections = [
    { from: 'a/out', to: 'c/in' },
    { from: 'b/out', to: 'd/in' },
    { from: 'b/out', to: 'c/in' },
  ];
  expect(channels(graphOf({ nodes, connections }))).toEqual({ '/a/out': 'a b c d' });
});

it('tells a publisher from a subscriber of the same name by the end that it is at', () => {
  const { connections } = graphOf({
    nodes: { r: { from: 'p.relay' }, s: { from: 'p.relay' } },
    connections: [{ from: 'r/data', to: 's/data' }],
  });
  expect([connections[0].from, connections[0].to].map(({ ports }) => ports.map(({ kind }) => kind))).toEqual([
    ['publishers'],
    ['subscribers'],
  ]);
});

it('connects into a subsystem, under its namespace and with its arguments', () => {
  const inner = {
    arguments: { side: { default: 'left' } },
    nodes: { ear: { ...listener, namespace: '$(var side)' } },
  };
  const system = {
    nodes: { a: talker },
    subSystems: { head: { from: 'inner', namespace: 'h', arguments: { side: 'right' } } },
    connections: [{ from: 'a/out', to: 'head/ear/in' }],
  };
  const graph = graphOf(system, { others: { inner } });
  expect(graph.nodes[1]).toMatchObject({ id: 'head/ear', namespace: '/h/right' });
  expect(channels(graph)).toEqual({ '/out': 'a head/ear' });
});

it('gives an argument the type that the parameter declares', () => {
  const system = {
    arguments: { a: { default: '$(var n)' }, n: { default: '1' } },
    nodes: { t: { ...talker, parameters: { rate: '$(var a)', word: '$(var a)' } } },
  };
  expect(Object.fromEntries(graphOf(system, { values: { n: '007' } }).nodes[0].parameters)).toStrictEqual({
    rate: new Double(7),
    word: '007',
  });
});

it("gives a system's parameter to the nodes that declare it and do not set it", () => {
  const nodes = { a: talker, b: { ...talker, parameters: { word: 'own' } }, c: listener };
  const graph = graphOf({ parameters: { word: { type: 'String', default: 'shared' } }, nodes });
  expect(graph.nodes.map(({ parameters }) => parameters.get('word'))).toEqual(['shared', 'own', undefined]);
});

it('stops at a cycle, and at the size limit', () => {
  expect(graphOf({ subSystems: { again: { from: 'main' } } }).subsystems).toMatchObject([
    { skipped: 'cycle' },
  ]);

  const doubling = (next) => ({ subSystems: { a: { from: `s${next}` }, b: { from: `s${next}` } } });
  const others = Object.fromEntries(
    Array.from({ length: 40 }, (_, level) => [`s${level}`, doubling(level + 1)]),
  );
  const { subsystems } = graphOf(doubling(0), { others });
  expect(subsystems.length).toBeLessThan(LIMITS.systemSize + 100);
  expect(subsystems.at(-1).skipped).toBe('limit');
});

it('drops a connection to a part that is not started, but keeps one to a part that there is not', () => {
  const off = { ...talker, if: 'false', interfaces: { publishers: { words: 'out' } } };
  const system = {
    nodes: { off, on: listener },
    subSystems: { gone: { from: 'part', if: 'false' }, part: { from: 'part' } },
    connections: ['off/out', 'words', 'gone/a/out', 'part/a/out', 'typo/out'].map((from) => ({
      from,
      to: 'on/in',
    })),
  };
  const { connections } = graphOf(system, { others: { part: { nodes: { a: { ...talker, if: '0' } } } } });
  expect(connections.map(({ from }) => from.written)).toEqual(['typo/out']);
});

it.each([
  ['a written system', undefined, 2],
  ['a launch file', 'launch/a.launch', undefined],
])('looks for the nodes of %s in the other ROS version, or does not', (_, at, found) => {
  const system = { at, launchFile: at !== undefined, nodes: { talker } };
  const entry = { name: 'old', version: '1.0.0', ros: 1, systems: { main: system } };
  const catalog = catalogOf([{ name: 'p', version: '1.0.0', ros: 2, artifacts }]);
  const { nodes } = resolve({ entry, name: 'main', system }, new Map(), catalog);
  expect(nodes.map((node) => node.found?.entry.ros)).toEqual([found]);
});

it.each(['a', 'mouth'])('lets a connection call a node %s: its key, or the name that it runs with', (id) => {
  const nodes = { a: { ...talker, name: 'mouth' }, b: listener };
  const graph = graphOf({ nodes, connections: [{ from: `${id}/out`, to: 'b/in' }] });
  expect(channels(graph)).toEqual({ '/out': 'a b' });
});
