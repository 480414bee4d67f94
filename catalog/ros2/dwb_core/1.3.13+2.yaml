format: 2
name: dwb_core
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_dwb_controller/dwb_core
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  dwb_msgs: "*"
  geometry_msgs: "*"
  nav2_common: "*"
  nav2_core: "*"
  nav2_costmap_2d: "*"
  nav2_util: "*"
  nav_2d_msgs: "*"
  nav_2d_utils: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  tf2_ros: "*"
  visualization_msgs: "*"
plugins:
  dwb_core::DWBLocalPlanner:
    class: dwb_core::DWBLocalPlanner
    base: nav2_core::Controller
    partial: true
    at: include/dwb_core/dwb_local_planner.hpp:61
    publishers:
      cost_cloud:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 1 }
        at: src/publisher.cpp:109
      evaluation:
        type: dwb_msgs/msg/LocalPlanEvaluation
        qos: { depth: 1 }
        at: src/publisher.cpp:104
      local_plan:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/publisher.cpp:107
      marker:
        type: visualization_msgs/msg/MarkerArray
        qos: { depth: 1 }
        at: src/publisher.cpp:108
      received_global_plan:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/publisher.cpp:105
      transformed_global_plan:
        type: nav_msgs/msg/Path
        qos: { depth: 1 }
        at: src/publisher.cpp:106
    parameters:
      "*.class":
        type: String
        defaultFrom: $(item)
        nameFrom: $(instance).$(item).class
        each: [ $(param $(instance).critics) ]
        at: src/dwb_local_planner.cpp:213
      critics: { type: "Array[String]", required: true, at: src/dwb_local_planner.cpp:81 }
      debug_trajectory_details: { type: Boolean, default: false, at: src/dwb_local_planner.cpp:96 }
      default_critic_namespaces: { type: "Array[String]", default: [], at: src/dwb_local_planner.cpp:84 }
      forward_prune_distance: { type: Double, default: 2.0, at: src/dwb_local_planner.cpp:93 }
      marker_lifetime: { type: Double, default: 0.1, at: src/publisher.cpp:93 }
      prune_distance: { type: Double, default: 2.0, at: src/dwb_local_planner.cpp:90 }
      prune_plan: { type: Boolean, default: true, at: src/dwb_local_planner.cpp:87 }
      publish_cost_grid_pc: { type: Boolean, default: false, at: src/publisher.cpp:90 }
      publish_evaluation: { type: Boolean, default: true, at: src/publisher.cpp:75 }
      publish_global_plan: { type: Boolean, default: true, at: src/publisher.cpp:78 }
      publish_local_plan: { type: Boolean, default: true, at: src/publisher.cpp:84 }
      publish_trajectories: { type: Boolean, default: true, at: src/publisher.cpp:87 }
      publish_transformed_plan: { type: Boolean, default: true, at: src/publisher.cpp:81 }
      short_circuit_trajectory_evaluation: { type: Boolean, default: true, at: src/dwb_local_planner.cpp:108 }
      shorten_transformed_plan: { type: Boolean, default: true, at: src/dwb_local_planner.cpp:105 }
      trajectory_generator_name:
        type: String
        default: dwb_plugins::StandardTrajectoryGenerator
        at: src/dwb_local_planner.cpp:99
      transform_tolerance: { type: Double, default: 0.1, at: src/dwb_local_planner.cpp:102 }
    loads:
      - base: dwb_core::TrajectoryGenerator
        class: $(param $(instance).trajectory_generator_name)
        instance: $(instance)
        at: src/dwb_local_planner.cpp:138
      - base: dwb_core::TrajectoryCritic
        class: $(if $(contains $(param $(instance).$(item).class $(item)) ::) '' $(if $(param $(instance).default_critic_namespaces) $(at $(param $(instance).default_critic_namespaces) 0) dwb_critics)::)$(param $(instance).$(item).class $(item))$(if $(contains $(param $(instance).$(item).class $(item)) Critic) '' Critic)
        instance: $(item)
        each: [ $(param $(instance).critics) ]
        at: src/dwb_local_planner.cpp:220
