import { Places, catalogOf } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { diffEntries } from './diff-packages.ts';

const source = { format: 2, name: 'p', version: '1.0.0', ros: 2, buildType: 'ament_cmake' };
const at = 'src/a.cpp:1';
const node = (rest = {}) => ({ artifacts: { a: { at, ...rest } } });
const plugins = { 'p/A': { class: 'p::A', base: 'h::B', at } };
const stored = (parts, ...others) => ({ entry: { ...source, ...parts }, catalog: catalogOf(others) });
const reasons = (diff) => diff.unread.map(({ subject, reason }) => `${subject}|${reason}`);

it.each([
  [{}, '|it has no type, node, plugin or launch file, and libraries and data files are not read'],
  [node({ partial: true, unread: ['it is handed to X'] }), 'a|the node is partial: it is handed to X'],
  [node({ partial: true }), 'a|the node is partial: plugins or other code may add ports and parameters'],
  [node({ parameters: { '*': { type: 'String' } } }), 'a|1 port or parameter of unknown name or type'],
  [{ ...node(), otherExecutables: ['tool'] }, 'tool|no node was found in this program'],
  [node({ publishers: { scan: { type: 'q/msg/S' } } }), '|types that it uses and the catalog lacks: q/msg/S'],
  [{ systems: { s: { subSystems: { x: { from: 'q.x' } } } } }, 's|what it includes was not found: q.x'],
  [
    { format: 1, dependencies: { pluginlib: '*' } },
    '|its plugins, if any: the entry of 1.0.0 is of format 1, which holds none',
  ],
])('says what it could not compare (%#)', (parts, reason) => {
  expect(reasons(diffEntries(stored(parts), stored(parts)))).toEqual([reason]);
});

it('has compared all of a node that only loads plugins, and names parameters by a list', () => {
  const parts = node({
    partial: true,
    loads: [{ base: 'h::B', class: '$(param plugin)' }],
    parameters: { '*.topic': { type: 'String', each: ['$(param sources)'], nameFrom: '$(item).topic' } },
  });
  expect(diffEntries(stored(parts), stored(parts))).toMatchObject({ unread: [], compared: { nodes: 1 } });
});

it('calls no plugin new, or surely gone, beside a stored entry of format 1', () => {
  const [old, read] = [stored({ format: 1 }), stored({ version: '1.1.0', plugins })];
  expect(diffEntries(old, read).changes).toEqual([]);
  expect(reasons(diffEntries(old, read))).toEqual([expect.stringContaining('1.0.0 is of format 1')]);
  expect(diffEntries(read, old).changes).toMatchObject([{ rule: 'plugin-removed', severity: 'warning' }]);
  const justRead = { ...old, places: new Places() };
  expect(diffEntries(justRead, read).changes).toMatchObject([{ rule: 'plugin-added' }]);
  expect(diffEntries(read, justRead).changes).toMatchObject([{ rule: 'plugin-removed', severity: 'error' }]);
});

it('takes a better reading of one commit for no change, but not an overlay or a changed dependency', () => {
  const commit = 'a'.repeat(40);
  const port = (name) => node({ publishers: { [name]: { type: 'q/msg/S', at } } });
  const q = (type) => ({ ...source, name: 'q', msgs: { S: { message: { fields: [{ name: 'x', type }] } } } });
  const rules = (before, after) => diffEntries(before, after).changes.map(({ rule }) => rule);
  const first = stored({ commit, ...port('scan') }, q('bool'));
  const second = { commit, version: '1.0.0+2', ...port('laser') };
  expect(diffEntries(first, stored(second, q('bool')))).toMatchObject({ changes: [], isRereading: true });
  expect(rules(first, stored(second, q('int8')))).toEqual(['port-type-changed']);
  expect(rules(first, stored({ ...second, commit: 'b'.repeat(40) }, q('bool')))).toEqual(['port-renamed']);
  const overlaid = [{ key: ['artifacts'], was: first.entry.artifacts }];
  expect(rules(first, stored({ ...second, overlaid }, q('bool')))).toEqual(['port-renamed']);
});
