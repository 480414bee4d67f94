import { catalogOf, gapsOf, resolve, showValue, systemsOf, treeOf } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { extract } from '../../extract.ts';
import { packageOf } from '../../launch/testing/sample.ts';
import { GRAMMARS, manifest } from '../../nodes/idioms/sample.ts';

const within = (name, files) =>
  Object.fromEntries(
    Object.entries({ 'package.xml': manifest(name, 2), ...files }).map(([path, text]) => [
      `${name}/${path}`,
      text,
    ]),
  );

const CONFIG = {
  'config/arm.urdf.xacro': '<robot/>',
  'config/arm.srdf':
    '<robot><virtual_joint name="v" type="fixed" parent_frame="world" child_link="foot"/></robot>',
  'config/kinematics.yaml': 'arm: {timeout: 0.05}',
  'config/joint_limits.yaml': 'joint_limits: {elbow: {max_velocity: 2.0}}',
  'config/pilz_cartesian_limits.yaml': 'cartesian_limits: {max_trans_vel: 1.0}',
  'config/moveit_controllers.yaml': 'moveit_simple_controller_manager: {controller_names: [arm_controller]}',
  'config/ros2_controllers.yaml': 'controller_manager:\n  ros__parameters: {update_rate: 100}',
  'config/ompl_planning.yaml': 'plugin: own_ompl',
};

const UTILS = within('moveit_configs_utils', {
  'default_configs/ompl_planning.yaml': 'plugin: usual_ompl',
  'default_configs/ompl_defaults.yaml': 'planner_configs: {Tree: {range: 0.5}}',
  'default_configs/chomp_planning.yaml': 'plugin: chomp',
  'default_configs/stomp_planning.yaml': 'plugin: stomp',
  'default_configs/pilz_industrial_motion_planner_planning.yaml': 'plugin: pilz',
});

const launchFile = (body) => `from launch import LaunchDescription
from launch_ros.actions import Node
from launch_param_builder import ParameterBuilder
from moveit_configs_utils import MoveItConfigsBuilder
from moveit_configs_utils.launches import *
def generate_launch_description():
  ${body.join('\n  ')}`;

const withNode = (parameters, ...lines) =>
  launchFile([
    ...lines,
    `return LaunchDescription([Node(package='p', executable='x', parameters=[${parameters}])])`,
  ]);

/** Each repository is read apart. The first has the launch file `a`. */
async function graphOf(repositories, { distro = 'jazzy', args = {} } = {}) {
  const read = await Promise.all(repositories.map((files) => extract(treeOf(files), { grammars: GRAMMARS })));
  expect(read.flatMap(({ findings }) => findings)).toEqual([]);
  const entries = read.flatMap(({ drafts }) => drafts.map(({ model }) => model));
  const found = entries.flatMap(systemsOf).find(({ name }) => name === 'a');
  const graph = resolve(found, new Map(Object.entries(args)), { ...catalogOf(entries), distro });
  const valuesOf = ({ parameters }) =>
    Object.fromEntries([...parameters].map(([name, value]) => [name, showValue(value)]));
  const unread = gapsOf(graph).flatMap(({ kind, name }) =>
    /parameter file|subsystem/.test(kind) ? name : [],
  );
  return { graph, system: found.system, values: valuesOf(graph.nodes[0]), valuesOf, unread };
}

const ALL = withNode('c.to_dict()', "c = MoveItConfigsBuilder('arm').to_moveit_configs()");

const EXPECTED = {
  robot_description: '"*"',
  robot_description_semantic: '"*"',
  'robot_description_kinematics.arm.timeout': '0.05',
  'robot_description_planning.joint_limits.elbow.max_velocity': '2.0',
  'robot_description_planning.cartesian_limits.max_trans_vel': '1.0',
  default_planning_pipeline: '"ompl"',
  'ompl.plugin': '"own_ompl"',
  'chomp.plugin': '"chomp"',
  'stomp.plugin': '"stomp"',
  'pilz_industrial_motion_planner.plugin': '"pilz"',
  moveit_manage_controllers: 'true',
  'moveit_simple_controller_manager.controller_names': '["arm_controller"]',
  publish_planning_scene: 'true',
  publish_geometry_updates: 'true',
  publish_state_updates: 'true',
  publish_transforms_updates: 'true',
  publish_robot_description: 'false',
  publish_robot_description_semantic: 'false',
};

