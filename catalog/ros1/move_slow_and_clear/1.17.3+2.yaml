format: 2
name: move_slow_and_clear
version: 1.17.3+2
ros: 1
fromGitRepo: https://github.com/ros-planning/navigation.git:noetic-devel
commit: 9ad644198e132d0e950579a3bc72c29da46e60b0
path: move_slow_and_clear
license: BSD
buildType: catkin
dependencies:
  cmake_modules: "*"
  costmap_2d: "*"
  dynamic_reconfigure: "*"
  geometry_msgs: "*"
  nav_core: "*"
  pluginlib: "*"
  roscpp: "*"
plugins:
  move_slow_and_clear/MoveSlowAndClear:
    class: move_slow_and_clear::MoveSlowAndClear
    base: nav_core::RecoveryBehavior
    prefix: $(instance)/
    at: include/move_slow_and_clear/move_slow_and_clear.h:48
    serviceclients:
      ~/DWAPlannerROS/set_parameters:
        type: dynamic_reconfigure/srv/Reconfigure
        nameFrom: $(remapped ~/$(param $(instance)/planner_namespace))/set_parameters
        at: src/move_slow_and_clear.cpp:71
    parameters:
      DWAPlannerROS/max_rot_vel:
        type: Double
        nameFrom: $(param $(instance)/planner_namespace)/$(param $(instance)/max_rot_param_name)
        at: src/move_slow_and_clear.cpp:141
      DWAPlannerROS/max_trans_vel:
        type: Double
        nameFrom: $(param $(instance)/planner_namespace)/$(param $(instance)/max_trans_param_name)
        at: src/move_slow_and_clear.cpp:136
      clearing_distance: { type: Double, default: 0.5, at: src/move_slow_and_clear.cpp:61 }
      limited_distance: { type: Double, default: 0.3, at: src/move_slow_and_clear.cpp:64 }
      limited_rot_speed: { type: Double, default: 0.45, at: src/move_slow_and_clear.cpp:63 }
      limited_trans_speed: { type: Double, default: 0.25, at: src/move_slow_and_clear.cpp:62 }
      max_rot_param_name: { type: String, default: max_rot_vel, at: src/move_slow_and_clear.cpp:66 }
      max_trans_param_name: { type: String, default: max_trans_vel, at: src/move_slow_and_clear.cpp:65 }
      planner_namespace: { type: String, default: DWAPlannerROS, at: src/move_slow_and_clear.cpp:69 }
