format: 1
url: https://github.com/ros2/demos.git
snapshots:
  - ref: humble
    commit: a9f237b30ee98ff1b33fd67323517a2c62506925
    options: 9215b48bd1f0
    entries:
      - ros2/action_tutorials_cpp/0.20.5.yaml
      - ros2/action_tutorials_interfaces/0.20.5.yaml
      - ros2/action_tutorials_py/0.20.5.yaml
      - ros2/composition/0.20.5.yaml
      - ros2/demo_nodes_cpp/0.20.5.yaml
      - ros2/demo_nodes_cpp_native/0.20.5.yaml
      - ros2/demo_nodes_py/0.20.5.yaml
      - ros2/dummy_map_server/0.20.5.yaml
      - ros2/dummy_robot_bringup/0.20.5.yaml
      - ros2/dummy_sensors/0.20.5.yaml
      - ros2/image_tools/0.20.5.yaml
      - ros2/intra_process_demo/0.20.5.yaml
      - ros2/lifecycle/0.20.5.yaml
      - ros2/lifecycle_py/0.20.5.yaml
      - ros2/logging_demo/0.20.5.yaml
      - ros2/pendulum_control/0.20.5.yaml
      - ros2/pendulum_msgs/0.20.5.yaml
      - ros2/quality_of_service_demo_cpp/0.20.5.yaml
      - ros2/quality_of_service_demo_py/0.20.5.yaml
      - ros2/topic_monitor/0.20.5.yaml
      - ros2/topic_statistics_demo/0.20.5.yaml
  - ref: humble
    commit: a9f237b30ee98ff1b33fd67323517a2c62506925
    options: 9215b48bd1f0
    entries:
      - ros2/action_tutorials_cpp/0.20.5.yaml
      - ros2/action_tutorials_interfaces/0.20.5.yaml
      - ros2/action_tutorials_py/0.20.5.yaml
      - ros2/composition/0.20.5+2.yaml
      - ros2/demo_nodes_cpp/0.20.5+2.yaml
      - ros2/demo_nodes_cpp_native/0.20.5.yaml
      - ros2/demo_nodes_py/0.20.5+2.yaml
      - ros2/dummy_map_server/0.20.5.yaml
      - ros2/dummy_robot_bringup/0.20.5.yaml
      - ros2/dummy_sensors/0.20.5.yaml
      - ros2/image_tools/0.20.5.yaml
      - ros2/intra_process_demo/0.20.5+2.yaml
      - ros2/lifecycle/0.20.5+2.yaml
      - ros2/lifecycle_py/0.20.5+2.yaml
      - ros2/logging_demo/0.20.5+2.yaml
      - ros2/pendulum_control/0.20.5+2.yaml
      - ros2/pendulum_msgs/0.20.5.yaml
      - ros2/quality_of_service_demo_cpp/0.20.5+2.yaml
      - ros2/quality_of_service_demo_py/0.20.5+2.yaml
      - ros2/topic_monitor/0.20.5+2.yaml
      - ros2/topic_statistics_demo/0.20.5+2.yaml
