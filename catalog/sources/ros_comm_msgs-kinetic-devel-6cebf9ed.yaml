format: 1
url: https://github.com/ros/ros_comm_msgs.git
snapshots:
  - ref: kinetic-devel
    commit: f51a0429966debce1284d245209d9c68d6d99a1c
    options: f1e7729e6db5
    entries: [ ros1/rosgraph_msgs/1.11.3.yaml, ros1/std_srvs/1.11.3.yaml ]
