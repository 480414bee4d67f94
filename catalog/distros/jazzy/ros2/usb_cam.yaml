current: 0.8.1
versions:
  - 0.8.1
source: usb_cam-main-1b2832b9
