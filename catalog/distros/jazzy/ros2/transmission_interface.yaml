current: 4.46.0+2
versions:
  - 4.46.0
  - 4.46.0+2
source: ros2_control-jazzy-6c201444
