import {
  UNSET_TEMPLATE,
  allOf,
  mapTexts,
  whenever,
  type Action,
  type IncludeAction,
  type LaunchAction,
  type LetAction,
  type NodeAction,
  type ParametersAction,
} from '@roscatalog/formats';
import {
  LIMITS,
  SAFE_NAMES,
  flattenParameter,
  hasSubstitutions,
  isStruct,
  mapValues,
  packagePathOf,
  parseLaunchValue,
  rewriteTemplate,
  substitution,
  truthOfText,
  type ParameterSource,
  type Subsystem,
  type System,
  type SystemNode,
  type Value,
} from '@roscatalog/models';
import { folderOf, pathFrom } from '../paths.ts';
import { Declarations } from './arguments.ts';
import { withCommandLine } from './command-line.ts';
import { ignoreComments } from './ignore-comments.ts';
import { installedPath, type LaunchFile } from './launch-file.ts';
import { Keys, systemNameOf } from './names.ts';
import {
  applying,
  copyOf,
  inNamespaces,
  meaningOf,
  nothingSet,
  withVariables,
  type Settings,
} from './settings.ts';

/** Where an action stands: what is set there, and the conditions on reaching it. */
interface Place {
  settings: Settings;
  conditions: readonly string[];
}

/**
 * Flattens a launch file's actions to a system. What groups and variables do is written out on each node and
 * include, and arguments and conditions are kept. Throws a `RangeError` if that is too much to store.
 */
export function toSystem(actions: readonly LaunchAction[], file: LaunchFile): System {
  return new SystemBuilder(file).build(actions);
}

class SystemBuilder {
  readonly #declarations = new Declarations();
  readonly #nodes = new Map<string, SystemNode>();
  readonly #subSystems = new Map<string, Subsystem>();
  readonly #onServer: ParameterSource[] = [];
  readonly #keys = new Keys();
  readonly #ignored: Map<number, Record<string, string>>;
  #room = LIMITS.fileBytes / 4;

  constructor(private readonly file: LaunchFile) {
    this.#ignored = ignoreComments(file.text);
  }

  build(actions: readonly LaunchAction[]): System {
    const { package: pkg, folder, path, ros } = this.file;
    this.#walk(actions, { settings: nothingSet(ros === 2 ? 'shared' : undefined), conditions: [] });
    const parts = {
      parameterSources: this.#onServer,
      subSystems: Object.fromEntries(this.#subSystems),
      nodes: Object.fromEntries(this.#nodes),
    };
    return {
      fromFile: `${pkg}/${pathFrom(folder, path)}`,
      arguments: this.#declarations.toArguments(parts),
      ...parts,
      ignore: Object.fromEntries([...this.#ignored.values()].flatMap((each) => Object.entries(each))),
      at: pathFrom(folder, path),
    };
  }

  #walk(actions: readonly LaunchAction[], outer: Place): void {
    for (const action of actions) {
      const place = this.#under(action, outer);
      if (place) this.#apply(action, place);
    }
  }

  /** Undefined if the action is never reached. */
  #under(action: Action, place: Place): Place | undefined {
    const condition = action.if === undefined ? 'true' : this.#text(action.if, place);
    const truth = truthOfText(condition);
    return truth === undefined
      ? { ...place, conditions: [...place.conditions, condition] }
      : truth
        ? place
        : undefined;
  }

  #apply(action: LaunchAction, place: Place): void {
    const { settings, conditions } = place;
    const text = (template: string): string => this.#text(template, place);
    this.#spend(1 + conditions.length);
    switch (action.kind) {
      case 'argument':
        this.#declarations.add({ ...action, default: action.default && text(action.default) }, conditions);
        return;
      case 'let':
        this.#set(action, place);
        return;
      case 'namespace':
        settings.namespaces.push({ content: text(action.name), conditions });
        return;
      case 'remap':
        settings.remaps.push({ content: [text(action.from), text(action.to)], conditions });
        return;
      case 'parameters':
        this.#setParameters(action, place);
        return;
      case 'group':
        this.#walk(action.actions, { conditions, settings: this.#enter(action.scope, settings) });
        return;
      case 'node':
        this.#addNode(action, place);
        return;
      case 'include':
        this.#include(action, place);
    }
  }

  #enter(scope: 'open' | 'own' | 'closed', settings: Settings): Settings {
    if (scope === 'open') return settings;
    this.#spend(settings.variables.size + settings.remaps.length + settings.parameters.length);
    // Launch keeps the namespace, remappings and parameters among the variables, so they are lost too.
    const closed = { ...nothingSet(undefined), namespaces: [{ content: '/', conditions: [] }] };
    return scope === 'own' ? copyOf(settings) : { ...closed, variables: new Map(settings.variables) };
  }

