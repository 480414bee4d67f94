format: 1
name: turtlebot3_slam
version: 1.2.6
ros: 1
fromGitRepo: https://github.com/ROBOTIS-GIT/turtlebot3.git:noetic
commit: 4ae959ea6a52415c90bf752d2b76e3e28f8a87e2
path: turtlebot3_slam
license: Apache 2.0
buildType: catkin
dependencies:
  roscpp: "*"
  sensor_msgs: "*"
  turtlebot3_bringup: "*"
artifacts:
  flat_world_imu_node:
    node: flat_world_imu_node
    at: src/flat_world_imu_node.cpp:52
    publishers:
      imu_out:
        type: sensor_msgs/msg/Imu
        qos: { depth: 10 }
        at: src/flat_world_imu_node.cpp:31
    subscribers:
      imu_in:
        type: sensor_msgs/msg/Imu
        qos: { depth: 150 }
        at: src/flat_world_imu_node.cpp:32
systems:
  turtlebot3_cartographer:
    fromFile: turtlebot3_slam/launch/turtlebot3_cartographer.launch
    arguments:
      configuration_basename: { default: turtlebot3_lds_2d.lua }
      model: { default: $(env TURTLEBOT3_MODEL) }
    subSystems:
      move_base:
        from: turtlebot3_navigation.move_base
        fromFile: $(find-pkg-share turtlebot3_navigation)/launch/move_base.launch
        arguments: { model: $(var model) }
        at: launch/turtlebot3_cartographer.launch:23
    nodes:
      cartographer_node:
        from: cartographer_ros.cartographer_node
        args:
          - -configuration_directory
          - $(find-pkg-share turtlebot3_slam)/config
          - -configuration_basename
          - $(var configuration_basename)
        remap: { /imu: /flat_imu }
        at: launch/turtlebot3_cartographer.launch:28
      cartographer_occupancy_grid_node:
        from: cartographer_ros.cartographer_occupancy_grid_node
        args: [ -resolution, "0.05" ]
        at: launch/turtlebot3_cartographer.launch:37
      flat_world_imu_node:
        from: turtlebot3_slam.flat_world_imu_node
        remap: { imu_in: /imu, imu_out: /flat_imu }
        at: launch/turtlebot3_cartographer.launch:42
    at: launch/turtlebot3_cartographer.launch
  turtlebot3_frontier_exploration:
    fromFile: turtlebot3_slam/launch/turtlebot3_frontier_exploration.launch
    arguments:
      cmd_vel_topic: { default: /cmd_vel }
      configuration_basename: { default: turtlebot3_lds_2d.lua }
      model: { default: $(env TURTLEBOT3_MODEL) }
      odom_topic: { default: odom }
      sensor_range: { default: "1.0" }
    subSystems:
      amcl:
        from: turtlebot3_navigation.amcl
        fromFile: $(find-pkg-share turtlebot3_navigation)/launch/amcl.launch
        at: launch/turtlebot3_frontier_exploration.launch:15
      turtlebot3_gmapping:
        from: turtlebot3_slam.turtlebot3_gmapping
        fromFile: $(find-pkg-share turtlebot3_slam)/launch/turtlebot3_gmapping.launch
        arguments: { model: $(var model) }
        at: launch/turtlebot3_frontier_exploration.launch:10
    nodes:
      explore_client:
        from: frontier_exploration.explore_client
        at: launch/turtlebot3_frontier_exploration.launch:31
      explore_server:
        from: frontier_exploration.explore_server
        parameterSources:
          - values: { frequency: 1.0 }
            at: launch/turtlebot3_frontier_exploration.launch:33
          - values: { goal_aliasing: $(double $(var sensor_range)) }
            at: launch/turtlebot3_frontier_exploration.launch:34
          - path: $(find-pkg-share turtlebot3_navigation)/param/costmap_common_params_$(var model).yaml
            namespace: explore_costmap
            at: launch/turtlebot3_frontier_exploration.launch:35
          - path: $(find-pkg-share turtlebot3_slam)/config/frontier_exploration.yaml
            namespace: explore_costmap
            at: launch/turtlebot3_frontier_exploration.launch:36
        at: launch/turtlebot3_frontier_exploration.launch:32
      move_base:
        from: move_base.move_base
        remap: { cmd_vel: $(var cmd_vel_topic), odom: $(var odom_topic) }
        parameterSources:
          - values: { base_local_planner: dwa_local_planner/DWAPlannerROS }
            at: launch/turtlebot3_frontier_exploration.launch:19
          - path: $(find-pkg-share turtlebot3_navigation)/param/costmap_common_params_$(var model).yaml
            namespace: global_costmap
            at: launch/turtlebot3_frontier_exploration.launch:20
          - path: $(find-pkg-share turtlebot3_navigation)/param/costmap_common_params_$(var model).yaml
            namespace: local_costmap
            at: launch/turtlebot3_frontier_exploration.launch:21
          - path: $(find-pkg-share turtlebot3_navigation)/param/local_costmap_params.yaml
            at: launch/turtlebot3_frontier_exploration.launch:22
          - path: $(find-pkg-share turtlebot3_navigation)/param/global_costmap_params.yaml
            at: launch/turtlebot3_frontier_exploration.launch:23
          - path: $(find-pkg-share turtlebot3_navigation)/param/move_base_params.yaml
            at: launch/turtlebot3_frontier_exploration.launch:24
          - path: $(find-pkg-share turtlebot3_navigation)/param/dwa_local_planner_params_$(var model).yaml
            at: launch/turtlebot3_frontier_exploration.launch:25
        at: launch/turtlebot3_frontier_exploration.launch:18
    at: launch/turtlebot3_frontier_exploration.launch
  turtlebot3_gmapping:
    fromFile: turtlebot3_slam/launch/turtlebot3_gmapping.launch
    arguments:
      configuration_basename: { default: turtlebot3_lds_2d.lua }
      model: { default: $(env TURTLEBOT3_MODEL) }
      set_base_frame: { default: base_footprint }
      set_map_frame: { default: map }
      set_odom_frame: { default: odom }
    nodes:
      turtlebot3_slam_gmapping:
        from: gmapping.slam_gmapping
        parameterSources:
          - values: { base_frame: $(var set_base_frame) }
            at: launch/turtlebot3_gmapping.launch:11
          - values: { odom_frame: $(var set_odom_frame) }
            at: launch/turtlebot3_gmapping.launch:12
          - values: { map_frame: $(var set_map_frame) }
            at: launch/turtlebot3_gmapping.launch:13
          - path: $(find-pkg-share turtlebot3_slam)/config/gmapping_params.yaml
            at: launch/turtlebot3_gmapping.launch:14
        at: launch/turtlebot3_gmapping.launch:10
    at: launch/turtlebot3_gmapping.launch
  turtlebot3_hector:
    fromFile: turtlebot3_slam/launch/turtlebot3_hector.launch
    arguments:
      base_frame: { default: base_footprint }
      configuration_basename: { default: turtlebot3_lds_2d.lua }
      map_size: { default: "2048" }
      model: { default: $(env TURTLEBOT3_MODEL) }
      odom_frame: { default: odom }
      pub_map_odom_transform: { default: "true" }
      scan_subscriber_queue_size: { default: "5" }
      scan_topic: { default: scan }
      tf_map_scanmatch_transform_frame_name: { default: scanmatcher_frame }
    nodes:
      hector_mapping:
        from: hector_mapping.hector_mapping
        parameters:
          advertise_map_service: true
          base_frame: $(var base_frame)
          laser_max_dist: 3.5
          laser_min_dist: 0.12
          laser_z_max_value: 0.1
          laser_z_min_value: -0.1
          map_frame: map
          map_multi_res_levels: 2
          map_pub_period: 2
          map_resolution: 0.05
          map_size: $(var map_size)
          map_start_x: 0.5
          map_start_y: 0.5
          map_update_angle_thresh: 0.04
          map_update_distance_thresh: 0.1
          odom_frame: $(var odom_frame)
          pub_map_odom_transform: $(var pub_map_odom_transform)
          pub_map_scanmatch_transform: true
          scan_subscriber_queue_size: $(var scan_subscriber_queue_size)
          scan_topic: $(var scan_topic)
          tf_map_scanmatch_transform_frame_name: $(var tf_map_scanmatch_transform_frame_name)
          update_factor_free: 0.4
          update_factor_occupied: 0.9
          use_tf_pose_start_estimate: false
          use_tf_scan_transformation: true
        at: launch/turtlebot3_hector.launch:14
    at: launch/turtlebot3_hector.launch
  turtlebot3_karto:
    fromFile: turtlebot3_slam/launch/turtlebot3_karto.launch
    arguments:
      configuration_basename: { default: turtlebot3_lds_2d.lua }
      model: { default: $(env TURTLEBOT3_MODEL) }
    nodes:
      slam_karto:
        from: slam_karto.slam_karto
        parameterSources:
          - path: $(find-pkg-share turtlebot3_slam)/config/karto_mapper_params.yaml
            at: launch/turtlebot3_karto.launch:8
        at: launch/turtlebot3_karto.launch:7
    at: launch/turtlebot3_karto.launch
  turtlebot3_manipulation_slam:
    fromFile: turtlebot3_slam/launch/turtlebot3_manipulation_slam.launch
    arguments:
      configuration_basename: { default: turtlebot3_lds_2d.lua }
      model: { default: waffle_pi }
      open_rviz: { default: "true" }
      slam_methods: { default: gmapping }
      urdf_file:
        default: $(find-pkg-share xacro)/xacro --inorder '$(find-pkg-share turtlebot3_manipulation_description)/urdf/turtlebot3_manipulation_robot.urdf.xacro'
    parameterSources:
      - values: { robot_description: $(command $(var urdf_file)) }
        at: launch/turtlebot3_manipulation_slam.launch:11
    subSystems:
      include:
        from: turtlebot3_slam.*
        fromFile: $(find-pkg-share turtlebot3_slam)/launch/turtlebot3_$(var slam_methods).launch
        arguments: { configuration_basename: $(var configuration_basename) }
        at: launch/turtlebot3_manipulation_slam.launch:22
    nodes:
      laser_filter:
        from: laser_filters.scan_to_scan_filter_chain
        parameterSources:
          - path: $(find-pkg-share turtlebot3_manipulation_tools)/config/scan_data_filter.yaml
            at: launch/turtlebot3_manipulation_slam.launch:18
        at: launch/turtlebot3_manipulation_slam.launch:17
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters: { publish_frequency: 50.0 }
        at: launch/turtlebot3_manipulation_slam.launch:13
      rviz:
        from: rviz.rviz
        if: $(var open_rviz)
        args: [ -d, $(find-pkg-share turtlebot3_slam)/rviz/turtlebot3_$(var slam_methods).rviz ]
        at: launch/turtlebot3_manipulation_slam.launch:28
    at: launch/turtlebot3_manipulation_slam.launch
  turtlebot3_slam:
    fromFile: turtlebot3_slam/launch/turtlebot3_slam.launch
    arguments:
      configuration_basename: { default: turtlebot3_lds_2d.lua }
      model: { default: $(env TURTLEBOT3_MODEL) }
      open_rviz: { default: "true" }
      slam_methods: { default: gmapping }
    subSystems:
      include:
        from: turtlebot3_slam.*
        fromFile: $(find-pkg-share turtlebot3_slam)/launch/turtlebot3_$(var slam_methods).launch
        arguments: { configuration_basename: $(var configuration_basename), model: $(var model) }
        at: launch/turtlebot3_slam.launch:14
      turtlebot3_remote:
        from: turtlebot3_bringup.turtlebot3_remote
        fromFile: $(find-pkg-share turtlebot3_bringup)/launch/turtlebot3_remote.launch
        arguments: { model: $(var model) }
        at: launch/turtlebot3_slam.launch:9
    nodes:
      rviz:
        from: rviz.rviz
        if: $(var open_rviz)
        args: [ -d, $(find-pkg-share turtlebot3_slam)/rviz/turtlebot3_$(var slam_methods).rviz ]
        at: launch/turtlebot3_slam.launch:21
    at: launch/turtlebot3_slam.launch
