format: 1
name: rosbridge_suite
version: 2.1.0
ros: 2
fromGitRepo: https://github.com/RobotWebTools/rosbridge_suite.git:ros2
commit: c1bfc2ff451069b2a40544581e2910d20efc3f62
path: rosbridge_suite
license: BSD
buildType: ament_cmake
dependencies:
  rosapi: "*"
  rosbridge_library: "*"
  rosbridge_server: "*"
