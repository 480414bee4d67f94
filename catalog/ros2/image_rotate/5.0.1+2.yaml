format: 2
name: image_rotate
version: 5.0.1+2
ros: 2
fromGitRepo: https://github.com/ros-perception/image_pipeline.git:rolling
commit: 30b982af423f0169ba5db70333a3e0363161f7cc
path: image_rotate
license: BSD
buildType: ament_cmake
dependencies:
  class_loader: "*"
  cv_bridge: "*"
  geometry_msgs: "*"
  image_transport: "*"
  libopencv-dev: "*"
  rcl_interfaces: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  sensor_msgs: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
artifacts:
  image_rotate:
    node: ImageRotateNode
    plugin: image_rotate::ImageRotateNode
    at: src/image_rotate_node.cpp:73
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/image_rotate_node.cpp:287
      rotated/image:
        type: sensor_msgs/msg/Image
        qos: { profile: default_qos }
        at: src/image_rotate_node.cpp:347
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/image_rotate_node.cpp:286
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/image_rotate_node.cpp:286
      camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling image camera_info $(since kilted))
        conditional: true
        if: $(and $(param use_camera_info) $(equals $(param input_frame_id) '') $(unknown))
        qos: { depth: 3, reliability: system_default, durability: system_default }
        at: src/image_rotate_node.cpp:321
      image:
        type: sensor_msgs/msg/Image
        conditional: true
        qos: { depth: 3, reliability: system_default, durability: system_default }
        at: src/image_rotate_node.cpp:321
    parameters:
      image_transport: { type: String, default: raw, at: src/image_rotate_node.cpp:132 }
      input_frame_id: { type: String, default: "", at: src/image_rotate_node.cpp:126 }
      max_angular_rate: { type: Double, default: 10.0, at: src/image_rotate_node.cpp:128 }
      output_frame_id: { type: String, default: "", at: src/image_rotate_node.cpp:125 }
      output_image_size: { type: Double, default: 2.0, at: src/image_rotate_node.cpp:129 }
      source_frame_id: { type: String, default: "", at: src/image_rotate_node.cpp:120 }
      source_x: { type: Double, default: 0.0, at: src/image_rotate_node.cpp:121 }
      source_y: { type: Double, default: -1.0, at: src/image_rotate_node.cpp:122 }
      source_z: { type: Double, default: 0.0, at: src/image_rotate_node.cpp:123 }
      target_frame_id: { type: String, default: "", at: src/image_rotate_node.cpp:115 }
      target_x: { type: Double, default: 0.0, at: src/image_rotate_node.cpp:116 }
      target_y: { type: Double, default: 0.0, at: src/image_rotate_node.cpp:117 }
      target_z: { type: Double, default: 1.0, at: src/image_rotate_node.cpp:118 }
      use_camera_info: { type: Boolean, default: true, at: src/image_rotate_node.cpp:127 }
systems:
  image_rotate:
    fromFile: image_rotate/launch/image_rotate.launch.py
    launchFile: true
    nodes:
      image_rotate:
        from: image_rotate.image_rotate
        name: null
        remap:
          camera_info: /camera/color/camera_info
          image: /camera/color/image_raw
          rotated/image: /camera/color/image_raw_rotated
        at: launch/image_rotate.launch.py:39
    at: launch/image_rotate.launch.py
