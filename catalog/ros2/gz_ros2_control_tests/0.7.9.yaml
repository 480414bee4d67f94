format: 1
name: gz_ros2_control_tests
version: 0.7.9
ros: 2
fromGitRepo: https://github.com/ros-controls/gz_ros2_control.git:humble
commit: 4cb90a24a98540acc31caaab86aac79c26463859
path: gz_ros2_control_tests
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  ament_index_python: "*"
  control_msgs: "*"
  geometry_msgs: "*"
  hardware_interface: "*"
  ign_ros2_control: "*"
  joint_state_broadcaster: "*"
  joint_trajectory_controller: "*"
  launch: "*"
  launch_ros: "*"
  launch_testing_ament_cmake: "*"
  python3-psutil: "*"
  python3-pytest: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  robot_state_publisher: "*"
  ros2controlcli: "*"
  ros2launch: "*"
  ros_ign_gazebo: "*"
  xacro: "*"
parameterFiles:
  config/cart_controller_position.yaml:
    controller_manager:
      ros__parameters:
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        joint_trajectory_controller: { type: joint_trajectory_controller/JointTrajectoryController }
        update_rate: 1000
    joint_trajectory_controller:
      ros__parameters:
        command_interfaces: [ position ]
        joints: [ slider_to_cart ]
        state_interfaces: [ position, velocity ]
