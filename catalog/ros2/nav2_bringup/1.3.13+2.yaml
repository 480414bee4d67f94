format: 2
name: nav2_bringup
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_bringup
license: Apache-2.0
buildType: ament_cmake
description: Launch files and default parameters that start Nav2, with a map or with SLAM.
dependencies:
  diff_drive_controller: "*"
  joint_state_broadcaster: "*"
  launch_ros: "*"
  nav2_common: "*"
  nav2_minimal_tb3_sim: "*"
  nav2_minimal_tb4_sim: "*"
  navigation2: "*"
  ros_gz_bridge: "*"
  ros_gz_sim: "*"
  slam_toolbox: "*"
  xacro: "*"
systems:
  bringup:
    fromFile: nav2_bringup/launch/bringup_launch.py
    launchFile: true
    arguments:
      autostart: { default: "true" }
      log_level: { default: info }
      map: { default: "" }
      namespace: { default: "" }
      params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_params.yaml }
      slam: { default: "False" }
      use_composition: { default: "True" }
      use_localization: { default: "True" }
      use_namespace: { default: "false" }
      use_respawn: { default: "False" }
      use_sim_time: { default: "false" }
    subSystems:
      localization:
        from: nav2_bringup.localization
        fromFile: $(find-pkg-share nav2_bringup)/launch/localization_launch.py
        if: $(eval 'not $(var slam) and $(var use_localization)')
        namespace: $(if $(var use_namespace) $(var namespace) '')
        arguments:
          autostart: $(var autostart)
          container_name: nav2_container
          map: $(var map)
          namespace: $(var namespace)
          params_file: $(if $(var use_namespace) $(edited $(if $(eval '$(var slam) and $(var use_localization)') $(if $(var use_namespace) $(edited $(var params_file) text <robot_namespace> /$(var namespace)) $(var params_file)) $(var params_file)) text <robot_namespace> /$(var namespace)) $(if $(eval '$(var slam) and $(var use_localization)') $(if $(var use_namespace) $(edited $(var params_file) text <robot_namespace> /$(var namespace)) $(var params_file)) $(var params_file)))
          use_composition: $(var use_composition)
          use_respawn: $(var use_respawn)
          use_sim_time: $(var use_sim_time)
        scope: inherited
        after: slam
        at: launch/bringup_launch.py:169
      navigation:
        from: nav2_bringup.navigation
        fromFile: $(find-pkg-share nav2_bringup)/launch/navigation_launch.py
        namespace: $(if $(var use_namespace) $(var namespace) '')
        arguments:
          autostart: $(var autostart)
          container_name: nav2_container
          namespace: $(var namespace)
          params_file: $(if $(var use_namespace) $(edited $(if $(eval 'not $(var slam) and $(var use_localization)') $(if $(var use_namespace) $(edited $(if $(eval '$(var slam) and $(var use_localization)') $(if $(var use_namespace) $(edited $(var params_file) text <robot_namespace> /$(var namespace)) $(var params_file)) $(var params_file)) text <robot_namespace> /$(var namespace)) $(if $(eval '$(var slam) and $(var use_localization)') $(if $(var use_namespace) $(edited $(var params_file) text <robot_namespace> /$(var namespace)) $(var params_file)) $(var params_file))) $(if $(eval '$(var slam) and $(var use_localization)') $(if $(var use_namespace) $(edited $(var params_file) text <robot_namespace> /$(var namespace)) $(var params_file)) $(var params_file))) text <robot_namespace> /$(var namespace)) $(if $(eval 'not $(var slam) and $(var use_localization)') $(if $(var use_namespace) $(edited $(if $(eval '$(var slam) and $(var use_localization)') $(if $(var use_namespace) $(edited $(var params_file) text <robot_namespace> /$(var namespace)) $(var params_file)) $(var params_file)) text <robot_namespace> /$(var namespace)) $(if $(eval '$(var slam) and $(var use_localization)') $(if $(var use_namespace) $(edited $(var params_file) text <robot_namespace> /$(var namespace)) $(var params_file)) $(var params_file))) $(if $(eval '$(var slam) and $(var use_localization)') $(if $(var use_namespace) $(edited $(var params_file) text <robot_namespace> /$(var namespace)) $(var params_file)) $(var params_file))))
          use_composition: $(var use_composition)
          use_respawn: $(var use_respawn)
          use_sim_time: $(var use_sim_time)
        scope: inherited
        after: localization
        at: launch/bringup_launch.py:185
      slam:
        from: nav2_bringup.slam
        fromFile: $(find-pkg-share nav2_bringup)/launch/slam_launch.py
        if: $(eval '$(var slam) and $(var use_localization)')
        namespace: $(if $(var use_namespace) $(var namespace) '')
        arguments:
          autostart: $(var autostart)
          namespace: $(var namespace)
          params_file: $(if $(var use_namespace) $(edited $(var params_file) text <robot_namespace> /$(var namespace)) $(var params_file))
          use_respawn: $(var use_respawn)
          use_sim_time: $(var use_sim_time)
        scope: inherited
        at: launch/bringup_launch.py:156
    nodes:
      nav2_container:
        from: rclcpp_components.component_container_isolated
        if: $(var use_composition)
        namespace: $(if $(var use_namespace) $(var namespace) '')
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - path: $(edited $(if $(var use_namespace) $(edited $(var params_file) text <robot_namespace> /$(var namespace)) $(var params_file)) root '')
            substitutes: true
            namespace: $(var namespace)
            at: launch/bringup_launch.py:146
        parameters: { autostart: $(var autostart) }
        at: launch/bringup_launch.py:146
    at: launch/bringup_launch.py
  cloned_multi_tb3_simulation:
    fromFile: nav2_bringup/launch/cloned_multi_tb3_simulation_launch.py
    launchFile: true
    arguments:
      autostart: { default: "false" }
      map: { default: $(find-pkg-share nav2_bringup)/maps/tb3_sandbox.yaml }
      params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_multirobot_params_all.yaml }
      rviz_config: { default: $(find-pkg-share nav2_bringup)/rviz/nav2_namespaced_view.rviz }
      use_robot_state_pub: { default: "True" }
      use_rviz: { default: "True" }
      world: { default: $(find-pkg-share nav2_minimal_tb3_sim)/worlds/tb3_sandbox.sdf.xacro }
    programs:
      gz:
        command: [ gz, sim, -r, -s, $(unknown) ]
        at: launch/cloned_multi_tb3_simulation_launch.py:114
      xacro:
        command: [ xacro, -o, $(unknown), headless:=False, $(var world) ]
        at: launch/cloned_multi_tb3_simulation_launch.py:112
    at: launch/cloned_multi_tb3_simulation_launch.py
  localization:
    fromFile: nav2_bringup/launch/localization_launch.py
    launchFile: true
    arguments:
      autostart: { default: "true" }
      container_name: { default: nav2_container }
      log_level: { default: info }
      map: { default: "" }
      namespace: { default: "" }
      params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_params.yaml }
      use_composition: { default: "False" }
      use_respawn: { default: "False" }
      use_sim_time: { default: "false" }
    nodes:
      amcl:
        from: nav2_amcl.amcl
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/localization_launch.py:122
          - path: $(edited $(var params_file) root '')
            substitutes: true
            namespace: $(var namespace)
            at: launch/localization_launch.py:151
        at: launch/localization_launch.py:151
      amcl_2:
        from: nav2_amcl.AmclNode
        name: amcl
        plugin: nav2_amcl::AmclNode
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/localization_launch.py:180
          - path: $(edited $(var params_file) root '')
            substitutes: true
            namespace: $(var namespace)
            at: launch/localization_launch.py:217
        at: launch/localization_launch.py:217
      lifecycle_manager_localization:
        from: nav2_lifecycle_manager.lifecycle_manager
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/localization_launch.py:122
        parameters:
          autostart: $(var autostart)
          node_names: [ map_server, amcl ]
        at: launch/localization_launch.py:162
      lifecycle_manager_localization_2:
        from: nav2_lifecycle_manager.LifecycleManager
        name: lifecycle_manager_localization
        plugin: nav2_lifecycle_manager::LifecycleManager
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/localization_launch.py:180
        parameters:
          autostart: $(var autostart)
          node_names: [ map_server, amcl ]
        at: launch/localization_launch.py:224
      map_server:
        from: nav2_map_server.map_server
        if: $(and $(eval 'not $(var use_composition)') $(equals $(var map) ''))
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/localization_launch.py:122
          - path: $(edited $(var params_file) root '')
            substitutes: true
            namespace: $(var namespace)
            at: launch/localization_launch.py:123
        at: launch/localization_launch.py:123
      map_server_2:
        from: nav2_map_server.map_server
        name: map_server
        if: $(and $(eval 'not $(var use_composition)') $(not-equals $(var map) ''))
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/localization_launch.py:122
          - path: $(edited $(var params_file) root '')
            substitutes: true
            namespace: $(var namespace)
            at: launch/localization_launch.py:137
        parameters: { yaml_filename: $(var map) }
        at: launch/localization_launch.py:137
      map_server_3:
        from: nav2_map_server.MapServer
        name: map_server
        plugin: nav2_map_server::MapServer
        container: /$(var namespace)/$(var container_name)
        if: $(and $(var use_composition) $(equals $(var map) ''))
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/localization_launch.py:180
          - path: $(edited $(var params_file) root '')
            substitutes: true
            namespace: $(var namespace)
            at: launch/localization_launch.py:187
        at: launch/localization_launch.py:187
      map_server_4:
        from: nav2_map_server.MapServer
        name: map_server
        plugin: nav2_map_server::MapServer
        container: /$(var namespace)/$(var container_name)
        if: $(and $(var use_composition) $(not-equals $(var map) ''))
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/localization_launch.py:180
          - path: $(edited $(var params_file) root '')
            substitutes: true
            namespace: $(var namespace)
            at: launch/localization_launch.py:202
        parameters: { yaml_filename: $(var map) }
        at: launch/localization_launch.py:202
    at: launch/localization_launch.py
  navigation:
    fromFile: nav2_bringup/launch/navigation_launch.py
    launchFile: true
    arguments:
      autostart: { default: "true" }
      container_name: { default: nav2_container }
      log_level: { default: info }
      namespace: { default: "" }
      params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_params.yaml }
      use_composition: { default: "False" }
      use_respawn: { default: "False" }
      use_sim_time: { default: "false" }
    nodes:
      behavior_server:
        from: nav2_behaviors.behavior_server
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static, cmd_vel: cmd_vel_nav }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:128
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart) }
            at: launch/navigation_launch.py:172
        at: launch/navigation_launch.py:172
      behavior_server_2:
        from: nav2_behaviors.BehaviorServer
        name: behavior_server
        plugin: behavior_server::BehaviorServer
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        remap: { /tf: tf, /tf_static: tf_static, cmd_vel: cmd_vel_nav }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:253
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart) }
            at: launch/navigation_launch.py:285
        at: launch/navigation_launch.py:285
      bt_navigator:
        from: nav2_bt_navigator.bt_navigator
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:128
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart) }
            at: launch/navigation_launch.py:183
        at: launch/navigation_launch.py:183
      bt_navigator_2:
        from: nav2_bt_navigator.BtNavigator
        name: bt_navigator
        plugin: nav2_bt_navigator::BtNavigator
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:253
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart) }
            at: launch/navigation_launch.py:292
        at: launch/navigation_launch.py:292
      collision_monitor:
        from: nav2_collision_monitor.collision_monitor
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:128
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart) }
            at: launch/navigation_launch.py:217
        at: launch/navigation_launch.py:217
      collision_monitor_2:
        from: nav2_collision_monitor.CollisionMonitor
        name: collision_monitor
        plugin: nav2_collision_monitor::CollisionMonitor
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:253
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart) }
            at: launch/navigation_launch.py:314
        at: launch/navigation_launch.py:314
      controller_server:
        from: nav2_controller.controller_server
        name: null
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static, cmd_vel: cmd_vel_nav }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:128
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart) }
            at: launch/navigation_launch.py:129
        at: launch/navigation_launch.py:129
      controller_server_2:
        from: nav2_controller.ControllerServer
        name: controller_server
        plugin: nav2_controller::ControllerServer
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        remap: { /tf: tf, /tf_static: tf_static, cmd_vel: cmd_vel_nav }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:253
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart) }
            at: launch/navigation_launch.py:257
        at: launch/navigation_launch.py:257
      docking_server:
        from: opennav_docking.opennav_docking
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:128
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart) }
            at: launch/navigation_launch.py:228
        at: launch/navigation_launch.py:228
      docking_server_2:
        from: opennav_docking.DockingServer
        name: docking_server
        plugin: opennav_docking::DockingServer
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:253
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart) }
            at: launch/navigation_launch.py:321
        at: launch/navigation_launch.py:321
      lifecycle_manager_navigation:
        from: nav2_lifecycle_manager.lifecycle_manager
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:128
        parameters:
          autostart: $(var autostart)
          node_names:
            - controller_server
            - smoother_server
            - planner_server
            - route_server
            - behavior_server
            - velocity_smoother
            - collision_monitor
            - bt_navigator
            - waypoint_follower
            - docking_server
        at: launch/navigation_launch.py:239
      lifecycle_manager_navigation_2:
        from: nav2_lifecycle_manager.LifecycleManager
        name: lifecycle_manager_navigation
        plugin: nav2_lifecycle_manager::LifecycleManager
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:253
        parameters:
          autostart: $(var autostart)
          node_names:
            - controller_server
            - smoother_server
            - planner_server
            - route_server
            - behavior_server
            - velocity_smoother
            - collision_monitor
            - bt_navigator
            - waypoint_follower
            - docking_server
        at: launch/navigation_launch.py:328
      planner_server:
        from: nav2_planner.planner_server
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:128
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart) }
            at: launch/navigation_launch.py:150
        at: launch/navigation_launch.py:150
      planner_server_2:
        from: nav2_planner.PlannerServer
        name: planner_server
        plugin: nav2_planner::PlannerServer
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:253
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart) }
            at: launch/navigation_launch.py:271
        at: launch/navigation_launch.py:271
      route_server:
        from: nav2_route.route_server
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:128
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart) }
            at: launch/navigation_launch.py:161
        at: launch/navigation_launch.py:161
      route_server_2:
        from: nav2_route.RouteServer
        name: route_server
        plugin: nav2_route::RouteServer
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:253
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart) }
            at: launch/navigation_launch.py:278
        at: launch/navigation_launch.py:278
      smoother_server:
        from: nav2_smoother.smoother_server
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:128
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart) }
            at: launch/navigation_launch.py:139
        at: launch/navigation_launch.py:139
      smoother_server_2:
        from: nav2_smoother.SmootherServer
        name: smoother_server
        plugin: nav2_smoother::SmootherServer
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:253
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart) }
            at: launch/navigation_launch.py:264
        at: launch/navigation_launch.py:264
      velocity_smoother:
        from: nav2_velocity_smoother.velocity_smoother
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static, cmd_vel: cmd_vel_nav }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:128
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart) }
            at: launch/navigation_launch.py:205
        at: launch/navigation_launch.py:205
      velocity_smoother_2:
        from: nav2_velocity_smoother.VelocitySmoother
        name: velocity_smoother
        plugin: nav2_velocity_smoother::VelocitySmoother
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        remap: { /tf: tf, /tf_static: tf_static, cmd_vel: cmd_vel_nav }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:253
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart) }
            at: launch/navigation_launch.py:306
        at: launch/navigation_launch.py:306
      waypoint_follower:
        from: nav2_waypoint_follower.waypoint_follower
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:128
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart) }
            at: launch/navigation_launch.py:194
        at: launch/navigation_launch.py:194
      waypoint_follower_2:
        from: nav2_waypoint_follower.WaypointFollower
        name: waypoint_follower
        plugin: nav2_waypoint_follower::WaypointFollower
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/navigation_launch.py:253
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart) }
            at: launch/navigation_launch.py:299
        at: launch/navigation_launch.py:299
    at: launch/navigation_launch.py
  rviz:
    fromFile: nav2_bringup/launch/rviz_launch.py
    launchFile: true
    arguments:
      namespace: { default: navigation }
      rviz_config: { default: $(find-pkg-share nav2_bringup)/rviz/nav2_default_view.rviz }
      use_namespace: { default: "false" }
      use_sim_time: { default: "false" }
    nodes:
      rviz2:
        from: rviz2.rviz2
        name: null
        if: $(not $(var use_namespace))
        args: [ -d, $(var rviz_config) ]
        parameters: { use_sim_time: $(var use_sim_time) }
        at: launch/rviz_launch.py:67
      rviz2_2:
        from: rviz2.rviz2
        name: null
        if: $(var use_namespace)
        namespace: $(var namespace)
        args: [ -d, $(edited $(var rviz_config) text <robot_namespace> /$(var namespace)) ]
        remap:
          /clicked_point: clicked_point
          /goal_pose: goal_pose
          /initialpose: initialpose
          /map: map
          /tf: tf
          /tf_static: tf_static
        parameters: { use_sim_time: $(var use_sim_time) }
        at: launch/rviz_launch.py:81
    at: launch/rviz_launch.py
  slam:
    fromFile: nav2_bringup/launch/slam_launch.py
    launchFile: true
    arguments:
      autostart: { default: "True" }
      log_level: { default: info }
      namespace: { default: "" }
      params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_params.yaml }
      use_respawn: { default: "False" }
      use_sim_time: { default: "True" }
    subSystems:
      online_sync:
        from: slam_toolbox.online_sync
        fromFile: $(find-pkg-share slam_toolbox)/launch/online_sync_launch.py
        if: $(not $(unknown))
        arguments: { use_sim_time: $(var use_sim_time) }
        scope: inherited
        remap: { /map: map, /scan: scan, /tf: tf, /tf_static: tf_static }
        at: launch/slam_launch.py:130
      online_sync_2:
        from: slam_toolbox.online_sync
        fromFile: $(find-pkg-share slam_toolbox)/launch/online_sync_launch.py
        if: $(unknown)
        arguments: { slam_params_file: $(var params_file), use_sim_time: $(var use_sim_time) }
        scope: inherited
        remap: { /map: map, /scan: scan, /tf: tf, /tf_static: tf_static }
        after: online_sync
        at: launch/slam_launch.py:136
    nodes:
      lifecycle_manager_slam:
        from: nav2_lifecycle_manager.lifecycle_manager
        args: [ --ros-args, --log-level, $(var log_level) ]
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/slam_launch.py:93
        parameters:
          autostart: $(var autostart)
          node_names: [ map_saver ]
        at: launch/slam_launch.py:103
      map_saver_server:
        from: nav2_map_server.map_saver_server
        name: null
        args: [ --ros-args, --log-level, $(var log_level) ]
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/slam_launch.py:93
          - path: $(edited $(var params_file) root '')
            substitutes: true
            namespace: $(var namespace)
            at: launch/slam_launch.py:94
        at: launch/slam_launch.py:94
    at: launch/slam_launch.py
  tb3_loopback_simulation:
    fromFile: nav2_bringup/launch/tb3_loopback_simulation.launch.py
    launchFile: true
    arguments:
      autostart: { default: "true" }
      map: { default: $(find-pkg-share nav2_bringup)/maps/tb3_sandbox.yaml }
      namespace: { default: "" }
      params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_params.yaml }
      rviz_config_file: { default: $(find-pkg-share nav2_bringup)/rviz/nav2_default_view.rviz }
      use_composition: { default: "True" }
      use_namespace: { default: "false" }
      use_respawn: { default: "False" }
      use_robot_state_pub: { default: "True" }
      use_rviz: { default: "True" }
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          autostart: $(var autostart)
          map: $(var map)
          namespace: $(var namespace)
          params_file: $(var params_file)
          rviz_config: $(if $(var use_rviz) $(var rviz_config_file) $(unset))
          use_composition: $(var use_composition)
          use_localization: "False"
          use_namespace: $(var use_namespace)
          use_respawn: $(var use_respawn)
          use_sim_time: "True"
        scope: shared
        passed:
          - namespace
          - use_namespace
          - map
          - use_sim_time
          - params_file
          - autostart
          - use_composition
          - use_respawn
          - use_localization
        after: rviz
        at: launch/tb3_loopback_simulation.launch.py:143
      loopback_simulation:
        from: nav2_loopback_sim.loopback_simulation
        fromFile: $(find-pkg-share nav2_loopback_sim)/loopback_simulation.launch.py
        arguments: { params_file: $(var params_file) }
        scope: shared
        at: launch/tb3_loopback_simulation.launch.py:158
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments:
          namespace: $(var namespace)
          rviz_config: $(var rviz_config_file)
          use_namespace: $(var use_namespace)
          use_sim_time: "True"
        scope: shared
        after: loopback_simulation
        at: launch/tb3_loopback_simulation.launch.py:132
    nodes:
      lifecycle_manager_map_server:
        from: nav2_lifecycle_manager.lifecycle_manager
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/tb3_loopback_simulation.launch.py:178
          - path: $(edited $(var params_file) root '')
            substitutes: true
            namespace: $(var namespace)
            at: launch/tb3_loopback_simulation.launch.py:189
        parameters:
          autostart: $(var autostart)
          node_names: [ map_server ]
        at: launch/tb3_loopback_simulation.launch.py:189
      map_server:
        from: nav2_map_server.map_server
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/tb3_loopback_simulation.launch.py:178
          - path: $(edited $(var params_file) root '')
            substitutes: true
            namespace: $(var namespace)
            at: launch/tb3_loopback_simulation.launch.py:179
        parameters: { yaml_filename: $(var map) }
        at: launch/tb3_loopback_simulation.launch.py:179
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        if: $(var use_robot_state_pub)
        namespace: $(var namespace)
        remap: { /tf: tf, /tf_static: tf_static }
        parameters:
          robot_description: $(str $(file-content $(find-pkg-share nav2_minimal_tb3_sim)/urdf/turtlebot3_waffle.urdf))
          use_sim_time: true
        at: launch/tb3_loopback_simulation.launch.py:119
    leaves:
      arguments:
        rviz_config: $(if $(var use_rviz) $(var rviz_config_file) $(unset))
        use_localization: "False"
        use_sim_time: "True"
      after: bringup
    at: launch/tb3_loopback_simulation.launch.py
  tb3_simulation:
    fromFile: nav2_bringup/launch/tb3_simulation_launch.py
    launchFile: true
    arguments:
      autostart: { default: "true" }
      headless: { default: "True" }
      map: { default: $(find-pkg-share nav2_bringup)/maps/tb3_sandbox.yaml }
      namespace: { default: "" }
      params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_params.yaml }
      robot_name: { default: turtlebot3_waffle }
      robot_sdf: { default: $(find-pkg-share nav2_minimal_tb3_sim)/urdf/gz_waffle.sdf.xacro }
      rviz_config_file: { default: $(find-pkg-share nav2_bringup)/rviz/nav2_default_view.rviz }
      slam: { default: "False" }
      use_composition: { default: "True" }
      use_namespace: { default: "false" }
      use_respawn: { default: "False" }
      use_robot_state_pub: { default: "True" }
      use_rviz: { default: "True" }
      use_sim_time: { default: "true" }
      use_simulator: { default: "True" }
      world: { default: $(find-pkg-share nav2_minimal_tb3_sim)/worlds/tb3_sandbox.sdf.xacro }
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          autostart: $(var autostart)
          gz_args: $(if $(eval '$(var use_simulator) and not $(var headless)') '-v4 -g ' $(unset))
          map: $(var map)
          namespace: $(var namespace)
          params_file: $(var params_file)
          pitch: $(var pitch 0.00)
          roll: $(var roll 0.00)
          rviz_config: $(if $(var use_rviz) $(var rviz_config_file) $(unset))
          slam: $(var slam)
          use_composition: $(var use_composition)
          use_namespace: $(var use_namespace)
          use_respawn: $(var use_respawn)
          use_sim_time: $(var use_sim_time)
          x_pose: $(var x_pose -2.00)
          y_pose: $(var y_pose -0.50)
          yaw: $(var yaw 0.00)
          z_pose: $(var z_pose 0.01)
        scope: shared
        passed:
          - namespace
          - use_namespace
          - slam
          - map
          - use_sim_time
          - params_file
          - autostart
          - use_composition
          - use_respawn
        after: rviz
        at: launch/tb3_simulation_launch.py:195
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        if: $(eval '$(var use_simulator) and not $(var headless)')
        arguments:
          gz_args: "-v4 -g "
          pitch: $(var pitch 0.00)
          roll: $(var roll 0.00)
          x_pose: $(var x_pose -2.00)
          y_pose: $(var y_pose -0.50)
          yaw: $(var yaw 0.00)
          z_pose: $(var z_pose 0.01)
        scope: shared
        passed: [ gz_args ]
        after: spawn_tb3
        at: launch/tb3_simulation_launch.py:228
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments:
          gz_args: $(if $(eval '$(var use_simulator) and not $(var headless)') '-v4 -g ' $(unset))
          namespace: $(var namespace)
          pitch: $(var pitch 0.00)
          roll: $(var roll 0.00)
          rviz_config: $(var rviz_config_file)
          use_namespace: $(var use_namespace)
          use_sim_time: $(var use_sim_time)
          x_pose: $(var x_pose -2.00)
          y_pose: $(var y_pose -0.50)
          yaw: $(var yaw 0.00)
          z_pose: $(var z_pose 0.01)
        scope: shared
        passed: [ namespace, use_namespace, use_sim_time, rviz_config ]
        after: gz_sim
        at: launch/tb3_simulation_launch.py:184
      spawn_tb3:
        from: nav2_minimal_tb3_sim.spawn_tb3
        fromFile: $(find-pkg-share nav2_minimal_tb3_sim)/launch/spawn_tb3.launch.py
        arguments:
          namespace: $(var namespace)
          pitch: $(var pitch 0.00)
          robot_name: $(var robot_name)
          robot_sdf: $(var robot_sdf)
          roll: $(var roll 0.00)
          use_sim_time: $(var use_sim_time)
          x_pose: $(var x_pose -2.00)
          y_pose: $(var y_pose -0.50)
          yaw: $(var yaw 0.00)
          z_pose: $(var z_pose 0.01)
        scope: shared
        at: launch/tb3_simulation_launch.py:239
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        if: $(var use_robot_state_pub)
        namespace: $(var namespace)
        remap: { /tf: tf, /tf_static: tf_static }
        parameters:
          robot_description: $(str $(file-content $(find-pkg-share nav2_minimal_tb3_sim)/urdf/turtlebot3_waffle.urdf))
          use_sim_time: $(var use_sim_time)
        after: gz_sim
        at: launch/tb3_simulation_launch.py:171
    programs:
      gz:
        command: [ gz, sim, -r, -s, $(unknown) ]
        if: $(var use_simulator)
        at: launch/tb3_simulation_launch.py:217
      xacro:
        command: [ xacro, -o, $(unknown), headless:=$(var headless), $(var world) ]
        at: launch/tb3_simulation_launch.py:215
    leaves:
      arguments:
        gz_args: $(if $(eval '$(var use_simulator) and not $(var headless)') '-v4 -g ' $(unset))
        pitch: $(var pitch 0.00)
        roll: $(var roll 0.00)
        rviz_config: $(if $(var use_rviz) $(var rviz_config_file) $(unset))
        x_pose: $(var x_pose -2.00)
        y_pose: $(var y_pose -0.50)
        yaw: $(var yaw 0.00)
        z_pose: $(var z_pose 0.01)
      after: bringup
    at: launch/tb3_simulation_launch.py
  tb4_loopback_simulation:
    fromFile: nav2_bringup/launch/tb4_loopback_simulation.launch.py
    launchFile: true
    arguments:
      autostart: { default: "true" }
      map: { default: $(find-pkg-share nav2_bringup)/maps/depot.yaml }
      namespace: { default: "" }
      params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_params.yaml }
      rviz_config_file: { default: $(find-pkg-share nav2_bringup)/rviz/nav2_default_view.rviz }
      use_composition: { default: "True" }
      use_namespace: { default: "false" }
      use_respawn: { default: "False" }
      use_robot_state_pub: { default: "True" }
      use_rviz: { default: "True" }
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          autostart: $(var autostart)
          map: $(var map)
          namespace: $(var namespace)
          params_file: $(var params_file)
          rviz_config: $(if $(var use_rviz) $(var rviz_config_file) $(unset))
          scan_frame_id: rplidar_link
          use_composition: $(var use_composition)
          use_localization: "False"
          use_namespace: $(var use_namespace)
          use_respawn: $(var use_respawn)
          use_sim_time: "True"
        scope: shared
        passed:
          - namespace
          - use_namespace
          - map
          - use_sim_time
          - params_file
          - autostart
          - use_composition
          - use_respawn
          - use_localization
        after: rviz
        at: launch/tb4_loopback_simulation.launch.py:141
      loopback_simulation:
        from: nav2_loopback_sim.loopback_simulation
        fromFile: $(find-pkg-share nav2_loopback_sim)/loopback_simulation.launch.py
        arguments: { params_file: $(var params_file), scan_frame_id: rplidar_link }
        scope: shared
        at: launch/tb4_loopback_simulation.launch.py:156
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments:
          namespace: $(var namespace)
          rviz_config: $(var rviz_config_file)
          scan_frame_id: rplidar_link
          use_namespace: $(var use_namespace)
          use_sim_time: "True"
        scope: shared
        passed: [ namespace, use_namespace, use_sim_time, rviz_config ]
        after: loopback_simulation
        at: launch/tb4_loopback_simulation.launch.py:130
    nodes:
      lifecycle_manager_map_server:
        from: nav2_lifecycle_manager.lifecycle_manager
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/tb4_loopback_simulation.launch.py:185
          - path: $(edited $(var params_file) root '')
            substitutes: true
            namespace: $(var namespace)
            at: launch/tb4_loopback_simulation.launch.py:196
        parameters:
          autostart: $(var autostart)
          node_names: [ map_server ]
        at: launch/tb4_loopback_simulation.launch.py:196
      map_server:
        from: nav2_map_server.map_server
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/tb4_loopback_simulation.launch.py:185
          - path: $(edited $(var params_file) root '')
            substitutes: true
            namespace: $(var namespace)
            at: launch/tb4_loopback_simulation.launch.py:186
        parameters: { yaml_filename: $(var map) }
        at: launch/tb4_loopback_simulation.launch.py:186
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        if: $(var use_robot_state_pub)
        namespace: $(var namespace)
        remap: { /tf: tf, /tf_static: tf_static }
        parameters:
          robot_description: $(command 'xacro $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro')
          use_sim_time: true
        at: launch/tb4_loopback_simulation.launch.py:117
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0.0", "0.0", "0.0", "0", "0", "0", base_footprint, base_link ]
        at: launch/tb4_loopback_simulation.launch.py:165
    leaves:
      arguments:
        rviz_config: $(if $(var use_rviz) $(var rviz_config_file) $(unset))
        scan_frame_id: rplidar_link
        use_localization: "False"
        use_sim_time: "True"
      after: bringup
    at: launch/tb4_loopback_simulation.launch.py
  tb4_simulation:
    fromFile: nav2_bringup/launch/tb4_simulation_launch.py
    launchFile: true
    arguments:
      autostart: { default: "true" }
      headless: { default: "True" }
      map: { default: $(find-pkg-share nav2_bringup)/maps/depot.yaml }
      namespace: { default: "" }
      params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_params.yaml }
      robot_name: { default: nav2_turtlebot4 }
      robot_sdf:
        default: $(find-pkg-share nav2_minimal_tb4_description)/urdf/standard/turtlebot4.urdf.xacro
      rviz_config_file: { default: $(find-pkg-share nav2_bringup)/rviz/nav2_default_view.rviz }
      slam: { default: "False" }
      use_composition: { default: "True" }
      use_namespace: { default: "false" }
      use_respawn: { default: "False" }
      use_robot_state_pub: { default: "True" }
      use_rviz: { default: "True" }
      use_sim_time: { default: "true" }
      use_simulator: { default: "True" }
      world: { default: $(find-pkg-share nav2_minimal_tb4_sim)/worlds/depot.sdf }
    subSystems:
      bringup:
        from: nav2_bringup.bringup
        fromFile: $(find-pkg-share nav2_bringup)/launch/bringup_launch.py
        arguments:
          autostart: $(var autostart)
          gz_args: $(if $(eval '$(var use_simulator) and not $(var headless)') '-v4 -g ' $(unset))
          map: $(var map)
          namespace: $(var namespace)
          params_file: $(var params_file)
          pitch: $(var pitch 0.00)
          roll: $(var roll 0.00)
          rviz_config: $(if $(var use_rviz) $(var rviz_config_file) $(unset))
          slam: $(var slam)
          use_composition: $(var use_composition)
          use_namespace: $(var use_namespace)
          use_respawn: $(var use_respawn)
          use_sim_time: $(var use_sim_time)
          x_pose: $(var x_pose -8.00)
          y_pose: $(var y_pose 0.00)
          yaw: $(var yaw 0.00)
          z_pose: $(var z_pose 0.01)
        scope: shared
        passed:
          - namespace
          - use_namespace
          - slam
          - map
          - use_sim_time
          - params_file
          - autostart
          - use_composition
          - use_respawn
        after: rviz
        at: launch/tb4_simulation_launch.py:196
      gz_sim:
        from: ros_gz_sim.gz_sim
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_sim.launch.py
        if: $(eval '$(var use_simulator) and not $(var headless)')
        arguments:
          gz_args: "-v4 -g "
          pitch: $(var pitch 0.00)
          roll: $(var roll 0.00)
          x_pose: $(var x_pose -8.00)
          y_pose: $(var y_pose 0.00)
          yaw: $(var yaw 0.00)
          z_pose: $(var z_pose 0.01)
        scope: shared
        passed: [ gz_args ]
        after: spawn_tb4
        at: launch/tb4_simulation_launch.py:233
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments:
          gz_args: $(if $(eval '$(var use_simulator) and not $(var headless)') '-v4 -g ' $(unset))
          namespace: $(var namespace)
          pitch: $(var pitch 0.00)
          roll: $(var roll 0.00)
          rviz_config: $(var rviz_config_file)
          use_namespace: $(var use_namespace)
          use_sim_time: $(var use_sim_time)
          x_pose: $(var x_pose -8.00)
          y_pose: $(var y_pose 0.00)
          yaw: $(var yaw 0.00)
          z_pose: $(var z_pose 0.01)
        scope: shared
        passed: [ namespace, use_namespace, use_sim_time, rviz_config ]
        after: gz_sim
        at: launch/tb4_simulation_launch.py:185
      spawn_tb4:
        from: nav2_minimal_tb4_sim.spawn_tb4
        fromFile: $(find-pkg-share nav2_minimal_tb4_sim)/launch/spawn_tb4.launch.py
        arguments:
          namespace: $(var namespace)
          pitch: $(var pitch 0.00)
          robot_name: $(var robot_name)
          robot_sdf: $(var robot_sdf)
          roll: $(var roll 0.00)
          use_sim_time: $(var use_sim_time)
          use_simulator: $(var use_simulator)
          x_pose: $(var x_pose -8.00)
          y_pose: $(var y_pose 0.00)
          yaw: $(var yaw 0.00)
          z_pose: $(var z_pose 0.01)
        scope: shared
        at: launch/tb4_simulation_launch.py:244
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        if: $(var use_robot_state_pub)
        namespace: $(var namespace)
        remap: { /tf: tf, /tf_static: tf_static }
        parameters:
          robot_description: $(command 'xacro $(var robot_sdf)')
          use_sim_time: $(var use_sim_time)
        after: gz_sim
        at: launch/tb4_simulation_launch.py:172
    programs:
      gz:
        command: [ gz, sim, -r, -s, $(unknown) ]
        if: $(var use_simulator)
        at: launch/tb4_simulation_launch.py:219
      xacro:
        command: [ xacro, -o, $(unknown), headless:=$(var headless), $(var world) ]
        at: launch/tb4_simulation_launch.py:217
    leaves:
      arguments:
        gz_args: $(if $(eval '$(var use_simulator) and not $(var headless)') '-v4 -g ' $(unset))
        pitch: $(var pitch 0.00)
        roll: $(var roll 0.00)
        rviz_config: $(if $(var use_rviz) $(var rviz_config_file) $(unset))
        x_pose: $(var x_pose -8.00)
        y_pose: $(var y_pose 0.00)
        yaw: $(var yaw 0.00)
        z_pose: $(var z_pose 0.01)
      after: bringup
    at: launch/tb4_simulation_launch.py
  unique_multi_tb3_simulation:
    fromFile: nav2_bringup/launch/unique_multi_tb3_simulation_launch.py
    launchFile: true
    arguments:
      autostart: { default: "false" }
      map: { default: $(find-pkg-share nav2_bringup)/maps/tb3_sandbox.yaml }
      robot1_params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_multirobot_params_1.yaml }
      robot2_params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_multirobot_params_2.yaml }
      rviz_config: { default: $(find-pkg-share nav2_bringup)/rviz/nav2_namespaced_view.rviz }
      use_robot_state_pub: { default: "True" }
      use_rviz: { default: "True" }
      world: { default: $(find-pkg-share nav2_minimal_tb3_sim)/worlds/tb3_sandbox.sdf.xacro }
    subSystems:
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments: { namespace: robot1, rviz_config: $(var rviz_config), use_namespace: "True" }
        scope: inherited
        at: launch/unique_multi_tb3_simulation_launch.py:158
      rviz_2:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments: { namespace: robot2, rviz_config: $(var rviz_config), use_namespace: "True" }
        scope: inherited
        at: launch/unique_multi_tb3_simulation_launch.py:158
      tb3_simulation:
        from: nav2_bringup.tb3_simulation
        fromFile: $(find-pkg-share nav2_bringup)/launch/tb3_simulation_launch.py
        arguments:
          autostart: $(var autostart)
          headless: "False"
          map: $(var map)
          namespace: robot1
          params_file: $(var robot1_params_file)
          pitch: "0.0"
          robot_name: robot1
          roll: "0.0"
          use_namespace: "True"
          use_robot_state_pub: $(var use_robot_state_pub)
          use_rviz: "False"
          use_sim_time: "True"
          use_simulator: "False"
          x_pose: "0.0"
          y_pose: "0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: inherited
        after: rviz
        at: launch/unique_multi_tb3_simulation_launch.py:169
      tb3_simulation_2:
        from: nav2_bringup.tb3_simulation
        fromFile: $(find-pkg-share nav2_bringup)/launch/tb3_simulation_launch.py
        arguments:
          autostart: $(var autostart)
          headless: "False"
          map: $(var map)
          namespace: robot2
          params_file: $(var robot2_params_file)
          pitch: "0.0"
          robot_name: robot2
          roll: "0.0"
          use_namespace: "True"
          use_robot_state_pub: $(var use_robot_state_pub)
          use_rviz: "False"
          use_sim_time: "True"
          use_simulator: "False"
          x_pose: "0.0"
          y_pose: "-0.5"
          yaw: "0.0"
          z_pose: "0.01"
        scope: inherited
        after: rviz_2
        at: launch/unique_multi_tb3_simulation_launch.py:169
    programs:
      gz:
        command: [ gz, sim, -r, -s, $(unknown) ]
        at: launch/unique_multi_tb3_simulation_launch.py:141
      xacro:
        command: [ xacro, -o, $(unknown), headless:=False, $(var world) ]
        at: launch/unique_multi_tb3_simulation_launch.py:139
    at: launch/unique_multi_tb3_simulation_launch.py
