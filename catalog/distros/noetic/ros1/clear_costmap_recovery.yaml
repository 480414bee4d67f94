current: 1.17.3+2
versions:
  - 1.17.3
  - 1.17.3+2
source: navigation-noetic-devel-be26f6e8
