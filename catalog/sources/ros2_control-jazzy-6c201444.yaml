format: 1
url: https://github.com/ros-controls/ros2_control.git
snapshots:
  - ref: jazzy
    commit: 9ffbf97fd6798085db22797fed44da59089dc10a
    options: d5119ff89e90
    entries:
      - ros2/controller_interface/4.46.0.yaml
      - ros2/controller_manager/4.46.0.yaml
      - ros2/controller_manager_msgs/4.46.0.yaml
      - ros2/hardware_interface/4.46.0.yaml
      - ros2/hardware_interface_testing/4.46.0.yaml
      - ros2/joint_limits/4.46.0.yaml
      - ros2/ros2_control/4.46.0.yaml
      - ros2/ros2_control_test_assets/4.46.0.yaml
      - ros2/ros2controlcli/4.46.0.yaml
      - ros2/rqt_controller_manager/4.46.0.yaml
      - ros2/transmission_interface/4.46.0.yaml
  - ref: jazzy
    commit: 9ffbf97fd6798085db22797fed44da59089dc10a
    options: d5119ff89e90
    entries:
      - ros2/controller_interface/4.46.0.yaml
      - ros2/controller_manager/4.46.0+2.yaml
      - ros2/controller_manager_msgs/4.46.0.yaml
      - ros2/hardware_interface/4.46.0+2.yaml
      - ros2/hardware_interface_testing/4.46.0.yaml
      - ros2/joint_limits/4.46.0+2.yaml
      - ros2/ros2_control/4.46.0.yaml
      - ros2/ros2_control_test_assets/4.46.0.yaml
      - ros2/ros2controlcli/4.46.0.yaml
      - ros2/rqt_controller_manager/4.46.0+2.yaml
      - ros2/transmission_interface/4.46.0+2.yaml
