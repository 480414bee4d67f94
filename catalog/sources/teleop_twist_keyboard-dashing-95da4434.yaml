format: 1
url: https://github.com/ros2/teleop_twist_keyboard.git
snapshots:
  - ref: dashing
    commit: 81e7e81e3a9879985d55d7ac136e0d538de42d6f
    options: 0001c03481e9
    entries: [ ros2/teleop_twist_keyboard/2.3.2.yaml ]
