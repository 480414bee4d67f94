import { UNKNOWN_TEMPLATE, readVirtualJoints } from '@roscatalog/formats';
import { mapValues } from '@roscatalog/models';
import { findEntry, itemsOf } from '../../evaluate/collections.ts';
import { fieldOf } from '../../evaluate/inspect.ts';
import { HOLE, NONE, UNKNOWN, bool, list, text, type Call, type Value } from '../../evaluate/values.ts';
import type { Implementation } from '../../launch/python/files.ts';
import {
  argumentOf,
  dictionaryFrom,
  isHumble,
  makerAt,
  type Maker,
} from '../../launch/python/library-objects.ts';
import { hasUnreadFile, loadPlainYaml } from '../../launch/python/plain-yaml.ts';
import type { Run } from '../../launch/python/run.ts';
import { symbol } from '../../launch/python/symbols.ts';
import { templateOfText } from '../../launch/python/texts.ts';
import { ConfigPackage } from './config-package.ts';
import { builders, moveItConfigsBuilder, toDictionary } from './configs-builder.ts';
import { LAUNCH_ROWS, type IncludeRow, type LaunchRow, type NodeRow } from './launch-rows.ts';
import { parameterBuilder } from './parameter-builder.ts';

/** One call of a `generate_*_launch` function. */
interface Generation {
  configs: Value;
  call: Call;
  run: Run;
  make: Maker;
}

const generating =
  (entitiesOf: (generation: Generation) => Value[]): Implementation =>
  (call, run) => {
    const [configs, make] = [argumentOf(call, 'moveit_config', 0) ?? UNKNOWN, makerAt(call.site, run)];
    return make('LaunchDescription', { initial_entities: list(entitiesOf({ configs, call, run, make })) });
  };

/** A row's text as a substitution. */
function filled(template: string, { configs, run }: Generation): Value {
  const folder = templateOfText(fieldOf(configs, 'package_path') ?? UNKNOWN);
  return template.includes('$(') || template.includes('@')
    ? symbol(
        template.replace('@', () => folder),
        'any',
        run,
      )
    : text(template);
}

function booleanArgument(make: Maker, name: Value | string, value: Value, description?: Value): Value {
  const choices = list(['true', 'false', 'True', 'False'].map(text));
  return make('DeclareLaunchArgument', { name, default_value: value, description, choices });
}

function entitiesOf(row: LaunchRow, generation: Generation): Value[] {
  const { configs, run, make } = generation;
  const capabilities = fieldOf(configs, 'move_group_capabilities');
  const declared = Object.entries(row.arguments).map(([name, value]) => {
    if (typeof value === 'boolean') return booleanArgument(make, name, bool(value));
    const own =
      capabilities?.kind === 'map' && name.endsWith('capabilities')
        ? findEntry(capabilities, text(name))
        : undefined;
    return make('DeclareLaunchArgument', { name, default_value: own ?? filled(value, generation) });
  });
  const parts = row.parts.map((part) => {
    if ('include' in part) return includeOf(part, generation);
    return part.only && isHumble(run) !== (part.only === 'humble') ? NONE : nodeOf(part, generation);
  });
  return [...declared, ...parts];
}

function conditionOf(template: string | undefined, generation: Generation): Value | undefined {
  return template === undefined ? undefined : filled(template, generation);
}

function includeOf(row: IncludeRow, generation: Generation): Value {
  const { configs, call, run, make } = generation;
  const other = argumentOf(call, 'launch_package_path', 1);
  const file = `launch/${row.include}.launch.py`;
  const isThere = !row.isOptional || (other ? undefined : builders.get(configs)?.pkg.has(file));
  if (isThere === false) return NONE;
  const folder = templateOfText(other ?? fieldOf(configs, 'package_path') ?? UNKNOWN);
  return make('IncludeLaunchDescription', {
    launch_description_source: symbol(`${folder}/${file}`, 'text', run),
    condition: conditionOf(isThere ? row.if : UNKNOWN_TEMPLATE, generation),
  });
}

