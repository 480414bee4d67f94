import { parseTemplate, printTemplate, substitution, truthOfText } from '@roscatalog/models';
import type { Action, LaunchAction } from './actions.ts';

/** A value or condition that only a running launch could tell. */
export const UNKNOWN_TEMPLATE = '$(unknown)';
/** The value of an argument or parameter that is not given after all. */
export const UNSET_TEMPLATE = '$(unset)';

/** Goes before the name of an environment variable in the `let` action that sets it. */
export const ENVIRONMENT_PREFIX = '$(env) ';

export function negation(condition: string): string {
  const truth = truthOfText(condition);
  if (truth !== undefined) return String(!truth);
  return operandOf('not', condition) ?? substitution('not', condition);
}

/** The `x` of `$(name x)`, if that is the whole text. */
export function operandOf(name: string, text: string): string | undefined {
  const [only, more] = text.startsWith(`$(${name} `) ? parseTemplate(text) : [];
  return !more && typeof only === 'object' ? printTemplate(only.args[0] ?? []) : undefined;
}

/** Undefined if it always holds. */
export function allOf(conditions: readonly (string | undefined)[]): string | undefined {
  const open = [
    ...new Set(
      conditions.flatMap((each) =>
        each === undefined || truthOfText(each) ? [] : (operandOf('bool', each) ?? each),
      ),
    ),
  ];
  return open.length > 1 ? substitution(open.length > 2 ? 'all' : 'and', ...open) : open[0];
}

export function whenever(condition: string | undefined, yes: string, no: string): string {
  if (condition === undefined) return yes;
  const truth = yes === no || truthOfText(condition);
  if (truth !== undefined) return truth ? yes : no;
  const opposite = operandOf('not', condition);
  if (opposite !== undefined) return whenever(opposite, no, yes);
  return yes === 'True' && no === 'False'
    ? substitution('bool', condition)
    : substitution('if', condition, yes, no);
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
