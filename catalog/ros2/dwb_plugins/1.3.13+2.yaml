format: 2
name: dwb_plugins
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_dwb_controller/dwb_plugins
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  angles: "*"
  dwb_core: "*"
  nav2_common: "*"
  nav2_util: "*"
  nav_2d_msgs: "*"
  nav_2d_utils: "*"
  pluginlib: "*"
  rclcpp: "*"
plugins:
  dwb_plugins::LimitedAccelGenerator:
    class: dwb_plugins::LimitedAccelGenerator
    base: dwb_core::TrajectoryGenerator
    at: include/dwb_plugins/limited_accel_generator.hpp:50
    parameters:
      acc_lim_theta: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:92 }
      acc_lim_x: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:90 }
      acc_lim_y: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:91 }
      angular_granularity: { type: Double, default: 0.025, at: src/standard_traj_generator.cpp:71 }
      controller_frequency:
        type: Double
        default: 20.0
        nameFrom: controller_frequency
        at: src/limited_accel_generator.cpp:68
      decel_lim_theta: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:97 }
      decel_lim_x: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:95 }
      decel_lim_y: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:96 }
      discretize_by_time: { type: Boolean, default: false, at: src/standard_traj_generator.cpp:61 }
      include_last_point: { type: Boolean, default: true, at: src/standard_traj_generator.cpp:74 }
      limit_vel_cmd_in_traj: { type: Boolean, default: false, at: src/standard_traj_generator.cpp:78 }
      linear_granularity: { type: Double, default: 0.5, at: src/standard_traj_generator.cpp:68 }
      max_speed_xy: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:84 }
      max_vel_theta: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:78 }
      max_vel_x: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:76 }
      max_vel_y: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:77 }
      min_speed_theta: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:87 }
      min_speed_xy: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:81 }
      min_vel_x: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:74 }
      min_vel_y: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:75 }
      sim_period: { type: Double, required: true, at: src/limited_accel_generator.cpp:55 }
      sim_time: { type: Double, default: 1.7, at: src/standard_traj_generator.cpp:58 }
      time_granularity: { type: Double, default: 0.5, at: src/standard_traj_generator.cpp:65 }
      vtheta_samples: { type: Integer, default: 20, at: src/xy_theta_iterator.cpp:59 }
      vx_samples: { type: Integer, default: 20, at: src/xy_theta_iterator.cpp:53 }
      vy_samples: { type: Integer, default: 5, at: src/xy_theta_iterator.cpp:56 }
  dwb_plugins::SimpleGoalChecker:
    class: dwb_plugins::SimpleGoalChecker
    base: nav2_core::GoalChecker
    partial: true
    unread:
      - no library of the package has the class dwb_plugins::SimpleGoalChecker, named at plugins.xml:3
    at: plugins.xml:3
  dwb_plugins::StandardTrajectoryGenerator:
    class: dwb_plugins::StandardTrajectoryGenerator
    base: dwb_core::TrajectoryGenerator
    at: include/dwb_plugins/standard_traj_generator.hpp:55
    parameters:
      acc_lim_theta: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:92 }
      acc_lim_x: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:90 }
      acc_lim_y: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:91 }
      angular_granularity: { type: Double, default: 0.025, at: src/standard_traj_generator.cpp:71 }
      decel_lim_theta: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:97 }
      decel_lim_x: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:95 }
      decel_lim_y: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:96 }
      discretize_by_time: { type: Boolean, default: false, at: src/standard_traj_generator.cpp:61 }
      include_last_point: { type: Boolean, default: true, at: src/standard_traj_generator.cpp:74 }
      limit_vel_cmd_in_traj: { type: Boolean, default: false, at: src/standard_traj_generator.cpp:78 }
      linear_granularity: { type: Double, default: 0.5, at: src/standard_traj_generator.cpp:68 }
      max_speed_xy: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:84 }
      max_vel_theta: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:78 }
      max_vel_x: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:76 }
      max_vel_y: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:77 }
      min_speed_theta: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:87 }
      min_speed_xy: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:81 }
      min_vel_x: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:74 }
      min_vel_y: { type: Double, default: 0.0, at: src/kinematic_parameters.cpp:75 }
      sim_time: { type: Double, default: 1.7, at: src/standard_traj_generator.cpp:58 }
      time_granularity: { type: Double, default: 0.5, at: src/standard_traj_generator.cpp:65 }
      vtheta_samples: { type: Integer, default: 20, at: src/xy_theta_iterator.cpp:59 }
      vx_samples: { type: Integer, default: 20, at: src/xy_theta_iterator.cpp:53 }
      vy_samples: { type: Integer, default: 5, at: src/xy_theta_iterator.cpp:56 }
  dwb_plugins::StoppedGoalChecker:
    class: dwb_plugins::StoppedGoalChecker
    base: nav2_core::GoalChecker
    partial: true
    unread:
      - no library of the package has the class dwb_plugins::StoppedGoalChecker, named at plugins.xml:16
    at: plugins.xml:16
