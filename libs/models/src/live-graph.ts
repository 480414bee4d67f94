import type { PortKind } from './ports.ts';
import type { Parameter, Qos, RosVersion } from './schemas/types.ts';
import type { Value } from './value.ts';

/** A running graph at one moment, less what is hidden. All names are full ones, and keep ROS's rules. */
export interface LiveGraph {
  ros: RosVersion;
  nodes: LiveNode[];
  /** The ports of nodes that a library makes for some other node, as tf2's listener does. */
  borrowed: LivePort[];
  /** Those that run on this machine. In ROS 2, nothing but names ties them to nodes. */
  programs: Program[];
  /** What ROS 1's parameter server holds that is no node's own. */
  globalParameters: Map<string, Value>;
}

export interface LiveNode {
  fullName: string;
  name: string;
  namespace: string;
  /** Without those that ROS gives every node. A name is there twice if two ports share it. */
  ports: LivePort[];
  /** By dotted names, with those that ROS gives every node. Undefined if the node did not tell. */
  parameters: Map<string, LiveParameter> | undefined;
  /** It did not answer in time. */
  isSilent: boolean;
  /** Equal for the ROS 2 nodes of one process. */
  process?: string | undefined;
  /** It loads ROS 2 components. */
  isContainer: boolean;
  lifecycle: boolean;
  /** Such as `active`. */
  state?: string | undefined;
  program?: Program | undefined;
}

export interface LivePort {
  kind: PortKind;
  name: string;
  type: string;
  /** The policies that can be seen. */
  qos: Qos;
}

export interface LiveParameter extends Pick<Parameter, 'type' | 'range' | 'readOnly' | 'description'> {
  value: Value | undefined;
  /** Its type is only that of its present value. */
  isDynamic: boolean;
}

/** What a process's command line tells. */
export interface Program {
  package: string | undefined;
  executable: string;
  name: string | undefined;
  namespace: string;
  remap: Map<string, string>;
  /** The parameters that it sets, by dotted names. */
  given: Set<string>;
  args: string[];
}

/** A lifecycle node makes its ports, and often declares its parameters, when it is configured. */
export function isConfigured({ lifecycle, state }: LiveNode): boolean {
  return !lifecycle || state === 'active' || state === 'inactive';
}

export function isSameProcess(a: LiveNode, b: LiveNode): boolean {
  return a.process !== undefined && a.process === b.process;
}
