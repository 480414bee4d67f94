import { Double } from '../value.ts';

/** A value in a launch file's Python expression. An integer is a bigint, and what is not known is undefined. */
export type PythonValue = string | bigint | number | boolean | null | undefined | PythonValue[];

export function isTrue(value: PythonValue): boolean | undefined {
  return value === undefined ? undefined : Array.isArray(value) ? value.length > 0 : Boolean(value);
}

/** As `str` gives it. */
export function pythonText(value: PythonValue): string | undefined {
  if (value === undefined || typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (!Array.isArray(value))
    return value === null ? 'None' : String(typeof value === 'number' ? new Double(value) : value);
  const items = value.map((item) => (typeof item === 'string' ? `'${item}'` : pythonText(item)));
  return items.includes(undefined) ? undefined : `[${items.join(', ')}]`;
}

function numberOf(value: PythonValue): number | undefined {
  return /^(number|bigint|boolean)$/.test(typeof value) ? Number(value) : undefined;
}

function equals(a: PythonValue, b: PythonValue): boolean {
  return numberOf(a) === undefined
    ? typeof a === typeof b && pythonText(a) === pythonText(b)
    : numberOf(a) === numberOf(b);
}

const ON_NUMBERS: Readonly<Record<string, (a: number, b: number) => number | boolean>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '//': (a, b) => Math.floor(a / b),
  '%': (a, b) => a - b * Math.floor(a / b),
  '**': (a, b) => a ** b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

export function applyOperator(operator: string, a: PythonValue, b: PythonValue): PythonValue {
  // One side may decide these, even if the other is not known.
  if (operator === 'and' || operator === 'or') {
    const decides = (value: PythonValue): boolean => isTrue(value) === (operator === 'or');
    return decides(a) ? a : a !== undefined || decides(b) ? b : undefined;
  }
  if (a === undefined || b === undefined) return undefined;
  if (/^(==|is|!=|is not)$/.test(operator)) return equals(a, b) === (operator === '==' || operator === 'is');
  if (operator.endsWith('in')) {
    const holds = Array.isArray(b)
      ? b.some((item) => equals(item, a))
      : typeof b === 'string' && b.includes(pythonText(a) ?? '');
    return holds === (operator === 'in');
  }
  if (operator === '+' && typeof a === 'string' && typeof b === 'string') return a + b;
  if (operator === '+' && Array.isArray(a) && Array.isArray(b)) return [...a, ...b];
  const [x, y] = [numberOf(a), numberOf(b)];
  const result = x === undefined || y === undefined ? undefined : ON_NUMBERS[operator]?.(x, y);
  const isWhole = typeof a !== 'number' && typeof b !== 'number' && operator !== '/';
  return typeof result === 'number' && isWhole && Number.isSafeInteger(result) ? BigInt(result) : result;
}

const onNumber =
  (compute: (value: number) => PythonValue) =>
  ([value]: PythonValue[]): PythonValue => {
    const number = typeof value === 'string' && value.trim() ? Number(value) : numberOf(value);
    return number === undefined || !Number.isFinite(number) ? undefined : compute(number);
  };

const onText =
  (compute: (value: string, ...args: string[]) => PythonValue) =>
  (args: PythonValue[]): PythonValue =>
    args.every((arg): arg is string => typeof arg === 'string')
      ? compute(args[0] ?? '', ...args.slice(1))
      : undefined;

function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();
}

/** From the start if `side` is 1, and from the end if it is -1. */
function stripped(value: string, side: 1 | -1, characters = ' \t\n\r'): string {
  let count = 0;
  while (
    count < value.length &&
    characters.includes(value.charAt(side > 0 ? count : value.length - 1 - count))
  )
    count++;
  return side > 0 ? value.slice(count) : value.slice(0, value.length - count);
}

/** A method takes its object first. */
export const PYTHON_FUNCTIONS: Readonly<Record<string, (args: PythonValue[]) => PythonValue>> = {
  str: ([value]) => pythonText(value),
  bool: ([value]) => isTrue(value),
  len: ([value]) => (typeof value === 'string' || Array.isArray(value) ? BigInt(value.length) : undefined),
  int: onNumber((value) => BigInt(Math.trunc(value))),
  floor: onNumber((value) => BigInt(Math.floor(value))),
  ceil: onNumber((value) => BigInt(Math.ceil(value))),
  fabs: onNumber(Math.abs),
  tan: onNumber(Math.tan),
  float: onNumber((value) => value),
  radians: onNumber((value) => (value * Math.PI) / 180),
  degrees: onNumber((value) => (value * 180) / Math.PI),
  sqrt: onNumber(Math.sqrt),
  sin: onNumber(Math.sin),
  cos: onNumber(Math.cos),
  lower: onText((value) => value.toLowerCase()),
  upper: onText((value) => value.toUpperCase()),
  capitalize: onText(capitalized),
  title: onText((value) => value.replace(/\p{L}+/gu, capitalized)),
  strip: onText((value, characters) => stripped(stripped(value, 1, characters), -1, characters)),
  lstrip: onText((value, characters) => stripped(value, 1, characters)),
  rstrip: onText((value, characters) => stripped(value, -1, characters)),
  isdigit: onText((value) => /^\d+$/.test(value)),
  startswith: onText((value, part = '') => value.startsWith(part)),
  endswith: onText((value, part = '') => value.endsWith(part)),
  split: onText((value, mark) => (mark ? value.split(mark) : value.trim().split(/\s+/))),
  replace: onText((value, old = '', other = '') =>
    value.length * other.length > 1e5 ? undefined : value.replaceAll(old, () => other),
  ),
};
