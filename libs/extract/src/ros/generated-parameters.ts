import { fieldCell } from '../evaluate/inspect.ts';
import { concat } from '../evaluate/text.ts';
import { HOLE, instanceOf, text, type Instance, type Value } from '../evaluate/values.ts';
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
  const values = instanceOf();
  for (const {
    name,
    parameter: { type, default: initial, ...facts },
    line,
  } of parameters) {
    const value = noteParameter(use, {
      name: concat(prefix, text(name.replaceAll('*', HOLE))),
      rank: RANKS.generated,
      type,
      value: fromModel(initial),
      facts,
      site: { path, line },
    });
    const steps = name.split('.');
    fieldCell(steps.slice(0, -1).reduce(groupIn, values), steps.at(-1) ?? '').value = value;
  }
  return values;
}

function groupIn(outer: Instance, name: string): Instance {
  const cell = fieldCell(outer, name);
  return cell.value?.kind === 'object' ? cell.value : (cell.value = instanceOf());
}
