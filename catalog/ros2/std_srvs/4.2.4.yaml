format: 1
name: std_srvs
version: 4.2.4
ros: 2
fromGitRepo: https://github.com/ros2/common_interfaces.git:humble
commit: 53761cba9a000902602e7e695cb40de78eadee7f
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