  /** Gives the value. */
  #set(action: LetAction, place: Place): string {
    const { name } = action;
    const [value, { variables }] = [this.#text(action.value, place), place.settings];
    // roslaunch's expressions name arguments in their own way, so they must find it declared.
    if (this.file.ros === 1 && this.#isInExpression(name))
      this.#declarations.add({ kind: 'argument', line: action.line, name, default: value }, place.conditions);
    else if (value !== this.#text(substitution('var', name), place))
      variables.set(name, [...(variables.get(name) ?? []), { content: value, conditions: place.conditions }]);
    return value;
  }

  #wordsOfExpressions: Set<string> | undefined;

  #isInExpression(name: string): boolean {
    const expressions = (): string =>
      (this.file.text.match(/\$\(eval [^]*?\)(?=["']\s*[\w/>])/g) ?? []).join(' ');
    return (this.#wordsOfExpressions ??= new Set(
      expressions()
        .match(/[\w/-]+|\w+/g)
        ?.flatMap((word) => [word, ...word.split(/\W/)]),
    )).has(name);
  }

  #setParameters(action: ParametersAction, place: Place): void {
    const source = this.#source(action, place);
    const { settings, conditions } = place;
    if (!action.isOnServer) {
      settings.parameters.push({ content: source, conditions });
      return;
    }
    const namespace = inNamespaces([source.namespace ?? ''], settings, conditions) || undefined;
    this.#onServer.push({ ...source, namespace, if: allOf(conditions) });
  }

  #addNode(written: NodeAction, place: Place, host?: string): void {
    const text = (template: string | undefined): string | undefined =>
      template && this.#text(template, place);
    const node = withCommandLine(
      { ...written, args: written.args?.map((word) => this.#text(word, place)) },
      this.file.ros,
    );
    const [pkg = '*', plugin, name] = [text(node.package), text(node.plugin), text(node.name)];
    const member = text(node.executable) ?? plugin?.replace(/.*::/, '') ?? '*';
    const namespace = inNamespaces([text(node.namespace) ?? ''], place.settings, place.conditions);
    const container =
      node.container &&
      inNamespaces(
        [text(node.namespace) ?? '', text(node.container) ?? ''],
        place.settings,
        place.conditions,
      );

    const settings = copyOf(place.settings);
    const shared = settings.parameters.length;
    const isLoaded = (action: LaunchAction): action is NodeAction => action.kind === 'node';
    this.#walk(
      node.actions.filter((action) => !isLoaded(action)),
      { ...place, settings },
    );
    const own = this.#sourcesOf(settings.parameters.slice(shared), place);
    const last = own.findLastIndex(({ values, if: when }) => !values || when !== undefined);

    const words = (name && !hasSubstitutions(name) ? name : member).replace(/\$\(\w+|\.py$/g, '');
    const key = this.#keys.take(words, 'node');
    this.#nodes.set(key, {
      from: fromOf(pkg, member),
      name: name === key ? undefined : name || null,
      plugin,
      container: host ?? container,
      if: allOf(place.conditions),
      namespace: namespace || undefined,
      args: node.args,
      remap: this.#remapOf({ ...place, settings }),
      parameterSources: [
        ...this.#sourcesOf(place.settings.parameters, place).map((source) => ({ ...source, shared: true })),
        ...own.slice(0, last + 1),
      ],
      parameters: Object.fromEntries(own.slice(last + 1).flatMap(({ values = {} }) => flat(values))),
      ...this.#evidence(node),
    });
    const fullName = inNamespaces([namespace, name || '*'], nothingSet(undefined), []);
    for (const component of node.actions.filter(isLoaded)) {
      const inner = this.#under(component, place);
      if (inner) this.#addNode(component, inner, fullName);
    }
  }

  #include(include: IncludeAction, place: Place): void {
    const { settings, conditions } = place;
    const file = this.#text(include.file, place);
    const given = new Map<string, string>();
    for (const argument of include.arguments) {
      const inner = this.#under(argument, place);
      if (!inner) continue;
      // In ROS 2 an include sets its arguments as variables, one after the other, and they stay set.
      const value = this.file.ros === 2 ? this.#set(argument, inner) : this.#text(argument.value, inner);
      const when = allOf(inner.conditions.slice(conditions.length));
      given.set(argument.name, whenever(when, value, given.get(argument.name) ?? UNSET_TEMPLATE));
    }
    const scope = include.passesAll ? 'inherited' : settings.scope;
    const inherited = [...(scope ? settings.variables.keys() : [])]
      .map((name) => [name, meaningOf(name, UNSET_TEMPLATE, settings, conditions)] as const)
      .filter(([name, value]) => this.#spend(name.length + value.length) && value !== UNSET_TEMPLATE);

    const [pkg = '', ...steps] = packagePathOf(file).split('/');
    const name = hasSubstitutions(steps.at(-1) ?? pkg) ? undefined : systemNameOf(steps.at(-1) ?? pkg);
    this.#subSystems.set(this.#keys.take(name ?? '', 'include'), {
      from: `${file.startsWith('$(find-pkg-share') && SAFE_NAMES.package.test(pkg) ? pkg : '*'}.${name ?? '*'}`,
      fromFile: file,
      if: allOf(conditions),
      namespace: inNamespaces([], settings, conditions) || undefined,
      arguments: Object.fromEntries([...inherited, ...given]),
      scope,
      remap: this.#remapOf(place),
      parameterSources: this.#sourcesOf(settings.parameters, place),
      ...this.#evidence(include),
    });
  }

