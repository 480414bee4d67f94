format: 2
name: rotate_recovery
version: 1.17.3+2
ros: 1
fromGitRepo: https://github.com/ros-planning/navigation.git:noetic-devel
commit: 9ad644198e132d0e950579a3bc72c29da46e60b0
path: rotate_recovery
license: BSD
buildType: catkin
dependencies:
  angles: "*"
  base_local_planner: "*"
  cmake_modules: "*"
  costmap_2d: "*"
  eigen: "*"
  geometry_msgs: "*"
  nav_core: "*"
  pluginlib: "*"
  roscpp: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_ros: "*"
plugins:
  rotate_recovery/RotateRecovery:
    class: rotate_recovery::RotateRecovery
    base: nav_core::RecoveryBehavior
    prefix: $(instance)/
    at: include/rotate_recovery/rotate_recovery.h:51
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        conditional: true
        qos: { depth: 10 }
        at: src/rotate_recovery.cpp:110
    parameters:
      TrajectoryPlannerROS/acc_lim_th:
        type: Double
        default: 3.2
        nameFrom: TrajectoryPlannerROS/acc_lim_th
        if: $(not $(given TrajectoryPlannerROS/acc_lim_theta))
        at: src/rotate_recovery.cpp:73
      TrajectoryPlannerROS/acc_lim_theta:
        type: Double
        nameFrom: TrajectoryPlannerROS/acc_lim_theta
        at: src/rotate_recovery.cpp:73
      TrajectoryPlannerROS/max_rotational_vel:
        type: Double
        default: 1.0
        nameFrom: TrajectoryPlannerROS/max_rotational_vel
        if: $(not $(given TrajectoryPlannerROS/max_vel_theta))
        at: src/rotate_recovery.cpp:74
      TrajectoryPlannerROS/max_vel_theta:
        type: Double
        nameFrom: TrajectoryPlannerROS/max_vel_theta
        at: src/rotate_recovery.cpp:74
      TrajectoryPlannerROS/min_in_place_rotational_vel:
        type: Double
        default: 0.4
        nameFrom: TrajectoryPlannerROS/min_in_place_rotational_vel
        if: $(not $(given TrajectoryPlannerROS/min_in_place_vel_theta))
        at: src/rotate_recovery.cpp:75
      TrajectoryPlannerROS/min_in_place_vel_theta:
        type: Double
        nameFrom: TrajectoryPlannerROS/min_in_place_vel_theta
        at: src/rotate_recovery.cpp:75
      TrajectoryPlannerROS/yaw_goal_tolerance:
        type: Double
        default: 0.1
        nameFrom: TrajectoryPlannerROS/yaw_goal_tolerance
        at: src/rotate_recovery.cpp:76
      frequency: { type: Double, default: 20.0, at: src/rotate_recovery.cpp:71 }
      sim_granularity: { type: Double, default: 0.017, at: src/rotate_recovery.cpp:70 }
