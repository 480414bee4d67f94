current: 1.17.3
versions:
  - 1.17.3
source: navigation-noetic-devel-be26f6e8
