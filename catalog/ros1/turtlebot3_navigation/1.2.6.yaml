format: 1
name: turtlebot3_navigation
version: 1.2.6
ros: 1
fromGitRepo: https://github.com/ROBOTIS-GIT/turtlebot3.git:noetic
commit: 4ae959ea6a52415c90bf752d2b76e3e28f8a87e2
path: turtlebot3_navigation
license: Apache 2.0
buildType: catkin
dependencies:
  amcl: "*"
  map_server: "*"
  move_base: "*"
  turtlebot3_bringup: "*"
systems:
  amcl:
    fromFile: turtlebot3_navigation/launch/amcl.launch
    arguments:
      initial_pose_a: { default: "0.0" }
      initial_pose_x: { default: "0.0" }
      initial_pose_y: { default: "0.0" }
      scan_topic: { default: scan }
    nodes:
      amcl:
        from: amcl.amcl
        remap: { scan: $(var scan_topic) }
        parameters:
          base_frame_id: base_footprint
          gui_publish_rate: 50.0
          initial_pose_a: $(var initial_pose_a)
          initial_pose_x: $(var initial_pose_x)
          initial_pose_y: $(var initial_pose_y)
          kld_err: 0.02
          laser_lambda_short: 0.1
          laser_likelihood_max_dist: 2.0
          laser_max_beams: 180
          laser_max_range: 3.5
          laser_model_type: likelihood_field
          laser_sigma_hit: 0.2
          laser_z_hit: 0.5
          laser_z_max: 0.05
          laser_z_rand: 0.5
          laser_z_short: 0.05
          max_particles: 3000
          min_particles: 500
          odom_alpha1: 0.1
          odom_alpha2: 0.1
          odom_alpha3: 0.1
          odom_alpha4: 0.1
          odom_frame_id: odom
          odom_model_type: diff
          recovery_alpha_fast: 0.0
          recovery_alpha_slow: 0.0
          resample_interval: 1
          transform_tolerance: 0.5
          update_min_a: 0.2
          update_min_d: 0.2
        at: launch/amcl.launch:9
    at: launch/amcl.launch
  move_base:
    fromFile: turtlebot3_navigation/launch/move_base.launch
    arguments:
      cmd_vel_topic: { default: /cmd_vel }
      model: { default: $(env TURTLEBOT3_MODEL) }
      move_forward_only: { default: "false" }
      odom_topic: { default: odom }
    nodes:
      move_base:
        from: move_base.move_base
        remap: { cmd_vel: $(var cmd_vel_topic), odom: $(var odom_topic) }
        parameterSources:
          - values: { base_local_planner: dwa_local_planner/DWAPlannerROS }
            at: launch/move_base.launch:10
          - path: $(find-pkg-share turtlebot3_navigation)/param/costmap_common_params_$(var model).yaml
            namespace: global_costmap
            at: launch/move_base.launch:11
          - path: $(find-pkg-share turtlebot3_navigation)/param/costmap_common_params_$(var model).yaml
            namespace: local_costmap
            at: launch/move_base.launch:12
          - path: $(find-pkg-share turtlebot3_navigation)/param/local_costmap_params.yaml
            at: launch/move_base.launch:13
          - path: $(find-pkg-share turtlebot3_navigation)/param/global_costmap_params.yaml
            at: launch/move_base.launch:14
          - path: $(find-pkg-share turtlebot3_navigation)/param/move_base_params.yaml
            at: launch/move_base.launch:15
          - path: $(find-pkg-share turtlebot3_navigation)/param/dwa_local_planner_params_$(var model).yaml
            at: launch/move_base.launch:16
          - values: { DWAPlannerROS/min_vel_x: 0.0 }
            if: $(var move_forward_only)
            at: launch/move_base.launch:19
        at: launch/move_base.launch:9
    at: launch/move_base.launch
  turtlebot3_navigation:
    fromFile: turtlebot3_navigation/launch/turtlebot3_navigation.launch
    arguments:
      map_file: { default: $(find-pkg-share turtlebot3_navigation)/maps/map.yaml }
      model: { default: $(env TURTLEBOT3_MODEL) }
      move_forward_only: { default: "false" }
      open_rviz: { default: "true" }
    subSystems:
      amcl:
        from: turtlebot3_navigation.amcl
        fromFile: $(find-pkg-share turtlebot3_navigation)/launch/amcl.launch
        at: launch/turtlebot3_navigation.launch:17
      move_base:
        from: turtlebot3_navigation.move_base
        fromFile: $(find-pkg-share turtlebot3_navigation)/launch/move_base.launch
        arguments: { model: $(var model), move_forward_only: $(var move_forward_only) }
        at: launch/turtlebot3_navigation.launch:20
      turtlebot3_remote:
        from: turtlebot3_bringup.turtlebot3_remote
        fromFile: $(find-pkg-share turtlebot3_bringup)/launch/turtlebot3_remote.launch
        arguments: { model: $(var model) }
        at: launch/turtlebot3_navigation.launch:9
    nodes:
      map_server:
        from: map_server.map_server
        args: [ $(var map_file) ]
        at: launch/turtlebot3_navigation.launch:14
      rviz:
        from: rviz.rviz
        if: $(var open_rviz)
        args: [ -d, $(find-pkg-share turtlebot3_navigation)/rviz/turtlebot3_navigation.rviz ]
        at: launch/turtlebot3_navigation.launch:27
    at: launch/turtlebot3_navigation.launch
