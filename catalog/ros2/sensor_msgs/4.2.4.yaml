format: 1
name: sensor_msgs
version: 4.2.4
ros: 2
fromGitRepo: https://github.com/ros2/common_interfaces.git:humble
commit: 53761cba9a000902602e7e695cb40de78eadee7f
path: sensor_msgs
license: Apache License 2.0
buildType: ament_cmake
description: What sensors report, from camera images and laser scans to IMU, GPS and joint readings.
dependencies:
  builtin_interfaces: "*"
  geometry_msgs: "*"
  rosidl_default_runtime: "*"
  std_msgs: "*"
msgs:
  BatteryState:
    at: msg/BatteryState.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: voltage, type: float32 }
        - { name: temperature, type: float32 }
        - { name: current, type: float32 }
        - { name: charge, type: float32 }
        - { name: capacity, type: float32 }
        - { name: design_capacity, type: float32 }
        - { name: percentage, type: float32 }
        - { name: power_supply_status, type: uint8 }
        - { name: power_supply_health, type: uint8 }
        - { name: power_supply_technology, type: uint8 }
        - { name: present, type: bool }
        - { name: cell_voltage, type: "float32[]" }
        - { name: cell_temperature, type: "float32[]" }
        - { name: location, type: string }
        - { name: serial_number, type: string }
      constants:
        - { name: POWER_SUPPLY_STATUS_UNKNOWN, type: uint8, value: 0 }
        - { name: POWER_SUPPLY_STATUS_CHARGING, type: uint8, value: 1 }
        - { name: POWER_SUPPLY_STATUS_DISCHARGING, type: uint8, value: 2 }
        - { name: POWER_SUPPLY_STATUS_NOT_CHARGING, type: uint8, value: 3 }
        - { name: POWER_SUPPLY_STATUS_FULL, type: uint8, value: 4 }
        - { name: POWER_SUPPLY_HEALTH_UNKNOWN, type: uint8, value: 0 }
        - { name: POWER_SUPPLY_HEALTH_GOOD, type: uint8, value: 1 }
        - { name: POWER_SUPPLY_HEALTH_OVERHEAT, type: uint8, value: 2 }
        - { name: POWER_SUPPLY_HEALTH_DEAD, type: uint8, value: 3 }
        - { name: POWER_SUPPLY_HEALTH_OVERVOLTAGE, type: uint8, value: 4 }
        - { name: POWER_SUPPLY_HEALTH_UNSPEC_FAILURE, type: uint8, value: 5 }
        - { name: POWER_SUPPLY_HEALTH_COLD, type: uint8, value: 6 }
        - { name: POWER_SUPPLY_HEALTH_WATCHDOG_TIMER_EXPIRE, type: uint8, value: 7 }
        - { name: POWER_SUPPLY_HEALTH_SAFETY_TIMER_EXPIRE, type: uint8, value: 8 }
        - { name: POWER_SUPPLY_TECHNOLOGY_UNKNOWN, type: uint8, value: 0 }
        - { name: POWER_SUPPLY_TECHNOLOGY_NIMH, type: uint8, value: 1 }
        - { name: POWER_SUPPLY_TECHNOLOGY_LION, type: uint8, value: 2 }
        - { name: POWER_SUPPLY_TECHNOLOGY_LIPO, type: uint8, value: 3 }
        - { name: POWER_SUPPLY_TECHNOLOGY_LIFE, type: uint8, value: 4 }
        - { name: POWER_SUPPLY_TECHNOLOGY_NICD, type: uint8, value: 5 }
        - { name: POWER_SUPPLY_TECHNOLOGY_LIMN, type: uint8, value: 6 }
  CameraInfo:
    at: msg/CameraInfo.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: height, type: uint32 }
        - { name: width, type: uint32 }
        - { name: distortion_model, type: string }
        - { name: d, type: "float64[]" }
        - { name: k, type: "float64[9]" }
        - { name: r, type: "float64[9]" }
        - { name: p, type: "float64[12]" }
        - { name: binning_x, type: uint32 }
        - { name: binning_y, type: uint32 }
        - { name: roi, type: sensor_msgs/msg/RegionOfInterest }
  ChannelFloat32:
    at: msg/ChannelFloat32.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: values, type: "float32[]" }
  CompressedImage:
    at: msg/CompressedImage.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: format, type: string }
        - { name: data, type: "uint8[]" }
  FluidPressure:
    at: msg/FluidPressure.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: fluid_pressure, type: float64 }
        - { name: variance, type: float64 }
  Illuminance:
    at: msg/Illuminance.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: illuminance, type: float64 }
        - { name: variance, type: float64 }
  Image:
    at: msg/Image.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: height, type: uint32 }
        - { name: width, type: uint32 }
        - { name: encoding, type: string }
        - { name: is_bigendian, type: uint8 }
        - { name: step, type: uint32 }
        - { name: data, type: "uint8[]" }
  Imu:
    at: msg/Imu.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: orientation, type: geometry_msgs/msg/Quaternion }
        - { name: orientation_covariance, type: "float64[9]" }
        - { name: angular_velocity, type: geometry_msgs/msg/Vector3 }
        - { name: angular_velocity_covariance, type: "float64[9]" }
        - { name: linear_acceleration, type: geometry_msgs/msg/Vector3 }
        - { name: linear_acceleration_covariance, type: "float64[9]" }
  JointState:
    at: msg/JointState.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: name, type: "string[]" }
        - { name: position, type: "float64[]" }
        - { name: velocity, type: "float64[]" }
        - { name: effort, type: "float64[]" }
  Joy:
    at: msg/Joy.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: axes, type: "float32[]" }
        - { name: buttons, type: "int32[]" }
  JoyFeedback:
    at: msg/JoyFeedback.msg
    message:
      fields:
        - { name: type, type: uint8 }
        - { name: id, type: uint8 }
        - { name: intensity, type: float32 }
      constants:
        - { name: TYPE_LED, type: uint8, value: 0 }
        - { name: TYPE_RUMBLE, type: uint8, value: 1 }
        - { name: TYPE_BUZZER, type: uint8, value: 2 }
  JoyFeedbackArray:
    at: msg/JoyFeedbackArray.msg
    message:
      fields:
        - { name: array, type: "sensor_msgs/msg/JoyFeedback[]" }
  LaserEcho:
    at: msg/LaserEcho.msg
    message:
      fields:
        - { name: echoes, type: "float32[]" }
  LaserScan:
    at: msg/LaserScan.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: angle_min, type: float32, unit: rad }
        - { name: angle_max, type: float32, unit: rad }
        - { name: angle_increment, type: float32, unit: rad }
        - { name: time_increment, type: float32, unit: seconds }
        - { name: scan_time, type: float32, unit: seconds }
        - { name: range_min, type: float32, unit: m }
        - { name: range_max, type: float32, unit: m }
        - { name: ranges, type: "float32[]", unit: m }
        - { name: intensities, type: "float32[]", unit: device-specific units }
  MagneticField:
    at: msg/MagneticField.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: magnetic_field, type: geometry_msgs/msg/Vector3 }
        - { name: magnetic_field_covariance, type: "float64[9]" }
  MultiDOFJointState:
    at: msg/MultiDOFJointState.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: joint_names, type: "string[]" }
        - { name: transforms, type: "geometry_msgs/msg/Transform[]" }
        - { name: twist, type: "geometry_msgs/msg/Twist[]" }
        - { name: wrench, type: "geometry_msgs/msg/Wrench[]" }
  MultiEchoLaserScan:
    at: msg/MultiEchoLaserScan.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: angle_min, type: float32, unit: rad }
        - { name: angle_max, type: float32, unit: rad }
        - { name: angle_increment, type: float32, unit: rad }
        - { name: time_increment, type: float32, unit: seconds }
        - { name: scan_time, type: float32, unit: seconds }
        - { name: range_min, type: float32, unit: m }
        - { name: range_max, type: float32, unit: m }
        - { name: ranges, type: "sensor_msgs/msg/LaserEcho[]", unit: m }
        - { name: intensities, type: "sensor_msgs/msg/LaserEcho[]", unit: device-specific units }
  NavSatFix:
    at: msg/NavSatFix.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: status, type: sensor_msgs/msg/NavSatStatus }
        - { name: latitude, type: float64, unit: degrees }
        - { name: longitude, type: float64, unit: degrees }
        - { name: altitude, type: float64, unit: m }
        - { name: position_covariance, type: "float64[9]", unit: m^2 }
        - { name: position_covariance_type, type: uint8 }
      constants:
        - { name: COVARIANCE_TYPE_UNKNOWN, type: uint8, value: 0 }
        - { name: COVARIANCE_TYPE_APPROXIMATED, type: uint8, value: 1 }
        - { name: COVARIANCE_TYPE_DIAGONAL_KNOWN, type: uint8, value: 2 }
        - { name: COVARIANCE_TYPE_KNOWN, type: uint8, value: 3 }
  NavSatStatus:
    at: msg/NavSatStatus.msg
    message:
      fields:
        - { name: status, type: int8 }
        - { name: service, type: uint16 }
      constants:
        - { name: STATUS_NO_FIX, type: int8, value: -1 }
        - { name: STATUS_FIX, type: int8, value: 0 }
        - { name: STATUS_SBAS_FIX, type: int8, value: 1 }
        - { name: STATUS_GBAS_FIX, type: int8, value: 2 }
        - { name: SERVICE_GPS, type: uint16, value: 1 }
        - { name: SERVICE_GLONASS, type: uint16, value: 2 }
        - { name: SERVICE_COMPASS, type: uint16, value: 4 }
        - { name: SERVICE_GALILEO, type: uint16, value: 8 }
  PointCloud:
    at: msg/PointCloud.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: points, type: "geometry_msgs/msg/Point32[]" }
        - { name: channels, type: "sensor_msgs/msg/ChannelFloat32[]" }
  PointCloud2:
    at: msg/PointCloud2.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: height, type: uint32 }
        - { name: width, type: uint32 }
        - { name: fields, type: "sensor_msgs/msg/PointField[]" }
        - { name: is_bigendian, type: bool }
        - { name: point_step, type: uint32 }
        - { name: row_step, type: uint32 }
        - { name: data, type: "uint8[]" }
        - { name: is_dense, type: bool }
  PointField:
    at: msg/PointField.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: offset, type: uint32 }
        - { name: datatype, type: uint8 }
        - { name: count, type: uint32 }
      constants:
        - { name: INT8, type: uint8, value: 1 }
        - { name: UINT8, type: uint8, value: 2 }
        - { name: INT16, type: uint8, value: 3 }
        - { name: UINT16, type: uint8, value: 4 }
        - { name: INT32, type: uint8, value: 5 }
        - { name: UINT32, type: uint8, value: 6 }
        - { name: FLOAT32, type: uint8, value: 7 }
        - { name: FLOAT64, type: uint8, value: 8 }
  Range:
    at: msg/Range.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: radiation_type, type: uint8 }
        - { name: field_of_view, type: float32, unit: rad }
        - { name: min_range, type: float32, unit: m }
        - { name: max_range, type: float32, unit: m }
        - { name: range, type: float32, unit: m }
      constants:
        - { name: ULTRASOUND, type: uint8, value: 0 }
        - { name: INFRARED, type: uint8, value: 1 }
  RegionOfInterest:
    at: msg/RegionOfInterest.msg
    message:
      fields:
        - { name: x_offset, type: uint32 }
        - { name: y_offset, type: uint32 }
        - { name: height, type: uint32 }
        - { name: width, type: uint32 }
        - { name: do_rectify, type: bool }
  RelativeHumidity:
    at: msg/RelativeHumidity.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: relative_humidity, type: float64 }
        - { name: variance, type: float64 }
  Temperature:
    at: msg/Temperature.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: temperature, type: float64 }
        - { name: variance, type: float64 }
  TimeReference:
    at: msg/TimeReference.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: time_ref, type: builtin_interfaces/msg/Time }
        - { name: source, type: string }
srvs:
  SetCameraInfo:
    at: srv/SetCameraInfo.srv
    request:
      fields:
        - { name: camera_info, type: sensor_msgs/msg/CameraInfo }
    response:
      fields:
        - { name: success, type: bool }
        - { name: status_message, type: string }
overlaid:
  - key: [ description ]
