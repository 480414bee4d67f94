format: 2
name: slam_toolbox
version: 2.7.0
ros: 2
fromGitRepo: https://github.com/SteveMacenski/slam_toolbox.git:ros2
commit: a3442d2f6824ff058fab0cb0a635e7a454294855
path: "."
license: LGPL
buildType: ament_cmake
description: Builds a 2D map from lidar scans, and localises the robot in it.
dependencies:
  bond: "*"
  bondcpp: "*"
  boost: "*"
  builtin_interfaces: "*"
  eigen: "*"
  geometry_msgs: "*"
  interactive_markers: "*"
  libceres-dev: "*"
  liblapack-dev: "*"
  libqt5-core: "*"
  libqt5-gui: "*"
  libqt5-opengl: "*"
  libqt5-widgets: "*"
  lifecycle_msgs: "*"
  message_filters: "*"
  nav2_map_server: "*"
  nav_msgs: "*"
  pluginlib: "*"
  qtbase5-dev: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  rosidl_default_generators: "*"
  rviz_common: "*"
  rviz_default_plugins: "*"
  rviz_ogre_vendor: "*"
  rviz_rendering: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  suitesparse: "*"
  tbb: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  tf2_sensor_msgs: "*"
  visualization_msgs: "*"
srvs:
  AddSubmap:
    at: srvs/AddSubmap.srv
    request:
      fields:
        - { name: filename, type: string }
    response: {}
  Clear: { at: srvs/Clear.srv, request: {}, response: {} }
  ClearQueue:
    at: srvs/ClearQueue.srv
    request: {}
    response:
      fields:
        - { name: status, type: bool }
  DeserializePoseGraph:
    at: srvs/DeserializePoseGraph.srv
    request:
      fields:
        - { name: filename, type: string }
        - { name: match_type, type: int8 }
        - { name: initial_pose, type: geometry_msgs/msg/Pose2D }
      constants:
        - { name: UNSET, type: int8, value: 0 }
        - { name: START_AT_FIRST_NODE, type: int8, value: 1 }
        - { name: START_AT_GIVEN_POSE, type: int8, value: 2 }
        - { name: LOCALIZE_AT_POSE, type: int8, value: 3 }
    response: {}
  LoopClosure: { at: srvs/LoopClosure.srv, request: {}, response: {} }
  MergeMaps: { at: srvs/MergeMaps.srv, request: {}, response: {} }
  Pause:
    at: srvs/Pause.srv
    request: {}
    response:
      fields:
        - { name: status, type: bool }
  Reset:
    at: srvs/Reset.srv
    request:
      fields:
        - { name: pause_new_measurements, type: bool, default: false }
    response:
      fields:
        - { name: result, type: uint8 }
      constants:
        - { name: RESULT_SUCCESS, type: uint8, value: 0 }
  SaveMap:
    at: srvs/SaveMap.srv
    request:
      fields:
        - { name: name, type: std_msgs/msg/String }
    response:
      fields:
        - { name: result, type: uint8 }
      constants:
        - { name: RESULT_SUCCESS, type: uint8, value: 0 }
        - { name: RESULT_NO_MAP_RECEIEVD, type: uint8, value: 1 }
        - { name: RESULT_UNDEFINED_FAILURE, type: uint8, value: 255 }
  SerializePoseGraph:
    at: srvs/SerializePoseGraph.srv
    request:
      fields:
        - { name: filename, type: string }
    response:
      fields:
        - { name: result, type: uint8 }
      constants:
        - { name: RESULT_SUCCESS, type: uint8, value: 0 }
        - { name: RESULT_FAILED_TO_WRITE_FILE, type: uint8, value: 255 }
  ToggleInteractive: { at: srvs/ToggleInteractive.srv, request: {}, response: {} }
