import type { Finding, Placed, RosVersion } from '@roscatalog/models';

/** One package's model in the shape of our YAML, not yet checked against the schema. */
export interface ReadModel extends Placed<unknown> {
  /** Whether it names no package of its own, and so belongs to the one whose folder holds the file. */
  isLoose?: boolean;
  /** The version of ROS that its language is usually for, unless the user chooses. */
  likelyRos?: RosVersion;
}

export interface ModelReading {
  models: ReadModel[];
  findings: Finding[];
  /** Whether it has no model because it is a part of another file's. */
  isPart?: true;
}
