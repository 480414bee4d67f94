format: 1
url: https://github.com/mavlink/mavros.git
snapshots:
  - ref: ros2
    commit: f8f462dd742056bfba96ddda33b129a75dc6de46
    options: 50e6349101b0
    entries:
      - ros2/libmavconn/2.12.0.yaml
      - ros2/mavros/2.12.0.yaml
      - ros2/mavros_extras/2.12.0.yaml
      - ros2/mavros_msgs/2.12.0.yaml
  - ref: ros2
    commit: f8f462dd742056bfba96ddda33b129a75dc6de46
    options: 50e6349101b0
    entries:
      - ros2/libmavconn/2.12.0.yaml
      - ros2/mavros/2.12.0+2.yaml
      - ros2/mavros_extras/2.12.0+2.yaml
      - ros2/mavros_msgs/2.12.0.yaml
