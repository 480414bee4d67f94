format: 1
name: turtlebot3_example
version: 2.3.6
ros: 2
fromGitRepo: https://github.com/ROBOTIS-GIT/turtlebot3.git:humble
commit: e478e9a95040305f89e6c5b803c8b8d47f89410f
path: turtlebot3_example
license: Apache 2.0
buildType: ament_python
dependencies:
  geometry_msgs: "*"
  nav_msgs: "*"
  rclpy: "*"
  sensor_msgs: "*"
  tf_transformations: "*"
  turtlebot3_msgs: "*"
  visualization_msgs: "*"
artifacts:
  turtlebot3_absolute_move:
    node: turtlebot3_absolute_move
    at: turtlebot3_example/turtlebot3_absolute_move/turtlebot3_absolute_move.py:40
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 10 }
        at: turtlebot3_example/turtlebot3_absolute_move/turtlebot3_absolute_move.py:62
    subscribers:
      odom:
        type: nav_msgs/msg/Odometry
        qos: { depth: 10 }
        at: turtlebot3_example/turtlebot3_absolute_move/turtlebot3_absolute_move.py:65
  turtlebot3_interactive_marker:
    node: turtlebot3_interactive_marker
    at: turtlebot3_example/turtlebot3_interactive_marker/turtlebot3_interactive_marker.py:37
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 10 }
        at: turtlebot3_example/turtlebot3_interactive_marker/turtlebot3_interactive_marker.py:50
      turtlebot3_interactive_marker/update:
        type: visualization_msgs/msg/InteractiveMarkerUpdate
        at: turtlebot3_example/turtlebot3_interactive_marker/turtlebot3_interactive_marker.py:58
    subscribers:
      odom:
        type: nav_msgs/msg/Odometry
        qos: { depth: 10 }
        at: turtlebot3_example/turtlebot3_interactive_marker/turtlebot3_interactive_marker.py:52
      turtlebot3_interactive_marker/feedback:
        type: visualization_msgs/msg/InteractiveMarkerFeedback
        at: turtlebot3_example/turtlebot3_interactive_marker/turtlebot3_interactive_marker.py:58
    serviceservers:
      turtlebot3_interactive_marker/get_interactive_markers:
        type: visualization_msgs/srv/GetInteractiveMarkers
        at: turtlebot3_example/turtlebot3_interactive_marker/turtlebot3_interactive_marker.py:58
  turtlebot3_obstacle_detection:
    node: turtlebot3_obstacle_detection
    at: turtlebot3_example/turtlebot3_obstacle_detection/turtlebot3_obstacle_detection.py:30
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 10 }
        at: turtlebot3_example/turtlebot3_obstacle_detection/turtlebot3_obstacle_detection.py:47
    subscribers:
      cmd_vel_raw:
        type: geometry_msgs/msg/Twist
        qos: { profile: sensor_qos }
        at: turtlebot3_example/turtlebot3_obstacle_detection/turtlebot3_obstacle_detection.py:55
      scan:
        type: sensor_msgs/msg/LaserScan
        qos: { profile: sensor_qos }
        at: turtlebot3_example/turtlebot3_obstacle_detection/turtlebot3_obstacle_detection.py:49
  turtlebot3_patrol_client:
    node: turtlebot3_patrol_client
    at: turtlebot3_example/turtlebot3_patrol/turtlebot3_patrol_client.py:29
    actionclients:
      turtlebot3:
        type: turtlebot3_msgs/action/Patrol
        at: turtlebot3_example/turtlebot3_patrol/turtlebot3_patrol_client.py:39
  turtlebot3_patrol_server:
    node: turtlebot3_patrol_server
    at: turtlebot3_example/turtlebot3_patrol/turtlebot3_patrol_server.py:39
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 10 }
        at: turtlebot3_example/turtlebot3_patrol/turtlebot3_patrol_server.py:63
    subscribers:
      odom:
        type: nav_msgs/msg/Odometry
        qos: { depth: 10 }
        at: turtlebot3_example/turtlebot3_patrol/turtlebot3_patrol_server.py:65
    actionservers:
      turtlebot3:
        type: turtlebot3_msgs/action/Patrol
        at: turtlebot3_example/turtlebot3_patrol/turtlebot3_patrol_server.py:44
  turtlebot3_relative_move:
    node: turtlebot3_relative_move
    at: turtlebot3_example/turtlebot3_relative_move/turtlebot3_relative_move.py:78
    publishers:
      cmd_vel:
        type: geometry_msgs/msg/Twist
        qos: { depth: 10 }
        at: turtlebot3_example/turtlebot3_relative_move/turtlebot3_relative_move.py:93
    subscribers:
      odom:
        type: nav_msgs/msg/Odometry
        qos: { depth: 10 }
        at: turtlebot3_example/turtlebot3_relative_move/turtlebot3_relative_move.py:95
