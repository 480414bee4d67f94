format: 1
name: tricycle_controller
version: 2.54.0
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:humble
commit: ad559d9c8054f128296ac094d7130e162e61b37a
path: tricycle_controller
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  ackermann_msgs: "*"
  backward_ros: "*"
  builtin_interfaces: "*"
  controller_interface: "*"
  geometry_msgs: "*"
  hardware_interface: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  rcpputils: "*"
  realtime_tools: "*"
  std_srvs: "*"
  tf2: "*"
  tf2_msgs: "*"
parameterFiles:
  config/tricycle_drive_controller.yaml:
    tricycle_controller:
      ros__parameters:
        base_frame_id: base_link
        cmd_vel_timeout: 500
        enable_odom_tf: true
        odom_frame_id: odom
        odom_only_twist: false
        open_loop: false
        pose_covariance_diagonal: [ 0.0, 0.0, 0.0, 0.0, 0.0, 0.0 ]
        publish_ackermann_command: true
        publish_rate: 50.0
        steering: { max_position: 1.57, max_velocity: 1.0, min_position: -1.57 }
        steering_joint_name: steering_joint
        traction: { max_acceleration: 5.0, max_deceleration: 8.0 }
        traction_joint_name: traction_joint
        twist_covariance_diagonal: [ 0.0, 0.0, 0.0, 0.0, 0.0, 0.0 ]
        use_stamped_vel: false
        velocity_rolling_window_size: 10
        wheel_radius: 0.0
        wheelbase: 0.0
