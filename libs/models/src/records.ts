/** Looks up a name that a model chose, which may be `constructor` or `__proto__`. */
export function own<T>(record: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}

export function hasAny(record: object = {}): boolean {
  for (const name in record) if (Object.hasOwn(record, name)) return true;
  return false;
}

export function mapValues<T, U>(
  record: Readonly<Record<string, T>>,
  change: (item: T, name: string) => U,
): Record<string, U> {
  // The copy has each key as its own, so even `__proto__` can be assigned to.
  const changed: Record<string, unknown> = { ...record };
  for (const name of Object.keys(record)) changed[name] = change(record[name] as T, name);
  return changed as Record<string, U>;
}

export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, [T, ...T[]]> {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Computes a result once for each object, which must not change afterwards. */
export function memoize<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined && !results.has(key)) results.set(key, (result = compute(key)));
    return result as Result;
  };
}

/** Orders by code unit, which unlike `localeCompare` is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
