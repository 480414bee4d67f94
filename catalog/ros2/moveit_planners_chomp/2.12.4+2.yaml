format: 2
name: moveit_planners_chomp
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_planners/chomp/chomp_interface
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  chomp_motion_planner: "*"
  moveit_common: "*"
  moveit_core: "*"
  pluginlib: "*"
  rclcpp: "*"
plugins:
  chomp_interface/CHOMPPlanner:
    class: chomp_interface::CHOMPPlannerManager
    base: planning_interface::PlannerManager
    at: src/chomp_plugin.cpp:55
parameterFiles:
  test/joint_limits.yaml:
    joint_limits:
      joint1:
        has_acceleration_limits: false
        has_velocity_limits: true
        max_acceleration: 0
        max_velocity: 6.28318530718
      joint2:
        has_acceleration_limits: false
        has_velocity_limits: true
        max_acceleration: 0
        max_velocity: 6.28318530718
