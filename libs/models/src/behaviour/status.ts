import { hasAny } from '../records.ts';
import type { Artifact } from '../schemas/types.ts';

/**
 * The private topic on which a generated node tells its `Status`, as JSON in a std_msgs/msg/String, `rate` times a
 * second. The underscore hides it from ROS 2's tools, and it is no port of the model.
 */
export const STATUS_TOPIC = '_behaviour';

export interface Status {
  /** The signals and variables that are not messages or arrays. A number that is not finite is null. */
  values: Record<string, number | boolean | string | null>;
  /**
   * The truth of each `when` condition and each temporal formula, by its text. A condition is also true if it has
   * become so since the last status, as its action often makes it false at once.
   */
  formulas: Record<string, boolean>;
  /** The state of each machine. */
  machines: Record<string, string>;
}

/** Whether a generated node has something to tell there. */
export function hasStatus({ signals, variables, machines, when }: Artifact): boolean {
  return [signals, variables, machines, when].some((each) => hasAny(each));
}
