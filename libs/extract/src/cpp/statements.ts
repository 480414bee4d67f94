import { groupBy, own } from '@roscatalog/models';
import { breakable } from '../evaluate/breakable.ts';
import { itemAt } from '../evaluate/collections.ts';
import { anyOf } from '../evaluate/condition.ts';
import { conditionOf, trueWhere } from '../evaluate/configured.ts';
import {
  effect,
  ifElse,
  nothing,
  runAll,
  tryCatch,
  type Expression,
  type Statement,
} from '../evaluate/control.ts';
import { farewellIn, leaving, returning, throwing } from '../evaluate/exits.ts';
import { truthOf, valueIn } from '../evaluate/inspect.ts';
import { loopAtLeastOnce } from '../evaluate/loops.ts';
import type { Flow } from '../evaluate/machine.ts';
import { operate } from '../evaluate/operators.ts';
import { Scope } from '../evaluate/scope.ts';
import { BRANCHES } from '../evaluate/pruning.ts';
import type { Syntax } from '../evaluate/syntax.ts';
import { UNKNOWN, int, type Cell } from '../evaluate/values.ts';
import type { CppFrame } from './context.ts';
import { aliasOf, readDeclarations } from './declarations.ts';
import { asArguments, declaratorsOf, type Declarator } from './declarators.ts';
import { compileExpression } from './expressions.ts';
import { resolveType } from './lookup.ts';
import { forStatement, rangeLoop, whileStatement } from './loops.ts';
import { dotted, scopesAround, within } from './names.ts';
import { unlessSafeguard } from './safeguards.ts';
import { isIdle, openFilledBy } from './shortcuts.ts';
import type { Units } from './units.ts';
import { initialize } from './variables.ts';

export type Run = Statement<CppFrame>;

const BRANCHING = /^(if|for|while|switch|try)_/;

const EXITING = /^(std::|::)?(_?exit|quick_exit|abort|terminate)\s*\(\s*-?\w*\s*\)\s*;/;

const bodies = new WeakMap<Syntax, Run>();

export function compileBody(body: Syntax, units: Units): Run {
  // `void f() try { … } catch (…) { … }`
  if (body.type === 'try_statement')
    return tryStatement(body, (block) => (block ? compileBody(block, units) : nothing));
  let run = bodies.get(body);
  if (!run) bodies.set(body, (run = compileStatement(units.bodyOf(body))));
  return run;
}

export function compileStatement(node: Syntax | undefined): Run {
  if (!node) return nothing;
  return BRANCHING.test(node.type) ? unlessIdle(node) : compileAsWritten(node);
}

/** In a callback, a branch or loop is passed over if it names nothing and can lead to nothing. */
function unlessIdle(node: Syntax): Run {
  let run: Run | undefined;
  return (frame) => {
    if (!frame.machine.isInCallback || !isIdle(node, frame)) return (run ??= compileAsWritten(node))(frame);
    frame.machine.trace?.skip('deadEnd', 'a branch or loop', node.site);
    openFilledBy(node, frame);
    return undefined;
  };
}

function compileAsWritten(node: Syntax): Run {
  return own(STATEMENTS, node.type)?.(node) ?? effect(compileExpression(node));
}

/** Compiles when it is first run, which a branch that is ruled out never is. */
export function lazily(node: Syntax | undefined): Run {
  let run: Run | undefined;
  return (frame) => (run ??= compileStatement(node))(frame);
}

export function scoped(run: Run): Run {
  return (frame) => {
    const outer = frame.locals;
    frame.locals = new Scope(outer);
    const flow = run(frame);
    frame.locals = outer;
    return flow;
  };
}

function compileReturn({ children: [value] }: Syntax, before: readonly Syntax[] = []): Run {
  return returning(value && compileExpression(value), farewellIn(before.map(({ text }) => text)));
}

export function sequence({ children }: Pick<Syntax, 'children'>): Run {
  const statements = children.map((node, index) =>
    node.type === 'return_statement' ? compileReturn(node, children.slice(0, index)) : compileStatement(node),
  );
  return (frame) => runAll(statements, frame);
}

const STATEMENTS: Readonly<Record<string, (node: Syntax) => Run>> = {
  compound_statement: (node) => scoped(sequence(node)),
  // Around a syntax error, statements are found under nodes of any kind.
  ERROR: sequence,
  translation_unit: sequence,
  function_definition: (node) => compileStatement(node.child('body')),
  expression_statement: (node) => (EXITING.test(node.text) ? throwing : sequence(node)),
  init_statement: sequence,
  else_clause: sequence,
  labeled_statement: (node) => compileStatement(node.children.at(-1)),
  declaration,
  return_statement: (node) => compileReturn(node),
  break_statement: () => leaving('break'),
  continue_statement: () => leaving('continue'),
  throw_statement: () => throwing,
  if_statement: (node) =>
    scoped(
      ifElse(
        unlessSafeguard(node, condition(node.child('condition'))),
        lazily(node.child('consequence')),
        lazily(node.child('alternative')),
      ),
    ),
  switch_statement: (node) => scoped(switchStatement(node)),
  while_statement: (node) => scoped(whileStatement(node)),
  do_statement: (node) =>
    loopAtLeastOnce({
      condition: compileExpression(node.child('condition')),
      body: compileStatement(node.child('body')),
    }),
  for_statement: (node) => scoped(forStatement(node)),
  for_range_loop: (node) => rangeLoop(declaratorsOf(node)[0], node.child('right'), node.child('body')),
  try_statement: (node) => tryStatement(node, lazily),
  using_declaration: alias,
  alias_declaration: alias,
  namespace_alias_definition: alias,
  type_definition: (node) => (frame) => {
    for (const { name, type } of declaratorsOf(node))
      frame.locals.cells.set(name, { value: resolveType(type, frame) });
    return undefined;
  },
  struct_specifier: localType,
  class_specifier: localType,
  enum_specifier: localType,
};

