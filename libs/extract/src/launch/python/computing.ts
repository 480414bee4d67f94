import { negation, operandOf } from '@roscatalog/formats';
import { applyOperator, own, pythonText, substitution } from '@roscatalog/models';
import { findEntry, itemsOf } from '../../evaluate/collections.ts';
import { isScalar, knownText, truthOf } from '../../evaluate/inspect.ts';
import {
  UNKNOWN,
  basicType,
  bool,
  list,
  text,
  type BasicType,
  type Call,
  type Callable,
  type Value,
} from '../../evaluate/values.ts';
import { convertTo } from '../../python/builtins.ts';
import type { Inputs } from '../../python/inputs.ts';
import { operateAsPython } from '../../python/operators.ts';
import { editedPathOf } from './edited-files.ts';
import {
  comparable,
  hasVariable,
  isEnvironment,
  noneIfUnset,
  requiredVariable,
  variableCell,
} from './environment.ts';
import { callPlain } from './plain.ts';
import type { Run } from './run.ts';
import { templateOf } from './substitutions.ts';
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
import { ANY_OTHER, templateOfText } from './texts.ts';

// Python's operators and conversions on symbolic values. What `$(eval)` can calculate stays a template.
// For anything else the value is settled first.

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
    tested(given) {
      const value = noneIfUnset(given, run);
      const comparison =
        isSymbolic(value) && kindOf(value) === 'bool' && comparisons.get(templateOfText(value));
      return comparison ? bool(comparison()) : tested(value, run);
    },
    settled: (value, keysOf) =>
      isSymbolic(value)
        ? settled(value, run, keysOf?.kind === 'map' ? itemsOf(keysOf).items : undefined)
        : value,
    operate(operator, a, b) {
      const [value, other] = isSymbolic(a) ? [a, b] : [b, a];
      const constant = isSymbolic(value) && !isSymbolic(other) ? knownText(other) : undefined;
      if (/^[=!]=$/.test(operator) && value.kind === 'text' && constant !== undefined)
        return compare(comparable(value, run), constant, operator === '==');
      if (isEnvironment(b) && operator.endsWith('in'))
        return operateAsPython('==', hasVariable(a, run), bool(operator === 'in'));
      return (
        onUnsetVariable(operator, a, b, run) ??
        comparedByIdentity(operator, a, b, run) ??
        ([a, b].some(holdsSymbol) ? operate : onPlainValues)(operator, a, b, run)
      );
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
    call: (callee, call) => performedEdit(callee, run) ?? attempts.typed(callee, call),
    raise(name) {
      attempts.raise(name);
    },
    attempt: (body, clause) => attempts.attempt(body, clause),
  };
}

/** `LaunchConfiguration('sim') == 'true'` is never true, whatever its author meant. */
function comparedByIdentity(operator: string, a: Value, b: Value, { objects }: Run): Value | undefined {
  const [object, other] = objects.of(a) ? [a, b] : [b, a];
  if (!objects.of(object) || !/^([=!]=|is( not)?|(not )?in)$/.test(operator)) return undefined;
  const { items, isOpen } = operator.endsWith('in') ? itemsOf(b) : list([other]);
  if (isOpen || !items.every((item) => isScalar(item) || objects.of(item))) return undefined;
  return bool(items.includes(object) === /^(==|is|in)$/.test(operator));
}

/** The operators that the evaluator has only as C++ does, by the kind of their left operand. */
const PYTHONS_OWN: Readonly<Record<string, RegExp>> = {
  text: /^([<>]=?|\*)$/,
  list: /^([<>]=?|[=!]=)$/,
  int: /^(\/\/|%)$/,
};

function onPlainValues(operator: string, a: Value, b: Value, run: Run): Value | undefined {
  if (!own(PYTHONS_OWN, a.kind)?.test(operator)) return undefined;
  return callPlain(([x, y]) => applyOperator(operator, x, y), [a, b], run);
}

function subscript(whole: Value, key: Value, run: Run): Value | undefined {
  if (isEnvironment(whole)) return requiredVariable(key, run);
  const isListType =
    whole.kind === 'external'
      ? /^typing\.(List|Sequence)$/.test(whole.path)
      : whole.kind === 'type' && whole.of === 'list';
  if (isListType) return basicType('list', [key]);
  if (whole.kind === 'text' && isSymbolic(whole))
    return calculated([whole, key], (x, y) => `${x}[${y}]`, 'text', run);
  const isCaught = whole.kind === 'map' && run.attempts.catches('KeyError');
  if (isCaught && !findEntry(whole, settled(key, run, itemsOf(whole).items))) run.attempts.raise('KeyError');
  return undefined;
}

/** The `perform` of a class such as `RewrittenYaml`, whose code would only lead to the name of a temporary file. */
function performedEdit({ name, self }: Callable, run: Run): Value | undefined {
  const path = name === 'perform' && self ? editedPathOf(self, (value) => templateOf(value, run)) : undefined;
  return path?.includes('$(edited ') ? run.perform(path) : undefined;
}

/** Undefined unless an operand is the `None` of a variable that is not set. Joining texts and paths allows for none. */
function onUnsetVariable(operator: string, a: Value, b: Value, run: Run): Value | undefined {
  if (operator === '+' || operator === '/') return undefined;
  const [left, right] = [noneIfUnset(a, run), noneIfUnset(b, run)];
  if (left === a && right === b) return undefined;
  return operator === 'not' ? bool(true) : operateAsPython(operator, left, right);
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
  // A substitution prints as its class and its address.
  if (type.of === 'text' && run.objects.of(value)) return text(ANY_OTHER);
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
