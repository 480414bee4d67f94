format: 1
name: geometry_msgs
version: 5.3.5
ros: 2
fromGitRepo: https://github.com/ros2/common_interfaces.git:jazzy
commit: 5283bd97b33584eb2246fc6134b2e948027e1c3c
path: geometry_msgs
license: Apache License 2.0
buildType: ament_cmake
description: Points, poses, transforms, velocities and forces, with and without a time and frame.
dependencies:
  rosidl_default_runtime: "*"
  std_msgs: "*"
msgs:
  Accel:
    at: msg/Accel.msg
    message:
      fields:
        - { name: linear, type: geometry_msgs/msg/Vector3 }
        - { name: angular, type: geometry_msgs/msg/Vector3 }
  AccelStamped:
    at: msg/AccelStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: accel, type: geometry_msgs/msg/Accel }
  AccelWithCovariance:
    at: msg/AccelWithCovariance.msg
    message:
      fields:
        - { name: accel, type: geometry_msgs/msg/Accel }
        - { name: covariance, type: "float64[36]" }
  AccelWithCovarianceStamped:
    at: msg/AccelWithCovarianceStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: accel, type: geometry_msgs/msg/AccelWithCovariance }
  Inertia:
    at: msg/Inertia.msg
    message:
      fields:
        - { name: m, type: float64 }
        - { name: com, type: geometry_msgs/msg/Vector3, unit: m }
        - { name: ixx, type: float64, unit: kg-m^2 }
        - { name: ixy, type: float64 }
        - { name: ixz, type: float64 }
        - { name: iyy, type: float64 }
        - { name: iyz, type: float64 }
        - { name: izz, type: float64 }
  InertiaStamped:
    at: msg/InertiaStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: inertia, type: geometry_msgs/msg/Inertia }
  Point:
    at: msg/Point.msg
    message:
      fields:
        - { name: x, type: float64 }
        - { name: "y", type: float64 }
        - { name: z, type: float64 }
  Point32:
    at: msg/Point32.msg
    message:
      fields:
        - { name: x, type: float32 }
        - { name: "y", type: float32 }
        - { name: z, type: float32 }
  PointStamped:
    at: msg/PointStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: point, type: geometry_msgs/msg/Point }
  Polygon:
    at: msg/Polygon.msg
    message:
      fields:
        - { name: points, type: "geometry_msgs/msg/Point32[]" }
  PolygonInstance:
    at: msg/PolygonInstance.msg
    message:
      fields:
        - { name: polygon, type: geometry_msgs/msg/Polygon }
        - { name: id, type: int64 }
  PolygonInstanceStamped:
    at: msg/PolygonInstanceStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: polygon, type: geometry_msgs/msg/PolygonInstance }
  PolygonStamped:
    at: msg/PolygonStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: polygon, type: geometry_msgs/msg/Polygon }
  Pose:
    at: msg/Pose.msg
    message:
      fields:
        - { name: position, type: geometry_msgs/msg/Point }
        - { name: orientation, type: geometry_msgs/msg/Quaternion }
  Pose2D:
    at: msg/Pose2D.msg
    message:
      fields:
        - { name: x, type: float64 }
        - { name: "y", type: float64 }
        - { name: theta, type: float64 }
  PoseArray:
    at: msg/PoseArray.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: poses, type: "geometry_msgs/msg/Pose[]" }
  PoseStamped:
    at: msg/PoseStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: pose, type: geometry_msgs/msg/Pose }
  PoseWithCovariance:
    at: msg/PoseWithCovariance.msg
    message:
      fields:
        - { name: pose, type: geometry_msgs/msg/Pose }
        - { name: covariance, type: "float64[36]" }
  PoseWithCovarianceStamped:
    at: msg/PoseWithCovarianceStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: pose, type: geometry_msgs/msg/PoseWithCovariance }
  Quaternion:
    at: msg/Quaternion.msg
    message:
      fields:
        - { name: x, type: float64, default: 0.0 }
        - { name: "y", type: float64, default: 0.0 }
        - { name: z, type: float64, default: 0.0 }
        - { name: w, type: float64, default: 1.0 }
  QuaternionStamped:
    at: msg/QuaternionStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: quaternion, type: geometry_msgs/msg/Quaternion }
  Transform:
    at: msg/Transform.msg
    message:
      fields:
        - { name: translation, type: geometry_msgs/msg/Vector3 }
        - { name: rotation, type: geometry_msgs/msg/Quaternion }
  TransformStamped:
    at: msg/TransformStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: child_frame_id, type: string }
        - { name: transform, type: geometry_msgs/msg/Transform }
  Twist:
    at: msg/Twist.msg
    message:
      fields:
        - { name: linear, type: geometry_msgs/msg/Vector3 }
        - { name: angular, type: geometry_msgs/msg/Vector3 }
  TwistStamped:
    at: msg/TwistStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: twist, type: geometry_msgs/msg/Twist }
  TwistWithCovariance:
    at: msg/TwistWithCovariance.msg
    message:
      fields:
        - { name: twist, type: geometry_msgs/msg/Twist }
        - { name: covariance, type: "float64[36]" }
  TwistWithCovarianceStamped:
    at: msg/TwistWithCovarianceStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: twist, type: geometry_msgs/msg/TwistWithCovariance }
  Vector3:
    at: msg/Vector3.msg
    message:
      fields:
        - { name: x, type: float64 }
        - { name: "y", type: float64 }
        - { name: z, type: float64 }
  Vector3Stamped:
    at: msg/Vector3Stamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: vector, type: geometry_msgs/msg/Vector3 }
  VelocityStamped:
    at: msg/VelocityStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: body_frame_id, type: string }
        - { name: reference_frame_id, type: string }
        - { name: velocity, type: geometry_msgs/msg/Twist }
  Wrench:
    at: msg/Wrench.msg
    message:
      fields:
        - { name: force, type: geometry_msgs/msg/Vector3 }
        - { name: torque, type: geometry_msgs/msg/Vector3 }
  WrenchStamped:
    at: msg/WrenchStamped.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: wrench, type: geometry_msgs/msg/Wrench }
overlaid:
  - key: [ description ]
