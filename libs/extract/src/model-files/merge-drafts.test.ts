import { Places, catalogOf, startOf } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { visiblePaths } from '../paths.ts';
import { mergeDrafts } from './merge-drafts.ts';
import { withEarlierParts } from './settle-drafts.ts';

const at = 'a.cpp:1';
const base = { format: 1, name: 'p', version: '1.0.0', ros: 2 };
const extracted = {
  main: { node: 'first', at, publishers: { x: { type: '*' } } },
  second: { node: 'second', executable: 'main', at },
  Part: { executable: null, plugin: 'p::Part', at },
};

function draftOf(file, model, rest = {}) {
  const places = new Places();
  for (const name of Object.keys(model.artifacts)) places.set(['artifacts', name], startOf(file));
  return { model: { ...base, ...model }, places, ...rest };
}
const source = draftOf('a.cpp', { buildType: 'ament_cmake', artifacts: extracted });
const written = (artifacts) => draftOf('p.ros2', { artifacts }, { writtenArtifacts: Object.keys(artifacts) });

it.each([
  [{ main: { node: 'mine' } }, ['Part', 'second']],
  [{ other: { executable: 'main', node: 'second' } }, ['Part', 'main']],
  [{ part: { plugin: 'p::Part' } }, ['main', 'second']],
  [{ extra: {} }, ['Part', 'main', 'second']],
])('the written %j replaces its node whole, in either order', (artifacts, kept) => {
  for (const order of [
    [source, written(artifacts)],
    [written(artifacts), source],
  ]) {
    const { drafts, findings } = mergeDrafts(order);
    const others = Object.fromEntries(kept.map((name) => [name, extracted[name]]));
    expect([drafts[0].model.artifacts, findings]).toEqual([{ ...others, ...artifacts }, []]);
    expect(drafts[0].places.find(['artifacts', Object.keys(artifacts)[0]]).file).toBe('p.ros2');
  }
});

it('two written models of one package are still reported', () => {
  const { findings } = mergeDrafts([source, written({ a: {} }), written({ b: {} })]);
  expect(findings.map(({ rule }) => rule)).toEqual(['defined-twice']);
});

it('a file of types, pinned to its source, keeps the written nodes of the entry that it revises', () => {
  const earlier = { ...source.model, artifacts: { ...extracted, main: { node: 'mine' } } };
  const { model } = withEarlierParts({ ...source, isPartial: true }, catalogOf([earlier]));
  expect(model.artifacts).toEqual(earlier.artifacts);
});

it("a catalog's overlays are not among a source's files", () => {
  const overlays = ['c/overlays/ros2/p.yaml', 'c/overlays/p.yml'];
  const others = ['c/catalog.yaml', 'overlays/ros2/p.yaml', 'c/overlays/pkg/package.xml'];
  expect(visiblePaths([...overlays, ...others])).toEqual(others);
});
