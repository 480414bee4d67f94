import { isRecord } from '@roscatalog/models';

/** Of one datum that is a message or an array. */
const [MOST_VALUES, MOST_ITEMS, DEEPEST] = [32, 8, 8];
const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

export type Scalar = number | string | boolean;

/** The JSON object in a `std_msgs/String`. */
export function objectIn(message: unknown): Record<string, unknown> | undefined {
  try {
    const parsed: unknown = isRecord(message) && JSON.parse(String(message.data));
    return isRecord(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/** A datum's value, or those of its fields and items under names such as `pose.x` and `cells[0]`. */
export function scalarsOf(name: string, value: unknown, depth = 0): [string, Scalar][] {
  if (typeof value === 'number' || typeof value === 'string' || typeof value === 'boolean')
    return [[name, value]];
  if (depth === DEEPEST) return [];
  const members: [string, unknown][] = Array.isArray(value)
    ? value.slice(0, MOST_ITEMS).map((item, index) => [`${name}[${index}]`, item])
    : Object.entries(isRecord(value) ? value : {})
        .filter(([key]) => key !== 'header')
        .map(([key, item]) => [`${name}.${key}`, item]);
  return members.flatMap(([key, item]) => scalarsOf(key, item, depth + 1)).slice(0, MOST_VALUES);
}

/** Robots often send a number as text. */
export function numberIn(value: Scalar | undefined): number | undefined {
  const number = typeof value === 'string' && DECIMAL.test(value.trim()) ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}
