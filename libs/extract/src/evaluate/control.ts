import { itemsOf } from './collections.ts';
import { isSoft, soften, truthOf } from './inspect.ts';
import { join } from './join.ts';
import type { Flow, Machine } from './machine.ts';
import { LOOP_ROUNDS, PATIENCE } from './pruning.ts';
import { NONE, UNKNOWN, bool, unknownOf, type Value } from './values.ts';

/** One run of a function. Each language adds its own scopes. */
export interface Frame {
  machine: Machine;
  returns: { value: Value; detours: number }[];
}

/** Source is compiled once to closures, which are then run for each node that reaches them. */
export type Expression<F> = (frame: F) => Value;
export type Statement<F> = (frame: F) => Flow;

export const nothing = (): Flow => undefined;

export function runAll<F extends Frame>(statements: readonly Statement<F>[], frame: F, start = 0): Flow {
  for (let index = start; index < statements.length; index++) {
    frame.machine.tick();
    const flow = statements[index]?.(frame);
    if (!flow) continue;
    if (flow.isSoft && index + 1 < statements.length)
      frame.machine.aside(() => runAll(statements, frame, index + 1));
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
    const second = right(frame);
    if (truth === isAnd) return isSoft(first) ? soften(second) : second;
    if (truthOf(second) === !isAnd && (truth === undefined || !isSoft(second)))
      return truth === undefined && second.kind === 'text' ? join([first, second]) : second;
    return truth === undefined ? UNKNOWN : first;
  };
}

export function returning<F extends Frame>(expression: Expression<F> | undefined): Statement<F> {
  return (frame) => {
    frame.returns.push({ value: expression?.(frame) ?? NONE, detours: frame.machine.detours });
    return { exit: 'return' };
  };
}

/** What the function gave back, preferring the returns that default parameters lead to. */
export function resultOf({ returns, machine }: Frame): Value {
  const [only] = returns;
  if (returns.length <= 1) return only?.value ?? (machine.isOneRun ? NONE : UNKNOWN);
  const least = Math.min(...returns.map(({ detours }) => detours));
  const valuesWhere = (isUsual: boolean): Value[] =>
    returns.filter(({ detours }) => (detours === least) === isUsual).map(({ value }) => value);
  return join(valuesWhere(true), valuesWhere(false));
}

export function tryCatch<F extends Frame>(
  body: Statement<F>,
  handlers: readonly Statement<F>[],
): Statement<F> {
  return (frame) => {
    const flow = body(frame);
    if (frame.machine.isOneRun) return flow?.exit === 'throw' ? handlers[0]?.(frame) : flow;
    const ends: Flow[] = [];
    for (const handler of handlers) frame.machine.aside(() => ends.push(handler(frame)));
    if (flow?.exit === 'throw') return undefined;
    // What follows is still reached through a handler that runs to its end.
    return flow && ends.includes(undefined) ? { ...flow, isSoft: true } : flow;
  };
}

/** Runs `body` for each known item, and once for all those that are not known. */
export function forEach(machine: Machine, collection: Value, body: (item: Value) => Flow): Flow {
  const { items, isOpen, isSoft: mayDiffer, itemType } = itemsOf(collection);
  const isPatient = patienceOf(machine, PATIENCE.overItems);
  const { finds } = machine;
  let round = 0;
  for (const item of items) {
    if (!isPatient(round)) break;
    round++;
    const flow = body(item);
    if (flow && flow.exit !== 'continue' && !flow.isSoft) return flow.exit === 'break' ? undefined : flow;
    // A search has found its item at default parameters. Other values of them may lead to a later one.
    if (flow && flow.exit !== 'continue') {
      for (const later of items.slice(round)) if (isPatient(round++)) machine.aside(() => body(later));
      return flow.exit === 'break' ? undefined : flow;
    }
  }
  const once = (): Flow => void body(unknownOf(itemType));
  // A parameter's default items have named ports or parameters, and a system may give it other items.
  const namesFinds = collection.kind === 'list' && collection.from !== undefined && machine.finds > finds;
  if (round < items.length || (isOpen && items.length === 0)) machine.fork(UNKNOWN, once, nothing);
  else if (mayDiffer && (items.length === 0 || namesFinds)) machine.fork(soften(bool(false)), once, nothing);
  return undefined;
}

export interface Loop<F> {
  condition: Expression<F>;
  body: Statement<F>;
  /** Only a loop that counts is unrolled, unless one run is followed. */
  update?: Statement<F> | undefined;
}

export function loop<F extends Frame>({ condition, body, update }: Loop<F>): Statement<F> {
  return (frame) => {
    const { machine } = frame;
    const isPatient = patienceOf(machine, PATIENCE.counting);
    let goesOn = condition(frame);
    let round = 0;
    for (; (update || machine.isOneRun) && truthOf(goesOn) === true && isPatient(round); round++) {
      const flow = body(frame);
      if (flow && flow.exit !== 'continue' && !flow.isSoft) return flow.exit === 'break' ? undefined : flow;
      update?.(frame);
      goesOn = condition(frame);
    }
    if (truthOf(goesOn) === false && round > 0) return undefined;
    const once = (): Flow => {
      // An update that may or may not have happened leaves the counter unknown.
      if (update) machine.fork(UNKNOWN, () => update(frame), nothing);
      body(frame);
      return undefined;
    };
    return machine.fork(truthOf(goesOn) === false ? goesOn : UNKNOWN, once, nothing);
  };
}

function patienceOf(machine: Machine, patience: number): (round: number) => boolean {
  let [finds, since] = [machine.finds, machine.steps];
  return (round) => {
    machine.tick();
    if (machine.isOneRun || machine.finds > finds) [finds, since] = [machine.finds, machine.steps];
    const goesOn = round < LOOP_ROUNDS && machine.steps - since < patience;
    if (!goesOn) machine.trace?.skip('patience', 'the rest of a loop');
    return goesOn;
  };
}
