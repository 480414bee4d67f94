format: 2
name: nav2_amcl
version: 1.1.20+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_amcl
license: LGPL-2.1-or-later
buildType: ament_cmake
description: Finds a robot on a known map by matching laser scans with a particle filter.
dependencies:
  geometry_msgs: "*"
  launch_ros: "*"
  launch_testing: "*"
  message_filters: "*"
  nav2_common: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  sensor_msgs: "*"
  std_srvs: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
artifacts:
  amcl:
    node: amcl
    plugin: nav2_amcl::AmclNode
    lifecycle: true
    partial: true
    at: src/amcl_node.cpp:63
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/amcl_node.cpp:1491
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/amcl_node.cpp:1529
      particle_cloud:
        type: nav2_msgs/msg/ParticleCloud
        qos: { profile: sensor_qos }
        at: src/amcl_node.cpp:1525
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/amcl_node.cpp:1490
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/amcl_node.cpp:1490
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { reliability: system_default, durability: system_default }
        at: src/amcl_node.cpp:1533
      map:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(param map_topic)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/amcl_node.cpp:1537
      scan:
        type: sensor_msgs/msg/LaserScan
        nameFrom: $(param scan_topic)
        qos: { profile: sensor_qos }
        at: src/amcl_node.cpp:1503
    serviceservers:
      reinitialize_global_localization: { type: std_srvs/srv/Empty, at: src/amcl_node.cpp:1547 }
      request_nomotion_update: { type: std_srvs/srv/Empty, at: src/amcl_node.cpp:1555 }
      set_initial_pose: { type: nav2_msgs/srv/SetInitialPose, at: src/amcl_node.cpp:1551 }
    parameters:
      alpha1: { type: Double, default: 0.2, at: src/amcl_node.cpp:67 }
      alpha2: { type: Double, default: 0.2, at: src/amcl_node.cpp:71 }
      alpha3: { type: Double, default: 0.2, at: src/amcl_node.cpp:75 }
      alpha4: { type: Double, default: 0.2, at: src/amcl_node.cpp:79 }
      alpha5: { type: Double, default: 0.2, at: src/amcl_node.cpp:83 }
      always_reset_initial_pose: { type: Boolean, default: false, at: src/amcl_node.cpp:213 }
      base_frame_id: { type: String, default: base_footprint, at: src/amcl_node.cpp:87 }
      beam_skip_distance: { type: Double, default: 0.5, at: src/amcl_node.cpp:91 }
      beam_skip_error_threshold: { type: Double, default: 0.9, at: src/amcl_node.cpp:92 }
      beam_skip_threshold: { type: Double, default: 0.3, at: src/amcl_node.cpp:93 }
      do_beamskip: { type: Boolean, default: false, at: src/amcl_node.cpp:94 }
      first_map_only: { type: Boolean, default: false, at: src/amcl_node.cpp:227 }
      global_frame_id: { type: String, default: map, at: src/amcl_node.cpp:96 }
      initial_pose.x: { type: Double, default: 0.0, at: src/amcl_node.cpp:128 }
      initial_pose.y: { type: Double, default: 0.0, at: src/amcl_node.cpp:132 }
      initial_pose.yaw: { type: Double, default: 0.0, at: src/amcl_node.cpp:140 }
      initial_pose.z: { type: Double, default: 0.0, at: src/amcl_node.cpp:136 }
      lambda_short: { type: Double, default: 0.1, at: src/amcl_node.cpp:100 }
      laser_likelihood_max_dist: { type: Double, default: 2.0, at: src/amcl_node.cpp:104 }
      laser_max_range: { type: Double, default: 100.0, at: src/amcl_node.cpp:108 }
      laser_min_range: { type: Double, default: -1.0, at: src/amcl_node.cpp:113 }
      laser_model_type: { type: String, default: likelihood_field, at: src/amcl_node.cpp:118 }
      map_topic: { type: String, default: map, at: src/amcl_node.cpp:223 }
      max_beams: { type: Integer, default: 60, at: src/amcl_node.cpp:144 }
      max_particles: { type: Integer, default: 2000, at: src/amcl_node.cpp:148 }
      min_particles: { type: Integer, default: 500, at: src/amcl_node.cpp:152 }
      odom_frame_id: { type: String, default: odom, at: src/amcl_node.cpp:156 }
      pf_err: { type: Double, default: 0.05, at: src/amcl_node.cpp:160 }
      pf_z: { type: Double, default: 0.99, at: src/amcl_node.cpp:161 }
      recovery_alpha_fast: { type: Double, default: 0.0, at: src/amcl_node.cpp:163 }
      recovery_alpha_slow: { type: Double, default: 0.0, at: src/amcl_node.cpp:169 }
      resample_interval: { type: Integer, default: 1, at: src/amcl_node.cpp:175 }
      robot_model_type:
        type: String
        default: nav2_amcl::DifferentialMotionModel
        at: src/amcl_node.cpp:179
      save_pose_rate: { type: Double, default: 0.5, at: src/amcl_node.cpp:181 }
      scan_topic: { type: String, default: scan, at: src/amcl_node.cpp:219 }
      set_initial_pose: { type: Boolean, default: false, at: src/amcl_node.cpp:123 }
      sigma_hit: { type: Double, default: 0.2, at: src/amcl_node.cpp:188 }
      tf_broadcast: { type: Boolean, default: true, at: src/amcl_node.cpp:190 }
      transform_tolerance: { type: Double, default: 1.0, at: src/amcl_node.cpp:195 }
      update_min_a: { type: Double, default: 0.2, at: src/amcl_node.cpp:200 }
      update_min_d: { type: Double, default: 0.25, at: src/amcl_node.cpp:204 }
      z_hit: { type: Double, default: 0.5, at: src/amcl_node.cpp:208 }
      z_max: { type: Double, default: 0.05, at: src/amcl_node.cpp:209 }
      z_rand: { type: Double, default: 0.5, at: src/amcl_node.cpp:210 }
      z_short: { type: Double, default: 0.05, at: src/amcl_node.cpp:211 }
    loads:
      - base: nav2_amcl::MotionModel
        class: $(param robot_model_type)
        at: src/amcl_node.cpp:1581
plugins:
  nav2_amcl::DifferentialMotionModel:
    class: nav2_amcl::DifferentialMotionModel
    base: nav2_amcl::MotionModel
    prefix: ""
    at: include/nav2_amcl/motion_model/differential_motion_model.hpp:35
  nav2_amcl::OmniMotionModel:
    class: nav2_amcl::OmniMotionModel
    base: nav2_amcl::MotionModel
    prefix: ""
    at: include/nav2_amcl/motion_model/omni_motion_model.hpp:35
overlaid:
  - key: [ description ]
