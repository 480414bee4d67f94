format: 2
name: laser_filters
version: 2.0.7+2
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
        onHelper: true
        qos: { depth: 100 }
        at: src/generic_laser_filter_node.cpp:78
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/generic_laser_filter_node.cpp:78
      scan:
        type: sensor_msgs/msg/LaserScan
        qos: { profile: sensor_qos }
        at: src/generic_laser_filter_node.cpp:80
    parameters:
      filter*.name: { type: String, at: src/generic_laser_filter_node.cpp:85 }
      filter*.type: { type: String, at: src/generic_laser_filter_node.cpp:85 }
    loads:
      - base: filters::FilterBase<sensor_msgs::msg::LaserScan>
        class: $(param filter$(item).type)
        instance: filter$(item)
        each: [ $(numbered filter 1) ]
        at: src/generic_laser_filter_node.cpp:85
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
        onHelper: true
        qos: { depth: 100 }
        at: src/scan_to_cloud_filter_chain.cpp:91
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/scan_to_cloud_filter_chain.cpp:91
      scan:
        type: sensor_msgs/msg/LaserScan
        qos: { profile: sensor_qos }
        at: src/scan_to_cloud_filter_chain.cpp:92
    parameters:
      cloud_filter_chain.filter*.name: { type: String, at: src/scan_to_cloud_filter_chain.cpp:128 }
      cloud_filter_chain.filter*.type: { type: String, at: src/scan_to_cloud_filter_chain.cpp:128 }
      cloud_topic:
        type: String
        default: tilt_laser_cloud_filtered
        undeclared: true
        at: src/scan_to_cloud_filter_chain.cpp:110
      filter_window:
        type: Integer
        default: 2
        undeclared: true
        at: src/scan_to_cloud_filter_chain.cpp:107
      high_fidelity: { type: Boolean, default: false, at: src/scan_to_cloud_filter_chain.cpp:97 }
      incident_angle_correction: { type: Boolean, default: true, at: src/scan_to_cloud_filter_chain.cpp:100 }
      laser_max_range:
        type: Double
        default: 1.7976931348623157e+308
        undeclared: true
        at: src/scan_to_cloud_filter_chain.cpp:108
      notifier_tolerance: { type: Double, default: 0.03, at: src/scan_to_cloud_filter_chain.cpp:98 }
      scan_filter_chain.filter*.name: { type: String, at: src/scan_to_cloud_filter_chain.cpp:130 }
      scan_filter_chain.filter*.type: { type: String, at: src/scan_to_cloud_filter_chain.cpp:130 }
      scan_topic:
        type: String
        default: tilt_scan
        undeclared: true
        at: src/scan_to_cloud_filter_chain.cpp:109
      target_frame: { type: String, default: base_link, at: src/scan_to_cloud_filter_chain.cpp:99 }
    loads:
      - base: filters::FilterBase<sensor_msgs::msg::PointCloud2>
        class: $(param cloud_filter_chain.filter$(item).type)
        instance: cloud_filter_chain.filter$(item)
        each: [ $(numbered cloud_filter_chain.filter 1) ]
        at: src/scan_to_cloud_filter_chain.cpp:128
      - base: filters::FilterBase<sensor_msgs::msg::LaserScan>
        class: $(param scan_filter_chain.filter$(item).type)
        instance: scan_filter_chain.filter$(item)
        each: [ $(numbered scan_filter_chain.filter 1) ]
        at: src/scan_to_cloud_filter_chain.cpp:130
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
        if: $(has tf_message_filter_target_frame)
        onHelper: true
        qos: { depth: 100 }
        at: src/scan_to_scan_filter_chain.cpp:82
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        conditional: true
        if: $(has tf_message_filter_target_frame)
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: src/scan_to_scan_filter_chain.cpp:82
      scan:
        type: sensor_msgs/msg/LaserScan
        qos: { profile: sensor_qos }
        at: src/scan_to_scan_filter_chain.cpp:69
    parameters:
      filter*.name: { type: String, at: src/scan_to_scan_filter_chain.cpp:74 }
      filter*.type: { type: String, at: src/scan_to_scan_filter_chain.cpp:74 }
      tf_message_filter_target_frame: { type: String, undeclared: true, at: src/scan_to_scan_filter_chain.cpp:77 }
      tf_message_filter_tolerance:
        type: Double
        default: 0.03
        if: $(has tf_message_filter_target_frame)
        undeclared: true
        at: src/scan_to_scan_filter_chain.cpp:80
    loads:
      - base: filters::FilterBase<sensor_msgs::msg::LaserScan>
        class: $(param filter$(item).type)
        instance: filter$(item)
        each: [ $(numbered filter 1) ]
        at: src/scan_to_scan_filter_chain.cpp:74
