format: 2
name: nav2_util
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_util
license: Apache-2.0, BSD-3-Clause
buildType: ament_cmake
dependencies:
  bond: "*"
  bondcpp: "*"
  builtin_interfaces: "*"
  geometry_msgs: "*"
  lifecycle_msgs: "*"
  nav2_common: "*"
  nav2_msgs: "*"
  nav_msgs: "*"
  rcl_interfaces: "*"
  rclcpp: "*"
  rclcpp_action: "*"
  rclcpp_lifecycle: "*"
  std_msgs: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
artifacts:
  base_footprint_publisher:
    node: base_footprint_publisher
    at: src/base_footprint_publisher.hpp:110
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/base_footprint_publisher.hpp:51
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: src/base_footprint_publisher.hpp:43
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/base_footprint_publisher.hpp:43
    parameters:
      base_footprint_frame: { type: String, default: base_footprint, at: src/base_footprint_publisher.hpp:47 }
      base_link_frame: { type: String, default: base_link, at: src/base_footprint_publisher.hpp:45 }
  lifecycle_bringup:
    node: "*_lifecycle_client_*"
    keepsName: true
    at: src/node_utils.cpp:90
    serviceclients:
      "*/change_state": { type: lifecycle_msgs/srv/ChangeState, at: src/lifecycle_service_client.cpp:35 }
      "*/get_state": { type: lifecycle_msgs/srv/GetState, at: src/lifecycle_service_client.cpp:36 }
