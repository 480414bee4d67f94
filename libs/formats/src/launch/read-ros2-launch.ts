import {
  hasSubstitutions,
  isStruct,
  mapTexts,
  parseDouble,
  fromRos2Notation,
  substitution,
  truthOfText,
  type Value,
} from '@roscatalog/models';
import type { SourceText } from '../text/source-text.ts';
import type { Action, LaunchAction, LetAction, NodeAction } from './actions.ts';
import { ENVIRONMENT_PREFIX, UNKNOWN_TEMPLATE, conditionOf, unknownAction } from './conditions.ts';
import { passOver, readChildren, required, type Element, type TagReader } from './element.ts';
import { GAZEBO_TAGS, gazeboActions } from './gazebo-actions.ts';
import { readParameterYaml } from './read-parameter-yaml.ts';
import { splitWords } from './split-words.ts';

/** Takes the `launch` element of a ROS 2 launch file in XML or YAML, or a group in it. */
export function readRos2Launch(root: Element, source: SourceText): LaunchAction[] {
  // Any package may add tags of its own.
  return readChildren(root, TAGS, source, (element) => [unknownAction(basis(element))]);
}

/** Foxy's and older names of attributes are tried last. */
function optional({ attributes }: Element, ...names: string[]): string | undefined {
  const value = names.map((name) => attributes[name]).find((each) => each !== undefined);
  return value === undefined ? undefined : fromRos2Notation(value);
}

function needed(element: Element, name: string): string {
  return fromRos2Notation(required(element, name));
}

function basis(element: Element): Action {
  return { line: element.at.line, if: conditionOf(optional(element, 'if'), optional(element, 'unless')) };
}

function binding(element: Element): LetAction[] {
  return [
    { kind: 'let', ...basis(element), name: required(element, 'name'), value: needed(element, 'value') },
  ];
}

const remap: TagReader = (element) => [
  { kind: 'remap', ...basis(element), from: needed(element, 'from'), to: needed(element, 'to') },
];

const param: TagReader = (element) => {
  const file = optional(element, 'from', 'filename');
  const content =
    file === undefined
      ? { values: valuesOf([element]) }
      : { file, substitutes: truthOfText(element.attributes.allow_substs) };
  return [{ kind: 'parameters', ...basis(element), ...content }];
};

const namespace: TagReader = (element) => [
  { kind: 'namespace', ...basis(element), name: needed(element, 'namespace') },
];

const later: TagReader = (element, source) => [
  {
    kind: 'group',
    ...basis(element),
    scope: 'open',
    isLater: true,
    actions: readRos2Launch(element, source),
  },
];

function nodeOf(element: Element, source: SourceText): NodeAction {
  const rosArgs = optional(element, 'ros_args');
  return {
    kind: 'node',
    ...basis(element),
    package: optional(element, 'pkg') ?? '*',
    name: optional(element, 'name', 'node-name'),
    namespace: optional(element, 'namespace', 'ns'),
    args: splitWords(`${optional(element, 'args') ?? ''} ${rosArgs ? `--ros-args ${rosArgs}` : ''}`),
    actions: readChildren(element, IN_NODE, source),
  };
}

const node: TagReader = (element, source) => [
  { ...nodeOf(element, source), executable: needed(element, 'exec') },
];

const component: TagReader = (element, source) => [
  { ...nodeOf(element, source), plugin: needed(element, 'plugin') },
];

const gazebo: TagReader = (element) => {
  const text = (name: string): string | undefined => optional(element, name);
  // Newer versions take the topics to bridge as tags, which are not read.
  const isOpen = element.children.length > 0 || text('bridge_params') !== undefined;
  const extra: LaunchAction[] = isOpen
    ? [{ kind: 'parameters', line: element.at.line, file: UNKNOWN_TEMPLATE }]
    : [];
  return gazeboActions(element.name, { place: basis(element), text, extra });
};

const IN_NODE: Readonly<Record<string, TagReader>> = {
  param,
  remap,
  composable_node: component,
  composable_lifecycle_node: component,
  env: passOver,
  extra_arg: passOver,
};

/** These start no node, and change none. */
const PASSED_OVER = `log log_info log_warning log_debug log_error unset_env append_env
  reset_env rep_env shutdown set_ros_log_dir set_use_sim_time test keep`.split(/\s+/);

