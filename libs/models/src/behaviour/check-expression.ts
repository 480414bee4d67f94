import { parseFieldType } from '../field-type.ts';
import { suggest } from '../suggest.ts';
import { times } from '../units.ts';
import { Double, integer, isInteger } from '../value.ts';
import { checkCall } from './check-call.ts';
import { checkFormula } from './check-formula.ts';
import { statesOf } from './machines.ts';
import type { Term } from './program.ts';
import { KnownFault, memberOf, type Scope } from './scope.ts';
import { BehaviourFault, type Expression } from './syntax.ts';
import {
  converted,
  isNumeric,
  isPrintable,
  literalOf,
  requireSameUnit,
  showType,
  sortOf,
  widened,
  type Sort,
} from './types.ts';

export function checkExpression(written: Expression, scope: Scope): Term {
  switch (written.kind) {
    case 'literal':
      return checkLiteral(written);
    case 'name':
      return lookUp(written, scope);
    case 'member':
      return memberOf(checkExpression(written.of, scope), written.name, written.line, scope);
    case 'index': {
      const [of, index] = [expect('array', written.of, scope), expect('integer', written.index, scope)];
      return {
        kind: 'index',
        of,
        index: converted(index, 'int64'),
        type: parseFieldType(of.type)?.base ?? '',
        unit: of.unit,
      };
    }
    case 'call':
      return checkCall(written, scope);
    case 'unary':
      return written.operator === 'not'
        ? { kind: 'unary', operator: 'not', of: expect('bool', written.of, scope), type: 'bool' }
        : negated(expect('number', written.of, scope));
    case 'binary':
      return checkBinary(written, scope);
    case 'temporal':
      return checkFormula(written, scope);
  }
}

const SORT_WORDS = {
  bool: 'true or false',
  integer: 'a whole number',
  number: 'a number',
  text: 'text',
  array: 'an array',
} satisfies Partial<Record<Sort | 'number', string>>;

export function expect(sort: keyof typeof SORT_WORDS, written: Expression, scope: Scope): Term {
  const term = checkExpression(written, scope);
  if (sort === 'number' ? isNumeric(term) : sortOf(term.type) === sort) return term;
  const hint =
    sortOf(term.type) === 'message'
      ? 'name one of its fields'
      : sort === 'bool'
        ? 'compare it with something'
        : 'use another value';
  throw new BehaviourFault(
    written.line,
    `${written.text} is ${showType(term)}, where ${SORT_WORDS[sort]} is needed`,
    hint,
  );
}

function checkLiteral({ value, text, line }: Expression & { kind: 'literal' }): Term {
  if ((isInteger(value) && value >= 2n ** 63n) || (value instanceof Double && !Number.isFinite(value.value)))
    throw new BehaviourFault(line, `${text} does not fit in 64 bits`, 'use a smaller number');
  return literalOf(value);
}

function lookUp({ name, line }: Expression & { kind: 'name' }, { locals, globals }: Scope): Term {
  const term = locals.get(name)?.term ?? globals.get(name);
  if (term) return term;
  if (globals.has(name)) throw new KnownFault();
  const hint =
    suggest(name, [...locals.keys(), ...globals.keys()]) ?? 'declare it under signals or variables';
  throw new BehaviourFault(line, `there is no signal, variable or parameter ${name} here`, hint);
}

function negated(term: Term): Term {
  if (term.kind === 'literal' && isInteger(term.value)) return literalOf(integer(-BigInt(term.value)));
  if (term.kind === 'literal' && term.value instanceof Double)
    return literalOf(new Double(-term.value.value));
  const [of = term] = widened([term]);
  return { kind: 'unary', operator: '-', of, type: of.type, unit: of.unit };
}

function checkBinary(written: Expression & { kind: 'binary' }, scope: Scope): Term {
  const { operator } = written;
  const join = ([left, right]: Term[], type = left?.type, unit?: Term['unit']): Term =>
    ({ kind: 'binary', operator, left, right, type, unit }) as Term;
  if (operator === 'and' || operator === 'or')
    return join([written.left, written.right].map((side) => expect('bool', side, scope)));

  const [left, right] = [checkExpression(written.left, scope), checkExpression(written.right, scope)];
  const isEquality = operator === '==' || operator === '!=';
  if (!isNumeric(left) || !isNumeric(right)) {
    const sort = sortOf(left.type);
    if (
      sort !== sortOf(right.type) ||
      !(isEquality ? isPrintable(left) : operator === '+' && sort === 'text')
    )
      throw new BehaviourFault(
        written.line,
        `${operator} cannot join ${written.left.text}, ${showType(left)}, and ${written.right.text}, ${showType(right)}`,
        [left, right].some(({ type }) => sortOf(type) === 'message')
          ? 'name one of the fields'
          : 'make both numbers, or both text',
      );
    if (isEquality) requireState(left, right, written.line, scope);
    return join([left, right], isEquality ? 'bool' : 'string');
  }
  if (operator === '*' || operator === '/') {
    // A bare number may be a conversion, so its product has no known unit.
    const unit = left.unit && right.unit && times(left.unit, right.unit, operator === '*' ? 1 : -1);
    return join(widened([left, right], operator === '/' ? 'float64' : undefined), undefined, unit);
  }
  requireSameUnit(right, written.right, left, written.left.text);
  const sides = widened([left, right]);
  return ['+', '-', '%'].includes(operator)
    ? join(sides, undefined, left.unit ?? right.unit)
    : join(sides, 'bool');
}

/** A machine is never in a state that it does not have. */
function requireState(left: Term, right: Term, line: number, { machines }: Scope): void {
  const [query, literal] = left.kind === 'machine' ? [left, right] : [right, left];
  if (query.kind !== 'machine' || query.query !== 'state' || literal.kind !== 'literal') return;
  const [machine, state] = [machines.get(query.name), String(literal.value)];
  if (machine && !statesOf(machine).includes(state))
    throw new BehaviourFault(line, `${query.name} has no state ${state}`, suggest(state, statesOf(machine)));
}
