format: 2
name: nav2_smac_planner
version: 1.1.20+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_smac_planner
license: Apache-2.0
buildType: ament_cmake
dependencies:
  angles: "*"
  builtin_interfaces: "*"
  eigen: "*"
  eigen3_cmake_module: "*"
  geometry_msgs: "*"
  map_msgs: "*"
  nav2_common: "*"
  nav2_core: "*"
  nav2_costmap_2d: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  nav_msgs: "*"
  nlohmann-json-dev: "*"
  ompl: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  rclcpp_lifecycle: "*"
  tf2_ros: "*"
  visualization_msgs: "*"
plugins:
  nav2_smac_planner/SmacPlanner2D:
    class: nav2_smac_planner::SmacPlanner2D
    base: nav2_core::GlobalPlanner
    at: include/nav2_smac_planner/smac_planner_2d.hpp:41
    publishers:
      downsampled_costmap:
        type: nav_msgs/msg/OccupancyGrid
        conditional: true
        if: $(or $(and $(param $(instance).downsample_costmap) $(less 1 $(param $(instance).downsampling_factor))) $(unknown))
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/smac_planner_2d.cpp:138
      downsampled_costmap_raw:
        type: nav2_msgs/msg/Costmap
        conditional: true
        if: $(or $(and $(param $(instance).downsample_costmap) $(less 1 $(param $(instance).downsampling_factor))) $(unknown))
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:74
      downsampled_costmap_updates:
        type: map_msgs/msg/OccupancyGridUpdate
        conditional: true
        if: $(or $(and $(param $(instance).downsample_costmap) $(less 1 $(param $(instance).downsampling_factor))) $(unknown))
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:77
      unsmoothed_plan:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/smac_planner_2d.cpp:142
    serviceservers:
      get_costmap:
        type: nav2_msgs/srv/GetCostmap
        conditional: true
        if: $(or $(and $(param $(instance).downsample_costmap) $(less 1 $(param $(instance).downsampling_factor))) $(unknown))
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:81
    parameters:
      allow_unknown: { type: Boolean, default: true, at: src/smac_planner_2d.cpp:77 }
      cost_travel_multiplier: { type: Double, default: 1.0, at: src/smac_planner_2d.cpp:73 }
      downsample_costmap: { type: Boolean, default: false, at: src/smac_planner_2d.cpp:67 }
      downsampling_factor: { type: Integer, default: 1, at: src/smac_planner_2d.cpp:70 }
      max_iterations: { type: Integer, default: 1000000, at: src/smac_planner_2d.cpp:80 }
      max_on_approach_iterations: { type: Integer, default: 1000, at: src/smac_planner_2d.cpp:83 }
      max_planning_time: { type: Double, default: 2.0, at: src/smac_planner_2d.cpp:90 }
      smoother.do_refinement: { type: Boolean, default: true, at: include/nav2_smac_planner/types.hpp:87 }
      smoother.max_iterations: { type: Integer, default: 1000, at: include/nav2_smac_planner/types.hpp:78 }
      smoother.tolerance: { type: Double, default: 1.0e-10, at: include/nav2_smac_planner/types.hpp:75 }
      smoother.w_data: { type: Double, default: 0.2, at: include/nav2_smac_planner/types.hpp:81 }
      smoother.w_smooth: { type: Double, default: 0.3, at: include/nav2_smac_planner/types.hpp:84 }
      tolerance: { type: Double, default: 0.125, at: src/smac_planner_2d.cpp:64 }
      use_final_approach_orientation: { type: Boolean, default: false, at: src/smac_planner_2d.cpp:86 }
  nav2_smac_planner/SmacPlannerHybrid:
    class: nav2_smac_planner::SmacPlannerHybrid
    base: nav2_core::GlobalPlanner
    at: include/nav2_smac_planner/smac_planner_hybrid.hpp:39
    publishers:
      downsampled_costmap:
        type: nav_msgs/msg/OccupancyGrid
        conditional: true
        if: $(or $(and $(param $(instance).downsample_costmap) $(less 1 $(param $(instance).downsampling_factor))) $(unknown))
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/smac_planner_hybrid.cpp:213
      downsampled_costmap_raw:
        type: nav2_msgs/msg/Costmap
        conditional: true
        if: $(or $(and $(param $(instance).downsample_costmap) $(less 1 $(param $(instance).downsampling_factor))) $(unknown))
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:74
      downsampled_costmap_updates:
        type: map_msgs/msg/OccupancyGridUpdate
        conditional: true
        if: $(or $(and $(param $(instance).downsample_costmap) $(less 1 $(param $(instance).downsampling_factor))) $(unknown))
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:77
      unsmoothed_plan:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/smac_planner_hybrid.cpp:217
    serviceservers:
      get_costmap:
        type: nav2_msgs/srv/GetCostmap
        conditional: true
        if: $(or $(and $(param $(instance).downsample_costmap) $(less 1 $(param $(instance).downsampling_factor))) $(unknown))
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:81
    parameters:
      allow_unknown: { type: Boolean, default: true, at: src/smac_planner_hybrid.cpp:86 }
      analytic_expansion_max_length: { type: Double, default: 3.0, at: src/smac_planner_hybrid.cpp:123 }
      analytic_expansion_ratio: { type: Double, default: 3.5, at: src/smac_planner_hybrid.cpp:120 }
      angle_quantization_bins: { type: Integer, default: 72, at: src/smac_planner_hybrid.cpp:77 }
      cache_obstacle_heuristic: { type: Boolean, default: false, at: src/smac_planner_hybrid.cpp:102 }
      change_penalty: { type: Double, default: 0.0, at: src/smac_planner_hybrid.cpp:108 }
      cost_penalty: { type: Double, default: 2.0, at: src/smac_planner_hybrid.cpp:114 }
      downsample_costmap: { type: Boolean, default: false, at: src/smac_planner_hybrid.cpp:70 }
      downsampling_factor: { type: Integer, default: 1, at: src/smac_planner_hybrid.cpp:73 }
      lookup_table_size: { type: Double, default: 20.0, at: src/smac_planner_hybrid.cpp:132 }
      max_iterations: { type: Integer, default: 1000000, at: src/smac_planner_hybrid.cpp:89 }
      max_on_approach_iterations: { type: Integer, default: 1000, at: src/smac_planner_hybrid.cpp:92 }
      max_planning_time: { type: Double, default: 5.0, at: src/smac_planner_hybrid.cpp:129 }
      minimum_turning_radius: { type: Double, default: 0.4, at: src/smac_planner_hybrid.cpp:99 }
      motion_model_for_search: { type: String, default: DUBIN, at: src/smac_planner_hybrid.cpp:136 }
      non_straight_penalty: { type: Double, default: 1.2, at: src/smac_planner_hybrid.cpp:111 }
      retrospective_penalty: { type: Double, default: 0.015, at: src/smac_planner_hybrid.cpp:117 }
      reverse_penalty: { type: Double, default: 2.0, at: src/smac_planner_hybrid.cpp:105 }
      smooth_path: { type: Boolean, default: true, at: src/smac_planner_hybrid.cpp:95 }
      smoother.do_refinement: { type: Boolean, default: true, at: include/nav2_smac_planner/types.hpp:87 }
      smoother.max_iterations: { type: Integer, default: 1000, at: include/nav2_smac_planner/types.hpp:78 }
      smoother.tolerance: { type: Double, default: 1.0e-10, at: include/nav2_smac_planner/types.hpp:75 }
      smoother.w_data: { type: Double, default: 0.2, at: include/nav2_smac_planner/types.hpp:81 }
      smoother.w_smooth: { type: Double, default: 0.3, at: include/nav2_smac_planner/types.hpp:84 }
      tolerance: { type: Double, default: 0.25, at: src/smac_planner_hybrid.cpp:83 }
  nav2_smac_planner/SmacPlannerLattice:
    class: nav2_smac_planner::SmacPlannerLattice
    base: nav2_core::GlobalPlanner
    at: include/nav2_smac_planner/smac_planner_lattice.hpp:38
    publishers:
      unsmoothed_plan:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/smac_planner_lattice.cpp:60
    parameters:
      allow_reverse_expansion: { type: Boolean, default: false, at: src/smac_planner_lattice.cpp:126 }
      allow_unknown: { type: Boolean, default: true, at: src/smac_planner_lattice.cpp:71 }
      analytic_expansion_max_length: { type: Double, default: 3.0, at: src/smac_planner_lattice.cpp:114 }
      analytic_expansion_ratio: { type: Double, default: 3.5, at: src/smac_planner_lattice.cpp:111 }
      cache_obstacle_heuristic: { type: Boolean, default: false, at: src/smac_planner_lattice.cpp:90 }
      change_penalty: { type: Double, default: 0.05, at: src/smac_planner_lattice.cpp:96 }
      cost_penalty: { type: Double, default: 2.0, at: src/smac_planner_lattice.cpp:102 }
      lattice_filepath:
        type: String
        defaultFrom: $(find-pkg-share nav2_smac_planner)/sample_primitives/5cm_resolution/0.5m_turning_radius/ackermann/output.json
        at: src/smac_planner_lattice.cpp:85
      lookup_table_size: { type: Double, default: 20.0, at: src/smac_planner_lattice.cpp:123 }
      max_iterations: { type: Integer, default: 1000000, at: src/smac_planner_lattice.cpp:74 }
      max_on_approach_iterations: { type: Integer, default: 1000, at: src/smac_planner_lattice.cpp:77 }
      max_planning_time: { type: Double, default: 5.0, at: src/smac_planner_lattice.cpp:120 }
      non_straight_penalty: { type: Double, default: 1.05, at: src/smac_planner_lattice.cpp:99 }
      retrospective_penalty: { type: Double, default: 0.015, at: src/smac_planner_lattice.cpp:105 }
      reverse_penalty: { type: Double, default: 2.0, at: src/smac_planner_lattice.cpp:93 }
      rotation_penalty: { type: Double, default: 5.0, at: src/smac_planner_lattice.cpp:108 }
      smooth_path: { type: Boolean, default: true, at: src/smac_planner_lattice.cpp:80 }
      smoother.do_refinement: { type: Boolean, default: true, at: include/nav2_smac_planner/types.hpp:87 }
      smoother.max_iterations: { type: Integer, default: 1000, at: include/nav2_smac_planner/types.hpp:78 }
      smoother.tolerance: { type: Double, default: 1.0e-10, at: include/nav2_smac_planner/types.hpp:75 }
      smoother.w_data: { type: Double, default: 0.2, at: include/nav2_smac_planner/types.hpp:81 }
      smoother.w_smooth: { type: Double, default: 0.3, at: include/nav2_smac_planner/types.hpp:84 }
      tolerance: { type: Double, default: 0.25, at: src/smac_planner_lattice.cpp:68 }
