format: 2
name: ros_gz_bridge
version: 1.0.5+2
ros: 2
fromGitRepo: https://github.com/gazebosim/ros_gz.git:jazzy
commit: 739cb42a5846cd12a526b97ba051a2d8cdbe034b
path: ros_gz_bridge
license: Apache 2.0
buildType: ament_cmake
description: Carries topics between Gazebo and ROS 2, in either direction.
dependencies:
  actuator_msgs: "*"
  geometry_msgs: "*"
  gps_msgs: "*"
  gz_msgs_vendor: "*"
  gz_transport_vendor: "*"
  launch: "*"
  launch_ros: "*"
  nav_msgs: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  ros_gz_interfaces: "*"
  rosgraph_msgs: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  tf2_msgs: "*"
  trajectory_msgs: "*"
  vision_msgs: "*"
  yaml_cpp_vendor: "*"
artifacts:
  bridge_node:
    node: ros_gz_bridge
    plugin: ros_gz_bridge::RosGzBridge
    at: src/ros_gz_bridge.cpp:29
    parameters:
      config_file: { type: String, default: "", at: src/ros_gz_bridge.cpp:34 }
      expand_gz_topic_names: { type: Boolean, default: false, at: src/ros_gz_bridge.cpp:35 }
      override_timestamps_with_wall_time: { type: Boolean, default: false, at: src/ros_gz_bridge.cpp:36 }
      subscription_heartbeat: { type: Integer, default: 1000, at: src/ros_gz_bridge.cpp:33 }
  parameter_bridge:
    node: ros_gz_bridge
    plugin: ros_gz_bridge::RosGzBridge
    at: src/ros_gz_bridge.cpp:29
    parameters:
      config_file: { type: String, default: "", at: src/ros_gz_bridge.cpp:34 }
      expand_gz_topic_names: { type: Boolean, default: false, at: src/ros_gz_bridge.cpp:35 }
      lazy: { type: Boolean, default: false, at: src/parameter_bridge.cpp:84 }
      override_timestamps_with_wall_time: { type: Boolean, default: false, at: src/ros_gz_bridge.cpp:36 }
      subscription_heartbeat: { type: Integer, default: 1000, at: src/ros_gz_bridge.cpp:33 }
  static_bridge:
    node: ros_gz_bridge
    plugin: ros_gz_bridge::RosGzBridge
    at: src/ros_gz_bridge.cpp:29
    parameters:
      config_file: { type: String, default: "", at: src/ros_gz_bridge.cpp:34 }
      expand_gz_topic_names: { type: Boolean, default: false, at: src/ros_gz_bridge.cpp:35 }
      lazy: { type: Boolean, default: false, at: src/static_bridge.cpp:32 }
      override_timestamps_with_wall_time: { type: Boolean, default: false, at: src/ros_gz_bridge.cpp:36 }
      subscription_heartbeat: { type: Integer, default: 1000, at: src/ros_gz_bridge.cpp:33 }
otherExecutables:
  - bridge_types
systems:
  ros_gz_bridge:
    fromFile: ros_gz_bridge/launch/ros_gz_bridge.launch.py
    launchFile: true
    arguments:
      bridge_name: { required: true }
      config_file: { required: true }
      container_name: { default: ros_gz_container }
      create_own_container: { default: "False" }
      log_level: { default: info }
      namespace: { default: "" }
      use_composition: { default: "False" }
      use_respawn: { default: "False" }
    nodes:
      RosGzBridge:
        from: ros_gz_bridge.RosGzBridge
        name: $(var bridge_name)
        plugin: ros_gz_bridge::RosGzBridge
        container: $(var container_name)
        if: $(eval '$(var use_composition) and $(var create_own_container)')
        namespace: $(var namespace)
        parameters: { config_file: $(var config_file) }
        at: launch/ros_gz_bridge.launch.py:102
      RosGzBridge_2:
        from: ros_gz_bridge.RosGzBridge
        name: $(var bridge_name)
        plugin: ros_gz_bridge::RosGzBridge
        container: /$(var container_name)
        if: $(eval '$(var use_composition) and not $(var create_own_container)')
        namespace: $(var namespace)
        parameters: { config_file: $(var config_file) }
        at: launch/ros_gz_bridge.launch.py:119
      bridge_node:
        from: ros_gz_bridge.bridge_node
        name: $(var bridge_name)
        if: $(eval 'not $(var use_composition)')
        namespace: $(var namespace)
        args: [ --ros-args, --log-level, $(var log_level) ]
        parameters: { config_file: $(var config_file) }
        at: launch/ros_gz_bridge.launch.py:80
      component_container:
        from: rclcpp_components.component_container
        name: $(var container_name)
        if: $(eval '$(var use_composition) and $(var create_own_container)')
        namespace: ""
        at: launch/ros_gz_bridge.launch.py:94
    at: launch/ros_gz_bridge.launch.py
  ros_gz_bridge_launch:
    fromFile: ros_gz_bridge/launch/ros_gz_bridge.launch
    launchFile: true
    arguments:
      bridge_name: { required: true }
      config_file: { required: true }
      container_name: { default: ros_gz_container }
      create_own_container: { default: "False" }
      log_level: { default: info }
      namespace: { default: "" }
      use_composition: { default: "False" }
      use_respawn: { default: "False" }
    nodes:
      RosGzBridge:
        from: ros_gz_bridge.RosGzBridge
        name: $(var bridge_name)
        plugin: ros_gz_bridge::RosGzBridge
        container: $(var container_name)
        if: $(and $(var use_composition) $(var create_own_container))
        namespace: $(var namespace)
        parameters: { config_file: $(var config_file) }
        at: launch/ros_gz_bridge.launch:10
      RosGzBridge_2:
        from: ros_gz_bridge.RosGzBridge
        name: $(var bridge_name)
        plugin: ros_gz_bridge::RosGzBridge
        container: /$(var container_name)
        if: $(and $(var use_composition) $(not $(var create_own_container)))
        namespace: $(var namespace)
        parameters: { config_file: $(var config_file) }
        at: launch/ros_gz_bridge.launch:10
      bridge_node:
        from: ros_gz_bridge.bridge_node
        name: $(var bridge_name)
        if: $(not $(var use_composition))
        namespace: $(var namespace)
        parameters: { config_file: $(var config_file) }
        at: launch/ros_gz_bridge.launch:10
      component_container:
        from: rclcpp_components.component_container
        name: $(var container_name)
        if: $(and $(var use_composition) $(var create_own_container))
        namespace: ""
        at: launch/ros_gz_bridge.launch:10
    at: launch/ros_gz_bridge.launch
overlaid:
  - key: [ description ]
