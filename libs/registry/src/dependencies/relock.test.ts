import { isInRange } from '@roscatalog/models';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { catalogOver } from '../store/open-catalog.ts';
import { StoreEdit } from '../store/store-edit.ts';
import { storeReadings } from '../sync/store-readings.ts';
import { relock } from './relock.ts';
import { chainsTo } from './why.ts';

/** A catalog in memory. Each release is one commit of the repository of its first package, perhaps on a distro's branch. */
function catalogOf(...releases) {
  const store = new StoreEdit('/nowhere');
  for (const [index, { on: ref = 'main', ...packages }] of releases.entries()) {
    const url = `https://example.org/${Object.keys(packages)[0].split('@')[0]}`;
    const commit = String(index).padStart(40, '0');
    const entries = Object.entries(packages).map(([id, dependencies]) => {
      const [name, version] = id.split('@');
      return { format: 1, name, version, ros: 2, fromGitRepo: `${url}:${ref}`, commit, dependencies };
    });
    storeReadings(
      store,
      entries,
      [{ source: { url, ref }, url, ref, commit, packages: entries, faults: [] }],
      true,
    );
  }
  return catalogOver(store, []);
}

const lockOf = (catalog, requested, options = {}) => relock(catalog, { requested, ...options });
const pins = ({ lock }) => Object.entries(lock.packages).map(([name, { version }]) => `${name}@${version}`);

describe('ranges', () => {
  const catalog = catalogOf(
    { 'msgs@1.0.0': {} },
    { 'msgs@1.1.0': {} },
    { 'msgs@2.0.0': {} },
    { 'nav@1.0.0': { msgs: '^1', rclcpp: '*' } },
    { 'nav@2.0.0': { msgs: '>=2' } },
    { 'dock@1.0.0': { msgs: '<2' } },
    { 'robot@1.0.0': { nav: '^2' } },
  );

  it('pins the newest that fits, with all that it needs and the catalog has', () => {
    expect(pins(lockOf(catalog, { nav: '^1' }))).toEqual(['msgs@1.1.0', 'nav@1.0.0']);
  });

  it('goes back to an older version where the newest does not fit', () => {
    expect(pins(lockOf(catalog, { nav: '*', dock: '*' }))).toEqual(['dock@1.0.0', 'msgs@1.1.0', 'nav@1.0.0']);
  });

  it('explains a conflict by its two chains', () => {
    expect(lockOf(catalog, { robot: '*', dock: '*' }).findings).toMatchObject([
      {
        message: 'no version of msgs fits both <2 and >=2: there are 2.0.0, 1.1.0, 1.0.0',
        details: ['catalog.yaml → dock@1.0.0 → msgs@<2', 'catalog.yaml → robot@1.0.0 → nav@2.0.0 → msgs@>=2'],
      },
    ]);
  });

  it('keeps what is pinned until it is updated', () => {
    const earlier = lockOf(catalog, { msgs: '1.0.0' }).lock;
    expect(pins(lockOf(catalog, { dock: '*' }, { earlier }))).toContain('msgs@1.0.0');
    expect(pins(lockOf(catalog, { dock: '*' }, { earlier, updated: ['msgs'] }))).toContain('msgs@1.1.0');
  });

  it('tells why a package is there', () => {
    expect(chainsTo('msgs', lockOf(catalog, { robot: '*', msgs: '*' }).lock)).toEqual([
      ['msgs'],
      ['robot', 'nav', 'msgs'],
    ]);
  });
});

describe('distros', () => {
  const catalog = catalogOf(
    { on: 'humble', 'msgs@1.0.0': {} },
    { on: 'jazzy', 'msgs@2.0.0': {} },
    { on: 'humble', 'old@1.0.0': { msgs: '*' } },
    { on: 'jazzy', 'fresh@1.0.0': { msgs: '*', old: '*' } },
    { 'mine@1.0.0': { msgs: '*' } },
    { 'legacy@1.0.0': { msgs: '*', old: '*' } },
  );

  it.each([
    [{ msgs: 'humble' }, 'humble', 'msgs@1.0.0'],
    [{ old: '*' }, 'humble', 'msgs@1.0.0'],
    [{ mine: '*' }, 'jazzy', 'msgs@2.0.0'],
    [{ mine: '*', old: '*' }, 'humble', 'msgs@1.0.0'],
    [{ legacy: '*' }, 'humble', 'msgs@1.0.0'],
  ])('%o stays within %s', (requested, distro, pin) => {
    const result = lockOf(catalog, requested);
    expect([result.lock.distro, result.findings]).toEqual([distro, []]);
    expect(pins(result)).toContain(pin);
  });

  it.each([
    [{ msgs: 'jazzy', old: 'humble' }, ['catalog.yaml → msgs@jazzy', 'catalog.yaml → old@humble']],
    [{ msgs: 'jazzy', old: '*' }, ['catalog.yaml → msgs@jazzy', 'catalog.yaml → old@*, which is in humble']],
    [
      { fresh: '*', old: '*' },
      ['catalog.yaml → fresh@*, which is in jazzy', 'catalog.yaml → old@*, which is in humble'],
    ],
  ])('%o is a conflict', (requested, details) => {
    expect(lockOf(catalog, requested)).toMatchObject({
      lock: undefined,
      findings: [{ rule: 'conflict', details }],
    });
  });

  it('leaves out a dependency that only another distro has, and says so', () => {
    const result = lockOf(catalog, { fresh: '*' });
    expect(pins(result)).toEqual(['fresh@1.0.0', 'msgs@2.0.0']);
    expect(result.findings).toMatchObject([{ rule: 'other-distro', severity: 'warning' }]);
  });
});

