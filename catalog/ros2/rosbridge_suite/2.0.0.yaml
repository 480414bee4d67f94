format: 1
name: rosbridge_suite
version: 2.0.0
ros: 2
fromGitRepo: https://github.com/RobotWebTools/rosbridge_suite.git:humble
commit: 7cd26b582949506ce044c75f0ab22ae02f294868
path: rosbridge_suite
license: BSD
buildType: ament_cmake
dependencies:
  rosapi: "*"
  rosbridge_library: "*"
  rosbridge_server: "*"
