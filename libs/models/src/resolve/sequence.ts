import { hasAny, own } from '../records.ts';
import type { Leftovers, Subsystem, SystemNode } from '../schemas/types.ts';
import type { Value } from '../value.ts';
import { asText, expandWith, isUnset, type Arguments } from './arguments.ts';
import type { Scope } from './place-node.ts';
import { settingsWithin, type ScopeSettings } from './scope.ts';
import { UNKNOWN_TEXT } from './substitutions.ts';
import { literally } from './template.ts';

/** What stands once a system has been launched. */
export interface Ending {
  /** All its arguments. Those that the including file has already stay as they are. */
  values: Arguments;
  /** Those that it has set, which replace the including file's. */
  assigned: Arguments;
  settings: ScopeSettings;
  /** Whether it has added to the settings that it was entered with. */
  hasSettings: boolean;
  isUncertain: boolean;
}

/** What the includes up to one of them leave to the parts after it. */
interface Left extends Pick<Ending, 'values' | 'assigned' | 'hasSettings'> {
  /** These stand for what the including file had set by then, which is also written on every later part. */
  fixed?: { settings: ScopeSettings; isUncertain: boolean; written: Leftovers } | undefined;
}

type Placed = Leftovers & Pick<SystemNode, 'later' | 'container'>;

export function hasSettings({ namespace, remap, parameterSources = [] }: Leftovers = {}): boolean {
  return namespace !== undefined || hasAny(remap) || parameterSources.length > 0;
}

/** Follows one system's parts in order. In ROS 2 an include opens no scope, so what it sets reaches those after it. */
export class Sequence {
  #values: Arguments;
  readonly #left = new Map<string, Left | undefined>();

  constructor(private readonly scope: Scope) {
    this.#values = scope.arguments;
  }

  /** The scope of a part, and the part without what that scope now holds. */
  place<Part extends Placed>(written: Part): [Part, Scope] {
    const { values = [], assigned = [], fixed } = this.#leftFor(written) ?? {};
    const scope = {
      ...this.scope,
      arguments: this.#leftFor(written) ? new Map([...values, ...this.#values, ...assigned]) : this.#values,
    };
    if (written.later && scope.lasting)
      return [without(written, scope.system.leaves ?? {}, scope.arguments), { ...scope, ...scope.lasting }];
    if (!fixed) return [written, scope];
    return [
      without(written, fixed.written, scope.arguments),
      { ...scope, ...fixed.settings, isUncertain: fixed.isUncertain },
    ];
  }

  /** `here` is the include's scope. It has no `ending` if it is not started or not known. */
  noteInclude(key: string, written: Subsystem, here: Scope, ending: Ending | undefined): void {
    const before = this.#leftFor(written);
    if (!ending) return void this.#left.set(key, before);
    if (written.scope === 'shared') this.#values = new Map([...ending.values, ...this.#values]);
    const isUncertain = ending.isUncertain && !here.isUncertain;
    const changed = [...ending.assigned]
      .filter(
        ([name, value]) =>
          !here.arguments.has(name) || asText(here.arguments.get(name) ?? '') !== asText(value),
      )
      .map(
        ([name, value]) => [name, isUncertain && here.arguments.has(name) ? UNKNOWN_TEXT : value] as const,
      );
    const isFixed = ending.hasSettings || changed.some(([name]) => here.arguments.has(name));
    this.#left.set(key, {
      values: new Map([...ending.values, ...(before?.values ?? [])]),
      assigned: new Map([...(before?.assigned ?? []), ...changed]),
      hasSettings: ending.hasSettings || (before?.hasSettings ?? false),
      fixed: isFixed
        ? {
            settings: ending.settings,
            isUncertain: here.isUncertain || (ending.hasSettings && isUncertain),
            written,
          }
        : before?.fixed,
    });
  }

  end(): Ending {
    const { leaves = {} } = this.scope.system;
    const [rest, scope] = this.place(leaves);
    const left = this.#leftFor(leaves);
    const values = new Map([...(left?.assigned ?? []), ...this.#values]);
    const set = Object.entries(leaves.arguments ?? {})
      .filter(([, value]) => !isUnset(value, values))
      .map(([name, value]): [string, Value] => [
        name,
        typeof value === 'string' ? expandWith(value, values) : value,
      ]);
    return {
      values: this.#values,
      assigned: new Map([...(left?.assigned ?? []), ...set]),
      settings: settingsWithin(scope, rest),
      hasSettings: hasSettings(leaves) || (left?.hasSettings ?? false),
      isUncertain: scope.isUncertain,
    };
  }

  #leftFor({ after }: Leftovers): Left | undefined {
    return after === undefined ? undefined : this.#left.get(after);
  }
}

/** A part without the namespace, remappings and parameters that were set for it at an earlier place. */
function without<Part extends Placed>(part: Part, earlier: Leftovers, values: Arguments): Part {
  const outer = expandWith(earlier.namespace ?? '', values);
  const inside = (written: string | undefined): string | undefined => {
    const [name, start] = [`${expandWith(written ?? '', values)}/`, `${outer.replace(/\/$/, '')}/`];
    return outer && name.startsWith(start) ? literally(name.slice(start.length, -1)) : written;
  };
  const places = new Set(earlier.parameterSources?.map(({ at }) => at));
  return {
    ...part,
    namespace: inside(part.namespace),
    ...(part.container !== undefined && { container: inside(part.container) }),
    remap: Object.fromEntries(
      Object.entries(part.remap ?? {}).filter(([from, to]) => own(earlier.remap, from) !== to),
    ),
    parameterSources: part.parameterSources?.filter(({ at }) => !places.has(at)),
  };
}
