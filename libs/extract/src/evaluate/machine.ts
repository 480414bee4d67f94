import { LIMITS } from '@roscatalog/models';
import { ALWAYS, RUNTIME, configuredPart, opposite, type Condition } from './condition.ts';
import { chosen, conditionOf, presenceOf, setPresence } from './configured.ts';
import { isSoft, knownText, settingOf, truthOf } from './inspect.ts';
import { isBlank, join } from './join.ts';
import { Path, type ExitKind } from './path.ts';
import {
  CHEAP_STEPS,
  FACTORY_STEPS,
  FRUITLESS_OBJECTS,
  IDLE_RUNS,
  RECURSION,
  STEPS_PER_FIND,
} from './pruning.ts';
import type { Trace } from './trace.ts';
import {
  UNKNOWN,
  type Call,
  type Callable,
  type Cell,
  type Instance,
  type Site,
  type Value,
} from './values.ts';

/** How a statement ended, if not by running to its end. A soft exit is taken only at default parameters. */
export type Flow =
  | {
      exit: ExitKind;
      isSoft?: boolean | undefined;
      /** It ends start-up, as a throw or `return FAILURE` does. */
      isAbort?: boolean | undefined;
    }
  | undefined;

export interface Activation {
  code: { readonly site: Site };
  /** For the trace. */
  name: string;
  self?: Value | undefined;
  call?: Call | undefined;
  /** It was picked among several functions of its name, perhaps wrongly. */
  isGuess?: boolean | undefined;
}

interface Arm {
  flow: Flow;
  writes: Map<Cell, Value | undefined>;
}

interface Branch {
  test: Condition;
  yes: Arm;
  no: Arm;
}

function aborts({ flow }: Arm): boolean {
  return flow?.exit === 'throw' || flow?.isAbort === true;
}

export class OutOfSteps extends Error {}

/**
 * Follows one program without running it. Where a condition is not certain it takes both branches, and
 * joins what they wrote. Both languages are evaluated on it.
 */
export class Machine {
  steps = 0;
  /** How many things of interest have been found. Code that finds none is cut short. */
  finds = 0;
  /** How many of the branches now being followed are not taken at default parameters. */
  detours = 0;
  /** How many branches are being followed in all. */
  branches = 0;
  /** Whether what is being followed is called later, and any number of times. */
  isInCallback = false;
  readonly stack: (Activation & { decisions: number })[] = [];
  /** Calls at which a function calls itself on every path. */
  readonly endlessCalls: Site[] = [];
  /** Objects of the repository's classes, in the order in which they were made. */
  readonly objects: Instance[] = [];
  /** Told what is followed and skipped, if someone has asked. */
  trace: Trace | undefined;

  readonly path = new Path();

  #decisions = 0;
  #counting: { depth: number; counters: Map<string, Cell[]> } | undefined;
  /** How many calls of `lasting` are running. */
  #lasting = 0;
  #journal: Map<Cell, Value | undefined> | undefined;
  readonly #callbacks: Callable[] = [];
  /** How often each callback has run, by its code. It stops counting at its first find. */
  readonly #fruitless = new Map<object, number>();
  readonly #runs = new Map<object, { selves: Set<Value | undefined>; idle: number }>();

  /** With `isOneRun` only the run at hand matters, as for a launch file, and not what else might happen. */
  constructor(readonly isOneRun = false) {}

  tick(steps = 1): void {
    this.steps += steps;
    if (this.steps > LIMITS.evaluationSteps) throw new OutOfSteps();
  }

  noteFind(): void {
    this.finds++;
    this.tick(STEPS_PER_FIND);
  }

