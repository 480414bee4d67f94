import type { FoundSystem } from '../catalog.ts';
import { joinNames } from '../names.ts';
import { parseParameterType } from '../parameter-type.ts';
import type { Subsystem } from '../schemas/types.ts';
import {
  bindArguments,
  expandWith,
  holds,
  isUnset,
  substitute,
  substituteValue,
  type Arguments,
} from './arguments.ts';
import { lineOf } from './parameter-server.ts';
import { nestedRemap, remapOf, type Scope } from './place-node.ts';

type Surroundings = Omit<Scope, keyof FoundSystem | 'arguments'>;

export const TOP: Surroundings = {
  within: [],
  namespace: '/',
  shared: new Map(),
  remap: new Map(),
  sources: [],
  isUncertain: false,
  position: [],
};

export function enter(found: FoundSystem, given: Arguments, around: Surroundings): Scope {
  const values = bindArguments(found.system, given);
  const own = Object.entries(found.system.parameters ?? {}).flatMap(([name, parameter]) =>
    parameter.default === undefined
      ? []
      : [[name, substituteValue(parameter.default, parseParameterType(parameter.type), values)] as const],
  );
  return { ...found, ...around, arguments: values, shared: new Map([...own, ...around.shared]) };
}

export function enterSubsystem(
  found: FoundSystem,
  within: readonly string[],
  written: Subsystem,
  parent: Scope,
): Scope {
  const { entry, arguments: values } = parent;
  const given = Object.entries(written.arguments ?? {})
    .filter(([, value]) => !isUnset(value, values))
    .map(([name, value]) => [name, typeof value === 'string' ? expandWith(value, values) : value] as const);
  const sources = (written.parameterSources ?? []).map((source) => ({
    source: { ...source, shared: true },
    entry,
    arguments: values,
  }));
  return enter(found, new Map([...(written.scope ? values : []), ...given]), {
    within,
    namespace: joinNames(parent.namespace, substitute(written.namespace ?? '', values)),
    shared: parent.shared,
    remap: nestedRemap(parent.remap, remapOf(written.remap, values), entry.ros),
    sources: [...parent.sources, ...sources],
    isUncertain: parent.isUncertain || holds(written.if, values) === undefined,
    position: [...parent.position, lineOf(written.at)],
  });
}
