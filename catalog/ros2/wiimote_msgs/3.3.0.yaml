format: 1
name: wiimote_msgs
version: 3.3.0
ros: 2
fromGitRepo: https://github.com/ros-drivers/joystick_drivers.git:ros2
commit: 881f3a5474044b79324a2117fe52a5db2106e4e0
path: wiimote_msgs
license: BSD
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  geometry_msgs: "*"
  rosidl_default_runtime: "*"
  std_msgs: "*"
msgs:
  IrSourceInfo:
    at: msg/IrSourceInfo.msg
    message:
      fields:
        - { name: x, type: float64 }
        - { name: "y", type: float64 }
        - { name: ir_size, type: int64 }
  State:
    at: msg/State.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: angular_velocity_zeroed, type: geometry_msgs/msg/Vector3 }
        - { name: angular_velocity_raw, type: geometry_msgs/msg/Vector3 }
        - { name: angular_velocity_covariance, type: "float64[9]" }
        - { name: linear_acceleration_zeroed, type: geometry_msgs/msg/Vector3 }
        - { name: linear_acceleration_raw, type: geometry_msgs/msg/Vector3 }
        - { name: linear_acceleration_covariance, type: "float64[9]" }
        - { name: nunchuk_acceleration_zeroed, type: geometry_msgs/msg/Vector3 }
        - { name: nunchuk_acceleration_raw, type: geometry_msgs/msg/Vector3 }
        - { name: nunchuk_joystick_zeroed, type: "float32[2]" }
        - { name: nunchuk_joystick_raw, type: "float32[2]" }
        - { name: buttons, type: "bool[11]" }
        - { name: nunchuk_buttons, type: "bool[2]" }
        - { name: leds, type: "bool[4]" }
        - { name: rumble, type: bool }
        - { name: ir_tracking, type: "wiimote_msgs/msg/IrSourceInfo[]" }
        - { name: raw_battery, type: float32 }
        - { name: percent_battery, type: float32 }
        - { name: zeroing_time, type: builtin_interfaces/msg/Time }
        - { name: errors, type: uint64 }
      constants:
        - { name: INVALID, type: int8, value: -1 }
        - { name: INVALID_FLOAT, type: float32, value: -1.0 }
        - { name: MSG_BTN_1, type: int8, value: 0 }
        - { name: MSG_BTN_2, type: int8, value: 1 }
        - { name: MSG_BTN_A, type: int8, value: 2 }
        - { name: MSG_BTN_B, type: int8, value: 3 }
        - { name: MSG_BTN_PLUS, type: int8, value: 4 }
        - { name: MSG_BTN_MINUS, type: int8, value: 5 }
        - { name: MSG_BTN_LEFT, type: int8, value: 6 }
        - { name: MSG_BTN_RIGHT, type: int8, value: 7 }
        - { name: MSG_BTN_UP, type: int8, value: 8 }
        - { name: MSG_BTN_DOWN, type: int8, value: 9 }
        - { name: MSG_BTN_HOME, type: int8, value: 10 }
        - { name: MSG_BTN_Z, type: int8, value: 0 }
        - { name: MSG_BTN_C, type: int8, value: 1 }
        - { name: MSG_CLASSIC_BTN_X, type: int8, value: 0 }
        - { name: MSG_CLASSIC_BTN_Y, type: int8, value: 1 }
        - { name: MSG_CLASSIC_BTN_A, type: int8, value: 2 }
        - { name: MSG_CLASSIC_BTN_B, type: int8, value: 3 }
        - { name: MSG_CLASSIC_BTN_PLUS, type: int8, value: 4 }
        - { name: MSG_CLASSIC_BTN_MINUS, type: int8, value: 5 }
        - { name: MSG_CLASSIC_BTN_LEFT, type: int8, value: 6 }
        - { name: MSG_CLASSIC_BTN_RIGHT, type: int8, value: 7 }
        - { name: MSG_CLASSIC_BTN_UP, type: int8, value: 8 }
        - { name: MSG_CLASSIC_BTN_DOWN, type: int8, value: 9 }
        - { name: MSG_CLASSIC_BTN_HOME, type: int8, value: 10 }
        - { name: MSG_CLASSIC_BTN_L, type: int8, value: 11 }
        - { name: MSG_CLASSIC_BTN_R, type: int8, value: 12 }
        - { name: MSG_CLASSIC_BTN_ZL, type: int8, value: 13 }
        - { name: MSG_CLASSIC_BTN_ZR, type: int8, value: 14 }
  TimedSwitch:
    at: msg/TimedSwitch.msg
    message:
      fields:
        - { name: switch_mode, type: int8 }
        - { name: num_cycles, type: int32 }
        - { name: pulse_pattern, type: "float32[]" }
      constants:
        - { name: "ON", type: int8, value: 1 }
        - { name: "OFF", type: int8, value: 0 }
        - { name: NO_CHANGE, type: int8, value: -2 }
        - { name: REPEAT, type: int8, value: -1 }
        - { name: FOREVER, type: int8, value: -1 }
