format: 1
name: ur
version: 3.8.0
ros: 2
fromGitRepo: https://github.com/UniversalRobots/Universal_Robots_ROS2_Driver.git:jazzy
commit: a16a26876b35688e1f5c75f0de63f0c0c70e78f9
path: ur
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  ur_calibration: "*"
  ur_controllers: "*"
  ur_dashboard_msgs: "*"
  ur_moveit_config: "*"
  ur_robot_driver: "*"
