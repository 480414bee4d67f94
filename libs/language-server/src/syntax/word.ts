/** A name or a value in a line. Lines and columns count from 0, and its quotes lie outside of it. */
export interface Word {
  text: string;
  line: number;
  start: number;
  end: number;
  /** Its opening quote, if it has one. */
  quote: string;
  isClosed: boolean;
}

const QUOTED = /"((?:[^"\\]|\\.)*)("?)|'((?:[^']|'')*)('?)/y;

/** Reads one line from left to right. Nothing that it finds there is a fault. */
export class LineReader {
  constructor(
    readonly text: string,
    readonly line: number,
    public column = 0,
  ) {}

  /** Steps over space, and gives what comes next: nothing at a comment or at the end. */
  peek(): string {
    while (/\s/.test(this.text.charAt(this.column))) this.column++;
    return this.text.charAt(this.column).replace('#', '');
  }

  /** Steps over what the sticky pattern matches. */
  takes(pattern: RegExp): boolean {
    return this.#match(pattern) !== undefined;
  }

  /** A quoted text, which may lack its closing quote, or else what the sticky pattern matches. */
  word(plain: RegExp): Word | undefined {
    if (!this.peek()) return undefined;
    const { line, column } = this;
    const quoted = this.#match(QUOTED);
    const text = quoted ? (quoted[1] ?? quoted[3] ?? '') : this.#match(plain)?.[0].trimEnd();
    if (!quoted && !text) return undefined;
    const [quote, start] = quoted ? [quoted[0].charAt(0), column + 1] : ['', column];
    const isClosed = Boolean(quoted?.[2] ?? quoted?.[4]);
    return { text: text ?? '', line, start, end: start + (text?.length ?? 0), quote, isClosed };
  }

  #match(pattern: RegExp): RegExpExecArray | undefined {
    this.peek();
    pattern.lastIndex = this.column;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.column = pattern.lastIndex;
    return match;
  }
}
