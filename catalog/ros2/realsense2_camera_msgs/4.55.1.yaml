format: 1
name: realsense2_camera_msgs
version: 4.55.1
ros: 2
fromGitRepo: https://github.com/IntelRealSense/realsense-ros.git:ros2-master
commit: 1cbd81be81e807eefb46f098e76381888ffc7001
path: realsense2_camera_msgs
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  rosidl_default_runtime: "*"
  sensor_msgs: "*"
  std_msgs: "*"
msgs:
  Extrinsics:
    at: msg/Extrinsics.msg
    message:
      fields:
        - { name: rotation, type: "float64[9]" }
        - { name: translation, type: "float64[3]" }
  IMUInfo:
    at: msg/IMUInfo.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: data, type: "float64[12]" }
        - { name: noise_variances, type: "float64[3]" }
        - { name: bias_variances, type: "float64[3]" }
  Metadata:
    at: msg/Metadata.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: json_data, type: string }
  RGBD:
    at: msg/RGBD.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: rgb_camera_info, type: sensor_msgs/msg/CameraInfo }
        - { name: depth_camera_info, type: sensor_msgs/msg/CameraInfo }
        - { name: rgb, type: sensor_msgs/msg/Image }
        - { name: depth, type: sensor_msgs/msg/Image }
srvs:
  DeviceInfo:
    at: srv/DeviceInfo.srv
    request: {}
    response:
      fields:
        - { name: device_name, type: string }
        - { name: serial_number, type: string }
        - { name: firmware_version, type: string }
        - { name: usb_type_descriptor, type: string }
        - { name: firmware_update_id, type: string }
        - { name: sensors, type: string }
        - { name: physical_port, type: string }
