import { Double } from '@roscatalog/models';
import { CppClass } from '../../cpp/classes.ts';
import { UNKNOWN, text, type Value } from '../../evaluate/values.ts';
import type { Use } from '../../ros/library.ts';
import { makePort } from '../../ros/ports.ts';
import type { BaseClass, BaseMethod } from '../framework.ts';
import { nodeOf } from '../row-helpers.ts';
import { loadTree } from './behaviour-trees.ts';
import { twistPort } from './ports.ts';

const LAYER: BaseMethod = { nodeIn: 'node_', namesIn: 'name_', calls: 'onInitialize' };

const FILTER: BaseMethod = {
  parameters: [
    { name: '{name_}.enabled', type: 'Boolean', default: true, into: 'enabled_' },
    { name: '{name_}.filter_info_topic', type: 'String', into: 'filter_info_topic_' },
    { name: '{name_}.transform_tolerance', type: 'Double', default: new Double(0.1) },
  ],
  ports: [['serviceservers', '{name_}/toggle_filter', 'std_srvs/srv/SetBool']],
};

/** A navigator names its own action, and declares the parameter for its default tree. */
function serveTree(use: Use): void {
  const { receiver: self, call } = use;
  const ask = (name: string, args: Value[] = []): Value | undefined =>
    self?.kind === 'object' && self.class instanceof CppClass
      ? self.class.method(name)?.bind?.(self).run({ args, site: call.site })
      : undefined;
  ask('getDefaultBTFilepath', [nodeOf(use)]);
  makePort({ ...use, args: { name: ask('getName') ?? UNKNOWN } }, ['actionservers', '{name}']);
  loadTree(use);
  ask('configure', [nodeOf(use), UNKNOWN]);
}

export const BASE_CLASSES: readonly BaseClass[] = [
  { classes: 'nav2_costmap_2d::Layer nav2_costmap_2d::CostmapLayer', methods: { initialize: LAYER } },
  {
    classes: 'nav2_costmap_2d::CostmapFilter',
    methods: {
      initialize: { ...LAYER, ...FILTER },
      activate: { calls: 'initializeFilter:filter_info_topic_' },
    },
  },
  {
    classes: 'nav2_behaviors::TimedBehavior nav2_recoveries::Recovery',
    methods: {
      configure: {
        nodeIn: 'node_',
        namesIn: 'behavior_name_',
        ports: [['actionservers', '{behavior_name_}']],
        does: (use) => twistPort({ ...use, args: { name: text('cmd_vel') } }, 'publishers', 'jazzy'),
        calls: 'onConfigure',
      },
    },
  },
  {
    classes: 'nav2_core::BehaviorTreeNavigator',
    methods: { on_configure: { does: serveTree }, on_activate: { calls: 'activate' } },
  },
  {
    classes: 'dwb_core::TrajectoryCritic',
    methods: {
      initialize: {
        nodeIn: 'node_ nh_',
        namesIn: 'name_ dwb_plugin_name_',
        parameters: [{ name: '{dwb_plugin_name_}.{name_}.scale', type: 'Double', default: new Double(1) }],
        calls: 'onInit',
      },
    },
  },
  {
    classes: 'mppi::critics::CriticFunction',
    methods: {
      on_configure: {
        nodeIn: 'parent_',
        namesIn: 'parent_name_ name_',
        objects: { parameters_handler_: 'mppi::ParametersHandler' },
        parameters: [{ name: '{name_}.enabled', type: 'Boolean', default: true, into: 'enabled_' }],
        calls: 'initialize',
      },
    },
  },
];
