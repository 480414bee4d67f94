import type { GraphNode } from '../resolve/graph.ts';
import { GAZEBO_PROGRAMS } from './gazebo/programs.ts';
import { NAV2_PROGRAMS } from './nav2/programs.ts';
import type { ProgramRow } from './program-row.ts';
import { ROS_TOOL_PROGRAMS } from './ros-tools/programs.ts';
import { CONTROL_PROGRAMS } from './ros2-control/programs.ts';

const ROWS = new Map(
  [...CONTROL_PROGRAMS, ...GAZEBO_PROGRAMS, ...NAV2_PROGRAMS, ...ROS_TOOL_PROGRAMS].flatMap((row) =>
    row.programs.map((program) => [program, row] as const),
  ),
);

export function programRowOf(node: GraphNode): ProgramRow | undefined {
  const isStarted = node.ros === 2 && (node.role === 'launched' || node.role === 'command');
  return isStarted ? ROWS.get(`${node.package}/${node.executable ?? node.plugin ?? ''}`) : undefined;
}
