import type { Framework } from '../framework.ts';
import { BASE_CLASSES } from './base-classes.ts';
import { behaviourTrees } from './behaviour-trees.ts';
import { KINDS } from './kinds.ts';
import { nav2Parameters } from './parameters.ts';
import { nav2Ports } from './ports.ts';

export const nav2: Framework = {
  ros: 2,
  kinds: KINDS,
  baseClasses: BASE_CLASSES,
  libraries: [nav2Parameters, nav2Ports, ...behaviourTrees],
};
