format: 2
name: robot_localization
version: 3.6.0+2
ros: 2
fromGitRepo: https://github.com/cra-ros-pkg/robot_localization.git:ros2
commit: 1cb953379378d13b3e0935ed73d0c7407bd80543
path: "."
license: Apache License 2.0
buildType: ament_cmake
description: Fuses wheel odometry, IMU and GPS into one estimate of pose, with Kalman filters.
dependencies:
  angles: "*"
  builtin_interfaces: "*"
  diagnostic_msgs: "*"
  diagnostic_updater: "*"
  eigen: "*"
  geographic_msgs: "*"
  geographiclib: "*"
  geometry_msgs: "*"
  libboost-dev: "*"
  message_filters: "*"
  nav_msgs: "*"
  rclcpp: "*"
  rmw_implementation: "*"
  rosidl_default_runtime: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2: "*"
  tf2_eigen: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  yaml_cpp_vendor: "*"
srvs:
  FromLL:
    at: srv/FromLL.srv
    request:
      fields:
        - { name: ll_point, type: geographic_msgs/msg/GeoPoint }
    response:
      fields:
        - { name: map_point, type: geometry_msgs/msg/Point }
  GetState:
    at: srv/GetState.srv
    request:
      fields:
        - { name: time_stamp, type: builtin_interfaces/msg/Time }
        - { name: frame_id, type: string }
    response:
      fields:
        - { name: state, type: "float64[15]" }
        - { name: covariance, type: "float64[225]" }
  SetDatum:
    at: srv/SetDatum.srv
    request:
      fields:
        - { name: geo_pose, type: geographic_msgs/msg/GeoPose }
    response: {}
  SetPose:
    at: srv/SetPose.srv
    request:
      fields:
        - { name: pose, type: geometry_msgs/msg/PoseWithCovarianceStamped }
    response: {}
  SetUTMZone:
    at: srv/SetUTMZone.srv
    request:
      fields:
        - { name: utm_zone, type: string }
    response: {}
  ToLL:
    at: srv/ToLL.srv
    request:
      fields:
        - { name: map_point, type: geometry_msgs/msg/Point }
    response:
      fields:
        - { name: ll_point, type: geographic_msgs/msg/GeoPoint }
  ToggleFilterProcessing:
    at: srv/ToggleFilterProcessing.srv
    request:
      fields:
        - { name: "on", type: bool }
    response:
      fields:
        - { name: status, type: bool }
