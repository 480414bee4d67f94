format: 2
name: urg_node
version: 1.1.1+2
ros: 2
fromGitRepo: https://github.com/ros-drivers/urg_node.git:ros2-devel
commit: 369ee4d8dc80b8440402f0b1488a7e9b4248d65f
path: "."
license: BSD
buildType: ament_cmake
description: Publishes the scans of Hokuyo lidars, over serial or Ethernet.
dependencies:
  builtin_interfaces: "*"
  diagnostic_msgs: "*"
  diagnostic_updater: "*"
  laser_proc: "*"
  libboost-dev: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  rosidl_default_generators: "*"
  sensor_msgs: "*"
  std_srvs: "*"
  urdf: "*"
  urg_c: "*"
  urg_node_msgs: "*"
artifacts:
  urg_node_driver:
    node: urg_node
    plugin: urg_node::UrgNode
    partial: true
    unread: [ the node is handed to laser_proc::LaserPublisher at src/urg_node.cpp:110 ]
    at: src/urg_node.cpp:47
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: src/urg_node.cpp:48
      laser_status:
        type: urg_node_msgs/msg/Status
        qos: { depth: 1 }
        at: src/urg_node.cpp:122
      scan:
        type: sensor_msgs/msg/LaserScan
        conditional: true
        if: $(not $(param publish_multiecho))
        qos: { depth: 20 }
        at: src/urg_node.cpp:112
    serviceservers:
      update_laser_status: { type: std_srvs/srv/Trigger, at: src/urg_node.cpp:115 }
    parameters:
      angle_max: { type: Double, default: 3.14, at: src/urg_node.cpp:103 }
      angle_min: { type: Double, default: -3.14, at: src/urg_node.cpp:102 }
      calibrate_time: { type: Boolean, default: false, at: src/urg_node.cpp:88 }
      cluster: { type: Integer, default: 1, at: src/urg_node.cpp:105 }
      default_user_latency: { type: Double, default: 0.0, at: src/urg_node.cpp:99 }
      diagnostic_updater.period: { type: Double, default: 1.0, at: src/urg_node.cpp:48 }
      diagnostic_updater.use_fqn: { type: Boolean, default: false, at: src/urg_node.cpp:48 }
      diagnostics_tolerance: { type: Double, default: 0.05, at: src/urg_node.cpp:92 }
      diagnostics_window_time: { type: Double, default: 5.0, at: src/urg_node.cpp:95 }
      error_limit: { type: Integer, default: 4, at: src/urg_node.cpp:91 }
      get_detailed_status: { type: Boolean, default: false, at: src/urg_node.cpp:98 }
      ip_address: { type: String, default: "", at: src/urg_node.cpp:83 }
      ip_port: { type: Integer, default: 10940, at: src/urg_node.cpp:84 }
      laser_frame_id: { type: String, default: laser, at: src/urg_node.cpp:85 }
      publish_intensity: { type: Boolean, default: false, at: src/urg_node.cpp:89 }
      publish_multiecho: { type: Boolean, default: false, at: src/urg_node.cpp:90 }
      serial_baud: { type: Integer, default: 115200, at: src/urg_node.cpp:87 }
      serial_port: { type: String, default: /dev/cu.usbmodem141101, at: src/urg_node.cpp:86 }
      skip: { type: Integer, default: 0, at: src/urg_node.cpp:104 }
otherExecutables:
  - getID
  - set_urg_ip.py
systems:
  urg_node:
    fromFile: urg_node/launch/urg_node_launch.py
    launchFile: true
    arguments:
      param: {}
      sensor_interface: { default: serial }
    subSystems:
      include:
        from: "*.*"
        fromFile: $(unknown)
        if: $(not $(equals $(find-pkg-share urg_node)/launch/urg_node_$(var sensor_interface).yaml '$(dollar)(find-pkg-share urg_node)/launch/urg_node_serial.yaml'))
        arguments:
          param: $(if $(if $(equals $(find-pkg-share urg_node)/launch/urg_node_$(var sensor_interface).yaml '$(dollar)(find-pkg-share urg_node)/launch/urg_node_serial.yaml') True $(unknown)) $(find-pkg-share urg_node)/launch/urg_node_$(var sensor_interface).yaml $(unset))
        scope: shared
        passed: [ "" ]
        at: launch/urg_node_launch.py:14
    nodes:
      urg_node:
        from: urg_node.urg_node
        name: null
        parameterSources:
          - path: $(if $(if $(equals $(find-pkg-share urg_node)/launch/urg_node_$(var sensor_interface).yaml '$(dollar)(find-pkg-share urg_node)/launch/urg_node_serial.yaml') True $(unknown)) $(find-pkg-share urg_node)/launch/urg_node_$(var sensor_interface).yaml $(var param))
            at: launch/urg_node_launch.py:32
        at: launch/urg_node_launch.py:32
    leaves:
      arguments:
        param: $(if $(if $(equals $(find-pkg-share urg_node)/launch/urg_node_$(var sensor_interface).yaml '$(dollar)(find-pkg-share urg_node)/launch/urg_node_serial.yaml') True $(unknown)) $(find-pkg-share urg_node)/launch/urg_node_$(var sensor_interface).yaml $(unset))
      after: include
    ignore:
      unknown-node: The launch file starts urg_node, but the build names that program urg_node_driver.
    at: launch/urg_node_launch.py
parameterFiles:
  launch/urg_node_ethernet.yaml:
    urg_node:
      ros__parameters:
        angle_max: 3.14
        angle_min: -3.14
        calibrate_time: false
        cluster: 1
        default_user_latency: 0.0
        diagnostics_tolerance: 0.05
        diagnostics_window_time: 5.0
        error_limit: 4
        get_detailed_status: false
        ip_address: 192.168.0.10
        ip_port: 10940
        laser_frame_id: laser
        publish_intensity: false
        publish_multiecho: false
        serial_baud: 115200
        skip: 0
  launch/urg_node_serial.yaml:
    urg_node:
      ros__parameters:
        angle_max: 3.14
        angle_min: -3.14
        calibrate_time: false
        cluster: 1
        default_user_latency: 0.0
        diagnostics_tolerance: 0.05
        diagnostics_window_time: 5.0
        error_limit: 4
        get_detailed_status: false
        ip_port: 10940
        laser_frame_id: laser
        publish_intensity: false
        publish_multiecho: false
        serial_baud: 115200
        serial_port: /dev/ttyACM0
        skip: 0
overlaid:
  - key: [ description ]
  - key: [ systems, urg_node, ignore ]
