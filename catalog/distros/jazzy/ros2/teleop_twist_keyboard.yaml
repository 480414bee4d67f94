current: 2.3.2
versions:
  - 2.3.2
source: teleop_twist_keyboard-dashing-3e54561a
