import { append, dictionaryOf, itemsOf } from '../evaluate/collections.ts';
import { resultOf, type Expression, type Statement } from '../evaluate/control.ts';
import { returning } from '../evaluate/exits.ts';
import { Scope } from '../evaluate/scope.ts';
import type { Syntax } from '../evaluate/syntax.ts';
import { UNKNOWN, list, text, unknownOf, type Call, type Callable, type Value } from '../evaluate/values.ts';
import { frameIn, type PythonFrame } from './context.ts';
import { compileExpression } from './expressions.ts';
import { compileBlock } from './statements.ts';
import { variableIn } from './targets.ts';

interface Parameter {
  name: string;
  /** How many stars it has. */
  stars: number;
  fallback: Expression<PythonFrame> | undefined;
}

/** The functions that are read as attributes, and those that take their class. */
export const properties = new WeakSet<Value>();
export const classMethods = new WeakSet<Value>();

/** A callback may make the container or object that a later one needs. */
const SETS_UP = /\bself\.\w+ *= *([[{]|(dict|list|[A-Z]\w*)\()/;

/** Takes a `def` or a `lambda`. */
export function compileFunction(node: Syntax): (frame: PythonFrame) => Callable {
  const parameters = (node.child('parameters')?.children ?? [])
    .filter(({ text }) => text !== '/')
    .map(parameterOf);
  const [name, block] = [node.child('name')?.text ?? 'lambda', node.child('body')];
  let body: Statement<PythonFrame> | undefined;
  let isDeadEnd: boolean | undefined;
  const code = block?.text ?? '';

  return (outer) => {
    const defaults = parameters.map(({ fallback }) => fallback?.(outer));
    const context = { ...outer, locals: outer.enclosing ?? outer.locals };
    const isMethod = outer.enclosing !== undefined;

    const make = (bound: Value | undefined): Callable => ({
      kind: 'function',
      name,
      code: node,
      self: bound ?? outer.self,
      bind: isMethod && !bound ? make : undefined,
      isDeadEnd: () =>
        (isDeadEnd ??= !SETS_UP.test(code) && outer.interpreter.scripts.reach.holdsOnlyDeadEnds(code)),
      siteOf: () => node.site,
      run(call) {
        const args = [...(bound ? [bound] : []), ...(call?.args ?? [])];
        const self = isMethod ? (args[0] ?? call?.named?.get('self')) : outer.self;
        const result = outer.machine.enter({ code: node, name, self, call }, () => {
          const frame = frameIn(
            { ...context, self },
            bindParameters(parameters, call && defaults, { args, named: call?.named }, context.locals),
          );
          body ??= node.type === 'lambda' ? returning(compileExpression(block)) : compileBlock(block);
          const isThrown = body(frame)?.exit === 'throw' && frame.returns.length === 0;
          return frame.locals.cells.get(YIELDED)?.value ?? (isThrown ? UNKNOWN : resultOf(frame));
        });
        return result ?? UNKNOWN;
      },
    });
    return make(undefined);
  };
}

/** A generator runs to its end when it is called, and gives the list that it keeps in this variable. */
const YIELDED = 'yield';

export function compileYield({ children: [operand], text: written }: Syntax): Expression<PythonFrame> {
  const [value, isDelegated] = [compileExpression(operand), /^yield\s+from\b/.test(written)];
  return (frame) => {
    const { items, isOpen } = isDelegated ? itemsOf(value(frame)) : list([value(frame)]);
    const all = (variableIn(frame.locals, YIELDED).value ??= list([]));
    if (all.kind !== 'list') return UNKNOWN;
    for (const item of items) append(all, item, frame.machine.path.conditionAtBest);
    all.isOpen ||= isOpen;
    return UNKNOWN;
  };
}

function parameterOf(node: Syntax): Parameter {
  const [, stars = '', name = ''] = /^(\**)\s*(\w*)/.exec(node.text) ?? [];
  const fallback = node.child('value');
  return { name, stars: stars.length, fallback: fallback && compileExpression(fallback) };
}

function bindParameters(
  parameters: readonly Parameter[],
  defaults: readonly (Value | undefined)[] | undefined,
  { args, named }: Pick<Call, 'args' | 'named'>,
  enclosing: Scope,
): Scope {
  const scope = new Scope(enclosing);
  const [positional, keywords] = [[...args], new Map(named)];
  for (const [index, { name, stars }] of parameters.entries()) {
    const given = stars === 0 ? (positional.shift() ?? keywords.get(name)) : undefined;
    keywords.delete(name);
    const rest =
      stars === 1
        ? list(positional.splice(0))
        : stars === 2
          ? dictionaryOf([...keywords].map(([key, value]) => list([text(key), value])))
          : undefined;
    scope.cells.set(name, { value: given ?? rest ?? defaults?.[index] ?? unknownOf(undefined) });
  }
  return scope;
}