artifacts:
  async_slam_toolbox_node:
    node: slam_toolbox
    plugin: slam_toolbox::AsynchronousSlamToolbox
    lifecycle: true
    partial: true
    at: src/slam_toolbox_common.cpp:38
    publishers:
      /map:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(param map_name)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/slam_toolbox_common.cpp:430
      /map_metadata:
        type: nav_msgs/msg/MapMetaData
        nameFrom: $(param map_name)_metadata
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/slam_toolbox_common.cpp:432
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/slam_toolbox_common.cpp:124
      pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: src/slam_toolbox_common.cpp:428
      slam_toolbox/graph_visualization:
        type: visualization_msgs/msg/MarkerArray
        qos: { depth: 1 }
        at: src/loop_closure_assistant.cpp:76
      slam_toolbox/scan_visualization:
        type: sensor_msgs/msg/LaserScan
        qos: { depth: 10 }
        at: src/loop_closure_assistant.cpp:62
      slam_toolbox/update:
        type: visualization_msgs/msg/InteractiveMarkerUpdate
        at: src/loop_closure_assistant.cpp:64
    subscribers:
      /map:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(param map_name)
        conditional: true
        if: $(param use_map_saver)
        qos: { depth: 1 }
        at: src/slam_toolbox_common.cpp:131
      /scan:
        type: sensor_msgs/msg/LaserScan
        nameFrom: $(param scan_topic)
        qos: { profile: sensor_qos }
        at: src/slam_toolbox_common.cpp:457
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/slam_toolbox_common.cpp:123
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/slam_toolbox_common.cpp:123
      slam_toolbox/feedback:
        type: visualization_msgs/msg/InteractiveMarkerFeedback
        at: src/loop_closure_assistant.cpp:64
    serviceservers:
      slam_toolbox/clear_changes: { type: slam_toolbox/srv/Clear, at: src/loop_closure_assistant.cpp:54 }
      slam_toolbox/deserialize_map: { type: slam_toolbox/srv/DeserializePoseGraph, at: src/slam_toolbox_common.cpp:447 }
      slam_toolbox/dynamic_map: { type: nav_msgs/srv/GetMap, at: src/slam_toolbox_common.cpp:435 }
      slam_toolbox/get_interactive_markers:
        type: visualization_msgs/srv/GetInteractiveMarkers
        at: src/loop_closure_assistant.cpp:64
      slam_toolbox/manual_loop_closure: { type: slam_toolbox/srv/LoopClosure, at: src/loop_closure_assistant.cpp:58 }
      slam_toolbox/pause_new_measurements: { type: slam_toolbox/srv/Pause, at: src/slam_toolbox_common.cpp:438 }
      slam_toolbox/reset: { type: slam_toolbox/srv/Reset, at: src/slam_toolbox_common.cpp:451 }
      slam_toolbox/save_map:
        type: slam_toolbox/srv/SaveMap
        conditional: true
        if: $(param use_map_saver)
        at: src/map_saver.cpp:33
      slam_toolbox/serialize_map: { type: slam_toolbox/srv/SerializePoseGraph, at: src/slam_toolbox_common.cpp:443 }
      slam_toolbox/toggle_interactive_mode: { type: slam_toolbox/srv/ToggleInteractive, at: src/loop_closure_assistant.cpp:71 }
    parameters:
      angle_variance_penalty: { type: Double, default: 1.0, at: src/slam_mapper.cpp:312 }
      base_frame: { type: String, default: base_footprint, at: src/slam_toolbox_common.cpp:320 }
      coarse_angle_resolution: { type: Double, default: 0.0349, at: src/slam_mapper.cpp:333 }
      coarse_search_angle_offset: { type: Double, default: 0.349, at: src/slam_mapper.cpp:326 }
      correlation_search_space_dimension: { type: Double, default: 0.5, at: src/slam_mapper.cpp:217 }
      correlation_search_space_resolution: { type: Double, default: 0.01, at: src/slam_mapper.cpp:232 }
      correlation_search_space_smear_deviation: { type: Double, default: 0.1, at: src/slam_mapper.cpp:247 }
      debug_logging: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:409 }
      distance_variance_penalty: { type: Double, default: 0.5, at: src/slam_mapper.cpp:305 }
      do_loop_closing: { type: Boolean, default: true, at: src/slam_mapper.cpp:177 }
      enable_interactive_mode: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:391 }
      fine_search_angle_offset: { type: Double, default: 0.00349, at: src/slam_mapper.cpp:319 }
      interactive_mode: { type: Boolean, default: false, at: src/loop_closure_assistant.cpp:46 }
      link_match_minimum_response_fine: { type: Double, default: 0.1, at: src/slam_mapper.cpp:156 }
      link_scan_maximum_distance: { type: Double, default: 1.5, at: src/slam_mapper.cpp:163 }
      loop_match_maximum_variance_coarse: { type: Double, default: 3.0, at: src/slam_mapper.cpp:191 }
      loop_match_minimum_chain_size: { type: Integer, default: 10, at: src/slam_mapper.cpp:184 }
      loop_match_minimum_response_coarse: { type: Double, default: 0.35, at: src/slam_mapper.cpp:200 }
      loop_match_minimum_response_fine: { type: Double, default: 0.45, at: src/slam_mapper.cpp:209 }
      loop_search_maximum_distance: { type: Double, default: 3.0, at: src/slam_mapper.cpp:170 }
      loop_search_space_dimension: { type: Double, default: 8.0, at: src/slam_mapper.cpp:265 }
      loop_search_space_resolution: { type: Double, default: 0.05, at: src/slam_mapper.cpp:278 }
      loop_search_space_smear_deviation: { type: Double, default: 0.03, at: src/slam_mapper.cpp:291 }
      map_file_name: { type: String, default: "", at: src/slam_toolbox_common.cpp:574 }
      map_frame: { type: String, default: map, at: src/slam_toolbox_common.cpp:314 }
      map_name: { type: String, default: /map, at: src/slam_toolbox_common.cpp:338 }
      map_start_at_dock: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:570 }
      map_start_pose: { type: "Array[Double]", default: [], at: src/slam_toolbox_common.cpp:566 }
      map_update_interval: { type: Double, default: 10.0, at: src/slam_toolbox_common.cpp:516 }
      max_laser_range: { type: Double, default: 25.0, at: src/laser_utils.cpp:125 }
      minimum_angle_penalty: { type: Double, default: 0.9, at: src/slam_mapper.cpp:340 }
      minimum_distance_penalty: { type: Double, default: 0.05, at: src/slam_mapper.cpp:347 }
      minimum_time_interval:
        type: Double
        default: 0.5
        defaultFrom: $(param transform_timeout)
        at: src/slam_toolbox_common.cpp:402
      minimum_travel_distance: { type: Double, default: 0.5, at: src/slam_mapper.cpp:116 }
      minimum_travel_heading: { type: Double, default: 0.5, at: src/slam_mapper.cpp:123 }
      odom_frame: { type: String, default: odom, at: src/slam_toolbox_common.cpp:308 }
      paused_new_measurements: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:419 }
      paused_processing: { type: Boolean, default: false, at: src/loop_closure_assistant.cpp:42 }
      position_covariance_scale: { type: Double, default: 1.0, at: src/slam_toolbox_common.cpp:379 }
      resolution: { type: Double, default: 0.05, at: src/slam_toolbox_common.cpp:326 }
      scan_buffer_maximum_scan_distance: { type: Double, default: 10.0, at: src/slam_mapper.cpp:143 }
      scan_buffer_size: { type: Integer, default: 10, at: src/slam_mapper.cpp:130 }
      scan_queue_size: { type: Integer, default: 1, at: src/slam_toolbox_common.cpp:362 }
      scan_topic: { type: String, default: /scan, at: src/slam_toolbox_common.cpp:356 }
      solver_plugin:
        type: String
        default: solver_plugins::CeresSolver
        at: src/slam_toolbox_common.cpp:284
      stack_size_to_use: { type: Integer, required: true, readOnly: true, at: src/slam_toolbox_common.cpp:51 }
      tf_buffer_duration: { type: Double, default: 30.0, at: src/slam_toolbox_common.cpp:114 }
      throttle_scans: { type: Integer, default: 1, at: src/slam_toolbox_common.cpp:368 }
      transform_publish_period: { type: Double, default: 0.05, at: src/slam_toolbox_common.cpp:156 }
      transform_timeout: { type: Double, default: 0.5, at: src/slam_toolbox_common.cpp:397 }
      use_lifecycle_manager: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:350 }
      use_map_saver: { type: Boolean, default: true, at: src/slam_toolbox_common.cpp:344 }
      use_response_expansion: { type: Boolean, default: true, at: src/slam_mapper.cpp:354 }
      use_scan_barycenter: { type: Boolean, default: true, at: src/slam_mapper.cpp:109 }
      use_scan_matching: { type: Boolean, default: true, at: src/slam_mapper.cpp:102 }
      yaw_covariance_scale: { type: Double, default: 1.0, at: src/slam_toolbox_common.cpp:385 }
    loads:
      - base: karto::ScanSolver
        class: $(param solver_plugin)
        at: src/slam_toolbox_common.cpp:289
  lifelong_slam_toolbox_node:
    node: slam_toolbox
    plugin: slam_toolbox::LifelongSlamToolbox
    lifecycle: true
    partial: true
    at: src/slam_toolbox_common.cpp:38
    publishers:
      /map:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(param map_name)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/slam_toolbox_common.cpp:430
      /map_metadata:
        type: nav_msgs/msg/MapMetaData
        nameFrom: $(param map_name)_metadata
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/slam_toolbox_common.cpp:432
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/slam_toolbox_common.cpp:124
      pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: src/slam_toolbox_common.cpp:428
      slam_toolbox/graph_visualization:
        type: visualization_msgs/msg/MarkerArray
        qos: { depth: 1 }
        at: src/loop_closure_assistant.cpp:76
      slam_toolbox/scan_visualization:
        type: sensor_msgs/msg/LaserScan
        qos: { depth: 10 }
        at: src/loop_closure_assistant.cpp:62
      slam_toolbox/update:
        type: visualization_msgs/msg/InteractiveMarkerUpdate
        at: src/loop_closure_assistant.cpp:64
    subscribers:
      /map:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(param map_name)
        conditional: true
        if: $(param use_map_saver)
        qos: { depth: 1 }
        at: src/slam_toolbox_common.cpp:131
      /scan:
        type: sensor_msgs/msg/LaserScan
        nameFrom: $(param scan_topic)
        qos: { profile: sensor_qos }
        at: src/slam_toolbox_common.cpp:457
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/slam_toolbox_common.cpp:123
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/slam_toolbox_common.cpp:123
      slam_toolbox/feedback:
        type: visualization_msgs/msg/InteractiveMarkerFeedback
        at: src/loop_closure_assistant.cpp:64
    serviceservers:
      slam_toolbox/clear_changes: { type: slam_toolbox/srv/Clear, at: src/loop_closure_assistant.cpp:54 }
      slam_toolbox/deserialize_map: { type: slam_toolbox/srv/DeserializePoseGraph, at: src/slam_toolbox_common.cpp:447 }
      slam_toolbox/dynamic_map: { type: nav_msgs/srv/GetMap, at: src/slam_toolbox_common.cpp:435 }
      slam_toolbox/get_interactive_markers:
        type: visualization_msgs/srv/GetInteractiveMarkers
        at: src/loop_closure_assistant.cpp:64
      slam_toolbox/manual_loop_closure: { type: slam_toolbox/srv/LoopClosure, at: src/loop_closure_assistant.cpp:58 }
      slam_toolbox/pause_new_measurements: { type: slam_toolbox/srv/Pause, at: src/slam_toolbox_common.cpp:438 }
      slam_toolbox/reset: { type: slam_toolbox/srv/Reset, at: src/slam_toolbox_common.cpp:451 }
      slam_toolbox/save_map:
        type: slam_toolbox/srv/SaveMap
        conditional: true
        if: $(param use_map_saver)
        at: src/map_saver.cpp:33
      slam_toolbox/serialize_map: { type: slam_toolbox/srv/SerializePoseGraph, at: src/slam_toolbox_common.cpp:443 }
      slam_toolbox/toggle_interactive_mode: { type: slam_toolbox/srv/ToggleInteractive, at: src/loop_closure_assistant.cpp:71 }
    parameters:
      angle_variance_penalty: { type: Double, default: 1.0, at: src/slam_mapper.cpp:312 }
      base_frame: { type: String, default: base_footprint, at: src/slam_toolbox_common.cpp:320 }
      coarse_angle_resolution: { type: Double, default: 0.0349, at: src/slam_mapper.cpp:333 }
      coarse_search_angle_offset: { type: Double, default: 0.349, at: src/slam_mapper.cpp:326 }
      correlation_search_space_dimension: { type: Double, default: 0.5, at: src/slam_mapper.cpp:217 }
      correlation_search_space_resolution: { type: Double, default: 0.01, at: src/slam_mapper.cpp:232 }
      correlation_search_space_smear_deviation: { type: Double, default: 0.1, at: src/slam_mapper.cpp:247 }
      debug_logging: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:409 }
      distance_variance_penalty: { type: Double, default: 0.5, at: src/slam_mapper.cpp:305 }
      do_loop_closing: { type: Boolean, default: true, at: src/slam_mapper.cpp:177 }
      enable_interactive_mode: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:391 }
      fine_search_angle_offset: { type: Double, default: 0.00349, at: src/slam_mapper.cpp:319 }
      interactive_mode: { type: Boolean, default: false, at: src/loop_closure_assistant.cpp:46 }
      lifelong_candidates_scale:
        type: Double
        default: 0.03
        at: src/experimental/slam_toolbox_lifelong.cpp:99
      lifelong_constraint_multiplier:
        type: Double
        default: 0.05
        at: src/experimental/slam_toolbox_lifelong.cpp:87
      lifelong_iou_match:
        type: Double
        default: 0.85
        at: src/experimental/slam_toolbox_lifelong.cpp:69
      lifelong_minimum_score:
        type: Double
        default: 0.1
        at: src/experimental/slam_toolbox_lifelong.cpp:63
      lifelong_nearby_penalty:
        type: Double
        default: 0.001
        at: src/experimental/slam_toolbox_lifelong.cpp:93
      lifelong_node_removal_score:
        type: Double
        default: 0.1
        at: src/experimental/slam_toolbox_lifelong.cpp:75
      lifelong_overlap_score_scale:
        type: Double
        default: 0.5
        at: src/experimental/slam_toolbox_lifelong.cpp:81
      lifelong_search_use_tree: { type: Boolean, default: false, at: src/experimental/slam_toolbox_lifelong.cpp:57 }
      link_match_minimum_response_fine: { type: Double, default: 0.1, at: src/slam_mapper.cpp:156 }
      link_scan_maximum_distance: { type: Double, default: 1.5, at: src/slam_mapper.cpp:163 }
      loop_match_maximum_variance_coarse: { type: Double, default: 3.0, at: src/slam_mapper.cpp:191 }
      loop_match_minimum_chain_size: { type: Integer, default: 10, at: src/slam_mapper.cpp:184 }
      loop_match_minimum_response_coarse: { type: Double, default: 0.35, at: src/slam_mapper.cpp:200 }
      loop_match_minimum_response_fine: { type: Double, default: 0.45, at: src/slam_mapper.cpp:209 }
      loop_search_maximum_distance: { type: Double, default: 3.0, at: src/slam_mapper.cpp:170 }
      loop_search_space_dimension: { type: Double, default: 8.0, at: src/slam_mapper.cpp:265 }
      loop_search_space_resolution: { type: Double, default: 0.05, at: src/slam_mapper.cpp:278 }
      loop_search_space_smear_deviation: { type: Double, default: 0.03, at: src/slam_mapper.cpp:291 }
      map_file_name: { type: String, default: "", at: src/slam_toolbox_common.cpp:574 }
      map_frame: { type: String, default: map, at: src/slam_toolbox_common.cpp:314 }
      map_name: { type: String, default: /map, at: src/slam_toolbox_common.cpp:338 }
      map_start_at_dock: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:570 }
      map_start_pose: { type: "Array[Double]", default: [], at: src/slam_toolbox_common.cpp:566 }
      map_update_interval: { type: Double, default: 10.0, at: src/slam_toolbox_common.cpp:516 }
      max_laser_range: { type: Double, default: 25.0, at: src/laser_utils.cpp:125 }
      minimum_angle_penalty: { type: Double, default: 0.9, at: src/slam_mapper.cpp:340 }
      minimum_distance_penalty: { type: Double, default: 0.05, at: src/slam_mapper.cpp:347 }
      minimum_time_interval:
        type: Double
        default: 0.5
        defaultFrom: $(param transform_timeout)
        at: src/slam_toolbox_common.cpp:402
      minimum_travel_distance: { type: Double, default: 0.5, at: src/slam_mapper.cpp:116 }
      minimum_travel_heading: { type: Double, default: 0.5, at: src/slam_mapper.cpp:123 }
      odom_frame: { type: String, default: odom, at: src/slam_toolbox_common.cpp:308 }
      paused_new_measurements: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:419 }
      paused_processing: { type: Boolean, default: false, at: src/loop_closure_assistant.cpp:42 }
      position_covariance_scale: { type: Double, default: 1.0, at: src/slam_toolbox_common.cpp:379 }
      resolution: { type: Double, default: 0.05, at: src/slam_toolbox_common.cpp:326 }
      scan_buffer_maximum_scan_distance: { type: Double, default: 10.0, at: src/slam_mapper.cpp:143 }
      scan_buffer_size: { type: Integer, default: 10, at: src/slam_mapper.cpp:130 }
      scan_queue_size: { type: Integer, default: 1, at: src/slam_toolbox_common.cpp:362 }
      scan_topic: { type: String, default: /scan, at: src/slam_toolbox_common.cpp:356 }
      solver_plugin:
        type: String
        default: solver_plugins::CeresSolver
        at: src/slam_toolbox_common.cpp:284
      stack_size_to_use: { type: Integer, required: true, readOnly: true, at: src/slam_toolbox_common.cpp:51 }
      tf_buffer_duration: { type: Double, default: 30.0, at: src/slam_toolbox_common.cpp:114 }
      throttle_scans: { type: Integer, default: 1, at: src/slam_toolbox_common.cpp:368 }
      transform_publish_period: { type: Double, default: 0.05, at: src/slam_toolbox_common.cpp:156 }
      transform_timeout: { type: Double, default: 0.5, at: src/slam_toolbox_common.cpp:397 }
      use_lifecycle_manager: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:350 }
      use_map_saver: { type: Boolean, default: true, at: src/slam_toolbox_common.cpp:344 }
      use_response_expansion: { type: Boolean, default: true, at: src/slam_mapper.cpp:354 }
      use_scan_barycenter: { type: Boolean, default: true, at: src/slam_mapper.cpp:109 }
      use_scan_matching: { type: Boolean, default: true, at: src/slam_mapper.cpp:102 }
      yaw_covariance_scale: { type: Double, default: 1.0, at: src/slam_toolbox_common.cpp:385 }
    loads:
      - base: karto::ScanSolver
        class: $(param solver_plugin)
        at: src/slam_toolbox_common.cpp:289
  localization_slam_toolbox_node:
    node: slam_toolbox
    plugin: slam_toolbox::LocalizationSlamToolbox
    lifecycle: true
    partial: true
    at: src/slam_toolbox_common.cpp:38
    publishers:
      /map:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(param map_name)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/slam_toolbox_common.cpp:430
      /map_metadata:
        type: nav_msgs/msg/MapMetaData
        nameFrom: $(param map_name)_metadata
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/slam_toolbox_common.cpp:432
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/slam_toolbox_common.cpp:124
      pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: src/slam_toolbox_common.cpp:428
      slam_toolbox/graph_visualization:
        type: visualization_msgs/msg/MarkerArray
        qos: { depth: 1 }
        at: src/loop_closure_assistant.cpp:76
      slam_toolbox/scan_visualization:
        type: sensor_msgs/msg/LaserScan
        qos: { depth: 10 }
        at: src/loop_closure_assistant.cpp:62
      slam_toolbox/update:
        type: visualization_msgs/msg/InteractiveMarkerUpdate
        at: src/loop_closure_assistant.cpp:64
    subscribers:
      /map:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(param map_name)
        conditional: true
        if: $(param use_map_saver)
        qos: { depth: 1 }
        at: src/slam_toolbox_common.cpp:131
      /scan:
        type: sensor_msgs/msg/LaserScan
        nameFrom: $(param scan_topic)
        qos: { profile: sensor_qos }
        at: src/slam_toolbox_common.cpp:457
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/slam_toolbox_common.cpp:123
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/slam_toolbox_common.cpp:123
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1 }
        at: src/slam_toolbox_localization.cpp:82
      slam_toolbox/feedback:
        type: visualization_msgs/msg/InteractiveMarkerFeedback
        at: src/loop_closure_assistant.cpp:64
    serviceservers:
      slam_toolbox/clear_changes: { type: slam_toolbox/srv/Clear, at: src/loop_closure_assistant.cpp:54 }
      slam_toolbox/clear_localization_buffer: { type: std_srvs/srv/Empty, at: src/slam_toolbox_localization.cpp:87 }
      slam_toolbox/deserialize_map: { type: slam_toolbox/srv/DeserializePoseGraph, at: src/slam_toolbox_common.cpp:447 }
      slam_toolbox/dynamic_map: { type: nav_msgs/srv/GetMap, at: src/slam_toolbox_common.cpp:435 }
      slam_toolbox/get_interactive_markers:
        type: visualization_msgs/srv/GetInteractiveMarkers
        at: src/loop_closure_assistant.cpp:64
      slam_toolbox/manual_loop_closure: { type: slam_toolbox/srv/LoopClosure, at: src/loop_closure_assistant.cpp:58 }
      slam_toolbox/pause_new_measurements: { type: slam_toolbox/srv/Pause, at: src/slam_toolbox_common.cpp:438 }
      slam_toolbox/reset: { type: slam_toolbox/srv/Reset, at: src/slam_toolbox_common.cpp:451 }
      slam_toolbox/save_map:
        type: slam_toolbox/srv/SaveMap
        conditional: true
        if: $(param use_map_saver)
        at: src/map_saver.cpp:33
      slam_toolbox/serialize_map: { type: slam_toolbox/srv/SerializePoseGraph, at: src/slam_toolbox_common.cpp:443 }
      slam_toolbox/toggle_interactive_mode: { type: slam_toolbox/srv/ToggleInteractive, at: src/loop_closure_assistant.cpp:71 }
    parameters:
      angle_variance_penalty: { type: Double, default: 1.0, at: src/slam_mapper.cpp:312 }
      base_frame: { type: String, default: base_footprint, at: src/slam_toolbox_common.cpp:320 }
      coarse_angle_resolution: { type: Double, default: 0.0349, at: src/slam_mapper.cpp:333 }
      coarse_search_angle_offset: { type: Double, default: 0.349, at: src/slam_mapper.cpp:326 }
      correlation_search_space_dimension: { type: Double, default: 0.5, at: src/slam_mapper.cpp:217 }
      correlation_search_space_resolution: { type: Double, default: 0.01, at: src/slam_mapper.cpp:232 }
      correlation_search_space_smear_deviation: { type: Double, default: 0.1, at: src/slam_mapper.cpp:247 }
      debug_logging: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:409 }
      distance_variance_penalty: { type: Double, default: 0.5, at: src/slam_mapper.cpp:305 }
      do_loop_closing: { type: Boolean, default: true, at: src/slam_mapper.cpp:177 }
      enable_interactive_mode: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:391 }
      fine_search_angle_offset: { type: Double, default: 0.00349, at: src/slam_mapper.cpp:319 }
      interactive_mode: { type: Boolean, default: false, at: src/loop_closure_assistant.cpp:46 }
      link_match_minimum_response_fine: { type: Double, default: 0.1, at: src/slam_mapper.cpp:156 }
      link_scan_maximum_distance: { type: Double, default: 1.5, at: src/slam_mapper.cpp:163 }
      loop_match_maximum_variance_coarse: { type: Double, default: 3.0, at: src/slam_mapper.cpp:191 }
      loop_match_minimum_chain_size: { type: Integer, default: 10, at: src/slam_mapper.cpp:184 }
      loop_match_minimum_response_coarse: { type: Double, default: 0.35, at: src/slam_mapper.cpp:200 }
      loop_match_minimum_response_fine: { type: Double, default: 0.45, at: src/slam_mapper.cpp:209 }
      loop_search_maximum_distance: { type: Double, default: 3.0, at: src/slam_mapper.cpp:170 }
      loop_search_space_dimension: { type: Double, default: 8.0, at: src/slam_mapper.cpp:265 }
      loop_search_space_resolution: { type: Double, default: 0.05, at: src/slam_mapper.cpp:278 }
      loop_search_space_smear_deviation: { type: Double, default: 0.03, at: src/slam_mapper.cpp:291 }
      map_file_name: { type: String, default: "", at: src/slam_toolbox_common.cpp:574 }
      map_frame: { type: String, default: map, at: src/slam_toolbox_common.cpp:314 }
      map_name: { type: String, default: /map, at: src/slam_toolbox_common.cpp:338 }
      map_start_at_dock: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:570 }
      map_start_pose: { type: "Array[Double]", default: [], at: src/slam_toolbox_common.cpp:566 }
      map_update_interval: { type: Double, default: 10.0, at: src/slam_toolbox_common.cpp:516 }
      max_laser_range: { type: Double, default: 25.0, at: src/laser_utils.cpp:125 }
      minimum_angle_penalty: { type: Double, default: 0.9, at: src/slam_mapper.cpp:340 }
      minimum_distance_penalty: { type: Double, default: 0.05, at: src/slam_mapper.cpp:347 }
      minimum_time_interval:
        type: Double
        default: 0.5
        defaultFrom: $(param transform_timeout)
        at: src/slam_toolbox_common.cpp:402
      minimum_travel_distance: { type: Double, default: 0.5, at: src/slam_mapper.cpp:116 }
      minimum_travel_heading: { type: Double, default: 0.5, at: src/slam_mapper.cpp:123 }
      odom_frame: { type: String, default: odom, at: src/slam_toolbox_common.cpp:308 }
      paused_new_measurements: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:419 }
      paused_processing: { type: Boolean, default: false, at: src/loop_closure_assistant.cpp:42 }
      position_covariance_scale: { type: Double, default: 1.0, at: src/slam_toolbox_common.cpp:379 }
      resolution: { type: Double, default: 0.05, at: src/slam_toolbox_common.cpp:326 }
      scan_buffer_maximum_scan_distance: { type: Double, default: 10.0, at: src/slam_mapper.cpp:143 }
      scan_buffer_size: { type: Integer, default: 10, at: src/slam_mapper.cpp:130 }
      scan_queue_size: { type: Integer, default: 1, at: src/slam_toolbox_common.cpp:362 }
      scan_topic: { type: String, default: /scan, at: src/slam_toolbox_common.cpp:356 }
      solver_plugin:
        type: String
        default: solver_plugins::CeresSolver
        at: src/slam_toolbox_common.cpp:284
      stack_size_to_use: { type: Integer, required: true, readOnly: true, at: src/slam_toolbox_common.cpp:51 }
      tf_buffer_duration: { type: Double, default: 30.0, at: src/slam_toolbox_common.cpp:114 }
      throttle_scans: { type: Integer, default: 1, at: src/slam_toolbox_common.cpp:368 }
      transform_publish_period: { type: Double, default: 0.05, at: src/slam_toolbox_common.cpp:156 }
      transform_timeout: { type: Double, default: 0.5, at: src/slam_toolbox_common.cpp:397 }
      use_lifecycle_manager: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:350 }
      use_map_saver: { type: Boolean, default: true, at: src/slam_toolbox_common.cpp:344 }
      use_response_expansion: { type: Boolean, default: true, at: src/slam_mapper.cpp:354 }
      use_scan_barycenter: { type: Boolean, default: true, at: src/slam_mapper.cpp:109 }
      use_scan_matching: { type: Boolean, default: true, at: src/slam_mapper.cpp:102 }
      yaw_covariance_scale: { type: Double, default: 1.0, at: src/slam_toolbox_common.cpp:385 }
    loads:
      - base: karto::ScanSolver
        class: $(param solver_plugin)
        at: src/slam_toolbox_common.cpp:289
  map_and_localization_slam_toolbox_node:
    node: slam_toolbox
    plugin: slam_toolbox::MapAndLocalizationSlamToolbox
    lifecycle: true
    partial: true
    at: src/slam_toolbox_common.cpp:38
    publishers:
      /map:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(param map_name)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/slam_toolbox_common.cpp:430
      /map_metadata:
        type: nav_msgs/msg/MapMetaData
        nameFrom: $(param map_name)_metadata
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/slam_toolbox_common.cpp:432
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/slam_toolbox_common.cpp:124
      pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: src/slam_toolbox_common.cpp:428
      slam_toolbox/graph_visualization:
        type: visualization_msgs/msg/MarkerArray
        qos: { depth: 1 }
        at: src/loop_closure_assistant.cpp:76
      slam_toolbox/scan_visualization:
        type: sensor_msgs/msg/LaserScan
        qos: { depth: 10 }
        at: src/loop_closure_assistant.cpp:62
      slam_toolbox/update:
        type: visualization_msgs/msg/InteractiveMarkerUpdate
        at: src/loop_closure_assistant.cpp:64
    subscribers:
      /map:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(param map_name)
        conditional: true
        if: $(or $(param use_map_saver) $(unknown))
        qos: { depth: 1 }
        at: src/slam_toolbox_common.cpp:131
      /scan:
        type: sensor_msgs/msg/LaserScan
        nameFrom: $(param scan_topic)
        qos: { profile: sensor_qos }
        at: src/slam_toolbox_common.cpp:457
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/slam_toolbox_common.cpp:123
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/slam_toolbox_common.cpp:123
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        conditional: true
        if: $(or $(param localization_on_configure) $(unknown))
        qos: { depth: 1 }
        at: src/experimental/slam_toolbox_map_and_localization.cpp:93
      slam_toolbox/feedback:
        type: visualization_msgs/msg/InteractiveMarkerFeedback
        at: src/loop_closure_assistant.cpp:64
    serviceservers:
      slam_toolbox/clear_changes: { type: slam_toolbox/srv/Clear, at: src/loop_closure_assistant.cpp:54 }
      slam_toolbox/clear_localization_buffer:
        type: std_srvs/srv/Empty
        conditional: true
        if: $(or $(param localization_on_configure) $(unknown))
        at: src/experimental/slam_toolbox_map_and_localization.cpp:95
      slam_toolbox/deserialize_map: { type: slam_toolbox/srv/DeserializePoseGraph, at: src/slam_toolbox_common.cpp:447 }
      slam_toolbox/dynamic_map: { type: nav_msgs/srv/GetMap, at: src/slam_toolbox_common.cpp:435 }
      slam_toolbox/get_interactive_markers:
        type: visualization_msgs/srv/GetInteractiveMarkers
        at: src/loop_closure_assistant.cpp:64
      slam_toolbox/manual_loop_closure: { type: slam_toolbox/srv/LoopClosure, at: src/loop_closure_assistant.cpp:58 }
      slam_toolbox/pause_new_measurements: { type: slam_toolbox/srv/Pause, at: src/slam_toolbox_common.cpp:438 }
      slam_toolbox/reset: { type: slam_toolbox/srv/Reset, at: src/slam_toolbox_common.cpp:451 }
      slam_toolbox/save_map:
        type: slam_toolbox/srv/SaveMap
        conditional: true
        if: $(or $(param use_map_saver) $(unknown))
        at: src/map_saver.cpp:33
      slam_toolbox/serialize_map: { type: slam_toolbox/srv/SerializePoseGraph, at: src/slam_toolbox_common.cpp:443 }
      slam_toolbox/set_localization_mode:
        type: std_srvs/srv/SetBool
        at: src/experimental/slam_toolbox_map_and_localization.cpp:52
      slam_toolbox/toggle_interactive_mode: { type: slam_toolbox/srv/ToggleInteractive, at: src/loop_closure_assistant.cpp:71 }
    parameters:
      angle_variance_penalty: { type: Double, default: 1.0, at: src/slam_mapper.cpp:312 }
      base_frame: { type: String, default: base_footprint, at: src/slam_toolbox_common.cpp:320 }
      coarse_angle_resolution: { type: Double, default: 0.0349, at: src/slam_mapper.cpp:333 }
      coarse_search_angle_offset: { type: Double, default: 0.349, at: src/slam_mapper.cpp:326 }
      correlation_search_space_dimension: { type: Double, default: 0.5, at: src/slam_mapper.cpp:217 }
      correlation_search_space_resolution: { type: Double, default: 0.01, at: src/slam_mapper.cpp:232 }
      correlation_search_space_smear_deviation: { type: Double, default: 0.1, at: src/slam_mapper.cpp:247 }
      debug_logging: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:409 }
      distance_variance_penalty: { type: Double, default: 0.5, at: src/slam_mapper.cpp:305 }
      do_loop_closing: { type: Boolean, default: true, at: src/slam_mapper.cpp:177 }
      enable_interactive_mode: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:391 }
      fine_search_angle_offset: { type: Double, default: 0.00349, at: src/slam_mapper.cpp:319 }
      interactive_mode: { type: Boolean, default: false, at: src/loop_closure_assistant.cpp:46 }
      link_match_minimum_response_fine: { type: Double, default: 0.1, at: src/slam_mapper.cpp:156 }
      link_scan_maximum_distance: { type: Double, default: 1.5, at: src/slam_mapper.cpp:163 }
      localization_on_configure:
        type: Boolean
        default: false
        at: src/experimental/slam_toolbox_map_and_localization.cpp:29
      loop_match_maximum_variance_coarse: { type: Double, default: 3.0, at: src/slam_mapper.cpp:191 }
      loop_match_minimum_chain_size: { type: Integer, default: 10, at: src/slam_mapper.cpp:184 }
      loop_match_minimum_response_coarse: { type: Double, default: 0.35, at: src/slam_mapper.cpp:200 }
      loop_match_minimum_response_fine: { type: Double, default: 0.45, at: src/slam_mapper.cpp:209 }
      loop_search_maximum_distance: { type: Double, default: 3.0, at: src/slam_mapper.cpp:170 }
      loop_search_space_dimension: { type: Double, default: 8.0, at: src/slam_mapper.cpp:265 }
      loop_search_space_resolution: { type: Double, default: 0.05, at: src/slam_mapper.cpp:278 }
      loop_search_space_smear_deviation: { type: Double, default: 0.03, at: src/slam_mapper.cpp:291 }
      map_file_name: { type: String, default: "", at: src/slam_toolbox_common.cpp:574 }
      map_frame: { type: String, default: map, at: src/slam_toolbox_common.cpp:314 }
      map_name: { type: String, default: /map, at: src/slam_toolbox_common.cpp:338 }
      map_start_at_dock: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:570 }
      map_start_pose: { type: "Array[Double]", default: [], at: src/slam_toolbox_common.cpp:566 }
      map_update_interval: { type: Double, default: 10.0, at: src/slam_toolbox_common.cpp:516 }
      max_laser_range: { type: Double, default: 25.0, at: src/laser_utils.cpp:125 }
      minimum_angle_penalty: { type: Double, default: 0.9, at: src/slam_mapper.cpp:340 }
      minimum_distance_penalty: { type: Double, default: 0.05, at: src/slam_mapper.cpp:347 }
      minimum_time_interval:
        type: Double
        default: 0.5
        defaultFrom: $(param transform_timeout)
        at: src/slam_toolbox_common.cpp:402
      minimum_travel_distance: { type: Double, default: 0.5, at: src/slam_mapper.cpp:116 }
      minimum_travel_heading: { type: Double, default: 0.5, at: src/slam_mapper.cpp:123 }
      odom_frame: { type: String, default: odom, at: src/slam_toolbox_common.cpp:308 }
      paused_new_measurements: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:419 }
      paused_processing: { type: Boolean, default: false, at: src/loop_closure_assistant.cpp:42 }
      position_covariance_scale: { type: Double, default: 1.0, at: src/slam_toolbox_common.cpp:379 }
      resolution: { type: Double, default: 0.05, at: src/slam_toolbox_common.cpp:326 }
      scan_buffer_maximum_scan_distance: { type: Double, default: 10.0, at: src/slam_mapper.cpp:143 }
      scan_buffer_size: { type: Integer, default: 10, at: src/slam_mapper.cpp:130 }
      scan_queue_size: { type: Integer, default: 1, at: src/slam_toolbox_common.cpp:362 }
      scan_topic: { type: String, default: /scan, at: src/slam_toolbox_common.cpp:356 }
      solver_plugin:
        type: String
        default: solver_plugins::CeresSolver
        at: src/slam_toolbox_common.cpp:284
      stack_size_to_use: { type: Integer, required: true, readOnly: true, at: src/slam_toolbox_common.cpp:51 }
      tf_buffer_duration: { type: Double, default: 30.0, at: src/slam_toolbox_common.cpp:114 }
      throttle_scans: { type: Integer, default: 1, at: src/slam_toolbox_common.cpp:368 }
      transform_publish_period: { type: Double, default: 0.05, at: src/slam_toolbox_common.cpp:156 }
      transform_timeout: { type: Double, default: 0.5, at: src/slam_toolbox_common.cpp:397 }
      use_lifecycle_manager: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:350 }
      use_map_saver: { type: Boolean, default: true, at: src/slam_toolbox_common.cpp:344 }
      use_response_expansion: { type: Boolean, default: true, at: src/slam_mapper.cpp:354 }
      use_scan_barycenter: { type: Boolean, default: true, at: src/slam_mapper.cpp:109 }
      use_scan_matching: { type: Boolean, default: true, at: src/slam_mapper.cpp:102 }
      yaw_covariance_scale: { type: Double, default: 1.0, at: src/slam_toolbox_common.cpp:385 }
    loads:
      - base: karto::ScanSolver
        class: $(param solver_plugin)
        at: src/slam_toolbox_common.cpp:289
  merge_maps_kinematic:
    node: map_merging
    at: src/merge_maps_kinematic.cpp:26
    publishers:
      /map:
        type: nav_msgs/msg/OccupancyGrid
        qos: { depth: 1 }
        at: src/merge_maps_kinematic.cpp:40
      /map_*:
        type: nav_msgs/msg/OccupancyGrid
        conditional: true
        qos: { depth: 1 }
        at: src/merge_maps_kinematic.cpp:99
      /map_metadata:
        type: nav_msgs/msg/MapMetaData
        qos: { depth: 1 }
        at: src/merge_maps_kinematic.cpp:42
      /map_metadata_*:
        type: nav_msgs/msg/MapMetaData
        conditional: true
        qos: { depth: 1 }
        at: src/merge_maps_kinematic.cpp:101
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/merge_maps_kinematic.cpp:52
      merge_maps_tool/update:
        type: visualization_msgs/msg/InteractiveMarkerUpdate
        at: src/merge_maps_kinematic.cpp:55
    subscribers:
      merge_maps_tool/feedback:
        type: visualization_msgs/msg/InteractiveMarkerFeedback
        at: src/merge_maps_kinematic.cpp:55
    serviceservers:
      merge_maps_tool/get_interactive_markers:
        type: visualization_msgs/srv/GetInteractiveMarkers
        at: src/merge_maps_kinematic.cpp:55
      slam_toolbox/add_submap: { type: slam_toolbox/srv/AddSubmap, at: src/merge_maps_kinematic.cpp:48 }
      slam_toolbox/merge_submaps: { type: slam_toolbox/srv/MergeMaps, at: src/merge_maps_kinematic.cpp:45 }
    parameters:
      resolution: { type: Double, default: 0.05, at: src/merge_maps_kinematic.cpp:38 }
  sync_slam_toolbox_node:
    node: slam_toolbox
    plugin: slam_toolbox::SynchronousSlamToolbox
    lifecycle: true
    partial: true
    at: src/slam_toolbox_common.cpp:38
    publishers:
      /map:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(param map_name)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/slam_toolbox_common.cpp:430
      /map_metadata:
        type: nav_msgs/msg/MapMetaData
        nameFrom: $(param map_name)_metadata
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/slam_toolbox_common.cpp:432
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/slam_toolbox_common.cpp:124
      pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: src/slam_toolbox_common.cpp:428
      slam_toolbox/graph_visualization:
        type: visualization_msgs/msg/MarkerArray
        qos: { depth: 1 }
        at: src/loop_closure_assistant.cpp:76
      slam_toolbox/scan_visualization:
        type: sensor_msgs/msg/LaserScan
        qos: { depth: 10 }
        at: src/loop_closure_assistant.cpp:62
      slam_toolbox/update:
        type: visualization_msgs/msg/InteractiveMarkerUpdate
        at: src/loop_closure_assistant.cpp:64
    subscribers:
      /map:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(param map_name)
        conditional: true
        if: $(param use_map_saver)
        qos: { depth: 1 }
        at: src/slam_toolbox_common.cpp:131
      /scan:
        type: sensor_msgs/msg/LaserScan
        nameFrom: $(param scan_topic)
        qos: { profile: sensor_qos }
        at: src/slam_toolbox_common.cpp:457
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/slam_toolbox_common.cpp:123
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/slam_toolbox_common.cpp:123
      slam_toolbox/feedback:
        type: visualization_msgs/msg/InteractiveMarkerFeedback
        at: src/loop_closure_assistant.cpp:64
    serviceservers:
      slam_toolbox/clear_changes: { type: slam_toolbox/srv/Clear, at: src/loop_closure_assistant.cpp:54 }
      slam_toolbox/clear_queue: { type: slam_toolbox/srv/ClearQueue, at: src/slam_toolbox_sync.cpp:73 }
      slam_toolbox/deserialize_map: { type: slam_toolbox/srv/DeserializePoseGraph, at: src/slam_toolbox_common.cpp:447 }
      slam_toolbox/dynamic_map: { type: nav_msgs/srv/GetMap, at: src/slam_toolbox_common.cpp:435 }
      slam_toolbox/get_interactive_markers:
        type: visualization_msgs/srv/GetInteractiveMarkers
        at: src/loop_closure_assistant.cpp:64
      slam_toolbox/manual_loop_closure: { type: slam_toolbox/srv/LoopClosure, at: src/loop_closure_assistant.cpp:58 }
      slam_toolbox/pause_new_measurements: { type: slam_toolbox/srv/Pause, at: src/slam_toolbox_common.cpp:438 }
      slam_toolbox/reset: { type: slam_toolbox/srv/Reset, at: src/slam_toolbox_common.cpp:451 }
      slam_toolbox/save_map:
        type: slam_toolbox/srv/SaveMap
        conditional: true
        if: $(param use_map_saver)
        at: src/map_saver.cpp:33
      slam_toolbox/serialize_map: { type: slam_toolbox/srv/SerializePoseGraph, at: src/slam_toolbox_common.cpp:443 }
      slam_toolbox/toggle_interactive_mode: { type: slam_toolbox/srv/ToggleInteractive, at: src/loop_closure_assistant.cpp:71 }
    parameters:
      angle_variance_penalty: { type: Double, default: 1.0, at: src/slam_mapper.cpp:312 }
      base_frame: { type: String, default: base_footprint, at: src/slam_toolbox_common.cpp:320 }
      coarse_angle_resolution: { type: Double, default: 0.0349, at: src/slam_mapper.cpp:333 }
      coarse_search_angle_offset: { type: Double, default: 0.349, at: src/slam_mapper.cpp:326 }
      correlation_search_space_dimension: { type: Double, default: 0.5, at: src/slam_mapper.cpp:217 }
      correlation_search_space_resolution: { type: Double, default: 0.01, at: src/slam_mapper.cpp:232 }
      correlation_search_space_smear_deviation: { type: Double, default: 0.1, at: src/slam_mapper.cpp:247 }
      debug_logging: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:409 }
      distance_variance_penalty: { type: Double, default: 0.5, at: src/slam_mapper.cpp:305 }
      do_loop_closing: { type: Boolean, default: true, at: src/slam_mapper.cpp:177 }
      enable_interactive_mode: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:391 }
      fine_search_angle_offset: { type: Double, default: 0.00349, at: src/slam_mapper.cpp:319 }
      interactive_mode: { type: Boolean, default: false, at: src/loop_closure_assistant.cpp:46 }
      link_match_minimum_response_fine: { type: Double, default: 0.1, at: src/slam_mapper.cpp:156 }
      link_scan_maximum_distance: { type: Double, default: 1.5, at: src/slam_mapper.cpp:163 }
      loop_match_maximum_variance_coarse: { type: Double, default: 3.0, at: src/slam_mapper.cpp:191 }
      loop_match_minimum_chain_size: { type: Integer, default: 10, at: src/slam_mapper.cpp:184 }
      loop_match_minimum_response_coarse: { type: Double, default: 0.35, at: src/slam_mapper.cpp:200 }
      loop_match_minimum_response_fine: { type: Double, default: 0.45, at: src/slam_mapper.cpp:209 }
      loop_search_maximum_distance: { type: Double, default: 3.0, at: src/slam_mapper.cpp:170 }
      loop_search_space_dimension: { type: Double, default: 8.0, at: src/slam_mapper.cpp:265 }
      loop_search_space_resolution: { type: Double, default: 0.05, at: src/slam_mapper.cpp:278 }
      loop_search_space_smear_deviation: { type: Double, default: 0.03, at: src/slam_mapper.cpp:291 }
      map_file_name: { type: String, default: "", at: src/slam_toolbox_common.cpp:574 }
      map_frame: { type: String, default: map, at: src/slam_toolbox_common.cpp:314 }
      map_name: { type: String, default: /map, at: src/slam_toolbox_common.cpp:338 }
      map_start_at_dock: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:570 }
      map_start_pose: { type: "Array[Double]", default: [], at: src/slam_toolbox_common.cpp:566 }
      map_update_interval: { type: Double, default: 10.0, at: src/slam_toolbox_common.cpp:516 }
      max_laser_range: { type: Double, default: 25.0, at: src/laser_utils.cpp:125 }
      minimum_angle_penalty: { type: Double, default: 0.9, at: src/slam_mapper.cpp:340 }
      minimum_distance_penalty: { type: Double, default: 0.05, at: src/slam_mapper.cpp:347 }
      minimum_time_interval:
        type: Double
        default: 0.5
        defaultFrom: $(param transform_timeout)
        at: src/slam_toolbox_common.cpp:402
      minimum_travel_distance: { type: Double, default: 0.5, at: src/slam_mapper.cpp:116 }
      minimum_travel_heading: { type: Double, default: 0.5, at: src/slam_mapper.cpp:123 }
      odom_frame: { type: String, default: odom, at: src/slam_toolbox_common.cpp:308 }
      paused_new_measurements: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:419 }
      paused_processing: { type: Boolean, default: false, at: src/loop_closure_assistant.cpp:42 }
      position_covariance_scale: { type: Double, default: 1.0, at: src/slam_toolbox_common.cpp:379 }
      resolution: { type: Double, default: 0.05, at: src/slam_toolbox_common.cpp:326 }
      scan_buffer_maximum_scan_distance: { type: Double, default: 10.0, at: src/slam_mapper.cpp:143 }
      scan_buffer_size: { type: Integer, default: 10, at: src/slam_mapper.cpp:130 }
      scan_queue_size: { type: Integer, default: 1, at: src/slam_toolbox_common.cpp:362 }
      scan_topic: { type: String, default: /scan, at: src/slam_toolbox_common.cpp:356 }
      solver_plugin:
        type: String
        default: solver_plugins::CeresSolver
        at: src/slam_toolbox_common.cpp:284
      stack_size_to_use: { type: Integer, required: true, readOnly: true, at: src/slam_toolbox_common.cpp:51 }
      tf_buffer_duration: { type: Double, default: 30.0, at: src/slam_toolbox_common.cpp:114 }
      throttle_scans: { type: Integer, default: 1, at: src/slam_toolbox_common.cpp:368 }
      transform_publish_period: { type: Double, default: 0.05, at: src/slam_toolbox_common.cpp:156 }
      transform_timeout: { type: Double, default: 0.5, at: src/slam_toolbox_common.cpp:397 }
      use_lifecycle_manager: { type: Boolean, default: false, at: src/slam_toolbox_common.cpp:350 }
      use_map_saver: { type: Boolean, default: true, at: src/slam_toolbox_common.cpp:344 }
      use_response_expansion: { type: Boolean, default: true, at: src/slam_mapper.cpp:354 }
      use_scan_barycenter: { type: Boolean, default: true, at: src/slam_mapper.cpp:109 }
      use_scan_matching: { type: Boolean, default: true, at: src/slam_mapper.cpp:102 }
      yaw_covariance_scale: { type: Double, default: 1.0, at: src/slam_toolbox_common.cpp:385 }
    loads:
      - base: karto::ScanSolver
        class: $(param solver_plugin)
        at: src/slam_toolbox_common.cpp:289