parameterFiles:
  config/frontier_exploration.yaml:
    explore_boundary: { explore_clear_space: false, frontier_travel_point: middle, resize_to_boundary: false }
    global_frame: map
    inflation: { inflation_radius: 0.15 }
    plugins:
      - { name: static, type: costmap_2d::StaticLayer }
      - { name: explore_boundary, type: frontier_exploration::BoundedExploreLayer }
      - { name: sensor, type: costmap_2d::ObstacleLayer }
      - { name: inflation, type: costmap_2d::InflationLayer }
    publish_frequency: 5.0
    resolution: 0.05
    robot_base_frame: base_link
    rolling_window: false
    sensor:
      laser:
        clearing: true
        data_type: LaserScan
        inf_is_valid: true
        marking: true
        obstacle_range: $(arg sensor_range)
        raytrace_range: $(arg sensor_range)
        topic: scan
      observation_sources: laser
    static: { map_topic: /map, subscribe_to_updates: true }
    track_unknown_space: true
    transform_tolerance: 0.5
    update_frequency: 5.0
  config/gmapping_params.yaml:
    angularUpdate: 0.2
    astep: 0.05
    delta: 0.05
    iterations: 5
    kernelSize: 1
    lasamplerange: 0.005
    lasamplestep: 0.005
    linearUpdate: 1.0
    llsamplerange: 0.01
    llsamplestep: 0.01
    lsigma: 0.075
    lskip: 0
    lstep: 0.05
    map_update_interval: 2.0
    maxUrange: 3.0
    minimumScore: 50
    ogain: 3.0
    particles: 100
    resampleThreshold: 0.5
    sigma: 0.05
    srr: 0.1
    srt: 0.2
    str: 0.1
    stt: 0.2
    temporalUpdate: 0.5
    xmax: 10.0
    xmin: -10.0
    ymax: 10.0
    ymin: -10.0
  config/karto_mapper_params.yaml:
    angle_variance_penalty: 0.349
    coarse_angle_resolution: 0.0349
    coarse_search_angle_offset: 0.349
    correlation_search_space_dimension: 0.3
    correlation_search_space_resolution: 0.01
    correlation_search_space_smear_deviation: 0.03
    distance_variance_penalty: 0.3
    do_loop_closing: true
    fine_search_angle_offset: 0.00349
    link_match_minimum_response_fine: 0.12
    link_scan_maximum_distance: 3.5
    loop_match_maximum_variance_coarse: 0.4
    loop_match_minimum_chain_size: 10
    loop_match_minimum_response_coarse: 0.8
    loop_match_minimum_response_fine: 0.8
    loop_search_maximum_distance: 3.5
    loop_search_space_dimension: 8.0
    loop_search_space_resolution: 0.05
    loop_search_space_smear_deviation: 0.03
    minimum_angle_penalty: 0.9
    minimum_distance_penalty: 0.5
    minimum_travel_distance: 0.12
    minimum_travel_heading: 0.174
    scan_buffer_maximum_scan_distance: 3.5
    scan_buffer_size: 70
    use_response_expansion: false
    use_scan_barycenter: true
    use_scan_matching: true
