format: 2
name: cartographer_ros
version: 2.1.1+2
ros: 2
fromGitRepo: https://github.com/ros2/cartographer_ros.git:ros2
commit: d4c62f7bf43dba1c4db582b47aa017b6fd7633b1
path: cartographer_ros
license: Apache 2.0
buildType: ament_cmake
description: Builds a 2D or 3D map from lidar while it tracks the robot in it.
dependencies:
  cartographer: "*"
  cartographer_ros_msgs: "*"
  eigen: "*"
  libpcl-all-dev: "*"
  lua5.2-dev: "*"
  nav_msgs: "*"
  pcl_conversions: "*"
  rclcpp: "*"
  sensor_msgs: "*"
  tf2: "*"
  tf2_eigen: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  urdfdom_headers: "*"
  visualization_msgs: "*"
  yaml-cpp: "*"
artifacts:
  cartographer_node:
    node: cartographer_node
    at: cartographer_ros/node.cc:86
    publishers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: cartographer_ros/node.cc:92
      constraint_list:
        type: visualization_msgs/msg/MarkerArray
        qos: { profile: default_qos }
        at: cartographer_ros/node.cc:110
      landmark_poses_list:
        type: visualization_msgs/msg/MarkerArray
        qos: { profile: default_qos }
        at: cartographer_ros/node.cc:107
      scan_matched_points2:
        type: sensor_msgs/msg/PointCloud2
        qos: { profile: default_qos }
        at: cartographer_ros/node.cc:113
      submap_list:
        type: cartographer_ros_msgs/msg/SubmapList
        qos: { profile: default_qos }
        at: cartographer_ros/node.cc:101
      trajectory_node_list:
        type: visualization_msgs/msg/MarkerArray
        qos: { profile: default_qos }
        at: cartographer_ros/node.cc:104
    subscribers:
      "*": { type: sensor_msgs/msg/Imu, conditional: true, at: cartographer_ros/node.cc:70 }
      "* (2)": { type: nav_msgs/msg/Odometry, conditional: true, at: cartographer_ros/node.cc:70 }
      "* (3)": { type: sensor_msgs/msg/NavSatFix, conditional: true, at: cartographer_ros/node.cc:70 }
      "* (4)":
        type: cartographer_ros_msgs/msg/LandmarkList
        conditional: true
        at: cartographer_ros/node.cc:70
      "*_*":
        type: sensor_msgs/msg/LaserScan
        conditional: true
        at: cartographer_ros/node.cc:412
      "*_* (2)":
        type: sensor_msgs/msg/MultiEchoLaserScan
        conditional: true
        at: cartographer_ros/node.cc:422
      "*_* (3)":
        type: sensor_msgs/msg/PointCloud2
        conditional: true
        at: cartographer_ros/node.cc:431
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: cartographer_ros/node.cc:94
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: cartographer_ros/node.cc:94
      echoes_*:
        type: sensor_msgs/msg/MultiEchoLaserScan
        conditional: true
        at: cartographer_ros/node.cc:422
      fix:
        type: sensor_msgs/msg/NavSatFix
        conditional: true
        at: cartographer_ros/node.cc:463
      imu: { type: sensor_msgs/msg/Imu, conditional: true, at: cartographer_ros/node.cc:445 }
      landmark:
        type: cartographer_ros_msgs/msg/LandmarkList
        conditional: true
        at: cartographer_ros/node.cc:472
      odom: { type: nav_msgs/msg/Odometry, conditional: true, at: cartographer_ros/node.cc:454 }
      points2_*:
        type: sensor_msgs/msg/PointCloud2
        conditional: true
        at: cartographer_ros/node.cc:431
      scan_*:
        type: sensor_msgs/msg/LaserScan
        conditional: true
        at: cartographer_ros/node.cc:412
    serviceservers:
      finish_trajectory: { type: cartographer_ros_msgs/srv/FinishTrajectory, at: cartographer_ros/node.cc:146 }
      start_trajectory: { type: cartographer_ros_msgs/srv/StartTrajectory, at: cartographer_ros/node.cc:135 }
      submap_query: { type: cartographer_ros_msgs/srv/SubmapQuery, at: cartographer_ros/node.cc:124 }
      write_state: { type: cartographer_ros_msgs/srv/WriteState, at: cartographer_ros/node.cc:157 }
  occupancy_grid_node:
    node: cartographer_occupancy_grid_node
    at: cartographer_ros/occupancy_grid_node_main.cc:56
    publishers:
      map:
        type: nav_msgs/msg/OccupancyGrid
        at: cartographer_ros/occupancy_grid_node_main.cc:61
    subscribers:
      submap_list:
        type: cartographer_ros_msgs/msg/SubmapList
        at: cartographer_ros/occupancy_grid_node_main.cc:147
    serviceclients:
      submap_query:
        type: cartographer_ros_msgs/srv/SubmapQuery
        at: cartographer_ros/occupancy_grid_node_main.cc:59
overlaid:
  - key: [ description ]
