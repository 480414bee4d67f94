import type { Framework, PluginKind } from '../framework.ts';

const KINDS: readonly PluginKind[] = [
  { bases: 'move_group::MoveGroupCapability', calls: 'initialize', prefix: '' },
  { bases: 'moveit_controller_manager::MoveItControllerManager', calls: 'initialize', prefix: '' },
  // The string that these are given is the name of their pipeline, or of their sensor.
  { bases: 'planning_interface::PlannerManager', calls: 'initialize' },
  {
    bases: `planning_request_adapter::PlanningRequestAdapter planning_interface::PlanningRequestAdapter
      planning_interface::PlanningResponseAdapter`,
    calls: 'initialize',
  },
  { bases: 'occupancy_map_monitor::OccupancyMapUpdater', calls: 'setParams initialize start' },
  // The first string is the name of its planning group.
  { bases: 'kinematics::KinematicsBase', calls: 'initialize' },
  {
    bases: 'moveit_setup::SetupStepWidget moveit_setup::SetupConfig',
    calls: '',
    notFollowed: "it is a part of the Setup Assistant's window, which is not read",
  },
];

export const moveit: Framework[] = [
  { ros: 1, kinds: KINDS },
  { ros: 2, kinds: KINDS.map((kind) => ({ ...kind, ownsWhatItReads: true })) },
];
