format: 2
name: topic_tools
version: 1.1.1+2
ros: 2
fromGitRepo: https://github.com/ros-tooling/topic_tools.git:humble
commit: 5cdfce6cbf4279d4f23969ae0c798b088089dec0
path: topic_tools
license: Apache License 2.0
buildType: ament_cmake
description: Relays, throttles, delays and switches topics of any type.
dependencies:
  rclcpp: "*"
  rclcpp_components: "*"
  rclpy: "*"
  ros2cli: "*"
  rosidl_runtime_py: "*"
  topic_tools_interfaces: "*"
artifacts:
  delay:
    node: delay
    plugin: topic_tools::DelayNode
    at: src/delay_node.cpp:26
    publishers:
      "*_delay":
        type: "*"
        nameFrom: $(param output_topic)
        conditional: true
        qos: { depth: 10, reliability: "*", durability: "*", deadline: "*", liveliness: automatic }
        at: src/tool_base_node.cpp:40
    subscribers:
      "*":
        type: "*"
        nameFrom: $(param input_topic)
        conditional: true
        qos: { depth: 10, reliability: "*", durability: "*", deadline: "*", liveliness: automatic }
        at: src/tool_base_node.cpp:56
    parameters:
      delay: { type: Double, default: 0.0, at: src/delay_node.cpp:30 }
      input_topic: { type: String, required: true, at: src/delay_node.cpp:28 }
      output_topic: { type: String, defaultFrom: $(param input_topic)_delay, at: src/delay_node.cpp:29 }
      use_wall_clock: { type: Boolean, default: false, at: src/delay_node.cpp:31 }
  drop:
    node: drop
    plugin: topic_tools::DropNode
    at: src/drop_node.cpp:26
    publishers:
      "*_drop":
        type: "*"
        nameFrom: $(param output_topic)
        conditional: true
        qos: { depth: 10, reliability: "*", durability: "*", deadline: "*", liveliness: automatic }
        at: src/tool_base_node.cpp:40
    subscribers:
      "*":
        type: "*"
        nameFrom: $(param input_topic)
        conditional: true
        qos: { depth: 10, reliability: "*", durability: "*", deadline: "*", liveliness: automatic }
        at: src/tool_base_node.cpp:56
    parameters:
      X: { type: Integer, required: true, at: src/drop_node.cpp:31 }
      "Y": { type: Integer, required: true, at: src/drop_node.cpp:32 }
      input_topic: { type: String, required: true, at: src/drop_node.cpp:28 }
      lazy: { type: Boolean, default: false, at: src/drop_node.cpp:30 }
      output_topic: { type: String, defaultFrom: $(param input_topic)_drop, at: src/drop_node.cpp:29 }
  mux:
    node: mux
    plugin: topic_tools::MuxNode
    at: src/mux_node.cpp:27
    publishers:
      ~/selected:
        type: "*"
        nameFrom: $(param output_topic)
        conditional: true
        qos: { depth: 10, reliability: "*", durability: "*", deadline: "*", liveliness: automatic }
        at: src/tool_base_node.cpp:40
    subscribers:
      "*":
        type: "*"
        nameFrom: $(if $(equals $(param initial_topic) '') $(at $(param input_topics) 0) $(param initial_topic))
        conditional: true
        if: $(unknown)
        qos: { depth: 10, reliability: "*", durability: "*", deadline: "*", liveliness: automatic }
        at: src/tool_base_node.cpp:56
    serviceservers:
      ~/add: { type: topic_tools_interfaces/srv/MuxAdd, at: src/mux_node.cpp:46 }
      ~/delete: { type: topic_tools_interfaces/srv/MuxDelete, at: src/mux_node.cpp:48 }
      ~/list: { type: topic_tools_interfaces/srv/MuxList, at: src/mux_node.cpp:50 }
      ~/select: { type: topic_tools_interfaces/srv/MuxSelect, at: src/mux_node.cpp:52 }
    parameters:
      initial_topic: { type: String, default: "", at: src/mux_node.cpp:32 }
      input_topics: { type: "Array[String]", required: true, at: src/mux_node.cpp:35 }
      lazy: { type: Boolean, default: false, at: src/mux_node.cpp:34 }
      output_topic: { type: String, default: ~/selected, at: src/mux_node.cpp:33 }
  relay:
    node: relay
    plugin: topic_tools::RelayNode
    at: src/relay_node.cpp:26
    publishers:
      "*_relay":
        type: "*"
        nameFrom: $(param output_topic)
        conditional: true
        qos: { depth: 10, reliability: "*", durability: "*", deadline: "*", liveliness: automatic }
        at: src/tool_base_node.cpp:40
    subscribers:
      "*":
        type: "*"
        nameFrom: $(param input_topic)
        conditional: true
        qos: { depth: 10, reliability: "*", durability: "*", deadline: "*", liveliness: automatic }
        at: src/tool_base_node.cpp:56
    parameters:
      input_topic: { type: String, required: true, at: src/relay_node.cpp:28 }
      lazy: { type: Boolean, default: false, at: src/relay_node.cpp:30 }
      output_topic: { type: String, defaultFrom: $(param input_topic)_relay, at: src/relay_node.cpp:29 }
  relay_field:
    node: relay_field_*
    partial: true
    unread: [ the node is handed to ros2topic.api.get_msg_class at topic_tools/relay_field.py:58 ]
    at: topic_tools/relay_field.py:48
    publishers:
      "*":
        type: "*"
        qos: { profile: sensor_qos, reliability: "*", durability: "*" }
        at: topic_tools/relay_field.py:68
    subscribers:
      "*":
        type: "*"
        conditional: true
        qos: { profile: sensor_qos, reliability: "*", durability: "*" }
        at: topic_tools/relay_field.py:69
      /*:
        type: "*"
        nameFrom: $(namespace)*
        conditional: true
        qos: { profile: sensor_qos, reliability: "*", durability: "*" }
        at: topic_tools/relay_field.py:69
  throttle:
    node: throttle
    plugin: topic_tools::ThrottleNode
    at: src/throttle_node.cpp:27
    publishers:
      "*_throttle":
        type: "*"
        nameFrom: $(param output_topic)
        conditional: true
        if: $(and $(or $(equals $(param throttle_type) messages) $(equals $(param throttle_type) bytes)) $(unknown))
        qos: { depth: 10, reliability: "*", durability: "*", deadline: "*", liveliness: automatic }
        at: src/tool_base_node.cpp:40
    subscribers:
      "*":
        type: "*"
        nameFrom: $(param input_topic)
        conditional: true
        if: $(and $(or $(equals $(param throttle_type) messages) $(equals $(param throttle_type) bytes)) $(unknown))
        qos: { depth: 10, reliability: "*", durability: "*", deadline: "*", liveliness: automatic }
        at: src/tool_base_node.cpp:56
    parameters:
      bytes_per_sec:
        type: Integer
        if: $(equals $(param throttle_type) bytes)
        required: true
        at: src/throttle_node.cpp:40
      input_topic: { type: String, required: true, at: src/throttle_node.cpp:29 }
      lazy: { type: Boolean, default: false, at: src/throttle_node.cpp:31 }
      msgs_per_sec:
        type: Double
        if: $(equals $(param throttle_type) messages)
        required: true
        at: src/throttle_node.cpp:36
      output_topic:
        type: String
        defaultFrom: $(param input_topic)_throttle
        at: src/throttle_node.cpp:30
      throttle_type: { type: String, required: true, at: src/throttle_node.cpp:33 }
      use_wall_clock: { type: Boolean, default: false, at: src/throttle_node.cpp:46 }
      window:
        type: Double
        if: $(equals $(param throttle_type) bytes)
        required: true
        at: src/throttle_node.cpp:41
  transform:
    node: transform_*
    partial: true
    unread: [ the node is handed to ros2topic.api.get_msg_class at topic_tools/transform.py:79 ]
    at: topic_tools/transform.py:51
    publishers:
      "*":
        type: "*"
        qos: { profile: sensor_qos, reliability: "*", durability: "*" }
        at: topic_tools/transform.py:95
    subscribers:
      "*":
        type: "*"
        conditional: true
        qos: { profile: sensor_qos, reliability: "*", durability: "*" }
        at: topic_tools/transform.py:96
      /*:
        type: "*"
        nameFrom: $(namespace)*
        conditional: true
        qos: { profile: sensor_qos, reliability: "*", durability: "*" }
        at: topic_tools/transform.py:96
systems:
  relay:
    fromFile: topic_tools/launch/relay.launch
    launchFile: true
    nodes:
      relay:
        from: topic_tools.relay
        parameters: { input_topic: /relay_input, output_topic: /relay_output }
        at: launch/relay.launch:2
    at: launch/relay.launch
overlaid:
  - key: [ description ]
