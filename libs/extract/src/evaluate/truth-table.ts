import { nodeTemplate, parseNodeTemplate, printSubstitution } from '@roscatalog/models';
import {
  INEXACT,
  RUNTIME,
  allOf,
  anyOf,
  leavesOf,
  opposite,
  type Atom,
  type Condition,
} from './condition.ts';

/** A table has a bit for each way to set its atoms. Further atoms count as unknown. */
const MAX_ATOMS = 12;

/** In characters. A longer template is replaced by one that says less. */
const MAX_LENGTH = 600;

/** The same for a template that cannot decide its condition anyway. */
const MAX_UNDECIDED = 240;

/** More terms than this would not fit into that length. */
const MAX_TERMS = MAX_LENGTH / 8;

/** A condition of up to this size is not worth simplifying before it is written. */
const SMALL = 40;

const UNKNOWN = '$(unknown)';

/** The rows in which a condition certainly holds, and those in which it may. */
export interface Rows {
  must: bigint;
  may: bigint;
}

/** Atoms that must all hold: an atom's index, or its complement (`~index`) for the negation. */
type Term = readonly number[];

/** Compares conditions, and writes each as a short template. */
export class TruthTable {
  /** The rows that can occur. */
  possible: bigint;

  readonly #atoms: (Atom & Condition)[];
  readonly #columns: bigint[] = [];
  readonly #all: bigint;

