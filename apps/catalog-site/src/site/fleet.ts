import {
  groupBy,
  isRobot,
  showSubject,
  taskSubjectsIn,
  type FoundSystem,
  type PageSubject,
  type TaskSubject,
} from '@roscatalog/models';
import { latestPathOf } from './paths.ts';

/** The robots and tasks that are matched. They are the latest, so that no robot counts once for each version. */
export interface Fleet {
  robots: FoundSystem[];
  /** By `latestPathOf`. */
  tasks: ReadonlyMap<string, TaskSubject>;
  /** The shortest name that tells a robot from the others. */
  labelOf: (robot: FoundSystem) => string;
}

export function hasTasksPage({ robots, tasks }: Fleet): boolean {
  return robots.length + tasks.size > 0;
}

export function fleetOf(latest: readonly PageSubject[]): Fleet {
  const robots = latest.flatMap((each) => (each.kind === 'system' && isRobot(each.system) ? each : []));
  const tasks = [...new Set(latest.map(({ entry }) => entry))].flatMap(taskSubjectsIn);
  const [byName, byTitle] = [groupBy(robots, ({ name }) => name), groupBy(robots, showSubject)];
  return {
    robots,
    tasks: new Map([...groupBy(tasks, latestPathOf)].map(([path, [first]]) => [path, first])),
    labelOf(robot) {
      if (byName.get(robot.name)?.length === 1) return robot.name;
      const title = showSubject({ kind: 'system', ...robot });
      return byTitle.get(title)?.length === 1 ? title : `${title} (ROS ${robot.entry.ros})`;
    },
  };
}
