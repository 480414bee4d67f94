import { own } from '../records.ts';
import { percentFormat } from './python-format.ts';
import {
  LONGEST_VALUE,
  areEqual,
  isTrue,
  itemsIn,
  numberIn,
  orderOf,
  pythonText,
  type PythonValue,
} from './python-values.ts';

const ON_NUMBERS: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '//': (a, b) => Math.floor(a / b),
  '%': (a, b) => a - b * Math.floor(a / b),
  '**': (a, b) => a ** b,
  '&': (a, b) => Number(BigInt(Math.trunc(a)) & BigInt(Math.trunc(b))),
  '|': (a, b) => Number(BigInt(Math.trunc(a)) | BigInt(Math.trunc(b))),
};

const ORDERS: Readonly<Record<string, (order: number) => boolean>> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

export function applyOperator(operator: string, a: PythonValue, b: PythonValue): PythonValue {
  // One side may decide these, even if the other is not known.
  if (operator === 'and' || operator === 'or') {
    const decides = (value: PythonValue): boolean => isTrue(value) === (operator === 'or');
    return decides(a) ? a : a !== undefined || decides(b) ? b : undefined;
  }
  if (a === undefined || b === undefined) return undefined;
  if (/^(==|is|!=|is not)$/.test(operator))
    return areEqual(a, b) === (operator === '==' || operator === 'is');
  if (operator.endsWith('in')) {
    const holds = contains(b, a);
    return holds === undefined ? undefined : holds === (operator === 'in');
  }
  const test = own(ORDERS, operator);
  if (test) return Number.isNaN(orderOf(a, b)) ? undefined : test(orderOf(a, b));
  return typeof a === 'string' || Array.isArray(a) ? onSequence(operator, a, b) : onNumbers(operator, a, b);
}

function contains(whole: PythonValue, part: PythonValue): boolean | undefined {
  if (typeof whole === 'string') return typeof part === 'string' ? whole.includes(part) : undefined;
  const items = itemsIn(whole) ?? [undefined];
  return items.some((item) => areEqual(item, part)) || (items.includes(undefined) ? undefined : false);
}

function onSequence(operator: string, a: string | PythonValue[], b: PythonValue): PythonValue {
  if (operator === '%') return typeof a === 'string' ? percentFormat(a, b) : undefined;
  if (operator === '+' && typeof a === 'string') return typeof b === 'string' ? a + b : undefined;
  if (operator === '+') return Array.isArray(a) && Array.isArray(b) ? [...a, ...b] : undefined;
  const count = operator === '*' && typeof b !== 'number' ? Math.max(0, numberIn(b) ?? NaN) : NaN;
  // The items of a list may be lists, so it is measured by its text.
  if (!(count * ((pythonText(a)?.length ?? NaN) + 1) <= LONGEST_VALUE)) return undefined;
  return typeof a === 'string' ? a.repeat(count) : Array.from({ length: count }, () => a).flat();
}

function onNumbers(operator: string, a: PythonValue, b: PythonValue): PythonValue {
  const [x = NaN, y = NaN] = [numberIn(a), numberIn(b)];
  const result = Number.isFinite(x + y) ? own(ON_NUMBERS, operator)?.(x, y) : undefined;
  if (result === undefined || !Number.isFinite(result)) return undefined;
  if (/[&|]/.test(operator) && typeof a === 'boolean' && typeof b === 'boolean') return result !== 0;
  const isWhole = typeof a !== 'number' && typeof b !== 'number' && operator !== '/';
  return isWhole && Number.isSafeInteger(result) ? BigInt(result) : result;
}
