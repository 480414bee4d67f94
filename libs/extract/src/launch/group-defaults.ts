import type { LaunchAction } from '@roscatalog/formats';
import { groupBy } from '@roscatalog/models';

interface Declaration {
  name: string;
  value: string | undefined;
  /** Whether it is always reached, and in a group that forgets it at its end. */
  isLocal: boolean;
}

function declarationsIn(actions: readonly LaunchAction[], isScoped: boolean, isSure: boolean): Declaration[] {
  return actions.flatMap((action) => {
    const isReached = isSure && action.if === undefined;
    if (action.kind === 'loop') return declarationsIn(action.actions, isScoped, false);
    if (action.kind === 'group')
      return declarationsIn(action.actions, isScoped || action.scope !== 'open', isReached);
    return action.kind === 'argument'
      ? [{ name: action.name, value: action.default, isLocal: isScoped && isReached }]
      : [];
  });
}

/**
 * The arguments that have a different default in each of several groups, as when one file starts several robots.
 * No one default of the system could stand for them, so each use keeps its own as a fallback.
 */
export function argumentsWithGroupDefaults(actions: readonly LaunchAction[]): Set<string> {
  const byName = groupBy(declarationsIn(actions, false, true), ({ name }) => name);
  return new Set(
    [...byName]
      .filter(([, all]) => all.every(({ isLocal, value }) => isLocal && value !== undefined))
      .filter(([, all]) => new Set(all.map(({ value }) => value)).size > 1)
      .map(([name]) => name),
  );
}
