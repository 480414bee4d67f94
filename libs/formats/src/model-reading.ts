import type { Finding, Placed } from '@roscatalog/models';

/** One package's model in the shape of our YAML, not yet checked against the schema. */
export interface ReadModel extends Placed<unknown> {
  /** Whether it names no package of its own, and so belongs to the one whose folder holds the file. */
  isLoose?: boolean;
}

export interface ModelReading {
  models: ReadModel[];
  findings: Finding[];
}
