/** Web pages and word processors turn indentation into no-break spaces. */
const INDENT = /^[ \t\u00a0]*/;

export function indentOf(line: string): string {
  return INDENT.exec(line)?.[0] ?? '';
}

export function widthOf(indent: string, tabWidth: number): number {
  let width = 0;
  for (const character of indent) width += character === '\t' ? tabWidth - (width % tabWidth) : 1;
  return width;
}

/**
 * How wide a tab may have been in the author's editor, the likeliest first. An editor that mixes tabs and
 * spaces never leaves a tab's worth of spaces.
 */
export function tabWidths(lines: readonly string[]): number[] {
  const mostSpaces = lines.reduce(
    (most, line) => Math.max(most, indentOf(line).replaceAll('\t', '').length),
    0,
  );
  return [...new Set([[2, 4].find((width) => width > mostSpaces) ?? 8, 8, 4, 2])];
}
