current: 4.46.0
versions:
  - 4.46.0
source: ros2_control-jazzy-6c201444
