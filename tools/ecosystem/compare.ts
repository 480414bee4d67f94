import { isDeepStrictEqual } from 'node:util';
import { CATALOG, type Json } from './run-build.ts';

export const KINDS = [
  'entries',
  'types',
  'nodes',
  'plugins',
  'ports',
  'parameters',
  'systems',
  'findings',
] as const;
type Kind = (typeof KINDS)[number];

export interface Change {
  kind: Kind;
  name: string;
  how: 'added' | 'removed' | 'changed';
  /** For a change, each value that differs, as `type: "a" -> "b"`. */
  differences: string[];
}

interface Output {
  entries: readonly Json[];
  findings: readonly Json[];
}

interface Item {
  kind: Kind;
  name: string;
  value: unknown;
}

const INTERFACE: Record<string, Kind> = {
  publishers: 'ports',
  subscribers: 'ports',
  serviceservers: 'ports',
  serviceclients: 'ports',
  actionservers: 'ports',
  actionclients: 'ports',
  parameters: 'parameters',
};

/** The sections whose members count on their own. Any other key is compared as a part of its owner. */
const SECTIONS: Partial<Record<Kind, Record<string, Kind>>> = {
  entries: {
    msgs: 'types',
    srvs: 'types',
    actions: 'types',
    artifacts: 'nodes',
    plugins: 'plugins',
    systems: 'systems',
  },
  nodes: INTERFACE,
  plugins: INTERFACE,
};

export function compare(base: Output, head: Output): Change[] {
  const [before, after] = [itemsOf(base), itemsOf(head)];
  const changes = [...new Map([...before, ...after])].flatMap(([key, { kind, name }]): Change[] => {
    const [was, is] = [before.get(key), after.get(key)];
    if (!was || !is) return [{ kind, name, how: is ? 'added' : 'removed', differences: [] }];
    const differences = differencesOf(was.value, is.value, '');
    return differences.length > 0 ? [{ kind, name, how: 'changed', differences }] : [];
  });
  // An entry is pinned by the digest of its bytes, so another order is a change too.
  return changes.length === 0 && JSON.stringify(base.entries) !== JSON.stringify(head.entries)
    ? [{ kind: 'entries', name: 'the order of their keys', how: 'changed', differences: [] }]
    : changes;
}

function itemsOf({ entries, findings }: Output): Map<string, Item> {
  const items = entries.flatMap((entry) =>
    split('entries', `${String(entry.name)}${entry.ros === 1 ? ' (ROS 1)' : ''}`, entry),
  );
  return new Map([...items, ...findingItems(findings)].map((item) => [`${item.kind} ${item.name}`, item]));
}

function split(kind: Kind, name: string, value: unknown): Item[] {
  if (!isObject(value)) return [{ kind, name, value }];
  const sections = new Map(Object.entries(SECTIONS[kind] ?? {}));
  const members = [...sections].flatMap(([section, inner]) =>
    Object.entries(value[section] ?? {}).flatMap(([key, member]) =>
      split(
        inner,
        kind === 'entries' && inner !== 'types' ? `${name}/${key}` : `${name} ${section} ${key}`,
        member,
      ),
    ),
  );
  const rest = Object.fromEntries(Object.entries(value).filter(([key]) => !sections.has(key)));
  return [{ kind, name, value: rest }, ...members];
}

/** Findings that say the same of one file are one item. Lines of stored entries move with any edit, and are left out. */
function findingItems(findings: readonly Json[]): Item[] {
  const alike = new Map<string, Json[]>();
  for (const { rule, message, file = '', line, column, ...rest } of findings) {
    const name = `${String(rule)} ${String(file)}: ${String(message)}`;
    const place = String(file).startsWith(CATALOG) ? {} : { line, column };
    alike.set(name, [...(alike.get(name) ?? []), { ...rest, ...place }]);
  }
  return [...alike].map(([name, [first, ...others]]) => ({
    kind: 'findings',
    name,
    value: { ...first, others },
  }));
}

function differencesOf(was: unknown, is: unknown, path: string): string[] {
  if (isDeepStrictEqual(was, is)) return [];
  if (!isObject(was) || !isObject(is) || lengthOf(was) !== lengthOf(is))
    return [`${path}: ${show(was)} -> ${show(is)}`];
  const [before, after] = [new Map(Object.entries(was)), new Map(Object.entries(is))];
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((key) =>
    differencesOf(before.get(key), after.get(key), path ? `${path}.${key}` : key),
  );
}

function show(value: unknown): string {
  return value === undefined ? 'nothing' : JSON.stringify(value);
}

function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null;
}

function lengthOf(value: unknown): number | undefined {
  return Array.isArray(value) ? value.length : undefined;
}
