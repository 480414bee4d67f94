import { memoize } from './records.ts';
import type { Entry } from './schemas/types.ts';

/** A part that is loaded, or sought, by a name which need not tell its package. */
export interface Loadable {
  section: 'plugins' | 'treeNodes' | 'msgs' | 'srvs' | 'actions';
  /** A plugin's lookup name or class, a tree node's tag, or a type's name without its package. */
  name: string;
}

const NAMES_IN: Record<Loadable['section'], (entry: Entry) => ReadonlySet<string>> = {
  plugins: memoize(
    ({ plugins = {} }) => new Set(Object.entries(plugins).flatMap(([name, plugin]) => [name, plugin.class])),
  ),
  treeNodes: memoize(({ treeNodes = {} }) => new Set(Object.keys(treeNodes))),
  msgs: memoize(({ msgs = {} }) => new Set(Object.keys(msgs))),
  srvs: memoize(({ srvs = {} }) => new Set(Object.keys(srvs))),
  actions: memoize(({ actions = {} }) => new Set(Object.keys(actions))),
};

export function hasLoadable(entry: Entry | undefined, { section, name }: Loadable): boolean {
  return entry?.[section] !== undefined && NAMES_IN[section](entry).has(name);
}
