import { nodeTemplate } from '@roscatalog/models';
import { breakable } from './breakable.ts';
import { itemsOf } from './collections.ts';
import { isIn } from './comparisons.ts';
import {
  ALWAYS,
  INEXACT,
  RUNTIME,
  allOf,
  atom,
  configuredPart,
  leavesOf,
  opposite,
  type Condition,
} from './condition.ts';
import { argumentOf, conditionOf, exactFrom, presenceOf, templateOf, trueWhere } from './configured.ts';
import { nothing, type Expression, type Frame, type Statement } from './control.ts';
import { isConfigured, isSoft, knownNumber, knownText, soften, truthOf, typeOf } from './inspect.ts';
import { itemOf } from './items.ts';
import type { Flow, Machine } from './machine.ts';
import { LETTERS, LOOP_ROUNDS, PATIENCE } from './pruning.ts';
import { UNKNOWN, basicType, bool, int, list, text, unknownOf, type List, type Value } from './values.ts';

/** Runs `body` for each known item, and once for all those that are not known. */
export function forEach(machine: Machine, collection: Value, body: (item: Value) => Flow): Flow {
  return breakable(machine, () => runRounds(machine, lettersOrItemsOf(collection), body));
}

/** The letters of a short text, as in `for axis in 'xyz'`, or the items of anything else. */
export function lettersOrItemsOf(value: Value): List {
  const known = isSoft(value) ? undefined : knownText(value);
  return known !== undefined && known.length <= LETTERS ? list(Array.from(known, text)) : itemsOf(value);
}

function runRounds(machine: Machine, whole: List, body: (item: Value) => Flow): Flow {
  const { items, isOpen, isSoft: mayDiffer, view = (item: Value): Value => item } = whole;
  const { finds, path } = machine;
  const source = exactFrom(whole);
  const runRound = (item: Value, condition: Condition): Flow =>
    path.within({ condition }, () => path.until('continue', () => body(view(item))));
  const runFor = (item: Value): Flow => runRound(item, membership(whole, item));
  const isPatient = patienceOf(machine, PATIENCE.overItems);
  let round = 0;
  for (const item of items) {
    if (!isPatient(round)) break;
    round++;
    const { mark } = path;
    const flow = runFor(item);
    if (flow && flow.exit !== 'continue' && !flow.isSoft) return flow.exit === 'break' ? undefined : flow;
    // A search has found its item at default parameters. Other values of them may lead to a later one.
    if (flow && flow.exit !== 'continue') {
      for (const later of items.slice(round))
        if (isPatient(round++)) machine.aside(() => runFor(later), path.passing(mark));
      return flow.exit === 'break' ? undefined : flow;
    }
  }
  const type =
    (whole.view && !items[0] ? basicType('text') : whole.itemType) ??
    (whole.from === undefined || !items[0] ? undefined : typeOf(items[0]));
  const once = (): Flow => {
    if (source === undefined) runRound(unknownOf(type), ALWAYS);
    else path.forAnyItem(source, () => runRound({ ...unknownOf(type), from: itemOf(source) }, ALWAYS));
    return undefined;
  };
  const any = source === undefined ? RUNTIME : atom(source);
  // A parameter's default items have named ports or parameters, and a system may give it other items.
  const namesFinds =
    whole.from !== undefined &&
    (machine.finds > finds || (source !== undefined && items[0]?.kind === 'text'));
  if (round < items.length || (isOpen && items.length === 0))
    machine.fork(trueWhere(UNKNOWN, any), once, nothing);
  else if (mayDiffer && (items.length === 0 || namesFinds))
    machine.fork(trueWhere(soften(bool(false)), any), once, nothing);
  return undefined;
}

/** Where a list has an item that it has at the defaults. */
function membership(whole: List, item: Value): Condition {
  const [source, written] = [exactFrom(whole), templateOf(item)];
  if (source === undefined || written === undefined)
    return allOf([configuredPart(presenceOf(item)), isConfigured(whole) ? INEXACT : ALWAYS]);
  const count = argumentOf('range', source);
  return count === undefined
    ? isIn(source, written)
    : atom(nodeTemplate('less', written, count), { implies: source });
}

/** The numbers from 0 up to a count that parameters decide. Undefined if they do not. */
export function configuredRange(count: Value): List | undefined {
  const [from, length] = [exactFrom(count), knownNumber(count)];
  if (from === undefined || (length !== undefined && length > LOOP_ROUNDS)) return undefined;
  const sized = 'sizeOf' in count ? count.sizeOf : undefined;
  if (sized && exactFrom(sized) !== undefined)
    return { ...itemsOf(sized), view: (item) => positionIn(sized, item) };
  const numbers = list(Array.from({ length: Math.max(0, length ?? 0) }, (_, index) => int(index)));
  return {
    ...numbers,
    from: nodeTemplate('range', from),
    isSoft: true,
    isOpen: length === undefined,
    itemType: basicType('int'),
  };
}

