format: 2
name: pilz_industrial_motion_planner
version: 2.5.9+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_planners/pilz_industrial_motion_planner
license: BSD
buildType: ament_cmake
dependencies:
  geometry_msgs: "*"
  moveit_common: "*"
  moveit_core: "*"
  moveit_msgs: "*"
  moveit_ros_move_group: "*"
  moveit_ros_planning: "*"
  moveit_ros_planning_interface: "*"
  orocos_kdl_vendor: "*"
  pluginlib: "*"
  rclcpp: "*"
  tf2: "*"
  tf2_eigen: "*"
  tf2_eigen_kdl: "*"
  tf2_geometry_msgs: "*"
  tf2_kdl: "*"
  tf2_ros: "*"
plugins:
  pilz_industrial_motion_planner/CommandPlanner:
    class: pilz_industrial_motion_planner::CommandPlanner
    base: planning_interface::PlannerManager
    partial: true
    at: include/pilz_industrial_motion_planner/pilz_industrial_motion_planner.h:58
    parameters:
      robot_description_planning.cartesian_limits.max_rot_vel:
        type: Double
        default: .nan
        nameFrom: robot_description_planning.cartesian_limits.max_rot_vel
        at: src/cartesian_limits_aggregator.cpp:109
      robot_description_planning.cartesian_limits.max_trans_acc:
        type: Double
        default: .nan
        nameFrom: robot_description_planning.cartesian_limits.max_trans_acc
        at: src/cartesian_limits_aggregator.cpp:95
      robot_description_planning.cartesian_limits.max_trans_dec:
        type: Double
        default: .nan
        nameFrom: robot_description_planning.cartesian_limits.max_trans_dec
        at: src/cartesian_limits_aggregator.cpp:102
      robot_description_planning.cartesian_limits.max_trans_vel:
        type: Double
        default: .nan
        nameFrom: robot_description_planning.cartesian_limits.max_trans_vel
        at: src/cartesian_limits_aggregator.cpp:88
      robot_description_planning.joint_limits.*.angle_wraparound:
        type: Boolean
        default: false
        nameFrom: robot_description_planning.joint_limits.*.angle_wraparound
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:63
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        default: false
        nameFrom: robot_description_planning.joint_limits.*.has_acceleration_limits
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:57
      robot_description_planning.joint_limits.*.has_deceleration_limits:
        type: Boolean
        default: false
        nameFrom: robot_description_planning.joint_limits.*.has_deceleration_limits
        at: include/pilz_industrial_motion_planner/joint_limits_interface_extension.h:71
      robot_description_planning.joint_limits.*.has_effort_limits:
        type: Boolean
        default: false
        nameFrom: robot_description_planning.joint_limits.*.has_effort_limits
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:61
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        default: false
        nameFrom: robot_description_planning.joint_limits.*.has_jerk_limits
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:59
      robot_description_planning.joint_limits.*.has_position_limits:
        type: Boolean
        default: false
        nameFrom: robot_description_planning.joint_limits.*.has_position_limits
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:51
      robot_description_planning.joint_limits.*.has_soft_limits:
        type: Boolean
        default: false
        nameFrom: robot_description_planning.joint_limits.*.has_soft_limits
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:64
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        default: false
        nameFrom: robot_description_planning.joint_limits.*.has_velocity_limits
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:54
      robot_description_planning.joint_limits.*.k_position:
        type: Double
        default: .nan
        nameFrom: robot_description_planning.joint_limits.*.k_position
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:65
      robot_description_planning.joint_limits.*.k_velocity:
        type: Double
        default: .nan
        nameFrom: robot_description_planning.joint_limits.*.k_velocity
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:66
      robot_description_planning.joint_limits.*.max_acceleration:
        type: Double
        default: .nan
        nameFrom: robot_description_planning.joint_limits.*.max_acceleration
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:58
      robot_description_planning.joint_limits.*.max_deceleration:
        type: Double
        default: .nan
        nameFrom: robot_description_planning.joint_limits.*.max_deceleration
        at: include/pilz_industrial_motion_planner/joint_limits_interface_extension.h:75
      robot_description_planning.joint_limits.*.max_effort:
        type: Double
        default: .nan
        nameFrom: robot_description_planning.joint_limits.*.max_effort
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:62
      robot_description_planning.joint_limits.*.max_jerk:
        type: Double
        default: .nan
        nameFrom: robot_description_planning.joint_limits.*.max_jerk
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:60
      robot_description_planning.joint_limits.*.max_position:
        type: Double
        default: .nan
        nameFrom: robot_description_planning.joint_limits.*.max_position
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:53
      robot_description_planning.joint_limits.*.max_velocity:
        type: Double
        default: .nan
        nameFrom: robot_description_planning.joint_limits.*.max_velocity
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:56
      robot_description_planning.joint_limits.*.min_position:
        type: Double
        default: .nan
        nameFrom: robot_description_planning.joint_limits.*.min_position
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:52
      robot_description_planning.joint_limits.*.min_velocity:
        type: Double
        default: .nan
        nameFrom: robot_description_planning.joint_limits.*.min_velocity
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:55
      robot_description_planning.joint_limits.*.soft_lower_limit:
        type: Double
        default: .nan
        nameFrom: robot_description_planning.joint_limits.*.soft_lower_limit
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:67
      robot_description_planning.joint_limits.*.soft_upper_limit:
        type: Double
        default: .nan
        nameFrom: robot_description_planning.joint_limits.*.soft_upper_limit
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:68
    loads:
      - base: pilz_industrial_motion_planner::PlanningContextLoader
        class: "*"
        at: src/pilz_industrial_motion_planner.cpp:93
  pilz_industrial_motion_planner/MoveGroupSequenceAction:
    class: pilz_industrial_motion_planner::MoveGroupSequenceAction
    base: move_group::MoveGroupCapability
    prefix: ""
    at: include/pilz_industrial_motion_planner/move_group_sequence_action.h:53
    actionservers:
      sequence_move_group:
        type: moveit_msgs/action/MoveGroupSequence
        at: src/move_group_sequence_action.cpp:73
    parameters:
      plan_execution.record_trajectory_state_frequency:
        type: Double
        default: 0.0
        undeclared: true
        at: ../../moveit_ros/planning/plan_execution/src/plan_execution.cpp:411
      robot_description_planning.cartesian_limits.max_rot_vel: { type: Double, default: .nan, at: src/cartesian_limits_aggregator.cpp:109 }
      robot_description_planning.cartesian_limits.max_trans_acc: { type: Double, default: .nan, at: src/cartesian_limits_aggregator.cpp:95 }
      robot_description_planning.cartesian_limits.max_trans_dec: { type: Double, default: .nan, at: src/cartesian_limits_aggregator.cpp:102 }
      robot_description_planning.cartesian_limits.max_trans_vel: { type: Double, default: .nan, at: src/cartesian_limits_aggregator.cpp:88 }
      robot_description_planning.joint_limits.*.angle_wraparound:
        type: Boolean
        default: false
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:63
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        default: false
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:57
      robot_description_planning.joint_limits.*.has_deceleration_limits:
        type: Boolean
        default: false
        at: include/pilz_industrial_motion_planner/joint_limits_interface_extension.h:71
      robot_description_planning.joint_limits.*.has_effort_limits:
        type: Boolean
        default: false
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:61
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        default: false
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:59
      robot_description_planning.joint_limits.*.has_position_limits:
        type: Boolean
        default: false
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:51
      robot_description_planning.joint_limits.*.has_soft_limits:
        type: Boolean
        default: false
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:64
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        default: false
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:54
      robot_description_planning.joint_limits.*.k_position:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:65
      robot_description_planning.joint_limits.*.k_velocity:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:66
      robot_description_planning.joint_limits.*.max_acceleration:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:58
      robot_description_planning.joint_limits.*.max_deceleration:
        type: Double
        default: .nan
        at: include/pilz_industrial_motion_planner/joint_limits_interface_extension.h:75
      robot_description_planning.joint_limits.*.max_effort:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:62
      robot_description_planning.joint_limits.*.max_jerk:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:60
      robot_description_planning.joint_limits.*.max_position:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:53
      robot_description_planning.joint_limits.*.max_velocity:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:56
      robot_description_planning.joint_limits.*.min_position:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:52
      robot_description_planning.joint_limits.*.min_velocity:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:55
      robot_description_planning.joint_limits.*.soft_lower_limit:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:67
      robot_description_planning.joint_limits.*.soft_upper_limit:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:68
  pilz_industrial_motion_planner/MoveGroupSequenceService:
    class: pilz_industrial_motion_planner::MoveGroupSequenceService
    base: move_group::MoveGroupCapability
    prefix: ""
    at: include/pilz_industrial_motion_planner/move_group_sequence_service.h:52
    serviceservers:
      plan_sequence_path: { type: moveit_msgs/srv/GetMotionSequence, at: src/move_group_sequence_service.cpp:63 }
    parameters:
      robot_description_planning.cartesian_limits.max_rot_vel: { type: Double, default: .nan, at: src/cartesian_limits_aggregator.cpp:109 }
      robot_description_planning.cartesian_limits.max_trans_acc: { type: Double, default: .nan, at: src/cartesian_limits_aggregator.cpp:95 }
      robot_description_planning.cartesian_limits.max_trans_dec: { type: Double, default: .nan, at: src/cartesian_limits_aggregator.cpp:102 }
      robot_description_planning.cartesian_limits.max_trans_vel: { type: Double, default: .nan, at: src/cartesian_limits_aggregator.cpp:88 }
      robot_description_planning.joint_limits.*.angle_wraparound:
        type: Boolean
        default: false
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:63
      robot_description_planning.joint_limits.*.has_acceleration_limits:
        type: Boolean
        default: false
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:57
      robot_description_planning.joint_limits.*.has_deceleration_limits:
        type: Boolean
        default: false
        at: include/pilz_industrial_motion_planner/joint_limits_interface_extension.h:71
      robot_description_planning.joint_limits.*.has_effort_limits:
        type: Boolean
        default: false
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:61
      robot_description_planning.joint_limits.*.has_jerk_limits:
        type: Boolean
        default: false
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:59
      robot_description_planning.joint_limits.*.has_position_limits:
        type: Boolean
        default: false
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:51
      robot_description_planning.joint_limits.*.has_soft_limits:
        type: Boolean
        default: false
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:64
      robot_description_planning.joint_limits.*.has_velocity_limits:
        type: Boolean
        default: false
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:54
      robot_description_planning.joint_limits.*.k_position:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:65
      robot_description_planning.joint_limits.*.k_velocity:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:66
      robot_description_planning.joint_limits.*.max_acceleration:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:58
      robot_description_planning.joint_limits.*.max_deceleration:
        type: Double
        default: .nan
        at: include/pilz_industrial_motion_planner/joint_limits_interface_extension.h:75
      robot_description_planning.joint_limits.*.max_effort:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:62
      robot_description_planning.joint_limits.*.max_jerk:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:60
      robot_description_planning.joint_limits.*.max_position:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:53
      robot_description_planning.joint_limits.*.max_velocity:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:56
      robot_description_planning.joint_limits.*.min_position:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:52
      robot_description_planning.joint_limits.*.min_velocity:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:55
      robot_description_planning.joint_limits.*.soft_lower_limit:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:67
      robot_description_planning.joint_limits.*.soft_upper_limit:
        type: Double
        default: .nan
        at: include/joint_limits_copy/joint_limits_rosparam.hpp:68
  pilz_industrial_motion_planner/PlanningContextLoaderCIRC:
    class: pilz_industrial_motion_planner::PlanningContextLoaderCIRC
    base: pilz_industrial_motion_planner::PlanningContextLoader
    at: include/pilz_industrial_motion_planner/planning_context_loader_circ.h:47
  pilz_industrial_motion_planner/PlanningContextLoaderLIN:
    class: pilz_industrial_motion_planner::PlanningContextLoaderLIN
    base: pilz_industrial_motion_planner::PlanningContextLoader
    at: include/pilz_industrial_motion_planner/planning_context_loader_lin.h:47
  pilz_industrial_motion_planner/PlanningContextLoaderPTP:
    class: pilz_industrial_motion_planner::PlanningContextLoaderPTP
    base: pilz_industrial_motion_planner::PlanningContextLoader
    at: include/pilz_industrial_motion_planner/planning_context_loader_ptp.h:47
