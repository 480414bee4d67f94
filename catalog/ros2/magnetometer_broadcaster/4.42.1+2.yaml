format: 2
name: magnetometer_broadcaster
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: magnetometer_broadcaster
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  backward_ros: "*"
  controller_interface: "*"
  eigen: "*"
  generate_parameter_library: "*"
  hardware_interface: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  realtime_tools: "*"
  ros2_control_cmake: "*"
  sensor_msgs: "*"
plugins:
  magnetometer_broadcaster/MagnetometerBroadcaster:
    class: magnetometer_broadcaster::MagnetometerBroadcaster
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/magnetometer_broadcaster/magnetometer_broadcaster.hpp:34
    publishers:
      ~/magnetic_field:
        type: sensor_msgs/msg/MagneticField
        qos: { reliability: system_default, durability: system_default }
        at: src/magnetometer_broadcaster.cpp:74
    parameters:
      frame_id:
        type: String
        default: ""
        readOnly: true
        at: src/magnetometer_broadcaster_parameters.yaml:12
      sensor_name:
        type: String
        default: ""
        readOnly: true
        at: src/magnetometer_broadcaster_parameters.yaml:2
      static_covariance:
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
        readOnly: true
        at: src/magnetometer_broadcaster_parameters.yaml:21
