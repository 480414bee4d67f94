import {
  ALWAYS,
  INEXACT,
  NEVER,
  RUNTIME,
  allOf,
  atom,
  configuredPart,
  granting,
  isUnknown,
  opposite,
  rewritten,
  type Condition,
} from './condition.ts';
import { itemOf } from './items.ts';

/** One thing that has to hold for the code at hand to run. */
export interface Guard {
  condition: Condition;
  /** It only says that a function has not failed, as with `if (size < 0) return false;`. */
  isSuccess?: boolean | undefined;
}

/** All the guards of a place in a run. Two places in the same branch share that branch's guard. */
export type Situation = readonly Guard[];

export type ExitKind = 'break' | 'continue' | 'return' | 'throw';

/** An early exit that may have been taken. It guards the code that it would skip. */
export interface Exit extends Guard {
  kind: ExitKind;
  /** Where it is taken, given that its function runs. */
  taken: Condition;
}

/** The branches that the machine is in, and the early exits that it has passed. */
export class Path {
  /** Where the program gives up as it starts. A node that runs is in none of these cases. */
  readonly aborts: Condition[] = [];

  readonly #branches: Guard[] = [];
  #exits: Exit[] = [];
  /** How many of the branches are those of the callers. */
  #outer = 0;
  #tries = 0;

  get situation(): Situation {
    // A throw's guard is not known until its handlers have been seen.
    return [...this.#branches.filter(({ condition }) => condition !== ALWAYS), ...this.#exits];
  }

  get condition(): Condition {
    return allOf(this.situation.map(({ condition }) => condition));
  }

  /** The same, supposing that no function has failed. */
  get conditionAtBest(): Condition {
    return allOf(this.situation.flatMap(({ condition, isSuccess }) => (isSuccess ? [] : condition)));
  }

  /** For `exitsSince`. */
  get mark(): number {
    return this.#exits.length;
  }

  exitsSince(mark: number): Exit[] {
    return this.#exits.slice(mark);
  }

  within<Result>(guard: Guard, run: () => Result): Result {
    this.#branches.push(guard);
    try {
      return run();
    } finally {
      this.#branches.pop();
    }
  }

  /** Runs a function's body, whose exits guard nothing beyond it. */
  call<Result>(run: () => Result): Result {
    const outer = this.#outer;
    const { mark } = this;
    this.#outer = this.#branches.length;
    try {
      return run();
    } finally {
      this.#outer = outer;
      this.#drop(mark, ({ kind }) => kind !== 'throw');
    }
  }

  /** Runs code at whose end the exits of one kind arrive: a loop, one round of it, or a switch. */
  until<Result>(kind: ExitKind, run: () => Result): Result {
    const { mark } = this;
    const result = run();
    this.#drop(mark, (exit) => exit.kind === kind);
    return result;
  }

  /** An exit that only a running node could decide is taken to be a safeguard that is not needed. */
  leave(kind: ExitKind, isFailure = false): Exit {
    const taken = allOf(this.#branches.slice(this.#outer).map(({ condition }) => condition));
    const passed = configuredPart(opposite(taken));
    const condition = isFailure ? granting(passed, isUnknown) : passed;
    const exit = { kind, taken, condition, isSuccess: isFailure };
    this.#exits.push(exit);
    return exit;
  }

  /** An exit that ends start-up guards nothing, since no node is left to lack a port. */
  abort(kind: ExitKind): Exit {
    const { condition } = this;
    if (condition.isConfigured) this.aborts.push(condition);
    const exit = this.leave(kind, true);
    exit.condition = ALWAYS;
    if (kind === 'throw' && this.#tries > 0) exit.taken = condition;
    else this.#exits.pop();
    return exit;
  }

  /** Runs the body of a `try`. If `recover` says that a handler carries on, a throw was only an early exit. */
  attempt<Result>(body: () => Result, recover: () => boolean): Result {
    const [{ mark }, aborts] = [this, this.aborts.length];
    this.#tries++;
    let result: Result;
    try {
      result = body();
    } finally {
      this.#tries--;
    }
    if (recover()) {
      this.aborts.length = aborts;
      for (const exit of this.exitsSince(mark))
        if (exit.kind === 'throw' && exit.taken.isConfigured)
          exit.condition = granting(opposite(exit.taken), isUnknown);
    }
    this.#drop(mark, ({ kind }) => kind === 'throw');
    return result;
  }

  /** Runs the round of a loop that stands for every item of a list. */
  forAnyItem<Result>(list: string, run: () => Result): Result {
    const { mark } = this;
    const guard: Guard = { condition: atom(list) };
    const result = this.within(guard, run);
    const item = itemOf(list);
    this.#exits = this.#exits.map((exit, index) => {
      if (index < mark || exit.kind === 'throw') return exit;
      // Which items come before the one that ends the loop is not known, nor whether there is such an item.
      if (!exit.isSuccess && exit.condition !== ALWAYS) guard.condition = allOf([atom(list), INEXACT]);
      const taken = rewritten(exit.taken, (leaf) =>
        leaf.op === 'atom' && leaf.template.includes(item) ? INEXACT : leaf,
      );
      exit.taken = taken;
      return { ...exit, condition: exit.isSuccess ? ALWAYS : configuredPart(opposite(taken)) };
    });
    return result;
  }

  /** Where none of the exits since the mark is taken. */
  passing(mark: number): Condition {
    const exits = this.exitsSince(mark).filter(({ kind }) => kind !== 'throw');
    const passed = allOf(
      exits.map(({ taken, condition, isSuccess }) => (isSuccess ? condition : opposite(taken))),
    );
    return exits.length === 0 || passed === NEVER ? RUNTIME : passed;
  }

  #drop(mark: number, isOver: (exit: Exit) => boolean): void {
    if (this.#exits.length > mark)
      this.#exits = this.#exits.filter((exit, index) => index < mark || !isOver(exit));
  }
}
