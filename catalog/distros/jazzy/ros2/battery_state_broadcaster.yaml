current: 4.42.1+2
versions:
  - 4.42.1
  - 4.42.1+2
source: ros2_controllers-jazzy-b4b6de97