it('gives what the default files of the package hold, and points at them', async () => {
  const repository = within('arm_moveit_config', { ...CONFIG, 'launch/a.launch.py': ALL });
  const { values, system, unread } = await graphOf([repository, UTILS]);
  expect(values).toEqual({
    ...EXPECTED,
    planning_pipelines: '["ompl", "chomp", "pilz_industrial_motion_planner", "stomp"]',
    'ompl.planner_configs.Tree.range': '0.5',
  });
  expect(unread).toEqual([]);
  expect(system.nodes.x.parameterSources).toContainEqual({
    path: '$(find-pkg-share arm_moveit_config)/config/kinematics.yaml',
    plain: true,
    prefix: 'robot_description_kinematics',
    at: 'launch/a.launch.py:8',
  });
  const humble = await graphOf([repository, UTILS], { distro: 'humble' });
  expect(JSON.stringify(humble.values)).not.toContain('stomp');
});

it('reads a package of another repository, and says what it cannot know of it', async () => {
  const user = packageOf(2, { 'launch/a_launch.py': ALL });
  const { values, unread } = await graphOf([user, within('arm_moveit_config', CONFIG), UTILS]);
  expect(values).toEqual({ ...EXPECTED, planning_pipelines: '"*"' });
  expect(unread).toEqual(['*', 'arm_moveit_config/config/*_planning.yaml']);
  expect((await graphOf([user])).unread).toContain('arm_moveit_config/config/kinematics.yaml');
});

it('follows the files that are named, single attributes, and what the code changes', async () => {
  const code = withNode(
    "c.robot_description, c.robot_description_kinematics, c.joint_limits, c.sensors_3d, c.moveit_cpp, {'servo': s}",
    "c = MoveItConfigsBuilder('other', package_name='cell').robot_description_kinematics('config/ik.yaml').moveit_cpp().to_moveit_configs()",
    "c.joint_limits['robot_description_planning']['joint_limits']['elbow']['max_velocity'] = 3.0",
    "s = ParameterBuilder('cell').yaml('servo.yaml').parameter('fast', True).to_dict()",
  );
  const files = {
    ...CONFIG,
    'config/ik.yaml': 'arm: {mode: y2}',
    'config/moveit_cpp.yaml': 'wait: 10',
    'config/sensors_3d.yaml': 'sensors: []',
    'servo.yaml': 'period: 0.1',
    'launch/a.launch.py': code,
  };
  expect((await graphOf([within('cell', files)])).values).toEqual({
    'robot_description_kinematics.arm.mode': '"y2"',
    'robot_description_planning.joint_limits.elbow.max_velocity': '3.0',
    wait: '10',
    'servo.period': '0.1',
    'servo.fast': 'true',
  });
});

it("starts what the Setup Assistant's launch files do", async () => {
  const calling = (name) =>
    launchFile([`return generate_${name}_launch(MoveItConfigsBuilder('arm').to_moveit_configs())`]);
  const names = [
    'rsp',
    'move_group',
    'moveit_rviz',
    'warehouse_db',
    'spawn_controllers',
    'static_virtual_joint_tfs',
  ];
  const repository = within('arm_moveit_config', {
    ...CONFIG,
    ...Object.fromEntries(names.map((name) => [`launch/${name}.launch.py`, calling(name)])),
    'launch/a.launch.py': calling('demo'),
  });
  const started = ({ graph }) =>
    graph.nodes
      .filter(({ role }) => role === 'launched')
      .map((node) => [node.executable, ...(node.written.args ?? []), ...node.remap.values()].join(' '))
      .sort();
  const later = await graphOf([repository, UTILS], {
    args: { use_rviz: 'false', allow_trajectory_execution: 'false' },
  });
  expect(started(later)).toEqual([
    'move_group',
    'robot_state_publisher',
    'ros2_control_node /robot_description',
    'spawner arm_controller',
    'spawner joint_state_broadcaster',
    'static_transform_publisher --frame-id world --child-frame-id foot',
  ]);
  expect(later.unread).toEqual([]);
  expect(
    later.valuesOf(later.graph.nodes.find(({ executable }) => executable === 'move_group')),
  ).toMatchObject({
    ...EXPECTED,
    publish_robot_description_semantic: 'true',
    allow_trajectory_execution: 'false',
    capabilities: '""',
  });
  const humble = await graphOf([repository, UTILS], { distro: 'humble', args: { db: 'true' } });
  expect(started(humble)).toEqual(
    expect.arrayContaining(['mongo_wrapper_ros.py', 'ros2_control_node', 'rviz2 -d $(var rviz_config)']),
  );
});
