format: 2
name: apriltag_ros
version: 3.4.0+2
ros: 2
fromGitRepo: https://github.com/christianrauch/apriltag_ros.git:master
commit: beffb4c73bdd04fb6347d612e3306f75bb06c7e7
path: "."
license: MIT
buildType: ament_cmake
description: Finds AprilTags in camera images and gives a frame for each.
dependencies:
  apriltag: "*"
  apriltag_msgs: "*"
  camera_ros: "*"
  cv_bridge: "*"
  eigen: "*"
  image_transport: "*"
  image_transport_plugins: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  sensor_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
artifacts:
  apriltag_node:
    node: apriltag
    plugin: AprilTagNode
    at: src/AprilTagNode.cpp:101
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/AprilTagNode.cpp:124
      detections:
        type: apriltag_msgs/msg/AprilTagDetectionArray
        qos: { depth: 1 }
        at: src/AprilTagNode.cpp:123
    subscribers:
      camera_info:
        type: sensor_msgs/msg/CameraInfo
        nameFrom: $(sibling image_rect camera_info $(since kilted))
        qos: { depth: 10 }
        at: src/AprilTagNode.cpp:106
      image_rect:
        type: sensor_msgs/msg/Image
        qos: { depth: 10 }
        at: src/AprilTagNode.cpp:106
    parameters:
      detector.blur: { type: "*", at: src/AprilTagNode.cpp:160 }
      detector.debug: { type: "*", at: src/AprilTagNode.cpp:163 }
      detector.decimate: { type: "*", at: src/AprilTagNode.cpp:159 }
      detector.refine: { type: "*", at: src/AprilTagNode.cpp:161 }
      detector.sharpening: { type: "*", at: src/AprilTagNode.cpp:162 }
      detector.threads: { type: "*", at: src/AprilTagNode.cpp:158 }
      family: { type: String, default: 36h11, readOnly: true, at: src/AprilTagNode.cpp:133 }
      image_transport: { type: String, default: raw, readOnly: true, at: src/AprilTagNode.cpp:114 }
      max_hamming: { type: Integer, default: 0, at: src/AprilTagNode.cpp:165 }
      pose_estimation_method: { type: String, default: pnp, readOnly: true, at: src/AprilTagNode.cpp:143 }
      profile: { type: Boolean, default: false, at: src/AprilTagNode.cpp:166 }
      qos_profile: { type: String, default: default, readOnly: true, at: src/AprilTagNode.cpp:118 }
      size: { type: Double, default: 1.0, readOnly: true, at: src/AprilTagNode.cpp:134 }
      tag.frames: { type: "Array[String]", default: [], readOnly: true, at: src/AprilTagNode.cpp:138 }
      tag.ids: { type: "Array[Integer]", default: [], readOnly: true, at: src/AprilTagNode.cpp:137 }
      tag.sizes: { type: "Array[Double]", default: [], readOnly: true, at: src/AprilTagNode.cpp:139 }
systems:
  camera_36h11:
    fromFile: apriltag_ros/launch/camera_36h11.launch.yml
    launchFile: true
    arguments:
      device: { default: "0" }
    nodes:
      apriltag:
        from: apriltag_ros.AprilTagNode
        plugin: AprilTagNode
        container: apriltag_container
        namespace: apriltag
        remap:
          /apriltag/image_rect: /camera/image_rect
          /camera/camera_info: /camera/camera/camera_info
        parameterSources:
          - path: $(find-pkg-share apriltag_ros)/cfg/tags_36h11.yaml
            at: launch/camera_36h11.launch.yml:46
        at: launch/camera_36h11.launch.yml:36
      apriltag_container:
        from: rclcpp_components.component_container
        namespace: ""
        at: launch/camera_36h11.launch.yml:6
      camera:
        from: camera_ros.CameraNode
        plugin: camera::CameraNode
        container: apriltag_container
        namespace: camera
        parameters: { camera: $(var device) }
        at: launch/camera_36h11.launch.yml:12
      rectify:
        from: image_proc.RectifyNode
        plugin: image_proc::RectifyNode
        container: apriltag_container
        namespace: camera
        remap: { camera_info: /camera/camera/camera_info, image: /camera/camera/image_raw }
        at: launch/camera_36h11.launch.yml:23
    at: launch/camera_36h11.launch.yml
parameterFiles:
  cfg/tags_36h11.yaml:
    /**:
      ros__parameters:
        detector:
          blur: 0.0
          debug: false
          decimate: 2.0
          refine: true
          sharpening: 0.25
          threads: 1
        family: 36h11
        image_transport: raw
        max_hamming: 0
        pose_estimation_method: pnp
        qos_profile: default
        size: 0.173
        tag:
          frames: [ base, object ]
          ids: [ 9, 14 ]
          sizes: [ 0.162, 0.162 ]
overlaid:
  - key: [ description ]
