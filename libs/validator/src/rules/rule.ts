import type { Catalog, Entry, Graph, Path, Severity, System } from '@roscatalog/models';

export type Report = (path: Path, message: string, hint?: string) => void;

export interface EntryContext {
  entry: Entry;
  catalog: Catalog;
}

export interface SystemContext extends EntryContext {
  system: System;
  graph: Graph;
}

/** A rule never throws. It reports through `report`, so that one run shows every finding. */
export interface Rule {
  name: string;
  severity: Severity;
  /** One line for the docs: what holds when the rule is satisfied. */
  purpose: string;
  checkEntry?: (context: EntryContext, report: Report) => void;
  /** Called for each system of the entry. The paths that it reports are relative to the system. */
  checkSystem?: (context: SystemContext, report: Report) => void;
}

/** The parts that the system declares itself. Those of a subsystem are checked with that subsystem. */
export function ownParts<Part extends { within: readonly string[] }>(parts: readonly Part[]): Part[] {
  return parts.filter(({ within }) => within.length === 0);
}
