import { comparison } from './comparisons.ts';
import { opposite } from './condition.ts';
import { choiceOf, conditionOf, overOutcomes, trueWhere } from './configured.ts';
import {
  derived,
  isConfigured,
  isNumeric,
  isSame,
  isScalar,
  isSoft,
  knownNumber,
  knownText,
  soften,
  truthOf,
  typeOf,
} from './inspect.ts';
import { mapOptions } from './join.ts';
import { concat, textOf } from './text.ts';
import {
  UNKNOWN,
  basicType,
  bool,
  float,
  int,
  text,
  unknownOf,
  type BasicType,
  type Value,
} from './values.ts';

const ON_INTEGERS: Readonly<Record<string, (a: bigint, b: bigint) => bigint | undefined>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b ? a / b : undefined),
  '//': (a, b) => (b ? a / b : undefined),
  '%': (a, b) => (b ? a % b : undefined),
  '**': (a, b) => (b >= 0 && b < 64 ? a ** b : undefined),
  '<<': (a, b) => (b >= 0 && b < 64 ? a << b : undefined),
  '>>': (a, b) => (b >= 0 && b < 64 ? a >> b : undefined),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
};

const ON_FLOATS: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '//': (a, b) => Math.floor(a / b),
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
};

const ORDERS: Readonly<Record<string, (a: number, b: number) => boolean>> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** The operators that mean the same in both languages. Integers divide as in C++. */
export function operate(operator: string, a: Value, b: Value): Value {
  if (operator === '!=') return not(operate('==', a, b));
  const result = atDefaults(operator, a, b);
  const isTest = operator === '==' || operator in ORDERS;
  if (!isTest || !(mayVary(a) || mayVary(b))) return result;
  const condition = comparison(operator, a, b, (x, y) => atDefaults(operator, x, y));
  return trueWhere(soften(result), condition);
}

function mayVary(value: Value): boolean {
  return isConfigured(value) || value.kind === 'object';
}

function atDefaults(operator: string, a: Value, b: Value): Value {
  if (operator === '==') return equals(a, b);
  // A number that is added to a text moves a pointer.
  if (operator === '+' && (isText(a) || isText(b)))
    return isNumeric(a) || isNumeric(b) ? UNKNOWN : concat(a, b);
  // Only paths are divided by a text.
  if (operator === '/' && isText(b)) return concat(a, text('/'), b);
  const [x, y] = [knownNumber(a), knownNumber(b)];
  const order = ORDERS[operator];
  if (x === undefined || y === undefined) return order ? UNKNOWN : unknownOf(numberTypeOf(a, b));
  if (order) return derived(bool(order(x, y)), a, b);
  if (a.kind === 'float' || b.kind === 'float') {
    const result = ON_FLOATS[operator]?.(x, y);
    return result === undefined ? UNKNOWN : derived(float(result), a, b);
  }
  const result = ON_INTEGERS[operator]?.(
    a.kind === 'int' ? a.value : BigInt(x),
    b.kind === 'int' ? b.value : BigInt(y),
  );
  return result === undefined ? unknownOf(basicType('int')) : derived(int(BigInt.asIntN(64, result)), a, b);
}

export function not(value: Value): Value {
  const truth = truthOf(value);
  if (truth !== undefined && !isSoft(value)) return bool(!truth);
  const result = truth === undefined ? unknownOf(basicType('bool')) : soften(bool(!truth));
  return trueWhere(result, opposite(conditionOf(value)));
}

export function negate(value: Value): Value {
  return operate('*', value, int(-1));
}

function equals(a: Value, b: Value): Value {
  if (a.kind === 'either') return mapOptions(a, (option) => equals(option, b));
  if (a.kind === 'none' || b.kind === 'none') {
    const other = a.kind === 'none' ? b : a;
    if (other.kind === 'unknown' || other.kind === 'either') return UNKNOWN;
    return derived(bool(other.kind === 'none'), a, b);
  }
  const [x, y] = [knownNumber(a) ?? knownText(a), knownNumber(b) ?? knownText(b)];
  if (x !== undefined && y !== undefined) return derived(bool(x === y), a, b);
  if (isScalar(a) || a.kind === 'unknown') return UNKNOWN;
  if (isSame(a, b)) return bool(true);
  if (a.kind === 'type' && b.kind === 'type') return bool(false);
  // Two constants of one enumeration differ.
  const familyOf = (value: Value): string | undefined =>
    value.kind === 'external' ? value.path.replace(/\w+$/, '') : undefined;
  return familyOf(a) && familyOf(a) === familyOf(b) ? soften(bool(false)) : UNKNOWN;
}

function isText(value: Value): boolean {
  const type = value.kind === 'unknown' || value.kind === 'either' ? typeOf(value) : undefined;
  return value.kind === 'text' || (type?.kind === 'type' && type.of === 'text');
}

function numberTypeOf(...operands: Value[]): Value | undefined {
  const kinds = operands.map(typeOf).map((type) => type?.kind === 'type' && type.of);
  if (kinds.includes('float')) return basicType('float');
  return kinds.every((kind) => kind === 'int') ? basicType('int') : undefined;
}

/** Converts to a boolean, a number or a text. What is not known stays so, with that type. */
export function cast(value: Value, type: BasicType): Value {
  if (value.kind === type.of) return value;
  const result = castAtDefaults(value, type);
  if (choiceOf(value)) return overOutcomes(result, value, (outcome) => cast(outcome, type));
  // These keep the parameter's value as it is.
  const isSameValue = value.kind === 'unknown' || (value.kind === 'int' && type.of === 'float');
  return isSameValue && 'from' in result && result.from ? { ...result, isInexact: value.isInexact } : result;
}

function castAtDefaults(value: Value, type: BasicType): Value {
  if (value.kind === 'either') return mapOptions(value, (option) => cast(option, type));
  if (type.of === 'text' && isScalar(value) && value.kind !== 'none') return textOf(value);
  if (value.kind === 'unknown' && type.of !== 'text') value.setting?.isReadAs(type);
  const from = 'from' in value ? value.from : undefined;
  const written = knownText(value)?.trim();
  const number = written ? Number(written.replace(/inf(inity)?$/i, 'Infinity')) : knownNumber(value);
  if (type.of === 'bool' && truthOf(value) !== undefined) return not(not(value));
  if (type.of === 'float' && number !== undefined && (isNumeric(value) || !Number.isNaN(number)))
    return derived({ ...float(number), from }, value);
  if (type.of === 'int' && number !== undefined && Number.isFinite(number))
    return derived({ ...int(Math.trunc(number)), from }, value);
  return { ...unknownOf(type), from, isInexact: from !== undefined };
}
