current: 5.1.4+2
versions:
  - 5.1.4
  - 5.1.4+2
source: image_common-jazzy-1fdafac5
