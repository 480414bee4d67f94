format: 2
name: moveit_kinematics
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_kinematics
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  class_loader: "*"
  eigen: "*"
  generate_parameter_library: "*"
  moveit_common: "*"
  moveit_core: "*"
  moveit_msgs: "*"
  moveit_ros_planning: "*"
  orocos_kdl_vendor: "*"
  pluginlib: "*"
  python3-lxml: "*"
  rsl: "*"
  tf2: "*"
  tf2_kdl: "*"
  urdfdom: "*"
plugins:
  cached_ik_kinematics_plugin/CachedKDLKinematicsPlugin:
    class: cached_ik_kinematics_plugin::CachedIKKinematicsPlugin<kdl_kinematics_plugin::KDLKinematicsPlugin>
    base: kinematics::KinematicsBase
    at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin.hpp:222
    parameters:
      robot_description_kinematics.*.*.weight:
        type: Double
        default: 1.0
        nameFrom: robot_description_kinematics.$(instance).$(item).weight
        each: [ $(param robot_description_kinematics.$(instance).joints) ]
        range: { min: 5.0e-324 }
        at: kdl_kinematics_plugin/src/kdl_kinematics_parameters.yaml:9
      robot_description_kinematics.*.cached_ik_path:
        type: String
        default: ""
        nameFrom: robot_description_kinematics.$(instance).cached_ik_path
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_parameters.yaml:20
      robot_description_kinematics.*.epsilon:
        type: Double
        default: 0.00001
        nameFrom: robot_description_kinematics.$(instance).epsilon
        range: { min: 5.0e-324 }
        at: kdl_kinematics_plugin/src/kdl_kinematics_parameters.yaml:27
      robot_description_kinematics.*.joints:
        type: Array[String]
        default: []
        nameFrom: robot_description_kinematics.$(instance).joints
        at: kdl_kinematics_plugin/src/kdl_kinematics_parameters.yaml:2
      robot_description_kinematics.*.max_cache_size:
        type: Integer
        default: 5000
        nameFrom: robot_description_kinematics.$(instance).max_cache_size
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_parameters.yaml:2
      robot_description_kinematics.*.max_solver_iterations:
        type: Integer
        default: 500
        nameFrom: robot_description_kinematics.$(instance).max_solver_iterations
        at: kdl_kinematics_plugin/src/kdl_kinematics_parameters.yaml:18
      robot_description_kinematics.*.min_joint_config_distance:
        type: Double
        default: 1.0
        nameFrom: robot_description_kinematics.$(instance).min_joint_config_distance
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_parameters.yaml:14
      robot_description_kinematics.*.min_pose_distance:
        type: Double
        default: 1.0
        nameFrom: robot_description_kinematics.$(instance).min_pose_distance
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_parameters.yaml:8
      robot_description_kinematics.*.orientation_vs_position:
        type: Double
        default: 1.0
        nameFrom: robot_description_kinematics.$(instance).orientation_vs_position
        range: { min: 0.0 }
        at: kdl_kinematics_plugin/src/kdl_kinematics_parameters.yaml:36
      robot_description_kinematics.*.position_only_ik:
        type: Boolean
        default: false
        nameFrom: robot_description_kinematics.$(instance).position_only_ik
        at: kdl_kinematics_plugin/src/kdl_kinematics_parameters.yaml:48
  cached_ik_kinematics_plugin/CachedSrvKinematicsPlugin:
    class: cached_ik_kinematics_plugin::CachedIKKinematicsPlugin<srv_kinematics_plugin::SrvKinematicsPlugin>
    base: kinematics::KinematicsBase
    at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin.hpp:222
    serviceclients:
      solve_ik:
        type: moveit_msgs/srv/GetPositionIK
        nameFrom: $(param robot_description_kinematics.$(instance).kinematics_solver_service_name)
        at: srv_kinematics_plugin/src/srv_kinematics_plugin.cpp:129
    parameters:
      robot_description_kinematics.*.cached_ik_path:
        type: String
        default: ""
        nameFrom: robot_description_kinematics.$(instance).cached_ik_path
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_parameters.yaml:20
      robot_description_kinematics.*.kinematics_solver_service_name:
        type: String
        default: solve_ik
        nameFrom: robot_description_kinematics.$(instance).kinematics_solver_service_name
        at: srv_kinematics_plugin/src/srv_kinematics_parameters.yaml:2
      robot_description_kinematics.*.max_cache_size:
        type: Integer
        default: 5000
        nameFrom: robot_description_kinematics.$(instance).max_cache_size
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_parameters.yaml:2
      robot_description_kinematics.*.min_joint_config_distance:
        type: Double
        default: 1.0
        nameFrom: robot_description_kinematics.$(instance).min_joint_config_distance
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_parameters.yaml:14
      robot_description_kinematics.*.min_pose_distance:
        type: Double
        default: 1.0
        nameFrom: robot_description_kinematics.$(instance).min_pose_distance
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_parameters.yaml:8
  kdl_kinematics_plugin/KDLKinematicsPlugin:
    class: kdl_kinematics_plugin::KDLKinematicsPlugin
    base: kinematics::KinematicsBase
    at: kdl_kinematics_plugin/include/moveit/kdl_kinematics_plugin/kdl_kinematics_plugin.hpp:75
    parameters:
      robot_description_kinematics.*.*.weight:
        type: Double
        default: 1.0
        nameFrom: robot_description_kinematics.$(instance).$(item).weight
        each: [ $(param robot_description_kinematics.$(instance).joints) ]
        range: { min: 5.0e-324 }
        at: kdl_kinematics_plugin/src/kdl_kinematics_parameters.yaml:9
      robot_description_kinematics.*.epsilon:
        type: Double
        default: 0.00001
        nameFrom: robot_description_kinematics.$(instance).epsilon
        range: { min: 5.0e-324 }
        at: kdl_kinematics_plugin/src/kdl_kinematics_parameters.yaml:27
      robot_description_kinematics.*.joints:
        type: Array[String]
        default: []
        nameFrom: robot_description_kinematics.$(instance).joints
        at: kdl_kinematics_plugin/src/kdl_kinematics_parameters.yaml:2
      robot_description_kinematics.*.max_solver_iterations:
        type: Integer
        default: 500
        nameFrom: robot_description_kinematics.$(instance).max_solver_iterations
        at: kdl_kinematics_plugin/src/kdl_kinematics_parameters.yaml:18
      robot_description_kinematics.*.orientation_vs_position:
        type: Double
        default: 1.0
        nameFrom: robot_description_kinematics.$(instance).orientation_vs_position
        range: { min: 0.0 }
        at: kdl_kinematics_plugin/src/kdl_kinematics_parameters.yaml:36
      robot_description_kinematics.*.position_only_ik:
        type: Boolean
        default: false
        nameFrom: robot_description_kinematics.$(instance).position_only_ik
        at: kdl_kinematics_plugin/src/kdl_kinematics_parameters.yaml:48
  srv_kinematics_plugin/SrvKinematicsPlugin:
    class: srv_kinematics_plugin::SrvKinematicsPlugin
    base: kinematics::KinematicsBase
    at: srv_kinematics_plugin/include/moveit/srv_kinematics_plugin/srv_kinematics_plugin.hpp:66
    serviceclients:
      solve_ik:
        type: moveit_msgs/srv/GetPositionIK
        nameFrom: $(param robot_description_kinematics.$(instance).kinematics_solver_service_name)
        at: srv_kinematics_plugin/src/srv_kinematics_plugin.cpp:129
    parameters:
      robot_description_kinematics.*.kinematics_solver_service_name:
        type: String
        default: solve_ik
        nameFrom: robot_description_kinematics.$(instance).kinematics_solver_service_name
        at: srv_kinematics_plugin/src/srv_kinematics_parameters.yaml:2
