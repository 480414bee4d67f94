format: 1
name: examples_rclpy_pointcloud_publisher
version: 0.15.3
ros: 2
fromGitRepo: https://github.com/ros2/examples.git:humble
commit: ee983dbecdc5c5a099777155c0b77eb573b93c03
path: rclpy/topics/pointcloud_publisher
license: Apache 2.0
buildType: ament_python
dependencies:
  python3-numpy: "*"
  rclpy: "*"
  sensor_msgs: "*"
  sensor_msgs_py: "*"
  std_msgs: "*"
artifacts:
  pointcloud_publisher:
    node: pc_publisher
    at: examples_rclpy_pointcloud_publisher/pointcloud_publisher.py:43
    publishers:
      test_cloud:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 10 }
        at: examples_rclpy_pointcloud_publisher/pointcloud_publisher.py:44
