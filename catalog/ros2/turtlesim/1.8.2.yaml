format: 1
name: turtlesim
version: 1.8.2
ros: 2
fromGitRepo: https://github.com/ros/ros_tutorials.git:rolling
commit: 9481d9a4f09d923cc972d017c6acc0e61fa9d7bb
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
    at: tutorials/draw_square.cpp:47
    publishers:
      turtle1/cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 7, reliability: reliable }
        at: tutorials/draw_square.cpp:50
    subscribers:
      turtle1/pose:
        type: turtlesim/msg/Pose
        qos: { depth: 7, reliability: reliable }
        at: tutorials/draw_square.cpp:53
    serviceclients:
      reset: { type: std_srvs/srv/Empty, at: tutorials/draw_square.cpp:56 }
  mimic:
    node: turtle_mimic
    at: tutorials/mimic.cpp:39
    publishers:
      output/cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 7, reliability: reliable }
        at: tutorials/mimic.cpp:42
    subscribers:
      input/pose:
        type: turtlesim/msg/Pose
        qos: { depth: 7, reliability: reliable }
        at: tutorials/mimic.cpp:43
  turtle_teleop_key:
    node: teleop_turtle
    at: tutorials/teleop_turtle_key.cpp:187
    publishers:
      turtle1/cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 7, reliability: reliable }
        at: tutorials/teleop_turtle_key.cpp:191
    actionclients:
      turtle1/rotate_absolute: { type: turtlesim/action/RotateAbsolute, at: tutorials/teleop_turtle_key.cpp:194 }
    parameters:
      scale_angular: { type: Double, default: 2.0, at: tutorials/teleop_turtle_key.cpp:188 }
      scale_linear: { type: Double, default: 2.0, at: tutorials/teleop_turtle_key.cpp:189 }
  turtlesim_node:
    node: turtlesim
    at: src/turtlesim.cpp:44
    publishers:
      "*/color_sensor":
        type: turtlesim/msg/Color
        conditional: true
        qos: { depth: 7, reliability: reliable }
        at: src/turtle.cpp:82
      "*/pose":
        type: turtlesim/msg/Pose
        conditional: true
        qos: { depth: 7, reliability: reliable }
        at: src/turtle.cpp:81
      turtle*/color_sensor:
        type: turtlesim/msg/Color
        conditional: true
        qos: { depth: 7, reliability: reliable }
        at: src/turtle.cpp:82
      turtle*/pose:
        type: turtlesim/msg/Pose
        conditional: true
        qos: { depth: 7, reliability: reliable }
        at: src/turtle.cpp:81
      turtle1/color_sensor:
        type: turtlesim/msg/Color
        qos: { depth: 7, reliability: reliable }
        at: src/turtle.cpp:82
      turtle1/pose:
        type: turtlesim/msg/Pose
        qos: { depth: 7, reliability: reliable }
        at: src/turtle.cpp:81
    subscribers:
      "*/cmd_vel":
        type: geometry_msgs/msg/Twist
        conditional: true
        qos: { depth: 7, reliability: reliable }
        at: src/turtle.cpp:77
      /parameter_events:
        type: rcl_interfaces/msg/ParameterEvent
        qos: { profile: sensor_qos, depth: 100 }
        at: src/turtle_frame.cpp:142
      turtle*/cmd_vel:
        type: geometry_msgs/msg/Twist
        conditional: true
        qos: { depth: 7, reliability: reliable }
        at: src/turtle.cpp:77
      turtle1/cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 7, reliability: reliable }
        at: src/turtle.cpp:77
    serviceservers:
      "*/set_pen": { type: turtlesim/srv/SetPen, conditional: true, at: src/turtle.cpp:84 }
      "*/teleport_absolute": { type: turtlesim/srv/TeleportAbsolute, conditional: true, at: src/turtle.cpp:92 }
      "*/teleport_relative": { type: turtlesim/srv/TeleportRelative, conditional: true, at: src/turtle.cpp:87 }
      clear: { type: std_srvs/srv/Empty, at: src/turtle_frame.cpp:125 }
      kill: { type: turtlesim/srv/Kill, at: src/turtle_frame.cpp:137 }
      reset: { type: std_srvs/srv/Empty, at: src/turtle_frame.cpp:129 }
      spawn: { type: turtlesim/srv/Spawn, at: src/turtle_frame.cpp:133 }
      turtle*/set_pen: { type: turtlesim/srv/SetPen, conditional: true, at: src/turtle.cpp:84 }
      turtle*/teleport_absolute: { type: turtlesim/srv/TeleportAbsolute, conditional: true, at: src/turtle.cpp:92 }
      turtle*/teleport_relative: { type: turtlesim/srv/TeleportRelative, conditional: true, at: src/turtle.cpp:87 }
      turtle1/set_pen: { type: turtlesim/srv/SetPen, at: src/turtle.cpp:84 }
      turtle1/teleport_absolute: { type: turtlesim/srv/TeleportAbsolute, at: src/turtle.cpp:92 }
      turtle1/teleport_relative: { type: turtlesim/srv/TeleportRelative, at: src/turtle.cpp:87 }
    actionservers:
      "*/rotate_absolute": { type: turtlesim/action/RotateAbsolute, conditional: true, at: src/turtle.cpp:97 }
      turtle*/rotate_absolute: { type: turtlesim/action/RotateAbsolute, conditional: true, at: src/turtle.cpp:97 }
      turtle1/rotate_absolute: { type: turtlesim/action/RotateAbsolute, at: src/turtle.cpp:97 }
    parameters:
      background_b:
        type: Integer
        default: 255
        range: { min: 0, max: 255, step: 1 }
        at: src/turtle_frame.cpp:92
      background_g:
        type: Integer
        default: 86
        range: { min: 0, max: 255, step: 1 }
        at: src/turtle_frame.cpp:89
      background_r:
        type: Integer
        default: 69
        range: { min: 0, max: 255, step: 1 }
        at: src/turtle_frame.cpp:86
      holonomic: { type: Boolean, default: false, at: src/turtle_frame.cpp:98 }
systems:
  multisim:
    fromFile: turtlesim/launch/multisim.launch.py
    nodes:
      turtlesim_node:
        from: turtlesim.turtlesim_node
        name: null
        namespace: turtlesim1
        at: launch/multisim.launch.py:22
      turtlesim_node_2:
        from: turtlesim.turtlesim_node
        name: null
        namespace: turtlesim2
        at: launch/multisim.launch.py:25
    at: launch/multisim.launch.py
overlaid:
  - key: [ description ]
