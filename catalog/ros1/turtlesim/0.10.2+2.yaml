format: 2
name: turtlesim
version: 0.10.2+2
ros: 1
fromGitRepo: https://github.com/ros/ros_tutorials.git:noetic-devel
commit: db6328879831b4abadac939bd69b43133414c0db
path: turtlesim
license: BSD
buildType: catkin
description: A turtle in a window that draws as it drives, and the usual first lesson in ROS.
dependencies:
  geometry_msgs: "*"
  libboost-thread-dev: "*"
  libqt5-core: "*"
  libqt5-gui: "*"
  message_generation: "*"
  message_runtime: "*"
  qt5-qmake: "*"
  qtbase5-dev: "*"
  rosconsole: "*"
  roscpp: "*"
  roscpp_serialization: "*"
  roslib: "*"
  rostime: "*"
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
artifacts:
  draw_square:
    node: draw_square
    at: tutorials/draw_square.cpp:152
    publishers:
      turtle1/cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 1 }
        at: tutorials/draw_square.cpp:155
    subscribers:
      turtle1/pose:
        type: turtlesim/msg/Pose
        qos: { depth: 1 }
        at: tutorials/draw_square.cpp:154
    serviceclients:
      reset: { type: std_srvs/srv/Empty, at: tutorials/draw_square.cpp:156 }
  mimic:
    node: turtle_mimic
    at: tutorials/mimic.cpp:35
    publishers:
      output/cmd_vel:
        type: geometry_msgs/msg/Twist
        nameFrom: $(remapped output)/cmd_vel
        qos: { depth: 1 }
        at: tutorials/mimic.cpp:21
    subscribers:
      input/pose:
        type: turtlesim/msg/Pose
        nameFrom: $(remapped input)/pose
        qos: { depth: 1 }
        at: tutorials/mimic.cpp:22
  turtle_teleop_key:
    node: teleop_turtle
    at: tutorials/teleop_turtle_key.cpp:192
    publishers:
      turtle1/cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 1 }
        at: tutorials/teleop_turtle_key.cpp:178
    parameters:
      scale_angular: { type: Double, default: 2.0, at: tutorials/teleop_turtle_key.cpp:175 }
      scale_linear: { type: Double, default: 2.0, at: tutorials/teleop_turtle_key.cpp:176 }
  turtlesim_node:
    node: turtlesim
    at: src/turtlesim.cpp:44
    publishers:
      "*/color_sensor":
        type: turtlesim/msg/Color
        conditional: true
        qos: { depth: 1 }
        at: src/turtle.cpp:57
      "*/pose":
        type: turtlesim/msg/Pose
        conditional: true
        qos: { depth: 1 }
        at: src/turtle.cpp:56
      turtle*/color_sensor:
        type: turtlesim/msg/Color
        conditional: true
        qos: { depth: 1 }
        at: src/turtle.cpp:57
      turtle*/pose:
        type: turtlesim/msg/Pose
        conditional: true
        qos: { depth: 1 }
        at: src/turtle.cpp:56
      turtle1/color_sensor:
        type: turtlesim/msg/Color
        nameFrom: $(remapped turtle1)/color_sensor
        qos: { depth: 1 }
        at: src/turtle.cpp:57
      turtle1/pose:
        type: turtlesim/msg/Pose
        nameFrom: $(remapped turtle1)/pose
        qos: { depth: 1 }
        at: src/turtle.cpp:56
    subscribers:
      "*/cmd_vel":
        type: geometry_msgs/msg/Twist
        conditional: true
        qos: { depth: 1 }
        at: src/turtle.cpp:55
      turtle*/cmd_vel:
        type: geometry_msgs/msg/Twist
        conditional: true
        qos: { depth: 1 }
        at: src/turtle.cpp:55
      turtle1/cmd_vel:
        type: geometry_msgs/msg/Twist
        nameFrom: $(remapped turtle1)/cmd_vel
        qos: { depth: 1 }
        at: src/turtle.cpp:55
    serviceservers:
      "*/set_pen": { type: turtlesim/srv/SetPen, conditional: true, at: src/turtle.cpp:58 }
      "*/teleport_absolute": { type: turtlesim/srv/TeleportAbsolute, conditional: true, at: src/turtle.cpp:60 }
      "*/teleport_relative": { type: turtlesim/srv/TeleportRelative, conditional: true, at: src/turtle.cpp:59 }
      clear: { type: std_srvs/srv/Empty, at: src/turtle_frame.cpp:105 }
      kill: { type: turtlesim/srv/Kill, at: src/turtle_frame.cpp:108 }
      reset: { type: std_srvs/srv/Empty, at: src/turtle_frame.cpp:106 }
      spawn: { type: turtlesim/srv/Spawn, at: src/turtle_frame.cpp:107 }
      turtle*/set_pen: { type: turtlesim/srv/SetPen, conditional: true, at: src/turtle.cpp:58 }
      turtle*/teleport_absolute: { type: turtlesim/srv/TeleportAbsolute, conditional: true, at: src/turtle.cpp:60 }
      turtle*/teleport_relative: { type: turtlesim/srv/TeleportRelative, conditional: true, at: src/turtle.cpp:59 }
      turtle1/set_pen:
        type: turtlesim/srv/SetPen
        nameFrom: $(remapped turtle1)/set_pen
        at: src/turtle.cpp:58
      turtle1/teleport_absolute:
        type: turtlesim/srv/TeleportAbsolute
        nameFrom: $(remapped turtle1)/teleport_absolute
        at: src/turtle.cpp:60
      turtle1/teleport_relative:
        type: turtlesim/srv/TeleportRelative
        nameFrom: $(remapped turtle1)/teleport_relative
        at: src/turtle.cpp:59
    parameters:
      background_b: { type: Integer, default: 255, at: src/turtle_frame.cpp:210 }
      background_g: { type: Integer, default: 86, at: src/turtle_frame.cpp:209 }
      background_r: { type: Integer, default: 69, at: src/turtle_frame.cpp:208 }
systems:
  multisim:
    fromFile: turtlesim/launch/multisim.launch
    launchFile: true
    nodes:
      sim:
        from: turtlesim.turtlesim_node
        namespace: turtlesim1
        at: launch/multisim.launch:3
      sim_2:
        from: turtlesim.turtlesim_node
        name: sim
        namespace: turtlesim2
        at: launch/multisim.launch:6
    at: launch/multisim.launch
overlaid:
  - key: [ description ]
