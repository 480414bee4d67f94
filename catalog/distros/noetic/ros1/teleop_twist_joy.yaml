current: 0.1.3+2
versions:
  - 0.1.3
  - 0.1.3+2
source: teleop_twist_joy-indigo-devel-ebae0706
