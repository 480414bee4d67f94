format: 1
url: https://github.com/ros-teleop/twist_mux.git
snapshots:
  - ref: rolling
    commit: d929f1b19a437abcf131287b9e3af27fb40ed34e
    options: 39cf40c147b7
    entries: [ ros2/twist_mux/4.3.0.yaml ]
  - ref: rolling
    commit: d929f1b19a437abcf131287b9e3af27fb40ed34e
    options: 39cf40c147b7
    entries: [ ros2/twist_mux/4.3.0+2.yaml ]
