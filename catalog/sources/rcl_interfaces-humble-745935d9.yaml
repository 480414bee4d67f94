format: 1
url: https://github.com/ros2/rcl_interfaces.git
snapshots:
  - ref: humble
    commit: 5e01a28f9866a564491480e12d8659a134678741
    options: b219eb9b4051
    entries:
      - ros2/action_msgs/1.2.1.yaml
      - ros2/builtin_interfaces/1.2.1.yaml
      - ros2/composition_interfaces/1.2.1.yaml
      - ros2/lifecycle_msgs/1.2.1.yaml
      - ros2/rcl_interfaces/1.2.1.yaml
      - ros2/rosgraph_msgs/1.2.1.yaml
      - ros2/statistics_msgs/1.2.1.yaml
      - ros2/test_msgs/1.2.1.yaml
