import type { FoundArtifact, FoundSystem } from '../catalog.ts';
import type { Path } from '../places.ts';
import type { NamedPort, Pattern } from '../ports.ts';
import type {
  Artifact,
  Entry,
  ParameterFileFault,
  PluginClass,
  Program,
  RosVersion,
  Subsystem,
  SystemNode,
} from '../schemas/types.ts';
import type { Value } from '../value.ts';
import type { NonTruth } from './conditions.ts';
import type { Edit } from './edited-path.ts';

/** A system as it would run. What could not be resolved is kept, for the validator to explain. */
export interface Graph {
  /** Every node that would run. Launch starts those whose `role` is `launched`. */
  nodes: GraphNode[];
  /** Commands that launch runs. One that starts a node is among `nodes` too. */
  programs: GraphProgram[];
  /** The controllers that spawners and commands ask for. */
  controllers: GraphController[];
  subsystems: GraphSubsystem[];
  /** Launch files that stand for systems whose nodes are not modelled. */
  includes: GraphInclude[];
  processes: GraphProcess[];
  /** The connections that the system and its subsystems declare. */
  connections: GraphConnection[];
  /** Topics, services and actions: the ports that meet because their names are equal. */
  channels: Channel[];
  /** Each time that a parameter file is given to a node, or in ROS 1 to the parameter server. */
  parameterFiles: GraphParameterFile[];
  /** The parts of launch files whose condition is known, and is neither true nor false. */
  badConditions: (GraphPart & NonTruth)[];
  /** What ROS 1's parameter server holds that is no node's own, by full name. */
  globalParameters: Map<string, Value>;
  /** The environment variables that launch would read. They are taken to be unset. */
  environment: string[];
}

export interface GraphParameterFile {
  /** The package's name, then the path inside it, as far as they are known. */
  file: string;
  /** False if the catalog does not have it, so that its node may have any parameter. */
  isFound: boolean;
  node: GraphNode | undefined;
  /** The names or patterns of nodes that a ROS 2 file has parameters for, made absolute. */
  sections: string[];
  /** What the node's parser refuses in it. */
  faults: ParameterFileFault[];
}

interface GraphPart {
  /** The subsystems that lead to it. Empty for a part of the system itself. */
  within: readonly string[];
  /** Where it is written, in the system that holds it. */
  path: Path;
}

export interface GraphNode extends GraphPart {
  /** `node`, or `subsystem/node`. */
  id: string;
  /** For a node that launch does not start, what is written for the one that leads to it. */
  written: SystemNode;
  /**
   * How it comes to run: launch starts it, a command such as `ros2 run` does, it is a further node of its host's
   * process, or its host is the controller manager that loads it.
   */
  role: 'launched' | 'command' | 'companion' | 'controller';
  host: GraphNode | undefined;
  /** The node whose command line its process has: itself, its host or its container. Undefined if that is not here. */
  process: GraphNode | undefined;
  /** The node whose remappings and parameters reach this one too, after its own. */
  argumentsFrom: GraphNode | undefined;
  /** The distro whose rules apply to it, if that is known. */
  distro: string | undefined;
  /** The system that holds it was read from a launch file. */
  isFromLaunchFile: boolean;
  /** It ends by itself, as a spawner does, and so has no ports in the graph. */
  exits: boolean;
  /**
   * Its model as the system configures it: with its plugins' ports and parameters under their real names, and
   * without those that the configuration turns off. Undefined if it has no model.
   */
  model: Artifact | undefined;
  /** The plugins that it loads. A controller's own class comes first. */
  plugins: GraphPlugin[];
  /** Why it may have more ports and parameters than its `model`. Empty unless it is partial. */
  unread: string[];
  /** Undefined unless `from` fits exactly one artifact of the catalog. A controller has `plugins` instead. */
  found: FoundArtifact | undefined;
  ros: RosVersion;
  package: string;
  executable: string | null;
  plugin: string | undefined;
  /** The name that it runs with. It is `*` if neither the system nor a model tells. */
  name: string;
  /** Whether the system gives that name. If not, the node's code does. */
  isNamed: boolean;
  /** The full name of the container or nodelet manager that loads it, where the system names one. */
  container: string | undefined;
  /** It runs only under a condition that cannot be decided, such as one on the environment. */
  isUncertain: boolean;
  /** Absolute. */
  namespace: string;
  /** The namespace that the system gives it. Where that is `/`, its code may choose another. */
  launchNamespace: string;
  /** The words of its command line that are not for ROS's names and parameters. */
  args: string[];
  /** The rules that give the ports their names. The first that matches wins. */
  remap: Map<string, string>;
  /** Those of them that are written with the node. */
  rules: GraphRemap[];
  /** The values that the system sets, flat with dotted names. */
  parameters: Map<string, Value>;
  /** Where those come from that are not among its own `parameters`. One `isShared` if a wildcard or scope gives it. */
  origins: Map<
    string,
    { file?: string | undefined; isShared: boolean; isForNode?: boolean; isFromWords?: boolean }
  >;
  /** For each parameter that is the path of a changed copy of a file, the changes. */
  edits?: ReadonlyMap<string, Edit[]>;
  /** Something that was not read may give it other parameters. */
  hasUnknownValues: boolean;
  ports: GraphPort[];
}

