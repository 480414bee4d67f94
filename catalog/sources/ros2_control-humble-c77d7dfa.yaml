format: 1
url: https://github.com/ros-controls/ros2_control.git
snapshots:
  - ref: humble
    commit: 0941f73c3c03d4154468c33765d2a3e0bdf721a3
    options: d5119ff89e90
    entries:
      - ros2/controller_interface/2.54.0.yaml
      - ros2/controller_manager/2.54.0.yaml
      - ros2/controller_manager_msgs/2.54.0.yaml
      - ros2/hardware_interface/2.54.0.yaml
      - ros2/hardware_interface_testing/2.54.0.yaml
      - ros2/joint_limits/2.54.0.yaml
      - ros2/ros2_control/2.54.0.yaml
      - ros2/ros2_control_test_assets/2.54.0.yaml
      - ros2/ros2controlcli/2.54.0.yaml
      - ros2/rqt_controller_manager/2.54.0.yaml
      - ros2/transmission_interface/2.54.0.yaml
  - ref: humble
    commit: 0941f73c3c03d4154468c33765d2a3e0bdf721a3
    options: d5119ff89e90
    entries:
      - ros2/controller_interface/2.54.0.yaml
      - ros2/controller_manager/2.54.0+2.yaml
      - ros2/controller_manager_msgs/2.54.0.yaml
      - ros2/hardware_interface/2.54.0+2.yaml
      - ros2/hardware_interface_testing/2.54.0.yaml
      - ros2/joint_limits/2.54.0.yaml
      - ros2/ros2_control/2.54.0.yaml
      - ros2/ros2_control_test_assets/2.54.0.yaml
      - ros2/ros2controlcli/2.54.0.yaml
      - ros2/rqt_controller_manager/2.54.0+2.yaml
      - ros2/transmission_interface/2.54.0+2.yaml
