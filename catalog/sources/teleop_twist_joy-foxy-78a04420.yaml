format: 1
url: https://github.com/ros2/teleop_twist_joy.git
snapshots:
  - ref: foxy
    commit: 9340df90765f35ebed017e91b75faab8966f54e9
    options: f1e7729e6db5
    entries: [ ros2/teleop_twist_joy/2.4.2.yaml ]
