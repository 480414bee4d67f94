current: 2.3.2
versions:
  - 2.3.2
source: teleop_twist_keyboard-dashing-95da4434
