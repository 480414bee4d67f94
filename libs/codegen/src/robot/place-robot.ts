import { mapValues, own, substitution, type FoundSystem } from '@roscatalog/models';

/** Where a robot runs unless it is told otherwise. `run_task` has the same rule. */
export function defaultNamespaceOf(robot: string): string {
  return robot.replace(/[^A-Za-z0-9]+/g, '_').replace(/^(?![A-Za-z])/, 'robot_');
}

/** The launch argument that moves a robot. */
export function namespaceArgumentOf({ system }: FoundSystem): string {
  let name = 'namespace';
  while (own(system.arguments, name)) name = `robot_${name}`;
  return name;
}

/** The id of the executor among the nodes of `placeRobot`'s system. Those of the robot start with its name and a `/`. */
export const EXECUTOR_ID = 'executor';

/** The system that a robot's launch file starts: the robot and its executor, in one namespace. */
export function placeRobot(robot: FoundSystem): FoundSystem {
  const { entry, name, system } = robot;
  const argument = namespaceArgumentOf(robot);
  const namespace = substitution('var', argument);
  const taken = Object.entries(system.nodes ?? {}).map(([key, node]) => node.name ?? key);
  let executor = EXECUTOR_ID;
  while (taken.includes(executor)) executor = `task_${executor}`;
  return {
    entry,
    // With the robot's own name, it would be taken for a system that contains itself.
    name: `${name} with its executor`,
    system: {
      arguments: {
        [argument]: { default: defaultNamespaceOf(name), description: 'The namespace that the robot runs in.' },
        ...system.arguments,
      },
      subSystems: {
        [name]: {
          from: name,
          namespace,
          arguments: mapValues(system.arguments ?? {}, (_, key) => substitution('var', key)),
        },
      },
      nodes: { [EXECUTOR_ID]: { from: 'task_executor.executor', name: executor, namespace, args: [name] } },
    },
  };
}