artifacts:
  ekf_node:
    node: ekf_filter_node
    at: src/ros_filter.cpp:86
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: src/ros_filter.cpp:2041
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/ros_filter.cpp:2045
      accel/filtered:
        type: geometry_msgs/msg/AccelWithCovarianceStamped
        conditional: true
        if: $(param publish_acceleration)
        qos: { depth: 10 }
        at: src/ros_filter.cpp:2083
      odometry/filtered:
        type: nav_msgs/msg/Odometry
        qos: { depth: 10 }
        at: src/ros_filter.cpp:2077
    subscribers:
      "*":
        type: nav_msgs/msg/Odometry
        nameFrom: $(param odom$(item))
        conditional: true
        if: $(unknown)
        each: [ $(numbered odom) ]
        qos: { profile: sensor_qos, depth: 10 }
        at: src/ros_filter.cpp:1262
      "* (2)":
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        nameFrom: $(param pose$(item))
        conditional: true
        if: $(unknown)
        each: [ $(numbered pose) ]
        qos: { profile: sensor_qos, depth: 10 }
        at: src/ros_filter.cpp:1400
      "* (3)":
        type: geometry_msgs/msg/TwistWithCovarianceStamped
        nameFrom: $(param twist$(item))
        conditional: true
        if: $(unknown)
        each: [ $(numbered twist) ]
        qos: { profile: sensor_qos, depth: 10 }
        at: src/ros_filter.cpp:1495
      "* (4)":
        type: sensor_msgs/msg/Imu
        nameFrom: $(param imu$(item))
        conditional: true
        if: $(unknown)
        each: [ $(numbered imu) ]
        qos: { profile: sensor_qos, depth: 10 }
        at: src/ros_filter.cpp:1704
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/ros_filter.cpp:116
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/ros_filter.cpp:116
      cmd_vel:
        type: geometry_msgs/msg/Twist
        conditional: true
        if: $(and $(param use_control) $(has control_config) $(equals $(size $(param control_config)) 6) $(unknown))
        qos: { depth: 1 }
        at: src/ros_filter.cpp:1785
      set_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1 }
        at: src/ros_filter.cpp:1127
    serviceservers:
      enable: { type: std_srvs/srv/Empty, at: src/ros_filter.cpp:1140 }
      reset: { type: std_srvs/srv/Empty, at: src/ros_filter.cpp:1147 }
      set_pose: { type: robot_localization/srv/SetPose, at: src/ros_filter.cpp:1133 }
      toggle: { type: robot_localization/srv/ToggleFilterProcessing, at: src/ros_filter.cpp:1155 }
    parameters:
      acceleration_gains:
        type: Array[Double]
        if: $(param use_control)
        required: true
        at: src/ros_filter.cpp:1013
      acceleration_limits:
        type: Array[Double]
        if: $(param use_control)
        required: true
        at: src/ros_filter.cpp:995
      base_link_frame: { type: String, default: base_link, at: src/ros_filter.cpp:853 }
      base_link_frame_output:
        type: String
        default: base_link
        defaultFrom: $(param base_link_frame)
        at: src/ros_filter.cpp:856
      control_config:
        type: Array[Boolean]
        if: $(param use_control)
        required: true
        at: src/ros_filter.cpp:977
      control_timeout: { type: Double, default: 0.0, at: src/ros_filter.cpp:974 }
      debug: { type: Boolean, default: false, at: src/ros_filter.cpp:826 }
      debug_out_file:
        type: String
        default: robot_localization_debug.txt
        if: $(param debug)
        at: src/ros_filter.cpp:830
      deceleration_gains:
        type: Array[Double]
        if: $(param use_control)
        required: true
        at: src/ros_filter.cpp:1045
      deceleration_limits:
        type: Array[Double]
        if: $(param use_control)
        required: true
        at: src/ros_filter.cpp:1028
      diagnostic_updater.period: { type: Double, default: 1.0, at: src/ros_filter.cpp:2041 }
      diagnostic_updater.use_fqn: { type: Boolean, default: false, at: src/ros_filter.cpp:2041 }
      disabled_at_startup: { type: Boolean, default: false, at: src/ros_filter.cpp:1094 }
      dynamic_process_noise_covariance: { type: Boolean, default: false, at: src/ros_filter.cpp:1073 }
      frequency: { type: Double, default: 30.0, at: src/ros_filter.cpp:931 }
      gravitational_acceleration: { type: Double, default: 9.80665, at: src/ros_filter.cpp:821 }
      history_length: { type: Double, default: 0.0, at: src/ros_filter.cpp:944 }
      imu*:
        type: String
        nameFrom: imu$(item)
        each: [ $(numbered imu) ]
        required: true
        at: src/ros_filter.cpp:1529
      imu*_config:
        type: Array[Boolean]
        default:
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
        nameFrom: imu$(item)_config
        each: [ $(numbered imu) ]
        at: src/ros_filter.cpp:2623
      imu*_differential:
        type: Boolean
        default: false
        nameFrom: imu$(item)_differential
        each: [ $(numbered imu) ]
        at: src/ros_filter.cpp:1540
      imu*_linear_acceleration_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        nameFrom: imu$(item)_linear_acceleration_rejection_threshold
        each: [ $(numbered imu) ]
        at: src/ros_filter.cpp:1570
      imu*_pose_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        nameFrom: imu$(item)_pose_rejection_threshold
        each: [ $(numbered imu) ]
        at: src/ros_filter.cpp:1557
      imu*_queue_size:
        type: Integer
        default: 10
        nameFrom: imu$(item)_queue_size
        each: [ $(numbered imu) ]
        at: src/ros_filter.cpp:1583
      imu*_relative:
        type: Boolean
        default: false
        nameFrom: imu$(item)_relative
        each: [ $(numbered imu) ]
        at: src/ros_filter.cpp:1545
      imu*_remove_gravitational_acceleration:
        type: Boolean
        default: false
        nameFrom: imu$(item)_remove_gravitational_acceleration
        each: [ $(numbered imu) ]
        at: src/ros_filter.cpp:1575
      imu*_twist_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        nameFrom: imu$(item)_twist_rejection_threshold
        each: [ $(numbered imu) ]
        at: src/ros_filter.cpp:1565
      imu0: { type: String, required: true, at: src/ros_filter.cpp:1529 }
      imu0_config:
        type: Array[Boolean]
        default:
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
        if: $(has imu0)
        at: src/ros_filter.cpp:2623
      imu0_differential: { type: Boolean, default: false, if: $(has imu0), at: src/ros_filter.cpp:1540 }
      imu0_linear_acceleration_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        if: $(has imu0)
        at: src/ros_filter.cpp:1570
      imu0_pose_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        if: $(has imu0)
        at: src/ros_filter.cpp:1557
      imu0_queue_size: { type: Integer, default: 10, if: $(has imu0), at: src/ros_filter.cpp:1583 }
      imu0_relative: { type: Boolean, default: false, if: $(has imu0), at: src/ros_filter.cpp:1545 }
      imu0_remove_gravitational_acceleration: { type: Boolean, default: false, if: $(has imu0), at: src/ros_filter.cpp:1575 }
      imu0_twist_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        if: $(has imu0)
        at: src/ros_filter.cpp:1565
      initial_estimate_covariance: { type: "Array[Double]", required: true, at: src/ros_filter.cpp:1870 }
      initial_state: { type: "Array[Double]", required: true, at: src/ros_filter.cpp:1079 }
      map_frame: { type: String, default: map, at: src/ros_filter.cpp:851 }
      odom*:
        type: String
        nameFrom: odom$(item)
        each: [ $(numbered odom) ]
        required: true
        at: src/ros_filter.cpp:1176
      odom*_config:
        type: Array[Boolean]
        default:
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
        nameFrom: odom$(item)_config
        each: [ $(numbered odom) ]
        at: src/ros_filter.cpp:2623
      odom*_differential:
        type: Boolean
        default: false
        nameFrom: odom$(item)_differential
        each: [ $(numbered odom) ]
        at: src/ros_filter.cpp:1188
      odom*_pose_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        nameFrom: odom$(item)_pose_rejection_threshold
        each: [ $(numbered odom) ]
        at: src/ros_filter.cpp:1209
      odom*_pose_use_child_frame:
        type: Boolean
        default: false
        nameFrom: odom$(item)_pose_use_child_frame
        each: [ $(numbered odom) ]
        at: src/ros_filter.cpp:1205
      odom*_queue_size:
        type: Integer
        default: 10
        nameFrom: odom$(item)_queue_size
        each: [ $(numbered odom) ]
        at: src/ros_filter.cpp:1221
      odom*_relative:
        type: Boolean
        default: false
        nameFrom: odom$(item)_relative
        each: [ $(numbered odom) ]
        at: src/ros_filter.cpp:1193
      odom*_twist_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        nameFrom: odom$(item)_twist_rejection_threshold
        each: [ $(numbered odom) ]
        at: src/ros_filter.cpp:1215
      odom0: { type: String, required: true, at: src/ros_filter.cpp:1176 }
      odom0_config:
        type: Array[Boolean]
        default:
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
        if: $(has odom0)
        at: src/ros_filter.cpp:2623
      odom0_differential: { type: Boolean, default: false, if: $(has odom0), at: src/ros_filter.cpp:1188 }
      odom0_pose_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        if: $(has odom0)
        at: src/ros_filter.cpp:1209
      odom0_pose_use_child_frame: { type: Boolean, default: false, if: $(has odom0), at: src/ros_filter.cpp:1205 }
      odom0_queue_size: { type: Integer, default: 10, if: $(has odom0), at: src/ros_filter.cpp:1221 }
      odom0_relative: { type: Boolean, default: false, if: $(has odom0), at: src/ros_filter.cpp:1193 }
      odom0_twist_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        if: $(has odom0)
        at: src/ros_filter.cpp:1215
      odom_frame: { type: String, default: odom, at: src/ros_filter.cpp:852 }
      permit_corrected_publication: { type: Boolean, default: false, at: src/ros_filter.cpp:920 }
      pose*:
        type: String
        nameFrom: pose$(item)
        each: [ $(numbered pose) ]
        required: true
        at: src/ros_filter.cpp:1331
      pose*_config:
        type: Array[Boolean]
        default:
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
        nameFrom: pose$(item)_config
        each: [ $(numbered pose) ]
        at: src/ros_filter.cpp:2623
      pose*_differential:
        type: Boolean
        default: false
        nameFrom: pose$(item)_differential
        each: [ $(numbered pose) ]
        at: src/ros_filter.cpp:1342
      pose*_queue_size:
        type: Integer
        default: 10
        nameFrom: pose$(item)_queue_size
        each: [ $(numbered pose) ]
        at: src/ros_filter.cpp:1367
      pose*_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        nameFrom: pose$(item)_rejection_threshold
        each: [ $(numbered pose) ]
        at: src/ros_filter.cpp:1361
      pose*_relative:
        type: Boolean
        default: false
        nameFrom: pose$(item)_relative
        each: [ $(numbered pose) ]
        at: src/ros_filter.cpp:1347
      pose0: { type: String, required: true, at: src/ros_filter.cpp:1331 }
      pose0_config:
        type: Array[Boolean]
        default:
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
        if: $(has pose0)
        at: src/ros_filter.cpp:2623
      pose0_differential: { type: Boolean, default: false, if: $(has pose0), at: src/ros_filter.cpp:1342 }
      pose0_queue_size: { type: Integer, default: 10, if: $(has pose0), at: src/ros_filter.cpp:1367 }
      pose0_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        if: $(has pose0)
        at: src/ros_filter.cpp:1361
      pose0_relative: { type: Boolean, default: false, if: $(has pose0), at: src/ros_filter.cpp:1347 }
      predict_to_current_time: { type: Boolean, default: false, at: src/ros_filter.cpp:933 }
      print_diagnostics: { type: Boolean, default: false, at: src/ros_filter.cpp:818 }
      process_noise_covariance: { type: "Array[Double]", required: true, at: src/ros_filter.cpp:1865 }
      publish_acceleration: { type: Boolean, default: false, at: src/ros_filter.cpp:917 }
      publish_tf: { type: Boolean, default: true, at: src/ros_filter.cpp:914 }
      reset_on_time_jump: { type: Boolean, default: false, at: src/ros_filter.cpp:963 }
      sensor_timeout: { type: Double, default: 0.03333333333333333, at: src/ros_filter.cpp:936 }
      smooth_lagged_data: { type: Boolean, default: false, at: src/ros_filter.cpp:943 }
      tf_prefix: { type: String, required: true, at: src/ros_filter.cpp:903 }
      transform_time_offset: { type: Double, default: 0.0, at: src/ros_filter.cpp:923 }
      transform_timeout: { type: Double, default: 0.0, at: src/ros_filter.cpp:927 }
      twist*:
        type: String
        nameFrom: twist$(item)
        each: [ $(numbered twist) ]
        required: true
        at: src/ros_filter.cpp:1449
      twist*_config:
        type: Array[Boolean]
        default:
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
        nameFrom: twist$(item)_config
        each: [ $(numbered twist) ]
        at: src/ros_filter.cpp:2623
      twist*_queue_size:
        type: Integer
        default: 10
        nameFrom: twist$(item)_queue_size
        each: [ $(numbered twist) ]
        at: src/ros_filter.cpp:1467
      twist*_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        nameFrom: twist$(item)_rejection_threshold
        each: [ $(numbered twist) ]
        at: src/ros_filter.cpp:1461
      twist0: { type: String, required: true, at: src/ros_filter.cpp:1449 }
      twist0_config:
        type: Array[Boolean]
        default:
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
        if: $(has twist0)
        at: src/ros_filter.cpp:2623
      twist0_queue_size: { type: Integer, default: 10, if: $(has twist0), at: src/ros_filter.cpp:1467 }
      twist0_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        if: $(has twist0)
        at: src/ros_filter.cpp:1461
      two_d_mode: { type: Boolean, default: false, at: src/ros_filter.cpp:940 }
      use_control: { type: Boolean, default: false, at: src/ros_filter.cpp:973 }
      world_frame:
        type: String
        default: odom
        defaultFrom: $(param odom_frame)
        at: src/ros_filter.cpp:885
  navsat_transform_node:
    node: navsat_transform_node
    at: src/navsat_transform.cpp:68
    publishers:
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { durability: transient_local }
        at: src/navsat_transform.cpp:86
      gps/filtered:
        type: sensor_msgs/msg/NavSatFix
        conditional: true
        if: $(param publish_filtered_gps)
        qos: { depth: 10 }
        at: src/navsat_transform.cpp:208
      odometry/gps:
        type: nav_msgs/msg/Odometry
        qos: { depth: 10 }
        at: src/navsat_transform.cpp:203
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/navsat_transform.cpp:95
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/navsat_transform.cpp:95
      gps/fix:
        type: sensor_msgs/msg/NavSatFix
        qos: { profile: sensor_qos, depth: 1 }
        at: src/navsat_transform.cpp:191
      imu:
        type: sensor_msgs/msg/Imu
        conditional: true
        if: $(and $(not $(param use_odometry_yaw)) $(not $(param wait_for_datum)))
        qos: { profile: sensor_qos, depth: 1 }
        at: src/navsat_transform.cpp:196
      odometry/filtered:
        type: nav_msgs/msg/Odometry
        qos: { profile: sensor_qos, depth: 1 }
        at: src/navsat_transform.cpp:187
    serviceservers:
      datum: { type: robot_localization/srv/SetDatum, at: src/navsat_transform.cpp:146 }
      fromLL: { type: robot_localization/srv/FromLL, at: src/navsat_transform.cpp:151 }
      setUTMZone: { type: robot_localization/srv/SetUTMZone, at: src/navsat_transform.cpp:154 }
      toLL: { type: robot_localization/srv/ToLL, at: src/navsat_transform.cpp:149 }
    parameters:
      broadcast_cartesian_transform:
        type: Boolean
        default: false
        defaultFrom: $(param broadcast_utm_transform)
        if: $(not $(param broadcast_utm_transform))
        at: src/navsat_transform.cpp:127
      broadcast_cartesian_transform_as_parent_frame:
        type: Boolean
        default: false
        defaultFrom: $(param broadcast_utm_transform_as_parent_frame_)
        if: $(not $(param broadcast_utm_transform_as_parent_frame_))
        at: src/navsat_transform.cpp:141
      broadcast_utm_transform: { type: Boolean, default: false, at: src/navsat_transform.cpp:119 }
      broadcast_utm_transform_as_parent_frame_: { type: Boolean, default: false, at: src/navsat_transform.cpp:131 }
      datum:
        type: Array[Double]
        default: []
        if: $(param wait_for_datum)
        at: src/navsat_transform.cpp:159
      delay: { type: Double, default: 0.0, at: src/navsat_transform.cpp:113 }
      frequency: { type: Double, default: 10.0, at: src/navsat_transform.cpp:112 }
      magnetic_declination_radians: { type: Double, default: 0.0, at: src/navsat_transform.cpp:105 }
      publish_filtered_gps: { type: Boolean, default: true, at: src/navsat_transform.cpp:108 }
      transform_timeout: { type: Double, default: 0.0, at: src/navsat_transform.cpp:114 }
      use_local_cartesian: { type: Boolean, default: false, at: src/navsat_transform.cpp:111 }
      use_odometry_yaw: { type: Boolean, default: false, at: src/navsat_transform.cpp:109 }
      wait_for_datum: { type: Boolean, default: false, at: src/navsat_transform.cpp:110 }
      yaw_offset: { type: Double, default: 0.0, at: src/navsat_transform.cpp:106 }
      zero_altitude: { type: Boolean, default: false, at: src/navsat_transform.cpp:107 }
  robot_localization_listener_node:
    node: robot_localization_listener_node
    at: src/robot_localization_listener_node.cpp:48
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/ros_robot_localization_listener.cpp:81
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/ros_robot_localization_listener.cpp:81
      acceleration/filtered:
        type: geometry_msgs/msg/AccelWithCovarianceStamped
        qos: { depth: 1 }
        at: src/ros_robot_localization_listener.cpp:74
      odom/filtered:
        type: nav_msgs/msg/Odometry
        qos: { depth: 1 }
        at: src/ros_robot_localization_listener.cpp:73
    serviceservers:
      get_state:
        type: robot_localization/srv/GetState
        at: src/robot_localization_listener_node.cpp:50
    parameters:
      buffer_size: { type: Integer, default: 10, at: src/ros_robot_localization_listener.cpp:83 }
      filter_args: { type: "Array[Double]", default: [], at: src/ros_robot_localization_listener.cpp:139 }
      filter_type: { type: String, default: ekf, at: src/ros_robot_localization_listener.cpp:85 }
      process_noise_covariance: { type: "Array[Double]", default: [], at: src/ros_robot_localization_listener.cpp:104 }
  ukf_node:
    node: ukf_filter_node
    at: src/ros_filter.cpp:86
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: src/ros_filter.cpp:2041
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/ros_filter.cpp:2045
      accel/filtered:
        type: geometry_msgs/msg/AccelWithCovarianceStamped
        conditional: true
        if: $(param publish_acceleration)
        qos: { depth: 10 }
        at: src/ros_filter.cpp:2083
      odometry/filtered:
        type: nav_msgs/msg/Odometry
        qos: { depth: 10 }
        at: src/ros_filter.cpp:2077
    subscribers:
      "*":
        type: nav_msgs/msg/Odometry
        nameFrom: $(param odom$(item))
        conditional: true
        if: $(unknown)
        each: [ $(numbered odom) ]
        qos: { profile: sensor_qos, depth: 10 }
        at: src/ros_filter.cpp:1262
      "* (2)":
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        nameFrom: $(param pose$(item))
        conditional: true
        if: $(unknown)
        each: [ $(numbered pose) ]
        qos: { profile: sensor_qos, depth: 10 }
        at: src/ros_filter.cpp:1400
      "* (3)":
        type: geometry_msgs/msg/TwistWithCovarianceStamped
        nameFrom: $(param twist$(item))
        conditional: true
        if: $(unknown)
        each: [ $(numbered twist) ]
        qos: { profile: sensor_qos, depth: 10 }
        at: src/ros_filter.cpp:1495
      "* (4)":
        type: sensor_msgs/msg/Imu
        nameFrom: $(param imu$(item))
        conditional: true
        if: $(unknown)
        each: [ $(numbered imu) ]
        qos: { profile: sensor_qos, depth: 10 }
        at: src/ros_filter.cpp:1704
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/ros_filter.cpp:116
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/ros_filter.cpp:116
      cmd_vel:
        type: geometry_msgs/msg/Twist
        conditional: true
        if: $(and $(param use_control) $(has control_config) $(equals $(size $(param control_config)) 6) $(unknown))
        qos: { depth: 1 }
        at: src/ros_filter.cpp:1785
      set_pose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 1 }
        at: src/ros_filter.cpp:1127
    serviceservers:
      enable: { type: std_srvs/srv/Empty, at: src/ros_filter.cpp:1140 }
      reset: { type: std_srvs/srv/Empty, at: src/ros_filter.cpp:1147 }
      set_pose: { type: robot_localization/srv/SetPose, at: src/ros_filter.cpp:1133 }
      toggle: { type: robot_localization/srv/ToggleFilterProcessing, at: src/ros_filter.cpp:1155 }
    parameters:
      acceleration_gains:
        type: Array[Double]
        if: $(param use_control)
        required: true
        at: src/ros_filter.cpp:1013
      acceleration_limits:
        type: Array[Double]
        if: $(param use_control)
        required: true
        at: src/ros_filter.cpp:995
      alpha: { type: Double, default: 0.001, at: src/ukf_node.cpp:45 }
      base_link_frame: { type: String, default: base_link, at: src/ros_filter.cpp:853 }
      base_link_frame_output:
        type: String
        default: base_link
        defaultFrom: $(param base_link_frame)
        at: src/ros_filter.cpp:856
      beta: { type: Double, default: 2.0, at: src/ukf_node.cpp:47 }
      control_config:
        type: Array[Boolean]
        if: $(param use_control)
        required: true
        at: src/ros_filter.cpp:977
      control_timeout: { type: Double, default: 0.0, at: src/ros_filter.cpp:974 }
      debug: { type: Boolean, default: false, at: src/ros_filter.cpp:826 }
      debug_out_file:
        type: String
        default: robot_localization_debug.txt
        if: $(param debug)
        at: src/ros_filter.cpp:830
      deceleration_gains:
        type: Array[Double]
        if: $(param use_control)
        required: true
        at: src/ros_filter.cpp:1045
      deceleration_limits:
        type: Array[Double]
        if: $(param use_control)
        required: true
        at: src/ros_filter.cpp:1028
      diagnostic_updater.period: { type: Double, default: 1.0, at: src/ros_filter.cpp:2041 }
      diagnostic_updater.use_fqn: { type: Boolean, default: false, at: src/ros_filter.cpp:2041 }
      disabled_at_startup: { type: Boolean, default: false, at: src/ros_filter.cpp:1094 }
      dynamic_process_noise_covariance: { type: Boolean, default: false, at: src/ros_filter.cpp:1073 }
      frequency: { type: Double, default: 30.0, at: src/ros_filter.cpp:931 }
      gravitational_acceleration: { type: Double, default: 9.80665, at: src/ros_filter.cpp:821 }
      history_length: { type: Double, default: 0.0, at: src/ros_filter.cpp:944 }
      imu*:
        type: String
        nameFrom: imu$(item)
        each: [ $(numbered imu) ]
        required: true
        at: src/ros_filter.cpp:1529
      imu*_config:
        type: Array[Boolean]
        default:
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
        nameFrom: imu$(item)_config
        each: [ $(numbered imu) ]
        at: src/ros_filter.cpp:2623
      imu*_differential:
        type: Boolean
        default: false
        nameFrom: imu$(item)_differential
        each: [ $(numbered imu) ]
        at: src/ros_filter.cpp:1540
      imu*_linear_acceleration_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        nameFrom: imu$(item)_linear_acceleration_rejection_threshold
        each: [ $(numbered imu) ]
        at: src/ros_filter.cpp:1570
      imu*_pose_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        nameFrom: imu$(item)_pose_rejection_threshold
        each: [ $(numbered imu) ]
        at: src/ros_filter.cpp:1557
      imu*_queue_size:
        type: Integer
        default: 10
        nameFrom: imu$(item)_queue_size
        each: [ $(numbered imu) ]
        at: src/ros_filter.cpp:1583
      imu*_relative:
        type: Boolean
        default: false
        nameFrom: imu$(item)_relative
        each: [ $(numbered imu) ]
        at: src/ros_filter.cpp:1545
      imu*_remove_gravitational_acceleration:
        type: Boolean
        default: false
        nameFrom: imu$(item)_remove_gravitational_acceleration
        each: [ $(numbered imu) ]
        at: src/ros_filter.cpp:1575
      imu*_twist_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        nameFrom: imu$(item)_twist_rejection_threshold
        each: [ $(numbered imu) ]
        at: src/ros_filter.cpp:1565
      imu0: { type: String, required: true, at: src/ros_filter.cpp:1529 }
      imu0_config:
        type: Array[Boolean]
        default:
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
        if: $(has imu0)
        at: src/ros_filter.cpp:2623
      imu0_differential: { type: Boolean, default: false, if: $(has imu0), at: src/ros_filter.cpp:1540 }
      imu0_linear_acceleration_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        if: $(has imu0)
        at: src/ros_filter.cpp:1570
      imu0_pose_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        if: $(has imu0)
        at: src/ros_filter.cpp:1557
      imu0_queue_size: { type: Integer, default: 10, if: $(has imu0), at: src/ros_filter.cpp:1583 }
      imu0_relative: { type: Boolean, default: false, if: $(has imu0), at: src/ros_filter.cpp:1545 }
      imu0_remove_gravitational_acceleration: { type: Boolean, default: false, if: $(has imu0), at: src/ros_filter.cpp:1575 }
      imu0_twist_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        if: $(has imu0)
        at: src/ros_filter.cpp:1565
      initial_estimate_covariance: { type: "Array[Double]", required: true, at: src/ros_filter.cpp:1870 }
      initial_state: { type: "Array[Double]", required: true, at: src/ros_filter.cpp:1079 }
      kappa: { type: Double, default: 0.0, at: src/ukf_node.cpp:46 }
      map_frame: { type: String, default: map, at: src/ros_filter.cpp:851 }
      odom*:
        type: String
        nameFrom: odom$(item)
        each: [ $(numbered odom) ]
        required: true
        at: src/ros_filter.cpp:1176
      odom*_config:
        type: Array[Boolean]
        default:
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
        nameFrom: odom$(item)_config
        each: [ $(numbered odom) ]
        at: src/ros_filter.cpp:2623
      odom*_differential:
        type: Boolean
        default: false
        nameFrom: odom$(item)_differential
        each: [ $(numbered odom) ]
        at: src/ros_filter.cpp:1188
      odom*_pose_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        nameFrom: odom$(item)_pose_rejection_threshold
        each: [ $(numbered odom) ]
        at: src/ros_filter.cpp:1209
      odom*_pose_use_child_frame:
        type: Boolean
        default: false
        nameFrom: odom$(item)_pose_use_child_frame
        each: [ $(numbered odom) ]
        at: src/ros_filter.cpp:1205
      odom*_queue_size:
        type: Integer
        default: 10
        nameFrom: odom$(item)_queue_size
        each: [ $(numbered odom) ]
        at: src/ros_filter.cpp:1221
      odom*_relative:
        type: Boolean
        default: false
        nameFrom: odom$(item)_relative
        each: [ $(numbered odom) ]
        at: src/ros_filter.cpp:1193
      odom*_twist_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        nameFrom: odom$(item)_twist_rejection_threshold
        each: [ $(numbered odom) ]
        at: src/ros_filter.cpp:1215
      odom0: { type: String, required: true, at: src/ros_filter.cpp:1176 }
      odom0_config:
        type: Array[Boolean]
        default:
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
        if: $(has odom0)
        at: src/ros_filter.cpp:2623
      odom0_differential: { type: Boolean, default: false, if: $(has odom0), at: src/ros_filter.cpp:1188 }
      odom0_pose_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        if: $(has odom0)
        at: src/ros_filter.cpp:1209
      odom0_pose_use_child_frame: { type: Boolean, default: false, if: $(has odom0), at: src/ros_filter.cpp:1205 }
      odom0_queue_size: { type: Integer, default: 10, if: $(has odom0), at: src/ros_filter.cpp:1221 }
      odom0_relative: { type: Boolean, default: false, if: $(has odom0), at: src/ros_filter.cpp:1193 }
      odom0_twist_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        if: $(has odom0)
        at: src/ros_filter.cpp:1215
      odom_frame: { type: String, default: odom, at: src/ros_filter.cpp:852 }
      permit_corrected_publication: { type: Boolean, default: false, at: src/ros_filter.cpp:920 }
      pose*:
        type: String
        nameFrom: pose$(item)
        each: [ $(numbered pose) ]
        required: true
        at: src/ros_filter.cpp:1331
      pose*_config:
        type: Array[Boolean]
        default:
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
        nameFrom: pose$(item)_config
        each: [ $(numbered pose) ]
        at: src/ros_filter.cpp:2623
      pose*_differential:
        type: Boolean
        default: false
        nameFrom: pose$(item)_differential
        each: [ $(numbered pose) ]
        at: src/ros_filter.cpp:1342
      pose*_queue_size:
        type: Integer
        default: 10
        nameFrom: pose$(item)_queue_size
        each: [ $(numbered pose) ]
        at: src/ros_filter.cpp:1367
      pose*_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        nameFrom: pose$(item)_rejection_threshold
        each: [ $(numbered pose) ]
        at: src/ros_filter.cpp:1361
      pose*_relative:
        type: Boolean
        default: false
        nameFrom: pose$(item)_relative
        each: [ $(numbered pose) ]
        at: src/ros_filter.cpp:1347
      pose0: { type: String, required: true, at: src/ros_filter.cpp:1331 }
      pose0_config:
        type: Array[Boolean]
        default:
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
        if: $(has pose0)
        at: src/ros_filter.cpp:2623
      pose0_differential: { type: Boolean, default: false, if: $(has pose0), at: src/ros_filter.cpp:1342 }
      pose0_queue_size: { type: Integer, default: 10, if: $(has pose0), at: src/ros_filter.cpp:1367 }
      pose0_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        if: $(has pose0)
        at: src/ros_filter.cpp:1361
      pose0_relative: { type: Boolean, default: false, if: $(has pose0), at: src/ros_filter.cpp:1347 }
      predict_to_current_time: { type: Boolean, default: false, at: src/ros_filter.cpp:933 }
      print_diagnostics: { type: Boolean, default: false, at: src/ros_filter.cpp:818 }
      process_noise_covariance: { type: "Array[Double]", required: true, at: src/ros_filter.cpp:1865 }
      publish_acceleration: { type: Boolean, default: false, at: src/ros_filter.cpp:917 }
      publish_tf: { type: Boolean, default: true, at: src/ros_filter.cpp:914 }
      reset_on_time_jump: { type: Boolean, default: false, at: src/ros_filter.cpp:963 }
      sensor_timeout: { type: Double, default: 0.03333333333333333, at: src/ros_filter.cpp:936 }
      smooth_lagged_data: { type: Boolean, default: false, at: src/ros_filter.cpp:943 }
      tf_prefix: { type: String, required: true, at: src/ros_filter.cpp:903 }
      transform_time_offset: { type: Double, default: 0.0, at: src/ros_filter.cpp:923 }
      transform_timeout: { type: Double, default: 0.0, at: src/ros_filter.cpp:927 }
      twist*:
        type: String
        nameFrom: twist$(item)
        each: [ $(numbered twist) ]
        required: true
        at: src/ros_filter.cpp:1449
      twist*_config:
        type: Array[Boolean]
        default:
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
        nameFrom: twist$(item)_config
        each: [ $(numbered twist) ]
        at: src/ros_filter.cpp:2623
      twist*_queue_size:
        type: Integer
        default: 10
        nameFrom: twist$(item)_queue_size
        each: [ $(numbered twist) ]
        at: src/ros_filter.cpp:1467
      twist*_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        nameFrom: twist$(item)_rejection_threshold
        each: [ $(numbered twist) ]
        at: src/ros_filter.cpp:1461
      twist0: { type: String, required: true, at: src/ros_filter.cpp:1449 }
      twist0_config:
        type: Array[Boolean]
        default:
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
          - false
        if: $(has twist0)
        at: src/ros_filter.cpp:2623
      twist0_queue_size: { type: Integer, default: 10, if: $(has twist0), at: src/ros_filter.cpp:1467 }
      twist0_rejection_threshold:
        type: Double
        default: 1.7976931348623157e+308
        if: $(has twist0)
        at: src/ros_filter.cpp:1461
      two_d_mode: { type: Boolean, default: false, at: src/ros_filter.cpp:940 }
      use_control: { type: Boolean, default: false, at: src/ros_filter.cpp:973 }
      world_frame:
        type: String
        default: odom
        defaultFrom: $(param odom_frame)
        at: src/ros_filter.cpp:885
