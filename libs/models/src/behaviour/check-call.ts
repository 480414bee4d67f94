import { own } from '../records.ts';
import { count, suggest } from '../suggest.ts';
import { parseUnit } from '../units.ts';
import { checkExpression, expect } from './check-expression.ts';
import type { BuiltIn, Term, Typed } from './program.ts';
import type { Scope } from './scope.ts';
import { BehaviourFault, type Expression } from './syntax.ts';
import { fitted, isPrintable, requireSameUnit, showType, sortOf, widened } from './types.ts';

type Call = Expression & { kind: 'call' };

/** The functions of numbers. One with no type gives that of its arguments. */
const MATHEMATICS: Record<
  Exclude<BuiltIn, 'size' | 'text'>,
  { takes: number; type?: string; keepsUnit?: true; unit?: string }
> = {
  abs: { takes: 1, keepsUnit: true },
  min: { takes: 2, keepsUnit: true },
  max: { takes: 2, keepsUnit: true },
  floor: { takes: 1, type: 'int64', keepsUnit: true },
  round: { takes: 1, type: 'int64', keepsUnit: true },
  sqrt: { takes: 1, type: 'float64' },
  sin: { takes: 1, type: 'float64', unit: 'rad' },
  cos: { takes: 1, type: 'float64', unit: 'rad' },
  atan2: { takes: 2, type: 'float64' },
};

export const BUILT_INS = [...Object.keys(MATHEMATICS), 'size', 'text', 'print'];

/** A function with no result, or several, has the empty type. */
export function checkCall(call: Call, scope: Scope): Term {
  const { of, line } = call;
  if (of.kind === 'member') return checkQuery(call, machineNamed(of.of, scope), of.name);
  const name = of.text;
  const signature = scope.functions.get(name);
  if (signature) {
    requireCount(
      call,
      signature.arguments.filter((each) => !each.default).length,
      signature.arguments.length,
    );
    const given = signature.arguments.flatMap((argument, index) => {
      const written = call.arguments[index];
      if (!written && !argument.default)
        throw new BehaviourFault(line, `${name} is given no ${argument.name}`, 'add it');
      return written
        ? fitted(checkExpression(written, scope), written, argument, `${name}'s ${argument.name}`)
        : (argument.default ?? []);
    });
    return {
      kind: 'call',
      name,
      arguments: given,
      type: signature.returns.length === 1 ? signature.returns.join() : '',
    };
  }
  if (name === 'print') throw new BehaviourFault(line, 'print gives no value', 'use text()');
  if (name === 'text') return textOf(call.arguments, scope);
  if (name === 'size') {
    requireCount(call, 1);
    return {
      kind: 'built-in',
      name,
      arguments: call.arguments.map((each) => expect('array', each, scope)),
      type: 'int64',
    };
  }
  const known = own(MATHEMATICS, name);
  if (!known)
    throw new BehaviourFault(
      line,
      `there is no function ${name}`,
      suggest(name, [...scope.functions.keys(), ...BUILT_INS]),
    );
  requireCount(call, known.takes);
  const given = widened(
    call.arguments.map((each) => expect('number', each, scope)),
    known.type && 'float64',
  );
  const [first, second] = given as [Term, Term?];
  const wanted: Typed = second ?? { type: '', unit: parseUnit(known.unit) };
  requireSameUnit(first, call.arguments[0] ?? call, wanted, call.arguments[1]?.text ?? `what ${name} takes`);
  const unit = known.keepsUnit && (first.unit ?? second?.unit);
  return { kind: 'built-in', name: name as BuiltIn, arguments: given, type: known.type ?? first.type, unit };
}

/** The values one after another, as `text` and `print` have them. */
export function textOf(values: readonly Expression[], scope: Scope): Term {
  const terms = values.map((written) => {
    const term = checkExpression(written, scope);
    if (isPrintable(term)) return term;
    throw new BehaviourFault(
      written.line,
      `${written.text} is ${showType(term)}, which has no text`,
      'give numbers, truth values and text',
    );
  });
  const [only, second] = terms;
  if (only && !second && sortOf(only.type) === 'text') return only;
  return {
    kind: 'built-in',
    name: 'text',
    arguments: terms.flatMap((term) => widened([term])),
    type: 'string',
  };
}

export function machineNamed({ text, line }: Expression, { machines }: Scope): string {
  if (machines.has(text)) return text;
  throw new BehaviourFault(
    line,
    `there is no machine ${text}`,
    suggest(text, [...machines.keys()]) ?? 'declare it under machines',
  );
}

function checkQuery(call: Call, name: string, query: string): Term {
  if (query !== 'state' && query !== 'last_event')
    throw new BehaviourFault(
      call.line,
      `${name}.${query}() gives no value`,
      'a machine tells its state() and last_event(), and takes fire(event)',
    );
  requireCount(call, 0);
  return { kind: 'machine', name, query, type: 'string' };
}

export function requireCount({ of, arguments: given, line }: Call, least: number, most = least): void {
  if (given.length < least || given.length > most)
    throw new BehaviourFault(
      line,
      `${of.text} takes ${least < most ? `${least} to ` : ''}${count(most, 'argument')}, not ${given.length}`,
      given.length < least ? 'add what is missing' : 'remove the rest',
    );
}
