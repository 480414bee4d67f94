current: 4.42.1
versions:
  - 4.42.1
source: ros2_controllers-jazzy-b4b6de97
