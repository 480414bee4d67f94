import { styleText } from 'node:util';
import { writeJson } from '@roscatalog/formats';
import { withoutCredentials } from '@roscatalog/models';

type Style = 'bold' | 'dim' | 'red' | 'yellow' | 'green';

/** Text, perhaps with a style. Only `render` makes escape codes, so a model's own cannot pass as ours. */
export type Span = string | { text: string; style: Style };
export type Line = Span | Span[];

export function styled(style: Style, text: string): Span {
  return { text, style };
}

function textOf(span: Span): string {
  return typeof span === 'string' ? span : span.text;
}

function render(line: Line, stream?: NodeJS.WriteStream): string {
  const spans = [line].flat().map((span) => {
    const text = withoutCredentials(textOf(span))
      .replace(/[\t\n]/g, ' ')
      .replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
    return typeof span !== 'string' && stream?.isTTY && stream.hasColors()
      ? styleText(span.style, text, { validateStream: false })
      : text;
  });
  return spans.join('').trimEnd();
}

export function plainText(lines: readonly Line[]): string {
  return lines.map((line) => `${render(line)}\n`).join('');
}

let hasStatus = false;

function write(stream: NodeJS.WriteStream, lines: readonly Line[]): void {
  if (hasStatus) process.stderr.write('\r\x1b[K');
  hasStatus = false;
  stream.write(lines.map((line) => `${render(line, stream)}\n`).join(''));
}

/** Results go to stdout. */
export function print(lines: readonly Line[]): void {
  write(process.stdout, lines);
}

export function printJson(data: unknown): void {
  write(process.stdout, []);
  process.stdout.write(writeJson(data));
}

/** Progress and remarks go to stderr. */
export function remark(lines: readonly Line[]): void {
  write(process.stderr, lines);
}

/** A line that the next output replaces. Shown only at a terminal. */
export function status(text: string): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(
    `\r\x1b[K${render(styled('dim', text.slice(0, (process.stderr.columns || 80) - 1)), process.stderr)}`,
  );
  hasStatus = true;
}

/** Shows how far a long task is: in place at a terminal, and elsewhere as a line every two seconds. */
export function progressOf(what: string): (done: number, total: number) => void {
  let shown = 0;
  return (done, total) => {
    if (done < total && Date.now() - shown < (process.stderr.isTTY ? 100 : 2000)) return;
    shown = Date.now();
    if (process.stderr.isTTY) status(done < total ? `${done} of ${total} ${what}` : '');
    else remark([`${done} of ${total} ${what}`]);
  };
}

/** Rows with their columns aligned. */
export function table(rows: readonly (readonly Span[])[], indent = ''): Line[] {
  const widths: number[] = [];
  for (const row of rows)
    for (const [column, cell] of row.entries())
      widths[column] = Math.min(60, Math.max(widths[column] ?? 0, textOf(cell).length));
  const padding = (cell: Span, column: number): string =>
    widths[column] ? ' '.repeat(Math.max(0, widths[column] - textOf(cell).length) + 2) : '';
  return rows.map((row) => [indent, ...row.flatMap((cell, column) => [cell, padding(cell, column)])]);
}
