format: 1
name: ros_tutorials
version: 0.10.2
ros: 1
fromGitRepo: https://github.com/ros/ros_tutorials.git:noetic-devel
commit: db6328879831b4abadac939bd69b43133414c0db
path: ros_tutorials
license: BSD
buildType: catkin
dependencies:
  roscpp_tutorials: "*"
  rospy_tutorials: "*"
  turtlesim: "*"
