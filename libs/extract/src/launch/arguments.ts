import { allOf, whenever, type ArgumentAction } from '@roscatalog/formats';
import {
  printTemplate,
  rewriteTemplate,
  variablesIn,
  type RosVersion,
  type System,
} from '@roscatalog/models';

type Arguments = NonNullable<System['arguments']>;

/** Goes before the name in `$(var name)` where code has read the argument before the file set that variable. */
export const AS_GIVEN = '\uE005';

/** The arguments that a launch file declares. */
export class Declarations {
  readonly #all = new Map<string, { action: ArgumentAction; when: string | undefined }[]>();

  constructor(private readonly ros: RosVersion) {}

  /** Its default is a template of arguments alone. */
  add(action: ArgumentAction, conditions: readonly string[]): void {
    const earlier = this.#all.get(action.name) ?? [];
    // People write `default_value=LaunchConfiguration('x', default=…)` for x itself.
    const own = (text: string): string =>
      rewriteTemplate(text, ({ name, args: [variable = [], fallback] }) =>
        name === 'var' && fallback && printTemplate(variable) === action.name
          ? printTemplate(fallback)
          : undefined,
      );
    if (earlier.length < 16)
      earlier.push({
        action: { ...action, default: action.default && own(action.default) },
        when: allOf(conditions),
      });
    this.#all.set(action.name, earlier);
  }

  has(name: string): boolean {
    return this.#all.has(name);
  }

  /** With those that `rest` uses but does not declare, which whoever launches or includes it must give. */
  toArguments(rest: object): Arguments {
    const declared = [...this.#all].map(([name, all]): [string, Arguments[string]] => {
      const { description, choices, isHidden } = all[0]?.action ?? {};
      const isSure = !isHidden && all[0]?.when === undefined && all[0]?.action.default === undefined;
      // The first declaration that is reached gives the default.
      const value = all.reduceRight<string | undefined>(
        (later, { action, when }) =>
          later === undefined || action.default === undefined
            ? (action.default ?? later)
            : whenever(when, action.default, later),
        undefined,
      );
      return [
        name,
        { default: value, choices, required: (isSure && this.ros === 2) || undefined, description },
      ];
    });
    const used = [rest, declared.map(([, { default: value }]) => value)]
      .flatMap(textsIn)
      .flatMap(variablesIn);
    return Object.fromEntries([...used.map((name) => [name, {}] as const), ...declared]);
  }
}

function textsIn(data: unknown): string[] {
  if (typeof data === 'string') return data.includes('$(') ? [data] : [];
  return typeof data === 'object' && data ? Object.entries(data).flat().flatMap(textsIn) : [];
}