  /** Of two rules for one name, the first wins in ROS 2 and the last in ROS 1. */
  #remapOf({ settings, conditions }: Place): Record<string, string> {
    const rules = applying(settings.remaps, conditions);
    const targets = new Map<string, string>();
    for (const { content, when } of this.file.ros === 2 ? rules.toReversed() : rules) {
      const [from, to] = content;
      this.#spend(from.length + to.length + 1);
      if (from) targets.set(from, whenever(when, to, targets.get(from) ?? ''));
    }
    return Object.fromEntries(targets);
  }

  #sourcesOf(settings: Settings['parameters'], { conditions }: Place): ParameterSource[] {
    this.#spend(settings.length * 64);
    return applying(settings, conditions).map(({ content, when }) => ({ ...content, if: when }));
  }

  #source(action: ParametersAction, place: Place): ParameterSource {
    const text = (template: string): string => this.#text(template, place);
    const value = (written: Value): Value => {
      if (Array.isArray(written)) return written.map(value);
      if (isStruct(written)) return values(written);
      if (typeof written !== 'string') return written;
      // What a variable stood for is text, which launch gives the type that it looks like.
      const filled = text(written);
      return hasSubstitutions(written) && !hasSubstitutions(filled) ? parseLaunchValue(filled) : filled;
    };
    const values = (written: Record<string, Value>): Record<string, Value> =>
      Object.fromEntries(Object.entries(written).map(([name, each]) => [text(name), value(each)]));
    return {
      path: action.file && text(action.file),
      namespace: action.namespace && text(action.namespace),
      rewrites: action.rewrites && mapValues(action.rewrites, (each) => mapTexts(each, text)),
      values: action.values && values(action.values),
      at: this.#at(action),
    };
  }

  /** A template in terms of the file's arguments alone. */
  #text(template: string, { settings, conditions }: Place): string {
    const { file } = this;
    const located = rewriteTemplate(template, ({ name }) =>
      name === 'filename'
        ? installedPath(file, file.path)
        : name === 'dirname'
          ? folderOf(installedPath(file, file.path))
          : undefined,
    );
    const text = withVariables(this.#declarations.withoutFallbacks(located), settings, conditions);
    this.#spend(text.length);
    return text;
  }

  #evidence(action: Action): Pick<SystemNode, 'ignore' | 'at'> {
    const ignore =
      (action.path ?? this.file.path) === this.file.path ? this.#ignored.get(action.line) : undefined;
    if (ignore) this.#ignored.delete(action.line);
    return { ignore, at: this.#at(action) };
  }

  #at({ path = this.file.path, line }: Action): string {
    return `${pathFrom(this.file.folder, path)}:${line}`;
  }

  #spend(characters: number): true {
    this.#room -= characters;
    if (this.#room < 0 || this.#nodes.size + this.#subSystems.size > LIMITS.systemSize)
      throw new RangeError();
    return true;
  }
}

function fromOf(pkg: string, member: string): string {
  const isPlain = /^\w[\w-]*\.\w[\w.+/-]*$|\$\(|\*/.test(`${pkg}.${member}`);
  return isPlain ? `${pkg}.${member}` : `${pkg}.${substitution('str', member)}`;
}

/** Dotted names, so that two sources that set members of one struct can be merged. */
function flat(values: Record<string, Value>): [string, Value][] {
  return Object.entries(values).flatMap(([name, value]) => flattenParameter(name, value));
}
