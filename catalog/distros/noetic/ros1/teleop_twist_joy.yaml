current: 0.1.3
versions:
  - 0.1.3
source: teleop_twist_joy-indigo-devel-ebae0706
