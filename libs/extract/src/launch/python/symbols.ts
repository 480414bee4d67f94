import { UNKNOWN_TEMPLATE, operandOf } from '@roscatalog/formats';
import {
  LIMITS,
  literally,
  parseTemplate,
  printTemplate,
  substitution,
  truthOfText,
} from '@roscatalog/models';
import { isScalar, knownText } from '../../evaluate/inspect.ts';
import { textOf } from '../../evaluate/text.ts';
import { HOLE, NONE, UNKNOWN, basicType, bool, float, int, text, type Value } from '../../evaluate/values.ts';
import { inputsOf } from './decisions.ts';
import type { Run } from './run.ts';
import { ANY_OTHER, templateOfText, textFrom } from './texts.ts';

// A value is symbolic if its template uses an argument or the environment. What it holds is its value at the
// defaults, on which nothing may be decided: code that looks into it gets an answer from the run's decisions.

/** `any` is what `eval` gives, whose type depends on the text. */
export type Kind = 'text' | 'int' | 'float' | 'bool' | 'any';

/** A look-up in a larger dictionary, or among more choices, is unknown for the rest. */
const MAX_CANDIDATES = 32;
/** A loop that keeps calculating with an argument would otherwise double its template in each round. */
const LONGEST_EXPRESSION = 2000;

