format: 2
name: twist_mux
version: 4.3.0+2
ros: 2
fromGitRepo: https://github.com/ros-teleop/twist_mux.git:rolling
commit: d929f1b19a437abcf131287b9e3af27fb40ed34e
path: "."
license: Apache License 2.0
buildType: ament_cmake
description: Passes on the most important of several velocity commands, so a person can overrule the planner.
dependencies:
  diagnostic_msgs: "*"
  diagnostic_updater: "*"
  geometry_msgs: "*"
  rclcpp: "*"
  std_msgs: "*"
  twist_mux_msgs: "*"
  visualization_msgs: "*"
artifacts:
  joystick_relay.py:
    node: joystick_relay
    at: scripts/joystick_relay.py:220
    publishers:
      joy_priority:
        type: std_msgs/msg/Bool
        qos: { depth: 1, durability: transient_local }
        at: scripts/joystick_relay.py:232
      joy_vel_out:
        type: geometry_msgs/msg/Twist
        qos: { depth: 1 }
        at: scripts/joystick_relay.py:228
      text_marker:
        type: visualization_msgs/msg/Marker
        qos: { depth: 1, durability: transient_local }
        at: scripts/joystick_relay.py:178
    subscribers:
      joy_vel_in:
        type: geometry_msgs/msg/Twist
        qos: { depth: 1 }
        at: scripts/joystick_relay.py:229
    actionservers:
      joy_priority_action: { type: twist_mux_msgs/action/JoyPriority, at: scripts/joystick_relay.py:247 }
      joy_turbo_angular_decrease: { type: twist_mux_msgs/action/JoyTurbo, at: scripts/joystick_relay.py:259 }
      joy_turbo_angular_increase: { type: twist_mux_msgs/action/JoyTurbo, at: scripts/joystick_relay.py:256 }
      joy_turbo_decrease: { type: twist_mux_msgs/action/JoyTurbo, at: scripts/joystick_relay.py:253 }
      joy_turbo_increase: { type: twist_mux_msgs/action/JoyTurbo, at: scripts/joystick_relay.py:250 }
      joy_turbo_reset: { type: twist_mux_msgs/action/JoyTurbo, at: scripts/joystick_relay.py:262 }
    parameters:
      priority: { type: Boolean, default: true, at: scripts/joystick_relay.py:223 }
      turbo.angular_max: { type: Double, default: 1.0, at: scripts/joystick_relay.py:108 }
      turbo.angular_min: { type: Double, default: 1.0, at: scripts/joystick_relay.py:107 }
      turbo.init_step: { type: Double, default: 1.0, at: scripts/joystick_relay.py:112 }
      turbo.linear_backward_max:
        type: Double
        default: 1.0
        defaultFrom: $(param turbo.linear_forward_max)
        at: scripts/joystick_relay.py:97
      turbo.linear_backward_min:
        type: Double
        default: 1.0
        defaultFrom: $(param turbo.linear_forward_min)
        at: scripts/joystick_relay.py:95
      turbo.linear_forward_max: { type: Double, default: 1.0, at: scripts/joystick_relay.py:91 }
      turbo.linear_forward_min: { type: Double, default: 1.0, at: scripts/joystick_relay.py:89 }
      turbo.linear_lateral_max: { type: Double, default: 1.0, at: scripts/joystick_relay.py:103 }
      turbo.linear_lateral_min: { type: Double, default: 1.0, at: scripts/joystick_relay.py:101 }
      turbo.steps: { type: Integer, default: 1, at: scripts/joystick_relay.py:87 }
  twist_marker:
    node: twist_marker
    at: src/twist_marker.cpp:106
    publishers:
      marker:
        type: visualization_msgs/msg/Marker
        qos: { depth: 1 }
        at: src/twist_marker.cpp:127
    subscribers:
      twist:
        type: geometry_msgs/msg/Twist
        qos: { reliability: system_default, durability: system_default }
        at: src/twist_marker.cpp:122
    parameters:
      frame_id: { type: String, default: base_footprint, at: src/twist_marker.cpp:112 }
      scale: { type: Double, default: 1.0, at: src/twist_marker.cpp:113 }
      vertical_position: { type: Double, default: 2.0, at: src/twist_marker.cpp:114 }
  twist_mux:
    node: twist_mux
    takesUndeclared: true
    at: src/twist_mux.cpp:72
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: src/twist_mux_diagnostics.cpp:46
      cmd_vel_out:
        type: geometry_msgs/msg/Twist
        qos: { depth: 1 }
        at: src/twist_mux.cpp:88
    subscribers:
      "*":
        type: geometry_msgs/msg/Twist
        nameFrom: $(param topics.$(item).topic)
        conditional: true
        each: [ $(keys topics) ]
        qos: { reliability: system_default, durability: system_default }
        at: include/twist_mux/topic_handle.hpp:172
      "* (2)":
        type: std_msgs/msg/Bool
        nameFrom: $(param locks.$(item).topic)
        conditional: true
        each: [ $(keys locks) ]
        qos: { reliability: system_default, durability: system_default }
        at: include/twist_mux/topic_handle.hpp:218
    parameters:
      diagnostic_updater.period: { type: Double, default: 1.0, at: src/twist_mux_diagnostics.cpp:46 }
      diagnostic_updater.use_fqn: { type: Boolean, default: false, at: src/twist_mux_diagnostics.cpp:46 }
      locks.*.priority:
        type: Integer
        nameFrom: locks.$(item).priority
        each: [ $(keys locks) ]
        undeclared: true
        at: src/twist_mux.cpp:134
      locks.*.timeout:
        type: Double
        nameFrom: locks.$(item).timeout
        each: [ $(keys locks) ]
        undeclared: true
        at: src/twist_mux.cpp:133
      locks.*.topic:
        type: String
        nameFrom: locks.$(item).topic
        each: [ $(keys locks) ]
        undeclared: true
        at: src/twist_mux.cpp:132
      topics.*.priority:
        type: Integer
        nameFrom: topics.$(item).priority
        each: [ $(keys topics) ]
        undeclared: true
        at: src/twist_mux.cpp:134
      topics.*.timeout:
        type: Double
        nameFrom: topics.$(item).timeout
        each: [ $(keys topics) ]
        undeclared: true
        at: src/twist_mux.cpp:133
      topics.*.topic:
        type: String
        nameFrom: topics.$(item).topic
        each: [ $(keys topics) ]
        undeclared: true
        at: src/twist_mux.cpp:132