function declaration(node: Syntax): Run {
  const isStatic = node.ofType('storage_class_specifier')?.text === 'static';
  const declarators = declaratorsOf(node).map((each) =>
    each.signature ? { ...each, initial: asArguments(each.signature) } : each,
  );
  const type = node.child('type');
  const declareType = type?.child('body') ? localType(type) : nothing;
  return (frame) => {
    declareType(frame);
    const { statics } = frame.program;
    for (const declarator of declarators) {
      const make = (): Cell => initialize(declarator, frame, isStatic);
      const cell = statics.get(declarator) ?? (isStatic ? frame.machine.lasting(make) : make());
      if (isStatic && !declarator.type.isConst) statics.set(declarator, cell);
      declare(declarator, cell, frame);
    }
    return undefined;
  };
}

export function declare({ name, bindings }: Declarator, cell: Cell, { locals }: CppFrame): void {
  if (!bindings) locals.cells.set(name, cell);
  const whole = valueIn(cell);
  const parts = whole.kind === 'object' ? [...whole.fields.values()] : undefined;
  for (const [index, part] of bindings?.entries() ?? [])
    locals.cells.set(part, parts?.[index] ?? { value: itemAt(whole, int(index)) });
}

/** `using namespace detail` may mean a namespace inside one that is around the code. */
function namespaceNamed(name: string, { scope, program }: CppFrame): string {
  const paths = scopesAround(scope).map((each) => within(each, name));
  return paths.find((path) => program.symbols.find(path)?.[0]?.kind === 'namespace') ?? name;
}

function alias(node: Syntax): Run {
  const { name, target } = aliasOf(node);
  return (frame) => {
    if (name === undefined) frame.program.symbols.use(namespaceNamed(dotted(target), frame));
    else if (node.type === 'alias_declaration')
      frame.locals.cells.set(name, { value: resolveType(target, frame) });
    // A template's arguments come with each use, which only an alias in the table of symbols can wait for.
    else if (!frame.program.symbols.find(within(frame.scope, name)))
      frame.program.symbols.add(within(frame.scope, name), {
        kind: 'alias',
        file: frame.file,
        template: [],
        target,
      });
    return undefined;
  };
}

/** A type that a function defines is treated as if it stood beside the function. */
function localType(node: Syntax): Run {
  const { named } = readDeclarations(node);
  return ({ program: { symbols }, scope }) => {
    for (const [name, each] of named)
      if (!symbols.find(within(scope, name))?.includes(each)) symbols.add(within(scope, name), each);
    return undefined;
  };
}

export function condition(clause: Syntax | undefined): Expression<CppFrame> {
  const value = clause?.child('value');
  const prepare = compileStatement(clause?.child('initializer'));
  const [declared] = value?.type === 'declaration' ? declaratorsOf(value) : [];
  const test = declared && value ? compileStatement(value) : undefined;
  const evaluate = compileExpression(test ? undefined : value);
  return (frame) => {
    prepare(frame);
    test?.(frame);
    return declared ? valueIn(frame.locals.find(declared.name)) : evaluate(frame);
  };
}

function tryStatement(node: Syntax, compile: (block: Syntax | undefined) => Run): Run {
  const handlers = node.children.filter(({ type }) => type === 'catch_clause');
  return tryCatch(
    compile(node.child('body')),
    handlers.map((clause) => compile(clause.child('body'))),
  );
}

function switchStatement(node: Syntax): Run {
  const subject = condition(node.child('condition'));
  const statements: Run[] = [];
  const cases = (node.child('body')?.children ?? []).map((each) => {
    const start = statements.length;
    for (const child of each.children) if (child.field !== 'value') statements.push(lazily(child));
    return { start, value: each.child('value') && compileExpression(each.child('value')) };
  });
  // Labels that share their statements are one branch.
  const labelled = [
    ...groupBy(
      cases.filter(({ value }) => value),
      ({ start }) => String(start),
    ),
  ].slice(0, BRANCHES);
  const fallback = cases.find(({ value }) => !value);
  return (frame) => {
    const chosen = subject(frame);
    const runFrom = (start = statements.length): Flow => {
      const flow = breakable(frame.machine, () => runAll(statements, frame, start));
      return flow?.exit === 'break' ? undefined : flow;
    };
    const tryCase = (index: number): Flow => {
      const [start, labels] = labelled[index] ?? [];
      const matches = labels?.map(({ value }) => operate('==', chosen, value?.(frame) ?? UNKNOWN)) ?? [];
      const match =
        matches.find(truthOf) ?? matches.find((each) => truthOf(each) === undefined) ?? matches[0];
      return match
        ? frame.machine.fork(
            trueWhere(match, anyOf(matches.map(conditionOf))),
            () => runFrom(Number(start)),
            () => tryCase(index + 1),
          )
        : runFrom(fallback?.start);
    };
    return tryCase(0);
  };
}
