import { parseTemplate, printTemplate, substitution, truthOfText } from '@roscatalog/models';
import type { Action, LaunchAction } from './actions.ts';

/** A value or condition that only a running launch could tell. */
export const UNKNOWN_TEMPLATE = '$(unknown)';
/** The value of an argument or parameter that is not given after all. */
export const UNSET_TEMPLATE = '$(unset)';

export function negation(condition: string): string {
  const truth = truthOfText(condition);
  if (truth !== undefined) return String(!truth);
  const [only, more] = parseTemplate(condition);
  return !more && typeof only === 'object' && only.name === 'not'
    ? printTemplate(only.args[0] ?? [])
    : substitution('not', condition);
}

/** Undefined if it always holds. */
export function allOf(conditions: readonly (string | undefined)[]): string | undefined {
  const open = [
    ...new Set(conditions.flatMap((each) => (each === undefined || truthOfText(each) ? [] : each))),
  ];
  return open.length > 1 ? substitution(open.length > 2 ? 'all' : 'and', ...open) : open[0];
}

export function whenever(condition: string | undefined, yes: string, no: string): string {
  const truth = condition === undefined || yes === no || truthOfText(condition);
  return truth === undefined ? substitution('if', condition ?? '', yes, no) : truth ? yes : no;
}

/** The `if` and `unless` of an element, as one condition. */
export function conditionOf(when: string | undefined, unless: string | undefined): string | undefined {
  return allOf([when, unless === undefined ? undefined : negation(unless)]);
}

export function under(condition: string | undefined, action: LaunchAction): LaunchAction {
  return { ...action, if: allOf([condition, action.if]) };
}

/** What cannot be followed might start anything, as an include of an unknown file might. */
export function unknownAction(place: Action): LaunchAction {
  return { kind: 'include', ...place, file: UNKNOWN_TEMPLATE, arguments: [] };
}
