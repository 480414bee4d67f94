import {
  UNKNOWN_TEMPLATE,
  allOf,
  under,
  unknownAction,
  type Action,
  type LaunchAction,
  type LetAction,
  type NodeAction,
} from '@roscatalog/formats';
import { LIMITS, own, truthOfText } from '@roscatalog/models';
import { itemsOf, pairsOf } from '../../evaluate/collections.ts';
import { knownText, truthOf, valueIn } from '../../evaluate/inspect.ts';
import { UNKNOWN, type Call, type Site, type Value } from '../../evaluate/values.ts';
import { callMethod, callValue } from '../../python/calls.ts';
import type { Made } from './objects.ts';
import { UNKNOWN_PARAMETERS, parametersOf, valueOf } from './parameters.ts';
import type { Run } from './run.ts';
import { templateOf } from './substitutions.ts';

/** One object of launch's, while it is turned into actions. */
interface Visit {
  made: Made;
  run: Run;
  place: Action;
  /** An argument of the object as a template. */
  text: (name: string, position?: number) => string | undefined;
  inner: (entities: Value | undefined) => LaunchAction[];
}

type Reader = (visit: Visit) => LaunchAction[];

/** Goes through what a launch description holds, in launch's order. `site` is the nearest line that is known. */
export function actionsOf(value: Value, run: Run, site: Site, depth = 0): LaunchAction[] {
  run.machine.noteFind();
  const inner = (entities: Value | undefined, at = site): LaunchAction[] =>
    entities ? actionsOf(entities, run, at, depth + 1) : [];
  if (value.kind === 'none') return [];
  if (depth > LIMITS.nesting) return [unknownAction(site)];
  if (value.kind === 'list')
    return [
      ...value.items.flatMap((item) => inner(item)),
      ...(value.isOpen && value.items.length === 0 ? [unknownAction(site)] : []),
    ];
  if (value.kind === 'either') return eitherOf(value.options.map((option) => inner(option)));

  const made = run.objects.of(value);
  if (!made) {
    if (value.kind !== 'object' || !value.class)
      return [unknownAction((value.kind === 'object' && value.call?.site) || site)];
    return inner(callMethod(value, 'execute', { args: [run.context], site }, run.interpreter));
  }
  const text: Visit['text'] = (name, position) => {
    const given = made.arg(name, position);
    return given && templateOf(given, run);
  };
  const condition = allOf([
    text('condition'),
    run.objects.uncertain.has(value) ? UNKNOWN_TEMPLATE : undefined,
  ]);
  const isOwn =
    value.kind === 'object' && value.class && /^(Action|LaunchDescriptionEntity)$/.test(made.type);
  const read = isOwn ? custom(value) : (own(ACTIONS, made.type) ?? later);
  // Its actions are read even if they are not reached at defaults, but what they set then does not last.
  const before =
    condition !== undefined && truthOfText(run.expand(condition)) === false
      ? new Map(run.variables)
      : undefined;
  const actions = read({
    made,
    run,
    place: made.site,
    text,
    inner: (entities) => inner(entities, made.site),
  });
  run.variables = before ?? run.variables;
  return actions.map((action) => under(condition, action));
}

function eitherOf(options: readonly LaunchAction[][]): LaunchAction[] {
  const keyOf = ({ kind, path, line }: LaunchAction): string => `${kind} ${path ?? ''} ${line}`;
  const keys = options.map((actions) => new Set(actions.map(keyOf)));
  return options.flatMap((actions, index) =>
    actions
      .filter((action) => !keys.slice(0, index).some((earlier) => earlier.has(keyOf(action))))
      .map((action) =>
        keys.every((each) => each.has(keyOf(action))) ? action : under(UNKNOWN_TEMPLATE, action),
      ),
  );
}

function pairsIn(value: Value | undefined, run: Run): [string, string][] {
  const { items } = value?.kind === 'map' ? pairsOf(value) : itemsOf(value ?? UNKNOWN);
  return items.map((pair) => {
    const [first = UNKNOWN, second = UNKNOWN] = itemsOf(pair).items;
    return [templateOf(first, run), templateOf(second, run)];
  });
}

function bindingsIn(value: Value | undefined, { run, place }: Visit): LetAction[] {
  return pairsIn(value, run).map(([name, template]) => {
    run.set(name, template);
    return { kind: 'let', ...place, name, value: template };
  });
}

