current: 1.1.1
versions:
  - 1.1.1
source: topic_tools-humble-2963006a
