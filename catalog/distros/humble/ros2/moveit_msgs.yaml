current: 2.2.1
versions:
  - 2.2.1
source: moveit_msgs-humble-4d857682
