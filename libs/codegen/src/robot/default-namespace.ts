/** Where a robot runs unless it is told otherwise. `run_task` has the same rule. */
export function defaultNamespaceOf(robot: string): string {
  return robot.replace(/[^A-Za-z0-9]+/g, '_').replace(/^(?![A-Za-z])/, 'robot_');
}
