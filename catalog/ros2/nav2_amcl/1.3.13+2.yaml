format: 2
name: nav2_amcl
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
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
        at: src/amcl_node.cpp:1523
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/amcl_node.cpp:1561
      particle_cloud:
        type: nav2_msgs/msg/ParticleCloud
        qos: { profile: sensor_qos }
        at: src/amcl_node.cpp:1557
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/amcl_node.cpp:1522
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/amcl_node.cpp:1522
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { reliability: system_default, durability: system_default }
        at: src/amcl_node.cpp:1565
      map:
        type: nav_msgs/msg/OccupancyGrid
        nameFrom: $(param map_topic)
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/amcl_node.cpp:1569
      scan:
        type: sensor_msgs/msg/LaserScan
        nameFrom: $(param scan_topic)
        qos: { profile: sensor_qos }
        at: src/amcl_node.cpp:1535
    serviceservers:
      reinitialize_global_localization: { type: std_srvs/srv/Empty, at: src/amcl_node.cpp:1579 }
      request_nomotion_update: { type: std_srvs/srv/Empty, at: src/amcl_node.cpp:1587 }
      set_initial_pose: { type: nav2_msgs/srv/SetInitialPose, at: src/amcl_node.cpp:1583 }
    parameters:
      alpha1: { type: Double, default: 0.2, at: src/amcl_node.cpp:74 }
      alpha2: { type: Double, default: 0.2, at: src/amcl_node.cpp:78 }
      alpha3: { type: Double, default: 0.2, at: src/amcl_node.cpp:82 }
      alpha4: { type: Double, default: 0.2, at: src/amcl_node.cpp:86 }
      alpha5: { type: Double, default: 0.2, at: src/amcl_node.cpp:90 }
      always_reset_initial_pose: { type: Boolean, default: false, at: src/amcl_node.cpp:220 }
      autostart_node: { type: Boolean, default: false, at: ../nav2_util/src/lifecycle_node.cpp:46 }
      base_frame_id: { type: String, default: base_footprint, at: src/amcl_node.cpp:94 }
      beam_skip_distance: { type: Double, default: 0.5, at: src/amcl_node.cpp:98 }
      beam_skip_error_threshold: { type: Double, default: 0.9, at: src/amcl_node.cpp:99 }
      beam_skip_threshold: { type: Double, default: 0.3, at: src/amcl_node.cpp:100 }
      bond_heartbeat_period: { type: Double, default: 0.1, at: ../nav2_util/src/lifecycle_node.cpp:41 }
      do_beamskip: { type: Boolean, default: false, at: src/amcl_node.cpp:101 }
      first_map_only: { type: Boolean, default: false, at: src/amcl_node.cpp:234 }
      freespace_downsampling: { type: Boolean, default: false, at: src/amcl_node.cpp:238 }
      global_frame_id: { type: String, default: map, at: src/amcl_node.cpp:103 }
      initial_pose.x: { type: Double, default: 0.0, at: src/amcl_node.cpp:135 }
      initial_pose.y: { type: Double, default: 0.0, at: src/amcl_node.cpp:139 }
      initial_pose.yaw: { type: Double, default: 0.0, at: src/amcl_node.cpp:147 }
      initial_pose.z: { type: Double, default: 0.0, at: src/amcl_node.cpp:143 }
      lambda_short: { type: Double, default: 0.1, at: src/amcl_node.cpp:107 }
      laser_likelihood_max_dist: { type: Double, default: 2.0, at: src/amcl_node.cpp:111 }
      laser_max_range: { type: Double, default: 100.0, at: src/amcl_node.cpp:115 }
      laser_min_range: { type: Double, default: -1.0, at: src/amcl_node.cpp:120 }
      laser_model_type: { type: String, default: likelihood_field, at: src/amcl_node.cpp:125 }
      map_topic: { type: String, default: map, at: src/amcl_node.cpp:230 }
      max_beams: { type: Integer, default: 60, at: src/amcl_node.cpp:151 }
      max_particles: { type: Integer, default: 2000, at: src/amcl_node.cpp:155 }
      min_particles: { type: Integer, default: 500, at: src/amcl_node.cpp:159 }
      odom_frame_id: { type: String, default: odom, at: src/amcl_node.cpp:163 }
      pf_err: { type: Double, default: 0.05, at: src/amcl_node.cpp:167 }
      pf_z: { type: Double, default: 0.99, at: src/amcl_node.cpp:168 }
      recovery_alpha_fast: { type: Double, default: 0.0, at: src/amcl_node.cpp:170 }
      recovery_alpha_slow: { type: Double, default: 0.0, at: src/amcl_node.cpp:176 }
      resample_interval: { type: Integer, default: 1, at: src/amcl_node.cpp:182 }
      robot_model_type:
        type: String
        default: nav2_amcl::DifferentialMotionModel
        at: src/amcl_node.cpp:186
      save_pose_rate: { type: Double, default: 0.5, at: src/amcl_node.cpp:188 }
      scan_topic: { type: String, default: scan, at: src/amcl_node.cpp:226 }
      set_initial_pose: { type: Boolean, default: false, at: src/amcl_node.cpp:130 }
      sigma_hit: { type: Double, default: 0.2, at: src/amcl_node.cpp:195 }
      tf_broadcast: { type: Boolean, default: true, at: src/amcl_node.cpp:197 }
      transform_tolerance: { type: Double, default: 1.0, at: src/amcl_node.cpp:202 }
      update_min_a: { type: Double, default: 0.2, at: src/amcl_node.cpp:207 }
      update_min_d: { type: Double, default: 0.25, at: src/amcl_node.cpp:211 }
      z_hit: { type: Double, default: 0.5, at: src/amcl_node.cpp:215 }
      z_max: { type: Double, default: 0.05, at: src/amcl_node.cpp:216 }
      z_rand: { type: Double, default: 0.5, at: src/amcl_node.cpp:217 }
      z_short: { type: Double, default: 0.05, at: src/amcl_node.cpp:218 }
    loads:
      - base: nav2_amcl::MotionModel
        class: $(param robot_model_type)
        at: src/amcl_node.cpp:1613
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
