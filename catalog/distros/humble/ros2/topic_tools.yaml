current: 1.1.1+2
versions:
  - 1.1.1
  - 1.1.1+2
source: topic_tools-humble-2963006a
