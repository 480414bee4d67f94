format: 2
name: turtlebot4_navigation
version: 1.0.4+2
ros: 2
fromGitRepo: https://github.com/turtlebot/turtlebot4.git:humble
commit: d6881758863264ca32cf2a965c2a0ddfb2cc3094
path: turtlebot4_navigation
license: Apache 2.0
buildType: ament_cmake
dependencies:
  nav2_bringup: "*"
  nav2_simple_commander: "*"
  slam_toolbox: "*"
systems:
  localization:
    fromFile: turtlebot4_navigation/launch/localization.launch.py
    launchFile: true
    arguments:
      map: { default: $(find-pkg-share turtlebot4_navigation)/maps/warehouse.yaml }
      namespace: { default: "" }
      params: { default: $(find-pkg-share turtlebot4_navigation)/config/localization.yaml }
      use_sim_time:
        default: "false"
        choices: [ "true", "false" ]
    subSystems:
      localization:
        from: nav2_bringup.localization
        fromFile: $(find-pkg-share nav2_bringup)/launch/localization_launch.py
        namespace: $(var namespace)
        arguments:
          map: $(var map)
          namespace: $(var namespace)
          params_file: $(var params)
          use_sim_time: $(var use_sim_time)
        scope: inherited
        at: launch/localization.launch.py:59
    at: launch/localization.launch.py
  nav2:
    fromFile: turtlebot4_navigation/launch/nav2.launch.py
    launchFile: true
    arguments:
      namespace: { default: "" }
      params_file: { default: $(find-pkg-share turtlebot4_navigation)/config/nav2.yaml }
      use_sim_time:
        default: "false"
        choices: [ "true", "false" ]
    subSystems:
      navigation:
        from: nav2_bringup.navigation
        fromFile: $(find-pkg-share nav2_bringup)/launch/navigation_launch.py
        namespace: $(var namespace)
        arguments:
          namespace: $(if $(equals $(var namespace) '') $(var namespace) $(if $(eval "'$(var namespace)'.startswith('/')") $(var namespace) /$(var namespace)))
          params_file: $(var params_file)
          use_composition: "False"
          use_sim_time: $(var use_sim_time)
        scope: inherited
        remap:
          $(var namespace)/global_costmap/scan: $(if $(if $(equals $(var namespace) '') True $(eval "'$(var namespace)'.startswith('/')")) $(var namespace)/scan '')
          $(var namespace)/local_costmap/scan: $(if $(if $(equals $(var namespace) '') True $(eval "'$(var namespace)'.startswith('/')")) $(var namespace)/scan '')
          /$(var namespace)/global_costmap/scan: $(if $(and $(not $(equals $(var namespace) '')) $(not $(eval "'$(var namespace)'.startswith('/')"))) /$(var namespace)/scan '')
          /$(var namespace)/local_costmap/scan: $(if $(and $(not $(equals $(var namespace) '')) $(not $(eval "'$(var namespace)'.startswith('/')"))) /$(var namespace)/scan '')
        at: launch/nav2.launch.py:68
    at: launch/nav2.launch.py
  slam:
    fromFile: turtlebot4_navigation/launch/slam.launch.py
    launchFile: true
    arguments:
      namespace: { default: "" }
      params: { default: $(find-pkg-share turtlebot4_navigation)/config/slam.yaml }
      sync:
        default: "true"
        choices: [ "true", "false" ]
      use_sim_time:
        default: "false"
        choices: [ "true", "false" ]
    nodes:
      slam_toolbox:
        from: slam_toolbox.sync_slam_toolbox_node
        if: $(var sync)
        namespace: $(var namespace)
        remap:
          /map: map
          /map_metadata: map_metadata
          /scan: scan
          /tf: tf
          /tf_static: tf_static
        parameterSources:
          - path: $(edited $(var params) root '')
            namespace: $(var namespace)
            at: launch/slam.launch.py:72
        parameters: { use_sim_time: $(var use_sim_time) }
        at: launch/slam.launch.py:72
      slam_toolbox_2:
        from: slam_toolbox.async_slam_toolbox_node
        name: slam_toolbox
        if: $(not $(var sync))
        namespace: $(var namespace)
        remap:
          /map: map
          /map_metadata: map_metadata
          /scan: scan
          /tf: tf
          /tf_static: tf_static
        parameterSources:
          - path: $(edited $(var params) root '')
            namespace: $(var namespace)
            at: launch/slam.launch.py:83
        parameters: { use_sim_time: $(var use_sim_time) }
        at: launch/slam.launch.py:83
    at: launch/slam.launch.py
