format: 1
name: hls_lfcd_lds_driver
version: 2.1.1
ros: 2
fromGitRepo: https://github.com/ROBOTIS-GIT/hls_lfcd_lds_driver.git:humble
commit: e13c899e6ef36b2984a9cf3f75ad9b477fbce3f3
path: "."
license: BSD
buildType: ament_cmake
dependencies:
  libboost-system-dev: "*"
  rclcpp: "*"
  sensor_msgs: "*"
artifacts:
  hlds_laser_publisher:
    node: hlds_laser_publisher
    at: src/hlds_laser_publisher.cpp:128
    publishers:
      scan:
        type: sensor_msgs/msg/LaserScan
        qos: { profile: sensor_qos }
        at: src/hlds_laser_publisher.cpp:149
    parameters:
      frame_id: { type: String, default: laser, at: src/hlds_laser_publisher.cpp:137 }
      port: { type: String, default: /dev/ttyUSB0, at: src/hlds_laser_publisher.cpp:136 }
systems:
  hlds_laser:
    fromFile: hls_lfcd_lds_driver/launch/hlds_laser.launch.py
    arguments:
      frame_id: { default: laser }
      port: { default: /dev/ttyUSB0 }
    nodes:
      hlds_laser_publisher:
        from: hls_lfcd_lds_driver.hlds_laser_publisher
        parameters: { frame_id: $(var frame_id), port: $(var port) }
        at: launch/hlds_laser.launch.py:42
    at: launch/hlds_laser.launch.py
  view_hlds_laser:
    fromFile: hls_lfcd_lds_driver/launch/view_hlds_laser.launch.py
    nodes:
      rviz2:
        from: rviz2.rviz2
        args: [ -d, $(find-pkg-share hls_lfcd_lds_driver)/rviz/hlds_laser.rviz ]
        at: launch/view_hlds_laser.launch.py:33
    at: launch/view_hlds_laser.launch.py
