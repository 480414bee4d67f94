format: 1
name: ros_gz_sim
version: 0.244.16
ros: 2
fromGitRepo: https://github.com/gazebosim/ros_gz.git:humble
commit: 5cc92f804739b8b72f71aa2551a4be893d74efc0
path: ros_gz_sim
license: Apache 2.0
buildType: ament_cmake
dependencies:
  ament_index_python: "*"
  ignition-gazebo6: "*"
  ignition-math6: "*"
  libgflags-dev: "*"
  rclcpp: "*"
  std_msgs: "*"
artifacts:
  create:
    node: ros_gz_sim
    at: src/create.cpp:53
    subscribers:
      "*":
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: src/create.cpp:127
    parameters:
      "*": { type: String, required: true, at: src/create.cpp:101 }
      "* (2)": { type: String, at: src/create.cpp:104 }
