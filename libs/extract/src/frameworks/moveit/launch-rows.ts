// What the `generate_*_launch` functions of moveit_configs_utils start, which the launch files of every Setup
// Assistant package call. Texts are templates, in which `@` stands for the folder of the configuration package.

export interface NodeRow {
  /** `package/executable` */
  run: string;
  if?: string;
  args?: readonly string[];
  remap?: Readonly<Record<string, string>>;
  /** An attribute of the configuration, `all` for its `to_dict()`, a file, or some values. */
  parameters?: readonly (string | Readonly<Record<string, string | boolean>>)[];
  /** It is started so only on Humble, or only on later distros. */
  only?: 'humble' | 'later';
}

export interface IncludeRow {
  /** The name of a file in the folder `launch`, without `.launch.py`. */
  include: string;
  if?: string;
  /** It is left out if there is no such file. */
  isOptional?: boolean;
}

export interface LaunchRow {
  /** The defaults. A boolean's argument has `true` and `false` as its choices. */
  arguments: Readonly<Record<string, string | boolean>>;
  parts: readonly (NodeRow | IncludeRow)[];
}

const PUBLISHES_SCENE = '$(var publish_monitored_planning_scene)';
const CONTROLLERS = '@/config/ros2_controllers.yaml';

export const LAUNCH_ROWS: Readonly<Record<string, LaunchRow>> = {
  generate_rsp_launch: {
    arguments: { publish_frequency: '15.0' },
    parts: [
      {
        run: 'robot_state_publisher/robot_state_publisher',
        parameters: ['robot_description', { publish_frequency: '$(var publish_frequency)' }],
      },
    ],
  },
  generate_moveit_rviz_launch: {
    arguments: { debug: false, rviz_config: '@/config/moveit.rviz' },
    parts: [
      {
        run: 'rviz2/rviz2',
        args: ['-d', '$(var rviz_config)'],
        parameters: ['planning_pipelines', 'robot_description_kinematics', 'joint_limits'],
      },
    ],
  },
  generate_setup_assistant_launch: {
    arguments: { debug: false },
    parts: [{ run: 'moveit_setup_assistant/moveit_setup_assistant', args: ['--config_pkg=@'] }],
  },
  generate_warehouse_db_launch: {
    arguments: {
      moveit_warehouse_database_path: '@/default_warehouse_mongo_db',
      reset: false,
      moveit_warehouse_port: '33829',
      moveit_warehouse_host: 'localhost',
    },
    parts: [
      {
        run: 'warehouse_ros_mongo/mongo_wrapper_ros.py',
        parameters: [
          {
            overwrite: false,
            database_path: '$(var moveit_warehouse_database_path)',
            warehouse_port: '$(var moveit_warehouse_port)',
            warehouse_host: '$(var moveit_warehouse_host)',
            warehouse_exec: 'mongod',
            warehouse_plugin: 'warehouse_ros_mongo::MongoDatabaseConnection',
          },
        ],
      },
      { run: 'moveit_ros_warehouse/moveit_init_demo_warehouse', if: '$(var reset)' },
    ],
  },
  generate_move_group_launch: {
    arguments: {
      debug: false,
      allow_trajectory_execution: true,
      publish_monitored_planning_scene: true,
      capabilities: '',
      disable_capabilities: '',
      monitor_dynamics: false,
    },
    parts: [
      {
        run: 'moveit_ros_move_group/move_group',
        parameters: [
          'all',
          {
            publish_robot_description_semantic: true,
            allow_trajectory_execution: '$(var allow_trajectory_execution)',
            capabilities: '$(str $(var capabilities))',
            disable_capabilities: '$(str $(var disable_capabilities))',
            publish_planning_scene: PUBLISHES_SCENE,
            publish_geometry_updates: PUBLISHES_SCENE,
            publish_state_updates: PUBLISHES_SCENE,
            publish_transforms_updates: PUBLISHES_SCENE,
            // The argument of this name has no effect.
            monitor_dynamics: false,
          },
        ],
      },
    ],
  },
  generate_demo_launch: {
    arguments: { db: false, debug: false, use_rviz: true },
    parts: [
      { include: 'static_virtual_joint_tfs', isOptional: true },
      { include: 'rsp' },
      { include: 'move_group' },
      { include: 'moveit_rviz', if: '$(var use_rviz)' },
      { include: 'warehouse_db', if: '$(var db)' },
      {
        run: 'controller_manager/ros2_control_node',
        only: 'humble',
        parameters: ['robot_description', CONTROLLERS],
      },
      {
        run: 'controller_manager/ros2_control_node',
        only: 'later',
        parameters: [CONTROLLERS],
        remap: { '/controller_manager/robot_description': '/robot_description' },
      },
      { include: 'spawn_controllers' },
    ],
  },
};
