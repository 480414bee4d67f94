format: 1
name: test_ros_gz_bridge
version: 1.0.5
ros: 2
fromGitRepo: https://github.com/gazebosim/ros_gz.git:jazzy
commit: 739cb42a5846cd12a526b97ba051a2d8cdbe034b
path: test_ros_gz_bridge
license: Apache 2.0
buildType: ament_cmake
dependencies:
  ros_gz_bridge: "*"
