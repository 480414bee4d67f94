format: 1
name: rosbridge_server
version: 2.1.0
ros: 2
fromGitRepo: https://github.com/RobotWebTools/rosbridge_suite.git:ros2
commit: c1bfc2ff451069b2a40544581e2910d20efc3f62
path: rosbridge_server
license: BSD
buildType: ament_cmake
description: Opens topics and services to browsers and other programs, as JSON over a WebSocket.
dependencies:
  python3-tornado: "*"
  python3-twisted: "*"
  rclpy: "*"
  rosapi: "*"
  rosbridge_library: "*"
  rosbridge_msgs: "*"
  std_msgs: "*"
artifacts:
  rosbridge_websocket:
    node: rosbridge_websocket
    at: scripts/rosbridge_websocket:66
    publishers:
      client_count:
        type: std_msgs/msg/Int32
        qos: { depth: 1, durability: transient_local }
        at: src/rosbridge_server/client_manager.py:50
      connected_clients:
        type: rosbridge_msgs/msg/ConnectedClients
        qos: { depth: 1, durability: transient_local }
        at: src/rosbridge_server/client_manager.py:54
    parameters:
      actual_port: { type: "*", at: scripts/rosbridge_websocket:165 }
      address: { type: String, default: "", at: scripts/rosbridge_websocket:118 }
      bson_only_mode: { type: Boolean, default: false, at: scripts/rosbridge_websocket:202 }
      call_services_in_new_thread: { type: Boolean, default: false, at: scripts/rosbridge_websocket:177 }
      certfile: { type: String, default: "", at: scripts/rosbridge_websocket:102 }
      delay_between_messages: { type: Integer, default: 0, at: scripts/rosbridge_websocket:190 }
      fragment_timeout: { type: Integer, default: 600, at: scripts/rosbridge_websocket:186 }
      keyfile: { type: String, default: "", at: scripts/rosbridge_websocket:103 }
      max_message_size: { type: Integer, default: 10000000, at: scripts/rosbridge_websocket:194 }
      params_glob: { type: String, default: "", at: scripts/rosbridge_websocket:223 }
      port: { type: Integer, default: 9090, at: scripts/rosbridge_websocket:110 }
      retry_startup_delay: { type: Double, default: 2.0, at: scripts/rosbridge_websocket:136 }
      send_action_goals_in_new_thread: { type: Boolean, default: false, at: scripts/rosbridge_websocket:181 }
      services_glob: { type: String, default: "", at: scripts/rosbridge_websocket:221 }
      topics_glob: { type: String, default: "", at: scripts/rosbridge_websocket:219 }
      unregister_timeout: { type: Double, default: 10.0, at: scripts/rosbridge_websocket:198 }
      url_path: { type: String, default: /, at: scripts/rosbridge_websocket:127 }
      use_compression: { type: Boolean, default: false, at: scripts/rosbridge_websocket:175 }
      websocket_ping_interval: { type: Integer, default: 0, at: scripts/rosbridge_websocket:79 }
      websocket_ping_timeout: { type: Integer, default: 30, at: scripts/rosbridge_websocket:82 }
  rosbridge_websocket.py:
    node: rosbridge_websocket
    at: scripts/rosbridge_websocket.py:66
    publishers:
      client_count:
        type: std_msgs/msg/Int32
        qos: { depth: 1, durability: transient_local }
        at: src/rosbridge_server/client_manager.py:50
      connected_clients:
        type: rosbridge_msgs/msg/ConnectedClients
        qos: { depth: 1, durability: transient_local }
        at: src/rosbridge_server/client_manager.py:54
    parameters:
      actual_port: { type: "*", at: scripts/rosbridge_websocket.py:165 }
      address: { type: String, default: "", at: scripts/rosbridge_websocket.py:118 }
      bson_only_mode: { type: Boolean, default: false, at: scripts/rosbridge_websocket.py:202 }
      call_services_in_new_thread: { type: Boolean, default: false, at: scripts/rosbridge_websocket.py:177 }
      certfile: { type: String, default: "", at: scripts/rosbridge_websocket.py:102 }
      delay_between_messages: { type: Integer, default: 0, at: scripts/rosbridge_websocket.py:190 }
      fragment_timeout: { type: Integer, default: 600, at: scripts/rosbridge_websocket.py:186 }
      keyfile: { type: String, default: "", at: scripts/rosbridge_websocket.py:103 }
      max_message_size: { type: Integer, default: 10000000, at: scripts/rosbridge_websocket.py:194 }
      params_glob: { type: String, default: "", at: scripts/rosbridge_websocket.py:223 }
      port: { type: Integer, default: 9090, at: scripts/rosbridge_websocket.py:110 }
      retry_startup_delay: { type: Double, default: 2.0, at: scripts/rosbridge_websocket.py:136 }
      send_action_goals_in_new_thread: { type: Boolean, default: false, at: scripts/rosbridge_websocket.py:181 }
      services_glob: { type: String, default: "", at: scripts/rosbridge_websocket.py:221 }
      topics_glob: { type: String, default: "", at: scripts/rosbridge_websocket.py:219 }
      unregister_timeout: { type: Double, default: 10.0, at: scripts/rosbridge_websocket.py:198 }
      url_path: { type: String, default: /, at: scripts/rosbridge_websocket.py:127 }
      use_compression: { type: Boolean, default: false, at: scripts/rosbridge_websocket.py:175 }
      websocket_ping_interval: { type: Integer, default: 0, at: scripts/rosbridge_websocket.py:79 }
      websocket_ping_timeout: { type: Integer, default: 30, at: scripts/rosbridge_websocket.py:82 }
