format: 1
name: rosbridge_msgs
version: 2.1.0
ros: 2
fromGitRepo: https://github.com/RobotWebTools/rosbridge_suite.git:ros2
commit: c1bfc2ff451069b2a40544581e2910d20efc3f62
path: rosbridge_msgs
license: BSD
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  rosidl_default_runtime: "*"
msgs:
  ConnectedClient:
    at: msg/ConnectedClient.msg
    message:
      fields:
        - { name: ip_address, type: string }
        - { name: connection_time, type: builtin_interfaces/msg/Time }
  ConnectedClients:
    at: msg/ConnectedClients.msg
    message:
      fields:
        - { name: clients, type: "rosbridge_msgs/msg/ConnectedClient[]" }
