import { memoize } from '../records.ts';
import type { System } from '../schemas/types.ts';
import type { Arguments } from './arguments.ts';

const ENVIRONMENT_VARIABLE = /\$\(env (\w+)/g;

/** Adds the variables that the texts in the data read, be they keys or values. */
function addNames(data: unknown, names: string[]): string[] {
  if (typeof data === 'object' && data)
    for (const [key, value] of Object.entries(data)) addNames(value, addNames(key, names));
  else if (typeof data === 'string' && data.includes('$(env '))
    for (const [, name = ''] of data.matchAll(ENVIRONMENT_VARIABLE)) names.push(name);
  return names;
}

const namesInParts = memoize(({ nodes, subSystems, programs, parameterSources }: System): string[] => [
  ...new Set(addNames([nodes, subSystems, programs, parameterSources], [])),
]);

/**
 * The environment variables on which a system's parts depend, those that are not started included. One that only
 * gives an argument's default does not count where the argument has another value.
 */
export function environmentOf(system: System, given: Arguments): string[] {
  const ofDefaults = Object.entries(system.arguments ?? {}).flatMap(([name, each]) =>
    given.has(name) ? [] : addNames(each.default, []),
  );
  return [...namesInParts(system), ...ofDefaults];
}
