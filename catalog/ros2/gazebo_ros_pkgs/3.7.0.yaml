format: 1
name: gazebo_ros_pkgs
version: 3.7.0
ros: 2
fromGitRepo: https://github.com/ros-simulation/gazebo_ros_pkgs.git:ros2
commit: d52f7c471d1d2fd9425bf8621290bc4831be8dea
path: gazebo_ros_pkgs
license: BSD,LGPL,Apache 2.0
buildType: ament_cmake
dependencies:
  gazebo_dev: "*"
  gazebo_msgs: "*"
  gazebo_plugins: "*"
  gazebo_ros: "*"
