import type { FoundSystem } from './catalog.ts';
import { hasAny } from './records.ts';
import type { Entry, Requirement, Step, System, Task } from './schemas/types.ts';

export function isRobot({ attributes, setup, simpleActions, publishedData }: System): boolean {
  return setup !== undefined || [attributes, simpleActions, publishedData].some((each) => hasAny(each));
}

export function robotsOf(entry: Entry): FoundSystem[] {
  return Object.entries(entry.systems ?? {}).flatMap(([name, system]) =>
    isRobot(system) ? { entry, name, system } : [],
  );
}

export interface FoundTask {
  entry: Entry;
  name: string;
  task: Task;
}

export function tasksOf(entry: Entry): FoundTask[] {
  return Object.entries(entry.tasks ?? {}).map(([name, task]) => ({ entry, name, task }));
}

/** What one robot does. */
export interface Assignment {
  name: string;
  /** Inside the task. */
  path: string[];
  /** Those of a composite task hold for each part that has no other for that attribute. */
  requires: Record<string, Requirement>;
  steps: Step[];
}

/** The parts of a composite task. A simple task is its own one part. */
export function assignmentsOf({ name, task }: Pick<FoundTask, 'name' | 'task'>): Assignment[] {
  if (!hasAny(task.parts))
    return [{ name, path: [], requires: task.requires ?? {}, steps: task.steps ?? [] }];
  return Object.entries(task.parts ?? {}).map(([key, { requires, steps = [] }]) => ({
    name: key,
    path: ['parts', key],
    requires: { ...task.requires, ...requires },
    steps,
  }));
}
