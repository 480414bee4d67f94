format: 1
name: mavros_msgs
version: 2.12.0
ros: 2
fromGitRepo: https://github.com/mavlink/mavros.git:ros2
commit: f8f462dd742056bfba96ddda33b129a75dc6de46
path: mavros_msgs
license: GPLv3, LGPLv3, BSD
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  geographic_msgs: "*"
  geometry_msgs: "*"
  rcl_interfaces: "*"
  rosidl_default_runtime: "*"
  sensor_msgs: "*"
  std_msgs: "*"
msgs:
  ADSBVehicle:
    at: msg/ADSBVehicle.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header, unit: end }
        - { name: icao_address, type: uint32 }
        - { name: callsign, type: string }
        - { name: latitude, type: float64 }
        - { name: longitude, type: float64 }
        - { name: altitude, type: float32 }
        - { name: heading, type: float32 }
        - { name: hor_velocity, type: float32 }
        - { name: ver_velocity, type: float32 }
        - { name: altitude_type, type: uint8 }
        - { name: emitter_type, type: uint8 }
        - { name: tslc, type: builtin_interfaces/msg/Duration }
        - { name: flags, type: uint16 }
        - { name: squawk, type: uint16 }
      constants:
        - { name: ALT_PRESSURE_QNH, type: uint8, value: 0 }
        - { name: ALT_GEOMETRIC, type: uint8, value: 1 }
        - { name: EMITTER_NO_INFO, type: uint8, value: 0 }
        - { name: EMITTER_LIGHT, type: uint8, value: 1 }
        - { name: EMITTER_SMALL, type: uint8, value: 2 }
        - { name: EMITTER_LARGE, type: uint8, value: 3 }
        - { name: EMITTER_HIGH_VORTEX_LARGE, type: uint8, value: 4 }
        - { name: EMITTER_HEAVY, type: uint8, value: 5 }
        - { name: EMITTER_HIGHLY_MANUV, type: uint8, value: 6 }
        - { name: EMITTER_ROTOCRAFT, type: uint8, value: 7 }
        - { name: EMITTER_UNASSIGNED, type: uint8, value: 8 }
        - { name: EMITTER_GLIDER, type: uint8, value: 9 }
        - { name: EMITTER_LIGHTER_AIR, type: uint8, value: 10 }
        - { name: EMITTER_PARACHUTE, type: uint8, value: 11 }
        - { name: EMITTER_ULTRA_LIGHT, type: uint8, value: 12 }
        - { name: EMITTER_UNASSIGNED2, type: uint8, value: 13 }
        - { name: EMITTER_UAV, type: uint8, value: 14 }
        - { name: EMITTER_SPACE, type: uint8, value: 15 }
        - { name: EMITTER_UNASSGINED3, type: uint8, value: 16 }
        - { name: EMITTER_EMERGENCY_SURFACE, type: uint8, value: 17 }
        - { name: EMITTER_SERVICE_SURFACE, type: uint8, value: 18 }
        - { name: EMITTER_POINT_OBSTACLE, type: uint8, value: 19 }
        - { name: FLAG_VALID_COORDS, type: uint16, value: 1 }
        - { name: FLAG_VALID_ALTITUDE, type: uint16, value: 2 }
        - { name: FLAG_VALID_HEADING, type: uint16, value: 4 }
        - { name: FLAG_VALID_VELOCITY, type: uint16, value: 8 }
        - { name: FLAG_VALID_CALLSIGN, type: uint16, value: 16 }
        - { name: FLAG_VALID_SQUAWK, type: uint16, value: 32 }
        - { name: FLAG_SIMULATED, type: uint16, value: 64 }
        - { name: FLAG_VERTICAL_VELOCITY_VALID, type: uint16, value: 128 }
        - { name: FLAG_BARO_VALID, type: uint16, value: 256 }
        - { name: FLAG_SOURCE_UAT, type: uint16, value: 32768 }
  ActuatorControl:
    at: msg/ActuatorControl.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: group_mix, type: uint8 }
        - { name: controls, type: "float32[8]" }
      constants:
        - { name: PX4_MIX_FLIGHT_CONTROL, type: uint8, value: 0 }
        - { name: PX4_MIX_FLIGHT_CONTROL_VTOL_ALT, type: uint8, value: 1 }
        - { name: PX4_MIX_PAYLOAD, type: uint8, value: 2 }
        - { name: PX4_MIX_MANUAL_PASSTHROUGH, type: uint8, value: 3 }
  Altitude:
    at: msg/Altitude.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: monotonic, type: float32 }
        - { name: amsl, type: float32 }
        - { name: local, type: float32 }
        - { name: relative, type: float32 }
        - { name: terrain, type: float32 }
        - { name: bottom_clearance, type: float32 }
  AttitudeTarget:
    at: msg/AttitudeTarget.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: type_mask, type: uint8 }
        - { name: orientation, type: geometry_msgs/msg/Quaternion }
        - { name: body_rate, type: geometry_msgs/msg/Vector3 }
        - { name: thrust, type: float32 }
      constants:
        - { name: IGNORE_ROLL_RATE, type: uint8, value: 1 }
        - { name: IGNORE_PITCH_RATE, type: uint8, value: 2 }
        - { name: IGNORE_YAW_RATE, type: uint8, value: 4 }
        - { name: IGNORE_THRUST, type: uint8, value: 64 }
        - { name: IGNORE_ATTITUDE, type: uint8, value: 128 }
  CamIMUStamp:
    at: msg/CamIMUStamp.msg
    message:
      fields:
        - { name: frame_stamp, type: builtin_interfaces/msg/Time }
        - { name: frame_seq_id, type: int32 }
  CameraImageCaptured:
    at: msg/CameraImageCaptured.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: orientation, type: geometry_msgs/msg/Quaternion }
        - { name: geo, type: geographic_msgs/msg/GeoPoint }
        - { name: relative_alt, type: float32 }
        - { name: image_index, type: int32 }
        - { name: capture_result, type: int8 }
        - { name: file_url, type: string }
  CellularStatus:
    at: msg/CellularStatus.msg
    message:
      fields:
        - { name: status, type: uint8 }
        - { name: failure_reason, type: uint8 }
        - { name: type, type: uint8 }
        - { name: quality, type: uint8 }
        - { name: mcc, type: uint16 }
        - { name: mnc, type: uint16 }
        - { name: lac, type: uint16 }
  CommandCode:
    at: msg/CommandCode.msg
    message:
      constants:
        - { name: AIRFRAME_CONFIGURATION, type: uint16, value: 2520 }
        - { name: ARM_AUTHORIZATION_REQUEST, type: uint16, value: 3001 }
        - { name: CAMERA_TRACK_POINT, type: uint16, value: 2004 }
        - { name: CAMERA_TRACK_RECTANGLE, type: uint16, value: 2005 }
        - { name: CAMERA_STOP_TRACKING, type: uint16, value: 2010 }
        - { name: CAN_FORWARD, type: uint16, value: 32000 }
        - { name: COMPONENT_ARM_DISARM, type: uint16, value: 400 }
        - { name: CONDITION_DELAY, type: uint16, value: 112 }
        - { name: CONDITION_CHANGE_ALT, type: uint16, value: 113 }
        - { name: CONDITION_DISTANCE, type: uint16, value: 114 }
        - { name: CONDITION_YAW, type: uint16, value: 115 }
        - { name: CONDITION_LAST, type: uint16, value: 159 }
        - { name: CONTROL_HIGH_LATENCY, type: uint16, value: 2600 }
        - { name: DO_FOLLOW, type: uint16, value: 32 }
        - { name: DO_FOLLOW_REPOSITION, type: uint16, value: 33 }
        - { name: DO_SET_MODE, type: uint16, value: 176 }
        - { name: DO_JUMP, type: uint16, value: 177 }
        - { name: DO_CHANGE_SPEED, type: uint16, value: 178 }
        - { name: DO_SET_HOME, type: uint16, value: 179 }
        - { name: DO_SET_PARAMETER, type: uint16, value: 180 }
        - { name: DO_SET_RELAY, type: uint16, value: 181 }
        - { name: DO_REPEAT_RELAY, type: uint16, value: 182 }
        - { name: DO_SET_SERVO, type: uint16, value: 183 }
        - { name: DO_REPEAT_SERVO, type: uint16, value: 184 }
        - { name: DO_FLIGHTTERMINATION, type: uint16, value: 185 }
        - { name: DO_CHANGE_ALTITUDE, type: uint16, value: 186 }
        - { name: DO_RETURN_PATH_START, type: uint16, value: 188 }
        - { name: DO_LAND_START, type: uint16, value: 189 }
        - { name: DO_RALLY_LAND, type: uint16, value: 190 }
        - { name: DO_GO_AROUND, type: uint16, value: 191 }
        - { name: DO_REPOSITION, type: uint16, value: 192 }
        - { name: DO_PAUSE_CONTINUE, type: uint16, value: 193 }
        - { name: DO_SET_REVERSE, type: uint16, value: 194 }
        - { name: DO_SET_ROI_LOCATION, type: uint16, value: 195 }
        - { name: DO_SET_ROI_WPNEXT_OFFSET, type: uint16, value: 196 }
        - { name: DO_SET_ROI_NONE, type: uint16, value: 197 }
        - { name: DO_SET_ROI_SYSID, type: uint16, value: 198 }
        - { name: DO_CONTROL_VIDEO, type: uint16, value: 200 }
        - { name: DO_SET_ROI, type: uint16, value: 201 }
        - { name: DO_DIGICAM_CONFIGURE, type: uint16, value: 202 }
        - { name: DO_DIGICAM_CONTROL, type: uint16, value: 203 }
        - { name: DO_MOUNT_CONFIGURE, type: uint16, value: 204 }
        - { name: DO_MOUNT_CONTROL, type: uint16, value: 205 }
        - { name: DO_SET_CAM_TRIGG_DIST, type: uint16, value: 206 }
        - { name: DO_FENCE_ENABLE, type: uint16, value: 207 }
        - { name: DO_PARACHUTE, type: uint16, value: 208 }
        - { name: DO_MOTOR_TEST, type: uint16, value: 209 }
        - { name: DO_INVERTED_FLIGHT, type: uint16, value: 210 }
        - { name: DO_GRIPPER, type: uint16, value: 211 }
        - { name: DO_AUTOTUNE_ENABLE, type: uint16, value: 212 }
        - { name: DO_SET_CAM_TRIGG_INTERVAL, type: uint16, value: 214 }
        - { name: DO_MOUNT_CONTROL_QUAT, type: uint16, value: 220 }
        - { name: DO_GUIDED_MASTER, type: uint16, value: 221 }
        - { name: DO_GUIDED_LIMITS, type: uint16, value: 222 }
        - { name: DO_ENGINE_CONTROL, type: uint16, value: 223 }
        - { name: DO_SET_MISSION_CURRENT, type: uint16, value: 224 }
        - { name: DO_LAST, type: uint16, value: 240 }
        - { name: DO_JUMP_TAG, type: uint16, value: 601 }
        - { name: DO_GIMBAL_MANAGER_PITCHYAW, type: uint16, value: 1000 }
        - { name: DO_GIMBAL_MANAGER_CONFIGURE, type: uint16, value: 1001 }
        - { name: DO_TRIGGER_CONTROL, type: uint16, value: 2003 }
        - { name: DO_VTOL_TRANSITION, type: uint16, value: 3000 }
        - { name: DO_SET_SAFETY_SWITCH_STATE, type: uint16, value: 5300 }
        - { name: DO_ADSB_OUT_IDENT, type: uint16, value: 10001 }
        - { name: DO_WINCH, type: uint16, value: 42600 }
        - { name: EXTERNAL_POSITION_ESTIMATE, type: uint16, value: 43003 }
        - { name: FIXED_MAG_CAL_YAW, type: uint16, value: 42006 }
        - { name: GET_HOME_POSITION, type: uint16, value: 410 }
        - { name: GET_MESSAGE_INTERVAL, type: uint16, value: 510 }
        - { name: IMAGE_START_CAPTURE, type: uint16, value: 2000 }
        - { name: IMAGE_STOP_CAPTURE, type: uint16, value: 2001 }
        - { name: JUMP_TAG, type: uint16, value: 600 }
        - { name: LOGGING_START, type: uint16, value: 2510 }
        - { name: LOGGING_STOP, type: uint16, value: 2511 }
        - { name: MISSION_START, type: uint16, value: 300 }
        - { name: NAV_WAYPOINT, type: uint16, value: 16 }
        - { name: NAV_LOITER_UNLIM, type: uint16, value: 17 }
        - { name: NAV_LOITER_TURNS, type: uint16, value: 18 }
        - { name: NAV_LOITER_TIME, type: uint16, value: 19 }
        - { name: NAV_RETURN_TO_LAUNCH, type: uint16, value: 20 }
        - { name: NAV_LAND, type: uint16, value: 21 }
        - { name: NAV_TAKEOFF, type: uint16, value: 22 }
        - { name: NAV_LAND_LOCAL, type: uint16, value: 23 }
        - { name: NAV_TAKEOFF_LOCAL, type: uint16, value: 24 }
        - { name: NAV_FOLLOW, type: uint16, value: 25 }
        - { name: NAV_CONTINUE_AND_CHANGE_ALT, type: uint16, value: 30 }
        - { name: NAV_LOITER_TO_ALT, type: uint16, value: 31 }
        - { name: NAV_ROI, type: uint16, value: 80 }
        - { name: NAV_PATHPLANNING, type: uint16, value: 81 }
        - { name: NAV_SPLINE_WAYPOINT, type: uint16, value: 82 }
        - { name: NAV_VTOL_TAKEOFF, type: uint16, value: 84 }
        - { name: NAV_VTOL_LAND, type: uint16, value: 85 }
        - { name: NAV_GUIDED_ENABLE, type: uint16, value: 92 }
        - { name: NAV_DELAY, type: uint16, value: 93 }
        - { name: NAV_PAYLOAD_PLACE, type: uint16, value: 94 }
        - { name: NAV_LAST, type: uint16, value: 95 }
        - { name: NAV_SET_YAW_SPEED, type: uint16, value: 213 }
        - { name: NAV_FENCE_RETURN_POINT, type: uint16, value: 5000 }
        - { name: NAV_FENCE_POLYGON_VERTEX_INCLUSION, type: uint16, value: 5001 }
        - { name: NAV_FENCE_POLYGON_VERTEX_EXCLUSION, type: uint16, value: 5002 }
        - { name: NAV_FENCE_CIRCLE_INCLUSION, type: uint16, value: 5003 }
        - { name: NAV_FENCE_CIRCLE_EXCLUSION, type: uint16, value: 5004 }
        - { name: NAV_RALLY_POINT, type: uint16, value: 5100 }
        - { name: OBLIQUE_SURVEY, type: uint16, value: 260 }
        - { name: OVERRIDE_GOTO, type: uint16, value: 252 }
        - { name: PANORAMA_CREATE, type: uint16, value: 2800 }
        - { name: PAYLOAD_PREPARE_DEPLOY, type: uint16, value: 30001 }
        - { name: PAYLOAD_CONTROL_DEPLOY, type: uint16, value: 30002 }
        - { name: PREFLIGHT_CALIBRATION, type: uint16, value: 241 }
        - { name: PREFLIGHT_SET_SENSOR_OFFSETS, type: uint16, value: 242 }
        - { name: PREFLIGHT_UAVCAN, type: uint16, value: 243 }
        - { name: PREFLIGHT_STORAGE, type: uint16, value: 245 }
        - { name: PREFLIGHT_REBOOT_SHUTDOWN, type: uint16, value: 246 }
        - { name: REQUEST_MESSAGE, type: uint16, value: 512 }
        - { name: REQUEST_PROTOCOL_VERSION, type: uint16, value: 519 }
        - { name: REQUEST_AUTOPILOT_CAPABILITIES, type: uint16, value: 520 }
        - { name: REQUEST_CAMERA_INFORMATION, type: uint16, value: 521 }
        - { name: REQUEST_CAMERA_SETTINGS, type: uint16, value: 522 }
        - { name: REQUEST_STORAGE_INFORMATION, type: uint16, value: 525 }
        - { name: REQUEST_CAMERA_CAPTURE_STATUS, type: uint16, value: 527 }
        - { name: REQUEST_FLIGHT_INFORMATION, type: uint16, value: 528 }
        - { name: REQUEST_VIDEO_STREAM_INFORMATION, type: uint16, value: 2504 }
        - { name: REQUEST_VIDEO_STREAM_STATUS, type: uint16, value: 2505 }
        - { name: RESET_CAMERA_SETTINGS, type: uint16, value: 529 }
        - { name: RUN_PREARM_CHECKS, type: uint16, value: 401 }
        - { name: SET_MESSAGE_INTERVAL, type: uint16, value: 511 }
        - { name: SET_CAMERA_MODE, type: uint16, value: 530 }
        - { name: SET_CAMERA_ZOOM, type: uint16, value: 531 }
        - { name: SET_CAMERA_FOCUS, type: uint16, value: 532 }
        - { name: SET_STORAGE_USAGE, type: uint16, value: 533 }
        - { name: SET_CAMERA_SOURCE, type: uint16, value: 534 }
        - { name: SET_GUIDED_SUBMODE_STANDARD, type: uint16, value: 4000 }
        - { name: SET_GUIDED_SUBMODE_CIRCLE, type: uint16, value: 4001 }
        - { name: START_RX_PAIR, type: uint16, value: 500 }
        - { name: STORAGE_FORMAT, type: uint16, value: 526 }
        - { name: UAVCAN_GET_NODE_INFO, type: uint16, value: 5200 }
        - { name: VIDEO_START_CAPTURE, type: uint16, value: 2500 }
        - { name: VIDEO_STOP_CAPTURE, type: uint16, value: 2501 }
        - { name: VIDEO_START_STREAMING, type: uint16, value: 2502 }
        - { name: VIDEO_STOP_STREAMING, type: uint16, value: 2503 }
  CompanionProcessStatus:
    at: msg/CompanionProcessStatus.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: state, type: uint8 }
        - { name: component, type: uint8 }
      constants:
        - { name: MAV_STATE_UNINIT, type: uint8, value: 0 }
        - { name: MAV_STATE_BOOT, type: uint8, value: 1 }
        - { name: MAV_STATE_CALIBRATING, type: uint8, value: 2 }
        - { name: MAV_STATE_STANDBY, type: uint8, value: 3 }
        - { name: MAV_STATE_ACTIVE, type: uint8, value: 4 }
        - { name: MAV_STATE_CRITICAL, type: uint8, value: 5 }
        - { name: MAV_STATE_EMERGENCY, type: uint8, value: 6 }
        - { name: MAV_STATE_POWEROFF, type: uint8, value: 7 }
        - { name: MAV_STATE_FLIGHT_TERMINATION, type: uint8, value: 8 }
        - { name: MAV_COMP_ID_OBSTACLE_AVOIDANCE, type: uint8, value: 196 }
        - { name: MAV_COMP_ID_VISUAL_INERTIAL_ODOMETRY, type: uint8, value: 197 }
  DebugValue:
    at: msg/DebugValue.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: index, type: int32 }
        - { name: array_id, type: int32 }
        - { name: name, type: string }
        - { name: value_float, type: float32 }
        - { name: value_int, type: int32 }
        - { name: data, type: "float32[]" }
        - { name: type, type: uint8 }
      constants:
        - { name: TYPE_DEBUG, type: uint8, value: 0 }
        - { name: TYPE_DEBUG_VECT, type: uint8, value: 1 }
        - { name: TYPE_DEBUG_FLOAT_ARRAY, type: uint8, value: 2 }
        - { name: TYPE_NAMED_VALUE_FLOAT, type: uint8, value: 3 }
        - { name: TYPE_NAMED_VALUE_INT, type: uint8, value: 4 }
  ESCInfo:
    at: msg/ESCInfo.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: counter, type: uint16 }
        - { name: count, type: uint8 }
        - { name: connection_type, type: uint8 }
        - { name: info, type: uint8 }
        - { name: esc_info, type: "mavros_msgs/msg/ESCInfoItem[]" }
  ESCInfoItem:
    at: msg/ESCInfoItem.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: failure_flags, type: uint16 }
        - { name: error_count, type: uint32 }
        - { name: temperature, type: int32 }
  ESCStatus:
    at: msg/ESCStatus.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: esc_status, type: "mavros_msgs/msg/ESCStatusItem[]" }
  ESCStatusItem:
    at: msg/ESCStatusItem.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: rpm, type: int32 }
        - { name: voltage, type: float32 }
        - { name: current, type: float32 }
  ESCTelemetry:
    at: msg/ESCTelemetry.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: esc_telemetry, type: "mavros_msgs/msg/ESCTelemetryItem[]" }
  ESCTelemetryItem:
    at: msg/ESCTelemetryItem.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: temperature, type: float32 }
        - { name: voltage, type: float32 }
        - { name: current, type: float32 }
        - { name: totalcurrent, type: float32 }
        - { name: rpm, type: int32 }
        - { name: count, type: uint16 }
  EstimatorStatus:
    at: msg/EstimatorStatus.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: attitude_status_flag, type: bool }
        - { name: velocity_horiz_status_flag, type: bool }
        - { name: velocity_vert_status_flag, type: bool }
        - { name: pos_horiz_rel_status_flag, type: bool }
        - { name: pos_horiz_abs_status_flag, type: bool }
        - { name: pos_vert_abs_status_flag, type: bool }
        - { name: pos_vert_agl_status_flag, type: bool }
        - { name: const_pos_mode_status_flag, type: bool }
        - { name: pred_pos_horiz_rel_status_flag, type: bool }
        - { name: pred_pos_horiz_abs_status_flag, type: bool }
        - { name: gps_glitch_status_flag, type: bool }
        - { name: accel_error_status_flag, type: bool }
  ExtendedState:
    at: msg/ExtendedState.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: vtol_state, type: uint8 }
        - { name: landed_state, type: uint8 }
      constants:
        - { name: VTOL_STATE_UNDEFINED, type: uint8, value: 0 }
        - { name: VTOL_STATE_TRANSITION_TO_FW, type: uint8, value: 1 }
        - { name: VTOL_STATE_TRANSITION_TO_MC, type: uint8, value: 2 }
        - { name: VTOL_STATE_MC, type: uint8, value: 3 }
        - { name: VTOL_STATE_FW, type: uint8, value: 4 }
        - { name: LANDED_STATE_UNDEFINED, type: uint8, value: 0 }
        - { name: LANDED_STATE_ON_GROUND, type: uint8, value: 1 }
        - { name: LANDED_STATE_IN_AIR, type: uint8, value: 2 }
        - { name: LANDED_STATE_TAKEOFF, type: uint8, value: 3 }
        - { name: LANDED_STATE_LANDING, type: uint8, value: 4 }
  FileEntry:
    at: msg/FileEntry.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: type, type: uint8 }
        - { name: size, type: uint64 }
      constants:
        - { name: TYPE_FILE, type: uint8, value: 0 }
        - { name: TYPE_DIRECTORY, type: uint8, value: 1 }
  GPSINPUT:
    at: msg/GPSINPUT.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: fix_type, type: uint8 }
        - { name: gps_id, type: uint8 }
        - { name: ignore_flags, type: uint16 }
        - { name: time_week_ms, type: uint32, unit: ms }
        - { name: time_week, type: uint16 }
        - { name: lat, type: int32, unit: degE7 }
        - { name: lon, type: int32, unit: degE7 }
        - { name: alt, type: float32, unit: m }
        - { name: hdop, type: float32, unit: m }
        - { name: vdop, type: float32, unit: m }
        - { name: vn, type: float32, unit: m/s }
        - { name: ve, type: float32, unit: m/s }
        - { name: vd, type: float32, unit: m/s }
        - { name: speed_accuracy, type: float32, unit: m/s }
        - { name: horiz_accuracy, type: float32, unit: m }
        - { name: vert_accuracy, type: float32, unit: m }
        - { name: satellites_visible, type: uint8 }
        - { name: yaw, type: uint16, unit: cdeg }
      constants:
        - { name: GPS_FIX_TYPE_NO_GPS, type: uint8, value: 0 }
        - { name: GPS_FIX_TYPE_NO_FIX, type: uint8, value: 1 }
        - { name: GPS_FIX_TYPE_2D_FIX, type: uint8, value: 2 }
        - { name: GPS_FIX_TYPE_3D_FIX, type: uint8, value: 3 }
        - { name: GPS_FIX_TYPE_DGPS, type: uint8, value: 4 }
        - { name: GPS_FIX_TYPE_RTK_FLOATR, type: uint8, value: 5 }
        - { name: GPS_FIX_TYPE_RTK_FIXEDR, type: uint8, value: 6 }
        - { name: GPS_FIX_TYPE_STATIC, type: uint8, value: 7 }
        - { name: GPS_FIX_TYPE_PPP, type: uint8, value: 8 }
  GPSRAW:
    at: msg/GPSRAW.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: fix_type, type: uint8 }
        - { name: lat, type: int32, unit: degE7 }
        - { name: lon, type: int32, unit: degE7 }
        - { name: alt, type: int32, unit: mm }
        - { name: eph, type: uint16 }
        - { name: epv, type: uint16 }
        - { name: vel, type: uint16, unit: cm/s }
        - { name: cog, type: uint16, unit: cdeg }
        - { name: satellites_visible, type: uint8 }
        - { name: alt_ellipsoid, type: int32, unit: mm }
        - { name: h_acc, type: uint32, unit: mm }
        - { name: v_acc, type: uint32, unit: mm }
        - { name: vel_acc, type: uint32, unit: mm }
        - { name: hdg_acc, type: int32, unit: degE5 }
        - { name: yaw, type: uint16, unit: cdeg }
        - { name: dgps_numch, type: uint8 }
        - { name: dgps_age, type: uint32, unit: ms }
      constants:
        - { name: GPS_FIX_TYPE_NO_GPS, type: uint8, value: 0 }
        - { name: GPS_FIX_TYPE_NO_FIX, type: uint8, value: 1 }
        - { name: GPS_FIX_TYPE_2D_FIX, type: uint8, value: 2 }
        - { name: GPS_FIX_TYPE_3D_FIX, type: uint8, value: 3 }
        - { name: GPS_FIX_TYPE_DGPS, type: uint8, value: 4 }
        - { name: GPS_FIX_TYPE_RTK_FLOAT, type: uint8, value: 5 }
        - { name: GPS_FIX_TYPE_RTK_FIXED, type: uint8, value: 6 }
        - { name: GPS_FIX_TYPE_STATIC, type: uint8, value: 7 }
        - { name: GPS_FIX_TYPE_PPP, type: uint8, value: 8 }
  GPSRTK:
    at: msg/GPSRTK.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: rtk_receiver_id, type: uint8 }
        - { name: wn, type: int16 }
        - { name: tow, type: uint32, unit: ms }
        - { name: rtk_health, type: uint8 }
        - { name: rtk_rate, type: uint8, unit: Hz }
        - { name: nsats, type: uint8 }
        - { name: baseline_a, type: int32, unit: mm }
        - { name: baseline_b, type: int32, unit: mm }
        - { name: baseline_c, type: int32, unit: mm }
        - { name: accuracy, type: uint32 }
        - { name: iar_num_hypotheses, type: int32 }
  GimbalDeviceAttitudeStatus:
    at: msg/GimbalDeviceAttitudeStatus.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: target_system, type: uint8 }
        - { name: target_component, type: uint8 }
        - { name: flags, type: uint16 }
        - { name: q, type: geometry_msgs/msg/Quaternion }
        - { name: angular_velocity_x, type: float32 }
        - { name: angular_velocity_y, type: float32 }
        - { name: angular_velocity_z, type: float32 }
        - { name: failure_flags, type: uint32 }
      constants:
        - { name: FLAGS_RETRACT, type: uint16, value: 1 }
        - { name: FLAGS_NEUTRAL, type: uint16, value: 2 }
        - { name: FLAGS_ROLL_LOCK, type: uint16, value: 4 }
        - { name: FLAGS_PITCH_LOCK, type: uint16, value: 8 }
        - { name: FLAGS_YAW_LOCK, type: uint16, value: 16 }
        - { name: ERROR_FLAGS_AT_ROLL_LIMIT, type: uint32, value: 1 }
        - { name: ERROR_FLAGS_AT_PITCH_LIMIT, type: uint32, value: 2 }
        - { name: ERROR_FLAGS_AT_YAW_LIMIT, type: uint32, value: 4 }
        - { name: ERROR_FLAGS_ENCODER_ERROR, type: uint32, value: 8 }
        - { name: ERROR_FLAGS_POWER_ERROR, type: uint32, value: 16 }
        - { name: ERROR_FLAGS_MOTOR_ERROR, type: uint32, value: 32 }
        - { name: ERROR_FLAGS_SOFTWARE_ERROR, type: uint32, value: 64 }
        - { name: ERROR_FLAGS_COMMS_ERROR, type: uint32, value: 128 }
        - { name: ERROR_FLAGS_CALIBRATION_RUNNING, type: uint32, value: 256 }
  GimbalDeviceInformation:
    at: msg/GimbalDeviceInformation.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: vendor_name, type: string }
        - { name: model_name, type: string }
        - { name: custom_name, type: string }
        - { name: firmware_version, type: uint32 }
        - { name: hardware_version, type: uint32 }
        - { name: uid, type: uint64 }
        - { name: cap_flags, type: uint32 }
        - { name: custom_cap_flags, type: uint16 }
        - { name: roll_min, type: float32 }
        - { name: roll_max, type: float32 }
        - { name: pitch_min, type: float32 }
        - { name: pitch_max, type: float32 }
        - { name: yaw_min, type: float32 }
        - { name: yaw_max, type: float32 }
      constants:
        - { name: CAP_FLAGS_HAS_RETRACT, type: uint32, value: 1 }
        - { name: CAP_FLAGS_HAS_NEUTRAL, type: uint32, value: 2 }
        - { name: CAP_FLAGS_HAS_ROLL_AXIS, type: uint32, value: 4 }
        - { name: CAP_FLAGS_HAS_ROLL_FOLLOW, type: uint32, value: 8 }
        - { name: CAP_FLAGS_HAS_ROLL_LOCK, type: uint32, value: 16 }
        - { name: CAP_FLAGS_HAS_PITCH_AXIS, type: uint32, value: 32 }
        - { name: CAP_FLAGS_HAS_PITCH_FOLLOW, type: uint32, value: 64 }
        - { name: CAP_FLAGS_HAS_PITCH_LOCK, type: uint32, value: 128 }
        - { name: CAP_FLAGS_HAS_YAW_AXIS, type: uint32, value: 256 }
        - { name: CAP_FLAGS_HAS_YAW_FOLLOW, type: uint32, value: 512 }
        - { name: CAP_FLAGS_HAS_YAW_LOCK, type: uint32, value: 1024 }
        - { name: CAP_FLAGS_SUPPORTS_INFINITE_YAW, type: uint32, value: 2048 }
  GimbalDeviceSetAttitude:
    at: msg/GimbalDeviceSetAttitude.msg
    message:
      fields:
        - { name: target_system, type: uint8 }
        - { name: target_component, type: uint8 }
        - { name: flags, type: uint16 }
        - { name: q, type: geometry_msgs/msg/Quaternion }
        - { name: angular_velocity_x, type: float32 }
        - { name: angular_velocity_y, type: float32 }
        - { name: angular_velocity_z, type: float32 }
      constants:
        - { name: FLAGS_RETRACT, type: uint16, value: 1 }
        - { name: FLAGS_NEUTRAL, type: uint16, value: 2 }
        - { name: FLAGS_ROLL_LOCK, type: uint16, value: 4 }
        - { name: FLAGS_PITCH_LOCK, type: uint16, value: 8 }
        - { name: FLAGS_YAW_LOCK, type: uint16, value: 16 }
  GimbalManagerInformation:
    at: msg/GimbalManagerInformation.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: cap_flags, type: uint32 }
        - { name: gimbal_device_id, type: uint8 }
        - { name: roll_min, type: float32 }
        - { name: roll_max, type: float32 }
        - { name: pitch_min, type: float32 }
        - { name: pitch_max, type: float32 }
        - { name: yaw_min, type: float32 }
        - { name: yaw_max, type: float32 }
      constants:
        - { name: CAP_FLAGS_HAS_RETRACT, type: uint32, value: 1 }
        - { name: CAP_FLAGS_HAS_NEUTRAL, type: uint32, value: 2 }
        - { name: CAP_FLAGS_HAS_ROLL_AXIS, type: uint32, value: 4 }
        - { name: CAP_FLAGS_HAS_ROLL_FOLLOW, type: uint32, value: 8 }
        - { name: CAP_FLAGS_HAS_ROLL_LOCK, type: uint32, value: 16 }
        - { name: CAP_FLAGS_HAS_PITCH_AXIS, type: uint32, value: 32 }
        - { name: CAP_FLAGS_HAS_PITCH_FOLLOW, type: uint32, value: 64 }
        - { name: CAP_FLAGS_HAS_PITCH_LOCK, type: uint32, value: 128 }
        - { name: CAP_FLAGS_HAS_YAW_AXIS, type: uint32, value: 256 }
        - { name: CAP_FLAGS_HAS_YAW_FOLLOW, type: uint32, value: 512 }
        - { name: CAP_FLAGS_HAS_YAW_LOCK, type: uint32, value: 1024 }
        - { name: CAP_FLAGS_SUPPORTS_INFINITE_YAW, type: uint32, value: 2048 }
        - { name: CAP_FLAGS_CAN_POINT_LOCATION_LOCAL, type: uint32, value: 65536 }
        - { name: CAP_FLAGS_CAN_POINT_LOCATION_GLOBAL, type: uint32, value: 131072 }
  GimbalManagerSetAttitude:
    at: msg/GimbalManagerSetAttitude.msg
    message:
      fields:
        - { name: target_system, type: uint8 }
        - { name: target_component, type: uint8 }
        - { name: flags, type: uint32 }
        - { name: gimbal_device_id, type: uint8 }
        - { name: q, type: geometry_msgs/msg/Quaternion }
        - { name: angular_velocity_x, type: float32 }
        - { name: angular_velocity_y, type: float32 }
        - { name: angular_velocity_z, type: float32 }
      constants:
        - { name: GIMBAL_MANAGER_FLAGS_RETRACT, type: uint32, value: 1 }
        - { name: GIMBAL_MANAGER_FLAGS_NEUTRAL, type: uint32, value: 2 }
        - { name: GIMBAL_MANAGER_FLAGS_ROLL_LOCK, type: uint32, value: 4 }
        - { name: GIMBAL_MANAGER_FLAGS_PITCH_LOCK, type: uint32, value: 8 }
        - { name: GIMBAL_MANAGER_FLAGS_YAW_LOCK, type: uint32, value: 16 }
  GimbalManagerSetPitchyaw:
    at: msg/GimbalManagerSetPitchyaw.msg
    message:
      fields:
        - { name: target_system, type: uint8 }
        - { name: target_component, type: uint8 }
        - { name: flags, type: uint32 }
        - { name: gimbal_device_id, type: uint8 }
        - { name: pitch, type: float32 }
        - { name: yaw, type: float32 }
        - { name: pitch_rate, type: float32 }
        - { name: yaw_rate, type: float32 }
      constants:
        - { name: GIMBAL_MANAGER_FLAGS_RETRACT, type: uint32, value: 1 }
        - { name: GIMBAL_MANAGER_FLAGS_NEUTRAL, type: uint32, value: 2 }
        - { name: GIMBAL_MANAGER_FLAGS_ROLL_LOCK, type: uint32, value: 4 }
        - { name: GIMBAL_MANAGER_FLAGS_PITCH_LOCK, type: uint32, value: 8 }
        - { name: GIMBAL_MANAGER_FLAGS_YAW_LOCK, type: uint32, value: 16 }
  GimbalManagerStatus:
    at: msg/GimbalManagerStatus.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: flags, type: uint32 }
        - { name: gimbal_device_id, type: uint8 }
        - { name: sysid_primary, type: uint8 }
        - { name: compid_primary, type: uint8 }
        - { name: sysid_secondary, type: uint8 }
        - { name: compid_secondary, type: uint8 }
      constants:
        - { name: GIMBAL_MANAGER_FLAGS_RETRACT, type: uint32, value: 1 }
        - { name: GIMBAL_MANAGER_FLAGS_NEUTRAL, type: uint32, value: 2 }
        - { name: GIMBAL_MANAGER_FLAGS_ROLL_LOCK, type: uint32, value: 4 }
        - { name: GIMBAL_MANAGER_FLAGS_PITCH_LOCK, type: uint32, value: 8 }
        - { name: GIMBAL_MANAGER_FLAGS_YAW_LOCK, type: uint32, value: 16 }
  GlobalPositionTarget:
    at: msg/GlobalPositionTarget.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: coordinate_frame, type: uint8 }
        - { name: type_mask, type: uint16 }
        - { name: latitude, type: float64 }
        - { name: longitude, type: float64 }
        - { name: altitude, type: float32 }
        - { name: velocity, type: geometry_msgs/msg/Vector3 }
        - { name: acceleration_or_force, type: geometry_msgs/msg/Vector3 }
        - { name: yaw, type: float32 }
        - { name: yaw_rate, type: float32 }
      constants:
        - { name: FRAME_GLOBAL_INT, type: uint8, value: 5 }
        - { name: FRAME_GLOBAL_REL_ALT, type: uint8, value: 6 }
        - { name: FRAME_GLOBAL_TERRAIN_ALT, type: uint8, value: 11 }
        - { name: IGNORE_LATITUDE, type: uint16, value: 1 }
        - { name: IGNORE_LONGITUDE, type: uint16, value: 2 }
        - { name: IGNORE_ALTITUDE, type: uint16, value: 4 }
        - { name: IGNORE_VX, type: uint16, value: 8 }
        - { name: IGNORE_VY, type: uint16, value: 16 }
        - { name: IGNORE_VZ, type: uint16, value: 32 }
        - { name: IGNORE_AFX, type: uint16, value: 64 }
        - { name: IGNORE_AFY, type: uint16, value: 128 }
        - { name: IGNORE_AFZ, type: uint16, value: 256 }
        - { name: FORCE, type: uint16, value: 512 }
        - { name: IGNORE_YAW, type: uint16, value: 1024 }
        - { name: IGNORE_YAW_RATE, type: uint16, value: 2048 }
  HilActuatorControls:
    at: msg/HilActuatorControls.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: controls, type: "float32[16]" }
        - { name: mode, type: uint8 }
        - { name: flags, type: uint64 }
  HilControls:
    at: msg/HilControls.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: roll_ailerons, type: float32 }
        - { name: pitch_elevator, type: float32 }
        - { name: yaw_rudder, type: float32 }
        - { name: throttle, type: float32 }
        - { name: aux1, type: float32 }
        - { name: aux2, type: float32 }
        - { name: aux3, type: float32 }
        - { name: aux4, type: float32 }
        - { name: mode, type: uint8 }
        - { name: nav_mode, type: uint8 }
  HilGPS:
    at: msg/HilGPS.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: fix_type, type: uint8 }
        - { name: geo, type: geographic_msgs/msg/GeoPoint }
        - { name: eph, type: uint16 }
        - { name: epv, type: uint16 }
        - { name: vel, type: uint16 }
        - { name: vn, type: int16 }
        - { name: ve, type: int16 }
        - { name: vd, type: int16 }
        - { name: cog, type: uint16 }
        - { name: satellites_visible, type: uint8 }
  HilSensor:
    at: msg/HilSensor.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: acc, type: geometry_msgs/msg/Vector3 }
        - { name: gyro, type: geometry_msgs/msg/Vector3 }
        - { name: mag, type: geometry_msgs/msg/Vector3 }
        - { name: abs_pressure, type: float32 }
        - { name: diff_pressure, type: float32 }
        - { name: pressure_alt, type: float32 }
        - { name: temperature, type: float32 }
        - { name: fields_updated, type: uint32 }
  HilStateQuaternion:
    at: msg/HilStateQuaternion.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: orientation, type: geometry_msgs/msg/Quaternion }
        - { name: angular_velocity, type: geometry_msgs/msg/Vector3 }
        - { name: linear_acceleration, type: geometry_msgs/msg/Vector3 }
        - { name: linear_velocity, type: geometry_msgs/msg/Vector3 }
        - { name: geo, type: geographic_msgs/msg/GeoPoint }
        - { name: ind_airspeed, type: float32 }
        - { name: true_airspeed, type: float32 }
  HomePosition:
    at: msg/HomePosition.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: geo, type: geographic_msgs/msg/GeoPoint }
        - { name: position, type: geometry_msgs/msg/Point }
        - { name: orientation, type: geometry_msgs/msg/Quaternion }
        - { name: approach, type: geometry_msgs/msg/Vector3 }
  LandingTarget:
    at: msg/LandingTarget.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: target_num, type: uint8 }
        - { name: frame, type: uint8 }
        - { name: angle, type: "float32[2]" }
        - { name: distance, type: float32 }
        - { name: size, type: "float32[2]" }
        - { name: pose, type: geometry_msgs/msg/Pose }
        - { name: type, type: uint8 }
      constants:
        - { name: GLOBAL, type: uint8, value: 0 }
        - { name: LOCAL_NED, type: uint8, value: 2 }
        - { name: MISSION, type: uint8, value: 3 }
        - { name: GLOBAL_RELATIVE_ALT, type: uint8, value: 4 }
        - { name: LOCAL_ENU, type: uint8, value: 5 }
        - { name: GLOBAL_INT, type: uint8, value: 6 }
        - { name: GLOBAL_RELATIVE_ALT_INT, type: uint8, value: 7 }
        - { name: LOCAL_OFFSET_NED, type: uint8, value: 8 }
        - { name: BODY_NED, type: uint8, value: 9 }
        - { name: BODY_OFFSET_NED, type: uint8, value: 10 }
        - { name: GLOBAL_TERRAIN_ALT, type: uint8, value: 11 }
        - { name: GLOBAL_TERRAIN_ALT_INT, type: uint8, value: 12 }
        - { name: LIGHT_BEACON, type: uint8, value: 0 }
        - { name: RADIO_BEACON, type: uint8, value: 1 }
        - { name: VISION_FIDUCIAL, type: uint8, value: 2 }
        - { name: VISION_OTHER, type: uint8, value: 3 }
  LogData:
    at: msg/LogData.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: id, type: uint16 }
        - { name: offset, type: uint32 }
        - { name: data, type: "uint8[]" }
  LogEntry:
    at: msg/LogEntry.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: id, type: uint16 }
        - { name: num_logs, type: uint16 }
        - { name: last_log_num, type: uint16 }
        - { name: time_utc, type: builtin_interfaces/msg/Time }
        - { name: size, type: uint32 }
  MagnetometerReporter:
    at: msg/MagnetometerReporter.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: report, type: uint8 }
        - { name: confidence, type: float32 }
        - { name: compass_id, type: uint8 }
        - { name: cal_mask, type: uint8 }
        - { name: cal_status, type: uint8 }
        - { name: autosaved, type: uint8 }
        - { name: fitness, type: float32 }
        - { name: ofs_x, type: float32 }
        - { name: ofs_y, type: float32 }
        - { name: ofs_z, type: float32 }
        - { name: diag_x, type: float32 }
        - { name: diag_y, type: float32 }
        - { name: diag_z, type: float32 }
        - { name: offdiag_x, type: float32 }
        - { name: offdiag_y, type: float32 }
        - { name: offdiag_z, type: float32 }
        - { name: orientation_confidence, type: float32 }
        - { name: old_orientation, type: uint8 }
        - { name: new_orientation, type: uint8 }
        - { name: scale_factor, type: float32 }
  ManualControl:
    at: msg/ManualControl.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: x, type: float32 }
        - { name: "y", type: float32 }
        - { name: z, type: float32 }
        - { name: r, type: float32 }
        - { name: buttons, type: uint16 }
        - { name: buttons2, type: uint16 }
        - { name: enabled_extensions, type: uint8 }
        - { name: s, type: float32 }
        - { name: t, type: float32 }
        - { name: aux1, type: float32 }
        - { name: aux2, type: float32 }
        - { name: aux3, type: float32 }
        - { name: aux4, type: float32 }
        - { name: aux5, type: float32 }
        - { name: aux6, type: float32 }
  Mavlink:
    at: msg/Mavlink.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: framing_status, type: uint8 }
        - { name: magic, type: uint8 }
        - { name: len, type: uint8 }
        - { name: incompat_flags, type: uint8 }
        - { name: compat_flags, type: uint8 }
        - { name: seq, type: uint8 }
        - { name: sysid, type: uint8 }
        - { name: compid, type: uint8 }
        - { name: msgid, type: uint32 }
        - { name: checksum, type: uint16 }
        - { name: payload64, type: "uint64[<=33]" }
        - { name: signature, type: "uint8[<=13]" }
      constants:
        - { name: FRAMING_OK, type: uint8, value: 1 }
        - { name: FRAMING_BAD_CRC, type: uint8, value: 2 }
        - { name: FRAMING_BAD_SIGNATURE, type: uint8, value: 3 }
        - { name: MAVLINK_V10, type: uint8, value: 254 }
        - { name: MAVLINK_V20, type: uint8, value: 253 }
  MountControl:
    at: msg/MountControl.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: mode, type: uint8 }
        - { name: pitch, type: float32 }
        - { name: roll, type: float32 }
        - { name: yaw, type: float32 }
        - { name: altitude, type: float32 }
        - { name: latitude, type: float32 }
        - { name: longitude, type: float32 }
      constants:
        - { name: MAV_MOUNT_MODE_RETRACT, type: uint8, value: 0 }
        - { name: MAV_MOUNT_MODE_NEUTRAL, type: uint8, value: 1 }
        - { name: MAV_MOUNT_MODE_MAVLINK_TARGETING, type: uint8, value: 2 }
        - { name: MAV_MOUNT_MODE_RC_TARGETING, type: uint8, value: 3 }
        - { name: MAV_MOUNT_MODE_GPS_POINT, type: uint8, value: 4 }
  NavControllerOutput:
    at: msg/NavControllerOutput.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: nav_roll, type: float32 }
        - { name: nav_pitch, type: float32 }
        - { name: nav_bearing, type: int16 }
        - { name: target_bearing, type: int16 }
        - { name: wp_dist, type: uint16 }
        - { name: alt_error, type: float32 }
        - { name: aspd_error, type: float32 }
        - { name: xtrack_error, type: float32 }
  OnboardComputerStatus:
    at: msg/OnboardComputerStatus.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: component, type: uint8 }
        - { name: uptime, type: uint32, unit: ms }
        - { name: type, type: uint8 }
        - { name: cpu_cores, type: "uint8[8]" }
        - { name: cpu_combined, type: "uint8[10]" }
        - { name: gpu_cores, type: "uint8[4]" }
        - { name: gpu_combined, type: "uint8[10]" }
        - { name: temperature_board, type: int8, unit: degC }
        - { name: temperature_core, type: "int8[8]", unit: degC }
        - { name: fan_speed, type: "int16[4]", unit: rpm }
        - { name: ram_usage, type: uint32, unit: MiB }
        - { name: ram_total, type: uint32, unit: MiB }
        - { name: storage_type, type: "uint32[4]" }
        - { name: storage_usage, type: "uint32[4]", unit: MiB }
        - { name: storage_total, type: "uint32[4]", unit: MiB }
        - { name: link_type, type: "uint32[6]" }
        - { name: link_tx_rate, type: "uint32[6]", unit: KiB/s }
        - { name: link_rx_rate, type: "uint32[6]", unit: KiB/s }
        - { name: link_tx_max, type: "uint32[6]", unit: KiB/s }
        - { name: link_rx_max, type: "uint32[6]", unit: KiB/s }
  OpenDroneIDBasicID:
    at: msg/OpenDroneIDBasicID.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header, unit: end }
        - { name: id_or_mac, type: string }
        - { name: id_type, type: uint8 }
        - { name: ua_type, type: uint8 }
        - { name: uas_id, type: string }
      constants:
        - { name: ID_TYPE_NONE, type: uint8, value: 0 }
        - { name: ID_TYPE_SERIAL_NUMBER, type: uint8, value: 1 }
        - { name: ID_TYPE_CAA_REGISTRATION_ID, type: uint8, value: 2 }
        - { name: ID_TYPE_UTM_ASSIGNED_UUID, type: uint8, value: 3 }
        - { name: ID_TYPE_SPECIFIC_SESSION_ID, type: uint8, value: 4 }
        - { name: UA_TYPE_NONE, type: uint8, value: 0 }
        - { name: UA_TYPE_AEROPLANE, type: uint8, value: 1 }
        - { name: UA_TYPE_HELICOPTER_OR_MULTIROTOR, type: uint8, value: 2 }
        - { name: UA_TYPE_GYROPLANE, type: uint8, value: 3 }
        - { name: UA_TYPE_HYBRID_LIFT, type: uint8, value: 4 }
        - { name: UA_TYPE_ORNITHOPTER, type: uint8, value: 5 }
        - { name: UA_TYPE_GLIDER, type: uint8, value: 6 }
        - { name: UA_TYPE_KITE, type: uint8, value: 7 }
        - { name: UA_TYPE_FREE_BALLOON, type: uint8, value: 8 }
        - { name: UA_TYPE_CAPTIVE_BALLOON, type: uint8, value: 9 }
        - { name: UA_TYPE_AIRSHIP, type: uint8, value: 10 }
        - { name: UA_TYPE_FREE_FALL_PARACHUTE, type: uint8, value: 11 }
        - { name: UA_TYPE_ROCKET, type: uint8, value: 12 }
        - { name: UA_TYPE_TETHERED_POWERED_AIRCRAFT, type: uint8, value: 13 }
        - { name: UA_TYPE_GROUND_OBSTACLE, type: uint8, value: 14 }
        - { name: UA_TYPE_OTHER, type: uint8, value: 15 }
  OpenDroneIDOperatorID:
    at: msg/OpenDroneIDOperatorID.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header, unit: end }
        - { name: id_or_mac, type: string }
        - { name: operator_id_type, type: uint8 }
        - { name: operator_id, type: string }
      constants:
        - { name: ID_TYPE_CAA, type: uint8, value: 0 }
  OpenDroneIDSelfID:
    at: msg/OpenDroneIDSelfID.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header, unit: end }
        - { name: id_or_mac, type: string }
        - { name: description_type, type: uint8 }
        - { name: description, type: string }
      constants:
        - { name: DESC_TYPE_TEXT, type: uint8, value: 0 }
        - { name: DESC_TYPE_EMERGENCY, type: uint8, value: 1 }
        - { name: DESC_TYPE_EXTENDED_STATUS, type: uint8, value: 2 }
  OpenDroneIDSystem:
    at: msg/OpenDroneIDSystem.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header, unit: end }
        - { name: id_or_mac, type: string }
        - { name: operator_location_type, type: uint8 }
        - { name: classification_type, type: uint8 }
        - { name: operator_latitude, type: int32 }
        - { name: operator_longitude, type: int32 }
        - { name: area_count, type: uint16 }
        - { name: area_radius, type: uint16 }
        - { name: area_ceiling, type: float32 }
        - { name: area_floor, type: float32 }
        - { name: category_eu, type: uint8 }
        - { name: class_eu, type: uint8 }
        - { name: operator_altitude_geo, type: float32 }
      constants:
        - { name: LOCATION_TYPE_TAKEOFF, type: uint8, value: 0 }
        - { name: LOCATION_TYPE_LIVE_GNSS, type: uint8, value: 1 }
        - { name: LOCATION_TYPE_FIXED, type: uint8, value: 2 }
        - { name: CLASSIFICATION_TYPE_UNDECLARED, type: uint8, value: 0 }
        - { name: CLASSIFICATION_TYPE_EU, type: uint8, value: 1 }
  OpenDroneIDSystemUpdate:
    at: msg/OpenDroneIDSystemUpdate.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: operator_latitude, type: int32 }
        - { name: operator_longitude, type: int32 }
        - { name: operator_altitude_geo, type: float32 }
  OpticalFlow:
    at: msg/OpticalFlow.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: flow, type: geometry_msgs/msg/Vector3 }
        - { name: flow_comp_m, type: geometry_msgs/msg/Vector3 }
        - { name: quality, type: uint8 }
        - { name: ground_distance, type: float32 }
        - { name: flow_rate, type: geometry_msgs/msg/Vector3 }
  OpticalFlowRad:
    at: msg/OpticalFlowRad.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: integration_time_us, type: uint32 }
        - { name: integrated_x, type: float32 }
        - { name: integrated_y, type: float32 }
        - { name: integrated_xgyro, type: float32 }
        - { name: integrated_ygyro, type: float32 }
        - { name: integrated_zgyro, type: float32 }
        - { name: temperature, type: int16 }
        - { name: quality, type: uint8 }
        - { name: time_delta_distance_us, type: uint32 }
        - { name: distance, type: float32 }
  OverrideRCIn:
    at: msg/OverrideRCIn.msg
    message:
      fields:
        - { name: channels, type: "uint16[18]" }
      constants:
        - { name: CHAN_RELEASE, type: uint16, value: 0 }
        - { name: CHAN_NOCHANGE, type: uint16, value: 65535 }
  Param:
    at: msg/Param.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: param_id, type: string }
        - { name: value, type: mavros_msgs/msg/ParamValue }
        - { name: param_index, type: uint16 }
        - { name: param_count, type: uint16 }
  ParamEvent:
    at: msg/ParamEvent.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: param_id, type: string }
        - { name: value, type: rcl_interfaces/msg/ParameterValue }
        - { name: param_index, type: uint16 }
        - { name: param_count, type: uint16 }
  ParamValue:
    at: msg/ParamValue.msg
    message:
      fields:
        - { name: integer, type: int64 }
        - { name: real, type: float64 }
  PlayTuneV2:
    at: msg/PlayTuneV2.msg
    message:
      fields:
        - { name: format, type: uint8 }
        - { name: tune, type: string }
      constants:
        - { name: QBASIC1_1, type: uint8, value: 1 }
        - { name: MML_MODERN, type: uint8, value: 2 }
  PositionTarget:
    at: msg/PositionTarget.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: coordinate_frame, type: uint8 }
        - { name: type_mask, type: uint16 }
        - { name: position, type: geometry_msgs/msg/Point }
        - { name: velocity, type: geometry_msgs/msg/Vector3 }
        - { name: acceleration_or_force, type: geometry_msgs/msg/Vector3 }
        - { name: yaw, type: float32 }
        - { name: yaw_rate, type: float32 }
      constants:
        - { name: FRAME_LOCAL_NED, type: uint8, value: 1 }
        - { name: FRAME_LOCAL_OFFSET_NED, type: uint8, value: 7 }
        - { name: FRAME_BODY_NED, type: uint8, value: 8 }
        - { name: FRAME_BODY_OFFSET_NED, type: uint8, value: 9 }
        - { name: IGNORE_PX, type: uint16, value: 1 }
        - { name: IGNORE_PY, type: uint16, value: 2 }
        - { name: IGNORE_PZ, type: uint16, value: 4 }
        - { name: IGNORE_VX, type: uint16, value: 8 }
        - { name: IGNORE_VY, type: uint16, value: 16 }
        - { name: IGNORE_VZ, type: uint16, value: 32 }
        - { name: IGNORE_AFX, type: uint16, value: 64 }
        - { name: IGNORE_AFY, type: uint16, value: 128 }
        - { name: IGNORE_AFZ, type: uint16, value: 256 }
        - { name: FORCE, type: uint16, value: 512 }
        - { name: IGNORE_YAW, type: uint16, value: 1024 }
        - { name: IGNORE_YAW_RATE, type: uint16, value: 2048 }
  RCIn:
    at: msg/RCIn.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: rssi, type: uint8 }
        - { name: channels, type: "uint16[]" }
  RCOut:
    at: msg/RCOut.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: channels, type: "uint16[]" }
  RTCM:
    at: msg/RTCM.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: data, type: "uint8[]" }
  RTKBaseline:
    at: msg/RTKBaseline.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: time_last_baseline_ms, type: uint32 }
        - { name: rtk_receiver_id, type: uint8 }
        - { name: wn, type: uint16 }
        - { name: tow, type: uint32 }
        - { name: rtk_health, type: uint8 }
        - { name: rtk_rate, type: uint8 }
        - { name: nsats, type: uint8 }
        - { name: baseline_coords_type, type: uint8 }
        - { name: baseline_a_mm, type: int32 }
        - { name: baseline_b_mm, type: int32 }
        - { name: baseline_c_mm, type: int32 }
        - { name: accuracy, type: uint32 }
        - { name: iar_num_hypotheses, type: int32 }
      constants:
        - { name: RTK_BASELINE_COORDINATE_SYSTEM_ECEF, type: uint8, value: 0 }
        - { name: RTK_BASELINE_COORDINATE_SYSTEM_NED, type: uint8, value: 1 }
  RadioStatus:
    at: msg/RadioStatus.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: rssi, type: uint8 }
        - { name: remrssi, type: uint8 }
        - { name: txbuf, type: uint8 }
        - { name: noise, type: uint8 }
        - { name: remnoise, type: uint8 }
        - { name: rxerrors, type: uint16 }
        - { name: fixed, type: uint16 }
        - { name: rssi_dbm, type: float32 }
        - { name: remrssi_dbm, type: float32 }
  State:
    at: msg/State.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: connected, type: bool }
        - { name: armed, type: bool }
        - { name: guided, type: bool }
        - { name: manual_input, type: bool }
        - { name: mode, type: string }
        - { name: system_status, type: uint8 }
      constants:
        - { name: MODE_APM_PLANE_MANUAL, type: string, value: MANUAL }
        - { name: MODE_APM_PLANE_CIRCLE, type: string, value: CIRCLE }
        - { name: MODE_APM_PLANE_STABILIZE, type: string, value: STABILIZE }
        - { name: MODE_APM_PLANE_TRAINING, type: string, value: TRAINING }
        - { name: MODE_APM_PLANE_ACRO, type: string, value: ACRO }
        - { name: MODE_APM_PLANE_FBWA, type: string, value: FBWA }
        - { name: MODE_APM_PLANE_FBWB, type: string, value: FBWB }
        - { name: MODE_APM_PLANE_CRUISE, type: string, value: CRUISE }
        - { name: MODE_APM_PLANE_AUTOTUNE, type: string, value: AUTOTUNE }
        - { name: MODE_APM_PLANE_AUTO, type: string, value: AUTO }
        - { name: MODE_APM_PLANE_RTL, type: string, value: RTL }
        - { name: MODE_APM_PLANE_LOITER, type: string, value: LOITER }
        - { name: MODE_APM_PLANE_LAND, type: string, value: LAND }
        - { name: MODE_APM_PLANE_GUIDED, type: string, value: GUIDED }
        - { name: MODE_APM_PLANE_INITIALISING, type: string, value: INITIALISING }
        - { name: MODE_APM_PLANE_QSTABILIZE, type: string, value: QSTABILIZE }
        - { name: MODE_APM_PLANE_QHOVER, type: string, value: QHOVER }
        - { name: MODE_APM_PLANE_QLOITER, type: string, value: QLOITER }
        - { name: MODE_APM_PLANE_QLAND, type: string, value: QLAND }
        - { name: MODE_APM_PLANE_QRTL, type: string, value: QRTL }
        - { name: MODE_APM_COPTER_STABILIZE, type: string, value: STABILIZE }
        - { name: MODE_APM_COPTER_ACRO, type: string, value: ACRO }
        - { name: MODE_APM_COPTER_ALT_HOLD, type: string, value: ALT_HOLD }
        - { name: MODE_APM_COPTER_AUTO, type: string, value: AUTO }
        - { name: MODE_APM_COPTER_GUIDED, type: string, value: GUIDED }
        - { name: MODE_APM_COPTER_LOITER, type: string, value: LOITER }
        - { name: MODE_APM_COPTER_RTL, type: string, value: RTL }
        - { name: MODE_APM_COPTER_CIRCLE, type: string, value: CIRCLE }
        - { name: MODE_APM_COPTER_POSITION, type: string, value: POSITION }
        - { name: MODE_APM_COPTER_LAND, type: string, value: LAND }
        - { name: MODE_APM_COPTER_OF_LOITER, type: string, value: OF_LOITER }
        - { name: MODE_APM_COPTER_DRIFT, type: string, value: DRIFT }
        - { name: MODE_APM_COPTER_SPORT, type: string, value: SPORT }
        - { name: MODE_APM_COPTER_FLIP, type: string, value: FLIP }
        - { name: MODE_APM_COPTER_AUTOTUNE, type: string, value: AUTOTUNE }
        - { name: MODE_APM_COPTER_POSHOLD, type: string, value: POSHOLD }
        - { name: MODE_APM_COPTER_BRAKE, type: string, value: BRAKE }
        - { name: MODE_APM_COPTER_THROW, type: string, value: THROW }
        - { name: MODE_APM_COPTER_AVOID_ADSB, type: string, value: AVOID_ADSB }
        - { name: MODE_APM_COPTER_GUIDED_NOGPS, type: string, value: GUIDED_NOGPS }
        - { name: MODE_APM_ROVER_MANUAL, type: string, value: MANUAL }
        - { name: MODE_APM_ROVER_LEARNING, type: string, value: LEARNING }
        - { name: MODE_APM_ROVER_STEERING, type: string, value: STEERING }
        - { name: MODE_APM_ROVER_HOLD, type: string, value: HOLD }
        - { name: MODE_APM_ROVER_AUTO, type: string, value: AUTO }
        - { name: MODE_APM_ROVER_RTL, type: string, value: RTL }
        - { name: MODE_APM_ROVER_GUIDED, type: string, value: GUIDED }
        - { name: MODE_APM_ROVER_INITIALISING, type: string, value: INITIALISING }
        - { name: MODE_PX4_MANUAL, type: string, value: MANUAL }
        - { name: MODE_PX4_ACRO, type: string, value: ACRO }
        - { name: MODE_PX4_ALTITUDE, type: string, value: ALTCTL }
        - { name: MODE_PX4_POSITION, type: string, value: POSCTL }
        - { name: MODE_PX4_OFFBOARD, type: string, value: OFFBOARD }
        - { name: MODE_PX4_STABILIZED, type: string, value: STABILIZED }
        - { name: MODE_PX4_RATTITUDE, type: string, value: RATTITUDE }
        - { name: MODE_PX4_MISSION, type: string, value: AUTO.MISSION }
        - { name: MODE_PX4_LOITER, type: string, value: AUTO.LOITER }
        - { name: MODE_PX4_RTL, type: string, value: AUTO.RTL }
        - { name: MODE_PX4_LAND, type: string, value: AUTO.LAND }
        - { name: MODE_PX4_RTGS, type: string, value: AUTO.RTGS }
        - { name: MODE_PX4_READY, type: string, value: AUTO.READY }
        - { name: MODE_PX4_TAKEOFF, type: string, value: AUTO.TAKEOFF }
  StatusEvent:
    at: msg/StatusEvent.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: severity, type: uint8 }
        - { name: px4_id, type: uint32 }
        - { name: arguments, type: "uint8[40]" }
        - { name: sequence, type: uint16 }
      constants:
        - { name: EMERGENCY, type: uint8, value: 0 }
        - { name: ALERT, type: uint8, value: 1 }
        - { name: CRITICAL, type: uint8, value: 2 }
        - { name: ERROR, type: uint8, value: 3 }
        - { name: WARNING, type: uint8, value: 4 }
        - { name: NOTICE, type: uint8, value: 5 }
        - { name: INFO, type: uint8, value: 6 }
        - { name: DEBUG, type: uint8, value: 7 }
  StatusText:
    at: msg/StatusText.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: severity, type: uint8 }
        - { name: text, type: string }
      constants:
        - { name: EMERGENCY, type: uint8, value: 0 }
        - { name: ALERT, type: uint8, value: 1 }
        - { name: CRITICAL, type: uint8, value: 2 }
        - { name: ERROR, type: uint8, value: 3 }
        - { name: WARNING, type: uint8, value: 4 }
        - { name: NOTICE, type: uint8, value: 5 }
        - { name: INFO, type: uint8, value: 6 }
        - { name: DEBUG, type: uint8, value: 7 }
  SysStatus:
    at: msg/SysStatus.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: sensors_present, type: uint32 }
        - { name: sensors_enabled, type: uint32 }
        - { name: sensors_health, type: uint32 }
        - { name: load, type: uint16 }
        - { name: voltage_battery, type: uint16 }
        - { name: current_battery, type: int16 }
        - { name: battery_remaining, type: int8 }
        - { name: drop_rate_comm, type: uint16 }
        - { name: errors_comm, type: uint16 }
        - { name: errors_count1, type: uint16 }
        - { name: errors_count2, type: uint16 }
        - { name: errors_count3, type: uint16 }
        - { name: errors_count4, type: uint16 }
  TerrainReport:
    at: msg/TerrainReport.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: latitude, type: float64 }
        - { name: longitude, type: float64 }
        - { name: spacing, type: uint16 }
        - { name: terrain_height, type: float32 }
        - { name: current_height, type: float32 }
        - { name: pending, type: uint16 }
        - { name: loaded, type: uint16 }
  Thrust:
    at: msg/Thrust.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: thrust, type: float32 }
  TimesyncStatus:
    at: msg/TimesyncStatus.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: remote_timestamp_ns, type: uint64 }
        - { name: observed_offset_ns, type: int64 }
        - { name: estimated_offset_ns, type: int64 }
        - { name: round_trip_time_ms, type: float32 }
  Trajectory:
    at: msg/Trajectory.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: type, type: uint8 }
        - { name: point_1, type: mavros_msgs/msg/PositionTarget }
        - { name: point_2, type: mavros_msgs/msg/PositionTarget }
        - { name: point_3, type: mavros_msgs/msg/PositionTarget }
        - { name: point_4, type: mavros_msgs/msg/PositionTarget }
        - { name: point_5, type: mavros_msgs/msg/PositionTarget }
        - { name: point_valid, type: "uint8[5]" }
        - { name: command, type: "uint16[5]" }
        - { name: time_horizon, type: "float32[5]" }
      constants:
        - { name: MAV_TRAJECTORY_REPRESENTATION_WAYPOINTS, type: uint8, value: 0 }
        - { name: MAV_TRAJECTORY_REPRESENTATION_BEZIER, type: uint8, value: 1 }
  Tunnel:
    at: msg/Tunnel.msg
    message:
      fields:
        - { name: target_system, type: uint8 }
        - { name: target_component, type: uint8 }
        - { name: payload_type, type: uint16 }
        - { name: payload_length, type: uint8 }
        - { name: payload, type: "uint8[128]" }
      constants:
        - { name: PAYLOAD_TYPE_UNKNOWN, type: uint16, value: 0 }
        - { name: PAYLOAD_TYPE_STORM32_RESERVED0, type: uint16, value: 200 }
        - { name: PAYLOAD_TYPE_STORM32_RESERVED1, type: uint16, value: 201 }
        - { name: PAYLOAD_TYPE_STORM32_RESERVED2, type: uint16, value: 202 }
        - { name: PAYLOAD_TYPE_STORM32_RESERVED3, type: uint16, value: 203 }
        - { name: PAYLOAD_TYPE_STORM32_RESERVED4, type: uint16, value: 204 }
        - { name: PAYLOAD_TYPE_STORM32_RESERVED5, type: uint16, value: 205 }
        - { name: PAYLOAD_TYPE_STORM32_RESERVED6, type: uint16, value: 206 }
        - { name: PAYLOAD_TYPE_STORM32_RESERVED7, type: uint16, value: 207 }
        - { name: PAYLOAD_TYPE_STORM32_RESERVED8, type: uint16, value: 208 }
        - { name: PAYLOAD_TYPE_STORM32_RESERVED9, type: uint16, value: 209 }
  VehicleInfo:
    at: msg/VehicleInfo.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: available_info, type: uint8 }
        - { name: sysid, type: uint8 }
        - { name: compid, type: uint8 }
        - { name: autopilot, type: uint8 }
        - { name: type, type: uint8 }
        - { name: system_status, type: uint8 }
        - { name: base_mode, type: uint8 }
        - { name: custom_mode, type: uint32 }
        - { name: mode, type: string }
        - { name: mode_id, type: uint32 }
        - { name: capabilities, type: uint64 }
        - { name: flight_sw_version, type: uint32 }
        - { name: middleware_sw_version, type: uint32 }
        - { name: os_sw_version, type: uint32 }
        - { name: board_version, type: uint32 }
        - { name: flight_custom_version, type: string }
        - { name: vendor_id, type: uint16 }
        - { name: product_id, type: uint16 }
        - { name: uid, type: uint64 }
      constants:
        - { name: HAVE_INFO_HEARTBEAT, type: uint8, value: 1 }
        - { name: HAVE_INFO_AUTOPILOT_VERSION, type: uint8, value: 2 }
  VfrHud:
    at: msg/VfrHud.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: airspeed, type: float32 }
        - { name: groundspeed, type: float32 }
        - { name: heading, type: int16 }
        - { name: throttle, type: float32 }
        - { name: altitude, type: float32 }
        - { name: climb, type: float32 }
  Vibration:
    at: msg/Vibration.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: vibration, type: geometry_msgs/msg/Vector3 }
        - { name: clipping, type: "float32[3]" }
  Waypoint:
    at: msg/Waypoint.msg
    message:
      fields:
        - { name: frame, type: uint8 }
        - { name: command, type: uint16 }
        - { name: is_current, type: bool }
        - { name: autocontinue, type: bool }
        - { name: param1, type: float32 }
        - { name: param2, type: float32 }
        - { name: param3, type: float32 }
        - { name: param4, type: float32 }
        - { name: x_lat, type: float64 }
        - { name: y_long, type: float64 }
        - { name: z_alt, type: float64 }
      constants:
        - { name: FRAME_GLOBAL, type: uint8, value: 0 }
        - { name: FRAME_LOCAL_NED, type: uint8, value: 1 }
        - { name: FRAME_MISSION, type: uint8, value: 2 }
        - { name: FRAME_GLOBAL_REL_ALT, type: uint8, value: 3 }
        - { name: FRAME_LOCAL_ENU, type: uint8, value: 4 }
        - { name: FRAME_GLOBAL_INT, type: uint8, value: 5 }
        - { name: FRAME_GLOBAL_RELATIVE_ALT_INT, type: uint8, value: 6 }
        - { name: FRAME_LOCAL_OFFSET_NED, type: uint8, value: 7 }
        - { name: FRAME_BODY_NED, type: uint8, value: 8 }
        - { name: FRAME_BODY_OFFSET_NED, type: uint8, value: 9 }
        - { name: FRAME_GLOBAL_TERRAIN_ALT, type: uint8, value: 10 }
        - { name: FRAME_GLOBAL_TERRAIN_ALT_INT, type: uint8, value: 11 }
        - { name: FRAME_BODY_FRD, type: uint8, value: 12 }
        - { name: FRAME_RESERVED_13, type: uint8, value: 13 }
        - { name: FRAME_RESERVED_14, type: uint8, value: 14 }
        - { name: FRAME_RESERVED_15, type: uint8, value: 15 }
        - { name: FRAME_RESERVED_16, type: uint8, value: 16 }
        - { name: FRAME_RESERVED_17, type: uint8, value: 17 }
        - { name: FRAME_RESERVED_18, type: uint8, value: 18 }
        - { name: FRAME_RESERVED_19, type: uint8, value: 19 }
        - { name: FRAME_LOCAL_FRD, type: uint8, value: 20 }
        - { name: FRAME_LOCAL_FLU, type: uint8, value: 21 }
  WaypointList:
    at: msg/WaypointList.msg
    message:
      fields:
        - { name: current_seq, type: uint16 }
        - { name: waypoints, type: "mavros_msgs/msg/Waypoint[]" }
  WaypointReached:
    at: msg/WaypointReached.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: wp_seq, type: uint16 }
  WheelOdomStamped:
    at: msg/WheelOdomStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: data, type: "float64[]" }