systems:
  twist_mux:
    fromFile: twist_mux/launch/twist_mux_launch.py
    launchFile: true
    arguments:
      cmd_vel_out: { default: twist_mux/cmd_vel }
      config_joy: { default: $(find-pkg-share twist_mux)/config/joystick.yaml }
      config_locks: { default: $(find-pkg-share twist_mux)/config/twist_mux_locks.yaml }
      config_topics: { default: $(find-pkg-share twist_mux)/config/twist_mux_topics.yaml }
      use_sim_time: { default: "False" }
    nodes:
      joystick_relay:
        from: twist_mux.joystick_relay.py
        name: null
        remap: { joy_vel_in: input_joy/cmd_vel, joy_vel_out: joy_vel }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            at: launch/twist_mux_launch.py:75
          - { path: $(var config_joy), at: launch/twist_mux_launch.py:75 }
        at: launch/twist_mux_launch.py:75
      twist_marker:
        from: twist_mux.twist_marker
        name: null
        remap: { /twist: $(var cmd_vel_out) }
        parameters:
          frame_id: base_link
          scale: 1.0
          use_sim_time: $(var use_sim_time)
          vertical_position: 2.0
        at: launch/twist_mux_launch.py:65
      twist_mux:
        from: twist_mux.twist_mux
        name: null
        remap: { /cmd_vel_out: $(var cmd_vel_out) }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            at: launch/twist_mux_launch.py:55
          - { path: $(var config_locks), at: launch/twist_mux_launch.py:55 }
          - { path: $(var config_topics), at: launch/twist_mux_launch.py:55 }
        at: launch/twist_mux_launch.py:55
    at: launch/twist_mux_launch.py
parameterFiles:
  config/joystick.yaml:
    joystick_relay:
      ros__parameters:
        priority: true
        turbo:
          angular_max: 1.2
          angular_min: 0.7
          linear_backward_max: 0.5
          linear_backward_min: 0.25
          linear_forward_max: 1.0
          linear_forward_min: 0.5
          steps: 4
  config/twist_mux_locks.yaml:
    twist_mux:
      ros__parameters:
        locks:
          joystick: { priority: 100, timeout: 0.0, topic: joy_priority }
          loop_closure: { priority: 200, timeout: 0.0, topic: stop_closing_loop }
          pause: { priority: 100, timeout: 0.0, topic: pause_navigation }
  config/twist_mux_topics.yaml:
    twist_mux:
      ros__parameters:
        topics:
          joystick: { priority: 100, timeout: 0.5, topic: joy_vel }
          keyboard: { priority: 90, timeout: 0.5, topic: key_vel }
          navigation: { priority: 10, timeout: 0.5, topic: nav_vel }
          tablet: { priority: 100, timeout: 0.5, topic: tab_vel }
overlaid:
  - key: [ description ]
