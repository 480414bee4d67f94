current: 3.1.9
versions:
  - 3.1.9
source: image_common-humble-49a8d4d2