export interface FoundPlugin {
  entry: Entry;
  /** The lookup name. */
  name: string;
  plugin: PluginClass;
}

export interface GraphPlugin {
  /** The name that its host gives it. */
  instance: string;
  /** The lookup name that the configuration gives, or `*`. */
  name: string;
  base: string;
  found: FoundPlugin | undefined;
}

/** It stands at the spawner or command that asks for it. */
export interface GraphController extends GraphPart {
  name: string;
  /** A full name. */
  managerName: string;
  /** Undefined if the system does not start it, as where a simulator does. */
  manager: GraphNode | undefined;
  /** Undefined if the manager has no type for it, and so cannot load it. */
  node: GraphNode | undefined;
}

export interface GraphProgram extends GraphPart {
  id: string;
  written: Program;
  words: string[];
  isUncertain: boolean;
}

export interface GraphRemap {
  /** Its key, before substitution. */
  written: string;
  from: string;
  to: string;
}

export interface GraphPort extends NamedPort {
  node: GraphNode;
  /** Its name in the node's model. `name` is what the code uses here, which the system's parameters may change. */
  key: string;
  /** The names that the node's `interfaces` give it. */
  interfaces: string[];
  /** The plugin that makes it, or the entry of the behaviour tree's node that does. `at` is relative to that entry. */
  via?: { entry: Entry; name: string } | undefined;
}

export interface GraphSubsystem extends GraphPart {
  id: string;
  written: Subsystem;
  /** The system that holds it was read from a launch file. */
  isFromLaunchFile: boolean;
  /** The remappings that are written with it. */
  rules: GraphRemap[];
  from: string;
  /** The launch file that it names, if it does: the package's name, then the path inside it. */
  file: string | undefined;
  found: FoundSystem | undefined;
  /** The values that its arguments have, if it is entered. */
  arguments?: ReadonlyMap<string, Value>;
  /** Why its nodes are not in the graph. */
  skipped?: 'cycle' | 'limit';
}

export interface GraphInclude extends GraphPart {
  fromFile: string;
  namespace: string;
  arguments: Map<string, Value>;
}

export interface GraphProcess extends GraphPart {
  id: string;
  threads: number | undefined;
  nodes: GraphNode[];
}

export interface GraphConnection extends GraphPart {
  from: ConnectionEnd;
  to: ConnectionEnd;
}

export interface ConnectionEnd {
  written: string;
  /** The ports that it may mean: one, if all is well. */
  ports: GraphPort[];
}

export interface Channel {
  pattern: Pattern;
  /** Fully qualified. */
  name: string;
  ports: GraphPort[];
}
