format: 1
name: rosbridge_library
version: 2.1.0
ros: 2
fromGitRepo: https://github.com/RobotWebTools/rosbridge_suite.git:ros2
commit: c1bfc2ff451069b2a40544581e2910d20efc3f62
path: rosbridge_library
license: BSD
buildType: ament_cmake
dependencies:
  python3-bson: "*"
  python3-pil: "*"
  rclpy: "*"
  rosidl_default_runtime: "*"
