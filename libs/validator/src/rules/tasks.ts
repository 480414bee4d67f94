import {
  assignmentsOf,
  didYouMean,
  groupBy,
  hasAny,
  numberOf,
  joinNames,
  mayBe,
  showRequirement,
  suggest,
  tasksOf,
  variablesIn,
  KEY,
  type Path,
  type Step,
  type Task,
} from '@roscatalog/models';
import type { Report, Rule } from './rule.ts';

interface PlacedStep extends Step {
  path: Path;
  /** The step before it in its part. */
  previous: PlacedStep | undefined;
}

function stepsOf(name: string, task: Task): PlacedStep[] {
  return assignmentsOf({ name, task }).flatMap(({ path, steps }) => {
    let previous: PlacedStep | undefined;
    return steps.map(
      (step, index) => (previous = { ...step, path: ['tasks', name, ...path, 'steps', index], previous }),
    );
  });
}

export const taskForm: Rule = {
  name: 'task',
  severity: 'error',
  purpose:
    'A task has steps or parts, uses only its own arguments, and has requirements that a robot can meet.',
  checkEntry({ entry }, report) {
    for (const { name, task } of tasksOf(entry)) {
      if (hasAny(task.parts) && hasAny(task.steps))
        report(
          ['tasks', name, 'steps', KEY],
          `${name} has both steps and parts`,
          'make its steps one more part',
        );
      const declared = Object.keys(task.arguments ?? {});
      for (const { arguments: given = [], path } of stepsOf(name, task))
        for (const [index, value] of given.entries())
          for (const used of typeof value === 'string' ? variablesIn(value) : [])
            if (!declared.includes(used))
              report(
                [...path, 'arguments', index],
                `${name} has no argument ${used}`,
                didYouMean(used, declared) ?? 'declare it under arguments',
              );
      const owners = [
        [[], task] as const,
        ...Object.entries(task.parts ?? {}).map(([key, part]) => [['parts', key], part] as const),
      ];
      for (const [path, { requires = {} }] of owners)
        for (const [attribute, requirement] of Object.entries(requires)) {
          const [min = -Infinity, max = Infinity] = [requirement.min, requirement.max].map((bound) =>
            bound === undefined ? undefined : (numberOf(bound) ?? NaN),
          );
          if (!(min <= max))
            report(
              ['tasks', name, ...path, 'requires', attribute],
              `no ${attribute} is ${showRequirement(requirement)}`,
              'min and max are numbers, the lesser first, and the unit has a key of its own',
            );
        }
    }
  },
};

export const taskOrder: Rule = {
  name: 'task-order',
  severity: 'error',
  purpose: '`after` names one step of the same task, and no steps wait for one another.',
  checkEntry({ entry }, report) {
    for (const { name, task } of tasksOf(entry)) checkOrder(stepsOf(name, task), report);
  },
};

function checkOrder(steps: readonly PlacedStep[], report: Report): void {
  const byId = groupBy(
    steps.filter(({ id }) => id !== undefined),
    ({ id = '' }) => id,
  );
  for (const [id, [, second]] of byId)
    if (second) report([...second.path, 'id'], `two steps have the id ${id}`, 'rename one');
  for (const { after = [], path } of steps)
    for (const [index, id] of after.entries())
      if (!byId.has(id))
        report(
          [...path, 'after', index],
          `no step has the id ${id}`,
          suggest(id, [...byId.keys()]) ?? 'give one an id',
        );

  // Steps that start together are one, which waits for all that any of them does.
  const groupOf = (step: PlacedStep): string =>
    step.sync === undefined ? step.path.join('/') : `sync ${step.sync}`;
  const waits = steps.flatMap((step) =>
    [
      ...(step.previous ? [step.previous] : []),
      ...(step.after ?? []).flatMap((id) => byId.get(id)?.[0] ?? []),
    ].map((other) => ({ who: groupOf(step), on: groupOf(other) })),
  );
  const left = new Map([...groupBy(waits, ({ who }) => who)].map(([who, own]) => [who, own.length]));
  const waiters = groupBy(waits, ({ on }) => on);
  const done = new Set(steps.map(groupOf).filter((group) => !left.has(group)));
  for (const group of done)
    for (const { who } of waiters.get(group) ?? [])
      if (left.set(who, (left.get(who) ?? 0) - 1).get(who) === 0) done.add(who);
  const stuck = steps.find((step) => !done.has(groupOf(step)));
  if (stuck)
    report(
      stuck.path,
      `${stuck.action} can never start, because steps wait for one another`,
      'remove an after or a sync',
    );
}

export const publishedData: Rule = {
  name: 'published-data',
  severity: 'warning',
  purpose: "One of a robot's nodes publishes the topic of each of its data, unless the datum gives a type.",
  checkSystem({ system, graph, known }, report) {
    if (!hasAny(system.publishedData)) return;
    const published = graph.channels
      .filter(({ ports }) => ports.some(({ kind }) => kind === 'publishers'))
      .map(({ name }) => name);
    for (const [name, { topic, type }] of Object.entries(system.publishedData ?? {}))
      if (
        known.isClosed &&
        type === undefined &&
        !published.some((each) => mayBe(each, joinNames('/', topic)))
      )
        report(
          ['publishedData', name, 'topic'],
          `none of the robot's nodes publishes ${topic}`,
          didYouMean(
            topic,
            published.map((each) => each.slice(1)),
          ) ?? 'give its type, if something else does',
        );
  },
};
