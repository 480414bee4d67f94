import { fieldOf, knownText } from '../../evaluate/inspect.ts';
import type { Framework } from '../framework.ts';

export const ros1Navigation: Framework = {
  ros: 1,
  kinds: [
    { bases: 'costmap_2d::Layer', calls: 'initialize activate' },
    { bases: 'nav_core::BaseGlobalPlanner mbf_costmap_core::CostmapPlanner', calls: 'initialize/2' },
    { bases: 'nav_core::BaseLocalPlanner mbf_costmap_core::CostmapController', calls: 'initialize/3' },
    { bases: 'nav_core::RecoveryBehavior mbf_costmap_core::CostmapRecovery', calls: 'initialize/4' },
  ],
  baseClasses: [
    {
      classes: 'costmap_2d::Layer costmap_2d::CostmapLayer',
      methods: { initialize: { namesIn: 'name_', calls: 'onInitialize' } },
    },
  ],
  libraries: [
    {
      isStandIn: true,
      rows: [
        {
          calls: 'costmap_2d.Layer:getName costmap_2d.CostmapLayer:getName',
          gives: ({ receiver }) => fieldOf(receiver, 'name_'),
        },
        {
          calls: 'base_local_planner.OdometryHelperRos base_local_planner.OdometryHelperRos:setOdomTopic',
          takes: 'name',
          when: ({ call }) => knownText(call.args[0]) !== '',
          ports: [['subscribers', '{name}', 'nav_msgs/msg/Odometry', { depth: 1 }]],
        },
      ],
    },
  ],
};