plugins:
  slam_toolbox::SlamToolboxPlugin:
    class: slam_toolbox::SlamToolboxPlugin
    base: rviz_common::Panel
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at rviz_plugin/slam_toolbox_rviz_plugin.cpp:47
    at: rviz_plugin/slam_toolbox_rviz_plugin.hpp:66
    subscribers:
      /initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        onHelper: true
        qos: { depth: 10 }
        at: rviz_plugin/slam_toolbox_rviz_plugin.cpp:56
    serviceclients:
      /slam_toolbox/add_submap:
        type: slam_toolbox/srv/AddSubmap
        onHelper: true
        at: rviz_plugin/slam_toolbox_rviz_plugin.cpp:80
      /slam_toolbox/clear_changes:
        type: slam_toolbox/srv/Clear
        onHelper: true
        at: rviz_plugin/slam_toolbox_rviz_plugin.cpp:66
      /slam_toolbox/clear_queue:
        type: slam_toolbox/srv/ClearQueue
        onHelper: true
        at: rviz_plugin/slam_toolbox_rviz_plugin.cpp:72
      /slam_toolbox/deserialize_map:
        type: slam_toolbox/srv/DeserializePoseGraph
        onHelper: true
        at: rviz_plugin/slam_toolbox_rviz_plugin.cpp:64
      /slam_toolbox/manual_loop_closure:
        type: slam_toolbox/srv/LoopClosure
        onHelper: true
        at: rviz_plugin/slam_toolbox_rviz_plugin.cpp:68
      /slam_toolbox/merge_submaps:
        type: slam_toolbox/srv/MergeMaps
        onHelper: true
        at: rviz_plugin/slam_toolbox_rviz_plugin.cpp:82
      /slam_toolbox/pause_new_measurements:
        type: slam_toolbox/srv/Pause
        onHelper: true
        at: rviz_plugin/slam_toolbox_rviz_plugin.cpp:77
      /slam_toolbox/save_map:
        type: slam_toolbox/srv/SaveMap
        onHelper: true
        at: rviz_plugin/slam_toolbox_rviz_plugin.cpp:70
      /slam_toolbox/serialize_map:
        type: slam_toolbox/srv/SerializePoseGraph
        onHelper: true
        at: rviz_plugin/slam_toolbox_rviz_plugin.cpp:61
      /slam_toolbox/toggle_interactive_mode:
        type: slam_toolbox/srv/ToggleInteractive
        onHelper: true
        at: rviz_plugin/slam_toolbox_rviz_plugin.cpp:75
  solver_plugins::CeresSolver:
    class: solver_plugins::CeresSolver
    base: karto::ScanSolver
    prefix: ""
    at: solvers/ceres_solver.hpp:30
    parameters:
      ceres_dogleg_type: { type: String, default: TRADITIONAL_DOGLEG, at: solvers/ceres_solver.cpp:47 }
      ceres_linear_solver: { type: String, default: SPARSE_NORMAL_CHOLESKY, at: solvers/ceres_solver.cpp:33 }
      ceres_loss_function: { type: String, default: None, at: solvers/ceres_solver.cpp:61 }
      ceres_preconditioner: { type: String, default: JACOBI, at: solvers/ceres_solver.cpp:40 }
      ceres_trust_strategy: { type: String, default: LM, at: solvers/ceres_solver.cpp:54 }
      debug_logging: { type: Boolean, undeclared: true, at: solvers/ceres_solver.cpp:74 }
      mode: { type: String, default: mapping, at: solvers/ceres_solver.cpp:68 }
