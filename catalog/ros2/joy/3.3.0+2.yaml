format: 2
name: joy
version: 3.3.0+2
ros: 2
fromGitRepo: https://github.com/ros-drivers/joystick_drivers.git:ros2
commit: 881f3a5474044b79324a2117fe52a5db2106e4e0
path: joy
license: BSD
buildType: ament_cmake
description: Reads a gamepad or joystick and publishes its axes and buttons.
dependencies:
  rclcpp: "*"
  rclcpp_components: "*"
  sdl2_vendor: "*"
  sensor_msgs: "*"
artifacts:
  game_controller_node:
    node: game_controller_node
    plugin: joy::GameController
    at: src/game_controller.cpp:53
    publishers:
      joy:
        type: sensor_msgs/msg/Joy
        qos: { depth: 10 }
        at: src/game_controller.cpp:100
    subscribers:
      joy/set_feedback:
        type: sensor_msgs/msg/JoyFeedback
        qos: { depth: 10 }
        at: src/game_controller.cpp:102
    parameters:
      autorepeat_rate: { type: Double, default: 20.0, at: src/game_controller.cpp:76 }
      coalesce_interval_ms: { type: Integer, default: 1, at: src/game_controller.cpp:92 }
      deadzone: { type: Double, default: 0.05, at: src/game_controller.cpp:62 }
      device_id: { type: Integer, default: 0, at: src/game_controller.cpp:55 }
      device_name: { type: String, default: "", at: src/game_controller.cpp:57 }
      sticky_buttons: { type: Boolean, default: false, at: src/game_controller.cpp:90 }
  joy_node:
    node: joy_node
    plugin: joy::Joy
    at: src/joy.cpp:52
    publishers:
      joy:
        type: sensor_msgs/msg/Joy
        qos: { depth: 10 }
        at: src/joy.cpp:99
    subscribers:
      joy/set_feedback:
        type: sensor_msgs/msg/JoyFeedback
        qos: { depth: 10 }
        at: src/joy.cpp:101
    parameters:
      autorepeat_rate: { type: Double, default: 20.0, at: src/joy.cpp:75 }
      coalesce_interval_ms: { type: Integer, default: 1, at: src/joy.cpp:91 }
      deadzone: { type: Double, default: 0.05, at: src/joy.cpp:61 }
      device_id: { type: Integer, default: 0, at: src/joy.cpp:54 }
      device_name: { type: String, default: "", at: src/joy.cpp:56 }
      sticky_buttons: { type: Boolean, default: false, at: src/joy.cpp:89 }
otherExecutables:
  - joy_enumerate_devices
systems:
  joy-composed-launch:
    fromFile: joy/launch/joy-composed-launch.py
    launchFile: true
    nodes:
      joy_container:
        from: rclcpp_components.component_container
        namespace: ""
        at: launch/joy-composed-launch.py:49
      joy_node:
        from: joy.Joy
        plugin: joy::Joy
        container: joy_container
        parameters:
          autorepeat_rate: 20.0
          coalesce_interval_ms: 1
          deadzone: 0.5
          device_id: 0
          device_name: "''"
          sticky_buttons: false
        at: launch/joy-composed-launch.py:55
    at: launch/joy-composed-launch.py
  joy-launch:
    fromFile: joy/launch/joy-launch.py
    launchFile: true
    nodes:
      joy_node:
        from: joy.joy_node
        name: null
        parameterSources:
          - { path: $(find-pkg-share joy)/config/joy-params.yaml, at: launch/joy-launch.py:42 }
        at: launch/joy-launch.py:42
    at: launch/joy-launch.py
parameterFiles:
  config/joy-params.yaml:
    joy_node:
      ros__parameters:
        autorepeat_rate: 20.0
        coalesce_interval_ms: 1
        deadzone: 0.5
        device_id: 0
        device_name: "''"
        sticky_buttons: false
overlaid:
  - key: [ description ]
