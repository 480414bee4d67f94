import type { Entry } from '@roscatalog/models';
import type { Language } from '../../generator.ts';
import type { Interfaces } from '../../interfaces/plan-interfaces.ts';
import type { BuildType } from '../../package/manifest.ts';
import type { PlannedNode } from '../plan/plan.ts';

/** What a package of nodes, types or both has to build. */
export interface Build {
  entry: Entry;
  interfaces: Interfaces;
  provenance: string;
  buildType: BuildType;
  /** Of the nodes, if there are any. */
  language?: Language;
  nodes: PlannedNode[];
  /** The other packages that the nodes need. */
  dependencies: string[];
}

export const GENERATED_CMAKE = 'cmake/generated.cmake';
export const KEPT_IF_CHANGED = 'roscatalog keeps this file up to date until you change it.';
