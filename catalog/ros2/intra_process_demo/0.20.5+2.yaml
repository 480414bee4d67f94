format: 2
name: intra_process_demo
version: 0.20.5+2
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:humble
commit: a9f237b30ee98ff1b33fd67323517a2c62506925
path: intra_process_demo
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  libopencv-dev: "*"
  rclcpp: "*"
  sensor_msgs: "*"
  std_msgs: "*"
artifacts:
  camera_node:
    node: camera_node
    at: include/image_pipeline/camera_node.hpp:45
    publishers:
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/image_pipeline/camera_node.cpp:27
  consumer:
    node: consumer
    executable: two_node_pipeline
    namespace: /
    at: src/two_node_pipeline/two_node_pipeline.cpp:84
    subscribers:
      number:
        type: std_msgs/msg/Int32
        qos: { depth: 10 }
        at: src/two_node_pipeline/two_node_pipeline.cpp:84
  cyclic_pipeline:
    node: pipe1
    at: src/cyclic_pipeline/cyclic_pipeline.cpp:73
    publishers:
      topic2:
        type: std_msgs/msg/Int32
        qos: { depth: 10 }
        at: src/cyclic_pipeline/cyclic_pipeline.cpp:73
    subscribers:
      topic1:
        type: std_msgs/msg/Int32
        qos: { depth: 10 }
        at: src/cyclic_pipeline/cyclic_pipeline.cpp:73
  image_pipeline_all_in_one:
    node: camera_node
    at: include/image_pipeline/camera_node.hpp:45
    publishers:
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/image_pipeline/image_pipeline_all_in_one.cpp:31
  image_pipeline_all_in_one_image_view_node:
    node: image_view_node
    executable: image_pipeline_all_in_one
    namespace: /
    at: include/image_pipeline/image_view_node.hpp:38
    subscribers:
      watermarked_image:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/image_pipeline/image_pipeline_all_in_one.cpp:38
  image_pipeline_all_in_one_watermark_node:
    node: watermark_node
    executable: image_pipeline_all_in_one
    namespace: /
    at: include/image_pipeline/watermark_node.hpp:41
    publishers:
      watermarked_image:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/image_pipeline/image_pipeline_all_in_one.cpp:37
    subscribers:
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/image_pipeline/image_pipeline_all_in_one.cpp:37
  image_pipeline_with_two_image_view:
    node: camera_node
    at: include/image_pipeline/camera_node.hpp:45
    publishers:
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/image_pipeline/image_pipeline_with_two_image_view.cpp:32
  image_pipeline_with_two_image_view_image_view_node:
    node: image_view_node
    executable: image_pipeline_with_two_image_view
    namespace: /
    at: include/image_pipeline/image_view_node.hpp:38
    subscribers:
      watermarked_image:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/image_pipeline/image_pipeline_with_two_image_view.cpp:39
  image_pipeline_with_two_image_view_watermark_node:
    node: watermark_node
    executable: image_pipeline_with_two_image_view
    namespace: /
    at: include/image_pipeline/watermark_node.hpp:41
    publishers:
      watermarked_image:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/image_pipeline/image_pipeline_with_two_image_view.cpp:38
    subscribers:
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/image_pipeline/image_pipeline_with_two_image_view.cpp:38
  image_view_node:
    node: image_view_node
    at: include/image_pipeline/image_view_node.hpp:38
    subscribers:
      watermarked_image:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/image_pipeline/image_view_node.cpp:24
  image_view_node2:
    node: image_view_node2
    executable: image_pipeline_with_two_image_view
    namespace: /
    at: src/image_pipeline/image_pipeline_with_two_image_view.cpp:40
    subscribers:
      watermarked_image:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/image_pipeline/image_pipeline_with_two_image_view.cpp:40
  pipe2:
    node: pipe2
    executable: cyclic_pipeline
    namespace: /
    at: src/cyclic_pipeline/cyclic_pipeline.cpp:74
    publishers:
      topic1:
        type: std_msgs/msg/Int32
        qos: { depth: 10 }
        at: src/cyclic_pipeline/cyclic_pipeline.cpp:74
    subscribers:
      topic2:
        type: std_msgs/msg/Int32
        qos: { depth: 10 }
        at: src/cyclic_pipeline/cyclic_pipeline.cpp:74
  two_node_pipeline:
    node: producer
    at: src/two_node_pipeline/two_node_pipeline.cpp:83
    publishers:
      number:
        type: std_msgs/msg/Int32
        qos: { depth: 10 }
        at: src/two_node_pipeline/two_node_pipeline.cpp:83
  watermark_node:
    node: watermark_node
    at: include/image_pipeline/watermark_node.hpp:41
    publishers:
      watermarked_image:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/image_pipeline/watermark_node.cpp:25
    subscribers:
      image:
        type: sensor_msgs/msg/Image
        qos: { profile: sensor_qos }
        at: src/image_pipeline/watermark_node.cpp:25
