format: 1
name: laser_filters
version: 2.0.7
ros: 2
fromGitRepo: https://github.com/ros-perception/laser_filters.git:ros2
commit: 905f5e9a95c1200bf3a86bf2803af0a654401740
path: "."
license: BSD
buildType: ament_cmake
description: Cleans laser scans with a chain of filters that you configure.
dependencies:
  ament_cmake_auto: "*"
  angles: "*"
  filters: "*"
  laser_geometry: "*"
  message_filters: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  sensor_msgs: "*"
  tf2: "*"
  tf2_msgs: "*"
  tf2_ros: "*"
artifacts:
  generic_laser_filter_node:
    node: scan_filter_node
    partial: true
    at: src/generic_laser_filter_node.cpp:120
    publishers:
      output:
        type: sensor_msgs/msg/LaserScan
        qos: { depth: 1000 }
        at: src/generic_laser_filter_node.cpp:92
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/generic_laser_filter_node.cpp:78
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/generic_laser_filter_node.cpp:78
      scan:
        type: sensor_msgs/msg/LaserScan
        qos: { profile: sensor_qos }
        at: src/generic_laser_filter_node.cpp:80
  scan_to_cloud_filter_chain:
    node: scan_to_cloud_filter_chain
    partial: true
    at: src/scan_to_cloud_filter_chain.cpp:194
    publishers:
      cloud_filtered:
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 10 }
        at: src/scan_to_cloud_filter_chain.cpp:126
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100 }
        at: src/scan_to_cloud_filter_chain.cpp:91
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        qos: { depth: 100, durability: transient_local }
        at: src/scan_to_cloud_filter_chain.cpp:91
      scan:
        type: sensor_msgs/msg/LaserScan
        qos: { profile: sensor_qos }
        at: src/scan_to_cloud_filter_chain.cpp:92
    parameters:
      cloud_topic:
        type: String
        default: tilt_laser_cloud_filtered
        at: src/scan_to_cloud_filter_chain.cpp:110
      filter_window: { type: Integer, default: 2, at: src/scan_to_cloud_filter_chain.cpp:107 }
      high_fidelity: { type: Boolean, default: false, at: src/scan_to_cloud_filter_chain.cpp:97 }
      incident_angle_correction: { type: Boolean, default: true, at: src/scan_to_cloud_filter_chain.cpp:100 }
      laser_max_range:
        type: Double
        default: 1.7976931348623157e+308
        at: src/scan_to_cloud_filter_chain.cpp:108
      notifier_tolerance: { type: Double, default: 0.03, at: src/scan_to_cloud_filter_chain.cpp:98 }
      scan_topic: { type: String, default: tilt_scan, at: src/scan_to_cloud_filter_chain.cpp:109 }
      target_frame: { type: String, default: base_link, at: src/scan_to_cloud_filter_chain.cpp:99 }
  scan_to_scan_filter_chain:
    node: scan_to_scan_filter_chain
    partial: true
    at: src/scan_to_scan_filter_chain.cpp:124
    publishers:
      scan_filtered:
        type: sensor_msgs/msg/LaserScan
        qos: { depth: 1000 }
        at: src/scan_to_scan_filter_chain.cpp:97
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        qos: { depth: 100 }
        at: src/scan_to_scan_filter_chain.cpp:82
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        qos: { depth: 100, durability: transient_local }
        at: src/scan_to_scan_filter_chain.cpp:82
      scan:
        type: sensor_msgs/msg/LaserScan
        qos: { profile: sensor_qos }
        at: src/scan_to_scan_filter_chain.cpp:69
    parameters:
      tf_message_filter_target_frame: { type: String, at: src/scan_to_scan_filter_chain.cpp:77 }
      tf_message_filter_tolerance: { type: Double, default: 0.03, at: src/scan_to_scan_filter_chain.cpp:80 }
