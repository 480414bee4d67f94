format: 1
name: fake_localization
version: 1.17.3
ros: 1
fromGitRepo: https://github.com/ros-planning/navigation.git:noetic-devel
commit: 9ad644198e132d0e950579a3bc72c29da46e60b0
path: fake_localization
license: BSD
buildType: catkin
dependencies:
  angles: "*"
  geometry_msgs: "*"
  message_filters: "*"
  nav_msgs: "*"
  rosconsole: "*"
  roscpp: "*"
  rospy: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
artifacts:
  fake_localization:
    node: fake_localization
    at: fake_localization.cpp:266
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: fake_localization.cpp:100
      amcl_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1, durability: transient_local }
        at: fake_localization.cpp:98
      particlecloud:
        type: geometry_msgs/msg/PoseArray
        qos: { depth: 1, durability: transient_local }
        at: fake_localization.cpp:99
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: fake_localization.cpp:102
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: fake_localization.cpp:102
      base_pose_ground_truth:
        type: nav_msgs/msg/Odometry
        qos: { depth: 100 }
        at: fake_localization.cpp:123
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1 }
        at: fake_localization.cpp:129
    parameters:
      base_frame_id: { type: String, default: base_link, at: fake_localization.cpp:108 }
      delta_x: { type: Double, default: 0.0, at: fake_localization.cpp:110 }
      delta_y: { type: Double, default: 0.0, at: fake_localization.cpp:111 }
      delta_yaw: { type: Double, default: 0.0, at: fake_localization.cpp:112 }
      global_frame_id: { type: String, default: map, at: fake_localization.cpp:109 }
      odom_frame_id: { type: String, default: odom, at: fake_localization.cpp:107 }
      transform_tolerance: { type: Double, default: 0.1, at: fake_localization.cpp:113 }
  static_odom_broadcaster.py:
    node: fake_odom
    at: static_odom_broadcaster.py:20
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: static_odom_broadcaster.py:25
      odom: { type: nav_msgs/msg/Odometry, at: static_odom_broadcaster.py:24 }
    parameters:
      base_frame_id: { type: String, default: base_link, at: static_odom_broadcaster.py:21 }
      odom_frame_id: { type: String, default: odom, at: static_odom_broadcaster.py:22 }
      publish_frequency: { type: Double, default: 10.0, at: static_odom_broadcaster.py:23 }
