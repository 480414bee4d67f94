import { expect, it, vi } from 'vitest';
import { catalogOf, stack, withPins } from '../catalog.ts';
import { providersOf } from './providers.ts';

const packageOf = (name, parts) => ({ format: 2, name, version: '1.0.0', ros: 2, ...parts });
const user = packageOf('user');
const DOCK = { section: 'treeNodes', name: 'Dock' } as const;
const docks = { treeNodes: { Dock: {} } };
const stored = catalogOf([packageOf('a'), packageOf('b', docks), packageOf('likely', docks)]);
const namesFor = (catalog) => [...providersOf(DOCK, 'likely', user, catalog)].map(({ name }) => name);

it('tries the likely package, the user, and then only the packages with that name', () => {
  expect(namesFor(stored)).toEqual(['likely', 'user', 'b']);
});

it('searches a catalog only when the likely packages fail, and once', () => {
  const catalog = { ...stored, packagesWith: vi.fn(() => ['b']) };
  const [first] = providersOf(DOCK, 'likely', user, catalog);
  expect([first?.name, catalog.packagesWith.mock.calls.length]).toEqual(['likely', 0]);
  expect(namesFor(catalog)).toEqual(namesFor(catalog));
  expect(catalog.packagesWith).toHaveBeenCalledOnce();
});

it('sees a model that is laid over the catalog, and a pinned version', () => {
  const changed = packageOf('a', docks);
  const pinned = withPins(stored, (name) => (name === 'a' ? changed : undefined), undefined);
  expect(namesFor(stack(catalogOf([changed]), stored))).toContain('a');
  expect(namesFor(pinned)).toEqual(['likely', 'user', 'a', 'b']);
});
