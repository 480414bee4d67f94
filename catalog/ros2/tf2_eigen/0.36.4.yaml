format: 1
name: tf2_eigen
version: 0.36.4
ros: 2
fromGitRepo: https://github.com/ros2/geometry2.git:jazzy
commit: 646342c6164e837d69460e3d28e7a025396544f6
path: tf2_eigen
license: BSD
buildType: ament_cmake
dependencies:
  eigen: "*"
  geometry_msgs: "*"
  tf2: "*"
  tf2_ros: "*"
