format: 2
name: usb_cam
version: 0.8.1+2
ros: 2
fromGitRepo: https://github.com/ros-drivers/usb_cam.git:main
commit: 772b25f4e2e8f94f54501a32d36c3bffca56141d
path: "."
license: BSD
buildType: ament_cmake
description: Publishes the images of a webcam or other Video4Linux device.
dependencies:
  builtin_interfaces: "*"
  camera_info_manager: "*"
  cv_bridge: "*"
  ffmpeg: "*"
  image_transport: "*"
  image_transport_plugins: "*"
  python3-pydantic: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  ros_environment: "*"
  rosidl_default_runtime: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  v4l-utils: "*"
msgs:
  Format:
    at: msg/Format.msg
    message:
      fields:
        - { name: pixel_format, type: string }
        - { name: width, type: uint32 }
        - { name: height, type: uint32 }
        - { name: fps, type: float32 }
artifacts:
  show_image.py:
    node: examine_image
    at: scripts/show_image.py:43
    subscribers:
      image_raw:
        type: sensor_msgs/msg/Image
        qos: { depth: 100 }
        at: scripts/show_image.py:46
  usb_cam_node_exe:
    node: usb_cam
    plugin: usb_cam::UsbCamNode
    at: src/usb_cam_node.cpp:43
    publishers:
      camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling image_raw camera_info $(since kilted))
        qos: { depth: 100 }
        at: src/usb_cam_node.cpp:48
      image_raw:
        type: sensor_msgs/msg/Image
        qos: { depth: 100 }
        at: src/usb_cam_node.cpp:48
      image_raw/compressed:
        type: sensor_msgs/msg/CompressedImage
        conditional: true
        qos: { depth: 100 }
        at: src/usb_cam_node.cpp:191
    serviceservers:
      set_capture: { type: std_srvs/srv/SetBool, at: src/usb_cam_node.cpp:55 }
      ~/set_camera_info:
        type: sensor_msgs/srv/SetCameraInfo
        nameFrom: $(if $(since iron) ~/)set_camera_info
        at: src/usb_cam_node.cpp:153
    parameters:
      auto_white_balance: { type: Boolean, default: true, at: src/usb_cam_node.cpp:80 }
      autoexposure: { type: Boolean, default: true, at: src/usb_cam_node.cpp:82 }
      autofocus: { type: Boolean, default: false, at: src/usb_cam_node.cpp:84 }
      av_device_format: { type: String, default: YUV422P, at: src/usb_cam_node.cpp:73 }
      brightness: { type: Integer, default: 50, at: src/usb_cam_node.cpp:75 }
      camera_info_url: { type: String, default: "", at: src/usb_cam_node.cpp:66 }
      camera_name: { type: String, default: default_cam, at: src/usb_cam_node.cpp:65 }
      contrast: { type: Integer, default: -1, at: src/usb_cam_node.cpp:76 }
      exposure: { type: Integer, default: 100, at: src/usb_cam_node.cpp:83 }
      focus: { type: Integer, default: -1, at: src/usb_cam_node.cpp:85 }
      frame_id: { type: String, default: default_cam, at: src/usb_cam_node.cpp:68 }
      framerate: { type: Double, default: 30.0, at: src/usb_cam_node.cpp:67 }
      gain: { type: Integer, default: -1, at: src/usb_cam_node.cpp:79 }
      image_height: { type: Integer, default: 480, at: src/usb_cam_node.cpp:69 }
      image_width: { type: Integer, default: 640, at: src/usb_cam_node.cpp:70 }
      io_method: { type: String, default: mmap, at: src/usb_cam_node.cpp:71 }
      pixel_format: { type: String, default: yuyv, at: src/usb_cam_node.cpp:72 }
      saturation: { type: Integer, default: -1, at: src/usb_cam_node.cpp:77 }
      sharpness: { type: Integer, default: -1, at: src/usb_cam_node.cpp:78 }
      skip_device_check: { type: Boolean, default: false, at: src/usb_cam_node.cpp:86 }
      video_device: { type: String, default: /dev/video0, at: src/usb_cam_node.cpp:74 }
      white_balance: { type: Integer, default: 4000, at: src/usb_cam_node.cpp:81 }
systems:
  camera:
    fromFile: usb_cam/launch/camera.launch.py
    launchFile: true
    nodes:
      camera1:
        from: usb_cam.usb_cam_node_exe
        namespace: $(unknown)
        remap: { $(unknown): $(unknown) }
        parameterSources:
          - path: $(find-pkg-share usb_cam)/config/params_1.yaml
            at: launch/camera.launch.py:67
        at: launch/camera.launch.py:67
    at: launch/camera.launch.py
parameterFiles:
  config/params_1.yaml:
    /**:
      ros__parameters:
        auto_white_balance: true
        autoexposure: true
        autofocus: false
        av_device_format: YUV422P
        brightness: -1
        camera_info_url: package://usb_cam/config/camera_info.yaml
        camera_name: test_camera
        contrast: -1
        exposure: 100
        focus: -1
        frame_id: camera
        framerate: 30.0
        gain: -1
        image_height: 480
        image_width: 640
        io_method: mmap
        pixel_format: mjpeg2rgb
        saturation: -1
        sharpness: -1
        video_device: /dev/video0
        white_balance: 4000
  config/params_2.yaml:
    /**:
      ros__parameters:
        auto_white_balance: true
        autoexposure: true
        autofocus: false
        av_device_format: YUV422P
        brightness: -1
        camera_info_url: package://usb_cam/config/camera_info.yaml
        camera_name: test_camera2
        contrast: -1
        exposure: 100
        focus: -1
        frame_id: camera2
        framerate: 15.0
        gain: -1
        image_height: 480
        image_width: 640
        io_method: mmap
        pixel_format: mjpeg2rgb
        saturation: -1
        sharpness: -1
        video_device: /dev/video2
        white_balance: 4000
overlaid:
  - key: [ description ]
