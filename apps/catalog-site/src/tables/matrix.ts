import { count, hasAny, matchTask, showSubject, type PartMatch, type TaskSubject } from '@roscatalog/models';
import type { Fleet } from '../site/fleet.ts';
import { linkCell, nameCell, type Row } from './cells.ts';
import { ableCell, ableOf, proposedCell } from './task.ts';

/** Beyond it, a column for each robot could not be read, and the page would grow with robots times tasks. */
export const MOST_COLUMNS = 24;
/** Where more robots can do a task, only its own page names them. */
const MOST_NAMED = 12;

/** A simple task, or one part of a composite one. */
export interface MatrixRow {
  task: TaskSubject;
  isPart: boolean;
  part: PartMatch;
}

export function matrixOf({ tasks, robots }: Fleet): MatrixRow[] {
  return [...tasks.values()].flatMap((task) =>
    matchTask(task, robots).map((part) => ({ task, isPart: hasAny(task.task.parts), part })),
  );
}

/** The same without a column for each robot. */
export function summaryRows(matrix: readonly MatrixRow[], fleet: Fleet): Row[] {
  return matrix.map(({ task, isPart, part }) => ({
    Task: linkCell(task, showSubject(task)),
    Part: isPart ? nameCell(part.name) : undefined,
    'Can do it':
      ableOf(part).length > MOST_NAMED
        ? linkCell(task, count(ableOf(part).length, 'robot'))
        : ableCell(part, fleet),
    Proposed: isPart ? proposedCell(part, fleet) : undefined,
  }));
}
