import {
  GAZEBO_TAGS,
  UNKNOWN_TEMPLATE,
  gazeboActions,
  type LaunchAction,
  type NodeAction,
} from '@roscatalog/formats';
import { own } from '@roscatalog/models';
import { itemsOf } from '../../evaluate/collections.ts';
import { truthOf } from '../../evaluate/inspect.ts';
import { UNKNOWN, type Value } from '../../evaluate/values.ts';
import { UNKNOWN_PARAMETERS, parametersOf } from './parameters.ts';
import type { Run } from './run.ts';
import { templateOf } from './substitutions.ts';
import { later, pairsIn, type Reader, type Visit } from './visit.ts';

// The actions that start a process or load a component.

/** A list that may hold more than was seen ends in an unknown word. */
function wordsOf(value: Value | undefined, run: Run): string[] {
  if (value?.kind !== 'list') return value ? [templateOf(value, run)] : [];
  return [...value.items.map((word) => templateOf(word, run)), ...(value.isOpen ? [UNKNOWN_TEMPLATE] : [])];
}

export const program: Reader = (visit) => {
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

export const node: Reader = (visit) => {
  const { made, text, inner } = visit;
  const { actions, ...rest } = nodeOf(visit);
  const components = inner(made.arg('composable_node_descriptions'));
  const executable = text('executable') ?? text('node_executable') ?? UNKNOWN_TEMPLATE;
  return [{ ...rest, executable, actions: [...actions, ...components] }, ...later(visit)];
};

export const component: Reader = (visit) => [
  { ...nodeOf(visit), plugin: visit.text('plugin') ?? visit.text('node_plugin') ?? UNKNOWN_TEMPLATE },
];

export const gazebo: Reader = ({ made, run, place, text }) => {
  const given = made.arg('extra_bridge_params');
  const items = given?.kind === 'list' ? given.items : given ? [given] : [];
  const sources = [
    ...items.flatMap((item) => parametersOf(item, run)),
    ...(text('bridge_params') ? [UNKNOWN_PARAMETERS] : []),
  ];
  const extra = sources.map((source): LaunchAction => ({ kind: 'parameters', ...place, ...source }));
  return gazeboActions(own(GAZEBO_TAGS, made.type) ?? '', { place, text, extra });
};