/** The index of a configured list's item. Reading the list at it gives the item again. */
export function positionIn(whole: Value, item: Value): Value {
  const [source, written, index] = [exactFrom(whole), templateOf(item), itemsOf(whole).items.indexOf(item)];
  const position = index < 0 ? unknownOf(basicType('int')) : int(index);
  if (source === undefined || written === undefined) return position;
  return {
    ...position,
    isSoft: true,
    from: nodeTemplate('index', source, written),
    positionOf: { source, item },
  };
}

export interface Loop<F> {
  condition: Expression<F>;
  body: Statement<F>;
  /** Only a loop that counts is unrolled, unless one run is followed. */
  update?: Statement<F> | undefined;
}

export function loop<F extends Frame>(parts: Loop<F>): Statement<F> {
  return (frame) => breakable(frame.machine, () => runLoop(parts, frame));
}

function runLoop<F extends Frame>({ condition, body, update }: Loop<F>, frame: F): Flow {
  const { machine } = frame;
  const { path } = machine;
  const runRound = (): Flow => path.until('continue', () => body(frame));
  const isPatient = patienceOf(machine, PATIENCE.counting);
  const { mark } = path;
  // An update that may or may not have happened leaves the counter unknown.
  const loseCount = (): Flow => update && machine.fork(UNKNOWN, () => update(frame), nothing);
  let goesOn = condition(frame);
  let round = 0;
  for (; (update || machine.isOneRun) && truthOf(goesOn) === true && isPatient(round); round++) {
    const flow = path.within({ condition: configuredPart(conditionOf(goesOn)) }, runRound);
    if (flow && flow.exit !== 'continue' && !flow.isSoft) return flow.exit === 'break' ? undefined : flow;
    update?.(frame);
    goesOn = condition(frame);
  }
  if (truthOf(goesOn) === false && round > 0) {
    // The code may go on to ask whether all rounds were used up.
    if (!machine.isOneRun && path.exitsSince(mark).some(({ kind }) => kind === 'break')) loseCount();
    return undefined;
  }
  if (round === 0 && asksForNumbered(conditionOf(goesOn))) {
    overNumbered(machine, () => {
      const test = condition(frame);
      machine.fork(test, () => void (runRound(), update?.(frame)), nothing);
      return conditionOf(test);
    });
    return undefined;
  }
  const once = (): Flow => {
    loseCount();
    overNumbered(machine, () => void runRound());
    return undefined;
  };
  const isEndless = round === 0 && truthOf(goesOn) === true && !isSoft(goesOn);
  const test = truthOf(goesOn) === false ? goesOn : trueWhere(UNKNOWN, isEndless ? ALWAYS : RUNTIME);
  return machine.fork(test, once, nothing);
}

/** C++'s `do … while`. */
export function loopAtLeastOnce<F extends Frame>({ condition, body }: Loop<F>): Statement<F> {
  return (frame) => {
    const { path } = frame.machine;
    const flows: Flow[] = [];
    overNumbered(frame.machine, () => {
      flows.push(path.until('continue', () => body(frame)));
      return flows.at(-1) ? undefined : conditionOf(condition(frame));
    });
    const [flow] = flows;
    return flow?.exit === 'break' || flow?.exit === 'continue' ? undefined : flow;
  };
}

const NUMBERED = /^(.*\D)(\d)$/;

/** The tests for whether a parameter is set, and the names that they ask for. */
function namesAskedFor(condition: Condition): [test: string, name: string][] {
  return leavesOf(condition).flatMap((leaf) =>
    ['has', 'given'].flatMap((test): [string, string][] => {
      const name = leaf.op === 'atom' ? argumentOf(test, leaf.template) : undefined;
      return name === undefined ? [] : [[test, name]];
    }),
  );
}

function asksForNumbered(condition: Condition): boolean {
  return namesAskedFor(condition).some(([, name]) => NUMBERED.test(name));
}

/**
 * Runs a loop's first round. If that counts up, and goes on only where a parameter with the count in its name is
 * set (odom0, odom1…), it is run again for any such number. `round` gives the condition on which the loop goes on.
 */
function overNumbered(machine: Machine, round: () => Condition | undefined): void {
  const { path } = machine;
  const { mark } = path;
  const asked: [test: string, name: string][] = [];
  const counters = path.until('break', () =>
    machine.countersIn(() => {
      const goesOn = round();
      const tests = [goesOn ?? ALWAYS, ...path.exitsSince(mark).map(({ taken }) => taken)];
      asked.push(...tests.flatMap(namesAskedFor));
    }),
  );
  for (const [test, name] of asked) {
    const [, prefix = '', first = ''] = NUMBERED.exec(name) ?? [];
    const cells = counters.get(first);
    if (!cells) continue;
    const source = nodeTemplate('numbered', prefix, ...(first === '0' ? [] : [first]));
    const isSet = atom(nodeTemplate(test, prefix + itemOf(source)));
    const again = (): Flow => {
      for (const cell of cells)
        machine.assign(cell, { ...unknownOf(basicType('int')), from: itemOf(source) });
      path.until('break', round);
      return undefined;
    };
    path.aborts.push(opposite(isSet));
    machine.fork(trueWhere(soften(bool(false)), atom(source)), again, nothing);
    return;
  }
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
