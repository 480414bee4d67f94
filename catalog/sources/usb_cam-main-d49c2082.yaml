format: 1
url: https://github.com/ros-drivers/usb_cam.git
snapshots:
  - ref: main
    commit: 772b25f4e2e8f94f54501a32d36c3bffca56141d
    options: 5d62d1f1e86c
    entries: [ ros2/usb_cam/0.8.1.yaml ]
  - ref: main
    commit: 772b25f4e2e8f94f54501a32d36c3bffca56141d
    options: 5d62d1f1e86c
    entries: [ ros2/usb_cam/0.8.1+2.yaml ]
