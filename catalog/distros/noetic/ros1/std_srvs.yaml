current: 1.11.3
versions:
  - 1.11.3
source: ros_comm_msgs-kinetic-devel-6cebf9ed
