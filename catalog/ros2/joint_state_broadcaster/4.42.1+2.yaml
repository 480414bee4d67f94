format: 2
name: joint_state_broadcaster
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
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
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  realtime_tools: "*"
  ros2_control_cmake: "*"
  sensor_msgs: "*"
  urdf: "*"
plugins:
  joint_state_broadcaster/JointStateBroadcaster:
    class: joint_state_broadcaster::JointStateBroadcaster
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/joint_state_broadcaster/joint_state_broadcaster.hpp:65
    publishers:
      dynamic_joint_states:
        type: control_msgs/msg/DynamicJointState
        nameFrom: $(if $(param use_local_topics) ~/ '')dynamic_joint_states
        conditional: true
        if: $(param publish_dynamic_joint_states)
        qos: { reliability: system_default, durability: system_default }
        at: src/joint_state_broadcaster.cpp:151
      joint_states:
        type: sensor_msgs/msg/JointState
        nameFrom: $(if $(param use_local_topics) ~/ '')joint_states
        qos: { reliability: system_default, durability: system_default }
        at: src/joint_state_broadcaster.cpp:141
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
        at: src/joint_state_broadcaster_parameters.yaml:61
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
        at: src/joint_state_broadcaster_parameters.yaml:48
      map_interface_to_joint_state.position:
        type: String
        default: position
        readOnly: true
        at: src/joint_state_broadcaster_parameters.yaml:38
      map_interface_to_joint_state.velocity:
        type: String
        default: velocity
        readOnly: true
        at: src/joint_state_broadcaster_parameters.yaml:43
      publish_dynamic_joint_states:
        type: Boolean
        default: true
        readOnly: true
        at: src/joint_state_broadcaster_parameters.yaml:67
      use_local_topics:
        type: Boolean
        default: false
        readOnly: true
        at: src/joint_state_broadcaster_parameters.yaml:2
      use_urdf_to_filter:
        type: Boolean
        default: true
        readOnly: true
        at: src/joint_state_broadcaster_parameters.yaml:53
