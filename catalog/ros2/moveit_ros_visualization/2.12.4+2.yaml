format: 2
name: moveit_ros_visualization
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_ros/visualization
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  class_loader: "*"
  eigen: "*"
  geometric_shapes: "*"
  interactive_markers: "*"
  libqt5-opengl-dev: "*"
  moveit_common: "*"
  moveit_ros_planning_interface: "*"
  moveit_ros_robot_interaction: "*"
  moveit_ros_warehouse: "*"
  object_recognition_msgs: "*"
  pluginlib: ">=1.11.2"
  qtbase5-dev: "*"
  rclcpp: "*"
  rclpy: "*"
  rviz2: "*"
  tf2_eigen: "*"
plugins:
  moveit_rviz_plugin/MotionPlanning:
    class: moveit_rviz_plugin::MotionPlanningDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: motion_planning_rviz_plugin_description.xml:2
  moveit_rviz_plugin/PlanningScene:
    class: moveit_rviz_plugin::PlanningSceneDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: planning_scene_rviz_plugin_description.xml:2
  moveit_rviz_plugin/RobotState:
    class: moveit_rviz_plugin::RobotStateDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: robot_state_rviz_plugin_description.xml:2
  moveit_rviz_plugin/Trajectory:
    class: moveit_rviz_plugin::TrajectoryDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: trajectory_rviz_plugin_description.xml:2
