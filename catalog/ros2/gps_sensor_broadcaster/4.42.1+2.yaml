format: 2
name: gps_sensor_broadcaster
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: gps_sensor_broadcaster
license: Apache License 2.0
buildType: ament_cmake
dependencies:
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
  gps_sensor_broadcaster/GPSSensorBroadcaster:
    class: gps_sensor_broadcaster::GPSSensorBroadcaster
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/gps_sensor_broadcaster/gps_sensor_broadcaster.hpp:38
    publishers:
      ~/gps/fix:
        type: sensor_msgs/msg/NavSatFix
        qos: { reliability: system_default, durability: system_default }
        at: src/gps_sensor_broadcaster.cpp:82
    parameters:
      frame_id: { type: String, default: "", at: src/gps_sensor_broadcaster_parameters.yaml:12 }
      read_covariance_from_interface: { type: Boolean, default: false, at: src/gps_sensor_broadcaster_parameters.yaml:28 }
      sensor_name: { type: String, default: "", at: src/gps_sensor_broadcaster_parameters.yaml:2 }
      static_position_covariance:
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
        at: src/gps_sensor_broadcaster_parameters.yaml:20
