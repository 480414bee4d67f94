format: 2
name: examples_rclcpp_multithreaded_executor
version: 0.19.4+2
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:jazzy
commit: 6719786ff5f65e0b799d917b6ca25e41ab96b536
path: rclcpp/executors/multithreaded_executor
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  rclcpp: "*"
  std_msgs: "*"
artifacts:
  DualThreadedNode:
    node: DualThreadedNode
    executable: multithreaded_executor
    namespace: /
    at: multithreaded_executor.cpp:73
    subscribers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: multithreaded_executor.cpp:91
  multithreaded_executor:
    node: PublisherNode
    at: multithreaded_executor.cpp:43
    publishers:
      topic:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: multithreaded_executor.cpp:45
