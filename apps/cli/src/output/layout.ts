import { capitalised, firstSentence, showValue, type Value } from '@roscatalog/models';
import { styled, table, type Line, type Span } from './terminal.ts';

// The pieces from which `catalog show` builds its pages.

export function section(title: string, rows: Span[][]): Line[] {
  return rows.length > 0 ? ['', styled('bold', title), ...table(rows, '  ')] : [];
}

export function facts(description: string | undefined, rows: Record<string, Span | undefined>): Line[] {
  const known = Object.entries(rows).flatMap(([label, text]) => (text ? [[styled('dim', label), text]] : []));
  return [...(description?.split('\n') ?? []), ...(known.length > 0 ? ['', ...table(known)] : [])];
}

export function note(description = ''): Span {
  return styled('dim', firstSentence(description));
}

export function assignment(value: Value | undefined): string {
  const text = value === undefined ? '' : `= ${showValue(value)}`;
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}

/** A folder at the end of a sentence. */
export function showFolder(folder: string): string {
  return folder === '.' ? 'this folder' : folder.replace(/\.$/, './');
}

export function titleOf(noun: string): string {
  return `${capitalised(noun)}s`;
}
