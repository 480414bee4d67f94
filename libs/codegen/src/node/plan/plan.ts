import type { Activity, Artifact, Entry, PortKind, Qos, Scalar, TypeName } from '@roscatalog/models';
import type { Claim } from '../identifiers.ts';
import type { Lines } from '../lines.ts';

// A node with all its choices made and all its names valid. What is left is to spell it in a language.

export type Phase = NonNullable<Activity['phase']>;
export type ValueKind = 'Boolean' | 'Integer' | 'Double' | 'String' | 'Byte';

export interface PlannedParameter {
  /** As ROS takes it. In ROS 1 it is private, unless it starts with `/`. */
  name: string;
  /** The method that gives its value. */
  member: string;
  /** Of the value, or of each item of an array. Undefined if it may be anything. */
  kind: ValueKind | undefined;
  isArray: boolean;
  default: Scalar | Scalar[] | undefined;
  isRequired: boolean;
  isReadOnly: boolean;
  /** Whether ROS 2 declares it for every node. */
  isBuiltIn: boolean;
  range: { min: Scalar | undefined; max: Scalar | undefined; step: Scalar | undefined } | undefined;
  choices: Scalar[];
  /** The range or the choices, in words. */
  allowed: string;
  description: string;
}

/** A part of a port's name. `node` is the node's name, and `fullName` that with its namespace. */
export type Piece = string | { parameter: PlannedParameter } | { of: 'node' | 'namespace' | 'fullName' };

export interface PlannedPort {
  kind: PortKind;
  /** Its name in the model. */
  key: string;
  name: Piece[];
  type: TypeName;
  qos: Qos | undefined;
  /** Without the `_` that ends a field in C++. */
  member: string;
  /** For a publisher, the method that publishes. */
  sender: string;
  /** For a port that others call: the method that ROS calls, and the one that a subclass may override. */
  receiver: string;
  callback: string;
  description: string;
}

export interface PlannedActivity {
  key: string;
  method: string;
  phase: Phase | undefined;
  seconds: number | undefined;
  port: PlannedPort | undefined;
  /** The model's code for it, in the language of the package. */
  code: Lines | undefined;
  description: string;
}

export interface PlannedNode {
  entry: Entry;
  artifact: Artifact;
  /** The generated package, which is also the C++ namespace and the Python package. */
  package: string;
  executable: string;
  nodeName: string;
  /** Of its files: `<stem>` has the subclass, and `<stem>_base` the base class. */
  stem: string;
  className: string;
  baseName: string;
  isLifecycle: boolean;
  provenance: string;
  parameters: PlannedParameter[];
  ports: PlannedPort[];
  activities: PlannedActivity[];
  /** Names one more member of the base class. */
  claim: Claim;
  /** The name that a type of the model has in the generated package. */
  typeNamed: (type: string) => TypeName | undefined;
}

export type Warn = (message: string, hint?: string) => void;
