format: 1
name: vision_msgs
version: 4.1.1
ros: 2
fromGitRepo: https://github.com/ros-perception/vision_msgs.git:ros2
commit: e77fa2d97d69abaaa546592892d2d5d16cec9977
path: vision_msgs
license: Apache License 2.0, Apache License 2.0
buildType: ament_cmake
description: What a detector or classifier found in an image or point cloud.
dependencies:
  geometry_msgs: "*"
  rosidl_default_runtime: "*"
  std_msgs: "*"
msgs:
  BoundingBox2D:
    at: msg/BoundingBox2D.msg
    message:
      fields:
        - { name: center, type: vision_msgs/msg/Pose2D }
        - { name: size_x, type: float64 }
        - { name: size_y, type: float64 }
  BoundingBox2DArray:
    at: msg/BoundingBox2DArray.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: boxes, type: "vision_msgs/msg/BoundingBox2D[]" }
  BoundingBox3D:
    at: msg/BoundingBox3D.msg
    message:
      fields:
        - { name: center, type: geometry_msgs/msg/Pose }
        - { name: size, type: geometry_msgs/msg/Vector3 }
  BoundingBox3DArray:
    at: msg/BoundingBox3DArray.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: boxes, type: "vision_msgs/msg/BoundingBox3D[]" }
  Classification:
    at: msg/Classification.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: results, type: "vision_msgs/msg/ObjectHypothesis[]" }
  Detection2D:
    at: msg/Detection2D.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: results, type: "vision_msgs/msg/ObjectHypothesisWithPose[]" }
        - { name: bbox, type: vision_msgs/msg/BoundingBox2D }
        - { name: id, type: string }
  Detection2DArray:
    at: msg/Detection2DArray.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: detections, type: "vision_msgs/msg/Detection2D[]" }
  Detection3D:
    at: msg/Detection3D.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: results, type: "vision_msgs/msg/ObjectHypothesisWithPose[]" }
        - { name: bbox, type: vision_msgs/msg/BoundingBox3D }
        - { name: id, type: string }
  Detection3DArray:
    at: msg/Detection3DArray.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: detections, type: "vision_msgs/msg/Detection3D[]" }
  LabelInfo:
    at: msg/LabelInfo.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: class_map, type: "vision_msgs/msg/VisionClass[]" }
        - { name: threshold, type: float32 }
  ObjectHypothesis:
    at: msg/ObjectHypothesis.msg
    message:
      fields:
        - { name: class_id, type: string }
        - { name: score, type: float64 }
  ObjectHypothesisWithPose:
    at: msg/ObjectHypothesisWithPose.msg
    message:
      fields:
        - { name: hypothesis, type: vision_msgs/msg/ObjectHypothesis }
        - { name: pose, type: geometry_msgs/msg/PoseWithCovariance }
  Point2D:
    at: msg/Point2D.msg
    message:
      fields:
        - { name: x, type: float64 }
        - { name: "y", type: float64 }
  Pose2D:
    at: msg/Pose2D.msg
    message:
      fields:
        - { name: position, type: vision_msgs/msg/Point2D }
        - { name: theta, type: float64 }
  VisionClass:
    at: msg/VisionClass.msg
    message:
      fields:
        - { name: class_id, type: uint16 }
        - { name: class_name, type: string }
  VisionInfo:
    at: msg/VisionInfo.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: method, type: string }
        - { name: database_location, type: string }
        - { name: database_version, type: int32 }
overlaid:
  - key: [ description ]
