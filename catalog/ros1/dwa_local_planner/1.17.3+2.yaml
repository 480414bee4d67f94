format: 2
name: dwa_local_planner
version: 1.17.3+2
ros: 1
fromGitRepo: https://github.com/ros-planning/navigation.git:noetic-devel
commit: 9ad644198e132d0e950579a3bc72c29da46e60b0
path: dwa_local_planner
license: BSD
buildType: catkin
dependencies:
  angles: "*"
  base_local_planner: "*"
  cmake_modules: "*"
  costmap_2d: "*"
  dynamic_reconfigure: "*"
  eigen: "*"
  nav_core: "*"
  nav_msgs: "*"
  pluginlib: "*"
  roscpp: "*"
  sensor_msgs: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_ros: "*"
plugins:
  dwa_local_planner/DWAPlannerROS:
    class: dwa_local_planner::DWAPlannerROS
    base: nav_core::BaseLocalPlanner
    prefix: $(instance)/
    at: include/dwa_local_planner/dwa_planner_ros.h:66
    publishers:
      ~/*/cost_cloud:
        type: sensor_msgs/msg/PointCloud2
        nameFrom: $(remapped ~/$(instance))/cost_cloud
        qos: { depth: 1 }
        at: ../base_local_planner/src/map_grid_visualizer.cpp:51
      ~/*/global_plan:
        type: nav_msgs/msg/Path
        nameFrom: $(remapped ~/$(instance))/global_plan
        qos: { depth: 1 }
        at: src/dwa_planner_ros.cpp:104
      ~/*/local_plan:
        type: nav_msgs/msg/Path
        nameFrom: $(remapped ~/$(instance))/local_plan
        qos: { depth: 1 }
        at: src/dwa_planner_ros.cpp:105
      ~/*/trajectory_cloud:
        type: sensor_msgs/msg/PointCloud2
        nameFrom: $(remapped ~/$(instance))/trajectory_cloud
        qos: { depth: 1 }
        at: src/dwa_planner.cpp:165
    subscribers:
      "*":
        type: nav_msgs/msg/Odometry
        nameFrom: $(param $(instance)/odom_topic)
        conditional: true
        if: $(and $(given $(instance)/odom_topic) $(not $(equals $(param $(instance)/odom_topic) '')) $(unknown))
        qos: { depth: 1 }
        at: ../base_local_planner/src/odometry_helper_ros.cpp:97
      odom:
        type: nav_msgs/msg/Odometry
        conditional: true
        qos: { depth: 1 }
        at: src/dwa_planner_ros.cpp:93
    parameters:
      acc_lim_theta:
        type: Double
        default: 3.2
        range: { min: 0.0, max: 20.0 }
        at: cfg/DWAPlanner.cfg:1
      acc_lim_trans:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: cfg/DWAPlanner.cfg:1
      acc_lim_x:
        type: Double
        default: 2.5
        range: { min: 0.0, max: 20.0 }
        at: cfg/DWAPlanner.cfg:1
      acc_lim_y:
        type: Double
        default: 2.5
        range: { min: 0.0, max: 20.0 }
        at: cfg/DWAPlanner.cfg:1
      angular_sim_granularity:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: cfg/DWAPlanner.cfg:15
      cheat_factor: { type: Double, default: 1.0, at: src/dwa_planner.cpp:185 }
      controller_frequency:
        type: Double
        default: 20.0
        nameFrom: controller_frequency
        at: src/dwa_planner.cpp:139
      forward_point_distance: { type: Double, default: 0.325, at: cfg/DWAPlanner.cfg:26 }
      global_frame_id: { type: String, default: odom, at: src/dwa_planner.cpp:163 }
      goal_distance_bias:
        type: Double
        default: 0.8
        range: { min: 0.0 }
        at: cfg/DWAPlanner.cfg:18
      latch_xy_goal_tolerance:
        type: Boolean
        default: false
        nameFrom: latch_xy_goal_tolerance
        at: ../base_local_planner/src/latched_stop_rotate_controller.cpp:26
      max_scaling_factor:
        type: Double
        default: 0.2
        range: { min: 0.0 }
        at: cfg/DWAPlanner.cfg:29
      max_vel_theta:
        type: Double
        default: 1.0
        range: { min: 0.0 }
        at: cfg/DWAPlanner.cfg:1
      max_vel_trans:
        type: Double
        default: 0.55
        range: { min: 0.0 }
        at: cfg/DWAPlanner.cfg:1
      max_vel_x: { type: Double, default: 0.55, at: cfg/DWAPlanner.cfg:1 }
      max_vel_y: { type: Double, default: 0.1, at: cfg/DWAPlanner.cfg:1 }
      min_vel_theta:
        type: Double
        default: 0.4
        range: { min: 0.0 }
        at: cfg/DWAPlanner.cfg:1
      min_vel_trans:
        type: Double
        default: 0.1
        range: { min: 0.0 }
        at: cfg/DWAPlanner.cfg:1
      min_vel_x: { type: Double, default: 0.0, at: cfg/DWAPlanner.cfg:1 }
      min_vel_y: { type: Double, default: -0.1, at: cfg/DWAPlanner.cfg:1 }
      occdist_scale:
        type: Double
        default: 0.01
        range: { min: 0.0 }
        at: cfg/DWAPlanner.cfg:19
      odom_topic: { type: String, at: src/dwa_planner_ros.cpp:118 }
      oscillation_reset_angle:
        type: Double
        default: 0.2
        range: { min: 0.0 }
        at: cfg/DWAPlanner.cfg:24
      oscillation_reset_dist:
        type: Double
        default: 0.05
        range: { min: 0.0 }
        at: cfg/DWAPlanner.cfg:23
      path_distance_bias:
        type: Double
        default: 0.6
        range: { min: 0.0 }
        at: cfg/DWAPlanner.cfg:17
      prune_plan: { type: Boolean, default: false, at: cfg/DWAPlanner.cfg:1 }
      publish_cost_grid_pc: { type: Boolean, default: false, at: src/dwa_planner.cpp:156 }
      publish_traj_pc: { type: Boolean, default: false, at: src/dwa_planner.cpp:166 }
      restore_defaults: { type: Boolean, default: false, at: cfg/DWAPlanner.cfg:37 }
      scaling_speed:
        type: Double
        default: 0.25
        range: { min: 0.0 }
        at: cfg/DWAPlanner.cfg:28
      sim_granularity:
        type: Double
        default: 0.025
        range: { min: 0.0 }
        at: cfg/DWAPlanner.cfg:14
      sim_time:
        type: Double
        default: 1.7
        range: { min: 0.0 }
        at: cfg/DWAPlanner.cfg:13
      stop_time_buffer:
        type: Double
        default: 0.2
        range: { min: 0.0 }
        at: cfg/DWAPlanner.cfg:22
      sum_scores: { type: Boolean, default: false, at: src/dwa_planner.cpp:152 }
      theta_stopped_vel: { type: Double, default: 0.1, at: cfg/DWAPlanner.cfg:1 }
      trans_stopped_vel: { type: Double, default: 0.1, at: cfg/DWAPlanner.cfg:1 }
      twirling_scale:
        type: Double
        default: 0.0
        range: { min: 0.0 }
        at: cfg/DWAPlanner.cfg:20
      use_dwa: { type: Boolean, default: true, at: cfg/DWAPlanner.cfg:35 }
      vth_samples:
        type: Integer
        default: 20
        range: { min: 1 }
        at: cfg/DWAPlanner.cfg:33
      vx_samples:
        type: Integer
        default: 3
        range: { min: 1 }
        at: cfg/DWAPlanner.cfg:31
      vy_samples:
        type: Integer
        default: 10
        range: { min: 1 }
        at: cfg/DWAPlanner.cfg:32
      xy_goal_tolerance: { type: Double, default: 0.1, at: cfg/DWAPlanner.cfg:1 }
      yaw_goal_tolerance: { type: Double, default: 0.1, at: cfg/DWAPlanner.cfg:1 }
