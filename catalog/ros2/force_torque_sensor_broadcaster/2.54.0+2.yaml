format: 2
name: force_torque_sensor_broadcaster
version: 2.54.0+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:humble
commit: ad559d9c8054f128296ac094d7130e162e61b37a
path: force_torque_sensor_broadcaster
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  backward_ros: "*"
  controller_interface: "*"
  generate_parameter_library: "*"
  geometry_msgs: "*"
  hardware_interface: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  realtime_tools: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
artifacts:
  wrench_transformer_node:
    node: fts_wrench_transformer
    at: src/wrench_transformer.cpp:32
    publishers:
      /fts_wrench_transformer/*/wrench:
        type: geometry_msgs/msg/WrenchStamped
        nameFrom: /$(node)/$(item)/wrench
        conditional: true
        each: [ $(param target_frames) ]
        qos: { reliability: system_default, durability: system_default }
        at: src/wrench_transformer.cpp:176
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/wrench_transformer.cpp:36
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/wrench_transformer.cpp:36
      ~/wrench:
        type: geometry_msgs/msg/WrenchStamped
        qos: { reliability: system_default, durability: system_default }
        at: src/wrench_transformer.cpp:117
    parameters:
      target_frames: { type: "Array[String]", default: [], at: src/wrench_transformer_parameters.yaml:2 }
      tf_timeout: { type: Double, default: 0.1, at: src/wrench_transformer_parameters.yaml:10 }
plugins:
  force_torque_sensor_broadcaster/ForceTorqueSensorBroadcaster:
    class: force_torque_sensor_broadcaster::ForceTorqueSensorBroadcaster
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/force_torque_sensor_broadcaster/force_torque_sensor_broadcaster.hpp:37
    publishers:
      ~/wrench:
        type: geometry_msgs/msg/WrenchStamped
        qos: { reliability: system_default, durability: system_default }
        at: src/force_torque_sensor_broadcaster.cpp:91
    parameters:
      frame_id:
        type: String
        default: ""
        at: src/force_torque_sensor_broadcaster_parameters.yaml:2
      interface_names.force.x:
        type: String
        default: ""
        at: src/force_torque_sensor_broadcaster_parameters.yaml:18
      interface_names.force.y:
        type: String
        default: ""
        at: src/force_torque_sensor_broadcaster_parameters.yaml:23
      interface_names.force.z:
        type: String
        default: ""
        at: src/force_torque_sensor_broadcaster_parameters.yaml:28
      interface_names.torque.x:
        type: String
        default: ""
        at: src/force_torque_sensor_broadcaster_parameters.yaml:34
      interface_names.torque.y:
        type: String
        default: ""
        at: src/force_torque_sensor_broadcaster_parameters.yaml:39
      interface_names.torque.z:
        type: String
        default: ""
        at: src/force_torque_sensor_broadcaster_parameters.yaml:44
      sensor_name:
        type: String
        default: ""
        at: src/force_torque_sensor_broadcaster_parameters.yaml:10
