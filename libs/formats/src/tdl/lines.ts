import { Places, type Location, type Path } from '@roscatalog/models';
import { indentOf, tabWidths, widthOf } from '../text/indentation.ts';
import { SyntaxFault, type SourceText } from '../text/source-text.ts';

const REMARK = /^\s*(#|\/\/|$)/;
/** Its quotes may hold a # or //. */
const STATEMENT = /^(?:"[^"]*"|'[^']*'|(?!\/\/)[^#])*/;

/** A line of TDL itself, without its indentation and comment. */
export interface Statement {
  text: string;
  at: Location;
}

/** Goes through a file's lines. Only code is told by its indentation: the rest goes by keywords, as it is often uneven. */
export class Lines {
  #index = 0;
  readonly #tabWidth: number;

  constructor(readonly source: SourceText) {
    this.#tabWidth = tabWidths(source.lines)[0] ?? 8;
  }

  peek(): Statement | undefined {
    const { lines } = this.source;
    while (this.#index < lines.length && REMARK.test(lines[this.#index] ?? '')) this.#index++;
    const line = lines[this.#index];
    if (line === undefined) return undefined;
    const text = (STATEMENT.exec(line.slice(0, 10_000))?.[0] ?? '').trim();
    return { text, at: this.source.atLine(this.#index, indentOf(line).length, text.length) };
  }

  /** The statement that `peek` has shown. */
  take(): Statement {
    const statement = this.peek() ?? { text: '', at: this.source.at(0) };
    this.#index++;
    return statement;
  }

  /** Reads statements until one fits `ends`. One with a fault is left out, with all that is indented under it. */
  each(ends: RegExp, read: (statement: Statement) => void): void {
    for (let next = this.peek(); next && !ends.test(next.text); next = this.peek()) {
      const statement = this.take();
      if (!this.source.attempt(() => (read(statement), true))) this.block(statement);
    }
  }

  /** The lines that are indented under a statement, without their margin, and the index of the first. */
  block({ at }: Statement): { text: string; first: number } {
    const { lines } = this.source;
    const width = (line: string): number => widthOf(indentOf(line), this.#tabWidth);
    while (lines[this.#index]?.trim() === '') this.#index++;
    const first = this.#index;
    for (let index = first; index < lines.length; index++) {
      const line = lines[index] ?? '';
      if (line.trim() !== '' && width(line) > width(at.text)) this.#index = index + 1;
      else if (!REMARK.test(line)) break;
    }
    const own = lines.slice(first, this.#index);
    const code = own.filter((line) => !REMARK.test(line));
    const margin = indentOf(code[0] ?? '');
    const isEven = code.every((line) => line.startsWith(margin));
    const least = code.reduce((most, line) => Math.min(most, width(line)), Infinity);
    const dedented = own.map((line) =>
      isEven && line.startsWith(margin)
        ? line.slice(margin.length).replace(/^\s+/, (indent) => indent.replaceAll('\u00a0', ' '))
        : ' '.repeat(Math.max(0, width(line) - least)) + line.trimStart(),
    );
    return { text: dedented.map((line) => `${line.trimEnd()}\n`).join(''), first };
  }
}

/** The groups of a pattern that the statement has to fit. */
export function partsOf({ text, at }: Statement, pattern: RegExp, example: string): (string | undefined)[] {
  const match = pattern.exec(text);
  if (!match) throw new SyntaxFault(at, `cannot read ${text.slice(0, 60)}`, `write it like this: ${example}`);
  return match.slice(1);
}

export function namesIn(list = ''): string[] {
  return list.split(/[\s,]+/).filter(Boolean);
}

export function stringsIn(list = ''): string[] {
  return [...list.matchAll(/"([^"]*)"|'([^']*)'/g)].map(([, double, single]) => double ?? single ?? '');
}

/** Named parts, of which none is given twice, and where they are. */
export class Sections {
  readonly places = new Places();

  /** `path` leads to `items` in the model. */
  add(items: Map<string, unknown>, path: Path, name: string, item: unknown, { at }: Statement): void {
    if (items.has(name)) throw new SyntaxFault(at, `${name} is defined twice`, 'rename one');
    items.set(name, item);
    this.places.set([...path, name], at);
  }
}
