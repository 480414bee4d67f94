format: 2
name: gazebo_ros2_control
version: 0.4.12
ros: 2
fromGitRepo: https://github.com/ros-controls/gazebo_ros2_control.git:humble
commit: 42d875b482f0b254d9032950a91b2c5cbd7d1c3d
path: gazebo_ros2_control
license: BSD, Apache License 2.0
buildType: ament_cmake
dependencies:
  angles: "*"
  control_toolbox: "*"
  controller_manager: "*"
  gazebo_dev: "*"
  gazebo_ros: "*"
  hardware_interface: "*"
  pluginlib: "*"
  rclcpp: "*"
  std_msgs: "*"
  yaml_cpp_vendor: "*"
plugins:
  gazebo_ros2_control/GazeboSystem:
    class: gazebo_ros2_control::GazeboSystem
    base: gazebo_ros2_control::GazeboSystemInterface
    prefix: ""
    at: include/gazebo_ros2_control/gazebo_system.hpp:43
    parameters:
      hold_joints: { type: Boolean, undeclared: true, at: src/gazebo_system.cpp:155 }
      pid_gains.*.*.antiwindup: { type: Boolean, default: false, at: src/gazebo_system.cpp:296 }
      pid_gains.*.*.kd: { type: Double, default: .nan, at: src/gazebo_system.cpp:290 }
      pid_gains.*.*.ki: { type: Double, default: .nan, at: src/gazebo_system.cpp:289 }
      pid_gains.*.*.kp: { type: Double, default: .nan, at: src/gazebo_system.cpp:288 }
      pid_gains.*.*.max_integral_error: { type: Double, default: .nan, at: src/gazebo_system.cpp:292 }
      pid_gains.*.*.min_integral_error: { type: Double, default: .nan, at: src/gazebo_system.cpp:293 }
