format: 1
name: moveit_resources_prbt_pg70_support
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_planners/test_configs/prbt_pg70_support
license: Apache 2.0
buildType: ament_cmake
dependencies:
  moveit_resources_prbt_ikfast_manipulator_plugin: "*"
  moveit_resources_prbt_moveit_config: "*"
  moveit_resources_prbt_support: "*"
  xacro: "*"
parameterFiles:
  config/controllers_manipulator_gripper.yaml:
    controller_list:
      - name: prbt/manipulator_joint_trajectory_controller/
        action_ns: follow_joint_trajectory
        type: FollowJointTrajectory
        joints:
          - prbt_joint_1
          - prbt_joint_2
          - prbt_joint_3
          - prbt_joint_4
          - prbt_joint_5
          - prbt_joint_6
      - name: prbt/gripper_joint_trajectory_controller/
        action_ns: follow_joint_trajectory
        type: FollowJointTrajectory
        joints: [ prbt_gripper_finger_left_joint ]
  config/fake_controllers.yaml:
    controller_list:
      - name: fake_manipulator_controller
        type: $(arg execution_type)
        joints:
          - prbt_joint_1
          - prbt_joint_2
          - prbt_joint_3
          - prbt_joint_4
          - prbt_joint_5
          - prbt_joint_6
      - name: fake_gripper_controller
        type: $(arg execution_type)
        joints: [ prbt_gripper_finger_left_joint ]
  config/gripper_controller.yaml:
    gripper_joint_trajectory_controller:
      action_monitor_rate: 10
      constraints:
        goal_time: 0.6
        prbt_gripper_finger_left_joint: { goal: 0.001, trajectory: 0.001 }
        stopped_velocity_tolerance: 0.05
      joints: [ prbt_gripper_finger_left_joint ]
      required_drive_mode: 7
      state_publish_rate: 25
      stop_trajectory_duration: 0.1
      type: position_controllers/JointTrajectoryController
  config/gripper_driver_canopen_motor_node.yaml:
    nodes:
      prbt_gripper_finger_left_joint: { id: 12, pos_from_device: obj6064*5e-7, pos_to_device: pos*1e6*2 }
  config/joint_limits.yaml:
    joint_limits:
      prbt_gripper_finger_left_joint:
        has_acceleration_limits: true
        has_velocity_limits: true
        max_acceleration: 0.328
        max_velocity: 0.082
      prbt_joint_1:
        has_acceleration_limits: true
        has_velocity_limits: true
        max_acceleration: 3.49
        max_velocity: 1.57
      prbt_joint_2:
        has_acceleration_limits: true
        has_velocity_limits: true
        max_acceleration: 3.49
        max_velocity: 1.57
      prbt_joint_3:
        has_acceleration_limits: true
        has_velocity_limits: true
        max_acceleration: 3.49
        max_velocity: 1.57
      prbt_joint_4:
        has_acceleration_limits: true
        has_velocity_limits: true
        max_acceleration: 3.49
        max_velocity: 1.57
      prbt_joint_5:
        has_acceleration_limits: true
        has_velocity_limits: true
        max_acceleration: 3.49
        max_velocity: 1.57
      prbt_joint_6:
        has_acceleration_limits: true
        has_velocity_limits: true
        max_acceleration: 3.49
        max_velocity: 1.57
