import { UNKNOWN_TEMPLATE, allOf, negation, whenever } from '@roscatalog/formats';
import { LIMITS, substitution, type ParameterSource } from '@roscatalog/models';

/** Something that is set where all these conditions hold. */
export interface Setting<Content> {
  content: Content;
  conditions: readonly string[];
}

/** One that may apply at some place, with what is left of its conditions there. */
export interface Applying<Content> {
  content: Content;
  when: string | undefined;
}

/** What a launch file's actions have set for those that follow. A group with a scope works on a copy. */
export interface Settings {
  variables: Map<string, readonly Setting<string>[]>;
  namespaces: Setting<string>[];
  remaps: Setting<[from: string, to: string]>[];
  parameters: Setting<ParameterSource>[];
  /** What an included file sees of the arguments, and leaves behind. */
  scope: 'shared' | 'inherited' | undefined;
}

export function nothingSet(scope: Settings['scope']): Settings {
  return { variables: new Map(), namespaces: [], remaps: [], parameters: [], scope };
}

export function copyOf({ variables, namespaces, remaps, parameters, scope }: Settings): Settings {
  return {
    variables: new Map(variables),
    namespaces: [...namespaces],
    remaps: [...remaps],
    parameters: [...parameters],
    scope: scope && 'inherited',
  };
}

export function applying<Content>(
  settings: readonly Setting<Content>[],
  conditions: readonly string[],
): Applying<Content>[] {
  if (settings.length === 0) return [];
  const [holding, failing] = [new Set(conditions), new Set(conditions.map(negation))];
  failing.delete(negation(UNKNOWN_TEMPLATE));
  return settings
    .filter((setting) => !setting.conditions.some((each) => failing.has(each)))
    .map(({ content, conditions: own }) => ({
      content,
      when: allOf(own.filter((each) => !holding.has(each))),
    }));
}

/** The last of the values whose condition holds, or else `otherwise`. */
export function lastOf(values: readonly Applying<string>[], otherwise: string): string {
  return values.slice(-LIMITS.nesting / 2).reduce((earlier, { content, when }, index, all) => {
    const before = all[index - 1];
    // With `if` on one and `unless` on the other, there is no third case.
    const isOpposite = when !== undefined && before?.when === negation(when);
    return whenever(when, content, isOpposite ? before.content : earlier);
  }, otherwise);
}

/** Each name within the namespace that those before it make. */
export function nested(names: readonly string[]): string {
  return names.filter(Boolean).reduce((outer, inner) => {
    if (!outer || inner.startsWith('/')) return inner;
    // A substitution may turn out to be empty or absolute.
    const isPlain = !inner.startsWith('$(') && !outer.startsWith('$(');
    return isPlain ? `${outer.replace(/\/$/, '')}/${inner}` : substitution('ns', outer, inner);
  }, '');
}