srvs:
  CommandAck:
    at: srv/CommandAck.srv
    request:
      fields:
        - { name: command, type: uint16 }
        - { name: result, type: uint8 }
        - { name: progress, type: uint8 }
        - { name: result_param2, type: uint32 }
    response:
      fields:
        - { name: success, type: bool }
        - { name: result, type: uint8 }
  CommandBool:
    at: srv/CommandBool.srv
    request:
      fields:
        - { name: value, type: bool }
    response:
      fields:
        - { name: success, type: bool }
        - { name: result, type: uint8 }
  CommandHome:
    at: srv/CommandHome.srv
    request:
      fields:
        - { name: current_gps, type: bool }
        - { name: yaw, type: float32 }
        - { name: latitude, type: float32 }
        - { name: longitude, type: float32 }
        - { name: altitude, type: float32 }
    response:
      fields:
        - { name: success, type: bool }
        - { name: result, type: uint8 }
  CommandInt:
    at: srv/CommandInt.srv
    request:
      fields:
        - { name: broadcast, type: bool }
        - { name: frame, type: uint8 }
        - { name: command, type: uint16 }
        - { name: current, type: uint8 }
        - { name: autocontinue, type: uint8 }
        - { name: param1, type: float32 }
        - { name: param2, type: float32 }
        - { name: param3, type: float32 }
        - { name: param4, type: float32 }
        - { name: x, type: int32 }
        - { name: "y", type: int32 }
        - { name: z, type: float32 }
    response:
      fields:
        - { name: success, type: bool }
  CommandLong:
    at: srv/CommandLong.srv
    request:
      fields:
        - { name: broadcast, type: bool }
        - { name: command, type: uint16 }
        - { name: confirmation, type: uint8 }
        - { name: param1, type: float32 }
        - { name: param2, type: float32 }
        - { name: param3, type: float32 }
        - { name: param4, type: float32 }
        - { name: param5, type: float32 }
        - { name: param6, type: float32 }
        - { name: param7, type: float32 }
    response:
      fields:
        - { name: success, type: bool }
        - { name: result, type: uint8 }
  CommandTOL:
    at: srv/CommandTOL.srv
    request:
      fields:
        - { name: min_pitch, type: float32 }
        - { name: yaw, type: float32 }
        - { name: latitude, type: float32 }
        - { name: longitude, type: float32 }
        - { name: altitude, type: float32 }
    response:
      fields:
        - { name: success, type: bool }
        - { name: result, type: uint8 }
  CommandTOLLocal:
    at: srv/CommandTOLLocal.srv
    request:
      fields:
        - { name: min_pitch, type: float32 }
        - { name: offset, type: float32 }
        - { name: rate, type: float32 }
        - { name: yaw, type: float32 }
        - { name: position, type: geometry_msgs/msg/Vector3 }
    response:
      fields:
        - { name: success, type: bool }
        - { name: result, type: uint8 }
  CommandTriggerControl:
    at: srv/CommandTriggerControl.srv
    request:
      fields:
        - { name: trigger_enable, type: bool }
        - { name: sequence_reset, type: bool }
        - { name: trigger_pause, type: bool }
    response:
      fields:
        - { name: success, type: bool }
        - { name: result, type: uint8 }
  CommandTriggerInterval:
    at: srv/CommandTriggerInterval.srv
    request:
      fields:
        - { name: cycle_time, type: float32 }
        - { name: integration_time, type: float32 }
    response:
      fields:
        - { name: success, type: bool }
        - { name: result, type: uint8 }
  CommandVtolTransition:
    at: srv/CommandVtolTransition.srv
    request:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: state, type: uint8 }
      constants:
        - { name: STATE_MC, type: uint8, value: 3 }
        - { name: STATE_FW, type: uint8, value: 4 }
    response:
      fields:
        - { name: success, type: bool }
        - { name: result, type: uint8 }
  EndpointAdd:
    at: srv/EndpointAdd.srv
    request:
      fields:
        - { name: url, type: string }
        - { name: type, type: uint8 }
      constants:
        - { name: TYPE_FCU, type: uint8, value: 0 }
        - { name: TYPE_GCS, type: uint8, value: 1 }
        - { name: TYPE_UAS, type: uint8, value: 2 }
    response:
      fields:
        - { name: successful, type: bool }
        - { name: reason, type: string }
        - { name: id, type: uint32 }
  EndpointDel:
    at: srv/EndpointDel.srv
    request:
      fields:
        - { name: id, type: uint32 }
        - { name: url, type: string }
        - { name: type, type: uint8 }
      constants:
        - { name: TYPE_FCU, type: uint8, value: 0 }
        - { name: TYPE_GCS, type: uint8, value: 1 }
        - { name: TYPE_UAS, type: uint8, value: 2 }
    response:
      fields:
        - { name: successful, type: bool }
  FileChecksum:
    at: srv/FileChecksum.srv
    request:
      fields:
        - { name: file_path, type: string }
    response:
      fields:
        - { name: crc32, type: uint32 }
        - { name: success, type: bool }
        - { name: r_errno, type: int32 }
  FileClose:
    at: srv/FileClose.srv
    request:
      fields:
        - { name: file_path, type: string }
    response:
      fields:
        - { name: success, type: bool }
        - { name: r_errno, type: int32 }
  FileList:
    at: srv/FileList.srv
    request:
      fields:
        - { name: dir_path, type: string }
    response:
      fields:
        - { name: list, type: "mavros_msgs/msg/FileEntry[]" }
        - { name: success, type: bool }
        - { name: r_errno, type: int32 }
  FileMakeDir:
    at: srv/FileMakeDir.srv
    request:
      fields:
        - { name: dir_path, type: string }
    response:
      fields:
        - { name: success, type: bool }
        - { name: r_errno, type: int32 }
  FileOpen:
    at: srv/FileOpen.srv
    request:
      fields:
        - { name: file_path, type: string }
        - { name: mode, type: uint8 }
      constants:
        - { name: MODE_READ, type: uint8, value: 0 }
        - { name: MODE_WRITE, type: uint8, value: 1 }
        - { name: MODE_CREATE, type: uint8, value: 2 }
    response:
      fields:
        - { name: size, type: uint32 }
        - { name: success, type: bool }
        - { name: r_errno, type: int32 }
  FileRead:
    at: srv/FileRead.srv
    request:
      fields:
        - { name: file_path, type: string }
        - { name: offset, type: uint64 }
        - { name: size, type: uint64 }
    response:
      fields:
        - { name: data, type: "uint8[]" }
        - { name: success, type: bool }
        - { name: r_errno, type: int32 }
  FileRemove:
    at: srv/FileRemove.srv
    request:
      fields:
        - { name: file_path, type: string }
    response:
      fields:
        - { name: success, type: bool }
        - { name: r_errno, type: int32 }
  FileRemoveDir:
    at: srv/FileRemoveDir.srv
    request:
      fields:
        - { name: dir_path, type: string }
    response:
      fields:
        - { name: success, type: bool }
        - { name: r_errno, type: int32 }
  FileRename:
    at: srv/FileRename.srv
    request:
      fields:
        - { name: old_path, type: string }
        - { name: new_path, type: string }
    response:
      fields:
        - { name: success, type: bool }
        - { name: r_errno, type: int32 }
  FileTruncate:
    at: srv/FileTruncate.srv
    request:
      fields:
        - { name: file_path, type: string }
        - { name: length, type: uint64 }
    response:
      fields:
        - { name: success, type: bool }
        - { name: r_errno, type: int32 }
  FileWrite:
    at: srv/FileWrite.srv
    request:
      fields:
        - { name: file_path, type: string }
        - { name: offset, type: uint64 }
        - { name: data, type: "uint8[]" }
    response:
      fields:
        - { name: success, type: bool }
        - { name: r_errno, type: int32 }
  GimbalGetInformation:
    at: srv/GimbalGetInformation.srv
    request: {}
    response:
      fields:
        - { name: success, type: bool }
        - { name: result, type: uint8 }
  GimbalManagerCameraTrack:
    at: srv/GimbalManagerCameraTrack.srv
    request:
      fields:
        - { name: mode, type: uint8 }
        - { name: x, type: float32 }
        - { name: "y", type: float32 }
        - { name: radius, type: float32 }
        - { name: top_left_x, type: float32 }
        - { name: top_left_y, type: float32 }
        - { name: bottom_right_x, type: float32 }
        - { name: bottom_right_y, type: float32 }
      constants:
        - { name: CAMERA_TRACK_MODE_POINT, type: uint8, value: 0 }
        - { name: CAMERA_TRACK_MODE_RECTANGLE, type: uint8, value: 1 }
        - { name: CAMERA_TRACK_MODE_STOP_TRACKING, type: uint8, value: 2 }
    response:
      fields:
        - { name: success, type: bool }
        - { name: result, type: uint8 }
  GimbalManagerConfigure:
    at: srv/GimbalManagerConfigure.srv
    request:
      fields:
        - { name: sysid_primary, type: int16 }
        - { name: compid_primary, type: int16 }
        - { name: sysid_secondary, type: int16 }
        - { name: compid_secondary, type: int16 }
        - { name: gimbal_device_id, type: uint8 }
    response:
      fields:
        - { name: success, type: bool }
        - { name: result, type: uint8 }
  GimbalManagerPitchyaw:
    at: srv/GimbalManagerPitchyaw.srv
    request:
      fields:
        - { name: pitch, type: float32 }
        - { name: yaw, type: float32 }
        - { name: pitch_rate, type: float32 }
        - { name: yaw_rate, type: float32 }
        - { name: flags, type: uint32 }
        - { name: gimbal_device_id, type: uint8 }
      constants:
        - { name: GIMBAL_MANAGER_FLAGS_RETRACT, type: uint32, value: 1 }
        - { name: GIMBAL_MANAGER_FLAGS_NEUTRAL, type: uint32, value: 2 }
        - { name: GIMBAL_MANAGER_FLAGS_ROLL_LOCK, type: uint32, value: 4 }
        - { name: GIMBAL_MANAGER_FLAGS_PITCH_LOCK, type: uint32, value: 8 }
        - { name: GIMBAL_MANAGER_FLAGS_YAW_LOCK, type: uint32, value: 16 }
    response:
      fields:
        - { name: success, type: bool }
        - { name: result, type: uint8 }
  GimbalManagerSetRoi:
    at: srv/GimbalManagerSetRoi.srv
    request:
      fields:
        - { name: mode, type: uint8 }
        - { name: gimbal_device_id, type: uint8 }
        - { name: latitude, type: float32 }
        - { name: longitude, type: float32 }
        - { name: altitude, type: float32 }
        - { name: pitch_offset, type: float32 }
        - { name: roll_offset, type: float32 }
        - { name: yaw_offset, type: float32 }
        - { name: sysid, type: uint8 }
      constants:
        - { name: ROI_MODE_LOCATION, type: uint8, value: 0 }
        - { name: ROI_MODE_WP_NEXT_OFFSET, type: uint8, value: 1 }
        - { name: ROI_MODE_SYSID, type: uint8, value: 2 }
        - { name: ROI_MODE_NONE, type: uint8, value: 3 }
    response:
      fields:
        - { name: success, type: bool }
        - { name: result, type: uint8 }
  LogRequestData:
    at: srv/LogRequestData.srv
    request:
      fields:
        - { name: id, type: uint16 }
        - { name: offset, type: uint32 }
        - { name: count, type: uint32 }
    response:
      fields:
        - { name: success, type: bool }
  LogRequestEnd:
    at: srv/LogRequestEnd.srv
    request: {}
    response:
      fields:
        - { name: success, type: bool }
  LogRequestList:
    at: srv/LogRequestList.srv
    request:
      fields:
        - { name: start, type: uint16 }
        - { name: end, type: uint16 }
    response:
      fields:
        - { name: success, type: bool }
  MessageInterval:
    at: srv/MessageInterval.srv
    request:
      fields:
        - { name: message_id, type: uint32 }
        - { name: message_rate, type: float32 }
    response:
      fields:
        - { name: success, type: bool }
  MountConfigure:
    at: srv/MountConfigure.srv
    request:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: mode, type: uint8 }
        - { name: stabilize_roll, type: bool }
        - { name: stabilize_pitch, type: bool }
        - { name: stabilize_yaw, type: bool }
        - { name: roll_input, type: uint8 }
        - { name: pitch_input, type: uint8 }
        - { name: yaw_input, type: uint8 }
      constants:
        - { name: MODE_RETRACT, type: uint8, value: 0 }
        - { name: MODE_NEUTRAL, type: uint8, value: 1 }
        - { name: MODE_MAVLINK_TARGETING, type: uint8, value: 2 }
        - { name: MODE_RC_TARGETING, type: uint8, value: 3 }
        - { name: MODE_GPS_POINT, type: uint8, value: 4 }
        - { name: INPUT_ANGLE_BODY_FRAME, type: uint8, value: 0 }
        - { name: INPUT_ANGULAR_RATE, type: uint8, value: 1 }
        - { name: INPUT_ANGLE_ABSOLUTE_FRAME, type: uint8, value: 2 }
    response:
      fields:
        - { name: success, type: bool }
        - { name: result, type: uint8 }
  ParamGet:
    at: srv/ParamGet.srv
    request:
      fields:
        - { name: param_id, type: string }
    response:
      fields:
        - { name: success, type: bool }
        - { name: value, type: mavros_msgs/msg/ParamValue }
  ParamPull:
    at: srv/ParamPull.srv
    request:
      fields:
        - { name: force_pull, type: bool }
    response:
      fields:
        - { name: success, type: bool }
        - { name: param_received, type: uint32 }
  ParamPush:
    at: srv/ParamPush.srv
    request: {}
    response:
      fields:
        - { name: success, type: bool }
        - { name: param_transfered, type: uint32 }
  ParamSet:
    at: srv/ParamSet.srv
    request:
      fields:
        - { name: param_id, type: string }
        - { name: value, type: mavros_msgs/msg/ParamValue }
    response:
      fields:
        - { name: success, type: bool }
        - { name: value, type: mavros_msgs/msg/ParamValue }
  ParamSetV2:
    at: srv/ParamSetV2.srv
    request:
      fields:
        - { name: force_set, type: bool }
        - { name: param_id, type: string }
        - { name: value, type: rcl_interfaces/msg/ParameterValue }
    response:
      fields:
        - { name: success, type: bool }
        - { name: value, type: rcl_interfaces/msg/ParameterValue }
  SetMavFrame:
    at: srv/SetMavFrame.srv
    request:
      fields:
        - { name: mav_frame, type: uint8, unit: end }
      constants:
        - { name: FRAME_GLOBAL, type: uint8, value: 0 }
        - { name: FRAME_LOCAL_NED, type: uint8, value: 1 }
        - { name: FRAME_MISSION, type: uint8, value: 2 }
        - { name: FRAME_GLOBAL_RELATIVE_ALT, type: uint8, value: 3 }
        - { name: FRAME_LOCAL_ENU, type: uint8, value: 4 }
        - { name: FRAME_GLOBAL_INT, type: uint8, value: 5 }
        - { name: FRAME_GLOBAL_RELATIVE_ALT_INT, type: uint8, value: 6 }
        - { name: FRAME_LOCAL_OFFSET_NED, type: uint8, value: 7 }
        - { name: FRAME_BODY_NED, type: uint8, value: 8 }
        - { name: FRAME_BODY_OFFSET_NED, type: uint8, value: 9 }
        - { name: FRAME_GLOBAL_TERRAIN_ALT, type: uint8, value: 10 }
        - { name: FRAME_GLOBAL_TERRAIN_ALT_INT, type: uint8, value: 11 }
        - { name: FRAME_BODY_FRD, type: uint8, value: 12 }
        - { name: FRAME_RESERVED_13, type: uint8, value: 13 }
        - { name: FRAME_RESERVED_14, type: uint8, value: 14 }
        - { name: FRAME_RESERVED_15, type: uint8, value: 15 }
        - { name: FRAME_RESERVED_16, type: uint8, value: 16 }
        - { name: FRAME_RESERVED_17, type: uint8, value: 17 }
        - { name: FRAME_RESERVED_18, type: uint8, value: 18 }
        - { name: FRAME_RESERVED_19, type: uint8, value: 19 }
        - { name: FRAME_LOCAL_FRD, type: uint8, value: 20 }
        - { name: FRAME_LOCAL_FLU, type: uint8, value: 21 }
    response:
      fields:
        - { name: success, type: bool }
  SetMode:
    at: srv/SetMode.srv
    request:
      fields:
        - { name: base_mode, type: uint8 }
        - { name: custom_mode, type: string }
      constants:
        - { name: MAV_MODE_PREFLIGHT, type: uint8, value: 0 }
        - { name: MAV_MODE_STABILIZE_DISARMED, type: uint8, value: 80 }
        - { name: MAV_MODE_STABILIZE_ARMED, type: uint8, value: 208 }
        - { name: MAV_MODE_MANUAL_DISARMED, type: uint8, value: 64 }
        - { name: MAV_MODE_MANUAL_ARMED, type: uint8, value: 192 }
        - { name: MAV_MODE_GUIDED_DISARMED, type: uint8, value: 88 }
        - { name: MAV_MODE_GUIDED_ARMED, type: uint8, value: 216 }
        - { name: MAV_MODE_AUTO_DISARMED, type: uint8, value: 92 }
        - { name: MAV_MODE_AUTO_ARMED, type: uint8, value: 220 }
        - { name: MAV_MODE_TEST_DISARMED, type: uint8, value: 66 }
        - { name: MAV_MODE_TEST_ARMED, type: uint8, value: 194 }
    response:
      fields:
        - { name: mode_sent, type: bool }
  StreamRate:
    at: srv/StreamRate.srv
    request:
      fields:
        - { name: stream_id, type: uint8 }
        - { name: message_rate, type: uint16 }
        - { name: on_off, type: bool }
      constants:
        - { name: STREAM_ALL, type: uint8, value: 0 }
        - { name: STREAM_RAW_SENSORS, type: uint8, value: 1 }
        - { name: STREAM_EXTENDED_STATUS, type: uint8, value: 2 }
        - { name: STREAM_RC_CHANNELS, type: uint8, value: 3 }
        - { name: STREAM_RAW_CONTROLLER, type: uint8, value: 4 }
        - { name: STREAM_POSITION, type: uint8, value: 6 }
        - { name: STREAM_EXTRA1, type: uint8, value: 10 }
        - { name: STREAM_EXTRA2, type: uint8, value: 11 }
        - { name: STREAM_EXTRA3, type: uint8, value: 12 }
    response: {}
  VehicleInfoGet:
    at: srv/VehicleInfoGet.srv
    request:
      fields:
        - { name: sysid, type: uint8 }
        - { name: compid, type: uint8 }
        - { name: get_all, type: bool }
      constants:
        - { name: GET_MY_SYSID, type: uint8, value: 0 }
        - { name: GET_MY_COMPID, type: uint8, value: 0 }
    response:
      fields:
        - { name: success, type: bool }
        - { name: vehicles, type: "mavros_msgs/msg/VehicleInfo[]" }
  WaypointClear:
    at: srv/WaypointClear.srv
    request: {}
    response:
      fields:
        - { name: success, type: bool }
  WaypointPull:
    at: srv/WaypointPull.srv
    request: {}
    response:
      fields:
        - { name: success, type: bool }
        - { name: wp_received, type: uint32 }
  WaypointPush:
    at: srv/WaypointPush.srv
    request:
      fields:
        - { name: start_index, type: uint16 }
        - { name: waypoints, type: "mavros_msgs/msg/Waypoint[]" }
    response:
      fields:
        - { name: success, type: bool }
        - { name: wp_transfered, type: uint32 }
  WaypointSetCurrent:
    at: srv/WaypointSetCurrent.srv
    request:
      fields:
        - { name: wp_seq, type: uint16 }
    response:
      fields:
        - { name: success, type: bool }
