import { KEY, type GraphNode, type Path, type Severity } from '@roscatalog/models';
import type { Spot } from '../rules/rule.ts';

export const LIVE_RULES = [
  { name: 'live-missing-node', purpose: 'Each node of the system runs.' },
  { name: 'live-extra-node', purpose: 'Each running node is in the system.' },
  { name: 'live-missing-port', purpose: 'A running node has each port of its model.' },
  { name: 'live-extra-port', purpose: 'A running node has no port that its model lacks.' },
  { name: 'live-type', purpose: 'A running port or parameter has the type of its model.' },
  { name: 'live-qos', purpose: 'A running port has the QoS of its model.' },
  { name: 'live-parameter', purpose: 'The running parameters are the modelled ones, with their values.' },
  { name: 'live-lifecycle', purpose: 'A node has a lifecycle if its model says so, and is configured.' },
] as const;

/** One way in which a running graph departs from a system. */
export interface Departure extends Spot {
  rule: (typeof LIVE_RULES)[number]['name'];
  severity: Severity;
  message: string;
  hint?: string | undefined;
  /** The part of a node's model that it rests on. */
  basis?: { node: GraphNode; path: Path } | undefined;
}

export function departureAt(
  { within, path }: Spot,
  rule: Departure['rule'],
  message: string,
  more: Partial<Departure> = {},
): Departure {
  return { rule, severity: 'error', message, within, path: [...path, KEY], ...more };
}
