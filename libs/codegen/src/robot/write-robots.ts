import { writeJson } from '@roscatalog/formats';
import {
  isRobot,
  isUnknown,
  joinNames,
  mapValues,
  matchTask,
  robotsOf,
  tasksOf,
  type Entry,
  type Graph,
} from '@roscatalog/models';
import type { Context, GeneratedFile } from '../generator.ts';
import type { PlannedPackage, PlannedSystem } from '../package/plan-package.ts';
import { defaultNamespaceOf } from './plan-robot.ts';
import { hasRobots } from './programs.ts';
import { program, writeRuntime } from './write-runtime.ts';

/** All of `scripts/`. A package with no robot has none. */
export function writeRobots(planned: PlannedPackage, provenance: string, { warn }: Context): GeneratedFile[] {
  const { entry, systems, programs } = planned;
  if (!hasRobots(systems)) return [];
  const robots = systems.filter(({ subject }) => isRobot(subject.system));
  const copied = [
    ...robots.flatMap(({ subject: { name, system } }) => [
      ...(system.setup === undefined ? [] : [`the setup of ${name}`]),
      ...(Object.keys(system.simpleActions ?? {}).length === 0 ? [] : [`the actions of ${name}`]),
    ]),
    ...programs.map(({ found }) => `the script of ${found.name}`),
  ];
  if (copied.length > 0)
    warn(
      `the model's own code is copied in as it is, for ${copied.join(', ')}`,
      'it runs with your rights: read it before you launch, unless you wrote the model',
    );
  for (const { subject, graph } of systems)
    for (const { id, found, within } of graph.subsystems)
      if (found && isRobot(found.system) && (within.length > 0 || !isRobot(subject.system)))
        warn(
          `${subject.name} starts the nodes of the robot ${id}, but not its executor`,
          `start the launch file of ${found.name} for that`,
        );
  return [
    ...programs.map(({ name, script }) => program(name, script, provenance)),
    ...robots.flatMap(writeRobot),
    ...writeRuntime(entry.ros, provenance),
    { path: 'scripts/task_executor/tasks.json', content: writeJson(tasksFor(entry)) },
  ];
}

/** Each piece of code is a file of its own, so that none of its lines has to be indented or quoted. */
function writeRobot({ subject: { name, system }, graph }: PlannedSystem): GeneratedFile[] {
  const { setup = '', simpleActions = {}, publishedData = {} } = system;
  const description = {
    actions: mapValues(simpleActions, (action) => action.arguments ?? []),
    data: mapValues(publishedData, ({ topic, type, field }) => ({
      topic,
      type: type ?? typeOfTopic(joinNames(`/${defaultNamespaceOf(name)}`, topic), graph),
      field,
    })),
  };
  return [
    { path: 'robot.json', content: writeJson(description) },
    { path: 'setup.py', content: setup },
    ...Object.entries(simpleActions).map(([key, { code }]) => ({ path: `actions/${key}.py`, content: code })),
  ].map(({ path, content }) => ({
    path: `scripts/robots/${name}/${path}`,
    content: content.replace(/(?<=[^\n])$/, '\n'),
  }));
}

function typeOfTopic(topic: string, { channels }: Graph): string | undefined {
  return channels
    .flatMap(({ name, ports }) => (name === topic ? ports : []))
    .find(({ kind, type, otherTypes }) => kind === 'publishers' && !isUnknown(type) && !otherTypes)?.type;
}

/** What `run_task` needs of that which `catalog match --json` prints. */
interface RunnableTask {
  task: string;
  arguments: Record<string, unknown>;
  parts: { name: string; proposed: { package: string; name: string } | null; steps: unknown[] }[];
}

export function tasksFor(entry: Entry): Record<string, RunnableTask> {
  const robots = robotsOf(entry);
  return Object.fromEntries(
    tasksOf(entry).map((found) => [
      found.name,
      {
        task: found.name,
        arguments: mapValues(found.task.arguments ?? {}, (argument) => argument.default ?? null),
        parts: matchTask(found, robots).map(({ name, proposed, steps }) => ({
          name,
          proposed: proposed ? { package: entry.name, name: proposed.name } : null,
          steps,
        })),
      },
    ]),
  );
}
