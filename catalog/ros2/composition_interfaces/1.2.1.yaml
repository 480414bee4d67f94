format: 1
name: composition_interfaces
version: 1.2.1
ros: 2
fromGitRepo: https://github.com/ros2/rcl_interfaces.git:humble
commit: 5e01a28f9866a564491480e12d8659a134678741
path: composition_interfaces
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  rcl_interfaces: "*"
  rosidl_default_runtime: "*"
srvs:
  ListNodes:
    at: srv/ListNodes.srv
    request: {}
    response:
      fields:
        - { name: full_node_names, type: "string[]" }
        - { name: unique_ids, type: "uint64[]" }
  LoadNode:
    at: srv/LoadNode.srv
    request:
      fields:
        - { name: package_name, type: string }
        - { name: plugin_name, type: string }
        - { name: node_name, type: string }
        - { name: node_namespace, type: string }
        - { name: log_level, type: uint8 }
        - { name: remap_rules, type: "string[]" }
        - { name: parameters, type: "rcl_interfaces/msg/Parameter[]" }
        - { name: extra_arguments, type: "rcl_interfaces/msg/Parameter[]" }
    response:
      fields:
        - { name: success, type: bool }
        - { name: error_message, type: string }
        - { name: full_node_name, type: string }
        - { name: unique_id, type: uint64 }
  UnloadNode:
    at: srv/UnloadNode.srv
    request:
      fields:
        - { name: unique_id, type: uint64 }
    response:
      fields:
        - { name: success, type: bool }
        - { name: error_message, type: string }
