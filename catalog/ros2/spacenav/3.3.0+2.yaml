format: 2
name: spacenav
version: 3.3.0+2
ros: 2
fromGitRepo: https://github.com/ros-drivers/joystick_drivers.git:ros2
commit: 881f3a5474044b79324a2117fe52a5db2106e4e0
path: spacenav
license: BSD
buildType: ament_cmake
dependencies:
  geometry_msgs: "*"
  libspnav-dev: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  sensor_msgs: "*"
  spacenavd: "*"
artifacts:
  spacenav_node:
    node: spacenav
    plugin: spacenav::Spacenav
    at: src/spacenav.cpp:67
    publishers:
      spacenav/joy:
        type: sensor_msgs/msg/Joy
        qos: { depth: 10 }
        at: src/spacenav.cpp:130
      spacenav/offset:
        type: geometry_msgs/msg/Vector3
        qos: { depth: 10 }
        at: src/spacenav.cpp:118
      spacenav/rot_offset:
        type: geometry_msgs/msg/Vector3
        qos: { depth: 10 }
        at: src/spacenav.cpp:120
      spacenav/twist:
        type: geometry_msgs/msg/Twist
        conditional: true
        if: $(not $(param use_twist_stamped))
        qos: { depth: 10 }
        at: src/spacenav.cpp:127
      spacenav/twist_stamped:
        type: geometry_msgs/msg/TwistStamped
        conditional: true
        if: $(param use_twist_stamped)
        qos: { depth: 10 }
        at: src/spacenav.cpp:124
    parameters:
      angular_scale/x: { type: Double, default: 1.0, at: src/spacenav.cpp:71 }
      angular_scale/y: { type: Double, default: 1.0, at: src/spacenav.cpp:73 }
      angular_scale/z: { type: Double, default: 1.0, at: src/spacenav.cpp:75 }
      full_scale: { type: Double, default: 512.0, at: src/spacenav.cpp:69 }
      linear_scale/x: { type: Double, default: 1.0, at: src/spacenav.cpp:78 }
      linear_scale/y: { type: Double, default: 1.0, at: src/spacenav.cpp:80 }
      linear_scale/z: { type: Double, default: 1.0, at: src/spacenav.cpp:82 }
      static_count_threshold: { type: Integer, default: 30, at: src/spacenav.cpp:87 }
      static_rot_deadband: { type: Double, default: 0.1, at: src/spacenav.cpp:94 }
      static_trans_deadband: { type: Double, default: 0.1, at: src/spacenav.cpp:93 }
      use_twist_stamped: { type: Boolean, default: false, at: src/spacenav.cpp:95 }
      zero_when_static: { type: Boolean, default: true, at: src/spacenav.cpp:89 }
systems:
  classic-launch:
    fromFile: spacenav/launch/classic-launch.py
    launchFile: true
    nodes:
      spacenav:
        from: spacenav.spacenav_node
        namespace: ""
        parameters: { static_count_threshold: 30, zero_when_static: true }
        at: launch/classic-launch.py:35
    at: launch/classic-launch.py
  no_deadband-launch:
    fromFile: spacenav/launch/no_deadband-launch.py
    launchFile: true
    nodes:
      spacenav:
        from: spacenav.spacenav_node
        namespace: ""
        parameters:
          static_rot_deadband: 0.0
          static_trans_deadband: 0.0
          zero_when_static: false
        at: launch/no_deadband-launch.py:35
    at: launch/no_deadband-launch.py
  static_deadband-launch:
    fromFile: spacenav/launch/static_deadband-launch.py
    launchFile: true
    nodes:
      spacenav:
        from: spacenav.spacenav_node
        namespace: ""
        parameters:
          static_count_threshold: 30
          static_rot_deadband: 40.0
          static_trans_deadband: 40.0
          zero_when_static: false
        at: launch/static_deadband-launch.py:35
    at: launch/static_deadband-launch.py
