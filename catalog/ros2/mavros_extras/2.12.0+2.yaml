format: 2
name: mavros_extras
version: 2.12.0+2
ros: 2
fromGitRepo: https://github.com/mavlink/mavros.git:ros2
commit: f8f462dd742056bfba96ddda33b129a75dc6de46
path: mavros_extras
license: GPLv3, LGPLv3, BSD
buildType: ament_cmake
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
  libmavconn: "*"
  mavlink: "*"
  mavros: "*"
  mavros_msgs: "*"
  message_filters: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  rcpputils: "*"
  rosidl_default_runtime: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2_eigen: "*"
  tf2_ros: "*"
  trajectory_msgs: "*"
  urdf: "*"
  visualization_msgs: "*"
  yaml-cpp: "*"
  yaml_cpp_vendor: "*"
artifacts:
  servo_state_publisher:
    node: servo_state_publisher
    plugin: mavros::extras::ServoStatePublisher
    at: src/lib/servo_state_publisher.cpp:57
    publishers:
      joint_states:
        type: sensor_msgs/msg/JointState
        qos: { profile: sensor_qos }
        at: src/lib/servo_state_publisher.cpp:78
    subscribers:
      rc_out:
        type: mavros_msgs/msg/RCOut
        qos: { profile: sensor_qos }
        at: src/lib/servo_state_publisher.cpp:74
      robot_description:
        type: std_msgs/msg/String
        qos: { depth: 1, durability: transient_local }
        at: src/lib/servo_state_publisher.cpp:66
    parameters:
      config: { type: String, default: "", at: src/lib/servo_state_publisher.cpp:60 }
