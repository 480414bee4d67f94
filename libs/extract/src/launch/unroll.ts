import {
  asPythonText,
  negation,
  roundsOf,
  unknownAction,
  type LaunchAction,
  type LoopAction,
} from '@roscatalog/formats';
import {
  UNKNOWN_TEXT,
  bindArguments,
  expandWith,
  hasSubstitutions,
  literally,
  mapTexts,
  own,
  printTemplate,
  rewriteTemplate,
  substitution,
  type Struct,
  type Value,
} from '@roscatalog/models';
import type { Place } from './place.ts';

/**
 * A loop's rounds, one after the other. Where arguments decide them, they are those at the defaults, and any
 * other value starts something unknown.
 */
export function unroll(loop: LoopAction, place: Place): LaunchAction[] {
  const template = place.text(loop.values);
  const values = expandWith(
    template,
    bindArguments({ arguments: place.declarations.toArguments({}) }, new Map()),
  );
  const rounds = values.includes(UNKNOWN_TEXT) ? undefined : roundsOf(values, loop.index);
  const at = { line: loop.line, path: loop.path };
  if (!rounds) return [unknownAction(at)];
  const isUsual = hasSubstitutions(template)
    ? substitution('equals', loop.values, literally(values))
    : 'true';
  const actions = rounds.flatMap((round) => inRound(loop.actions, round, place));
  return [
    { kind: 'group', ...at, if: isUsual, scope: 'open', actions },
    unknownAction({ ...at, if: negation(isUsual) }),
  ];
}

function inRound(actions: LaunchAction[], round: Struct, place: Place): LaunchAction[] {
  const filled = (text: string): string => {
    place.spend(text.length);
    return rewriteTemplate(text, ({ name, args: [variable = []] }) => {
      const value = name === 'for-var' ? own(round, printTemplate(variable)) : undefined;
      return value === undefined ? undefined : literally(asPythonText(value));
    });
  };
  // Actions are plain data, and every text in them is a template.
  return mapTexts(actions as unknown as Value, filled) as unknown as LaunchAction[];
}
