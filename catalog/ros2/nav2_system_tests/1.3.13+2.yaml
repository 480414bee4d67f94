format: 2
name: nav2_system_tests
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_system_tests
license: Apache-2.0
buildType: ament_cmake
dependencies:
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
  nav2_minimal_tb3_sim: "*"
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
plugins:
  nav2_system_tests::CancelledPlanner:
    class: nav2_system_tests::CancelledPlanner
    base: nav2_core::GlobalPlanner
    at: src/error_codes/planner/planner_error_plugin.hpp:150
  nav2_system_tests::FailedToMakeProgressErrorController:
    class: nav2_system_tests::FailedToMakeProgressErrorController
    base: nav2_core::Controller
    at: src/error_codes/controller/controller_error_plugins.hpp:68
  nav2_system_tests::FailedToSmoothPath:
    class: nav2_system_tests::FailedToSmoothPath
    base: nav2_core::Smoother
    at: src/error_codes/smoother/smoother_error_plugin.hpp:70
  nav2_system_tests::GoalOccupiedErrorPlanner:
    class: nav2_system_tests::GoalOccupiedErrorPlanner
    base: nav2_core::GlobalPlanner
    at: src/error_codes/planner/planner_error_plugin.hpp:72
  nav2_system_tests::GoalOutsideMapErrorPlanner:
    class: nav2_system_tests::GoalOutsideMapErrorPlanner
    base: nav2_core::GlobalPlanner
    at: src/error_codes/planner/planner_error_plugin.hpp:94
  nav2_system_tests::InvalidPath:
    class: nav2_system_tests::InvalidPath
    base: nav2_core::Smoother
    at: src/error_codes/smoother/smoother_error_plugin.hpp:80
  nav2_system_tests::InvalidPathErrorController:
    class: nav2_system_tests::InvalidPathErrorController
    base: nav2_core::Controller
    at: src/error_codes/controller/controller_error_plugins.hpp:90
  nav2_system_tests::NoValidControlErrorController:
    class: nav2_system_tests::NoValidControlErrorController
    base: nav2_core::Controller
    at: src/error_codes/controller/controller_error_plugins.hpp:101
  nav2_system_tests::NoValidPathErrorPlanner:
    class: nav2_system_tests::NoValidPathErrorPlanner
    base: nav2_core::GlobalPlanner
    at: src/error_codes/planner/planner_error_plugin.hpp:105
  nav2_system_tests::NoViapointsGivenErrorPlanner:
    class: nav2_system_tests::NoViapointsGivenErrorPlanner
    base: nav2_core::GlobalPlanner
    at: src/error_codes/planner/planner_error_plugin.hpp:139
  nav2_system_tests::PatienceExceededErrorController:
    class: nav2_system_tests::PatienceExceededErrorController
    base: nav2_core::Controller
    at: src/error_codes/controller/controller_error_plugins.hpp:79
  nav2_system_tests::SmoothedPathInCollision:
    class: nav2_system_tests::SmoothedPathInCollision
    base: nav2_core::Smoother
    at: src/error_codes/smoother/smoother_error_plugin.hpp:60
  nav2_system_tests::StartOccupiedErrorPlanner:
    class: nav2_system_tests::StartOccupiedErrorPlanner
    base: nav2_core::GlobalPlanner
    at: src/error_codes/planner/planner_error_plugin.hpp:61
  nav2_system_tests::StartOutsideMapErrorPlanner:
    class: nav2_system_tests::StartOutsideMapErrorPlanner
    base: nav2_core::GlobalPlanner
    at: src/error_codes/planner/planner_error_plugin.hpp:83
  nav2_system_tests::TFErrorController:
    class: nav2_system_tests::TFErrorController
    base: nav2_core::Controller
    at: src/error_codes/controller/controller_error_plugins.hpp:57
  nav2_system_tests::TFErrorPlanner:
    class: nav2_system_tests::TFErrorPlanner
    base: nav2_core::GlobalPlanner
    at: src/error_codes/planner/planner_error_plugin.hpp:128
  nav2_system_tests::TimeOutErrorSmoother:
    class: nav2_system_tests::TimeOutErrorSmoother
    base: nav2_core::Smoother
    at: src/error_codes/smoother/smoother_error_plugin.hpp:50
  nav2_system_tests::TimedOutErrorPlanner:
    class: nav2_system_tests::TimedOutErrorPlanner
    base: nav2_core::GlobalPlanner
    at: src/error_codes/planner/planner_error_plugin.hpp:117
  nav2_system_tests::UnknownErrorController:
    class: nav2_system_tests::UnknownErrorController
    base: nav2_core::Controller
    at: src/error_codes/controller/controller_error_plugins.hpp:27
  nav2_system_tests::UnknownErrorPlanner:
    class: nav2_system_tests::UnknownErrorPlanner
    base: nav2_core::GlobalPlanner
    at: src/error_codes/planner/planner_error_plugin.hpp:35
  nav2_system_tests::UnknownErrorSmoother:
    class: nav2_system_tests::UnknownErrorSmoother
    base: nav2_core::Smoother
    at: src/error_codes/smoother/smoother_error_plugin.hpp:27