export function isSymbolic(value: Value): boolean {
  return (isScalar(value) || value.kind === 'unknown') && /\$\((var|env) /.test(value.from ?? '');
}

export function kindOf(value: Value): Kind {
  const kind = value.kind !== 'unknown' ? value.kind : value.type?.kind === 'type' ? value.type.of : 'any';
  return kind === 'text' || kind === 'int' || kind === 'float' || kind === 'bool' ? kind : 'any';
}

/** The value of a template, which is taken to be of that kind. */
export function symbol(template: string, kind: Kind, run: Run): Value {
  const shown = run.expand(template);
  const { from } = textFrom(shown, template);
  const value = kind === 'any' ? UNKNOWN : parsed(shown, kind);
  return isScalar(value)
    ? { ...value, from }
    : { kind: 'unknown', type: kind === 'any' ? undefined : basicType(kind), from };
}

/** Takes the text that Python prints for a value. */
function parsed(shown: string, kind: Kind): Value {
  if (kind === 'text') return text(shown);
  const truth =
    kind === 'bool' ? truthOfText(shown) : /^(true|false)$/i.test(shown) ? truthOfText(shown) : undefined;
  if (truth !== undefined) return bool(truth);
  if (kind !== 'float' && /^\s*[-+]?\d+\s*$/.test(shown)) return int(BigInt(shown.trim().replace('+', '')));
  if (shown.trim() && Number.isFinite(Number(shown))) return float(Number(shown));
  if (shown === 'None') return NONE;
  return kind === 'any' && !/^[[({\uE000]/.test(shown) ? text(shown) : UNKNOWN;
}

/** The value as a Python expression, in which inputs are substitutions. Undefined if some of it is unknown. */
export function codeOf(value: Value, run: Run, depth = 0): string | undefined {
  if (value.kind === 'none') return 'None';
  if (value.kind === 'list') {
    if (value.isOpen || depth > LIMITS.nesting / 16 || value.items.length > MAX_CANDIDATES) return undefined;
    const items = value.items.map((item) => codeOf(item, run, depth + 1));
    return items.includes(undefined) ? undefined : `[${items.join(', ')}]`;
  }
  if (!isScalar(value) && !isSymbolic(value)) return undefined;
  const template = templateOfText(value);
  if (template.includes(UNKNOWN_TEMPLATE)) return undefined;
  if (value.kind === 'text') return run.expressions.get(template) ?? quoted(template);
  const code = operandOf('eval', template);
  if (code !== undefined) return /^\w+\('[^']*'\)$/.test(code) ? code : `(${code})`;
  // A text that is typed by its looks has no expression.
  if (kindOf(value) === 'any') return undefined;
  return isSymbolic(value) && kindOf(value) === 'int' ? `int(${quoted(template)})` : template;
}

function quoted(template: string): string {
  const parts = parseTemplate(template).map((part) =>
    typeof part === 'string' ? part.replace(/['\\]/g, '\\$&') : part,
  );
  return printTemplate(["'", ...parts, "'"]);
}

/** The result of `write` on its operands' expressions. Undefined if `$(eval)` could not calculate it. */
export function calculated(
  operands: readonly Value[],
  write: (...codes: string[]) => string,
  kind: Kind,
  run: Run,
): Value | undefined {
  const codes = operands.flatMap((operand) => codeOf(operand, run) ?? []);
  const code = write(...codes);
  if (codes.length < operands.length || code.length > LONGEST_EXPRESSION) return undefined;
  run.machine.tick(code.length >> 4);
  const template = substitution('eval', code);
  // It may be unknown because an input has no default, which is no fault of the expression.
  if (run.expand(template).includes(HOLE) && !run.expand(code).includes(HOLE)) return undefined;
  if (kind === 'text') run.expressions.set(template, code);
  return symbol(template, kind, run);
}

/** The condition that a symbolic text is exactly this one. Launch's `equals` takes `1` and `True` for `true`. */
export function equalityOf(value: Value, other: string, run: Run): string {
  const template = templateOfText(value);
  const isLoose = truthOfText(other) !== undefined || (other !== '' && !Number.isNaN(Number(other)));
  if (!isLoose) return substitution('equals', template, literally(other));
  const code = (value.kind === 'text' ? codeOf(value, run) : undefined) ?? quoted(template);
  return substitution('eval', `${code} == ${quoted(literally(other))}`);
}

/** Whether a symbolic value prints as `other` in this run. */
export function isEqual(value: Value, other: string, run: Run): boolean {
  const isVariable = operandOf('var', templateOfText(value)) !== undefined;
  return run.decisions.decide(equalityOf(value, other, run), isVariable ? other : undefined);
}

/** The value with the truth that it has in this run. */
export function tested(value: Value, run: Run): Value {
  if (!isSymbolic(value)) return value;
  const template = templateOfText(value);
  if (kindOf(value) === 'bool') return bool(run.decisions.decide(operandOf('bool', template) ?? template));
  if (value.kind === 'text') {
    if (parseTemplate(template).some((part) => typeof part === 'string')) return value;
    if (isEqual(value, '', run)) return text('');
    return value.value === '' || value.value === HOLE ? { ...value, value: ANY_OTHER } : value;
  }
  const code = operandOf('eval', template) ?? codeOf(value, run);
  if (code === undefined) return settled(value, run);
  const isTrue = run.decisions.decide(substitution('eval', `bool(${code})`));
  // What stands for a number must keep its template, since `a or b` gives it on.
  const truthy = kindOf(value) === 'float' ? float(1) : int(1);
  if (kindOf(value) === 'any') return { ...bool(isTrue), from: isTrue ? textOf(value).from : undefined };
  return isTrue ? { ...truthy, from: textOf(value).from } : parsed('0', kindOf(value));
}

/**
 * A plain value for a symbolic one. The run takes one path for its default, one for each of the argument's choices
 * and of the `keys` that it is looked up among or the `likely` texts, and one for all others, on which it is unknown.
 */
export function settled(
  value: Value,
  run: Run,
  keys?: readonly Value[],
  likely: readonly string[] = [],
): Value {
  if (!isSymbolic(value)) return value;
  const [template, kind] = [templateOfText(value), kindOf(value)];
  if (kind === 'bool') return tested(value, run);
  const usual = run.expand(template);
  const [input] = inputsOf(template);
  const choices = (input && run.choicesOf(input.name))?.map((each) =>
    run.expand(template, [input.name, each]),
  );
  const opposite = /^(true|false)$/i.test(usual) && !choices ? ['true', 'false', 'True', 'False'] : [];
  const written = keys?.map((key) =>
    isScalar(key) && !isSymbolic(key) ? knownText(textOf(key)) : undefined,
  );
  const candidates = [...new Set([usual, ...(written ?? []), ...(choices ?? opposite), ...likely])]
    .filter((each): each is string => each !== undefined && !each.includes(HOLE))
    .slice(0, MAX_CANDIDATES);
  const found = candidates.find((each) => isEqual(value, each, run));
  if (found !== undefined) return parsed(found, kind);
  if (kind === 'text' && written?.every((key) => key !== undefined && candidates.includes(key)))
    return text(ANY_OTHER);
  run.machine.hasLostInput ||= candidates.length > 0;
  return kind === 'text' ? text(HOLE) : { ...UNKNOWN, type: kind === 'any' ? undefined : basicType(kind) };
}

/** With the items of a list settled too. */
export function settledWithin(value: Value, run: Run): Value {
  return value.kind === 'list' && value.items.some(isSymbolic)
    ? { ...value, items: value.items.map((item) => settled(item, run)) }
    : settled(value, run);
}
