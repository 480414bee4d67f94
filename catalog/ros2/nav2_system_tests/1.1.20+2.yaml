format: 2
name: nav2_system_tests
version: 1.1.20+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_system_tests
license: Apache-2.0
buildType: ament_cmake
dependencies:
  gazebo_ros_pkgs: "*"
  geometry_msgs: "*"
  launch_ros: "*"
  launch_testing: "*"
  lcov: "*"
  nav2_amcl: "*"
  nav2_behavior_tree: "*"
  nav2_bringup: "*"
  nav2_common: "*"
  nav2_lifecycle_manager: "*"
  nav2_map_server: "*"
  nav2_msgs: "*"
  nav2_navfn_planner: "*"
  nav2_planner: "*"
  nav2_util: "*"
  nav_msgs: "*"
  navigation2: "*"
  rclcpp: "*"
  rclpy: "*"
  robot_state_publisher: "*"
  std_msgs: "*"
  tf2_geometry_msgs: "*"
  visualization_msgs: "*"
systems:
  test_assisted_teleop_behavior:
    fromFile: nav2_system_tests/src/behaviors/assisted_teleop/test_assisted_teleop_behavior_launch.py
    launchFile: true
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          autostart: "True"
          bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
          map: $(env TEST_MAP)
          params_file: $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters $(unknown) $(unknown)) root '')
          use_sim_time: "True"
        scope: shared
        at: src/behaviors/assisted_teleop/test_assisted_teleop_behavior_launch.py:73
    nodes:
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_footprint, base_link ]
        at: src/behaviors/assisted_teleop/test_assisted_teleop_behavior_launch.py:61
      static_transform_publisher_2:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_link, base_scan ]
        at: src/behaviors/assisted_teleop/test_assisted_teleop_behavior_launch.py:67
    programs:
      gzserver:
        command: [ gzserver, -s, libgazebo_ros_init.so, --minimal_comms, $(env TEST_WORLD) ]
        at: src/behaviors/assisted_teleop/test_assisted_teleop_behavior_launch.py:54
    leaves:
      arguments:
        autostart: "True"
        bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
        map: $(env TEST_MAP)
        params_file: $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters $(unknown) $(unknown)) root '')
        use_sim_time: "True"
      after: bringup
    at: src/behaviors/assisted_teleop/test_assisted_teleop_behavior_launch.py
  test_backup_behavior:
    fromFile: nav2_system_tests/src/behaviors/backup/test_backup_behavior_launch.py
    launchFile: true
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          autostart: "True"
          bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
          map: $(env TEST_MAP)
          params_file: $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters $(unknown) $(unknown)) root '')
          use_sim_time: "True"
        scope: shared
        at: src/behaviors/backup/test_backup_behavior_launch.py:73
    nodes:
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_footprint, base_link ]
        at: src/behaviors/backup/test_backup_behavior_launch.py:61
      static_transform_publisher_2:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_link, base_scan ]
        at: src/behaviors/backup/test_backup_behavior_launch.py:67
    programs:
      gzserver:
        command: [ gzserver, -s, libgazebo_ros_init.so, --minimal_comms, $(env TEST_WORLD) ]
        at: src/behaviors/backup/test_backup_behavior_launch.py:54
    leaves:
      arguments:
        autostart: "True"
        bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
        map: $(env TEST_MAP)
        params_file: $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters $(unknown) $(unknown)) root '')
        use_sim_time: "True"
      after: bringup
    at: src/behaviors/backup/test_backup_behavior_launch.py
  test_drive_on_heading_behavior:
    fromFile: nav2_system_tests/src/behaviors/drive_on_heading/test_drive_on_heading_behavior_launch.py
    launchFile: true
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          autostart: "True"
          bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
          map: $(env TEST_MAP)
          params_file: $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters $(unknown) $(unknown)) root '')
          use_sim_time: "True"
        scope: shared
        at: src/behaviors/drive_on_heading/test_drive_on_heading_behavior_launch.py:73
    nodes:
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_footprint, base_link ]
        at: src/behaviors/drive_on_heading/test_drive_on_heading_behavior_launch.py:61
      static_transform_publisher_2:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_link, base_scan ]
        at: src/behaviors/drive_on_heading/test_drive_on_heading_behavior_launch.py:67
    programs:
      gzserver:
        command: [ gzserver, -s, libgazebo_ros_init.so, --minimal_comms, $(env TEST_WORLD) ]
        at: src/behaviors/drive_on_heading/test_drive_on_heading_behavior_launch.py:54
    leaves:
      arguments:
        autostart: "True"
        bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
        map: $(env TEST_MAP)
        params_file: $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters $(unknown) $(unknown)) root '')
        use_sim_time: "True"
      after: bringup
    at: src/behaviors/drive_on_heading/test_drive_on_heading_behavior_launch.py
  test_keepout:
    fromFile: nav2_system_tests/src/costmap_filters/test_keepout_launch.py
    launchFile: true
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          autostart: "True"
          bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
          map: $(env TEST_MAP)
          namespace: ""
          params_file: $(edited $(edited $(find-pkg-share nav2_system_tests)/src/costmap_filters/keepout_params.yaml typed-parameters planner_server.ros__parameters.GridBased.use_astar $(env ASTAR) filter_mask_server.ros__parameters.yaml_filename $(env TEST_MASK) map_server.ros__parameters.yaml_filename $(env TEST_MAP)) root '')
          use_namespace: "False"
          use_sim_time: "True"
        scope: shared
        at: src/costmap_filters/test_keepout_launch.py:112
    nodes:
      costmap_2d_cloud:
        from: nav2_costmap_2d.nav2_costmap_2d_cloud
        remap: { voxel_grid: local_costmap/voxel_grid }
        after: bringup
        at: src/costmap_filters/test_keepout_launch.py:123
      costmap_filter_info_server:
        from: nav2_map_server.costmap_filter_info_server
        parameterSources:
          - path: $(edited $(edited $(find-pkg-share nav2_system_tests)/src/costmap_filters/keepout_params.yaml typed-parameters planner_server.ros__parameters.GridBased.use_astar $(env ASTAR) filter_mask_server.ros__parameters.yaml_filename $(env TEST_MASK) map_server.ros__parameters.yaml_filename $(env TEST_MAP)) root '')
            at: src/costmap_filters/test_keepout_launch.py:105
        at: src/costmap_filters/test_keepout_launch.py:105
      filter_mask_server:
        from: nav2_map_server.map_server
        parameterSources:
          - path: $(edited $(edited $(find-pkg-share nav2_system_tests)/src/costmap_filters/keepout_params.yaml typed-parameters planner_server.ros__parameters.GridBased.use_astar $(env ASTAR) filter_mask_server.ros__parameters.yaml_filename $(env TEST_MASK) map_server.ros__parameters.yaml_filename $(env TEST_MAP)) root '')
            at: src/costmap_filters/test_keepout_launch.py:98
        at: src/costmap_filters/test_keepout_launch.py:98
      lifecycle_manager_filters:
        from: nav2_lifecycle_manager.lifecycle_manager
        parameters:
          autostart: true
          node_names: [ filter_mask_server, costmap_filter_info_server ]
        at: src/costmap_filters/test_keepout_launch.py:84
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_footprint, base_link ]
        at: src/costmap_filters/test_keepout_launch.py:72
      static_transform_publisher_2:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_link, base_scan ]
        at: src/costmap_filters/test_keepout_launch.py:78
    programs:
      gzserver:
        command: [ gzserver, -s, libgazebo_ros_init.so, --minimal_comms, $(env TEST_WORLD) ]
        at: src/costmap_filters/test_keepout_launch.py:65
    leaves:
      arguments:
        autostart: "True"
        bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
        map: $(env TEST_MAP)
        namespace: ""
        params_file: $(edited $(edited $(find-pkg-share nav2_system_tests)/src/costmap_filters/keepout_params.yaml typed-parameters planner_server.ros__parameters.GridBased.use_astar $(env ASTAR) filter_mask_server.ros__parameters.yaml_filename $(env TEST_MASK) map_server.ros__parameters.yaml_filename $(env TEST_MAP)) root '')
        use_namespace: "False"
        use_sim_time: "True"
      after: bringup
    at: src/costmap_filters/test_keepout_launch.py
  test_multi_robot:
    fromFile: nav2_system_tests/src/system/test_multi_robot_launch.py
    launchFile: true
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        namespace: robot1
        arguments:
          autostart: "True"
          bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
          map: $(env TEST_MAP)
          namespace: robot1
          params_file: $(unknown)
          use_remappings: "True"
          use_sim_time: "True"
        scope: inherited
        at: src/system/test_multi_robot_launch.py:99
      bringup_2:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        namespace: robot2
        arguments:
          autostart: "True"
          bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
          map: $(env TEST_MAP)
          namespace: robot2
          params_file: $(unknown)
          use_remappings: "True"
          use_sim_time: "True"
        scope: inherited
        at: src/system/test_multi_robot_launch.py:99
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        namespace: robot1
        remap: { /tf: tf, /tf_static: tf_static }
        parameters: { robot_description: $(str $(file-content $(env TEST_URDF))), use_sim_time: true }
        at: src/system/test_multi_robot_launch.py:83
      robot_state_publisher_2:
        from: robot_state_publisher.robot_state_publisher
        name: null
        namespace: robot2
        remap: { /tf: tf, /tf_static: tf_static }
        parameters: { robot_description: $(str $(file-content $(env TEST_URDF))), use_sim_time: true }
        at: src/system/test_multi_robot_launch.py:83
      spawn_entity:
        from: gazebo_ros.spawn_entity.py
        name: null
        if: $(not-equals $(env TEST_SDF $(unset)) $(unset))
        args:
          - -entity
          - robot1
          - -robot_namespace
          - robot1
          - -file
          - $(env TEST_SDF)
          - -x
          - "0.0"
          - -y
          - "0.5"
          - -z
          - "0.01"
        at: src/system/test_multi_robot_launch.py:63
      spawn_entity_2:
        from: gazebo_ros.spawn_entity.py
        name: null
        if: $(not-equals $(env TEST_SDF $(unset)) $(unset))
        args:
          - -entity
          - robot2
          - -robot_namespace
          - robot2
          - -file
          - $(env TEST_SDF)
          - -x
          - "0.0"
          - -y
          - "-0.5"
          - -z
          - "0.01"
        at: src/system/test_multi_robot_launch.py:63
      spawn_entity_3:
        from: gazebo_ros.spawn_entity.py
        name: null
        if: $(not $(not-equals $(env TEST_SDF $(unset)) $(unset)))
        args:
          - -entity
          - robot1
          - -robot_namespace
          - robot1
          - -file
          - ""
          - -x
          - "0.0"
          - -y
          - "0.5"
          - -z
          - "0.01"
        at: src/system/test_multi_robot_launch.py:63
      spawn_entity_4:
        from: gazebo_ros.spawn_entity.py
        name: null
        if: $(not $(not-equals $(env TEST_SDF $(unset)) $(unset)))
        args:
          - -entity
          - robot2
          - -robot_namespace
          - robot2
          - -file
          - ""
          - -x
          - "0.0"
          - -y
          - "-0.5"
          - -z
          - "0.01"
        at: src/system/test_multi_robot_launch.py:63
    programs:
      gzserver:
        command:
          - gzserver
          - -s
          - libgazebo_ros_init.so
          - -s
          - libgazebo_ros_factory.so
          - --minimal_comms
          - $(env TEST_WORLD)
        at: src/system/test_multi_robot_launch.py:54
    at: src/system/test_multi_robot_launch.py
  test_speed:
    fromFile: nav2_system_tests/src/costmap_filters/test_speed_launch.py
    launchFile: true
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          autostart: "True"
          bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
          map: $(env TEST_MAP)
          namespace: ""
          params_file: $(edited $(edited $(env PARAMS_FILE) typed-parameters planner_server.ros__parameters.GridBased.use_astar $(env ASTAR) filter_mask_server.ros__parameters.yaml_filename $(env TEST_MASK) map_server.ros__parameters.yaml_filename $(env TEST_MAP)) root '')
          use_namespace: "False"
          use_sim_time: "True"
        scope: shared
        at: src/costmap_filters/test_speed_launch.py:110
    nodes:
      costmap_filter_info_server:
        from: nav2_map_server.costmap_filter_info_server
        parameterSources:
          - path: $(edited $(edited $(env PARAMS_FILE) typed-parameters planner_server.ros__parameters.GridBased.use_astar $(env ASTAR) filter_mask_server.ros__parameters.yaml_filename $(env TEST_MASK) map_server.ros__parameters.yaml_filename $(env TEST_MAP)) root '')
            at: src/costmap_filters/test_speed_launch.py:103
        at: src/costmap_filters/test_speed_launch.py:103
      filter_mask_server:
        from: nav2_map_server.map_server
        parameterSources:
          - path: $(edited $(edited $(env PARAMS_FILE) typed-parameters planner_server.ros__parameters.GridBased.use_astar $(env ASTAR) filter_mask_server.ros__parameters.yaml_filename $(env TEST_MASK) map_server.ros__parameters.yaml_filename $(env TEST_MAP)) root '')
            at: src/costmap_filters/test_speed_launch.py:96
        at: src/costmap_filters/test_speed_launch.py:96
      lifecycle_manager_filters:
        from: nav2_lifecycle_manager.lifecycle_manager
        parameters:
          autostart: true
          node_names: [ filter_mask_server, costmap_filter_info_server ]
        at: src/costmap_filters/test_speed_launch.py:82
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_footprint, base_link ]
        at: src/costmap_filters/test_speed_launch.py:70
      static_transform_publisher_2:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_link, base_scan ]
        at: src/costmap_filters/test_speed_launch.py:76
    programs:
      gzserver:
        command: [ gzserver, -s, libgazebo_ros_init.so, --minimal_comms, $(env TEST_WORLD) ]
        at: src/costmap_filters/test_speed_launch.py:63
    leaves:
      arguments:
        autostart: "True"
        bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
        map: $(env TEST_MAP)
        namespace: ""
        params_file: $(edited $(edited $(env PARAMS_FILE) typed-parameters planner_server.ros__parameters.GridBased.use_astar $(env ASTAR) filter_mask_server.ros__parameters.yaml_filename $(env TEST_MASK) map_server.ros__parameters.yaml_filename $(env TEST_MAP)) root '')
        use_namespace: "False"
        use_sim_time: "True"
      after: bringup
    at: src/costmap_filters/test_speed_launch.py
  test_spin_behavior:
    fromFile: nav2_system_tests/src/behaviors/spin/test_spin_behavior_launch.py
    launchFile: true
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          autostart: "True"
          bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
          map: $(env TEST_MAP)
          params_file: $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters $(unknown) $(unknown)) root '')
          use_sim_time: "True"
        scope: shared
        at: src/behaviors/spin/test_spin_behavior_launch.py:73
    nodes:
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_footprint, base_link ]
        at: src/behaviors/spin/test_spin_behavior_launch.py:61
      static_transform_publisher_2:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_link, base_scan ]
        at: src/behaviors/spin/test_spin_behavior_launch.py:67
    programs:
      gzserver:
        command: [ gzserver, -s, libgazebo_ros_init.so, --minimal_comms, $(env TEST_WORLD) ]
        at: src/behaviors/spin/test_spin_behavior_launch.py:54
    leaves:
      arguments:
        autostart: "True"
        bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
        map: $(env TEST_MAP)
        params_file: $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters $(unknown) $(unknown)) root '')
        use_sim_time: "True"
      after: bringup
    at: src/behaviors/spin/test_spin_behavior_launch.py
  test_spin_behavior_fake:
    fromFile: nav2_system_tests/src/behaviors/spin/test_spin_behavior_fake_launch.py
    launchFile: true
    arguments:
      autostart: { default: "true" }
      default_nav_through_poses_bt_xml:
        default: $(find-pkg-share nav2_bt_navigator)/behavior_trees/navigate_through_poses_w_replanning_and_recovery.xml
      default_nav_to_pose_bt_xml:
        default: $(find-pkg-share nav2_bt_navigator)/behavior_trees/navigate_to_pose_w_replanning_and_recovery.xml
      map_subscribe_transient_local: { default: "false" }
      namespace: { default: "" }
      params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_params.yaml }
      use_sim_time: { default: "false" }
    nodes:
      behavior_server:
        from: nav2_behaviors.behavior_server
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - path: $(var params_file)
            namespace: $(var namespace)
            rewrites:
              autostart: $(var autostart)
              default_nav_through_poses_bt_xml: $(var default_nav_through_poses_bt_xml)
              default_nav_to_pose_bt_xml: $(var default_nav_to_pose_bt_xml)
              map_subscribe_transient_local: $(var map_subscribe_transient_local)
              use_sim_time: $(var use_sim_time)
            at: src/behaviors/spin/test_spin_behavior_fake_launch.py:124
        at: src/behaviors/spin/test_spin_behavior_fake_launch.py:124
      lifecycle_manager_navigation:
        from: nav2_lifecycle_manager.lifecycle_manager
        parameters:
          autostart: $(var autostart)
          node_names: [ behavior_server ]
          use_sim_time: $(var use_sim_time)
        at: src/behaviors/spin/test_spin_behavior_fake_launch.py:132
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", map, odom ]
        at: src/behaviors/spin/test_spin_behavior_fake_launch.py:108
      static_transform_publisher_2:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_footprint, base_link ]
        at: src/behaviors/spin/test_spin_behavior_fake_launch.py:113
      static_transform_publisher_3:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_link, base_scan ]
        at: src/behaviors/spin/test_spin_behavior_fake_launch.py:118
    at: src/behaviors/spin/test_spin_behavior_fake_launch.py
  test_system:
    fromFile: nav2_system_tests/src/system/test_system_launch.py
    launchFile: true
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          autostart: "True"
          bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
          map: $(env TEST_MAP)
          namespace: ""
          params_file: $(if $(eval "'$(env ASTAR $(unset))' == 'True'") $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters use_astar True planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '') $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root ''))
          use_namespace: "False"
          use_sim_time: "True"
        scope: shared
        at: src/system/test_system_launch.py:90
    nodes:
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_footprint, base_link ]
        at: src/system/test_system_launch.py:78
      static_transform_publisher_2:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_link, base_scan ]
        at: src/system/test_system_launch.py:84
    programs:
      gzserver:
        command: [ gzserver, -s, libgazebo_ros_init.so, --minimal_comms, $(env TEST_WORLD) ]
        at: src/system/test_system_launch.py:71
    leaves:
      arguments:
        autostart: "True"
        bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
        map: $(env TEST_MAP)
        namespace: ""
        params_file: $(if $(eval "'$(env ASTAR $(unset))' == 'True'") $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters use_astar True planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '') $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root ''))
        use_namespace: "False"
        use_sim_time: "True"
      after: bringup
    at: src/system/test_system_launch.py
  test_system_failure:
    fromFile: nav2_system_tests/src/system_failure/test_system_failure_launch.py
    launchFile: true
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          autostart: "True"
          bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
          map: $(env TEST_MAP)
          namespace: ""
          params_file: $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters planner_server.ros__parameters.GridBased.use_astar False) root '')
          use_namespace: "False"
          use_sim_time: "True"
        scope: shared
        at: src/system_failure/test_system_failure_launch.py:80
    nodes:
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_footprint, base_link ]
        at: src/system_failure/test_system_failure_launch.py:68
      static_transform_publisher_2:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_link, base_scan ]
        at: src/system_failure/test_system_failure_launch.py:74
    programs:
      gzserver:
        command: [ gzserver, -s, libgazebo_ros_init.so, --minimal_comms, $(env TEST_WORLD) ]
        at: src/system_failure/test_system_failure_launch.py:61
    leaves:
      arguments:
        autostart: "True"
        bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
        map: $(env TEST_MAP)
        namespace: ""
        params_file: $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters planner_server.ros__parameters.GridBased.use_astar False) root '')
        use_namespace: "False"
        use_sim_time: "True"
      after: bringup
    at: src/system_failure/test_system_failure_launch.py
  test_updown:
    fromFile: nav2_system_tests/src/updown/test_updown_launch.py
    launchFile: true
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          autostart: "False"
          map: $(find-pkg-share nav2_system_tests)/maps/map_circular.yaml
          use_sim_time: "True"
        scope: shared
        at: src/updown/test_updown_launch.py:59
    nodes:
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", map, odom ]
        at: src/updown/test_updown_launch.py:35
      static_transform_publisher_2:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", odom, base_footprint ]
        at: src/updown/test_updown_launch.py:41
      static_transform_publisher_3:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_footprint, base_link ]
        at: src/updown/test_updown_launch.py:47
      static_transform_publisher_4:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_link, base_scan ]
        at: src/updown/test_updown_launch.py:53
    programs:
      test_updown:
        command: [ $(unknown)/lib/nav2_system_tests/test_updown ]
        at: src/updown/test_updown_launch.py:66
    leaves:
      arguments:
        autostart: "False"
        map: $(find-pkg-share nav2_system_tests)/maps/map_circular.yaml
        use_sim_time: "True"
      after: bringup
    at: src/updown/test_updown_launch.py
  test_wait_behavior:
    fromFile: nav2_system_tests/src/behaviors/wait/test_wait_behavior_launch.py
    launchFile: true
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          autostart: "True"
          bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
          map: $(env TEST_MAP)
          params_file: $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters $(unknown) $(unknown)) root '')
          use_sim_time: "True"
        scope: shared
        at: src/behaviors/wait/test_wait_behavior_launch.py:73
    nodes:
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_footprint, base_link ]
        at: src/behaviors/wait/test_wait_behavior_launch.py:61
      static_transform_publisher_2:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_link, base_scan ]
        at: src/behaviors/wait/test_wait_behavior_launch.py:67
    programs:
      gzserver:
        command: [ gzserver, -s, libgazebo_ros_init.so, --minimal_comms, $(env TEST_WORLD) ]
        at: src/behaviors/wait/test_wait_behavior_launch.py:54
    leaves:
      arguments:
        autostart: "True"
        bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
        map: $(env TEST_MAP)
        params_file: $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters $(unknown) $(unknown)) root '')
        use_sim_time: "True"
      after: bringup
    at: src/behaviors/wait/test_wait_behavior_launch.py
  test_wrong_init_pose:
    fromFile: nav2_system_tests/src/system/test_wrong_init_pose_launch.py
    launchFile: true
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          autostart: "True"
          bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
          map: $(env TEST_MAP)
          namespace: ""
          params_file: $(if $(eval "'$(env ASTAR $(unset))' == 'True'") $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters use_astar True planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '') $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root ''))
          use_composition: "False"
          use_namespace: "False"
          use_sim_time: "True"
        scope: shared
        at: src/system/test_wrong_init_pose_launch.py:90
    nodes:
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_footprint, base_link ]
        at: src/system/test_wrong_init_pose_launch.py:78
      static_transform_publisher_2:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", base_link, base_scan ]
        at: src/system/test_wrong_init_pose_launch.py:84
    programs:
      gzserver:
        command: [ gzserver, -s, libgazebo_ros_init.so, --minimal_comms, $(env TEST_WORLD) ]
        at: src/system/test_wrong_init_pose_launch.py:71
    leaves:
      arguments:
        autostart: "True"
        bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
        map: $(env TEST_MAP)
        namespace: ""
        params_file: $(if $(eval "'$(env ASTAR $(unset))' == 'True'") $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters use_astar True planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '') $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root ''))
        use_composition: "False"
        use_namespace: "False"
        use_sim_time: "True"
      after: bringup
    at: src/system/test_wrong_init_pose_launch.py
