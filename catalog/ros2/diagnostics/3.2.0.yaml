format: 1
name: diagnostics
version: 3.2.0
ros: 2
fromGitRepo: https://github.com/ros/diagnostics.git:ros2
commit: 431926f647cfc54ffbf729cd9c098b1764604d66
path: diagnostics
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  diagnostic_aggregator: "*"
  diagnostic_common_diagnostics: "*"
  diagnostic_updater: "*"
  self_test: "*"
