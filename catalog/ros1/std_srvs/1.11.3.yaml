format: 1
name: std_srvs
version: 1.11.3
ros: 1
fromGitRepo: https://github.com/ros/ros_comm_msgs.git:kinetic-devel
commit: f51a0429966debce1284d245209d9c68d6d99a1c
path: std_srvs
license: BSD
buildType: catkin
dependencies:
  message_generation: "*"
  message_runtime: "*"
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
