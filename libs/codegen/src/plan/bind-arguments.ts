import { LIMITS, parseTemplate, type Arguments, type System } from '@roscatalog/models';
import { namedBy } from './plan.ts';

/** The values given, and for the rest what `valueOf` makes of each default, after those that it uses. */
export function bindInOrder(
  system: System,
  given: Arguments,
  valueOf: (name: string, text: string, soFar: Arguments) => string,
): Arguments {
  const bound = new Map(given);
  const waiting = new Map(Object.entries(system.arguments ?? {}).filter(([name]) => !given.has(name)));
  const bind = (name: string, depth: number): void => {
    const value = waiting.get(name)?.default;
    if (depth > LIMITS.nesting * 4 || !waiting.delete(name) || value === undefined) return;
    if (typeof value === 'string')
      for (const used of namedBy('var', parseTemplate(value))) bind(used, depth + 1);
    bound.set(name, typeof value === 'string' ? valueOf(name, value, bound) : value);
  };
  for (const name of waiting.keys()) bind(name, 0);
  return bound;
}
