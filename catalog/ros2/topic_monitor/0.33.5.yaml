format: 1
name: topic_monitor
version: 0.33.5
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:jazzy
commit: 228992129c8bcb20fb3eb85177e509ee21fbe7ae
path: topic_monitor
license: Apache License 2.0
buildType: ament_python
dependencies:
  launch: "*"
  launch_ros: "*"
  rclpy: "*"
  std_msgs: "*"
artifacts:
  data_publisher:
    node: "*"
    at: topic_monitor/scripts/data_publisher.py:63
    publishers:
      "*_data":
        type: std_msgs/msg/Header
        conditional: true
        at: topic_monitor/scripts/data_publisher.py:91
      "*_data_best_effort":
        type: std_msgs/msg/Header
        conditional: true
        at: topic_monitor/scripts/data_publisher.py:91
  topic_monitor:
    node: topic_monitor
    at: topic_monitor/scripts/topic_monitor.py:303
    publishers:
      reception_rate*_:
        type: std_msgs/msg/Float32
        conditional: true
        qos: { depth: 10 }
        at: topic_monitor/scripts/topic_monitor.py:160
systems:
  depth_demo:
    fromFile: topic_monitor/launch/depth_demo_launch.py
    at: launch/depth_demo_launch.py
  fragmentation_demo:
    fromFile: topic_monitor/launch/fragmentation_demo_launch.py
    at: launch/fragmentation_demo_launch.py
  reliability_demo:
    fromFile: topic_monitor/launch/reliability_demo_launch.py
    at: launch/reliability_demo_launch.py
