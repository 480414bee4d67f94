/** Source code as lines, so that a part can be indented wherever it is put. */
export type Lines = string[];

export function indent(lines: Lines, spaces: number): Lines {
  return lines.map((line) => (line === '' ? '' : ' '.repeat(spaces) + line));
}

/** The blocks that are not empty, with empty lines between them. */
export function paragraphs(blocks: Lines[], gap = 1): Lines {
  return blocks
    .filter((block) => block.length > 0)
    .flatMap((block, index) => (index === 0 ? block : [...Array<string>(gap).fill(''), ...block]));
}

export function when(condition: unknown, ...lines: Lines): Lines {
  return condition ? lines : [];
}

export function sortedOnce(lines: Lines): Lines {
  return [...new Set(lines)].sort();
}

export function textOf(lines: Lines): string {
  return `${lines.join('\n')}\n`;
}

/** A model's text, without the indentation that its lines share or empty lines around it. */
export function linesOf(text = ''): Lines {
  const lines = text.trimEnd().split(/\r\n?|\n/);
  const margins = lines.map((line) => line.search(/\S/));
  const margin = margins.reduce((least, each) => (each < 0 ? least : Math.min(least, each)), Infinity);
  const first = margins.findIndex((each) => each >= 0);
  return first < 0 ? [] : lines.slice(first).map((line) => line.slice(margin));
}

const WIDTH = 88;

/** A call on one line if that is short, and otherwise with its arguments on the lines below. */
export function call(head: string, args: string[], spaces: number, end = ''): Lines {
  const joined = args.join(', ');
  if (head.length + joined.length < WIDTH) return [`${head}(${joined})${end}`];
  const rows = joined.length < WIDTH ? [joined] : args;
  return [
    `${head}(`,
    ...indent(rows, spaces).map((row, index) => row + (index < rows.length - 1 ? ',' : `)${end}`)),
  ];
}
