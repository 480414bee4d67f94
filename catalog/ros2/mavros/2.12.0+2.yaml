format: 2
name: mavros
version: 2.12.0+2
ros: 2
fromGitRepo: https://github.com/mavlink/mavros.git:ros2
commit: f8f462dd742056bfba96ddda33b129a75dc6de46
path: mavros
license: GPLv3, LGPLv3, BSD
buildType: ament_cmake
description: Connects ROS to a drone's autopilot, such as PX4 or ArduPilot, over MAVLink.
dependencies:
  angles: "*"
  diagnostic_msgs: "*"
  diagnostic_updater: "*"
  eigen: "*"
  eigen_stl_containers: "*"
  geographic_msgs: "*"
  geographiclib: "*"
  geographiclib-tools: "*"
  geometry_msgs: "*"
  libconsole-bridge-dev: "*"
  libmavconn: "*"
  mavlink: "*"
  mavros_msgs: "*"
  message_filters: "*"
  nav_msgs: "*"
  pluginlib: "*"
  python3-click: "*"
  rcl_interfaces: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  rclpy: "*"
  rcpputils: "*"
  rosidl_default_runtime: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2_eigen: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  trajectory_msgs: "*"
artifacts:
  Router:
    node: mavros_router
    executable: null
    plugin: mavros::router::Router
    at: include/mavros/mavros_router.hpp:147
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: include/mavros/mavros_router.hpp:150
      /mavlink_source:
        type: mavros_msgs/msg/Mavlink
        conditional: true
        qos: { depth: 1000, reliability: best_effort, durability: volatile }
        at: src/lib/mavros_router.cpp:475
    subscribers:
      /mavlink_sink:
        type: mavros_msgs/msg/Mavlink
        conditional: true
        qos: { depth: 1000, reliability: best_effort, durability: volatile }
        at: src/lib/mavros_router.cpp:479
    serviceservers:
      ~/add_endpoint: { type: mavros_msgs/srv/EndpointAdd, at: include/mavros/mavros_router.hpp:158 }
      ~/del_endpoint: { type: mavros_msgs/srv/EndpointDel, at: include/mavros/mavros_router.hpp:161 }
    parameters:
      diagnostic_updater.period: { type: Double, default: 1.0, at: include/mavros/mavros_router.hpp:150 }
      diagnostic_updater.use_fqn: { type: Boolean, default: false, at: include/mavros/mavros_router.hpp:150 }
      fcu_urls: { type: "Array[String]", default: [], at: include/mavros/mavros_router.hpp:154 }
      gcs_urls: { type: "Array[String]", default: [], at: include/mavros/mavros_router.hpp:155 }
      uas_urls: { type: "Array[String]", default: [], at: include/mavros/mavros_router.hpp:156 }
  UAS:
    node: mavros
    executable: null
    plugin: mavros::uas::UAS
    partial: true
    at: src/lib/mavros_uas.cpp:39
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: src/lib/mavros_uas.cpp:40
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/lib/mavros_uas.cpp:44
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { durability: transient_local }
        at: src/lib/mavros_uas.cpp:45
      /uas1/mavlink_sink:
        type: mavros_msgs/msg/Mavlink
        nameFrom: $(param uas_url)/mavlink_sink
        conditional: true
        qos: { depth: 1000, reliability: best_effort, durability: volatile }
        at: src/lib/mavros_uas.cpp:353
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/lib/mavros_uas.cpp:43
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/lib/mavros_uas.cpp:43
      /uas1/mavlink_source:
        type: mavros_msgs/msg/Mavlink
        nameFrom: $(param uas_url)/mavlink_source
        conditional: true
        qos: { depth: 1000, reliability: best_effort, durability: volatile }
        at: src/lib/mavros_uas.cpp:358
    parameters:
      base_link_frame_id: { type: String, default: base_link, at: src/lib/mavros_uas.cpp:83 }
      component_id: { type: Integer, default: 191, at: src/lib/mavros_uas.cpp:78 }
      diagnostic_updater.period: { type: Double, default: 1.0, at: src/lib/mavros_uas.cpp:40 }
      diagnostic_updater.use_fqn: { type: Boolean, default: false, at: src/lib/mavros_uas.cpp:40 }
      fcu_protocol: { type: String, default: v2.0, at: src/lib/mavros_uas.cpp:76 }
      map_frame_id: { type: String, default: map, at: src/lib/mavros_uas.cpp:85 }
      odom_frame_id: { type: String, default: odom, at: src/lib/mavros_uas.cpp:84 }
      plugin_allowlist: { type: "Array[String]", default: [], at: src/lib/mavros_uas.cpp:81 }
      plugin_denylist: { type: "Array[String]", default: [], at: src/lib/mavros_uas.cpp:82 }
      system_id: { type: Integer, default: 1, at: src/lib/mavros_uas.cpp:77 }
      target_component_id: { type: Integer, default: 1, at: src/lib/mavros_uas.cpp:80 }
      target_system_id: { type: Integer, default: 1, at: src/lib/mavros_uas.cpp:79 }
      uas_url: { type: String, default: /uas1, at: src/lib/mavros_uas.cpp:75 }
    loads:
      - { base: mavros::plugin::PluginFactory, class: "*", at: src/lib/mavros_uas.cpp:242 }
  mav:
    node: "*"
    at: mavros/base.py:101
    subscribers:
      "*/mavlink_source":
        type: mavros_msgs/msg/Mavlink
        conditional: true
        qos: { depth: 1000, reliability: best_effort, durability: volatile }
        at: mavros/cmd/checkid.py:53
    serviceclients:
      "*/get_parameters": { type: rcl_interfaces/srv/GetParameters, conditional: true, at: mavros/utils.py:73 }
  mavros:
    node: mavros
    executable: mavros_node
    namespace: /
    plugin: mavros::uas::UAS
    partial: true
    at: src/mavros_node.cpp:83
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: src/lib/mavros_uas.cpp:40
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/lib/mavros_uas.cpp:44
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { durability: transient_local }
        at: src/lib/mavros_uas.cpp:45
      /uas1/mavlink_sink:
        type: mavros_msgs/msg/Mavlink
        nameFrom: $(param uas_url)/mavlink_sink
        conditional: true
        qos: { depth: 1000, reliability: best_effort, durability: volatile }
        at: src/lib/mavros_uas.cpp:353
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/lib/mavros_uas.cpp:43
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/lib/mavros_uas.cpp:43
      /uas1/mavlink_source:
        type: mavros_msgs/msg/Mavlink
        nameFrom: $(param uas_url)/mavlink_source
        conditional: true
        qos: { depth: 1000, reliability: best_effort, durability: volatile }
        at: src/lib/mavros_uas.cpp:358
    parameters:
      base_link_frame_id: { type: String, default: base_link, at: src/lib/mavros_uas.cpp:83 }
      component_id: { type: Integer, default: 191, at: src/lib/mavros_uas.cpp:78 }
      diagnostic_updater.period: { type: Double, default: 1.0, at: src/lib/mavros_uas.cpp:40 }
      diagnostic_updater.use_fqn: { type: Boolean, default: false, at: src/lib/mavros_uas.cpp:40 }
      fcu_protocol: { type: String, default: v2.0, at: src/lib/mavros_uas.cpp:76 }
      map_frame_id: { type: String, default: map, at: src/lib/mavros_uas.cpp:85 }
      odom_frame_id: { type: String, default: odom, at: src/lib/mavros_uas.cpp:84 }
      plugin_allowlist: { type: "Array[String]", default: [], at: src/lib/mavros_uas.cpp:81 }
      plugin_denylist: { type: "Array[String]", default: [], at: src/lib/mavros_uas.cpp:82 }
      system_id:
        type: Integer
        default: 1
        defaultFrom: $(owner-param tgt_system)
        at: src/lib/mavros_uas.cpp:77
      target_component_id:
        type: Integer
        default: 1
        defaultFrom: $(owner-param tgt_component)
        at: src/lib/mavros_uas.cpp:80
      target_system_id:
        type: Integer
        default: 1
        defaultFrom: $(owner-param tgt_system)
        at: src/lib/mavros_uas.cpp:79
      uas_url:
        type: String
        default: /uas1
        defaultFrom: /uas$(owner-param tgt_system)
        at: src/lib/mavros_uas.cpp:75
    loads:
      - { base: mavros::plugin::PluginFactory, class: "*", at: src/lib/mavros_uas.cpp:242 }
  mavros_node:
    node: mavros_node
    at: src/mavros_node.cpp:38
    parameters:
      base_link_frame: { type: String, default: "", at: src/mavros_node.cpp:45 }
      fcu_url: { type: String, default: "", at: src/mavros_node.cpp:41 }
      gcs_url: { type: String, default: "", at: src/mavros_node.cpp:42 }
      map_frame: { type: String, default: "", at: src/mavros_node.cpp:46 }
      odom_frame: { type: String, default: "", at: src/mavros_node.cpp:47 }
      tgt_component: { type: Integer, default: 1, at: src/mavros_node.cpp:44 }
      tgt_system: { type: Integer, default: 1, at: src/mavros_node.cpp:43 }
  mavros_router:
    node: mavros_router
    executable: mavros_node
    namespace: /
    plugin: mavros::router::Router
    at: src/mavros_node.cpp:65
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: include/mavros/mavros_router.hpp:150
      /mavlink_source:
        type: mavros_msgs/msg/Mavlink
        conditional: true
        qos: { depth: 1000, reliability: best_effort, durability: volatile }
        at: src/lib/mavros_router.cpp:475
    subscribers:
      /mavlink_sink:
        type: mavros_msgs/msg/Mavlink
        conditional: true
        qos: { depth: 1000, reliability: best_effort, durability: volatile }
        at: src/lib/mavros_router.cpp:479
    serviceservers:
      ~/add_endpoint: { type: mavros_msgs/srv/EndpointAdd, at: include/mavros/mavros_router.hpp:158 }
      ~/del_endpoint: { type: mavros_msgs/srv/EndpointDel, at: include/mavros/mavros_router.hpp:161 }
    parameters:
      diagnostic_updater.period: { type: Double, default: 1.0, at: include/mavros/mavros_router.hpp:150 }
      diagnostic_updater.use_fqn: { type: Boolean, default: false, at: include/mavros/mavros_router.hpp:150 }
      fcu_urls:
        type: Array[String]
        default: [ "" ]
        at: include/mavros/mavros_router.hpp:154
      gcs_urls:
        type: Array[String]
        default: [ "" ]
        at: include/mavros/mavros_router.hpp:155
      uas_urls:
        type: Array[String]
        default: [ /uas1 ]
        at: include/mavros/mavros_router.hpp:156
