import type { FoundSystem } from '../catalog.ts';
import { USUAL_DISTRO } from '../distros.ts';
import { joinNames } from '../names.ts';
import { parseParameterType } from '../parameter-type.ts';
import type { Leftovers, Subsystem } from '../schemas/types.ts';
import {
  bindArguments,
  expandWith,
  holds,
  isUnset,
  substitute,
  substituteValue,
  type Arguments,
} from './arguments.ts';
import { environmentOf } from './environment.ts';
import { lineOf } from './parameter-server.ts';
import { nestedRemap, remapOf, type Scope } from './place-node.ts';
import { DISTRO_VARIABLE } from './substitutions.ts';

type Surroundings = Omit<Scope, keyof FoundSystem | 'arguments' | 'environment'>;

export const TOP: Surroundings = {
  within: [],
  namespace: '/',
  shared: new Map(),
  remap: new Map(),
  sources: [],
  lasting: undefined,
  isUncertain: false,
  position: [],
};

export function enter(found: FoundSystem, given: Arguments, around: Surroundings): Scope {
  const { distro } = around;
  const withDistro = found.system.launchFile
    ? new Map(given).set(DISTRO_VARIABLE, distro ?? USUAL_DISTRO)
    : given;
  const values = bindArguments(found.system, withDistro);
  const environment = environmentOf(found.system, given).filter((name) => name !== 'ROS_DISTRO' || !distro);
  const own = Object.entries(found.system.parameters ?? {}).flatMap(([name, parameter]) =>
    parameter.default === undefined
      ? []
      : [[name, substituteValue(parameter.default, parseParameterType(parameter.type), values)] as const],
  );
  return { ...found, ...around, arguments: values, environment, shared: new Map([...own, ...around.shared]) };
}

export function enterSubsystem(
  found: FoundSystem,
  within: readonly string[],
  written: Subsystem,
  parent: Scope,
): Scope {
  const { entry, system, arguments: values } = parent;
  const given = Object.entries(written.arguments ?? {})
    .filter(([, value]) => !isUnset(value, values))
    .map(([name, value]) => [name, typeof value === 'string' ? expandWith(value, values) : value] as const);
  const isInGroup = system.launchFile && entry.ros === 2 && written.scope !== 'shared';
  return enter(found, new Map([...(written.scope ? values : []), ...given]), {
    within,
    ...settingsWithin(parent, written),
    distro: parent.distro,
    shared: parent.shared,
    lasting: parent.lasting ?? (isInGroup ? settingsWithin(parent, system.leaves ?? {}) : undefined),
    isUncertain: parent.isUncertain || holds(written.if, values) === undefined,
    position: [...parent.position, lineOf(written.at)],
  });
}

/** What a scope gives to all its nodes. */
export type ScopeSettings = Pick<Scope, 'namespace' | 'remap' | 'sources'>;

/** Those of a scope, with what is written in it added. */
export function settingsWithin(scope: Scope, written: Leftovers): ScopeSettings {
  const { entry, system, arguments: values } = scope;
  const sources = (written.parameterSources ?? []).map((source) => ({
    source: { ...source, shared: true },
    entry,
    arguments: values,
    isFromLaunchFile: system.launchFile,
  }));
  return {
    namespace: joinNames(scope.namespace, substitute(written.namespace ?? '', values)),
    remap: nestedRemap(scope.remap, remapOf(written.remap, values), entry.ros),
    sources: [...scope.sources, ...sources],
  };
}