systems:
  angular_filter_example:
    fromFile: laser_filters/examples/angular_filter_example.launch.py
    nodes:
      scan_to_scan_filter_chain:
        from: laser_filters.scan_to_scan_filter_chain
        name: null
        parameterSources:
          - path: $(find-pkg-share laser_filters)/examples/angular_filter_example.yaml
            at: examples/angular_filter_example.launch.py:9
        at: examples/angular_filter_example.launch.py:9
    at: examples/angular_filter_example.launch.py
  box_filter_example:
    fromFile: laser_filters/examples/box_filter_example.launch.py
    nodes:
      scan_to_scan_filter_chain:
        from: laser_filters.scan_to_scan_filter_chain
        name: null
        parameterSources:
          - path: $(find-pkg-share laser_filters)/examples/box_filter_example.yaml
            at: examples/box_filter_example.launch.py:9
        at: examples/box_filter_example.launch.py:9
    at: examples/box_filter_example.launch.py
  footprint_filter_example:
    fromFile: laser_filters/examples/footprint_filter_example.launch.py
    nodes:
      scan_to_scan_filter_chain:
        from: laser_filters.scan_to_scan_filter_chain
        name: null
        parameterSources:
          - path: $(find-pkg-share laser_filters)/examples/footprint_filter_example.yaml
            at: examples/footprint_filter_example.launch.py:9
        at: examples/footprint_filter_example.launch.py:9
    at: examples/footprint_filter_example.launch.py
  intensity_filter_example:
    fromFile: laser_filters/examples/intensity_filter_example.launch.py
    nodes:
      scan_to_scan_filter_chain:
        from: laser_filters.scan_to_scan_filter_chain
        name: null
        parameterSources:
          - path: $(find-pkg-share laser_filters)/examples/intensity_filter_example.yaml
            at: examples/intensity_filter_example.launch.py:9
        at: examples/intensity_filter_example.launch.py:9
    at: examples/intensity_filter_example.launch.py
  mask_filter_example:
    fromFile: laser_filters/examples/mask_filter_example.launch.py
    nodes:
      scan_to_scan_filter_chain:
        from: laser_filters.scan_to_scan_filter_chain
        name: null
        parameterSources:
          - path: $(find-pkg-share laser_filters)/examples/mask_filter_example.yaml
            at: examples/mask_filter_example.launch.py:9
        at: examples/mask_filter_example.launch.py:9
    at: examples/mask_filter_example.launch.py
  median_filter_example:
    fromFile: laser_filters/examples/median_filter_example.launch.py
    nodes:
      scan_to_scan_filter_chain:
        from: laser_filters.scan_to_scan_filter_chain
        name: null
        parameterSources:
          - path: $(find-pkg-share laser_filters)/examples/median_filter_example.yaml
            at: examples/median_filter_example.launch.py:9
        at: examples/median_filter_example.launch.py:9
    at: examples/median_filter_example.launch.py
  multiple_filters_example:
    fromFile: laser_filters/examples/multiple_filters_example.launch.py
    nodes:
      scan_to_scan_filter_chain:
        from: laser_filters.scan_to_scan_filter_chain
        name: null
        parameterSources:
          - path: $(find-pkg-share laser_filters)/examples/multiple_filters_example.yaml
            at: examples/multiple_filters_example.launch.py:9
        at: examples/multiple_filters_example.launch.py:9
    at: examples/multiple_filters_example.launch.py
  pass_through_example:
    fromFile: laser_filters/examples/pass_through_example.launch.py
    nodes:
      scan_to_scan_filter_chain:
        from: laser_filters.scan_to_scan_filter_chain
        name: null
        parameterSources:
          - path: $(find-pkg-share laser_filters)/examples/pass_through_example.yaml
            at: examples/pass_through_example.launch.py:9
        at: examples/pass_through_example.launch.py:9
    at: examples/pass_through_example.launch.py
  range_filter_example:
    fromFile: laser_filters/examples/range_filter_example.launch.py
    nodes:
      scan_to_scan_filter_chain:
        from: laser_filters.scan_to_scan_filter_chain
        name: null
        parameterSources:
          - path: $(find-pkg-share laser_filters)/examples/range_filter_example.yaml
            at: examples/range_filter_example.launch.py:9
        at: examples/range_filter_example.launch.py:9
    at: examples/range_filter_example.launch.py
  shadow_filter_example:
    fromFile: laser_filters/examples/shadow_filter_example.launch.py
    nodes:
      scan_to_scan_filter_chain:
        from: laser_filters.scan_to_scan_filter_chain
        name: null
        parameterSources:
          - path: $(find-pkg-share laser_filters)/examples/shadow_filter_example.yaml
            at: examples/shadow_filter_example.launch.py:9
        at: examples/shadow_filter_example.launch.py:9
    at: examples/shadow_filter_example.launch.py
