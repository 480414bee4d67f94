format: 2
name: moveit_chomp_optimizer_adapter
version: 2.5.9+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_planners/chomp/chomp_optimizer_adapter
license: BSD
buildType: ament_cmake
dependencies:
  chomp_motion_planner: "*"
  moveit_common: "*"
  moveit_core: "*"
  pluginlib: ">=1.11.2"
plugins:
  chomp/OptimizerAdapter:
    class: chomp::OptimizerAdapter
    base: planning_request_adapter::PlanningRequestAdapter
    at: src/chomp_optimizer_adapter.cpp:58
    parameters:
      chomp.collision_clearance:
        type: Double
        nameFrom: chomp.collision_clearance
        undeclared: true
        at: src/chomp_optimizer_adapter.cpp:141
      chomp.collision_threshold:
        type: Double
        nameFrom: chomp.collision_threshold
        undeclared: true
        at: src/chomp_optimizer_adapter.cpp:146
      chomp.joint_update_limit:
        type: Double
        nameFrom: chomp.joint_update_limit
        undeclared: true
        at: src/chomp_optimizer_adapter.cpp:136
      chomp.learning_rate:
        type: Double
        nameFrom: chomp.learning_rate
        undeclared: true
        at: src/chomp_optimizer_adapter.cpp:96
      chomp.max_iterations:
        type: Integer
        nameFrom: chomp.max_iterations
        undeclared: true
        at: src/chomp_optimizer_adapter.cpp:73
      chomp.max_iterations_after_collision_free:
        type: Integer
        nameFrom: chomp.max_iterations_after_collision_free
        undeclared: true
        at: src/chomp_optimizer_adapter.cpp:78
      chomp.obstacle_cost_weight:
        type: Double
        nameFrom: chomp.obstacle_cost_weight
        undeclared: true
        at: src/chomp_optimizer_adapter.cpp:90
      chomp.planning_time_limit:
        type: Double
        nameFrom: chomp.planning_time_limit
        undeclared: true
        at: src/chomp_optimizer_adapter.cpp:67
      chomp.pseudo_inverse_ridge_factor:
        type: Double
        nameFrom: chomp.pseudo_inverse_ridge_factor
        undeclared: true
        at: src/chomp_optimizer_adapter.cpp:130
      chomp.ridge_factor:
        type: Double
        nameFrom: chomp.ridge_factor
        undeclared: true
        at: src/chomp_optimizer_adapter.cpp:119
      chomp.smoothness_cost_acceleration:
        type: Double
        nameFrom: chomp.smoothness_cost_acceleration
        undeclared: true
        at: src/chomp_optimizer_adapter.cpp:107
      chomp.smoothness_cost_jerk:
        type: Double
        nameFrom: chomp.smoothness_cost_jerk
        undeclared: true
        at: src/chomp_optimizer_adapter.cpp:113
      chomp.smoothness_cost_velocity:
        type: Double
        nameFrom: chomp.smoothness_cost_velocity
        undeclared: true
        at: src/chomp_optimizer_adapter.cpp:101
      chomp.smoothness_cost_weight:
        type: Double
        nameFrom: chomp.smoothness_cost_weight
        undeclared: true
        at: src/chomp_optimizer_adapter.cpp:84
      chomp.trajectory_initialization_method:
        type: String
        nameFrom: chomp.trajectory_initialization_method
        undeclared: true
        at: src/chomp_optimizer_adapter.cpp:160
      chomp.use_pseudo_inverse:
        type: Boolean
        nameFrom: chomp.use_pseudo_inverse
        undeclared: true
        at: src/chomp_optimizer_adapter.cpp:124
      chomp.use_stochastic_descent:
        type: Boolean
        nameFrom: chomp.use_stochastic_descent
        undeclared: true
        at: src/chomp_optimizer_adapter.cpp:152
