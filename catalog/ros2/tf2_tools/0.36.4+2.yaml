format: 1
name: tf2_tools
version: 0.36.4+2
ros: 2
fromGitRepo: https://github.com/ros2/geometry2.git:jazzy
commit: 646342c6164e837d69460e3d28e7a025396544f6
path: tf2_tools
license: BSD
buildType: ament_python
dependencies:
  graphviz: "*"
  python3-yaml: "*"
  rclpy: "*"
  tf2_msgs: "*"
  tf2_py: "*"
  tf2_ros_py: "*"
artifacts:
  view_frames:
    node: view_frames
    at: tf2_tools/view_frames.py:55
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: tf2_tools/view_frames.py:58
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: tf2_tools/view_frames.py:58
    serviceservers:
      tf2_frames: { type: tf2_msgs/srv/FrameGraph, at: tf2_tools/view_frames.py:57 }
    serviceclients:
      tf2_frames: { type: tf2_msgs/srv/FrameGraph, at: tf2_tools/view_frames.py:72 }
