format: 1
name: ur
version: 2.14.0
ros: 2
fromGitRepo: https://github.com/UniversalRobots/Universal_Robots_ROS2_Driver.git:humble
commit: eca2357c9fee6e3403ab5aacc5ca4bcc3fe48279
path: ur
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  ur_calibration: "*"
  ur_controllers: "*"
  ur_dashboard_msgs: "*"
  ur_moveit_config: "*"
  ur_robot_driver: "*"