otherExecutables:
  - auto_create_ikfast_moveit_plugin.sh
  - create_ikfast_moveit_plugin.py
  - round_collada_numbers.py
parameterFiles:
  cached_ik_kinematics_plugin/config/kdl.yaml:
    arm: { kinematics_solver: kdl_kinematics_plugin/KDLKinematicsPlugin }
    arm_left: { kinematics_solver: kdl_kinematics_plugin/KDLKinematicsPlugin }
    arm_right: { kinematics_solver: kdl_kinematics_plugin/KDLKinematicsPlugin }
    arm_with_torso: { kinematics_solver: kdl_kinematics_plugin/KDLKinematicsPlugin }
    head: { kinematics_solver: kdl_kinematics_plugin/KDLKinematicsPlugin }
    left_arm: { kinematics_solver: kdl_kinematics_plugin/KDLKinematicsPlugin }
    left_arm_hand: { kinematics_solver: kdl_kinematics_plugin/KDLKinematicsPlugin }
    left_gripper: { kinematics_solver: kdl_kinematics_plugin/KDLKinematicsPlugin }
    left_leg: { kinematics_solver: kdl_kinematics_plugin/KDLKinematicsPlugin }
    manipulator: { kinematics_solver: kdl_kinematics_plugin/KDLKinematicsPlugin }
    right_arm: { kinematics_solver: kdl_kinematics_plugin/KDLKinematicsPlugin }
    right_arm_hand: { kinematics_solver: kdl_kinematics_plugin/KDLKinematicsPlugin }
    right_gripper: { kinematics_solver: kdl_kinematics_plugin/KDLKinematicsPlugin }
    right_leg: { kinematics_solver: kdl_kinematics_plugin/KDLKinematicsPlugin }
    torso: { kinematics_solver: kdl_kinematics_plugin/KDLKinematicsPlugin }
  cached_ik_kinematics_plugin/config/kdl_cached.yaml:
    arm:
      kinematics_solver: cached_ik_kinematics_plugin/CachedKDLKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    arm_left:
      kinematics_solver: cached_ik_kinematics_plugin/CachedKDLKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    arm_right:
      kinematics_solver: cached_ik_kinematics_plugin/CachedKDLKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    arm_with_torso:
      kinematics_solver: cached_ik_kinematics_plugin/CachedKDLKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    head:
      kinematics_solver: cached_ik_kinematics_plugin/CachedKDLKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    left_arm:
      kinematics_solver: cached_ik_kinematics_plugin/CachedKDLKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    left_arm_hand:
      kinematics_solver: cached_ik_kinematics_plugin/CachedKDLKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    left_gripper:
      kinematics_solver: cached_ik_kinematics_plugin/CachedKDLKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    left_leg:
      kinematics_solver: cached_ik_kinematics_plugin/CachedKDLKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    manipulator:
      kinematics_solver: cached_ik_kinematics_plugin/CachedKDLKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    right_arm:
      kinematics_solver: cached_ik_kinematics_plugin/CachedKDLKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    right_arm_hand:
      kinematics_solver: cached_ik_kinematics_plugin/CachedKDLKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    right_gripper:
      kinematics_solver: cached_ik_kinematics_plugin/CachedKDLKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    right_leg:
      kinematics_solver: cached_ik_kinematics_plugin/CachedKDLKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    torso:
      kinematics_solver: cached_ik_kinematics_plugin/CachedKDLKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
  cached_ik_kinematics_plugin/config/trac.yaml:
    arm: { kinematics_solver: trac_ik_kinematics_plugin/TRAC_IKKinematicsPlugin }
    arm_left: { kinematics_solver: trac_ik_kinematics_plugin/TRAC_IKKinematicsPlugin }
    arm_right: { kinematics_solver: trac_ik_kinematics_plugin/TRAC_IKKinematicsPlugin }
    arm_with_torso: { kinematics_solver: trac_ik_kinematics_plugin/TRAC_IKKinematicsPlugin }
    head: { kinematics_solver: trac_ik_kinematics_plugin/TRAC_IKKinematicsPlugin }
    left_arm: { kinematics_solver: trac_ik_kinematics_plugin/TRAC_IKKinematicsPlugin }
    left_arm_hand: { kinematics_solver: trac_ik_kinematics_plugin/TRAC_IKKinematicsPlugin }
    left_gripper: { kinematics_solver: trac_ik_kinematics_plugin/TRAC_IKKinematicsPlugin }
    left_leg: { kinematics_solver: trac_ik_kinematics_plugin/TRAC_IKKinematicsPlugin }
    manipulator: { kinematics_solver: trac_ik_kinematics_plugin/TRAC_IKKinematicsPlugin }
    right_arm: { kinematics_solver: trac_ik_kinematics_plugin/TRAC_IKKinematicsPlugin }
    right_arm_hand: { kinematics_solver: trac_ik_kinematics_plugin/TRAC_IKKinematicsPlugin }
    right_gripper: { kinematics_solver: trac_ik_kinematics_plugin/TRAC_IKKinematicsPlugin }
    right_leg: { kinematics_solver: trac_ik_kinematics_plugin/TRAC_IKKinematicsPlugin }
    torso: { kinematics_solver: trac_ik_kinematics_plugin/TRAC_IKKinematicsPlugin }
  cached_ik_kinematics_plugin/config/trac_cached.yaml:
    arm:
      kinematics_solver: cached_ik_kinematics_plugin/CachedTRACKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    arm_left:
      kinematics_solver: cached_ik_kinematics_plugin/CachedTRACKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    arm_right:
      kinematics_solver: cached_ik_kinematics_plugin/CachedTRACKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    arm_with_torso:
      kinematics_solver: cached_ik_kinematics_plugin/CachedTRACKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    head:
      kinematics_solver: cached_ik_kinematics_plugin/CachedTRACKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    left_arm:
      kinematics_solver: cached_ik_kinematics_plugin/CachedTRACKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    left_arm_hand:
      kinematics_solver: cached_ik_kinematics_plugin/CachedTRACKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    left_gripper:
      kinematics_solver: cached_ik_kinematics_plugin/CachedTRACKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    left_leg:
      kinematics_solver: cached_ik_kinematics_plugin/CachedTRACKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    manipulator:
      kinematics_solver: cached_ik_kinematics_plugin/CachedTRACKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    right_arm:
      kinematics_solver: cached_ik_kinematics_plugin/CachedTRACKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    right_arm_hand:
      kinematics_solver: cached_ik_kinematics_plugin/CachedTRACKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    right_gripper:
      kinematics_solver: cached_ik_kinematics_plugin/CachedTRACKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    right_leg:
      kinematics_solver: cached_ik_kinematics_plugin/CachedTRACKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
    torso:
      kinematics_solver: cached_ik_kinematics_plugin/CachedTRACKinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
  cached_ik_kinematics_plugin/config/ur5.yaml:
    manipulator: { kinematics_solver: ur_kinematics/UR5KinematicsPlugin }
  cached_ik_kinematics_plugin/config/ur5_cached.yaml:
    manipulator:
      kinematics_solver: cached_ik_kinematics_plugin/CachedUR5KinematicsPlugin
      max_cache_size: 10000
      min_joint_config_distance: 4
      min_pose_distance: 1
