format: 1
title: ROS catalog
descriptions: false
extends: []
sources:
  - url: https://github.com/ros2/common_interfaces.git
    ref: humble
    distro: humble
  - url: https://github.com/ros2/rcl_interfaces.git
    ref: humble
    distro: humble
  - url: https://github.com/ros2/unique_identifier_msgs.git
    ref: humble
    distro: humble
  - url: https://github.com/ros2/example_interfaces.git
    ref: humble
    distro: humble
  - url: https://github.com/ros-controls/control_msgs.git
    ref: humble
    distro: humble
  - url: https://github.com/OctoMap/octomap_msgs.git
    ref: ros2
    distro: humble
  - url: https://github.com/ros-drivers/ackermann_msgs.git
    ref: ros2
    distro: humble
  - url: https://github.com/ros-geographic-info/geographic_info.git
    ref: ros2
    distro: humble
  - url: https://github.com/ros-perception/vision_msgs.git
    ref: ros2
    distro: humble
  - url: https://github.com/ros2/common_interfaces.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/ros2/rcl_interfaces.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/ros2/unique_identifier_msgs.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/ros2/example_interfaces.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/ros-controls/control_msgs.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/OctoMap/octomap_msgs.git
    ref: ros2
    distro: jazzy
  - url: https://github.com/ros-drivers/ackermann_msgs.git
    ref: ros2
    distro: jazzy
  - url: https://github.com/ros-geographic-info/geographic_info.git
    ref: ros2
    distro: jazzy
  - url: https://github.com/ros-perception/vision_msgs.git
    ref: ros2
    distro: jazzy
  - url: https://github.com/moveit/moveit_msgs.git
    ref: humble
    distro: humble
  - url: https://github.com/moveit/moveit_msgs.git
    ref: ros2
    distro: jazzy
  - url: https://github.com/ros-planning/navigation_msgs.git
    ref: humble
    distro: humble
  - url: https://github.com/ros/common_msgs.git
    ref: noetic-devel
    distro: noetic
  - url: https://github.com/ros/std_msgs.git
    ref: kinetic-devel
    distro: noetic
  - url: https://github.com/ros/ros_comm_msgs.git
    ref: kinetic-devel
    distro: noetic
  - url: https://github.com/ros-planning/navigation_msgs.git
    ref: ros2
    distro: jazzy
