format: 2
name: moveit_resources_prbt_ikfast_manipulator_plugin
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_planners/test_configs/prbt_ikfast_manipulator_plugin
license: Apache 2.0
buildType: ament_cmake
dependencies:
  generate_parameter_library: "*"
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
      robot_description_kinematics.*.link_prefix:
        type: String
        default: ""
        nameFrom: robot_description_kinematics.$(instance).link_prefix
        at: src/prbt_ikfast_kinematics_parameters.yaml:2
