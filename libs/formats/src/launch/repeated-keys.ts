import { groupBy, isStruct, type Value } from '@roscatalog/models';
import type { EventType, State } from 'js-yaml';

// rcl reads a parameter file as a stream, so a key that is written twice, as `/**` often is, adds to the first.
// js-yaml keeps only the last, unless the keys differ.

/** A scalar that, as a key, differs from every other. */
export class Numbered {
  readonly [Symbol.toStringTag] = 'Numbered';
  constructor(
    readonly scalar: unknown,
    readonly position: number,
  ) {}
  toString(): string {
    return `${String(this.scalar)}\0${this.position}`;
  }
}

/** A listener for js-yaml. */
export function numberScalars(event: EventType, state: State): void {
  if (event === 'close' && state.kind === 'scalar' && !(state.result instanceof Numbered))
    state.result = new Numbered(state.result, state.position);
}

/** The maps of one key become one. Any other value replaces what came before it. */
export function mergeRepeated(members: readonly (readonly [string, Value])[]): Record<string, Value> {
  return Object.fromEntries(
    [...groupBy(members, ([key]) => key.replace(/\0\d+$/, ''))].map(([key, same]) => {
      const values = same.map(([, value]) => value);
      const last = values.findLastIndex((value) => !isStruct(value));
      const maps = values.slice(last + 1).filter(isStruct);
      const value = maps.length > 1 ? mergeRepeated(maps.flatMap((map) => Object.entries(map))) : undefined;
      return [key, value ?? values.at(-1) ?? same[0][1]];
    }),
  );
}
