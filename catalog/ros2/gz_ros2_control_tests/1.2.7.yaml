format: 1
name: gz_ros2_control_tests
version: 1.2.7
ros: 2
fromGitRepo: https://github.com/ros-controls/gz_ros2_control.git:jazzy
commit: fa9ced4713b60fdd07025b3c917b791acc7e3407
path: gz_ros2_control_tests
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  ament_index_python: "*"
  control_msgs: "*"
  geometry_msgs: "*"
  gz_ros2_control: "*"
  hardware_interface: "*"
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
  ros_gz_sim: "*"
  xacro: "*"
parameterFiles:
  config/cart_controller_position.yaml:
    controller_manager:
      ros__parameters:
        joint_state_broadcaster: { type: joint_state_broadcaster/JointStateBroadcaster }
        update_rate: 1000
    joint_trajectory_controller:
      ros__parameters:
        command_interfaces: [ position ]
        joints: [ slider_to_cart ]
        state_interfaces: [ position, velocity ]
        type: joint_trajectory_controller/JointTrajectoryController
