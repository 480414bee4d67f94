format: 1
name: rospy_tutorials
version: 0.10.2
ros: 1
fromGitRepo: https://github.com/ros/ros_tutorials.git:noetic-devel
commit: db6328879831b4abadac939bd69b43133414c0db
path: rospy_tutorials
license: BSD
buildType: catkin
dependencies:
  message_generation: "*"
  message_runtime: "*"
  rospy: "*"
  rostest: "*"
  sensor_msgs: "*"
  std_msgs: "*"
msgs:
  Floats:
    at: msg/Floats.msg
    message:
      fields:
        - { name: data, type: "float32[]" }
  HeaderString:
    at: msg/HeaderString.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: data, type: string }
srvs:
  AddTwoInts:
    at: srv/AddTwoInts.srv
    request:
      fields:
        - { name: a, type: int64 }
        - { name: b, type: int64 }
    response:
      fields:
        - { name: sum, type: int64 }
  BadTwoInts:
    at: srv/BadTwoInts.srv
    request:
      fields:
        - { name: a, type: int64 }
        - { name: b, type: int32 }
    response:
      fields:
        - { name: sum, type: int32 }
artifacts:
  add_two_ints_client:
    node: "*"
    at: 005_add_two_ints/add_two_ints_client:62
    serviceclients:
      add_two_ints: { type: rospy_tutorials/srv/AddTwoInts, at: 005_add_two_ints/add_two_ints_client:62 }
  add_two_ints_server:
    node: add_two_ints_server
    at: 005_add_two_ints/add_two_ints_server:49
    serviceservers:
      add_two_ints: { type: rospy_tutorials/srv/AddTwoInts, at: 005_add_two_ints/add_two_ints_server:50 }
  advanced_publish.py:
    node: color_talker
    at: 009_advanced_publish/advanced_publish.py:47
    publishers:
      color:
        type: std_msgs/msg/ColorRGBA
        qos: { depth: 10 }
        at: 009_advanced_publish/advanced_publish.py:46
  client_connection_header.py:
    node: "*"
    at: 007_connection_header/client_connection_header.py:55
    serviceclients:
      add_two_ints:
        type: rospy_tutorials/srv/AddTwoInts
        at: 007_connection_header/client_connection_header.py:55
  listener:
    node: listener
    at: 001_talker_listener/listener:52
    subscribers:
      chatter: { type: std_msgs/msg/String, at: 001_talker_listener/listener:54 }
  listener.py:
    node: listener
    at: 001_talker_listener/listener.py:52
    subscribers:
      chatter: { type: std_msgs/msg/String, at: 001_talker_listener/listener.py:54 }
  listener_connection_header.py:
    node: listener_connection_header
    at: 007_connection_header/listener_connection_header.py:59
    subscribers:
      chatter:
        type: std_msgs/msg/String
        at: 007_connection_header/listener_connection_header.py:58
  listener_header.py:
    node: listener_header
    at: 002_headers/listener_header.py:54
    subscribers:
      chatter_header: { type: rospy_tutorials/msg/HeaderString, at: 002_headers/listener_header.py:53 }
  listener_subscribe_notify.py:
    node: talker_callback
    at: 004_listener_subscribe_notify/listener_subscribe_notify.py:63
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: 004_listener_subscribe_notify/listener_subscribe_notify.py:62
  listener_with_user_data.py:
    node: listener_with_user_data
    at: 003_listener_with_user_data/listener_with_user_data.py:63
    subscribers:
      chatter:
        type: std_msgs/msg/String
        at: 003_listener_with_user_data/listener_with_user_data.py:59
      chatter2:
        type: std_msgs/msg/String
        at: 003_listener_with_user_data/listener_with_user_data.py:62
  param_talker.py:
    node: param_talker
    at: 006_parameters/param_talker.py:43
    publishers:
      "*":
        type: std_msgs/msg/String
        nameFrom: $(param topic_name)
        qos: { depth: 10 }
        at: 006_parameters/param_talker.py:93
    parameters:
      /global_example: { type: "*", at: 006_parameters/param_talker.py:53 }
      default_param: { type: String, default: default_value, at: 006_parameters/param_talker.py:65 }
      gains: { type: "*", at: 006_parameters/param_talker.py:69 }
      topic_name: { type: "*", at: 006_parameters/param_talker.py:61 }
      utterance: { type: "*", at: 006_parameters/param_talker.py:57 }
  publish_on_shutdown.py:
    node: talker
    at: 008_on_shutdown/publish_on_shutdown.py:51
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: 008_on_shutdown/publish_on_shutdown.py:50
  publish_pointcloud2.py:
    node: pc2_publisher
    at: 010_publish_pointcloud2/publish_pointcloud2.py:32
    publishers:
      points2:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 100 }
        at: 010_publish_pointcloud2/publish_pointcloud2.py:33
  server_connection_header.py:
    node: add_two_ints_server
    at: 007_connection_header/server_connection_header.py:53
    serviceservers:
      add_two_ints:
        type: rospy_tutorials/srv/AddTwoInts
        at: 007_connection_header/server_connection_header.py:54
  talker:
    node: talker
    at: 001_talker_listener/talker:44
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: 001_talker_listener/talker:43
  talker.py:
    node: talker
    at: 001_talker_listener/talker.py:44
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: 001_talker_listener/talker.py:43
  talker_connection_header.py:
    node: talker
    at: 007_connection_header/talker_connection_header.py:44
    publishers:
      chatter:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: 007_connection_header/talker_connection_header.py:43
  talker_header.py:
    node: talker_header
    at: 002_headers/talker_header.py:49
    publishers:
      chatter_header:
        type: rospy_tutorials/msg/HeaderString
        qos: { depth: 10 }
        at: 002_headers/talker_header.py:47
