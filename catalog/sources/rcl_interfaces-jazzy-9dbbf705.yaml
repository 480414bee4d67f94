format: 1
url: https://github.com/ros2/rcl_interfaces.git
snapshots:
  - ref: jazzy
    commit: 003987ecb81a32802ab27dd6d325b8c6b8b813cc
    options: b219eb9b4051
    entries:
      - ros2/action_msgs/2.0.2.yaml
      - ros2/builtin_interfaces/2.0.2.yaml
      - ros2/composition_interfaces/2.0.2.yaml
      - ros2/lifecycle_msgs/2.0.2.yaml
      - ros2/rcl_interfaces/2.0.2.yaml
      - ros2/rosgraph_msgs/2.0.2.yaml
      - ros2/service_msgs/2.0.2.yaml
      - ros2/statistics_msgs/2.0.2.yaml
      - ros2/test_msgs/2.0.2.yaml
      - ros2/type_description_interfaces/2.0.2.yaml
