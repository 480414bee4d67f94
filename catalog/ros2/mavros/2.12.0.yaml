format: 1
name: mavros
version: 2.12.0
ros: 2
fromGitRepo: https://github.com/mavlink/mavros.git:ros2
commit: f8f462dd742056bfba96ddda33b129a75dc6de46
path: mavros
license: GPLv3, LGPLv3, BSD
buildType: ament_cmake
description: Connects ROS to a drone's autopilot, such as PX4 or ArduPilot, over MAVLink.
dependencies:
  angles: "*"
  diagnostic_msgs: "*"
  diagnostic_updater: "*"
  eigen: "*"
  eigen_stl_containers: "*"
  geographic_msgs: "*"
  geographiclib: "*"
  geographiclib-tools: "*"
  geometry_msgs: "*"
  libconsole-bridge-dev: "*"
  libmavconn: "*"
  mavlink: "*"
  mavros_msgs: "*"
  message_filters: "*"
  nav_msgs: "*"
  pluginlib: "*"
  python3-click: "*"
  rcl_interfaces: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  rclpy: "*"
  rcpputils: "*"
  rosidl_default_runtime: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2_eigen: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
  trajectory_msgs: "*"
artifacts:
  Router:
    node: mavros_router
    executable: null
    plugin: mavros::router::Router
    at: include/mavros/mavros_router.hpp:147
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: include/mavros/mavros_router.hpp:150
      /mavlink_source:
        type: mavros_msgs/msg/Mavlink
        conditional: true
        qos: { depth: 1000, reliability: best_effort, durability: volatile }
        at: src/lib/mavros_router.cpp:475
    subscribers:
      /mavlink_sink:
        type: mavros_msgs/msg/Mavlink
        conditional: true
        qos: { depth: 1000, reliability: best_effort, durability: volatile }
        at: src/lib/mavros_router.cpp:479
    serviceservers:
      ~/add_endpoint: { type: mavros_msgs/srv/EndpointAdd, at: include/mavros/mavros_router.hpp:158 }
      ~/del_endpoint: { type: mavros_msgs/srv/EndpointDel, at: include/mavros/mavros_router.hpp:161 }
    parameters:
      fcu_urls: { type: "Array[String]", default: [], at: include/mavros/mavros_router.hpp:154 }
      gcs_urls: { type: "Array[String]", default: [], at: include/mavros/mavros_router.hpp:155 }
      uas_urls: { type: "Array[String]", default: [], at: include/mavros/mavros_router.hpp:156 }
  UAS:
    node: mavros
    executable: null
    plugin: mavros::uas::UAS
    partial: true
    at: src/lib/mavros_uas.cpp:39
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: src/lib/mavros_uas.cpp:40
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/lib/mavros_uas.cpp:44
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { durability: transient_local }
        at: src/lib/mavros_uas.cpp:45
      /uas1/mavlink_sink:
        type: mavros_msgs/msg/Mavlink
        nameFrom: $(param uas_url)/mavlink_sink
        conditional: true
        qos: { depth: 1000, reliability: best_effort, durability: volatile }
        at: src/lib/mavros_uas.cpp:353
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/lib/mavros_uas.cpp:43
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/lib/mavros_uas.cpp:43
      /uas1/mavlink_source:
        type: mavros_msgs/msg/Mavlink
        nameFrom: $(param uas_url)/mavlink_source
        conditional: true
        qos: { depth: 1000, reliability: best_effort, durability: volatile }
        at: src/lib/mavros_uas.cpp:358
    parameters:
      base_link_frame_id: { type: String, default: base_link, at: src/lib/mavros_uas.cpp:83 }
      component_id: { type: Integer, default: 191, at: src/lib/mavros_uas.cpp:78 }
      fcu_protocol: { type: String, default: v2.0, at: src/lib/mavros_uas.cpp:76 }
      map_frame_id: { type: String, default: map, at: src/lib/mavros_uas.cpp:85 }
      odom_frame_id: { type: String, default: odom, at: src/lib/mavros_uas.cpp:84 }
      plugin_allowlist: { type: "Array[String]", default: [], at: src/lib/mavros_uas.cpp:81 }
      plugin_denylist: { type: "Array[String]", default: [], at: src/lib/mavros_uas.cpp:82 }
      system_id: { type: Integer, default: 1, at: src/lib/mavros_uas.cpp:77 }
      target_component_id: { type: Integer, default: 1, at: src/lib/mavros_uas.cpp:80 }
      target_system_id: { type: Integer, default: 1, at: src/lib/mavros_uas.cpp:79 }
      uas_url: { type: String, default: /uas1, at: src/lib/mavros_uas.cpp:75 }
  mav:
    node: "*"
    at: mavros/base.py:101
    subscribers:
      "*/mavlink_source":
        type: mavros_msgs/msg/Mavlink
        conditional: true
        qos: { depth: 1000, reliability: best_effort, durability: volatile }
        at: mavros/cmd/checkid.py:53
    serviceclients:
      "*/get_parameters": { type: rcl_interfaces/srv/GetParameters, conditional: true, at: mavros/utils.py:73 }
  mavros:
    node: mavros
    executable: mavros_node
    plugin: mavros::uas::UAS
    partial: true
    at: src/mavros_node.cpp:83
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: src/lib/mavros_uas.cpp:40
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/lib/mavros_uas.cpp:44
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { durability: transient_local }
        at: src/lib/mavros_uas.cpp:45
      /uas1/mavlink_sink:
        type: mavros_msgs/msg/Mavlink
        nameFrom: $(param uas_url)/mavlink_sink
        conditional: true
        qos: { depth: 1000, reliability: best_effort, durability: volatile }
        at: src/lib/mavros_uas.cpp:353
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/lib/mavros_uas.cpp:43
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/lib/mavros_uas.cpp:43
      /uas1/mavlink_source:
        type: mavros_msgs/msg/Mavlink
        nameFrom: $(param uas_url)/mavlink_source
        conditional: true
        qos: { depth: 1000, reliability: best_effort, durability: volatile }
        at: src/lib/mavros_uas.cpp:358
    parameters:
      base_link_frame_id: { type: String, default: base_link, at: src/lib/mavros_uas.cpp:83 }
      component_id: { type: Integer, default: 191, at: src/lib/mavros_uas.cpp:78 }
      fcu_protocol: { type: String, default: v2.0, at: src/lib/mavros_uas.cpp:76 }
      map_frame_id: { type: String, default: map, at: src/lib/mavros_uas.cpp:85 }
      odom_frame_id: { type: String, default: odom, at: src/lib/mavros_uas.cpp:84 }
      plugin_allowlist: { type: "Array[String]", default: [], at: src/lib/mavros_uas.cpp:81 }
      plugin_denylist: { type: "Array[String]", default: [], at: src/lib/mavros_uas.cpp:82 }
      system_id: { type: Integer, default: 1, at: src/lib/mavros_uas.cpp:77 }
      target_component_id: { type: Integer, default: 1, at: src/lib/mavros_uas.cpp:80 }
      target_system_id: { type: Integer, default: 1, at: src/lib/mavros_uas.cpp:79 }
      uas_url: { type: String, default: /uas1, at: src/lib/mavros_uas.cpp:75 }
  mavros_node:
    node: mavros_node
    at: src/mavros_node.cpp:38
    parameters:
      base_link_frame: { type: String, default: "", at: src/mavros_node.cpp:45 }
      fcu_url: { type: String, default: "", at: src/mavros_node.cpp:41 }
      gcs_url: { type: String, default: "", at: src/mavros_node.cpp:42 }
      map_frame: { type: String, default: "", at: src/mavros_node.cpp:46 }
      odom_frame: { type: String, default: "", at: src/mavros_node.cpp:47 }
      tgt_component: { type: Integer, default: 1, at: src/mavros_node.cpp:44 }
      tgt_system: { type: Integer, default: 1, at: src/mavros_node.cpp:43 }
  mavros_router:
    node: mavros_router
    executable: mavros_node
    plugin: mavros::router::Router
    at: src/mavros_node.cpp:65
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: include/mavros/mavros_router.hpp:150
      /mavlink_source:
        type: mavros_msgs/msg/Mavlink
        conditional: true
        qos: { depth: 1000, reliability: best_effort, durability: volatile }
        at: src/lib/mavros_router.cpp:475
    subscribers:
      /mavlink_sink:
        type: mavros_msgs/msg/Mavlink
        conditional: true
        qos: { depth: 1000, reliability: best_effort, durability: volatile }
        at: src/lib/mavros_router.cpp:479
    serviceservers:
      ~/add_endpoint: { type: mavros_msgs/srv/EndpointAdd, at: include/mavros/mavros_router.hpp:158 }
      ~/del_endpoint: { type: mavros_msgs/srv/EndpointDel, at: include/mavros/mavros_router.hpp:161 }
    parameters:
      fcu_urls: { type: "Array[String]", default: [], at: include/mavros/mavros_router.hpp:154 }
      gcs_urls: { type: "Array[String]", default: [], at: include/mavros/mavros_router.hpp:155 }
      uas_urls: { type: "Array[String]", default: [], at: include/mavros/mavros_router.hpp:156 }
