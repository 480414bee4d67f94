format: 1
name: image_tools
version: 0.33.5
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:jazzy
commit: 228992129c8bcb20fb3eb85177e509ee21fbe7ae
path: image_tools
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  libopencv-dev: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  sensor_msgs: "*"
  std_msgs: "*"
artifacts:
  cam2image:
    node: cam2image
    plugin: image_tools::Cam2Image
    at: src/cam2image.cpp:49
    publishers:
      image:
        type: sensor_msgs/msg/Image
        qos: { history: keep_all, reliability: reliable }
        at: src/cam2image.cpp:84
    subscribers:
      flip_image:
        type: std_msgs/msg/Bool
        qos: { profile: sensor_qos }
        at: src/cam2image.cpp:94
    parameters:
      burger_mode: { type: Boolean, default: false, at: src/cam2image.cpp:250 }
      depth: { type: Integer, default: 10, at: src/cam2image.cpp:242 }
      device_id: { type: Integer, default: 0, at: src/cam2image.cpp:245 }
      frame_id: { type: String, default: camera_frame, at: src/cam2image.cpp:251 }
      frequency: { type: Double, default: 30.0, at: src/cam2image.cpp:243 }
      height: { type: Integer, default: 240, at: src/cam2image.cpp:247 }
      history: { type: String, default: keep_all, at: src/cam2image.cpp:231 }
      reliability: { type: String, default: reliable, at: src/cam2image.cpp:214 }
      show_camera: { type: Boolean, default: false, at: src/cam2image.cpp:244 }
      width: { type: Integer, default: 320, at: src/cam2image.cpp:246 }
  showimage:
    node: showimage
    plugin: image_tools::ShowImage
    at: src/showimage.cpp:45
    subscribers:
      image:
        type: sensor_msgs/msg/Image
        qos: { history: keep_all, reliability: reliable }
        at: src/showimage.cpp:85
    parameters:
      depth: { type: Integer, default: 10, at: src/showimage.cpp:165 }
      history: { type: String, default: keep_all, at: src/showimage.cpp:154 }
      reliability: { type: String, default: reliable, at: src/showimage.cpp:137 }
      show_image: { type: Boolean, default: true, at: src/showimage.cpp:166 }
      window_name: { type: String, default: "", at: src/showimage.cpp:167 }
