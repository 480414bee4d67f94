format: 2
name: base_local_planner
version: 1.17.3+2
ros: 1
fromGitRepo: https://github.com/ros-planning/navigation.git:noetic-devel
commit: 9ad644198e132d0e950579a3bc72c29da46e60b0
path: base_local_planner
license: BSD
buildType: catkin
dependencies:
  angles: "*"
  cmake_modules: "*"
  costmap_2d: "*"
  dynamic_reconfigure: "*"
  eigen: "*"
  geometry_msgs: "*"
  message_generation: "*"
  message_runtime: "*"
  nav_core: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rosconsole: "*"
  roscpp: "*"
  rospy: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_ros: "*"
  visualization_msgs: "*"
  voxel_grid: "*"
msgs:
  Position2DInt:
    at: msg/Position2DInt.msg
    message:
      fields:
        - { name: x, type: int64 }
        - { name: "y", type: int64 }
plugins:
  base_local_planner/TrajectoryPlannerROS:
    class: base_local_planner::TrajectoryPlannerROS
    base: nav_core::BaseLocalPlanner
    prefix: $(instance)/
    at: include/base_local_planner/trajectory_planner_ros.h:78
    publishers:
      ~/*/cost_cloud:
        type: sensor_msgs/msg/PointCloud2
        nameFrom: $(remapped ~/$(instance))/cost_cloud
        qos: { depth: 1 }
        at: src/map_grid_visualizer.cpp:51
      ~/*/global_plan:
        type: nav_msgs/msg/Path
        nameFrom: $(remapped ~/$(instance))/global_plan
        qos: { depth: 1 }
        at: src/trajectory_planner_ros.cpp:95
      ~/*/local_plan:
        type: nav_msgs/msg/Path
        nameFrom: $(remapped ~/$(instance))/local_plan
        qos: { depth: 1 }
        at: src/trajectory_planner_ros.cpp:96
    subscribers:
      odom:
        type: nav_msgs/msg/Odometry
        conditional: true
        qos: { depth: 1 }
        at: src/trajectory_planner_ros.cpp:79
    parameters:
      acc_lim_theta:
        type: Double
        default: 3.2
        range: { min: 0.0, max: 20.0 }
        at: src/trajectory_planner_ros.cpp:126
      acc_lim_x:
        type: Double
        default: 2.5
        range: { min: 0.0, max: 20.0 }
        at: src/trajectory_planner_ros.cpp:124
      acc_lim_y:
        type: Double
        default: 2.5
        range: { min: 0.0, max: 20.0 }
        at: src/trajectory_planner_ros.cpp:125
      angular_sim_granularity:
        type: Double
        default: 0.025
        defaultFrom: $(param $(instance)/sim_granularity)
        range: { min: 0.0, max: 1.5707963267948966 }
        at: src/trajectory_planner_ros.cpp:165
      backup_vel: { type: Double, default: -0.1, at: src/trajectory_planner_ros.cpp:224 }
      controller_frequency:
        type: Double
        default: 20.0
        nameFrom: controller_frequency
        at: src/trajectory_planner_ros.cpp:152
      dwa: { type: Boolean, default: true, at: src/trajectory_planner_ros.cpp:234 }
      escape_reset_dist:
        type: Double
        default: 0.1
        range: { min: 0.0, max: 5.0 }
        at: src/trajectory_planner_ros.cpp:208
      escape_reset_theta:
        type: Double
        default: 0.7853981633974483
        range: { min: 0.0, max: 5.0 }
        at: src/trajectory_planner_ros.cpp:209
      escape_vel:
        type: Double
        default: -0.1
        range: { min: -2.0, max: 2.0 }
        at: cfg/BaseLocalPlanner.cfg:44
      gdist_scale:
        type: Double
        default: 0.6
        if: $(not $(given $(instance)/goal_distance_bias))
        at: src/trajectory_planner_ros.cpp:173
      goal_distance_bias:
        type: Double
        default: 0.8
        range: { min: 0.0, max: 5.0 }
        at: cfg/BaseLocalPlanner.cfg:30
      heading_lookahead:
        type: Double
        default: 0.325
        range: { min: 0.0, max: 5.0 }
        at: src/trajectory_planner_ros.cpp:206
      heading_scoring: { type: Boolean, default: false, at: src/trajectory_planner_ros.cpp:235 }
      heading_scoring_timestep:
        type: Double
        default: 0.8
        range: { min: 0.0, max: 1.0 }
        at: src/trajectory_planner_ros.cpp:236
      holonomic_robot: { type: Boolean, default: true, at: src/trajectory_planner_ros.cpp:210 }
      latch_xy_goal_tolerance: { type: Boolean, default: false, at: src/trajectory_planner_ros.cpp:130 }
      max_rotational_vel: { type: Double, default: 1.0, at: src/trajectory_planner_ros.cpp:215 }
      max_vel_theta:
        type: Double
        default: 1.0
        range: { min: 0.0, max: 20.0 }
        at: cfg/BaseLocalPlanner.cfg:21
      max_vel_x:
        type: Double
        default: 0.5
        range: { min: 0.0, max: 20.0 }
        at: src/trajectory_planner_ros.cpp:211
      meter_scoring: { type: Boolean, default: false, at: src/trajectory_planner_ros.cpp:194 }
      min_in_place_rotational_vel:
        type: Double
        default: 0.4
        if: $(not $(given $(instance)/min_in_place_vel_theta))
        at: src/trajectory_planner_ros.cpp:219
      min_in_place_vel_theta:
        type: Double
        default: 0.4
        range: { min: 0.0, max: 20.0 }
        at: cfg/BaseLocalPlanner.cfg:23
      min_vel_theta:
        type: Double
        default: -1.0
        range: { min: -20.0, max: 0.0 }
        at: cfg/BaseLocalPlanner.cfg:22
      min_vel_x:
        type: Double
        default: 0.1
        range: { min: 0.0, max: 20.0 }
        at: src/trajectory_planner_ros.cpp:212
      occdist_scale:
        type: Double
        default: 0.01
        range: { min: 0.0, max: 5.0 }
        at: src/trajectory_planner_ros.cpp:188
      oscillation_reset_dist:
        type: Double
        default: 0.05
        range: { min: 0.0, max: 5.0 }
        at: src/trajectory_planner_ros.cpp:207
      path_distance_bias:
        type: Double
        default: 0.6
        range: { min: 0.0, max: 5.0 }
        at: cfg/BaseLocalPlanner.cfg:29
      pdist_scale:
        type: Double
        default: 0.6
        if: $(not $(given $(instance)/path_distance_bias))
        at: src/trajectory_planner_ros.cpp:169
      point_grid/grid_resolution: { type: Double, default: 0.2, at: src/trajectory_planner_ros.cpp:245 }
      point_grid/max_obstacle_height: { type: Double, default: 2.0, at: src/trajectory_planner_ros.cpp:244 }
      point_grid/max_sensor_range: { type: Double, default: 2.0, at: src/trajectory_planner_ros.cpp:242 }
      point_grid/min_pt_separation: { type: Double, default: 0.01, at: src/trajectory_planner_ros.cpp:243 }
      prune_plan: { type: Boolean, default: true, at: src/trajectory_planner_ros.cpp:120 }
      restore_defaults: { type: Boolean, default: false, at: cfg/BaseLocalPlanner.cfg:55 }
      sim_granularity:
        type: Double
        default: 0.025
        range: { min: 0.0, max: 5.0 }
        at: src/trajectory_planner_ros.cpp:164
      sim_time:
        type: Double
        default: 1.0
        range: { min: 0.0, max: 10.0 }
        at: src/trajectory_planner_ros.cpp:163
      simple_attractor: { type: Boolean, default: false, at: cfg/BaseLocalPlanner.cfg:51 }
      stop_time_buffer: { type: Double, default: 0.2, at: src/trajectory_planner_ros.cpp:128 }
      vtheta_samples:
        type: Integer
        default: 20
        range: { min: 1, max: 300 }
        at: src/trajectory_planner_ros.cpp:167
      vx_samples:
        type: Integer
        default: 3
        range: { min: 1, max: 300 }
        at: src/trajectory_planner_ros.cpp:166
      world_model: { type: String, default: costmap, at: src/trajectory_planner_ros.cpp:233 }
      xy_goal_tolerance: { type: Double, default: 0.1, at: src/trajectory_planner_ros.cpp:123 }
      y_vels: { type: String, default: "-0.3,-0.1,0.1,-0.3", at: cfg/BaseLocalPlanner.cfg:53 }
      yaw_goal_tolerance: { type: Double, default: 0.05, at: src/trajectory_planner_ros.cpp:122 }
otherExecutables:
  - point_grid
