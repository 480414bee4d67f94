format: 1
name: rtabmap_msgs
version: 0.22.1
ros: 2
fromGitRepo: https://github.com/introlab/rtabmap_ros.git:humble-devel
commit: 2a31e433d2b072795ae90a62abcdd0c00691e04d
path: rtabmap_msgs
license: BSD
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  geometry_msgs: "*"
  ros_environment: "*"
  rosidl_default_runtime: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
msgs:
  CameraModel:
    at: msg/CameraModel.msg
    message:
      fields:
        - { name: camera_info, type: sensor_msgs/msg/CameraInfo }
        - { name: local_transform, type: geometry_msgs/msg/Transform }
  CameraModels:
    at: msg/CameraModels.msg
    message:
      fields:
        - { name: models, type: "rtabmap_msgs/msg/CameraModel[]" }
  EnvSensor:
    at: msg/EnvSensor.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: type, type: int32 }
        - { name: value, type: float64 }
  GPS:
    at: msg/GPS.msg
    message:
      fields:
        - { name: stamp, type: float64 }
        - { name: longitude, type: float64 }
        - { name: latitude, type: float64 }
        - { name: altitude, type: float64 }
        - { name: error, type: float64 }
        - { name: bearing, type: float64 }
  GlobalDescriptor:
    at: msg/GlobalDescriptor.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: type, type: int32 }
        - { name: info, type: "uint8[]" }
        - { name: data, type: "uint8[]" }
  Goal:
    at: msg/Goal.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: node_id, type: int32 }
        - { name: node_label, type: string }
        - { name: frame_id, type: string }
  Info:
    at: msg/Info.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: ref_id, type: int32 }
        - { name: loop_closure_id, type: int32 }
        - { name: proximity_detection_id, type: int32 }
        - { name: landmark_id, type: int32 }
        - { name: loop_closure_transform, type: geometry_msgs/msg/Transform }
        - { name: wm_state, type: "int32[]" }
        - { name: posterior_keys, type: "int32[]" }
        - { name: posterior_values, type: "float32[]" }
        - { name: likelihood_keys, type: "int32[]" }
        - { name: likelihood_values, type: "float32[]" }
        - { name: raw_likelihood_keys, type: "int32[]" }
        - { name: raw_likelihood_values, type: "float32[]" }
        - { name: weights_keys, type: "int32[]" }
        - { name: weights_values, type: "int32[]" }
        - { name: labels_keys, type: "int32[]" }
        - { name: labels_values, type: "string[]" }
        - { name: stats_keys, type: "string[]" }
        - { name: stats_values, type: "float32[]" }
        - { name: local_path, type: "int32[]" }
        - { name: current_goal_id, type: int32 }
        - { name: odom_cache, type: rtabmap_msgs/msg/MapGraph }
  KeyPoint:
    at: msg/KeyPoint.msg
    message:
      fields:
        - { name: pt, type: rtabmap_msgs/msg/Point2f }
        - { name: size, type: float32 }
        - { name: angle, type: float32 }
        - { name: response, type: float32 }
        - { name: octave, type: int32 }
        - { name: class_id, type: int32 }
  LandmarkDetection:
    at: msg/LandmarkDetection.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: landmark_frame_id, type: string }
        - { name: id, type: int32 }
        - { name: size, type: float32 }
        - { name: pose, type: geometry_msgs/msg/PoseWithCovariance }
  LandmarkDetections:
    at: msg/LandmarkDetections.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: landmarks, type: "rtabmap_msgs/msg/LandmarkDetection[]" }
  Link:
    at: msg/Link.msg
    message:
      fields:
        - { name: from_id, type: int32 }
        - { name: to_id, type: int32 }
        - { name: type, type: int32 }
        - { name: transform, type: geometry_msgs/msg/Transform }
        - { name: information, type: "float64[36]" }
  MapData:
    at: msg/MapData.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: graph, type: rtabmap_msgs/msg/MapGraph }
        - { name: nodes, type: "rtabmap_msgs/msg/Node[]" }
  MapGraph:
    at: msg/MapGraph.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: map_to_odom, type: geometry_msgs/msg/Transform }
        - { name: poses_id, type: "int32[]" }
        - { name: poses, type: "geometry_msgs/msg/Pose[]" }
        - { name: links, type: "rtabmap_msgs/msg/Link[]" }
  Node:
    at: msg/Node.msg
    message:
      fields:
        - { name: id, type: int32 }
        - { name: map_id, type: int32 }
        - { name: weight, type: int32 }
        - { name: stamp, type: float64 }
        - { name: label, type: string }
        - { name: pose, type: geometry_msgs/msg/Pose }
        - { name: word_id_keys, type: "int32[]" }
        - { name: word_id_values, type: "int32[]" }
        - { name: word_kpts, type: "rtabmap_msgs/msg/KeyPoint[]" }
        - { name: word_pts, type: "rtabmap_msgs/msg/Point3f[]" }
        - { name: word_descriptors, type: "uint8[]" }
        - { name: data, type: rtabmap_msgs/msg/SensorData }
  OdomInfo:
    at: msg/OdomInfo.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: lost, type: bool }
        - { name: matches, type: int32 }
        - { name: inliers, type: int32 }
        - { name: icp_inliers_ratio, type: float32 }
        - { name: icp_rotation, type: float32 }
        - { name: icp_translation, type: float32 }
        - { name: icp_structural_complexity, type: float32 }
        - { name: icp_structural_distribution, type: float32 }
        - { name: icp_correspondences, type: int32 }
        - { name: covariance, type: "float64[36]" }
        - { name: features, type: int32 }
        - { name: local_map_size, type: int32 }
        - { name: local_scan_map_size, type: int32 }
        - { name: local_key_frames, type: int32 }
        - { name: local_bundle_outliers, type: int32 }
        - { name: local_bundle_constraints, type: int32 }
        - { name: local_bundle_time, type: float32 }
        - { name: local_bundle_avg_inlier_distance, type: float32 }
        - { name: local_bundle_max_key_frames_for_inlier, type: int32 }
        - { name: key_frame_added, type: bool }
        - { name: time_estimation, type: float32 }
        - { name: time_particle_filtering, type: float32 }
        - { name: stamp, type: float32 }
        - { name: interval, type: float32 }
        - { name: distance_travelled, type: float32 }
        - { name: memory_usage, type: int32 }
        - { name: gravity_roll_error, type: float32 }
        - { name: gravity_pitch_error, type: float32 }
        - { name: local_bundle_ids, type: "int32[]" }
        - { name: local_bundle_models, type: "rtabmap_msgs/msg/CameraModels[]" }
        - { name: local_bundle_poses, type: "geometry_msgs/msg/Pose[]" }
        - { name: transform, type: geometry_msgs/msg/Transform }
        - { name: transform_filtered, type: geometry_msgs/msg/Transform }
        - { name: transform_ground_truth, type: geometry_msgs/msg/Transform }
        - { name: guess, type: geometry_msgs/msg/Transform }
        - { name: type, type: int32 }
        - { name: words_keys, type: "int32[]" }
        - { name: words_values, type: "rtabmap_msgs/msg/KeyPoint[]" }
        - { name: word_matches, type: "int32[]" }
        - { name: word_inliers, type: "int32[]" }
        - { name: local_map_keys, type: "int32[]" }
        - { name: local_map_values, type: "rtabmap_msgs/msg/Point3f[]" }
        - { name: local_scan_map, type: sensor_msgs/msg/PointCloud2 }
        - { name: ref_corners, type: "rtabmap_msgs/msg/Point2f[]" }
        - { name: new_corners, type: "rtabmap_msgs/msg/Point2f[]" }
        - { name: corner_inliers, type: "int32[]" }
  Path:
    at: msg/Path.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: node_ids, type: "int32[]" }
        - { name: poses, type: "geometry_msgs/msg/Pose[]" }
  Point2f:
    at: msg/Point2f.msg
    message:
      fields:
        - { name: x, type: float32 }
        - { name: "y", type: float32 }
  Point3f:
    at: msg/Point3f.msg
    message:
      fields:
        - { name: x, type: float32 }
        - { name: "y", type: float32 }
        - { name: z, type: float32 }
  RGBDImage:
    at: msg/RGBDImage.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: rgb_camera_info, type: sensor_msgs/msg/CameraInfo }
        - { name: depth_camera_info, type: sensor_msgs/msg/CameraInfo }
        - { name: rgb, type: sensor_msgs/msg/Image }
        - { name: depth, type: sensor_msgs/msg/Image }
        - { name: rgb_compressed, type: sensor_msgs/msg/CompressedImage }
        - { name: depth_compressed, type: sensor_msgs/msg/CompressedImage }
        - { name: key_points, type: "rtabmap_msgs/msg/KeyPoint[]" }
        - { name: points, type: "rtabmap_msgs/msg/Point3f[]" }
        - { name: descriptors, type: "uint8[]" }
        - { name: global_descriptor, type: rtabmap_msgs/msg/GlobalDescriptor }
  RGBDImages:
    at: msg/RGBDImages.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: rgbd_images, type: "rtabmap_msgs/msg/RGBDImage[]" }
  ScanDescriptor:
    at: msg/ScanDescriptor.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: scan, type: sensor_msgs/msg/LaserScan }
        - { name: scan_cloud, type: sensor_msgs/msg/PointCloud2 }
        - { name: global_descriptor, type: rtabmap_msgs/msg/GlobalDescriptor }
  SensorData:
    at: msg/SensorData.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: left, type: sensor_msgs/msg/Image }
        - { name: right, type: sensor_msgs/msg/Image }
        - { name: left_compressed, type: "uint8[]" }
        - { name: right_compressed, type: "uint8[]" }
        - { name: left_camera_info, type: "sensor_msgs/msg/CameraInfo[]" }
        - { name: right_camera_info, type: "sensor_msgs/msg/CameraInfo[]" }
        - { name: local_transform, type: "geometry_msgs/msg/Transform[]" }
        - { name: laser_scan, type: sensor_msgs/msg/PointCloud2 }
        - { name: laser_scan_compressed, type: "uint8[]" }
        - { name: laser_scan_max_pts, type: int32 }
        - { name: laser_scan_max_range, type: float32 }
        - { name: laser_scan_format, type: int32 }
        - { name: laser_scan_local_transform, type: geometry_msgs/msg/Transform }
        - { name: user_data, type: "uint8[]" }
        - { name: grid_ground, type: "uint8[]" }
        - { name: grid_obstacles, type: "uint8[]" }
        - { name: grid_empty_cells, type: "uint8[]" }
        - { name: grid_cell_size, type: float32 }
        - { name: grid_view_point, type: rtabmap_msgs/msg/Point3f }
        - { name: key_points, type: "rtabmap_msgs/msg/KeyPoint[]" }
        - { name: points, type: "rtabmap_msgs/msg/Point3f[]" }
        - { name: descriptors, type: "uint8[]" }
        - { name: global_descriptors, type: "rtabmap_msgs/msg/GlobalDescriptor[]" }
        - { name: env_sensors, type: "rtabmap_msgs/msg/EnvSensor[]" }
        - { name: imu, type: sensor_msgs/msg/Imu }
        - { name: imu_local_transform, type: geometry_msgs/msg/Transform }
        - { name: landmarks, type: "rtabmap_msgs/msg/LandmarkDetection[]" }
        - { name: ground_truth_pose, type: geometry_msgs/msg/Pose }
        - { name: gps, type: rtabmap_msgs/msg/GPS }
  UserData:
    at: msg/UserData.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: rows, type: uint32 }
        - { name: cols, type: uint32 }
        - { name: type, type: uint32 }
        - { name: data, type: "uint8[]" }
