format: 1
url: https://github.com/RobotWebTools/rosbridge_suite.git
snapshots:
  - ref: ros2
    commit: c1bfc2ff451069b2a40544581e2910d20efc3f62
    options: f160994f77b6
    entries:
      - ros2/rosapi/2.1.0.yaml
      - ros2/rosapi_msgs/2.1.0.yaml
      - ros2/rosbridge_library/2.1.0.yaml
      - ros2/rosbridge_msgs/2.1.0.yaml
      - ros2/rosbridge_server/2.1.0.yaml
      - ros2/rosbridge_suite/2.1.0.yaml
      - ros2/rosbridge_test_msgs/2.1.0.yaml
  - ref: ros2
    commit: c1bfc2ff451069b2a40544581e2910d20efc3f62
    options: f160994f77b6
    entries:
      - ros2/rosapi/2.1.0+2.yaml
      - ros2/rosapi_msgs/2.1.0.yaml
      - ros2/rosbridge_library/2.1.0.yaml
      - ros2/rosbridge_msgs/2.1.0.yaml
      - ros2/rosbridge_server/2.1.0.yaml
      - ros2/rosbridge_suite/2.1.0.yaml
      - ros2/rosbridge_test_msgs/2.1.0.yaml
