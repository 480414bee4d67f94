import { negation, operandOf } from '@roscatalog/formats';
import {
  PYTHON_FUNCTIONS,
  PYTHON_METHODS,
  applyOperator,
  own,
  pythonText,
  substitution,
} from '@roscatalog/models';
import { MAX_ITEMS, findEntry, itemsOf } from '../../evaluate/collections.ts';
import { isScalar, knownNumber, knownText, truthOf } from '../../evaluate/inspect.ts';
import { calculate } from '../../evaluate/mathematics.ts';
import {
  NONE,
  UNKNOWN,
  bool,
  int,
  list,
  type BasicType,
  type Call,
  type Value,
} from '../../evaluate/values.ts';
import { callBuiltin, convertTo } from '../../python/builtins.ts';
import type { Inputs } from '../../python/inputs.ts';
import { callStandardMethod } from '../../python/methods.ts';
import { operateAsPython } from '../../python/operators.ts';
import { hasVariable, isEnvironment, requiredVariable, variableCell } from './environment.ts';
import type { Implementation } from './files.ts';
import { callPlain } from './plain.ts';
import type { Run } from './run.ts';
import {
  calculated,
  equalityOf,
  isEqual,
  isSymbolic,
  kindOf,
  settled,
  settledWithin,
  symbol,
  tested,
  type Kind,
} from './symbols.ts';
import { templateOfText } from './texts.ts';

// Python's operators, conversions and methods on symbolic values. What `$(eval)` can calculate stays a template.
// For anything else the value is settled first.

/** A loop over `range(count)` is written out up to this count, or to its default if that is higher. */
const MAX_COUNT = 16;

export function launchInputs(run: Run): Inputs {
  /** Comparisons of a value with a text, by their templates. Deciding one tells the run that value. */
  const comparisons = new Map<string, () => boolean>();
  const { attempts } = run;

  function compare(value: Value, other: string, isWanted: boolean): Value {
    const equality = equalityOf(value, other, run);
    const result = truthFrom(isWanted ? equality : negation(equality), run);
    comparisons.set(templateOfText(result), () => isEqual(value, other, run) === isWanted);
    return result;
  }

  return {
    tested(value) {
      const comparison =
        isSymbolic(value) && kindOf(value) === 'bool' && comparisons.get(templateOfText(value));
      return comparison ? bool(comparison()) : tested(value, run);
    },
    settled: (value, keysOf) =>
      isSymbolic(value)
        ? settled(value, run, keysOf?.kind === 'map' ? itemsOf(keysOf).items : undefined)
        : value,
    operate(operator, a, b) {
      if (isEnvironment(b) && operator.endsWith('in'))
        return operateAsPython('==', hasVariable(a, run), bool(operator === 'in'));
      if (![a, b].some(holdsSymbol)) return onSequences(operator, a, b, run);
      const [value, other] = isSymbolic(a) ? [a, b] : [b, a];
      const constant = isSymbolic(other) ? undefined : knownText(other);
      return /^[=!]=$/.test(operator) && value.kind === 'text' && constant !== undefined
        ? compare(value, constant, operator === '==')
        : operate(operator, a, b, run);
    },
    subscript: (whole, key) => subscript(whole, key, run),
    cellAt: (whole, key) => (isEnvironment(whole) ? variableCell(key, run) : undefined),
    convert(type, call) {
      const [value, ...rest] = call.args;
      const checked = value && rest.length === 0 ? attempts.checked(type, value) : value;
      return checked === value || !checked
        ? convert(type, call, run)
        : convertTo(type, { ...call, args: [checked] });
    },
    call: (callee, call) => attempts.typed(callee, call),
    raise: (name) => attempts.raise(name),
    attempt: (body, clause) => attempts.attempt(body, clause),
  };
}

/** Comparing texts or lists and repeating a text, which the code of nodes has no need of. */
function onSequences(operator: string, a: Value, b: Value, run: Run): Value | undefined {
  const pattern = a.kind === 'text' ? /^([<>]=?|\*)$/ : a.kind === 'list' ? /^([<>]=?|[=!]=)$/ : undefined;
  return pattern?.test(operator)
    ? callPlain(([x, y]) => applyOperator(operator, x, y), [a, b], run)
    : undefined;
}