srvs:
  AddLink:
    at: srv/AddLink.srv
    request:
      fields:
        - { name: link, type: rtabmap_msgs/msg/Link }
    response: {}
  CleanupLocalGrids:
    at: srv/CleanupLocalGrids.srv
    request:
      fields:
        - { name: radius, type: int32 }
        - { name: filter_scans, type: bool }
    response:
      fields:
        - { name: modified, type: int32 }
  DetectMoreLoopClosures:
    at: srv/DetectMoreLoopClosures.srv
    request:
      fields:
        - { name: cluster_radius_max, type: float32 }
        - { name: cluster_radius_min, type: float32 }
        - { name: cluster_angle, type: float32 }
        - { name: iterations, type: int32 }
        - { name: intra_only, type: bool }
        - { name: inter_only, type: bool }
    response:
      fields:
        - { name: detected, type: int32 }
  GetMap:
    at: srv/GetMap.srv
    request:
      fields:
        - { name: global_map, type: bool }
        - { name: optimized, type: bool }
        - { name: graph_only, type: bool }
    response:
      fields:
        - { name: data, type: rtabmap_msgs/msg/MapData }
  GetMap2:
    at: srv/GetMap2.srv
    request:
      fields:
        - { name: global_map, type: bool }
        - { name: optimized, type: bool }
        - { name: with_images, type: bool }
        - { name: with_scans, type: bool }
        - { name: with_user_data, type: bool }
        - { name: with_grids, type: bool }
        - { name: with_words, type: bool }
        - { name: with_global_descriptors, type: bool }
    response:
      fields:
        - { name: data, type: rtabmap_msgs/msg/MapData }
  GetNodeData:
    at: srv/GetNodeData.srv
    request:
      fields:
        - { name: ids, type: "int32[]" }
        - { name: images, type: bool }
        - { name: scan, type: bool }
        - { name: grid, type: bool }
        - { name: user_data, type: bool }
    response:
      fields:
        - { name: data, type: "rtabmap_msgs/msg/Node[]" }
  GetNodesInRadius:
    at: srv/GetNodesInRadius.srv
    request:
      fields:
        - { name: node_id, type: int32 }
        - { name: x, type: float32 }
        - { name: "y", type: float32 }
        - { name: z, type: float32 }
        - { name: radius, type: float32 }
        - { name: k, type: int32 }
    response:
      fields:
        - { name: ids, type: "int32[]" }
        - { name: poses, type: "geometry_msgs/msg/Pose[]" }
        - { name: dists_sqr, type: "float32[]" }
  GetPlan:
    at: srv/GetPlan.srv
    request:
      fields:
        - { name: goal_node, type: int32 }
        - { name: goal, type: geometry_msgs/msg/PoseStamped }
        - { name: tolerance, type: float32 }
    response:
      fields:
        - { name: plan, type: rtabmap_msgs/msg/Path }
  GlobalBundleAdjustment:
    at: srv/GlobalBundleAdjustment.srv
    request:
      fields:
        - { name: type, type: int32 }
        - { name: iterations, type: int32 }
        - { name: pixel_variance, type: float32 }
        - { name: voc_matches, type: bool }
    response: {}
  ListLabels:
    at: srv/ListLabels.srv
    request: {}
    response:
      fields:
        - { name: ids, type: "int32[]" }
        - { name: labels, type: "string[]" }
  LoadDatabase:
    at: srv/LoadDatabase.srv
    request:
      fields:
        - { name: database_path, type: string }
        - { name: clear, type: bool }
    response: {}
  PublishMap:
    at: srv/PublishMap.srv
    request:
      fields:
        - { name: global_map, type: bool }
        - { name: optimized, type: bool }
        - { name: graph_only, type: bool }
    response: {}
  RemoveLabel:
    at: srv/RemoveLabel.srv
    request:
      fields:
        - { name: label, type: string }
    response: {}
  ResetPose:
    at: srv/ResetPose.srv
    request:
      fields:
        - { name: x, type: float32 }
        - { name: "y", type: float32 }
        - { name: z, type: float32 }
        - { name: roll, type: float32 }
        - { name: pitch, type: float32 }
        - { name: yaw, type: float32 }
    response: {}
  SetGoal:
    at: srv/SetGoal.srv
    request:
      fields:
        - { name: node_id, type: int32 }
        - { name: node_label, type: string }
        - { name: frame_id, type: string }
    response:
      fields:
        - { name: path_ids, type: "int32[]" }
        - { name: path_poses, type: "geometry_msgs/msg/Pose[]" }
        - { name: planning_time, type: float32 }
  SetLabel:
    at: srv/SetLabel.srv
    request:
      fields:
        - { name: node_id, type: int32 }
        - { name: node_label, type: string }
    response: {}
