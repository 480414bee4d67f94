import { mapValues, own, resolve, substitution, type FoundSystem } from '@roscatalog/models';
import type { Context } from '../generator.ts';
import type { PlannedSystem } from '../package/plan-package.ts';
import { planSystem } from '../plan/plan-system.ts';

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
function placeRobot(robot: FoundSystem): FoundSystem {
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
        [argument]: {
          default: defaultNamespaceOf(name),
          description: 'The namespace that the robot runs in.',
        },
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

export function planRobot(subject: PlannedSystem['subject'], context: Context): PlannedSystem {
  const placed = placeRobot(subject);
  const plan = planSystem(placed, context);
  const home = plan.nodes.find(({ id }) => id === EXECUTOR_ID)?.namespace ?? [];
  // A process's container is otherwise at the root, where two robots of one kind would share it.
  const nodes = plan.nodes.map((node) => {
    const { host } = node;
    if (!host || 'target' in host) return node;
    return {
      ...node,
      host: {
        ...host,
        namespace: host.namespace.length > 0 ? host.namespace : home,
        isOfRobot: true as const,
      },
    };
  });
  return { subject, plan: { ...plan, nodes }, graph: resolve(placed, context.arguments, context.catalog) };
}
