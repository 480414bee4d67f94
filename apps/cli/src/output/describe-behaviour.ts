import { behaviourTables, columnsOf, type Artifact, type Wording } from '@roscatalog/models';
import { note, section } from './layout.ts';
import { styled, type Line, type Span } from './terminal.ts';

function spansOf(cell: Wording, column: string): Span[] {
  if (typeof cell !== 'string') return cell ?? [];
  return [column === 'Description' ? note(cell) : cell];
}

/** A row takes as many lines as its longest piece of code. */
export function describeBehaviour(artifact: Artifact): Line[] {
  return behaviourTables(artifact).flatMap(({ title, rows }) => {
    const columns = columnsOf(rows);
    const lines = rows.flatMap((row) => {
      const cells = columns.map((column) => spansOf(row[column], column));
      const length = Math.max(...cells.map((cell) => cell.length));
      return Array.from({ length }, (_, line) => cells.map((cell) => cell[line] ?? ''));
    });
    return section(title, [columns.map((column) => styled('dim', column.toLowerCase())), ...lines]);
  });
}