systems:
  dual_ekf_navsat:
    fromFile: nav2_system_tests/src/gps_navigation/dual_ekf_navsat.launch.py
    launchFile: true
    arguments:
      output_final_position: { default: "false" }
      output_location: { default: ~/dual_ekf_navsat_example_debug.txt }
    nodes:
      ekf_filter_node_map:
        from: robot_localization.ekf_node
        remap: { odometry/filtered: odometry/global }
        parameterSources:
          - path: $(find-pkg-share nav2_system_tests)/src/gps_navigation/dual_ekf_navsat_params.yaml
            at: src/gps_navigation/dual_ekf_navsat.launch.py:41
        parameters: { use_sim_time: true }
        at: src/gps_navigation/dual_ekf_navsat.launch.py:41
      ekf_filter_node_odom:
        from: robot_localization.ekf_node
        remap: { odometry/filtered: odometry/local }
        parameterSources:
          - path: $(find-pkg-share nav2_system_tests)/src/gps_navigation/dual_ekf_navsat_params.yaml
            at: src/gps_navigation/dual_ekf_navsat.launch.py:33
        parameters: { use_sim_time: true }
        at: src/gps_navigation/dual_ekf_navsat.launch.py:33
      navsat_transform:
        from: robot_localization.navsat_transform_node
        remap:
          gps/filtered: gps/filtered
          gps/fix: gps/fix
          imu/data: imu/data
          odometry/filtered: odometry/global
          odometry/gps: odometry/gps
        parameterSources:
          - path: $(find-pkg-share nav2_system_tests)/src/gps_navigation/dual_ekf_navsat_params.yaml
            at: src/gps_navigation/dual_ekf_navsat.launch.py:49
        parameters: { use_sim_time: true }
        at: src/gps_navigation/dual_ekf_navsat.launch.py:49
    at: src/gps_navigation/dual_ekf_navsat.launch.py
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
          map: $(find-pkg-share nav2_bringup)/maps/tb3_sandbox.yaml
          params_file: $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters $(unknown) $(unknown)) root '')
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
          roll: "0.0"
          use_composition: "False"
          use_sim_time: "True"
          x_pose: "-2.0"
          y_pose: "-0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: shared
        passed: [ map, use_sim_time, params_file, bt_xml_file, use_composition, autostart ]
        after: spawn_tb3
        at: src/behaviors/assisted_teleop/test_assisted_teleop_behavior_launch.py:102
      spawn_tb3:
        from: nav2_minimal_tb3_sim.spawn_tb3
        fromFile: $(find-pkg-share nav2_minimal_tb3_sim)/launch/spawn_tb3.launch.py
        arguments:
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
          roll: "0.0"
          use_sim_time: "True"
          x_pose: "-2.0"
          y_pose: "-0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: shared
        at: src/behaviors/assisted_teleop/test_assisted_teleop_behavior_launch.py:78
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(str $(file-content $(find-pkg-share nav2_minimal_tb3_sim)/urdf/turtlebot3_waffle.urdf))
          use_sim_time: true
        after: spawn_tb3
        at: src/behaviors/assisted_teleop/test_assisted_teleop_behavior_launch.py:93
    programs:
      gz:
        command:
          - gz
          - sim
          - -r
          - -s
          - $(find-pkg-share nav2_minimal_tb3_sim)/worlds/tb3_sandbox.sdf.xacro
        at: src/behaviors/assisted_teleop/test_assisted_teleop_behavior_launch.py:74
    leaves:
      arguments:
        autostart: "True"
        bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
        map: $(find-pkg-share nav2_bringup)/maps/tb3_sandbox.yaml
        params_file: $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters $(unknown) $(unknown)) root '')
        pitch: "0.0"
        robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
        roll: "0.0"
        use_composition: "False"
        use_sim_time: "True"
        x_pose: "-2.0"
        y_pose: "-0.5"
        yaw: "0.0"
        z_pose: "0.01"
      after: bringup
    at: src/behaviors/assisted_teleop/test_assisted_teleop_behavior_launch.py
  test_backup_behavior:
    fromFile: nav2_system_tests/src/behaviors/backup/test_backup_behavior.launch.py
    launchFile: true
    arguments:
      params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_params.yaml }
    subSystems:
      spawn_tb3:
        from: nav2_minimal_tb3_sim.spawn_tb3
        fromFile: $(find-pkg-share nav2_minimal_tb3_sim)/launch/spawn_tb3.launch.py
        arguments:
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
          roll: "0.0"
          use_sim_time: "True"
          x_pose: "-2.0"
          y_pose: "-0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: shared
        at: src/behaviors/backup/test_backup_behavior.launch.py:77
    nodes:
      behavior_server:
        from: nav2_behaviors.behavior_server
        parameterSources:
          - path: $(var params_file)
            rewrites: { use_sim_time: "True" }
            at: src/behaviors/backup/test_backup_behavior.launch.py:120
        after: spawn_tb3
        at: src/behaviors/backup/test_backup_behavior.launch.py:120
      lifecycle_manager_navigation:
        from: nav2_lifecycle_manager.lifecycle_manager
        parameters:
          autostart: true
          node_names: [ behavior_server ]
          use_sim_time: true
        after: spawn_tb3
        at: src/behaviors/backup/test_backup_behavior.launch.py:127
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(str $(file-content $(find-pkg-share nav2_minimal_tb3_sim)/urdf/turtlebot3_waffle.urdf))
          use_sim_time: true
        after: spawn_tb3
        at: src/behaviors/backup/test_backup_behavior.launch.py:110
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args:
          - --x
          - "0"
          - --y
          - "0"
          - --z
          - "0"
          - --roll
          - "0"
          - --pitch
          - "0"
          - --yaw
          - "0"
          - --frame-id
          - map
          - --child-frame-id
          - odom
        parameters: { use_sim_time: true }
        after: spawn_tb3
        at: src/behaviors/backup/test_backup_behavior.launch.py:93
    programs:
      gz:
        command:
          - gz
          - sim
          - -r
          - -s
          - $(find-pkg-share nav2_minimal_tb3_sim)/worlds/tb3_sandbox.sdf.xacro
        at: src/behaviors/backup/test_backup_behavior.launch.py:73
    leaves:
      arguments:
        pitch: "0.0"
        robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
        roll: "0.0"
        use_sim_time: "True"
        x_pose: "-2.0"
        y_pose: "-0.5"
        yaw: "0.0"
        z_pose: "0.01"
      after: spawn_tb3
    at: src/behaviors/backup/test_backup_behavior.launch.py
  test_case_py:
    fromFile: nav2_system_tests/src/gps_navigation/test_case_py.launch.py
    launchFile: true
    subSystems:
      dual_ekf_navsat:
        from: nav2_system_tests.dual_ekf_navsat
        fromFile: $(find-pkg-share nav2_system_tests)/src/gps_navigation/dual_ekf_navsat.launch.py
        arguments:
          autostart: "True"
          params_file: $(edited $(edited $(find-pkg-share nav2_system_tests)/src/gps_navigation/nav2_no_map_params.yaml typed-parameters $(unknown) $(unknown)) root '')
          use_sim_time: "True"
        scope: shared
        passed: [ "" ]
        after: navigation
        at: src/gps_navigation/test_case_py.launch.py:133
      navigation:
        from: nav2_bringup.navigation
        fromFile: $(find-pkg-share nav2_bringup)/launch/navigation_launch.py
        arguments:
          autostart: "True"
          params_file: $(edited $(edited $(find-pkg-share nav2_system_tests)/src/gps_navigation/nav2_no_map_params.yaml typed-parameters $(unknown) $(unknown)) root '')
          use_sim_time: "True"
        scope: shared
        at: src/gps_navigation/test_case_py.launch.py:123
    nodes:
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args:
          - --x
          - "0"
          - --y
          - "0"
          - --z
          - "0"
          - --roll
          - "0"
          - --pitch
          - "0"
          - --yaw
          - "0"
          - --frame-id
          - base_footprint
          - --child-frame-id
          - base_link
        at: src/gps_navigation/test_case_py.launch.py:63
      static_transform_publisher_2:
        from: tf2_ros.static_transform_publisher
        name: null
        args:
          - --x
          - "0"
          - --y
          - "0"
          - --z
          - "0"
          - --roll
          - "0"
          - --pitch
          - "0"
          - --yaw
          - "0"
          - --frame-id
          - base_link
          - --child-frame-id
          - base_scan
        at: src/gps_navigation/test_case_py.launch.py:78
      static_transform_publisher_3:
        from: tf2_ros.static_transform_publisher
        name: null
        args:
          - --x
          - "-0.32"
          - --y
          - "0"
          - --z
          - "0.068"
          - --roll
          - "0"
          - --pitch
          - "0"
          - --yaw
          - "0"
          - --frame-id
          - base_link
          - --child-frame-id
          - imu_link
        at: src/gps_navigation/test_case_py.launch.py:93
      static_transform_publisher_4:
        from: tf2_ros.static_transform_publisher
        name: null
        args:
          - --x
          - "0"
          - --y
          - "0"
          - --z
          - "0"
          - --roll
          - "0"
          - --pitch
          - "0"
          - --yaw
          - "0"
          - --frame-id
          - base_link
          - --child-frame-id
          - gps_link
        at: src/gps_navigation/test_case_py.launch.py:108
    programs:
      gzserver:
        command: [ gzserver, -s, libgazebo_ros_init.so, --minimal_comms, $(env TEST_WORLD) ]
        at: src/gps_navigation/test_case_py.launch.py:51
    leaves:
      arguments:
        autostart: "True"
        params_file: $(edited $(edited $(find-pkg-share nav2_system_tests)/src/gps_navigation/nav2_no_map_params.yaml typed-parameters $(unknown) $(unknown)) root '')
        use_sim_time: "True"
      after: dual_ekf_navsat
    at: src/gps_navigation/test_case_py.launch.py
  test_drive_on_heading_behavior:
    fromFile: nav2_system_tests/src/behaviors/drive_on_heading/test_drive_on_heading_behavior.launch.py
    launchFile: true
    arguments:
      params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_params.yaml }
    subSystems:
      spawn_tb3:
        from: nav2_minimal_tb3_sim.spawn_tb3
        fromFile: $(find-pkg-share nav2_minimal_tb3_sim)/launch/spawn_tb3.launch.py
        arguments:
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
          roll: "0.0"
          use_sim_time: "True"
          x_pose: "-2.0"
          y_pose: "-0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: shared
        at: src/behaviors/drive_on_heading/test_drive_on_heading_behavior.launch.py:77
    nodes:
      behavior_server:
        from: nav2_behaviors.behavior_server
        parameterSources:
          - path: $(var params_file)
            rewrites: { use_sim_time: "True" }
            at: src/behaviors/drive_on_heading/test_drive_on_heading_behavior.launch.py:120
        after: spawn_tb3
        at: src/behaviors/drive_on_heading/test_drive_on_heading_behavior.launch.py:120
      lifecycle_manager_navigation:
        from: nav2_lifecycle_manager.lifecycle_manager
        parameters:
          autostart: true
          node_names: [ behavior_server ]
          use_sim_time: true
        after: spawn_tb3
        at: src/behaviors/drive_on_heading/test_drive_on_heading_behavior.launch.py:127
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(str $(file-content $(find-pkg-share nav2_minimal_tb3_sim)/urdf/turtlebot3_waffle.urdf))
          use_sim_time: true
        after: spawn_tb3
        at: src/behaviors/drive_on_heading/test_drive_on_heading_behavior.launch.py:110
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args:
          - --x
          - "0"
          - --y
          - "0"
          - --z
          - "0"
          - --roll
          - "0"
          - --pitch
          - "0"
          - --yaw
          - "0"
          - --frame-id
          - map
          - --child-frame-id
          - odom
        parameters: { use_sim_time: true }
        after: spawn_tb3
        at: src/behaviors/drive_on_heading/test_drive_on_heading_behavior.launch.py:93
    programs:
      gz:
        command:
          - gz
          - sim
          - -r
          - -s
          - $(find-pkg-share nav2_minimal_tb3_sim)/worlds/tb3_sandbox.sdf.xacro
        at: src/behaviors/drive_on_heading/test_drive_on_heading_behavior.launch.py:73
    leaves:
      arguments:
        pitch: "0.0"
        robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
        roll: "0.0"
        use_sim_time: "True"
        x_pose: "-2.0"
        y_pose: "-0.5"
        yaw: "0.0"
        z_pose: "0.01"
      after: spawn_tb3
    at: src/behaviors/drive_on_heading/test_drive_on_heading_behavior.launch.py
  test_error_codes:
    fromFile: nav2_system_tests/src/error_codes/test_error_codes_launch.py
    launchFile: true
    nodes:
      controller_server:
        from: nav2_controller.controller_server
        name: null
        remap: { /tf: tf, /tf_static: tf_static, cmd_vel: cmd_vel_nav }
        parameterSources:
          - path: $(env TEST_DIR)/error_code_param.yaml
            at: src/error_codes/test_error_codes_launch.py:66
        at: src/error_codes/test_error_codes_launch.py:66
      lifecycle_manager_navigation:
        from: nav2_lifecycle_manager.lifecycle_manager
        parameters:
          autostart: true
          node_names: [ controller_server, planner_server, smoother_server ]
        at: src/error_codes/test_error_codes_launch.py:92
      planner_server:
        from: nav2_planner.planner_server
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - path: $(env TEST_DIR)/error_code_param.yaml
            at: src/error_codes/test_error_codes_launch.py:74
        at: src/error_codes/test_error_codes_launch.py:74
      smoother_server:
        from: nav2_smoother.smoother_server
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - path: $(env TEST_DIR)/error_code_param.yaml
            at: src/error_codes/test_error_codes_launch.py:83
        at: src/error_codes/test_error_codes_launch.py:83
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args:
          - --x
          - "0"
          - --y
          - "0"
          - --z
          - "0"
          - --roll
          - "0"
          - --pitch
          - "0"
          - --yaw
          - "0"
          - --frame-id
          - map
          - --child-frame-id
          - odom
        at: src/error_codes/test_error_codes_launch.py:36
      static_transform_publisher_2:
        from: tf2_ros.static_transform_publisher
        name: null
        args:
          - --x
          - "0"
          - --y
          - "0"
          - --z
          - "0"
          - --roll
          - "0"
          - --pitch
          - "0"
          - --yaw
          - "0"
          - --frame-id
          - odom
          - --child-frame-id
          - base_link
        at: src/error_codes/test_error_codes_launch.py:51
    at: src/error_codes/test_error_codes_launch.py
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
          map: $(find-pkg-share nav2_system_tests)/maps/map_circular.yaml
          namespace: ""
          params_file: $(edited $(edited $(find-pkg-share nav2_system_tests)/src/costmap_filters/keepout_params.yaml typed-parameters planner_server.ros__parameters.GridBased.use_astar $(env ASTAR) filter_mask_server.ros__parameters.yaml_filename $(env TEST_MASK) map_server.ros__parameters.yaml_filename $(find-pkg-share nav2_system_tests)/maps/map_circular.yaml) root '')
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
          roll: "0.0"
          use_composition: "False"
          use_namespace: "False"
          use_sim_time: "True"
          x_pose: "-2.0"
          y_pose: "-0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: shared
        passed:
          - namespace
          - use_namespace
          - map
          - use_sim_time
          - params_file
          - bt_xml_file
          - use_composition
          - autostart
        after: spawn_tb3
        at: src/costmap_filters/test_keepout_launch.py:149
      spawn_tb3:
        from: nav2_minimal_tb3_sim.spawn_tb3
        fromFile: $(find-pkg-share nav2_minimal_tb3_sim)/launch/spawn_tb3.launch.py
        arguments:
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
          roll: "0.0"
          use_sim_time: "True"
          x_pose: "-2.0"
          y_pose: "-0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: shared
        at: src/costmap_filters/test_keepout_launch.py:95
    nodes:
      costmap_2d_cloud:
        from: nav2_costmap_2d.nav2_costmap_2d_cloud
        remap: { voxel_grid: local_costmap/voxel_grid }
        after: bringup
        at: src/costmap_filters/test_keepout_launch.py:164
      costmap_filter_info_server:
        from: nav2_map_server.costmap_filter_info_server
        parameterSources:
          - path: $(edited $(edited $(find-pkg-share nav2_system_tests)/src/costmap_filters/keepout_params.yaml typed-parameters planner_server.ros__parameters.GridBased.use_astar $(env ASTAR) filter_mask_server.ros__parameters.yaml_filename $(env TEST_MASK) map_server.ros__parameters.yaml_filename $(find-pkg-share nav2_system_tests)/maps/map_circular.yaml) root '')
            at: src/costmap_filters/test_keepout_launch.py:142
        after: spawn_tb3
        at: src/costmap_filters/test_keepout_launch.py:142
      filter_mask_server:
        from: nav2_map_server.map_server
        parameterSources:
          - path: $(edited $(edited $(find-pkg-share nav2_system_tests)/src/costmap_filters/keepout_params.yaml typed-parameters planner_server.ros__parameters.GridBased.use_astar $(env ASTAR) filter_mask_server.ros__parameters.yaml_filename $(env TEST_MASK) map_server.ros__parameters.yaml_filename $(find-pkg-share nav2_system_tests)/maps/map_circular.yaml) root '')
            at: src/costmap_filters/test_keepout_launch.py:135
        after: spawn_tb3
        at: src/costmap_filters/test_keepout_launch.py:135
      lifecycle_manager_filters:
        from: nav2_lifecycle_manager.lifecycle_manager
        parameters:
          autostart: true
          node_names: [ filter_mask_server, costmap_filter_info_server ]
        after: spawn_tb3
        at: src/costmap_filters/test_keepout_launch.py:119
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(str $(file-content $(find-pkg-share nav2_minimal_tb3_sim)/urdf/turtlebot3_waffle.urdf))
          use_sim_time: true
        after: spawn_tb3
        at: src/costmap_filters/test_keepout_launch.py:110
    programs:
      gz:
        command:
          - gz
          - sim
          - -r
          - -s
          - $(find-pkg-share nav2_minimal_tb3_sim)/worlds/tb3_sandbox.sdf.xacro
        at: src/costmap_filters/test_keepout_launch.py:91
    leaves:
      arguments:
        autostart: "True"
        bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
        map: $(find-pkg-share nav2_system_tests)/maps/map_circular.yaml
        namespace: ""
        params_file: $(edited $(edited $(find-pkg-share nav2_system_tests)/src/costmap_filters/keepout_params.yaml typed-parameters planner_server.ros__parameters.GridBased.use_astar $(env ASTAR) filter_mask_server.ros__parameters.yaml_filename $(env TEST_MASK) map_server.ros__parameters.yaml_filename $(find-pkg-share nav2_system_tests)/maps/map_circular.yaml) root '')
        pitch: "0.0"
        robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
        roll: "0.0"
        use_composition: "False"
        use_namespace: "False"
        use_sim_time: "True"
        x_pose: "-2.0"
        y_pose: "-0.5"
        yaw: "0.0"
        z_pose: "0.01"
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
          use_composition: "False"
          use_remappings: "True"
          use_sim_time: "True"
        scope: inherited
        at: src/system/test_multi_robot_launch.py:129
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
          use_composition: "False"
          use_remappings: "True"
          use_sim_time: "True"
        scope: inherited
        at: src/system/test_multi_robot_launch.py:129
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        namespace: robot1
        remap: { /tf: tf, /tf_static: tf_static }
        parameters: { robot_description: $(str $(file-content $(env TEST_URDF))), use_sim_time: true }
        at: src/system/test_multi_robot_launch.py:108
      robot_state_publisher_2:
        from: robot_state_publisher.robot_state_publisher
        name: null
        namespace: robot2
        remap: { /tf: tf, /tf_static: tf_static }
        parameters: { robot_description: $(str $(file-content $(env TEST_URDF))), use_sim_time: true }
        at: src/system/test_multi_robot_launch.py:108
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
        at: src/system/test_multi_robot_launch.py:80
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
        at: src/system/test_multi_robot_launch.py:80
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
        at: src/system/test_multi_robot_launch.py:80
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
        at: src/system/test_multi_robot_launch.py:80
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
        at: src/system/test_multi_robot_launch.py:63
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
          map: $(find-pkg-share nav2_system_tests)/maps/map_circular.yaml
          namespace: ""
          params_file: $(edited $(edited $(env PARAMS_FILE) typed-parameters planner_server.ros__parameters.GridBased.use_astar $(env ASTAR) filter_mask_server.ros__parameters.yaml_filename $(env TEST_MASK) map_server.ros__parameters.yaml_filename $(find-pkg-share nav2_system_tests)/maps/map_circular.yaml) root '')
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
          roll: "0.0"
          use_composition: "False"
          use_namespace: "False"
          use_sim_time: "True"
          x_pose: "-2.0"
          y_pose: "-0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: shared
        passed:
          - namespace
          - use_namespace
          - map
          - use_sim_time
          - params_file
          - bt_xml_file
          - use_composition
          - autostart
        after: spawn_tb3
        at: src/costmap_filters/test_speed_launch.py:147
      spawn_tb3:
        from: nav2_minimal_tb3_sim.spawn_tb3
        fromFile: $(find-pkg-share nav2_minimal_tb3_sim)/launch/spawn_tb3.launch.py
        arguments:
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
          roll: "0.0"
          use_sim_time: "True"
          x_pose: "-2.0"
          y_pose: "-0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: shared
        at: src/costmap_filters/test_speed_launch.py:93
    nodes:
      costmap_filter_info_server:
        from: nav2_map_server.costmap_filter_info_server
        parameterSources:
          - path: $(edited $(edited $(env PARAMS_FILE) typed-parameters planner_server.ros__parameters.GridBased.use_astar $(env ASTAR) filter_mask_server.ros__parameters.yaml_filename $(env TEST_MASK) map_server.ros__parameters.yaml_filename $(find-pkg-share nav2_system_tests)/maps/map_circular.yaml) root '')
            at: src/costmap_filters/test_speed_launch.py:140
        after: spawn_tb3
        at: src/costmap_filters/test_speed_launch.py:140
      filter_mask_server:
        from: nav2_map_server.map_server
        parameterSources:
          - path: $(edited $(edited $(env PARAMS_FILE) typed-parameters planner_server.ros__parameters.GridBased.use_astar $(env ASTAR) filter_mask_server.ros__parameters.yaml_filename $(env TEST_MASK) map_server.ros__parameters.yaml_filename $(find-pkg-share nav2_system_tests)/maps/map_circular.yaml) root '')
            at: src/costmap_filters/test_speed_launch.py:133
        after: spawn_tb3
        at: src/costmap_filters/test_speed_launch.py:133
      lifecycle_manager_filters:
        from: nav2_lifecycle_manager.lifecycle_manager
        parameters:
          autostart: true
          node_names: [ filter_mask_server, costmap_filter_info_server ]
        after: spawn_tb3
        at: src/costmap_filters/test_speed_launch.py:117
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(str $(file-content $(find-pkg-share nav2_minimal_tb3_sim)/urdf/turtlebot3_waffle.urdf))
          use_sim_time: true
        after: spawn_tb3
        at: src/costmap_filters/test_speed_launch.py:108
    programs:
      gz:
        command:
          - gz
          - sim
          - -r
          - -s
          - $(find-pkg-share nav2_minimal_tb3_sim)/worlds/tb3_sandbox.sdf.xacro
        at: src/costmap_filters/test_speed_launch.py:89
    leaves:
      arguments:
        autostart: "True"
        bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
        map: $(find-pkg-share nav2_system_tests)/maps/map_circular.yaml
        namespace: ""
        params_file: $(edited $(edited $(env PARAMS_FILE) typed-parameters planner_server.ros__parameters.GridBased.use_astar $(env ASTAR) filter_mask_server.ros__parameters.yaml_filename $(env TEST_MASK) map_server.ros__parameters.yaml_filename $(find-pkg-share nav2_system_tests)/maps/map_circular.yaml) root '')
        pitch: "0.0"
        robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
        roll: "0.0"
        use_composition: "False"
        use_namespace: "False"
        use_sim_time: "True"
        x_pose: "-2.0"
        y_pose: "-0.5"
        yaw: "0.0"
        z_pose: "0.01"
      after: bringup
    at: src/costmap_filters/test_speed_launch.py
  test_spin_behavior:
    fromFile: nav2_system_tests/src/behaviors/spin/test_spin_behavior.launch.py
    launchFile: true
    arguments:
      params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_params.yaml }
    subSystems:
      spawn_tb3:
        from: nav2_minimal_tb3_sim.spawn_tb3
        fromFile: $(find-pkg-share nav2_minimal_tb3_sim)/launch/spawn_tb3.launch.py
        arguments:
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
          roll: "0.0"
          use_sim_time: "True"
          x_pose: "-2.0"
          y_pose: "-0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: shared
        at: src/behaviors/spin/test_spin_behavior.launch.py:77
    nodes:
      behavior_server:
        from: nav2_behaviors.behavior_server
        parameterSources:
          - path: $(var params_file)
            rewrites: { use_sim_time: "True" }
            at: src/behaviors/spin/test_spin_behavior.launch.py:120
        after: spawn_tb3
        at: src/behaviors/spin/test_spin_behavior.launch.py:120
      lifecycle_manager_navigation:
        from: nav2_lifecycle_manager.lifecycle_manager
        parameters:
          autostart: true
          node_names: [ behavior_server ]
          use_sim_time: true
        after: spawn_tb3
        at: src/behaviors/spin/test_spin_behavior.launch.py:127
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(str $(file-content $(find-pkg-share nav2_minimal_tb3_sim)/urdf/turtlebot3_waffle.urdf))
          use_sim_time: true
        after: spawn_tb3
        at: src/behaviors/spin/test_spin_behavior.launch.py:110
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args:
          - --x
          - "0"
          - --y
          - "0"
          - --z
          - "0"
          - --roll
          - "0"
          - --pitch
          - "0"
          - --yaw
          - "0"
          - --frame-id
          - map
          - --child-frame-id
          - odom
        parameters: { use_sim_time: true }
        after: spawn_tb3
        at: src/behaviors/spin/test_spin_behavior.launch.py:93
    programs:
      gz:
        command:
          - gz
          - sim
          - -r
          - -s
          - $(find-pkg-share nav2_minimal_tb3_sim)/worlds/tb3_sandbox.sdf.xacro
        at: src/behaviors/spin/test_spin_behavior.launch.py:73
    leaves:
      arguments:
        pitch: "0.0"
        robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
        roll: "0.0"
        use_sim_time: "True"
        x_pose: "-2.0"
        y_pose: "-0.5"
        yaw: "0.0"
        z_pose: "0.01"
      after: spawn_tb3
    at: src/behaviors/spin/test_spin_behavior.launch.py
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
          map: $(find-pkg-share nav2_bringup)/maps/tb3_sandbox.yaml
          namespace: ""
          params_file: $(if $(eval "'$(env ASTAR $(unset))' == 'True'") $(if $(eval "'$(env GROOT_MONITORING $(unset))' == 'True'") $(edited $(edited $(find-pkg-share nav2_system_tests)/src/system/nav2_system_params.yaml typed-parameters use_astar True enable_groot_monitoring True planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '') $(edited $(edited $(find-pkg-share nav2_system_tests)/src/system/nav2_system_params.yaml typed-parameters use_astar True planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '')) $(if $(eval "'$(env GROOT_MONITORING $(unset))' == 'True'") $(edited $(edited $(find-pkg-share nav2_system_tests)/src/system/nav2_system_params.yaml typed-parameters enable_groot_monitoring True planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '') $(edited $(edited $(find-pkg-share nav2_system_tests)/src/system/nav2_system_params.yaml typed-parameters planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '')))
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
          roll: "0.0"
          use_composition: "False"
          use_namespace: "False"
          use_sim_time: "True"
          x_pose: "-2.0"
          y_pose: "-0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: shared
        passed:
          - namespace
          - use_namespace
          - map
          - use_sim_time
          - params_file
          - bt_xml_file
          - use_composition
          - autostart
        after: spawn_tb3
        at: src/system/test_system_launch.py:129
      spawn_tb3:
        from: nav2_minimal_tb3_sim.spawn_tb3
        fromFile: $(find-pkg-share nav2_minimal_tb3_sim)/launch/spawn_tb3.launch.py
        arguments:
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
          roll: "0.0"
          use_sim_time: "True"
          x_pose: "-2.0"
          y_pose: "-0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: shared
        at: src/system/test_system_launch.py:105
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(str $(file-content $(find-pkg-share nav2_minimal_tb3_sim)/urdf/turtlebot3_waffle.urdf))
          use_sim_time: true
        after: spawn_tb3
        at: src/system/test_system_launch.py:120
    programs:
      gz:
        command:
          - gz
          - sim
          - -r
          - -s
          - $(find-pkg-share nav2_minimal_tb3_sim)/worlds/tb3_sandbox.sdf.xacro
        at: src/system/test_system_launch.py:101
    leaves:
      arguments:
        autostart: "True"
        bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
        map: $(find-pkg-share nav2_bringup)/maps/tb3_sandbox.yaml
        namespace: ""
        params_file: $(if $(eval "'$(env ASTAR $(unset))' == 'True'") $(if $(eval "'$(env GROOT_MONITORING $(unset))' == 'True'") $(edited $(edited $(find-pkg-share nav2_system_tests)/src/system/nav2_system_params.yaml typed-parameters use_astar True enable_groot_monitoring True planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '') $(edited $(edited $(find-pkg-share nav2_system_tests)/src/system/nav2_system_params.yaml typed-parameters use_astar True planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '')) $(if $(eval "'$(env GROOT_MONITORING $(unset))' == 'True'") $(edited $(edited $(find-pkg-share nav2_system_tests)/src/system/nav2_system_params.yaml typed-parameters enable_groot_monitoring True planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '') $(edited $(edited $(find-pkg-share nav2_system_tests)/src/system/nav2_system_params.yaml typed-parameters planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '')))
        pitch: "0.0"
        robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
        roll: "0.0"
        use_composition: "False"
        use_namespace: "False"
        use_sim_time: "True"
        x_pose: "-2.0"
        y_pose: "-0.5"
        yaw: "0.0"
        z_pose: "0.01"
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
          map: $(find-pkg-share nav2_bringup)/maps/tb3_sandbox.yaml
          namespace: ""
          params_file: $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters planner_server.ros__parameters.GridBased.use_astar False) root '')
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
          roll: "0.0"
          use_composition: "False"
          use_namespace: "False"
          use_sim_time: "True"
          x_pose: "-2.0"
          y_pose: "-0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: shared
        passed:
          - namespace
          - use_namespace
          - map
          - use_sim_time
          - params_file
          - bt_xml_file
          - use_composition
          - autostart
        after: spawn_tb3
        at: src/system_failure/test_system_failure_launch.py:114
      spawn_tb3:
        from: nav2_minimal_tb3_sim.spawn_tb3
        fromFile: $(find-pkg-share nav2_minimal_tb3_sim)/launch/spawn_tb3.launch.py
        arguments:
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
          roll: "0.0"
          use_sim_time: "True"
          x_pose: "-2.0"
          y_pose: "-0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: shared
        at: src/system_failure/test_system_failure_launch.py:90
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(str $(file-content $(find-pkg-share nav2_minimal_tb3_sim)/urdf/turtlebot3_waffle.urdf))
          use_sim_time: true
        after: spawn_tb3
        at: src/system_failure/test_system_failure_launch.py:105
    programs:
      gz:
        command:
          - gz
          - sim
          - -r
          - -s
          - $(find-pkg-share nav2_minimal_tb3_sim)/worlds/tb3_sandbox.sdf.xacro
        at: src/system_failure/test_system_failure_launch.py:86
    leaves:
      arguments:
        autostart: "True"
        bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
        map: $(find-pkg-share nav2_bringup)/maps/tb3_sandbox.yaml
        namespace: ""
        params_file: $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters planner_server.ros__parameters.GridBased.use_astar False) root '')
        pitch: "0.0"
        robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
        roll: "0.0"
        use_composition: "False"
        use_namespace: "False"
        use_sim_time: "True"
        x_pose: "-2.0"
        y_pose: "-0.5"
        yaw: "0.0"
        z_pose: "0.01"
      after: bringup
    at: src/system_failure/test_system_failure_launch.py
  test_system_with_obstacle:
    fromFile: nav2_system_tests/src/system/test_system_with_obstacle_launch.py
    launchFile: true
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          autostart: "True"
          bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
          map: $(find-pkg-share nav2_bringup)/maps/tb3_sandbox.yaml
          namespace: ""
          params_file: $(if $(eval "'$(env ASTAR $(unset))' == 'True'") $(edited $(edited $(find-pkg-share nav2_system_tests)/src/system/nav2_system_params.yaml typed-parameters use_astar True planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '') $(edited $(edited $(find-pkg-share nav2_system_tests)/src/system/nav2_system_params.yaml typed-parameters planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root ''))
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
          roll: "0.0"
          use_composition: "False"
          use_namespace: "False"
          use_sim_time: "True"
          x_pose: "-2.0"
          y_pose: "-0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: shared
        passed:
          - namespace
          - use_namespace
          - map
          - use_sim_time
          - params_file
          - bt_xml_file
          - use_composition
          - autostart
        after: spawn_tb3
        at: src/system/test_system_with_obstacle_launch.py:139
      spawn_tb3:
        from: nav2_minimal_tb3_sim.spawn_tb3
        fromFile: $(find-pkg-share nav2_minimal_tb3_sim)/launch/spawn_tb3.launch.py
        arguments:
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
          roll: "0.0"
          use_sim_time: "True"
          x_pose: "-2.0"
          y_pose: "-0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: shared
        at: src/system/test_system_with_obstacle_launch.py:105
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        args:
          - -entity
          - cardboard_box
          - -file
          - $(find-pkg-share nav2_system_tests)/models/cardboard_box.sdf
          - -x
          - "-1.0"
          - -y
          - "0.6"
          - -z
          - "0.15"
          - -R
          - "0.0"
          - -P
          - "0.0"
          - -Y
          - "0.0"
        after: spawn_tb3
        at: src/system/test_system_with_obstacle_launch.py:120
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(str $(file-content $(find-pkg-share nav2_minimal_tb3_sim)/urdf/turtlebot3_waffle.urdf))
          use_sim_time: true
        after: spawn_tb3
        at: src/system/test_system_with_obstacle_launch.py:130
    programs:
      gz:
        command:
          - gz
          - sim
          - -r
          - -s
          - $(find-pkg-share nav2_minimal_tb3_sim)/worlds/tb3_sandbox.sdf.xacro
        at: src/system/test_system_with_obstacle_launch.py:101
    leaves:
      arguments:
        autostart: "True"
        bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
        map: $(find-pkg-share nav2_bringup)/maps/tb3_sandbox.yaml
        namespace: ""
        params_file: $(if $(eval "'$(env ASTAR $(unset))' == 'True'") $(edited $(edited $(find-pkg-share nav2_system_tests)/src/system/nav2_system_params.yaml typed-parameters use_astar True planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '') $(edited $(edited $(find-pkg-share nav2_system_tests)/src/system/nav2_system_params.yaml typed-parameters planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root ''))
        pitch: "0.0"
        robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
        roll: "0.0"
        use_composition: "False"
        use_namespace: "False"
        use_sim_time: "True"
        x_pose: "-2.0"
        y_pose: "-0.5"
        yaw: "0.0"
        z_pose: "0.01"
      after: bringup
    at: src/system/test_system_with_obstacle_launch.py
  test_updown:
    fromFile: nav2_system_tests/src/updown/test_updown_launch.py
    launchFile: true
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          autostart: "False"
          map: $(find-pkg-share nav2_bringup)/maps/tb3_sandbox.yaml
          use_composition: "False"
          use_sim_time: "True"
        scope: shared
        at: src/updown/test_updown_launch.py:97
    nodes:
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args:
          - --x
          - "0"
          - --y
          - "0"
          - --z
          - "0"
          - --roll
          - "0"
          - --pitch
          - "0"
          - --yaw
          - "0"
          - --frame-id
          - map
          - --child-frame-id
          - odom
        at: src/updown/test_updown_launch.py:33
      static_transform_publisher_2:
        from: tf2_ros.static_transform_publisher
        name: null
        args:
          - --x
          - "0"
          - --y
          - "0"
          - --z
          - "0"
          - --roll
          - "0"
          - --pitch
          - "0"
          - --yaw
          - "0"
          - --frame-id
          - odom
          - --child-frame-id
          - base_footprint
        at: src/updown/test_updown_launch.py:49
      static_transform_publisher_3:
        from: tf2_ros.static_transform_publisher
        name: null
        args:
          - --x
          - "0"
          - --y
          - "0"
          - --z
          - "0"
          - --roll
          - "0"
          - --pitch
          - "0"
          - --yaw
          - "0"
          - --frame-id
          - base_footprint
          - --child-frame-id
          - base_link
        at: src/updown/test_updown_launch.py:65
      static_transform_publisher_4:
        from: tf2_ros.static_transform_publisher
        name: null
        args:
          - --x
          - "0"
          - --y
          - "0"
          - --z
          - "0"
          - --roll
          - "0"
          - --pitch
          - "0"
          - --yaw
          - "0"
          - --frame-id
          - base_link
          - --child-frame-id
          - base_scan
        at: src/updown/test_updown_launch.py:81
    programs:
      test_updown:
        command: [ $(unknown)/lib/nav2_system_tests/test_updown ]
        at: src/updown/test_updown_launch.py:108
    leaves:
      arguments:
        autostart: "False"
        map: $(find-pkg-share nav2_bringup)/maps/tb3_sandbox.yaml
        use_composition: "False"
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
          gz_args: -r -s $(find-pkg-share nav2_minimal_tb3_sim)/worlds/tb3_sandbox.sdf.xacro
          map: $(find-pkg-share nav2_bringup)/maps/tb3_sandbox.yaml
          params_file: $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters $(unknown) $(unknown)) root '')
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
          roll: "0.0"
          use_composition: "False"
          use_sim_time: "True"
          x_pose: "-2.0"
          y_pose: "-0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: shared
        passed: [ map, use_sim_time, params_file, bt_xml_file, use_composition, autostart ]
        after: spawn_tb3
        at: src/behaviors/wait/test_wait_behavior_launch.py:107
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        arguments: { gz_args: -r -s $(find-pkg-share nav2_minimal_tb3_sim)/worlds/tb3_sandbox.sdf.xacro }
        scope: shared
        at: src/behaviors/wait/test_wait_behavior_launch.py:77
      spawn_tb3:
        from: nav2_minimal_tb3_sim.spawn_tb3
        fromFile: $(find-pkg-share nav2_minimal_tb3_sim)/launch/spawn_tb3.launch.py
        arguments:
          gz_args: -r -s $(find-pkg-share nav2_minimal_tb3_sim)/worlds/tb3_sandbox.sdf.xacro
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
          roll: "0.0"
          use_sim_time: "True"
          x_pose: "-2.0"
          y_pose: "-0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: shared
        passed: [ use_sim_time, robot_sdf, x_pose, y_pose, z_pose, roll, pitch, yaw ]
        after: gz_sim
        at: src/behaviors/wait/test_wait_behavior_launch.py:83
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(str $(file-content $(find-pkg-share nav2_minimal_tb3_sim)/urdf/turtlebot3_waffle.urdf))
          use_sim_time: true
        after: spawn_tb3
        at: src/behaviors/wait/test_wait_behavior_launch.py:98
    leaves:
      arguments:
        autostart: "True"
        bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
        gz_args: -r -s $(find-pkg-share nav2_minimal_tb3_sim)/worlds/tb3_sandbox.sdf.xacro
        map: $(find-pkg-share nav2_bringup)/maps/tb3_sandbox.yaml
        params_file: $(edited $(edited $(find-pkg-share nav2_bringup)/params/nav2_params.yaml typed-parameters $(unknown) $(unknown)) root '')
        pitch: "0.0"
        robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
        roll: "0.0"
        use_composition: "False"
        use_sim_time: "True"
        x_pose: "-2.0"
        y_pose: "-0.5"
        yaw: "0.0"
        z_pose: "0.01"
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
          map: $(find-pkg-share nav2_bringup)/maps/tb3_sandbox.yaml
          namespace: ""
          params_file: $(if $(eval "'$(env ASTAR $(unset))' == 'True'") $(if $(eval "'$(env GROOT_MONITORING $(unset))' == 'True'") $(edited $(edited $(find-pkg-share nav2_system_tests)/src/system/nav2_system_params.yaml typed-parameters use_astar True enable_groot_monitoring True planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '') $(edited $(edited $(find-pkg-share nav2_system_tests)/src/system/nav2_system_params.yaml typed-parameters use_astar True planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '')) $(if $(eval "'$(env GROOT_MONITORING $(unset))' == 'True'") $(edited $(edited $(find-pkg-share nav2_system_tests)/src/system/nav2_system_params.yaml typed-parameters enable_groot_monitoring True planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '') $(edited $(edited $(find-pkg-share nav2_system_tests)/src/system/nav2_system_params.yaml typed-parameters planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '')))
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
          roll: "0.0"
          use_composition: "False"
          use_namespace: "False"
          use_sim_time: "True"
          x_pose: "-2.0"
          y_pose: "-0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: shared
        passed:
          - namespace
          - use_namespace
          - map
          - use_sim_time
          - params_file
          - bt_xml_file
          - use_composition
          - autostart
        after: spawn_tb3
        at: src/system/test_wrong_init_pose_launch.py:128
      spawn_tb3:
        from: nav2_minimal_tb3_sim.spawn_tb3
        fromFile: $(find-pkg-share nav2_minimal_tb3_sim)/launch/spawn_tb3.launch.py
        arguments:
          pitch: "0.0"
          robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
          roll: "0.0"
          use_sim_time: "True"
          x_pose: "-2.0"
          y_pose: "-0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: shared
        at: src/system/test_wrong_init_pose_launch.py:104
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        parameters:
          robot_description: $(str $(file-content $(find-pkg-share nav2_minimal_tb3_sim)/urdf/turtlebot3_waffle.urdf))
          use_sim_time: true
        after: spawn_tb3
        at: src/system/test_wrong_init_pose_launch.py:119
    programs:
      gz:
        command:
          - gz
          - sim
          - -r
          - -s
          - $(find-pkg-share nav2_minimal_tb3_sim)/worlds/tb3_sandbox.sdf.xacro
        at: src/system/test_wrong_init_pose_launch.py:100
    leaves:
      arguments:
        autostart: "True"
        bt_xml_file: $(find-pkg-share nav2_bt_navigator)/behavior_trees/$(env BT_NAVIGATOR_XML)
        map: $(find-pkg-share nav2_bringup)/maps/tb3_sandbox.yaml
        namespace: ""
        params_file: $(if $(eval "'$(env ASTAR $(unset))' == 'True'") $(if $(eval "'$(env GROOT_MONITORING $(unset))' == 'True'") $(edited $(edited $(find-pkg-share nav2_system_tests)/src/system/nav2_system_params.yaml typed-parameters use_astar True enable_groot_monitoring True planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '') $(edited $(edited $(find-pkg-share nav2_system_tests)/src/system/nav2_system_params.yaml typed-parameters use_astar True planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '')) $(if $(eval "'$(env GROOT_MONITORING $(unset))' == 'True'") $(edited $(edited $(find-pkg-share nav2_system_tests)/src/system/nav2_system_params.yaml typed-parameters enable_groot_monitoring True planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '') $(edited $(edited $(find-pkg-share nav2_system_tests)/src/system/nav2_system_params.yaml typed-parameters planner_server.ros__parameters.GridBased.plugin $(env PLANNER) controller_server.ros__parameters.FollowPath.plugin $(env CONTROLLER)) root '')))
        pitch: "0.0"
        robot_sdf: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro
        roll: "0.0"
        use_composition: "False"
        use_namespace: "False"
        use_sim_time: "True"
        x_pose: "-2.0"
        y_pose: "-0.5"
        yaw: "0.0"
        z_pose: "0.01"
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
        z_hit: 0.5
        z_max: 0.05
        z_rand: 0.5
        z_short: 0.05
    behavior_server:
      ros__parameters:
        backup: { plugin: nav2_behaviors::BackUp }
        behavior_plugins: [ spin, backup, drive_on_heading, wait ]
        costmap_topic: local_costmap/costmap_raw
        cycle_frequency: 10.0
        drive_on_heading: { plugin: nav2_behaviors::DriveOnHeading }
        footprint_topic: local_costmap/published_footprint
        global_frame: odom
        max_rotational_vel: 1.0
        min_rotational_vel: 0.4
        robot_base_frame: base_link
        rotational_acc_lim: 3.2
        simulate_ahead_time: 2.0
        spin: { plugin: nav2_behaviors::Spin }
        transform_tolerance: 0.1
        wait: { plugin: nav2_behaviors::Wait }
    bt_navigator:
      ros__parameters: { global_frame: map, odom_topic: /odom, robot_base_frame: base_link }
    collision_monitor:
      ros__parameters:
        FootprintApproach:
          action_type: approach
          enabled: true
          footprint_topic: /local_costmap/published_footprint
          min_points: 6
          simulation_time_step: 0.1
          time_before_collision: 2.0
          type: polygon
          visualize: false
        base_frame_id: base_footprint
        base_shift_correction: true
        cmd_vel_in_topic: cmd_vel_smoothed
        cmd_vel_out_topic: cmd_vel
        observation_sources: [ scan ]
        odom_frame_id: odom
        polygons: [ FootprintApproach ]
        scan:
          enabled: true
          max_height: 2.0
          min_height: 0.15
          topic: scan
          type: scan
        source_timeout: 1.0
        state_topic: collision_monitor_state
        stop_pub_timeout: 2.0
        transform_tolerance: 0.2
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
        progress_checker_plugins: [ progress_checker ]
    costmap_filter_info_server:
      ros__parameters:
        base: 0.0
        filter_info_topic: /costmap_filter_info
        mask_topic: /filter_mask
        multiplier: 1.0
        type: 0
    docking_server:
      ros__parameters:
        base_frame: base_link
        controller_frequency: 50.0
        dock_approach_timeout: 30.0
        dock_backwards: false
        dock_plugins: [ simple_charging_dock ]
        dock_prestaging_tolerance: 0.5
        fixed_frame: odom
        initial_perception_timeout: 5.0
        max_retries: 3
        simple_charging_dock:
          docking_threshold: 0.05
          external_detection_rotation_pitch: -1.57
          external_detection_rotation_roll: -1.57
          external_detection_rotation_yaw: 0.0
          external_detection_timeout: 1.0
          external_detection_translation_x: -0.18
          external_detection_translation_y: 0.0
          filter_coef: 0.1
          plugin: opennav_docking::SimpleChargingDock
          staging_x_offset: -0.7
          use_battery_status: false
          use_external_detection_pose: true
          use_stall_detection: false
        undock_angular_tolerance: 0.1
        undock_linear_tolerance: 0.05
        wait_charge_timeout: 5.0
    filter_mask_server:
      ros__parameters: { frame_id: map, topic_name: /filter_mask, yaml_filename: keepout_mask.yaml }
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
    map_server:
      ros__parameters: { yaml_filename: turtlebot3_world.yaml }
    planner_server:
      ros__parameters:
        GridBased:
          allow_unknown: true
          plugin: nav2_navfn_planner::NavfnPlanner
          tolerance: 0.5
          use_astar: false
        expected_planner_frequency: 20.0
        planner_plugins: [ GridBased ]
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
        z_hit: 0.5
        z_max: 0.05
        z_rand: 0.5
        z_short: 0.05
    behavior_server:
      ros__parameters:
        backup: { plugin: nav2_behaviors::BackUp }
        behavior_plugins: [ spin, backup, drive_on_heading, wait ]
        costmap_topic: local_costmap/costmap_raw
        cycle_frequency: 10.0
        drive_on_heading: { plugin: nav2_behaviors::DriveOnHeading }
        footprint_topic: local_costmap/published_footprint
        global_frame: odom
        max_rotational_vel: 1.0
        min_rotational_vel: 0.4
        robot_base_frame: base_link
        rotational_acc_lim: 3.2
        simulate_ahead_time: 2.0
        spin: { plugin: nav2_behaviors::Spin }
        transform_tolerance: 0.1
        wait: { plugin: nav2_behaviors::Wait }
    bt_navigator:
      ros__parameters: { global_frame: map, odom_topic: /odom, robot_base_frame: base_link }
    collision_monitor:
      ros__parameters:
        FootprintApproach:
          action_type: approach
          enabled: true
          footprint_topic: /local_costmap/published_footprint
          min_points: 6
          simulation_time_step: 0.1
          time_before_collision: 2.0
          type: polygon
          visualize: false
        base_frame_id: base_footprint
        base_shift_correction: true
        cmd_vel_in_topic: cmd_vel_smoothed
        cmd_vel_out_topic: cmd_vel
        observation_sources: [ scan ]
        odom_frame_id: odom
        polygons: [ FootprintApproach ]
        scan:
          enabled: true
          max_height: 2.0
          min_height: 0.15
          topic: scan
          type: scan
        source_timeout: 1.0
        state_topic: collision_monitor_state
        stop_pub_timeout: 2.0
        transform_tolerance: 0.2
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
        progress_checker_plugins: [ progress_checker ]
        speed_limit_topic: /speed_limit
    costmap_filter_info_server:
      ros__parameters:
        base: 100.0
        filter_info_topic: /costmap_filter_info
        mask_topic: /filter_mask
        multiplier: -1.0
        type: 1
    docking_server:
      ros__parameters:
        base_frame: base_link
        controller_frequency: 50.0
        dock_approach_timeout: 30.0
        dock_backwards: false
        dock_plugins: [ simple_charging_dock ]
        dock_prestaging_tolerance: 0.5
        fixed_frame: odom
        initial_perception_timeout: 5.0
        max_retries: 3
        simple_charging_dock:
          docking_threshold: 0.05
          external_detection_rotation_pitch: -1.57
          external_detection_rotation_roll: -1.57
          external_detection_rotation_yaw: 0.0
          external_detection_timeout: 1.0
          external_detection_translation_x: -0.18
          external_detection_translation_y: 0.0
          filter_coef: 0.1
          plugin: opennav_docking::SimpleChargingDock
          staging_x_offset: -0.7
          use_battery_status: false
          use_external_detection_pose: true
          use_stall_detection: false
        undock_angular_tolerance: 0.1
        undock_linear_tolerance: 0.05
        wait_charge_timeout: 5.0
    filter_mask_server:
      ros__parameters: { frame_id: map, topic_name: /filter_mask, yaml_filename: speed_mask.yaml }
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
    map_server:
      ros__parameters: { yaml_filename: turtlebot3_world.yaml }
    planner_server:
      ros__parameters:
        GridBased:
          allow_unknown: true
          plugin: nav2_navfn_planner::NavfnPlanner
          tolerance: 0.5
          use_astar: false
        expected_planner_frequency: 20.0
        planner_plugins: [ GridBased ]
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
        z_hit: 0.5
        z_max: 0.05
        z_rand: 0.5
        z_short: 0.05
    behavior_server:
      ros__parameters:
        backup: { plugin: nav2_behaviors::BackUp }
        behavior_plugins: [ spin, backup, drive_on_heading, wait ]
        costmap_topic: local_costmap/costmap_raw
        cycle_frequency: 10.0
        drive_on_heading: { plugin: nav2_behaviors::DriveOnHeading }
        footprint_topic: local_costmap/published_footprint
        global_frame: odom
        max_rotational_vel: 1.0
        min_rotational_vel: 0.4
        robot_base_frame: base_link
        rotational_acc_lim: 3.2
        simulate_ahead_time: 2.0
        spin: { plugin: nav2_behaviors::Spin }
        transform_tolerance: 0.1
        wait: { plugin: nav2_behaviors::Wait }
    bt_navigator:
      ros__parameters: { global_frame: map, odom_topic: /odom, robot_base_frame: base_link }
    collision_monitor:
      ros__parameters:
        FootprintApproach:
          action_type: approach
          enabled: true
          footprint_topic: /local_costmap/published_footprint
          min_points: 6
          simulation_time_step: 0.1
          time_before_collision: 2.0
          type: polygon
          visualize: false
        base_frame_id: base_footprint
        base_shift_correction: true
        cmd_vel_in_topic: cmd_vel_smoothed
        cmd_vel_out_topic: cmd_vel
        observation_sources: [ scan ]
        odom_frame_id: odom
        polygons: [ FootprintApproach ]
        scan:
          enabled: true
          max_height: 2.0
          min_height: 0.15
          topic: scan
          type: scan
        source_timeout: 1.0
        state_topic: collision_monitor_state
        stop_pub_timeout: 2.0
        transform_tolerance: 0.2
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
        progress_checker_plugins: [ progress_checker ]
        speed_limit_topic: /speed_limit
    costmap_filter_info_server:
      ros__parameters:
        base: 100.0
        filter_info_topic: /costmap_filter_info
        mask_topic: /filter_mask
        multiplier: -1.0
        type: 1
    docking_server:
      ros__parameters:
        base_frame: base_link
        controller_frequency: 50.0
        dock_approach_timeout: 30.0
        dock_backwards: false
        dock_plugins: [ simple_charging_dock ]
        dock_prestaging_tolerance: 0.5
        fixed_frame: odom
        initial_perception_timeout: 5.0
        max_retries: 3
        simple_charging_dock:
          docking_threshold: 0.05
          external_detection_rotation_pitch: -1.57
          external_detection_rotation_roll: -1.57
          external_detection_rotation_yaw: 0.0
          external_detection_timeout: 1.0
          external_detection_translation_x: -0.18
          external_detection_translation_y: 0.0
          filter_coef: 0.1
          plugin: opennav_docking::SimpleChargingDock
          staging_x_offset: -0.7
          use_battery_status: false
          use_external_detection_pose: true
          use_stall_detection: false
        undock_angular_tolerance: 0.1
        undock_linear_tolerance: 0.05
        wait_charge_timeout: 5.0
    filter_mask_server:
      ros__parameters: { frame_id: map, topic_name: /filter_mask, yaml_filename: speed_mask.yaml }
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
    map_server:
      ros__parameters: { yaml_filename: turtlebot3_world.yaml }
    planner_server:
      ros__parameters:
        GridBased:
          allow_unknown: true
          plugin: nav2_navfn_planner::NavfnPlanner
          tolerance: 0.5
          use_astar: false
        expected_planner_frequency: 20.0
        planner_plugins: [ GridBased ]
    waypoint_follower:
      ros__parameters:
        loop_rate: 20
        stop_on_failure: false
        waypoint_task_executor:
          enabled: true
          plugin: nav2_waypoint_follower::WaitAtWaypoint
          waypoint_pause_duration: 0
        waypoint_task_executor_plugin: waypoint_task_executor
  src/error_codes/error_code_param.yaml:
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
        controller_plugins:
          - unknown
          - tf_error
          - invalid_path
          - patience_exceeded
          - failed_to_make_progress
          - no_valid_control
        failed_to_make_progress: { plugin: nav2_system_tests::FailedToMakeProgressErrorController }
        failure_tolerance: -0.1
        general_goal_checker:
          plugin: nav2_controller::SimpleGoalChecker
          stateful: true
          xy_goal_tolerance: 0.25
          yaw_goal_tolerance: 0.25
        goal_checker_plugins: [ general_goal_checker ]
        invalid_path: { plugin: nav2_system_tests::InvalidPathErrorController }
        min_theta_velocity_threshold: 0.2
        min_x_velocity_threshold: 0.001
        min_y_velocity_threshold: 0.5
        no_valid_control: { plugin: nav2_system_tests::NoValidControlErrorController }
        patience_exceeded: { plugin: nav2_system_tests::PatienceExceededErrorController }
        progress_checker:
          movement_time_allowance: 10.0
          plugin: nav2_controller::SimpleProgressChecker
          required_movement_radius: 0.5
        progress_checker_plugin: progress_checker
        tf_error: { plugin: nav2_system_tests::TFErrorController }
        unknown: { plugin: nav2_system_tests::UnknownErrorController }
    global_costmap:
      global_costmap:
        ros__parameters:
          global_frame: map
          obstacle_layer:
            enabled: true
            observation_sources: scan
            plugin: nav2_costmap_2d::ObstacleLayer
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
          plugins: [ obstacle_layer ]
          publish_frequency: 1.0
          resolution: 0.05
          robot_base_frame: base_link
          robot_radius: 0.22
          track_unknown_space: true
          update_frequency: 1.0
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
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
          update_frequency: 5.0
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
    planner_server:
      ros__parameters:
        cancelled: { plugin: nav2_system_tests::CancelledPlanner }
        expected_planner_frequency: 20.0
        goal_occupied: { plugin: nav2_system_tests::GoalOccupiedErrorPlanner }
        goal_outside_map: { plugin: nav2_system_tests::GoalOutsideMapErrorPlanner }
        no_valid_path: { plugin: nav2_system_tests::NoValidPathErrorPlanner }
        no_viapoints_given: { plugin: nav2_system_tests::NoViapointsGivenErrorPlanner }
        planner_plugins:
          - unknown
          - tf_error
          - start_outside_map
          - goal_outside_map
          - start_occupied
          - goal_occupied
          - timeout
          - no_valid_path
          - no_viapoints_given
          - cancelled
        start_occupied: { plugin: nav2_system_tests::StartOccupiedErrorPlanner }
        start_outside_map: { plugin: nav2_system_tests::StartOutsideMapErrorPlanner }
        tf_error: { plugin: nav2_system_tests::TFErrorPlanner }
        timeout: { plugin: nav2_system_tests::TimedOutErrorPlanner }
        unknown: { plugin: nav2_system_tests::UnknownErrorPlanner }
    smoother_server:
      ros__parameters:
        failed_to_smooth_path: { plugin: nav2_system_tests::FailedToSmoothPath }
        invalid_path: { plugin: nav2_system_tests::InvalidPath }
        smoothed_path_in_collision: { plugin: nav2_system_tests::SmoothedPathInCollision }
        smoother_plugins: [ unknown, timeout, smoothed_path_in_collision, failed_to_smooth_path, invalid_path ]
        timeout: { plugin: nav2_system_tests::TimeOutErrorSmoother }
        unknown: { plugin: nav2_system_tests::UnknownErrorSmoother }
  src/gps_navigation/dual_ekf_navsat_params.yaml:
    ekf_filter_node_map:
      ros__parameters:
        base_link_frame: base_link
        debug: false
        frequency: 30.0
        imu0: imu/data
        imu0_config: [ false, false, false, false, false, true, false, false, false, false, false, false, false, false, false ]
        imu0_differential: false
        imu0_queue_size: 10
        imu0_relative: false
        imu0_remove_gravitational_acceleration: true
        map_frame: map
        odom0: odom
        odom0_config: [ false, false, false, false, false, false, true, true, true, false, false, true, false, false, false ]
        odom0_differential: false
        odom0_queue_size: 10
        odom0_relative: false
        odom1: odometry/gps
        odom1_config: [ true, true, false, false, false, false, false, false, false, false, false, false, false, false, false ]
        odom1_differential: false
        odom1_queue_size: 10
        odom1_relative: false
        odom_frame: odom
        print_diagnostics: true
        process_noise_covariance:
          - 1.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 1.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.001
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.3
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.3
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.5
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.5
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.1
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.3
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.3
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.3
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.3
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.3
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.3
        publish_tf: true
        two_d_mode: true
        use_control: false
        world_frame: map
    ekf_filter_node_odom:
      ros__parameters:
        base_link_frame: base_link
        debug: false
        frequency: 30.0
        imu0: imu/data
        imu0_config: [ false, false, false, false, false, true, false, false, false, false, false, false, false, false, false ]
        imu0_differential: false
        imu0_queue_size: 10
        imu0_relative: false
        imu0_remove_gravitational_acceleration: true
        map_frame: map
        odom0: odom
        odom0_config: [ false, false, false, false, false, false, true, true, true, false, false, true, false, false, false ]
        odom0_differential: false
        odom0_queue_size: 10
        odom0_relative: false
        odom_frame: odom
        print_diagnostics: true
        process_noise_covariance:
          - 0.001
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.001
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.001
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.3
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.3
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.01
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.5
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.5
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.1
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.3
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.3
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.3
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.3
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.3
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.0
          - 0.3
        publish_tf: true
        two_d_mode: true
        use_control: false
        world_frame: odom
    navsat_transform:
      ros__parameters:
        broadcast_utm_transform: true
        delay: 3.0
        frequency: 30.0
        magnetic_declination_radians: 0.0429351
        publish_filtered_gps: true
        use_odometry_yaw: true
        wait_for_datum: false
        yaw_offset: 0.0
        zero_altitude: true
  src/gps_navigation/nav2_no_map_params.yaml:
    behavior_server:
      ros__parameters:
        assisted_teleop: { plugin: nav2_behaviors::AssistedTeleop }
        backup: { plugin: nav2_behaviors::BackUp }
        behavior_plugins: [ spin, backup, drive_on_heading, assisted_teleop, wait ]
        cycle_frequency: 10.0
        drive_on_heading: { plugin: nav2_behaviors::DriveOnHeading }
        global_costmap_topic: global_costmap/costmap_raw
        global_footprint_topic: global_costmap/published_footprint
        global_frame: map
        local_costmap_topic: local_costmap/costmap_raw
        local_footprint_topic: local_costmap/published_footprint
        local_frame: odom
        max_rotational_vel: 1.0
        min_rotational_vel: 0.4
        robot_base_frame: base_link
        rotational_acc_lim: 3.2
        simulate_ahead_time: 2.0
        spin: { plugin: nav2_behaviors::Spin }
        transform_tolerance: 0.1
        wait: { plugin: nav2_behaviors::Wait }
    bt_navigator:
      ros__parameters:
        bt_loop_duration: 10
        default_server_timeout: 20
        error_code_names: [ compute_path_error_code, follow_path_error_code ]
        global_frame: map
        navigate_through_poses: { plugin: nav2_bt_navigator::NavigateThroughPosesNavigator }
        navigate_to_pose: { plugin: nav2_bt_navigator::NavigateToPoseNavigator }
        navigators: [ navigate_to_pose, navigate_through_poses ]
        odom_topic: /odom
        robot_base_frame: base_link
        wait_for_service_timeout: 1000
    collision_monitor:
      ros__parameters:
        FootprintApproach:
          action_type: approach
          enabled: true
          footprint_topic: /local_costmap/published_footprint
          min_points: 6
          simulation_time_step: 0.1
          time_before_collision: 2.0
          type: polygon
          visualize: false
        base_frame_id: base_link
        base_shift_correction: true
        cmd_vel_in_topic: cmd_vel_smoothed
        cmd_vel_out_topic: cmd_vel
        observation_sources: [ scan ]
        odom_frame_id: odom
        polygons: [ FootprintApproach ]
        scan:
          enabled: true
          max_height: 2.0
          min_height: 0.15
          topic: scan
          type: scan
        source_timeout: 1.0
        state_topic: collision_monitor_state
        stop_pub_timeout: 2.0
        transform_tolerance: 0.2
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
        failure_tolerance: 0.3
        general_goal_checker:
          plugin: nav2_controller::SimpleGoalChecker
          stateful: true
          xy_goal_tolerance: 0.25
          yaw_goal_tolerance: 0.25
        goal_checker_plugins: [ general_goal_checker ]
        min_theta_velocity_threshold: 0.001
        min_x_velocity_threshold: 0.001
        min_y_velocity_threshold: 0.5
        progress_checker:
          movement_time_allowance: 10.0
          plugin: nav2_controller::SimpleProgressChecker
          required_movement_radius: 0.5
        progress_checker_plugins: [ progress_checker ]
    global_costmap:
      global_costmap:
        ros__parameters:
          always_send_full_costmap: true
          global_frame: map
          height: 50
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
              inf_is_valid: true
              marking: true
              max_obstacle_height: 2.0
              obstacle_max_range: 2.5
              obstacle_min_range: 0.0
              raytrace_max_range: 3.0
              raytrace_min_range: 0.0
              topic: /scan
          plugins: [ obstacle_layer, inflation_layer ]
          publish_frequency: 1.0
          resolution: 0.1
          robot_base_frame: base_link
          robot_radius: 0.22
          rolling_window: true
          track_unknown_space: true
          update_frequency: 1.0
          width: 50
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
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
          update_frequency: 5.0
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
    planner_server:
      ros__parameters:
        GridBased:
          allow_unknown: true
          plugin: nav2_navfn_planner::NavfnPlanner
          tolerance: 0.5
          use_astar: false
        expected_planner_frequency: 20.0
        planner_plugins: [ GridBased ]
    smoother_server:
      ros__parameters:
        simple_smoother:
          do_refinement: true
          max_its: 1000
          plugin: nav2_smoother::SimpleSmoother
          tolerance: 1.0e-10
        smoother_plugins: [ simple_smoother ]
    velocity_smoother:
      ros__parameters:
        deadband_velocity: [ 0.0, 0.0, 0.0 ]
        feedback: OPEN_LOOP
        max_accel: [ 2.5, 0.0, 3.2 ]
        max_decel: [ -2.5, 0.0, -3.2 ]
        max_velocity: [ 0.26, 0.0, 1.0 ]
        min_velocity: [ -0.26, 0.0, -1.0 ]
        odom_duration: 0.1
        odom_topic: odom
        scale_velocities: false
        smoothing_frequency: 20.0
        velocity_timeout: 1.0
    waypoint_follower:
      ros__parameters:
        loop_rate: 20
        stop_on_failure: false
        wait_at_waypoint:
          enabled: true
          plugin: nav2_waypoint_follower::WaitAtWaypoint
          waypoint_pause_duration: 200
        waypoint_task_executor_plugin: wait_at_waypoint
  src/system/nav2_system_params.yaml:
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
        laser_model_type: likelihood_field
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
        z_hit: 0.5
        z_max: 0.05
        z_rand: 0.5
        z_short: 0.05
    behavior_server:
      ros__parameters:
        assisted_teleop: { plugin: nav2_behaviors::AssistedTeleop }
        backup: { plugin: nav2_behaviors::BackUp }
        behavior_plugins: [ spin, backup, drive_on_heading, assisted_teleop, wait ]
        cycle_frequency: 10.0
        drive_on_heading: { plugin: nav2_behaviors::DriveOnHeading }
        global_costmap_topic: global_costmap/costmap_raw
        global_footprint_topic: global_costmap/published_footprint
        global_frame: map
        local_costmap_topic: local_costmap/costmap_raw
        local_footprint_topic: local_costmap/published_footprint
        local_frame: odom
        max_rotational_vel: 1.0
        min_rotational_vel: 0.4
        robot_base_frame: base_link
        rotational_acc_lim: 3.2
        simulate_ahead_time: 2.0
        spin: { plugin: nav2_behaviors::Spin }
        transform_tolerance: 0.1
        wait: { plugin: nav2_behaviors::Wait }
    bt_navigator:
      ros__parameters:
        action_server_result_timeout: 900.0
        bt_loop_duration: 10
        default_server_timeout: 20
        error_code_names: [ compute_path_error_code, follow_path_error_code ]
        global_frame: map
        navigate_through_poses: { plugin: nav2_bt_navigator::NavigateThroughPosesNavigator }
        navigate_to_pose:
          enable_groot_monitoring: true
          groot_server_port: 1667
          plugin: nav2_bt_navigator::NavigateToPoseNavigator
        navigators: [ navigate_to_pose, navigate_through_poses ]
        odom_topic: /odom
        robot_base_frame: base_link
    collision_monitor:
      ros__parameters:
        FootprintApproach:
          action_type: approach
          enabled: true
          footprint_topic: /local_costmap/published_footprint
          min_points: 6
          simulation_time_step: 0.1
          time_before_collision: 1.2
          type: polygon
          visualize: false
        base_frame_id: base_footprint
        base_shift_correction: true
        cmd_vel_in_topic: cmd_vel_smoothed
        cmd_vel_out_topic: cmd_vel
        observation_sources: [ scan ]
        odom_frame_id: odom
        polygons: [ FootprintApproach ]
        scan:
          enabled: true
          max_height: 2.0
          min_height: 0.15
          topic: scan
          type: scan
        source_timeout: 1.0
        state_topic: collision_monitor_state
        stop_pub_timeout: 2.0
        transform_tolerance: 0.2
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
        failure_tolerance: 0.3
        general_goal_checker:
          plugin: nav2_controller::SimpleGoalChecker
          stateful: true
          xy_goal_tolerance: 0.25
          yaw_goal_tolerance: 0.25
        goal_checker_plugins: [ general_goal_checker ]
        min_theta_velocity_threshold: 0.001
        min_x_velocity_threshold: 0.001
        min_y_velocity_threshold: 0.5
        progress_checker:
          movement_time_allowance: 10.0
          plugin: nav2_controller::SimpleProgressChecker
          required_movement_radius: 0.5
        progress_checker_plugins: [ progress_checker ]
        use_realtime_priority: false
    docking_server:
      ros__parameters:
        base_frame: base_link
        controller:
          k_delta: 2.0
          k_phi: 3.0
          v_linear_max: 0.15
          v_linear_min: 0.15
        controller_frequency: 50.0
        dock_approach_timeout: 30.0
        dock_backwards: false
        dock_plugins: [ simple_charging_dock ]
        dock_prestaging_tolerance: 0.5
        docks: [ home_dock ]
        fixed_frame: odom
        home_dock:
          frame: map
          pose: [ 0.0, 0.0, 0.0 ]
          type: simple_charging_dock
        initial_perception_timeout: 5.0
        max_retries: 3
        simple_charging_dock:
          docking_threshold: 0.05
          external_detection_rotation_pitch: -1.57
          external_detection_rotation_roll: -1.57
          external_detection_rotation_yaw: 0.0
          external_detection_timeout: 1.0
          external_detection_translation_x: -0.18
          external_detection_translation_y: 0.0
          filter_coef: 0.1
          plugin: opennav_docking::SimpleChargingDock
          staging_x_offset: -0.7
          use_battery_status: false
          use_external_detection_pose: true
          use_stall_detection: false
        undock_angular_tolerance: 0.1
        undock_linear_tolerance: 0.05
        wait_charge_timeout: 5.0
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
              obstacle_max_range: 2.5
              obstacle_min_range: 0.0
              raytrace_max_range: 3.0
              raytrace_min_range: 0.0
              topic: /scan
          plugins: [ static_layer, obstacle_layer, inflation_layer ]
          publish_frequency: 1.0
          resolution: 0.05
          robot_base_frame: base_link
          robot_radius: 0.22
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
          track_unknown_space: true
          update_frequency: 1.0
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
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
          update_frequency: 5.0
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
    planner_server:
      ros__parameters:
        GridBased:
          allow_unknown: true
          plugin: nav2_navfn_planner::NavfnPlanner
          tolerance: 0.5
          use_astar: false
        expected_planner_frequency: 20.0
        planner_plugins: [ GridBased ]
    smoother_server:
      ros__parameters:
        simple_smoother:
          do_refinement: true
          max_its: 1000
          plugin: nav2_smoother::SimpleSmoother
          tolerance: 1.0e-10
        smoother_plugins: [ simple_smoother ]
    velocity_smoother:
      ros__parameters:
        deadband_velocity: [ 0.0, 0.0, 0.0 ]
        feedback: OPEN_LOOP
        max_accel: [ 2.5, 0.0, 3.2 ]
        max_decel: [ -2.5, 0.0, -3.2 ]
        max_velocity: [ 0.26, 0.0, 1.0 ]
        min_velocity: [ -0.26, 0.0, -1.0 ]
        odom_duration: 0.1
        odom_topic: odom
        scale_velocities: false
        smoothing_frequency: 20.0
        velocity_timeout: 1.0
    waypoint_follower:
      ros__parameters:
        action_server_result_timeout: 900.0
        loop_rate: 20
        stop_on_failure: false
        wait_at_waypoint:
          enabled: true
          plugin: nav2_waypoint_follower::WaitAtWaypoint
          waypoint_pause_duration: 200
        waypoint_task_executor_plugin: wait_at_waypoint
parameterFileNotes:
  src/gps_navigation/dual_ekf_navsat_params.yaml:
    pyyaml:
      ekf_filter_node_map:
        ros__parameters:
          base_link_frame: base_link
          debug: false
          frequency: 30.0
          imu0: imu/data
          imu0_config: [ false, false, false, false, false, true, false, false, false, false, false, false, false, false, false ]
          imu0_differential: false
          imu0_queue_size: 10
          imu0_relative: false
          imu0_remove_gravitational_acceleration: true
          map_frame: map
          odom0: odom
          odom0_config: [ false, false, false, false, false, false, true, true, true, false, false, true, false, false, false ]
          odom0_differential: false
          odom0_queue_size: 10
          odom0_relative: false
          odom1: odometry/gps
          odom1_config: [ true, true, false, false, false, false, false, false, false, false, false, false, false, false, false ]
          odom1_differential: false
          odom1_queue_size: 10
          odom1_relative: false
          odom_frame: odom
          print_diagnostics: true
          process_noise_covariance:
            - 1.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 1.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-3"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.3
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.3
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.5
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.5
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.1
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.3
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.3
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.3
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.3
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.3
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.3
          publish_tf: true
          two_d_mode: true
          use_control: false
          world_frame: map
      ekf_filter_node_odom:
        ros__parameters:
          base_link_frame: base_link
          debug: false
          frequency: 30.0
          imu0: imu/data
          imu0_config: [ false, false, false, false, false, true, false, false, false, false, false, false, false, false, false ]
          imu0_differential: false
          imu0_queue_size: 10
          imu0_relative: false
          imu0_remove_gravitational_acceleration: true
          map_frame: map
          odom0: odom
          odom0_config: [ false, false, false, false, false, false, true, true, true, false, false, true, false, false, false ]
          odom0_differential: false
          odom0_queue_size: 10
          odom0_relative: false
          odom_frame: odom
          print_diagnostics: true
          process_noise_covariance:
            - "1e-3"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-3"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - "1e-3"
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.3
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.3
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.01
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.5
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.5
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.1
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.3
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.3
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.3
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.3
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.3
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.0
            - 0.3
          publish_tf: true
          two_d_mode: true
          use_control: false
          world_frame: odom
      navsat_transform:
        ros__parameters:
          broadcast_utm_transform: true
          delay: 3.0
          frequency: 30.0
          magnetic_declination_radians: 0.0429351
          publish_filtered_gps: true
          use_odometry_yaw: true
          wait_for_datum: false
          yaw_offset: 0.0
          zero_altitude: true