plugins:
  actuator_control:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::ActuatorControlPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/actuator_control.cpp:41
    at: src/plugins/actuator_control.cpp:37
    publishers:
      target_actuator_control:
        type: mavros_msgs/msg/ActuatorControl
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/actuator_control.cpp:45
    subscribers:
      actuator_control:
        type: mavros_msgs/msg/ActuatorControl
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/actuator_control.cpp:47
  altitude:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::AltitudePlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/altitude.cpp:40
    at: src/plugins/altitude.cpp:36
    publishers:
      altitude:
        type: mavros_msgs/msg/Altitude
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/altitude.cpp:51
    parameters:
      frame_id: { type: String, default: map, at: src/plugins/altitude.cpp:44 }
  command:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::CommandPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/command.cpp:71
    at: src/plugins/command.cpp:67
    serviceservers:
      ~/arming: { type: mavros_msgs/srv/CommandBool, onHelper: true, at: src/plugins/command.cpp:108 }
      ~/command: { type: mavros_msgs/srv/CommandLong, onHelper: true, at: src/plugins/command.cpp:96 }
      ~/command_int: { type: mavros_msgs/srv/CommandInt, onHelper: true, at: src/plugins/command.cpp:102 }
      ~/land: { type: mavros_msgs/srv/CommandTOL, onHelper: true, at: src/plugins/command.cpp:132 }
      ~/land_local:
        type: mavros_msgs/srv/CommandTOLLocal
        onHelper: true
        at: src/plugins/command.cpp:137
      ~/set_home: { type: mavros_msgs/srv/CommandHome, onHelper: true, at: src/plugins/command.cpp:114 }
      ~/takeoff: { type: mavros_msgs/srv/CommandTOL, onHelper: true, at: src/plugins/command.cpp:120 }
      ~/takeoff_local:
        type: mavros_msgs/srv/CommandTOLLocal
        onHelper: true
        at: src/plugins/command.cpp:126
      ~/trigger_control:
        type: mavros_msgs/srv/CommandTriggerControl
        onHelper: true
        at: src/plugins/command.cpp:141
      ~/trigger_interval:
        type: mavros_msgs/srv/CommandTriggerInterval
        onHelper: true
        at: src/plugins/command.cpp:145
      ~/vtol_transition:
        type: mavros_msgs/srv/CommandVtolTransition
        onHelper: true
        at: src/plugins/command.cpp:149
    parameters:
      command_ack_timeout: { type: Double, default: 5.0, at: src/plugins/command.cpp:77 }
      use_comp_id_system_control: { type: Boolean, default: false, at: src/plugins/command.cpp:82 }
  ftp:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::FTPPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/ftp.cpp:252
    at: src/plugins/ftp.cpp:248
    serviceservers:
      ~/checksum: { type: mavros_msgs/srv/FileChecksum, onHelper: true, at: src/plugins/ftp.cpp:317 }
      ~/close: { type: mavros_msgs/srv/FileClose, onHelper: true, at: src/plugins/ftp.cpp:281 }
      ~/list: { type: mavros_msgs/srv/FileList, onHelper: true, at: src/plugins/ftp.cpp:273 }
      ~/mkdir: { type: mavros_msgs/srv/FileMakeDir, onHelper: true, at: src/plugins/ftp.cpp:293 }
      ~/open: { type: mavros_msgs/srv/FileOpen, onHelper: true, at: src/plugins/ftp.cpp:277 }
      ~/read: { type: mavros_msgs/srv/FileRead, onHelper: true, at: src/plugins/ftp.cpp:285 }
      ~/remove: { type: mavros_msgs/srv/FileRemove, onHelper: true, at: src/plugins/ftp.cpp:301 }
      ~/rename: { type: mavros_msgs/srv/FileRename, onHelper: true, at: src/plugins/ftp.cpp:313 }
      ~/reset: { type: std_srvs/srv/Empty, onHelper: true, at: src/plugins/ftp.cpp:309 }
      ~/rmdir: { type: mavros_msgs/srv/FileRemoveDir, onHelper: true, at: src/plugins/ftp.cpp:297 }
      ~/truncate: { type: mavros_msgs/srv/FileTruncate, onHelper: true, at: src/plugins/ftp.cpp:305 }
      ~/write: { type: mavros_msgs/srv/FileWrite, onHelper: true, at: src/plugins/ftp.cpp:289 }
  geofence:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::GeofencePlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/geofence.cpp:35
    at: src/plugins/geofence.cpp:31
    publishers:
      ~/fences:
        type: mavros_msgs/msg/WaypointList
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/plugins/geofence.cpp:52
    serviceservers:
      ~/clear:
        type: mavros_msgs/srv/WaypointClear
        onHelper: true
        at: src/plugins/geofence.cpp:63
      ~/pull: { type: mavros_msgs/srv/WaypointPull, onHelper: true, at: src/plugins/geofence.cpp:55 }
      ~/push: { type: mavros_msgs/srv/WaypointPush, onHelper: true, at: src/plugins/geofence.cpp:59 }
    parameters:
      pull_after_gcs: { type: Boolean, default: true, at: src/plugins/geofence.cpp:40 }
      use_mission_item_int: { type: Boolean, default: true, at: src/plugins/geofence.cpp:45 }
  global_position:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::GlobalPositionPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/global_position.cpp:61
    at: src/plugins/global_position.cpp:55
    publishers:
      ~/compass_hdg:
        type: std_msgs/msg/Float64
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/global_position.cpp:126
      ~/global:
        type: sensor_msgs/msg/NavSatFix
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/global_position.cpp:123
      ~/gp_lp_offset:
        type: geometry_msgs/msg/PoseStamped
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/global_position.cpp:144
      ~/gp_origin:
        type: geographic_msgs/msg/GeoPointStamped
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/plugins/global_position.cpp:129
      ~/local:
        type: nav_msgs/msg/Odometry
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/global_position.cpp:124
      ~/raw/fix:
        type: sensor_msgs/msg/NavSatFix
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/global_position.cpp:116
      ~/raw/gps_vel:
        type: geometry_msgs/msg/TwistStamped
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/global_position.cpp:117
      ~/raw/satellites:
        type: std_msgs/msg/UInt32
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/global_position.cpp:120
      ~/rel_alt:
        type: std_msgs/msg/Float64
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/global_position.cpp:125
    subscribers:
      home_position/home:
        type: mavros_msgs/msg/HomePosition
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/global_position.cpp:138
      ~/set_gp_origin:
        type: geographic_msgs/msg/GeoPointStamped
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/global_position.cpp:132
    parameters:
      child_frame_id: { type: String, default: base_link, at: src/plugins/global_position.cpp:74 }
      frame_id: { type: String, default: map, at: src/plugins/global_position.cpp:70 }
      gps_uere: { type: Double, default: 1.0, at: src/plugins/global_position.cpp:82 }
      rot_covariance: { type: Double, default: 99999.0, at: src/plugins/global_position.cpp:78 }
      tf.child_frame_id: { type: String, default: base_link, at: src/plugins/global_position.cpp:105 }
      tf.frame_id: { type: String, default: map, at: src/plugins/global_position.cpp:96 }
      tf.global_frame_id: { type: String, default: earth, at: src/plugins/global_position.cpp:101 }
      tf.send: { type: Boolean, default: false, at: src/plugins/global_position.cpp:92 }
      use_relative_alt: { type: Boolean, default: true, at: src/plugins/global_position.cpp:86 }
  home_position:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::HomePositionPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/home_position.cpp:48
    at: src/plugins/home_position.cpp:44
    publishers:
      ~/home:
        type: mavros_msgs/msg/HomePosition
        onHelper: true
        qos: { depth: 10, durability: transient_local }
        at: src/plugins/home_position.cpp:52
    subscribers:
      ~/set:
        type: mavros_msgs/msg/HomePosition
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/home_position.cpp:54
    serviceservers:
      ~/req_update: { type: std_srvs/srv/Trigger, onHelper: true, at: src/plugins/home_position.cpp:58 }
    serviceclients:
      cmd/command:
        type: mavros_msgs/srv/CommandLong
        conditional: true
        onHelper: true
        at: src/plugins/home_position.cpp:93
  imu:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::IMUPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/imu.cpp:64
    at: src/plugins/imu.cpp:58
    publishers:
      ~/data:
        type: sensor_msgs/msg/Imu
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/imu.cpp:111
      ~/data_raw:
        type: sensor_msgs/msg/Imu
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/imu.cpp:112
      ~/diff_pressure:
        type: sensor_msgs/msg/FluidPressure
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/imu.cpp:123
      ~/mag:
        type: sensor_msgs/msg/MagneticField
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/imu.cpp:113
      ~/static_pressure:
        type: sensor_msgs/msg/FluidPressure
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/imu.cpp:120
      ~/temperature_baro:
        type: sensor_msgs/msg/Temperature
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/imu.cpp:117
      ~/temperature_imu:
        type: sensor_msgs/msg/Temperature
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/imu.cpp:114
    parameters:
      angular_velocity_stdev: { type: Double, default: 0.00034906585039886593, at: src/plugins/imu.cpp:91 }
      frame_id: { type: String, default: base_link, at: src/plugins/imu.cpp:81 }
      linear_acceleration_stdev: { type: Double, default: 0.0003, at: src/plugins/imu.cpp:86 }
      magnetic_stdev: { type: Double, default: 0.0, at: src/plugins/imu.cpp:101 }
      orientation_stdev: { type: Double, default: 1.0, at: src/plugins/imu.cpp:96 }
  local_position:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::LocalPositionPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/local_position.cpp:52
    at: src/plugins/local_position.cpp:48
    publishers:
      ~/accel:
        type: geometry_msgs/msg/AccelWithCovarianceStamped
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/local_position.cpp:93
      ~/odom:
        type: nav_msgs/msg/Odometry
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/local_position.cpp:96
      ~/pose:
        type: geometry_msgs/msg/PoseStamped
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/local_position.cpp:83
      ~/pose_cov:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/local_position.cpp:84
      ~/velocity_body:
        type: geometry_msgs/msg/TwistStamped
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/local_position.cpp:88
      ~/velocity_body_cov:
        type: geometry_msgs/msg/TwistWithCovarianceStamped
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/local_position.cpp:91
      ~/velocity_local:
        type: geometry_msgs/msg/TwistStamped
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/local_position.cpp:86
    parameters:
      frame_id: { type: String, default: map, at: src/plugins/local_position.cpp:61 }
      tf.child_frame_id: { type: String, default: base_link, at: src/plugins/local_position.cpp:76 }
      tf.frame_id: { type: String, default: map, at: src/plugins/local_position.cpp:72 }
      tf.send: { type: Boolean, default: false, at: src/plugins/local_position.cpp:68 }
  manual_control:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::ManualControlPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/manual_control.cpp:39
    at: src/plugins/manual_control.cpp:35
    publishers:
      ~/control:
        type: mavros_msgs/msg/ManualControl
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/manual_control.cpp:41
    subscribers:
      ~/send:
        type: mavros_msgs/msg/ManualControl
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/manual_control.cpp:43
  nav_controller_output:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::NavControllerOutputPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/nav_controller_output.cpp:40
    at: src/plugins/nav_controller_output.cpp:36
    publishers:
      ~/output:
        type: mavros_msgs/msg/NavControllerOutput
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/nav_controller_output.cpp:42
  param:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::ParamPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/param.cpp:421
    at: src/plugins/param.cpp:417
    publishers:
      /parameter_events:
        type: rcl_interfaces/msg/ParameterEvent
        onHelper: true
        qos: { profile: parameter_qos }
        at: src/plugins/param.cpp:441
      ~/event:
        type: mavros_msgs/msg/ParamEvent
        onHelper: true
        qos: { profile: parameter_qos }
        at: src/plugins/param.cpp:440
    serviceservers:
      ~/describe_parameters:
        type: rcl_interfaces/srv/DescribeParameters
        onHelper: true
        at: src/plugins/param.cpp:469
      ~/get_parameter_types:
        type: rcl_interfaces/srv/GetParameterTypes
        onHelper: true
        at: src/plugins/param.cpp:459
      ~/get_parameters:
        type: rcl_interfaces/srv/GetParameters
        onHelper: true
        at: src/plugins/param.cpp:456
      ~/list_parameters:
        type: rcl_interfaces/srv/ListParameters
        onHelper: true
        at: src/plugins/param.cpp:472
      ~/pull: { type: mavros_msgs/srv/ParamPull, onHelper: true, at: src/plugins/param.cpp:447 }
      ~/set: { type: mavros_msgs/srv/ParamSetV2, onHelper: true, at: src/plugins/param.cpp:451 }
      ~/set_parameters:
        type: rcl_interfaces/srv/SetParameters
        onHelper: true
        at: src/plugins/param.cpp:462
      ~/set_parameters_atomically:
        type: rcl_interfaces/srv/SetParametersAtomically
        onHelper: true
        at: src/plugins/param.cpp:466
  rallypoint:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::RallypointPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/rallypoint.cpp:34
    at: src/plugins/rallypoint.cpp:30
    publishers:
      ~/rallypoints:
        type: mavros_msgs/msg/WaypointList
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/plugins/rallypoint.cpp:51
    serviceservers:
      ~/clear:
        type: mavros_msgs/srv/WaypointClear
        onHelper: true
        at: src/plugins/rallypoint.cpp:62
      ~/pull:
        type: mavros_msgs/srv/WaypointPull
        onHelper: true
        at: src/plugins/rallypoint.cpp:54
      ~/push:
        type: mavros_msgs/srv/WaypointPush
        onHelper: true
        at: src/plugins/rallypoint.cpp:58
    parameters:
      pull_after_gcs: { type: Boolean, default: true, at: src/plugins/rallypoint.cpp:39 }
      use_mission_item_int: { type: Boolean, default: true, at: src/plugins/rallypoint.cpp:44 }
  rc_io:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::RCIOPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/rc_io.cpp:42
    at: src/plugins/rc_io.cpp:38
    publishers:
      ~/in:
        type: mavros_msgs/msg/RCIn
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/rc_io.cpp:47
      ~/out:
        type: mavros_msgs/msg/RCOut
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/rc_io.cpp:48
    subscribers:
      ~/override:
        type: mavros_msgs/msg/OverrideRCIn
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/rc_io.cpp:49
  setpoint_accel:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::SetpointAccelerationPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/setpoint_accel.cpp:45
    at: src/plugins/setpoint_accel.cpp:40
    subscribers:
      ~/accel:
        type: geometry_msgs/msg/Vector3Stamped
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/setpoint_accel.cpp:51
    parameters:
      send_force: { type: Boolean, default: false, at: src/plugins/setpoint_accel.cpp:47 }
  setpoint_attitude:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::SetpointAttitudePlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/setpoint_attitude.cpp:65
    at: src/plugins/setpoint_attitude.cpp:60
    subscribers:
      ~/attitude:
        type: geometry_msgs/msg/PoseStamped
        conditional: true
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/setpoint_attitude.cpp:96
      ~/cmd_vel:
        type: geometry_msgs/msg/TwistStamped
        conditional: true
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/setpoint_attitude.cpp:102
      ~/thrust:
        type: mavros_msgs/msg/Thrust
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/setpoint_attitude.cpp:111
    parameters:
      reverse_thrust: { type: Boolean, default: false, at: src/plugins/setpoint_attitude.cpp:78 }
      use_quaternion: { type: Boolean, default: false, at: src/plugins/setpoint_attitude.cpp:83 }
  setpoint_position:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::SetpointPositionPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/setpoint_position.cpp:51
    at: src/plugins/setpoint_position.cpp:43
    subscribers:
      global_position/global:
        type: sensor_msgs/msg/NavSatFix
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/setpoint_position.cpp:84
      local_position/pose:
        type: geometry_msgs/msg/PoseStamped
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/setpoint_position.cpp:88
      ~/global:
        type: geographic_msgs/msg/GeoPoseStamped
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/setpoint_position.cpp:75
      ~/global_to_local:
        type: geographic_msgs/msg/GeoPoseStamped
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/setpoint_position.cpp:80
      ~/local:
        type: geometry_msgs/msg/PoseStamped
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/setpoint_position.cpp:71
    parameters:
      mav_frame: { type: String, default: LOCAL_NED, at: src/plugins/setpoint_position.cpp:55 }
  setpoint_raw:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::SetpointRawPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/setpoint_raw.cpp:50
    at: src/plugins/setpoint_raw.cpp:43
    publishers:
      ~/target_attitude:
        type: mavros_msgs/msg/AttitudeTarget
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/setpoint_raw.cpp:81
      ~/target_global:
        type: mavros_msgs/msg/GlobalPositionTarget
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/setpoint_raw.cpp:79
      ~/target_local:
        type: mavros_msgs/msg/PositionTarget
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/setpoint_raw.cpp:76
    subscribers:
      ~/attitude:
        type: mavros_msgs/msg/AttitudeTarget
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/setpoint_raw.cpp:71
      ~/global:
        type: mavros_msgs/msg/GlobalPositionTarget
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/setpoint_raw.cpp:66
      ~/local:
        type: mavros_msgs/msg/PositionTarget
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/setpoint_raw.cpp:62
    parameters:
      thrust_scaling: { type: Double, default: .nan, at: src/plugins/setpoint_raw.cpp:55 }
  setpoint_trajectory:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::SetpointTrajectoryPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/setpoint_trajectory.cpp:53
    at: src/plugins/setpoint_trajectory.cpp:48
    publishers:
      ~/desired:
        type: nav_msgs/msg/Path
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/setpoint_trajectory.cpp:83
    subscribers:
      ~/local:
        type: trajectory_msgs/msg/MultiDOFJointTrajectory
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/setpoint_trajectory.cpp:78
    serviceservers:
      ~/reset:
        type: std_srvs/srv/Trigger
        onHelper: true
        at: src/plugins/setpoint_trajectory.cpp:86
    parameters:
      frame_id: { type: String, default: map, at: src/plugins/setpoint_trajectory.cpp:57 }
      mav_frame: { type: String, default: LOCAL_NED, at: src/plugins/setpoint_trajectory.cpp:62 }
  setpoint_velocity:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::SetpointVelocityPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/setpoint_velocity.cpp:47
    at: src/plugins/setpoint_velocity.cpp:42
    subscribers:
      ~/cmd_vel:
        type: geometry_msgs/msg/TwistStamped
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/setpoint_velocity.cpp:68
      ~/cmd_vel_unstamped:
        type: geometry_msgs/msg/Twist
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/setpoint_velocity.cpp:72
    parameters:
      mav_frame: { type: String, default: LOCAL_NED, at: src/plugins/setpoint_velocity.cpp:51 }
  sys_status:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::SystemStatusPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/sys_status.cpp:486
    at: src/plugins/sys_status.cpp:482
    publishers:
      battery:
        type: sensor_msgs/msg/BatteryState
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/sys_status.cpp:579
      estimator_status:
        type: mavros_msgs/msg/EstimatorStatus
        onHelper: true
        qos: { depth: 10, durability: transient_local }
        at: src/plugins/sys_status.cpp:577
      extended_state:
        type: mavros_msgs/msg/ExtendedState
        onHelper: true
        qos: { depth: 10, durability: transient_local }
        at: src/plugins/sys_status.cpp:573
      state:
        type: mavros_msgs/msg/State
        onHelper: true
        qos: { depth: 10, durability: transient_local }
        at: src/plugins/sys_status.cpp:571
      status_event:
        type: mavros_msgs/msg/StatusEvent
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/sys_status.cpp:586
      statustext/recv:
        type: mavros_msgs/msg/StatusText
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/sys_status.cpp:581
      sys_status:
        type: mavros_msgs/msg/SysStatus
        onHelper: true
        qos: { depth: 10, durability: transient_local }
        at: src/plugins/sys_status.cpp:575
    subscribers:
      statustext/send:
        type: mavros_msgs/msg/StatusText
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/sys_status.cpp:583
    serviceservers:
      set_message_interval:
        type: mavros_msgs/srv/MessageInterval
        onHelper: true
        at: src/plugins/sys_status.cpp:607
      set_mode: { type: mavros_msgs/srv/SetMode, onHelper: true, at: src/plugins/sys_status.cpp:597 }
      set_stream_rate:
        type: mavros_msgs/srv/StreamRate
        onHelper: true
        at: src/plugins/sys_status.cpp:602
      vehicle_info_get:
        type: mavros_msgs/srv/VehicleInfoGet
        onHelper: true
        at: src/plugins/sys_status.cpp:612
    serviceclients:
      cmd/command:
        type: mavros_msgs/srv/CommandLong
        conditional: true
        onHelper: true
        at: src/plugins/sys_status.cpp:1429
    parameters:
      conn_timeout: { type: Double, default: 10.0, at: src/plugins/sys_status.cpp:504 }
      disable_diag: { type: Boolean, default: false, at: src/plugins/sys_status.cpp:522 }
      heartbeat_mav_type: { type: String, at: src/plugins/sys_status.cpp:542 }
      heartbeat_rate: { type: Double, default: 1.0, at: src/plugins/sys_status.cpp:548 }
      min_voltage:
        type: Array[Double]
        default: [ 10.0 ]
        at: src/plugins/sys_status.cpp:514
  sys_time:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::SystemTimePlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/sys_time.cpp:151
    at: src/plugins/sys_time.cpp:145
    publishers:
      time_reference:
        type: sensor_msgs/msg/TimeReference
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/sys_time.cpp:286
      timesync_status:
        type: mavros_msgs/msg/TimesyncStatus
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/sys_time.cpp:289
    parameters:
      convergence_window: { type: Integer, default: 500, at: src/plugins/sys_time.cpp:253 }
      max_consecutive_high_deviation: { type: Integer, default: 10, at: src/plugins/sys_time.cpp:279 }
      max_consecutive_high_rtt: { type: Integer, default: 10, at: src/plugins/sys_time.cpp:275 }
      max_deviation_sample: { type: Integer, default: 10, at: src/plugins/sys_time.cpp:271 }
      max_rtt_sample: { type: Integer, default: 10, at: src/plugins/sys_time.cpp:267 }
      system_time_rate: { type: Double, default: 0.0, at: src/plugins/sys_time.cpp:175 }
      time_ref_source: { type: String, default: fcu, at: src/plugins/sys_time.cpp:163 }
      timesync_alpha_final: { type: Double, default: 0.003, at: src/plugins/sys_time.cpp:236 }
      timesync_alpha_initial: { type: Double, default: 0.05, at: src/plugins/sys_time.cpp:226 }
      timesync_beta_final: { type: Double, default: 0.003, at: src/plugins/sys_time.cpp:241 }
      timesync_beta_initial: { type: Double, default: 0.05, at: src/plugins/sys_time.cpp:231 }
      timesync_mode: { type: String, default: MAVLINK, at: src/plugins/sys_time.cpp:168 }
      timesync_rate: { type: Double, default: 0.0, at: src/plugins/sys_time.cpp:194 }
  waypoint:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::WaypointPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/waypoint.cpp:37
    at: src/plugins/waypoint.cpp:33
    publishers:
      ~/reached:
        type: mavros_msgs/msg/WaypointReached
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/plugins/waypoint.cpp:81
      ~/waypoints:
        type: mavros_msgs/msg/WaypointList
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/plugins/waypoint.cpp:80
    serviceservers:
      ~/clear:
        type: mavros_msgs/srv/WaypointClear
        onHelper: true
        at: src/plugins/waypoint.cpp:92
      ~/pull: { type: mavros_msgs/srv/WaypointPull, onHelper: true, at: src/plugins/waypoint.cpp:84 }
      ~/push: { type: mavros_msgs/srv/WaypointPush, onHelper: true, at: src/plugins/waypoint.cpp:88 }
      ~/set_current:
        type: mavros_msgs/srv/WaypointSetCurrent
        onHelper: true
        at: src/plugins/waypoint.cpp:95
    parameters:
      enable_partial_push: { type: Integer, default: 2, dynamic: true, at: src/plugins/waypoint.cpp:58 }
      pull_after_gcs: { type: Boolean, default: true, at: src/plugins/waypoint.cpp:48 }
      use_mission_item_int: { type: Boolean, default: true, at: src/plugins/waypoint.cpp:53 }
  wind_estimation:
    class: mavros::plugin::PluginFactoryTemplate<mavros::std_plugins::WindEstimationPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/wind_estimation.cpp:42
    at: src/plugins/wind_estimation.cpp:38
    publishers:
      wind_estimation:
        type: geometry_msgs/msg/TwistWithCovarianceStamped
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/wind_estimation.cpp:46
otherExecutables:
  - install_geographiclib_datasets.sh
