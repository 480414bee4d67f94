format: 2
name: imu_sensor_broadcaster
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: imu_sensor_broadcaster
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  backward_ros: "*"
  controller_interface: "*"
  generate_parameter_library: "*"
  hardware_interface: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  realtime_tools: "*"
  ros2_control_cmake: "*"
  sensor_msgs: "*"
plugins:
  imu_sensor_broadcaster/IMUSensorBroadcaster:
    class: imu_sensor_broadcaster::IMUSensorBroadcaster
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/imu_sensor_broadcaster/imu_sensor_broadcaster.hpp:35
    publishers:
      ~/imu:
        type: sensor_msgs/msg/Imu
        qos: { reliability: system_default, durability: system_default }
        at: src/imu_sensor_broadcaster.cpp:53
    parameters:
      frame_id: { type: String, default: "", at: src/imu_sensor_broadcaster_parameters.yaml:12 }
      sensor_name: { type: String, default: "", at: src/imu_sensor_broadcaster_parameters.yaml:2 }
      static_covariance_angular_velocity:
        type: Array[Double]
        default:
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
        at: src/imu_sensor_broadcaster_parameters.yaml:28
      static_covariance_linear_acceleration:
        type: Array[Double]
        default:
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
        at: src/imu_sensor_broadcaster_parameters.yaml:36
      static_covariance_orientation:
        type: Array[Double]
        default:
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
        at: src/imu_sensor_broadcaster_parameters.yaml:20
