import type { LoadRow, PluginKind } from '../framework.ts';

/** A list of names, each of which has its class in `NAME.plugin`. */
const listedIn = (...lists: string[]): LoadRow[] =>
  lists.map((list) => ({
    needs: list,
    each: `$(param ${list})`,
    instance: '$(item)',
    class: '$(param $(item).plugin)',
  }));

/** DWB adds `Critic` to a name that lacks it, and a namespace to a name that has none. */
const CRITIC = '$(param $(instance).$(item).class $(item))';
const CRITIC_CLASS = [
  `$(if $(contains ${CRITIC} ::) '' $(if $(param $(instance).default_critic_namespaces)`,
  ' $(at $(param $(instance).default_critic_namespaces) 0) dwb_critics)::)',
  `${CRITIC}$(if $(contains ${CRITIC} Critic) '' Critic)`,
].join('');

export const KINDS: readonly PluginKind[] = [
  { bases: 'nav2_costmap_2d::Layer', calls: 'initialize activate', loads: listedIn('plugins', 'filters') },
  { bases: 'nav2_core::Controller', calls: 'configure activate', loads: listedIn('controller_plugins') },
  { bases: 'nav2_core::GlobalPlanner', calls: 'configure activate', loads: listedIn('planner_plugins') },
  { bases: 'nav2_core::Smoother', calls: 'configure activate', loads: listedIn('smoother_plugins') },
  {
    bases: 'nav2_core::Behavior nav2_core::Recovery',
    calls: 'configure activate',
    loads: listedIn('behavior_plugins', 'recovery_plugins'),
  },
  { bases: 'nav2_core::GoalChecker', calls: 'initialize', loads: listedIn('goal_checker_plugins') },
  { bases: 'nav2_core::ProgressChecker', calls: 'initialize', loads: listedIn('progress_checker_plugins') },
  { bases: 'nav2_core::PathHandler', calls: 'initialize', loads: listedIn('path_handler_plugins') },
  { bases: 'nav2_core::WaypointTaskExecutor', calls: 'initialize' },
  {
    bases: 'nav2_core::NavigatorBase',
    calls: 'on_configure on_activate',
    prefix: '',
    loads: listedIn('navigators'),
  },
  { bases: 'nav2_amcl::MotionModel', calls: 'initialize', names: [], prefix: '' },
  { bases: 'dwb_core::TrajectoryGenerator', calls: 'initialize' },
  {
    bases: 'dwb_core::TrajectoryCritic',
    calls: 'initialize',
    names: ['$(instance)', '$(host)'],
    prefix: '$(host).$(instance).',
    loads: [
      {
        needs: '$(instance).critics',
        each: '$(param $(instance).critics)',
        instance: '$(item)',
        class: CRITIC_CLASS,
      },
    ],
  },
  {
    bases: 'mppi::critics::CriticFunction',
    calls: 'on_configure',
    names: ['$(host)', '$(instance)'],
    loads: [
      {
        needs: '$(instance).critics',
        each: '$(param $(instance).critics)',
        instance: '$(instance).$(item)',
        class: 'mppi::critics::$(item)',
      },
    ],
  },
  {
    bases: 'opennav_docking_core::ChargingDock opennav_docking_core::NonChargingDock',
    calls: 'configure activate',
    loads: listedIn('dock_plugins'),
  },
  { bases: 'nav2_route::EdgeCostFunction', calls: 'configure', loads: listedIn('edge_cost_functions') },
  { bases: 'nav2_route::RouteOperation', calls: 'configure', loads: listedIn('operations') },
  {
    bases: 'nav2_route::GraphFileLoader nav2_route::GraphFileSaver',
    calls: 'configure',
    names: [],
    prefix: '',
  },
];
