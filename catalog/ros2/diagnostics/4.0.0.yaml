format: 1
name: diagnostics
version: 4.0.0
ros: 2
fromGitRepo: https://github.com/ros/diagnostics.git:ros2-jazzy
commit: 31372a2bd07b89ee4b77e7c60c7fdc00f7df5f11
path: diagnostics
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  diagnostic_aggregator: "*"
  diagnostic_common_diagnostics: "*"
  diagnostic_updater: "*"
  self_test: "*"
