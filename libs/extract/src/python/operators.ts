import {
  MAX_ITEMS,
  boundedList,
  contains,
  dictionaryOf,
  findEntry,
  itemsOf,
  pairsOf,
} from '../evaluate/collections.ts';
import { derived, isNumeric, knownNumber, knownText } from '../evaluate/inspect.ts';
import { cast, not, operate } from '../evaluate/operators.ts';
import { changeText, printf } from '../evaluate/text.ts';
import { HOLE, UNKNOWN, basicType, text, type Value } from '../evaluate/values.ts';
import type { PythonFrame } from './context.ts';

export function operateIn({ interpreter }: PythonFrame, operator: string, a: Value, b: Value): Value {
  return interpreter.inputs?.operate(operator, a, b) ?? operateAsPython(operator, a, b);
}

/** Python's own operators, and then those that it shares with C++. */
export function operateAsPython(operator: string, a: Value, b: Value): Value {
  if (operator === 'in') return contains(b, a);
  if (operator === 'not in') return not(contains(b, a));
  if (operator === 'is') return operate('==', a, b);
  if (operator === 'is not') return operate('!=', a, b);
  if (operator === '/' && isNumeric(a)) return operate('/', cast(a, basicType('float')), b);
  if (operator === '%' && a.kind === 'text')
    return printf(a, (key) =>
      b.kind === 'map'
        ? findEntry(b, text(String(key)))
        : b.kind === 'list'
          ? b.items[Number(key)]
          : key === 0
            ? b
            : undefined,
    );
  if (operator === '|' && a.kind === 'map' && b.kind === 'map')
    return dictionaryOf([...pairsOf(a).items, ...pairsOf(b).items]);
  if (operator === '+' && (a.kind === 'list' || b.kind === 'list')) {
    const [left, right] = [itemsOf(a), itemsOf(b)];
    const joined = boundedList([...left.items, ...right.items]);
    return derived({ ...joined, isOpen: joined.isOpen || left.isOpen || right.isOpen }, a, b);
  }
  if (operator === '*' && a.kind === 'list') {
    const count = Math.max(0, knownNumber(b) ?? Infinity);
    return count * (a.items.length + 1) <= MAX_ITEMS
      ? boundedList(Array.from({ length: count }, () => a.items).flat())
      : { ...itemsOf(a), isOpen: true };
  }
  return operate(operator, a, b);
}

/** A bound that is left out is undefined. */
export function slice(whole: Value, bounds: readonly (Value | undefined)[]): Value {
  const [start, end, step] = bounds.map((bound) =>
    bound && bound.kind !== 'none' ? (knownNumber(bound) ?? NaN) : undefined,
  );
  if (step !== undefined || Number.isNaN(start) || Number.isNaN(end))
    return whole.kind === 'text' ? text(HOLE) : UNKNOWN;
  if (whole.kind === 'list')
    return {
      ...whole,
      items: whole.items.slice(start, end),
      from: undefined,
      isInexact: whole.from !== undefined,
    };
  if (whole.kind !== 'text') return UNKNOWN;
  return knownText(whole) === undefined ? text(HOLE) : changeText(whole, (value) => value.slice(start, end));
}
