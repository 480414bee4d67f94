format: 1
name: rosbridge_msgs
version: 2.0.0
ros: 2
fromGitRepo: https://github.com/RobotWebTools/rosbridge_suite.git:humble
commit: 7cd26b582949506ce044c75f0ab22ae02f294868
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