systems:
  dual_ekf_navsat_example:
    fromFile: robot_localization/launch/dual_ekf_navsat_example.launch.py
    launchFile: true
    arguments:
      output_final_position: { default: "false" }
      output_location: { default: ~/dual_ekf_navsat_example_debug.txt }
    nodes:
      ekf_filter_node_map:
        from: robot_localization.ekf_node
        remap: { odometry/filtered: odometry/global }
        parameterSources:
          - path: $(find-pkg-share robot_localization)/params/dual_ekf_navsat_example.yaml
            at: launch/dual_ekf_navsat_example.launch.py:45
        at: launch/dual_ekf_navsat_example.launch.py:45
      ekf_filter_node_odom:
        from: robot_localization.ekf_node
        remap: { odometry/filtered: odometry/local }
        parameterSources:
          - path: $(find-pkg-share robot_localization)/params/dual_ekf_navsat_example.yaml
            at: launch/dual_ekf_navsat_example.launch.py:37
        at: launch/dual_ekf_navsat_example.launch.py:37
      navsat_transform:
        from: robot_localization.navsat_transform_node
        remap:
          gps/filtered: gps/filtered
          gps/fix: gps/fix
          imu: imu/data
          odometry/filtered: odometry/global
          odometry/gps: odometry/gps
        parameterSources:
          - path: $(find-pkg-share robot_localization)/params/dual_ekf_navsat_example.yaml
            at: launch/dual_ekf_navsat_example.launch.py:53
        at: launch/dual_ekf_navsat_example.launch.py:53
    at: launch/dual_ekf_navsat_example.launch.py
  ekf:
    fromFile: robot_localization/launch/ekf.launch.py
    launchFile: true
    nodes:
      ekf_filter_node:
        from: robot_localization.ekf_node
        parameterSources:
          - path: $(find-pkg-share robot_localization)/params/ekf.yaml
            at: launch/ekf.launch.py:28
        at: launch/ekf.launch.py:28
    at: launch/ekf.launch.py
  navsat_transform:
    fromFile: robot_localization/launch/navsat_transform.launch.py
    launchFile: true
    nodes:
      navsat_transform_node:
        from: robot_localization.navsat_transform_node
        parameterSources:
          - path: $(find-pkg-share robot_localization)/params/navsat_transform.yaml
            at: launch/navsat_transform.launch.py:27
        at: launch/navsat_transform.launch.py:27
    at: launch/navsat_transform.launch.py
  test_ekf_localization_node_bag1:
    fromFile: robot_localization/test/test_ekf_localization_node_bag1.launch.py
    launchFile: true
    arguments:
      output_final_position: { default: "false" }
      output_location: { default: ekf1.txt }
    nodes:
      test_ekf_localization_node_bag1_ekf:
        from: robot_localization.ekf_node
        parameterSources:
          - path: $(find-pkg-share robot_localization)/test/test_ekf_localization_node_bag1.yaml
            at: test/test_ekf_localization_node_bag1.launch.py:37
          - path: $(find-pkg-share robot_localization)/test/test_ekf_localization_node_bag1.yaml
            at: test/test_ekf_localization_node_bag1.launch.py:37
          - path: $(find-pkg-share robot_localization)/test/test_ekf_localization_node_bag1.yaml
            at: test/test_ekf_localization_node_bag1.launch.py:37
        at: test/test_ekf_localization_node_bag1.launch.py:37
      test_ekf_localization_node_bag1_pose:
        from: robot_localization.test_ekf_localization_node_bag1
        args: [ --time-limit, "10" ]
        parameterSources:
          - path: $(find-pkg-share robot_localization)/test/test_ekf_localization_node_bag1.yaml
            at: test/test_ekf_localization_node_bag1.launch.py:47
          - path: $(find-pkg-share robot_localization)/test/test_ekf_localization_node_bag1.yaml
            at: test/test_ekf_localization_node_bag1.launch.py:47
          - path: $(find-pkg-share robot_localization)/test/test_ekf_localization_node_bag1.yaml
            at: test/test_ekf_localization_node_bag1.launch.py:47
        at: test/test_ekf_localization_node_bag1.launch.py:47
    at: test/test_ekf_localization_node_bag1.launch.py
  test_ekf_localization_node_bag2:
    fromFile: robot_localization/test/test_ekf_localization_node_bag2.launch.py
    launchFile: true
    arguments:
      output_final_position: { default: "False" }
      output_location: { default: ekf2.txt }
    nodes:
      test_ekf_localization_node_bag2_ekf:
        from: robot_localization.ekf_node
        parameterSources:
          - path: $(find-pkg-share robot_localization)/test/test_ekf_localization_node_bag2.yaml
            at: test/test_ekf_localization_node_bag2.launch.py:32
          - path: $(find-pkg-share robot_localization)/test/test_ekf_localization_node_bag2.yaml
            at: test/test_ekf_localization_node_bag2.launch.py:32
          - path: $(find-pkg-share robot_localization)/test/test_ekf_localization_node_bag2.yaml
            at: test/test_ekf_localization_node_bag2.launch.py:32
        at: test/test_ekf_localization_node_bag2.launch.py:32
      test_ekf_localization_node_bag2_pose:
        from: robot_localization.test_ekf_localization_node_bag2
        parameterSources:
          - path: $(find-pkg-share robot_localization)/test/test_ekf_localization_node_bag2.yaml
            at: test/test_ekf_localization_node_bag2.launch.py:40
          - path: $(find-pkg-share robot_localization)/test/test_ekf_localization_node_bag2.yaml
            at: test/test_ekf_localization_node_bag2.launch.py:40
          - path: $(find-pkg-share robot_localization)/test/test_ekf_localization_node_bag2.yaml
            at: test/test_ekf_localization_node_bag2.launch.py:40
        at: test/test_ekf_localization_node_bag2.launch.py:40
    at: test/test_ekf_localization_node_bag2.launch.py
  test_ekf_localization_node_bag3:
    fromFile: robot_localization/test/test_ekf_localization_node_bag3.launch.py
    launchFile: true
    arguments:
      output_final_position: { default: "false" }
      output_location: { default: ekf3.txt }
    nodes:
      test_ekf_localization_node_bag3_ekf:
        from: robot_localization.ekf_node
        parameterSources:
          - path: $(find-pkg-share robot_localization)/test/test_ekf_localization_node_bag2.yaml
            at: test/test_ekf_localization_node_bag3.launch.py:37
          - path: $(find-pkg-share robot_localization)/test/test_ekf_localization_node_bag2.yaml
            at: test/test_ekf_localization_node_bag3.launch.py:37
          - path: $(find-pkg-share robot_localization)/test/test_ekf_localization_node_bag3.yaml
            at: test/test_ekf_localization_node_bag3.launch.py:37
        at: test/test_ekf_localization_node_bag3.launch.py:37
      test_ekf_localization_node_bag3_pose:
        from: robot_localization.test_ekf_localization_node_bag3
        parameterSources:
          - path: $(find-pkg-share robot_localization)/test/test_ekf_localization_node_bag2.yaml
            at: test/test_ekf_localization_node_bag3.launch.py:46
          - path: $(find-pkg-share robot_localization)/test/test_ekf_localization_node_bag2.yaml
            at: test/test_ekf_localization_node_bag3.launch.py:46
          - path: $(find-pkg-share robot_localization)/test/test_ekf_localization_node_bag3.yaml
            at: test/test_ekf_localization_node_bag3.launch.py:46
        at: test/test_ekf_localization_node_bag3.launch.py:46
    at: test/test_ekf_localization_node_bag3.launch.py
  test_filter_base_diagnostics_timestamps:
    fromFile: robot_localization/test/test_filter_base_diagnostics_timestamps.launch.py
    launchFile: true
    nodes:
      test_filter_base_diagnostics_timestamps:
        from: robot_localization.ekf_node
        parameterSources:
          - path: $(find-pkg-share robot_localization)/test/test_filter_base_diagnostics_timestamps.yaml
            at: test/test_filter_base_diagnostics_timestamps.launch.py:36
          - path: $(find-pkg-share robot_localization)/test/test_filter_base_diagnostics_timestamps.yaml
            at: test/test_filter_base_diagnostics_timestamps.launch.py:36
          - path: $(find-pkg-share robot_localization)/test/test_filter_base_diagnostics_timestamps.yaml
            at: test/test_filter_base_diagnostics_timestamps.launch.py:36
        at: test/test_filter_base_diagnostics_timestamps.launch.py:36
    at: test/test_filter_base_diagnostics_timestamps.launch.py
  test_robot_localization_estimator:
    fromFile: robot_localization/test/test_robot_localization_estimator.launch.py
    launchFile: true
    nodes:
      test_rle:
        from: robot_localization.test_robot_localization_estimator
        at: test/test_robot_localization_estimator.launch.py:11
    at: test/test_robot_localization_estimator.launch.py
  test_ros_robot_localization_listener:
    fromFile: robot_localization/test/test_ros_robot_localization_listener.launch.py
    launchFile: true
    nodes:
      test_estimator:
        from: robot_localization.test_ros_robot_localization_listener_publisher
        remap: { /accel/filtered: acceleration/filtered, /odometry/filtered: odom/filtered }
        at: test/test_ros_robot_localization_listener.launch.py:25
      test_ros_robot_localization_listener:
        from: robot_localization.test_ros_robot_localization_listener
        name: null
        args:
          - __params:=$(find-pkg-share robot_localization)/test/test_ros_robot_localization_listener.yaml
        remap: { test_ros_robot_localization_listener: test_estimator }
        at: test/test_ros_robot_localization_listener.launch.py:17
    at: test/test_ros_robot_localization_listener.launch.py
  test_se_node_interfaces:
    fromFile: robot_localization/test/test_se_node_interfaces.launch.py
    launchFile: true
    nodes:
      test_se_node_interfaces:
        from: robot_localization.$(unknown)_node
        parameterSources:
          - path: $(find-pkg-share robot_localization)/test/test_se_node_interfaces.yaml
            at: test/test_se_node_interfaces.launch.py:38
          - path: $(find-pkg-share robot_localization)/test/test_se_node_interfaces.yaml
            at: test/test_se_node_interfaces.launch.py:38
          - path: $(find-pkg-share robot_localization)/test/test_se_node_interfaces.yaml
            at: test/test_se_node_interfaces.launch.py:38
        at: test/test_se_node_interfaces.launch.py:38
    at: test/test_se_node_interfaces.launch.py
  test_ukf_localization_node_bag1:
    fromFile: robot_localization/test/test_ukf_localization_node_bag1.launch.py
    launchFile: true
    arguments:
      output_final_position: { default: "false" }
      output_location: { default: ukf1.txt }
    nodes:
      test_ukf_localization_node_bag1_pose:
        from: robot_localization.test_ukf_localization_node_bag1
        parameterSources:
          - path: $(find-pkg-share robot_localization)/test/test_ukf_localization_node_bag1.yaml
            at: test/test_ukf_localization_node_bag1.launch.py:47
          - path: $(find-pkg-share robot_localization)/test/test_ukf_localization_node_bag1.yaml
            at: test/test_ukf_localization_node_bag1.launch.py:47
          - path: $(find-pkg-share robot_localization)/test/test_ukf_localization_node_bag1.yaml
            at: test/test_ukf_localization_node_bag1.launch.py:47
        at: test/test_ukf_localization_node_bag1.launch.py:47
      test_ukf_localization_node_bag1_ukf:
        from: robot_localization.ukf_node
        parameterSources:
          - path: $(find-pkg-share robot_localization)/test/test_ukf_localization_node_bag1.yaml
            at: test/test_ukf_localization_node_bag1.launch.py:37
          - path: $(find-pkg-share robot_localization)/test/test_ukf_localization_node_bag1.yaml
            at: test/test_ukf_localization_node_bag1.launch.py:37
          - path: $(find-pkg-share robot_localization)/test/test_ukf_localization_node_bag1.yaml
            at: test/test_ukf_localization_node_bag1.launch.py:37
        at: test/test_ukf_localization_node_bag1.launch.py:37
    at: test/test_ukf_localization_node_bag1.launch.py
  test_ukf_localization_node_bag2:
    fromFile: robot_localization/test/test_ukf_localization_node_bag2.launch.py
    launchFile: true
    arguments:
      output_final_position: { default: "false" }
      output_location: { default: ukf2.txt }
    nodes:
      test_ukf_localization_node_bag2_pose:
        from: robot_localization.test_ekf_localization_node_bag1
        parameterSources:
          - path: $(find-pkg-share robot_localization)/test/test_ukf_localization_node_bag2.yaml
            at: test/test_ukf_localization_node_bag2.launch.py:46
          - path: $(find-pkg-share robot_localization)/test/test_ukf_localization_node_bag2.yaml
            at: test/test_ukf_localization_node_bag2.launch.py:46
          - path: $(find-pkg-share robot_localization)/test/test_ukf_localization_node_bag2.yaml
            at: test/test_ukf_localization_node_bag2.launch.py:46
        at: test/test_ukf_localization_node_bag2.launch.py:46
      test_ukf_localization_node_bag2_ukf:
        from: robot_localization.ukf_node
        parameterSources:
          - path: $(find-pkg-share robot_localization)/test/test_ukf_localization_node_bag2.yaml
            at: test/test_ukf_localization_node_bag2.launch.py:37
          - path: $(find-pkg-share robot_localization)/test/test_ukf_localization_node_bag2.yaml
            at: test/test_ukf_localization_node_bag2.launch.py:37
          - path: $(find-pkg-share robot_localization)/test/test_ukf_localization_node_bag2.yaml
            at: test/test_ukf_localization_node_bag2.launch.py:37
        at: test/test_ukf_localization_node_bag2.launch.py:37
    at: test/test_ukf_localization_node_bag2.launch.py
  test_ukf_localization_node_bag3:
    fromFile: robot_localization/test/test_ukf_localization_node_bag3.launch.py
    launchFile: true
    arguments:
      output_final_position: { default: "false" }
      output_location: { default: ukf3.txt }
    nodes:
      test_ukf_localization_node_bag3_pose:
        from: robot_localization.test_ukf_localization_node_bag3
        parameterSources:
          - path: $(find-pkg-share robot_localization)/test/test_ukf_localization_node_bag3.yaml
            at: test/test_ukf_localization_node_bag3.launch.py:47
          - path: $(find-pkg-share robot_localization)/test/test_ukf_localization_node_bag3.yaml
            at: test/test_ukf_localization_node_bag3.launch.py:47
          - path: $(find-pkg-share robot_localization)/test/test_ukf_localization_node_bag3.yaml
            at: test/test_ukf_localization_node_bag3.launch.py:47
        at: test/test_ukf_localization_node_bag3.launch.py:47
      test_ukf_localization_node_bag3_ukf:
        from: robot_localization.ukf_node
        parameterSources:
          - path: $(find-pkg-share robot_localization)/test/test_ukf_localization_node_bag3.yaml
            at: test/test_ukf_localization_node_bag3.launch.py:38
          - path: $(find-pkg-share robot_localization)/test/test_ukf_localization_node_bag3.yaml
            at: test/test_ukf_localization_node_bag3.launch.py:38
          - path: $(find-pkg-share robot_localization)/test/test_ukf_localization_node_bag3.yaml
            at: test/test_ukf_localization_node_bag3.launch.py:38
        at: test/test_ukf_localization_node_bag3.launch.py:38
    at: test/test_ukf_localization_node_bag3.launch.py
  ukf:
    fromFile: robot_localization/launch/ukf.launch.py
    launchFile: true
    nodes:
      ukf_filter_node:
        from: robot_localization.ukf_node
        parameterSources:
          - path: $(find-pkg-share robot_localization)/params/ukf.yaml
            at: launch/ukf.launch.py:28
        at: launch/ukf.launch.py:28
    at: launch/ukf.launch.py
