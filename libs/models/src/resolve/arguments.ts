import type { ParameterType } from '../parameter-type.ts';
import type { System } from '../schemas/types.ts';
import { parseScalar, showValue, type Value } from '../value.ts';

export type Arguments = ReadonlyMap<string, Value>;

const VARIABLE = /\$\(var ([^\s()]+)\)/g;

/** Defaults may refer to one another, so without a cap a few lines could expand to gigabytes. */
export const LONGEST_EXPANSION = 64 * 1024;

export function variablesIn(text: string): string[] {
  return [...text.matchAll(VARIABLE)].flatMap(([, name]) => name ?? []);
}

/** The values given, and the defaults for the rest. A default may use other arguments. */
export function bindArguments(system: System, given: Arguments): Arguments {
  const bound = new Map(given);
  const declared = new Map(Object.entries(system.arguments ?? {}));
  const waiting = new Set([...declared.keys()].filter((name) => !bound.has(name)));
  for (let before = Infinity; waiting.size < before;) {
    before = waiting.size;
    for (const name of waiting) {
      const value = declared.get(name)?.default;
      if (typeof value === 'string' && variablesIn(value).some((used) => waiting.has(used))) continue;
      waiting.delete(name);
      if (value !== undefined) bound.set(name, typeof value === 'string' ? substitute(value, bound) : value);
    }
  }
  return bound;
}

/** An argument with no value is unknown, and so becomes `*`. */
export function substitute(text: string, values: Arguments): string {
  let room = LONGEST_EXPANSION;
  return text.replace(VARIABLE, (_, name: string) => {
    const value = asText(values.get(name) ?? '*');
    room -= value.length;
    return room < 0 ? '*' : value;
  });
}

export function asText(value: Value): string {
  return typeof value === 'string' ? value : showValue(value);
}

/** Arguments are text, so the result takes the type that it looks like, unless a string is wanted. */
export function substituteValue(value: Value, type: ParameterType | undefined, values: Arguments): Value {
  if (Array.isArray(value)) {
    return value.map((item) => substituteValue(item, type?.kind === 'Array' ? type.item : undefined, values));
  }
  const [first] = typeof value === 'string' ? variablesIn(value) : [];
  if (typeof value !== 'string' || first === undefined) return value;
  const whole = value === `$(var ${first})` ? values.get(first) : undefined;
  if (type?.kind === 'String') return substitute(value, values);
  return whole === undefined || typeof whole === 'string' ? parseScalar(substitute(value, values)) : whole;
}
