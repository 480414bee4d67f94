format: 1
url: https://github.com/ros2/teleop_twist_keyboard.git
snapshots:
  - ref: dashing
    commit: 81e7e81e3a9879985d55d7ac136e0d538de42d6f
    options: f1e7729e6db5
    entries: [ ros2/teleop_twist_keyboard/2.3.2.yaml ]
