format: 1
name: stereo_msgs
version: 5.3.5
ros: 2
fromGitRepo: https://github.com/ros2/common_interfaces.git:jazzy
commit: 5283bd97b33584eb2246fc6134b2e948027e1c3c
path: stereo_msgs
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  rosidl_default_runtime: "*"
  sensor_msgs: "*"
  std_msgs: "*"
msgs:
  DisparityImage:
    at: msg/DisparityImage.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: image, type: sensor_msgs/msg/Image }
        - { name: f, type: float32 }
        - { name: t, type: float32 }
        - { name: valid_window, type: sensor_msgs/msg/RegionOfInterest }
        - { name: min_disparity, type: float32 }
        - { name: max_disparity, type: float32 }
        - { name: delta_d, type: float32 }
