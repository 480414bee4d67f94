format: 1
name: rosapi_msgs
version: 2.0.0
ros: 2
fromGitRepo: https://github.com/RobotWebTools/rosbridge_suite.git:humble
commit: 7cd26b582949506ce044c75f0ab22ae02f294868
path: rosapi_msgs
license: BSD
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  rcl_interfaces: "*"
  rosidl_default_runtime: "*"
msgs:
  TypeDef:
    at: msg/TypeDef.msg
    message:
      fields:
        - { name: type, type: string }
        - { name: fieldnames, type: "string[]" }
        - { name: fieldtypes, type: "string[]" }
        - { name: fieldarraylen, type: "int32[]" }
        - { name: examples, type: "string[]" }
        - { name: constnames, type: "string[]" }
        - { name: constvalues, type: "string[]" }
srvs:
  DeleteParam:
    at: srv/DeleteParam.srv
    request:
      fields:
        - { name: name, type: string }
    response: {}
  GetActionServers:
    at: srv/GetActionServers.srv
    request: {}
    response:
      fields:
        - { name: action_servers, type: "string[]" }
  GetParam:
    at: srv/GetParam.srv
    request:
      fields:
        - { name: name, type: string }
        - { name: default_value, type: string }
    response:
      fields:
        - { name: value, type: string }
  GetParamNames:
    at: srv/GetParamNames.srv
    request: {}
    response:
      fields:
        - { name: names, type: "string[]" }
  GetROSVersion:
    at: srv/GetROSVersion.srv
    request: {}
    response:
      fields:
        - { name: version, type: uint8 }
        - { name: distro, type: string }
  GetTime:
    at: srv/GetTime.srv
    request: {}
    response:
      fields:
        - { name: time, type: builtin_interfaces/msg/Time }
  HasParam:
    at: srv/HasParam.srv
    request:
      fields:
        - { name: name, type: string }
    response:
      fields:
        - { name: exists, type: bool }
  MessageDetails:
    at: srv/MessageDetails.srv
    request:
      fields:
        - { name: type, type: string }
    response:
      fields:
        - { name: typedefs, type: "rosapi_msgs/msg/TypeDef[]" }
  NodeDetails:
    at: srv/NodeDetails.srv
    request:
      fields:
        - { name: node, type: string }
    response:
      fields:
        - { name: subscribing, type: "string[]" }
        - { name: publishing, type: "string[]" }
        - { name: services, type: "string[]" }
  Nodes:
    at: srv/Nodes.srv
    request: {}
    response:
      fields:
        - { name: nodes, type: "string[]" }
  Publishers:
    at: srv/Publishers.srv
    request:
      fields:
        - { name: topic, type: string }
    response:
      fields:
        - { name: publishers, type: "string[]" }
  ServiceNode:
    at: srv/ServiceNode.srv
    request:
      fields:
        - { name: service, type: string }
    response:
      fields:
        - { name: node, type: string }
  ServiceProviders:
    at: srv/ServiceProviders.srv
    request:
      fields:
        - { name: service, type: string }
    response:
      fields:
        - { name: providers, type: "string[]" }
  ServiceRequestDetails:
    at: srv/ServiceRequestDetails.srv
    request:
      fields:
        - { name: type, type: string }
    response:
      fields:
        - { name: typedefs, type: "rosapi_msgs/msg/TypeDef[]" }
  ServiceResponseDetails:
    at: srv/ServiceResponseDetails.srv
    request:
      fields:
        - { name: type, type: string }
    response:
      fields:
        - { name: typedefs, type: "rosapi_msgs/msg/TypeDef[]" }
  ServiceType:
    at: srv/ServiceType.srv
    request:
      fields:
        - { name: service, type: string }
    response:
      fields:
        - { name: type, type: string }
  Services:
    at: srv/Services.srv
    request: {}
    response:
      fields:
        - { name: services, type: "string[]" }
  ServicesForType:
    at: srv/ServicesForType.srv
    request:
      fields:
        - { name: type, type: string }
    response:
      fields:
        - { name: services, type: "string[]" }
  SetParam:
    at: srv/SetParam.srv
    request:
      fields:
        - { name: name, type: string }
        - { name: value, type: string }
    response: {}
  Subscribers:
    at: srv/Subscribers.srv
    request:
      fields:
        - { name: topic, type: string }
    response:
      fields:
        - { name: subscribers, type: "string[]" }
  TopicType:
    at: srv/TopicType.srv
    request:
      fields:
        - { name: topic, type: string }
    response:
      fields:
        - { name: type, type: string }
  Topics:
    at: srv/Topics.srv
    request: {}
    response:
      fields:
        - { name: topics, type: "string[]" }
        - { name: types, type: "string[]" }
  TopicsAndRawTypes:
    at: srv/TopicsAndRawTypes.srv
    request: {}
    response:
      fields:
        - { name: topics, type: "string[]" }
        - { name: types, type: "string[]" }
        - { name: typedefs_full_text, type: "string[]" }
  TopicsForType:
    at: srv/TopicsForType.srv
    request:
      fields:
        - { name: type, type: string }
    response:
      fields:
        - { name: topics, type: "string[]" }
