import type { RosVersion, TypeName } from '@roscatalog/models';
import type { Language } from '../generator.ts';
import type { Lines } from './lines.ts';
import type { PlannedNode, PlannedParameter, PlannedPort } from './plan/plan.ts';

/** What one thing adds to a base class. */
export interface Part {
  imports?: Lines;
  /** Statements of the constructor. */
  construct?: Lines;
  /** Statements for when the node becomes active, and for when it no longer is. */
  activate?: Lines;
  deactivate?: Lines;
  /** Methods for the subclass to use, and ones that only the base class or ROS calls. */
  methods?: Lines[];
  internals?: Lines[];
  /** Declarations, which only C++ has. */
  fields?: Lines;
}

/** How one client library says things. Statements and expressions are for a method of the base class. */
export interface Dialect {
  language: Language;
  ros: RosVersion;
  /** An action is named by the type that its server takes. `import` is a whole line. */
  type: (type: TypeName) => { name: string; import: string };
  /** The statement that publishes an expression. */
  publish: (publisher: PlannedPort, message: string) => string;
  /** The expression for a parameter's value. */
  read: (parameter: PlannedParameter) => string;
  /** The expression for ROS's time, in integer nanoseconds. */
  now: string;
  /** The statement that logs a string expression. */
  log: (text: string, level?: 'info' | 'warn') => string;

  /** The ROS packages that the code of a node needs, besides those of its types. */
  libraries: (node: PlannedNode) => string[];
  /** What the class inherits, and the arguments and first lines of its constructor. */
  frame: (node: PlannedNode) => Part & { parent?: string; takes: string; initialise: Lines };
  parameters: (node: PlannedNode) => Part[];
  /** `first` are the lines that a subscriber's receiver starts with. */
  port: (port: PlannedPort, node: PlannedNode, first: Lines) => Part;
  timer: (member: string, seconds: number, method: string) => Part;
  /** The argument of an action server's callback, and the body that aborts the goal. */
  goal: (server: PlannedPort) => { name: string; type: string; abort: Lines };
  /** The file with `run_node`, which takes a node through its life. */
  runner: (packageName: string) => Lines;
}
