format: 2
name: moveit_planners_chomp
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_planners/chomp/chomp_interface
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  chomp_motion_planner: "*"
  moveit_common: "*"
  moveit_core: "*"
  pluginlib: "*"
  rclcpp: "*"
plugins:
  chomp_interface/CHOMPPlanner:
    class: chomp_interface::CHOMPPlannerManager
    base: planning_interface::PlannerManager
    at: src/chomp_plugin.cpp:55
    parameters:
      chomp.collision_clearance:
        type: Double
        default: 0.2
        nameFrom: chomp.collision_clearance
        undeclared: true
        at: src/chomp_interface.cpp:73
      chomp.collision_threshold:
        type: Double
        default: 0.07
        nameFrom: chomp.collision_threshold
        undeclared: true
        at: src/chomp_interface.cpp:74
      chomp.enable_failure_recovery:
        type: Boolean
        default: false
        nameFrom: chomp.enable_failure_recovery
        undeclared: true
        at: src/chomp_interface.cpp:86
      chomp.joint_update_limit:
        type: Double
        default: 0.1
        nameFrom: chomp.joint_update_limit
        undeclared: true
        at: src/chomp_interface.cpp:72
      chomp.learning_rate:
        type: Double
        default: 0.01
        nameFrom: chomp.learning_rate
        undeclared: true
        at: src/chomp_interface.cpp:63
      chomp.max_iterations:
        type: Integer
        default: 200
        nameFrom: chomp.max_iterations
        undeclared: true
        at: src/chomp_interface.cpp:58
      chomp.max_iterations_after_collision_free:
        type: Integer
        default: 5
        nameFrom: chomp.max_iterations_after_collision_free
        undeclared: true
        at: src/chomp_interface.cpp:59
      chomp.max_recovery_attempts:
        type: Integer
        default: 5
        nameFrom: chomp.max_recovery_attempts
        undeclared: true
        at: src/chomp_interface.cpp:87
      chomp.obstacle_cost_weight:
        type: Double
        default: 1.0
        nameFrom: chomp.obstacle_cost_weight
        undeclared: true
        at: src/chomp_interface.cpp:62
      chomp.planning_time_limit:
        type: Double
        default: 10.0
        nameFrom: chomp.planning_time_limit
        undeclared: true
        at: src/chomp_interface.cpp:57
      chomp.pseudo_inverse_ridge_factor:
        type: Double
        default: 0.0001
        nameFrom: chomp.pseudo_inverse_ridge_factor
        undeclared: true
        at: src/chomp_interface.cpp:70
      chomp.ridge_factor:
        type: Double
        default: 0.0
        nameFrom: chomp.ridge_factor
        undeclared: true
        at: src/chomp_interface.cpp:68
      chomp.smoothness_cost_acceleration:
        type: Double
        default: 1.0
        nameFrom: chomp.smoothness_cost_acceleration
        undeclared: true
        at: src/chomp_interface.cpp:66
      chomp.smoothness_cost_jerk:
        type: Double
        default: 0.0
        nameFrom: chomp.smoothness_cost_jerk
        undeclared: true
        at: src/chomp_interface.cpp:67
      chomp.smoothness_cost_velocity:
        type: Double
        default: 0.0
        nameFrom: chomp.smoothness_cost_velocity
        undeclared: true
        at: src/chomp_interface.cpp:65
      chomp.smoothness_cost_weight:
        type: Double
        default: 0.1
        nameFrom: chomp.smoothness_cost_weight
        undeclared: true
        at: src/chomp_interface.cpp:61
      chomp.trajectory_initialization_method:
        type: String
        nameFrom: chomp.trajectory_initialization_method
        undeclared: true
        at: src/chomp_interface.cpp:78
      chomp.use_pseudo_inverse:
        type: Boolean
        default: false
        nameFrom: chomp.use_pseudo_inverse
        undeclared: true
        at: src/chomp_interface.cpp:69
      chomp.use_stochastic_descent:
        type: Boolean
        default: true
        nameFrom: chomp.use_stochastic_descent
        undeclared: true
        at: src/chomp_interface.cpp:75
parameterFiles:
  test/joint_limits.yaml:
    joint_limits:
      joint1:
        has_acceleration_limits: false
        has_velocity_limits: true
        max_acceleration: 0
        max_velocity: 6.28318530718
      joint2:
        has_acceleration_limits: false
        has_velocity_limits: true
        max_acceleration: 0
        max_velocity: 6.28318530718
