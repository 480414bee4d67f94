current: 3.3.0
versions:
  - 3.3.0
source: joystick_drivers-ros2-aac6c308
