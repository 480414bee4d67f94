current: 0.8.1+2
versions:
  - 0.8.1
  - 0.8.1+2
source: usb_cam-main-d49c2082
