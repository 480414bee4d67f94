format: 2
name: pose_broadcaster
version: 2.54.0+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:humble
commit: ad559d9c8054f128296ac094d7130e162e61b37a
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
  tf2_msgs: "*"
plugins:
  pose_broadcaster/PoseBroadcaster:
    class: pose_broadcaster::PoseBroadcaster
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/pose_broadcaster/pose_broadcaster.hpp:36
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        if: $(param tf.enable)
        qos: { reliability: system_default, durability: system_default }
        at: src/pose_broadcaster.cpp:96
      ~/pose:
        type: geometry_msgs/msg/PoseStamped
        qos: { reliability: system_default, durability: system_default }
        at: src/pose_broadcaster.cpp:88
    parameters:
      frame_id: { type: String, default: "", at: src/pose_broadcaster_parameters.yaml:2 }
      pose_name: { type: String, default: "", at: src/pose_broadcaster_parameters.yaml:8 }
      tf.child_frame_id: { type: String, default: "", at: src/pose_broadcaster_parameters.yaml:21 }
      tf.enable: { type: Boolean, default: true, at: src/pose_broadcaster_parameters.yaml:17 }
      tf.publish_rate:
        type: Double
        default: 0.0
        range: { min: 0.0 }
        at: src/pose_broadcaster_parameters.yaml:26
