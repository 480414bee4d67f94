import type { Catalog, Entry, Graph, Path, Severity, System } from '@roscatalog/models';
import type { Knowledge } from '../systems/knowledge.ts';

/** `severity` lowers that of the rule, where the fault is likely but not proven. */
export type Report<Where = Path> = (
  where: Where,
  message: string,
  hint?: string,
  severity?: Severity,
) => void;

/** A place in a system, or in the subsystem that `within` leads to. */
export interface Spot {
  within: readonly string[];
  path: Path;
}

export interface EntryContext {
  entry: Entry;
  catalog: Catalog;
}

export interface SystemContext extends EntryContext {
  system: System;
  graph: Graph;
  known: Knowledge;
  /** Whether it is meant to run with more: another system of its package includes it, or it launches one node. */
  isPart: () => boolean;
}

/** A rule never throws. It reports through `report`, so that one run shows every finding. */
export interface Rule {
  name: string;
  severity: Severity;
  /** One line for the docs: what holds when the rule is satisfied. */
  purpose: string;
  checkEntry?: (context: EntryContext, report: Report) => void;
  /** Called for each system of the entry. The paths that it reports are relative to the system. */
  checkSystem?: (context: SystemContext, report: Report<Path | Spot>) => void;
}

/** The parts that the system declares itself. Those of a subsystem are checked with that subsystem. */
export function ownParts<Part extends Spot>(parts: readonly Part[]): Part[] {
  return parts.filter(({ within }) => within.length === 0);
}

/** A place inside a node or other part. It may be finer than what is written, to tell findings apart. */
export function inside({ within, path }: Spot, ...steps: Path): Spot {
  return { within, path: [...path, ...steps] };
}
