import type { Arguments, RosVersion, Template } from '@roscatalog/models';
import type { Context } from '../generator.ts';
import type { Holes } from './holes.ts';

export interface Limits {
  /** The arguments that are not left to launch time. */
  fixed: ReadonlySet<string>;
  /** The subsystems that are not included. */
  writtenOut: ReadonlySet<string>;
}

/** What the steps of one try at a plan share. */
export interface Planning {
  ros: RosVersion;
  holes: Holes;
  /** The value of each argument, if none is given at launch. */
  defaults: Arguments;
  /** Whether the nodes of the other version of ROS get a launch file of their own. */
  isBridged: boolean;
  warn: Context['warn'];
  /** A text with markers, as the launch file is to have it. */
  template: (text: string) => Template;
  /** A text with markers, as it is at the defaults. */
  fill: (text: string) => string;
  /** Asks for another try, in which the arguments that this text uses are not left to launch time. */
  fix: (text: string) => void;
  /** Asks for another try, in which this subsystem is not included but written out. */
  writeOut: (id: string) => void;
}
