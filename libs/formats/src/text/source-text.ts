import type { Finding, Location } from '@roscatalog/models';

/** A fault in the syntax of a file. Readers catch it, note it as a finding, and go on where they can. */
export class SyntaxFault extends Error {
  constructor(
    readonly at: Location,
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** The text of one file, and the findings made while reading it. */
export class SourceText {
  readonly findings: Finding[] = [];
  readonly lines: readonly string[];
  readonly #lineStarts: number[] = [];

  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    this.lines = text.split('\n');
    let start = 0;
    for (const line of this.lines) {
      this.#lineStarts.push(start);
      start += line.length + 1;
    }
  }

  /** The location of a stretch of the text, cut off at the end of its first line. */
  at(start: number, end = start + 1): Location {
    let [low, high] = [0, this.lines.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.#lineStarts[middle] ?? 0) <= start) low = middle;
      else high = middle - 1;
    }
    return this.atLine(low, start - (this.#lineStarts[low] ?? 0), end - start);
  }

  /** Takes a line and a column that count from 0. */
  atLine(line: number, column: number, length: number): Location {
    const text = this.lines[line] ?? '';
    return {
      file: this.file,
      line: line + 1,
      column: column + 1,
      length: Math.max(0, Math.min(length, text.length - column)),
      text,
    };
  }

  error(at: Location, message: string, hint?: string): void {
    this.findings.push({ rule: 'syntax', severity: 'error', message, hint, at });
  }

  warn(rule: string, at: Location, message: string, hint?: string): void {
    this.findings.push({ rule, severity: 'warning', message, hint, at });
  }

  /** Runs one step of reading. A `SyntaxFault` ends that step alone, so that one run shows every fault. */
  attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      this.error(error.at, error.message, error.hint);
      return undefined;
    }
  }
}
