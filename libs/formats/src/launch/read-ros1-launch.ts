import {
  fromRos1Notation,
  hasSubstitutions,
  isStruct,
  literally,
  mapTexts,
  parseDouble,
  parseInteger,
  substitution,
  truthOfText,
  type Value,
} from '@roscatalog/models';
import { SyntaxFault, type SourceText } from '../text/source-text.ts';
import type { Action, LaunchAction, LetAction, ParametersAction } from './actions.ts';
import { conditionOf } from './conditions.ts';
import { passOver, readChildren, required, type Element, type TagReader } from './element.ts';
import { readParameterYaml } from './read-parameter-yaml.ts';
import { splitWords } from './split-words.ts';

/** Takes the `launch` element of a roslaunch file. */
export function readRos1Launch(root: Element, source: SourceText): LaunchAction[] {
  const named = new Set(wordsOfExpressions(root));
  // An expression uses an argument by its bare name, so there even one with a fixed value must stay an argument.
  const declared = (action: LaunchAction): LaunchAction => {
    if (action.kind === 'group') return { ...action, actions: action.actions.map(declared) };
    if (action.kind !== 'let' || !named.has(action.name)) return action;
    const { value, ...rest } = action;
    return { ...rest, kind: 'argument', default: value };
  };
  return readChildren(withTextsMarked(root, new Set(argumentsLikeYaml(root))), TAGS, source).map(declared);
}

