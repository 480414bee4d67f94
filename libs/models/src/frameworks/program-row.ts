import type { Catalog } from '../catalog.ts';
import type { PortMaker } from '../configuration/configure-ports.ts';
import type { TemplateContext } from '../configuration/node-template.ts';
import type { GraphNode } from '../resolve/graph.ts';
import type { Entry } from '../schemas/types.ts';
import type { Value } from '../value.ts';

/** What a framework's program does with its command line or its own files, which no evaluator will derive. */
export interface ProgramRow {
  /** Each as `package/executable` or `package/component`. */
  programs: readonly string[];
  /** The name that it gives its node. */
  name?: (node: GraphNode) => string | undefined;
  /** Whether it ends by itself. */
  exits?: (words: readonly string[]) => boolean;
  /** The parameters that its words set. */
  parameters?: (words: readonly string[]) => Record<string, Value | undefined>;
  /** The further ports that it makes. */
  makes?: (running: RunningProgram) => Made;
  /** The `base` of the `loads` that `makes` stands for. */
  loads?: string;
}

export interface RunningProgram {
  node: GraphNode;
  /** The entry of the node, and that of the system. */
  entry: Entry;
  root: Entry;
  catalog: Catalog;
  context: TemplateContext;
  /** The names of the parameters that it and its plugins declare. */
  declared: string[];
}

export interface Made {
  makers: PortMaker[];
  /** What could not be read. */
  unread: string[];
  /** These are all that its model leaves unknown. */
  isWhole: boolean;
}
