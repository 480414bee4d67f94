import { own } from '@roscatalog/models';
import { effect, ifElse, nothing, runAll, tryCatch, type Statement } from '../evaluate/control.ts';
import { farewellIn, leaving, returning, throwing } from '../evaluate/exits.ts';
import { forEach, loop } from '../evaluate/loops.ts';
import { Scope } from '../evaluate/scope.ts';
import { BRANCHES } from '../evaluate/pruning.ts';
import type { Syntax } from '../evaluate/syntax.ts';
import { UNKNOWN, bool, type Value } from '../evaluate/values.ts';
import { callMethod, compileArguments } from './calls.ts';
import { PythonClass } from './classes.ts';
import { frameIn, type PythonFrame } from './context.ts';
import { completeEnumeration, iterable } from './enumerations.ts';
import { compileExpression } from './expressions.ts';
import { classMethods, compileFunction, properties } from './functions.ts';
import { compileImport, compileImportFrom } from './imports.ts';
import { tested } from './inputs.ts';
import { operateIn } from './operators.ts';
import { compileTarget, variableIn } from './targets.ts';

type Run = Statement<PythonFrame>;

export function compileBlock(block: Pick<Syntax, 'children'> | undefined): Run {
  const children = block?.children ?? [];
  return inOrder(
    children.map((node, index) =>
      node.type === 'return_statement'
        ? compileReturn(node, children.slice(0, index))
        : compileStatement(node),
    ),
  );
}

function compileReturn({ children: [value] }: Syntax, before: readonly Syntax[]): Run {
  return returning(value && compileExpression(value), farewellIn(before.map(({ text }) => text)));
}

