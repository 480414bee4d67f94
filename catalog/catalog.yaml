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
  - url: https://github.com/ros2/demos.git
    ref: humble
    distro: humble
  - url: https://github.com/ros2/demos.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/ros2/examples.git
    ref: humble
    distro: humble
  - url: https://github.com/ros2/examples.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/ros/ros_tutorials.git
    ref: humble
    distro: humble
  - url: https://github.com/ros/ros_tutorials.git
    ref: rolling
    distro: jazzy
  - url: https://github.com/ros2/geometry2.git
    ref: humble
    distro: humble
  - url: https://github.com/ros2/geometry2.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/ros/robot_state_publisher.git
    ref: humble
    distro: humble
  - url: https://github.com/ros/robot_state_publisher.git
    ref: rolling
    distro: jazzy
  - url: https://github.com/ros/joint_state_publisher.git
    ref: ros2
    distro: humble
  - url: https://github.com/ros/joint_state_publisher.git
    ref: ros2
    distro: jazzy
  - url: https://github.com/ros/diagnostics.git
    ref: ros2
    distro: humble
  - url: https://github.com/ros/diagnostics.git
    ref: ros2-jazzy
    distro: jazzy
  - url: https://github.com/ros-tooling/topic_tools.git
    ref: humble
    distro: humble
  - url: https://github.com/ros-tooling/topic_tools.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/RobotWebTools/rosbridge_suite.git
    ref: humble
    distro: humble
  - url: https://github.com/RobotWebTools/rosbridge_suite.git
    ref: ros2
    distro: jazzy
  - url: https://github.com/ros-drivers/joystick_drivers.git
    ref: ros2
    distro: humble
  - url: https://github.com/ros-drivers/joystick_drivers.git
    ref: ros2
    distro: jazzy
  - url: https://github.com/ros2/teleop_twist_joy.git
    ref: foxy
    distro: humble
  - url: https://github.com/ros2/teleop_twist_joy.git
    ref: foxy
    distro: jazzy
  - url: https://github.com/ros2/teleop_twist_keyboard.git
    ref: dashing
    distro: humble
  - url: https://github.com/ros2/teleop_twist_keyboard.git
    ref: dashing
    distro: jazzy
  - url: https://github.com/ros-teleop/twist_mux.git
    ref: rolling
    distro: humble
  - url: https://github.com/ros-teleop/twist_mux.git
    ref: rolling
    distro: jazzy
  - url: https://github.com/ros-navigation/navigation2.git
    ref: humble
    distro: humble
  - url: https://github.com/ros-navigation/navigation2.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/cra-ros-pkg/robot_localization.git
    ref: humble-devel
    distro: humble
  - url: https://github.com/cra-ros-pkg/robot_localization.git
    ref: ros2
    distro: jazzy
  - url: https://github.com/ros2/cartographer_ros.git
    ref: ros2
    distro: humble
  - url: https://github.com/ros2/cartographer_ros.git
    ref: ros2
    distro: jazzy
  - url: https://github.com/OctoMap/octomap_mapping.git
    ref: ros2
    distro: humble
  - url: https://github.com/OctoMap/octomap_mapping.git
    ref: ros2
    distro: jazzy
  - url: https://github.com/introlab/rtabmap_ros.git
    ref: humble-devel
    distro: humble
  - url: https://github.com/introlab/rtabmap_ros.git
    ref: jazzy-devel
    distro: jazzy
  - url: https://github.com/ros-perception/image_pipeline.git
    ref: humble
    distro: humble
  - url: https://github.com/ros-perception/image_pipeline.git
    ref: rolling
    distro: jazzy
  - url: https://github.com/ros-perception/image_common.git
    ref: humble
    distro: humble
  - url: https://github.com/ros-perception/image_common.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/ros-perception/laser_filters.git
    ref: ros2
    distro: humble
  - url: https://github.com/ros-perception/laser_filters.git
    ref: ros2
    distro: jazzy
  - url: https://github.com/ros-perception/depthimage_to_laserscan.git
    ref: ros2
    distro: humble
  - url: https://github.com/ros-perception/depthimage_to_laserscan.git
    ref: ros2
    distro: jazzy
  - url: https://github.com/pal-robotics/aruco_ros.git
    ref: humble-devel
    distro: humble
  - url: https://github.com/pal-robotics/aruco_ros.git
    ref: humble-devel
    distro: jazzy
  - url: https://github.com/christianrauch/apriltag_ros.git
    ref: master
    distro: humble
  - url: https://github.com/christianrauch/apriltag_ros.git
    ref: master
    distro: jazzy
  - url: https://github.com/ros-drivers/usb_cam.git
    ref: main
    distro: humble
  - url: https://github.com/ros-drivers/usb_cam.git
    ref: main
    distro: jazzy
  - url: https://github.com/ros-drivers/urg_node.git
    ref: ros2-devel
    distro: humble
  - url: https://github.com/ros-drivers/urg_node.git
    ref: ros2-devel
    distro: jazzy
  - url: https://github.com/IntelRealSense/realsense-ros.git
    ref: ros2-master
    distro: humble
  - url: https://github.com/IntelRealSense/realsense-ros.git
    ref: ros2-master
    distro: jazzy
  - url: https://github.com/ROBOTIS-GIT/hls_lfcd_lds_driver.git
    ref: humble
    distro: humble
  - url: https://github.com/ROBOTIS-GIT/hls_lfcd_lds_driver.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/mavlink/mavros.git
    ref: ros2
    distro: humble
  - url: https://github.com/mavlink/mavros.git
    ref: ros2
    distro: jazzy
  - url: https://github.com/ros-controls/ros2_control.git
    ref: humble
    distro: humble
  - url: https://github.com/ros-controls/ros2_control.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/ros-controls/ros2_controllers.git
    ref: humble
    distro: humble
  - url: https://github.com/ros-controls/ros2_controllers.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/moveit/moveit2.git
    ref: humble
    distro: humble
  - url: https://github.com/moveit/moveit2.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/UniversalRobots/Universal_Robots_ROS2_Driver.git
    ref: humble
    distro: humble
  - url: https://github.com/UniversalRobots/Universal_Robots_ROS2_Driver.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/ROBOTIS-GIT/turtlebot3.git
    ref: humble
    distro: humble
  - url: https://github.com/ROBOTIS-GIT/turtlebot3.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/ROBOTIS-GIT/turtlebot3_msgs.git
    ref: humble
    distro: humble
  - url: https://github.com/ROBOTIS-GIT/turtlebot3_msgs.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/ROBOTIS-GIT/turtlebot3_simulations.git
    ref: humble
    distro: humble
  - url: https://github.com/ROBOTIS-GIT/turtlebot3_simulations.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/turtlebot/turtlebot4.git
    ref: humble
    distro: humble
  - url: https://github.com/gazebosim/ros_gz.git
    ref: humble
    distro: humble
  - url: https://github.com/gazebosim/ros_gz.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/ros2/rclcpp.git
    ref: humble
    distro: humble
    packages: [ rclcpp_components ]
  - url: https://github.com/ros2/rclcpp.git
    ref: jazzy
    distro: jazzy
    packages: [ rclcpp_components ]
  - url: https://github.com/SteveMacenski/slam_toolbox.git
    ref: humble
    distro: humble
  - url: https://github.com/SteveMacenski/slam_toolbox.git
    ref: ros2
    distro: jazzy
  - url: https://github.com/ros2/rviz.git
    ref: humble
    distro: humble
  - url: https://github.com/ros2/rviz.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/ros-simulation/gazebo_ros_pkgs.git
    ref: ros2
    distro: humble
  - url: https://github.com/ros-controls/gazebo_ros2_control.git
    ref: humble
    distro: humble
  - url: https://github.com/ros-controls/gz_ros2_control.git
    ref: humble
    distro: humble
  - url: https://github.com/ros-controls/gz_ros2_control.git
    ref: jazzy
    distro: jazzy
  - url: https://github.com/ros/ros_tutorials.git
    ref: noetic-devel
    distro: noetic
  - url: https://github.com/ros/geometry2.git
    ref: noetic-devel
    distro: noetic
  - url: https://github.com/ros-planning/navigation.git
    ref: noetic-devel
    distro: noetic
  - url: https://github.com/ros-teleop/teleop_twist_joy.git
    ref: indigo-devel
    distro: noetic
  - url: https://github.com/ROBOTIS-GIT/turtlebot3.git
    ref: noetic
    distro: noetic
  - folder: ../docs/examples/systems
    distro: humble
