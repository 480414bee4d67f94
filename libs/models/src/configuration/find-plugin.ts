import { entriesFor, type Catalog } from '../catalog.ts';
import { own } from '../records.ts';
import type { FoundPlugin } from '../resolve/graph.ts';
import type { Entry } from '../schemas/types.ts';

/**
 * The entries in which `user` may find a part whose package it does not name: the likely packages, and then all
 * the others. Each is read only when it is reached.
 */
export function* entriesNear(likely: readonly string[], user: Entry, catalog: Catalog): Generator<Entry> {
  const first = new Set([...likely, user.name]);
  for (const name of first) yield* entriesFor(name, user, catalog);
  for (const name of catalog.names(user.ros)) if (!first.has(name)) yield* entriesFor(name, user, catalog);
}

/** A lookup name or class usually starts with the name of its package. */
function packageIn(name: string): string {
  return name.split(/\/|::/, 1).join();
}

/** The plugin that pluginlib would load under this lookup name. */
export function findPlugin(name: string, user: Entry, catalog: Catalog): FoundPlugin | undefined {
  for (const entry of entriesNear([packageIn(name)], user, catalog)) {
    const plugin = own(entry.plugins, name);
    if (plugin) return { entry, name, plugin };
  }
  return undefined;
}

/** The plugin of this C++ class, from which one of another repository derives. */
export function findPluginOfClass(className: string, user: Entry, catalog: Catalog): FoundPlugin | undefined {
  for (const entry of entriesNear([packageIn(className)], user, catalog))
    for (const [name, plugin] of Object.entries(entry.plugins ?? {}))
      if (plugin.class === className) return { entry, name, plugin };
  return undefined;
}