systems:
  rosbridge_websocket:
    fromFile: rosbridge_server/launch/rosbridge_websocket_launch.xml
    arguments:
      address: { default: "" }
      binary_encoder: { default: default }
      bson_only_mode: { default: "false" }
      call_services_in_new_thread: { default: "false" }
      certfile: { default: "" }
      delay_between_messages: { default: "0" }
      fragment_timeout: { default: "600" }
      keyfile: { default: "" }
      max_message_size: { default: "10000000" }
      params_glob: { default: "" }
      port: { default: "9090" }
      retry_startup_delay: { default: "5.0" }
      send_action_goals_in_new_thread: { default: "false" }
      services_glob: { default: "" }
      ssl: { default: "false" }
      topics_glob: { default: "" }
      unregister_timeout: { default: "10.0" }
      url_path: { default: / }
      use_compression: { default: "false" }
    nodes:
      rosapi:
        from: rosapi.rosapi_node
        parameters:
          params_glob: $(var params_glob)
          services_glob: $(var services_glob)
          topics_glob: $(var topics_glob)
        at: launch/rosbridge_websocket_launch.xml:70
      rosbridge_websocket:
        from: rosbridge_server.rosbridge_websocket
        if: $(var ssl)
        parameters:
          address: $(var address)
          call_services_in_new_thread: $(var call_services_in_new_thread)
          certfile: $(var certfile)
          delay_between_messages: $(var delay_between_messages)
          fragment_timeout: $(var fragment_timeout)
          keyfile: $(var keyfile)
          max_message_size: $(var max_message_size)
          params_glob: $(var params_glob)
          port: $(var port)
          retry_startup_delay: $(var retry_startup_delay)
          send_action_goals_in_new_thread: $(var send_action_goals_in_new_thread)
          services_glob: $(var services_glob)
          topics_glob: $(var topics_glob)
          unregister_timeout: $(var unregister_timeout)
          url_path: $(var url_path)
          use_compression: $(var use_compression)
        at: launch/rosbridge_websocket_launch.xml:28
      rosbridge_websocket_2:
        from: rosbridge_server.rosbridge_websocket
        name: rosbridge_websocket
        if: $(not $(var ssl))
        parameters:
          address: $(var address)
          bson_only_mode: $(var bson_only_mode)
          call_services_in_new_thread: $(var call_services_in_new_thread)
          delay_between_messages: $(var delay_between_messages)
          fragment_timeout: $(var fragment_timeout)
          max_message_size: $(var max_message_size)
          params_glob: $(var params_glob)
          port: $(var port)
          retry_startup_delay: $(var retry_startup_delay)
          send_action_goals_in_new_thread: $(var send_action_goals_in_new_thread)
          services_glob: $(var services_glob)
          topics_glob: $(var topics_glob)
          unregister_timeout: $(var unregister_timeout)
          url_path: $(var url_path)
          use_compression: $(var use_compression)
        at: launch/rosbridge_websocket_launch.xml:49
    at: launch/rosbridge_websocket_launch.xml
overlaid:
  - key: [ description ]
