format: 2
name: clear_costmap_recovery
version: 1.17.3+2
ros: 1
fromGitRepo: https://github.com/ros-planning/navigation.git:noetic-devel
commit: 9ad644198e132d0e950579a3bc72c29da46e60b0
path: clear_costmap_recovery
license: BSD
buildType: catkin
dependencies:
  cmake_modules: "*"
  costmap_2d: "*"
  eigen: "*"
  nav_core: "*"
  pluginlib: "*"
  roscpp: "*"
  tf2_ros: "*"
plugins:
  clear_costmap_recovery/ClearCostmapRecovery:
    class: clear_costmap_recovery::ClearCostmapRecovery
    base: nav_core::RecoveryBehavior
    prefix: $(instance)/
    at: include/clear_costmap_recovery/clear_costmap_recovery.h:49
    parameters:
      affected_maps: { type: String, default: both, at: src/clear_costmap_recovery.cpp:65 }
      force_updating: { type: Boolean, default: false, at: src/clear_costmap_recovery.cpp:64 }
      invert_area_to_clear: { type: Boolean, default: false, at: src/clear_costmap_recovery.cpp:63 }
      layer_names:
        type: Array[String]
        default: [ obstacles ]
        at: src/clear_costmap_recovery.cpp:75
      reset_distance: { type: Double, default: 3.0, at: src/clear_costmap_recovery.cpp:62 }
systems:
  clear_tests:
    fromFile: clear_costmap_recovery/test/clear_tests.launch
    launchFile: true
    parameterSources:
      - path: $(find-pkg-share clear_costmap_recovery)/test/params.yaml
        namespace: clear_tests
        at: test/clear_tests.launch:5
    nodes:
      ms:
        from: map_server.map_server
        args: [ $(find-pkg-share costmap_2d)/test/TenByTen.yaml ]
        at: test/clear_tests.launch:2
      static_tf:
        from: tf.static_transform_publisher
        args: [ "0", "0", "0", "0", "0", "0", /map, /base_link, "100" ]
        at: test/clear_tests.launch:3
    at: test/clear_tests.launch
parameterFiles:
  test/params.yaml:
    base:
      global:
        obstacles: { track_unknown_space: true }
        plugins:
          - { name: static_map, type: costmap_2d::StaticLayer }
          - { name: obstacles, type: costmap_2d::ObstacleLayer }
          - { name: inflation, type: costmap_2d::InflationLayer }
      local: { plugins: [] }
      robot_radius: 0.5
    clear: { clearing_distance: 7.0 }