/** Calls the launch file's own code, as launch would when it comes to it. */
function calling({ run, inner }: Visit, call: () => Value): LaunchAction[] {
  const result = call();
  return [...run.executed.splice(0), result].flatMap((each) => inner(each));
}

function custom(object: Value): Reader {
  return (visit) => {
    const { run, made } = visit;
    return calling(visit, () =>
      callMethod(object, 'execute', { args: [run.context], site: made.site }, run.interpreter),
    );
  };
}

/** Timers, event handlers and processes hold actions for later. Those that wait for the shutdown do not count. */
const later: Reader = (visit) => {
  const { made, run, inner } = visit;
  const names = [
    'actions',
    'entities',
    'on_exit',
    'on_start',
    'on_completion',
    'on_stdout',
    'on_stderr',
    'then',
  ];
  return names.flatMap((name) => {
    const given = made.arg(name);
    if (given?.kind !== 'function') return inner(given);
    const call = { args: [UNKNOWN, run.context], site: made.site };
    return calling(visit, () => callValue(given, call, run.interpreter)).filter(
      (action) => action.kind !== 'include' || action.file !== UNKNOWN_TEMPLATE,
    );
  });
};

/** A list that may hold more than was seen ends in an unknown word. */
function wordsOf(value: Value | undefined, run: Run): string[] {
  if (value?.kind !== 'list') return value ? [templateOf(value, run)] : [];
  return [...value.items.map((word) => templateOf(word, run)), ...(value.isOpen ? [UNKNOWN_TEMPLATE] : [])];
}

const program: Reader = (visit) => {
  const { made, run, place } = visit;
  const command = (run.objects.of(made.arg('process_description')) ?? made).arg('cmd', 0);
  const isForShell = truthOf(made.arg('shell') ?? UNKNOWN);
  return [{ kind: 'program', ...place, args: wordsOf(command ?? UNKNOWN, run), isForShell }, ...later(visit)];
};

function nodeOf({ made, run, place, text }: Visit): NodeAction {
  const given = (name: string): Value[] => {
    const value = made.arg(name);
    return value?.kind === 'list' ? value.items : value ? [value] : [];
  };
  const words = (name: string): string[] => wordsOf(made.arg(name), run);
  const parameters = made.arg('parameters');
  const sources = [
    ...(parameters?.kind === 'list' && parameters.isOpen ? [UNKNOWN_PARAMETERS] : []),
    ...given('parameters').flatMap((item) => parametersOf(item, run)),
  ];
  const remappings = made.arg('remappings');
  const isOpen = remappings && itemsOf(remappings).isOpen;
  const rules = [
    ...pairsIn(remappings, run),
    ...(isOpen ? [[UNKNOWN_TEMPLATE, UNKNOWN_TEMPLATE] as const] : []),
  ];
  const rosWords = words('ros_arguments');
  return {
    kind: 'node',
    ...place,
    package: text('package') ?? '*',
    // Before Foxy these had longer names.
    name: text('name') ?? text('node_name'),
    namespace: text('namespace') ?? text('node_namespace'),
    args: [...words('arguments'), ...(rosWords.length > 0 ? ['--ros-args', ...rosWords] : [])],
    actions: [
      ...rules.map(([from, to]): LaunchAction => ({ kind: 'remap', ...place, from, to })),
      ...sources.map((source): LaunchAction => ({ kind: 'parameters', ...place, ...source })),
    ],
  };
}

const node: Reader = (visit) => {
  const { made, text, inner } = visit;
  const { actions, ...rest } = nodeOf(visit);
  const components = inner(made.arg('composable_node_descriptions'));
  const executable = text('executable') ?? text('node_executable') ?? UNKNOWN_TEMPLATE;
  return [{ ...rest, executable, actions: [...actions, ...components] }, ...later(visit)];
};

const component: Reader = (visit) => [
  { ...nodeOf(visit), plugin: visit.text('plugin') ?? visit.text('node_plugin') ?? UNKNOWN_TEMPLATE },
];

const namespace: Reader = ({ place, text }) => [
  { kind: 'namespace', ...place, name: text('namespace', 0) ?? '' },
];

