import type { PortKind, Qos } from '@roscatalog/models';
import { UNKNOWN, bool, float, text, type Value } from '../../evaluate/values.ts';
import { makeNode } from '../../ros/libraries/ros2-nodes.ts';
import { declare } from '../../ros/libraries/ros2-parameters.ts';
import type { Library, Use } from '../../ros/library.ts';
import { makePort } from '../../ros/ports.ts';
import { isSince, since } from '../row-helpers.ts';

const LATCHED: Qos = { depth: 1, reliability: 'reliable', durability: 'transient_local' };
const ODOMETRY = 'nav_msgs/msg/Odometry';

/** A velocity, which a parameter may make stamped. `distro` is the first that has that parameter. */
export function twistPort(use: Use, kind: PortKind, distro?: string): Value | undefined {
  const { machine } = use.process;
  const make = (type: string) => (): undefined =>
    void makePort(use, [kind, '{name}', `geometry_msgs/msg/${type}`]);
  const chosen = (): undefined => {
    const isStamped = declare(use, { name: text('enable_stamped_cmd_vel'), value: bool(false) });
    machine.fork(isStamped, make('TwistStamped'), make('Twist'));
  };
  if (distro) machine.fork(isSince(distro), chosen, make('Twist'));
  else chosen();
  return use.receiver;
}

function makeLifecycleNode(use: Use): Value {
  const node = makeNode({ ...use, callee: 'LifecycleNode' });
  declare(use, { name: text('/bond_disable_heartbeat_timeout'), value: bool(true) });
  since(use, 'jazzy', () => {
    declare(use, { name: text('bond_heartbeat_period'), value: float(0.1) });
    declare(use, { name: text('autostart_node'), value: bool(false) });
  });
  return node;
}

export const nav2Ports: Library = {
  isStandIn: true,
  rows: [
    { calls: 'nav2_util.LifecycleNode nav2.LifecycleNode', takes: 'name namespace', does: makeLifecycleNode },
    { calls: 'nav2_util.NodeThread nav2.NodeThread', gives: ({ receiver }) => receiver },
    {
      calls: 'nav2_util.SimpleActionServer nav2.SimpleActionServer ?:create_action_server',
      takes: '...name',
      ports: [['actionservers', '{name}']],
    },
    { calls: '?:create_action_client', takes: 'name', ports: [['actionclients', '{name}']] },
    {
      calls: 'nav2_util.ServiceClient nav2.ServiceClient',
      takes: 'name',
      ports: [['serviceclients', '{name}']],
    },
    {
      calls: 'nav2_util.ServiceServer nav2.ServiceServer',
      takes: 'name',
      ports: [['serviceservers', '{name}']],
    },
    { calls: 'nav2_util.TwistPublisher', takes: '...name qos', does: (use) => twistPort(use, 'publishers') },
    {
      calls: 'nav2_util.TwistSubscriber',
      takes: '...name qos',
      does: (use) => twistPort(use, 'subscribers'),
    },
    {
      calls: 'nav2_util.OdomSmoother',
      takes: 'node _ name',
      does: (use) =>
        void makePort({ ...use, args: { name: use.args.name ?? text('odom') } }, [
          'subscribers',
          '{name}',
          ODOMETRY,
        ]),
    },
    {
      calls: 'nav_2d_utils.OdomSubscriber',
      takes: 'node topic',
      does(use) {
        const name = declare(use, { name: text('odom_topic'), value: use.args.topic ?? text('odom') });
        makePort({ ...use, args: { name } }, ['subscribers', '{name}', ODOMETRY]);
        return use.receiver ?? UNKNOWN;
      },
    },
    {
      calls: 'nav2_costmap_2d.CostmapSubscriber',
      takes: 'node name',
      ports: [['subscribers', '{name}', 'nav2_msgs/msg/Costmap', LATCHED]],
      does(use) {
        since(use, 'jazzy', () =>
          makePort(use, ['subscribers', '{name}_updates', 'nav2_msgs/msg/CostmapUpdate']),
        );
        return use.receiver;
      },
    },
    {
      calls: 'nav2_costmap_2d.FootprintSubscriber',
      takes: 'node name',
      ports: [['subscribers', '{name}', 'geometry_msgs/msg/PolygonStamped']],
    },
  ],
};
