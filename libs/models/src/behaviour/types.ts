import { expectedFieldValue, isFloat, isPrimitive, parseFieldType } from '../field-type.ts';
import { disagreement } from '../units.ts';
import { Double, isInteger, type Scalar } from '../value.ts';
import type { Term, Typed } from './program.ts';
import { BehaviourFault, type Written } from './syntax.ts';

/** What can be done with a value. An `other` can only be copied: each client library has its own idea of it. */
export type Sort = 'bool' | 'integer' | 'real' | 'text' | 'message' | 'array' | 'other';

export function sortOf(type: string): Sort {
  const { base = '', array } = parseFieldType(type) ?? {};
  if (array) return 'array';
  if (base.includes('/')) return 'message';
  if (base === 'bool') return 'bool';
  if (base === 'string') return 'text';
  return isFloat(base) ? 'real' : isPrimitive(base) && /int/.test(base) ? 'integer' : 'other';
}

export function isNumeric({ type }: Typed): boolean {
  return sortOf(type) === 'integer' || sortOf(type) === 'real';
}

export function isPrintable(typed: Typed): boolean {
  return isNumeric(typed) || sortOf(typed.type) === 'bool' || sortOf(typed.type) === 'text';
}

export function literalOf(value: Scalar): Term {
  const type = isInteger(value)
    ? 'int64'
    : value instanceof Double
      ? 'float64'
      : typeof value === 'boolean'
        ? 'bool'
        : 'string';
  return { kind: 'literal', value, type };
}

/** Numbers are calculated with in 64 bits: as integers if all of them are, and otherwise as reals. */
export function widened(
  terms: readonly Term[],
  type = terms.every((each) => sortOf(each.type) === 'integer') ? 'int64' : 'float64',
): Term[] {
  return terms.map((term) => converted(term, type));
}

export function converted(term: Term, type: string): Term {
  if (term.type === type || !isNumeric(term)) return term;
  if (term.kind === 'literal' && type === 'float64' && isInteger(term.value))
    return literalOf(new Double(Number(term.value)));
  if (
    term.kind === 'literal' &&
    sortOf(type) === 'integer' &&
    !expectedFieldValue({ base: type, suffix: '' }, term.value, 2)
  )
    return { ...term, type };
  return { kind: 'convert', of: term, type, unit: term.unit };
}

/** The term as it has to be to go into a place of that type and unit. */
export function fitted(term: Term, written: Written, place: Typed, name: string): Term {
  const [given, wanted] = [sortOf(term.type), sortOf(place.type)];
  const isFit =
    given === wanted
      ? isPrintable(term) || term.type === place.type
      : given === 'integer' && wanted === 'real';
  if (!isFit)
    throw new BehaviourFault(
      written.line,
      `${written.text} is ${showType(term)}, but ${name} is ${showType(place)}`,
      given === 'real' && wanted === 'integer'
        ? 'use round() or floor()'
        : wanted === 'text' && isPrintable(term)
          ? 'use text()'
          : 'change one of the two',
    );
  requireSameUnit(term, written, place, name);
  return converted(term, place.type);
}

export function requireSameUnit(
  { unit: given }: Typed,
  written: Written,
  { unit: wanted }: Typed,
  name: string,
): void {
  const hint = disagreement(given, wanted);
  if (hint && given && wanted)
    throw new BehaviourFault(
      written.line,
      `${written.text} is in ${given.text}, but ${name} is in ${wanted.text}`,
      hint,
      'unit',
    );
}

export function showType({ type }: Typed): string {
  return type === '' ? 'no single value' : `${/^[aeio]/.test(type) ? 'an' : 'a'} ${type}`;
}
