format: 2
name: joint_limits
version: 4.46.0+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_control.git:jazzy
commit: 9ffbf97fd6798085db22797fed44da59089dc10a
path: joint_limits
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  backward_ros: "*"
  fmt: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  realtime_tools: "*"
  ros2_control_cmake: "*"
  trajectory_msgs: "*"
  urdf: "*"
plugins:
  joint_limits/JointInterfacesSaturationLimiter:
    class: JointInterfacesSaturationLimiter
    base: joint_limits::JointLimiterInterface<joint_limits::JointControlInterfacesData>
    prefix: ""
    at: include/joint_limits/joint_saturation_limiter.hpp:39
    parameters:
      joint_limits.*.angle_wraparound:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:116
      joint_limits.*.has_acceleration_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:104
      joint_limits.*.has_deceleration_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:107
      joint_limits.*.has_effort_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:113
      joint_limits.*.has_jerk_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:110
      joint_limits.*.has_position_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:96
      joint_limits.*.has_soft_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:117
      joint_limits.*.has_velocity_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:101
      joint_limits.*.k_position:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:118
      joint_limits.*.k_velocity:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:120
      joint_limits.*.max_acceleration:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:105
      joint_limits.*.max_deceleration:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:108
      joint_limits.*.max_effort:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:114
      joint_limits.*.max_jerk:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:111
      joint_limits.*.max_position:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:99
      joint_limits.*.max_velocity:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:102
      joint_limits.*.min_position:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:97
      joint_limits.*.soft_lower_limit:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:122
      joint_limits.*.soft_upper_limit:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:124
  joint_limits/JointInterfacesSoftLimiter:
    class: JointInterfacesSoftLimiter
    base: joint_limits::JointLimiterInterface<joint_limits::JointControlInterfacesData>
    prefix: ""
    at: include/joint_limits/joint_soft_limiter.hpp:30
    parameters:
      joint_limits.*.angle_wraparound:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:116
      joint_limits.*.has_acceleration_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:104
      joint_limits.*.has_deceleration_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:107
      joint_limits.*.has_effort_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:113
      joint_limits.*.has_jerk_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:110
      joint_limits.*.has_position_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:96
      joint_limits.*.has_soft_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:117
      joint_limits.*.has_velocity_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:101
      joint_limits.*.k_position:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:118
      joint_limits.*.k_velocity:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:120
      joint_limits.*.max_acceleration:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:105
      joint_limits.*.max_deceleration:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:108
      joint_limits.*.max_effort:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:114
      joint_limits.*.max_jerk:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:111
      joint_limits.*.max_position:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:99
      joint_limits.*.max_velocity:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:102
      joint_limits.*.min_position:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:97
      joint_limits.*.soft_lower_limit:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:122
      joint_limits.*.soft_upper_limit:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:124
  joint_limits/JointTrajectoryPointSaturationLimiter:
    class: JointTrajectoryPointSaturationLimiter
    base: joint_limits::JointLimiterInterface<trajectory_msgs::msg::JointTrajectoryPoint>
    prefix: ""
    at: include/joint_limits/joint_saturation_limiter.hpp:39
    parameters:
      joint_limits.*.angle_wraparound:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:116
      joint_limits.*.has_acceleration_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:104
      joint_limits.*.has_deceleration_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:107
      joint_limits.*.has_effort_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:113
      joint_limits.*.has_jerk_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:110
      joint_limits.*.has_position_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:96
      joint_limits.*.has_soft_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:117
      joint_limits.*.has_velocity_limits:
        type: Boolean
        default: false
        at: include/joint_limits/joint_limits_rosparam.hpp:101
      joint_limits.*.k_position:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:118
      joint_limits.*.k_velocity:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:120
      joint_limits.*.max_acceleration:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:105
      joint_limits.*.max_deceleration:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:108
      joint_limits.*.max_effort:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:114
      joint_limits.*.max_jerk:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:111
      joint_limits.*.max_position:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:99
      joint_limits.*.max_velocity:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:102
      joint_limits.*.min_position:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:97
      joint_limits.*.soft_lower_limit:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:122
      joint_limits.*.soft_upper_limit:
        type: Double
        default: .nan
        at: include/joint_limits/joint_limits_rosparam.hpp:124