function subscript(whole: Value, key: Value, run: Run): Value | undefined {
  if (isEnvironment(whole)) return requiredVariable(key, run);
  if (whole.kind === 'text' && isSymbolic(whole))
    return calculated([whole, key], (x, y) => `${x}[${y}]`, 'text', run);
  const isCaught = whole.kind === 'map' && run.attempts.catches('KeyError');
  if (isCaught && !findEntry(whole, settled(key, run, itemsOf(whole).items))) run.attempts.raise('KeyError');
  return undefined;
}

function holdsSymbol(value: Value): boolean {
  return isSymbolic(value) || (value.kind === 'list' && value.items.some(isSymbolic));
}

/** The Python boolean of one of launch's conditions. */
function truthFrom(condition: string, run: Run): Value {
  return symbol(
    operandOf('eval', condition) === undefined ? substitution('bool', condition) : condition,
    'bool',
    run,
  );
}

function operate(operator: string, a: Value, b: Value, run: Run): Value | undefined {
  const kinds = [a, b].map(kindOf);
  if (operator === 'not') {
    if (a.kind === 'list') return undefined;
    const template = templateOfText(a);
    if (kinds[0] === 'bool') return truthFrom(negation(operandOf('bool', template) ?? template), run);
    return bool(!truthOf(tested(a, run)));
  }
  // These join texts and lists, and keep the templates of their parts.
  const isList = a.kind === 'list' || b.kind === 'list';
  if (operator === '+' && (isList || kinds.includes('text'))) return undefined;
  if (operator === '%' && a.kind === 'text' && !isSymbolic(a) && !/%(\(\w+\))?[^sd%(]/.test(a.value))
    return undefined;
  if (operator === '*' && isList) return operateAsPython(operator, settled(a, run), settled(b, run));
  // An argument is never None.
  const isOfNone = (a.kind === 'none' || b.kind === 'none') && !kinds.every((kind) => kind === 'any');
  if (isOfNone && /^(is|==|is not|!=)$/.test(operator)) return bool(/^(is not|!=)$/.test(operator));
  const isComparison = /^([<>=!]=|[<>]|(not )?in|is( not)?)$/.test(operator);
  const right = b.kind === 'map' && operator.endsWith('in') ? itemsOf(b) : b;
  const kind: Kind = isComparison
    ? 'bool'
    : operator === '/' || kinds.includes('float')
      ? 'float'
      : kinds.every((each) => each === 'int')
        ? 'int'
        : 'any';
  const isCalculated = isComparison || !kinds.includes('text');
  return (
    (isCalculated ? calculated([a, right], (x, y) => `${x} ${operator} ${y}`, kind, run) : undefined) ??
    operateAsPython(operator, settledWithin(a, run), settledWithin(b, run))
  );
}

function convert(type: BasicType, call: Call, run: Run): Value | undefined {
  const [value = UNKNOWN, base] = call.args;
  if (type.of === 'text' && /^(list|map|none)$/.test(value.kind)) return printed(value, run);
  if (!isSymbolic(value) || kindOf(value) === type.of) return isSymbolic(value) ? value : undefined;
  if (type.of === 'text') return symbol(templateOfText(value), 'text', run);
  if (type.of === 'int' && value.kind === 'text' && !base) return symbol(templateOfText(value), 'int', run);
  const isScalarType = type.of === 'int' || type.of === 'float' || type.of === 'bool';
  if (base) return UNKNOWN;
  return (
    (isScalarType ? calculated([value], (code) => `${type.of}(${code})`, type.of as Kind, run) : undefined) ??
    convertTo(type, { ...call, args: [settled(value, run)] })
  );
}

/** `str()` of a list, a dictionary or None. */
function printed(value: Value, run: Run): Value | undefined {
  return (
    calculated([value], (code) => `str(${code})`, 'text', run) ??
    callPlain(([plain]) => pythonText(plain), [value], run)
  );
}

/** The methods of texts that stay templates, with what they give. */
const TEXT_METHODS: Readonly<Record<string, Kind>> = {
  lower: 'text',
  upper: 'text',
  title: 'text',
  capitalize: 'text',
  strip: 'text',
  lstrip: 'text',
  rstrip: 'text',
  replace: 'text',
  startswith: 'bool',
  endswith: 'bool',
  removeprefix: 'text',
  removesuffix: 'text',
  zfill: 'text',
  isdigit: 'bool',
  isnumeric: 'bool',
};

/** A method of a text or dictionary. Undefined if the evaluator's own is right. */
export function callMethodOnInputs(receiver: Value, name: string, call: Call, run: Run): Value | undefined {
  const { args } = call;
  const [key = UNKNOWN, ...rest] = args;
  if (receiver.kind === 'map' && name === 'get' && isSymbolic(key))
    return callStandardMethod(receiver, name, {
      ...call,
      args: [settled(key, run, itemsOf(receiver).items), ...rest],
    });
  const compute = own(PYTHON_METHODS, name);
  if (compute && receiver.kind === 'list') return callPlain(compute, [receiver, ...args], run);
  if (!compute || receiver.kind !== 'text') return undefined;
  const keepsTemplates =
    name === 'join' || (name === 'format' && !isSymbolic(receiver) && !/:[^{}]+\}/.test(receiver.value));
  if (keepsTemplates) return undefined;
  const kind = [receiver, ...args].some(isSymbolic) && args.length < 3 ? own(TEXT_METHODS, name) : undefined;
  const write = (self: string, ...codes: string[]): string => `${self}.${name}(${codes.join(', ')})`;
  return (
    (kind && calculated([receiver, ...args], write, kind, run)) ??
    callPlain(compute, [receiver, ...args, ...splitOptions(call)], run) ??
    // The evaluator's own methods also take a text that is known only in part.
    callStandardMethod(settled(receiver, run), name, {
      ...call,
      args: args.map((arg) => settled(arg, run)),
    }) ??
    UNKNOWN
  );
}