systems:
  advanced_publish:
    fromFile: rospy_tutorials/009_advanced_publish/advanced_publish.launch
    nodes:
      advanced_talker:
        from: rospy_tutorials.advanced_publish.py
        at: 009_advanced_publish/advanced_publish.launch:2
    at: 009_advanced_publish/advanced_publish.launch
  connection_header:
    fromFile: rospy_tutorials/007_connection_header/connection_header.launch
    nodes:
      listener_ch:
        from: rospy_tutorials.listener_connection_header.py
        at: 007_connection_header/connection_header.launch:2
      talker_ch:
        from: rospy_tutorials.talker_connection_header.py
        at: 007_connection_header/connection_header.launch:3
    at: 007_connection_header/connection_header.launch
  headers:
    fromFile: rospy_tutorials/002_headers/headers.launch
    nodes:
      listener_header: { from: rospy_tutorials.listener_header.py, at: 002_headers/headers.launch:2 }
      talker_header: { from: rospy_tutorials.talker_header.py, at: 002_headers/headers.launch:3 }
    at: 002_headers/headers.launch
  listener_subscribe_notify:
    fromFile: rospy_tutorials/004_listener_subscribe_notify/listener_subscribe_notify.launch
    nodes:
      listener_1:
        from: rospy_tutorials.listener.py
        at: 004_listener_subscribe_notify/listener_subscribe_notify.launch:3
      listener_2:
        from: rospy_tutorials.listener.py
        at: 004_listener_subscribe_notify/listener_subscribe_notify.launch:4
      listener_3:
        from: rospy_tutorials.listener.py
        at: 004_listener_subscribe_notify/listener_subscribe_notify.launch:5
      listener_4:
        from: rospy_tutorials.listener.py
        at: 004_listener_subscribe_notify/listener_subscribe_notify.launch:6
      talker_notify:
        from: rospy_tutorials.listener_subscribe_notify.py
        at: 004_listener_subscribe_notify/listener_subscribe_notify.launch:2
    at: 004_listener_subscribe_notify/listener_subscribe_notify.launch
  listener_with_user_data:
    fromFile: rospy_tutorials/003_listener_with_user_data/listener_with_user_data.launch
    nodes:
      listener_with_user_data:
        from: rospy_tutorials.listener_with_user_data.py
        at: 003_listener_with_user_data/listener_with_user_data.launch:2
      talker_1:
        from: rospy_tutorials.talker
        remap: { chatter: chatter1 }
        at: 003_listener_with_user_data/listener_with_user_data.launch:3
      talker_2:
        from: rospy_tutorials.talker
        remap: { chatter: chatter2 }
        at: 003_listener_with_user_data/listener_with_user_data.launch:4
      talker_3:
        from: rospy_tutorials.talker
        remap: { chatter: chatter3 }
        at: 003_listener_with_user_data/listener_with_user_data.launch:5
    at: 003_listener_with_user_data/listener_with_user_data.launch
  on_shutdown:
    fromFile: rospy_tutorials/008_on_shutdown/on_shutdown.launch
    nodes:
      listener: { from: rospy_tutorials.listener.py, at: 008_on_shutdown/on_shutdown.launch:2 }
      publish_on_shutdown:
        from: rospy_tutorials.publish_on_shutdown.py
        at: 008_on_shutdown/on_shutdown.launch:3
    at: 008_on_shutdown/on_shutdown.launch
  param_talker:
    fromFile: rospy_tutorials/006_parameters/param_talker.launch
    parameterSources:
      - values: { global_example: global value }
        at: 006_parameters/param_talker.launch:4
      - namespace: foo
        values: { utterance: Hello World }
        at: 006_parameters/param_talker.launch:9
      - namespace: foo
        values: { to_delete: Delete Me }
        at: 006_parameters/param_talker.launch:11
      - namespace: foo/gains
        values: { P: 1.0 }
        at: 006_parameters/param_talker.launch:15
      - namespace: foo/gains
        values: { I: 2.0 }
        at: 006_parameters/param_talker.launch:16
      - namespace: foo/gains
        values: { D: 3.0 }
        at: 006_parameters/param_talker.launch:17
    nodes:
      param_talker:
        from: rospy_tutorials.param_talker.py
        namespace: foo
        parameters: { topic_name: chatter }
        at: 006_parameters/param_talker.launch:20
    at: 006_parameters/param_talker.launch
  publish_pointcloud2:
    fromFile: rospy_tutorials/010_publish_pointcloud2/publish_pointcloud2.launch
    nodes:
      publish_pointcloud2:
        from: rospy_tutorials.publish_pointcloud2.py
        at: 010_publish_pointcloud2/publish_pointcloud2.launch:2
    at: 010_publish_pointcloud2/publish_pointcloud2.launch
  talker_listener:
    fromFile: rospy_tutorials/001_talker_listener/talker_listener.launch
    nodes:
      listener: { from: rospy_tutorials.listener.py, at: 001_talker_listener/talker_listener.launch:2 }
      talker: { from: rospy_tutorials.talker.py, at: 001_talker_listener/talker_listener.launch:3 }
    at: 001_talker_listener/talker_listener.launch
  test-add-two-ints:
    fromFile: rospy_tutorials/test/test-add-two-ints.launch
    nodes:
      a2i_server: { from: rospy_tutorials.add_two_ints_server, at: test/test-add-two-ints.launch:2 }
    at: test/test-add-two-ints.launch
  test-add-two-ints-with-roscpp-server:
    fromFile: rospy_tutorials/test/test-add-two-ints-with-roscpp-server.launch
    nodes:
      a2i_server:
        from: roscpp_tutorials.add_two_ints_server
        at: test/test-add-two-ints-with-roscpp-server.launch:2
    at: test/test-add-two-ints-with-roscpp-server.launch
  test-connection-header:
    fromFile: rospy_tutorials/test/test-connection-header.launch
    nodes:
      a2i_server: { from: rospy_tutorials.add_two_ints_server, at: test/test-connection-header.launch:3 }
      talker: { from: rospy_tutorials.talker.py, at: test/test-connection-header.launch:2 }
      test_client_ch:
        from: rospy_tutorials.test_client_connection_header.py
        args: [ --node ]
        at: test/test-connection-header.launch:4
    at: test/test-connection-header.launch
  test-on-shutdown:
    fromFile: rospy_tutorials/test/test-on-shutdown.launch
    nodes:
      pos_node:
        from: rospy_tutorials.publish_on_shutdown_test_node.py
        at: test/test-on-shutdown.launch:2
    at: test/test-on-shutdown.launch
  test-peer-subscribe-notify:
    fromFile: rospy_tutorials/test/test-peer-subscribe-notify.launch
    nodes:
      listener:
        from: rospy_tutorials.listener_subscribe_notify.py
        at: test/test-peer-subscribe-notify.launch:2
    at: test/test-peer-subscribe-notify.launch
  test-talker-listener:
    fromFile: rospy_tutorials/test/test-talker-listener.launch
    nodes:
      talker: { from: rospy_tutorials.talker.py, at: test/test-talker-listener.launch:2 }
    at: test/test-talker-listener.launch
  test-talker-listener-with-roscpp:
    fromFile: rospy_tutorials/test/test-talker-listener-with-roscpp.launch
    nodes:
      talker: { from: roscpp_tutorials.talker, at: test/test-talker-listener-with-roscpp.launch:2 }
    at: test/test-talker-listener-with-roscpp.launch
  test-talker-listener-with-timer:
    fromFile: rospy_tutorials/test/test-talker-listener-with-timer.launch
    nodes:
      talker:
        from: rospy_tutorials.talker_timer.py
        at: test/test-talker-listener-with-timer.launch:3
    at: test/test-talker-listener-with-timer.launch
