format: 2
name: pose_broadcaster
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: pose_broadcaster
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  backward_ros: "*"
  controller_interface: "*"
  generate_parameter_library: "*"
  geometry_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  realtime_tools: "*"
  ros2_control_cmake: "*"
  tf2_msgs: "*"
plugins:
  pose_broadcaster/PoseBroadcaster:
    class: pose_broadcaster::PoseBroadcaster
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/pose_broadcaster/pose_broadcaster.hpp:35
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        if: $(param tf.enable)
        qos: { reliability: system_default, durability: system_default }
        at: src/pose_broadcaster.cpp:107
      ~/pose:
        type: geometry_msgs/msg/PoseStamped
        qos: { reliability: system_default, durability: system_default }
        at: src/pose_broadcaster.cpp:99
    parameters:
      frame_id: { type: String, default: "", at: src/pose_broadcaster_parameters.yaml:2 }
      pose_name: { type: String, default: "", at: src/pose_broadcaster_parameters.yaml:8 }
      tf.child_frame_id: { type: String, default: "", at: src/pose_broadcaster_parameters.yaml:21 }
      tf.enable: { type: Boolean, default: true, at: src/pose_broadcaster_parameters.yaml:17 }
      tf.publish_rate:
        type: Double
        default: 0.0
        range: { min: 0.0 }
        at: src/pose_broadcaster_parameters.yaml:27