const EXITING = /^(sys\.exit|exit|quit|os\._exit)\(/;

function compileStatement(node: Syntax): Run {
  return own(STATEMENTS, node.type)?.(node) ?? effect(compileExpression(node));
}

function inOrder(statements: readonly Run[]): Run {
  return (frame) => runAll(statements, frame);
}

function blockOf(clause: Syntax | undefined): Run {
  return compileBlock(clause?.ofType('block'));
}

const STATEMENTS: Readonly<Record<string, (node: Syntax) => Run>> = {
  ERROR: compileBlock,
  block: compileBlock,
  import_statement: (node) => compileImport(node),
  import_from_statement: (node) => compileImportFrom(node),
  function_definition: (node) => definition(node, []),
  class_definition: (node) => definition(node, []),
  decorated_definition: (node) =>
    definition(
      node.child('definition') ?? node,
      node.children.filter(({ type }) => type === 'decorator').map(({ text }) => text.slice(1).trim()),
    ),
  expression_statement(node) {
    const run = effect(compileExpression(node));
    return EXITING.test(node.text)
      ? (frame) => run(frame) ?? (frame.machine.isOneRun ? undefined : throwing(frame))
      : run;
  },
  raise_statement({ children: [error] }) {
    const name = /(\w*)(\(|$)/.exec(error?.text.slice(0, 200) ?? '')?.[1] ?? '';
    const raise: Run = ({ interpreter }) => {
      interpreter.inputs?.raise(name);
      return undefined;
    };
    return inOrder([effect(compileExpression(error)), raise, throwing]);
  },
  break_statement: () => leaving('break'),
  continue_statement: () => leaving('continue'),
  delete_statement({ children: [target], site }) {
    if (target?.type !== 'subscript') return nothing;
    const [whole, key] = [
      compileExpression(target.child('value')),
      compileExpression(target.child('subscript')),
    ];
    return (frame) => {
      if (frame.machine.isOneRun)
        callMethod(whole(frame), 'pop', { args: [key(frame)], site }, frame.interpreter);
      return undefined;
    };
  },
  assert_statement: () => nothing,
  global_statement: (node) => sharing(node, ({ module }, name) => variableIn(module.globals, name)),
  nonlocal_statement: (node) => sharing(node, ({ locals }, name) => locals.find(name)),
  if_statement: (node) =>
    [node, ...node.all('alternative').slice(0, BRANCHES)].reduceRight<Run>(
      (otherwise, clause) =>
        clause.type === 'else_clause'
          ? blockOf(clause)
          : ifElse(tested(compileExpression(clause.child('condition'))), blockOf(clause), otherwise),
      nothing,
    ),
  match_statement(node) {
    const subject = compileExpression(node.child('subject'));
    return (node.child('body')?.children.slice(0, BRANCHES) ?? []).reduceRight<Run>((otherwise, clause) => {
      const pattern = clause.children[0];
      const value = compileExpression(pattern?.children[0]);
      return ifElse(
        tested((frame) =>
          pattern?.text === '_' ? bool(true) : operateIn(frame, '==', subject(frame), value(frame)),
        ),
        blockOf(clause),
        otherwise,
      );
    }, nothing);
  },
  for_statement(node) {
    const [assign, collection, body] = [
      compileTarget(node.child('left')),
      compileExpression(node.child('right')),
      blockOf(node),
    ];
    const each: Run = (frame) =>
      forEach(frame.machine, iterable(collection(frame)), (item) => {
        assign(frame, item);
        return body(frame);
      });
    return inOrder([each, ifElse(() => UNKNOWN, blockOf(node.child('alternative')))]);
  },
  while_statement: (node) =>
    loop({
      condition: tested(compileExpression(node.child('condition'))),
      ...(asCounting(node) ?? { body: blockOf(node) }),
    }),
  try_statement(node) {
    const handlers = node.children.filter(({ type }) => type.startsWith('except')).map(blockOf);
    const first = node.children.find(({ type }) => type.startsWith('except'))?.text.split(':', 1)[0] ?? '';
    const block = blockOf(node);
    const body: Run = (frame) => {
      const { inputs } = frame.interpreter;
      return inputs && first ? inputs.attempt(() => block(frame), first) : block(frame);
    };
    const attempt = tryCatch(inOrder([body, blockOf(node.ofType('else_clause'))]), handlers);
    return inOrder([attempt, blockOf(node.ofType('finally_clause'))]);
  },
  with_statement(node) {
    const items = (node.ofType('with_clause')?.children ?? []).map((item): Run => {
      const value = item.child('value');
      const isNamed = value?.type === 'as_pattern';
      const [evaluate, assign] = [
        compileExpression(isNamed ? value.children[0] : value),
        compileTarget(value?.child('alias')),
      ];
      return effect((frame) => {
        assign(frame, evaluate(frame));
        return UNKNOWN;
      });
    });
    return inOrder([...items, blockOf(node)]);
  },
};

/** `while i < 4: …; i += 1` as a loop that counts. */
function asCounting(node: Syntax): { body: Run; update: Run } | undefined {
  const counter = /^(\w+) *<=? *\w/.exec(node.child('condition')?.text ?? '')?.[1];
  const statements = node.ofType('block')?.children ?? [];
  const last = statements.at(-1);
  // A `continue` would skip the count.
  if (last?.text.replace(/\s/g, '') !== `${counter}+=1` || /\bcontinue\b/.test(node.text)) return undefined;
  return { body: compileBlock({ children: statements.slice(0, -1) }), update: compileStatement(last) };
}

function sharing(
  { children }: Syntax,
  cellOf: (frame: PythonFrame, name: string) => ReturnType<Scope['find']>,
): Run {
  return (frame) => {
    for (const { text: name } of children)
      frame.locals.cells.set(name, cellOf(frame, name) ?? { value: undefined });
    return undefined;
  };
}

/** Decorators are not run. One that is not Python's own is taken to register its function as a callback. */
function definition(node: Syntax, decorators: readonly string[]): Run {
  const name = node.child('name')?.text ?? '';
  if (decorators.some((each) => /\.(setter|deleter)$|\boverload$/.test(each))) return nothing;
  const make = node.type === 'class_definition' ? compileClass(node, name) : compileFunction(node);
  return (frame) => {
    let value: Value = make(frame);
    if (value.kind === 'function' && decorators.length > 0) {
      if (decorators.includes('staticmethod')) value = { ...value, bind: undefined };
      else if (decorators.includes('classmethod')) classMethods.add(value);
      else if (decorators.some((each) => each.endsWith('property'))) properties.add(value);
      else if (!value.bind) frame.machine.defer([value]);
    }
    frame.machine.assign(variableIn(frame.locals, name), value);
    return undefined;
  };
}

function compileClass(node: Syntax, name: string): (frame: PythonFrame) => Value {
  const [bases, body] = [compileArguments(node.child('superclasses'), node), blockOf(node)];
  return (frame) => {
    const enclosing = frame.enclosing ?? frame.locals;
    const type = new PythonClass(name, bases(frame).args, new Scope(enclosing));
    frame.machine.once(() =>
      body({ ...frameIn({ ...frame, owner: type, self: undefined }, type.members), enclosing }),
    );
    completeEnumeration(type);
    return type;
  };
}
