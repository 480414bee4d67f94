format: 2
name: pendulum_control
version: 0.20.5+2
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:humble
commit: a9f237b30ee98ff1b33fd67323517a2c62506925
path: pendulum_control
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  pendulum_msgs: "*"
  rclcpp: "*"
  rttest: "*"
  tlsf_cpp: "*"
artifacts:
  pendulum_demo:
    node: pendulum_controller
    at: src/pendulum_demo.cpp:84
    publishers:
      pendulum_command:
        type: pendulum_msgs/msg/JointCommand
        qos: { depth: 1, reliability: best_effort }
        at: src/pendulum_demo.cpp:130
      pendulum_statistics:
        type: pendulum_msgs/msg/RttestResults
        qos: { depth: 1, reliability: best_effort, durability: transient_local }
        at: src/pendulum_demo.cpp:155
    subscribers:
      pendulum_sensor:
        type: pendulum_msgs/msg/JointState
        qos: { depth: 1, reliability: best_effort }
        at: src/pendulum_demo.cpp:135
      pendulum_setpoint:
        type: pendulum_msgs/msg/JointCommand
        qos: { depth: 1, reliability: best_effort, durability: transient_local }
        at: src/pendulum_demo.cpp:150
  pendulum_logger:
    node: pendulum_logger
    at: src/pendulum_logger.cpp:34
    subscribers:
      pendulum_statistics:
        type: pendulum_msgs/msg/RttestResults
        qos: { depth: 100, reliability: best_effort }
        at: src/pendulum_logger.cpp:61
  pendulum_motor:
    node: pendulum_motor
    executable: pendulum_demo
    namespace: /
    at: src/pendulum_demo.cpp:88
    publishers:
      pendulum_sensor:
        type: pendulum_msgs/msg/JointState
        qos: { depth: 1, reliability: best_effort }
        at: src/pendulum_demo.cpp:107
    subscribers:
      pendulum_command:
        type: pendulum_msgs/msg/JointCommand
        qos: { depth: 1, reliability: best_effort }
        at: src/pendulum_demo.cpp:118
  pendulum_teleop:
    node: pendulum_teleop
    at: src/pendulum_teleop.cpp:44
    publishers:
      pendulum_setpoint:
        type: pendulum_msgs/msg/JointCommand
        qos: { depth: 10, reliability: reliable, durability: transient_local }
        at: src/pendulum_teleop.cpp:49
otherExecutables:
  - pendulum_launch.bash