parameterFiles:
  src/costmap_filters/keepout_params.yaml:
    amcl:
      ros__parameters:
        alpha1: 0.2
        alpha2: 0.2
        alpha3: 0.2
        alpha4: 0.2
        alpha5: 0.2
        base_frame_id: base_footprint
        beam_skip_distance: 0.5
        beam_skip_error_threshold: 0.9
        beam_skip_threshold: 0.3
        do_beamskip: true
        global_frame_id: map
        lambda_short: 0.1
        laser_likelihood_max_dist: 2.0
        laser_max_range: 100.0
        laser_min_range: -1.0
        laser_model_type: likelihood_field_prob
        max_beams: 60
        max_particles: 2000
        min_particles: 500
        odom_frame_id: odom
        pf_err: 0.05
        pf_z: 0.99
        recovery_alpha_fast: 0.0
        recovery_alpha_slow: 0.0
        resample_interval: 1
        robot_model_type: nav2_amcl::OmniMotionModel
        save_pose_rate: 0.5
        scan_topic: scan
        sigma_hit: 0.2
        tf_broadcast: true
        transform_tolerance: 1.0
        update_min_a: 0.2
        update_min_d: 0.25
        use_sim_time: true
        z_hit: 0.5
        z_max: 0.05
        z_rand: 0.5
        z_short: 0.05
    behavior_server:
      ros__parameters:
        backup: { plugin: nav2_behaviors/BackUp }
        behavior_plugins: [ spin, backup, drive_on_heading, wait ]
        costmap_topic: local_costmap/costmap_raw
        cycle_frequency: 10.0
        drive_on_heading: { plugin: nav2_behaviors/DriveOnHeading }
        footprint_topic: local_costmap/published_footprint
        global_frame: odom
        max_rotational_vel: 1.0
        min_rotational_vel: 0.4
        robot_base_frame: base_link
        rotational_acc_lim: 3.2
        simulate_ahead_time: 2.0
        spin: { plugin: nav2_behaviors/Spin }
        transform_tolerance: 0.1
        use_sim_time: true
        wait: { plugin: nav2_behaviors/Wait }
    bt_navigator:
      ros__parameters:
        global_frame: map
        odom_topic: /odom
        plugin_lib_names:
          - nav2_compute_path_to_pose_action_bt_node
          - nav2_compute_path_through_poses_action_bt_node
          - nav2_smooth_path_action_bt_node
          - nav2_follow_path_action_bt_node
          - nav2_spin_action_bt_node
          - nav2_wait_action_bt_node
          - nav2_assisted_teleop_action_bt_node
          - nav2_back_up_action_bt_node
          - nav2_drive_on_heading_bt_node
          - nav2_clear_costmap_service_bt_node
          - nav2_is_stuck_condition_bt_node
          - nav2_goal_reached_condition_bt_node
          - nav2_goal_updated_condition_bt_node
          - nav2_is_path_valid_condition_bt_node
          - nav2_initial_pose_received_condition_bt_node
          - nav2_reinitialize_global_localization_service_bt_node
          - nav2_rate_controller_bt_node
          - nav2_distance_controller_bt_node
          - nav2_speed_controller_bt_node
          - nav2_truncate_path_action_bt_node
          - nav2_truncate_path_local_action_bt_node
          - nav2_goal_updater_node_bt_node
          - nav2_recovery_node_bt_node
          - nav2_pipeline_sequence_bt_node
          - nav2_round_robin_node_bt_node
          - nav2_transform_available_condition_bt_node
          - nav2_time_expired_condition_bt_node
          - nav2_distance_traveled_condition_bt_node
          - nav2_single_trigger_bt_node
          - nav2_goal_updated_controller_bt_node
          - nav2_is_battery_low_condition_bt_node
          - nav2_navigate_through_poses_action_bt_node
          - nav2_navigate_to_pose_action_bt_node
          - nav2_remove_passed_goals_action_bt_node
          - nav2_controller_cancel_bt_node
          - nav2_path_longer_on_approach_bt_node
          - nav2_wait_cancel_bt_node
          - nav2_spin_cancel_bt_node
          - nav2_back_up_cancel_bt_node
          - nav2_assisted_teleop_cancel_bt_node
          - nav2_drive_on_heading_cancel_bt_node
        robot_base_frame: base_link
        use_sim_time: true
    bt_navigator_navigate_through_poses_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    bt_navigator_navigate_to_pose_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    controller_server:
      ros__parameters:
        FollowPath:
          BaseObstacle.scale: 0.02
          GoalAlign.forward_point_distance: 0.1
          GoalAlign.scale: 24.0
          GoalDist.scale: 24.0
          PathAlign.forward_point_distance: 0.1
          PathAlign.scale: 32.0
          PathDist.scale: 32.0
          RotateToGoal.lookahead_time: -1.0
          RotateToGoal.scale: 32.0
          RotateToGoal.slowing_factor: 5.0
          acc_lim_theta: 3.2
          acc_lim_x: 2.5
          acc_lim_y: 0.0
          angular_granularity: 0.025
          critics:
            - RotateToGoal
            - Oscillation
            - BaseObstacle
            - GoalAlign
            - PathAlign
            - PathDist
            - GoalDist
          debug_trajectory_details: true
          decel_lim_theta: -3.2
          decel_lim_x: -2.5
          decel_lim_y: 0.0
          forward_prune_distance: 1.0
          linear_granularity: 0.05
          max_speed_xy: 0.26
          max_vel_theta: 1.0
          max_vel_x: 0.26
          max_vel_y: 0.0
          min_speed_theta: 0.0
          min_speed_xy: 0.0
          min_vel_x: 0.0
          min_vel_y: 0.0
          plugin: dwb_core::DWBLocalPlanner
          prune_distance: 1.0
          publish_cost_grid_pc: true
          short_circuit_trajectory_evaluation: true
          sim_time: 1.7
          stateful: true
          trans_stopped_velocity: 0.25
          transform_tolerance: 0.2
          vtheta_samples: 20
          vx_samples: 20
          vy_samples: 5
          xy_goal_tolerance: 0.25
        controller_frequency: 20.0
        controller_plugins: [ FollowPath ]
        goal_checker:
          plugin: nav2_controller::SimpleGoalChecker
          stateful: true
          xy_goal_tolerance: 0.25
          yaw_goal_tolerance: 0.25
        goal_checker_plugins: [ goal_checker ]
        min_theta_velocity_threshold: 0.001
        min_x_velocity_threshold: 0.001
        min_y_velocity_threshold: 0.5
        progress_checker:
          movement_time_allowance: 10.0
          plugin: nav2_controller::SimpleProgressChecker
          required_movement_radius: 0.5
        progress_checker_plugin: progress_checker
        use_sim_time: true
    costmap_filter_info_server:
      ros__parameters:
        base: 0.0
        filter_info_topic: /costmap_filter_info
        mask_topic: /filter_mask
        multiplier: 1.0
        type: 0
        use_sim_time: true
    filter_mask_server:
      ros__parameters:
        frame_id: map
        topic_name: /filter_mask
        use_sim_time: true
        yaml_filename: keepout_mask.yaml
    global_costmap:
      global_costmap:
        ros__parameters:
          always_send_full_costmap: true
          filters: [ keepout_filter ]
          global_frame: map
          inflation_layer:
            cost_scaling_factor: 3.0
            inflation_radius: 0.55
            plugin: nav2_costmap_2d::InflationLayer
          keepout_filter:
            enabled: true
            filter_info_topic: /costmap_filter_info
            plugin: nav2_costmap_2d::KeepoutFilter
          obstacle_layer:
            enabled: true
            observation_sources: scan
            plugin: nav2_costmap_2d::ObstacleLayer
            scan:
              clearing: true
              data_type: LaserScan
              marking: true
              max_obstacle_height: 2.0
              topic: /scan
          plugins: [ static_layer, obstacle_layer, inflation_layer ]
          publish_frequency: 1.0
          resolution: 0.05
          robot_base_frame: base_link
          robot_radius: 0.22
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
          track_unknown_space: true
          update_frequency: 1.0
          use_sim_time: true
    local_costmap:
      local_costmap:
        ros__parameters:
          always_send_full_costmap: true
          filters: [ keepout_filter ]
          global_frame: odom
          height: 3
          inflation_layer:
            cost_scaling_factor: 3.0
            inflation_radius: 0.55
            plugin: nav2_costmap_2d::InflationLayer
          keepout_filter:
            enabled: true
            filter_info_topic: /costmap_filter_info
            plugin: nav2_costmap_2d::KeepoutFilter
          plugins: [ voxel_layer, inflation_layer ]
          publish_frequency: 2.0
          resolution: 0.05
          robot_base_frame: base_link
          robot_radius: 0.22
          rolling_window: true
          static_layer: { map_subscribe_transient_local: true }
          update_frequency: 5.0
          use_sim_time: true
          voxel_layer:
            enabled: true
            mark_threshold: 0
            max_obstacle_height: 2.0
            observation_sources: scan
            origin_z: 0.0
            plugin: nav2_costmap_2d::VoxelLayer
            publish_voxel_map: true
            scan:
              clearing: true
              data_type: LaserScan
              marking: true
              max_obstacle_height: 2.0
              obstacle_max_range: 2.5
              obstacle_min_range: 0.0
              raytrace_max_range: 3.0
              raytrace_min_range: 0.0
              topic: /scan
            z_resolution: 0.05
            z_voxels: 16
          width: 3
    map_saver:
      ros__parameters:
        free_thresh_default: 0.25
        map_subscribe_transient_local: true
        occupied_thresh_default: 0.65
        save_map_timeout: 5.0
        use_sim_time: true
    map_server:
      ros__parameters: { use_sim_time: true, yaml_filename: turtlebot3_world.yaml }
    planner_server:
      ros__parameters:
        GridBased:
          allow_unknown: true
          plugin: nav2_navfn_planner/NavfnPlanner
          tolerance: 0.5
          use_astar: false
        expected_planner_frequency: 20.0
        planner_plugins: [ GridBased ]
        use_sim_time: true
    robot_state_publisher:
      ros__parameters: { use_sim_time: true }
    smoother_server:
      ros__parameters: { use_sim_time: true }
    waypoint_follower:
      ros__parameters:
        loop_rate: 20
        stop_on_failure: false
        waypoint_task_executor:
          enabled: true
          plugin: nav2_waypoint_follower::WaitAtWaypoint
          waypoint_pause_duration: 0
        waypoint_task_executor_plugin: waypoint_task_executor
  src/costmap_filters/speed_global_params.yaml:
    amcl:
      ros__parameters:
        alpha1: 0.2
        alpha2: 0.2
        alpha3: 0.2
        alpha4: 0.2
        alpha5: 0.2
        base_frame_id: base_footprint
        beam_skip_distance: 0.5
        beam_skip_error_threshold: 0.9
        beam_skip_threshold: 0.3
        do_beamskip: false
        global_frame_id: map
        lambda_short: 0.1
        laser_likelihood_max_dist: 2.0
        laser_max_range: 100.0
        laser_min_range: -1.0
        laser_model_type: beam
        max_beams: 60
        max_particles: 2000
        min_particles: 500
        odom_frame_id: odom
        pf_err: 0.05
        pf_z: 0.99
        recovery_alpha_fast: 0.0
        recovery_alpha_slow: 0.0
        resample_interval: 1
        robot_model_type: nav2_amcl::DifferentialMotionModel
        save_pose_rate: 0.5
        scan_topic: scan
        sigma_hit: 0.2
        tf_broadcast: true
        transform_tolerance: 1.0
        update_min_a: 0.2
        update_min_d: 0.25
        use_sim_time: true
        z_hit: 0.5
        z_max: 0.05
        z_rand: 0.5
        z_short: 0.05
    behavior_server:
      ros__parameters:
        backup: { plugin: nav2_behaviors/BackUp }
        behavior_plugins: [ spin, backup, drive_on_heading, wait ]
        costmap_topic: local_costmap/costmap_raw
        cycle_frequency: 10.0
        drive_on_heading: { plugin: nav2_behaviors/DriveOnHeading }
        footprint_topic: local_costmap/published_footprint
        global_frame: odom
        max_rotational_vel: 1.0
        min_rotational_vel: 0.4
        robot_base_frame: base_link
        rotational_acc_lim: 3.2
        simulate_ahead_time: 2.0
        spin: { plugin: nav2_behaviors/Spin }
        transform_tolerance: 0.1
        use_sim_time: true
        wait: { plugin: nav2_behaviors/Wait }
    bt_navigator:
      ros__parameters:
        global_frame: map
        odom_topic: /odom
        plugin_lib_names:
          - nav2_compute_path_to_pose_action_bt_node
          - nav2_compute_path_through_poses_action_bt_node
          - nav2_smooth_path_action_bt_node
          - nav2_follow_path_action_bt_node
          - nav2_spin_action_bt_node
          - nav2_wait_action_bt_node
          - nav2_assisted_teleop_action_bt_node
          - nav2_back_up_action_bt_node
          - nav2_drive_on_heading_bt_node
          - nav2_clear_costmap_service_bt_node
          - nav2_is_stuck_condition_bt_node
          - nav2_goal_reached_condition_bt_node
          - nav2_goal_updated_condition_bt_node
          - nav2_globally_updated_goal_condition_bt_node
          - nav2_is_path_valid_condition_bt_node
          - nav2_initial_pose_received_condition_bt_node
          - nav2_reinitialize_global_localization_service_bt_node
          - nav2_rate_controller_bt_node
          - nav2_distance_controller_bt_node
          - nav2_speed_controller_bt_node
          - nav2_truncate_path_action_bt_node
          - nav2_truncate_path_local_action_bt_node
          - nav2_goal_updater_node_bt_node
          - nav2_recovery_node_bt_node
          - nav2_pipeline_sequence_bt_node
          - nav2_round_robin_node_bt_node
          - nav2_transform_available_condition_bt_node
          - nav2_time_expired_condition_bt_node
          - nav2_distance_traveled_condition_bt_node
          - nav2_single_trigger_bt_node
          - nav2_goal_updated_controller_bt_node
          - nav2_is_battery_low_condition_bt_node
          - nav2_navigate_through_poses_action_bt_node
          - nav2_navigate_to_pose_action_bt_node
          - nav2_remove_passed_goals_action_bt_node
          - nav2_controller_cancel_bt_node
          - nav2_path_longer_on_approach_bt_node
          - nav2_wait_cancel_bt_node
          - nav2_spin_cancel_bt_node
          - nav2_back_up_cancel_bt_node
          - nav2_assisted_teleop_cancel_bt_node
          - nav2_drive_on_heading_cancel_bt_node
        robot_base_frame: base_link
        use_sim_time: true
    bt_navigator_navigate_through_poses_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    bt_navigator_navigate_to_pose_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    controller_server:
      ros__parameters:
        FollowPath:
          BaseObstacle.scale: 0.02
          GoalAlign.forward_point_distance: 0.1
          GoalAlign.scale: 24.0
          GoalDist.scale: 24.0
          PathAlign.forward_point_distance: 0.1
          PathAlign.scale: 32.0
          PathDist.scale: 32.0
          RotateToGoal.lookahead_time: -1.0
          RotateToGoal.scale: 32.0
          RotateToGoal.slowing_factor: 5.0
          acc_lim_theta: 3.2
          acc_lim_x: 2.5
          acc_lim_y: 0.0
          angular_granularity: 0.025
          critics:
            - RotateToGoal
            - Oscillation
            - BaseObstacle
            - GoalAlign
            - PathAlign
            - PathDist
            - GoalDist
          debug_trajectory_details: true
          decel_lim_theta: -3.2
          decel_lim_x: -2.5
          decel_lim_y: 0.0
          linear_granularity: 0.05
          max_speed_xy: 0.26
          max_vel_theta: 1.0
          max_vel_x: 0.26
          max_vel_y: 0.0
          min_speed_theta: 0.0
          min_speed_xy: 0.0
          min_vel_x: 0.0
          min_vel_y: 0.0
          plugin: dwb_core::DWBLocalPlanner
          short_circuit_trajectory_evaluation: true
          sim_time: 1.7
          stateful: true
          trans_stopped_velocity: 0.25
          transform_tolerance: 0.2
          vtheta_samples: 20
          vx_samples: 20
          vy_samples: 5
          xy_goal_tolerance: 0.25
        controller_frequency: 20.0
        controller_plugins: [ FollowPath ]
        goal_checker:
          plugin: nav2_controller::SimpleGoalChecker
          stateful: true
          xy_goal_tolerance: 0.25
          yaw_goal_tolerance: 0.25
        goal_checker_plugins: [ goal_checker ]
        min_theta_velocity_threshold: 0.001
        min_x_velocity_threshold: 0.001
        min_y_velocity_threshold: 0.5
        progress_checker:
          movement_time_allowance: 10.0
          plugin: nav2_controller::SimpleProgressChecker
          required_movement_radius: 0.5
        progress_checker_plugin: progress_checker
        speed_limit_topic: /speed_limit
        use_sim_time: true
    costmap_filter_info_server:
      ros__parameters:
        base: 100.0
        filter_info_topic: /costmap_filter_info
        mask_topic: /filter_mask
        multiplier: -1.0
        type: 1
        use_sim_time: true
    filter_mask_server:
      ros__parameters:
        frame_id: map
        topic_name: /filter_mask
        use_sim_time: true
        yaml_filename: speed_mask.yaml
    global_costmap:
      global_costmap:
        ros__parameters:
          always_send_full_costmap: true
          filters: [ speed_filter ]
          global_frame: map
          inflation_layer:
            cost_scaling_factor: 3.0
            inflation_radius: 0.55
            plugin: nav2_costmap_2d::InflationLayer
          obstacle_layer:
            enabled: true
            observation_sources: scan
            plugin: nav2_costmap_2d::ObstacleLayer
            scan:
              clearing: true
              data_type: LaserScan
              marking: true
              max_obstacle_height: 2.0
              topic: /scan
          plugins: [ static_layer, obstacle_layer, inflation_layer ]
          publish_frequency: 1.0
          resolution: 0.05
          robot_base_frame: base_link
          robot_radius: 0.22
          speed_filter:
            enabled: true
            filter_info_topic: /costmap_filter_info
            plugin: nav2_costmap_2d::SpeedFilter
            speed_limit_topic: /speed_limit
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
          track_unknown_space: true
          update_frequency: 1.0
          use_sim_time: true
    local_costmap:
      local_costmap:
        ros__parameters:
          always_send_full_costmap: true
          global_frame: odom
          height: 3
          inflation_layer:
            cost_scaling_factor: 3.0
            inflation_radius: 0.55
            plugin: nav2_costmap_2d::InflationLayer
          plugins: [ voxel_layer, inflation_layer ]
          publish_frequency: 2.0
          resolution: 0.05
          robot_base_frame: base_link
          robot_radius: 0.22
          rolling_window: true
          static_layer: { map_subscribe_transient_local: true }
          update_frequency: 5.0
          use_sim_time: true
          voxel_layer:
            enabled: true
            mark_threshold: 0
            max_obstacle_height: 2.0
            observation_sources: scan
            origin_z: 0.0
            plugin: nav2_costmap_2d::VoxelLayer
            publish_voxel_map: true
            scan:
              clearing: true
              data_type: LaserScan
              marking: true
              max_obstacle_height: 2.0
              topic: /scan
            z_resolution: 0.05
            z_voxels: 16
          width: 3
    map_saver:
      ros__parameters:
        free_thresh_default: 0.25
        map_subscribe_transient_local: true
        occupied_thresh_default: 0.65
        save_map_timeout: 5.0
        use_sim_time: true
    map_server:
      ros__parameters: { use_sim_time: true, yaml_filename: turtlebot3_world.yaml }
    planner_server:
      ros__parameters:
        GridBased:
          allow_unknown: true
          plugin: nav2_navfn_planner/NavfnPlanner
          tolerance: 0.5
          use_astar: false
        expected_planner_frequency: 20.0
        planner_plugins: [ GridBased ]
        use_sim_time: true
    robot_state_publisher:
      ros__parameters: { use_sim_time: true }
    smoother_server:
      ros__parameters: { use_sim_time: true }
    waypoint_follower:
      ros__parameters:
        loop_rate: 20
        stop_on_failure: false
        waypoint_task_executor:
          enabled: true
          plugin: nav2_waypoint_follower::WaitAtWaypoint
          waypoint_pause_duration: 0
        waypoint_task_executor_plugin: waypoint_task_executor
  src/costmap_filters/speed_local_params.yaml:
    amcl:
      ros__parameters:
        alpha1: 0.2
        alpha2: 0.2
        alpha3: 0.2
        alpha4: 0.2
        alpha5: 0.2
        base_frame_id: base_footprint
        beam_skip_distance: 0.5
        beam_skip_error_threshold: 0.9
        beam_skip_threshold: 0.3
        do_beamskip: false
        global_frame_id: map
        lambda_short: 0.1
        laser_likelihood_max_dist: 2.0
        laser_max_range: 100.0
        laser_min_range: -1.0
        laser_model_type: beam
        max_beams: 60
        max_particles: 2000
        min_particles: 500
        odom_frame_id: odom
        pf_err: 0.05
        pf_z: 0.99
        recovery_alpha_fast: 0.0
        recovery_alpha_slow: 0.0
        resample_interval: 1
        robot_model_type: nav2_amcl::DifferentialMotionModel
        save_pose_rate: 0.5
        scan_topic: scan
        sigma_hit: 0.2
        tf_broadcast: true
        transform_tolerance: 1.0
        update_min_a: 0.2
        update_min_d: 0.25
        use_sim_time: true
        z_hit: 0.5
        z_max: 0.05
        z_rand: 0.5
        z_short: 0.05
    behavior_server:
      ros__parameters:
        backup: { plugin: nav2_behaviors/BackUp }
        behavior_plugins: [ spin, backup, drive_on_heading, wait ]
        costmap_topic: local_costmap/costmap_raw
        cycle_frequency: 10.0
        drive_on_heading: { plugin: nav2_behaviors/DriveOnHeading }
        footprint_topic: local_costmap/published_footprint
        global_frame: odom
        max_rotational_vel: 1.0
        min_rotational_vel: 0.4
        robot_base_frame: base_link
        rotational_acc_lim: 3.2
        simulate_ahead_time: 2.0
        spin: { plugin: nav2_behaviors/Spin }
        transform_tolerance: 0.1
        use_sim_time: true
        wait: { plugin: nav2_behaviors/Wait }
    bt_navigator:
      ros__parameters:
        global_frame: map
        odom_topic: /odom
        plugin_lib_names:
          - nav2_compute_path_to_pose_action_bt_node
          - nav2_compute_path_through_poses_action_bt_node
          - nav2_smooth_path_action_bt_node
          - nav2_follow_path_action_bt_node
          - nav2_spin_action_bt_node
          - nav2_wait_action_bt_node
          - nav2_assisted_teleop_action_bt_node
          - nav2_back_up_action_bt_node
          - nav2_drive_on_heading_bt_node
          - nav2_clear_costmap_service_bt_node
          - nav2_is_stuck_condition_bt_node
          - nav2_goal_reached_condition_bt_node
          - nav2_goal_updated_condition_bt_node
          - nav2_globally_updated_goal_condition_bt_node
          - nav2_is_path_valid_condition_bt_node
          - nav2_initial_pose_received_condition_bt_node
          - nav2_reinitialize_global_localization_service_bt_node
          - nav2_rate_controller_bt_node
          - nav2_distance_controller_bt_node
          - nav2_speed_controller_bt_node
          - nav2_truncate_path_action_bt_node
          - nav2_truncate_path_local_action_bt_node
          - nav2_goal_updater_node_bt_node
          - nav2_recovery_node_bt_node
          - nav2_pipeline_sequence_bt_node
          - nav2_round_robin_node_bt_node
          - nav2_transform_available_condition_bt_node
          - nav2_time_expired_condition_bt_node
          - nav2_distance_traveled_condition_bt_node
          - nav2_single_trigger_bt_node
          - nav2_goal_updated_controller_bt_node
          - nav2_is_battery_low_condition_bt_node
          - nav2_navigate_through_poses_action_bt_node
          - nav2_navigate_to_pose_action_bt_node
          - nav2_remove_passed_goals_action_bt_node
          - nav2_controller_cancel_bt_node
          - nav2_path_longer_on_approach_bt_node
          - nav2_wait_cancel_bt_node
          - nav2_spin_cancel_bt_node
          - nav2_back_up_cancel_bt_node
          - nav2_assisted_teleop_cancel_bt_node
          - nav2_drive_on_heading_cancel_bt_node
        robot_base_frame: base_link
        use_sim_time: true
    bt_navigator_navigate_through_poses_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    bt_navigator_navigate_to_pose_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    controller_server:
      ros__parameters:
        FollowPath:
          BaseObstacle.scale: 0.02
          GoalAlign.forward_point_distance: 0.1
          GoalAlign.scale: 24.0
          GoalDist.scale: 24.0
          PathAlign.forward_point_distance: 0.1
          PathAlign.scale: 32.0
          PathDist.scale: 32.0
          RotateToGoal.lookahead_time: -1.0
          RotateToGoal.scale: 32.0
          RotateToGoal.slowing_factor: 5.0
          acc_lim_theta: 3.2
          acc_lim_x: 2.5
          acc_lim_y: 0.0
          angular_granularity: 0.025
          critics:
            - RotateToGoal
            - Oscillation
            - BaseObstacle
            - GoalAlign
            - PathAlign
            - PathDist
            - GoalDist
          debug_trajectory_details: true
          decel_lim_theta: -3.2
          decel_lim_x: -2.5
          decel_lim_y: 0.0
          linear_granularity: 0.05
          max_speed_xy: 0.26
          max_vel_theta: 1.0
          max_vel_x: 0.26
          max_vel_y: 0.0
          min_speed_theta: 0.0
          min_speed_xy: 0.0
          min_vel_x: 0.0
          min_vel_y: 0.0
          plugin: dwb_core::DWBLocalPlanner
          short_circuit_trajectory_evaluation: true
          sim_time: 1.7
          stateful: true
          trans_stopped_velocity: 0.25
          transform_tolerance: 0.2
          vtheta_samples: 20
          vx_samples: 20
          vy_samples: 5
          xy_goal_tolerance: 0.25
        controller_frequency: 20.0
        controller_plugins: [ FollowPath ]
        goal_checker:
          plugin: nav2_controller::SimpleGoalChecker
          stateful: true
          xy_goal_tolerance: 0.25
          yaw_goal_tolerance: 0.25
        goal_checker_plugins: [ goal_checker ]
        min_theta_velocity_threshold: 0.001
        min_x_velocity_threshold: 0.001
        min_y_velocity_threshold: 0.5
        progress_checker:
          movement_time_allowance: 10.0
          plugin: nav2_controller::SimpleProgressChecker
          required_movement_radius: 0.5
        progress_checker_plugin: progress_checker
        speed_limit_topic: /speed_limit
        use_sim_time: true
    costmap_filter_info_server:
      ros__parameters:
        base: 100.0
        filter_info_topic: /costmap_filter_info
        mask_topic: /filter_mask
        multiplier: -1.0
        type: 1
        use_sim_time: true
    filter_mask_server:
      ros__parameters:
        frame_id: map
        topic_name: /filter_mask
        use_sim_time: true
        yaml_filename: speed_mask.yaml
    global_costmap:
      global_costmap:
        ros__parameters:
          always_send_full_costmap: true
          global_frame: map
          inflation_layer:
            cost_scaling_factor: 3.0
            inflation_radius: 0.55
            plugin: nav2_costmap_2d::InflationLayer
          obstacle_layer:
            enabled: true
            observation_sources: scan
            plugin: nav2_costmap_2d::ObstacleLayer
            scan:
              clearing: true
              data_type: LaserScan
              marking: true
              max_obstacle_height: 2.0
              topic: /scan
          plugins: [ static_layer, obstacle_layer, inflation_layer ]
          publish_frequency: 1.0
          resolution: 0.05
          robot_base_frame: base_link
          robot_radius: 0.22
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
          track_unknown_space: true
          update_frequency: 1.0
          use_sim_time: true
    local_costmap:
      local_costmap:
        ros__parameters:
          always_send_full_costmap: true
          filters: [ speed_filter ]
          global_frame: odom
          height: 3
          inflation_layer:
            cost_scaling_factor: 3.0
            inflation_radius: 0.55
            plugin: nav2_costmap_2d::InflationLayer
          plugins: [ voxel_layer, inflation_layer ]
          publish_frequency: 2.0
          resolution: 0.05
          robot_base_frame: base_link
          robot_radius: 0.22
          rolling_window: true
          speed_filter:
            enabled: true
            filter_info_topic: /costmap_filter_info
            plugin: nav2_costmap_2d::SpeedFilter
            speed_limit_topic: /speed_limit
          static_layer: { map_subscribe_transient_local: true }
          update_frequency: 5.0
          use_sim_time: true
          voxel_layer:
            enabled: true
            mark_threshold: 0
            max_obstacle_height: 2.0
            observation_sources: scan
            origin_z: 0.0
            plugin: nav2_costmap_2d::VoxelLayer
            publish_voxel_map: true
            scan:
              clearing: true
              data_type: LaserScan
              marking: true
              max_obstacle_height: 2.0
              topic: /scan
            z_resolution: 0.05
            z_voxels: 16
          width: 3
    map_saver:
      ros__parameters:
        free_thresh_default: 0.25
        map_subscribe_transient_local: true
        occupied_thresh_default: 0.65
        save_map_timeout: 5.0
        use_sim_time: true
    map_server:
      ros__parameters: { use_sim_time: true, yaml_filename: turtlebot3_world.yaml }
    planner_server:
      ros__parameters:
        GridBased:
          allow_unknown: true
          plugin: nav2_navfn_planner/NavfnPlanner
          tolerance: 0.5
          use_astar: false
        expected_planner_frequency: 20.0
        planner_plugins: [ GridBased ]
        use_sim_time: true
    robot_state_publisher:
      ros__parameters: { use_sim_time: true }
    smoother_server:
      ros__parameters: { use_sim_time: true }
    waypoint_follower:
      ros__parameters:
        loop_rate: 20
        stop_on_failure: false
        waypoint_task_executor:
          enabled: true
          plugin: nav2_waypoint_follower::WaitAtWaypoint
          waypoint_pause_duration: 0
        waypoint_task_executor_plugin: waypoint_task_executor
