current: 3.3.0
versions:
  - 3.3.0
source: joystick_drivers-ros2-1105f3b9
