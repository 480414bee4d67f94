format: 1
url: https://github.com/ros2/teleop_twist_joy.git
snapshots:
  - ref: foxy
    commit: 9340df90765f35ebed017e91b75faab8966f54e9
    options: e369b33951d6
    entries: [ ros2/teleop_twist_joy/2.4.2.yaml ]
