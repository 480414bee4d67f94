format: 1
name: force_torque_sensor_broadcaster
version: 4.42.1
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: force_torque_sensor_broadcaster
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  backward_ros: "*"
  controller_interface: "*"
  filters: "*"
  generate_parameter_library: "*"
  geometry_msgs: "*"
  hardware_interface: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  realtime_tools: "*"
  ros2_control_cmake: "*"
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
        nameFrom: /$(node)/*/wrench
        conditional: true
        at: src/wrench_transformer.cpp:176
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/wrench_transformer.cpp:36
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/wrench_transformer.cpp:36
      ~/wrench: { type: geometry_msgs/msg/WrenchStamped, at: src/wrench_transformer.cpp:117 }
    parameters:
      target_frames: { type: "Array[String]", default: [], at: src/wrench_transformer_parameters.yaml:2 }
      tf_timeout: { type: Double, default: 0.1, at: src/wrench_transformer_parameters.yaml:10 }
