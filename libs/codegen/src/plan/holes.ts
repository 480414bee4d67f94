import {
  UNKNOWN_TEXT,
  expandWith,
  literally,
  printTemplate,
  rewriteTemplate,
  substitution,
  truthOfText,
  type Arguments,
  type Substitution,
  type Template,
} from '@roscatalog/models';
import { namedBy } from './plan.ts';

/** A substitution that is left to launch time. Its arguments may hold markers themselves. */
interface Hole {
  name: string;
  args: string[];
  size: number;
}

/** What is known while a text is worked out. */
export interface Knowledge {
  values: Arguments;
  /** The arguments that are not left to launch time. An environment variable goes by `$NAME`. */
  fixed: ReadonlySet<string>;
  /** Conditions that are taken to be true or false. */
  assumed: ReadonlyMap<string, boolean>;
}

const MARKER = /\uE010(\d+)\uE011/g;
const PIECE = /(\uE010\d+\uE011|\$\(find-pkg-share \w[\w-]*\))/;
const CASTS = ['str', 'int', 'double', 'bool'];
const DEFERRED = [...CASTS, 'not', 'and', 'or', 'eval', 'if', 'find-pkg-share'];

/** Arguments may be made of one another, so without a cap a few lines could expand to gigabytes. */
const LARGEST_HOLE = 4096;

export function hasHoles(text: string): boolean {
  return text.includes('\uE010');
}

/**
 * `resolve()` works on plain text. So that it can place a name or value that is only known at launch, such a
 * part is replaced by a marker, which passes through like any word and is turned back into a substitution.
 */
export class Holes {
  readonly #holes: Hole[] = [];
  readonly #markers = new Map<string, string>();

