format: 2
name: joint_state_broadcaster
version: 2.54.0+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:humble
commit: ad559d9c8054f128296ac094d7130e162e61b37a
path: joint_state_broadcaster
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  backward_ros: "*"
  builtin_interfaces: "*"
  control_msgs: "*"
  controller_interface: "*"
  generate_parameter_library: "*"
  pluginlib: "*"
  rclcpp_lifecycle: "*"
  rcutils: "*"
  realtime_tools: "*"
  sensor_msgs: "*"
plugins:
  joint_state_broadcaster/JointStateBroadcaster:
    class: joint_state_broadcaster::JointStateBroadcaster
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/joint_state_broadcaster/joint_state_broadcaster.hpp:60
    publishers:
      dynamic_joint_states:
        type: control_msgs/msg/DynamicJointState
        nameFrom: $(if $(param use_local_topics) ~/ '')dynamic_joint_states
        conditional: true
        if: $(param publish_dynamic_joint_states)
        qos: { reliability: system_default, durability: system_default }
        at: src/joint_state_broadcaster.cpp:161
      joint_states:
        type: sensor_msgs/msg/JointState
        nameFrom: $(if $(param use_local_topics) ~/ '')joint_states
        qos: { reliability: system_default, durability: system_default }
        at: src/joint_state_broadcaster.cpp:151
    parameters:
      extra_joints:
        type: Array[String]
        default: []
        readOnly: true
        at: src/joint_state_broadcaster_parameters.yaml:18
      frame_id:
        type: String
        default: base_link
        readOnly: true
        at: src/joint_state_broadcaster_parameters.yaml:49
      interfaces:
        type: Array[String]
        default: []
        readOnly: true
        at: src/joint_state_broadcaster_parameters.yaml:24
      joints:
        type: Array[String]
        default: []
        readOnly: true
        at: src/joint_state_broadcaster_parameters.yaml:8
      map_interface_to_joint_state.effort:
        type: String
        default: effort
        readOnly: true
        at: src/joint_state_broadcaster_parameters.yaml:44
      map_interface_to_joint_state.position:
        type: String
        default: position
        readOnly: true
        at: src/joint_state_broadcaster_parameters.yaml:34
      map_interface_to_joint_state.velocity:
        type: String
        default: velocity
        readOnly: true
        at: src/joint_state_broadcaster_parameters.yaml:39
      publish_dynamic_joint_states:
        type: Boolean
        default: true
        readOnly: true
        at: src/joint_state_broadcaster_parameters.yaml:55
      use_local_topics:
        type: Boolean
        default: false
        readOnly: true
        at: src/joint_state_broadcaster_parameters.yaml:2
