format: 1
name: ros2_control_test_assets
version: 4.46.0
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_control.git:jazzy
commit: 9ffbf97fd6798085db22797fed44da59089dc10a
path: ros2_control_test_assets
license: Apache License 2.0
buildType: ament_cmake
