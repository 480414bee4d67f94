import { count, showAmount, type System, type Task } from '@roscatalog/models';
import { byName, differs } from './named-parts.ts';
import type { DiffRule } from './rule.ts';

const NOUNS = { attributes: 'attribute', simpleActions: 'simple action', publishedData: 'datum' } as const;
type Key = keyof typeof NOUNS;
type PartOf<K extends Key> = NonNullable<System[K]>[string];
type Finder<Part> = (before: Part | undefined, after: Part | undefined) => string | false | undefined;

/** `find` gets each part under `key`, of each system that both versions have. */
function inRobots<K extends Key>(key: K, find: Finder<PartOf<K>>): DiffRule['find'] {
  const partsOf = (system: System): Record<string, PartOf<K>> | undefined =>
    system[key] as Record<string, PartOf<K>> | undefined;
  return ({ systems }) =>
    systems.pairs.flatMap(([first, { name: subject, system }]) =>
      byName(partsOf(first.system), partsOf(system)).flatMap(([name, before, after]) => {
        const text = find(before, after);
        return text
          ? { subject, message: `the ${NOUNS[key]} ${name} ${text}`, path: ['systems', subject, key, name] }
          : [];
      }),
    );
}

function inTasks(find: Finder<Task>): DiffRule['find'] {
  return ({ before, after }) =>
    byName(before.entry.tasks, after.entry.tasks).flatMap(([subject, from, to]) => {
      const message = find(from, to);
      return message ? { subject, message, path: ['tasks', subject] } : [];
    });
}

/** `find` gets each argument of each task that both versions have. */
function inTaskArguments(find: Finder<NonNullable<Task['arguments']>[string]>): DiffRule['find'] {
  return inTasks(
    (before, after) =>
      before &&
      after &&
      byName(before.arguments, after.arguments)
        .flatMap(([name, from, to]) => {
          const text = find(from, to);
          return text ? `the argument ${name} ${text}` : [];
        })
        .join('; '),
  );
}

function allOf(...finds: DiffRule['find'][]): DiffRule['find'] {
  return (comparison) => finds.flatMap((find) => find(comparison));
}

function arityOf(action: PartOf<'simpleActions'>): number {
  return action.arguments?.length ?? 0;
}

function workOf({ requires, steps, parts }: Task): unknown[] {
  return [requires, steps, parts];
}

export const ROBOT_RULES: DiffRule[] = [
  {
    name: 'simple-action-removed',
    class: 'graph',
    purpose: "A robot's simple action is gone, or takes another number of arguments.",
    find: inRobots('simpleActions', (before, after) => {
      if (!before || !after) return before && 'is removed';
      const [from, to] = [arityOf(before), arityOf(after)];
      return from !== to && `takes ${count(to, 'argument')}, where it took ${from}`;
    }),
  },
  {
    name: 'published-data-removed',
    class: 'graph',
    purpose: 'A robot no longer publishes a datum, or does so on another topic.',
    find: inRobots('publishedData', (before, after) => {
      if (!before || !after) return before && 'is removed';
      return before.topic !== after.topic && `moves from ${before.topic} to ${after.topic}`;
    }),
  },
  {
    name: 'task-removed',
    class: 'graph',
    purpose: 'A task is gone.',
    find: inTasks((_, after) => !after && 'is removed'),
  },
  {
    name: 'attribute-removed',
    class: 'configuration',
    purpose: "A robot's attribute is gone, so it meets no requirement on it.",
    find: inRobots('attributes', (_, after) => !after && 'is removed'),
  },
  {
    name: 'task-argument-changed',
    class: 'configuration',
    purpose: "A task's argument is gone, has lost its default, or is new and has none.",
    find: inTaskArguments((before, after) => {
      if (!after) return 'is removed';
      if (after.default !== undefined) return undefined;
      return before
        ? before.default !== undefined && 'has lost its default, and is now required'
        : 'is new, and has no default';
    }),
  },
  {
    name: 'robot-changed',
    class: 'behaviour',
    purpose: "A robot's attribute has another value, a datum another meaning, or its code is another.",
    find: allOf(
      inRobots(
        'attributes',
        (before, after) =>
          before &&
          after &&
          differs(before, after) &&
          `changes from ${showAmount(before.value, before.unit)} to ${showAmount(after.value, after.unit)}`,
      ),
      inRobots(
        'simpleActions',
        (before, after) =>
          before && after && arityOf(before) === arityOf(after) && differs(before, after) && 'has changed',
      ),
      inRobots(
        'publishedData',
        (before, after) => before && before.topic === after?.topic && differs(before, after) && 'has changed',
      ),
      ({ systems }) =>
        systems.pairs.flatMap(([first, { name, system }]) =>
          first.system.setup === system.setup
            ? []
            : { subject: name, message: 'changes its setup', path: ['systems', name, 'setup'] },
        ),
    ),
  },
  {
    name: 'task-changed',
    class: 'behaviour',
    purpose: 'A task has other steps, requirements or defaults.',
    find: allOf(
      inTasks(
        (before, after) =>
          before && after && differs(workOf(before), workOf(after)) && 'changes its steps or requirements',
      ),
      inTaskArguments(
        (before, after) =>
          before?.default !== undefined &&
          after?.default !== undefined &&
          differs(before, after) &&
          'has another default',
      ),
    ),
  },
  {
    name: 'robot-extended',
    class: 'addition',
    purpose: 'A robot has a new attribute, simple action or datum.',
    find: allOf(
      ...(Object.keys(NOUNS) as Key[]).map((key) => inRobots(key, (before) => !before && 'is new')),
    ),
  },
  {
    name: 'task-added',
    class: 'addition',
    purpose: 'A task is new, or has a new argument with a default.',
    find: allOf(
      inTasks((before) => !before && 'is new'),
      inTaskArguments((before, after) => !before && after?.default !== undefined && 'is new'),
    ),
  },
];
