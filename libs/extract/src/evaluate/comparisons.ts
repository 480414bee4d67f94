import { nodeTemplate } from '@roscatalog/models';
import {
  ALWAYS,
  INEXACT,
  NEVER,
  RUNTIME,
  allOf,
  atom,
  ifThenElse,
  opposite,
  type Condition,
} from './condition.ts';
import { argumentOf, choiceOf, conditionOf, exactFrom, isEqual, templateOf } from './configured.ts';
import { isConfigured, isSame, knownNumber } from './inspect.ts';
import type { Value } from './values.ts';

/** Each order as `less`: whether its operands are swapped, and whether it is negated. */
const AS_LESS: Readonly<Record<string, readonly [boolean, boolean]>> = {
  '<': [false, false],
  '>': [true, false],
  '>=': [false, true],
  '<=': [true, true],
};

/** Where `a == b`, `a < b` and the like hold. `atDefaults` compares values that no parameter changes. */
export function comparison(
  operator: string,
  a: Value,
  b: Value,
  atDefaults: (a: Value, b: Value) => Value,
): Condition {
  const [first, second] = [choiceOf(a), choiceOf(b)];
  const again = (x: Value, y: Value): Condition => comparison(operator, x, y, atDefaults);
  if (first) return ifThenElse(first.condition, again(first.yes, b), again(first.no, b));
  if (second) return ifThenElse(second.condition, again(a, second.yes), again(a, second.no));
  if (a.kind === 'none' || b.kind === 'none') return isNull(a.kind === 'none' ? b : a, atDefaults(a, b));
  if (!isConfigured(a) && !isConfigured(b)) {
    const areConstants = a.kind === 'external' && b.kind === 'external' && atDefaults(a, b).kind === 'bool';
    return areConstants ? (isSame(a, b) ? ALWAYS : NEVER) : conditionOf(atDefaults(a, b));
  }
  const order = AS_LESS[operator];
  if (!order) return isConfigured(a) ? equality(a, b) : equality(b, a);
  const less = order[0] ? isLess(b, a) : isLess(a, b);
  return order[1] ? opposite(less) : less;
}

function isNull(value: Value, atDefaults: Value): Condition {
  if (value.kind === 'object' || value.kind === 'either') return opposite(conditionOf(value));
  if (!isConfigured(value)) return conditionOf(atDefaults);
  if (value.kind !== 'unknown' && value.kind !== 'none') return NEVER;
  const name = argumentOf('param', exactFrom(value));
  return name === undefined ? INEXACT : opposite(atom(nodeTemplate('has', name)));
}

/** Comparing a parameter with what only a running node knows is left to that node. */
function undecided(a: Value, b: Value): Condition {
  return [a, b].some((each) => each.kind === 'unknown' && !isConfigured(each)) ? RUNTIME : INEXACT;
}

function equality(a: Value, b: Value): Condition {
  const [x, y] = [templateOf(a), templateOf(b)];
  if (x === undefined || y === undefined) return undecided(a, b);
  const both = atom(nodeTemplate('equals', x, y));
  if (isConfigured(b)) return x === y ? ALWAYS : both;
  if (b.kind === 'bool') return b.value ? conditionOf(a) : opposite(conditionOf(a));
  if (b.kind === 'list')
    return b.items.length === 0
      ? opposite(atom(x))
      : allOf([...b.items.slice(0, MAX_IMPLIED).map((item) => isIn(x, templateOf(item) ?? '')), both]);
  const filled = knownNumber(b) === 0 ? isFilled(a) : undefined;
  return filled ? opposite(filled) : isEqual(x, y);
}

/** A list that equals another contains its items. Saying so for this many lets the test be simplified away. */
const MAX_IMPLIED = 6;

export function isIn(list: string, item: string): Condition {
  return atom(nodeTemplate('contains', list, item), { implies: list });
}

function isLess(a: Value, b: Value): Condition {
  const [x, y] = [templateOf(a), templateOf(b)];
  if (x === undefined || y === undefined) return undecided(a, b);
  const [isAboveNone, isBelowOne] = [x === '0' && isFilled(b), y === '1' && isFilled(a)];
  return isAboveNone || (isBelowOne ? opposite(isBelowOne) : atom(nodeTemplate('less', x, y)));
}

/** Where the list or text that a number is the size of is not empty. */
function isFilled(size: Value): Condition | undefined {
  return 'sizeOf' in size && size.sizeOf && exactFrom(size) ? conditionOf(size.sizeOf) : undefined;
}