const ACTIONS: Readonly<Record<string, Reader>> = {
  LaunchDescription: ({ made, inner }) =>
    [made.arg('initial_entities', 0), ...made.added].flatMap((each) => inner(each)),
  DeclareLaunchArgument({ made, run, place, text }) {
    const [name = '', value] = [text('name', 0), text('default_value')];
    const choices = itemsOf(made.arg('choices') ?? UNKNOWN).items.flatMap((each) => knownText(each) ?? []);
    run.declare(name, value, choices);
    const description = knownText(made.arg('description'));
    return [{ kind: 'argument', ...place, name, default: value, description, choices }];
  },
  SetLaunchConfiguration({ run, place, text }) {
    const [name = '', value = ''] = [text('name', 0), text('value', 1)];
    run.set(name, value);
    return [{ kind: 'let', ...place, name, value }];
  },
  GroupAction(visit) {
    const { made, run, place, inner } = visit;
    const isOff = (name: string): boolean => truthOf(made.arg(name) ?? UNKNOWN) === false;
    const scope = isOff('scoped') ? 'open' : isOff('forwarding') ? 'closed' : 'own';
    const outer = scope === 'open' ? undefined : new Map(run.variables);
    const variables = bindingsIn(made.arg('launch_configurations'), visit);
    const actions = inner(made.arg('actions', 0));
    run.variables = outer ?? run.variables;
    return [{ kind: 'group', ...place, scope, arguments: variables, actions }];
  },
  IncludeLaunchDescription(visit) {
    const { made, run, place, inner } = visit;
    const given = made.arg('launch_description_source', 0);
    const source = run.objects.of(given);
    const bindings = bindingsIn(made.arg('launch_arguments'), visit);
    if (source?.type === 'LaunchDescriptionSource')
      return [...bindings, ...inner(source.arg('launch_description', 0))];
    const path = source?.type.endsWith('LaunchDescriptionSource') ? source.arg('launch_file_path', 0) : given;
    return [{ kind: 'include', ...place, file: templateOf(path ?? UNKNOWN, run), arguments: bindings }];
  },
  OpaqueFunction(visit) {
    const { made, run } = visit;
    const keywords = made.arg('kwargs');
    const entries = keywords?.kind === 'map' ? [...keywords.entries.values()] : [];
    const call: Call = {
      args: [run.context, ...itemsOf(made.arg('args') ?? UNKNOWN).items],
      named: new Map(entries.map(({ key, cell }) => [knownText(key) ?? '', valueIn(cell)])),
      site: made.site,
    };
    return calling(visit, () => callValue(made.arg('function') ?? UNKNOWN, call, run.interpreter));
  },
  RegisterEventHandler: ({ made, inner }) => inner(made.arg('event_handler', 0)),
  ForEach: ({ place }) => [unknownAction(place)],
  ForLoop: ({ place }) => [unknownAction(place)],
  ExecuteProcess: program,
  ExecuteLocal: program,
  Node: node,
  LifecycleNode: node,
  ComposableNodeContainer: node,
  ComposableNode: component,
  ComposableLifecycleNode: component,
  LoadComposableNodes({ made, run, text, inner }) {
    const target = run.objects.of(made.arg('target_container'));
    const part = (name: string): string => templateOf(target?.arg(name), run);
    // A name is looked up from the root, whatever namespace has been pushed.
    const container = target?.type.includes('Node')
      ? [part('namespace'), part('name')].filter(Boolean).join('/')
      : `/${(text('target_container') ?? UNKNOWN_TEMPLATE).replace(/^\//, '')}`;
    return inner(made.arg('composable_node_descriptions')).map((action) =>
      action.kind === 'node' ? { ...action, container } : action,
    );
  },
  PushRosNamespace: namespace,
  PushROSNamespace: namespace,
  SetRemap: ({ place, text }) => [
    { kind: 'remap', ...place, from: text('src', 0) ?? '', to: text('dst', 1) ?? '' },
  ],
  SetParameter: ({ made, run, place, text }) => [
    {
      kind: 'parameters',
      ...place,
      values: { [text('name', 0) ?? '']: valueOf(made.arg('value', 1) ?? UNKNOWN, run) },
    },
  ],
  SetUseSimTime: ({ made, run, place }) => [
    { kind: 'parameters', ...place, values: { use_sim_time: valueOf(made.arg('value', 0) ?? UNKNOWN, run) } },
  ],
  SetParametersFromFile: ({ made, run, place }) =>
    parametersOf(made.arg('filename', 0) ?? UNKNOWN, run).map((source) => ({
      kind: 'parameters',
      ...place,
      ...source,
    })),
};