parameterFiles:
  params/dual_ekf_navsat_example.yaml:
    ekf_filter_node_map:
      ros__parameters:
        base_link_frame: base_link
        debug: false
        frequency: 30.0
        imu0: imu/data
        imu0_config: [ false, false, false, true, true, false, false, false, false, true, true, true, true, true, true ]
        imu0_differential: false
        imu0_queue_size: 10
        imu0_relative: false
        imu0_remove_gravitational_acceleration: true
        initial_estimate_covariance:
          - 1.0
          - 1.0
          - 1.0e-9
          - 1.0
          - 1.0
          - 1.0e-9
          - 1.0
          - 1.0
          - 1.0
          - 1.0
          - 1.0
          - 1.0
          - 1.0
          - 1.0
          - 1.0
        map_frame: map
        odom0: odometry/wheel
        odom0_config: [ false, false, false, false, false, false, true, true, true, false, false, true, false, false, false ]
        odom0_differential: false
        odom0_queue_size: 10
        odom0_relative: false
        odom1: odometry/gps
        odom1_config: [ true, true, false, false, false, false, false, false, false, false, false, false, false, false, false ]
        odom1_differential: false
        odom1_queue_size: 10
        odom1_relative: false
        odom_frame: odom
        print_diagnostics: true
        process_noise_covariance:
          - 1.0
          - 1.0
          - 0.001
          - 0.3
          - 0.3
          - 0.01
          - 0.5
          - 0.5
          - 0.1
          - 0.3
          - 0.3
          - 0.3
          - 0.3
          - 0.3
          - 0.3
        sensor_timeout: 0.1
        transform_time_offset: 0.0
        transform_timeout: 0.0
        two_d_mode: false
        use_control: false
        world_frame: map
    ekf_filter_node_odom:
      ros__parameters:
        base_link_frame: base_link
        debug: false
        frequency: 30.0
        imu0: imu/data
        imu0_config: [ false, false, false, true, true, false, false, false, false, true, true, true, true, true, true ]
        imu0_differential: false
        imu0_queue_size: 10
        imu0_relative: false
        imu0_remove_gravitational_acceleration: true
        initial_estimate_covariance:
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0
          - 1.0
          - 1.0e-9
          - 1.0
          - 1.0
          - 1.0
          - 1.0
          - 1.0
          - 1.0
          - 1.0
          - 1.0
          - 1.0
        map_frame: map
        odom0: odometry/wheel
        odom0_config: [ false, false, false, false, false, false, true, true, true, false, false, true, false, false, false ]
        odom0_differential: false
        odom0_queue_size: 10
        odom0_relative: false
        odom_frame: odom
        print_diagnostics: true
        process_noise_covariance:
          - 0.001
          - 0.001
          - 0.001
          - 0.3
          - 0.3
          - 0.01
          - 0.5
          - 0.5
          - 0.1
          - 0.3
          - 0.3
          - 0.3
          - 0.3
          - 0.3
          - 0.3
        sensor_timeout: 0.1
        transform_time_offset: 0.0
        transform_timeout: 0.0
        two_d_mode: false
        use_control: false
        world_frame: odom
    navsat_transform:
      ros__parameters:
        broadcast_utm_transform: true
        delay: 3.0
        frequency: 30.0
        magnetic_declination_radians: 0.0429351
        publish_filtered_gps: true
        use_odometry_yaw: false
        wait_for_datum: false
        yaw_offset: 1.570796327
        zero_altitude: false
  params/ekf.yaml:
    ekf_filter_node:
      ros__parameters:
        acceleration_gains: [ 0.8, 0.0, 0.0, 0.0, 0.0, 0.9 ]
        acceleration_limits: [ 1.3, 0.0, 0.0, 0.0, 0.0, 3.4 ]
        base_link_frame: base_link
        control_config: [ true, false, false, false, false, true ]
        control_timeout: 0.2
        debug: false
        debug_out_file: /path/to/debug/file.txt
        deceleration_gains: [ 1.0, 0.0, 0.0, 0.0, 0.0, 1.0 ]
        deceleration_limits: [ 1.3, 0.0, 0.0, 0.0, 0.0, 4.5 ]
        frequency: 30.0
        imu0: example/imu
        imu0_config: [ false, false, false, true, true, true, false, false, false, true, true, true, true, true, true ]
        imu0_differential: false
        imu0_linear_acceleration_rejection_threshold: 0.8
        imu0_pose_rejection_threshold: 0.8
        imu0_queue_size: 5
        imu0_relative: true
        imu0_remove_gravitational_acceleration: true
        imu0_twist_rejection_threshold: 0.8
        initial_estimate_covariance:
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
        map_frame: map
        odom0: example/odom
        odom0_config: [ true, true, false, false, false, false, false, false, false, false, false, true, false, false, false ]
        odom0_differential: false
        odom0_pose_rejection_threshold: 5.0
        odom0_pose_use_child_frame: false
        odom0_queue_size: 2
        odom0_relative: false
        odom0_twist_rejection_threshold: 1.0
        odom1: example/odom2
        odom1_config: [ false, false, true, false, false, false, false, false, false, false, false, true, false, false, false ]
        odom1_differential: false
        odom1_pose_rejection_threshold: 2.0
        odom1_queue_size: 2
        odom1_relative: true
        odom1_twist_rejection_threshold: 0.2
        odom_frame: odom
        permit_corrected_publication: false
        pose0: example/pose
        pose0_config: [ true, true, false, false, false, false, false, false, false, false, false, false, false, false, false ]
        pose0_differential: true
        pose0_queue_size: 5
        pose0_rejection_threshold: 2.0
        pose0_relative: false
        print_diagnostics: true
        process_noise_covariance:
          - 0.05
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.05
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.06
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.06
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.025
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.025
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.04
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.02
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.015
        publish_acceleration: false
        publish_tf: true
        sensor_timeout: 0.1
        stamped_control: false
        transform_time_offset: 0.0
        transform_timeout: 0.0
        twist0: example/twist
        twist0_config: [ false, false, false, false, false, false, true, true, true, false, false, false, false, false, false ]
        twist0_queue_size: 3
        twist0_rejection_threshold: 2.0
        two_d_mode: false
        use_control: true
        world_frame: odom
  params/navsat_transform.yaml:
    navsat_transform_node:
      ros__parameters:
        broadcast_utm_transform: false
        broadcast_utm_transform_as_parent_frame: false
        datum: [ 55.944904, -3.186693, 0.0 ]
        delay: 3.0
        frequency: 30.0
        magnetic_declination_radians: 0.0
        publish_filtered_gps: false
        use_odometry_yaw: false
        wait_for_datum: false
        yaw_offset: 0.0
        zero_altitude: false
  params/ukf.yaml:
    ukf_filter_node:
      ros__parameters:
        acceleration_gains: [ 0.8, 0.0, 0.0, 0.0, 0.0, 0.9 ]
        acceleration_limits: [ 1.3, 0.0, 0.0, 0.0, 0.0, 3.4 ]
        alpha: 0.001
        base_link_frame: base_link
        beta: 2.0
        control_config: [ true, false, false, false, false, true ]
        control_timeout: 0.2
        debug: false
        debug_out_file: /path/to/debug/file.txt
        deceleration_gains: [ 1.0, 0.0, 0.0, 0.0, 0.0, 1.0 ]
        deceleration_limits: [ 1.3, 0.0, 0.0, 0.0, 0.0, 4.5 ]
        frequency: 30.0
        imu0: example/imu
        imu0_config: [ false, false, false, true, true, true, false, false, false, true, true, true, true, true, true ]
        imu0_differential: false
        imu0_linear_acceleration_rejection_threshold: 0.8
        imu0_pose_rejection_threshold: 0.8
        imu0_queue_size: 5
        imu0_relative: true
        imu0_remove_gravitational_acceleration: true
        imu0_twist_rejection_threshold: 0.8
        initial_estimate_covariance:
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
          - 1.0e-9
        kappa: 0.0
        map_frame: map
        odom0: example/odom
        odom0_config: [ true, true, false, false, false, false, false, false, false, false, false, true, false, false, false ]
        odom0_differential: false
        odom0_pose_rejection_threshold: 5.0
        odom0_pose_use_child_frame: false
        odom0_queue_size: 2
        odom0_relative: false
        odom0_twist_rejection_threshold: 1.0
        odom1: example/another_odom
        odom1_config: [ false, false, true, false, false, false, false, false, false, false, false, true, false, false, false ]
        odom1_differential: false
        odom1_pose_rejection_threshold: 2.0
        odom1_queue_size: 2
        odom1_relative: true
        odom1_twist_rejection_threshold: 0.2
        odom_frame: odom
        permit_corrected_publication: false
        pose0: example/pose
        pose0_config: [ true, true, false, false, false, false, false, false, false, false, false, false, false, false, false ]
        pose0_differential: true
        pose0_queue_size: 5
        pose0_rejection_threshold: 2.0
        pose0_relative: false
        print_diagnostics: true
        process_noise_covariance:
          - 0.05
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.05
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.06
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.06
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.025
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.025
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.04
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.02
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.015
        publish_acceleration: false
        publish_tf: true
        sensor_timeout: 0.1
        stamped_control: false
        transform_time_offset: 0.0
        transform_timeout: 0.0
        twist0: example/twist
        twist0_config: [ false, false, false, false, false, false, true, true, true, false, false, false, false, false, false ]
        twist0_queue_size: 3
        twist0_rejection_threshold: 2.0
        two_d_mode: false
        use_control: true
        world_frame: odom
  test/test_ekf_localization_node_bag1.yaml:
    test_ekf_localization_node_bag1_ekf:
      ros__parameters:
        base_link_frame: base_link
        clear_params: true
        debug: false
        debug_out_file: debug_ekf_localization.txt
        filter_type: ekf
        frequency: 30.0
        imu0: /imu/data
        imu0_config: [ false, false, false, true, true, true, false, false, false, true, true, false, true, true, true ]
        imu0_differential: false
        imu0_queue_size: 10
        imu0_relative: false
        imu0_remove_gravitational_acceleration: true
        initial_estimate_covariance:
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
        map_frame: map
        odom0: /husky_velocity_controller/odom
        odom0_config: [ false, false, false, false, false, false, true, true, true, false, false, false, false, false, false ]
        odom0_differential: false
        odom0_queue_size: 10
        odom0_relative: false
        odom_frame: odom
        print_diagnostics: true
        process_noise_covariance:
          - 0.05
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.05
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.06
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.06
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.025
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.025
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.04
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.02
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.015
        sensor_timeout: 0.1
        transform_time_offset: 0.0
        transform_timeout: 0.0
        two_d_mode: false
        use_sim_time: true
        world_frame: odom
    test_ekf_localization_node_bag1_pose:
      ros__parameters:
        clear_params: true
        final_x: -40.0454
        final_y: -76.9988
        final_z: -2.6974
        output_final_position: true
        output_location: ekf1.txt
        tolerance: 1.0452
  test/test_ekf_localization_node_bag2.yaml:
    test_ekf_localization_node_bag2_ekf:
      ros__parameters:
        base_link_frame: base_link
        clear_params: true
        filter_type: ekf
        frequency: 50.0
        imu0: /imu/data
        imu0_config: [ false, false, false, true, true, true, false, false, false, true, true, true, true, true, true ]
        imu0_queue_size: 10
        imu0_remove_gravitational_acceleration: true
        initial_estimate_covariance:
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
        map_frame: map
        odom0: /jackal_velocity_controller/odom
        odom0_config: [ false, false, false, false, false, false, true, true, true, false, false, true, false, false, false ]
        odom0_queue_size: 10
        odom0_relative: false
        odom_frame: odom
        process_noise_covariance:
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.04
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.06
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.025
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.025
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.05
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.002
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.002
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.004
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
        sensor_timeout: 0.1
        use_sim_time: true
        world_frame: odom
    test_ekf_localization_node_bag2_pose:
      ros__parameters:
        clear_params: true
        final_x: 1.0206
        final_y: 3.4292
        final_z: 0.7419
        output_final_position: true
        output_location: ekf2.txt
        tolerance: 0.1383
  test/test_ekf_localization_node_bag3.yaml:
    test_ekf_localization_node_bag3_ekf:
      ros__parameters:
        base_link_frame: base_link
        clear_params: true
        filter_type: ekf
        frequency: 30.0
        imu0: /ardrone/imu
        imu0_config: [ false, false, false, true, true, true, false, false, false, true, true, true, false, false, false ]
        imu0_queue_size: 10
        imu0_remove_gravitational_acceleration: true
        map_frame: map
        odom0: /ardrone/odometry/raw
        odom0_config: [ false, false, true, false, false, false, true, true, false, false, false, true, false, false, false ]
        odom0_queue_size: 10
        odom0_relative: false
        odom_frame: odom
        process_noise_covariance:
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.04
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.06
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.025
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.025
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.05
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.002
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.002
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.004
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
        sensor_timeout: 0.1
        use_sim_time: true
        world_frame: odom
    test_ekf_localization_node_bag3_pose:
      ros__parameters:
        clear_params: true
        final_x: -0.4859
        final_y: -0.2412
        final_z: 2.9883
        output_final_position: true
        output_location: ekf3.txt
        tolerance: 0.129
  test/test_filter_base_diagnostics_timestamps.yaml:
    test_filter_base_diagnostics_timestamps:
      ros__parameters:
        debug: true
        debug_out_file: debug_ekf_localization.txt
        imu0: /example/imu/data
        imu0_config: [ false, false, false, true, true, true, false, false, false, true, true, true, true, true, true ]
        odom0: /example/odom
        odom0_config: [ false, false, false, false, false, false, true, false, false, false, false, false, false, false, false ]
        odom0_relative: false
        pose0: /example/pose
        pose0_config: [ true, true, false, false, false, false, false, false, false, false, false, false, false, false, false ]
        print_diagnostics: true
        twist0: /example/twist
        twist0_config: [ false, false, false, false, false, false, true, true, true, true, true, true, false, false, false ]
  test/test_ros_robot_localization_listener.yaml:
    test_ros_robot_localization_listener:
      ros__parameters:
        base_link_frame: base_link
        frequency: 30
        imu0: /imu_input0
        imu0_config: [ false, false, false, true, true, true, false, false, false, false, false, false, false, false, false ]
        imu1: /imu_input1
        imu1_config: [ false, false, false, false, false, false, false, false, false, true, true, true, false, false, false ]
        imu2: /imu_input2
        imu2_config: [ false, false, false, false, false, false, false, false, false, false, false, false, true, true, true ]
        imu3: /imu_input3
        imu3_config: [ false, false, false, true, true, true, false, false, false, false, false, false, false, false, false ]
        imu3_differential: true
        odom0: /odom_input0
        odom0_config: [ true, false, true, false, false, false, false, false, false, false, false, false, false, false, false ]
        odom1: /odom_input1
        odom1_config: [ true, true, true, true, true, true, false, false, false, false, false, false, false, false, false ]
        odom1_differential: true
        odom2: /odom_input2
        odom2_config: [ false, false, false, false, false, false, true, true, true, true, true, true, false, false, false ]
        odom_frame: odom
        pose0: /pose_input0
        pose0_config: [ true, false, true, false, false, false, false, false, false, false, false, false, false, false, false ]
        pose1: /pose_input1
        pose1_config: [ true, true, true, true, true, true, false, false, false, false, false, false, false, false, false ]
        pose1_differential: true
        print_diagnostics: false
        process_noise_covariance:
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.4
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.06
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.025
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.025
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.05
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.002
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.002
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.004
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
        sensor_timeout: 0.1
        twist0: /twist_input0
        twist0_config: [ false, false, false, false, false, false, true, true, true, true, true, true, false, false, false ]
  test/test_se_node_interfaces.yaml:
    test_se_node_interfaces:
      ros__parameters:
        alpha: 0.001
        base_link_frame: base_link
        beta: 2.0
        frequency: 30.0
        imu0: /imu_input0
        imu0_config: [ false, false, false, true, true, true, false, false, false, false, false, false, false, false, false ]
        imu1: /imu_input1
        imu1_config: [ false, false, false, false, false, false, false, false, false, true, true, true, false, false, false ]
        imu2: /imu_input2
        imu2_config: [ false, false, false, false, false, false, false, false, false, false, false, false, true, true, true ]
        imu3: /imu_input3
        imu3_config: [ false, false, false, true, true, true, false, false, false, false, false, false, false, false, false ]
        imu3_differential: true
        kappa: 0.0
        odom0: /odom_input0
        odom0_config: [ true, false, true, false, false, false, false, false, false, false, false, false, false, false, false ]
        odom0_relative: false
        odom1: /odom_input1
        odom1_config: [ true, true, true, true, true, true, false, false, false, false, false, false, false, false, false ]
        odom1_differential: true
        odom1_relative: false
        odom2: /odom_input2
        odom2_config: [ false, false, false, false, false, false, true, true, true, true, true, true, false, false, false ]
        odom2_relative: false
        odom_frame: odom
        pose0: /pose_input0
        pose0_config: [ true, false, true, false, false, false, false, false, false, false, false, false, false, false, false ]
        pose1: /pose_input1
        pose1_config: [ true, true, true, true, true, true, false, false, false, false, false, false, false, false, false ]
        pose1_differential: true
        print_diagnostics: false
        process_noise_covariance:
          - 0.000001
          - 0.000001
          - 0.000001
          - 0.000001
          - 0.000001
          - 0.000001
          - 0.025
          - 0.025
          - 0.05
          - 0.002
          - 0.002
          - 0.004
          - 0.01
          - 0.01
          - 0.01
        sensor_timeout: 1000.0
        twist0: /twist_input0
        twist0_config: [ false, false, false, false, false, false, true, true, true, true, true, true, false, false, false ]
  test/test_ukf_localization_node_bag1.yaml:
    test_ukf_localization_node_bag1_pose:
      ros__parameters:
        clear_params: true
        final_x: -39.7333
        final_y: -76.982
        final_z: -2.4427
        output_final_position: true
        output_location: ukf1.txt
        tolerance: 1.291
    test_ukf_localization_node_bag1_ukf:
      ros__parameters:
        alpha: 0.001
        base_link_frame: base_link
        beta: 2.0
        clear_params: true
        debug: false
        debug_out_file: debug_ekf_localization.txt
        filter_type: ukf
        frequency: 30.0
        imu0: /imu/data
        imu0_config: [ false, false, false, true, true, true, false, false, false, true, true, false, true, true, true ]
        imu0_differential: false
        imu0_queue_size: 10
        imu0_relative: false
        imu0_remove_gravitational_acceleration: true
        initial_estimate_covariance:
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
        kappa: 0.0
        map_frame: map
        odom0: /husky_velocity_controller/odom
        odom0_config: [ false, false, false, false, false, false, true, true, true, false, false, false, false, false, false ]
        odom0_differential: false
        odom0_queue_size: 10
        odom0_relative: false
        odom_frame: odom
        print_diagnostics: true
        process_noise_covariance:
          - 0.05
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.05
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.06
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.06
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.025
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.025
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.04
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.02
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.015
        sensor_timeout: 0.1
        transform_time_offset: 0.0
        transform_timeout: 0.0
        two_d_mode: false
        use_sim_time: true
        world_frame: odom
  test/test_ukf_localization_node_bag2.yaml:
    test_ukf_localization_node_bag2_pose:
      ros__parameters:
        clear_params: true
        final_x: 1.0438
        final_y: 3.494
        final_z: 0.726
        output_final_position: true
        output_location: ukf2.txt
        tolerance: 0.2351
    test_ukf_localization_node_bag2_ukf:
      ros__parameters:
        alpha: 0.001
        base_link_frame: base_link
        beta: 2.0
        clear_params: true
        filter_type: ukf
        frequency: 50.0
        imu0: /imu/data
        imu0_config: [ false, false, false, true, true, true, false, false, false, true, true, true, true, true, true ]
        imu0_queue_size: 10
        imu0_remove_gravitational_acceleration: true
        initial_estimate_covariance:
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0e-9
        kappa: 0.0
        map_frame: map
        odom0: /jackal_velocity_controller/odom
        odom0_config: [ false, false, false, false, false, false, true, true, true, false, false, true, false, false, false ]
        odom0_queue_size: 10
        odom0_relative: false
        odom_frame: odom
        process_noise_covariance:
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.04
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.06
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.025
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.025
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.05
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.002
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.002
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.004
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
        sensor_timeout: 0.1
        use_sim_time: true
        world_frame: odom
  test/test_ukf_localization_node_bag3.yaml:
    test_ukf_localization_node_bag3_pose:
      ros__parameters:
        clear_params: true
        final_x: -0.41148
        final_y: -0.2513
        final_z: 2.99
        output_final_position: true
        output_location: ukf3.txt
        tolerance: 0.1681
    test_ukf_localization_node_bag3_ukf:
      ros__parameters:
        alpha: 0.001
        base_link_frame: base_link
        beta: 2.0
        clear_params: true
        filter_type: ukf
        frequency: 30.0
        imu0: /ardrone/imu
        imu0_config: [ false, false, false, true, true, true, false, false, false, true, true, true, false, false, false ]
        imu0_differential: false
        imu0_queue_size: 10
        imu0_remove_gravitational_acceleration: true
        kappa: 0.0
        map_frame: map
        odom0: /ardrone/odometry/raw
        odom0_config: [ false, false, true, false, false, false, true, true, false, false, false, true, false, false, false ]
        odom0_differential: false
        odom0_queue_size: 10
        odom0_relative: false
        odom_frame: odom
        process_noise_covariance:
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.04
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.03
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.06
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.025
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.025
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.05
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.002
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.002
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.004
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
        sensor_timeout: 0.1
        two_d_mode: false
        use_sim_time: true
        world_frame: odom
