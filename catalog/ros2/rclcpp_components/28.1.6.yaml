format: 1
name: rclcpp_components
version: 28.1.6
ros: 2
fromGitRepo: https://github.com/ros2/rclcpp.git:jazzy
commit: 985e320de3a3549d5bc674876c79a5531bf301c2
path: rclcpp_components
license: Apache License 2.0
buildType: ament_cmake
description: The containers that run several components in one process.
dependencies:
  ament_index_cpp: "*"
  class_loader: "*"
  composition_interfaces: "*"
  rclcpp: "*"
  rcpputils: "*"
artifacts:
  component_container:
    node: ComponentManager
    at: src/component_container.cpp:26
    parameters:
      thread_num: { type: Integer, readOnly: true, at: src/component_container.cpp:26 }
  component_container_isolated:
    node: ComponentManager
    at: src/component_container_isolated.cpp:41
    parameters:
      thread_num: { type: Integer, readOnly: true, at: src/component_container_isolated.cpp:45 }
  component_container_mt:
    node: ComponentManager
    at: src/component_container_mt.cpp:27
    parameters:
      thread_num: { type: Integer, readOnly: true, at: src/component_container_mt.cpp:27 }
overlaid:
  - key: [ description ]
