format: 1
url: https://github.com/ros2/examples.git
snapshots:
  - ref: humble
    commit: ee983dbecdc5c5a099777155c0b77eb573b93c03
    options: f1e7729e6db5
    entries:
      - ros2/examples_rclcpp_async_client/0.15.3.yaml
      - ros2/examples_rclcpp_cbg_executor/0.15.3.yaml
      - ros2/examples_rclcpp_minimal_action_client/0.15.3.yaml
      - ros2/examples_rclcpp_minimal_action_server/0.15.3.yaml
      - ros2/examples_rclcpp_minimal_client/0.15.3.yaml
      - ros2/examples_rclcpp_minimal_composition/0.15.3.yaml
      - ros2/examples_rclcpp_minimal_publisher/0.15.3.yaml
      - ros2/examples_rclcpp_minimal_service/0.15.3.yaml
      - ros2/examples_rclcpp_minimal_subscriber/0.15.3.yaml
      - ros2/examples_rclcpp_minimal_timer/0.15.3.yaml
      - ros2/examples_rclcpp_multithreaded_executor/0.15.3.yaml
      - ros2/examples_rclcpp_wait_set/0.15.3.yaml
      - ros2/examples_rclpy_executors/0.15.3.yaml
      - ros2/examples_rclpy_guard_conditions/0.15.3.yaml
      - ros2/examples_rclpy_minimal_action_client/0.15.3.yaml
      - ros2/examples_rclpy_minimal_action_server/0.15.3.yaml
      - ros2/examples_rclpy_minimal_client/0.15.3.yaml
      - ros2/examples_rclpy_minimal_publisher/0.15.3.yaml
      - ros2/examples_rclpy_minimal_service/0.15.3.yaml
      - ros2/examples_rclpy_minimal_subscriber/0.15.3.yaml
      - ros2/examples_rclpy_pointcloud_publisher/0.15.3.yaml
      - ros2/launch_testing_examples/0.15.3.yaml
  - ref: humble
    commit: ee983dbecdc5c5a099777155c0b77eb573b93c03
    options: f1e7729e6db5
    entries:
      - ros2/examples_rclcpp_async_client/0.15.3.yaml
      - ros2/examples_rclcpp_cbg_executor/0.15.3+2.yaml
      - ros2/examples_rclcpp_minimal_action_client/0.15.3.yaml
      - ros2/examples_rclcpp_minimal_action_server/0.15.3.yaml
      - ros2/examples_rclcpp_minimal_client/0.15.3.yaml
      - ros2/examples_rclcpp_minimal_composition/0.15.3+2.yaml
      - ros2/examples_rclcpp_minimal_publisher/0.15.3.yaml
      - ros2/examples_rclcpp_minimal_service/0.15.3.yaml
      - ros2/examples_rclcpp_minimal_subscriber/0.15.3.yaml
      - ros2/examples_rclcpp_minimal_timer/0.15.3.yaml
      - ros2/examples_rclcpp_multithreaded_executor/0.15.3+2.yaml
      - ros2/examples_rclcpp_wait_set/0.15.3+2.yaml
      - ros2/examples_rclpy_executors/0.15.3+2.yaml
      - ros2/examples_rclpy_guard_conditions/0.15.3.yaml
      - ros2/examples_rclpy_minimal_action_client/0.15.3.yaml
      - ros2/examples_rclpy_minimal_action_server/0.15.3.yaml
      - ros2/examples_rclpy_minimal_client/0.15.3.yaml
      - ros2/examples_rclpy_minimal_publisher/0.15.3.yaml
      - ros2/examples_rclpy_minimal_service/0.15.3.yaml
      - ros2/examples_rclpy_minimal_subscriber/0.15.3.yaml
      - ros2/examples_rclpy_pointcloud_publisher/0.15.3.yaml
      - ros2/launch_testing_examples/0.15.3.yaml
