import {
  allOf,
  anyOf,
  atom,
  configuredPart,
  leavesOf,
  opposite,
  rewritten,
  INEXACT,
  type Condition,
} from '../evaluate/condition.ts';
import { listsIn, withItems } from '../evaluate/items.ts';
import type { Path, Situation } from '../evaluate/path.ts';
import { TruthTable, type Rows } from '../evaluate/truth-table.ts';

// Turns the places at which something was found into an entry's `if` and `each`.

/** What is taken for granted: that the program starts, and that the node in question is made. */
export interface Background {
  path: Path;
  situation?: Situation | undefined;
}

export interface Existence {
  /** Undefined where parameters have no say. */
  if: string | undefined;
  each: string[] | undefined;
  /** Whether every run that starts has it, once for each item. */
  isCertain: boolean;
  /** Writes a `from` as an entry has it, with `$(item)`. */
  write: (from: string) => string;
}

/** Where at least one of the places is reached. */
export function reaching(situations: readonly Situation[], { situation: given = [] }: Background): Condition {
  return anyOf(
    situations.map((guards) =>
      allOf(guards.filter((each) => !given.includes(each)).map(({ condition }) => condition)),
    ),
  );
}

/** The same, as far as parameters decide, and supposing that no function fails. */
export function reachingAtBest(situations: readonly Situation[], background: Background): Condition {
  const kept = situations.map((guards) => guards.filter(({ isSuccess }) => !isSuccess));
  return configuredPart(reaching(kept, background));
}

/** The conditions of one port, parameter, node or plugin. `names` are the `from` of what tells its copies apart. */
export class Conditions {
  readonly table: TruthTable;
  readonly #lists: string[];

  constructor(
    conditions: readonly Condition[],
    names: readonly (string | undefined)[],
    { path, situation = [] }: Background,
  ) {
    this.#lists = listsIn(names);
    this.table = new TruthTable(conditions.map((each) => this.#withOwnItems(each)));
    if (!conditions.some(({ isConfigured }) => isConfigured)) return;
    const templatesIn = (condition: Condition): string[] =>
      leavesOf(condition).flatMap((leaf) => (leaf.op === 'atom' ? [leaf.template] : []));
    const mentioned = new Set(conditions.flatMap(templatesIn));
    for (const list of this.#lists) this.table.assume(atom(list));
    for (const { condition } of situation) this.table.assume(condition);
    for (const abort of path.aborts)
      if (templatesIn(abort).some((each) => mentioned.has(each))) this.table.assume(opposite(abort));
  }

  existence(condition: Condition): Existence {
    const { table } = this;
    const rows = table.rowsOf(condition);
    const isCertain = table.isAlways(rows.must);
    const isOpen = table.isAlways(rows.may) && table.isNever(rows.must);
    const each = this.#lists.map((list) => withItems(list, this.#lists));
    return {
      if: isCertain || isOpen ? undefined : this.write(rows),
      each: each.length > 0 ? each : undefined,
      isCertain,
      write: (from) => withItems(from, this.#lists),
    };
  }

  write(rows: Rows): string {
    return withItems(this.table.write(rows), this.#lists);
  }

  /** A condition on the item of another list holds for some of its items or for none, which is not known. */
  #withOwnItems(condition: Condition): Condition {
    return rewritten(condition, (leaf) =>
      leaf.op === 'atom' && listsIn([leaf.template]).some((list) => !this.#lists.includes(list))
        ? INEXACT
        : leaf,
    );
  }
}

/** The `if` and `each` of one thing. For what is made where the machine is now, keep `machine.path.situation`. */
export function existenceOf(
  condition: Condition,
  names: readonly (string | undefined)[],
  background: Background,
): Existence {
  return new Conditions([condition], names, background).existence(condition);
}
