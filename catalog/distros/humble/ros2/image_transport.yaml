current: 3.1.9+2
versions:
  - 3.1.9
  - 3.1.9+2
source: image_common-humble-49a8d4d2
