import { UNKNOWN_TEMPLATE, allOf, negation, whenever } from '@roscatalog/formats';
import {
  LIMITS,
  printTemplate,
  rewriteTemplate,
  substitution,
  type ParameterSource,
} from '@roscatalog/models';

/** Something that is set where all these conditions hold. */
interface Setting<Content> {
  content: Content;
  conditions: readonly string[];
}

/** Variables may be built of one another, so without a cap a few lines could expand to gigabytes. */
const LONGEST_TEMPLATE = 64 * 1024;

/** What the actions so far have set for those that follow. A group with a scope works on a copy. */
export interface Settings {
  variables: Map<string, readonly Setting<string>[]>;
  namespaces: Setting<string>[];
  remaps: Setting<[from: string, to: string]>[];
  parameters: Setting<ParameterSource>[];
  /** What an included file sees of the arguments, and leaves behind. */
  scope: 'shared' | 'inherited' | undefined;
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

export function nothingSet(scope: Settings['scope']): Settings {
  return { variables: new Map(), namespaces: [], remaps: [], parameters: [], scope };
}

/** Those that may apply at a place where `conditions` hold, each with what is left of its own. */
export function applying<Content>(
  settings: readonly Setting<Content>[],
  conditions: readonly string[],
): { content: Content; when: string | undefined }[] {
  const [holding, failing] = [new Set(conditions), new Set(conditions.map(negation))];
  failing.delete(negation(UNKNOWN_TEMPLATE));
  return settings
    .filter((setting) => !setting.conditions.some((each) => failing.has(each)))
    .map(({ content, conditions: own }) => ({
      content,
      when: allOf(own.filter((each) => !holding.has(each))),
    }));
}

/** What a variable stands for at a place. `otherwise` is for where the file has not set it. */
export function meaningOf(
  name: string,
  otherwise: string,
  settings: Settings,
  conditions: readonly string[],
): string {
  const values = applying(settings.variables.get(name) ?? [], conditions).slice(-LIMITS.nesting / 2);
  return values.reduce(
    (earlier, { content, when }, index) =>
      // With `if` on one and `unless` on the other, there is no third case.
      when !== undefined && values[index - 1]?.when === negation(when)
        ? whenever(when, content, values[index - 1]?.content ?? earlier)
        : whenever(when, content, earlier),
    otherwise,
  );
}

/** Writes out the variables that the file sets itself, so that only its arguments remain. */
export function withVariables(text: string, settings: Settings, conditions: readonly string[]): string {
  let room = LONGEST_TEMPLATE;
  const filled = rewriteTemplate(text, (found) => {
    const name = printTemplate(found.args[0] ?? []);
    if (found.name !== 'var' || !settings.variables.has(name)) return undefined;
    const meaning = room < 0 ? '' : meaningOf(name, printTemplate([found]), settings, conditions);
    room -= meaning.length;
    return meaning;
  });
  return room < 0 ? UNKNOWN_TEMPLATE : filled;
}

/** A name in the namespaces that have been pushed. */
export function inNamespaces(
  names: readonly string[],
  settings: Settings,
  conditions: readonly string[],
): string {
  const pushed = applying(settings.namespaces, conditions).map(({ content, when }) =>
    whenever(when, content, ''),
  );
  return [...pushed, ...names].filter(Boolean).reduce((outer, inner) => {
    if (!outer || inner.startsWith('/')) return inner;
    // A substitution may turn out to be empty or absolute.
    const isPlain = !inner.startsWith('$(') && !outer.startsWith('$(');
    return isPlain ? `${outer.replace(/\/$/, '')}/${inner}` : substitution('ns', outer, inner);
  }, '');
}
