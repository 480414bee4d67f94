import { Double, nodeTemplate } from '@roscatalog/models';
import {
  ALWAYS,
  INEXACT,
  NEVER,
  RUNTIME,
  allOf,
  anyOf,
  atom,
  ifThenElse,
  opposite,
  rewritten,
  type Condition,
} from './condition.ts';
import { isConfigured, isSame, isScalar, isSoft, truthOf, typeOf } from './inspect.ts';
import { isItem } from './items.ts';
import { compact, exactTemplate, isPossible } from './truth-table.ts';
import { bool, copyWith, type Choice, type Value } from './values.ts';

// A value is followed at the parameters' defaults. Beside that, it says what it is at any other configuration.

/** With more outcomes, a value is only known to depend on parameters. */
const MAX_OUTCOMES = 16;

/** In characters. */
const MAX_TEMPLATE = 400;

/** Has a part that is not known, or that is a launch file's. */
const VAGUE = /[*\uE000-\uE00F]/;

const [TRUE, FALSE] = [bool(true), bool(false)];

const presence = new WeakMap<Value, Condition>();
const mayBeNull = new WeakSet<Value>();

/** Notes where an object is made, or an item is in its list. */
export function setPresence(value: Value, condition: Condition): void {
  if (condition !== ALWAYS) presence.set(value, condition);
}

export function presenceOf(value: Value): Condition {
  return presence.get(value) ?? ALWAYS;
}

export function choiceOf(value: Value): Choice | undefined {
  return 'choice' in value ? value.choice : undefined;
}

/** The template that gives the value at every configuration, if parameters decide it and one is known. */
export function exactFrom(value: Value): string | undefined {
  if (!('from' in value) || value.from === undefined || value.isInexact) return undefined;
  return VAGUE.test(value.from) ? undefined : value.from;
}

