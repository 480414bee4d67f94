import { asState } from '../evaluate/inspect.ts';
import type { Syntax } from '../evaluate/syntax.ts';
import { UNKNOWN, unknownOf, type Cell, type Site, type Value } from '../evaluate/values.ts';
import { argumentsAt } from './calls.ts';
import { construct } from './construct.ts';
import type { CppFrame } from './context.ts';
import { convert } from './convert.ts';
import type { Declarator } from './declarators.ts';
import { expressionAt, placeAt } from './expressions.ts';
import { resolveType } from './lookup.ts';
import { lastName } from './names.ts';
import { skipSpaceBack } from './text/lexing.ts';

/** Makes a variable. A field or global `isShared`: code that is not being followed may change it. */
export function initialize(
  declarator: Declarator,
  frame: CppFrame,
  isShared: boolean,
  type = resolveType(declarator.type, frame),
): Cell {
  const { initial, type: written, site } = declarator;
  const bound = written.isReference && initial && referentIn(initial);
  if (bound) {
    const referent = placeAt(bound)(frame);
    if (referent.type ?? type.kind === 'unknown') return referent;
    return {
      type,
      value: convert(referent.value ?? UNKNOWN, type, { context: frame, site, isReference: true }),
    };
  }
  const value = initial
    ? initialValue(withoutBraces(declarator) ?? initial, type, frame)
    : written.isReference
      ? unknownOf(type)
      : defaultValue(type, site, frame);
  const mayChange = !written.isConst && (!initial || isLiteral(initial));
  const isState = mayChange && (isShared || value.kind === 'bool');
  return { type, value: isState ? asState(value) : value, isScratch: mayChange && !isShared };
}

/** `a` in `b = a`, `b(a)` and `b{a}`. */
function referentIn(initial: Syntax): Syntax | undefined {
  if (!initial.type.endsWith('_list')) return initial;
  return initial.children.length === 1 ? initial.children[0] : undefined;
}

/** `auto b{a}` is a copy of `a`, whereas `auto b = {a}` is a list. */
function withoutBraces({ type, initial }: Declarator): Syntax | undefined {
  if (!initial || lastName(type) !== 'auto') return undefined;
  const before = initial.origin.text.charAt(skipSpaceBack(initial.origin.text, initial.start));
  return before === '=' ? undefined : referentIn(initial);
}

function initialValue(initial: Syntax, type: Value, frame: CppFrame): Value {
  if (initial.type === 'argument_list') return construct(type, argumentsAt(initial)(frame), frame);
  return convert(expressionAt(initial)(frame), type, { context: frame, site: initial.site });
}

/** What a variable without an initialiser holds. */
export function defaultValue(type: Value, site: Site, frame: CppFrame): Value {
  const isUnset =
    type.kind === 'type'
      ? /^(bool|int|float)$/.test(type.of)
      : type.kind === 'external' && frame.program.symbols.isEnum(type.path);
  return isUnset ? unknownOf(type) : construct(type, { args: [], site }, frame);
}

/** State starts from a literal and changes later. What comes from an argument is there to stay. */
export function isLiteral({ type, children, text }: Syntax): boolean {
  if (/_list$/.test(type)) return children.every(isLiteral);
  return type.endsWith('identifier') ? text.includes('::') : /^(true|false|null|\w+_literal)$/.test(type);
}
