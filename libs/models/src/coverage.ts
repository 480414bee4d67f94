import { isExtracted } from './evidence.ts';
import { portOwnersOf } from './plugin-classes.ts';
import { portsOf } from './ports.ts';
import type { Entry } from './schemas/types.ts';
import { unknownsOf } from './unknown.ts';

/** Each port and parameter that was read from code stands for the call that makes it. */
export function callsIn(entries: readonly Entry[]): { found: number; resolved: number } {
  const nodes = entries
    .flatMap(portOwnersOf)
    .map(({ artifact }) => artifact)
    .filter(isExtracted);
  const found = nodes.flatMap((node) => [...portsOf(node), ...Object.keys(node.parameters ?? {})]).length;
  const unknown = nodes.flatMap(unknownsOf).filter(({ noun }) => noun !== 'node').length;
  return { found, resolved: found - unknown };
}
