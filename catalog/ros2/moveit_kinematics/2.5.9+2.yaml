format: 2
name: moveit_kinematics
version: 2.5.9+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_kinematics
license: BSD
buildType: ament_cmake
dependencies:
  class_loader: "*"
  eigen: "*"
  moveit_common: "*"
  moveit_core: "*"
  moveit_msgs: "*"
  orocos_kdl_vendor: "*"
  pluginlib: "*"
  python3-lxml: "*"
  tf2: "*"
  tf2_kdl: "*"
  urdfdom: "*"
plugins:
  cached_ik_kinematics_plugin/CachedKDLKinematicsPlugin:
    class: cached_ik_kinematics_plugin::CachedIKKinematicsPlugin<kdl_kinematics_plugin::KDLKinematicsPlugin>
    base: kinematics::KinematicsBase
    at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin.h:222
    parameters:
      cached_ik_path:
        type: String
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:63
      cached_ik_path (2):
        type: String
        nameFrom: cached_ik_path
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:63
      epsilon:
        type: Double
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:208
      epsilon (2):
        type: Double
        nameFrom: epsilon
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:208
      joint_weights:
        type: Array[Double]
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:101
      joint_weights (2):
        type: Array[Double]
        nameFrom: joint_weights
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:101
      joint_weights.names:
        type: Array[String]
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:94
      joint_weights.names (2):
        type: Array[String]
        nameFrom: joint_weights.names
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:94
      joint_weights.weights:
        type: Array[Double]
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:92
      joint_weights.weights (2):
        type: Array[Double]
        nameFrom: joint_weights.weights
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:92
      max_cache_size:
        type: Integer
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:58
      max_cache_size (2):
        type: Integer
        nameFrom: max_cache_size
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:58
      max_solver_iterations:
        type: Integer
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:207
      max_solver_iterations (2):
        type: Integer
        nameFrom: max_solver_iterations
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:207
      min_joint_config_distance:
        type: Double
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:62
      min_joint_config_distance (2):
        type: Double
        nameFrom: min_joint_config_distance
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:62
      min_pose_distance:
        type: Double
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:61
      min_pose_distance (2):
        type: Double
        nameFrom: min_pose_distance
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:61
      orientation_vs_position:
        type: Double
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:209
      orientation_vs_position (2):
        type: Double
        nameFrom: orientation_vs_position
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:209
      position_only_ik:
        type: Boolean
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:212
      position_only_ik (2):
        type: Boolean
        nameFrom: position_only_ik
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:212
      robot_description_kinematics.*.cached_ik_path:
        type: String
        nameFrom: robot_description_kinematics.$(instance).cached_ik_path
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:63
      robot_description_kinematics.*.epsilon:
        type: Double
        nameFrom: robot_description_kinematics.$(instance).epsilon
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:208
      robot_description_kinematics.*.joint_weights:
        type: Array[Double]
        nameFrom: robot_description_kinematics.$(instance).joint_weights
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:101
      robot_description_kinematics.*.joint_weights.names:
        type: Array[String]
        nameFrom: robot_description_kinematics.$(instance).joint_weights.names
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:94
      robot_description_kinematics.*.joint_weights.weights:
        type: Array[Double]
        nameFrom: robot_description_kinematics.$(instance).joint_weights.weights
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:92
      robot_description_kinematics.*.max_cache_size:
        type: Integer
        nameFrom: robot_description_kinematics.$(instance).max_cache_size
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:58
      robot_description_kinematics.*.max_solver_iterations:
        type: Integer
        nameFrom: robot_description_kinematics.$(instance).max_solver_iterations
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:207
      robot_description_kinematics.*.min_joint_config_distance:
        type: Double
        nameFrom: robot_description_kinematics.$(instance).min_joint_config_distance
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:62
      robot_description_kinematics.*.min_pose_distance:
        type: Double
        nameFrom: robot_description_kinematics.$(instance).min_pose_distance
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:61
      robot_description_kinematics.*.orientation_vs_position:
        type: Double
        nameFrom: robot_description_kinematics.$(instance).orientation_vs_position
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:209
      robot_description_kinematics.*.position_only_ik:
        type: Boolean
        nameFrom: robot_description_kinematics.$(instance).position_only_ik
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:212
      robot_description_kinematics.cached_ik_path:
        type: String
        nameFrom: robot_description_kinematics.cached_ik_path
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:63
      robot_description_kinematics.epsilon:
        type: Double
        nameFrom: robot_description_kinematics.epsilon
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:208
      robot_description_kinematics.joint_weights:
        type: Array[Double]
        nameFrom: robot_description_kinematics.joint_weights
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:101
      robot_description_kinematics.joint_weights.names:
        type: Array[String]
        nameFrom: robot_description_kinematics.joint_weights.names
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:94
      robot_description_kinematics.joint_weights.weights:
        type: Array[Double]
        nameFrom: robot_description_kinematics.joint_weights.weights
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:92
      robot_description_kinematics.max_cache_size:
        type: Integer
        nameFrom: robot_description_kinematics.max_cache_size
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:58
      robot_description_kinematics.max_solver_iterations:
        type: Integer
        nameFrom: robot_description_kinematics.max_solver_iterations
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:207
      robot_description_kinematics.min_joint_config_distance:
        type: Double
        nameFrom: robot_description_kinematics.min_joint_config_distance
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:62
      robot_description_kinematics.min_pose_distance:
        type: Double
        nameFrom: robot_description_kinematics.min_pose_distance
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:61
      robot_description_kinematics.orientation_vs_position:
        type: Double
        nameFrom: robot_description_kinematics.orientation_vs_position
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:209
      robot_description_kinematics.position_only_ik:
        type: Boolean
        nameFrom: robot_description_kinematics.position_only_ik
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:212
  cached_ik_kinematics_plugin/CachedSrvKinematicsPlugin:
    class: cached_ik_kinematics_plugin::CachedIKKinematicsPlugin<srv_kinematics_plugin::SrvKinematicsPlugin>
    base: kinematics::KinematicsBase
    at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin.h:222
    serviceclients:
      solve_ik:
        type: moveit_msgs/srv/GetPositionIK
        at: srv_kinematics_plugin/src/srv_kinematics_plugin.cpp:121
    parameters:
      cached_ik_path:
        type: String
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:63
      cached_ik_path (2):
        type: String
        nameFrom: cached_ik_path
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:63
      kinematics_solver_service_name:
        type: String
        undeclared: true
        at: srv_kinematics_plugin/src/srv_kinematics_plugin.cpp:114
      kinematics_solver_service_name (2):
        type: String
        nameFrom: kinematics_solver_service_name
        undeclared: true
        at: srv_kinematics_plugin/src/srv_kinematics_plugin.cpp:114
      max_cache_size:
        type: Integer
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:58
      max_cache_size (2):
        type: Integer
        nameFrom: max_cache_size
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:58
      min_joint_config_distance:
        type: Double
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:62
      min_joint_config_distance (2):
        type: Double
        nameFrom: min_joint_config_distance
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:62
      min_pose_distance:
        type: Double
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:61
      min_pose_distance (2):
        type: Double
        nameFrom: min_pose_distance
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:61
      robot_description_kinematics.*.cached_ik_path:
        type: String
        nameFrom: robot_description_kinematics.$(instance).cached_ik_path
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:63
      robot_description_kinematics.*.kinematics_solver_service_name:
        type: String
        nameFrom: robot_description_kinematics.$(instance).kinematics_solver_service_name
        undeclared: true
        at: srv_kinematics_plugin/src/srv_kinematics_plugin.cpp:114
      robot_description_kinematics.*.max_cache_size:
        type: Integer
        nameFrom: robot_description_kinematics.$(instance).max_cache_size
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:58
      robot_description_kinematics.*.min_joint_config_distance:
        type: Double
        nameFrom: robot_description_kinematics.$(instance).min_joint_config_distance
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:62
      robot_description_kinematics.*.min_pose_distance:
        type: Double
        nameFrom: robot_description_kinematics.$(instance).min_pose_distance
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:61
      robot_description_kinematics.cached_ik_path:
        type: String
        nameFrom: robot_description_kinematics.cached_ik_path
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:63
      robot_description_kinematics.kinematics_solver_service_name:
        type: String
        nameFrom: robot_description_kinematics.kinematics_solver_service_name
        undeclared: true
        at: srv_kinematics_plugin/src/srv_kinematics_plugin.cpp:114
      robot_description_kinematics.max_cache_size:
        type: Integer
        nameFrom: robot_description_kinematics.max_cache_size
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:58
      robot_description_kinematics.min_joint_config_distance:
        type: Double
        nameFrom: robot_description_kinematics.min_joint_config_distance
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:62
      robot_description_kinematics.min_pose_distance:
        type: Double
        nameFrom: robot_description_kinematics.min_pose_distance
        undeclared: true
        at: cached_ik_kinematics_plugin/include/moveit/cached_ik_kinematics_plugin/cached_ik_kinematics_plugin-inl.h:61
  kdl_kinematics_plugin/KDLKinematicsPlugin:
    class: kdl_kinematics_plugin::KDLKinematicsPlugin
    base: kinematics::KinematicsBase
    at: kdl_kinematics_plugin/include/moveit/kdl_kinematics_plugin/kdl_kinematics_plugin.h:74
    parameters:
      epsilon:
        type: Double
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:208
      epsilon (2):
        type: Double
        nameFrom: epsilon
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:208
      joint_weights:
        type: Array[Double]
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:101
      joint_weights (2):
        type: Array[Double]
        nameFrom: joint_weights
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:101
      joint_weights.names:
        type: Array[String]
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:94
      joint_weights.names (2):
        type: Array[String]
        nameFrom: joint_weights.names
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:94
      joint_weights.weights:
        type: Array[Double]
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:92
      joint_weights.weights (2):
        type: Array[Double]
        nameFrom: joint_weights.weights
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:92
      max_solver_iterations:
        type: Integer
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:207
      max_solver_iterations (2):
        type: Integer
        nameFrom: max_solver_iterations
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:207
      orientation_vs_position:
        type: Double
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:209
      orientation_vs_position (2):
        type: Double
        nameFrom: orientation_vs_position
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:209
      position_only_ik:
        type: Boolean
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:212
      position_only_ik (2):
        type: Boolean
        nameFrom: position_only_ik
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:212
      robot_description_kinematics.*.epsilon:
        type: Double
        nameFrom: robot_description_kinematics.$(instance).epsilon
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:208
      robot_description_kinematics.*.joint_weights:
        type: Array[Double]
        nameFrom: robot_description_kinematics.$(instance).joint_weights
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:101
      robot_description_kinematics.*.joint_weights.names:
        type: Array[String]
        nameFrom: robot_description_kinematics.$(instance).joint_weights.names
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:94
      robot_description_kinematics.*.joint_weights.weights:
        type: Array[Double]
        nameFrom: robot_description_kinematics.$(instance).joint_weights.weights
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:92
      robot_description_kinematics.*.max_solver_iterations:
        type: Integer
        nameFrom: robot_description_kinematics.$(instance).max_solver_iterations
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:207
      robot_description_kinematics.*.orientation_vs_position:
        type: Double
        nameFrom: robot_description_kinematics.$(instance).orientation_vs_position
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:209
      robot_description_kinematics.*.position_only_ik:
        type: Boolean
        nameFrom: robot_description_kinematics.$(instance).position_only_ik
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:212
      robot_description_kinematics.epsilon:
        type: Double
        nameFrom: robot_description_kinematics.epsilon
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:208
      robot_description_kinematics.joint_weights:
        type: Array[Double]
        nameFrom: robot_description_kinematics.joint_weights
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:101
      robot_description_kinematics.joint_weights.names:
        type: Array[String]
        nameFrom: robot_description_kinematics.joint_weights.names
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:94
      robot_description_kinematics.joint_weights.weights:
        type: Array[Double]
        nameFrom: robot_description_kinematics.joint_weights.weights
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:92
      robot_description_kinematics.max_solver_iterations:
        type: Integer
        nameFrom: robot_description_kinematics.max_solver_iterations
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:207
      robot_description_kinematics.orientation_vs_position:
        type: Double
        nameFrom: robot_description_kinematics.orientation_vs_position
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:209
      robot_description_kinematics.position_only_ik:
        type: Boolean
        nameFrom: robot_description_kinematics.position_only_ik
        undeclared: true
        at: kdl_kinematics_plugin/src/kdl_kinematics_plugin.cpp:212
  lma_kinematics_plugin/LMAKinematicsPlugin:
    class: lma_kinematics_plugin::LMAKinematicsPlugin
    base: kinematics::KinematicsBase
    at: lma_kinematics_plugin/include/moveit/lma_kinematics_plugin/lma_kinematics_plugin.h:66
    parameters:
      epsilon:
        type: Double
        undeclared: true
        at: lma_kinematics_plugin/src/lma_kinematics_plugin.cpp:128
      epsilon (2):
        type: Double
        nameFrom: epsilon
        undeclared: true
        at: lma_kinematics_plugin/src/lma_kinematics_plugin.cpp:128
      max_solver_iterations:
        type: Integer
        undeclared: true
        at: lma_kinematics_plugin/src/lma_kinematics_plugin.cpp:127
      max_solver_iterations (2):
        type: Integer
        nameFrom: max_solver_iterations
        undeclared: true
        at: lma_kinematics_plugin/src/lma_kinematics_plugin.cpp:127
      orientation_vs_position:
        type: Double
        undeclared: true
        at: lma_kinematics_plugin/src/lma_kinematics_plugin.cpp:129
      orientation_vs_position (2):
        type: Double
        nameFrom: orientation_vs_position
        undeclared: true
        at: lma_kinematics_plugin/src/lma_kinematics_plugin.cpp:129
      position_only_ik:
        type: Boolean
        undeclared: true
        at: lma_kinematics_plugin/src/lma_kinematics_plugin.cpp:132
      position_only_ik (2):
        type: Boolean
        nameFrom: position_only_ik
        undeclared: true
        at: lma_kinematics_plugin/src/lma_kinematics_plugin.cpp:132
      robot_description_kinematics.*.epsilon:
        type: Double
        nameFrom: robot_description_kinematics.$(instance).epsilon
        undeclared: true
        at: lma_kinematics_plugin/src/lma_kinematics_plugin.cpp:128
      robot_description_kinematics.*.max_solver_iterations:
        type: Integer
        nameFrom: robot_description_kinematics.$(instance).max_solver_iterations
        undeclared: true
        at: lma_kinematics_plugin/src/lma_kinematics_plugin.cpp:127
      robot_description_kinematics.*.orientation_vs_position:
        type: Double
        nameFrom: robot_description_kinematics.$(instance).orientation_vs_position
        undeclared: true
        at: lma_kinematics_plugin/src/lma_kinematics_plugin.cpp:129
      robot_description_kinematics.*.position_only_ik:
        type: Boolean
        nameFrom: robot_description_kinematics.$(instance).position_only_ik
        undeclared: true
        at: lma_kinematics_plugin/src/lma_kinematics_plugin.cpp:132
      robot_description_kinematics.epsilon:
        type: Double
        nameFrom: robot_description_kinematics.epsilon
        undeclared: true
        at: lma_kinematics_plugin/src/lma_kinematics_plugin.cpp:128
      robot_description_kinematics.max_solver_iterations:
        type: Integer
        nameFrom: robot_description_kinematics.max_solver_iterations
        undeclared: true
        at: lma_kinematics_plugin/src/lma_kinematics_plugin.cpp:127
      robot_description_kinematics.orientation_vs_position:
        type: Double
        nameFrom: robot_description_kinematics.orientation_vs_position
        undeclared: true
        at: lma_kinematics_plugin/src/lma_kinematics_plugin.cpp:129
      robot_description_kinematics.position_only_ik:
        type: Boolean
        nameFrom: robot_description_kinematics.position_only_ik
        undeclared: true
        at: lma_kinematics_plugin/src/lma_kinematics_plugin.cpp:132
  srv_kinematics_plugin/SrvKinematicsPlugin:
    class: srv_kinematics_plugin::SrvKinematicsPlugin
    base: kinematics::KinematicsBase
    at: srv_kinematics_plugin/include/moveit/srv_kinematics_plugin/srv_kinematics_plugin.h:65
    serviceclients:
      solve_ik:
        type: moveit_msgs/srv/GetPositionIK
        at: srv_kinematics_plugin/src/srv_kinematics_plugin.cpp:121
    parameters:
      kinematics_solver_service_name:
        type: String
        undeclared: true
        at: srv_kinematics_plugin/src/srv_kinematics_plugin.cpp:114
      kinematics_solver_service_name (2):
        type: String
        nameFrom: kinematics_solver_service_name
        undeclared: true
        at: srv_kinematics_plugin/src/srv_kinematics_plugin.cpp:114
      robot_description_kinematics.*.kinematics_solver_service_name:
        type: String
        nameFrom: robot_description_kinematics.$(instance).kinematics_solver_service_name
        undeclared: true
        at: srv_kinematics_plugin/src/srv_kinematics_plugin.cpp:114
      robot_description_kinematics.kinematics_solver_service_name:
        type: String
        nameFrom: robot_description_kinematics.kinematics_solver_service_name
        undeclared: true
        at: srv_kinematics_plugin/src/srv_kinematics_plugin.cpp:114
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
