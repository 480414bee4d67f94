current: 0.8.1
versions:
  - 0.8.1
source: usb_cam-main-d49c2082
