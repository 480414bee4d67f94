import { createHash } from 'node:crypto';
import { nestedType } from '../field-type.ts';
import { LIMITS } from '../limits.ts';
import type { Body, Constant } from '../schemas/types.ts';
import { showValue, type Value } from '../value.ts';

/** genmsg's sum of a message, or of a service's two parts. There is none for a type that contains itself. */
export function md5Sum(parts: readonly Body[], nested: ReadonlyMap<string, Body>): string | undefined {
  const sums = new Map<string, string | undefined>();

  function sumOf(bodies: readonly Body[], depth: number): string | undefined {
    const hash = createHash('md5');
    for (const { constants = [], fields = [] } of bodies) {
      const lines = constants.map(constantLine);
      for (const { type, name } of fields) {
        // A nested message stands as its sum, and loses its array brackets.
        const inner = nestedType(type);
        const spelled = inner === undefined ? type : nestedSum(inner, depth + 1);
        if (spelled === undefined) return undefined;
        lines.push(`${spelled} ${name}`);
      }
      hash.update(lines.join('\n').trim());
    }
    return hash.digest('hex');
  }

  function nestedSum(name: string, depth: number): string | undefined {
    if (!sums.has(name) && depth <= LIMITS.nesting) sums.set(name, sumOf([nested.get(name) ?? {}], depth));
    return sums.get(name);
  }

  return sumOf(parts, 0);
}

function constantLine({ type, name, value, spelling }: Constant): string {
  return `${type} ${name}=${spelling ?? ros1Spelling(value)}`;
}

/** How a ROS 1 constant is written unless its `spelling` says otherwise. genmsg reads it as Python. */
export function ros1Spelling(value: Value): string {
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return typeof value === 'string' ? value : showValue(value);
}
