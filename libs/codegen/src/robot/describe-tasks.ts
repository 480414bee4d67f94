import { isRobot } from '@roscatalog/models';
import { section } from '../markdown-table.ts';
import type { PlannedPackage } from '../package/plan-package.ts';
import { markdown } from '../quote/markdown.ts';
import { shell } from '../quote/shell.ts';
import { defaultNamespaceOf, namespaceArgumentOf } from './plan-robot.ts';
import { tasksFor } from './write-robots.ts';

const TOPICS = [
  ['task', 'A request, such as `{"task": "t", "steps": [{"action": "a", "arguments": [1]}]}`'],
  ['cancel', 'Empty to cancel the task that is running, or `{"id": "…"}` for one run'],
  ['task_status', '`task`, `id` and `state`, and where there is one, `action` and `error`'],
  ['task_progress', 'How far the robot has come, for the robots that wait for it'],
  ['data', 'The latest value of each of its published data'],
] as const;

/** The blocks of a package's README that say how to run tasks. */
export function describeTasks({ name, entry, systems }: PlannedPackage): string[] {
  const robot = systems.find(({ subject }) => isRobot(subject.system))?.subject;
  if (!robot) return [];
  const run = `${entry.ros === 1 ? 'rosrun' : 'ros2 run'} ${name} run_task`;
  const commands = Object.values(tasksFor(entry)).map(({ task, arguments: values, parts }) =>
    [
      `${run} ${shell(task)}`,
      ...parts.map(
        (part) => `${shell(part.name)}=${part.proposed ? defaultNamespaceOf(part.proposed.name) : 'ROBOT'}`,
      ),
      ...Object.keys(values).flatMap((key) => (values[key] === null ? `${key}:=VALUE` : [])),
    ].join(' '),
  );
  return [
    '## Tasks',
    `Each robot runs in a namespace, which is its name. For a second of one kind, launch it again with \`${namespaceArgumentOf(robot)}:=another\`. With the robots launched, start a task and follow it:`,
    [
      '```sh',
      ...commands,
      '# A task of another package:',
      'catalog match PACKAGE/TASK --json > task.json',
      `${run} task.json`,
      '```',
    ].join('\n'),
    "`part=robot` gives a part to the robot in that namespace; without it, the proposed robot does the part. `name:=value` sets one of the task's arguments. Ctrl+C cancels. The exit code is 0 if the task succeeded, 1 if it failed, 2 if it could not start, and 130 if it was cancelled.",
    'A cancel interrupts an action where it stands, so **an action that starts a motor has to stop it in a `finally`**. The code of each robot is in `scripts/robots`.',
    "Other programs can use the topics in a robot's namespace. Each is JSON in a `std_msgs/String`.",
    ...section(
      'Topics',
      TOPICS.map(([topic, holds]) => ({ Topic: markdown(topic, 'code'), Holds: holds })),
    ),
  ];
}
