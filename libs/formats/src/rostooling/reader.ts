import { isDeepStrictEqual } from 'node:util';
import { KEY, Places, isRecord, suggest, type Location, type Path } from '@roscatalog/models';
import { SyntaxFault, type SourceText } from '../text/source-text.ts';
import { readYaml } from '../yaml/read-yaml.ts';
import { Cursor } from './cursor.ts';
import type { Line, Token } from './read-lines.ts';

/** A part of a model that has not met its schema yet. */
export type Unchecked = Record<string, unknown>;

/** Reads what follows `key:`, on the line and under it. */
export type KeyReader = (cursor: Cursor, line: Line) => void;

/** The steps that RosTooling's four languages share. One reader collects the places of one package. */
export class Reader {
  readonly places = new Places();

  constructor(readonly source: SourceText) {}

  /** Reads each line. A fault in one is noted and the rest are still read. */
  each(lines: readonly Line[], read: (cursor: Cursor, line: Line) => void): void {
    for (const line of lines) {
      this.source.attempt(() => {
        read(new Cursor(this.source, line.tokens), line);
      });
    }
  }

  /** Reads `key: …` lines, in any order, where the keys are fixed. A key may be repeated. */
  keys(lines: readonly Line[], path: Path, readers: Record<string, KeyReader>): void {
    const known = Object.keys(readers);
    this.each(lines, (cursor, line) => {
      const key = cursor.name('a key', `${known[0] ?? ''}:`);
      const read = Object.hasOwn(readers, key.text) ? readers[key.text] : undefined;
      if (!read) throw new SyntaxFault(cursor.at(key), `unknown key "${key.text}"`, suggest(key.text, known));
      cursor.expect(':', `${key.text}:`);
      this.places.set([...path, key.text], cursor.peek() ? cursor.restAt() : cursor.at(key));
      read(cursor, line);
      cursor.end(`${key.text}: with its contents indented on the lines below`);
    });
  }

  /** A key whose value is the rest of its line. */
  text(target: Unchecked, key: string, example: string): KeyReader {
    return (cursor) => {
      target[key] = cursor.text('a value', `${key}: ${example}`).text;
    };
  }

  /** A key under which `name:` lines each open an item. */
  named(
    target: Unchecked,
    path: Path,
    key: string,
    readItem: (lines: Line[], path: Path) => Unchecked,
  ): KeyReader {
    return (_, { children }) => {
      this.each(children, (cursor, line) => {
        const name = cursor.name('a name', 'my_name:');
        cursor.expect(':', `${name.text}:`);
        cursor.end(`${name.text}: with its keys indented on the lines below`);
        const item = this.annotated(readItem(line.children, [...path, key, name.text]), line);
        this.put(target, [...path, key], name, item);
      });
    };
  }

  /** Adds a named item to the map at the end of `path`. Of two with one name, the later stands. */
  put(target: Unchecked, path: Path, name: Token, item: unknown): void {
    const at = this.at(name);
    const items = this.section(target, String(path.at(-1)));
    if (Object.hasOwn(items, name.text) && !isDeepStrictEqual(items[name.text], item)) {
      const first = this.places.find([...path, name.text, KEY]);
      this.source.warn(
        'defined-twice',
        at,
        `${name.text} is also defined on line ${first?.line ?? 1}, and this one replaces it`,
        'remove or rename one',
      );
    }
    this.places.set([...path, name.text], at);
    this.places.set([...path, name.text, KEY], at);
    items[name.text] = item;
  }

  section(target: Unchecked, key: string): Unchecked {
    const existing = target[key];
    // With no prototype, any name is safe as a key.
    return isRecord(existing) ? existing : (target[key] = Object.create(null) as Unchecked);
  }

  /** Adds what the line's `#@` comment says, and removes the keys that it lists under `unset`. */
  annotated(item: Unchecked, { annotation }: Pick<Line, 'annotation'>): Unchecked {
    if (!annotation?.text.trimStart().startsWith('{')) return item;
    const { model, findings } = readYaml(annotation.text, this.source.file);
    if (findings.length > 0 || !isRecord(model)) {
      throw new SyntaxFault(
        this.at(annotation),
        'this #@ comment cannot be read',
        'write a YAML map, such as #@ { unit: m }',
      );
    }
    const unset: unknown[] = Array.isArray(model.unset) ? model.unset : [];
    return Object.fromEntries(
      Object.entries({ ...item, ...model }).filter(([key]) => key !== 'unset' && !unset.includes(key)),
    );
  }

  at({ start, end }: Token): Location {
    return this.source.at(start, end);
  }
}
