format: 1
url: https://github.com/ros2/examples.git
snapshots:
  - ref: jazzy
    commit: 6719786ff5f65e0b799d917b6ca25e41ab96b536
    options: f1e7729e6db5
    entries:
      - ros2/examples_rclcpp_async_client/0.19.4.yaml
      - ros2/examples_rclcpp_cbg_executor/0.19.4.yaml
      - ros2/examples_rclcpp_minimal_action_client/0.19.4.yaml
      - ros2/examples_rclcpp_minimal_action_server/0.19.4.yaml
      - ros2/examples_rclcpp_minimal_client/0.19.4.yaml
      - ros2/examples_rclcpp_minimal_composition/0.19.4.yaml
      - ros2/examples_rclcpp_minimal_publisher/0.19.4.yaml
      - ros2/examples_rclcpp_minimal_service/0.19.4.yaml
      - ros2/examples_rclcpp_minimal_subscriber/0.19.4.yaml
      - ros2/examples_rclcpp_minimal_timer/0.19.4.yaml
      - ros2/examples_rclcpp_multithreaded_executor/0.19.4.yaml
      - ros2/examples_rclcpp_wait_set/0.19.4.yaml
      - ros2/examples_rclpy_executors/0.19.4.yaml
      - ros2/examples_rclpy_guard_conditions/0.19.4.yaml
      - ros2/examples_rclpy_minimal_action_client/0.19.4.yaml
      - ros2/examples_rclpy_minimal_action_server/0.19.4.yaml
      - ros2/examples_rclpy_minimal_client/0.19.4.yaml
      - ros2/examples_rclpy_minimal_publisher/0.19.4.yaml
      - ros2/examples_rclpy_minimal_service/0.19.4.yaml
      - ros2/examples_rclpy_minimal_subscriber/0.19.4.yaml
      - ros2/examples_rclpy_pointcloud_publisher/0.19.4.yaml
      - ros2/launch_testing_examples/0.19.4.yaml
  - ref: jazzy
    commit: 6719786ff5f65e0b799d917b6ca25e41ab96b536
    options: f1e7729e6db5
    entries:
      - ros2/examples_rclcpp_async_client/0.19.4.yaml
      - ros2/examples_rclcpp_cbg_executor/0.19.4+2.yaml
      - ros2/examples_rclcpp_minimal_action_client/0.19.4.yaml
      - ros2/examples_rclcpp_minimal_action_server/0.19.4.yaml
      - ros2/examples_rclcpp_minimal_client/0.19.4.yaml
      - ros2/examples_rclcpp_minimal_composition/0.19.4+2.yaml
      - ros2/examples_rclcpp_minimal_publisher/0.19.4.yaml
      - ros2/examples_rclcpp_minimal_service/0.19.4.yaml
      - ros2/examples_rclcpp_minimal_subscriber/0.19.4.yaml
      - ros2/examples_rclcpp_minimal_timer/0.19.4.yaml
      - ros2/examples_rclcpp_multithreaded_executor/0.19.4+2.yaml
      - ros2/examples_rclcpp_wait_set/0.19.4+2.yaml
      - ros2/examples_rclpy_executors/0.19.4+2.yaml
      - ros2/examples_rclpy_guard_conditions/0.19.4.yaml
      - ros2/examples_rclpy_minimal_action_client/0.19.4.yaml
      - ros2/examples_rclpy_minimal_action_server/0.19.4.yaml
      - ros2/examples_rclpy_minimal_client/0.19.4.yaml
      - ros2/examples_rclpy_minimal_publisher/0.19.4.yaml
      - ros2/examples_rclpy_minimal_service/0.19.4.yaml
      - ros2/examples_rclpy_minimal_subscriber/0.19.4.yaml
      - ros2/examples_rclpy_pointcloud_publisher/0.19.4.yaml
      - ros2/launch_testing_examples/0.19.4.yaml