/** Of the methods of texts, only `split` and `rsplit` take their arguments by name too. */
function splitOptions({ args, named }: Call): Value[] {
  const [mark, most] = [named?.get('sep'), named?.get('maxsplit')];
  return [...(mark ? [mark] : most && args.length === 0 ? [NONE] : []), ...(most ? [most] : [])];
}

/** Whether there is a further round is a decision of its own, so each round gets the condition that it is reached. */
const range: Implementation = (call, run) => {
  const [start = UNKNOWN, end] = call.args.length === 1 ? [int(0), call.args[0]] : call.args;
  const first = isSymbolic(start) ? undefined : knownNumber(start);
  if (first === undefined || !end || !isSymbolic(end) || call.args.length > 2)
    return onPlainValues('range')(call, run);
  const most = Math.min(MAX_ITEMS, Math.max(MAX_COUNT, (knownNumber(end) ?? 0) - first));
  const items: Value[] = [];
  // A count from the environment is never given to a system.
  if (!isScalar(end) && templateOfText(end).includes('$(env ')) return { ...list(items), isOpen: true };
  for (;;) {
    const next = int(first + items.length);
    const goesOn = calculated([end, next], (x, y) => `${x} > ${y}`, 'bool', run);
    if (!goesOn) return onPlainValues('range')(call, run);
    if (knownNumber(tested(goesOn, run)) === 0) return list(items);
    if (items.length === most) break;
    items.push(next);
  }
  run.incompleteAt ??= call.site;
  return list(items);
};

function onPlainValues(path: string, prepare = settledWithin): Implementation {
  return (call, run) => {
    const args = call.args.map((arg) => prepare(arg, run));
    const result = callBuiltin(path, { ...call, args }, run.interpreter) ?? calculate(path, args) ?? UNKNOWN;
    const compute = result.kind === 'unknown' && !call.named?.size ? own(PYTHON_FUNCTIONS, path) : undefined;
    return (compute && callPlain(compute, args, run)) ?? result;
  };
}

function withTruths(value: Value, run: Run): Value {
  return value.kind === 'list' ? { ...value, items: value.items.map((item) => tested(item, run)) } : value;
}

/** A function that `$(eval)` has. */
function calculating(path: string, kind: Kind): Implementation {
  return (call, run) =>
    (call.args.some(isSymbolic)
      ? calculated(call.args, (code) => `${path}(${code})`, kind, run)
      : undefined) ?? onPlainValues(path, settled)(call, run);
}

/** Python's functions that look into their arguments. */
export function computingFunction(path: string): Implementation | undefined {
  if (path === 'range') return range;
  if (path === 'len') return calculating(path, 'int');
  if (path === 'any' || path === 'all') return onPlainValues(path, withTruths);
  if (/^math\.(radians|degrees|sqrt|sin|cos)$/.test(path)) return calculating(path, 'float');
  if (path === 'type')
    return onPlainValues(path, (value, run) => (kindOf(value) === 'any' ? settled(value, run) : value));
  const isNumerical =
    /^(min|max|abs|pow|sum|round|divmod|hex|chr|ord|repr)$/.test(path) ||
    (/^(math|numpy)\./.test(path) && calculate(path, []));
  return isNumerical ? onPlainValues(path) : undefined;
}
