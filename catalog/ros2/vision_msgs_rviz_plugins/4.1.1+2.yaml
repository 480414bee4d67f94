format: 2
name: vision_msgs_rviz_plugins
version: 4.1.1+2
ros: 2
fromGitRepo: https://github.com/ros-perception/vision_msgs.git:ros2
commit: e77fa2d97d69abaaa546592892d2d5d16cec9977
path: vision_msgs_rviz_plugins
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  pluginlib: "*"
  python3-numpy: "*"
  rclcpp: "*"
  rclpy: "*"
  rviz2: "*"
  rviz_common: "*"
  rviz_default_plugins: "*"
  rviz_rendering: "*"
  vision_msgs: "*"
  yaml_cpp_vendor: "*"
artifacts:
  BoundingBox3D.py:
    node: pub_bounding_box_3_d_sample
    at: samples/BoundingBox3D.py:39
    publishers:
      bounding_box_3d:
        type: vision_msgs/msg/BoundingBox3D
        qos: { depth: 10 }
        at: samples/BoundingBox3D.py:40
  BoundingBox3DArray.py:
    node: pub_bounding_box_3_d_array_sample
    at: samples/BoundingBox3DArray.py:39
    publishers:
      bounding_box_3d_array:
        type: vision_msgs/msg/BoundingBox3DArray
        qos: { depth: 10 }
        at: samples/BoundingBox3DArray.py:40
  Detection3D.py:
    node: pub_detection3_d_sample
    at: samples/Detection3D.py:42
    publishers:
      detection3_d:
        type: vision_msgs/msg/Detection3D
        qos: { depth: 10 }
        at: samples/Detection3D.py:43
  Detection3DArray.py:
    node: pub_detection3_d_array_sample
    at: samples/Detection3DArray.py:42
    publishers:
      detection3_d_array:
        type: vision_msgs/msg/Detection3DArray
        qos: { depth: 10 }
        at: samples/Detection3DArray.py:43
plugins:
  vision_msgs_rviz_plugins/BoundingBox3D:
    class: rviz_plugins::BoundingBox3DDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/vision_msgs_rviz_plugins/bounding_box_3d.hpp:37
    subscribers:
      "*":
        type: vision_msgs/msg/BoundingBox3D
        at: include/vision_msgs_rviz_plugins/bounding_box_3d.hpp:37
  vision_msgs_rviz_plugins/BoundingBox3DArray:
    class: rviz_plugins::BoundingBox3DArrayDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/vision_msgs_rviz_plugins/bounding_box_3d_array.hpp:38
    subscribers:
      "*":
        type: vision_msgs/msg/BoundingBox3DArray
        at: include/vision_msgs_rviz_plugins/bounding_box_3d_array.hpp:38
  vision_msgs_rviz_plugins/Detection3D:
    class: rviz_plugins::Detection3DDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/vision_msgs_rviz_plugins/detection_3d.hpp:37
    subscribers:
      "*":
        type: vision_msgs/msg/Detection3D
        at: include/vision_msgs_rviz_plugins/detection_3d.hpp:37
  vision_msgs_rviz_plugins/Detection3DArray:
    class: rviz_plugins::Detection3DArrayDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/vision_msgs_rviz_plugins/detection_3d_array.hpp:41
    subscribers:
      "*":
        type: vision_msgs/msg/Detection3DArray
        at: include/vision_msgs_rviz_plugins/detection_3d_array.hpp:41
systems:
  test_all:
    fromFile: vision_msgs_rviz_plugins/launch/test_all.launch.py
    launchFile: true
    nodes:
      boundingbox3d_test: { from: vision_msgs_rviz_plugins.BoundingBox3D.py, at: launch/test_all.launch.py:30 }
      boundingbox3darray_test:
        from: vision_msgs_rviz_plugins.BoundingBox3DArray.py
        at: launch/test_all.launch.py:35
      detection3d_test: { from: vision_msgs_rviz_plugins.Detection3D.py, at: launch/test_all.launch.py:40 }
      detection3darray_test:
        from: vision_msgs_rviz_plugins.Detection3DArray.py
        at: launch/test_all.launch.py:45
      rviz2:
        from: rviz2.rviz2
        args: [ -d, $(find-pkg-share vision_msgs_rviz_plugins)/conf/conf.rviz ]
        at: launch/test_all.launch.py:50
    at: launch/test_all.launch.py
