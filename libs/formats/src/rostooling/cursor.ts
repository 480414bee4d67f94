import type { Location } from '@roscatalog/models';
import { SyntaxFault, type SourceText } from '../text/source-text.ts';
import type { Token } from './read-lines.ts';

/** Reads the tokens of one statement from left to right. */
export class Cursor {
  #index = 0;

  constructor(
    readonly source: SourceText,
    readonly tokens: readonly Token[],
  ) {}

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.#index + ahead];
  }

  sees(sign: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token?.kind === 'sign' && token.text === sign;
  }

  /** Steps over the sign if it comes next. */
  takes(sign: string): boolean {
    if (!this.sees(sign)) return false;
    this.#index++;
    return true;
  }

  expect(sign: string, example: string): void {
    if (!this.takes(sign)) throw this.fault(`"${sign}"`, example);
  }

  /** A word or a quoted string. */
  name(what: string, example: string): Token {
    const token = this.peek();
    if (!token || token.kind === 'sign') throw this.fault(what, example);
    this.#index++;
    return token;
  }

  /** `[a, b]` */
  list<Item>(example: string, readItem: () => Item): Item[] {
    this.expect('[', example);
    const items: Item[] = [];
    while (!this.takes(']')) {
      items.push(readItem());
      if (!this.sees(']')) this.expect(',', example);
    }
    return items;
  }

  /** The tokens before a sign, or all that are left, as one. Unquoted text may contain : and spaces. */
  text(what: string, example: string, stops: (cursor: this) => boolean = () => false): Token {
    const first = this.peek();
    if (!first || stops(this)) throw this.fault(what, example);
    this.#index++;
    if (first.kind === 'string') return first;
    let { end } = first;
    for (let token = this.peek(); token && !stops(this); token = this.peek()) {
      end = token.end;
      this.#index++;
    }
    return { kind: 'word', text: this.source.text.slice(first.start, end), start: first.start, end };
  }

  end(example: string): void {
    if (this.peek()) throw this.fault('the end of the line', example);
  }

  at({ start, end }: Pick<Token, 'start' | 'end'>): Location {
    return this.source.at(start, end);
  }

  /** From the next token to the last. */
  restAt(): Location {
    const end = this.tokens.at(-1)?.end ?? 0;
    return this.source.at(this.peek()?.start ?? end, end);
  }

  fault(expected: string, example: string): SyntaxFault {
    const found = this.peek();
    const message = `expected ${expected}${found ? `, not "${found.text.slice(0, 60)}"` : ''}`;
    return new SyntaxFault(found ? this.at(found) : this.restAt(), message, `write it like this: ${example}`);
  }
}
