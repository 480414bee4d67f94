format: 1
name: dummy_sensors
version: 0.33.5
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:jazzy
commit: 228992129c8bcb20fb3eb85177e509ee21fbe7ae
path: dummy_robot/dummy_sensors
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  rclcpp: "*"
  sensor_msgs: "*"
artifacts:
  dummy_joint_states:
    node: dummy_joint_states
    at: src/dummy_joint_states.cpp:30
    publishers:
      joint_states:
        type: sensor_msgs/msg/JointState
        qos: { depth: 10 }
        at: src/dummy_joint_states.cpp:32
  dummy_laser:
    node: dummy_laser
    at: src/dummy_laser.cpp:39
    publishers:
      scan:
        type: sensor_msgs/msg/LaserScan
        qos: { depth: 10 }
        at: src/dummy_laser.cpp:41
