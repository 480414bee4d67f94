import { columnsOf } from '@roscatalog/models';

/** A heading and a table, without the columns in which no row has anything. The cells are Markdown already. */
export function section(title: string, rows: Record<string, string>[]): string[] {
  const columns = columnsOf(rows);
  if (columns.length === 0) return [];
  const lines = [
    columns,
    columns.map(() => '---'),
    ...rows.map((row) => columns.map((column) => row[column])),
  ];
  return [`### ${title}`, lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')];
}
