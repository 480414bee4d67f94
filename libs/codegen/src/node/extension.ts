import type { GeneratedFile } from '../generator.ts';
import type { Dialect } from './dialect.ts';
import type { Lines } from './lines.ts';
import type { Phase, PlannedNode } from './plan/plan.ts';

/** What a base class gets besides its ports, parameters and activities. Lines come without indentation. */
export interface Extension {
  /** Whole lines: `#include …` or `import …`. */
  imports: Lines;
  /** Fields and methods of the base class. In C++ they are protected. */
  members: Lines;
  /** Run at the end of the base's constructor, once the ports and parameters exist. */
  construct: Lines;
  /** Run before the activities of `start` and `activate`, and after those of `deactivate` and `stop`. */
  onPhase: (phase: Phase) => Lines;
  /** Run first for each `message` of a subscriber. They may `return`, which drops it. */
  onMessage: (subscriberKey: string) => Lines;
  /** The body of an activity that has no code. On a port it has `message`, or `request` and `response`. */
  bodyOf: (activityName: string) => Lines | undefined;
  /** They run while the node is active. */
  timers: { seconds: number; lines: Lines }[];
  /** Their paths are from the base class's folder. Code finds them as `<package>/<path>` or `<package>.<module>`. */
  files: GeneratedFile[];
  /** ROS packages. */
  dependencies: string[];
}

export type Extend = (node: PlannedNode, dialect: Dialect) => Extension;

export const NO_EXTENSION: Extension = {
  imports: [],
  members: [],
  construct: [],
  onPhase: () => [],
  onMessage: () => [],
  bodyOf: () => undefined,
  timers: [],
  files: [],
  dependencies: [],
};
