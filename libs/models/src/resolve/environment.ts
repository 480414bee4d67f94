import type { System } from '../schemas/types.ts';
import type { Arguments } from './arguments.ts';

const ENVIRONMENT_VARIABLE = /\$\(env (\w+)/g;

const namesIn = (data: unknown): string[] =>
  typeof data === 'string'
    ? [...data.matchAll(ENVIRONMENT_VARIABLE)].map(([, name = '']) => name)
    : typeof data === 'object' && data
      ? Object.entries(data).flat().flatMap(namesIn)
      : [];

const ofSystems = new WeakMap<System, readonly string[]>();

/**
 * The environment variables on which a system's parts depend, those that are not started included. One that only
 * gives an argument's default does not count where the argument has another value.
 */
export function environmentOf(system: System, given: Arguments): string[] {
  const { nodes, subSystems, programs, parameterSources, arguments: declared = {} } = system;
  const ofParts = ofSystems.get(system) ?? [
    ...new Set(namesIn([nodes, subSystems, programs, parameterSources])),
  ];
  ofSystems.set(system, ofParts);
  const ofDefaults = Object.entries(declared).flatMap(([name, each]) =>
    given.has(name) ? [] : namesIn(each.default),
  );
  return [...ofParts, ...ofDefaults];
}
