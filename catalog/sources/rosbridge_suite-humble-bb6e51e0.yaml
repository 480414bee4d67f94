format: 1
url: https://github.com/RobotWebTools/rosbridge_suite.git
snapshots:
  - ref: humble
    commit: 7cd26b582949506ce044c75f0ab22ae02f294868
    options: f160994f77b6
    entries:
      - ros2/rosapi/2.0.0.yaml
      - ros2/rosapi_msgs/2.0.0.yaml
      - ros2/rosbridge_library/2.0.0.yaml
      - ros2/rosbridge_msgs/2.0.0.yaml
      - ros2/rosbridge_server/2.0.0.yaml
      - ros2/rosbridge_suite/2.0.0.yaml
      - ros2/rosbridge_test_msgs/2.0.0.yaml
  - ref: humble
    commit: 7cd26b582949506ce044c75f0ab22ae02f294868
    options: f160994f77b6
    entries:
      - ros2/rosapi/2.0.0+2.yaml
      - ros2/rosapi_msgs/2.0.0.yaml
      - ros2/rosbridge_library/2.0.0.yaml
      - ros2/rosbridge_msgs/2.0.0.yaml
      - ros2/rosbridge_server/2.0.0.yaml
      - ros2/rosbridge_suite/2.0.0.yaml
      - ros2/rosbridge_test_msgs/2.0.0.yaml