systems:
  lifelong:
    fromFile: slam_toolbox/launch/lifelong_launch.py
    launchFile: true
    arguments:
      autostart: { default: "true" }
      use_lifecycle_manager: { default: "false" }
    nodes:
      slam_toolbox:
        from: slam_toolbox.lifelong_slam_toolbox_node
        namespace: ""
        parameterSources:
          - path: $(find-pkg-share slam_toolbox)/config/mapper_params_lifelong.yaml
            at: launch/lifelong_launch.py:27
        parameters: { use_lifecycle_manager: $(var use_lifecycle_manager) }
        at: launch/lifelong_launch.py:27
    at: launch/lifelong_launch.py
  localization:
    fromFile: slam_toolbox/launch/localization_launch.py
    launchFile: true
    arguments:
      autostart: { default: "true" }
      slam_params_file: { default: $(find-pkg-share slam_toolbox)/config/mapper_params_localization.yaml }
      use_lifecycle_manager: { default: "false" }
      use_sim_time: { default: "true" }
    nodes:
      slam_toolbox:
        from: slam_toolbox.localization_slam_toolbox_node
        namespace: ""
        parameterSources:
          - { path: $(var slam_params_file), at: launch/localization_launch.py:41 }
        parameters:
          use_lifecycle_manager: $(var use_lifecycle_manager)
          use_sim_time: $(var use_sim_time)
        at: launch/localization_launch.py:41
    at: launch/localization_launch.py
  merge_maps_kinematic:
    fromFile: slam_toolbox/launch/merge_maps_kinematic_launch.py
    launchFile: true
    nodes:
      slam_toolbox:
        from: slam_toolbox.merge_maps_kinematic
        at: launch/merge_maps_kinematic_launch.py:7
    at: launch/merge_maps_kinematic_launch.py
  offline:
    fromFile: slam_toolbox/launch/offline_launch.py
    launchFile: true
    arguments:
      autostart: { default: "true" }
      use_lifecycle_manager: { default: "false" }
    nodes:
      slam_toolbox:
        from: slam_toolbox.sync_slam_toolbox_node
        namespace: ""
        parameterSources:
          - path: $(find-pkg-share slam_toolbox)/config/mapper_params_offline.yaml
            at: launch/offline_launch.py:27
        parameters: { use_lifecycle_manager: $(var use_lifecycle_manager) }
        at: launch/offline_launch.py:27
    at: launch/offline_launch.py
  online_async:
    fromFile: slam_toolbox/launch/online_async_launch.py
    launchFile: true
    arguments:
      autostart: { default: "true" }
      slam_params_file: { default: $(find-pkg-share slam_toolbox)/config/mapper_params_online_async.yaml }
      use_lifecycle_manager: { default: "false" }
      use_sim_time: { default: "true" }
    nodes:
      slam_toolbox:
        from: slam_toolbox.async_slam_toolbox_node
        namespace: ""
        parameterSources:
          - { path: $(var slam_params_file), at: launch/online_async_launch.py:40 }
        parameters:
          use_lifecycle_manager: $(var use_lifecycle_manager)
          use_sim_time: $(var use_sim_time)
        at: launch/online_async_launch.py:40
    at: launch/online_async_launch.py
  online_sync:
    fromFile: slam_toolbox/launch/online_sync_launch.py
    launchFile: true
    arguments:
      autostart: { default: "true" }
      slam_params_file: { default: $(find-pkg-share slam_toolbox)/config/mapper_params_online_sync.yaml }
      use_lifecycle_manager: { default: "false" }
      use_sim_time: { default: "true" }
    nodes:
      slam_toolbox:
        from: slam_toolbox.sync_slam_toolbox_node
        namespace: ""
        parameterSources:
          - { path: $(var slam_params_file), at: launch/online_sync_launch.py:40 }
        parameters:
          use_lifecycle_manager: $(var use_lifecycle_manager)
          use_sim_time: $(var use_sim_time)
        at: launch/online_sync_launch.py:40
    at: launch/online_sync_launch.py
