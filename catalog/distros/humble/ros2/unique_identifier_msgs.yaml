current: 2.2.1
versions:
  - 2.2.1
source: unique_identifier_msgs-humble-e6bee4b4