/** The same, but also for a constant. */
export function templateOf(value: Value): string | undefined {
  const [from, choice] = [exactFrom(value), choiceOf(value)];
  if (from !== undefined) return from;
  if (choice) return templateOfChoice(choice);
  if (isConfigured(value)) return undefined;
  if (value.kind === 'list') {
    const items = value.items.map((item) => (presence.has(item) ? undefined : templateOf(item)));
    return !value.isOpen && items.every((item) => item !== undefined)
      ? nodeTemplate('list', ...items)
      : undefined;
  }
  if (!isScalar(value) || value.kind === 'none' || (value.isSoft && !value.isState)) return undefined;
  const written = String(value.kind === 'float' ? new Double(value.value) : value.value);
  return /[*\uE000-\uE011]|\$\(/.test(written) ? undefined : written;
}

function templateOfChoice({ condition, yes, no }: Choice): string | undefined {
  const [a, b] = [templateOf(yes), templateOf(no)];
  const test =
    a === undefined || b === undefined ? undefined : exactTemplate(rewritten(condition, withNamedItems));
  if (test === undefined || a === undefined || b === undefined) return undefined;
  const template =
    yes === TRUE && no === FALSE
      ? test
      : test === 'true'
        ? a
        : test === 'false'
          ? b
          : nodeTemplate('if', test, a, b);
  return template.length > MAX_TEMPLATE ? undefined : template;
}

/** Keeps `item.empty() ? "" : item + "."` from cluttering every name that is built from it. */
function withNamedItems(leaf: Condition): Condition {
  return leaf.op === 'atom' && isItem(leaf.subject) && leaf.template.endsWith(" '')") ? NEVER : leaf;
}

/** Where the value counts as true. */
export function conditionOf(value: Value): Condition {
  const choice = choiceOf(value);
  if (choice) return ifThenElse(choice.condition, conditionOf(choice.yes), conditionOf(choice.no));
  if (value.kind === 'object') return presence.get(value) ?? (mayBeNull.has(value) ? RUNTIME : ALWAYS);
  if (value.kind === 'either')
    return value.options.every(({ kind }) => kind === 'object')
      ? anyOf(value.options.map(conditionOf))
      : RUNTIME;
  const from = exactFrom(value);
  if (from !== undefined) {
    if ('sizeOf' in value && value.sizeOf) return conditionOf(value.sizeOf);
    const type = typeOf(value);
    return type?.kind === 'type' && type.of === 'text' ? opposite(isEqual(from, '')) : atom(from);
  }
  if (isConfigured(value)) return INEXACT;
  const truth = truthOf(value);
  return truth === undefined || isSoft(value) ? RUNTIME : truth ? ALWAYS : NEVER;
}

/** Where a template has the value of a constant. */
export function isEqual(template: string, constant: string): Condition {
  const number = constant.trim() === '' ? NaN : Number(constant);
  // `1` and `1.0` are one atom, or they would count as excluding each other.
  const written = Number.isSafeInteger(number) && /^-?\d+\.0$/.test(constant) ? String(number) : constant;
  return atom(nodeTemplate('equals', template, written), { subject: template });
}

/** A test's result, which is true where the condition holds. */
export function trueWhere(result: Value, condition: Condition): Value {
  if (condition === RUNTIME || (result.kind !== 'bool' && result.kind !== 'unknown')) return result;
  if (result.kind === 'bool' && !result.isSoft) return result;
  return withChoice(result, asTest(condition));
}

/**
 * `joined` is what stands for a value that is `yes` where the condition holds, and `no` elsewhere. Gives the same
 * value, now saying so.
 */
export function chosen(joined: Value, condition: Condition, yes: Value, no: Value): Value {
  if (yes === no) return joined;
  if (joined.kind === 'object') {
    if (yes.kind !== 'object' || no.kind !== 'object') mayBeNull.add(joined);
    else if (joined.isData && condition.isConfigured)
      return { ...joined, choice: choiceBetween(condition, yes, no) };
    return joined;
  }
  if (!isScalar(joined) && !/^(unknown|external|either|list)$/.test(joined.kind)) return joined;
  if (condition === RUNTIME && !isConfigured(yes) && !isConfigured(no))
    return 'isState' in joined && joined.isState && !isSame(yes, no) ? { ...joined, isState: false } : joined;
  if (joined.kind === 'either' && joined.options.some(({ kind }) => kind === 'object')) return joined;
  if (isAlike(yes, no)) return joined;
  return withChoice(joined, choiceBetween(condition, yes, no));
}

function isAlike(a: Value, b: Value): boolean {
  if (choiceOf(a) ?? choiceOf(b)) return choiceOf(a) === choiceOf(b);
  if (exactFrom(a) !== undefined) return exactFrom(a) === exactFrom(b);
  return isSame(a, b) && templateOf(a) === templateOf(b);
}

function choiceBetween(condition: Condition, yes: Value, no: Value): Choice | undefined {
  const [a, b] = [settled(yes), settled(no)];
  if (isTruth(a) && isTruth(b)) return asTest(compact(ifThenElse(condition, conditionOf(a), conditionOf(b))));
  const size = (choiceOf(yes)?.size ?? 1) + (choiceOf(no)?.size ?? 1);
  return size > MAX_OUTCOMES ? undefined : { condition, yes: a, no: b, size };
}

/** A literal that a branch assigns is what that branch means, whatever later code may make of it. */
function settled(value: Value): Value {
  return isScalar(value) && value.isState ? copyWith(value, { isSoft: false, isState: false }) : value;
}

function isTruth(value: Value): boolean {
  return value.kind === 'bool' || choiceOf(value)?.yes === TRUE;
}

function asTest(condition: Condition): Choice {
  return { condition, yes: TRUE, no: FALSE, size: 2 };
}

function withChoice(value: Value, choice: Choice | undefined): Value {
  switch (value.kind) {
    case 'external':
    case 'either':
      return copyWith(value, { choice, isInexact: true });
    case 'text':
    case 'list': {
      const from = choice && templateOfChoice(choice);
      const isExact = from !== undefined && /\$\(|\uE010/.test(from);
      return copyWith(value, {
        choice,
        isSoft: true,
        isState: false,
        isInexact: !isExact,
        from: isExact ? from : value.from,
      });
    }
    case 'unknown':
      // Where neither is known at the defaults, both may still be parameters.
      if (choice && choice.yes !== TRUE) {
        const from = templateOfChoice(choice);
        if (from !== undefined)
          return copyWith(value, { choice, isSoft: true, isState: false, isInexact: false, from });
      }
      return copyWith(value, { choice, isSoft: true, isState: false, isInexact: true });
    case 'none':
    case 'bool':
    case 'int':
    case 'float':
      return copyWith(value, { choice, isSoft: true, isState: false, isInexact: true });
    default:
      return value;
  }
}

/** `result` is that of an operation at the defaults. Adds what it is for each outcome of the operand. */
export function overOutcomes(result: Value, operand: Value, operate: (outcome: Value) => Value): Value {
  const choice = choiceOf(operand);
  return choice
    ? withChoice(result, choiceBetween(choice.condition, operate(choice.yes), operate(choice.no)))
    : result;
}

/** `result` is that of an operation at the defaults. Adds the substitution that does the same, if it can be written. */
export function computedBy(result: Value, name: string, ...operands: Value[]): Value {
  const from = substitutionOn(name, operands);
  if (from === undefined || !(isScalar(result) || result.kind === 'unknown' || result.kind === 'list'))
    return result;
  return { ...result, from, isSoft: true, isInexact: false, choice: undefined, setting: undefined };
}

/** The same for a test. */
export function testedBy(result: Value, name: string, ...operands: Value[]): Value {
  const from = substitutionOn(name, operands);
  if (from === undefined) return result;
  const [whole] = operands;
  const implies = name === 'contains' && whole?.kind === 'list' ? exactFrom(whole) : undefined;
  return trueWhere(result, atom(from, { implies }));
}

/** Undefined if no operand is configured. */
function substitutionOn(name: string, operands: readonly Value[]): string | undefined {
  if (!operands.some((operand) => exactFrom(operand) ?? choiceOf(operand))) return undefined;
  const args = operands.map(templateOf);
  const template = args.every((arg) => arg !== undefined) ? nodeTemplate(name, ...args) : undefined;
  return template !== undefined && template.length <= MAX_TEMPLATE ? template : undefined;
}

/** The argument of a template that is one substitution with one argument, such as `$(size LIST)`. */
export function argumentOf(name: string, template: string | undefined): string | undefined {
  const inner = template?.startsWith(`$(${name} `) ? template.slice(name.length + 3, -1) : undefined;
  return inner !== undefined && nodeTemplate(name, inner) === template ? inner : undefined;
}

export interface Alternative {
  value: Value;
  condition: Condition;
}

/** Each value that one of several may be, and where. */
export function alternativesOf(value: Value): Alternative[] {
  if (value.kind !== 'either') return [{ value, condition: ALWAYS }];
  return value.choice
    ? outcomesOf(value)
    : value.options.map((option) => ({ value: option, condition: RUNTIME }));
}

/** What the value is at each configuration. */
export function outcomesOf(value: Value): Alternative[] {
  const choice = choiceOf(value);
  if (!choice) return alternativesOf(value);
  const where = (test: Condition, outcome: Value): Alternative[] =>
    outcomesOf(outcome).map((each) => ({ ...each, condition: allOf([test, each.condition]) }));
  return [...where(choice.condition, choice.yes), ...where(opposite(choice.condition), choice.no)];
}

/** The one outcome that the value can have where the condition holds, or else the value itself. */
export function narrowed(value: Value, condition: Condition): Value {
  if (!choiceOf(value) || !condition.isConfigured) return value;
  const [only, other] = outcomesOf(value).filter((each) => isPossible(allOf([condition, each.condition])));
  return only && !other ? only.value : value;
}