/** The arguments whose defaults YAML would read as a list, or take the quotes from. */
function argumentsLikeYaml({ name, attributes, children }: Element): string[] {
  const isSuch = name === 'arg' && /^\s*['"[]/.test(attributes.value ?? attributes.default ?? '');
  return isSuch ? [`$(arg ${attributes.name ?? ''})`] : children.flatMap(argumentsLikeYaml);
}

/** Unlike a `rosparam`, a `param` leaves such a value a string. */
function withTextsMarked(element: Element, values: ReadonlySet<string>): Element {
  const { name, attributes, children } = element;
  if (name === 'param' && values.has(attributes.value ?? ''))
    return { ...element, attributes: { type: 'str', ...attributes } };
  return { ...element, children: children.map((child) => withTextsMarked(child, values)) };
}

function wordsOfExpressions({ attributes, children }: Element): string[] {
  const own = Object.values(attributes).flatMap((value = '') =>
    value.startsWith('$(eval ') ? [...(value.match(/\w+/g) ?? []), ...value.split(/['"]/)] : [],
  );
  return [...own, ...children.flatMap(wordsOfExpressions)];
}

function optional({ attributes }: Element, name: string): string | undefined {
  const value = attributes[name];
  return value === undefined ? undefined : fromRos1Notation(value);
}

function needed(element: Element, name: string): string {
  return fromRos1Notation(required(element, name));
}

function basis(element: Element): Action {
  return { line: element.at.line, if: conditionOf(optional(element, 'if'), optional(element, 'unless')) };
}

function inNamespace(element: Element, actions: LaunchAction[]): LaunchAction {
  const name = optional(element, 'ns');
  const push: LaunchAction[] = name ? [{ kind: 'namespace', line: element.at.line, name }] : [];
  return { kind: 'group', ...basis(element), scope: 'own', actions: [...push, ...actions] };
}

const remap: TagReader = (element) => {
  const canonical = (name: string): string =>
    hasSubstitutions(name) ? name : name.replace(/\/+/g, '/').replace(/(?<=.)\/$/, '');
  const [from, to] = [canonical(needed(element, 'from')), canonical(needed(element, 'to'))];
  return [{ kind: 'remap', ...basis(element), from, to }];
};

const group: TagReader = (element, source) => [inNamespace(element, readChildren(element, TAGS, source))];

const TAGS: Readonly<Record<string, TagReader>> = {
  arg(element) {
    const [name, value] = [required(element, 'name'), optional(element, 'value')];
    const description = element.attributes.doc;
    return [
      value === undefined
        ? { kind: 'argument', ...basis(element), name, default: optional(element, 'default'), description }
        : { kind: 'let', ...basis(element), name, value },
    ];
  },
  group,
  include(element, source) {
    const given = readChildren(element, { arg: passedArgument, env: passOver }, source);
    const include: LaunchAction = {
      kind: 'include',
      line: element.at.line,
      file: needed(element, 'file').trim(),
      arguments: given.filter((each): each is LetAction => each.kind === 'let'),
      passesAll: truthOfText(element.attributes.pass_all_args),
    };
    return [inNamespace(element, [include])];
  },
  node: (element, source) => [
    {
      kind: 'node',
      ...basis(element),
      package: needed(element, 'pkg'),
      executable: needed(element, 'type'),
      name: needed(element, 'name'),
      namespace: optional(element, 'ns'),
      args: splitWords(optional(element, 'args') ?? ''),
      actions: readChildren(element, IN_NODE, source),
    },
  ],
  // A private name outside a node is given to all the nodes that follow.
  param: (element, source) => [
    { ...param(element, source), isOnServer: !required(element, 'name').trim().startsWith('~') },
  ],
  rosparam: (element, source) => rosparam(element, source).map((each) => ({ ...each, isOnServer: true })),
  remap,
  env: passOver,
  machine: passOver,
  test: passOver,
  master: passOver,
};

const IN_NODE: Readonly<Record<string, TagReader>> = {
  param(element, source) {
    const action = param(element, source);
    const names = Object.entries(action.values ?? {});
    // Here even a name with a leading slash is private.
    return [
      { ...action, values: Object.fromEntries(names.map(([name, v]) => [name.replace(/^\//, ''), v])) },
    ];
  },
  rosparam: (element, source) =>
    rosparam(element, source).map((each) => ({
      ...each,
      isOnServer: (each.namespace ?? Object.keys(each.values ?? {})[0])?.startsWith('/'),
    })),
  remap,
  env: passOver,
};

function passedArgument(element: Element): LaunchAction[] {
  const value = optional(element, 'value') ?? optional(element, 'default');
  return value === undefined
    ? []
    : [{ kind: 'let', ...basis(element), name: required(element, 'name'), value }];
}

function param(element: Element, source: SourceText): ParametersAction {
  const name = needed(element, 'name').trim().replace(/^~\/?/, '');
  const [command, file] = [
    optional(element, 'command'),
    optional(element, 'textfile') ?? optional(element, 'binfile'),
  ];
  const value =
    command !== undefined
      ? substitution('command', command)
      : file !== undefined
        ? substitution('file-content', file)
        : typed(element, source);
  return { kind: 'parameters', ...basis(element), values: { [name]: value } };
}

const TYPES: Readonly<Record<string, string>> = { string: 'str', boolean: 'bool' };

/** As roslaunch's `convert_value`. */
function typed(element: Element, source: SourceText): Value {
  const text = needed(element, 'value').trim();
  const written = element.attributes.type?.trim().toLowerCase() ?? 'auto';
  const type = Object.hasOwn(TYPES, written) ? TYPES[written] : written;
  if (type === 'yaml') return yamlIn(required(element, 'value'), element, source, fromRos1Notation) ?? '';
  if (hasSubstitutions(text))
    return type && /^(str|int|double|bool)$/.test(type) ? substitution(type, text) : text;
  const integer = /^[-+]?\d+$/.test(text) ? parseInteger(text) : undefined;
  const truth = /^[01]$/.test(text) && type !== 'bool' ? undefined : truthOfText(text);
  const readings: Readonly<Record<string, Value | undefined>> = {
    str: text,
    int: integer,
    double: parseDouble(text),
    bool: truth,
    auto: (text.includes('.') ? parseDouble(text) : integer) ?? truth ?? text,
  };
  const value = type && Object.hasOwn(readings, type) ? readings[type] : undefined;
  if (value !== undefined) return value;
  const hint = 'change the value, or its type to one of str, int, double, bool and yaml';
  throw new SyntaxFault(element.at, `${text} is not of type ${written}`, hint);
}

function rosparam(element: Element, source: SourceText): ParametersAction[] {
  if ((element.attributes.command ?? 'load') !== 'load') return [];
  const [outer, inner] = [optional(element, 'ns'), optional(element, 'param')];
  const name = (inner?.startsWith('/') ? inner : [outer, inner].filter(Boolean).join('/')).replace(
    /^~\/?/,
    '',
  );
  const action = { kind: 'parameters', ...basis(element) } as const;
  const file = optional(element, 'file');
  const substitutes = truthOfText(element.attributes.subst_value);
  if (file !== undefined)
    return [{ ...action, file: file.trim(), namespace: name || undefined, substitutes }];
  const notation = substitutes ? fromRos1Notation : literally;
  const value = yamlIn(element.text, element, source, notation);
  if (value === undefined) return [];
  if (name) return [{ ...action, values: { [name.replace(/\/$/, '')]: value } }];
  if (isStruct(value)) return [{ ...action, values: value }];
  throw new SyntaxFault(element.at, 'this value has no name', 'add param="…"');
}

function yamlIn(
  text: string,
  element: Element,
  source: SourceText,
  notation: (text: string) => string,
): Value | undefined {
  const { content, findings } = readParameterYaml(text, source.file, 'pyyaml');
  const [fault] = findings;
  if (fault) {
    const at = source.atLine(element.at.line + (fault.at?.line ?? 1) - 2, 0, Infinity);
    throw new SyntaxFault(at, fault.message, fault.hint);
  }
  return content === undefined ? undefined : mapTexts(content, notation);
}
