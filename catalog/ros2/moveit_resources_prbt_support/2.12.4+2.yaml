format: 1
name: moveit_resources_prbt_support
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_planners/test_configs/prbt_support
license: Apache 2.0
buildType: ament_cmake
dependencies:
  xacro: "*"
parameterFiles:
  config/manipulator_controller.yaml:
    joint_names:
      - prbt_joint_1
      - prbt_joint_2
      - prbt_joint_3
      - prbt_joint_4
      - prbt_joint_5
      - prbt_joint_6
    manipulator_joint_state_controller: { publish_rate: 50, type: joint_state_controller/JointStateController }
    manipulator_joint_trajectory_controller:
      action_monitor_rate: 10
      constraints:
        goal_time: 0.6
        prbt_joint_1: { goal: 0.01, trajectory: 0.157 }
        prbt_joint_2: { goal: 0.01, trajectory: 0.157 }
        prbt_joint_3: { goal: 0.01, trajectory: 0.157 }
        prbt_joint_4: { goal: 0.01, trajectory: 0.157 }
        prbt_joint_5: { goal: 0.01, trajectory: 0.157 }
        prbt_joint_6: { goal: 0.01, trajectory: 0.157 }
        stopped_velocity_tolerance: 0.05
      joints:
        - prbt_joint_1
        - prbt_joint_2
        - prbt_joint_3
        - prbt_joint_4
        - prbt_joint_5
        - prbt_joint_6
      limits:
        prbt_joint_1: { has_acceleration_limits: true, max_acceleration: 6.0 }
        prbt_joint_2: { has_acceleration_limits: true, max_acceleration: 6.0 }
        prbt_joint_3: { has_acceleration_limits: true, max_acceleration: 6.0 }
        prbt_joint_4: { has_acceleration_limits: true, max_acceleration: 6.0 }
        prbt_joint_5: { has_acceleration_limits: true, max_acceleration: 6.0 }
        prbt_joint_6: { has_acceleration_limits: true, max_acceleration: 6.0 }
      required_drive_mode: 7
      state_publish_rate: 25
      stop_trajectory_duration: 0.2
      type: position_controllers/PilzJointTrajectoryController
    max_command_silence: 0.5
  config/manipulator_driver.yaml:
    bus: { device: can0 }
    defaults: { eds_file: config/prbt_0_1.dcf, eds_pkg: moveit_resources_prbt_support }
    name: manipulator
    nodes:
      prbt_joint_1: { braketest_required: true, id: 3 }
      prbt_joint_2: { braketest_required: true, id: 4 }
      prbt_joint_3: { braketest_required: true, id: 5 }
      prbt_joint_4: { braketest_required: true, id: 6 }
      prbt_joint_5: { braketest_required: true, id: 7 }
      prbt_joint_6: { braketest_required: true, id: 8 }
    sync: { interval_ms: 10, overflow: 0 }
