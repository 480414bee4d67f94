format: 2
name: lifecycle_py
version: 0.33.5+2
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:jazzy
commit: 228992129c8bcb20fb3eb85177e509ee21fbe7ae
path: lifecycle_py
license: Apache License 2.0
buildType: ament_python
dependencies:
  lifecycle_msgs: "*"
  rclpy: "*"
  std_msgs: "*"
artifacts:
  lifecycle_talker:
    node: lc_talker
    lifecycle: true
    at: lifecycle_py/talker.py:148
    publishers:
      lifecycle_chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: lifecycle_py/talker.py:74
systems:
  lifecycle_demo:
    fromFile: lifecycle_py/launch/lifecycle_demo_launch.py
    launchFile: true
    nodes:
      lc_talker:
        from: lifecycle.lifecycle_talker
        namespace: ""
        at: launch/lifecycle_demo_launch.py:22
      lifecycle_listener:
        from: lifecycle.lifecycle_listener
        name: null
        at: launch/lifecycle_demo_launch.py:24
      lifecycle_service_client:
        from: lifecycle.lifecycle_service_client
        name: null
        at: launch/lifecycle_demo_launch.py:25
    at: launch/lifecycle_demo_launch.py
