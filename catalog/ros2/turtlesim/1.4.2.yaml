format: 1
name: turtlesim
version: 1.4.2
ros: 2
fromGitRepo: https://github.com/ros/ros_tutorials.git:humble
commit: ba29c3f376197e3736f497639299f855cbf73390
path: turtlesim
license: BSD
buildType: ament_cmake
description: A turtle in a window that draws as it drives, and the usual first lesson in ROS.
dependencies:
  ament_index_cpp: "*"
  geometry_msgs: "*"
  libqt5-core: "*"
  libqt5-gui: "*"
  qt5-qmake: "*"
  qtbase5-dev: "*"
  rcl_interfaces: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  rosidl_default_runtime: "*"
  std_msgs: "*"
  std_srvs: "*"
msgs:
  Color:
    at: msg/Color.msg
    message:
      fields:
        - { name: r, type: uint8 }
        - { name: g, type: uint8 }
        - { name: b, type: uint8 }
  Pose:
    at: msg/Pose.msg
    message:
      fields:
        - { name: x, type: float32 }
        - { name: "y", type: float32 }
        - { name: theta, type: float32 }
        - { name: linear_velocity, type: float32 }
        - { name: angular_velocity, type: float32 }
srvs:
  Kill:
    at: srv/Kill.srv
    request:
      fields:
        - { name: name, type: string }
    response: {}
  SetPen:
    at: srv/SetPen.srv
    request:
      fields:
        - { name: r, type: uint8 }
        - { name: g, type: uint8 }
        - { name: b, type: uint8 }
        - { name: width, type: uint8 }
        - { name: "off", type: uint8 }
    response: {}
  Spawn:
    at: srv/Spawn.srv
    request:
      fields:
        - { name: x, type: float32 }
        - { name: "y", type: float32 }
        - { name: theta, type: float32 }
        - { name: name, type: string }
    response:
      fields:
        - { name: name, type: string }
  TeleportAbsolute:
    at: srv/TeleportAbsolute.srv
    request:
      fields:
        - { name: x, type: float32 }
        - { name: "y", type: float32 }
        - { name: theta, type: float32 }
    response: {}
  TeleportRelative:
    at: srv/TeleportRelative.srv
    request:
      fields:
        - { name: linear, type: float32 }
        - { name: angular, type: float32 }
    response: {}
actions:
  RotateAbsolute:
    at: action/RotateAbsolute.action
    goal:
      fields:
        - { name: theta, type: float32 }
    result:
      fields:
        - { name: delta, type: float32 }
    feedback:
      fields:
        - { name: remaining, type: float32 }
