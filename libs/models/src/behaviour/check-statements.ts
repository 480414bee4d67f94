import { PRIMITIVES, parseFieldType } from '../field-type.ts';
import { count, suggest } from '../suggest.ts';
import { machineNamed, requireCount, textOf } from './check-call.ts';
import { checkExpression, expect } from './check-expression.ts';
import type { Instruction, Term } from './program.ts';
import { rootOf, type Scope } from './scope.ts';
import { BehaviourFault, type Expression, type Statement, type Written } from './syntax.ts';
import { fitted, isPrintable, sortOf } from './types.ts';

/** Runs one check, and notes a fault instead of giving a result. */
export type Attempt = <Result>(check: () => Result) => Result | undefined;

/** A fault in one statement leaves the others to be checked. */
export function checkStatements(
  statements: readonly Statement[],
  outer: Scope,
  attempt: Attempt,
): Instruction[] {
  const locals = new Map(outer.locals);
  const scope = { ...outer, locals };

  function check(statement: Statement): Instruction[] {
    switch (statement.kind) {
      case 'declare': {
        const { name, type, value, line } = statement;
        if (locals.has(name)) throw new BehaviourFault(line, `${name} is declared twice`, 'rename one');
        requireType(type, line, scope);
        const initial = value && attempt(() => fitted(checkExpression(value, scope), value, { type }, name));
        locals.set(name, { term: { kind: 'read', holder: 'local', name, type }, isAssignable: true });
        return [{ kind: 'declare', name, type, value: initial }];
      }
      case 'assign':
        return checkAssignment(statement, scope);
      case 'evaluate':
        return [checkCallAlone(statement.value, scope)];
      case 'if': {
        const condition = attempt(() => expect('bool', statement.condition, scope));
        const [then = [], otherwise = []] = [statement.then, statement.otherwise].map((block) =>
          checkStatements(block, scope, attempt),
        );
        return condition ? [{ kind: 'if', condition, then, otherwise }] : [];
      }
      case 'return': {
        const [{ values, line }, { returns }] = [statement, scope];
        if (!returns) throw new BehaviourFault(line, 'only a function can return', 'use if instead');
        if (values.length !== returns.length)
          throw new BehaviourFault(
            line,
            `the function returns ${count(returns.length, 'value')}, not ${values.length}`,
            'give one for each type under returns',
          );
        const results = values.map((each, index) =>
          fitted(checkExpression(each, scope), each, { type: returns[index] ?? '' }, 'its result'),
        );
        return [{ kind: 'return', values: results }];
      }
    }
  }
  return statements.flatMap((statement) => attempt(() => check(statement)) ?? []);
}

/** Of a variable, argument or result. */
export function requireType(type: string, line: number, { bodyOf }: Pick<Scope, 'bodyOf'>): void {
  if (
    parseFieldType(type)?.suffix === '' &&
    (sortOf(type) === 'message' ? bodyOf(type) : isPrintable({ type }))
  )
    return;
  const usable = PRIMITIVES[2].filter((each) => isPrintable({ type: each }));
  throw new BehaviourFault(
    line,
    `${type} is not a number's type, bool, string, or a message of the catalog`,
    sortOf(type) === 'message'
      ? 'check its name, or add its repository with `catalog add <url>`'
      : suggest(type, usable),
  );
}

export function alwaysReturns(statements: readonly Statement[]): boolean {
  return statements.some(
    (each) =>
      each.kind === 'return' ||
      (each.kind === 'if' && alwaysReturns(each.then) && alwaysReturns(each.otherwise)),
  );
}

function checkAssignment(
  { targets, value, line }: Statement & { kind: 'assign' },
  scope: Scope,
): Instruction[] {
  const term = checkExpression(value, scope);
  const [only, second] = targets;
  if (only && !second) return store(only, term, value, scope);
  const returns = term.kind === 'call' ? (scope.functions.get(term.name)?.returns ?? []) : [term.type];
  if (returns.length !== targets.length)
    throw new BehaviourFault(
      line,
      `${value.text} gives ${count(returns.length, 'value')}, not ${targets.length}`,
      'assign to as many',
    );
  // No name in a model is a number.
  const locals = returns.map((type, index) => ({ name: String(index + 1), type }));
  const then = targets.flatMap((target, index) =>
    store(
      target,
      { kind: 'read', holder: 'local', name: String(index + 1), type: returns[index] ?? '' },
      value,
      scope,
    ),
  );
  return [{ kind: 'unpack', locals, call: term, then }];
}

function store(written: Expression, value: Term, source: Written, scope: Scope): Instruction[] {
  const target = checkExpression(written, scope);
  const root = rootOf(target);
  if (
    root.kind !== 'read' ||
    !(root.holder === 'local'
      ? scope.locals.get(root.name)?.isAssignable
      : ['variable', 'topic'].includes(root.holder))
  )
    throw new BehaviourFault(
      written.line,
      `${written.text} cannot be assigned to`,
      'assign to a signal or variable, or to one of its fields',
    );
  return [
    { kind: 'assign', target, value: fitted(value, source, target, written.text) },
    ...(root.holder === 'topic' && scope.published.has(root.name)
      ? [{ kind: 'publish', topic: root.name } as const]
      : []),
    ...(root.holder === 'local' ? [] : [{ kind: 'sample' } as const]),
  ];
}

function checkCallAlone(call: Expression, scope: Scope): Instruction {
  if (call.kind === 'call' && call.of.text === 'print')
    return { kind: 'print', text: textOf(call.arguments, scope) };
  if (call.kind === 'call' && call.of.kind === 'member' && call.of.name === 'fire') {
    const machine = machineNamed(call.of.of, scope);
    requireCount(call, 1);
    const event = expect('text', call.arguments[0] as Expression, scope);
    const events = [...new Set(scope.machines.get(machine)?.transitions?.map((each) => each.event))];
    if (event.kind === 'literal' && !events.includes(String(event.value)))
      throw new BehaviourFault(
        call.line,
        `no transition of ${machine} has the event ${String(event.value)}`,
        suggest(String(event.value), events) ?? 'add one',
      );
    return { kind: 'fire', machine, event };
  }
  const term = checkExpression(call, scope);
  if (term.kind === 'call') return { kind: 'evaluate', call: term };
  throw new BehaviourFault(call.line, `${call.text} does nothing`, 'assign it to something, or print it');
}
