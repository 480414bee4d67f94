import type { Context } from '../generator.ts';
import { hasKnownName, sharesProcess, type Plan, type PlannedNode } from '../plan/plan.ts';
import { bracketed, type Imports, type Lines } from './python-layout.ts';

// LifecycleNode's own `autostart` came after Humble, so the file makes the transitions itself.
const BRING_UP = `
def bring_up(node):
    """Start a lifecycle node and, with autostart, configure and activate it. Until then it is idle."""
    def change_state(transition):
        return EmitEvent(
            event=ChangeState(lifecycle_node_matcher=matches_action(node), transition_id=transition),
            condition=IfCondition(LaunchConfiguration('autostart')),
        )

    activate = OnStateTransition(
        target_lifecycle_node=node,
        start_state='configuring',
        goal_state='inactive',
        entities=[change_state(Transition.TRANSITION_ACTIVATE)],
    )
    return [RegisterEventHandler(activate), node, change_state(Transition.TRANSITION_CONFIGURE)]
`;

export interface Lifecycle {
  /** The nodes that the file can configure and activate. */
  nodes: Set<PlannedNode>;
  /** The names of the arguments that this adds. */
  names: string[];
  /** The `autostart` argument and the `bring_up` function, if there are such nodes. */
  argument: Lines;
  definition: Lines;
}

function isLifecycle({ found }: PlannedNode): boolean {
  return found?.artifact.lifecycle === true;
}

/** The lifecycle nodes that nothing in the system brings up. */
export function unmanagedNodes(plan: Plan): PlannedNode[] {
  return isManaged(plan) ? [] : plan.nodes.filter(isLifecycle);
}

function isManaged(plan: Plan): boolean {
  return !plan.isOneNode && plan.nodes.some(changesStates);
}

export function planLifecycle(plan: Plan, imports: Imports, { warn }: Context): Lifecycle {
  // launch_ros drives a lifecycle node only if it starts that node's process and names the node.
  const nodes = new Set(
    plan.nodes.filter(
      (node) => isLifecycle(node) && !node.host && !sharesProcess(node) && hasKnownName(node),
    ),
  );
  for (const node of unmanagedNodes(plan).filter((each) => !nodes.has(each))) {
    warn(
      `${node.id} is a lifecycle node ${hasKnownName(node) ? 'that shares its process' : 'of unknown name'}, so it starts unconfigured`,
      'bring it up with `ros2 lifecycle set`, or with a lifecycle manager',
    );
  }
  if (nodes.size === 0) return { nodes, names: [], argument: [], definition: [] };

  let name = 'autostart';
  while (plan.arguments.some((each) => each.name === name)) name += '_nodes';
  imports.useAllIn(BRING_UP);
  const argument = bracketed(
    `${imports.use('DeclareLaunchArgument')}(`,
    [
      `'${name}'`,
      `default_value='${String(!isManaged(plan))}'`,
      "description='Whether to configure and activate lifecycle nodes. A lifecycle manager does so itself.'",
    ],
    ')',
  );
  return { nodes, names: [name], argument, definition: [BRING_UP.replace("'autostart'", `'${name}'`)] };
}

/** A lifecycle manager, whose own transitions would fail if the launch file had made them already. */
function changesStates({ found }: PlannedNode): boolean {
  const clients = Object.values(found?.artifact.serviceclients ?? {});
  return clients.some(({ type }) => type === 'lifecycle_msgs/srv/ChangeState');
}
