format: 2
name: nav2_smac_planner
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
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
  nav2_smac_planner::SmacPlanner2D:
    class: nav2_smac_planner::SmacPlanner2D
    base: nav2_core::GlobalPlanner
    at: include/nav2_smac_planner/smac_planner_2d.hpp:41
    publishers:
      downsampled_costmap:
        type: nav_msgs/msg/OccupancyGrid
        conditional: true
        if: $(or $(and $(param $(instance).downsample_costmap) $(less 1 $(param $(instance).downsampling_factor))) $(unknown))
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/smac_planner_2d.cpp:142
      downsampled_costmap_raw:
        type: nav2_msgs/msg/Costmap
        conditional: true
        if: $(or $(and $(param $(instance).downsample_costmap) $(less 1 $(param $(instance).downsampling_factor))) $(unknown))
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:76
      downsampled_costmap_raw_updates:
        type: nav2_msgs/msg/CostmapUpdate
        conditional: true
        if: $(or $(and $(param $(instance).downsample_costmap) $(less 1 $(param $(instance).downsampling_factor))) $(unknown))
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:81
      downsampled_costmap_updates:
        type: map_msgs/msg/OccupancyGridUpdate
        conditional: true
        if: $(or $(and $(param $(instance).downsample_costmap) $(less 1 $(param $(instance).downsampling_factor))) $(unknown))
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:79
      unsmoothed_plan:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/smac_planner_2d.cpp:146
    serviceservers:
      get_downsampled_costmap:
        type: nav2_msgs/srv/GetCostmap
        conditional: true
        if: $(or $(and $(param $(instance).downsample_costmap) $(less 1 $(param $(instance).downsampling_factor))) $(unknown))
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:85
    parameters:
      allow_unknown: { type: Boolean, default: true, at: src/smac_planner_2d.cpp:77 }
      cost_travel_multiplier: { type: Double, default: 1.0, at: src/smac_planner_2d.cpp:73 }
      downsample_costmap: { type: Boolean, default: false, at: src/smac_planner_2d.cpp:67 }
      downsampling_factor: { type: Integer, default: 1, at: src/smac_planner_2d.cpp:70 }
      max_iterations: { type: Integer, default: 1000000, at: src/smac_planner_2d.cpp:80 }
      max_on_approach_iterations: { type: Integer, default: 1000, at: src/smac_planner_2d.cpp:83 }
      max_planning_time: { type: Double, default: 2.0, at: src/smac_planner_2d.cpp:93 }
      smoother.do_refinement: { type: Boolean, default: true, at: include/nav2_smac_planner/types.hpp:92 }
      smoother.max_iterations: { type: Integer, default: 1000, at: include/nav2_smac_planner/types.hpp:83 }
      smoother.refinement_num: { type: Integer, default: 2, at: include/nav2_smac_planner/types.hpp:95 }
      smoother.tolerance: { type: Double, default: 1.0e-10, at: include/nav2_smac_planner/types.hpp:80 }
      smoother.w_data: { type: Double, default: 0.2, at: include/nav2_smac_planner/types.hpp:86 }
      smoother.w_smooth: { type: Double, default: 0.3, at: include/nav2_smac_planner/types.hpp:89 }
      terminal_checking_interval: { type: Integer, default: 5000, at: src/smac_planner_2d.cpp:86 }
      tolerance: { type: Double, default: 0.125, at: src/smac_planner_2d.cpp:64 }
      use_final_approach_orientation: { type: Boolean, default: false, at: src/smac_planner_2d.cpp:89 }
  nav2_smac_planner::SmacPlannerHybrid:
    class: nav2_smac_planner::SmacPlannerHybrid
    base: nav2_core::GlobalPlanner
    at: include/nav2_smac_planner/smac_planner_hybrid.hpp:40
    publishers:
      downsampled_costmap:
        type: nav_msgs/msg/OccupancyGrid
        conditional: true
        if: $(or $(and $(param $(instance).downsample_costmap) $(less 1 $(param $(instance).downsampling_factor))) $(unknown))
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/smac_planner_hybrid.cpp:251
      downsampled_costmap_raw:
        type: nav2_msgs/msg/Costmap
        conditional: true
        if: $(or $(and $(param $(instance).downsample_costmap) $(less 1 $(param $(instance).downsampling_factor))) $(unknown))
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:76
      downsampled_costmap_raw_updates:
        type: nav2_msgs/msg/CostmapUpdate
        conditional: true
        if: $(or $(and $(param $(instance).downsample_costmap) $(less 1 $(param $(instance).downsampling_factor))) $(unknown))
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:81
      downsampled_costmap_updates:
        type: map_msgs/msg/OccupancyGridUpdate
        conditional: true
        if: $(or $(and $(param $(instance).downsample_costmap) $(less 1 $(param $(instance).downsampling_factor))) $(unknown))
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:79
      expansions:
        type: geometry_msgs/msg/PoseArray
        conditional: true
        if: $(param $(instance).debug_visualizations)
        qos: { depth: 1 }
        at: src/smac_planner_hybrid.cpp:258
      planned_footprints:
        type: visualization_msgs/msg/MarkerArray
        conditional: true
        if: $(param $(instance).debug_visualizations)
        qos: { depth: 1 }
        at: src/smac_planner_hybrid.cpp:259
      smoothed_footprints:
        type: visualization_msgs/msg/MarkerArray
        conditional: true
        if: $(param $(instance).debug_visualizations)
        qos: { depth: 1 }
        at: src/smac_planner_hybrid.cpp:262
      unsmoothed_plan:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/smac_planner_hybrid.cpp:255
    serviceservers:
      get_downsampled_costmap:
        type: nav2_msgs/srv/GetCostmap
        conditional: true
        if: $(or $(and $(param $(instance).downsample_costmap) $(less 1 $(param $(instance).downsampling_factor))) $(unknown))
        at: ../nav2_costmap_2d/src/costmap_2d_publisher.cpp:85
    parameters:
      allow_primitive_interpolation: { type: Boolean, default: false, at: src/smac_planner_hybrid.cpp:107 }
      allow_unknown: { type: Boolean, default: true, at: src/smac_planner_hybrid.cpp:88 }
      analytic_expansion_max_cost: { type: Double, default: 200.0, at: src/smac_planner_hybrid.cpp:132 }
      analytic_expansion_max_cost_override: { type: Boolean, default: false, at: src/smac_planner_hybrid.cpp:136 }
      analytic_expansion_max_length: { type: Double, default: 3.0, at: src/smac_planner_hybrid.cpp:150 }
      analytic_expansion_ratio: { type: Double, default: 3.5, at: src/smac_planner_hybrid.cpp:129 }
      angle_quantization_bins: { type: Integer, default: 72, at: src/smac_planner_hybrid.cpp:79 }
      cache_obstacle_heuristic: { type: Boolean, default: false, at: src/smac_planner_hybrid.cpp:111 }
      change_penalty: { type: Double, default: 0.0, at: src/smac_planner_hybrid.cpp:117 }
      cost_penalty: { type: Double, default: 2.0, at: src/smac_planner_hybrid.cpp:123 }
      debug_visualizations: { type: Boolean, default: false, at: src/smac_planner_hybrid.cpp:163 }
      downsample_costmap: { type: Boolean, default: false, at: src/smac_planner_hybrid.cpp:72 }
      downsample_obstacle_heuristic: { type: Boolean, default: true, at: src/smac_planner_hybrid.cpp:145 }
      downsampling_factor: { type: Integer, default: 1, at: src/smac_planner_hybrid.cpp:75 }
      lookup_table_size: { type: Double, default: 20.0, at: src/smac_planner_hybrid.cpp:159 }
      max_iterations: { type: Integer, default: 1000000, at: src/smac_planner_hybrid.cpp:91 }
      max_on_approach_iterations: { type: Integer, default: 1000, at: src/smac_planner_hybrid.cpp:94 }
      max_planning_time: { type: Double, default: 5.0, at: src/smac_planner_hybrid.cpp:156 }
      minimum_turning_radius: { type: Double, default: 0.4, at: src/smac_planner_hybrid.cpp:104 }
      motion_model_for_search: { type: String, default: DUBIN, at: src/smac_planner_hybrid.cpp:167 }
      non_straight_penalty: { type: Double, default: 1.2, at: src/smac_planner_hybrid.cpp:120 }
      retrospective_penalty: { type: Double, default: 0.015, at: src/smac_planner_hybrid.cpp:126 }
      reverse_penalty: { type: Double, default: 2.0, at: src/smac_planner_hybrid.cpp:114 }
      smooth_path: { type: Boolean, default: true, at: src/smac_planner_hybrid.cpp:100 }
      smoother.do_refinement: { type: Boolean, default: true, at: include/nav2_smac_planner/types.hpp:92 }
      smoother.max_iterations: { type: Integer, default: 1000, at: include/nav2_smac_planner/types.hpp:83 }
      smoother.refinement_num: { type: Integer, default: 2, at: include/nav2_smac_planner/types.hpp:95 }
      smoother.tolerance: { type: Double, default: 1.0e-10, at: include/nav2_smac_planner/types.hpp:80 }
      smoother.w_data: { type: Double, default: 0.2, at: include/nav2_smac_planner/types.hpp:86 }
      smoother.w_smooth: { type: Double, default: 0.3, at: include/nav2_smac_planner/types.hpp:89 }
      terminal_checking_interval: { type: Integer, default: 5000, at: src/smac_planner_hybrid.cpp:97 }
      tolerance: { type: Double, default: 0.25, at: src/smac_planner_hybrid.cpp:85 }
      use_quadratic_cost_penalty: { type: Boolean, default: false, at: src/smac_planner_hybrid.cpp:141 }
  nav2_smac_planner::SmacPlannerLattice:
    class: nav2_smac_planner::SmacPlannerLattice
    base: nav2_core::GlobalPlanner
    at: include/nav2_smac_planner/smac_planner_lattice.hpp:39
    publishers:
      expansions:
        type: geometry_msgs/msg/PoseArray
        conditional: true
        if: $(param $(instance).debug_visualizations)
        qos: { depth: 1 }
        at: src/smac_planner_lattice.cpp:224
      planned_footprints:
        type: visualization_msgs/msg/MarkerArray
        conditional: true
        if: $(param $(instance).debug_visualizations)
        qos: { depth: 1 }
        at: src/smac_planner_lattice.cpp:225
      smoothed_footprints:
        type: visualization_msgs/msg/MarkerArray
        conditional: true
        if: $(param $(instance).debug_visualizations)
        qos: { depth: 1 }
        at: src/smac_planner_lattice.cpp:228
      unsmoothed_plan:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/smac_planner_lattice.cpp:221
    parameters:
      allow_reverse_expansion: { type: Boolean, default: false, at: src/smac_planner_lattice.cpp:137 }
      allow_unknown: { type: Boolean, default: true, at: src/smac_planner_lattice.cpp:70 }
      analytic_expansion_max_cost: { type: Double, default: 200.0, at: src/smac_planner_lattice.cpp:116 }
      analytic_expansion_max_cost_override: { type: Boolean, default: false, at: src/smac_planner_lattice.cpp:120 }
      analytic_expansion_max_length: { type: Double, default: 3.0, at: src/smac_planner_lattice.cpp:125 }
      analytic_expansion_ratio: { type: Double, default: 3.5, at: src/smac_planner_lattice.cpp:113 }
      cache_obstacle_heuristic: { type: Boolean, default: false, at: src/smac_planner_lattice.cpp:92 }
      change_penalty: { type: Double, default: 0.05, at: src/smac_planner_lattice.cpp:98 }
      cost_penalty: { type: Double, default: 2.0, at: src/smac_planner_lattice.cpp:104 }
      debug_visualizations: { type: Boolean, default: false, at: src/smac_planner_lattice.cpp:140 }
      lattice_filepath:
        type: String
        defaultFrom: $(find-pkg-share nav2_smac_planner)/sample_primitives/5cm_resolution/0.5m_turning_radius/ackermann/output.json
        at: src/smac_planner_lattice.cpp:87
      lookup_table_size: { type: Double, default: 20.0, at: src/smac_planner_lattice.cpp:134 }
      max_iterations: { type: Integer, default: 1000000, at: src/smac_planner_lattice.cpp:73 }
      max_on_approach_iterations: { type: Integer, default: 1000, at: src/smac_planner_lattice.cpp:76 }
      max_planning_time: { type: Double, default: 5.0, at: src/smac_planner_lattice.cpp:131 }
      non_straight_penalty: { type: Double, default: 1.05, at: src/smac_planner_lattice.cpp:101 }
      retrospective_penalty: { type: Double, default: 0.015, at: src/smac_planner_lattice.cpp:107 }
      reverse_penalty: { type: Double, default: 2.0, at: src/smac_planner_lattice.cpp:95 }
      rotation_penalty: { type: Double, default: 5.0, at: src/smac_planner_lattice.cpp:110 }
      smooth_path: { type: Boolean, default: true, at: src/smac_planner_lattice.cpp:82 }
      smoother.do_refinement: { type: Boolean, default: true, at: include/nav2_smac_planner/types.hpp:92 }
      smoother.max_iterations: { type: Integer, default: 1000, at: include/nav2_smac_planner/types.hpp:83 }
      smoother.refinement_num: { type: Integer, default: 2, at: include/nav2_smac_planner/types.hpp:95 }
      smoother.tolerance: { type: Double, default: 1.0e-10, at: include/nav2_smac_planner/types.hpp:80 }
      smoother.w_data: { type: Double, default: 0.2, at: include/nav2_smac_planner/types.hpp:86 }
      smoother.w_smooth: { type: Double, default: 0.3, at: include/nav2_smac_planner/types.hpp:89 }
      terminal_checking_interval: { type: Integer, default: 5000, at: src/smac_planner_lattice.cpp:79 }
      tolerance: { type: Double, default: 0.25, at: src/smac_planner_lattice.cpp:67 }
