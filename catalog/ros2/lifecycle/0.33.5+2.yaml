format: 2
name: lifecycle
version: 0.33.5+2
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:jazzy
commit: 228992129c8bcb20fb3eb85177e509ee21fbe7ae
path: lifecycle
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  lifecycle_msgs: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  std_msgs: "*"
artifacts:
  lifecycle_listener:
    node: lc_listener
    at: src/lifecycle_listener.cpp:83
    subscribers:
      /lc_talker/transition_event:
        type: lifecycle_msgs/msg/TransitionEvent
        qos: { depth: 10 }
        at: src/lifecycle_listener.cpp:47
      lifecycle_chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/lifecycle_listener.cpp:40
  lifecycle_service_client:
    node: lc_client
    at: src/lifecycle_service_client.cpp:324
    serviceclients:
      lc_talker/change_state: { type: lifecycle_msgs/srv/ChangeState, at: src/lifecycle_service_client.cpp:77 }
      lc_talker/get_state: { type: lifecycle_msgs/srv/GetState, at: src/lifecycle_service_client.cpp:75 }
  lifecycle_talker:
    node: lc_talker
    lifecycle: true
    at: src/lifecycle_talker.cpp:293
    publishers:
      lifecycle_chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/lifecycle_talker.cpp:117
systems:
  lifecycle_demo:
    fromFile: lifecycle/launch/lifecycle_demo_launch.py
    launchFile: true
    nodes:
      lc_talker:
        from: lifecycle.lifecycle_talker
        namespace: ""
        at: launch/lifecycle_demo_launch.py:23
      lifecycle_listener:
        from: lifecycle.lifecycle_listener
        name: null
        at: launch/lifecycle_demo_launch.py:25
      lifecycle_service_client:
        from: lifecycle.lifecycle_service_client
        name: null
        at: launch/lifecycle_demo_launch.py:26
    at: launch/lifecycle_demo_launch.py
