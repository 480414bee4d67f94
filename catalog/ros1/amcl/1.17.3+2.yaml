format: 2
name: amcl
version: 1.17.3+2
ros: 1
fromGitRepo: https://github.com/ros-planning/navigation.git:noetic-devel
commit: 9ad644198e132d0e950579a3bc72c29da46e60b0
path: amcl
license: LGPL
buildType: catkin
description: Finds a robot on a known map by matching laser scans with a particle filter.
dependencies:
  diagnostic_msgs: "*"
  diagnostic_updater: "*"
  dynamic_reconfigure: "*"
  geometry_msgs: "*"
  message_filters: "*"
  nav_msgs: "*"
  rosbag: "*"
  roscpp: "*"
  sensor_msgs: "*"
  std_srvs: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
artifacts:
  amcl:
    node: amcl
    at: src/amcl_node.cpp:316
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: src/amcl_node.cpp:259
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/amcl_node.cpp:473
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 2, durability: transient_local }
        at: src/amcl_node.cpp:477
      base_scan:
        type: sensor_msgs/msg/LaserScan
        conditional: true
        qos: { depth: 100 }
        at: src/amcl_node.cpp:686
      particlecloud:
        type: geometry_msgs/msg/PoseArray
        qos: { depth: 2, durability: transient_local }
        at: src/amcl_node.cpp:478
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/amcl_node.cpp:475
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/amcl_node.cpp:475
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 2 }
        at: src/amcl_node.cpp:494
      map:
        type: nav_msgs/msg/OccupancyGrid
        conditional: true
        if: $(param use_map_topic)
        qos: { depth: 1 }
        at: src/amcl_node.cpp:497
      scan:
        type: sensor_msgs/msg/LaserScan
        qos: { depth: 100 }
        at: src/amcl_node.cpp:485
    serviceservers:
      global_localization: { type: std_srvs/srv/Empty, at: src/amcl_node.cpp:479 }
      request_nomotion_update: { type: std_srvs/srv/Empty, at: src/amcl_node.cpp:482 }
      set_map: { type: nav_msgs/srv/SetMap, at: src/amcl_node.cpp:483 }
    serviceclients:
      static_map:
        type: nav_msgs/srv/GetMap
        conditional: true
        if: $(not $(param use_map_topic))
        at: src/amcl_node.cpp:856
    parameters:
      bag_scan_period: { type: Double, default: -1.0, at: src/amcl_node.cpp:462 }
      base_frame_id: { type: String, default: base_link, at: src/amcl_node.cpp:441 }
      beam_skip_distance:
        type: Double
        default: 0.5
        range: { min: 0.0, max: 2.0 }
        at: src/amcl_node.cpp:388
      beam_skip_error_threshold:
        type: Double
        default: 0.9
        if: $(not $(given beam_skip_error_threshold_))
        at: src/amcl_node.cpp:396
      beam_skip_error_threshold_: { type: Double, at: src/amcl_node.cpp:392 }
      beam_skip_threshold:
        type: Double
        default: 0.3
        range: { min: 0.0, max: 1.0 }
        at: src/amcl_node.cpp:389
      do_beamskip: { type: Boolean, default: false, at: src/amcl_node.cpp:387 }
      first_map_only: { type: Boolean, default: false, at: src/amcl_node.cpp:366 }
      force_update_after_initialpose: { type: Boolean, default: false, at: src/amcl_node.cpp:450 }
      force_update_after_set_map: { type: Boolean, default: false, at: src/amcl_node.cpp:451 }
      global_frame_id: { type: String, default: map, at: src/amcl_node.cpp:442 }
      gui_publish_rate:
        type: Double
        default: -1.0
        range: { min: -1.0, max: 100.0 }
        at: src/amcl_node.cpp:369
      initial_cov_aa: { type: Double, default: 0.06853891945200942, at: src/amcl_node.cpp:828 }
      initial_cov_xx: { type: Double, default: 0.25, at: src/amcl_node.cpp:818 }
      initial_cov_yy: { type: Double, default: 0.25, at: src/amcl_node.cpp:823 }
      initial_pose_a: { type: Double, default: 0.0, at: src/amcl_node.cpp:813 }
      initial_pose_x: { type: Double, default: 0.0, at: src/amcl_node.cpp:803 }
      initial_pose_y: { type: Double, default: 0.0, at: src/amcl_node.cpp:808 }
      kld_err:
        type: Double
        default: 0.01
        range: { min: 0.0, max: 1.0 }
        at: src/amcl_node.cpp:379
      kld_z:
        type: Double
        default: 0.99
        range: { min: 0.0, max: 1.0 }
        at: src/amcl_node.cpp:380
      laser_lambda_short:
        type: Double
        default: 0.1
        range: { min: 0.0, max: 10.0 }
        at: src/amcl_node.cpp:404
      laser_likelihood_max_dist:
        type: Double
        default: 2.0
        range: { min: 0.0, max: 20.0 }
        at: src/amcl_node.cpp:405
      laser_max_beams:
        type: Integer
        default: 30
        range: { min: 0, max: 250 }
        at: src/amcl_node.cpp:376
      laser_max_range:
        type: Double
        default: -1.0
        range: { min: -1.0, max: 1000.0 }
        at: src/amcl_node.cpp:375
      laser_min_range:
        type: Double
        default: -1.0
        range: { min: -1.0, max: 1000.0 }
        at: src/amcl_node.cpp:374
      laser_model_type:
        type: String
        default: likelihood_field
        choices: [ beam, likelihood_field, likelihood_field_prob ]
        at: src/amcl_node.cpp:407
      laser_sigma_hit:
        type: Double
        default: 0.2
        range: { min: 0.0, max: 10.0 }
        at: src/amcl_node.cpp:403
      laser_z_hit:
        type: Double
        default: 0.95
        range: { min: 0.0, max: 1.0 }
        at: src/amcl_node.cpp:399
      laser_z_max:
        type: Double
        default: 0.05
        range: { min: 0.0, max: 1.0 }
        at: src/amcl_node.cpp:401
      laser_z_rand:
        type: Double
        default: 0.05
        range: { min: 0.0, max: 1.0 }
        at: src/amcl_node.cpp:402
      laser_z_short:
        type: Double
        default: 0.1
        range: { min: 0.0, max: 1.0 }
        at: src/amcl_node.cpp:400
      max_particles:
        type: Integer
        default: 5000
        range: { min: 0, max: 10000 }
        at: src/amcl_node.cpp:378
      min_particles:
        type: Integer
        default: 100
        range: { min: 0, max: 1000 }
        at: src/amcl_node.cpp:377
      odom_alpha1:
        type: Double
        default: 0.2
        range: { min: 0.0, max: 10.0 }
        at: src/amcl_node.cpp:381
      odom_alpha2:
        type: Double
        default: 0.2
        range: { min: 0.0, max: 10.0 }
        at: src/amcl_node.cpp:382
      odom_alpha3:
        type: Double
        default: 0.2
        range: { min: 0.0, max: 10.0 }
        at: src/amcl_node.cpp:383
      odom_alpha4:
        type: Double
        default: 0.2
        range: { min: 0.0, max: 10.0 }
        at: src/amcl_node.cpp:384
      odom_alpha5:
        type: Double
        default: 0.2
        range: { min: 0.0, max: 10.0 }
        at: src/amcl_node.cpp:385
      odom_frame_id: { type: String, default: odom, at: src/amcl_node.cpp:440 }
      odom_model_type:
        type: String
        default: diff
        choices: [ diff, omni, diff-corrected, omni-corrected ]
        at: src/amcl_node.cpp:422
      recovery_alpha_fast:
        type: Double
        default: 0.1
        range: { min: 0.0, max: 1.0 }
        at: src/amcl_node.cpp:448
      recovery_alpha_slow:
        type: Double
        default: 0.001
        range: { min: 0.0, max: 0.5 }
        at: src/amcl_node.cpp:447
      resample_interval:
        type: Integer
        default: 2
        range: { min: 0, max: 20 }
        at: src/amcl_node.cpp:443
      restore_defaults: { type: Boolean, default: false, at: cfg/AMCL.cfg:75 }
      save_pose_rate:
        type: Double
        default: 0.5
        range: { min: -1.0, max: 10.0 }
        at: src/amcl_node.cpp:371
      selective_resampling: { type: Boolean, default: false, at: src/amcl_node.cpp:444 }
      std_warn_level_x: { type: Double, default: 0.2, at: src/amcl_node.cpp:454 }
      std_warn_level_y: { type: Double, default: 0.2, at: src/amcl_node.cpp:455 }
      std_warn_level_yaw: { type: Double, default: 0.1, at: src/amcl_node.cpp:456 }
      tf_broadcast: { type: Boolean, default: true, at: src/amcl_node.cpp:449 }
      transform_tolerance:
        type: Double
        default: 0.1
        range: { min: 0.0, max: 2.0 }
        at: src/amcl_node.cpp:446
      update_min_a:
        type: Double
        default: 0.5235987755982988
        range: { min: 0.0, max: 6.283185307179586 }
        at: src/amcl_node.cpp:439
      update_min_d:
        type: Double
        default: 0.2
        range: { min: 0.0, max: 5.0 }
        at: src/amcl_node.cpp:438
      use_map_topic: { type: Boolean, default: false, at: src/amcl_node.cpp:365 }
