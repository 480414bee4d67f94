format: 2
name: lifecycle
version: 0.20.5+2
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:humble
commit: a9f237b30ee98ff1b33fd67323517a2c62506925
path: lifecycle
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  lifecycle_msgs: "*"
  rclcpp_lifecycle: "*"
  std_msgs: "*"
artifacts:
  lifecycle_listener:
    node: lc_listener
    at: src/lifecycle_listener.cpp:81
    subscribers:
      /lc_talker/transition_event:
        type: lifecycle_msgs/msg/TransitionEvent
        qos: { depth: 10 }
        at: src/lifecycle_listener.cpp:48
      lifecycle_chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/lifecycle_listener.cpp:41
  lifecycle_service_client:
    node: lc_client
    at: src/lifecycle_service_client.cpp:324
    serviceclients:
      lc_talker/change_state: { type: lifecycle_msgs/srv/ChangeState, at: src/lifecycle_service_client.cpp:78 }
      lc_talker/get_state: { type: lifecycle_msgs/srv/GetState, at: src/lifecycle_service_client.cpp:76 }
  lifecycle_talker:
    node: lc_talker
    lifecycle: true
    at: src/lifecycle_talker.cpp:299
    publishers:
      lifecycle_chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/lifecycle_talker.cpp:120
systems:
  lifecycle_demo:
    fromFile: lifecycle/launch/lifecycle_demo.launch.py
    launchFile: true
    nodes:
      lc_talker:
        from: lifecycle.lifecycle_talker
        namespace: ""
        at: launch/lifecycle_demo.launch.py:23
      lifecycle_listener:
        from: lifecycle.lifecycle_listener
        name: null
        at: launch/lifecycle_demo.launch.py:25
      lifecycle_service_client:
        from: lifecycle.lifecycle_service_client
        name: null
        at: launch/lifecycle_demo.launch.py:26
    at: launch/lifecycle_demo.launch.py
