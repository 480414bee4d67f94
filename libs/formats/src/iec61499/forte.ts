import type { PortKind } from '@roscatalog/models';

// What the ROS layer of 4diac's runtime, FORTE, fixes. The reader and the generator both go by it.

/** The name that FORTE gives its ROS node. */
export const FORTE_NODE = 'ros_Functionblocks_in_FORTE';

/** The inputs by which a block is told the name of its service or action. */
export const NAME_INPUTS = {
  service: { namespace: 'NAMESPACE', name: 'SRVNAME' },
  action: { namespace: 'ACTIONNAMESPACE', name: 'ACTIONMSGNAME' },
} as const;

/** FORTE's own blocks for services and actions. */
export const FORTE_BLOCKS: readonly { block: string; kind: PortKind; type: string }[] = [
  { block: 'TRIGGER_SERVICE_CLIENT', kind: 'serviceclients', type: 'std_srvs/srv/Trigger' },
  { block: 'TRIGGER_SERVICE_SERVER', kind: 'serviceservers', type: 'std_srvs/srv/Trigger' },
  { block: 'EXECUTE_ACTION_CLIENT', kind: 'actionclients', type: 'reapp_msgs/action/Execute' },
  { block: 'EXECUTE_ACTION_SERVER', kind: 'actionservers', type: 'reapp_msgs/action/Execute' },
];

/** How the names of generated block types start. */
export const BLOCK_PREFIXES: Record<PortKind, string> = {
  publishers: 'ROS_PUB',
  subscribers: 'ROS_SUB',
  serviceservers: 'ROS_SERVER',
  serviceclients: 'ROS_CLIENT',
  actionservers: 'ROS_ACTION_SERVER',
  actionclients: 'ROS_ACTION_CLIENT',
};
