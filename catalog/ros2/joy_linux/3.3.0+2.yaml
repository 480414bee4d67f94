format: 1
name: joy_linux
version: 3.3.0+2
ros: 2
fromGitRepo: https://github.com/ros-drivers/joystick_drivers.git:ros2
commit: 881f3a5474044b79324a2117fe52a5db2106e4e0
path: joy_linux
license: BSD
buildType: ament_cmake
dependencies:
  diagnostic_msgs: "*"
  diagnostic_updater: "*"
  rclcpp: "*"
  sensor_msgs: "*"
artifacts:
  joy_linux_node:
    node: joy_node
    at: src/joy_linux_node.cpp:197
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: src/joy_linux_node.cpp:199
      joy:
        type: sensor_msgs/msg/Joy
        qos: { depth: 10 }
        at: src/joy_linux_node.cpp:204
    subscribers:
      joy/set_feedback:
        type: sensor_msgs/msg/JoyFeedbackArray
        qos: { depth: 10 }
        at: src/joy_linux_node.cpp:206
    parameters:
      autorepeat_rate: { type: Double, default: 20.0, at: src/joy_linux_node.cpp:215 }
      coalesce_interval: { type: Double, default: 0.001, at: src/joy_linux_node.cpp:216 }
      deadzone: { type: Double, default: 0.05, at: src/joy_linux_node.cpp:214 }
      default_trig_val: { type: Boolean, default: false, at: src/joy_linux_node.cpp:217 }
      dev: { type: String, default: /dev/input/js0, at: src/joy_linux_node.cpp:211 }
      dev_ff: { type: String, default: /dev/input/event0, at: src/joy_linux_node.cpp:213 }
      dev_name: { type: String, default: "", at: src/joy_linux_node.cpp:212 }
      diagnostic_updater.period: { type: Double, default: 1.0, at: src/joy_linux_node.cpp:199 }
      diagnostic_updater.use_fqn: { type: Boolean, default: false, at: src/joy_linux_node.cpp:199 }
      sticky_buttons: { type: Boolean, default: false, at: src/joy_linux_node.cpp:218 }
