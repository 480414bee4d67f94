import { LIMITS } from '@roscatalog/models';
import { plainValue } from './core-scalars.ts';

// A command may read thousands of a catalog's files, and a general parser would take most of its time.

/** Tabs, control characters, unusual spaces and the marks between documents have rules of their own. */
const UNUSUAL = /[^\n -~\u00a1-\u2027\u202a-\ud7ff]|^---|^\.\.\./m;

/** In double quotes, with the escapes that JSON has too. */
const QUOTED = /"(?:[^"\\\n]|\\["\\nrt]|\\u[\da-f]{4})*"/y;
/** Without quotes: it starts with no indicator, has no `: ` or ` #` in it, and does not end with a space. */
const PLAIN_IN_BLOCK = /(?:[\w$/~.+(<]|-(?=[\w.-]))(?:[^\n :]|:(?![\n ])| +(?![\n :#]))*/y;
const PLAIN_IN_FLOW = /(?:[\w$/~.+(<]|-(?=[\w.-]))(?:[^\n :,[\]{}]|:(?![\n ,[\]{}])| +(?![\n :#,[\]{}]))*/y;

/**
 * Reads the layout that `writeYaml` gives nearly all data: a map with one member or item on each line, indented by
 * two spaces, without comments or scalars of several lines. Undefined for any other text, valid or not.
 */
export function readSimpleYaml(text: string): unknown {
  if (!text.endsWith('\n') || UNUSUAL.test(text)) return undefined;
  try {
    return new Reader(text).document();
  } catch {
    return undefined;
  }
}

/** Each method reads on from the current place, and throws where the layout is another. */
class Reader {
  #at = 0;

  constructor(readonly text: string) {}

  document(): unknown {
    const data = this.#blockMap('\n');
    this.#expect(this.#at === this.text.length - 1);
    return data;
  }

  /** `newLine` is the line break and the indent before each further member. */
  #blockMap(newLine: string): unknown {
    const map: Record<string, unknown> = {};
    const inner = this.#deeper(newLine);
    do {
      const key = this.#key(PLAIN_IN_BLOCK, map);
      const isBlock = this.#take(inner);
      this.#expect(isBlock || this.#take(' '));
      map[key] = isBlock ? this.#block(inner) : this.#inline(PLAIN_IN_BLOCK);
    } while (this.#at + 1 < this.text.length && this.#take(newLine));
    return map;
  }

  #block(newLine: string): unknown {
    if (!this.#take('- ')) return this.#blockMap(newLine);
    const list: unknown[] = [];
    const [inner, nextItem] = [this.#deeper(newLine), `${newLine}- `];
    do list.push(this.#startsBlock() ? this.#block(inner) : this.#inline(PLAIN_IN_BLOCK));
    while (this.#take(nextItem));
    return list;
  }

  #startsBlock(): boolean {
    const end = this.#endOf(QUOTED) || this.#endOf(PLAIN_IN_BLOCK);
    return end > 0 ? this.text[end] === ':' : this.text.startsWith('- ', this.#at);
  }

  #inline(plain: RegExp): unknown {
    if (this.#take('[]')) return [];
    if (this.#take('{}')) return {};
    if (plain === PLAIN_IN_BLOCK && this.#take('[ ')) return this.#flowList();
    if (plain === PLAIN_IN_BLOCK && this.#take('{ ')) return this.#flowMap();
    return this.#scalar(plain);
  }

  #flowList(): unknown {
    const list: unknown[] = [];
    do list.push(this.#inline(PLAIN_IN_FLOW));
    while (this.#take(', '));
    this.#expect(this.#take(' ]'));
    return list;
  }

  #flowMap(): unknown {
    const map: Record<string, unknown> = {};
    do {
      const key = this.#key(PLAIN_IN_FLOW, map);
      this.#expect(this.#take(' '));
      map[key] = this.#inline(PLAIN_IN_FLOW);
    } while (this.#take(', '));
    this.#expect(this.#take(' }'));
    return map;
  }

  /** With its colon. It has to be a text that the map does not have yet. */
  #key(plain: RegExp, map: object): string {
    const key = this.#scalar(plain);
    this.#expect(typeof key === 'string' && !(key in map) && this.#take(':'));
    return key as string;
  }

  #scalar(plain: RegExp): unknown {
    const isQuoted = this.text[this.#at] === '"';
    const end = this.#endOf(isQuoted ? QUOTED : plain);
    this.#expect(end > 0);
    const written = this.text.slice(this.#at, end);
    this.#at = end;
    return isQuoted ? JSON.parse(written) : plainValue(written);
  }

  #deeper(newLine: string): string {
    this.#expect(newLine.length < LIMITS.nesting);
    return `${newLine}  `;
  }

  /** Where a match that starts here ends, or 0. */
  #endOf(pattern: RegExp): number {
    pattern.lastIndex = this.#at;
    return pattern.test(this.text) ? pattern.lastIndex : 0;
  }

  #take(wanted: string): boolean {
    const isNext = this.text.startsWith(wanted, this.#at);
    if (isNext) this.#at += wanted.length;
    return isNext;
  }

  #expect(holds: boolean): void {
    if (!holds) throw new SyntaxError('not the simple layout');
  }
}
