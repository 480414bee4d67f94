format: 1
name: nav_msgs
version: 4.2.4
ros: 2
fromGitRepo: https://github.com/ros2/common_interfaces.git:humble
commit: 53761cba9a000902602e7e695cb40de78eadee7f
path: nav_msgs
license: Apache License 2.0
buildType: ament_cmake
description: Odometry, paths and occupancy grids for robots that drive.
dependencies:
  builtin_interfaces: "*"
  geometry_msgs: "*"
  rosidl_default_runtime: "*"
  std_msgs: "*"
msgs:
  GridCells:
    at: msg/GridCells.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: cell_width, type: float32 }
        - { name: cell_height, type: float32 }
        - { name: cells, type: "geometry_msgs/msg/Point[]" }
  MapMetaData:
    at: msg/MapMetaData.msg
    message:
      fields:
        - { name: map_load_time, type: builtin_interfaces/msg/Time }
        - { name: resolution, type: float32, unit: m/cell }
        - { name: width, type: uint32, unit: cells }
        - { name: height, type: uint32, unit: cells }
        - { name: origin, type: geometry_msgs/msg/Pose }
  OccupancyGrid:
    at: msg/OccupancyGrid.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: info, type: nav_msgs/msg/MapMetaData }
        - { name: data, type: "int8[]" }
  Odometry:
    at: msg/Odometry.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: child_frame_id, type: string }
        - { name: pose, type: geometry_msgs/msg/PoseWithCovariance }
        - { name: twist, type: geometry_msgs/msg/TwistWithCovariance }
  Path:
    at: msg/Path.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: poses, type: "geometry_msgs/msg/PoseStamped[]" }
srvs:
  GetMap:
    at: srv/GetMap.srv
    request: {}
    response:
      fields:
        - { name: map, type: nav_msgs/msg/OccupancyGrid }
  GetPlan:
    at: srv/GetPlan.srv
    request:
      fields:
        - { name: start, type: geometry_msgs/msg/PoseStamped }
        - { name: goal, type: geometry_msgs/msg/PoseStamped }
        - { name: tolerance, type: float32 }
    response:
      fields:
        - { name: plan, type: nav_msgs/msg/Path }
  LoadMap:
    at: srv/LoadMap.srv
    request:
      fields:
        - { name: map_url, type: string }
    response:
      fields:
        - { name: map, type: nav_msgs/msg/OccupancyGrid }
        - { name: result, type: uint8 }
      constants:
        - { name: RESULT_SUCCESS, type: uint8, value: 0 }
        - { name: RESULT_MAP_DOES_NOT_EXIST, type: uint8, value: 1 }
        - { name: RESULT_INVALID_MAP_DATA, type: uint8, value: 2 }
        - { name: RESULT_INVALID_MAP_METADATA, type: uint8, value: 3 }
        - { name: RESULT_UNDEFINED_FAILURE, type: uint8, value: 255 }
  SetMap:
    at: srv/SetMap.srv
    request:
      fields:
        - { name: map, type: nav_msgs/msg/OccupancyGrid }
        - { name: initial_pose, type: geometry_msgs/msg/PoseWithCovarianceStamped }
    response:
      fields:
        - { name: success, type: bool }
overlaid:
  - key: [ description ]
