format: 1
name: turtlebot4_msgs
version: 1.0.4
ros: 2
fromGitRepo: https://github.com/turtlebot/turtlebot4.git:humble
commit: d6881758863264ca32cf2a965c2a0ddfb2cc3094
path: turtlebot4_msgs
license: Apache 2.0
buildType: ament_cmake
dependencies:
  rosidl_default_generators: "*"
  rosidl_default_runtime: "*"
  std_msgs: "*"
msgs:
  UserButton:
    at: msg/UserButton.msg
    message:
      fields:
        - { name: button, type: "bool[4]" }
  UserDisplay:
    at: msg/UserDisplay.msg
    message:
      fields:
        - { name: ip, type: string }
        - { name: battery, type: string }
        - { name: entries, type: "string[5]" }
        - { name: selected_entry, type: int32 }
  UserLed:
    at: msg/UserLed.msg
    message:
      fields:
        - { name: led, type: uint8 }
        - { name: color, type: uint8 }
        - { name: blink_period, type: uint32 }
        - { name: duty_cycle, type: float64 }
      constants:
        - { name: USER_LED_1, type: uint8, value: 0 }
        - { name: USER_LED_2, type: uint8, value: 1 }
        - { name: COLOR_OFF, type: uint8, value: 0 }
        - { name: COLOR_GREEN, type: uint8, value: 1 }
        - { name: COLOR_RED, type: uint8, value: 2 }
        - { name: COLOR_YELLOW, type: uint8, value: 3 }
