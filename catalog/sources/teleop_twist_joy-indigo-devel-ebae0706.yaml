format: 1
url: https://github.com/ros-teleop/teleop_twist_joy.git
snapshots:
  - ref: indigo-devel
    commit: 4f61e6d853138b153aeda0984d2abeb7a04d87bb
    options: f1e7729e6db5
    entries: [ ros1/teleop_twist_joy/0.1.3.yaml ]
  - ref: indigo-devel
    commit: 4f61e6d853138b153aeda0984d2abeb7a04d87bb
    options: f1e7729e6db5
    entries: [ ros1/teleop_twist_joy/0.1.3+2.yaml ]