systems:
  amcl_diff:
    fromFile: amcl/examples/amcl_diff.launch
    launchFile: true
    nodes:
      amcl:
        from: amcl.amcl
        parameters:
          gui_publish_rate: 10.0
          kld_err: 0.05
          kld_z: 0.99
          laser_lambda_short: 0.1
          laser_likelihood_max_dist: 2.0
          laser_max_beams: 30
          laser_model_type: likelihood_field
          laser_sigma_hit: 0.2
          laser_z_hit: 0.5
          laser_z_max: 0.05
          laser_z_rand: 0.5
          laser_z_short: 0.05
          max_particles: 5000
          min_particles: 500
          odom_alpha1: 0.2
          odom_alpha2: 0.2
          odom_alpha3: 0.8
          odom_alpha4: 0.2
          odom_alpha5: 0.1
          odom_frame_id: odom
          odom_model_type: diff
          recovery_alpha_fast: 0.0
          recovery_alpha_slow: 0.0
          resample_interval: 1
          transform_tolerance: 0.1
          update_min_a: 0.5
          update_min_d: 0.2
        at: examples/amcl_diff.launch:2
    at: examples/amcl_diff.launch
  amcl_omni:
    fromFile: amcl/examples/amcl_omni.launch
    launchFile: true
    nodes:
      amcl:
        from: amcl.amcl
        parameters:
          gui_publish_rate: 10.0
          kld_err: 0.05
          kld_z: 0.99
          laser_lambda_short: 0.1
          laser_likelihood_max_dist: 2.0
          laser_max_beams: 30
          laser_model_type: likelihood_field
          laser_sigma_hit: 0.2
          laser_z_hit: 0.5
          laser_z_max: 0.05
          laser_z_rand: 0.5
          laser_z_short: 0.05
          max_particles: 5000
          min_particles: 500
          odom_alpha1: 0.2
          odom_alpha2: 0.2
          odom_alpha3: 0.8
          odom_alpha4: 0.2
          odom_alpha5: 0.1
          odom_frame_id: odom
          odom_model_type: omni
          recovery_alpha_fast: 0.0
          recovery_alpha_slow: 0.0
          resample_interval: 1
          transform_tolerance: 0.1
          update_min_a: 0.5
          update_min_d: 0.2
        at: examples/amcl_omni.launch:2
    at: examples/amcl_omni.launch
  basic_localization_stage:
    fromFile: amcl/test/basic_localization_stage.xml
    launchFile: true
    parameterSources:
      - values: { /use_sim_time: true }
        at: test/basic_localization_stage.xml:6
    nodes:
      amcl:
        from: amcl.amcl
        remap: { scan: base_scan }
        parameters:
          gui_publish_rate: 10.0
          initial_pose_a: -1.003
          initial_pose_x: 47.443
          initial_pose_y: 21.421
          kld_err: 0.05
          kld_z: 0.99
          laser_lambda_short: 0.1
          laser_likelihood_max_dist: 2.0
          laser_max_beams: 30
          laser_model_type: likelihood_field
          laser_sigma_hit: 0.2
          laser_z_hit: 0.5
          laser_z_max: 0.05
          laser_z_rand: 0.5
          laser_z_short: 0.05
          max_particles: 5000
          min_particles: 500
          odom_alpha1: 0.2
          odom_alpha2: 0.2
          odom_alpha3: 0.8
          odom_alpha4: 0.2
          odom_alpha5: 0.1
          odom_frame_id: odom
          odom_model_type: omni
          recovery_alpha_fast: 0.0
          recovery_alpha_slow: 0.0
          resample_interval: 1
          save_pose_rate: 0.5
          transform_tolerance: 0.1
          update_min_a: 0.5
          update_min_d: 0.2
        at: test/basic_localization_stage.xml:10
      map_server:
        from: map_server.map_server
        args: [ $(find-pkg-share amcl)/test/willow-full.pgm, "0.1" ]
        at: test/basic_localization_stage.xml:9
      rosbag:
        from: rosbag.play
        args:
          - -d
          - "5"
          - -r
          - "1"
          - --clock
          - --hz
          - "10"
          - $(find-pkg-share amcl)/test/basic_localization_stage_indexed.bag
        at: test/basic_localization_stage.xml:7
    at: test/basic_localization_stage.xml
  global_localization_stage:
    fromFile: amcl/test/global_localization_stage.xml
    launchFile: true
    parameterSources:
      - values: { /use_sim_time: true }
        at: test/global_localization_stage.xml:6
    nodes:
      amcl:
        from: amcl.amcl
        remap: { scan: base_scan }
        parameters:
          gui_publish_rate: 10.0
          kld_err: 0.05
          kld_z: 0.99
          laser_lambda_short: 0.1
          laser_likelihood_max_dist: 2.0
          laser_max_beams: 30
          laser_model_type: likelihood_field
          laser_sigma_hit: 0.2
          laser_z_hit: 0.5
          laser_z_max: 0.05
          laser_z_rand: 0.5
          laser_z_short: 0.05
          max_particles: 5000
          min_particles: 500
          odom_alpha1: 0.2
          odom_alpha2: 0.2
          odom_alpha3: 0.8
          odom_alpha4: 0.2
          odom_alpha5: 0.1
          odom_frame_id: odom
          odom_model_type: omni
          recovery_alpha_fast: 0.0
          recovery_alpha_slow: 0.0
          resample_interval: 1
          save_pose_rate: 0.5
          transform_tolerance: 0.1
          update_min_a: 0.5
          update_min_d: 0.2
        at: test/global_localization_stage.xml:10
      map_server:
        from: map_server.map_server
        args: [ $(find-pkg-share amcl)/test/willow-full.pgm, "0.1" ]
        at: test/global_localization_stage.xml:9
      rosbag:
        from: rosbag.play
        args:
          - -d
          - "5"
          - -r
          - "1"
          - --clock
          - --hz
          - "10"
          - $(find-pkg-share amcl)/test/global_localization_stage_indexed.bag
        at: test/global_localization_stage.xml:7
    at: test/global_localization_stage.xml
  rosie_multilaser:
    fromFile: amcl/test/rosie_multilaser.xml
    launchFile: true
    parameterSources:
      - values: { /use_sim_time: true }
        at: test/rosie_multilaser.xml:6
    nodes:
      amcl:
        from: amcl.amcl
        remap: { scan: base_scan }
        parameters:
          gui_publish_rate: 10.0
          initial_pose_a: 1.583
          initial_pose_x: 42.378
          initial_pose_y: 17.73
          kld_err: 0.05
          kld_z: 0.99
          laser_lambda_short: 0.1
          laser_likelihood_max_dist: 2.0
          laser_max_beams: 30
          laser_model_type: likelihood_field
          laser_sigma_hit: 0.2
          laser_z_hit: 0.5
          laser_z_max: 0.05
          laser_z_rand: 0.5
          laser_z_short: 0.05
          max_particles: 5000
          min_particles: 500
          odom_alpha1: 0.2
          odom_alpha2: 0.2
          odom_alpha3: 0.8
          odom_alpha4: 0.2
          odom_alpha5: 0.1
          odom_frame_id: odom
          odom_model_type: omni
          recovery_alpha_fast: 0.0
          recovery_alpha_slow: 0.0
          resample_interval: 1
          save_pose_rate: 0.5
          transform_tolerance: 0.1
          update_min_a: 0.5
          update_min_d: 0.2
        at: test/rosie_multilaser.xml:10
      map_server:
        from: map_server.map_server
        args: [ $(find-pkg-share amcl)/test/willow-full-0.05.pgm, "0.05" ]
        at: test/rosie_multilaser.xml:9
      rosbag:
        from: rosbag.play
        args:
          - -d
          - "5"
          - -r
          - "1"
          - --clock
          - --hz
          - "10"
          - $(find-pkg-share amcl)/test/rosie_localization_stage.bag
        at: test/rosie_multilaser.xml:7
    at: test/rosie_multilaser.xml
  set_initial_pose:
    fromFile: amcl/test/set_initial_pose.xml
    launchFile: true
    parameterSources:
      - values: { /use_sim_time: true }
        at: test/set_initial_pose.xml:6
    nodes:
      amcl:
        from: amcl.amcl
        remap: { scan: base_scan }
        parameters:
          gui_publish_rate: 10.0
          kld_err: 0.05
          kld_z: 0.99
          laser_lambda_short: 0.1
          laser_likelihood_max_dist: 2.0
          laser_max_beams: 30
          laser_model_type: likelihood_field
          laser_sigma_hit: 0.2
          laser_z_hit: 0.5
          laser_z_max: 0.05
          laser_z_rand: 0.5
          laser_z_short: 0.05
          max_particles: 5000
          min_particles: 500
          odom_alpha1: 0.2
          odom_alpha2: 0.2
          odom_alpha3: 0.8
          odom_alpha4: 0.2
          odom_alpha5: 0.1
          odom_frame_id: odom
          odom_model_type: omni
          recovery_alpha_fast: 0.0
          recovery_alpha_slow: 0.0
          resample_interval: 1
          save_pose_rate: 0.5
          transform_tolerance: 0.1
          update_min_a: 0.5
          update_min_d: 0.2
        at: test/set_initial_pose.xml:11
      map_server:
        from: map_server.map_server
        args: [ $(find-pkg-share amcl)/test/willow-full.pgm, "0.1" ]
        at: test/set_initial_pose.xml:9
      pose_setter:
        from: amcl.set_pose.py
        args: [ "47.443", "21.421", "-1.003" ]
        at: test/set_initial_pose.xml:10
      rosbag:
        from: rosbag.play
        args:
          - -d
          - "5"
          - -r
          - "1"
          - --clock
          - --hz
          - "10"
          - $(find-pkg-share amcl)/test/basic_localization_stage_indexed.bag
        at: test/set_initial_pose.xml:7
    at: test/set_initial_pose.xml
  set_initial_pose_delayed:
    fromFile: amcl/test/set_initial_pose_delayed.xml
    launchFile: true
    parameterSources:
      - values: { /use_sim_time: true }
        at: test/set_initial_pose_delayed.xml:6
    nodes:
      amcl:
        from: amcl.amcl
        remap: { scan: base_scan }
        parameters:
          gui_publish_rate: 10.0
          kld_err: 0.05
          kld_z: 0.99
          laser_lambda_short: 0.1
          laser_likelihood_max_dist: 2.0
          laser_max_beams: 30
          laser_model_type: likelihood_field
          laser_sigma_hit: 0.2
          laser_z_hit: 0.5
          laser_z_max: 0.05
          laser_z_rand: 0.5
          laser_z_short: 0.05
          max_particles: 5000
          min_particles: 500
          odom_alpha1: 0.2
          odom_alpha2: 0.2
          odom_alpha3: 0.8
          odom_alpha4: 0.2
          odom_alpha5: 0.1
          odom_frame_id: odom
          odom_model_type: omni
          recovery_alpha_fast: 0.0
          recovery_alpha_slow: 0.0
          resample_interval: 1
          save_pose_rate: 0.5
          transform_tolerance: 0.1
          update_min_a: 0.5
          update_min_d: 0.2
        at: test/set_initial_pose_delayed.xml:15
      delayed_pose_setter:
        from: amcl.set_pose.py
        args: [ "47.443", "21.421", "-1.003", "34.8", "39.6" ]
        at: test/set_initial_pose_delayed.xml:14
      map_server:
        from: map_server.map_server
        args: [ $(find-pkg-share amcl)/test/willow-full.pgm, "0.1" ]
        at: test/set_initial_pose_delayed.xml:9
      pose_setter:
        from: amcl.set_pose.py
        args: [ "47.443", "21.421", "-1.003" ]
        at: test/set_initial_pose_delayed.xml:10
      rosbag:
        from: rosbag.play
        args:
          - -d
          - "5"
          - -r
          - "1"
          - --clock
          - --hz
          - "10"
          - $(find-pkg-share amcl)/test/basic_localization_stage_indexed.bag
        at: test/set_initial_pose_delayed.xml:7
    at: test/set_initial_pose_delayed.xml
  small_loop_crazy_driving_prg:
    fromFile: amcl/test/small_loop_crazy_driving_prg.xml
    launchFile: true
    parameterSources:
      - values: { /use_sim_time: true }
        at: test/small_loop_crazy_driving_prg.xml:3
    nodes:
      amcl:
        from: amcl.amcl
        remap: { scan: base_scan }
        parameters:
          gui_publish_rate: 10.0
          initial_cov_aa: 0.1
          initial_cov_xx: 0.1
          initial_cov_yy: 0.1
          initial_pose_a: -3.0
          initial_pose_x: 14.016
          initial_pose_y: 25.75
          kld_err: 0.05
          kld_z: 0.99
          laser_lambda_short: 0.1
          laser_likelihood_max_dist: 2.0
          laser_max_beams: 30
          laser_model_type: likelihood_field
          laser_sigma_hit: 0.2
          laser_z_hit: 0.5
          laser_z_max: 0.05
          laser_z_rand: 0.5
          laser_z_short: 0.05
          max_particles: 5000
          min_particles: 500
          odom_alpha1: 0.2
          odom_alpha2: 0.2
          odom_alpha3: 0.8
          odom_alpha4: 0.2
          odom_alpha5: 0.1
          odom_frame_id: odom_combined
          odom_model_type: omni
          recovery_alpha_fast: 0.0
          recovery_alpha_slow: 0.0
          resample_interval: 1
          save_pose_rate: 0.5
          transform_tolerance: 0.1
          update_min_a: 0.5
          update_min_d: 0.2
        at: test/small_loop_crazy_driving_prg.xml:7
      map_sever:
        from: map_server.map_server
        args: [ $(find-pkg-share amcl)/test/willow-full.pgm, "0.1" ]
        at: test/small_loop_crazy_driving_prg.xml:6
      rosbag:
        from: rosbag.play
        args:
          - -s
          - "0.0"
          - -d
          - "5"
          - -r
          - "1"
          - --clock
          - --hz
          - "10"
          - $(find-pkg-share amcl)/test/small_loop_crazy_driving_prg_indexed.bag
        at: test/small_loop_crazy_driving_prg.xml:4
    at: test/small_loop_crazy_driving_prg.xml
  small_loop_crazy_driving_prg_corrected:
    fromFile: amcl/test/small_loop_crazy_driving_prg_corrected.xml
    launchFile: true
    parameterSources:
      - values: { /use_sim_time: true }
        at: test/small_loop_crazy_driving_prg_corrected.xml:3
    nodes:
      amcl:
        from: amcl.amcl
        remap: { scan: base_scan }
        parameters:
          gui_publish_rate: 10.0
          initial_cov_aa: 0.1
          initial_cov_xx: 0.1
          initial_cov_yy: 0.1
          initial_pose_a: -3.0
          initial_pose_x: 14.016
          initial_pose_y: 25.75
          kld_err: 0.05
          kld_z: 0.99
          laser_lambda_short: 0.1
          laser_likelihood_max_dist: 2.0
          laser_max_beams: 30
          laser_model_type: likelihood_field
          laser_sigma_hit: 0.2
          laser_z_hit: 0.5
          laser_z_max: 0.05
          laser_z_rand: 0.5
          laser_z_short: 0.05
          max_particles: 5000
          min_particles: 500
          odom_alpha1: 0.005
          odom_alpha2: 0.005
          odom_alpha3: 0.01
          odom_alpha4: 0.005
          odom_alpha5: 0.003
          odom_frame_id: odom_combined
          odom_model_type: omni-corrected
          recovery_alpha_fast: 0.0
          recovery_alpha_slow: 0.0
          resample_interval: 1
          save_pose_rate: 0.5
          transform_tolerance: 0.1
          update_min_a: 0.5
          update_min_d: 0.2
        at: test/small_loop_crazy_driving_prg_corrected.xml:7
      map_sever:
        from: map_server.map_server
        args: [ $(find-pkg-share amcl)/test/willow-full.pgm, "0.1" ]
        at: test/small_loop_crazy_driving_prg_corrected.xml:6
      rosbag:
        from: rosbag.play
        args:
          - -s
          - "0.0"
          - -d
          - "5"
          - -r
          - "1"
          - --clock
          - --hz
          - "10"
          - $(find-pkg-share amcl)/test/small_loop_crazy_driving_prg_indexed.bag
        at: test/small_loop_crazy_driving_prg_corrected.xml:4
    at: test/small_loop_crazy_driving_prg_corrected.xml
  small_loop_prf:
    fromFile: amcl/test/small_loop_prf.xml
    launchFile: true
    parameterSources:
      - values: { /use_sim_time: true }
        at: test/small_loop_prf.xml:3
    nodes:
      amcl:
        from: amcl.amcl
        remap: { scan: base_scan }
        parameters:
          gui_publish_rate: 10.0
          initial_pose_a: -0.006
          initial_pose_x: 14.099
          initial_pose_y: 21.063
          kld_err: 0.05
          kld_z: 0.99
          laser_lambda_short: 0.1
          laser_likelihood_max_dist: 2.0
          laser_max_beams: 30
          laser_model_type: likelihood_field
          laser_sigma_hit: 0.2
          laser_z_hit: 0.5
          laser_z_max: 0.05
          laser_z_rand: 0.5
          laser_z_short: 0.05
          max_particles: 5000
          min_particles: 500
          odom_alpha1: 0.2
          odom_alpha2: 0.2
          odom_alpha3: 0.8
          odom_alpha4: 0.2
          odom_alpha5: 0.1
          odom_frame_id: odom_combined
          odom_model_type: omni
          recovery_alpha_fast: 0.0
          recovery_alpha_slow: 0.0
          resample_interval: 1
          save_pose_rate: 0.5
          transform_tolerance: 0.1
          update_min_a: 0.5
          update_min_d: 0.2
        at: test/small_loop_prf.xml:7
      map_server:
        from: map_server.map_server
        args: [ $(find-pkg-share amcl)/test/willow-full.pgm, "0.1" ]
        at: test/small_loop_prf.xml:6
      rosbag:
        from: rosbag.play
        args:
          - -s
          - "0.0"
          - -d
          - "5"
          - -r
          - "1"
          - --clock
          - --hz
          - "10"
          - $(find-pkg-share amcl)/test/small_loop_prf_indexed.bag
        at: test/small_loop_prf.xml:4
    at: test/small_loop_prf.xml
  texas_greenroom_loop:
    fromFile: amcl/test/texas_greenroom_loop.xml
    launchFile: true
    parameterSources:
      - values: { /use_sim_time: true }
        at: test/texas_greenroom_loop.xml:3
    nodes:
      amcl:
        from: amcl.amcl
        remap: { scan: base_scan }
        parameters:
          gui_publish_rate: 10.0
          initial_pose_a: -1.517
          initial_pose_x: 14.049
          initial_pose_y: 24.234
          kld_err: 0.05
          kld_z: 0.99
          laser_likelihood_max_dist: 2.0
          laser_max_beams: 30
          laser_max_range: 5.0
          laser_model_type: likelihood_field
          laser_sigma_hit: 0.25
          laser_z_hit: 0.5
          laser_z_rand: 0.5
          max_particles: 5000
          min_particles: 500
          odom_alpha1: 0.1
          odom_alpha2: 0.3
          odom_alpha3: 0.8
          odom_alpha4: 0.1
          odom_frame_id: odom_combined
          odom_model_type: diff
          resample_interval: 1
          save_pose_rate: 0.5
          transform_tolerance: 0.2
          update_min_a: 0.5
          update_min_d: 0.2
        at: test/texas_greenroom_loop.xml:7
      map_server:
        from: map_server.map_server
        args: [ $(find-pkg-share amcl)/test/willow-full-0.05.pgm, "0.05" ]
        at: test/texas_greenroom_loop.xml:4
      rosbag:
        from: rosbag.play
        args:
          - -s
          - "15.0"
          - -d
          - "1"
          - -r
          - "1"
          - --clock
          - --hz
          - "10"
          - $(find-pkg-share amcl)/test/texas_greenroom_loop_indexed.bag
        at: test/texas_greenroom_loop.xml:5
    at: test/texas_greenroom_loop.xml
  texas_greenroom_loop_corrected:
    fromFile: amcl/test/texas_greenroom_loop_corrected.xml
    launchFile: true
    parameterSources:
      - values: { /use_sim_time: true }
        at: test/texas_greenroom_loop_corrected.xml:3
    nodes:
      amcl:
        from: amcl.amcl
        remap: { scan: base_scan }
        parameters:
          gui_publish_rate: 10.0
          initial_pose_a: -1.517
          initial_pose_x: 14.049
          initial_pose_y: 24.234
          kld_err: 0.05
          kld_z: 0.99
          laser_likelihood_max_dist: 2.0
          laser_max_beams: 30
          laser_max_range: 5.0
          laser_model_type: likelihood_field
          laser_sigma_hit: 0.25
          laser_z_hit: 0.5
          laser_z_rand: 0.5
          max_particles: 5000
          min_particles: 500
          odom_alpha1: 0.04
          odom_alpha2: 0.6
          odom_alpha3: 0.3
          odom_alpha4: 0.04
          odom_frame_id: odom_combined
          odom_model_type: diff
          resample_interval: 1
          save_pose_rate: 0.5
          transform_tolerance: 0.2
          update_min_a: 0.5
          update_min_d: 0.2
        at: test/texas_greenroom_loop_corrected.xml:7
      map_server:
        from: map_server.map_server
        args: [ $(find-pkg-share amcl)/test/willow-full-0.05.pgm, "0.05" ]
        at: test/texas_greenroom_loop_corrected.xml:4
      rosbag:
        from: rosbag.play
        args:
          - -s
          - "15.0"
          - -d
          - "1"
          - -r
          - "1"
          - --clock
          - --hz
          - "10"
          - $(find-pkg-share amcl)/test/texas_greenroom_loop_indexed.bag
        at: test/texas_greenroom_loop_corrected.xml:5
    at: test/texas_greenroom_loop_corrected.xml
  texas_willow_hallway_loop:
    fromFile: amcl/test/texas_willow_hallway_loop.xml
    launchFile: true
    parameterSources:
      - values: { /use_sim_time: true }
        at: test/texas_willow_hallway_loop.xml:3
    nodes:
      amcl:
        from: amcl.amcl
        remap: { scan: base_scan }
        parameters:
          gui_publish_rate: 10.0
          initial_pose_a: 0.0
          initial_pose_x: 31.872
          initial_pose_y: 31.557
          kld_err: 0.05
          kld_z: 0.99
          laser_likelihood_max_dist: 2.0
          laser_max_beams: 30
          laser_max_range: 5.0
          laser_model_type: likelihood_field
          laser_sigma_hit: 0.25
          laser_z_hit: 0.5
          laser_z_rand: 0.5
          max_particles: 5000
          min_particles: 500
          odom_alpha1: 0.1
          odom_alpha2: 0.3
          odom_alpha3: 0.8
          odom_alpha4: 0.1
          odom_frame_id: odom_combined
          odom_model_type: diff
          resample_interval: 1
          save_pose_rate: 0.5
          transform_tolerance: 0.2
          update_min_a: 0.5
          update_min_d: 0.2
        at: test/texas_willow_hallway_loop.xml:7
      map_server:
        from: map_server.map_server
        args: [ $(find-pkg-share amcl)/test/willow-full-0.05.pgm, "0.05" ]
        at: test/texas_willow_hallway_loop.xml:4
      rosbag:
        from: rosbag.play
        args:
          - -s
          - "15.0"
          - -d
          - "1"
          - -r
          - "1"
          - --clock
          - --hz
          - "10"
          - $(find-pkg-share amcl)/test/texas_willow_hallway_loop_indexed.bag
        at: test/texas_willow_hallway_loop.xml:5
    at: test/texas_willow_hallway_loop.xml
  texas_willow_hallway_loop_corrected:
    fromFile: amcl/test/texas_willow_hallway_loop_corrected.xml
    launchFile: true
    parameterSources:
      - values: { /use_sim_time: true }
        at: test/texas_willow_hallway_loop_corrected.xml:3
    nodes:
      amcl:
        from: amcl.amcl
        remap: { scan: base_scan }
        parameters:
          gui_publish_rate: 10.0
          initial_pose_a: 0.0
          initial_pose_x: 31.872
          initial_pose_y: 31.557
          kld_err: 0.05
          kld_z: 0.99
          laser_likelihood_max_dist: 2.0
          laser_max_beams: 30
          laser_max_range: 5.0
          laser_model_type: likelihood_field
          laser_sigma_hit: 0.25
          laser_z_hit: 0.5
          laser_z_rand: 0.5
          max_particles: 5000
          min_particles: 500
          odom_alpha1: 0.04
          odom_alpha2: 0.6
          odom_alpha3: 0.3
          odom_alpha4: 0.04
          odom_frame_id: odom_combined
          odom_model_type: diff-corrected
          resample_interval: 1
          save_pose_rate: 0.5
          transform_tolerance: 0.2
          update_min_a: 0.5
          update_min_d: 0.2
        at: test/texas_willow_hallway_loop_corrected.xml:7
      map_server:
        from: map_server.map_server
        args: [ $(find-pkg-share amcl)/test/willow-full-0.05.pgm, "0.05" ]
        at: test/texas_willow_hallway_loop_corrected.xml:4
      rosbag:
        from: rosbag.play
        args:
          - -s
          - "15.0"
          - -d
          - "1"
          - -r
          - "1"
          - --clock
          - --hz
          - "10"
          - $(find-pkg-share amcl)/test/texas_willow_hallway_loop_indexed.bag
        at: test/texas_willow_hallway_loop_corrected.xml:5
    at: test/texas_willow_hallway_loop_corrected.xml
overlaid:
  - key: [ description ]
