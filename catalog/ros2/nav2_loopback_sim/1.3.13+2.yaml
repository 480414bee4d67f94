format: 2
name: nav2_loopback_sim
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_loopback_sim
license: Apache-2.0
buildType: ament_python
dependencies:
  geometry_msgs: "*"
  nav2_simple_commander: "*"
  nav_msgs: "*"
  python3-transforms3d: "*"
  rclpy: "*"
  rosgraph_msgs: "*"
  sensor_msgs: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  tf_transformations: "*"
artifacts:
  loopback_simulator:
    node: loopback_simulator
    at: nav2_loopback_sim/loopback_simulator.py:53
    publishers:
      /clock:
        type: rosgraph_msgs/msg/Clock
        conditional: true
        if: $(param publish_clock)
        qos: { depth: 10 }
        at: nav2_loopback_sim/loopback_simulator.py:145
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: nav2_loopback_sim/loopback_simulator.py:122
      odom:
        type: nav_msgs/msg/Odometry
        qos: { depth: 10 }
        at: nav2_loopback_sim/loopback_simulator.py:135
      scan:
        type: sensor_msgs/msg/LaserScan
        qos: { depth: 10, reliability: best_effort, durability: volatile }
        at: nav2_loopback_sim/loopback_simulator.py:141
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: nav2_loopback_sim/loopback_simulator.py:152
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: nav2_loopback_sim/loopback_simulator.py:152
      cmd_vel:
        type: geometry_msgs/msg/Twist
        otherTypes: [ geometry_msgs/msg/TwistStamped ]
        cases:
          - { if: $(not $(param enable_stamped_cmd_vel)), type: geometry_msgs/msg/Twist }
          - { if: $(param enable_stamped_cmd_vel), type: geometry_msgs/msg/TwistStamped }
        qos: { depth: 10 }
        at: nav2_loopback_sim/loopback_simulator.py:128
      initialpose:
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 10 }
        at: nav2_loopback_sim/loopback_simulator.py:124
    serviceclients:
      /map_server/map: { type: nav_msgs/srv/GetMap, at: nav2_loopback_sim/loopback_simulator.py:149 }
    parameters:
      base_frame_id:
        type: String
        default: base_footprint
        at: nav2_loopback_sim/loopback_simulator.py:65
      enable_stamped_cmd_vel: { type: Boolean, default: false, at: nav2_loopback_sim/loopback_simulator.py:77 }
      map_frame_id: { type: String, default: map, at: nav2_loopback_sim/loopback_simulator.py:68 }
      odom_frame_id: { type: String, default: odom, at: nav2_loopback_sim/loopback_simulator.py:71 }
      publish_clock: { type: Boolean, default: true, at: nav2_loopback_sim/loopback_simulator.py:88 }
      publish_map_odom_tf: { type: Boolean, default: true, at: nav2_loopback_sim/loopback_simulator.py:84 }
      scan_angle_increment:
        type: Double
        default: 0.0261
        at: nav2_loopback_sim/loopback_simulator.py:107
      scan_angle_max:
        type: Double
        default: 3.141592653589793
        at: nav2_loopback_sim/loopback_simulator.py:103
      scan_angle_min:
        type: Double
        default: -3.141592653589793
        at: nav2_loopback_sim/loopback_simulator.py:99
      scan_frame_id: { type: String, default: base_scan, at: nav2_loopback_sim/loopback_simulator.py:74 }
      scan_publish_dur:
        type: Double
        default: 0.1
        at: nav2_loopback_sim/loopback_simulator.py:80
      scan_range_max: { type: Double, default: 30.0, at: nav2_loopback_sim/loopback_simulator.py:95 }
      scan_range_min:
        type: Double
        default: 0.05
        at: nav2_loopback_sim/loopback_simulator.py:91
      scan_use_inf: { type: Boolean, default: true, at: nav2_loopback_sim/loopback_simulator.py:111 }
      update_duration:
        type: Double
        default: 0.01
        at: nav2_loopback_sim/loopback_simulator.py:62
systems:
  loopback_simulation:
    fromFile: nav2_loopback_sim/launch/loopback_simulation.launch.py
    launchFile: true
    arguments:
      params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_params.yaml }
      scan_frame_id: { default: base_scan }
    nodes:
      loopback_simulator:
        from: nav2_loopback_sim.loopback_simulator
        parameterSources:
          - { path: $(var params_file), at: launch/loopback_simulation.launch.py:40 }
        parameters: { scan_frame_id: $(var scan_frame_id) }
        at: launch/loopback_simulation.launch.py:40
    at: launch/loopback_simulation.launch.py
