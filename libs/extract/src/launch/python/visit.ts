import { UNKNOWN_TEMPLATE, type Action, type LaunchAction } from '@roscatalog/formats';
import { itemsOf, pairsOf } from '../../evaluate/collections.ts';
import { UNKNOWN, instanceOf, int, type Value } from '../../evaluate/values.ts';
import { callValue } from '../../python/calls.ts';
import type { Made } from './objects.ts';
import type { Run } from './run.ts';
import { templateOf } from './substitutions.ts';

/** One object of launch's, while it is turned into actions. */
export interface Visit {
  made: Made;
  run: Run;
  place: Action;
  /** An argument of the object as a template. */
  text: (name: string, position?: number) => string | undefined;
  inner: (entities: Value | undefined) => LaunchAction[];
}

export type Reader = (visit: Visit) => LaunchAction[];

export function pairsIn(value: Value | undefined, run: Run): [string, string][] {
  const { items } = value?.kind === 'map' ? pairsOf(value) : itemsOf(value ?? UNKNOWN);
  return items.map((pair) => {
    const [first = UNKNOWN, second = UNKNOWN] = itemsOf(pair).items;
    return [templateOf(first, run), templateOf(second, run)];
  });
}

/** Calls the launch file's own code, as launch would when it comes to it. */
export function calling({ run, inner }: Visit, call: () => Value): LaunchAction[] {
  const result = call();
  return [...run.executed.splice(0), result].flatMap((each) => inner(each)).map(hidden);
}

function hidden(action: LaunchAction): LaunchAction {
  if (action.kind === 'group') return { ...action, actions: action.actions.map(hidden) };
  return action.kind === 'argument' ? { ...action, isHidden: true } : action;
}

/** Timers, event handlers and processes hold actions for later. Those that wait for the shutdown do not count. */
export const later: Reader = (visit) => {
  const { made, run, inner } = visit;
  const names = [
    'actions',
    'entities',
    'on_exit',
    'on_start',
    'on_completion',
    'on_stdout',
    'on_stderr',
    'then',
  ];
  const actions = names.flatMap((name) => {
    const given = made.arg(name);
    if (given?.kind !== 'function') return inner(given);
    // Processes are taken to succeed.
    const call = { args: [instanceOf(undefined, { returncode: int(0) }), run.context], site: made.site };
    return calling(visit, () => callValue(given, call, run.interpreter)).filter(
      (action) => action.kind !== 'include' || action.file !== UNKNOWN_TEMPLATE,
    );
  });
  return actions.length > 0 ? [{ kind: 'group', ...visit.place, scope: 'open', isLater: true, actions }] : [];
};