parameterFiles:
  config/mapper_params_lifelong.yaml:
    slam_toolbox:
      ros__parameters:
        angle_variance_penalty: 1.0
        base_frame: base_footprint
        ceres_dogleg_type: TRADITIONAL_DOGLEG
        ceres_linear_solver: SPARSE_NORMAL_CHOLESKY
        ceres_loss_function: None
        ceres_preconditioner: SCHUR_JACOBI
        ceres_trust_strategy: LEVENBERG_MARQUARDT
        coarse_angle_resolution: 0.0349
        coarse_search_angle_offset: 0.349
        correlation_search_space_dimension: 0.5
        correlation_search_space_resolution: 0.01
        correlation_search_space_smear_deviation: 0.1
        debug_logging: false
        distance_variance_penalty: 0.5
        do_loop_closing: true
        fine_search_angle_offset: 0.00349
        lifelong_candidates_scale: 0.03
        lifelong_constraint_multiplier: 0.08
        lifelong_iou_match: 0.85
        lifelong_minimum_score: 0.1
        lifelong_nearby_penalty: 0.001
        lifelong_node_removal_score: 0.04
        lifelong_overlap_score_scale: 0.06
        lifelong_search_use_tree: false
        link_match_minimum_response_fine: 0.1
        link_scan_maximum_distance: 1.5
        loop_match_maximum_variance_coarse: 3.0
        loop_match_minimum_chain_size: 10
        loop_match_minimum_response_coarse: 0.35
        loop_match_minimum_response_fine: 0.45
        loop_search_maximum_distance: 3.0
        loop_search_space_dimension: 8.0
        loop_search_space_resolution: 0.05
        loop_search_space_smear_deviation: 0.03
        map_frame: map
        map_update_interval: 5.0
        max_laser_range: 20.0
        minimum_angle_penalty: 0.9
        minimum_distance_penalty: 0.5
        minimum_time_interval: 0.5
        minimum_travel_distance: 0.5
        minimum_travel_heading: 0.5
        mode: mapping
        odom_frame: odom
        resolution: 0.05
        scan_buffer_maximum_scan_distance: 10.0
        scan_buffer_size: 10
        scan_topic: /scan
        solver_plugin: solver_plugins::CeresSolver
        stack_size_to_use: 40000000
        tf_buffer_duration: 10.0
        throttle_scans: 1
        transform_publish_period: 0.02
        transform_timeout: 0.2
        use_map_saver: true
        use_response_expansion: true
        use_scan_barycenter: true
        use_scan_matching: true
  config/mapper_params_localization.yaml:
    slam_toolbox:
      ros__parameters:
        angle_variance_penalty: 1.0
        base_frame: base_footprint
        ceres_dogleg_type: TRADITIONAL_DOGLEG
        ceres_linear_solver: SPARSE_NORMAL_CHOLESKY
        ceres_loss_function: None
        ceres_preconditioner: SCHUR_JACOBI
        ceres_trust_strategy: LEVENBERG_MARQUARDT
        coarse_angle_resolution: 0.0349
        coarse_search_angle_offset: 0.349
        correlation_search_space_dimension: 0.5
        correlation_search_space_resolution: 0.01
        correlation_search_space_smear_deviation: 0.1
        debug_logging: false
        distance_variance_penalty: 0.5
        do_loop_closing: true
        fine_search_angle_offset: 0.00349
        link_match_minimum_response_fine: 0.1
        link_scan_maximum_distance: 1.5
        loop_match_maximum_variance_coarse: 3.0
        loop_match_minimum_chain_size: 3
        loop_match_minimum_response_coarse: 0.35
        loop_match_minimum_response_fine: 0.45
        loop_search_maximum_distance: 3.0
        loop_search_space_dimension: 8.0
        loop_search_space_resolution: 0.05
        loop_search_space_smear_deviation: 0.03
        map_frame: map
        map_update_interval: 5.0
        max_laser_range: 20.0
        minimum_angle_penalty: 0.9
        minimum_distance_penalty: 0.5
        minimum_time_interval: 0.5
        minimum_travel_distance: 0.5
        minimum_travel_heading: 0.5
        mode: mapping
        odom_frame: odom
        resolution: 0.05
        scan_buffer_maximum_scan_distance: 10.0
        scan_buffer_size: 3
        scan_topic: /scan
        solver_plugin: solver_plugins::CeresSolver
        stack_size_to_use: 40000000
        tf_buffer_duration: 30.0
        throttle_scans: 1
        transform_publish_period: 0.02
        transform_timeout: 0.2
        use_response_expansion: true
        use_scan_barycenter: true
        use_scan_matching: true
  config/mapper_params_offline.yaml:
    slam_toolbox:
      ros__parameters:
        angle_variance_penalty: 1.0
        base_frame: base_footprint
        ceres_dogleg_type: TRADITIONAL_DOGLEG
        ceres_linear_solver: SPARSE_NORMAL_CHOLESKY
        ceres_loss_function: None
        ceres_preconditioner: SCHUR_JACOBI
        ceres_trust_strategy: LEVENBERG_MARQUARDT
        coarse_angle_resolution: 0.0349
        coarse_search_angle_offset: 0.349
        correlation_search_space_dimension: 0.5
        correlation_search_space_resolution: 0.01
        correlation_search_space_smear_deviation: 0.1
        debug_logging: false
        distance_variance_penalty: 0.5
        do_loop_closing: true
        enable_interactive_mode: true
        fine_search_angle_offset: 0.00349
        link_match_minimum_response_fine: 0.1
        link_scan_maximum_distance: 1.5
        loop_match_maximum_variance_coarse: 3.0
        loop_match_minimum_chain_size: 10
        loop_match_minimum_response_coarse: 0.35
        loop_match_minimum_response_fine: 0.45
        loop_search_maximum_distance: 3.0
        loop_search_space_dimension: 8.0
        loop_search_space_resolution: 0.05
        loop_search_space_smear_deviation: 0.03
        map_frame: map
        map_update_interval: 10.0
        max_laser_range: 20.0
        minimum_angle_penalty: 0.9
        minimum_distance_penalty: 0.5
        minimum_time_interval: 0.5
        minimum_travel_distance: 0.5
        minimum_travel_heading: 0.5
        mode: mapping
        odom_frame: odom
        resolution: 0.05
        scan_buffer_maximum_scan_distance: 10.0
        scan_buffer_size: 10
        scan_topic: /scan
        solver_plugin: solver_plugins::CeresSolver
        stack_size_to_use: 40000000
        tf_buffer_duration: 14400.0
        throttle_scans: 1
        transform_publish_period: 0.02
        transform_timeout: 0.2
        use_map_saver: true
        use_response_expansion: true
        use_scan_barycenter: true
        use_scan_matching: true
  config/mapper_params_online_async.yaml:
    slam_toolbox:
      ros__parameters:
        angle_variance_penalty: 1.0
        base_frame: base_footprint
        ceres_dogleg_type: TRADITIONAL_DOGLEG
        ceres_linear_solver: SPARSE_NORMAL_CHOLESKY
        ceres_loss_function: None
        ceres_preconditioner: SCHUR_JACOBI
        ceres_trust_strategy: LEVENBERG_MARQUARDT
        coarse_angle_resolution: 0.0349
        coarse_search_angle_offset: 0.349
        correlation_search_space_dimension: 0.5
        correlation_search_space_resolution: 0.01
        correlation_search_space_smear_deviation: 0.1
        debug_logging: false
        distance_variance_penalty: 0.5
        do_loop_closing: true
        enable_interactive_mode: true
        fine_search_angle_offset: 0.00349
        link_match_minimum_response_fine: 0.1
        link_scan_maximum_distance: 1.5
        loop_match_maximum_variance_coarse: 3.0
        loop_match_minimum_chain_size: 10
        loop_match_minimum_response_coarse: 0.35
        loop_match_minimum_response_fine: 0.45
        loop_search_maximum_distance: 3.0
        loop_search_space_dimension: 8.0
        loop_search_space_resolution: 0.05
        loop_search_space_smear_deviation: 0.03
        map_frame: map
        map_update_interval: 5.0
        max_laser_range: 20.0
        minimum_angle_penalty: 0.9
        minimum_distance_penalty: 0.5
        minimum_time_interval: 0.5
        minimum_travel_distance: 0.5
        minimum_travel_heading: 0.5
        mode: mapping
        odom_frame: odom
        resolution: 0.05
        scan_buffer_maximum_scan_distance: 10.0
        scan_buffer_size: 10
        scan_topic: /scan
        solver_plugin: solver_plugins::CeresSolver
        stack_size_to_use: 40000000
        tf_buffer_duration: 30.0
        throttle_scans: 1
        transform_publish_period: 0.02
        transform_timeout: 0.2
        use_map_saver: true
        use_response_expansion: true
        use_scan_barycenter: true
        use_scan_matching: true
  config/mapper_params_online_sync.yaml:
    slam_toolbox:
      ros__parameters:
        angle_variance_penalty: 1.0
        base_frame: base_footprint
        ceres_dogleg_type: TRADITIONAL_DOGLEG
        ceres_linear_solver: SPARSE_NORMAL_CHOLESKY
        ceres_loss_function: None
        ceres_preconditioner: SCHUR_JACOBI
        ceres_trust_strategy: LEVENBERG_MARQUARDT
        coarse_angle_resolution: 0.0349
        coarse_search_angle_offset: 0.349
        correlation_search_space_dimension: 0.5
        correlation_search_space_resolution: 0.01
        correlation_search_space_smear_deviation: 0.1
        debug_logging: false
        distance_variance_penalty: 0.5
        do_loop_closing: true
        enable_interactive_mode: true
        fine_search_angle_offset: 0.00349
        link_match_minimum_response_fine: 0.1
        link_scan_maximum_distance: 1.5
        loop_match_maximum_variance_coarse: 3.0
        loop_match_minimum_chain_size: 10
        loop_match_minimum_response_coarse: 0.35
        loop_match_minimum_response_fine: 0.45
        loop_search_maximum_distance: 3.0
        loop_search_space_dimension: 8.0
        loop_search_space_resolution: 0.05
        loop_search_space_smear_deviation: 0.03
        map_frame: map
        map_update_interval: 5.0
        max_laser_range: 20.0
        minimum_angle_penalty: 0.9
        minimum_distance_penalty: 0.5
        minimum_time_interval: 0.5
        minimum_travel_distance: 0.5
        minimum_travel_heading: 0.5
        mode: mapping
        odom_frame: odom
        resolution: 0.05
        scan_buffer_maximum_scan_distance: 10.0
        scan_buffer_size: 10
        scan_topic: /scan
        solver_plugin: solver_plugins::CeresSolver
        stack_size_to_use: 40000000
        tf_buffer_duration: 30.0
        throttle_scans: 1
        transform_publish_period: 0.02
        transform_timeout: 0.2
        use_map_saver: true
        use_response_expansion: true
        use_scan_barycenter: true
        use_scan_matching: true
overlaid:
  - key: [ description ]