  constructor(conditions: readonly Condition[]) {
    const atoms = conditions.flatMap(leavesOf).flatMap((leaf) => (leaf.op === 'atom' ? [leaf] : []));
    this.#atoms = [...new Map(atoms.map((each) => [each.template, each])).values()].slice(0, MAX_ATOMS);
    const all = (1n << (1n << BigInt(this.#atoms.length))) - 1n;
    for (const index of this.#atoms.keys()) this.#columns.push(all / ((1n << (1n << BigInt(index))) + 1n));
    this.possible = this.#all = all;
    for (const [index, { subject, implies }] of this.#atoms.entries())
      for (const [otherIndex, other] of this.#atoms.entries()) {
        if (subject !== undefined && subject === other.subject && index < otherIndex)
          this.possible &= ~this.#rowsOfTerm([index, otherIndex]);
        if (implies === other.template) this.possible &= ~this.#rowsOfTerm([index, ~otherIndex]);
      }
  }

  /** Leaves out the rows in which the condition is false, unless none would be left. */
  assume(condition: Condition): void {
    this.possible = this.possible & this.rowsOf(condition).may || this.possible;
  }

  rowsOf(condition: Condition): Rows {
    const all = this.#all;
    switch (condition.op) {
      case 'true':
        return { must: all, may: all };
      case 'false':
        return { must: 0n, may: 0n };
      case 'atom': {
        const column =
          this.#columns[this.#atoms.findIndex(({ template }) => template === condition.template)];
        return { must: column ?? 0n, may: column ?? all };
      }
      case 'or':
        return condition.parts
          .map((part) => this.rowsOf(part))
          .reduce((a, b) => ({ must: a.must | b.must, may: a.may | b.may }));
      case 'and':
      case 'not': {
        const { must, may } = condition.parts
          .map((part) => this.rowsOf(part))
          .reduce((a, b) => ({ must: a.must & b.must, may: a.may & b.may }));
        return condition.op === 'and' ? { must, may } : { must: all ^ may, may: all ^ must };
      }
      default:
        return { must: 0n, may: all };
    }
  }

  isAlways(rows: bigint): boolean {
    return (rows & this.possible) === this.possible;
  }

  isNever(rows: bigint): boolean {
    return (rows & this.possible) === 0n;
  }

  /** A template that is true in the rows of `must`, false outside those of `may`, and unknown between. */
  write({ must, may }: Rows): string {
    const necessary = this.#exactly(may);
    if (this.isNever(must ^ may) && necessary.length <= MAX_LENGTH) return necessary;
    const possibly = this.isAlways(may) ? UNKNOWN : joined('and', [necessary, UNKNOWN]);
    const whole = this.isNever(must) ? possibly : joined('or', [this.#exactly(must), possibly]);
    if (whole.length <= MAX_UNDECIDED) return whole;
    const needed = this.#atoms
      .flatMap((_, index) => [index, ~index])
      .filter((literal) => this.isNever(may & ~this.#rowsOfTerm([literal])));
    const shorter = joined('and', [...needed.map((literal) => this.#literal(literal)), UNKNOWN]);
    return shorter.length <= MAX_LENGTH ? shorter : UNKNOWN;
  }

  /** A condition with just these rows. */
  conditionFor(rows: bigint): Condition {
    const terms = this.#cover(rows);
    const leaf = (literal: number): Condition =>
      literal < 0 ? opposite(leaf(~literal)) : (this.#atoms[literal] ?? INEXACT);
    return terms.length > MAX_TERMS ? INEXACT : anyOf(terms.map((term) => allOf(term.map(leaf))));
  }

  #exactly(rows: bigint): string {
    if (this.isAlways(rows) || this.isNever(rows)) return String(this.isAlways(rows));
    const [direct, inverse] = [this.#cover(rows), this.#cover(this.#all ^ rows)];
    const fewest = (terms: Term[]): number => terms.flat().length;
    if (Math.min(fewest(direct), fewest(inverse)) > MAX_TERMS) return UNKNOWN;
    if (fewest(direct) <= fewest(inverse)) return this.#factored(direct, 'or', 'and');
    const clauses = inverse.map((term) => term.map((literal) => ~literal));
    return this.#factored(clauses, 'and', 'or');
  }

  /** Terms that hold in just these rows, of those that can occur. Each is made as short as it can be. */
  #cover(rows: bigint): Term[] {
    const forbidden = this.possible & ~rows;
    const terms: Term[] = [];
    for (let left = rows & this.possible; left !== 0n && terms.length <= MAX_TERMS;) {
      const row = left & -left;
      let term = this.#columns.map((column, index) => (column & row ? index : ~index));
      // Negations go first, so that `a` is kept rather than `not b` where either would do.
      for (const literal of term.toSorted((a, b) => a - b)) {
        const wider = term.filter((each) => each !== literal);
        if ((this.#rowsOfTerm(wider) & forbidden) === 0n) term = wider;
      }
      terms.push(term);
      left &= ~this.#rowsOfTerm(term);
    }
    return terms.reduce((kept, term) => {
      const others = kept.filter((each) => each !== term);
      const covered = others.reduce((sum, each) => sum | this.#rowsOfTerm(each), 0n);
      return this.isNever(this.#rowsOfTerm(term) & ~covered) ? others : kept;
    }, terms);
  }

  #factored(terms: readonly Term[], outer: string, inner: string): string {
    const common = (terms[0] ?? []).filter((literal) => terms.every((term) => term.includes(literal)));
    const write = (term: Term): string[] => term.map((literal) => this.#literal(literal));
    const rest = terms.map((term) => term.filter((literal) => !common.includes(literal)));
    const place = ([first = 0]: Term): number => (first < 0 ? ~first : first);
    const alternatives = rest.sort((a, b) => place(a) - place(b)).map((term) => joined(inner, write(term)));
    return joined(inner, [...write(common), ...(terms.length > 1 ? [joined(outer, alternatives)] : [])]);
  }

  #literal(literal: number): string {
    const template = this.#atoms[literal < 0 ? ~literal : literal]?.template ?? UNKNOWN;
    return literal < 0 ? nodeTemplate('not', template) : template;
  }

  #rowsOfTerm(term: Term): bigint {
    return term.reduce(
      (rows, literal) =>
        rows & (literal < 0 ? ~(this.#columns[~literal] ?? 0n) : (this.#columns[literal] ?? 0n)),
      this.#all,
    );
  }
}

function joined(name: string, parts: readonly string[]): string {
  if (parts.length === 1) return parts[0] ?? UNKNOWN;
  const args = parts.map(parseNodeTemplate).flatMap((part) => {
    const [only] = part;
    return part.length === 1 && typeof only === 'object' && only.name === name ? only.args : [part];
  });
  return printSubstitution({ name, args });
}

/** Undefined unless parameters alone decide the condition. */
export function exactTemplate(condition: Condition): string | undefined {
  const table = new TruthTable([condition]);
  const template = table.write(table.rowsOf(condition));
  return template.includes(UNKNOWN) ? undefined : template;
}

export function isPossible(condition: Condition): boolean {
  const table = new TruthTable([condition]);
  return !table.isNever(table.rowsOf(condition).may);
}

/** Keeps the condition of a variable that many branches assign to from growing with each. */
export function compact(condition: Condition): Condition {
  if (condition.size <= SMALL) return condition;
  const table = new TruthTable([condition]);
  const { must, may } = table.rowsOf(condition);
  const rest =
    must === may
      ? []
      : [allOf([table.conditionFor(may), leavesOf(condition).includes(INEXACT) ? INEXACT : RUNTIME])];
  return anyOf([table.conditionFor(must), ...rest]);
}
