format: 1
name: aruco_msgs
version: 5.0.4
ros: 2
fromGitRepo: https://github.com/pal-robotics/aruco_ros.git:humble-devel
commit: fb95d1e7c4434110fb68fc45f86d6f44861ec5e2
path: aruco_msgs
license: MIT
buildType: ament_cmake
dependencies:
  geometry_msgs: "*"
  rosidl_default_generators: "*"
  rosidl_default_runtime: "*"
  std_msgs: "*"
msgs:
  Marker:
    at: msg/Marker.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: id, type: uint32 }
        - { name: pose, type: geometry_msgs/msg/PoseWithCovariance }
        - { name: confidence, type: float64 }
  MarkerArray:
    at: msg/MarkerArray.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: markers, type: "aruco_msgs/msg/Marker[]" }