artifacts:
  draw_square:
    node: draw_square
    at: tutorials/draw_square.cpp:158
    publishers:
      turtle1/cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 1 }
        at: tutorials/draw_square.cpp:160
    subscribers:
      turtle1/pose:
        type: turtlesim/msg/Pose
        qos: { depth: 1 }
        at: tutorials/draw_square.cpp:159
    serviceclients:
      reset: { type: std_srvs/srv/Empty, at: tutorials/draw_square.cpp:161 }
  mimic:
    node: turtle_mimic
    at: tutorials/mimic.cpp:8
    publishers:
      output/cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 1 }
        at: tutorials/mimic.cpp:10
    subscribers:
      input/pose:
        type: turtlesim/msg/Pose
        qos: { depth: 1 }
        at: tutorials/mimic.cpp:11
  turtle_teleop_key:
    node: teleop_turtle
    at: tutorials/teleop_turtle_key.cpp:192
    publishers:
      turtle1/cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 1 }
        at: tutorials/teleop_turtle_key.cpp:196
    actionclients:
      turtle1/rotate_absolute: { type: turtlesim/action/RotateAbsolute, at: tutorials/teleop_turtle_key.cpp:197 }
    parameters:
      scale_angular: { type: Double, default: 2.0, at: tutorials/teleop_turtle_key.cpp:193 }
      scale_linear: { type: Double, default: 2.0, at: tutorials/teleop_turtle_key.cpp:194 }
  turtlesim_node:
    node: turtlesim
    at: src/turtlesim.cpp:45
    publishers:
      "*/color_sensor":
        type: turtlesim/msg/Color
        conditional: true
        qos: { depth: 7 }
        at: src/turtle.cpp:65
      "*/pose":
        type: turtlesim/msg/Pose
        conditional: true
        qos: { depth: 7 }
        at: src/turtle.cpp:64
      turtle*/color_sensor:
        type: turtlesim/msg/Color
        conditional: true
        qos: { depth: 7 }
        at: src/turtle.cpp:65
      turtle*/pose:
        type: turtlesim/msg/Pose
        conditional: true
        qos: { depth: 7 }
        at: src/turtle.cpp:64
      turtle1/color_sensor:
        type: turtlesim/msg/Color
        qos: { depth: 7 }
        at: src/turtle.cpp:65
      turtle1/pose:
        type: turtlesim/msg/Pose
        qos: { depth: 7 }
        at: src/turtle.cpp:64
    subscribers:
      "*/cmd_vel":
        type: geometry_msgs/msg/Twist
        conditional: true
        qos: { depth: 7 }
        at: src/turtle.cpp:63
      /parameter_events:
        type: rcl_interfaces/msg/ParameterEvent
        qos: { profile: sensor_qos, depth: 100 }
        at: src/turtle_frame.cpp:109
      turtle*/cmd_vel:
        type: geometry_msgs/msg/Twist
        conditional: true
        qos: { depth: 7 }
        at: src/turtle.cpp:63
      turtle1/cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 7 }
        at: src/turtle.cpp:63
    serviceservers:
      "*/set_pen": { type: turtlesim/srv/SetPen, conditional: true, at: src/turtle.cpp:66 }
      "*/teleport_absolute": { type: turtlesim/srv/TeleportAbsolute, conditional: true, at: src/turtle.cpp:68 }
      "*/teleport_relative": { type: turtlesim/srv/TeleportRelative, conditional: true, at: src/turtle.cpp:67 }
      clear: { type: std_srvs/srv/Empty, at: src/turtle_frame.cpp:103 }
      kill: { type: turtlesim/srv/Kill, at: src/turtle_frame.cpp:106 }
      reset: { type: std_srvs/srv/Empty, at: src/turtle_frame.cpp:104 }
      spawn: { type: turtlesim/srv/Spawn, at: src/turtle_frame.cpp:105 }
      turtle*/set_pen: { type: turtlesim/srv/SetPen, conditional: true, at: src/turtle.cpp:66 }
      turtle*/teleport_absolute: { type: turtlesim/srv/TeleportAbsolute, conditional: true, at: src/turtle.cpp:68 }
      turtle*/teleport_relative: { type: turtlesim/srv/TeleportRelative, conditional: true, at: src/turtle.cpp:67 }
      turtle1/set_pen: { type: turtlesim/srv/SetPen, at: src/turtle.cpp:66 }
      turtle1/teleport_absolute: { type: turtlesim/srv/TeleportAbsolute, at: src/turtle.cpp:68 }
      turtle1/teleport_relative: { type: turtlesim/srv/TeleportRelative, at: src/turtle.cpp:67 }
    actionservers:
      "*/rotate_absolute": { type: turtlesim/action/RotateAbsolute, conditional: true, at: src/turtle.cpp:69 }
      turtle*/rotate_absolute: { type: turtlesim/action/RotateAbsolute, conditional: true, at: src/turtle.cpp:69 }
      turtle1/rotate_absolute: { type: turtlesim/action/RotateAbsolute, at: src/turtle.cpp:69 }
    parameters:
      background_b:
        type: Integer
        default: 255
        range: { min: 0, max: 255, step: 1 }
        at: src/turtle_frame.cpp:78
      background_g:
        type: Integer
        default: 86
        range: { min: 0, max: 255, step: 1 }
        at: src/turtle_frame.cpp:77
      background_r:
        type: Integer
        default: 69
        range: { min: 0, max: 255, step: 1 }
        at: src/turtle_frame.cpp:76
systems:
  multisim:
    fromFile: turtlesim/launch/multisim.launch.py
    nodes:
      turtlesim_node:
        from: turtlesim.turtlesim_node
        name: null
        namespace: turtlesim1
        at: launch/multisim.launch.py:6
      turtlesim_node_2:
        from: turtlesim.turtlesim_node
        name: null
        namespace: turtlesim2
        at: launch/multisim.launch.py:8
    at: launch/multisim.launch.py
overlaid:
  - key: [ description ]
