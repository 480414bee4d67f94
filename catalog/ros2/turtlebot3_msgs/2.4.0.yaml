format: 1
name: turtlebot3_msgs
version: 2.4.0
ros: 2
fromGitRepo: https://github.com/ROBOTIS-GIT/turtlebot3_msgs.git:humble
commit: cdee60f7618b9ed2f85f65259c0f96e3f02b1c55
path: "."
license: Apache 2.0
buildType: ament_cmake
dependencies:
  action_msgs: "*"
  builtin_interfaces: "*"
  geometry_msgs: "*"
  rosidl_default_runtime: "*"
  std_msgs: "*"
msgs:
  SensorState:
    at: msg/SensorState.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: bumper, type: uint8 }
        - { name: cliff, type: float32 }
        - { name: sonar, type: float32 }
        - { name: illumination, type: float32 }
        - { name: led, type: uint8 }
        - { name: button, type: uint8 }
        - { name: torque, type: bool }
        - { name: left_encoder, type: int32 }
        - { name: right_encoder, type: int32 }
        - { name: battery, type: float32 }
      constants:
        - { name: BUMPER_FORWARD, type: uint8, value: 1 }
        - { name: BUMPER_BACKWARD, type: uint8, value: 2 }
        - { name: CLIFF, type: uint8, value: 1 }
        - { name: SONAR, type: uint8, value: 1 }
        - { name: ILLUMINATION, type: uint8, value: 1 }
        - { name: BUTTON0, type: uint8, value: 1 }
        - { name: BUTTON1, type: uint8, value: 2 }
        - { name: ERROR_LEFT_MOTOR, type: uint8, value: 1 }
        - { name: ERROR_RIGHT_MOTOR, type: uint8, value: 2 }
        - { name: TORQUE_ON, type: uint8, value: 1 }
        - { name: TORQUE_OFF, type: uint8, value: 2 }
  Sound:
    at: msg/Sound.msg
    message:
      fields:
        - { name: value, type: uint8 }
      constants:
        - { name: "OFF", type: uint8, value: 0 }
        - { name: "ON", type: uint8, value: 1 }
        - { name: LOW_BATTERY, type: uint8, value: 2 }
        - { name: ERROR, type: uint8, value: 3 }
        - { name: BUTTON1, type: uint8, value: 4 }
        - { name: BUTTON2, type: uint8, value: 5 }
  VersionInfo:
    at: msg/VersionInfo.msg
    message:
      fields:
        - { name: hardware, type: string }
        - { name: firmware, type: string }
        - { name: software, type: string }
srvs:
  Dqn:
    at: srv/Dqn.srv
    request:
      fields:
        - { name: action, type: uint8 }
        - { name: init, type: bool }
    response:
      fields:
        - { name: state, type: "float32[]" }
        - { name: reward, type: float32 }
        - { name: done, type: bool }
  Goal:
    at: srv/Goal.srv
    request: {}
    response:
      fields:
        - { name: pose_x, type: float32 }
        - { name: pose_y, type: float32 }
        - { name: success, type: bool }
  Sound:
    at: srv/Sound.srv
    request:
      fields:
        - { name: value, type: uint8 }
    response:
      fields:
        - { name: success, type: bool }
        - { name: message, type: string }
actions:
  Patrol:
    at: action/Patrol.action
    goal:
      fields:
        - { name: goal, type: geometry_msgs/msg/Vector3 }
    result:
      fields:
        - { name: result, type: string }
    feedback:
      fields:
        - { name: state, type: string }
