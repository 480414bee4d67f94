import { ALWAYS, RUNTIME, opposite } from './condition.ts';
import { chosen, conditionOf } from './configured.ts';
import { isScalar, isSoft, soften, truthOf } from './inspect.ts';
import { join } from './join.ts';
import type { Flow, Machine } from './machine.ts';
import type { Exit } from './path.ts';
import { NONE, UNKNOWN, bool, type Value } from './values.ts';

/** One run of a function. Each language adds its own scopes. */
export interface Frame {
  machine: Machine;
  returns: { value: Value; detours: number; exit: Exit }[];
}

/** Source is compiled once to closures, which are then run for each node that reaches them. */
export type Expression<F> = (frame: F) => Value;
export type Statement<F> = (frame: F) => Flow;

export const nothing = (): Flow => undefined;

export function runAll<F extends Frame>(statements: readonly Statement<F>[], frame: F, start = 0): Flow {
  for (let index = start; index < statements.length; index++) {
    frame.machine.tick();
    const { mark } = frame.machine.path;
    const flow = statements[index]?.(frame);
    if (!flow) continue;
    if (flow.isSoft && index + 1 < statements.length)
      frame.machine.aside(() => runAll(statements, frame, index + 1), frame.machine.path.passing(mark));
    return flow;
  }
  return undefined;
}

export function effect<F>(expression: Expression<F>): Statement<F> {
  return (frame) => void expression(frame);
}

export function ifElse<F extends Frame>(
  condition: Expression<F>,
  yes: Statement<F>,
  no: Statement<F> = nothing,
): Statement<F> {
  return (frame) =>
    frame.machine.fork(
      condition(frame),
      () => yes(frame),
      () => no(frame),
    );
}

export function choose(machine: Machine, condition: Value, yes: () => Value, no: () => Value): Value {
  const result = { value: undefined as Value | undefined };
  const arm = (run: () => Value) => (): Flow => {
    machine.assign(result, run());
    return undefined;
  };
  machine.fork(condition, arm(yes), arm(no));
  return result.value ?? UNKNOWN;
}

/** `a && b` and `a || b`, which in Python give one of their operands. */
export function shortCircuit<F extends Frame>(
  isAnd: boolean,
  left: Expression<F>,
  right: Expression<F>,
): Expression<F> {
  return (frame) => {
    const first = left(frame);
    const truth = truthOf(first);
    if (truth === !isAnd && !isSoft(first)) return first;
    const { isOneRun, path } = frame.machine;
    const test = isOneRun ? RUNTIME : conditionOf(first);
    const second = path.within({ condition: isAnd ? test : opposite(test) }, () => right(frame));
    const result = atDefaults(isAnd, first, second);
    if (isOneRun || (!isSoft(first) && truth !== undefined)) return result;
    // An object cannot say that it is the result only sometimes.
    const plain = isAnd && test !== ALWAYS && result.kind === 'object' ? UNKNOWN : result;
    return isAnd
      ? chosen(plain, test, second, asTested(first, false))
      : chosen(plain, test, asTested(first, true), second);
  };
}

function atDefaults(isAnd: boolean, first: Value, second: Value): Value {
  const truth = truthOf(first);
  if (truth === isAnd) return isSoft(first) ? soften(second) : second;
  if (truthOf(second) === !isAnd && (truth === undefined || !isSoft(second)))
    return truth === undefined && second.kind === 'text' ? join([first, second]) : second;
  return truth === undefined ? UNKNOWN : first;
}

/** An operand whose truth has just been found. A text or number stands for itself, as in `name or "odom"`. */
function asTested(value: Value, truth: boolean): Value {
  return truth && value.kind !== 'bool' && (isScalar(value) || value.kind === 'list') ? value : bool(truth);
}

/** What the function gave back, preferring the returns that default parameters lead to. */
export function resultOf({ returns, machine }: Frame): Value {
  const [only] = returns;
  if (returns.length <= 1) return only?.value ?? (machine.isOneRun ? NONE : UNKNOWN);
  const least = Math.min(...returns.map(({ detours }) => detours));
  const valuesWhere = (isUsual: boolean): Value[] =>
    returns.filter(({ detours }) => (detours === least) === isUsual).map(({ value }) => value);
  const joined = join(valuesWhere(true), valuesWhere(false));
  if (machine.isOneRun) return joined;
  // The first return that is reached gives the result.
  return returns
    .slice(0, -1)
    .reduceRight(
      (later, { value, exit }) => chosen(joined, exit.taken, value, later),
      returns.at(-1)?.value ?? joined,
    );
}

export function tryCatch<F extends Frame>(
  body: Statement<F>,
  handlers: readonly Statement<F>[],
): Statement<F> {
  return (frame) => {
    const { machine } = frame;
    if (machine.isOneRun) {
      const flow = body(frame);
      return flow?.exit === 'throw' ? handlers[0]?.(frame) : flow;
    }
    const ends: Flow[] = [];
    const flow = machine.path.attempt(
      () => body(frame),
      () => {
        for (const handler of handlers) machine.aside(() => ends.push(handler(frame)));
        return ends.includes(undefined);
      },
    );
    if (flow?.exit === 'throw') return undefined;
    // What follows is still reached through a handler that runs to its end.
    return flow && ends.includes(undefined) ? { ...flow, isSoft: true } : flow;
  };
}