plugins:
  adsb:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::ADSBPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/adsb.cpp:44
    at: src/plugins/adsb.cpp:40
    publishers:
      ~/vehicle:
        type: mavros_msgs/msg/ADSBVehicle
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/adsb.cpp:46
    subscribers:
      ~/send:
        type: mavros_msgs/msg/ADSBVehicle
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/adsb.cpp:48
  cam_imu_sync:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::CamIMUSyncPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/cam_imu_sync.cpp:40
    at: src/plugins/cam_imu_sync.cpp:36
    publishers:
      ~/cam_imu_stamp:
        type: mavros_msgs/msg/CamIMUStamp
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/cam_imu_sync.cpp:42
  camera:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::CameraPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/camera.cpp:45
    at: src/plugins/camera.cpp:41
    publishers:
      ~/image_captured:
        type: mavros_msgs/msg/CameraImageCaptured
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/camera.cpp:47
  cellular_status:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::CellularStatusPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/cellular_status.cpp:40
    at: src/plugins/cellular_status.cpp:36
    subscribers:
      ~/status:
        type: mavros_msgs/msg/CellularStatus
        onHelper: true
        qos: { depth: 1 }
        at: src/plugins/cellular_status.cpp:42
  companion_process_status:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::CompanionProcessStatusPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/companion_process_status.cpp:48
    at: src/plugins/companion_process_status.cpp:44
    subscribers:
      ~/status:
        type: mavros_msgs/msg/CompanionProcessStatus
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/companion_process_status.cpp:50
  debug_value:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::DebugValuePlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/debug_value.cpp:41
    at: src/plugins/debug_value.cpp:37
    publishers:
      ~/debug:
        type: mavros_msgs/msg/DebugValue
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/debug_value.cpp:50
      ~/debug_float_array:
        type: mavros_msgs/msg/DebugValue
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/debug_value.cpp:52
      ~/debug_vector:
        type: mavros_msgs/msg/DebugValue
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/debug_value.cpp:51
      ~/named_value_float:
        type: mavros_msgs/msg/DebugValue
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/debug_value.cpp:53
      ~/named_value_int:
        type: mavros_msgs/msg/DebugValue
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/debug_value.cpp:54
    subscribers:
      ~/send:
        type: mavros_msgs/msg/DebugValue
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/debug_value.cpp:45
  distance_sensor:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::DistanceSensorPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/distance_sensor.cpp:143
    at: src/plugins/distance_sensor.cpp:139
    publishers:
      "*":
        type: sensor_msgs/msg/Range
        conditional: true
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/distance_sensor.cpp:450
    subscribers:
      "*":
        type: sensor_msgs/msg/Range
        conditional: true
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/distance_sensor.cpp:453
    parameters:
      base_frame_id: { type: String, default: base_link, at: src/plugins/distance_sensor.cpp:147 }
      config: { type: String, default: "", at: src/plugins/distance_sensor.cpp:151 }
  esc_status:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::ESCStatusPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/esc_status.cpp:41
    at: src/plugins/esc_status.cpp:37
    publishers:
      ~/info:
        type: mavros_msgs/msg/ESCInfo
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/esc_status.cpp:46
      ~/status:
        type: mavros_msgs/msg/ESCStatus
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/esc_status.cpp:47
  esc_telemetry:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::ESCTelemetryPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/esc_telemetry.cpp:40
    at: src/plugins/esc_telemetry.cpp:36
    publishers:
      ~/telemetry:
        type: mavros_msgs/msg/ESCTelemetry
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/esc_telemetry.cpp:42
  fake_gps:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::FakeGPSPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/fake_gps.cpp:68
    at: src/plugins/fake_gps.cpp:61
    subscribers:
      ~/mocap/pose:
        type: geometry_msgs/msg/PoseStamped
        conditional: true
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/fake_gps.cpp:218
      ~/mocap/pose_cov:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        conditional: true
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/fake_gps.cpp:214
      ~/mocap/tf:
        type: geometry_msgs/msg/TransformStamped
        conditional: true
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/fake_gps.cpp:209
      ~/vision:
        type: geometry_msgs/msg/PoseStamped
        conditional: true
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/fake_gps.cpp:224
    parameters:
      eph: { type: Double, default: 2.0, at: src/plugins/fake_gps.cpp:107 }
      epv: { type: Double, default: 2.0, at: src/plugins/fake_gps.cpp:111 }
      fix_type: { type: Integer, at: src/plugins/fake_gps.cpp:97 }
      geo_origin.alt: { type: Double, default: 408.0, at: src/plugins/fake_gps.cpp:141 }
      geo_origin.lat: { type: Double, default: 47.3667, at: src/plugins/fake_gps.cpp:133 }
      geo_origin.lon: { type: Double, default: 8.55, at: src/plugins/fake_gps.cpp:137 }
      gps_id: { type: Integer, default: 0, at: src/plugins/fake_gps.cpp:93 }
      gps_rate: { type: Double, default: 5.0, at: src/plugins/fake_gps.cpp:101 }
      horiz_accuracy: { type: Double, default: 0.0, at: src/plugins/fake_gps.cpp:115 }
      mocap_transform: { type: Boolean, default: true, at: src/plugins/fake_gps.cpp:164 }
      mocap_withcovariance: { type: Boolean, default: false, at: src/plugins/fake_gps.cpp:169 }
      satellites_visible: { type: Integer, default: 5, at: src/plugins/fake_gps.cpp:127 }
      speed_accuracy: { type: Double, default: 0.0, at: src/plugins/fake_gps.cpp:123 }
      tf.child_frame_id: { type: String, default: base_link, at: src/plugins/fake_gps.cpp:192 }
      tf.frame_id: { type: String, default: map, at: src/plugins/fake_gps.cpp:188 }
      tf.listen: { type: Boolean, default: false, at: src/plugins/fake_gps.cpp:200 }
      tf.rate_limit: { type: Double, default: 10.0, at: src/plugins/fake_gps.cpp:196 }
      use_hil_gps: { type: Boolean, default: false, at: src/plugins/fake_gps.cpp:180 }
      use_mocap: { type: Boolean, default: true, at: src/plugins/fake_gps.cpp:159 }
      use_vision: { type: Boolean, default: false, at: src/plugins/fake_gps.cpp:175 }
      vert_accuracy: { type: Double, default: 0.0, at: src/plugins/fake_gps.cpp:119 }
  gimbal_control:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::GimbalControlPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/gimbal_control.cpp:68
    at: src/plugins/gimbal_control.cpp:64
    publishers:
      ~/device/attitude_status:
        type: mavros_msgs/msg/GimbalDeviceAttitudeStatus
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/gimbal_control.cpp:134
      ~/device/info:
        type: mavros_msgs/msg/GimbalDeviceInformation
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/gimbal_control.cpp:150
      ~/manager/info:
        type: mavros_msgs/msg/GimbalManagerInformation
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/gimbal_control.cpp:144
      ~/manager/status:
        type: mavros_msgs/msg/GimbalManagerStatus
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/gimbal_control.cpp:139
    subscribers:
      ~/device/set_attitude:
        type: mavros_msgs/msg/GimbalDeviceSetAttitude
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/gimbal_control.cpp:104
      ~/manager/set_attitude:
        type: mavros_msgs/msg/GimbalManagerSetAttitude
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/gimbal_control.cpp:111
      ~/manager/set_manual_control:
        type: mavros_msgs/msg/GimbalManagerSetPitchyaw
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/gimbal_control.cpp:126
      ~/manager/set_pitchyaw:
        type: mavros_msgs/msg/GimbalManagerSetPitchyaw
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/gimbal_control.cpp:118
    serviceservers:
      ~/device/get_info:
        type: mavros_msgs/srv/GimbalGetInformation
        onHelper: true
        at: src/plugins/gimbal_control.cpp:158
      ~/manager/camera_track:
        type: mavros_msgs/srv/GimbalManagerCameraTrack
        onHelper: true
        at: src/plugins/gimbal_control.cpp:189
      ~/manager/configure:
        type: mavros_msgs/srv/GimbalManagerConfigure
        onHelper: true
        at: src/plugins/gimbal_control.cpp:170
      ~/manager/get_info:
        type: mavros_msgs/srv/GimbalGetInformation
        onHelper: true
        at: src/plugins/gimbal_control.cpp:164
      ~/manager/pitchyaw:
        type: mavros_msgs/srv/GimbalManagerPitchyaw
        onHelper: true
        at: src/plugins/gimbal_control.cpp:176
      ~/manager/set_roi:
        type: mavros_msgs/srv/GimbalManagerSetRoi
        onHelper: true
        at: src/plugins/gimbal_control.cpp:182
    serviceclients:
      cmd/command:
        type: mavros_msgs/srv/CommandLong
        conditional: true
        onHelper: true
        at: src/plugins/gimbal_control.cpp:259
    parameters:
      frame_id: { type: String, default: base_link_frd, at: src/plugins/gimbal_control.cpp:85 }
      tf.frame_id: { type: String, default: base_link_frd, at: src/plugins/gimbal_control.cpp:96 }
      tf.send: { type: Boolean, default: false, at: src/plugins/gimbal_control.cpp:92 }
  gps_input:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::GpsInputPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/gps_input.cpp:42
    at: src/plugins/gps_input.cpp:38
    subscribers:
      ~/gps_input:
        type: mavros_msgs/msg/GPSINPUT
        onHelper: true
        qos: { depth: 1 }
        at: src/plugins/gps_input.cpp:53
    parameters:
      gps_rate: { type: Double, default: 5.0, at: src/plugins/gps_input.cpp:46 }
  gps_rtk:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::GpsRtkPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/gps_rtk.cpp:44
    at: src/plugins/gps_rtk.cpp:40
    publishers:
      ~/rtk_baseline:
        type: mavros_msgs/msg/RTKBaseline
        onHelper: true
        qos: { depth: 1 }
        at: src/plugins/gps_rtk.cpp:52
    subscribers:
      ~/send_rtcm:
        type: mavros_msgs/msg/RTCM
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/gps_rtk.cpp:47
  gps_status:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::GpsStatusPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/gps_status.cpp:44
    at: src/plugins/gps_status.cpp:40
    publishers:
      ~/gps1/raw:
        type: mavros_msgs/msg/GPSRAW
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/gps_status.cpp:46
      ~/gps1/rtk:
        type: mavros_msgs/msg/GPSRTK
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/gps_status.cpp:48
      ~/gps2/raw:
        type: mavros_msgs/msg/GPSRAW
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/gps_status.cpp:47
      ~/gps2/rtk:
        type: mavros_msgs/msg/GPSRTK
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/gps_status.cpp:49
  guided_target:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::GuidedTargetPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/guided_target.cpp:52
    at: src/plugins/guided_target.cpp:46
    publishers:
      /move_base_simple/goal:
        type: geometry_msgs/msg/PoseStamped
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/guided_target.cpp:65
    subscribers:
      global_position/gp_origin:
        type: geographic_msgs/msg/GeoPointStamped
        onHelper: true
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/plugins/guided_target.cpp:70
    parameters:
      frame_id: { type: String, default: map, at: src/plugins/guided_target.cpp:59 }
  hil:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::HilPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/hil.cpp:57
    at: src/plugins/hil.cpp:51
    publishers:
      ~/actuator_controls:
        type: mavros_msgs/msg/HilActuatorControls
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/hil.cpp:79
      ~/controls:
        type: mavros_msgs/msg/HilControls
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/hil.cpp:78
    subscribers:
      ~/gps:
        type: mavros_msgs/msg/HilGPS
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/hil.cpp:62
      ~/imu_ned:
        type: mavros_msgs/msg/HilSensor
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/hil.cpp:65
      ~/optical_flow:
        type: mavros_msgs/msg/OpticalFlowRad
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/hil.cpp:69
      ~/rc_inputs:
        type: mavros_msgs/msg/RCIn
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/hil.cpp:74
      ~/state:
        type: mavros_msgs/msg/HilStateQuaternion
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/hil.cpp:59
  landing_target:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::LandingTargetPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/landing_target.cpp:52
    at: src/plugins/landing_target.cpp:47
    publishers:
      ~/lt_marker:
        type: geometry_msgs/msg/Vector3Stamped
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/landing_target.cpp:185
      ~/pose_in:
        type: geometry_msgs/msg/PoseStamped
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/landing_target.cpp:184
    subscribers:
      ~/pose:
        type: geometry_msgs/msg/PoseStamped
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/landing_target.cpp:189
      ~/raw:
        type: mavros_msgs/msg/LandingTarget
        conditional: true
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/landing_target.cpp:83
    parameters:
      camera.focal_length: { type: Double, default: 2.8, at: src/plugins/landing_target.cpp:138 }
      camera.fov_x:
        type: Double
        default: 2.0071286398
        at: src/plugins/landing_target.cpp:127
      camera.fov_y:
        type: Double
        default: 2.0071286398
        at: src/plugins/landing_target.cpp:132
      frame_id: { type: String, default: landing_target_1, at: src/plugins/landing_target.cpp:71 }
      image.height: { type: Integer, default: 480, at: src/plugins/landing_target.cpp:121 }
      image.width: { type: Integer, default: 640, at: src/plugins/landing_target.cpp:116 }
      land_target_type: { type: String, default: VISION_FIDUCIAL, at: src/plugins/landing_target.cpp:97 }
      listen_lt: { type: Boolean, default: false, at: src/plugins/landing_target.cpp:76 }
      mav_frame: { type: String, default: LOCAL_NED, at: src/plugins/landing_target.cpp:90 }
      target_size.x: { type: Double, default: 1.0, at: src/plugins/landing_target.cpp:105 }
      target_size.y: { type: Double, default: 1.0, at: src/plugins/landing_target.cpp:110 }
      tf.child_frame_id: { type: String, default: camera_center, at: src/plugins/landing_target.cpp:161 }
      tf.frame_id: { type: String, default: landing_target_1, at: src/plugins/landing_target.cpp:156 }
      tf.listen: { type: Boolean, default: false, at: src/plugins/landing_target.cpp:166 }
      tf.rate_limit: { type: Double, default: 50.0, at: src/plugins/landing_target.cpp:144 }
      tf.send: { type: Boolean, default: true, at: src/plugins/landing_target.cpp:151 }
  log_transfer:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::LogTransferPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/log_transfer.cpp:46
    at: src/plugins/log_transfer.cpp:42
    publishers:
      ~/raw/log_data:
        type: mavros_msgs/msg/LogData
        onHelper: true
        qos: { depth: 1000 }
        at: src/plugins/log_transfer.cpp:49
      ~/raw/log_entry:
        type: mavros_msgs/msg/LogEntry
        onHelper: true
        qos: { depth: 1000 }
        at: src/plugins/log_transfer.cpp:48
    serviceservers:
      ~/raw/log_request_data:
        type: mavros_msgs/srv/LogRequestData
        onHelper: true
        at: src/plugins/log_transfer.cpp:53
      ~/raw/log_request_end:
        type: mavros_msgs/srv/LogRequestEnd
        onHelper: true
        at: src/plugins/log_transfer.cpp:55
      ~/raw/log_request_erase: { type: std_srvs/srv/Trigger, onHelper: true, at: src/plugins/log_transfer.cpp:57 }
      ~/raw/log_request_list:
        type: mavros_msgs/srv/LogRequestList
        onHelper: true
        at: src/plugins/log_transfer.cpp:51
  mag_calibration_status:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::MagCalStatusPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/mag_calibration_status.cpp:44
    at: src/plugins/mag_calibration_status.cpp:40
    publishers:
      ~/report:
        type: mavros_msgs/msg/MagnetometerReporter
        onHelper: true
        qos: { depth: 2 }
        at: src/plugins/mag_calibration_status.cpp:48
      ~/status:
        type: std_msgs/msg/UInt8
        onHelper: true
        qos: { depth: 2 }
        at: src/plugins/mag_calibration_status.cpp:47
  mocap_pose_estimate:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::MocapPoseEstimatePlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/mocap_pose_estimate.cpp:43
    at: src/plugins/mocap_pose_estimate.cpp:39
    subscribers:
      ~/pose:
        type: geometry_msgs/msg/PoseStamped
        onHelper: true
        qos: { depth: 1 }
        at: src/plugins/mocap_pose_estimate.cpp:51
      ~/tf:
        type: geometry_msgs/msg/TransformStamped
        onHelper: true
        qos: { depth: 1 }
        at: src/plugins/mocap_pose_estimate.cpp:46
  mount_control:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::MountControlPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/mount_control.cpp:192
    at: src/plugins/mount_control.cpp:188
    publishers:
      ~/orientation:
        type: geometry_msgs/msg/Quaternion
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/mount_control.cpp:236
      ~/status:
        type: geometry_msgs/msg/Vector3Stamped
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/mount_control.cpp:239
    subscribers:
      ~/command:
        type: mavros_msgs/msg/MountControl
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/mount_control.cpp:231
    serviceservers:
      ~/configure:
        type: mavros_msgs/srv/MountConfigure
        onHelper: true
        at: src/plugins/mount_control.cpp:241
    serviceclients:
      cmd/command:
        type: mavros_msgs/srv/CommandLong
        conditional: true
        onHelper: true
        at: src/plugins/mount_control.cpp:365
    parameters:
      debounce_s: { type: Double, default: 4.0, at: src/plugins/mount_control.cpp:210 }
      disable_diag: { type: Boolean, default: false, at: src/plugins/mount_control.cpp:220 }
      err_threshold_deg: { type: Double, default: 10.0, at: src/plugins/mount_control.cpp:215 }
      negate_measured_pitch: { type: Boolean, default: false, at: src/plugins/mount_control.cpp:201 }
      negate_measured_roll: { type: Boolean, default: false, at: src/plugins/mount_control.cpp:197 }
      negate_measured_yaw: { type: Boolean, default: false, at: src/plugins/mount_control.cpp:205 }
  obstacle_distance:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::ObstacleDistancePlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/obstacle_distance.cpp:49
    at: src/plugins/obstacle_distance.cpp:45
    subscribers:
      ~/send:
        type: sensor_msgs/msg/LaserScan
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/obstacle_distance.cpp:61
    parameters:
      mav_frame: { type: String, default: GLOBAL, at: src/plugins/obstacle_distance.cpp:53 }
  odometry:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::OdometryPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/odom.cpp:59
    at: src/plugins/odom.cpp:53
    publishers:
      ~/in:
        type: nav_msgs/msg/Odometry
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/odom.cpp:82
    subscribers:
      ~/out:
        type: nav_msgs/msg/Odometry
        onHelper: true
        qos: { depth: 1 }
        at: src/plugins/odom.cpp:86
    parameters:
      fcu.map_id_des: { type: String, at: src/plugins/odom.cpp:75 }
      fcu.odom_child_id_des: { type: String, at: src/plugins/odom.cpp:71 }
      fcu.odom_parent_id_des: { type: String, at: src/plugins/odom.cpp:67 }
  onboard_computer_status:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::OnboardComputerStatusPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/onboard_computer_status.cpp:43
    at: src/plugins/onboard_computer_status.cpp:39
    subscribers:
      ~/status:
        type: mavros_msgs/msg/OnboardComputerStatus
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/onboard_computer_status.cpp:45
  open_drone_id:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::OpenDroneIDPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/open_drone_id.cpp:45
    at: src/plugins/open_drone_id.cpp:41
    subscribers:
      ~/basic_id:
        type: mavros_msgs/msg/OpenDroneIDBasicID
        onHelper: true
        qos: { depth: 1 }
        at: src/plugins/open_drone_id.cpp:47
      ~/operator_id:
        type: mavros_msgs/msg/OpenDroneIDOperatorID
        onHelper: true
        qos: { depth: 1 }
        at: src/plugins/open_drone_id.cpp:52
      ~/self_id:
        type: mavros_msgs/msg/OpenDroneIDSelfID
        onHelper: true
        qos: { depth: 1 }
        at: src/plugins/open_drone_id.cpp:57
      ~/system:
        type: mavros_msgs/msg/OpenDroneIDSystem
        onHelper: true
        qos: { depth: 1 }
        at: src/plugins/open_drone_id.cpp:62
      ~/system_update:
        type: mavros_msgs/msg/OpenDroneIDSystemUpdate
        onHelper: true
        qos: { depth: 1 }
        at: src/plugins/open_drone_id.cpp:67
  optical_flow:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::OpticalFlowPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/optical_flow.cpp:43
    at: src/plugins/optical_flow.cpp:39
    publishers:
      ~/ground_distance:
        type: sensor_msgs/msg/Range
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/optical_flow.cpp:78
      ~/raw/optical_flow:
        type: mavros_msgs/msg/OpticalFlow
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/optical_flow.cpp:76
    subscribers:
      ~/raw/send:
        type: mavros_msgs/msg/OpticalFlow
        onHelper: true
        qos: { depth: 1 }
        at: src/plugins/optical_flow.cpp:80
    parameters:
      frame_id: { type: String, default: optical_flow, at: src/plugins/optical_flow.cpp:50 }
      ranger_fov: { type: Double, default: 0.119428926, at: src/plugins/optical_flow.cpp:61 }
      ranger_max_range: { type: Double, default: 5.0, at: src/plugins/optical_flow.cpp:71 }
      ranger_min_range: { type: Double, default: 0.3, at: src/plugins/optical_flow.cpp:66 }
  play_tune:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::PlayTunePlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/play_tune.cpp:40
    at: src/plugins/play_tune.cpp:36
    subscribers:
      play_tune:
        type: mavros_msgs/msg/PlayTuneV2
        onHelper: true
        qos: { depth: 1 }
        at: src/plugins/play_tune.cpp:43
  px4flow:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::PX4FlowPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/px4flow.cpp:46
    at: src/plugins/px4flow.cpp:42
    publishers:
      ~/ground_distance:
        type: sensor_msgs/msg/Range
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/px4flow.cpp:81
      ~/raw/optical_flow_rad:
        type: mavros_msgs/msg/OpticalFlowRad
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/px4flow.cpp:79
      ~/temperature:
        type: sensor_msgs/msg/Temperature
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/px4flow.cpp:82
    subscribers:
      ~/raw/send:
        type: mavros_msgs/msg/OpticalFlowRad
        onHelper: true
        qos: { depth: 1 }
        at: src/plugins/px4flow.cpp:84
    parameters:
      frame_id: { type: String, default: px4flow, at: src/plugins/px4flow.cpp:53 }
      ranger_fov: { type: Double, default: 0.119428926, at: src/plugins/px4flow.cpp:64 }
      ranger_max_range: { type: Double, default: 5.0, at: src/plugins/px4flow.cpp:74 }
      ranger_min_range: { type: Double, default: 0.3, at: src/plugins/px4flow.cpp:69 }
  rangefinder:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::RangefinderPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/rangefinder.cpp:40
    at: src/plugins/rangefinder.cpp:36
    publishers:
      ~/rangefinder:
        type: sensor_msgs/msg/Range
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/rangefinder.cpp:42
  tdr_radio:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::TDRRadioPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/3dr_radio.cpp:56
    at: src/plugins/3dr_radio.cpp:52
    publishers:
      radio_status:
        type: mavros_msgs/msg/RadioStatus
        onHelper: true
        qos: { profile: sensor_qos }
        at: src/plugins/3dr_radio.cpp:70
    parameters:
      low_rssi: { type: Integer, default: 40, at: src/plugins/3dr_radio.cpp:63 }
  terrain:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::TerrainPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/terrain.cpp:41
    at: src/plugins/terrain.cpp:37
    publishers:
      ~/report:
        type: mavros_msgs/msg/TerrainReport
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/terrain.cpp:43
  trajectory:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::TrajectoryPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/trajectory.cpp:54
    at: src/plugins/trajectory.cpp:50
    publishers:
      ~/desired:
        type: mavros_msgs/msg/Trajectory
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/trajectory.cpp:63
    subscribers:
      ~/generated:
        type: mavros_msgs/msg/Trajectory
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/trajectory.cpp:56
      ~/path:
        type: nav_msgs/msg/Path
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/trajectory.cpp:60
  tunnel:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::TunnelPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/tunnel.cpp:41
    at: src/plugins/tunnel.cpp:37
    publishers:
      ~/out:
        type: mavros_msgs/msg/Tunnel
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/tunnel.cpp:47
    subscribers:
      ~/in:
        type: mavros_msgs/msg/Tunnel
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/tunnel.cpp:44
  vfr_hud:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::VfrHudPlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/vfr_hud.cpp:38
    at: src/plugins/vfr_hud.cpp:34
    publishers:
      vfr_hud:
        type: mavros_msgs/msg/VfrHud
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/vfr_hud.cpp:40
  vibration:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::VibrationPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/vibration.cpp:43
    at: src/plugins/vibration.cpp:39
    publishers:
      ~/raw/vibration:
        type: mavros_msgs/msg/Vibration
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/vibration.cpp:52
    parameters:
      frame_id: { type: String, default: base_link, at: src/plugins/vibration.cpp:47 }
  vision_pose:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::VisionPoseEstimatePlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/vision_pose_estimate.cpp:52
    at: src/plugins/vision_pose_estimate.cpp:47
    subscribers:
      ~/pose:
        type: geometry_msgs/msg/PoseStamped
        conditional: true
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/vision_pose_estimate.cpp:68
      ~/pose_cov:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        conditional: true
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/vision_pose_estimate.cpp:71
    parameters:
      tf/child_frame_id:
        type: String
        default: vision_estimate
        at: src/plugins/vision_pose_estimate.cpp:82
      tf/frame_id: { type: String, default: map, at: src/plugins/vision_pose_estimate.cpp:77 }
      tf/listen: { type: Boolean, default: false, at: src/plugins/vision_pose_estimate.cpp:58 }
      tf/rate_limit: { type: Double, default: 10.0, at: src/plugins/vision_pose_estimate.cpp:87 }
  vision_speed:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::VisionSpeedEstimatePlugin>
    base: mavros::plugin::PluginFactory
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/vision_speed_estimate.cpp:44
    at: src/plugins/vision_speed_estimate.cpp:40
    subscribers:
      ~/speed_twist:
        type: geometry_msgs/msg/TwistStamped
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/vision_speed_estimate.cpp:49
      ~/speed_twist_cov:
        type: geometry_msgs/msg/TwistWithCovarianceStamped
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/vision_speed_estimate.cpp:47
      ~/speed_vector:
        type: geometry_msgs/msg/Vector3Stamped
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/vision_speed_estimate.cpp:52
  wheel_odometry:
    class: mavros::plugin::PluginFactoryTemplate<mavros::extra_plugins::WheelOdometryPlugin>
    base: mavros::plugin::PluginFactory
    prefix: ""
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at src/plugins/wheel_odometry.cpp:50
    at: src/plugins/wheel_odometry.cpp:44
    publishers:
      ~/distance:
        type: mavros_msgs/msg/WheelOdomStamped
        conditional: true
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/wheel_odometry.cpp:71
      ~/odom:
        type: nav_msgs/msg/Odometry
        conditional: true
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/wheel_odometry.cpp:199
      ~/rpm:
        type: mavros_msgs/msg/WheelOdomStamped
        conditional: true
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/wheel_odometry.cpp:70
      ~/velocity:
        type: geometry_msgs/msg/TwistWithCovarianceStamped
        conditional: true
        onHelper: true
        qos: { depth: 10 }
        at: src/plugins/wheel_odometry.cpp:196
    parameters:
      child_frame_id: { type: String, at: src/plugins/wheel_odometry.cpp:105 }
      count: { type: Integer, default: 2, at: src/plugins/wheel_odometry.cpp:78 }
      frame_id: { type: String, at: src/plugins/wheel_odometry.cpp:100 }
      send_raw: { type: Boolean, default: false, at: src/plugins/wheel_odometry.cpp:65 }
      send_twist: { type: Boolean, default: false, at: src/plugins/wheel_odometry.cpp:95 }
      tf.child_frame_id: { type: String, at: src/plugins/wheel_odometry.cpp:122 }
      tf.frame_id: { type: String, at: src/plugins/wheel_odometry.cpp:117 }
      tf.send: { type: Boolean, default: false, at: src/plugins/wheel_odometry.cpp:127 }
      use_rpm: { type: Boolean, default: false, at: src/plugins/wheel_odometry.cpp:84 }
      vel_error: { type: Double, default: 0.1, at: src/plugins/wheel_odometry.cpp:110 }
      wheel*.radius: { type: Double, default: 0.05, at: src/plugins/wheel_odometry.cpp:149 }
      wheel*.x: { type: Double, default: 0.0, at: src/plugins/wheel_odometry.cpp:141 }
      wheel*.y: { type: Double, default: 0.0, at: src/plugins/wheel_odometry.cpp:145 }
