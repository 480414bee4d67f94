format: 1
name: teleop_twist_joy
version: 2.4.2
ros: 2
fromGitRepo: https://github.com/ros2/teleop_twist_joy.git:foxy
commit: 9340df90765f35ebed017e91b75faab8966f54e9
path: "."
license: BSD
buildType: ament_cmake
description: Turns a gamepad's sticks into velocity commands while a button is held.
dependencies:
  geometry_msgs: "*"
  joy: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  sensor_msgs: "*"
artifacts:
  teleop_node:
    node: teleop_twist_joy_node
    plugin: teleop_twist_joy::TeleopTwistJoy
    at: src/teleop_twist_joy.cpp:75
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 10 }
        at: src/teleop_twist_joy.cpp:79
    subscribers:
      joy:
        type: sensor_msgs/msg/Joy
        qos: { depth: 10 }
        at: src/teleop_twist_joy.cpp:80
    parameters:
      axis_angular.pitch: { type: Integer, default: -1, at: src/teleop_twist_joy.cpp:102 }
      axis_angular.roll: { type: Integer, default: -1, at: src/teleop_twist_joy.cpp:102 }
      axis_angular.yaw: { type: Integer, default: 2, at: src/teleop_twist_joy.cpp:102 }
      axis_linear.x: { type: Integer, default: 5, at: src/teleop_twist_joy.cpp:94 }
      axis_linear.y: { type: Integer, default: -1, at: src/teleop_twist_joy.cpp:94 }
      axis_linear.z: { type: Integer, default: -1, at: src/teleop_twist_joy.cpp:94 }
      enable_button: { type: Integer, default: 5, at: src/teleop_twist_joy.cpp:85 }
      enable_turbo_button: { type: Integer, default: -1, at: src/teleop_twist_joy.cpp:87 }
      require_enable_button: { type: Boolean, default: true, at: src/teleop_twist_joy.cpp:83 }
      scale_angular.pitch: { type: Double, default: 0.0, at: src/teleop_twist_joy.cpp:126 }
      scale_angular.roll: { type: Double, default: 0.0, at: src/teleop_twist_joy.cpp:126 }
      scale_angular.yaw: { type: Double, default: 0.5, at: src/teleop_twist_joy.cpp:126 }
      scale_angular_turbo.pitch: { type: Double, default: 0.0, at: src/teleop_twist_joy.cpp:134 }
      scale_angular_turbo.roll: { type: Double, default: 0.0, at: src/teleop_twist_joy.cpp:134 }
      scale_angular_turbo.yaw: { type: Double, default: 1.0, at: src/teleop_twist_joy.cpp:134 }
      scale_linear.x: { type: Double, default: 0.5, at: src/teleop_twist_joy.cpp:110 }
      scale_linear.y: { type: Double, default: 0.0, at: src/teleop_twist_joy.cpp:110 }
      scale_linear.z: { type: Double, default: 0.0, at: src/teleop_twist_joy.cpp:110 }
      scale_linear_turbo.x: { type: Double, default: 1.0, at: src/teleop_twist_joy.cpp:118 }
      scale_linear_turbo.y: { type: Double, default: 0.0, at: src/teleop_twist_joy.cpp:118 }
      scale_linear_turbo.z: { type: Double, default: 0.0, at: src/teleop_twist_joy.cpp:118 }
systems:
  teleop-launch:
    fromFile: teleop_twist_joy/launch/teleop-launch.py
    arguments:
      config_filepath: { default: $(find-pkg-share teleop_twist_joy)/config/$(var joy_config).config.yaml }
      joy_config: { default: ps3 }
      joy_dev: { default: /dev/input/js0 }
    nodes:
      joy_node:
        from: joy.joy_node
        parameters: { autorepeat_rate: 20.0, deadzone: 0.3, dev: $(var joy_dev) }
        at: launch/teleop-launch.py:22
      teleop_twist_joy_node:
        from: teleop_twist_joy.teleop_node
        parameterSources:
          - { path: $(var config_filepath), at: launch/teleop-launch.py:29 }
        at: launch/teleop-launch.py:29
    at: launch/teleop-launch.py
parameterFiles:
  config/atk3.config.yaml:
    teleop_twist_joy_node:
      ros__parameters:
        axis_angular: { yaw: 0 }
        axis_linear: { x: 1 }
        enable_button: 0
        enable_turbo_button: 1
        scale_angular: { yaw: 0.4 }
        scale_linear: { x: 0.7 }
        scale_linear_turbo: { x: 1.5 }
  config/ps3-holonomic.config.yaml:
    teleop_twist_joy_node:
      ros__parameters:
        axis_angular: { yaw: 2 }
        axis_linear: { x: 1, "y": 0 }
        enable_button: 10
        enable_turbo_button: 8
        scale_angular: { yaw: 0.5 }
        scale_linear: { x: 0.4, "y": 0.4 }
  config/ps3.config.yaml:
    teleop_twist_joy_node:
      ros__parameters:
        axis_angular: { yaw: 0 }
        axis_linear: { x: 1 }
        enable_button: 8
        enable_turbo_button: 10
        scale_angular: { yaw: 0.4 }
        scale_linear: { x: 0.7 }
        scale_linear_turbo: { x: 1.5 }
  config/xbox.config.yaml:
    teleop_twist_joy_node:
      ros__parameters:
        axis_angular: { yaw: 0 }
        axis_linear: { x: 1 }
        enable_button: 2
        enable_turbo_button: 5
        scale_angular: { yaw: 0.4 }
        scale_linear: { x: 0.7 }
        scale_linear_turbo: { x: 1.5 }
  config/xd3.config.yaml:
    teleop_twist_joy_node:
      ros__parameters:
        axis_angular: { yaw: 2 }
        axis_linear: { x: 1 }
        enable_button: 0
        enable_turbo_button: 1
        scale_angular: { yaw: 0.4 }
        scale_linear: { x: 0.7 }
        scale_linear_turbo: { x: 1.5 }
overlaid:
  - key: [ description ]
