current: 0.8.1+2
versions:
  - 0.8.1
  - 0.8.1+2
source: usb_cam-main-1b2832b9
