current: 5.1.4
versions:
  - 5.1.4
source: image_common-jazzy-1fdafac5
