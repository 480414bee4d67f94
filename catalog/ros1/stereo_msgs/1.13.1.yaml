format: 1
name: stereo_msgs
version: 1.13.1
ros: 1
fromGitRepo: https://github.com/ros/common_msgs.git:noetic-devel
commit: 20a833b56f9d7fd39655b8491a2ec1226d2639b3
path: stereo_msgs
license: BSD
buildType: catkin
dependencies:
  message_generation: "*"
  message_runtime: "*"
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
        - { name: T, type: float32 }
        - { name: valid_window, type: sensor_msgs/msg/RegionOfInterest }
        - { name: min_disparity, type: float32 }
        - { name: max_disparity, type: float32 }
        - { name: delta_d, type: float32 }
