import {
  ENVIRONMENT_PREFIX,
  UNKNOWN_TEMPLATE,
  UNSET_TEMPLATE,
  asPythonText,
  operandOf,
  whenever,
  type Action,
  type GroupAction,
  type LetAction,
} from '@roscatalog/formats';
import {
  LIMITS,
  own,
  parseTemplate,
  printTemplate,
  rewriteTemplate,
  substitution,
  truthOfText,
  type ParameterSource,
  type Template,
} from '@roscatalog/models';
import { folderOf, pathFrom } from '../paths.ts';
import { AS_GIVEN, Declarations } from './arguments.ts';
import { installedPath, type LaunchFile } from './launch-file.ts';
import { allForgotten, applying, copyOf, lastOf, nested, nothingSet, type Settings } from './settings.ts';

/** Variables may be built of one another, so without a cap a few lines could expand to gigabytes. */
const LONGEST_TEMPLATE = 64 * 1024;

/** Where an action stands in its launch file: what has been set there, and the conditions on reaching it. */
export class Place {
  private constructor(
    readonly file: LaunchFile,
    readonly settings: Settings,
    readonly conditions: readonly string[],
    readonly declarations: Declarations,
    private readonly budget: { room: number },
  ) {}

  static topOf(file: LaunchFile): Place {
    const settings = nothingSet(file.ros === 2 ? 'shared' : undefined);
    return new Place(file, settings, [], new Declarations(file.ros), { room: LIMITS.launchCharacters });
  }

  /** Undefined if the action is never reached. */
  under(action: Action): Place | undefined {
    const condition = action.if === undefined ? 'true' : this.text(action.if);
    const truth = truthOfText(condition);
    if (truth !== undefined) return truth ? this : undefined;
    return this.#with(this.settings, [...this.conditions, condition]);
  }

  inside(scope: GroupAction['scope']): Place {
    if (scope === 'open') return this;
    const { variables, remaps, parameters, namespaces } = this.settings;
    this.spend(variables.size + remaps.length + parameters.length + namespaces.length);
    return this.#with(scope === 'own' ? copyOf(this.settings) : allForgotten(), this.conditions);
  }

  /** The same conditions with other settings, for what is reached here but runs elsewhere. */
  withSettingsOf({ settings }: Place): Place {
    return this.#with(settings, this.conditions);
  }

  /** A template in terms of the file's arguments alone. */
  text(template: string): string {
    let room = LONGEST_TEMPLATE;
    const here = installedPath(this.file, this.file.path);
    const filled = rewriteTemplate(template, ({ name, args }) => {
      if (name === 'filename' || name === 'dirname') return name === 'dirname' ? folderOf(here) : here;
      if (name === 'param') return this.#parameter(printTemplate(args[0] ?? []));
      if ((name !== 'var' && name !== 'env') || room < 0) return undefined;
      const named = printTemplate(args[0] ?? []);
      const meaning =
        name === 'env'
          ? this.meaningOf(ENVIRONMENT_PREFIX + named, printTemplate([{ name, args }]))
          : this.#variable(named, args.slice(1));
      room -= meaning.length;
      return meaning;
    });
    this.spend(filled.length);
    return room < 0 ? UNKNOWN_TEMPLATE : filled;
  }

  #variable(named: string, fallback: readonly Template[]): string {
    const variable = named.replace(AS_GIVEN, '');
    const isDeclared = this.declarations.has(variable);
    if (variable !== named && isDeclared) return substitution('var', variable);
    // A declared argument always has a value, so a fallback for it is never used.
    const args = [parseTemplate(variable), ...(isDeclared ? [] : fallback)];
    return this.meaningOf(variable, printTemplate([{ name: 'var', args }]));
  }

  /** `otherwise` is for where the file has not set the variable. */
  meaningOf(variable: string, otherwise: string): string {
    const values = this.settings.variables.get(variable) ?? [];
    this.spend(values.length);
    const unsetAs = (content: string): string => (content === UNSET_TEMPLATE ? otherwise : content);
    const set = applying(values, this.conditions).map(({ content, when }) => ({
      content: unsetAs(content),
      when,
    }));
    return lastOf(set, otherwise);
  }

  /** `$(param name)` is what the first `SetParameter` of that name gave. */
  #parameter(name: string): string | undefined {
    const given = applying(this.settings.parameters, this.conditions).flatMap(({ content, when }) => {
      const value = own(content.values, name);
      return value === undefined ? [] : [{ content: asPythonText(value), when }];
    });
    this.spend(this.settings.parameters.length);
    return given.length > 0 ? lastOf(given.reverse(), UNKNOWN_TEMPLATE) : undefined;
  }

  /** The variables that the file has set, each with its value. */
  variables(): Map<string, string> {
    const set = new Map<string, string>();
    for (const name of this.settings.variables.keys()) {
      if (name.startsWith(ENVIRONMENT_PREFIX)) continue;
      const value = this.meaningOf(name, UNSET_TEMPLATE);
      this.spend(name.length + value.length);
      if (value !== UNSET_TEMPLATE) set.set(name, value);
    }
    return set;
  }

  /** Gives the value, which is worked out at `source`. */
  set({ name, value: written }: LetAction, source: Place = this): string {
    const [value, { variables }] = [source.text(written), this.settings];
    // Passing an argument on as it is, or as a boolean, changes nothing.
    if (source !== this || (operandOf('bool', value) ?? value) !== this.text(substitution('var', name)))
      variables.set(name, [...(variables.get(name) ?? []), { content: value, conditions: this.conditions }]);
    return value;
  }

  /** A name within the namespaces that have been pushed. */
  namespace(...names: (string | undefined)[]): string | undefined {
    const pushed = applying(this.settings.namespaces, this.conditions);
    const all = [
      ...pushed.map(({ content, when }) => whenever(when, content, '')),
      ...names.map((name) => name ?? ''),
    ];
    if (all.length > LIMITS.nesting) return UNKNOWN_TEMPLATE;
    const namespace = nested(all);
    this.spend(namespace.length);
    return namespace || undefined;
  }

  /** Of two rules for one name, the first wins in ROS 2 and the last in ROS 1. */
  remap(): Record<string, string> {
    const rules = applying(this.settings.remaps, this.conditions);
    const targets = new Map<string, string>();
    for (const { content, when } of this.file.ros === 2 ? rules.toReversed() : rules) {
      const [from, to] = content;
      const target = whenever(when, to, targets.get(from) ?? '');
      this.spend(from.length + target.length);
      if (from) targets.set(from, target);
    }
    return Object.fromEntries(targets);
  }

  parameterSources(settings = this.settings.parameters): ParameterSource[] {
    for (const { content } of settings) this.spend(64 * (1 + Object.keys(content.values ?? {}).length));
    return applying(settings, this.conditions).map(({ content, when }) => ({ ...content, if: when }));
  }

  at({ path = this.file.path, line }: Action): string {
    return `${pathFrom(this.file.folder, path)}:${line}`;
  }

  /** What is set once is written out at every node, so a small file could make a huge system. */
  spend(characters: number): void {
    this.budget.room -= characters + 1;
    if (this.budget.room < 0) throw new RangeError('too large');
  }

  #with(settings: Settings, conditions: readonly string[]): Place {
    return new Place(this.file, settings, conditions, this.declarations, this.budget);
  }
}
