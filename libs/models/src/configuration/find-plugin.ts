import type { Catalog } from '../catalog.ts';
import { own } from '../records.ts';
import type { FoundPlugin } from '../resolve/graph.ts';
import type { Entry } from '../schemas/types.ts';
import { providersOf } from './providers.ts';

/** The entries that may have the plugin with this lookup name or class. */
function entriesWith(name: string, user: Entry, catalog: Catalog): Generator<Entry> {
  return providersOf({ section: 'plugins', name }, packageIn(name), user, catalog);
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