  markerOf(name: string, ...args: string[]): string {
    const inner = [...args.join().matchAll(MARKER)].map(([, index]) => this.#holes[Number(index)]?.size ?? 0);
    const size = inner.reduce((sum, each) => sum + each, name.length + args.join().length);
    if (size > LARGEST_HOLE) return UNKNOWN_TEXT;
    const key = JSON.stringify([name, args]);
    const marker = this.#markers.get(key) ?? `\uE010${this.#holes.push({ name, args, size }) - 1}\uE011`;
    this.#markers.set(key, marker);
    return marker;
  }

  /** The hole that makes up the whole of a text. */
  holeOf(text: string): Hole | undefined {
    return this.#holes[Number(/^\uE010(\d+)\uE011$/.exec(text)?.[1])];
  }

  /** A model's text, with a marker for each substitution that cannot be worked out yet. */
  defer(text: string, known: Knowledge): string {
    // Once expanded, text that only looks like a package's folder could not be told from one.
    const apart = text.replaceAll(
      '$(dollar)(find-pkg-share',
      () => `${this.markerOf('dollar')}(find-pkg-share`,
    );
    return rewriteTemplate(apart, (found) => this.#deferOne(found, known));
  }

  /** The value of a model's text, which may hold markers. */
  valueOf(text: string, known: Knowledge): string {
    return expandWith(this.defer(text, known), known.values);
  }

  /** A condition without its leading `not`s, and the truth that this must have. */
  atomOf(condition: string): [atom: string, truth: boolean] {
    const hole = this.holeOf(condition);
    if (hole?.name !== 'not') return [condition, true];
    const [atom, truth] = this.atomOf(hole.args[0] ?? '');
    return [atom, !truth];
  }

  /** Undefined if it is left to launch time, or not known at all. */
  truthOf(condition: string, { assumed }: Knowledge): boolean | undefined {
    const [atom, truth] = this.atomOf(condition);
    const value = assumed.get(atom);
    return value === undefined ? truthOfText(condition) : value === truth;
  }

  /** The conditions of the `$(if …)` that a text holds. */
  branchesIn(text: string): string[] {
    return [...text.matchAll(MARKER)].flatMap(([marker]) => {
      const { name, args = [] } = this.holeOf(marker) ?? {};
      return name === 'if' ? [this.atomOf(args[0] ?? '')[0]] : this.branchesIn(args.join());
    });
  }

  templateOf(text: string): Template {
    const parts = text.split(PIECE).flatMap((piece, index): Template => {
      if (index % 2 === 0) return piece.includes(UNKNOWN_TEXT) ? [{ name: 'unknown', args: [] }] : [piece];
      if (!hasHoles(piece))
        return [{ name: 'find-pkg-share', args: [[piece.slice(piece.indexOf(' ') + 1, -1)]] }];
      const hole = this.holeOf(piece);
      if (!hole || hole.name === 'dollar') return [hole ? '$' : piece];
      const args = hole.args.map((arg) => this.templateOf(arg));
      return CASTS.includes(hole.name) ? (args[0] ?? []) : [{ name: hole.name, args }];
    });
    return joined(parts);
  }

  /** A model's own text may look like a marker. Only what has inputs can be fixed, should it prove unwritable. */
  #isOpen(text: string): boolean {
    return hasHoles(text) && inputsOf(this.templateOf(text)).length > 0;
  }

  #deferOne({ name, args }: Substitution, known: Knowledge): string | undefined {
    const texts = args.map((arg) => expandWith(printTemplate(arg), known.values));
    const [first = '', second = '', third = ''] = texts;
    if (name === 'env' && /^\w+$/.test(first) && !known.fixed.has(`$${first}`))
      return this.markerOf(name, ...texts);
    if (name === 'if') {
      const truth = this.truthOf(first, known);
      if (truth !== undefined) return substitution(name, String(truth), literally(second), literally(third));
      return this.#isOpen(first) ? this.markerOf(name, ...texts) : undefined;
    }
    if (name === 'eval') {
      // roslaunch lets an expression name an argument outright, which no other notation can say.
      const code = texts.join(' ');
      const words =
        (/\barg\s*\(/.test(code) ? code : code.replace(/'[^']*'|"[^"]*"/g, '')).match(/\w+/g) ?? [];
      const open = words
        .map((word) => known.values.get(word))
        .filter((value) => typeof value === 'string' && this.#isOpen(value));
      if (open.length > 0) return this.markerOf('opaque', code, ...(open as string[]));
      return this.#isOpen(code)
        ? this.markerOf(name, code.includes("'") ? code : code.replaceAll('"', "'"))
        : undefined;
    }
    if (name === 'var') return this.#isOpen(first) ? this.markerOf('opaque', ...texts) : undefined;
    if (!texts.some((text) => this.#isOpen(text))) return undefined;
    // Humble has no equals, not-equals, all or any.
    if (name === 'equals') return this.#comparison(first, second);
    if (name === 'not-equals') return this.markerOf('not', this.#comparison(first, second));
    if (['all', 'any', 'and', 'or'].includes(name))
      return texts.reduce((a, b) => this.markerOf(name === 'all' || name === 'and' ? 'and' : 'or', a, b));
    return DEFERRED.includes(name) ? this.markerOf(name, ...texts) : undefined;
  }

  #comparison(a: string, b: string): string {
    const [open, other] = this.#isOpen(a) ? [a, b] : [b, a];
    if (/['\\]/.test(a + b)) return this.markerOf('opaque', a, b);
    const truth = truthOfText(other);
    return this.markerOf(
      'eval',
      truth === undefined
        ? `'${open}' == '${other}'`
        : `'${open}'.lower() in ['${String(truth)}', '${Number(truth)}']`,
    );
  }
}

/** The parts as a template, in which no plain text is empty or follows another. */
export function joined(parts: Template): Template {
  const result: (string | Substitution)[] = [];
  for (const part of parts) {
    const last = result.at(-1);
    if (typeof part === 'string' && typeof last === 'string') result[result.length - 1] = last + part;
    else if (part !== '') result.push(part);
  }
  return result;
}

/** What a template needs at launch, under the names of `Knowledge.fixed`. */
export function inputsOf(template: Template): string[] {
  return [...namedBy('var', template), ...namedBy('env', template).map((name) => `$${name}`)];
}