parameterFiles:
  maps/map.yaml:
    free_thresh: 0.196
    image: ./map.pgm
    negate: 0
    occupied_thresh: 0.65
    origin: [ -10.0, -10.0, 0.0 ]
    resolution: 0.05
  param/base_local_planner_params.yaml:
    TrajectoryPlannerROS:
      acc_lim_theta: 0.6
      acc_lim_x: 1.0
      acc_lim_y: 0.0
      holonomic_robot: false
      max_vel_theta: 1.0
      max_vel_x: 0.18
      min_in_place_vel_theta: 1.0
      min_vel_theta: -1.0
      min_vel_x: 0.08
      sim_granularity: 0.05
      sim_time: 0.8
      vtheta_samples: 20
      vx_samples: 18
      xy_goal_tolerance: 0.1
      yaw_goal_tolerance: 0.05
  param/costmap_common_params_burger.yaml:
    cost_scaling_factor: 3.0
    footprint:
      - [ -0.105, -0.105 ]
      - [ -0.105, 0.105 ]
      - [ 0.041, 0.105 ]
      - [ 0.041, -0.105 ]
    inflation_radius: 1.0
    map_type: costmap
    observation_sources: scan
    obstacle_range: 3.0
    raytrace_range: 3.5
    scan:
      clearing: true
      data_type: LaserScan
      marking: true
      sensor_frame: base_scan
      topic: scan
  param/costmap_common_params_waffle.yaml:
    cost_scaling_factor: 3.0
    footprint:
      - [ -0.205, -0.155 ]
      - [ -0.205, 0.155 ]
      - [ 0.077, 0.155 ]
      - [ 0.077, -0.155 ]
    inflation_radius: 1.0
    map_type: costmap
    observation_sources: scan
    obstacle_range: 3.0
    raytrace_range: 3.5
    scan:
      clearing: true
      data_type: LaserScan
      marking: true
      sensor_frame: base_scan
      topic: scan
  param/costmap_common_params_waffle_pi.yaml:
    cost_scaling_factor: 3.0
    footprint:
      - [ -0.205, -0.155 ]
      - [ -0.205, 0.155 ]
      - [ 0.077, 0.155 ]
      - [ 0.077, -0.155 ]
    inflation_radius: 1.0
    map_type: costmap
    observation_sources: scan
    obstacle_range: 3.0
    raytrace_range: 3.5
    scan:
      clearing: true
      data_type: LaserScan
      marking: true
      sensor_frame: base_scan
      topic: scan
  param/dwa_local_planner_params_burger.yaml:
    DWAPlannerROS:
      acc_lim_theta: 3.2
      acc_lim_x: 2.5
      acc_lim_y: 0.0
      controller_frequency: 10.0
      forward_point_distance: 0.325
      goal_distance_bias: 20.0
      latch_xy_goal_tolerance: false
      max_scaling_factor: 0.2
      max_vel_theta: 2.75
      max_vel_trans: 0.22
      max_vel_x: 0.22
      max_vel_y: 0.0
      min_vel_theta: 1.37
      min_vel_trans: 0.11
      min_vel_x: -0.22
      min_vel_y: 0.0
      occdist_scale: 0.02
      oscillation_reset_dist: 0.05
      path_distance_bias: 32.0
      publish_cost_grid_pc: true
      publish_traj_pc: true
      scaling_speed: 0.25
      sim_time: 1.5
      stop_time_buffer: 0.2
      vth_samples: 40
      vx_samples: 20
      vy_samples: 0
      xy_goal_tolerance: 0.05
      yaw_goal_tolerance: 0.17
  param/dwa_local_planner_params_waffle.yaml:
    DWAPlannerROS:
      acc_lim_theta: 3.2
      acc_lim_x: 2.5
      acc_lim_y: 0.0
      controller_frequency: 10.0
      forward_point_distance: 0.325
      goal_distance_bias: 20.0
      latch_xy_goal_tolerance: false
      max_scaling_factor: 0.2
      max_vel_theta: 1.82
      max_vel_trans: 0.26
      max_vel_x: 0.26
      max_vel_y: 0.0
      min_vel_theta: 0.9
      min_vel_trans: 0.13
      min_vel_x: -0.26
      min_vel_y: 0.0
      occdist_scale: 0.02
      oscillation_reset_dist: 0.05
      path_distance_bias: 32.0
      publish_cost_grid_pc: true
      publish_traj_pc: true
      scaling_speed: 0.25
      sim_time: 2.0
      stop_time_buffer: 0.2
      vth_samples: 40
      vx_samples: 20
      vy_samples: 0
      xy_goal_tolerance: 0.05
      yaw_goal_tolerance: 0.17
  param/dwa_local_planner_params_waffle_pi.yaml:
    DWAPlannerROS:
      acc_lim_theta: 3.2
      acc_lim_x: 2.5
      acc_lim_y: 0.0
      controller_frequency: 10.0
      forward_point_distance: 0.325
      goal_distance_bias: 20.0
      latch_xy_goal_tolerance: false
      max_scaling_factor: 0.2
      max_vel_theta: 1.82
      max_vel_trans: 0.26
      max_vel_x: 0.26
      max_vel_y: 0.0
      min_vel_theta: 0.9
      min_vel_trans: 0.13
      min_vel_x: -0.26
      min_vel_y: 0.0
      occdist_scale: 0.02
      oscillation_reset_dist: 0.05
      path_distance_bias: 32.0
      publish_cost_grid_pc: true
      publish_traj_pc: true
      scaling_speed: 0.25
      sim_time: 2.0
      stop_time_buffer: 0.2
      vth_samples: 40
      vx_samples: 20
      vy_samples: 0
      xy_goal_tolerance: 0.05
      yaw_goal_tolerance: 0.17
  param/global_costmap_params.yaml:
    global_costmap:
      global_frame: map
      publish_frequency: 10.0
      robot_base_frame: base_footprint
      static_map: true
      transform_tolerance: 0.5
      update_frequency: 10.0
  param/local_costmap_params.yaml:
    local_costmap:
      global_frame: odom
      height: 3
      publish_frequency: 10.0
      resolution: 0.05
      robot_base_frame: base_footprint
      rolling_window: true
      static_map: false
      transform_tolerance: 0.5
      update_frequency: 10.0
      width: 3
  param/move_base_params.yaml:
    conservative_reset_dist: 3.0
    controller_frequency: 10.0
    controller_patience: 15.0
    oscillation_distance: 0.2
    oscillation_timeout: 10.0
    planner_frequency: 5.0
    planner_patience: 5.0
    shutdown_costmaps: false
