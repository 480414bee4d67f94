import {
  isPrimitive,
  isUnknown,
  parseFieldType,
  showValue,
  typeNamed,
  type Catalog,
  type Entry,
  type PageSubject,
  type TaskSubject,
  type Value,
} from '@roscatalog/models';
import { lineLinkOf } from '../site/source-link.ts';

// Tables are made here as data, where the compiler checks them. `Table.astro` presents any of them.

/** A piece of code. In a `name`, * stands for what is not known. */
export type Span =
  | { as: 'name' | 'primitive' | 'literal' | 'changed'; text: string }
  | { as: 'outside'; text: string; url: string | undefined }
  | { as: 'source'; text: string; title: string; url: string | undefined }
  | { as: 'link'; text: string; to: PageSubject | TaskSubject | undefined; section?: string };

export interface NestedField {
  name: string;
  type: Span[];
  fields: NestedField[];
}

/** Prose, one line of code, or several. More lines than `above` are folded away if they have a `summary`. */
export type Cell =
  | string
  | Span[]
  | { lines: Span[][]; summary?: string; above?: number; note?: string }
  | NestedField
  | { share: number; text: string }
  | undefined;

/** Cells by the title of their column. */
export type Row = Record<string, Cell>;

export function nameCell(text: string): Span[] {
  return [{ as: 'name', text }];
}

export function linkCell(to: PageSubject | TaskSubject | undefined, text: string): Span[] {
  return [{ as: 'link', text, to }];
}

export function valueCell(value: Value | undefined): Span[] | undefined {
  return value === undefined ? undefined : [{ as: 'literal', text: showValue(value) }];
}

export function linesCell(lines: Span[][], summary?: string): Cell {
  return lines.length > 0 ? { lines, summary, above: 3 } : undefined;
}

/** Code with some small print under it. */
export function notedCell(spans: Span[], notes: readonly string[]): Cell {
  return notes.length > 0 ? { lines: [spans], note: notes.join('; ') } : spans;
}

/** The file's name alone, since the whole path would crowd out the other columns. */
export function sourceCell(at: string | undefined, entry: Entry): Span[] | undefined {
  if (at === undefined) return undefined;
  return [{ as: 'source', text: at.slice(at.lastIndexOf('/') + 1), title: at, url: lineLinkOf(at, entry) }];
}

/** The type of a port or a field, as `user` means it. */
export function typeCell(type: string, user: Entry, catalog: Catalog): Span[] {
  if (isUnknown(type)) return nameCell(type);
  const { base, suffix } = parseFieldType(type) ?? { base: type, suffix: '' };
  const head: Span[] = isPrimitive(base)
    ? [{ as: 'primitive', text: base }]
    : linkCell(typeNamed(base, user, catalog), base);
  return suffix ? [...head, { as: 'literal', text: suffix }] : head;
}
