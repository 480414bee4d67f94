import { compareText } from '@roscatalog/models';

/**
 * The files that `start` includes and that include it in turn, however indirectly, in the order of their paths.
 * Empty if it is on no cycle.
 */
export function cycleThrough(start: string, includesOf: (path: string) => readonly string[]): string[] {
  const includers = new Map<string, string[]>();
  const reached = new Set([start]);
  for (const path of reached)
    for (const header of includesOf(path)) {
      reached.add(header);
      const others = includers.get(header);
      if (others) others.push(path);
      else includers.set(header, [path]);
    }
  const cycle = new Set(includers.get(start));
  for (const path of cycle) for (const includer of includers.get(path) ?? []) cycle.add(includer);
  return [...cycle].sort(compareText);
}