otherExecutables:
  - install_geographiclib_datasets.sh
systems:
  apm:
    fromFile: mavros/launch/apm.launch
    arguments:
      fcu_protocol: { default: v2.0 }
      fcu_url: { default: /dev/ttyACM0:57600 }
      gcs_url: { default: "" }
      log_output: { default: screen }
      namespace: { default: mavros }
      respawn_mavros: { default: "false" }
      tgt_component: { default: "1" }
      tgt_system: { default: "1" }
    subSystems:
      node:
        from: mavros.node
        fromFile: $(find-pkg-share mavros)/launch/node.launch
        arguments:
          config_yaml: $(find-pkg-share mavros)/launch/apm_config.yaml
          fcu_protocol: $(var fcu_protocol)
          fcu_url: $(var fcu_url)
          gcs_url: $(var gcs_url)
          namespace: $(var namespace)
          pluginlists_yaml: $(find-pkg-share mavros)/launch/apm_pluginlists.yaml
          respawn_mavros: $(var respawn_mavros)
          tgt_component: $(var tgt_component)
          tgt_system: $(var tgt_system)
        scope: shared
        at: launch/apm.launch:13
    at: launch/apm.launch
  multi_uas:
    fromFile: mavros/launch/multi_uas.launch
    subSystems:
      px4:
        from: mavros.px4
        fromFile: $(find-pkg-share mavros)/launch/px4.launch
        arguments:
          fcu_url: $(var fcu_url udp://:14540@127.0.0.1:14580)
          id: $(var id 0)
          namespace: $(eval " 'mavros/uas_' + '$(eval "1 + int('$(var id 0)') ")' ")
          tgt_system: $(eval "1 + int('$(var id 0)') ")
        scope: inherited
        at: launch/multi_uas.launch:6
      px4_2:
        from: mavros.px4
        fromFile: $(find-pkg-share mavros)/launch/px4.launch
        arguments:
          fcu_url: $(var fcu_url udp://:14541@127.0.0.1:14581)
          id: $(var id 1)
          namespace: $(eval " 'mavros/uas_' + '$(eval "1 + int('$(var id 1)') ")' ")
          tgt_system: $(eval "1 + int('$(var id 1)') ")
        scope: inherited
        at: launch/multi_uas.launch:15
    at: launch/multi_uas.launch
  node:
    fromFile: mavros/launch/node.launch
    arguments:
      config_yaml: {}
      fcu_protocol: { default: v2.0 }
      fcu_url: {}
      gcs_url: {}
      log_output: { default: screen }
      namespace: { default: mavros }
      pluginlists_yaml: {}
      respawn_mavros: { default: "false" }
      tgt_component: {}
      tgt_system: {}
    nodes:
      mavros_node:
        from: mavros.mavros_node
        name: null
        namespace: $(var namespace)
        parameterSources:
          - values: { fcu_url: $(var fcu_url) }
            at: launch/node.launch:17
          - values: { gcs_url: $(var gcs_url) }
            at: launch/node.launch:18
          - values: { tgt_system: $(var tgt_system) }
            at: launch/node.launch:19
          - values: { tgt_component: $(var tgt_component) }
            at: launch/node.launch:20
          - values: { fcu_protocol: $(var fcu_protocol) }
            at: launch/node.launch:21
          - { path: $(var pluginlists_yaml), at: launch/node.launch:23 }
          - { path: $(var config_yaml), at: launch/node.launch:24 }
        at: launch/node.launch:16
    at: launch/node.launch
  px4:
    fromFile: mavros/launch/px4.launch
    arguments:
      fcu_protocol: { default: v2.0 }
      fcu_url: { default: /dev/ttyACM0:57600 }
      gcs_url: { default: "" }
      log_output: { default: screen }
      namespace: { default: mavros }
      respawn_mavros: { default: "false" }
      tgt_component: { default: "1" }
      tgt_system: { default: "1" }
    subSystems:
      node:
        from: mavros.node
        fromFile: $(find-pkg-share mavros)/launch/node.launch
        arguments:
          config_yaml: $(find-pkg-share mavros)/launch/px4_config.yaml
          fcu_protocol: $(var fcu_protocol)
          fcu_url: $(var fcu_url)
          gcs_url: $(var gcs_url)
          log_output: $(var log_output)
          namespace: $(var namespace)
          pluginlists_yaml: $(find-pkg-share mavros)/launch/px4_pluginlists.yaml
          respawn_mavros: $(var respawn_mavros)
          tgt_component: $(var tgt_component)
          tgt_system: $(var tgt_system)
        scope: shared
        at: launch/px4.launch:11
    at: launch/px4.launch
  test_compose:
    fromFile: mavros/launch/test_compose.launch.py
    nodes:
      UAS1:
        from: mavros.UAS
        plugin: mavros::uas::UAS
        container: mavros_container
        namespace: drone1
        parameters: { fcu_protocol: v2.0, system_id: 1, target_system_id: 1, uas_url: /uas1 }
        at: launch/test_compose.launch.py:27
      UAS2:
        from: mavros.UAS
        plugin: mavros::uas::UAS
        container: mavros_container
        namespace: drone2
        parameters:
          fcu_protocol: v2.0
          plugin_allowlist: [ sys_* ]
          plugin_denylist: [ "*" ]
          system_id: 2
          target_system_id: 2
          uas_url: /uas2
        at: launch/test_compose.launch.py:42
      mavros_container:
        from: rclcpp_components.component_container_mt
        args: [ --ros-args, --log-level, DEBUG ]
        at: launch/test_compose.launch.py:8
      mavros_router:
        from: mavros.Router
        plugin: mavros::router::Router
        container: mavros_container
        parameters:
          fcu_protocol: v2.0
          fcu_urls: [ udp://0.0.0.0:14540@ ]
          gcs_urls: [ udp://127.0.0.1:14555@ ]
          uas_urls: [ /uas1, /uas2 ]
        at: launch/test_compose.launch.py:14
    at: launch/test_compose.launch.py
parameterFiles:
  launch/apm_config.yaml:
    /**:
      ros__parameters: { startup_px4_usb_quirk: false }
    /**/camera:
      ros__parameters: { frame_id: base_link }
    /**/cmd:
      ros__parameters: { use_comp_id_system_control: false }
    /**/distance_sensor:
      ros__parameters:
        config: "rangefinder_pub:\n  id: 0\n  frame_id: \"lidar\"\n  # orientation: PITCH_270  # sended by FCU\n  field_of_view: 0.0        # XXX TODO\n  send_tf: false\n  sensor_position: {x:  0.0, y:  0.0, z:  -0.1}\nrangefinder_sub:\n  subscriber: true\n  id: 1\n  orientation: PITCH_270  # only that orientation are supported by APM 3.4+\n"
    /**/fake_gps:
      ros__parameters:
        eph: 2.0
        epv: 2.0
        fix_type: 3
        geo_origin.alt: 408.0
        geo_origin.lat: 47.3667
        geo_origin.lon: 8.55
        gps_id: 4
        gps_rate: 5.0
        horiz_accuracy: 0.5
        mocap_transform: false
        mocap_withcovariance: false
        satellites_visible: 6
        speed_accuracy: 0.0
        tf.child_frame_id: fix
        tf.frame_id: map
        tf.listen: false
        tf.rate_limit: 10.0
        tf.send: false
        use_hil_gps: true
        use_mocap: true
        use_vision: false
        vert_accuracy: 0.5
    /**/global_position:
      ros__parameters:
        child_frame_id: base_link
        frame_id: map
        gps_uere: 1.0
        rot_covariance: 99999.0
        tf.child_frame_id: base_link
        tf.frame_id: map
        tf.global_frame_id: earth
        tf.send: false
        use_relative_alt: true
    /**/guided_target:
      ros__parameters:
        tf.child_frame_id: target_position
        tf.frame_id: map
        tf.listen: false
        tf.rate_limit: 50.0
    /**/image:
      ros__parameters: { frame_id: px4flow }
    /**/imu:
      ros__parameters:
        angular_velocity_stdev: 0.0003490659
        frame_id: base_link
        linear_acceleration_stdev: 0.0003
        magnetic_stdev: 0.0
        orientation_stdev: 1.0
    /**/landing_target:
      ros__parameters:
        camera.fov_x: 2.0071286398
        camera.fov_y: 2.0071286398
        image.height: 480
        image.width: 640
        land_target_type: VISION_FIDUCIAL
        listen_lt: false
        mav_frame: LOCAL_NED
        target_size: { x: 0.3, "y": 0.3 }
        tf.child_frame_id: camera_center
        tf.frame_id: landing_target
        tf.listen: false
        tf.rate_limit: 10.0
        tf.send: true
    /**/local_position:
      ros__parameters:
        frame_id: map
        tf.child_frame_id: base_link
        tf.frame_id: map
        tf.send: false
        tf.send_fcu: false
    /**/mission:
      ros__parameters: { pull_after_gcs: true, use_mission_item_int: true }
    /**/mocap:
      ros__parameters: { use_pose: true, use_tf: false }
    /**/mount:
      ros__parameters:
        debounce_s: 4.0
        err_threshold_deg: 10.0
        negate_measured_pitch: false
        negate_measured_roll: false
        negate_measured_yaw: false
    /**/odometry:
      ros__parameters: { fcu.odom_child_id_des: map, fcu.odom_parent_id_des: map }
    /**/px4flow:
      ros__parameters:
        frame_id: px4flow
        ranger_fov: 0.118682
        ranger_max_range: 5.0
        ranger_min_range: 0.3
    /**/setpoint_accel:
      ros__parameters: { send_force: false }
    /**/setpoint_attitude:
      ros__parameters:
        reverse_thrust: false
        tf.child_frame_id: target_attitude
        tf.frame_id: map
        tf.listen: false
        tf.rate_limit: 50.0
        use_quaternion: false
    /**/setpoint_position:
      ros__parameters:
        mav_frame: LOCAL_NED
        tf.child_frame_id: target_position
        tf.frame_id: map
        tf.listen: false
        tf.rate_limit: 50.0
    /**/setpoint_raw:
      ros__parameters: { thrust_scaling: 1.0 }
    /**/setpoint_velocity:
      ros__parameters: { mav_frame: LOCAL_NED }
    /**/sys:
      ros__parameters:
        conn_timeout: 10.0
        disable_diag: false
        heartbeat_mav_type: ONBOARD_CONTROLLER
        heartbeat_rate: 1.0
        min_voltage: [ 10.0 ]
    /**/tdr_radio:
      ros__parameters: { low_rssi: 40 }
    /**/time:
      ros__parameters:
        system_time_rate: 1.0
        time_ref_source: fcu
        timesync_avg_alpha: 0.6
        timesync_mode: MAVLINK
        timesync_rate: 10.0
    /**/vibration:
      ros__parameters: { frame_id: base_link }
    /**/vision_pose:
      ros__parameters:
        tf.child_frame_id: vision_estimate
        tf.frame_id: map
        tf.listen: false
        tf.rate_limit: 10.0
    /**/vision_speed:
      ros__parameters: { listen_twist: true, twist_cov: true }
    /**/wheel_odometry:
      ros__parameters:
        child_frame_id: base_link
        count: 2
        frame_id: map
        send_raw: true
        send_twist: false
        tf.child_frame_id: base_link
        tf.frame_id: map
        tf.send: true
        use_rpm: false
        vel_error: 0.1
        wheel0: { radius: 0.05, x: 0.0, "y": -0.15 }
        wheel1: { radius: 0.05, x: 0.0, "y": 0.15 }
  launch/apm_pluginlists.yaml:
    /**:
      ros__parameters:
        plugin_denylist:
          - actuator_control
          - ftp
          - hil
          - altitude
          - debug_value
          - image_pub
          - px4flow
          - vibration
          - vision_speed_estimate
          - wheel_odometry
  launch/px4_config.yaml:
    /**:
      ros__parameters: { startup_px4_usb_quirk: false }
    /**/camera:
      ros__parameters: { frame_id: base_link }
    /**/cmd:
      ros__parameters: { use_comp_id_system_control: false }
    /**/distance_sensor:
      ros__parameters:
        config: "hrlv_ez4_pub:\n  id: 0\n  frame_id: \"hrlv_ez4_sonar\"\n  orientation: PITCH_270 # RPY:{0.0, 270.0, 0.0} - downward-facing\n  field_of_view: 0.0  # XXX TODO\n  send_tf: true\n  sensor_position: {x:  0.0, y:  0.0, z:  -0.1}\nlidarlite_pub:\n  id: 1\n  frame_id: \"lidarlite_laser\"\n  orientation: PITCH_270\n  field_of_view: 0.0  # XXX TODO\n  send_tf: true\n  sensor_position: {x:  0.0, y:  0.0, z:  -0.1}\nsonar_1_sub:\n  subscriber: true\n  id: 2\n  orientation: PITCH_270\n  horizontal_fov_ratio: 1.0   # horizontal_fov = horizontal_fov_ratio * msg.field_of_view\n  vertical_fov_ratio: 1.0     # vertical_fov = vertical_fov_ratio * msg.field_of_view\n  # custom_orientation:       # Used for orientation == CUSTOM\n  #   roll: 0\n  #   pitch: 270\n  #   yaw: 0\nlaser_1_sub:\n  subscriber: true\n  id: 3\n  orientation: PITCH_270\n"
    /**/fake_gps:
      ros__parameters:
        eph: 2.0
        epv: 2.0
        fix_type: 3
        geo_origin.alt: 408.0
        geo_origin.lat: 47.3667
        geo_origin.lon: 8.55
        gps_rate: 5.0
        mocap_transform: true
        satellites_visible: 5
        tf.child_frame_id: fix
        tf.frame_id: map
        tf.listen: false
        tf.rate_limit: 10.0
        tf.send: false
        use_mocap: true
        use_vision: false
    /**/global_position:
      ros__parameters:
        child_frame_id: base_link
        frame_id: map
        gps_uere: 1.0
        rot_covariance: 99999.0
        tf.child_frame_id: base_link
        tf.frame_id: map
        tf.global_frame_id: earth
        tf.send: false
        use_relative_alt: true
    /**/guided_target:
      ros__parameters:
        tf.child_frame_id: target_position
        tf.frame_id: map
        tf.listen: false
        tf.rate_limit: 50.0
    /**/image:
      ros__parameters: { frame_id: px4flow }
    /**/imu:
      ros__parameters:
        angular_velocity_stdev: 0.0003490659
        frame_id: base_link
        linear_acceleration_stdev: 0.0003
        magnetic_stdev: 0.0
        orientation_stdev: 1.0
    /**/landing_target:
      ros__parameters:
        camera.fov_x: 2.0071286398
        camera.fov_y: 2.0071286398
        image.height: 480
        image.width: 640
        land_target_type: VISION_FIDUCIAL
        listen_lt: false
        mav_frame: LOCAL_NED
        target_size: { x: 0.3, "y": 0.3 }
        tf.child_frame_id: camera_center
        tf.frame_id: landing_target
        tf.listen: false
        tf.rate_limit: 10.0
        tf.send: true
    /**/local_position:
      ros__parameters:
        frame_id: map
        tf.child_frame_id: base_link
        tf.frame_id: map
        tf.send: false
        tf.send_fcu: false
    /**/mission:
      ros__parameters: { pull_after_gcs: true, use_mission_item_int: true }
    /**/mocap:
      ros__parameters: { use_pose: true, use_tf: false }
    /**/mount:
      ros__parameters:
        debounce_s: 4.0
        err_threshold_deg: 10.0
        negate_measured_pitch: false
        negate_measured_roll: false
        negate_measured_yaw: false
    /**/odometry:
      ros__parameters:
        fcu.map_id_des: map
        fcu.odom_child_id_des: base_link
        fcu.odom_parent_id_des: odom
    /**/px4flow:
      ros__parameters:
        frame_id: px4flow
        ranger_fov: 0.118682
        ranger_max_range: 5.0
        ranger_min_range: 0.3
    /**/setpoint_accel:
      ros__parameters: { send_force: false }
    /**/setpoint_attitude:
      ros__parameters:
        reverse_thrust: false
        tf.child_frame_id: target_attitude
        tf.frame_id: map
        tf.listen: false
        tf.rate_limit: 50.0
        use_quaternion: false
    /**/setpoint_position:
      ros__parameters:
        mav_frame: LOCAL_NED
        tf.child_frame_id: target_position
        tf.frame_id: map
        tf.listen: false
        tf.rate_limit: 50.0
    /**/setpoint_raw:
      ros__parameters: { thrust_scaling: 1.0 }
    /**/setpoint_velocity:
      ros__parameters: { mav_frame: LOCAL_NED }
    /**/sys:
      ros__parameters:
        conn_timeout: 10.0
        disable_diag: false
        heartbeat_rate: 1.0
        min_voltage: [ 10.0 ]
    /**/tdr_radio:
      ros__parameters: { low_rssi: 40 }
    /**/time:
      ros__parameters:
        system_time_rate: 1.0
        time_ref_source: fcu
        timesync_avg_alpha: 0.6
        timesync_mode: MAVLINK
        timesync_rate: 10.0
    /**/vibration:
      ros__parameters: { frame_id: base_link }
    /**/vision_pose:
      ros__parameters:
        tf.child_frame_id: vision_estimate
        tf.frame_id: odom
        tf.listen: false
        tf.rate_limit: 10.0
    /**/vision_speed:
      ros__parameters: { listen_twist: true, twist_cov: true }
    /**/wheel_odometry:
      ros__parameters:
        child_frame_id: base_link
        count: 2
        frame_id: odom
        send_raw: true
        send_twist: false
        tf.child_frame_id: base_link
        tf.frame_id: odom
        tf.send: false
        use_rpm: false
        vel_error: 0.1
        wheel0: { radius: 0.05, x: 0.0, "y": -0.15 }
        wheel1: { radius: 0.05, x: 0.0, "y": 0.15 }
  launch/px4_pluginlists.yaml:
    /**:
      ros__parameters:
        plugin_denylist: [ image_pub, vibration, distance_sensor, rangefinder, wheel_odometry ]
overlaid:
  - key: [ description ]