systems:
  apm:
    fromFile: mavros/launch/apm.launch
    launchFile: true
    arguments:
      fcu_protocol: { default: v2.0 }
      fcu_url: { default: /dev/ttyACM0:57600 }
      gcs_url: { default: "" }
      log_output: { default: screen }
      namespace: { default: mavros }
      respawn_mavros: { default: "false" }
      tgt_component: { default: "1" }
      tgt_system: { default: "1" }
    subSystems:
      node:
        from: mavros.node
        fromFile: $(find-pkg-share mavros)/launch/node.launch
        arguments:
          config_yaml: $(find-pkg-share mavros)/launch/apm_config.yaml
          fcu_protocol: $(var fcu_protocol)
          fcu_url: $(var fcu_url)
          gcs_url: $(var gcs_url)
          namespace: $(var namespace)
          pluginlists_yaml: $(find-pkg-share mavros)/launch/apm_pluginlists.yaml
          respawn_mavros: $(var respawn_mavros)
          tgt_component: $(var tgt_component)
          tgt_system: $(var tgt_system)
        scope: shared
        at: launch/apm.launch:13
    leaves:
      arguments:
        config_yaml: $(find-pkg-share mavros)/launch/apm_config.yaml
        pluginlists_yaml: $(find-pkg-share mavros)/launch/apm_pluginlists.yaml
      after: node
    at: launch/apm.launch
  multi_uas:
    fromFile: mavros/launch/multi_uas.launch
    launchFile: true
    subSystems:
      px4:
        from: mavros.px4
        fromFile: $(find-pkg-share mavros)/launch/px4.launch
        arguments:
          fcu_url: $(var fcu_url udp://:14540@127.0.0.1:14580)
          id: $(var id 0)
          namespace: $(eval " 'mavros/uas_' + '$(eval "1 + int('$(var id 0)') ")' ")
          tgt_system: $(eval "1 + int('$(var id 0)') ")
        scope: inherited
        passed: [ tgt_system, namespace ]
        at: launch/multi_uas.launch:6
      px4_2:
        from: mavros.px4
        fromFile: $(find-pkg-share mavros)/launch/px4.launch
        arguments:
          fcu_url: $(var fcu_url udp://:14541@127.0.0.1:14581)
          id: $(var id 1)
          namespace: $(eval " 'mavros/uas_' + '$(eval "1 + int('$(var id 1)') ")' ")
          tgt_system: $(eval "1 + int('$(var id 1)') ")
        scope: inherited
        passed: [ tgt_system, namespace ]
        at: launch/multi_uas.launch:15
    at: launch/multi_uas.launch
  node:
    fromFile: mavros/launch/node.launch
    launchFile: true
    arguments:
      config_yaml: { required: true }
      fcu_protocol: { default: v2.0 }
      fcu_url: { required: true }
      gcs_url: { required: true }
      log_output: { default: screen }
      namespace: { default: mavros }
      pluginlists_yaml: { required: true }
      respawn_mavros: { default: "false" }
      tgt_component: { required: true }
      tgt_system: { required: true }
    nodes:
      mavros_node:
        from: mavros.mavros_node
        name: null
        namespace: $(var namespace)
        parameterSources:
          - values: { fcu_url: $(var fcu_url) }
            at: launch/node.launch:17
          - values: { gcs_url: $(var gcs_url) }
            at: launch/node.launch:18
          - values: { tgt_system: $(var tgt_system) }
            at: launch/node.launch:19
          - values: { tgt_component: $(var tgt_component) }
            at: launch/node.launch:20
          - values: { fcu_protocol: $(var fcu_protocol) }
            at: launch/node.launch:21
          - { path: $(var pluginlists_yaml), at: launch/node.launch:23 }
          - { path: $(var config_yaml), at: launch/node.launch:24 }
        at: launch/node.launch:16
    at: launch/node.launch
  px4:
    fromFile: mavros/launch/px4.launch
    launchFile: true
    arguments:
      fcu_protocol: { default: v2.0 }
      fcu_url: { default: /dev/ttyACM0:57600 }
      gcs_url: { default: "" }
      log_output: { default: screen }
      namespace: { default: mavros }
      respawn_mavros: { default: "false" }
      tgt_component: { default: "1" }
      tgt_system: { default: "1" }
    subSystems:
      node:
        from: mavros.node
        fromFile: $(find-pkg-share mavros)/launch/node.launch
        arguments:
          config_yaml: $(find-pkg-share mavros)/launch/px4_config.yaml
          fcu_protocol: $(var fcu_protocol)
          fcu_url: $(var fcu_url)
          gcs_url: $(var gcs_url)
          log_output: $(var log_output)
          namespace: $(var namespace)
          pluginlists_yaml: $(find-pkg-share mavros)/launch/px4_pluginlists.yaml
          respawn_mavros: $(var respawn_mavros)
          tgt_component: $(var tgt_component)
          tgt_system: $(var tgt_system)
        scope: shared
        at: launch/px4.launch:11
    leaves:
      arguments:
        config_yaml: $(find-pkg-share mavros)/launch/px4_config.yaml
        pluginlists_yaml: $(find-pkg-share mavros)/launch/px4_pluginlists.yaml
      after: node
    at: launch/px4.launch
  test_compose:
    fromFile: mavros/launch/test_compose.launch.py
    launchFile: true
    nodes:
      UAS1:
        from: mavros.UAS
        plugin: mavros::uas::UAS
        container: mavros_container
        namespace: drone1
        parameters: { fcu_protocol: v2.0, system_id: 1, target_system_id: 1, uas_url: /uas1 }
        at: launch/test_compose.launch.py:27
      UAS2:
        from: mavros.UAS
        plugin: mavros::uas::UAS
        container: mavros_container
        namespace: drone2
        parameters:
          fcu_protocol: v2.0
          plugin_allowlist: [ sys_* ]
          plugin_denylist: [ "*" ]
          system_id: 2
          target_system_id: 2
          uas_url: /uas2
        at: launch/test_compose.launch.py:42
      mavros_container:
        from: rclcpp_components.component_container_mt
        namespace: ""
        args: [ --ros-args, --log-level, DEBUG ]
        at: launch/test_compose.launch.py:8
      mavros_router:
        from: mavros.Router
        plugin: mavros::router::Router
        container: mavros_container
        parameters:
          fcu_protocol: v2.0
          fcu_urls: [ udp://0.0.0.0:14540@ ]
          gcs_urls: [ udp://127.0.0.1:14555@ ]
          uas_urls: [ /uas1, /uas2 ]
        at: launch/test_compose.launch.py:14
    at: launch/test_compose.launch.py
parameterFiles:
  launch/apm_config.yaml:
    /**:
      ros__parameters: { startup_px4_usb_quirk: false }
    /**/camera:
      ros__parameters: { frame_id: base_link }
    /**/cmd:
      ros__parameters: { use_comp_id_system_control: false }
    /**/distance_sensor:
      ros__parameters:
        config: "rangefinder_pub:\n  id: 0\n  frame_id: \"lidar\"\n  # orientation: PITCH_270  # sended by FCU\n  field_of_view: 0.0        # XXX TODO\n  send_tf: false\n  sensor_position: {x:  0.0, y:  0.0, z:  -0.1}\nrangefinder_sub:\n  subscriber: true\n  id: 1\n  orientation: PITCH_270  # only that orientation are supported by APM 3.4+\n"
    /**/fake_gps:
      ros__parameters:
        eph: 2.0
        epv: 2.0
        fix_type: 3
        geo_origin.alt: 408.0
        geo_origin.lat: 47.3667
        geo_origin.lon: 8.55
        gps_id: 4
        gps_rate: 5.0
        horiz_accuracy: 0.5
        mocap_transform: false
        mocap_withcovariance: false
        satellites_visible: 6
        speed_accuracy: 0.0
        tf.child_frame_id: fix
        tf.frame_id: map
        tf.listen: false
        tf.rate_limit: 10.0
        tf.send: false
        use_hil_gps: true
        use_mocap: true
        use_vision: false
        vert_accuracy: 0.5
    /**/global_position:
      ros__parameters:
        child_frame_id: base_link
        frame_id: map
        gps_uere: 1.0
        rot_covariance: 99999.0
        tf.child_frame_id: base_link
        tf.frame_id: map
        tf.global_frame_id: earth
        tf.send: false
        use_relative_alt: true
    /**/guided_target:
      ros__parameters:
        tf.child_frame_id: target_position
        tf.frame_id: map
        tf.listen: false
        tf.rate_limit: 50.0
    /**/image:
      ros__parameters: { frame_id: px4flow }
    /**/imu:
      ros__parameters:
        angular_velocity_stdev: 0.0003490659
        frame_id: base_link
        linear_acceleration_stdev: 0.0003
        magnetic_stdev: 0.0
        orientation_stdev: 1.0
    /**/landing_target:
      ros__parameters:
        camera.fov_x: 2.0071286398
        camera.fov_y: 2.0071286398
        image.height: 480
        image.width: 640
        land_target_type: VISION_FIDUCIAL
        listen_lt: false
        mav_frame: LOCAL_NED
        target_size: { x: 0.3, "y": 0.3 }
        tf.child_frame_id: camera_center
        tf.frame_id: landing_target
        tf.listen: false
        tf.rate_limit: 10.0
        tf.send: true
    /**/local_position:
      ros__parameters:
        frame_id: map
        tf.child_frame_id: base_link
        tf.frame_id: map
        tf.send: false
        tf.send_fcu: false
    /**/mission:
      ros__parameters: { pull_after_gcs: true, use_mission_item_int: true }
    /**/mocap:
      ros__parameters: { use_pose: true, use_tf: false }
    /**/mount:
      ros__parameters:
        debounce_s: 4.0
        err_threshold_deg: 10.0
        negate_measured_pitch: false
        negate_measured_roll: false
        negate_measured_yaw: false
    /**/odometry:
      ros__parameters: { fcu.odom_child_id_des: map, fcu.odom_parent_id_des: map }
    /**/px4flow:
      ros__parameters:
        frame_id: px4flow
        ranger_fov: 0.118682
        ranger_max_range: 5.0
        ranger_min_range: 0.3
    /**/setpoint_accel:
      ros__parameters: { send_force: false }
    /**/setpoint_attitude:
      ros__parameters:
        reverse_thrust: false
        tf.child_frame_id: target_attitude
        tf.frame_id: map
        tf.listen: false
        tf.rate_limit: 50.0
        use_quaternion: false
    /**/setpoint_position:
      ros__parameters:
        mav_frame: LOCAL_NED
        tf.child_frame_id: target_position
        tf.frame_id: map
        tf.listen: false
        tf.rate_limit: 50.0
    /**/setpoint_raw:
      ros__parameters: { thrust_scaling: 1.0 }
    /**/setpoint_velocity:
      ros__parameters: { mav_frame: LOCAL_NED }
    /**/sys:
      ros__parameters:
        conn_timeout: 10.0
        disable_diag: false
        heartbeat_mav_type: ONBOARD_CONTROLLER
        heartbeat_rate: 1.0
        min_voltage: [ 10.0 ]
    /**/tdr_radio:
      ros__parameters: { low_rssi: 40 }
    /**/time:
      ros__parameters:
        system_time_rate: 1.0
        time_ref_source: fcu
        timesync_avg_alpha: 0.6
        timesync_mode: MAVLINK
        timesync_rate: 10.0
    /**/vibration:
      ros__parameters: { frame_id: base_link }
    /**/vision_pose:
      ros__parameters:
        tf.child_frame_id: vision_estimate
        tf.frame_id: map
        tf.listen: false
        tf.rate_limit: 10.0
    /**/vision_speed:
      ros__parameters: { listen_twist: true, twist_cov: true }
    /**/wheel_odometry:
      ros__parameters:
        child_frame_id: base_link
        count: 2
        frame_id: map
        send_raw: true
        send_twist: false
        tf.child_frame_id: base_link
        tf.frame_id: map
        tf.send: true
        use_rpm: false
        vel_error: 0.1
        wheel0: { radius: 0.05, x: 0.0, "y": -0.15 }
        wheel1: { radius: 0.05, x: 0.0, "y": 0.15 }
  launch/apm_pluginlists.yaml:
    /**:
      ros__parameters:
        plugin_denylist:
          - actuator_control
          - ftp
          - hil
          - altitude
          - debug_value
          - image_pub
          - px4flow
          - vibration
          - vision_speed_estimate
          - wheel_odometry
  launch/px4_config.yaml:
    /**:
      ros__parameters: { startup_px4_usb_quirk: false }
    /**/camera:
      ros__parameters: { frame_id: base_link }
    /**/cmd:
      ros__parameters: { use_comp_id_system_control: false }
    /**/distance_sensor:
      ros__parameters:
        config: "hrlv_ez4_pub:\n  id: 0\n  frame_id: \"hrlv_ez4_sonar\"\n  orientation: PITCH_270 # RPY:{0.0, 270.0, 0.0} - downward-facing\n  field_of_view: 0.0  # XXX TODO\n  send_tf: true\n  sensor_position: {x:  0.0, y:  0.0, z:  -0.1}\nlidarlite_pub:\n  id: 1\n  frame_id: \"lidarlite_laser\"\n  orientation: PITCH_270\n  field_of_view: 0.0  # XXX TODO\n  send_tf: true\n  sensor_position: {x:  0.0, y:  0.0, z:  -0.1}\nsonar_1_sub:\n  subscriber: true\n  id: 2\n  orientation: PITCH_270\n  horizontal_fov_ratio: 1.0   # horizontal_fov = horizontal_fov_ratio * msg.field_of_view\n  vertical_fov_ratio: 1.0     # vertical_fov = vertical_fov_ratio * msg.field_of_view\n  # custom_orientation:       # Used for orientation == CUSTOM\n  #   roll: 0\n  #   pitch: 270\n  #   yaw: 0\nlaser_1_sub:\n  subscriber: true\n  id: 3\n  orientation: PITCH_270\n"
    /**/fake_gps:
      ros__parameters:
        eph: 2.0
        epv: 2.0
        fix_type: 3
        geo_origin.alt: 408.0
        geo_origin.lat: 47.3667
        geo_origin.lon: 8.55
        gps_rate: 5.0
        mocap_transform: true
        satellites_visible: 5
        tf.child_frame_id: fix
        tf.frame_id: map
        tf.listen: false
        tf.rate_limit: 10.0
        tf.send: false
        use_mocap: true
        use_vision: false
    /**/global_position:
      ros__parameters:
        child_frame_id: base_link
        frame_id: map
        gps_uere: 1.0
        rot_covariance: 99999.0
        tf.child_frame_id: base_link
        tf.frame_id: map
        tf.global_frame_id: earth
        tf.send: false
        use_relative_alt: true
    /**/guided_target:
      ros__parameters:
        tf.child_frame_id: target_position
        tf.frame_id: map
        tf.listen: false
        tf.rate_limit: 50.0
    /**/image:
      ros__parameters: { frame_id: px4flow }
    /**/imu:
      ros__parameters:
        angular_velocity_stdev: 0.0003490659
        frame_id: base_link
        linear_acceleration_stdev: 0.0003
        magnetic_stdev: 0.0
        orientation_stdev: 1.0
    /**/landing_target:
      ros__parameters:
        camera.fov_x: 2.0071286398
        camera.fov_y: 2.0071286398
        image.height: 480
        image.width: 640
        land_target_type: VISION_FIDUCIAL
        listen_lt: false
        mav_frame: LOCAL_NED
        target_size: { x: 0.3, "y": 0.3 }
        tf.child_frame_id: camera_center
        tf.frame_id: landing_target
        tf.listen: false
        tf.rate_limit: 10.0
        tf.send: true
    /**/local_position:
      ros__parameters:
        frame_id: map
        tf.child_frame_id: base_link
        tf.frame_id: map
        tf.send: false
        tf.send_fcu: false
    /**/mission:
      ros__parameters: { pull_after_gcs: true, use_mission_item_int: true }
    /**/mocap:
      ros__parameters: { use_pose: true, use_tf: false }
    /**/mount:
      ros__parameters:
        debounce_s: 4.0
        err_threshold_deg: 10.0
        negate_measured_pitch: false
        negate_measured_roll: false
        negate_measured_yaw: false
    /**/odometry:
      ros__parameters:
        fcu.map_id_des: map
        fcu.odom_child_id_des: base_link
        fcu.odom_parent_id_des: odom
    /**/px4flow:
      ros__parameters:
        frame_id: px4flow
        ranger_fov: 0.118682
        ranger_max_range: 5.0
        ranger_min_range: 0.3
    /**/setpoint_accel:
      ros__parameters: { send_force: false }
    /**/setpoint_attitude:
      ros__parameters:
        reverse_thrust: false
        tf.child_frame_id: target_attitude
        tf.frame_id: map
        tf.listen: false
        tf.rate_limit: 50.0
        use_quaternion: false
    /**/setpoint_position:
      ros__parameters:
        mav_frame: LOCAL_NED
        tf.child_frame_id: target_position
        tf.frame_id: map
        tf.listen: false
        tf.rate_limit: 50.0
    /**/setpoint_raw:
      ros__parameters: { thrust_scaling: 1.0 }
    /**/setpoint_velocity:
      ros__parameters: { mav_frame: LOCAL_NED }
    /**/sys:
      ros__parameters:
        conn_timeout: 10.0
        disable_diag: false
        heartbeat_rate: 1.0
        min_voltage: [ 10.0 ]
    /**/tdr_radio:
      ros__parameters: { low_rssi: 40 }
    /**/time:
      ros__parameters:
        system_time_rate: 1.0
        time_ref_source: fcu
        timesync_avg_alpha: 0.6
        timesync_mode: MAVLINK
        timesync_rate: 10.0
    /**/vibration:
      ros__parameters: { frame_id: base_link }
    /**/vision_pose:
      ros__parameters:
        tf.child_frame_id: vision_estimate
        tf.frame_id: odom
        tf.listen: false
        tf.rate_limit: 10.0
    /**/vision_speed:
      ros__parameters: { listen_twist: true, twist_cov: true }
    /**/wheel_odometry:
      ros__parameters:
        child_frame_id: base_link
        count: 2
        frame_id: odom
        send_raw: true
        send_twist: false
        tf.child_frame_id: base_link
        tf.frame_id: odom
        tf.send: false
        use_rpm: false
        vel_error: 0.1
        wheel0: { radius: 0.05, x: 0.0, "y": -0.15 }
        wheel1: { radius: 0.05, x: 0.0, "y": 0.15 }
  launch/px4_pluginlists.yaml:
    /**:
      ros__parameters:
        plugin_denylist: [ image_pub, vibration, distance_sensor, rangefinder, wheel_odometry ]
parameterFileNotes:
  launch/apm_config.yaml:
    sections:
      - /**
      - /**/sys
      - /**/time
      - /**/tdr_radio
      - /**/cmd
      - /**/global_position
      - /**/imu
      - /**/local_position
      - /**/setpoint_accel
      - /**/setpoint_attitude
      - /**/setpoint_raw
      - /**/setpoint_position
      - /**/guided_target
      - /**/setpoint_velocity
      - /**/mission
      - /**/distance_sensor
      - /**/image
      - /**/fake_gps
      - /**/landing_target
      - /**/mocap
      - /**/mount
      - /**/odometry
      - /**/px4flow
      - /**/vision_pose
      - /**/vision_speed
      - /**/vibration
      - /**/wheel_odometry
      - /**/camera
  launch/px4_config.yaml:
    sections:
      - /**
      - /**/sys
      - /**/time
      - /**/tdr_radio
      - /**/cmd
      - /**/global_position
      - /**/imu
      - /**/local_position
      - /**/setpoint_accel
      - /**/setpoint_attitude
      - /**/setpoint_raw
      - /**/setpoint_position
      - /**/guided_target
      - /**/setpoint_velocity
      - /**/mission
      - /**/distance_sensor
      - /**/image
      - /**/fake_gps
      - /**/landing_target
      - /**/mocap
      - /**/mount
      - /**/odometry
      - /**/px4flow
      - /**/vision_pose
      - /**/vision_speed
      - /**/vibration
      - /**/wheel_odometry
      - /**/camera
overlaid:
  - key: [ description ]
