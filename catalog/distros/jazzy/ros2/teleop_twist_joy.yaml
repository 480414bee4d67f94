current: 2.4.2
versions:
  - 2.4.2
source: teleop_twist_joy-foxy-f9d4f76c
