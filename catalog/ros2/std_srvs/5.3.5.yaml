format: 1
name: std_srvs
version: 5.3.5
ros: 2
fromGitRepo: https://github.com/ros2/common_interfaces.git:jazzy
commit: 5283bd97b33584eb2246fc6134b2e948027e1c3c
path: std_srvs
license: Apache License 2.0
buildType: ament_cmake
description: Three general services, to trigger an action or switch something on and off.
dependencies:
  rosidl_default_runtime: "*"
srvs:
  Empty: { at: srv/Empty.srv, request: {}, response: {} }
  SetBool:
    at: srv/SetBool.srv
    request:
      fields:
        - { name: data, type: bool }
    response:
      fields:
        - { name: success, type: bool }
        - { name: message, type: string }
  Trigger:
    at: srv/Trigger.srv
    request: {}
    response:
      fields:
        - { name: success, type: bool }
        - { name: message, type: string }
overlaid:
  - key: [ description ]