parameterFiles:
  examples/angular_filter_example.yaml:
    scan_to_scan_filter_chain:
      ros__parameters:
        filter1:
          name: angle
          params: { lower_angle: -1.52, upper_angle: 1.52 }
          type: laser_filters/LaserScanAngularBoundsFilter
  examples/box_filter_example.yaml:
    scan_to_scan_filter_chain:
      ros__parameters:
        filter1:
          name: box_filter
          params:
            box_frame: base_link
            invert: false
            max_x: 0.5
            max_y: 0.5
            max_z: 0.5
            min_x: -0.5
            min_y: -0.5
            min_z: -0.5
          type: laser_filters/LaserScanBoxFilter
  examples/footprint_filter_example.yaml:
    scan_to_scan_filter_chain:
      ros__parameters:
        filter1:
          name: footprint_filter
          params: { inscribed_radius: 0.325 }
          type: laser_filters/LaserScanFootprintFilter
  examples/intensity_filter_example.yaml:
    scan_to_scan_filter_chain:
      ros__parameters:
        filter1:
          name: intensity
          params: { disp_histogram: 0, lower_threshold: 8000.0, upper_threshold: 100000.0 }
          type: laser_filters/LaserScanIntensityFilter
  examples/mask_filter_example.yaml:
    scan_to_scan_filter_chain:
      ros__parameters:
        filter1:
          name: mask
          params:
            masks:
              laser:
                - 100.0
                - 101.0
                - 102.0
                - 103.0
                - 104.0
                - 1000.0
                - 1001.0
                - 1002.0
          type: laser_filters/LaserScanMaskFilter
  examples/median_filter_example.yaml:
    scan_to_scan_filter_chain:
      ros__parameters:
        filter1:
          name: median
          params:
            intensity_filter_chain:
              filter1:
                name: median
                params: { number_of_observations: 5, unused: 10 }
                type: filters/MultiChannelMedianFilterFloat
            range_filter_chain:
              filter1:
                name: median
                params: { number_of_observations: 5, unused: 10 }
                type: filters/MultiChannelMedianFilterFloat
          type: laser_filters/LaserArrayFilter
  examples/multiple_filters_example.yaml:
    scan_to_scan_filter_chain:
      ros__parameters:
        filter1:
          name: laser_median_5
          params:
            intensity_filter_chain:
              filter2:
                name: median_5
                params: { number_of_observations: 5, unused: 10 }
                type: filters/MultiChannelMedianFilterFloat
            range_filter_chain:
              filter1:
                name: median_5
                params: { number_of_observations: 5, unused: 10 }
                type: filters/MultiChannelMedianFilterFloat
          type: laser_filters/LaserArrayFilter
        filter2:
          name: intensity
          params: { disp_histogram: 0, lower_threshold: 8000.0, upper_threshold: 100000.0 }
          type: laser_filters/LaserScanIntensityFilter
        filter3:
          name: shadows
          params: { max_angle: 170.0, min_angle: 10.0, neighbors: 20, window: 0 }
          type: laser_filters/ScanShadowsFilter
        filter4:
          name: dark_shadows
          params: { disp_histogram: 0, lower_threshold: 100.0, upper_threshold: 10000.0 }
          type: laser_filters/LaserScanIntensityFilter
  examples/range_filter_example.yaml:
    scan_to_scan_filter_chain:
      ros__parameters:
        filter1:
          name: box_filter
          params:
            lower_replacement_value: -.inf
            lower_threshold: 0.5
            upper_replacement_value: .inf
            upper_threshold: 1.0
            use_message_range_limits: false
          type: laser_filters/LaserScanRangeFilter
  examples/shadow_filter_example.yaml:
    scan_to_scan_filter_chain:
      ros__parameters:
        filter1:
          name: shadows
          params: { max_angle: 170.0, min_angle: 10.0, neighbors: 20, window: 1 }
          type: laser_filters/ScanShadowsFilter
        filter2:
          name: dark_shadows
          params: { disp_histogram: 0, lower_threshold: 100.0, upper_threshold: 10000.0 }
          type: laser_filters/LaserScanIntensityFilter
  test/test_scan_filter_chain.yaml:
    array_filter_chain:
      ros__parameters:
        filter1:
          name: laser_mean_filter
          params:
            intensity_filter_chain:
              filter1:
                name: mean_2
                params: { number_of_observations: 3 }
                type: filters/MultiChannelMeanFilterFloat
            range_filter_chain:
              filter1:
                name: mean_2
                params: { number_of_observations: 3 }
                type: filters/MultiChannelMeanFilterFloat
          type: laser_filters/LaserArrayFilter
    bad_filter_chain:
      ros__parameters:
        filter1:
          name: dark_shadows
          params: { disp_histogram: 0, lower_threshold: 0.5, upper_threshold: 3.0 }
          type: laser_filters/LaserScanIntensityFilter
    intensity_filter_chain:
      ros__parameters:
        filter1:
          name: intensity_threshold
          params: { disp_histogram: 1, lower_threshold: 0.5, upper_threshold: 3.0 }
          type: laser_filters/LaserScanIntensityFilter
    interp_filter_chain:
      ros__parameters:
        filter1: { name: interpolation, type: laser_filters/InterpolationFilter }
    mask_filter_chain:
      ros__parameters:
        filter1:
          name: mask
          params:
            masks:
              laser: [ 1.0, 5.0 ]
          type: laser_filters/LaserScanMaskFilter
    shadow_filter_chain:
      ros__parameters:
        filter1:
          name: shadows
          params: { max_angle: 100.0, min_angle: 80.0, neighbors: 1, window: 1 }
          type: laser_filters/ScanShadowsFilter
overlaid:
  - key: [ description ]
