format: 2
name: aruco_ros
version: 5.0.4+2
ros: 2
fromGitRepo: https://github.com/pal-robotics/aruco_ros.git:humble-devel
commit: fb95d1e7c4434110fb68fc45f86d6f44861ec5e2
path: aruco_ros
license: MIT
buildType: ament_cmake
description: Finds ArUco markers in camera images and gives their poses.
dependencies:
  aruco: "*"
  aruco_msgs: "*"
  cv_bridge: "*"
  geometry_msgs: "*"
  image_transport: "*"
  rclcpp: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  visualization_msgs: "*"
artifacts:
  double:
    node: aruco_double
    at: src/simple_double.cpp:245
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/simple_double.cpp:261
      aruco_double/debug:
        type: sensor_msgs/msg/Image
        nameFrom: $(node)/debug
        qos: { depth: 1 }
        at: src/simple_double.cpp:280
      aruco_double/pose:
        type: geometry_msgs/msg/Pose
        nameFrom: $(node)/pose
        qos: { depth: 100 }
        at: src/simple_double.cpp:281
      aruco_double/pose2:
        type: geometry_msgs/msg/Pose
        nameFrom: $(node)/pose2
        qos: { depth: 100 }
        at: src/simple_double.cpp:282
      aruco_double/result:
        type: sensor_msgs/msg/Image
        nameFrom: $(node)/result
        qos: { depth: 1 }
        at: src/simple_double.cpp:279
    subscribers:
      /camera_info:
        type: sensor_msgs/msg/CameraInfo
        qos: { depth: 1 }
        at: src/simple_double.cpp:274
      /image:
        type: sensor_msgs/msg/Image
        qos: { depth: 1 }
        at: src/simple_double.cpp:273
    parameters:
      child_name1: { type: String, default: "", at: src/simple_double.cpp:256 }
      child_name2: { type: String, default: "", at: src/simple_double.cpp:257 }
      dct_components_to_remove: { type: Integer, default: 2, at: src/simple_double.cpp:254 }
      image_is_rectified: { type: Boolean, default: true, at: src/simple_double.cpp:249 }
      marker_id1: { type: Integer, default: 582, at: src/simple_double.cpp:251 }
      marker_id2: { type: Integer, default: 26, at: src/simple_double.cpp:252 }
      marker_size: { type: Double, default: 0.05, at: src/simple_double.cpp:250 }
      normalizeImage: { type: Boolean, default: true, at: src/simple_double.cpp:253 }
      parent_name: { type: String, default: "", at: src/simple_double.cpp:255 }
  marker_publisher:
    node: marker_publisher
    at: src/marker_publish.cpp:89
    publishers:
      marker_publisher/debug:
        type: sensor_msgs/msg/Image
        nameFrom: $(node)/debug
        qos: { depth: 1 }
        at: src/marker_publish.cpp:134
      marker_publisher/markers:
        type: aruco_msgs/msg/MarkerArray
        nameFrom: $(node)/markers
        qos: { depth: 100 }
        at: src/marker_publish.cpp:135
      marker_publisher/markers_list:
        type: std_msgs/msg/UInt32MultiArray
        nameFrom: $(node)/markers_list
        qos: { depth: 10 }
        at: src/marker_publish.cpp:137
      marker_publisher/result:
        type: sensor_msgs/msg/Image
        nameFrom: $(node)/result
        qos: { depth: 1 }
        at: src/marker_publish.cpp:133
    subscribers:
      /camera_info:
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        if: $(param use_camera_info)
        at: src/marker_publish.cpp:113
      /image:
        type: sensor_msgs/msg/Image
        qos: { depth: 1 }
        at: src/marker_publish.cpp:107
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/marker_publish.cpp:104
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/marker_publish.cpp:104
    parameters:
      camera_frame: { type: String, default: "", at: src/marker_publish.cpp:99 }
      image_is_rectified: { type: Boolean, default: true, at: src/marker_publish.cpp:100 }
      marker_size: { type: Double, default: 0.05, at: src/marker_publish.cpp:97 }
      reference_frame: { type: String, default: "", at: src/marker_publish.cpp:98 }
      use_camera_info: { type: Boolean, default: true, at: src/marker_publish.cpp:101 }
  single:
    node: aruco_single
    at: src/simple_single.cpp:91
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/simple_single.cpp:102
      aruco_single/debug:
        type: sensor_msgs/msg/Image
        nameFrom: $(node)/debug
        qos: { depth: 1 }
        at: src/simple_single.cpp:162
      aruco_single/marker:
        type: visualization_msgs/msg/Marker
        nameFrom: $(node)/marker
        qos: { depth: 10 }
        at: src/simple_single.cpp:167
      aruco_single/pixel:
        type: geometry_msgs/msg/PointStamped
        nameFrom: $(node)/pixel
        qos: { depth: 10 }
        at: src/simple_single.cpp:168
      aruco_single/pose:
        type: geometry_msgs/msg/PoseStamped
        nameFrom: $(node)/pose
        qos: { depth: 100 }
        at: src/simple_single.cpp:163
      aruco_single/position:
        type: geometry_msgs/msg/Vector3Stamped
        nameFrom: $(node)/position
        qos: { depth: 100 }
        at: src/simple_single.cpp:166
      aruco_single/result:
        type: sensor_msgs/msg/Image
        nameFrom: $(node)/result
        qos: { depth: 1 }
        at: src/simple_single.cpp:161
      aruco_single/transform:
        type: geometry_msgs/msg/TransformStamped
        nameFrom: $(node)/transform
        qos: { depth: 100 }
        at: src/simple_single.cpp:165
    subscribers:
      /camera_info:
        type: sensor_msgs/msg/CameraInfo
        qos: { depth: 1 }
        at: src/simple_single.cpp:156
      /image:
        type: sensor_msgs/msg/Image
        qos: { depth: 1 }
        at: src/simple_single.cpp:155
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/simple_single.cpp:98
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/simple_single.cpp:98
    parameters:
      camera_frame: { type: String, default: "", at: src/simple_single.cpp:131 }
      detection_mode: { type: String, default: "", at: src/simple_single.cpp:135 }
      image_is_rectified: { type: Boolean, default: true, at: src/simple_single.cpp:133 }
      marker_frame: { type: String, default: "", at: src/simple_single.cpp:132 }
      marker_id: { type: Integer, default: 300, at: src/simple_single.cpp:129 }
      marker_size: { type: Double, default: 0.05, at: src/simple_single.cpp:128 }
      min_marker_size: { type: Double, default: 0.02, at: src/simple_single.cpp:134 }
      reference_frame: { type: String, default: "", at: src/simple_single.cpp:130 }
