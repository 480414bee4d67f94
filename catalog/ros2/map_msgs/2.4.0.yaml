format: 1
name: map_msgs
version: 2.4.0
ros: 2
fromGitRepo: https://github.com/ros-planning/navigation_msgs.git:ros2
commit: ef3265c996a2223de4601cc173a057dd34479ad3
path: map_msgs
license: BSD
buildType: ament_cmake
dependencies:
  nav_msgs: "*"
  rosidl_default_runtime: "*"
  sensor_msgs: "*"
  std_msgs: "*"
msgs:
  OccupancyGridUpdate:
    at: msg/OccupancyGridUpdate.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: x, type: int32 }
        - { name: "y", type: int32 }
        - { name: width, type: uint32 }
        - { name: height, type: uint32 }
        - { name: data, type: "int8[]" }
  PointCloud2Update:
    at: msg/PointCloud2Update.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: type, type: uint32 }
        - { name: points, type: sensor_msgs/msg/PointCloud2 }
      constants:
        - { name: ADD, type: uint32, value: 0 }
        - { name: DELETE, type: uint32, value: 1 }
  ProjectedMap:
    at: msg/ProjectedMap.msg
    message:
      fields:
        - { name: map, type: nav_msgs/msg/OccupancyGrid }
        - { name: min_z, type: float64 }
        - { name: max_z, type: float64 }
  ProjectedMapInfo:
    at: msg/ProjectedMapInfo.msg
    message:
      fields:
        - { name: frame_id, type: string }
        - { name: x, type: float64 }
        - { name: "y", type: float64 }
        - { name: width, type: float64 }
        - { name: height, type: float64 }
        - { name: min_z, type: float64 }
        - { name: max_z, type: float64 }
srvs:
  GetMapROI:
    at: srv/GetMapROI.srv
    request:
      fields:
        - { name: x, type: float64 }
        - { name: "y", type: float64 }
        - { name: l_x, type: float64 }
        - { name: l_y, type: float64 }
    response:
      fields:
        - { name: sub_map, type: nav_msgs/msg/OccupancyGrid }
  GetPointMap:
    at: srv/GetPointMap.srv
    request: {}
    response:
      fields:
        - { name: map, type: sensor_msgs/msg/PointCloud2 }
  GetPointMapROI:
    at: srv/GetPointMapROI.srv
    request:
      fields:
        - { name: x, type: float64 }
        - { name: "y", type: float64 }
        - { name: z, type: float64 }
        - { name: r, type: float64 }
        - { name: l_x, type: float64 }
        - { name: l_y, type: float64 }
        - { name: l_z, type: float64 }
    response:
      fields:
        - { name: sub_map, type: sensor_msgs/msg/PointCloud2 }
  ProjectedMapsInfo:
    at: srv/ProjectedMapsInfo.srv
    request:
      fields:
        - { name: projected_maps_info, type: "map_msgs/msg/ProjectedMapInfo[]" }
    response: {}
  SaveMap:
    at: srv/SaveMap.srv
    request:
      fields:
        - { name: filename, type: std_msgs/msg/String }
    response: {}
  SetMapProjections:
    at: srv/SetMapProjections.srv
    request: {}
    response:
      fields:
        - { name: projected_maps_info, type: "map_msgs/msg/ProjectedMapInfo[]" }