plugins:
  laser_filters/InterpolationFilter:
    class: laser_filters::InterpolationFilter
    base: filters::FilterBase<sensor_msgs::msg::LaserScan>
    prefix: $(instance).params.
    at: include/laser_filters/interpolation_filter.h:50
  laser_filters/LaserArrayFilter:
    class: laser_filters::LaserArrayFilter
    base: filters::FilterBase<sensor_msgs::msg::LaserScan>
    prefix: $(instance).params.
    partial: true
    at: include/laser_filters/array_filter.h:47
    parameters:
      intensity_filter_chain.filter*.name: { type: String, at: include/laser_filters/array_filter.h:79 }
      intensity_filter_chain.filter*.type: { type: String, at: include/laser_filters/array_filter.h:79 }
      range_filter_chain.filter*.name: { type: String, at: include/laser_filters/array_filter.h:75 }
      range_filter_chain.filter*.type: { type: String, at: include/laser_filters/array_filter.h:75 }
    loads:
      - base: filters::MultiChannelFilterBase<float>
        class: $(param $(instance).params.range_filter_chain.filter$(item).type)
        instance: $(instance).params.range_filter_chain.filter$(item)
        each: [ $(numbered $(instance).params.range_filter_chain.filter 1) ]
        at: include/laser_filters/array_filter.h:75
      - base: filters::MultiChannelFilterBase<float>
        class: $(param $(instance).params.intensity_filter_chain.filter$(item).type)
        instance: $(instance).params.intensity_filter_chain.filter$(item)
        each: [ $(numbered $(instance).params.intensity_filter_chain.filter 1) ]
        at: include/laser_filters/array_filter.h:79
  laser_filters/LaserMedianFilter:
    class: laser_filters::LaserMedianFilter
    base: filters::FilterBase<sensor_msgs::msg::LaserScan>
    prefix: $(instance).params.
    partial: true
    at: include/laser_filters/median_filter.h:47
    parameters:
      internal_filter.filter*.name:
        type: String
        nameFrom: internal_filter.filter*.name
        at: include/laser_filters/median_filter.h:76
      internal_filter.filter*.type:
        type: String
        nameFrom: internal_filter.filter*.type
        at: include/laser_filters/median_filter.h:76
    loads:
      - base: filters::MultiChannelFilterBase<float>
        class: $(param internal_filter.filter$(item).type)
        instance: internal_filter.filter$(item)
        each: [ $(numbered internal_filter.filter 1) ]
        at: include/laser_filters/median_filter.h:76
  laser_filters/LaserScanAngularBoundsFilter:
    class: laser_filters::LaserScanAngularBoundsFilter
    base: filters::FilterBase<sensor_msgs::msg::LaserScan>
    prefix: $(instance).params.
    at: include/laser_filters/angular_bounds_filter.h:46
    parameters:
      lower_angle:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/angular_bounds_filter.h:57
      upper_angle:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/angular_bounds_filter.h:57
  laser_filters/LaserScanAngularBoundsFilterInPlace:
    class: laser_filters::LaserScanAngularBoundsFilterInPlace
    base: filters::FilterBase<sensor_msgs::msg::LaserScan>
    prefix: $(instance).params.
    at: include/laser_filters/angular_bounds_filter_in_place.h:45
    parameters:
      lower_angle:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/angular_bounds_filter_in_place.h:56
      upper_angle:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/angular_bounds_filter_in_place.h:56
  laser_filters/LaserScanBoxFilter:
    class: laser_filters::LaserScanBoxFilter
    base: filters::FilterBase<sensor_msgs::msg::LaserScan>
    node: laser_scan_box_filter
    prefix: $(instance).params.
    at: include/laser_filters/box_filter.h:66
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: include/laser_filters/box_filter.h:69
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: include/laser_filters/box_filter.h:69
    parameters:
      box_frame:
        type: String
        default: ""
        readOnly: true
        at: include/laser_filters/box_filter.h:75
      invert:
        type: Boolean
        default: false
        readOnly: true
        at: include/laser_filters/box_filter.h:91
      max_x:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/box_filter.h:76
      max_y:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/box_filter.h:77
      max_z:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/box_filter.h:78
      min_x:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/box_filter.h:79
      min_y:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/box_filter.h:80
      min_z:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/box_filter.h:81
  laser_filters/LaserScanFootprintFilter:
    class: laser_filters::LaserScanFootprintFilter
    base: filters::FilterBase<sensor_msgs::msg::LaserScan>
    node: laser_scan_footprint_filter
    prefix: $(instance).params.
    at: include/laser_filters/footprint_filter.h:60
    subscribers:
      /tf:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100 }
        at: include/laser_filters/footprint_filter.h:65
      /tf_static:
        type: tf2_msgs/msg/TFMessage
        onHelper: true
        qos: { depth: 100, durability: transient_local }
        at: include/laser_filters/footprint_filter.h:65
    parameters:
      inscribed_radius:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/footprint_filter.h:69
  laser_filters/LaserScanIntensityFilter:
    class: laser_filters::LaserScanIntensityFilter
    base: filters::FilterBase<sensor_msgs::msg::LaserScan>
    prefix: $(instance).params.
    at: include/laser_filters/intensity_filter.h:50
    parameters:
      disp_histogram:
        type: Integer
        default: 0
        readOnly: true
        at: include/laser_filters/intensity_filter.h:66
      lower_threshold:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/intensity_filter.h:64
      upper_threshold:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/intensity_filter.h:65
  laser_filters/LaserScanMaskFilter:
    class: laser_filters::LaserScanMaskFilter
    base: filters::FilterBase<sensor_msgs::msg::LaserScan>
    prefix: $(instance).params.
    partial: true
    unread:
      - the node lists its parameters with get_parameter_overrides at include/laser_filters/scan_mask_filter.h:61
    at: include/laser_filters/scan_mask_filter.h:53
    parameters:
      masks.*:
        type: Array[Double]
        default: []
        readOnly: true
        at: include/laser_filters/scan_mask_filter.h:67
  laser_filters/LaserScanRangeFilter:
    class: laser_filters::LaserScanRangeFilter
    base: filters::FilterBase<sensor_msgs::msg::LaserScan>
    prefix: $(instance).params.
    at: include/laser_filters/range_filter.h:48
    parameters:
      lower_replacement_value:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/range_filter.h:65
      lower_threshold:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/range_filter.h:76
      upper_replacement_value:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/range_filter.h:70
      upper_threshold:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/range_filter.h:77
      use_message_range_limits:
        type: Boolean
        default: false
        readOnly: true
        at: include/laser_filters/range_filter.h:61
  laser_filters/LaserScanSpeckleFilter:
    class: laser_filters::LaserScanSpeckleFilter
    base: filters::FilterBase<sensor_msgs::LaserScan>
    prefix: $(instance).params.
    partial: true
    unread:
      - it makes a node of its own, which has the ports that are marked onHelper, at include/laser_filters/speckle_filter.h:177
    at: include/laser_filters/speckle_filter.h:159
    parameters:
      filter_type:
        type: Integer
        default: 0
        readOnly: true
        at: include/laser_filters/speckle_filter.h:183
      filter_window:
        type: Integer
        default: 0
        readOnly: true
        at: include/laser_filters/speckle_filter.h:195
      max_range:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/speckle_filter.h:187
      max_range_difference:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/speckle_filter.h:191
  laser_filters/ScanShadowsFilter:
    class: laser_filters::ScanShadowsFilter
    base: filters::FilterBase<sensor_msgs::msg::LaserScan>
    prefix: $(instance).params.
    at: include/laser_filters/scan_shadows_filter.h:58
    parameters:
      max_angle:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/scan_shadows_filter.h:80
      min_angle:
        type: Double
        default: 0.0
        readOnly: true
        at: include/laser_filters/scan_shadows_filter.h:75
      neighbors:
        type: Integer
        default: 0
        readOnly: true
        at: include/laser_filters/scan_shadows_filter.h:91
      window:
        type: Integer
        default: 0
        readOnly: true
        at: include/laser_filters/scan_shadows_filter.h:85
systems:
  angular_filter_example:
    fromFile: laser_filters/examples/angular_filter_example.launch.py
    launchFile: true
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
    launchFile: true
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
    launchFile: true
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
    launchFile: true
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
    launchFile: true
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
    launchFile: true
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
    launchFile: true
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
    launchFile: true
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
    launchFile: true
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
    launchFile: true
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
