import { createCatalog } from '@roscatalog/registry';
import { expect, it } from 'vitest';
import { DOCK, entryOf } from '../testing/entries.ts';
import { catalogWith } from '../testing/fixture.ts';
import { previousOf } from './changes.ts';
import { loadSite } from './load-site.ts';

it('shows what own entries lead to, however far, and nothing else', () => {
  expect([...loadSite(catalogWith([DOCK])).packages.keys()]).toEqual([
    'ros2/clock_msgs/',
    'ros2/dock/',
    'ros2/sonar_msgs/',
  ]);
});

it('publishes, of a folder that it extends, only what it shows', () => {
  const { catalog, bundled } = catalogWith([DOCK]);
  const published = (folders) =>
    [...loadSite(folders).publication().texts.keys()].map((path) => path.split('/')[1]);
  expect(published({ catalog, bundled })).toEqual(['dock']);
  createCatalog(catalog, { extends: [bundled] });
  expect(new Set(published({ catalog, bundled: catalogWith([], []).bundled }))).toEqual(
    new Set(['dock', 'clock_msgs', 'sonar_msgs']),
  );
});

it('shows all that an empty catalog extends', () => {
  expect([...loadSite(catalogWith([])).packages.keys()]).toEqual([
    'ros2/clock_msgs/',
    'ros2/sonar_msgs/',
    'ros2/unrelated_msgs/',
  ]);
});

it("compares an overlay's revision with the release before it", () => {
  const site = loadSite(
    catalogWith([
      entryOf('dock', '1.0.0'),
      entryOf('dock', '2.0.0'),
      entryOf('dock', '2.0.0+2', { overlaid: [{ key: ['description'] }] }),
    ]),
  );
  expect(site.packages.get('ros2/dock/').map((entry) => previousOf(entry, site)?.version)).toEqual([
    '1.0.0',
    '1.0.0',
    undefined,
  ]);
});

it('orders versions by number, then by revision', () => {
  const site = loadSite(
    catalogWith(['1.9.0', '1.10.0', '1.10.0+2'].map((version) => entryOf('dock', version))),
  );
  expect(site.packages.get('ros2/dock/').map(({ version }) => version)).toEqual([
    '1.10.0+2',
    '1.10.0',
    '1.9.0',
  ]);
});

it('gives a URL that two catalogs share to the own entry', () => {
  const site = loadSite(
    catalogWith([DOCK, entryOf('sonar_msgs', '2.1.0', { license: 'MIT', buildType: undefined })]),
  );
  expect(site.packages.get('ros2/sonar_msgs/').map(({ license }) => license)).toEqual(['MIT']);
});

it("fills a partial model's gaps from the package's own entry", () => {
  const model = entryOf('sonar_msgs', '0.0.0', { buildType: undefined, artifacts: { player: {} } });
  const { latest } = loadSite(catalogWith([DOCK, model]));
  expect(latest.get('ros2/sonar_msgs/latest/node/player/').entry.version).toBe('0.0.0');
  expect(latest.get('ros2/sonar_msgs/latest/msg/Echo/').entry.version).toBe('2.1.0');
});
