import type { PortKind, Qos, RosVersion, Value as ModelValue } from '@roscatalog/models';
import type { Library, Use } from '../ros/library.ts';

/** The conventions of a framework that other repositories write plugins for. */
export interface Framework {
  ros: RosVersion;
  kinds: readonly PluginKind[];
  baseClasses?: readonly BaseClass[];
  /** Its helpers, for code that uses them from another repository. */
  libraries?: readonly Library[];
}

/** How hosts treat the plugins of one base class. */
export interface PluginKind {
  /** As plugin XML names them, without template arguments, and with spaces between. */
  bases: string;
  /**
   * The methods that the host calls as it starts, in order. `init/2` is the overload with two parameters, and
   * `start?` is called only where it is declared virtual. Arguments go by the parameters' types: a node, the next of
   * `names` for a string, and an unknown value for any other.
   */
  calls: string;
  /** The host's string arguments, as templates, or `*` for one that is not known. The default is `$(instance)` alone. */
  names?: readonly string[];
  /** The namespaces of its ROS 1 node handles, counted from the last. */
  handles?: readonly string[];
  /** What stands before its parameters. The default is `$(instance).` in ROS 2, and `$(instance)/` in ROS 1. */
  prefix?: string;
  /** Each runs in a node of its own, which has the instance's name. */
  isNode?: boolean;
  /** Its host declares whatever it is given, so a parameter that it only reads is its own, with or without the prefix. */
  ownsWhatItReads?: boolean;
  /** Why its code is not followed. */
  notFollowed?: string;
  /** Its instances come from the robot's description, and give the host's node nothing. */
  isHardware?: boolean;
  /** For a host whose code does not tell how it loads them. Each row whose `needs` it has applies. */
  loads?: readonly LoadRow[];
}

/** As `loads` in an entry. */
export interface LoadRow {
  /** The host's full parameter name, which may start with `$(instance)`. */
  needs?: string;
  each?: string;
  instance?: string;
  class: string;
}

/** What a base class does for a plugin in another repository. */
export interface BaseClass {
  /** Their C++ names, with spaces between. */
  classes: string;
  /** By the methods that the host calls, with spaces between. */
  methods: Readonly<Record<string, BaseMethod>>;
}

/** In its names, `{field}` stands for a field of the plugin. */
export interface BaseMethod {
  /** The fields that are given the node. */
  nodeIn?: string;
  /** The fields that are given its string arguments, in order. */
  namesIn?: string;
  /** The fields that are given objects of these outside classes. */
  objects?: Readonly<Record<string, string>>;
  /** `into` is the field that is given the value. */
  parameters?: readonly { name: string; type: string; default?: ModelValue; into?: string; since?: string }[];
  /** Without a type, it is the first template argument of the base class. */
  ports?: readonly (readonly [kind: PortKind, name: string, type?: string, qos?: Qos])[];
  does?: (use: Use) => unknown;
  /** The virtual methods that it calls last. `method:field` passes a field. */
  calls?: string;
}