parameterFiles:
  params/nav2_multirobot_params_1.yaml:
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
      ros__parameters:
        action_server_result_timeout: 900.0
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
          footprint_topic: local_costmap/published_footprint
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
          topic: /robot1/scan
          type: scan
        source_timeout: 1.0
        state_topic: collision_monitor_state
        stop_pub_timeout: 2.0
        transform_tolerance: 0.2
    controller_server:
      ros__parameters:
        FollowPath:
          BaseObstacle.scale: 0.02
          GoalAlign.scale: 0.0
          GoalDist.scale: 24.0
          PathAlign.scale: 0.0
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
        controller_frequency: 20.0
        controller_plugins: [ FollowPath ]
        costmap_update_timeout: 0.3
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
              topic: /robot1/scan
          plugins: [ static_layer, obstacle_layer, inflation_layer ]
          robot_radius: 0.22
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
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
          resolution: 0.05
          robot_radius: 0.22
          rolling_window: true
          static_layer: { map_subscribe_transient_local: true }
          voxel_layer:
            enabled: true
            mark_threshold: 0
            max_obstacle_height: 2.0
            observation_sources: scan
            origin_z: 0.0
            plugin: nav2_costmap_2d::VoxelLayer
            publish_voxel_map: false
            scan:
              clearing: true
              data_type: LaserScan
              marking: true
              max_obstacle_height: 2.0
              obstacle_max_range: 2.5
              obstacle_min_range: 0.0
              raytrace_max_range: 3.0
              raytrace_min_range: 0.0
              topic: /robot1/scan
            z_resolution: 0.05
            z_voxels: 16
          width: 3
    map_server:
      ros__parameters: { save_map_timeout: 5.0, yaml_filename: tb3_sandbox.yaml }
    planner_server:
      ros__parameters:
        GridBased:
          allow_unknown: true
          plugin: nav2_navfn_planner::NavfnPlanner
          tolerance: 0.5
          use_astar: false
        costmap_update_timeout: 1.0
        planner_plugins: [ GridBased ]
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
  params/nav2_multirobot_params_2.yaml:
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
      ros__parameters:
        action_server_result_timeout: 900.0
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
          footprint_topic: local_costmap/published_footprint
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
          topic: /robot2/scan
          type: scan
        source_timeout: 1.0
        state_topic: collision_monitor_state
        stop_pub_timeout: 2.0
        transform_tolerance: 0.2
    controller_server:
      ros__parameters:
        FollowPath:
          BaseObstacle.scale: 0.02
          GoalAlign.scale: 0.0
          GoalDist.scale: 24.0
          PathAlign.scale: 0.0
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
        controller_frequency: 20.0
        controller_plugins: [ FollowPath ]
        costmap_update_timeout: 0.3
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
              topic: /robot2/scan
          plugins: [ static_layer, obstacle_layer, inflation_layer ]
          robot_radius: 0.22
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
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
          resolution: 0.05
          robot_radius: 0.22
          rolling_window: true
          static_layer: { map_subscribe_transient_local: true }
          voxel_layer:
            enabled: true
            mark_threshold: 0
            max_obstacle_height: 2.0
            observation_sources: scan
            origin_z: 0.0
            plugin: nav2_costmap_2d::VoxelLayer
            publish_voxel_map: false
            scan:
              clearing: true
              marking: true
              max_obstacle_height: 2.0
              obstacle_max_range: 2.5
              obstacle_min_range: 0.0
              raytrace_max_range: 3.0
              raytrace_min_range: 0.0
              topic: /robot2/scan
            z_resolution: 0.05
            z_voxels: 16
          width: 3
    map_server:
      ros__parameters: { save_map_timeout: 5.0, yaml_filename: tb3_sandbox.yaml }
    planner_server:
      ros__parameters:
        GridBased:
          allow_unknown: true
          plugin: nav2_navfn_planner::NavfnPlanner
          tolerance: 0.5
          use_astar: false
        costmap_update_timeout: 1.0
        planner_plugins: [ GridBased ]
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
  params/nav2_multirobot_params_all.yaml:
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
          topic: <robot_namespace>/scan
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
        costmap_update_timeout: 0.3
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
              topic: <robot_namespace>/scan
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
              topic: <robot_namespace>/scan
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
        costmap_update_timeout: 1.0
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
        stamp_smoothed_velocity_with_smoothing_time: false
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
  params/nav2_params.yaml:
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
          AckermannConstraints: { min_turning_r: 0.2 }
          ConstraintCritic: { cost_power: 1, cost_weight: 4.0, enabled: true }
          CostCritic:
            collision_cost: 1000000.0
            consider_footprint: false
            cost_power: 1
            cost_weight: 3.81
            critical_cost: 300.0
            enabled: true
            near_collision_cost: 253
            near_goal_distance: 1.0
            trajectory_point_step: 2
          GoalAngleCritic:
            cost_power: 1
            cost_weight: 3.0
            enabled: true
            threshold_to_consider: 0.5
          GoalCritic:
            cost_power: 1
            cost_weight: 5.0
            enabled: true
            threshold_to_consider: 1.4
          PathAlignCritic:
            cost_power: 1
            cost_weight: 14.0
            enabled: true
            max_path_occupancy_ratio: 0.05
            offset_from_furthest: 20
            threshold_to_consider: 0.5
            trajectory_point_step: 4
            use_path_orientations: false
          PathAngleCritic:
            cost_power: 1
            cost_weight: 2.0
            enabled: true
            max_angle_to_furthest: 1.0
            mode: 0
            offset_from_furthest: 4
            threshold_to_consider: 0.5
          PathFollowCritic:
            cost_power: 1
            cost_weight: 5.0
            enabled: true
            offset_from_furthest: 5
            threshold_to_consider: 1.4
          PreferForwardCritic:
            cost_power: 1
            cost_weight: 5.0
            enabled: true
            threshold_to_consider: 0.5
          TrajectoryVisualizer: { time_step: 3, trajectory_step: 5 }
          ax_max: 3.0
          ax_min: -3.0
          ay_max: 3.0
          ay_min: -3.0
          az_max: 3.5
          batch_size: 2000
          critics:
            - ConstraintCritic
            - CostCritic
            - GoalCritic
            - GoalAngleCritic
            - PathAlignCritic
            - PathFollowCritic
            - PathAngleCritic
            - PreferForwardCritic
          gamma: 0.015
          iteration_count: 1
          model_dt: 0.05
          motion_model: DiffDrive
          plugin: nav2_mppi_controller::MPPIController
          prune_distance: 1.7
          regenerate_noises: true
          temperature: 0.3
          time_steps: 56
          transform_tolerance: 0.1
          visualize: true
          vx_max: 0.5
          vx_min: -0.35
          vx_std: 0.2
          vy_max: 0.5
          vy_std: 0.2
          wz_max: 1.9
          wz_std: 0.4
        controller_frequency: 20.0
        controller_plugins: [ FollowPath ]
        costmap_update_timeout: 0.3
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
          costmap_topic: local_costmap/costmap_raw
          dock_collision_threshold: 0.3
          footprint_topic: local_costmap/published_footprint
          k_delta: 2.0
          k_phi: 3.0
          projection_time: 5.0
          simulation_step: 0.1
          transform_tolerance: 0.1
          use_collision_detection: true
          v_linear_max: 0.15
          v_linear_min: 0.15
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
    global_costmap:
      global_costmap:
        ros__parameters:
          always_send_full_costmap: true
          global_frame: map
          inflation_layer:
            cost_scaling_factor: 3.0
            inflation_radius: 0.7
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
            inflation_radius: 0.7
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
    loopback_simulator:
      ros__parameters:
        base_frame_id: base_footprint
        map_frame_id: map
        odom_frame_id: odom
        scan_angle_increment: 0.02617
        scan_angle_max: 3.1415
        scan_angle_min: -3.1415
        scan_frame_id: base_scan
        scan_range_max: 30.0
        scan_range_min: 0.05
        scan_use_inf: true
        update_duration: 0.02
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
        costmap_update_timeout: 1.0
        expected_planner_frequency: 20.0
        planner_plugins: [ GridBased ]
    route_server:
      ros__parameters:
        AdjustSpeedLimit: { plugin: nav2_route::AdjustSpeedLimit }
        CollisionMonitor: { max_collision_dist: 3.0, plugin: nav2_route::CollisionMonitor }
        CostmapScorer: { plugin: nav2_route::CostmapScorer }
        DistanceScorer: { plugin: nav2_route::DistanceScorer }
        ReroutingService: { plugin: nav2_route::ReroutingService }
        boundary_radius_to_achieve_node: 1.0
        edge_cost_functions: [ DistanceScorer, CostmapScorer ]
        operations: [ AdjustSpeedLimit, ReroutingService, CollisionMonitor ]
        radius_to_achieve_node: 2.0
        smooth_corners: true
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
        max_velocity: [ 0.5, 0.0, 2.0 ]
        min_velocity: [ -0.5, 0.0, -2.0 ]
        odom_duration: 0.1
        odom_topic: odom
        scale_velocities: false
        smoothing_frequency: 20.0
        stamp_smoothed_velocity_with_smoothing_time: false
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
overlaid:
  - key: [ description ]
