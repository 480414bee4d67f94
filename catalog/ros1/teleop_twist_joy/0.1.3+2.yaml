format: 2
name: teleop_twist_joy
version: 0.1.3+2
ros: 1
fromGitRepo: https://github.com/ros-teleop/teleop_twist_joy.git:indigo-devel
commit: 4f61e6d853138b153aeda0984d2abeb7a04d87bb
path: "."
license: BSD
buildType: catkin
dependencies:
  geometry_msgs: "*"
  joy: "*"
  roscpp: "*"
  roslaunch: "*"
  roslint: "*"
  rostest: "*"
  sensor_msgs: "*"
artifacts:
  teleop_node:
    node: teleop_twist_joy_node
    at: src/teleop_node.cpp:31
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 1, durability: transient_local }
        at: src/teleop_twist_joy.cpp:71
    subscribers:
      joy:
        type: sensor_msgs/msg/Joy
        qos: { depth: 1 }
        at: src/teleop_twist_joy.cpp:72
    parameters:
      axis_angular: { type: Integer, default: 0, at: src/teleop_twist_joy.cpp:96 }
      axis_angular/*: { type: Integer, at: src/teleop_twist_joy.cpp:89 }
      axis_linear: { type: Integer, default: 1, at: src/teleop_twist_joy.cpp:84 }
      axis_linear/*: { type: Integer, at: src/teleop_twist_joy.cpp:77 }
      enable_button: { type: Integer, default: 0, at: src/teleop_twist_joy.cpp:74 }
      enable_turbo_button: { type: Integer, default: -1, at: src/teleop_twist_joy.cpp:75 }
      scale_angular:
        type: Double
        default: 0.5
        if: $(not $(given axis_angular))
        at: src/teleop_twist_joy.cpp:97
      scale_angular/*: { type: Double, if: $(given axis_angular), at: src/teleop_twist_joy.cpp:91 }
      scale_angular_turbo:
        type: Double
        default: 0.5
        defaultFrom: $(param scale_angular)
        if: $(not $(given axis_angular))
        at: src/teleop_twist_joy.cpp:98
      scale_angular_turbo/*: { type: Double, if: $(given axis_angular), at: src/teleop_twist_joy.cpp:92 }
      scale_linear:
        type: Double
        default: 0.5
        if: $(not $(given axis_linear))
        at: src/teleop_twist_joy.cpp:85
      scale_linear/*: { type: Double, if: $(given axis_linear), at: src/teleop_twist_joy.cpp:79 }
      scale_linear_turbo:
        type: Double
        default: 1.0
        if: $(not $(given axis_linear))
        at: src/teleop_twist_joy.cpp:86
      scale_linear_turbo/*: { type: Double, if: $(given axis_linear), at: src/teleop_twist_joy.cpp:80 }
systems:
  differential_joy:
    fromFile: teleop_twist_joy/test/differential_joy.test
    launchFile: true
    nodes:
      teleop_twist_joy:
        from: teleop_twist_joy.teleop_node
        parameters:
          axis_angular: 0
          axis_linear: 1
          enable_button: 0
          scale_angular: 3.0
          scale_linear: 2.0
        at: test/differential_joy.test:2
    at: test/differential_joy.test
  holonomic_joy:
    fromFile: teleop_twist_joy/test/holonomic_joy.test
    launchFile: true
    nodes:
      teleop_twist_joy:
        from: teleop_twist_joy.teleop_node
        parameters:
          axis_angular: 0
          axis_linear.x: 1
          axis_linear.y: 2
          enable_button: 0
          scale_angular: 3.0
          scale_linear.x: 1.0
          scale_linear.y: 4.0
        at: test/holonomic_joy.test:2
    at: test/holonomic_joy.test
  no_enable_joy:
    fromFile: teleop_twist_joy/test/no_enable_joy.test
    launchFile: true
    nodes:
      teleop_twist_joy:
        from: teleop_twist_joy.teleop_node
        parameters:
          axis_angular: 0
          axis_linear: 1
          enable_button: 0
          scale_angular: 3.0
          scale_linear: 2.0
        at: test/no_enable_joy.test:2
    at: test/no_enable_joy.test
  only_turbo_joy:
    fromFile: teleop_twist_joy/test/only_turbo_joy.test
    launchFile: true
    nodes:
      teleop_twist_joy:
        from: teleop_twist_joy.teleop_node
        parameters:
          axis_angular: 0
          axis_linear: 1
          enable_button: 0
          enable_turbo_button: 1
          scale_angular: 3.0
          scale_linear: 1.0
          scale_linear_turbo: 2.0
        at: test/only_turbo_joy.test:2
    at: test/only_turbo_joy.test
  six_dof_joy:
    fromFile: teleop_twist_joy/test/six_dof_joy.test
    launchFile: true
    nodes:
      teleop_twist_joy:
        from: teleop_twist_joy.teleop_node
        parameters:
          axis_angular.pitch: 5
          axis_angular.roll: 4
          axis_angular.yaw: 0
          axis_linear.x: 1
          axis_linear.y: 2
          axis_linear.z: 3
          enable_button: 0
          scale_angular.pitch: 2.0
          scale_angular.roll: 3.0
          scale_angular.yaw: 1.0
          scale_linear.x: 1.0
          scale_linear.y: 4.0
          scale_linear.z: 2.0
        at: test/six_dof_joy.test:2
    at: test/six_dof_joy.test
  teleop:
    fromFile: teleop_twist_joy/launch/teleop.launch
    launchFile: true
    arguments:
      config_filepath: { default: $(find-pkg-share teleop_twist_joy)/config/$(var joy_config).config.yaml }
      joy_config: { default: ps3 }
      joy_dev: { default: /dev/input/js0 }
      joy_topic: { default: joy }
    nodes:
      joy_node:
        from: joy.joy_node
        remap: { joy: $(var joy_topic) }
        parameters: { autorepeat_rate: 20, deadzone: 0.3, dev: $(var joy_dev) }
        at: launch/teleop.launch:7
      teleop_twist_joy:
        from: teleop_twist_joy.teleop_node
        remap: { joy: $(var joy_topic) }
        parameterSources:
          - { path: $(var config_filepath), at: launch/teleop.launch:15 }
        at: launch/teleop.launch:14
    at: launch/teleop.launch
  turbo_angular_enable_joy:
    fromFile: teleop_twist_joy/test/turbo_angular_enable_joy.test
    launchFile: true
    nodes:
      teleop_twist_joy:
        from: teleop_twist_joy.teleop_node
        parameters:
          axis_angular: 0
          axis_linear: 1
          enable_button: 0
          enable_turbo_button: 1
          scale_angular: 1.0
          scale_angular_turbo: 2.0
          scale_linear: 1.0
          scale_linear_turbo: 2.0
        at: test/turbo_angular_enable_joy.test:2
    at: test/turbo_angular_enable_joy.test
  turbo_angular_enable_joy_with_rosparam_map:
    fromFile: teleop_twist_joy/test/turbo_angular_enable_joy_with_rosparam_map.test
    launchFile: true
    nodes:
      teleop_twist_joy:
        from: teleop_twist_joy.teleop_node
        parameters:
          axis_angular.yaw: 0
          axis_linear.x: 1
          enable_button: 0
          enable_turbo_button: 1
          scale_angular.yaw: 1.0
          scale_angular_turbo.yaw: 2.0
          scale_linear.x: 1.0
          scale_linear_turbo.x: 2.0
        at: test/turbo_angular_enable_joy_with_rosparam_map.test:2
    at: test/turbo_angular_enable_joy_with_rosparam_map.test
  turbo_enable_joy:
    fromFile: teleop_twist_joy/test/turbo_enable_joy.test
    launchFile: true
    nodes:
      teleop_twist_joy:
        from: teleop_twist_joy.teleop_node
        parameters:
          axis_angular: 0
          axis_linear: 1
          enable_button: 0
          enable_turbo_button: 1
          scale_angular: 3.0
          scale_linear: 1.0
          scale_linear_turbo: 2.0
        at: test/turbo_enable_joy.test:2
    at: test/turbo_enable_joy.test
parameterFiles:
  config/atk3.config.yaml:
    axis_angular: 0
    axis_linear: 1
    enable_button: 0
    enable_turbo_button: 1
    scale_angular: 0.4
    scale_linear: 0.7
    scale_linear_turbo: 1.5
  config/joy-con-r.config.yaml:
    axis_angular: 5
    axis_linear: 4
    enable_button: 15
    enable_turbo_button: 14
    scale_angular: 0.4
    scale_linear: 0.7
    scale_linear_turbo: 1.5
  config/ps3-holonomic.config.yaml:
    axis_angular: { yaw: 2 }
    axis_linear: { x: 1, "y": 0 }
    enable_button: 10
    enable_turbo_button: 8
    scale_angular: { yaw: 0.5 }
    scale_linear: { x: 0.4, "y": 0.4 }
  config/ps3.config.yaml:
    axis_angular: 0
    axis_linear: 1
    enable_button: 8
    enable_turbo_button: 10
    scale_angular: 0.4
    scale_linear: 0.7
    scale_linear_turbo: 1.5
  config/xbox.config.yaml:
    axis_angular: 0
    axis_linear: 1
    enable_button: 2
    enable_turbo_button: 5
    scale_angular: 0.4
    scale_linear: 0.7
    scale_linear_turbo: 1.5
  config/xd3.config.yaml:
    axis_angular: 2
    axis_linear: 1
    enable_button: 0
    enable_turbo_button: 1
    scale_angular: 0.4
    scale_linear: 0.7
    scale_linear_turbo: 1.5
