format: 2
name: moveit_resources_prbt_ikfast_manipulator_plugin
version: 2.5.9+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_planners/test_configs/prbt_ikfast_manipulator_plugin
license: Apache 2.0
buildType: ament_cmake
dependencies:
  moveit_core: "*"
  pluginlib: "*"
  rclcpp: "*"
  tf2_eigen: "*"
  tf2_eigen_kdl: "*"
  tf2_geometry_msgs: "*"
  tf2_kdl: "*"
plugins:
  prbt_manipulator/IKFastKinematicsPlugin:
    class: prbt_manipulator::IKFastKinematicsPlugin
    base: kinematics::KinematicsBase
    at: src/prbt_manipulator_ikfast_moveit_plugin.cpp:162
    parameters:
      link_prefix:
        type: String
        undeclared: true
        at: src/prbt_manipulator_ikfast_moveit_plugin.cpp:417
      link_prefix (2):
        type: String
        nameFrom: link_prefix
        undeclared: true
        at: src/prbt_manipulator_ikfast_moveit_plugin.cpp:417
      robot_description_kinematics.*.link_prefix:
        type: String
        nameFrom: robot_description_kinematics.$(instance).link_prefix
        undeclared: true
        at: src/prbt_manipulator_ikfast_moveit_plugin.cpp:417
      robot_description_kinematics.link_prefix:
        type: String
        nameFrom: robot_description_kinematics.link_prefix
        undeclared: true
        at: src/prbt_manipulator_ikfast_moveit_plugin.cpp:417
