/** The names that the Setup Assistant and `moveit_configs_utils` give their files, also with a robot's name in them. */
const USUAL_NAME =
  /(kinematics|joint_limits|cartesian_limits|_planning|_controllers|sensors_3d|moveit_cpp|ompl_defaults)[^/]*\.ya?ml$/;

/** Whether a YAML file without `ros__parameters` may be one that a MoveIt builder loads, in any repository. */
export function isMoveItConfig(packageName: string, path: string): boolean {
  return (
    /(^|\/)(default_)?configs?\//.test(path) && (packageName.includes('moveit') || USUAL_NAME.test(path))
  );
}

/** A launch file that has this may name any other YAML file for a builder to load. */
export const USES_BUILDER = /\b(moveit_configs_utils|launch_param_builder)\b/;

/** The other files that the builder reads. */
export const MOVEIT_TEXTS = /(^|\/)\.setup_assistant$|\.srdf$/;
