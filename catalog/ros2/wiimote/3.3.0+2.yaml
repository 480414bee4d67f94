format: 2
name: wiimote
version: 3.3.0+2
ros: 2
fromGitRepo: https://github.com/ros-drivers/joystick_drivers.git:ros2
commit: 881f3a5474044b79324a2117fe52a5db2106e4e0
path: wiimote
license: GPL
buildType: ament_cmake
dependencies:
  cwiid: "*"
  cwiid-dev: "*"
  geometry_msgs: "*"
  libbluetooth: "*"
  libbluetooth-dev: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  rclcpp_lifecycle: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  wiimote_msgs: "*"
artifacts:
  feedback_tester.py:
    node: ledControlTester
    at: nodes/feedback_tester.py:30
    publishers:
      /joy/set_feedback:
        type: sensor_msgs/msg/JoyFeedbackArray
        qos: { depth: 1 }
        at: nodes/feedback_tester.py:31
  teleop_wiimote_node:
    node: teleop_wiimote
    plugin: TeleopWiimote
    lifecycle: true
    at: src/teleop_wiimote.cpp:36
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 3 }
        at: src/teleop_wiimote.cpp:82
      joy/set_feedback:
        type: sensor_msgs/msg/JoyFeedbackArray
        qos: { depth: 3 }
        at: src/teleop_wiimote.cpp:83
    subscribers:
      wiimote/nunchuk:
        type: sensor_msgs/msg/Joy
        qos: { depth: 10 }
        at: src/teleop_wiimote.cpp:84
      wiimote/state:
        type: wiimote_msgs/msg/State
        qos: { depth: 10 }
        at: src/teleop_wiimote.cpp:87
    parameters:
      angular.z.max_velocity: { type: Double, default: 3.141592653589793, at: src/teleop_wiimote.cpp:55 }
      angular.z.min_velocity: { type: Double, default: -3.141592653589793, at: src/teleop_wiimote.cpp:61 }
      angular.z.throttle_percent: { type: Double, default: 0.75, at: src/teleop_wiimote.cpp:74 }
      linear.x.max_velocity: { type: Double, default: 0.65024, at: src/teleop_wiimote.cpp:43 }
      linear.x.min_velocity: { type: Double, default: -0.65024, at: src/teleop_wiimote.cpp:49 }
      linear.x.throttle_percent: { type: Double, default: 0.75, at: src/teleop_wiimote.cpp:67 }
  wiimote_node:
    node: wiimote
    plugin: WiimoteNode
    lifecycle: true
    at: src/wiimote_controller.cpp:82
    publishers:
      imu/data:
        type: sensor_msgs/msg/Imu
        qos: { depth: 1 }
        at: src/wiimote_controller.cpp:143
      imu/is_calibrated:
        type: std_msgs/msg/Bool
        qos: { depth: 1, durability: transient_local }
        at: src/wiimote_controller.cpp:151
      joy:
        type: sensor_msgs/msg/Joy
        qos: { depth: 1 }
        at: src/wiimote_controller.cpp:142
      wiimote/classic:
        type: sensor_msgs/msg/Joy
        conditional: true
        qos: { depth: 1 }
        at: src/wiimote_controller.cpp:1109
      wiimote/nunchuk:
        type: sensor_msgs/msg/Joy
        conditional: true
        qos: { depth: 1 }
        at: src/wiimote_controller.cpp:1064
      wiimote/state:
        type: wiimote_msgs/msg/State
        qos: { depth: 1 }
        at: src/wiimote_controller.cpp:144
    subscribers:
      joy/set_feedback:
        type: sensor_msgs/msg/JoyFeedbackArray
        qos: { depth: 10 }
        at: src/wiimote_controller.cpp:154
    serviceservers:
      imu/calibrate: { type: std_srvs/srv/Empty, at: src/wiimote_controller.cpp:158 }
    parameters:
      bluetooth_addr: { type: String, default: "00:00:00:00:00:00", at: src/wiimote_controller.cpp:90 }
      check_connection_interval: { type: Double, default: 0.5, at: src/wiimote_controller.cpp:106 }
      pair_timeout: { type: Integer, default: -1, at: src/wiimote_controller.cpp:98 }
      publish_interval: { type: Double, default: 0.1, at: src/wiimote_controller.cpp:113 }
      require_classic: { type: Boolean, default: false, at: src/wiimote_controller.cpp:133 }
      require_motionplus: { type: Boolean, default: false, at: src/wiimote_controller.cpp:120 }
      require_nunchuk: { type: Boolean, default: false, at: src/wiimote_controller.cpp:127 }
systems:
  feedback_test:
    fromFile: wiimote/launch/feedback_test.launch.py
    launchFile: true
    arguments:
      emulate_tty: { default: "True" }
    nodes:
      feedbackTester:
        from: wiimote.feedback_tester.py
        namespace: ""
        later: true
        at: launch/feedback_test.launch.py:54
      wiimote:
        from: wiimote.wiimote_node
        namespace: ""
        parameterSources:
          - path: $(find-pkg-share wiimote)/config/wiimote_params.yaml
            at: launch/feedback_test.launch.py:23
        at: launch/feedback_test.launch.py:23
    at: launch/feedback_test.launch.py
  turtlesim:
    fromFile: wiimote/launch/turtlesim.launch.py
    launchFile: true
    arguments:
      emulate_tty: { default: "True" }
    nodes:
      teleop_wiimote:
        from: wiimote.teleop_wiimote_node
        namespace: ""
        remap: { /cmd_vel: turtle1/cmd_vel }
        parameterSources:
          - path: $(find-pkg-share wiimote)/config/teleop_wiimote_params.yaml
            at: launch/turtlesim.launch.py:43
        at: launch/turtlesim.launch.py:43
      turtle1: { from: turtlesim.turtlesim_node, later: true, at: launch/turtlesim.launch.py:71 }
      wiimote:
        from: wiimote.wiimote_node
        namespace: ""
        parameterSources:
          - path: $(find-pkg-share wiimote)/config/wiimote_params.yaml
            at: launch/turtlesim.launch.py:23
        at: launch/turtlesim.launch.py:23
    at: launch/turtlesim.launch.py
  wiimote_lifecycle:
    fromFile: wiimote/launch/wiimote_lifecycle.launch.py
    launchFile: true
    arguments:
      emulate_tty: { default: "True" }
      state: { default: active }
    nodes:
      wiimote:
        from: wiimote.wiimote_node
        namespace: ""
        parameterSources:
          - path: $(find-pkg-share wiimote)/config/wiimote_params.yaml
            at: launch/wiimote_lifecycle.launch.py:28
        at: launch/wiimote_lifecycle.launch.py:28
    at: launch/wiimote_lifecycle.launch.py
parameterFiles:
  config/teleop_wiimote_params.yaml:
    /**:
      ros__parameters:
        angular:
          z:
            max_velocity: 3.141592653589793
            min_velocity: -3.141592653589793
            throttle_percent: 0.75
        linear:
          x:
            max_velocity: 0.65024
            min_velocity: -0.65024
            throttle_percent: 0.75
  config/wiimote_params.yaml:
    /**:
      ros__parameters:
        bluetooth_addr: "00:00:00:00:00:00"
        check_connection_interval: 1.0
        pair_timeout: -1
        publish_interval: 0.2
        require_classic: false
        require_motionplus: false
        require_nunchuk: true
