import type { LibraryParameter } from '@roscatalog/formats';
import { groupBy } from '@roscatalog/models';
import { configuredMap } from '../evaluate/collections.ts';
import { exactFrom } from '../evaluate/configured.ts';
import { fieldCell, fieldOf } from '../evaluate/inspect.ts';
import { itemOf } from '../evaluate/items.ts';
import { concat } from '../evaluate/text.ts';
import {
  UNKNOWN,
  basicType,
  instanceOf,
  text,
  unknownOf,
  type Instance,
  type Value,
} from '../evaluate/values.ts';
import { nearestTo } from '../paths.ts';
import type { ParameterSet } from './definitions.ts';
import type { Use } from './library.ts';
import { fromModel } from './parameter-values.ts';
import { RANKS, noteParameter } from './parameters.ts';

/** Of several sets with one name, the one nearest to the call is meant. */
export function nearestSet(sets: readonly ParameterSet[], { call }: Use): ParameterSet | undefined {
  const path = nearestTo(
    call.site.path,
    sets.map((set) => set.path),
  );
  return sets.find((set) => set.path === path);
}

/** Gives the node a set's parameters. The result has their values, as the generated structure does. */
export function declareSet(use: Use, { path, parameters }: ParameterSet, prefix: Value = text('')): Instance {
  const declare = (
    { parameter: { type, default: initial, ...facts }, line }: LibraryParameter,
    name: Value,
  ): Value =>
    noteParameter(use, {
      name,
      rank: RANKS.generated,
      type,
      value: fromModel(initial),
      facts,
      site: { path, line },
    });

  /** `around` are the groups that hold this one, the nearest first. */
  function group(members: readonly Member[], start: Value, around: readonly Instance[]): Instance {
    const values = instanceOf();
    const scopes = [values, ...around];
    const byStep = groupBy(members, ({ steps, lists }) =>
      steps[0] === '*' ? `${lists[0] ?? ''}_map` : (steps[0] ?? ''),
    );
    for (const [field, same] of byStep) {
      const [first] = same;
      const isMap = first.steps[0] === '*';
      const inner = same.map((each) => ({
        ...each,
        steps: each.steps.slice(1),
        lists: each.lists.slice(Number(isMap)),
      }));
      const valueAt = (step: Value): Value =>
        first.steps.length === 1
          ? declare(first.definition, concat(start, step))
          : group(inner, concat(start, step, text('.')), scopes);
      fieldCell(values, field).value = isMap
        ? mapOver(keysIn(scopes, first.lists[0] ?? ''), valueAt)
        : valueAt(text(field));
    }
    return values;
  }
  const members = parameters.map((definition) => ({
    definition,
    steps: definition.name.split('.'),
    lists: definition.lists ?? [],
  }));
  return group(members, prefix, []);
}

/** A parameter, with the steps of its name that are still to come, and the lists of the `*` among them. */
interface Member {
  definition: LibraryParameter;
  steps: readonly string[];
  lists: readonly string[];
}

/** The template of the nearest list of this name. */
function keysIn(scopes: readonly Instance[], name: string): string | undefined {
  const found = scopes
    .map((scope) => name.split('.').reduce<Value | undefined>(fieldOf, scope))
    .find(Boolean);
  return found && exactFrom(found);
}

/** Declares a `__map_`'s parameters for any key. Code that reads one key's gets those same parameters. */
function mapOver(keys: string | undefined, valueAt: (key: Value) => Value): Value {
  const from = keys && itemOf(keys);
  const any = valueAt({ ...unknownOf(basicType('text')), from });
  return configuredMap(keys, (key) => (from !== undefined && exactFrom(key) === from ? any : UNKNOWN));
}
