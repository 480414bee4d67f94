import { hasAny } from './records.ts';
import { assignmentsOf, type FoundTask } from './robots.ts';
import type { SimpleAction, Step } from './schemas/types.ts';
import { count } from './suggest.ts';
import { showValue } from './value.ts';

// How the command line and the site both put these things.

/** Such as `go_to(room)`. */
export function showSignature(name: string, { arguments: names = [] }: SimpleAction): string {
  return `${name}(${names.join(', ')})`;
}

/** Such as `go_to("cellar")`. */
export function showCall({ action, arguments: values = [] }: Step): string {
  return `${action}(${values.map((value) => showValue(value)).join(', ')})`;
}

/** Such as "2 parts, 5 steps". */
export function sizeOfTask(found: FoundTask): string {
  const parts = assignmentsOf(found);
  const steps = count(parts.flatMap((part) => part.steps).length, 'step');
  return hasAny(found.task.parts) ? `${count(parts.length, 'part')}, ${steps}` : steps;
}

/** What ties a step to those of other robots. */
export function stepNotes({ id, after = [], sync }: Step): string[] {
  return [
    ...(id === undefined ? [] : [`called ${id}`]),
    ...(after.length > 0 ? [`after ${after.join(', ')}`] : []),
    ...(sync === undefined ? [] : [`starts with the others of ${sync}`]),
  ];
}
