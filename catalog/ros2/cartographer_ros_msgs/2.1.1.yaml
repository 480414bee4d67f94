format: 1
name: cartographer_ros_msgs
version: 2.1.1
ros: 2
fromGitRepo: https://github.com/ros2/cartographer_ros.git:ros2
commit: d4c62f7bf43dba1c4db582b47aa017b6fd7633b1
path: cartographer_ros_msgs
license: Apache 2.0
buildType: ament_cmake
dependencies:
  geometry_msgs: "*"
  rosidl_default_runtime: "*"
  std_msgs: "*"
msgs:
  LandmarkEntry:
    at: msg/LandmarkEntry.msg
    message:
      fields:
        - { name: id, type: string }
        - { name: tracking_from_landmark_transform, type: geometry_msgs/msg/Pose }
        - { name: translation_weight, type: float64 }
        - { name: rotation_weight, type: float64 }
  LandmarkList:
    at: msg/LandmarkList.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: landmark, type: "cartographer_ros_msgs/msg/LandmarkEntry[]" }
  SensorTopics:
    at: msg/SensorTopics.msg
    message:
      fields:
        - { name: laser_scan_topic, type: string }
        - { name: multi_echo_laser_scan_topic, type: string }
        - { name: point_cloud2_topic, type: string }
        - { name: imu_topic, type: string }
        - { name: odometry_topic, type: string }
        - { name: nav_sat_fix_topic, type: string }
        - { name: landmark_topic, type: string }
  StatusCode:
    at: msg/StatusCode.msg
    message:
      constants:
        - { name: OK, type: uint8, value: 0 }
        - { name: CANCELLED, type: uint8, value: 1 }
        - { name: UNKNOWN, type: uint8, value: 2 }
        - { name: INVALID_ARGUMENT, type: uint8, value: 3 }
        - { name: DEADLINE_EXCEEDED, type: uint8, value: 4 }
        - { name: NOT_FOUND, type: uint8, value: 5 }
        - { name: ALREADY_EXISTS, type: uint8, value: 6 }
        - { name: PERMISSION_DENIED, type: uint8, value: 7 }
        - { name: RESOURCE_EXHAUSTED, type: uint8, value: 8 }
        - { name: FAILED_PRECONDITION, type: uint8, value: 9 }
        - { name: ABORTED, type: uint8, value: 10 }
        - { name: OUT_OF_RANGE, type: uint8, value: 11 }
        - { name: UNIMPLEMENTED, type: uint8, value: 12 }
        - { name: INTERNAL, type: uint8, value: 13 }
        - { name: UNAVAILABLE, type: uint8, value: 14 }
        - { name: DATA_LOSS, type: uint8, value: 15 }
  StatusResponse:
    at: msg/StatusResponse.msg
    message:
      fields:
        - { name: code, type: uint8 }
        - { name: message, type: string }
  SubmapEntry:
    at: msg/SubmapEntry.msg
    message:
      fields:
        - { name: trajectory_id, type: int32 }
        - { name: submap_index, type: int32 }
        - { name: submap_version, type: int32 }
        - { name: pose, type: geometry_msgs/msg/Pose }
  SubmapList:
    at: msg/SubmapList.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: submap, type: "cartographer_ros_msgs/msg/SubmapEntry[]" }
  SubmapTexture:
    at: msg/SubmapTexture.msg
    message:
      fields:
        - { name: cells, type: "uint8[]" }
        - { name: width, type: int32 }
        - { name: height, type: int32 }
        - { name: resolution, type: float64 }
        - { name: slice_pose, type: geometry_msgs/msg/Pose }
  TrajectoryOptions:
    at: msg/TrajectoryOptions.msg
    message:
      fields:
        - { name: tracking_frame, type: string }
        - { name: published_frame, type: string }
        - { name: odom_frame, type: string }
        - { name: provide_odom_frame, type: bool }
        - { name: use_odometry, type: bool }
        - { name: use_nav_sat, type: bool }
        - { name: use_landmarks, type: bool }
        - { name: publish_frame_projected_to_2d, type: bool }
        - { name: num_laser_scans, type: int32 }
        - { name: num_multi_echo_laser_scans, type: int32 }
        - { name: num_subdivisions_per_laser_scan, type: int32 }
        - { name: num_point_clouds, type: int32 }
        - { name: rangefinder_sampling_ratio, type: float64 }
        - { name: odometry_sampling_ratio, type: float64 }
        - { name: fixed_frame_pose_sampling_ratio, type: float64 }
        - { name: imu_sampling_ratio, type: float64 }
        - { name: landmarks_sampling_ratio, type: float64 }
        - { name: trajectory_builder_options_proto, type: string }
srvs:
  FinishTrajectory:
    at: srv/FinishTrajectory.srv
    request:
      fields:
        - { name: trajectory_id, type: int32 }
    response:
      fields:
        - { name: status, type: cartographer_ros_msgs/msg/StatusResponse }
  StartTrajectory:
    at: srv/StartTrajectory.srv
    request:
      fields:
        - { name: options, type: cartographer_ros_msgs/msg/TrajectoryOptions }
        - { name: topics, type: cartographer_ros_msgs/msg/SensorTopics }
    response:
      fields:
        - { name: status, type: cartographer_ros_msgs/msg/StatusResponse }
        - { name: trajectory_id, type: int32 }
  SubmapQuery:
    at: srv/SubmapQuery.srv
    request:
      fields:
        - { name: trajectory_id, type: int32 }
        - { name: submap_index, type: int32 }
    response:
      fields:
        - { name: status, type: cartographer_ros_msgs/msg/StatusResponse }
        - { name: submap_version, type: int32 }
        - { name: textures, type: "cartographer_ros_msgs/msg/SubmapTexture[]" }
  WriteState:
    at: srv/WriteState.srv
    request:
      fields:
        - { name: filename, type: string }
    response:
      fields:
        - { name: status, type: cartographer_ros_msgs/msg/StatusResponse }
