format: 2
name: rosapi
version: 2.1.0+2
ros: 2
fromGitRepo: https://github.com/RobotWebTools/rosbridge_suite.git:ros2
commit: c1bfc2ff451069b2a40544581e2910d20efc3f62
path: rosapi
license: BSD
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  rcl_interfaces: "*"
  rclpy: "*"
  ros2node: "*"
  ros2param: "*"
  ros2pkg: "*"
  ros2service: "*"
  ros2topic: "*"
  rosapi_msgs: "*"
  rosbridge_library: "*"
artifacts:
  rosapi_node:
    node: rosapi
    partial: true
    unread:
      - the node is handed to ros2topic.api.get_topic_names_and_types at src/rosapi/proxy.py:108
      - the node is handed to ros2node.api.get_node_names at src/rosapi/proxy.py:122
    at: scripts/rosapi_node:76
    serviceservers:
      /rosapi/action_servers: { type: rosapi_msgs/srv/GetActionServers, at: scripts/rosapi_node:104 }
      /rosapi/delete_param: { type: rosapi_msgs/srv/DeleteParam, at: scripts/rosapi_node:127 }
      /rosapi/get_param: { type: rosapi_msgs/srv/GetParam, at: scripts/rosapi_node:125 }
      /rosapi/get_param_names: { type: rosapi_msgs/srv/GetParamNames, at: scripts/rosapi_node:128 }
      /rosapi/get_ros_version: { type: rosapi_msgs/srv/GetROSVersion, at: scripts/rosapi_node:130 }
      /rosapi/get_time: { type: rosapi_msgs/srv/GetTime, at: scripts/rosapi_node:129 }
      /rosapi/has_param: { type: rosapi_msgs/srv/HasParam, at: scripts/rosapi_node:126 }
      /rosapi/message_details: { type: rosapi_msgs/srv/MessageDetails, at: scripts/rosapi_node:113 }
      /rosapi/node_details: { type: rosapi_msgs/srv/NodeDetails, at: scripts/rosapi_node:103 }
      /rosapi/nodes: { type: rosapi_msgs/srv/Nodes, at: scripts/rosapi_node:102 }
      /rosapi/publishers: { type: rosapi_msgs/srv/Publishers, at: scripts/rosapi_node:107 }
      /rosapi/service_node: { type: rosapi_msgs/srv/ServiceNode, at: scripts/rosapi_node:112 }
      /rosapi/service_providers: { type: rosapi_msgs/srv/ServiceProviders, at: scripts/rosapi_node:109 }
      /rosapi/service_request_details: { type: rosapi_msgs/srv/ServiceRequestDetails, at: scripts/rosapi_node:114 }
      /rosapi/service_response_details: { type: rosapi_msgs/srv/ServiceResponseDetails, at: scripts/rosapi_node:119 }
      /rosapi/service_type: { type: rosapi_msgs/srv/ServiceType, at: scripts/rosapi_node:106 }
      /rosapi/services: { type: rosapi_msgs/srv/Services, at: scripts/rosapi_node:98 }
      /rosapi/services_for_type: { type: rosapi_msgs/srv/ServicesForType, at: scripts/rosapi_node:99 }
      /rosapi/set_param: { type: rosapi_msgs/srv/SetParam, at: scripts/rosapi_node:124 }
      /rosapi/subscribers: { type: rosapi_msgs/srv/Subscribers, at: scripts/rosapi_node:108 }
      /rosapi/topic_type: { type: rosapi_msgs/srv/TopicType, at: scripts/rosapi_node:105 }
      /rosapi/topics: { type: rosapi_msgs/srv/Topics, at: scripts/rosapi_node:91 }
      /rosapi/topics_and_raw_types: { type: rosapi_msgs/srv/TopicsAndRawTypes, at: scripts/rosapi_node:93 }
      /rosapi/topics_for_type: { type: rosapi_msgs/srv/TopicsForType, at: scripts/rosapi_node:92 }
    serviceclients:
      "*/list_parameters":
        type: rcl_interfaces/srv/ListParameters
        conditional: true
        onHelper: true
        at: src/rosapi/params.py:232
    parameters:
      params_glob: { type: String, default: "[*]", at: scripts/rosapi_node:79 }
      services_glob: { type: String, default: "[*]", at: scripts/rosapi_node:78 }
      topics_glob: { type: String, default: "[*]", at: scripts/rosapi_node:77 }
