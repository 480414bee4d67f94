current: 2.1.0
versions:
  - 2.1.0
source: navigation_msgs-humble-4ab2e98d
