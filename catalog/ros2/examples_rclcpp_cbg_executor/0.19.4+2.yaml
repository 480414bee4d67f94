format: 2
name: examples_rclcpp_cbg_executor
version: 0.19.4+2
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:jazzy
commit: 6719786ff5f65e0b799d917b6ca25e41ab96b536
path: rclcpp/executors/cbg_executor
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  rclcpp: "*"
  std_msgs: "*"
artifacts:
  ping:
    node: ping_node
    at: src/examples_rclcpp_cbg_executor/ping_node.cpp:28
    publishers:
      high_ping:
        type: std_msgs/msg/Int32
        qos: { profile: sensor_qos }
        at: src/examples_rclcpp_cbg_executor/ping_node.cpp:37
      low_ping:
        type: std_msgs/msg/Int32
        qos: { profile: sensor_qos }
        at: src/examples_rclcpp_cbg_executor/ping_node.cpp:38
    subscribers:
      high_pong:
        type: std_msgs/msg/Int32
        qos: { profile: sensor_qos }
        at: src/examples_rclcpp_cbg_executor/ping_node.cpp:40
      low_pong:
        type: std_msgs/msg/Int32
        qos: { profile: sensor_qos }
        at: src/examples_rclcpp_cbg_executor/ping_node.cpp:42
    parameters:
      ping_period:
        type: Double
        default: 0.01
        at: src/examples_rclcpp_cbg_executor/ping_node.cpp:33
  ping_pong:
    node: ping_node
    at: src/examples_rclcpp_cbg_executor/ping_node.cpp:28
    publishers:
      high_ping:
        type: std_msgs/msg/Int32
        qos: { profile: sensor_qos }
        at: src/examples_rclcpp_cbg_executor/ping_node.cpp:37
      low_ping:
        type: std_msgs/msg/Int32
        qos: { profile: sensor_qos }
        at: src/examples_rclcpp_cbg_executor/ping_node.cpp:38
    subscribers:
      high_pong:
        type: std_msgs/msg/Int32
        qos: { profile: sensor_qos }
        at: src/examples_rclcpp_cbg_executor/ping_node.cpp:40
      low_pong:
        type: std_msgs/msg/Int32
        qos: { profile: sensor_qos }
        at: src/examples_rclcpp_cbg_executor/ping_node.cpp:42
    parameters:
      ping_period:
        type: Double
        default: 0.01
        at: src/examples_rclcpp_cbg_executor/ping_node.cpp:33
  pong:
    node: pong_node
    at: src/examples_rclcpp_cbg_executor/pong_node.cpp:28
    publishers:
      high_pong:
        type: std_msgs/msg/Int32
        qos: { profile: sensor_qos }
        at: src/examples_rclcpp_cbg_executor/pong_node.cpp:34
      low_pong:
        type: std_msgs/msg/Int32
        qos: { profile: sensor_qos }
        at: src/examples_rclcpp_cbg_executor/pong_node.cpp:43
    subscribers:
      high_ping:
        type: std_msgs/msg/Int32
        qos: { profile: sensor_qos }
        at: src/examples_rclcpp_cbg_executor/pong_node.cpp:35
      low_ping:
        type: std_msgs/msg/Int32
        qos: { profile: sensor_qos }
        at: src/examples_rclcpp_cbg_executor/pong_node.cpp:46
    parameters:
      high_busyloop:
        type: Double
        default: 0.01
        at: src/examples_rclcpp_cbg_executor/pong_node.cpp:33
      low_busyloop:
        type: Double
        default: 0.01
        at: src/examples_rclcpp_cbg_executor/pong_node.cpp:42
  pong_node:
    node: pong_node
    executable: ping_pong
    namespace: /
    at: src/examples_rclcpp_cbg_executor/pong_node.cpp:28
    publishers:
      high_pong:
        type: std_msgs/msg/Int32
        qos: { profile: sensor_qos }
        at: src/examples_rclcpp_cbg_executor/pong_node.cpp:34
      low_pong:
        type: std_msgs/msg/Int32
        qos: { profile: sensor_qos }
        at: src/examples_rclcpp_cbg_executor/pong_node.cpp:43
    subscribers:
      high_ping:
        type: std_msgs/msg/Int32
        qos: { profile: sensor_qos }
        at: src/examples_rclcpp_cbg_executor/pong_node.cpp:35
      low_ping:
        type: std_msgs/msg/Int32
        qos: { profile: sensor_qos }
        at: src/examples_rclcpp_cbg_executor/pong_node.cpp:46
    parameters:
      high_busyloop:
        type: Double
        default: 0.01
        at: src/examples_rclcpp_cbg_executor/pong_node.cpp:33
      low_busyloop:
        type: Double
        default: 0.01
        at: src/examples_rclcpp_cbg_executor/pong_node.cpp:42
