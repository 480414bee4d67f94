import { expect, it } from 'vitest';
import { catalogOf, findArtifacts, findType } from './catalog.ts';

const entry = (name, version, rest = {}) => ({ format: 1, name, version, ros: 2, ...rest });
const real = (version, rest) =>
  entry('geo', version, {
    buildType: 'ament_cmake',
    msgs: { Point: { at: 'msg/Point.msg', message: {} } },
    ...rest,
  });

it('prefers the version that was released with the user, then the newest', () => {
  const catalog = catalogOf([
    real('1.0.0', { commit: 'a' }),
    real('2.0.0', { fromGitRepo: 'https://example.org/geo:humble' }),
    real('10.0.0'),
  ]);
  const versionFor = (user) => findType('geo/msg/Point', entry('user', '1.0.0', user), catalog).entry.version;
  expect([{ commit: 'a' }, { fromGitRepo: 'https://example.org/user:humble' }, {}].map(versionFor)).toEqual([
    '1.0.0',
    '2.0.0',
    '10.0.0',
  ]);
});

it('does not find in an old release what the current one has dropped', () => {
  const catalog = catalogOf([real('1.0.0'), real('2.0.0', { msgs: {} })]);
  expect(findType('geo/msg/Point', entry('user', '1.0.0'), catalog)).toBeUndefined();
});

it('finds nodes in a model of a package whose own entry has none, by artifact or by node name', () => {
  const artifacts = { a: { node: 'mapper' }, b: { node: 'twin' }, c: { node: 'twin' } };
  const catalog = catalogOf([real('1.0.0'), entry('geo', '0.0.0', { artifacts })]);
  const find = (from) => findArtifacts(from, entry('user', '1.0.0'), catalog).map(({ name }) => name);
  expect(['geo.a', 'geo.mapper', 'geo.twin', 'geo.constructor'].map(find)).toEqual([
    ['a'],
    ['a'],
    ['b', 'c'],
    [],
  ]);
});

it('knows the messages that ROS 1 makes of an action', () => {
  const nav = entry('nav', '1.0.0', { ros: 1, actions: { Go: { goal: {}, result: {}, feedback: {} } } });
  expect(findType('nav/msg/GoActionGoal', nav, catalogOf([])).definition.message.fields.at(-1)).toEqual({
    name: 'goal',
    type: 'nav/msg/GoGoal',
  });
});

it('does not find in an old revision of a model what the current one has dropped', () => {
  const catalog = catalogOf([
    entry('lib', '0.0.0', { artifacts: { old: {} } }),
    entry('lib', '0.0.0+2', { artifacts: { new: {} } }),
  ]);
  expect(findArtifacts('lib.old', entry('user', '1.0.0'), catalog)).toEqual([]);
});
