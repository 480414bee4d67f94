format: 2
name: nav2_bringup
version: 1.1.20+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:humble
commit: 3c3db59d6969d8ecee8e68468693d006397f4a0c
path: nav2_bringup
license: Apache-2.0
buildType: ament_cmake
description: Launch files and default parameters that start Nav2, with a map or with SLAM.
dependencies:
  launch_ros: "*"
  nav2_common: "*"
  navigation2: "*"
  slam_toolbox: "*"
systems:
  bringup:
    fromFile: nav2_bringup/launch/bringup_launch.py
    launchFile: true
    arguments:
      autostart: { default: "true" }
      log_level: { default: info }
      map: { required: true }
      namespace: { default: "" }
      params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_params.yaml }
      slam: { default: "False" }
      use_composition: { default: "True" }
      use_namespace: { default: "false" }
      use_respawn: { default: "False" }
      use_sim_time: { default: "false" }
    subSystems:
      localization:
        from: nav2_bringup.localization
        fromFile: $(find-pkg-share nav2_bringup)/launch/localization_launch.py
        if: $(eval 'not $(var slam)')
        namespace: $(if $(var use_namespace) $(var namespace) '')
        arguments:
          autostart: $(var autostart)
          container_name: nav2_container
          map: $(var map)
          namespace: $(var namespace)
          params_file: $(if $(var use_namespace) $(edited $(if $(var slam) $(if $(var use_namespace) $(edited $(var params_file) text <robot_namespace> /$(var namespace)) $(var params_file)) $(var params_file)) text <robot_namespace> /$(var namespace)) $(if $(var slam) $(if $(var use_namespace) $(edited $(var params_file) text <robot_namespace> /$(var namespace)) $(var params_file)) $(var params_file)))
          use_composition: $(var use_composition)
          use_respawn: $(var use_respawn)
          use_sim_time: $(var use_sim_time)
        scope: inherited
        after: slam
        at: launch/bringup_launch.py:152
      navigation:
        from: nav2_bringup.navigation
        fromFile: $(find-pkg-share nav2_bringup)/launch/navigation_launch.py
        namespace: $(if $(var use_namespace) $(var namespace) '')
        arguments:
          autostart: $(var autostart)
          container_name: nav2_container
          namespace: $(var namespace)
          params_file: $(if $(var use_namespace) $(edited $(if $(eval 'not $(var slam)') $(if $(var use_namespace) $(edited $(if $(var slam) $(if $(var use_namespace) $(edited $(var params_file) text <robot_namespace> /$(var namespace)) $(var params_file)) $(var params_file)) text <robot_namespace> /$(var namespace)) $(if $(var slam) $(if $(var use_namespace) $(edited $(var params_file) text <robot_namespace> /$(var namespace)) $(var params_file)) $(var params_file))) $(if $(var slam) $(if $(var use_namespace) $(edited $(var params_file) text <robot_namespace> /$(var namespace)) $(var params_file)) $(var params_file))) text <robot_namespace> /$(var namespace)) $(if $(eval 'not $(var slam)') $(if $(var use_namespace) $(edited $(if $(var slam) $(if $(var use_namespace) $(edited $(var params_file) text <robot_namespace> /$(var namespace)) $(var params_file)) $(var params_file)) text <robot_namespace> /$(var namespace)) $(if $(var slam) $(if $(var use_namespace) $(edited $(var params_file) text <robot_namespace> /$(var namespace)) $(var params_file)) $(var params_file))) $(if $(var slam) $(if $(var use_namespace) $(edited $(var params_file) text <robot_namespace> /$(var namespace)) $(var params_file)) $(var params_file))))
          use_composition: $(var use_composition)
          use_respawn: $(var use_respawn)
          use_sim_time: $(var use_sim_time)
        scope: inherited
        after: localization
        at: launch/bringup_launch.py:165
      slam:
        from: nav2_bringup.slam
        fromFile: $(find-pkg-share nav2_bringup)/launch/slam_launch.py
        if: $(var slam)
        namespace: $(if $(var use_namespace) $(var namespace) '')
        arguments:
          autostart: $(var autostart)
          namespace: $(var namespace)
          params_file: $(if $(var use_namespace) $(edited $(var params_file) text <robot_namespace> /$(var namespace)) $(var params_file))
          use_respawn: $(var use_respawn)
          use_sim_time: $(var use_sim_time)
        scope: inherited
        at: launch/bringup_launch.py:143
    nodes:
      nav2_container:
        from: rclcpp_components.component_container_isolated
        if: $(var use_composition)
        namespace: $(if $(var use_namespace) $(var namespace) '')
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - path: $(if $(var use_namespace) $(edited $(var params_file) text <robot_namespace> /$(var namespace)) $(var params_file))
            substitutes: true
            namespace: $(var namespace)
            rewrites: { use_sim_time: $(var use_sim_time), yaml_filename: $(var map) }
            at: launch/bringup_launch.py:133
        parameters: { autostart: $(var autostart) }
        at: launch/bringup_launch.py:133
    at: launch/bringup_launch.py
  cloned_multi_tb3_simulation:
    fromFile: nav2_bringup/launch/cloned_multi_tb3_simulation_launch.py
    launchFile: true
    arguments:
      autostart: { default: "false" }
      map: { default: $(find-pkg-share nav2_bringup)/maps/turtlebot3_world.yaml }
      params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_multirobot_params_all.yaml }
      rviz_config: { default: $(find-pkg-share nav2_bringup)/rviz/nav2_namespaced_view.rviz }
      simulator: { default: gazebo }
      use_robot_state_pub: { default: "True" }
      use_rviz: { default: "True" }
      world: { default: $(find-pkg-share nav2_bringup)/worlds/world_only.model }
    programs:
      program:
        command:
          - $(var simulator)
          - --verbose
          - -s
          - libgazebo_ros_init.so
          - -s
          - libgazebo_ros_factory.so
          - $(var world)
        at: launch/cloned_multi_tb3_simulation_launch.py:97
    at: launch/cloned_multi_tb3_simulation_launch.py
  localization:
    fromFile: nav2_bringup/launch/localization_launch.py
    launchFile: true
    arguments:
      autostart: { default: "true" }
      container_name: { default: nav2_container }
      log_level: { default: info }
      map: { required: true }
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
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { use_sim_time: $(var use_sim_time), yaml_filename: $(var map) }
            at: launch/localization_launch.py:123
        at: launch/localization_launch.py:123
      amcl_2:
        from: nav2_amcl.AmclNode
        name: amcl
        plugin: nav2_amcl::AmclNode
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { use_sim_time: $(var use_sim_time), yaml_filename: $(var map) }
            at: launch/localization_launch.py:155
        at: launch/localization_launch.py:155
      lifecycle_manager_localization:
        from: nav2_lifecycle_manager.lifecycle_manager
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        parameters:
          autostart: $(var autostart)
          node_names: [ map_server, amcl ]
          use_sim_time: $(var use_sim_time)
        at: launch/localization_launch.py:133
      lifecycle_manager_localization_2:
        from: nav2_lifecycle_manager.LifecycleManager
        name: lifecycle_manager_localization
        plugin: nav2_lifecycle_manager::LifecycleManager
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        parameters:
          autostart: $(var autostart)
          node_names: [ map_server, amcl ]
          use_sim_time: $(var use_sim_time)
        at: launch/localization_launch.py:161
      map_server:
        from: nav2_map_server.map_server
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { use_sim_time: $(var use_sim_time), yaml_filename: $(var map) }
            at: launch/localization_launch.py:113
        at: launch/localization_launch.py:113
      map_server_2:
        from: nav2_map_server.MapServer
        name: map_server
        plugin: nav2_map_server::MapServer
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { use_sim_time: $(var use_sim_time), yaml_filename: $(var map) }
            at: launch/localization_launch.py:149
        at: launch/localization_launch.py:149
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
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart), use_sim_time: $(var use_sim_time) }
            at: launch/navigation_launch.py:143
        at: launch/navigation_launch.py:143
      behavior_server_2:
        from: nav2_behaviors.BehaviorServer
        name: behavior_server
        plugin: behavior_server::BehaviorServer
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart), use_sim_time: $(var use_sim_time) }
            at: launch/navigation_launch.py:218
        at: launch/navigation_launch.py:218
      bt_navigator:
        from: nav2_bt_navigator.bt_navigator
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart), use_sim_time: $(var use_sim_time) }
            at: launch/navigation_launch.py:153
        at: launch/navigation_launch.py:153
      bt_navigator_2:
        from: nav2_bt_navigator.BtNavigator
        name: bt_navigator
        plugin: nav2_bt_navigator::BtNavigator
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart), use_sim_time: $(var use_sim_time) }
            at: launch/navigation_launch.py:224
        at: launch/navigation_launch.py:224
      controller_server:
        from: nav2_controller.controller_server
        name: null
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static, cmd_vel: cmd_vel_nav }
        parameterSources:
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart), use_sim_time: $(var use_sim_time) }
            at: launch/navigation_launch.py:114
        at: launch/navigation_launch.py:114
      controller_server_2:
        from: nav2_controller.ControllerServer
        name: controller_server
        plugin: nav2_controller::ControllerServer
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        remap: { /tf: tf, /tf_static: tf_static, cmd_vel: cmd_vel_nav }
        parameterSources:
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart), use_sim_time: $(var use_sim_time) }
            at: launch/navigation_launch.py:200
        at: launch/navigation_launch.py:200
      lifecycle_manager_navigation:
        from: nav2_lifecycle_manager.lifecycle_manager
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        parameters:
          autostart: $(var autostart)
          node_names:
            - controller_server
            - smoother_server
            - planner_server
            - behavior_server
            - bt_navigator
            - waypoint_follower
            - velocity_smoother
          use_sim_time: $(var use_sim_time)
        at: launch/navigation_launch.py:184
      lifecycle_manager_navigation_2:
        from: nav2_lifecycle_manager.LifecycleManager
        name: lifecycle_manager_navigation
        plugin: nav2_lifecycle_manager::LifecycleManager
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        parameters:
          autostart: $(var autostart)
          node_names:
            - controller_server
            - smoother_server
            - planner_server
            - behavior_server
            - bt_navigator
            - waypoint_follower
            - velocity_smoother
          use_sim_time: $(var use_sim_time)
        at: launch/navigation_launch.py:243
      planner_server:
        from: nav2_planner.planner_server
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart), use_sim_time: $(var use_sim_time) }
            at: launch/navigation_launch.py:133
        at: launch/navigation_launch.py:133
      planner_server_2:
        from: nav2_planner.PlannerServer
        name: planner_server
        plugin: nav2_planner::PlannerServer
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart), use_sim_time: $(var use_sim_time) }
            at: launch/navigation_launch.py:212
        at: launch/navigation_launch.py:212
      smoother_server:
        from: nav2_smoother.smoother_server
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart), use_sim_time: $(var use_sim_time) }
            at: launch/navigation_launch.py:123
        at: launch/navigation_launch.py:123
      smoother_server_2:
        from: nav2_smoother.SmootherServer
        name: smoother_server
        plugin: nav2_smoother::SmootherServer
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart), use_sim_time: $(var use_sim_time) }
            at: launch/navigation_launch.py:206
        at: launch/navigation_launch.py:206
      velocity_smoother:
        from: nav2_velocity_smoother.velocity_smoother
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static, cmd_vel: cmd_vel_nav, cmd_vel_smoothed: cmd_vel }
        parameterSources:
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart), use_sim_time: $(var use_sim_time) }
            at: launch/navigation_launch.py:173
        at: launch/navigation_launch.py:173
      velocity_smoother_2:
        from: nav2_velocity_smoother.VelocitySmoother
        name: velocity_smoother
        plugin: nav2_velocity_smoother::VelocitySmoother
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        remap: { /tf: tf, /tf_static: tf_static, cmd_vel: cmd_vel_nav, cmd_vel_smoothed: cmd_vel }
        parameterSources:
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart), use_sim_time: $(var use_sim_time) }
            at: launch/navigation_launch.py:236
        at: launch/navigation_launch.py:236
      waypoint_follower:
        from: nav2_waypoint_follower.waypoint_follower
        if: $(eval 'not $(var use_composition)')
        args: [ --ros-args, --log-level, $(var log_level) ]
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart), use_sim_time: $(var use_sim_time) }
            at: launch/navigation_launch.py:163
        at: launch/navigation_launch.py:163
      waypoint_follower_2:
        from: nav2_waypoint_follower.WaypointFollower
        name: waypoint_follower
        plugin: nav2_waypoint_follower::WaypointFollower
        container: /$(var namespace)/$(var container_name)
        if: $(var use_composition)
        remap: { /tf: tf, /tf_static: tf_static }
        parameterSources:
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { autostart: $(var autostart), use_sim_time: $(var use_sim_time) }
            at: launch/navigation_launch.py:230
        at: launch/navigation_launch.py:230
    at: launch/navigation_launch.py
  rviz:
    fromFile: nav2_bringup/launch/rviz_launch.py
    launchFile: true
    arguments:
      namespace: { default: navigation }
      rviz_config: { default: $(find-pkg-share nav2_bringup)/rviz/nav2_default_view.rviz }
      use_namespace: { default: "false" }
    nodes:
      rviz2:
        from: rviz2.rviz2
        name: null
        if: $(not $(var use_namespace))
        args: [ -d, $(var rviz_config) ]
        at: launch/rviz_launch.py:56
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
        at: launch/rviz_launch.py:67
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
        scope: shared
        at: launch/slam_launch.py:113
      online_sync_2:
        from: slam_toolbox.online_sync
        fromFile: $(find-pkg-share slam_toolbox)/launch/online_sync_launch.py
        if: $(unknown)
        arguments: { slam_params_file: $(var params_file), use_sim_time: $(var use_sim_time) }
        scope: shared
        after: online_sync
        at: launch/slam_launch.py:118
    nodes:
      lifecycle_manager_slam:
        from: nav2_lifecycle_manager.lifecycle_manager
        args: [ --ros-args, --log-level, $(var log_level) ]
        parameters:
          autostart: $(var autostart)
          node_names: [ map_saver ]
          use_sim_time: $(var use_sim_time)
        at: launch/slam_launch.py:97
      map_saver_server:
        from: nav2_map_server.map_saver_server
        name: null
        args: [ --ros-args, --log-level, $(var log_level) ]
        parameterSources:
          - path: $(var params_file)
            substitutes: true
            namespace: $(var namespace)
            rewrites: { use_sim_time: $(var use_sim_time) }
            at: launch/slam_launch.py:88
        at: launch/slam_launch.py:88
    leaves:
      arguments: { slam_params_file: $(if $(unknown) $(var params_file) $(unset)) }
      after: online_sync_2
    at: launch/slam_launch.py
  tb3_simulation:
    fromFile: nav2_bringup/launch/tb3_simulation_launch.py
    launchFile: true
    arguments:
      autostart: { default: "true" }
      headless: { default: "True" }
      map: { default: $(find-pkg-share nav2_bringup)/maps/turtlebot3_world.yaml }
      namespace: { default: "" }
      params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_params.yaml }
      robot_name: { default: turtlebot3_waffle }
      robot_sdf: { default: $(find-pkg-share nav2_bringup)/worlds/waffle.model }
      rviz_config_file: { default: $(find-pkg-share nav2_bringup)/rviz/nav2_default_view.rviz }
      slam: { default: "False" }
      use_composition: { default: "True" }
      use_namespace: { default: "false" }
      use_respawn: { default: "False" }
      use_robot_state_pub: { default: "True" }
      use_rviz: { default: "True" }
      use_sim_time: { default: "true" }
      use_simulator: { default: "True" }
      world: { default: $(find-pkg-share nav2_bringup)/worlds/world_only.model }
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
          slam: $(var slam)
          use_composition: $(var use_composition)
          use_namespace: $(var use_namespace)
          use_respawn: $(var use_respawn)
          use_sim_time: $(var use_sim_time)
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
        at: launch/tb3_simulation_launch.py:206
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments:
          namespace: $(var namespace)
          rviz_config: $(var rviz_config_file)
          use_namespace: $(var use_namespace)
        scope: shared
        at: launch/tb3_simulation_launch.py:198
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        if: $(var use_robot_state_pub)
        namespace: $(var namespace)
        remap: { /tf: tf, /tf_static: tf_static }
        parameters:
          robot_description: $(str $(file-content $(find-pkg-share nav2_bringup)/urdf/turtlebot3_waffle.urdf))
          use_sim_time: $(var use_sim_time)
        at: launch/tb3_simulation_launch.py:176
      spawn_entity:
        from: gazebo_ros.spawn_entity.py
        name: null
        args:
          - -entity
          - $(var robot_name)
          - -file
          - $(var robot_sdf)
          - -robot_namespace
          - $(var namespace)
          - -x
          - $(var x_pose -2.00)
          - -y
          - $(var y_pose -0.50)
          - -z
          - $(var z_pose 0.01)
          - -R
          - $(var roll 0.00)
          - -P
          - $(var pitch 0.00)
          - -Y
          - $(var yaw 0.00)
        at: launch/tb3_simulation_launch.py:187
    programs:
      gzclient:
        command: [ gzclient ]
        if: $(eval '$(var use_simulator) and not $(var headless)')
        at: launch/tb3_simulation_launch.py:166
      gzserver:
        command: [ gzserver, -s, libgazebo_ros_init.so, -s, libgazebo_ros_factory.so, $(var world) ]
        if: $(var use_simulator)
        at: launch/tb3_simulation_launch.py:160
    leaves:
      arguments: { rviz_config: $(if $(var use_rviz) $(var rviz_config_file) $(unset)) }
      after: bringup
    at: launch/tb3_simulation_launch.py
  unique_multi_tb3_simulation:
    fromFile: nav2_bringup/launch/unique_multi_tb3_simulation_launch.py
    launchFile: true
    arguments:
      autostart: { default: "false" }
      map: { default: $(find-pkg-share nav2_bringup)/maps/turtlebot3_world.yaml }
      robot1_params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_multirobot_params_1.yaml }
      robot2_params_file: { default: $(find-pkg-share nav2_bringup)/params/nav2_multirobot_params_2.yaml }
      rviz_config: { default: $(find-pkg-share nav2_bringup)/rviz/nav2_namespaced_view.rviz }
      simulator: { default: gazebo }
      use_robot_state_pub: { default: "True" }
      use_rviz: { default: "True" }
      world: { default: $(find-pkg-share nav2_bringup)/worlds/world_only.model }
    subSystems:
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments: { namespace: robot1, rviz_config: $(var rviz_config), use_namespace: "True" }
        scope: inherited
        at: launch/unique_multi_tb3_simulation_launch.py:117
      rviz_2:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        if: $(var use_rviz)
        arguments: { namespace: robot2, rviz_config: $(var rviz_config), use_namespace: "True" }
        scope: inherited
        at: launch/unique_multi_tb3_simulation_launch.py:117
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
        at: launch/unique_multi_tb3_simulation_launch.py:126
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
        at: launch/unique_multi_tb3_simulation_launch.py:126
    programs:
      program:
        command:
          - $(var simulator)
          - --verbose
          - -s
          - libgazebo_ros_init.so
          - -s
          - libgazebo_ros_factory.so
          - $(var world)
        at: launch/unique_multi_tb3_simulation_launch.py:106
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
        bt_loop_duration: 10
        default_server_timeout: 20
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
          - nav2_path_expiring_timer_condition
          - nav2_distance_traveled_condition_bt_node
          - nav2_single_trigger_bt_node
          - nav2_goal_updated_controller_bt_node
          - nav2_is_battery_low_condition_bt_node
          - nav2_navigate_through_poses_action_bt_node
          - nav2_navigate_to_pose_action_bt_node
          - nav2_remove_passed_goals_action_bt_node
          - nav2_planner_selector_bt_node
          - nav2_controller_selector_bt_node
          - nav2_goal_checker_selector_bt_node
          - nav2_controller_cancel_bt_node
          - nav2_path_longer_on_approach_bt_node
          - nav2_wait_cancel_bt_node
          - nav2_spin_cancel_bt_node
          - nav2_back_up_cancel_bt_node
          - nav2_assisted_teleop_cancel_bt_node
          - nav2_drive_on_heading_cancel_bt_node
          - nav2_is_battery_charging_condition_bt_node
        robot_base_frame: base_link
        use_sim_time: true
        wait_for_service_timeout: 1000
    bt_navigator_navigate_through_poses_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    bt_navigator_navigate_to_pose_rclcpp_node:
      ros__parameters: { use_sim_time: true }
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
          resolution: 0.05
          robot_radius: 0.22
          rolling_window: true
          static_layer: { map_subscribe_transient_local: true }
          use_sim_time: true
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
      ros__parameters:
        save_map_timeout: 5.0
        use_sim_time: true
        yaml_filename: turtlebot3_world.yaml
    planner_server:
      ros__parameters:
        GridBased:
          allow_unknown: true
          plugin: nav2_navfn_planner/NavfnPlanner
          tolerance: 0.5
          use_astar: false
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
        bt_loop_duration: 10
        default_server_timeout: 20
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
          - nav2_path_expiring_timer_condition
          - nav2_distance_traveled_condition_bt_node
          - nav2_single_trigger_bt_node
          - nav2_goal_updated_controller_bt_node
          - nav2_is_battery_low_condition_bt_node
          - nav2_navigate_through_poses_action_bt_node
          - nav2_navigate_to_pose_action_bt_node
          - nav2_remove_passed_goals_action_bt_node
          - nav2_planner_selector_bt_node
          - nav2_controller_selector_bt_node
          - nav2_goal_checker_selector_bt_node
          - nav2_controller_cancel_bt_node
          - nav2_path_longer_on_approach_bt_node
          - nav2_wait_cancel_bt_node
          - nav2_spin_cancel_bt_node
          - nav2_back_up_cancel_bt_node
          - nav2_assisted_teleop_cancel_bt_node
          - nav2_drive_on_heading_cancel_bt_node
          - nav2_is_battery_charging_condition_bt_node
        robot_base_frame: base_link
        use_sim_time: true
        wait_for_service_timeout: 1000
    bt_navigator_navigate_through_poses_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    bt_navigator_navigate_to_pose_rclcpp_node:
      ros__parameters: { use_sim_time: true }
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
          resolution: 0.05
          robot_radius: 0.22
          rolling_window: true
          static_layer: { map_subscribe_transient_local: true }
          use_sim_time: true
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
      ros__parameters:
        save_map_timeout: 5.0
        use_sim_time: true
        yaml_filename: turtlebot3_world.yaml
    planner_server:
      ros__parameters:
        GridBased:
          allow_unknown: true
          plugin: nav2_navfn_planner/NavfnPlanner
          tolerance: 0.5
          use_astar: false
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
        assisted_teleop: { plugin: nav2_behaviors/AssistedTeleop }
        backup: { plugin: nav2_behaviors/BackUp }
        behavior_plugins: [ spin, backup, drive_on_heading, assisted_teleop, wait ]
        cycle_frequency: 10.0
        drive_on_heading: { plugin: nav2_behaviors/DriveOnHeading }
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
        spin: { plugin: nav2_behaviors/Spin }
        transform_tolerance: 0.1
        wait: { plugin: nav2_behaviors/Wait }
    bt_navigator:
      ros__parameters:
        bt_loop_duration: 10
        default_server_timeout: 20
        error_code_names: [ compute_path_error_code, follow_path_error_code ]
        global_frame: map
        navigate_through_poses: { plugin: nav2_bt_navigator/NavigateThroughPosesNavigator }
        navigate_to_pose: { plugin: nav2_bt_navigator/NavigateToPoseNavigator }
        navigators: [ navigate_to_pose, navigate_through_poses ]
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
          - nav2_are_error_codes_active_condition_bt_node
          - nav2_would_a_controller_recovery_help_condition_bt_node
          - nav2_would_a_planner_recovery_help_condition_bt_node
          - nav2_would_a_smoother_recovery_help_condition_bt_node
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
          - nav2_path_expiring_timer_condition
          - nav2_distance_traveled_condition_bt_node
          - nav2_single_trigger_bt_node
          - nav2_goal_updated_controller_bt_node
          - nav2_is_battery_low_condition_bt_node
          - nav2_navigate_through_poses_action_bt_node
          - nav2_navigate_to_pose_action_bt_node
          - nav2_remove_passed_goals_action_bt_node
          - nav2_planner_selector_bt_node
          - nav2_controller_selector_bt_node
          - nav2_goal_checker_selector_bt_node
          - nav2_controller_cancel_bt_node
          - nav2_path_longer_on_approach_bt_node
          - nav2_wait_cancel_bt_node
          - nav2_spin_cancel_bt_node
          - nav2_back_up_cancel_bt_node
          - nav2_assisted_teleop_cancel_bt_node
          - nav2_drive_on_heading_cancel_bt_node
          - nav2_is_battery_charging_condition_bt_node
        robot_base_frame: base_link
        wait_for_service_timeout: 1000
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
          plugin: nav2_navfn_planner/NavfnPlanner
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
        use_sim_time: true
        z_hit: 0.5
        z_max: 0.05
        z_rand: 0.5
        z_short: 0.05
    behavior_server:
      ros__parameters:
        assisted_teleop: { plugin: nav2_behaviors/AssistedTeleop }
        backup: { plugin: nav2_behaviors/BackUp }
        behavior_plugins: [ spin, backup, drive_on_heading, assisted_teleop, wait ]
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
        bt_loop_duration: 10
        default_server_timeout: 20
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
          - nav2_path_expiring_timer_condition
          - nav2_distance_traveled_condition_bt_node
          - nav2_single_trigger_bt_node
          - nav2_goal_updated_controller_bt_node
          - nav2_is_battery_low_condition_bt_node
          - nav2_navigate_through_poses_action_bt_node
          - nav2_navigate_to_pose_action_bt_node
          - nav2_remove_passed_goals_action_bt_node
          - nav2_planner_selector_bt_node
          - nav2_controller_selector_bt_node
          - nav2_goal_checker_selector_bt_node
          - nav2_controller_cancel_bt_node
          - nav2_path_longer_on_approach_bt_node
          - nav2_wait_cancel_bt_node
          - nav2_spin_cancel_bt_node
          - nav2_back_up_cancel_bt_node
          - nav2_assisted_teleop_cancel_bt_node
          - nav2_drive_on_heading_cancel_bt_node
          - nav2_is_battery_charging_condition_bt_node
        robot_base_frame: base_link
        use_sim_time: true
        wait_for_service_timeout: 1000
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
        progress_checker_plugin: progress_checker
        use_sim_time: true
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
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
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
      ros__parameters: { use_sim_time: true, yaml_filename: "" }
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
      ros__parameters:
        simple_smoother:
          do_refinement: true
          max_its: 1000
          plugin: nav2_smoother::SimpleSmoother
          tolerance: 1.0e-10
        smoother_plugins: [ simple_smoother ]
        use_sim_time: true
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
        use_sim_time: true
        velocity_timeout: 1.0
    waypoint_follower:
      ros__parameters:
        loop_rate: 20
        stop_on_failure: false
        use_sim_time: true
        wait_at_waypoint:
          enabled: true
          plugin: nav2_waypoint_follower::WaitAtWaypoint
          waypoint_pause_duration: 200
        waypoint_task_executor_plugin: wait_at_waypoint
overlaid:
  - key: [ description ]
