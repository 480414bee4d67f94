format: 2
name: examples_tf2_py
version: 0.36.4+2
ros: 2
fromGitRepo: https://github.com/ros2/geometry2.git:jazzy
commit: 646342c6164e837d69460e3d28e7a025396544f6
path: examples_tf2_py
license: Apache License 2.0
buildType: ament_python
dependencies:
  geometry_msgs: "*"
  launch_ros: "*"
  rclpy: "*"
  sensor_msgs: "*"
  tf2_msgs: "*"
  tf2_ros_py: "*"
artifacts:
  async_waits_for_transform:
    node: example_async_waits_for_transform
    at: examples_tf2_py/async_waits_for_transform.py:37
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: volatile }
        at: ../tf2_ros_py/tf2_ros/transform_listener.py:85
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: ../tf2_ros_py/tf2_ros/transform_listener.py:87
  blocking_waits_for_transform:
    node: example_blocking_waits_for_transform
    at: examples_tf2_py/blocking_waits_for_transform.py:35
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: volatile }
        at: ../tf2_ros_py/tf2_ros/transform_listener.py:85
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: ../tf2_ros_py/tf2_ros/transform_listener.py:87
  dynamic_broadcaster:
    node: example_dynamic_frame_publisher
    at: examples_tf2_py/dynamic_broadcaster.py:35
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: ../tf2_ros_py/tf2_ros/transform_broadcaster.py:61
    subscribers:
      joints:
        type: sensor_msgs/msg/JointState
        qos: { depth: 10 }
        at: examples_tf2_py/dynamic_broadcaster.py:40
  fake_joint_state_publisher:
    node: fake_joint_state_publisher
    executable: dynamic_broadcaster
    namespace: /
    at: examples_tf2_py/dynamic_broadcaster.py:72
    publishers:
      joints:
        type: sensor_msgs/msg/JointState
        qos: { depth: 1 }
        at: examples_tf2_py/dynamic_broadcaster.py:75
  frame_dumper:
    node: example_frame_dumper
    at: examples_tf2_py/frame_dumper.py:25
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: volatile }
        at: ../tf2_ros_py/tf2_ros/transform_listener.py:85
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: ../tf2_ros_py/tf2_ros/transform_listener.py:87
  static_broadcaster:
    node: example_static_frame_publisher
    at: examples_tf2_py/static_broadcaster.py:34
    publishers:
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 1, durability: transient_local }
        at: ../tf2_ros_py/tf2_ros/static_transform_broadcaster.py:62
  waits_for_transform:
    node: example_waits_for_transform
    at: examples_tf2_py/waits_for_transform.py:35
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: volatile }
        at: ../tf2_ros_py/tf2_ros/transform_listener.py:85
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: ../tf2_ros_py/tf2_ros/transform_listener.py:87
systems:
  broadcasters:
    fromFile: examples_tf2_py/launch/broadcasters.launch.xml
    launchFile: true
    nodes:
      example_dynamic_broadcaster: { from: examples_tf2_py.dynamic_broadcaster, at: launch/broadcasters.launch.xml:3 }
      example_static_broadcaster: { from: examples_tf2_py.static_broadcaster, at: launch/broadcasters.launch.xml:4 }
    at: launch/broadcasters.launch.xml
