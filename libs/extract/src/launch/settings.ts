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
  /** The key of the last include, whose own settings outlast it too. */
  after: string | undefined;
}

export function nothingSet(scope: Settings['scope']): Settings {
  return { variables: new Map(), namespaces: [], remaps: [], parameters: [], scope, after: undefined };
}

/** Launch keeps the namespace, remappings and parameters among the variables, so they are lost with those. */
export function allForgotten(): Settings {
  return { ...nothingSet(undefined), namespaces: [{ content: '/', conditions: [] }] };
}

export function copyOf({ variables, namespaces, remaps, parameters, scope, after }: Settings): Settings {
  return {
    variables: new Map(variables),
    namespaces: [...namespaces],
    remaps: [...remaps],
    parameters: [...parameters],
    scope: scope && 'inherited',
    after,
  };
}

/** Goes back to earlier settings where the conditions hold. Elsewhere what has been set since stays. */
export function restore(settings: Settings, earlier: Settings, conditions: readonly string[]): void {
  const condition = allOf(conditions);
  if (condition === undefined) return void Object.assign(settings, earlier);
  const restored = <Content>(
    now: readonly Setting<Content>[],
    then: readonly Setting<Content>[] = [],
  ): Setting<Content>[] => [
    ...now.flatMap((each) =>
      then.includes(each)
        ? each
        : conditions.every((one) => each.conditions.includes(one))
          ? []
          : { ...each, conditions: [...each.conditions, negation(condition)] },
    ),
    ...then.filter((each) => !now.includes(each)).map((each) => ({ ...each, conditions })),
  ];
  for (const [name, values] of settings.variables)
    settings.variables.set(name, restored(values, earlier.variables.get(name)));
  settings.namespaces = restored(settings.namespaces, earlier.namespaces);
  settings.remaps = restored(settings.remaps, earlier.remaps);
  settings.parameters = restored(settings.parameters, earlier.parameters);
  settings.scope = earlier.scope;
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
