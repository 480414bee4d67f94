format: 2
name: nav2_velocity_smoother
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_velocity_smoother
license: Apache-2.0
buildType: ament_cmake
dependencies:
  geometry_msgs: "*"
  nav2_common: "*"
  nav2_util: "*"
  nav_msgs: "*"
  rclcpp: "*"
  rclcpp_components: "*"
artifacts:
  velocity_smoother:
    node: velocity_smoother
    plugin: nav2_velocity_smoother::VelocitySmoother
    lifecycle: true
    at: src/velocity_smoother.cpp:33
    publishers:
      cmd_vel_smoothed:
        type: geometry_msgs/msg/Twist
        otherTypes: [ geometry_msgs/msg/TwistStamped ]
        cases:
          - { if: $(param enable_stamped_cmd_vel), type: geometry_msgs/msg/TwistStamped }
          - { if: $(not $(param enable_stamped_cmd_vel)), type: geometry_msgs/msg/Twist }
        qos: { depth: 1 }
        at: src/velocity_smoother.cpp:155
    subscribers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        otherTypes: [ geometry_msgs/msg/TwistStamped ]
        cases:
          - { if: $(param enable_stamped_cmd_vel), type: geometry_msgs/msg/TwistStamped }
          - { if: $(not $(param enable_stamped_cmd_vel)), type: geometry_msgs/msg/Twist }
        qos: { depth: 1 }
        at: src/velocity_smoother.cpp:156
      odom:
        type: nav_msgs/msg/Odometry
        nameFrom: $(param odom_topic)
        conditional: true
        if: $(or $(equals $(param feedback) CLOSED_LOOP) $(unknown))
        qos: { reliability: system_default, durability: system_default }
        at: src/velocity_smoother.cpp:436
    parameters:
      autostart_node: { type: Boolean, default: false, at: ../nav2_util/src/lifecycle_node.cpp:46 }
      bond_heartbeat_period: { type: Double, default: 0.1, at: ../nav2_util/src/lifecycle_node.cpp:41 }
      deadband_velocity:
        type: Array[Double]
        default: [ 0.0, 0.0, 0.0 ]
        at: src/velocity_smoother.cpp:114
      enable_stamped_cmd_vel:
        type: Boolean
        default: false
        at: ../nav2_util/include/nav2_util/twist_publisher.hpp:62
      feedback: { type: String, default: OPEN_LOOP, at: src/velocity_smoother.cpp:56 }
      max_accel:
        type: Array[Double]
        default: [ 2.5, 0.0, 3.2 ]
        at: src/velocity_smoother.cpp:68
      max_decel:
        type: Array[Double]
        default: [ -2.5, 0.0, -3.2 ]
        at: src/velocity_smoother.cpp:70
      max_velocity:
        type: Array[Double]
        default: [ 0.5, 0.0, 2.5 ]
        at: src/velocity_smoother.cpp:64
      min_velocity:
        type: Array[Double]
        default: [ -0.5, 0.0, -2.5 ]
        at: src/velocity_smoother.cpp:66
      odom_duration: { type: Double, default: 0.1, at: src/velocity_smoother.cpp:113 }
      odom_topic: { type: String, default: odom, at: src/velocity_smoother.cpp:112 }
      scale_velocities: { type: Boolean, default: false, at: src/velocity_smoother.cpp:58 }
      smoothing_frequency: { type: Double, default: 20.0, at: src/velocity_smoother.cpp:55 }
      stamp_smoothed_velocity_with_smoothing_time: { type: Boolean, default: false, at: src/velocity_smoother.cpp:149 }
      use_realtime_priority: { type: Boolean, default: false, at: src/velocity_smoother.cpp:163 }
      velocity_timeout: { type: Double, default: 1.0, at: src/velocity_smoother.cpp:116 }