const TAGS: Readonly<Record<string, TagReader>> = {
  ...Object.fromEntries(PASSED_OVER.map((name) => [name, passOver])),
  arg(element) {
    const choices = element.children.map((choice) => required(choice, 'value'));
    const [name, { description }] = [required(element, 'name'), element.attributes];
    return [
      {
        kind: 'argument',
        ...basis(element),
        name,
        default: optional(element, 'default'),
        description,
        choices,
      },
    ];
  },
  let: binding,
  set_env: (element) => binding(element).map((each) => ({ ...each, name: ENVIRONMENT_PREFIX + each.name })),
  group(element, source) {
    const isOff = (name: string): boolean => truthOfText(element.attributes[name]) === false;
    const scope = isOff('scoped') ? 'open' : isOff('forwarding') ? 'closed' : 'own';
    const kept = element.children.filter(({ name }) => name === 'keep').flatMap(binding);
    return [
      { kind: 'group', ...basis(element), scope, arguments: kept, actions: readRos2Launch(element, source) },
    ];
  },
  timer: later,
  ros_timer: later,
  include: (element) => [
    {
      kind: 'include',
      ...basis(element),
      file: needed(element, 'file'),
      arguments: element.children.flatMap(binding),
    },
  ],
  executable: (element) => [
    {
      kind: 'program',
      ...basis(element),
      args: splitWords(needed(element, 'cmd')),
      isForShell: truthOfText(element.attributes.shell),
    },
  ],
  node,
  lifecycle_node: node,
  node_container: node,
  load_composable_node(element, source) {
    const container = `/${needed(element, 'target').replace(/^\//, '')}`;
    const actions = readChildren(element, IN_NODE, source).map((each) => ({ ...each, container }));
    return [{ kind: 'group', ...basis(element), scope: 'open', actions }];
  },
  push_ros_namespace: namespace,
  'push-ros-namespace': namespace,
  set_remap: remap,
  set_parameter: param,
  set_parameters_from_file: param,
  reset: (element) => [
    { kind: 'scope', ...basis(element), step: 'reset', arguments: element.children.flatMap(binding) },
  ],
  for_each: (element, source) => [
    {
      kind: 'loop',
      ...basis(element),
      values: needed(element, 'values'),
      actions: readRos2Launch(element, source),
    },
  ],
  for(element, source) {
    const [values, index] = [needed(element, 'len'), required(element, 'name')];
    return [{ kind: 'loop', ...basis(element), values, index, actions: readRos2Launch(element, source) }];
  },
  ...Object.fromEntries(Object.values(GAZEBO_TAGS).map((tag) => [tag, gazebo])),
};

function valuesOf(params: readonly Element[]): Record<string, Value> {
  return Object.fromEntries(
    params.map((each) => [
      needed(each, 'name'),
      each.children.length > 0 ? valuesOf(each.children) : valueOf(each),
    ]),
  );
}

function valueOf(element: Element): Value {
  const type = element.attributes.type?.replace('list_of_', '').replace('float', 'double');
  const typed = (value: Value): Value => {
    if (Array.isArray(value)) return value.map(typed);
    if (typeof value !== 'string') return type === 'double' ? (parseDouble(asPlain(value)) ?? value) : value;
    return type && /^(str|int|double|bool)$/.test(type) && hasSubstitutions(value)
      ? substitution(type, value)
      : value;
  };
  return typed(mapTexts(element.value ?? coerced(element), fromRos2Notation));
}

function asPlain(value: Value): string {
  return typeof value === 'number' || typeof value === 'bigint' ? String(value) : '';
}

/** In XML a value is text, which launch reads as YAML unless it is said to be a string. */
function coerced(element: Element): Value {
  const [text, { type, 'value-sep': separator }] = [required(element, 'value'), element.attributes];
  const read = (item: string): Value => {
    if (type === 'str' || (separator && type === 'list_of_str')) return item;
    const { content } = readParameterYaml(item, '', 'pyyaml');
    return content === undefined || isStruct(content) ? item : content;
  };
  return separator ? text.split(separator).map(read) : read(text);
}