describe('the packages of one repository', () => {
  const catalog = catalogOf(
    { 'a@1.0.0': { b: '*' }, 'b@1.0.0': {} },
    { 'a@1.0.0': { b: '*' }, 'b@1.1.0': {} },
    { 'a@2.0.0': { b: '*' }, 'b@2.0.0': {} },
  );

  it('come from one commit, which need not be the first that had each', () => {
    const result = lockOf(catalog, { a: '^1' });
    expect(pins(result)).toEqual(['a@1.0.0', 'b@1.1.0']);
    expect(result.lock.repositories).toEqual({ 'https://example.org/a': '1'.padStart(40, '0') });
  });

  it('move together', () => {
    const earlier = lockOf(catalog, { a: '^1' }).lock;
    expect(pins(lockOf(catalog, { a: '*' }, { earlier, updated: ['b'] }))).toEqual(['a@2.0.0', 'b@2.0.0']);
  });

  it('get a warning where the ranges keep them apart', () => {
    expect(lockOf(catalog, { a: '^2', b: '^1' }).findings).toMatchObject([{ rule: 'one-checkout' }]);
  });
});

it('passes over a version that its branch has gone back from', () => {
  expect(
    pins(lockOf(catalogOf({ 'a@1.0.0': {} }, { 'a@1.1.0': {} }, { 'a@1.0.0': {} }), { a: '*' })),
  ).toEqual(['a@1.0.0']);
});

it('warns when a package would come from another repository', () => {
  const catalog = catalogOf({ 'a@1.0.0': {} }, { 'fork@1.0.0': {}, 'a@9.0.0': {} });
  const earlier = lockOf(catalog, { a: '^1' }).lock;
  expect(lockOf(catalog, { a: '*' }, { earlier, updated: 'all' }).findings).toMatchObject([
    { rule: 'other-source' },
  ]);
});

it('keeps nothing of a lock file for the other version of ROS', () => {
  const catalog = catalogOf({ on: 'jazzy', 'b@1.0.0': {} }, { 'a@1.0.0': { b: '*' } });
  expect(pins(lockOf(catalog, { a: '*' }, { earlier: { ros: 1, distro: 'noetic' } }))).toEqual([
    'a@1.0.0',
    'b@1.0.0',
  ]);
});

it('finds versions that fit whenever trying all combinations does', () => {
  const [names, versions] = [
    ['a', 'b', 'c', 'd'],
    ['1.0.0', '2.0.0', '3.0.0'],
  ];
  const needs = fc.dictionary(fc.constantFrom(...names), fc.constantFrom('*', '1', '2', '3', '<3', '>1'), {
    maxKeys: 3,
  });
  const ids = names.flatMap((name) => versions.map((version) => `${name}@${version}`));
  const choices = names.reduce(
    (partial, name) =>
      partial.flatMap((each) => [undefined, ...versions].map((version) => ({ ...each, [name]: version }))),
    [{}],
  );
  const property = fc.property(fc.record(Object.fromEntries(ids.map((id) => [id, needs]))), (graph) => {
    const meets = (choice, wanted, user) =>
      Object.entries(wanted).every(
        ([name, range]) => name === user || (choice[name] && isInRange(choice[name], range)),
      );
    const fits = (choice) =>
      choice.a &&
      choice.b &&
      names.every((name) => !choice[name] || meets(choice, graph[`${name}@${choice[name]}`], name));
    const { lock } = lockOf(catalogOf(...ids.map((id) => ({ [id]: { ...graph[id] } }))), { a: '*', b: '*' });
    expect(lock !== undefined).toBe(choices.some(fits));
    if (lock)
      expect(fits(Object.fromEntries(names.map((name) => [name, lock.packages[name]?.version])))).toBe(true);
  });
  fc.assert(property, { seed: 5, numRuns: 60 });
});
