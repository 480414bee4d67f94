import { hasSubstitutions, own, parseLaunchValue } from '@roscatalog/models';
import type { Action, LaunchAction, NodeAction } from './actions.ts';
import { allOf, negation } from './conditions.ts';

/** One of the launch actions of ros_gz, as the node that it starts. */
interface Row {
  package: string;
  executable: string;
  /** With `use_composition` this is loaded instead. */
  component?: { plugin: string; name?: string };
  /** The argument that names the node. */
  nameFrom?: string;
  /** The argument that gives each parameter. */
  parameters: Readonly<Record<string, string>>;
}

const same = (names: string): Record<string, string> =>
  Object.fromEntries(names.split(' ').map((name) => [name, name]));

const ROWS: Readonly<Record<string, Row>> = {
  ros_gz_bridge: {
    package: 'ros_gz_bridge',
    executable: 'bridge_node',
    component: { plugin: 'ros_gz_bridge::RosGzBridge' },
    nameFrom: 'bridge_name',
    parameters: same('config_file'),
  },
  gz_server: {
    package: 'ros_gz_sim',
    executable: 'gzserver',
    component: { plugin: 'ros_gz_sim::GzServer', name: 'gz_server' },
    parameters: same('world_sdf_file world_sdf_string'),
  },
  gz_spawn_model: {
    package: 'ros_gz_sim',
    executable: 'create',
    parameters: {
      ...same('world file topic allow_renaming x y z'),
      ...{ string: 'model_string', name: 'entity_name', R: 'roll', P: 'pitch', Y: 'yaw' },
    },
  },
};

/** The tag of each, by its Python class. */
export const GAZEBO_TAGS: Readonly<Record<string, string>> = {
  RosGzBridge: 'ros_gz_bridge',
  GzServer: 'gz_server',
  GzSpawnModel: 'gz_spawn_model',
};

export interface GazeboCall {
  place: Action;
  /** An argument or attribute, as a template. */
  text: (name: string) => string | undefined;
  /** Further parameters. */
  extra: LaunchAction[];
}

export function gazeboActions(tag: string, { place, text, extra }: GazeboCall): LaunchAction[] {
  const row = own(ROWS, tag);
  if (!row) return [];
  const values = Object.entries(row.parameters).flatMap(([name, argument]) => {
    const given = text(argument);
    if (given === undefined) return [];
    return [[name, hasSubstitutions(given) ? given : parseLaunchValue(given, 'pyyaml')] as const];
  });
  const at = { line: place.line, path: place.path };
  const node: NodeAction = {
    kind: 'node',
    ...at,
    package: row.package,
    name: row.nameFrom && text(row.nameFrom),
    namespace: row.nameFrom && (text('namespace') ?? ''),
    actions: [{ kind: 'parameters', ...at, values: Object.fromEntries(values) }, ...extra],
  };
  const isComposed = (row.component && text('use_composition')) ?? 'false';
  const process = { ...node, executable: row.executable, if: allOf([place.if, negation(isComposed)]) };
  if (!row.component) return [process];

  const component = { ...node, plugin: row.component.plugin, name: row.component.name ?? node.name };
  const [name, isOwn] = [
    text('container_name') ?? 'ros_gz_container',
    text('create_own_container') ?? 'false',
  ];
  const container = { package: 'rclcpp_components', executable: 'component_container', name, namespace: '' };
  const composed: LaunchAction[] = [
    { kind: 'node', ...at, ...container, if: isOwn, actions: [component] },
    { ...component, container: `/${name.replace(/^\//, '')}`, if: negation(isOwn) },
  ];
  return [
    process,
    { kind: 'group', ...at, scope: 'open', if: allOf([place.if, isComposed]), actions: composed },
  ];
}
