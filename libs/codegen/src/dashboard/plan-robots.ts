import { groupBy, showSubject } from '@roscatalog/models';
import type { Context, SystemSubject } from '../generator.ts';
import { defaultNamespaceOf } from '../robot/plan-robot.ts';
import { topicOf } from './plan-section.ts';
import type { Robot } from './plan.ts';

const TEXT = 'std_msgs/msg/String';

/** Each robot is looked for where its executor runs: in the namespace of its name. */
export function planRobots(robots: readonly SystemSubject[], { warn }: Context): Robot[] {
  const namesakes = groupBy(robots, ({ name }) => name);
  return robots.map((robot) => {
    const { name, entry, system } = robot;
    const isUnique = namesakes.get(name)?.length === 1;
    if (!isUnique)
      warn(`several robots are called ${name}`, 'give each the namespace that it runs in, on the page');
    return {
      id: isUnique ? name : showSubject(robot),
      from: showSubject(robot),
      ros: entry.ros,
      namespace: `/${defaultNamespaceOf(name)}`,
      topics: {
        data: topicOf('data', { type: TEXT }, entry.ros),
        status: topicOf('task_status', { type: TEXT, qos: { durability: 'transient_local' } }, entry.ros),
      },
      data: Object.entries(system.publishedData ?? {}).map(([key, { unit }]) => ({ name: key, unit })),
    };
  });
}
