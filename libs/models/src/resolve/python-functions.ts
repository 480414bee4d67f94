import { mapValues } from '../records.ts';
import { applyOperator } from './python-operators.ts';
import {
  LONGEST_VALUE,
  isTrue,
  itemsIn,
  numberIn,
  orderOf,
  pythonText,
  representation,
  type PythonValue,
} from './python-values.ts';

/** Gives undefined where Python would raise an error. A method takes its object first. */
export type PythonFunction = (args: PythonValue[]) => PythonValue;

const onNumbers =
  (compute: (...values: number[]) => PythonValue): PythonFunction =>
  (args) => {
    const numbers = args.map((arg) => (typeof arg === 'string' && arg.trim() ? Number(arg) : numberIn(arg)));
    const areKnown = numbers.length > 0 && numbers.every((each): each is number => Number.isFinite(each));
    return areKnown ? compute(...numbers) : undefined;
  };

const onItems =
  (compute: (items: PythonValue[], ...rest: PythonValue[]) => PythonValue): PythonFunction =>
  ([whole, ...rest]) => {
    const items = itemsIn(whole);
    return items && !items.includes(undefined) ? compute(items, ...rest) : undefined;
  };

function sorted(items: PythonValue[]): PythonValue[] | undefined {
  return items.some((item) => Number.isNaN(orderOf(item, items[0]))) ? undefined : items.toSorted(orderOf);
}

const extreme =
  (index: 0 | -1): PythonFunction =>
  (args) =>
    onItems((items) => sorted(items)?.at(index))(args.length > 1 ? [args] : args);

/** Python rounds a half to the even number. */
function rounded(value: number, digits?: number): PythonValue {
  if (digits !== undefined) return digits >= 0 && digits < 20 ? Number(value.toFixed(digits)) : undefined;
  const nearest = Math.round(value);
  return BigInt(nearest - Number(Math.abs(value % 1) === 0.5 && nearest % 2 !== 0));
}

function range(...bounds: number[]): PythonValue {
  const [start = 0, end = 0, step = 1] = bounds.length > 1 ? bounds : [0, ...bounds];
  const length = Math.max(0, Math.ceil((end - start) / step));
  if (!(length <= LONGEST_VALUE / 100) || !bounds.every(Number.isSafeInteger)) return undefined;
  return Array.from({ length }, (_, index) => BigInt(start + index * step));
}

const { abs, acos, asin, atan, atan2, cos, exp, hypot, sin, sqrt, tan } = Math;

/** Python's built-in functions, and those of `math`, which launch's expressions may use by their bare names. */
export const PYTHON_FUNCTIONS: Readonly<Record<string, PythonFunction>> = {
  str: ([value]) => pythonText(value),
  repr: ([value]) => representation(value),
  bool: ([value]) => isTrue(value),
  int: (args) => (args.length > 1 ? undefined : onNumbers((value) => BigInt(Math.trunc(value)))(args)),
  float: onNumbers((value) => value),
  hex: ([value]) => (typeof value === 'bigint' && value >= 0 ? `0x${value.toString(16)}` : undefined),
  chr: onNumbers((code) => (code >= 0 && code < 0xd800 ? String.fromCharCode(code) : undefined)),
  ord: ([value]) =>
    typeof value === 'string' && value.length === 1 ? BigInt(value.charCodeAt(0)) : undefined,

  len: ([value]) => (itemsIn(value) ? BigInt(itemsIn(value)?.length ?? 0) : undefined),
  list: ([value]) => itemsIn(value),
  range: onNumbers(range),
  sorted: onItems(sorted),
  min: extreme(0),
  max: extreme(-1),
  any: onItems((items) => items.some(isTrue)),
  all: onItems((items) => items.every(isTrue)),
  sum: onItems((items, start = 0n) => items.reduce<PythonValue>((a, b) => applyOperator('+', a, b), start)),

  abs: ([value]) => applyOperator('*', value, (numberIn(value) ?? 0) < 0 ? -1n : 1n),
  divmod: ([a, b]) => [applyOperator('//', a, b), applyOperator('%', a, b)],
  round: onNumbers(rounded),
  floor: onNumbers((value) => BigInt(Math.floor(value))),
  ceil: onNumbers((value) => BigInt(Math.ceil(value))),
  radians: onNumbers((value) => (value * Math.PI) / 180),
  degrees: onNumbers((value) => (value * 180) / Math.PI),
  pow: onNumbers(Math.pow),
  ...mapValues({ fabs: abs, acos, asin, atan, atan2, cos, exp, hypot, sin, sqrt, tan }, onNumbers),
};
