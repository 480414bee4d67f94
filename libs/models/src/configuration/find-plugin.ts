import { entriesFor, type Catalog } from '../catalog.ts';
import { own } from '../records.ts';
import type { FoundPlugin } from '../resolve/graph.ts';
import type { Entry, RosVersion } from '../schemas/types.ts';

/** The packages that have a plugin in some version, by its lookup name and by its class. */
type Providers = Map<string, Set<string>>;

/** A large system asks for many plugins, so each catalog is searched once. */
const providers = new WeakMap<Catalog, Partial<Record<RosVersion, Providers>>>();

function packagesWith(plugin: string, catalog: Catalog, ros: RosVersion): string[] {
  const known = providers.get(catalog) ?? {};
  providers.set(catalog, known);
  return [...((known[ros] ??= providersIn(catalog, ros)).get(plugin) ?? [])];
}

function providersIn(catalog: Catalog, ros: RosVersion): Providers {
  const found: Providers = new Map();
  for (const pkg of catalog.names(ros))
    for (const { plugins = {} } of catalog.versions(pkg, ros))
      for (const [name, plugin] of Object.entries(plugins))
        for (const key of [name, plugin.class])
          found.set(key, (found.get(key) ?? new Set<string>()).add(pkg));
  return found;
}

/**
 * The entries in which `user` may find a part whose package it does not name: the likely packages, and then the
 * `others`. Those are read only when they are reached.
 */
export function* entriesNear(
  likely: readonly string[],
  user: Entry,
  catalog: Catalog,
  others = (): readonly string[] => catalog.names(user.ros),
): Generator<Entry> {
  const first = new Set([...likely, user.name]);
  for (const name of first) yield* entriesFor(name, user, catalog);
  for (const name of others()) if (!first.has(name)) yield* entriesFor(name, user, catalog);
}

/** The entries that may have the plugin with this lookup name or class. */
function entriesWith(name: string, user: Entry, catalog: Catalog): Generator<Entry> {
  return entriesNear([packageIn(name)], user, catalog, () => packagesWith(name, catalog, user.ros));
}

/** A lookup name or class usually starts with the name of its package. */
export function packageIn(name: string): string {
  return name.split(/\/|::/, 1).join();
}

/** The plugin that pluginlib would load under this lookup name. */
export function findPlugin(name: string, user: Entry, catalog: Catalog): FoundPlugin | undefined {
  for (const entry of entriesWith(name, user, catalog)) {
    const plugin = own(entry.plugins, name);
    if (plugin) return { entry, name, plugin };
  }
  return undefined;
}

/** The plugin of this C++ class, from which one of another repository derives. */
export function findPluginOfClass(className: string, user: Entry, catalog: Catalog): FoundPlugin | undefined {
  for (const entry of entriesWith(className, user, catalog))
    for (const [name, plugin] of Object.entries(entry.plugins ?? {}))
      if (plugin.class === className) return { entry, name, plugin };
  return undefined;
}
