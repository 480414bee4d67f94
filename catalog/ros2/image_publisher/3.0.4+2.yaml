format: 2
name: image_publisher
version: 3.0.4+2
ros: 2
fromGitRepo: https://github.com/ros-perception/image_pipeline.git:humble
commit: 2a662bdb1a9bac6ef6572eca18ee0655a7e9cc5f
path: image_publisher
license: BSD
buildType: ament_cmake
dependencies:
  camera_info_manager: "*"
  cv_bridge: "*"
  image_transport: "*"
  rcl_interfaces: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  sensor_msgs: "*"
artifacts:
  image_publisher_node:
    node: ImagePublisher
    plugin: image_publisher::ImagePublisher
    at: src/image_publisher.cpp:53
    publishers:
      camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling image_raw camera_info $(since kilted))
        qos: { profile: default_qos }
        at: src/image_publisher.cpp:55
      image_raw:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/image_publisher.cpp:55
    serviceservers:
      ~/set_camera_info:
        type: sensor_msgs/srv/SetCameraInfo
        nameFrom: $(if $(since iron) ~/)set_camera_info
        conditional: true
        at: src/image_publisher.cpp:111
    parameters:
      camera_info_url: { type: String, default: "", at: src/image_publisher.cpp:61 }
      filename: { type: String, at: src/image_publisher_node.cpp:53 }
      flip_horizontal: { type: Boolean, default: false, at: src/image_publisher.cpp:57 }
      flip_vertical: { type: Boolean, default: false, at: src/image_publisher.cpp:58 }
      frame_id: { type: String, default: camera, at: src/image_publisher.cpp:59 }
      publish_rate: { type: Double, default: 10.0, at: src/image_publisher.cpp:60 }
      retry: { type: Boolean, default: false, at: src/image_publisher.cpp:62 }
      timeout: { type: Integer, default: 2000, at: src/image_publisher.cpp:63 }
systems:
  image_publisher_file:
    fromFile: image_publisher/launch/image_publisher_file.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "false" }
    nodes:
      image_publisher_node:
        from: image_publisher.image_publisher_node
        name: null
        args: [ $(find-pkg-share image_publisher)/launch/splash.png ]
        remap: { camera_info: /camera/camera_info, image_raw: /camera/image_raw }
        parameters: { use_sim_time: $(var use_sim_time) }
        at: launch/image_publisher_file.launch.py:53
    at: launch/image_publisher_file.launch.py
  image_publisher_mono:
    fromFile: image_publisher/launch/image_publisher_mono.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "false" }
    nodes:
      image_publisher_node:
        from: image_publisher.image_publisher_node
        name: null
        args: [ "0" ]
        remap: { camera_info: /camera/camera_info, image_raw: /camera/image_raw }
        parameters: { use_sim_time: $(var use_sim_time) }
        at: launch/image_publisher_mono.launch.py:49
    at: launch/image_publisher_mono.launch.py
  image_publisher_stereo:
    fromFile: image_publisher/launch/image_publisher_stereo.launch.py
    launchFile: true
    arguments:
      use_sim_time: { default: "false" }
    nodes:
      image_publisher_left:
        from: image_publisher.image_publisher_node
        args: [ "0" ]
        remap: { camera_info: /left/camera_info, image_raw: /left/image_raw }
        parameters: { use_sim_time: $(var use_sim_time) }
        at: launch/image_publisher_stereo.launch.py:51
      image_publisher_right:
        from: image_publisher.image_publisher_node
        args: [ "1" ]
        remap: { camera_info: /right/camera_info, image_raw: /right/image_raw }
        parameters: { use_sim_time: $(var use_sim_time) }
        at: launch/image_publisher_stereo.launch.py:60
    at: launch/image_publisher_stereo.launch.py
