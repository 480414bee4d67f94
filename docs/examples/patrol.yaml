# yaml-language-server: $schema=../../schemas/model.schema.json
name: patrol
version: 0.1.0
ros: 2

msgs:
  Obstacle:
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: range, type: float32, unit: m }

artifacts:
  lidar:
    node: lidar
    publishers:
      scan: { type: sensor_msgs/msg/LaserScan, qos: { profile: sensor_qos } }
    parameters:
      frame_id: { type: String, default: laser }
  guard:
    node: guard
    subscribers:
      ranges: { type: sensor_msgs/msg/LaserScan, qos: { profile: sensor_qos } }
      cloud: { type: sensor_msgs/msg/PointCloud2 }
    publishers:
      obstacles: { type: patrol/msg/Obstacle }
    parameters:
      min_range: { type: Double, default: 0.5 }

systems:
  robot:
    nodes:
      lidar: { from: patrol.lidar, namespace: front }
      guard: { from: patrol.guard, parameters: { min_range: 1.0 } }
    connections:
      - { from: lidar/scan, to: guard/ranges }