  assign(cell: Cell, value: Value): void {
    if (this.#journal && !this.#journal.has(cell)) this.#journal.set(cell, cell.value);
    if (this.#counting?.depth === this.stack.length && value.kind === 'int' && cell.value?.kind === 'int') {
      const [{ counters }, before] = [this.#counting, String(cell.value.value)];
      if (value.value === cell.value.value + 1n)
        counters.set(before, [...(counters.get(before) ?? []), cell]);
    }
    cell.value = value;
  }

  /** The variables that some code counts up by one, by the numbers that they held. */
  countersIn(run: () => void): Map<string, Cell[]> {
    const [outer, counters] = [this.#counting, new Map<string, Cell[]>()];
    this.#counting = { depth: this.stack.length, counters };
    try {
      run();
    } finally {
      this.#counting = outer;
    }
    return counters;
  }

  /** Notes an object of the repository's classes. Its methods run only where it has been made. */
  addObject(self: Instance): void {
    this.objects.push(self);
    if (this.#lasting === 0) setPresence(self, this.path.conditionAtBest);
  }

  fork(condition: Value, yes: () => Flow, no: () => Flow): Flow {
    const truth = truthOf(condition);
    this.#decisions++;
    if (truth !== undefined && (this.isOneRun || !isSoft(condition))) return truth ? yes() : no();

    const test = this.isOneRun ? RUNTIME : conditionOf(condition);
    const a = this.#follow(yes, truth === false, test);
    const b = this.#follow(no, truth === true, opposite(test));
    const branch = { test, yes: a, no: b };

    const [likely, unlikely] = truth === false ? [b, a] : [a, b];
    // Defaults that lead to a throw are ones that the user has to replace.
    if (truth !== undefined && (!aborts(likely) || unlikely.flow)) {
      this.#merge([likely], [unlikely], branch);
      return (
        likely.flow && {
          ...likely.flow,
          isAbort: aborts(likely) && aborts(unlikely),
          isSoft: !unlikely.flow || likely.flow.isSoft || unlikely.flow.isSoft,
        }
      );
    }
    if (a.flow && b.flow) {
      this.#merge([a, b], [], branch);
      return { ...(aborts(a) ? b.flow : a.flow), isSoft: a.flow.isSoft || b.flow.isSoft };
    }
    const leaves = ({ flow }: Arm): boolean => flow?.exit === 'return' || flow?.exit === 'throw';
    this.#merge(
      [a, b].filter((arm) => !leaves(arm)),
      [a, b].filter((arm) => leaves(arm) && !aborts(arm)),
      branch,
    );
    return undefined;
  }

  /** Follows code that is off the usual path. What it writes is kept only where there was nothing before. */
  aside(run: () => unknown, condition = RUNTIME): void {
    const { writes } = this.#follow(() => void run(), true, condition);
    for (const [cell, value = UNKNOWN] of writes) {
      const before = cell.value;
      // As in `except Error: name = None`: on the usual path, the variable still holds its unknown value.
      if (value.kind === 'none' && before?.kind === 'unknown') continue;
      const withDefault = before?.kind === 'unknown' ? before.setting?.fallsBackOn(value) : undefined;
      const joined = withDefault ?? join(before && !isBlank(before) ? [before] : [], [value]);
      this.assign(cell, withDefault || !before ? joined : this.#explained(joined, condition, value, before));
    }
  }

  /** Runs code whose writes stand whichever branch first needs it: a module's, or a global's initialiser. */
  once<Result>(run: () => Result): Result {
    const outer = this.#journal;
    this.#journal = undefined;
    try {
      return this.lasting(run);
    } finally {
      this.#journal = outer;
    }
  }

  /** Runs code whose objects are there for all later code, whichever branch first needs them. */
  lasting<Result>(run: () => Result): Result {
    this.#lasting++;
    try {
      return run();
    } finally {
      this.#lasting--;
    }
  }

  /** Runs a function's body, unless it recurses or has shown itself to be of no interest. */
  enter(activation: Activation, body: () => Value): Value | undefined {
    let runs = this.#runs.get(activation.code);
    if (!runs) this.#runs.set(activation.code, (runs = { selves: new Set(), idle: 0 }));
    const hasNames = activation.call?.args.some(({ kind }) => kind === 'text') ?? false;
    if (runs.idle >= (hasNames ? IDLE_RUNS.withNames : IDLE_RUNS.without) && runs.selves.has(activation.self))
      return this.#skip('idle', activation);
    const depth = this.stack.reduce((count, { code }) => count + Number(code === activation.code), 0);
    const kind = this.isOneRun && this.branches === 0 ? 'inOneRun' : hasNames ? 'withNames' : 'without';
    if (depth >= RECURSION[kind] + Number(!runs.selves.has(activation.self))) {
      const cycle = this.stack.slice(this.stack.findLastIndex(({ code }) => code === activation.code));
      if (activation.call && this.wouldNeverEnd(activation.code) && !cycle.some(({ isGuess }) => isGuess))
        this.endlessCalls.push(activation.call.site);
      return this.#skip('recursion', activation);
    }
    if (this.stack.length >= LIMITS.nesting) return this.#skip('nesting', activation);

    runs.selves.add(activation.self);
    const [finds, steps] = [this.finds, this.steps];
    const { code, name, self, call, isGuess } = activation;
    this.stack.push({ code, name, self, call, isGuess, decisions: this.#decisions });
    this.trace?.enter(name, code.site);
    try {
      const exists = activation.self ? configuredPart(presenceOf(activation.self)) : ALWAYS;
      const result = this.path.within({ condition: exists }, () => this.path.call(body));
      const isCheap = this.steps - steps < CHEAP_STEPS;
      const tells =
        knownText(result) !== undefined || (result.kind === 'object' && this.steps - steps < FACTORY_STEPS);
      runs.idle = this.isOneRun || this.finds > finds ? 0 : runs.idle + Number(!isCheap && !tells);
      return result;
    } finally {
      this.stack.pop();
      this.trace?.leave();
    }
  }

  /** Whether this code is running, and has come here without deciding anything. */
  wouldNeverEnd(code: object): boolean {
    const self = this.stack.at(-1)?.self;
    return this.stack.some(
      (each) => each.code === code && each.self === self && each.decisions === this.#decisions,
    );
  }

  hasRun({ code, self }: Callable): boolean {
    return this.#runs.get(code)?.selves.has(self) ?? false;
  }

  /** Notes the functions among some values, which something out of sight may call. */
  defer(values: readonly Value[]): void {
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (value?.kind !== 'function') continue;
      // C++ passes a method, and then the object to call it on.
      const next = values[index + 1];
      this.#callbacks.push(value.bind && !value.self && next?.kind === 'object' ? value.bind(next) : value);
    }
  }

  /** Takes back the function that was deferred last, if it is this one. */
  withdraw({ name, self }: Callable): void {
    const last = this.#callbacks.at(-1);
    if (last?.name === name && last.self === self) this.#callbacks.pop();
  }

  /** Runs each deferred function that nothing has called yet. */
  runCallbacks(): void {
    const seen = new Map<object, Set<Value | undefined>>();
    for (const callback of this.#callbacks) {
      if (callback.isDeadEnd?.()) {
        this.trace?.skipCallback(callback.name, callback.siteOf?.());
        continue;
      }
      const selves = seen.get(callback.code) ?? new Set(this.#runs.get(callback.code)?.selves);
      seen.set(callback.code, selves);
      if (!callback.isUntried && (selves.has(callback.self) || this.hasRun(callback))) continue;
      selves.add(callback.self);
      this.#runCallback(callback);
    }
    this.#callbacks.length = 0;
  }

  #runCallback(callback: Callable): void {
    const { finds } = this;
    const fruitless = this.#fruitless.get(callback.code) ?? 0;
    if (fruitless >= FRUITLESS_OBJECTS) {
      this.trace?.skip('idle', callback.name, callback.siteOf?.());
      return;
    }
    this.isInCallback = true;
    this.aside(() => callback.run());
    this.isInCallback = false;
    this.#fruitless.set(callback.code, this.finds > finds ? -Infinity : fruitless + 1);
  }

  #skip(reason: 'idle' | 'recursion' | 'nesting', { name, code, call }: Activation): Value | undefined {
    this.trace?.skip(reason, name, call?.site ?? code.site);
    return undefined;
  }

  #follow(run: () => Flow, isDetour: boolean, condition: Condition): Arm {
    const outer = this.#journal;
    const writes = new Map<Cell, Value | undefined>();
    this.#journal = writes;
    this.detours += Number(isDetour);
    this.branches++;
    try {
      const made = this.objects.length;
      const flow = this.path.within({ condition }, run);
      // An object that the branch has made has no state on the other side to go back to.
      for (const { fields } of this.objects.slice(made))
        for (const cell of fields.values()) writes.delete(cell);
      writes.forEach((before, cell) => {
        writes.set(cell, cell.value);
        cell.value = before;
      });
      return { flow, writes };
    } finally {
      this.#journal = outer;
      this.detours -= Number(isDetour);
      this.branches--;
    }
  }

  #merge(usual: readonly Arm[], other: readonly Arm[], { test, yes, no }: Branch): void {
    if (yes.writes.size + no.writes.size === 0) return;
    const cells = new Set<Cell>();
    for (const { writes } of usual.concat(other)) for (const cell of writes.keys()) cells.add(cell);
    this.tick(cells.size >> 2);
    for (const cell of cells) {
      const valueOn = ({ writes }: Arm): Value | undefined => writes.get(cell) ?? cell.value;
      const valuesOn = (arms: readonly Arm[]): Value[] => arms.map(valueOn).filter((value) => !!value);
      const joined = join(valuesOn(usual), valuesOn(other));
      const a = !aborts(yes) && valueOn(yes);
      const b = !aborts(no) && valueOn(no);
      this.assign(cell, a && b ? this.#explained(joined, test, a, b) : joined);
    }
  }

  /** Has a joined value say where it is which. */
  #explained(joined: Value, condition: Condition, yes: Value, no: Value): Value {
    const setting = settingOf(joined);
    // The code has only supplied a parameter's default.
    const isFallback = setting && setting !== settingOf(yes) && setting !== settingOf(no);
    return this.isOneRun || isFallback ? joined : chosen(joined, condition, yes, no);
  }
}
