import type {
  Catalog,
  Entry,
  FoundSystem,
  Graph,
  NamedType,
  Path,
  Places,
  PortOwner,
} from '@roscatalog/models';
import type { Matching } from '../compare/match-items.ts';

/** The classes of change, the gravest first, each with the part of a version that it raises. */
export const CHANGE_CLASSES = {
  wire: { severity: 'error', bump: 'major' },
  graph: { severity: 'error', bump: 'major' },
  configuration: { severity: 'error', bump: 'major' },
  behaviour: { severity: 'warning', bump: 'minor' },
  addition: { severity: 'note', bump: 'minor' },
} as const;

export type ChangeClass = keyof typeof CHANGE_CLASSES;

/** One version of a package, and the catalog in which it finds the others. */
export interface Side {
  entry: Entry;
  catalog: Catalog;
  /** The lines of its source, if that was just read. */
  places?: Places | undefined;
}

export interface Paired<Part> {
  pairs: [before: Part, after: Part][];
  removed: Part[];
  added: Part[];
}

export interface NodePair {
  before: PortOwner;
  after: PortOwner;
  ports: Matching;
  parameters: Matching;
}

/** Two versions of a package, with their parts matched up. */
export interface Comparison {
  before: Side;
  after: Side;
  types: Paired<NamedType>;
  artifacts: Paired<PortOwner>;
  nodes: NodePair[];
  /** The nodes of behaviour trees are among them. */
  plugins: Paired<PortOwner>;
  /** All that both versions have and that has ports: `nodes`, and the pairs of `plugins`. */
  owners: NodePair[];
  systems: Paired<FoundSystem>;
  /** A system of one side at its default arguments. Each is resolved once. */
  graphs: (found: FoundSystem, side: Side) => Graph;
}

export interface Found {
  /** The type, node, plugin or system. */
  subject: string;
  message: string;
  /** In the new entry. For what is gone, in the old one. */
  path: Path;
  /** An unknown name may hide that nothing has changed. */
  isUncertain?: boolean;
}

export interface DiffRule {
  name: string;
  class: ChangeClass;
  /** One line for the docs: what has changed when the rule finds something. */
  purpose: string;
  find: (comparison: Comparison) => Found[];
}
