format: 1
name: octomap_msgs
version: 2.0.0
ros: 2
fromGitRepo: https://github.com/OctoMap/octomap_msgs.git:ros2
commit: 67be62db91510f3a10ac6c37b1013307c290631c
path: "."
license: BSD
buildType: ament_cmake
dependencies:
  geometry_msgs: "*"
  rosidl_default_generators: "*"
  rosidl_default_runtime: "*"
  std_msgs: "*"
msgs:
  Octomap:
    at: msg/Octomap.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: binary, type: bool }
        - { name: id, type: string }
        - { name: resolution, type: float64 }
        - { name: data, type: "int8[]" }
  OctomapWithPose:
    at: msg/OctomapWithPose.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: origin, type: geometry_msgs/msg/Pose }
        - { name: octomap, type: octomap_msgs/msg/Octomap }
srvs:
  BoundingBoxQuery:
    at: srv/BoundingBoxQuery.srv
    request:
      fields:
        - { name: min, type: geometry_msgs/msg/Point }
        - { name: max, type: geometry_msgs/msg/Point }
    response: {}
  GetOctomap:
    at: srv/GetOctomap.srv
    request: {}
    response:
      fields:
        - { name: map, type: octomap_msgs/msg/Octomap }
