current: 3.3.0+2
versions:
  - 3.3.0
  - 3.3.0+2
source: joystick_drivers-ros2-aac6c308
