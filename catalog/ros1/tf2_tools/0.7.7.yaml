format: 1
name: tf2_tools
version: 0.7.7
ros: 1
fromGitRepo: https://github.com/ros/geometry2.git:noetic-devel
commit: 6df9e94363061a24ba890a6ff29771a96b0d756b
path: tf2_tools
license: BSD
buildType: catkin
dependencies:
  tf2: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
artifacts:
  echo.py:
    node: echo
    at: scripts/echo.py:214
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: scripts/echo.py:143
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: scripts/echo.py:143
    parameters:
      precision: { type: "*", at: scripts/echo.py:219 }
  view_frames.py:
    node: view_frames
    at: scripts/view_frames.py:39
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: scripts/view_frames.py:45
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: scripts/view_frames.py:45
    serviceclients:
      ~/tf2_frames: { type: tf2_msgs/srv/FrameGraph, at: scripts/view_frames.py:50 }
