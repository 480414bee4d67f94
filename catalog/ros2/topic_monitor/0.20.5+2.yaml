format: 2
name: topic_monitor
version: 0.20.5+2
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:humble
commit: a9f237b30ee98ff1b33fd67323517a2c62506925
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
    node: "*_pub"
    at: topic_monitor/scripts/data_publisher.py:63
    publishers:
      topic1_data:
        type: std_msgs/msg/Header
        nameFrom: $(argument topic1)_data$(if $(argument false) _best_effort '')
        cases:
          - if: $(argument false)
            qos: { history: keep_all, reliability: best_effort, durability: transient_local }
          - if: $(not $(argument false))
            qos: { depth: 10, reliability: reliable, durability: volatile }
        qos: { depth: 10, reliability: reliable, durability: volatile }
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
    fromFile: topic_monitor/launch/depth_demo.launch.py
    launchFile: true
    programs:
      data_publisher:
        command:
          - ros2
          - run
          - topic_monitor
          - data_publisher
          - small_depth_1
          - --depth
          - "1"
          - --payload-size
          - "0"
        at: launch/depth_demo.launch.py:27
      data_publisher_2:
        command:
          - ros2
          - run
          - topic_monitor
          - data_publisher
          - small_depth_50
          - --depth
          - "50"
          - --payload-size
          - "0"
        at: launch/depth_demo.launch.py:27
      data_publisher_3:
        command:
          - ros2
          - run
          - topic_monitor
          - data_publisher
          - large_depth_1
          - --depth
          - "1"
          - --payload-size
          - "100000"
        at: launch/depth_demo.launch.py:27
      data_publisher_4:
        command:
          - ros2
          - run
          - topic_monitor
          - data_publisher
          - large_depth_50
          - --depth
          - "50"
          - --payload-size
          - "100000"
        at: launch/depth_demo.launch.py:27
    at: launch/depth_demo.launch.py
  fragmentation_demo:
    fromFile: topic_monitor/launch/fragmentation_demo.launch.py
    launchFile: true
    programs:
      data_publisher:
        command:
          - ros2
          - run
          - topic_monitor
          - data_publisher
          - small
          - --payload-size
          - "1"
          - --period
          - "4"
        at: launch/fragmentation_demo.launch.py:25
      data_publisher_2:
        command:
          - ros2
          - run
          - topic_monitor
          - data_publisher
          - medium
          - --payload-size
          - "50000"
          - --period
          - "4"
        at: launch/fragmentation_demo.launch.py:28
      data_publisher_3:
        command:
          - ros2
          - run
          - topic_monitor
          - data_publisher
          - large
          - --payload-size
          - "100000"
          - --period
          - "4"
        at: launch/fragmentation_demo.launch.py:31
      data_publisher_4:
        command:
          - ros2
          - run
          - topic_monitor
          - data_publisher
          - xlarge
          - --payload-size
          - "150000"
          - --period
          - "4"
        at: launch/fragmentation_demo.launch.py:34
    at: launch/fragmentation_demo.launch.py
  reliability_demo:
    fromFile: topic_monitor/launch/reliability_demo.launch.py
    launchFile: true
    programs:
      data_publisher:
        command: [ ros2, run, topic_monitor, data_publisher, sensor, --best-effort ]
        at: launch/reliability_demo.launch.py:25
      data_publisher_2:
        command: [ ros2, run, topic_monitor, data_publisher, critical ]
        at: launch/reliability_demo.launch.py:27
    at: launch/reliability_demo.launch.py
