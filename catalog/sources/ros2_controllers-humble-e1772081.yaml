format: 1
url: https://github.com/ros-controls/ros2_controllers.git
snapshots:
  - ref: humble
    commit: ad559d9c8054f128296ac094d7130e162e61b37a
    options: 0e8aa773b1c4
    entries:
      - ros2/ackermann_steering_controller/2.54.0.yaml
      - ros2/admittance_controller/2.54.0.yaml
      - ros2/bicycle_steering_controller/2.54.0.yaml
      - ros2/diff_drive_controller/2.54.0.yaml
      - ros2/effort_controllers/2.54.0.yaml
      - ros2/force_torque_sensor_broadcaster/2.54.0.yaml
      - ros2/forward_command_controller/2.54.0.yaml
      - ros2/gpio_controllers/2.54.0.yaml
      - ros2/gripper_controllers/2.54.0.yaml
      - ros2/imu_sensor_broadcaster/2.54.0.yaml
      - ros2/joint_state_broadcaster/2.54.0.yaml
      - ros2/joint_trajectory_controller/2.54.0.yaml
      - ros2/mecanum_drive_controller/2.54.0.yaml
      - ros2/pid_controller/2.54.0.yaml
      - ros2/pose_broadcaster/2.54.0.yaml
      - ros2/position_controllers/2.54.0.yaml
      - ros2/range_sensor_broadcaster/2.54.0.yaml
      - ros2/ros2_controllers/2.54.0.yaml
      - ros2/ros2_controllers_test_nodes/2.54.0.yaml
      - ros2/rqt_joint_trajectory_controller/2.54.0.yaml
      - ros2/steering_controllers_library/2.54.0.yaml
      - ros2/tricycle_controller/2.54.0.yaml
      - ros2/tricycle_steering_controller/2.54.0.yaml
      - ros2/velocity_controllers/2.54.0.yaml