parameterFileNotes:
  params/dual_ekf_navsat_example.yaml:
    pyyaml:
      ekf_filter_node_map:
        ros__parameters:
          base_link_frame: base_link
          debug: false
          frequency: 30.0
          imu0: imu/data
          imu0_config: [ false, false, false, true, true, false, false, false, false, true, true, true, true, true, true ]
          imu0_differential: false
          imu0_queue_size: 10
          imu0_relative: false
          imu0_remove_gravitational_acceleration: true
          initial_estimate_covariance:
            - 1.0
            - 1.0
            - "1e-9"
            - 1.0
            - 1.0
            - "1e-9"
            - 1.0
            - 1.0
            - 1.0
            - 1.0
            - 1.0
            - 1.0
            - 1.0
            - 1.0
            - 1.0
          map_frame: map
          odom0: odometry/wheel
          odom0_config: [ false, false, false, false, false, false, true, true, true, false, false, true, false, false, false ]
          odom0_differential: false
          odom0_queue_size: 10
          odom0_relative: false
          odom1: odometry/gps
          odom1_config: [ true, true, false, false, false, false, false, false, false, false, false, false, false, false, false ]
          odom1_differential: false
          odom1_queue_size: 10
          odom1_relative: false
          odom_frame: odom
          print_diagnostics: true
          process_noise_covariance:
            - 1.0
            - 1.0
            - "1e-3"
            - 0.3
            - 0.3
            - 0.01
            - 0.5
            - 0.5
            - 0.1
            - 0.3
            - 0.3
            - 0.3
            - 0.3
            - 0.3
            - 0.3
          sensor_timeout: 0.1
          transform_time_offset: 0.0
          transform_timeout: 0.0
          two_d_mode: false
          use_control: false
          world_frame: map
      ekf_filter_node_odom:
        ros__parameters:
          base_link_frame: base_link
          debug: false
          frequency: 30.0
          imu0: imu/data
          imu0_config: [ false, false, false, true, true, false, false, false, false, true, true, true, true, true, true ]
          imu0_differential: false
          imu0_queue_size: 10
          imu0_relative: false
          imu0_remove_gravitational_acceleration: true
          initial_estimate_covariance:
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - 1.0
            - 1.0
            - "1e-9"
            - 1.0
            - 1.0
            - 1.0
            - 1.0
            - 1.0
            - 1.0
            - 1.0
            - 1.0
            - 1.0
          map_frame: map
          odom0: odometry/wheel
          odom0_config: [ false, false, false, false, false, false, true, true, true, false, false, true, false, false, false ]
          odom0_differential: false
          odom0_queue_size: 10
          odom0_relative: false
          odom_frame: odom
          print_diagnostics: true
          process_noise_covariance:
            - "1e-3"
            - "1e-3"
            - "1e-3"
            - 0.3
            - 0.3
            - 0.01
            - 0.5
            - 0.5
            - 0.1
            - 0.3
            - 0.3
            - 0.3
            - 0.3
            - 0.3
            - 0.3
          sensor_timeout: 0.1
          transform_time_offset: 0.0
          transform_timeout: 0.0
          two_d_mode: false
          use_control: false
          world_frame: odom
      navsat_transform:
        ros__parameters:
          broadcast_utm_transform: true
          delay: 3.0
          frequency: 30.0
          magnetic_declination_radians: 0.0429351
          publish_filtered_gps: true
          use_odometry_yaw: false
          wait_for_datum: false
          yaw_offset: 1.570796327
          zero_altitude: false
  params/ekf.yaml:
    pyyaml:
      ekf_filter_node:
        ros__parameters:
          acceleration_gains: [ 0.8, 0.0, 0.0, 0.0, 0.0, 0.9 ]
          acceleration_limits: [ 1.3, 0.0, 0.0, 0.0, 0.0, 3.4 ]
          base_link_frame: base_link
          control_config: [ true, false, false, false, false, true ]
          control_timeout: 0.2
          debug: false
          debug_out_file: /path/to/debug/file.txt
          deceleration_gains: [ 1.0, 0.0, 0.0, 0.0, 0.0, 1.0 ]
          deceleration_limits: [ 1.3, 0.0, 0.0, 0.0, 0.0, 4.5 ]
          frequency: 30.0
          imu0: example/imu
          imu0_config: [ false, false, false, true, true, true, false, false, false, true, true, true, true, true, true ]
          imu0_differential: false
          imu0_linear_acceleration_rejection_threshold: 0.8
          imu0_pose_rejection_threshold: 0.8
          imu0_queue_size: 5
          imu0_relative: true
          imu0_remove_gravitational_acceleration: true
          imu0_twist_rejection_threshold: 0.8
          initial_estimate_covariance:
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
          map_frame: map
          odom0: example/odom
          odom0_config: [ true, true, false, false, false, false, false, false, false, false, false, true, false, false, false ]
          odom0_differential: false
          odom0_pose_rejection_threshold: 5.0
          odom0_pose_use_child_frame: false
          odom0_queue_size: 2
          odom0_relative: false
          odom0_twist_rejection_threshold: 1.0
          odom1: example/odom2
          odom1_config: [ false, false, true, false, false, false, false, false, false, false, false, true, false, false, false ]
          odom1_differential: false
          odom1_pose_rejection_threshold: 2.0
          odom1_queue_size: 2
          odom1_relative: true
          odom1_twist_rejection_threshold: 0.2
          odom_frame: odom
          permit_corrected_publication: false
          pose0: example/pose
          pose0_config: [ true, true, false, false, false, false, false, false, false, false, false, false, false, false, false ]
          pose0_differential: true
          pose0_queue_size: 5
          pose0_rejection_threshold: 2.0
          pose0_relative: false
          print_diagnostics: true
          process_noise_covariance:
            - 0.05
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.05
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.06
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.03
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.03
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.06
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.025
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.025
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.04
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.02
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.015
          publish_acceleration: false
          publish_tf: true
          sensor_timeout: 0.1
          stamped_control: false
          transform_time_offset: 0.0
          transform_timeout: 0.0
          twist0: example/twist
          twist0_config: [ false, false, false, false, false, false, true, true, true, false, false, false, false, false, false ]
          twist0_queue_size: 3
          twist0_rejection_threshold: 2.0
          two_d_mode: false
          use_control: true
          world_frame: odom
  params/ukf.yaml:
    pyyaml:
      ukf_filter_node:
        ros__parameters:
          acceleration_gains: [ 0.8, 0.0, 0.0, 0.0, 0.0, 0.9 ]
          acceleration_limits: [ 1.3, 0.0, 0.0, 0.0, 0.0, 3.4 ]
          alpha: 0.001
          base_link_frame: base_link
          beta: 2.0
          control_config: [ true, false, false, false, false, true ]
          control_timeout: 0.2
          debug: false
          debug_out_file: /path/to/debug/file.txt
          deceleration_gains: [ 1.0, 0.0, 0.0, 0.0, 0.0, 1.0 ]
          deceleration_limits: [ 1.3, 0.0, 0.0, 0.0, 0.0, 4.5 ]
          frequency: 30.0
          imu0: example/imu
          imu0_config: [ false, false, false, true, true, true, false, false, false, true, true, true, true, true, true ]
          imu0_differential: false
          imu0_linear_acceleration_rejection_threshold: 0.8
          imu0_pose_rejection_threshold: 0.8
          imu0_queue_size: 5
          imu0_relative: true
          imu0_remove_gravitational_acceleration: true
          imu0_twist_rejection_threshold: 0.8
          initial_estimate_covariance:
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
            - "1e-9"
          kappa: 0.0
          map_frame: map
          odom0: example/odom
          odom0_config: [ true, true, false, false, false, false, false, false, false, false, false, true, false, false, false ]
          odom0_differential: false
          odom0_pose_rejection_threshold: 5.0
          odom0_pose_use_child_frame: false
          odom0_queue_size: 2
          odom0_relative: false
          odom0_twist_rejection_threshold: 1.0
          odom1: example/another_odom
          odom1_config: [ false, false, true, false, false, false, false, false, false, false, false, true, false, false, false ]
          odom1_differential: false
          odom1_pose_rejection_threshold: 2.0
          odom1_queue_size: 2
          odom1_relative: true
          odom1_twist_rejection_threshold: 0.2
          odom_frame: odom
          permit_corrected_publication: false
          pose0: example/pose
          pose0_config: [ true, true, false, false, false, false, false, false, false, false, false, false, false, false, false ]
          pose0_differential: true
          pose0_queue_size: 5
          pose0_rejection_threshold: 2.0
          pose0_relative: false
          print_diagnostics: true
          process_noise_covariance:
            - 0.05
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.05
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.06
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.03
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.03
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.06
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.025
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.025
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.04
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.02
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.015
          publish_acceleration: false
          publish_tf: true
          sensor_timeout: 0.1
          stamped_control: false
          transform_time_offset: 0.0
          transform_timeout: 0.0
          twist0: example/twist
          twist0_config: [ false, false, false, false, false, false, true, true, true, false, false, false, false, false, false ]
          twist0_queue_size: 3
          twist0_rejection_threshold: 2.0
          two_d_mode: false
          use_control: true
          world_frame: odom
  test/test_ekf_localization_node_bag1.yaml:
    pyyaml:
      test_ekf_localization_node_bag1_ekf:
        ros__parameters:
          base_link_frame: base_link
          clear_params: true
          debug: false
          debug_out_file: debug_ekf_localization.txt
          filter_type: ekf
          frequency: 30.0
          imu0: /imu/data
          imu0_config: [ false, false, false, true, true, true, false, false, false, true, true, false, true, true, true ]
          imu0_differential: false
          imu0_queue_size: 10
          imu0_relative: false
          imu0_remove_gravitational_acceleration: true
          initial_estimate_covariance:
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
          map_frame: map
          odom0: /husky_velocity_controller/odom
          odom0_config: [ false, false, false, false, false, false, true, true, true, false, false, false, false, false, false ]
          odom0_differential: false
          odom0_queue_size: 10
          odom0_relative: false
          odom_frame: odom
          print_diagnostics: true
          process_noise_covariance:
            - 0.05
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.05
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.06
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.03
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.03
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.06
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.025
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.025
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.04
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.02
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.015
          sensor_timeout: 0.1
          transform_time_offset: 0.0
          transform_timeout: 0.0
          two_d_mode: false
          use_sim_time: true
          world_frame: odom
      test_ekf_localization_node_bag1_pose:
        ros__parameters:
          clear_params: true
          final_x: -40.0454
          final_y: -76.9988
          final_z: -2.6974
          output_final_position: true
          output_location: ekf1.txt
          tolerance: 1.0452
  test/test_ekf_localization_node_bag2.yaml:
    pyyaml:
      test_ekf_localization_node_bag2_ekf:
        ros__parameters:
          base_link_frame: base_link
          clear_params: true
          filter_type: ekf
          frequency: 50.0
          imu0: /imu/data
          imu0_config: [ false, false, false, true, true, true, false, false, false, true, true, true, true, true, true ]
          imu0_queue_size: 10
          imu0_remove_gravitational_acceleration: true
          initial_estimate_covariance:
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
          map_frame: map
          odom0: /jackal_velocity_controller/odom
          odom0_config: [ false, false, false, false, false, false, true, true, true, false, false, true, false, false, false ]
          odom0_queue_size: 10
          odom0_relative: false
          odom_frame: odom
          process_noise_covariance:
            - 0.03
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.03
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.04
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.03
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.03
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.06
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.025
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.025
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.05
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.002
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.002
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.004
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
          sensor_timeout: 0.1
          use_sim_time: true
          world_frame: odom
      test_ekf_localization_node_bag2_pose:
        ros__parameters:
          clear_params: true
          final_x: 1.0206
          final_y: 3.4292
          final_z: 0.7419
          output_final_position: true
          output_location: ekf2.txt
          tolerance: 0.1383
  test/test_se_node_interfaces.yaml:
    pyyaml:
      test_se_node_interfaces:
        ros__parameters:
          alpha: 0.001
          base_link_frame: base_link
          beta: 2.0
          frequency: 30.0
          imu0: /imu_input0
          imu0_config: [ false, false, false, true, true, true, false, false, false, false, false, false, false, false, false ]
          imu1: /imu_input1
          imu1_config: [ false, false, false, false, false, false, false, false, false, true, true, true, false, false, false ]
          imu2: /imu_input2
          imu2_config: [ false, false, false, false, false, false, false, false, false, false, false, false, true, true, true ]
          imu3: /imu_input3
          imu3_config: [ false, false, false, true, true, true, false, false, false, false, false, false, false, false, false ]
          imu3_differential: true
          kappa: 0.0
          odom0: /odom_input0
          odom0_config: [ true, false, true, false, false, false, false, false, false, false, false, false, false, false, false ]
          odom0_relative: false
          odom1: /odom_input1
          odom1_config: [ true, true, true, true, true, true, false, false, false, false, false, false, false, false, false ]
          odom1_differential: true
          odom1_relative: false
          odom2: /odom_input2
          odom2_config: [ false, false, false, false, false, false, true, true, true, true, true, true, false, false, false ]
          odom2_relative: false
          odom_frame: odom
          pose0: /pose_input0
          pose0_config: [ true, false, true, false, false, false, false, false, false, false, false, false, false, false, false ]
          pose1: /pose_input1
          pose1_config: [ true, true, true, true, true, true, false, false, false, false, false, false, false, false, false ]
          pose1_differential: true
          print_diagnostics: false
          process_noise_covariance:
            - "1e-6"
            - "1e-6"
            - "1e-6"
            - "1e-6"
            - "1e-6"
            - "1e-6"
            - 0.025
            - 0.025
            - 0.05
            - 0.002
            - 0.002
            - 0.004
            - 0.01
            - 0.01
            - 0.01
          sensor_timeout: 1000.0
          twist0: /twist_input0
          twist0_config: [ false, false, false, false, false, false, true, true, true, true, true, true, false, false, false ]
  test/test_ukf_localization_node_bag1.yaml:
    pyyaml:
      test_ukf_localization_node_bag1_pose:
        ros__parameters:
          clear_params: true
          final_x: -39.7333
          final_y: -76.982
          final_z: -2.4427
          output_final_position: true
          output_location: ukf1.txt
          tolerance: 1.291
      test_ukf_localization_node_bag1_ukf:
        ros__parameters:
          alpha: 0.001
          base_link_frame: base_link
          beta: 2.0
          clear_params: true
          debug: false
          debug_out_file: debug_ekf_localization.txt
          filter_type: ukf
          frequency: 30.0
          imu0: /imu/data
          imu0_config: [ false, false, false, true, true, true, false, false, false, true, true, false, true, true, true ]
          imu0_differential: false
          imu0_queue_size: 10
          imu0_relative: false
          imu0_remove_gravitational_acceleration: true
          initial_estimate_covariance:
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
          kappa: 0.0
          map_frame: map
          odom0: /husky_velocity_controller/odom
          odom0_config: [ false, false, false, false, false, false, true, true, true, false, false, false, false, false, false ]
          odom0_differential: false
          odom0_queue_size: 10
          odom0_relative: false
          odom_frame: odom
          print_diagnostics: true
          process_noise_covariance:
            - 0.05
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.05
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.06
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.03
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.03
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.06
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.025
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.025
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.04
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.02
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.015
          sensor_timeout: 0.1
          transform_time_offset: 0.0
          transform_timeout: 0.0
          two_d_mode: false
          use_sim_time: true
          world_frame: odom
  test/test_ukf_localization_node_bag2.yaml:
    pyyaml:
      test_ukf_localization_node_bag2_pose:
        ros__parameters:
          clear_params: true
          final_x: 1.0438
          final_y: 3.494
          final_z: 0.726
          output_final_position: true
          output_location: ukf2.txt
          tolerance: 0.2351
      test_ukf_localization_node_bag2_ukf:
        ros__parameters:
          alpha: 0.001
          base_link_frame: base_link
          beta: 2.0
          clear_params: true
          filter_type: ukf
          frequency: 50.0
          imu0: /imu/data
          imu0_config: [ false, false, false, true, true, true, false, false, false, true, true, true, true, true, true ]
          imu0_queue_size: 10
          imu0_remove_gravitational_acceleration: true
          initial_estimate_covariance:
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-9"
          kappa: 0.0
          map_frame: map
          odom0: /jackal_velocity_controller/odom
          odom0_config: [ false, false, false, false, false, false, true, true, true, false, false, true, false, false, false ]
          odom0_queue_size: 10
          odom0_relative: false
          odom_frame: odom
          process_noise_covariance:
            - 0.03
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.03
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.04
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.03
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.03
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.06
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.025
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.025
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.05
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.002
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.002
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.004
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
          sensor_timeout: 0.1
          use_sim_time: true
          world_frame: odom
overlaid:
  - key: [ description ]