parameterFiles:
  config/localization.yaml:
    amcl:
      ros__parameters:
        alpha1: 0.2
        alpha2: 0.2
        alpha3: 0.2
        alpha4: 0.2
        alpha5: 0.2
        base_frame_id: base_link
        beam_skip_distance: 0.5
        beam_skip_error_threshold: 0.9
        beam_skip_threshold: 0.3
        do_beamskip: false
        global_frame_id: map
        lambda_short: 0.1
        laser_likelihood_max_dist: 2.0
        laser_max_range: 100.0
        laser_min_range: -1.0
        laser_model_type: likelihood_field
        max_beams: 60
        max_particles: 2000
        min_particles: 500
        odom_frame_id: odom
        pf_err: 0.05
        pf_z: 0.99
        recovery_alpha_fast: 0.0
        recovery_alpha_slow: 0.0
        resample_interval: 1
        robot_model_type: nav2_amcl::DifferentialMotionModel
        save_pose_rate: 0.5
        scan_topic: scan
        sigma_hit: 0.2
        tf_broadcast: true
        transform_tolerance: 1.0
        update_min_a: 0.2
        update_min_d: 0.25
        use_sim_time: true
        z_hit: 0.5
        z_max: 0.05
        z_rand: 0.5
        z_short: 0.05
    map_saver:
      ros__parameters:
        free_thresh_default: 0.25
        map_subscribe_transient_local: true
        occupied_thresh_default: 0.65
        save_map_timeout: 5.0
        use_sim_time: true
    map_server:
      ros__parameters: { use_sim_time: true, yaml_filename: "" }
  config/nav2.yaml:
    behavior_server:
      ros__parameters:
        assisted_teleop: { plugin: nav2_behaviors/AssistedTeleop }
        backup: { plugin: nav2_behaviors/BackUp }
        behavior_plugins: [ spin, backup, drive_on_heading, assisted_teleop, wait ]
        costmap_topic: local_costmap/costmap_raw
        cycle_frequency: 10.0
        drive_on_heading: { plugin: nav2_behaviors/DriveOnHeading }
        footprint_topic: local_costmap/published_footprint
        global_frame: odom
        max_rotational_vel: 1.0
        min_rotational_vel: 0.4
        robot_base_frame: base_link
        rotational_acc_lim: 3.2
        simulate_ahead_time: 2.0
        spin: { plugin: nav2_behaviors/Spin }
        transform_tolerance: 0.1
        use_sim_time: true
        wait: { plugin: nav2_behaviors/Wait }
    bt_navigator:
      ros__parameters:
        bt_loop_duration: 10
        default_server_timeout: 20
        global_frame: map
        odom_topic: odom
        plugin_lib_names:
          - nav2_compute_path_to_pose_action_bt_node
          - nav2_compute_path_through_poses_action_bt_node
          - nav2_smooth_path_action_bt_node
          - nav2_follow_path_action_bt_node
          - nav2_spin_action_bt_node
          - nav2_wait_action_bt_node
          - nav2_assisted_teleop_action_bt_node
          - nav2_back_up_action_bt_node
          - nav2_drive_on_heading_bt_node
          - nav2_clear_costmap_service_bt_node
          - nav2_is_stuck_condition_bt_node
          - nav2_goal_reached_condition_bt_node
          - nav2_goal_updated_condition_bt_node
          - nav2_globally_updated_goal_condition_bt_node
          - nav2_is_path_valid_condition_bt_node
          - nav2_initial_pose_received_condition_bt_node
          - nav2_reinitialize_global_localization_service_bt_node
          - nav2_rate_controller_bt_node
          - nav2_distance_controller_bt_node
          - nav2_speed_controller_bt_node
          - nav2_truncate_path_action_bt_node
          - nav2_truncate_path_local_action_bt_node
          - nav2_goal_updater_node_bt_node
          - nav2_recovery_node_bt_node
          - nav2_pipeline_sequence_bt_node
          - nav2_round_robin_node_bt_node
          - nav2_transform_available_condition_bt_node
          - nav2_time_expired_condition_bt_node
          - nav2_path_expiring_timer_condition
          - nav2_distance_traveled_condition_bt_node
          - nav2_single_trigger_bt_node
          - nav2_goal_updated_controller_bt_node
          - nav2_is_battery_low_condition_bt_node
          - nav2_navigate_through_poses_action_bt_node
          - nav2_navigate_to_pose_action_bt_node
          - nav2_remove_passed_goals_action_bt_node
          - nav2_planner_selector_bt_node
          - nav2_controller_selector_bt_node
          - nav2_goal_checker_selector_bt_node
          - nav2_controller_cancel_bt_node
          - nav2_path_longer_on_approach_bt_node
          - nav2_wait_cancel_bt_node
          - nav2_spin_cancel_bt_node
          - nav2_back_up_cancel_bt_node
          - nav2_assisted_teleop_cancel_bt_node
          - nav2_drive_on_heading_cancel_bt_node
        robot_base_frame: base_link
        use_sim_time: true
    bt_navigator_navigate_through_poses_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    bt_navigator_navigate_to_pose_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    controller_server:
      ros__parameters:
        FollowPath:
          BaseObstacle.scale: 0.02
          GoalAlign.forward_point_distance: 0.1
          GoalAlign.scale: 24.0
          GoalDist.scale: 24.0
          PathAlign.forward_point_distance: 0.1
          PathAlign.scale: 32.0
          PathDist.scale: 32.0
          RotateToGoal.lookahead_time: -1.0
          RotateToGoal.scale: 32.0
          RotateToGoal.slowing_factor: 5.0
          acc_lim_theta: 3.2
          acc_lim_x: 2.5
          acc_lim_y: 0.0
          angular_granularity: 0.025
          critics:
            - RotateToGoal
            - Oscillation
            - BaseObstacle
            - GoalAlign
            - PathAlign
            - PathDist
            - GoalDist
          debug_trajectory_details: true
          decel_lim_theta: -3.2
          decel_lim_x: -2.5
          decel_lim_y: 0.0
          linear_granularity: 0.05
          max_speed_xy: 0.26
          max_vel_theta: 1.0
          max_vel_x: 0.26
          max_vel_y: 0.0
          min_speed_theta: 0.0
          min_speed_xy: 0.0
          min_vel_x: 0.0
          min_vel_y: 0.0
          plugin: dwb_core::DWBLocalPlanner
          short_circuit_trajectory_evaluation: true
          sim_time: 1.7
          stateful: true
          trans_stopped_velocity: 0.25
          transform_tolerance: 0.2
          vtheta_samples: 20
          vx_samples: 20
          vy_samples: 5
          xy_goal_tolerance: 0.25
        controller_frequency: 20.0
        controller_plugins: [ FollowPath ]
        failure_tolerance: 0.3
        general_goal_checker:
          plugin: nav2_controller::SimpleGoalChecker
          stateful: true
          xy_goal_tolerance: 0.25
          yaw_goal_tolerance: 0.25
        goal_checker_plugins: [ general_goal_checker ]
        min_theta_velocity_threshold: 0.001
        min_x_velocity_threshold: 0.001
        min_y_velocity_threshold: 0.5
        progress_checker:
          movement_time_allowance: 10.0
          plugin: nav2_controller::SimpleProgressChecker
          required_movement_radius: 0.5
        progress_checker_plugin: progress_checker
        use_sim_time: true
    global_costmap:
      global_costmap:
        ros__parameters:
          always_send_full_costmap: true
          global_frame: map
          inflation_layer:
            cost_scaling_factor: 4.0
            inflation_radius: 0.45
            plugin: nav2_costmap_2d::InflationLayer
          obstacle_layer:
            enabled: true
            observation_sources: scan
            plugin: nav2_costmap_2d::ObstacleLayer
            scan:
              clearing: true
              data_type: LaserScan
              marking: true
              max_obstacle_height: 2.0
              obstacle_max_range: 2.5
              obstacle_min_range: 0.0
              raytrace_max_range: 3.0
              raytrace_min_range: 0.0
              topic: scan
          plugins: [ static_layer, obstacle_layer, inflation_layer ]
          publish_frequency: 1.0
          resolution: 0.06
          robot_base_frame: base_link
          robot_radius: 0.175
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
          track_unknown_space: true
          update_frequency: 1.0
          use_sim_time: true
    local_costmap:
      local_costmap:
        ros__parameters:
          always_send_full_costmap: true
          global_frame: odom
          height: 3
          inflation_layer:
            cost_scaling_factor: 4.0
            inflation_radius: 0.45
            plugin: nav2_costmap_2d::InflationLayer
          plugins: [ static_layer, voxel_layer, inflation_layer ]
          publish_frequency: 2.0
          resolution: 0.06
          robot_base_frame: base_link
          robot_radius: 0.175
          rolling_window: true
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
          update_frequency: 5.0
          use_sim_time: true
          voxel_layer:
            enabled: true
            mark_threshold: 0
            max_obstacle_height: 2.0
            observation_sources: scan
            origin_z: 0.0
            plugin: nav2_costmap_2d::VoxelLayer
            publish_voxel_map: true
            scan:
              clearing: true
              data_type: LaserScan
              marking: true
              max_obstacle_height: 2.0
              obstacle_max_range: 2.5
              obstacle_min_range: 0.0
              raytrace_max_range: 3.0
              raytrace_min_range: 0.0
              topic: scan
            z_resolution: 0.05
            z_voxels: 16
          width: 3
    planner_server:
      ros__parameters:
        GridBased:
          allow_unknown: true
          plugin: nav2_navfn_planner/NavfnPlanner
          tolerance: 0.5
          use_astar: false
        expected_planner_frequency: 20.0
        planner_plugins: [ GridBased ]
        use_sim_time: true
    robot_state_publisher:
      ros__parameters: { use_sim_time: true }
    smoother_server:
      ros__parameters:
        simple_smoother:
          do_refinement: true
          max_its: 1000
          plugin: nav2_smoother::SimpleSmoother
          tolerance: 1.0e-10
        smoother_plugins: [ simple_smoother ]
        use_sim_time: true
    velocity_smoother:
      ros__parameters:
        deadband_velocity: [ 0.0, 0.0, 0.0 ]
        feedback: OPEN_LOOP
        max_accel: [ 2.5, 0.0, 3.2 ]
        max_decel: [ -2.5, 0.0, -3.2 ]
        max_velocity: [ 0.26, 0.0, 1.0 ]
        min_velocity: [ -0.26, 0.0, -1.0 ]
        odom_duration: 0.1
        odom_topic: odom
        scale_velocities: false
        smoothing_frequency: 20.0
        use_sim_time: true
        velocity_timeout: 1.0
    waypoint_follower:
      ros__parameters:
        loop_rate: 20
        stop_on_failure: false
        use_sim_time: true
        wait_at_waypoint:
          enabled: true
          plugin: nav2_waypoint_follower::WaitAtWaypoint
          waypoint_pause_duration: 200
        waypoint_task_executor_plugin: wait_at_waypoint
  config/slam.yaml:
    slam_toolbox:
      ros__parameters:
        angle_variance_penalty: 1.0
        base_frame: base_link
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
        map_update_interval: 0.5
        max_laser_range: 12.0
        minimum_angle_penalty: 0.9
        minimum_distance_penalty: 0.5
        minimum_time_interval: 0.25
        minimum_travel_distance: 0.0
        minimum_travel_heading: 0.0
        mode: mapping
        odom_frame: odom
        resolution: 0.05
        scan_buffer_maximum_scan_distance: 12.0
        scan_buffer_size: 20
        scan_topic: scan
        solver_plugin: solver_plugins::CeresSolver
        stack_size_to_use: 40000000
        tf_buffer_duration: 30.0
        throttle_scans: 1
        transform_publish_period: 0.02
        transform_timeout: 0.2
        use_response_expansion: true
        use_scan_barycenter: true
        use_scan_matching: true
