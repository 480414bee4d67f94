import { memoize } from './records.ts';
import type { Entry } from './schemas/types.ts';

/** A part that is loaded by a name which need not tell its package. */
export interface Loadable {
  section: 'plugins' | 'treeNodes';
  /** A plugin's lookup name or class, or a tree node's tag. */
  name: string;
}

const NAMES_IN: Record<Loadable['section'], (entry: Entry) => ReadonlySet<string>> = {
  plugins: memoize(
    ({ plugins = {} }) => new Set(Object.entries(plugins).flatMap(([name, plugin]) => [name, plugin.class])),
  ),
  treeNodes: memoize(({ treeNodes = {} }) => new Set(Object.keys(treeNodes))),
};

export function hasLoadable(entry: Entry | undefined, { section, name }: Loadable): boolean {
  return entry?.[section] !== undefined && NAMES_IN[section](entry).has(name);
}
