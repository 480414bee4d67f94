format: 1
name: sdl2_vendor
version: 3.3.0
ros: 2
fromGitRepo: https://github.com/ros-drivers/joystick_drivers.git:ros2
commit: 881f3a5474044b79324a2117fe52a5db2106e4e0
path: sdl2_vendor
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  sdl2: "*"