systems:
  double:
    fromFile: aruco_ros/launch/double.launch.py
    launchFile: true
    arguments:
      dct_filter_size: { default: "2" }
      dct_normalization:
        default: "true"
        choices: [ "true", "false" ]
      eye:
        default: left
        choices: [ left, right ]
      marker1_frame: { default: marker_hand_frame }
      marker2_frame: { default: marker_object_frame }
      marker_id1: { default: "582" }
      marker_id2: { default: "26" }
      marker_size: { default: "0.04" }
    nodes:
      double:
        from: aruco_ros.double
        name: null
        remap:
          /camera_info: /stereo/$(var eye)/camera_info
          /image: /stereo/$(var eye)/image_rect_color
        parameters:
          child_name1: $(var marker1_frame)
          child_name2: $(var marker2_frame)
          dct_components_to_remove: $(var dct_filter_size)
          image_is_rectified: true
          marker_id1: $(var marker_id1)
          marker_id2: $(var marker_id2)
          marker_size: $(var marker_size)
          normalizeImage: $(var dct_normalization)
          parent_name: $(str stereo_gazebo_$(var eye)_camera_optical_frame)
        at: launch/double.launch.py:24
    at: launch/double.launch.py
  marker_publisher:
    fromFile: aruco_ros/launch/marker_publisher.launch.py
    launchFile: true
    arguments:
      marker_size: { default: "0.05" }
      reference_frame: { default: base }
      side:
        default: left
        choices: [ left, right ]
    nodes:
      marker_publisher:
        from: aruco_ros.marker_publisher
        name: null
        remap:
          /camera_info: /cameras/$(var side)_hand_camera/camera_info
          /image: /cameras/$(var side)_hand_camera/image
        parameters:
          camera_frame: $(str $(var side)_hand_camera)
          image_is_rectified: true
          marker_size: $(var marker_size)
          reference_frame: $(var reference_frame)
        at: launch/marker_publisher.launch.py:19
    at: launch/marker_publisher.launch.py
  single:
    fromFile: aruco_ros/launch/single.launch.py
    launchFile: true
    arguments:
      corner_refinement:
        default: LINES
        choices: [ NONE, HARRIS, LINES, SUBPIX ]
      eye:
        default: left
        choices: [ left, right ]
      marker_frame: { default: aruco_marker_frame }
      marker_id: { default: "582" }
      marker_size: { default: "0.34" }
      reference_frame: { default: "" }
    nodes:
      single:
        from: aruco_ros.single
        name: null
        remap:
          /camera_info: /stereo/$(var eye)/camera_info
          /image: /stereo/$(var eye)/image_rect_color
        parameters:
          camera_frame: $(str stereo_gazebo_$(var eye)_camera_optical_frame)
          corner_refinement: $(var corner_refinement)
          image_is_rectified: true
          marker_frame: $(var marker_frame)
          marker_id: $(var marker_id)
          marker_size: $(var marker_size)
          reference_frame: $(var reference_frame)
        at: launch/single.launch.py:22
    at: launch/single.launch.py
overlaid:
  - key: [ description ]