function nodeOf(row: NodeRow, generation: Generation): Value {
  const { configs, make } = generation;
  const [pkg, executable] = row.run.split('/');
  const parameters = row.parameters?.map((each) => {
    if (typeof each !== 'string')
      return dictionaryFrom(
        mapValues(each, (value) => (typeof value === 'string' ? filled(value, generation) : bool(value))),
      );
    if (each.startsWith('@')) return filled(each, generation);
    return (
      (each === 'all' && configs.kind === 'object' ? toDictionary(configs) : fieldOf(configs, each)) ??
      UNKNOWN
    );
  });
  return make('Node', {
    package: pkg,
    executable,
    condition: conditionOf(row.if, generation),
    arguments: list((row.args ?? []).map((word) => filled(word, generation))),
    remappings: list(Object.entries(row.remap ?? {}).map((pair) => list(pair.map(text)))),
    parameters: list(parameters ?? []),
  });
}

/** One spawner for each controller that MoveIt is told of, and one for the joint states. */
function spawners({ configs, make }: Generation): Value[] {
  const names = ['moveit_simple_controller_manager', 'controller_names'].reduce<Value | undefined>(
    (whole, key) =>
      whole &&
      (whole.kind === 'map'
        ? (findEntry(whole, text(key)) ?? (hasUnreadFile(whole) ? UNKNOWN : undefined))
        : UNKNOWN),
    fieldOf(configs, 'trajectory_execution') ?? UNKNOWN,
  );
  const { items, isOpen } = itemsOf(names ?? list([]));
  const nodes = [...items, text('joint_state_broadcaster')].map((name) =>
    make('Node', { package: 'controller_manager', executable: 'spawner', arguments: list([name]) }),
  );
  return isOpen ? [UNKNOWN, ...nodes] : nodes;
}

function virtualJoints({ configs, make }: Generation): Value[] {
  const builder = builders.get(configs);
  const srdf = builder?.srdf && builder.pkg.textAt(builder.srdf);
  const joints = srdf === undefined ? undefined : readVirtualJoints(srdf);
  return (
    joints?.map(({ parent, child }, index) =>
      make('Node', {
        package: 'tf2_ros',
        executable: 'static_transform_publisher',
        name: `static_transform_publisher${index}`,
        arguments: list(['--frame-id', parent, '--child-frame-id', child].map(text)),
      }),
    ) ?? [UNKNOWN]
  );
}

/** It adds the node twice, once under gdb. One of the two runs. */
const addDebuggableNode: Implementation = (call, run) => {
  const given = (name: string, position: number): Value | undefined => argumentOf(call, name, position);
  const named = {
    ...Object.fromEntries(call.named ?? []),
    package: given('package', 1),
    executable: given('executable', 2),
  };
  run.objects.of(given('ld', 0))?.entities.items.push(makerAt(call.site, run)('Node', named));
  return NONE;
};

export const MOVEIT_MODULES = /^(moveit_configs_utils|launch_param_builder)(\.|$)/;

/** By their last names, since each can be imported from several modules. */
export const MOVEIT_FUNCTIONS: Readonly<Record<string, Implementation>> = {
  MoveItConfigsBuilder: moveItConfigsBuilder,
  ParameterBuilder: parameterBuilder,
  load_yaml: (call, run) => loadPlainYaml(argumentOf(call, 'file_path', 0) ?? UNKNOWN, run),
  load_xacro: () => text(HOLE),
  load_file: () => text(HOLE),
  get_path: (call, run) =>
    new ConfigPackage(argumentOf(call, 'package_name', 0) ?? UNKNOWN, run).path(
      argumentOf(call, 'file_path', 1) ?? UNKNOWN,
    ),
  DeclareBooleanLaunchArg: (call, run) =>
    booleanArgument(
      makerAt(call.site, run),
      argumentOf(call, 'name', 0) ?? UNKNOWN,
      call.named?.get('default_value') ?? bool(false),
      call.named?.get('description'),
    ),
  add_debuggable_node: addDebuggableNode,
  ...mapValues(LAUNCH_ROWS, (row) => generating((generation) => entitiesOf(row, generation))),
  generate_spawn_controllers_launch: generating(spawners),
  generate_static_virtual_joint_tfs_launch: generating(virtualJoints),
};
