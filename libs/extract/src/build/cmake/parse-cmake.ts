import { LIMITS } from '@roscatalog/models';

export interface Argument {
  /** As written, without its quotes or brackets. */
  text: string;
  kind: 'bare' | 'quoted' | 'bracket';
}

export interface Statement {
  /** In lower case. */
  name: string;
  args: Argument[];
  file: string;
  offset: number;
  body: Statement[];
  /** The `elseif` and `else` clauses of an `if`. */
  clauses: Statement[];
}

export interface Listfile {
  /** Those before the fault, if there is one. */
  statements: Statement[];
  fault?: { offset: number; message: string };
}

const BLOCKS = new Set(['if', 'foreach', 'while', 'function', 'macro', 'block']);
const SPACE = /\s*/y;
const COMMAND = /([A-Za-z_]\w*)[^\S\n]*\(/y;
const BRACKET = /\[(=*)\[/y;
const PLAIN = /[^\s()#"\\]*/y;
const QUOTED_PLAIN = /[^"\\]*/y;
/** Lines that catkin's and ament's templates fill in, such as `@[if DEVELSPACE]@` and `@PACKAGE_INIT@`. */
const TEMPLATE_LINE = /@.*/y;

export function parseCmake(text: string, file: string): Listfile {
  const statements: Statement[] = [];
  const open: Statement[] = [];
  const scanner = new Scanner(text);
  const fail = (offset: number, message: string): Listfile => ({ statements, fault: { offset, message } });

  while (scanner.skipBlanks()) {
    const { offset } = scanner;
    if (scanner.take(TEMPLATE_LINE)) continue;
    const name = scanner.take(COMMAND)?.[1]?.toLowerCase();
    if (!name) return fail(offset, 'expected a command, such as add_executable(…)');
    const args = scanner.takeArguments();
    if (!args) return fail(offset, `a parenthesis, quote or bracket in ${name}() is never closed`);

    const statement: Statement = { name, args, file, offset, body: [], clauses: [] };
    const block = open.at(-1);
    if (name.startsWith('end') && BLOCKS.has(name.slice(3))) {
      if (block?.name !== name.slice(3)) return fail(offset, `${name}() closes no ${name.slice(3)}()`);
      open.pop();
    } else if (name === 'else' || name === 'elseif') {
      if (block?.name !== 'if') return fail(offset, `${name}() belongs to no if()`);
      block.clauses.push(statement);
    } else {
      ((block?.clauses.at(-1) ?? block)?.body ?? statements).push(statement);
      if (BLOCKS.has(name)) open.push(statement);
      if (open.length > LIMITS.nesting) return fail(offset, `nested more than ${LIMITS.nesting} levels deep`);
    }
  }
  const unclosed = open.at(-1);
  return unclosed ? fail(unclosed.offset, `${unclosed.name}() has no end${unclosed.name}()`) : { statements };
}

class Scanner {
  offset = 0;

  constructor(readonly text: string) {}

  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text);
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  /** Skips white space and comments. False at the end of the text. */
  skipBlanks(): boolean {
    while (this.#skip(SPACE) === '#') {
      this.offset++;
      if (this.#takeBracket() === undefined) this.#takeUntil('\n');
    }
    return this.offset < this.text.length;
  }

  /** Inner parentheses become arguments, as they do in CMake. */
  takeArguments(): Argument[] | undefined {
    const args: Argument[] = [];
    for (let depth = 1; this.skipBlanks();) {
      const start = this.offset;
      const first = this.text[start];
      const bracketed = first === '[' ? this.#takeBracket() : undefined;
      if (bracketed !== undefined) args.push({ text: bracketed.replace(/^\n/, ''), kind: 'bracket' });
      else if (first === '(' || first === ')') {
        this.offset++;
        depth += first === '(' ? 1 : -1;
        if (depth === 0) return args;
        args.push({ text: first, kind: 'bare' });
      } else if (first === '"') {
        this.#skipQuoted();
        args.push({ text: this.text.slice(start + 1, this.offset - 1), kind: 'quoted' });
      } else {
        this.#skipBare();
        args.push({ text: this.text.slice(start, this.offset), kind: 'bare' });
      }
    }
    return undefined;
  }

  /** Gives the character at which it stops. */
  #skip(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    if (pattern.test(this.text)) this.offset = pattern.lastIndex;
    return this.text[this.offset];
  }

  #skipQuoted(): void {
    this.offset++;
    while (this.#skip(QUOTED_PLAIN) === '\\') this.offset += 2;
    this.offset++;
  }

  /** Quotes inside a bare argument are part of it: `-DNAME="a b"`. */
  #skipBare(): void {
    for (;;) {
      const next = this.#skip(PLAIN);
      if (next === '\\') this.offset += 2;
      else if (next === '"') this.#skipQuoted();
      else return;
    }
  }

  #takeBracket(): string | undefined {
    const opening = this.take(BRACKET);
    return opening ? this.#takeUntil(`]${opening[1] ?? ''}]`) : undefined;
  }

  #takeUntil(closing: string): string {
    const start = this.offset;
    const found = this.text.indexOf(closing, start);
    const end = found < 0 ? this.text.length : found;
    this.offset = end + closing.length;
    return this.text.slice(start, end);
  }
}
