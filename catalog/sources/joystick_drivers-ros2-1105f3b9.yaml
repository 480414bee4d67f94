format: 1
url: https://github.com/ros-drivers/joystick_drivers.git
snapshots:
  - ref: ros2
    commit: 881f3a5474044b79324a2117fe52a5db2106e4e0
    options: a70ae8acff27
    entries:
      - ros2/joy/3.3.0.yaml
      - ros2/joy_linux/3.3.0.yaml
      - ros2/sdl2_vendor/3.3.0.yaml
      - ros2/spacenav/3.3.0.yaml
      - ros2/wiimote/3.3.0.yaml
      - ros2/wiimote_msgs/3.3.0.yaml
  - ref: ros2
    commit: 881f3a5474044b79324a2117fe52a5db2106e4e0
    options: a70ae8acff27
    entries:
      - ros2/joy/3.3.0+2.yaml
      - ros2/joy_linux/3.3.0+2.yaml
      - ros2/sdl2_vendor/3.3.0.yaml
      - ros2/spacenav/3.3.0+2.yaml
      - ros2/wiimote/3.3.0+2.yaml
      - ros2/wiimote_msgs/3.3.0.yaml
