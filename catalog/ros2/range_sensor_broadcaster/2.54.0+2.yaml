format: 2
name: range_sensor_broadcaster
version: 2.54.0+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:humble
commit: ad559d9c8054f128296ac094d7130e162e61b37a
path: range_sensor_broadcaster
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
  sensor_msgs: "*"
plugins:
  range_sensor_broadcaster/RangeSensorBroadcaster:
    class: range_sensor_broadcaster::RangeSensorBroadcaster
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/range_sensor_broadcaster/range_sensor_broadcaster.hpp:38
    publishers:
      ~/range:
        type: sensor_msgs/msg/Range
        qos: { reliability: system_default, durability: system_default }
        at: src/range_sensor_broadcaster.cpp:64
    parameters:
      field_of_view:
        type: Double
        default: 0.52
        at: src/range_sensor_broadcaster_parameters.yaml:13
      frame_id: { type: String, default: "", at: src/range_sensor_broadcaster_parameters.yaml:7 }
      max_range:
        type: Double
        default: 4.0
        at: src/range_sensor_broadcaster_parameters.yaml:15
      min_range:
        type: Double
        default: 0.52
        at: src/range_sensor_broadcaster_parameters.yaml:14
      radiation_type: { type: Integer, default: 0, at: src/range_sensor_broadcaster_parameters.yaml:12 }
      sensor_name: { type: String, default: "", at: src/range_sensor_broadcaster_parameters.yaml:2 }
