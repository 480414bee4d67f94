import type { ProgramRow } from '../program-row.ts';
import { bridgedImages, bridgedPorts } from './bridges.ts';

/** The packages had another name until Humble. */
const underBothNames = (...programs: string[]): string[] =>
  programs.flatMap((program) => [program, program.replace('ros_gz', 'ros_ign')]);

export const GAZEBO_PROGRAMS: ProgramRow[] = [
  {
    programs: underBothNames(
      'ros_gz_bridge/parameter_bridge',
      'ros_gz_bridge/bridge_node',
      'ros_gz_bridge/ros_gz_bridge::RosGzBridge',
    ),
    makes: bridgedPorts,
  },
  { programs: underBothNames('ros_gz_image/image_bridge'), makes: bridgedImages },
  {
    programs: [
      'ros_gz_sim/create',
      'ros_gz_sim/remove',
      'ros_ign_gazebo/create',
      'gazebo_ros/spawn_entity.py',
    ],
    exits: () => true,
  },
];
