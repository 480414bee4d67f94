import {
  ENVIRONMENT_PREFIX,
  UNKNOWN_TEMPLATE,
  UNSET_TEMPLATE,
  allOf,
  under,
  unknownAction,
  GAZEBO_TAGS,
  roundsOf,
  type LaunchAction,
  type LetAction,
} from '@roscatalog/formats';
import { LIMITS, own, truthOfText } from '@roscatalog/models';
import { itemsOf } from '../../evaluate/collections.ts';
import { knownText, truthOf, valueIn } from '../../evaluate/inspect.ts';
import { HOLE, UNKNOWN, type Call, type Site, type Value } from '../../evaluate/values.ts';
import { callMethod, callValue } from '../../python/calls.ts';
import { asPython } from './literals.ts';
import { parametersOf, valueOf } from './parameters.ts';
import { component, gazebo, node, program } from './process-actions.ts';
import type { Run } from './run.ts';
import { templateOf } from './substitutions.ts';
import { ANY_OTHER } from './texts.ts';
import { calling, later, pairsIn, type Reader, type Visit } from './visit.ts';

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

function bindingsIn(value: Value | undefined, { run, place }: Visit): LetAction[] {
  return pairsIn(value, run).map(([name, template]) => {
    run.set(name, template);
    return { kind: 'let', ...place, name, value: template };
  });
}

function custom(object: Value): Reader {
  return (visit) => {
    const { run, made } = visit;
    return calling(visit, () =>
      callMethod(object, 'execute', { args: [run.context], site: made.site }, run.interpreter),
    );
  };
}

/** The variables that each run has pushed. */
const pushed = new WeakMap<Run, Run['variables'][]>();

/** Calls its function for each round. The file is followed again for other values of the arguments that it asks for. */
const loop =
  (argument: string, index?: string): Reader =>
  (visit) => {
    const { made, run, place, text } = visit;
    const { value } = run.perform(text(argument, 0) ?? UNKNOWN_TEMPLATE);
    const rounds = value.includes(HOLE) || value.includes(ANY_OTHER) ? undefined : roundsOf(value, index);
    if (!rounds) return [unknownAction(place)];
    return rounds.flatMap((round) => {
      const named = new Map(Object.entries(round).map(([name, each]) => [name, asPython(each, run.machine)]));
      const call = { args: [], named, site: made.site };
      return calling(visit, () => callValue(made.arg('function') ?? UNKNOWN, call, run.interpreter));
    });
  };

const namespace: Reader = ({ place, text }) => [
  { kind: 'namespace', ...place, name: text('namespace', 0) ?? '' },
];

const ACTIONS: Readonly<Record<string, Reader>> = {
  LaunchDescription: ({ made, inner }) => inner(made.entities),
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
  SetEnvironmentVariable: ({ place, text }) => [
    {
      kind: 'let',
      ...place,
      name: ENVIRONMENT_PREFIX + (text('name', 0) ?? ''),
      value: text('value', 1) ?? '',
    },
  ],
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
    const passed = made.arg('launch_arguments');
    const isOpen = passed && (passed.kind === 'map' ? passed : itemsOf(passed)).isOpen;
    return [
      { kind: 'include', ...place, file: templateOf(path ?? UNKNOWN, run), arguments: bindings, isOpen },
    ];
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
  ForEach: loop('input_values'),
  ForLoop: loop('length', 'i'),
  PushLaunchConfigurations({ run, place }) {
    pushed.set(run, [...(pushed.get(run) ?? []), new Map(run.variables)]);
    return [{ kind: 'scope', ...place, step: 'push' }];
  },
  PopLaunchConfigurations({ run, place }) {
    run.variables = pushed.get(run)?.pop() ?? run.variables;
    return [{ kind: 'scope', ...place, step: 'pop' }];
  },
  ResetLaunchConfigurations: (visit) => [
    {
      kind: 'scope',
      ...visit.place,
      step: 'reset',
      arguments: bindingsIn(visit.made.arg('launch_configurations', 0), visit),
    },
  ],
  UnsetLaunchConfiguration({ run, place, text }) {
    const name = text('name', 0) ?? '';
    run.variables.delete(name);
    return [{ kind: 'let', ...place, name, value: UNSET_TEMPLATE }];
  },
  ...Object.fromEntries(Object.keys(GAZEBO_TAGS).map((name) => [name, gazebo])),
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
  SetParametersFromFile: ({ made, run, place }) =>
    parametersOf(made.arg('filename', 0) ?? UNKNOWN, run).map((source) => ({
      kind: 'parameters',
      ...place,
      ...source,
    })),
};
