import type { Machine } from '../schemas/types.ts';

/** The initial state first, and the others as the transitions name them. */
export function statesOf({ initial, states = {}, transitions = [] }: Machine): string[] {
  return [
    ...new Set([initial, ...transitions.flatMap(({ from, to }) => [from, to]), ...Object.keys(states)]),
  ];
}
