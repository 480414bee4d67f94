import { compareText } from '../records.ts';
import { Double } from '../value.ts';

/**
 * A plain value of Python's. An integer is a bigint, a tuple or set is a list, and what is not known is undefined.
 * A dictionary's keys are scalars.
 */
export type PythonValue =
  string | bigint | number | boolean | null | undefined | PythonValue[] | Map<PythonValue, PythonValue>;

/** A longer text or list is no name or parameter, and is unknown. */
export const LONGEST_VALUE = 100_000;

export function isTrue(value: PythonValue): boolean | undefined {
  if (value instanceof Map) return value.size > 0;
  return value === undefined ? undefined : Array.isArray(value) ? value.length > 0 : Boolean(value);
}

/** As `str` gives it. */
export function pythonText(value: PythonValue): string | undefined {
  if (value === undefined || typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (value === null) return 'None';
  if (typeof value !== 'object') return String(typeof value === 'number' ? new Double(value) : value);
  const joined = (items: PythonValue[], mark: string): string | undefined => {
    const texts = items.map(representation);
    return texts.includes(undefined) ? undefined : texts.join(mark);
  };
  if (Array.isArray(value)) return joined(value, ', ')?.replace(/^.*$/s, '[$&]');
  const pairs = [...value].map((pair) => joined(pair, ': '));
  return pairs.includes(undefined) ? undefined : `{${pairs.join(', ')}}`;
}

/** As `repr` gives it. */
export function representation(value: PythonValue): string | undefined {
  if (typeof value !== 'string') return pythonText(value);
  if (value.length > LONGEST_VALUE) return undefined;
  const quote = value.includes("'") && !value.includes('"') ? '"' : "'";
  return quote + value.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`) + quote;
}

export function numberIn(value: PythonValue): number | undefined {
  return /^(number|bigint|boolean)$/.test(typeof value) ? Number(value) : undefined;
}

/** What a loop over it gives. */
export function itemsIn(value: PythonValue): PythonValue[] | undefined {
  if (typeof value === 'string') return Array.from(value);
  return value instanceof Map ? [...value.keys()] : Array.isArray(value) ? value : undefined;
}

export function areEqual(a: PythonValue, b: PythonValue): boolean {
  return numberIn(a) === undefined
    ? typeof a === typeof b && pythonText(a) === pythonText(b)
    : numberIn(a) === numberIn(b);
}

/** Negative if `a` comes first. NaN if the two cannot be ordered. */
export function orderOf(a: PythonValue, b: PythonValue): number {
  if (typeof a === 'string' && typeof b === 'string') return compareText(a, b);
  if (!Array.isArray(a) || !Array.isArray(b)) return (numberIn(a) ?? NaN) - (numberIn(b) ?? NaN);
  const index = a.findIndex((item, at) => at < b.length && !areEqual(item, b[at]));
  return index < 0 ? a.length - b.length : orderOf(a[index], b[index]);
}

/** `whole[key]`. */
export function itemOf(whole: PythonValue, key: PythonValue): PythonValue {
  if (whole instanceof Map) return key === undefined ? undefined : whole.get(key);
  return typeof key === 'bigint' || typeof key === 'boolean' ? itemsIn(whole)?.at(Number(key)) : undefined;
}

/** `whole[start:end:step]`. A bound that is left out is None. */
export function sliceOf(whole: PythonValue, bounds: readonly PythonValue[]): PythonValue {
  const items = itemsIn(whole);
  if (!items || !bounds.every((bound) => bound === null || typeof bound === 'bigint')) return undefined;
  const [start, end, step = 1] = bounds.map(numberIn);
  if (step === 0) return undefined;
  const mirrored = (index?: number): number | undefined => (index === undefined ? index : -1 - index);
  const stretch =
    step > 0 ? items.slice(start, end) : items.toReversed().slice(mirrored(start), mirrored(end));
  const taken = stretch.filter((_, index) => index % step === 0);
  return typeof whole === 'string' ? taken.map(pythonText).join('') : taken;
}
