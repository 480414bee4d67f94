format: 2
name: gazebo_ros
version: 3.7.0
ros: 2
fromGitRepo: https://github.com/ros-simulation/gazebo_ros_pkgs.git:ros2
commit: d52f7c471d1d2fd9425bf8621290bc4831be8dea
path: gazebo_ros
license: Apache 2.0
buildType: ament_cmake
description: Connects Gazebo Classic to ROS, and spawns robots in it.
dependencies:
  builtin_interfaces: "*"
  gazebo_dev: "*"
  gazebo_msgs: "*"
  geometry_msgs: "*"
  launch_ros: "*"
  python3-lxml: "*"
  rcl: "*"
  rclcpp: "*"
  rclpy: "*"
  rmw: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  tinyxml_vendor: "*"
artifacts:
  spawn_entity.py:
    node: spawn_entity
    at: scripts/spawn_entity.py:52
    subscribers:
      "*":
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: scripts/spawn_entity.py:171
      /model_states:
        type: gazebo_msgs/msg/ModelStates
        nameFrom: $(argument '')/model_states
        conditional: true
        qos: { depth: 10 }
        at: scripts/spawn_entity.py:129
    serviceclients:
      /delete_entity:
        type: gazebo_msgs/srv/DeleteEntity
        nameFrom: $(argument '')/delete_entity
        conditional: true
        if: $(argument false)
        at: scripts/spawn_entity.py:301
      /spawn_entity:
        type: gazebo_msgs/srv/SpawnEntity
        nameFrom: $(argument '')/spawn_entity
        at: scripts/spawn_entity.py:276
      /unpause_physics:
        type: std_srvs/srv/Empty
        nameFrom: $(argument '')/unpause_physics
        conditional: true
        if: $(argument false)
        at: scripts/spawn_entity.py:246
otherExecutables:
  - gazebo_ros_paths.py
systems:
  gazebo:
    fromFile: gazebo_ros/launch/gazebo.launch.py
    launchFile: true
    arguments:
      gui: { default: "true" }
      server: { default: "true" }
    subSystems:
      gzclient:
        from: gazebo_ros.gzclient
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzclient.launch.py
        if: $(var gui)
        scope: shared
        after: gzserver
        at: launch/gazebo.launch.py:40
      gzserver:
        from: gazebo_ros.gzserver
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzserver.launch.py
        if: $(var server)
        scope: shared
        at: launch/gazebo.launch.py:35
    leaves: { after: gzclient }
    at: launch/gazebo.launch.py
  gzclient:
    fromFile: gazebo_ros/launch/gzclient.launch.py
    launchFile: true
    arguments:
      extra_gazebo_args: { default: "" }
      gdb: { default: "false" }
      gui_required: { default: "false" }
      help: { default: "false" }
      valgrind: { default: "false" }
      verbose: { default: "false" }
      version: { default: "false" }
    programs:
      gzclient:
        command:
          - gzclient
          - $(eval '"--version" if "true" == "$(var version)" else ""')
          - $(eval '"--verbose" if "true" == "$(var verbose)" else ""')
          - $(eval '"--help" if "true" == "$(var help)" else ""')
          - $(var extra_gazebo_args)
        if: $(var gui_required)
        at: launch/gzclient.launch.py:98
      gzclient_2:
        command:
          - gzclient
          - $(eval '"--version" if "true" == "$(var version)" else ""')
          - $(eval '"--verbose" if "true" == "$(var verbose)" else ""')
          - $(eval '"--help" if "true" == "$(var help)" else ""')
          - $(var extra_gazebo_args)
        if: $(not $(var gui_required))
        at: launch/gzclient.launch.py:109
    at: launch/gzclient.launch.py
  gzserver:
    fromFile: gazebo_ros/launch/gzserver.launch.py
    launchFile: true
    arguments:
      extra_gazebo_args: { default: "" }
      factory: { default: "true" }
      force_system: { default: "true" }
      gdb: { default: "false" }
      help: { default: "false" }
      init: { default: "true" }
      initial_sim_time: { default: "" }
      iters: { default: "" }
      lockstep: { default: "false" }
      minimal_comms: { default: "false" }
      params_file: { default: "" }
      pause: { default: "false" }
      physics: { default: "" }
      play: { default: "" }
      profile: { default: "" }
      record: { default: "false" }
      record_encoding: { default: "" }
      record_filter: { default: "" }
      record_path: { default: "" }
      record_period: { default: "" }
      seed: { default: "" }
      server_required: { default: "false" }
      valgrind: { default: "false" }
      verbose: { default: "false" }
      version: { default: "false" }
      world: { default: $(find-pkg-share gazebo_ros)/worlds/empty.world }
    programs:
      gzserver:
        command:
          - gzserver
          - $(var world)
          - $(eval '"--version" if "true" == "$(var version)" else ""')
          - $(eval '"--verbose" if "true" == "$(var verbose)" else ""')
          - $(eval '"--lockstep" if "true" == "$(var lockstep)" else ""')
          - $(eval '"--help" if "true" == "$(var help)" else ""')
          - $(eval '"--pause" if "true" == "$(var pause)" else ""')
          - $(eval '"--initial_sim_time=" if "" != "$(var initial_sim_time)" else ""')$(var initial_sim_time)
          - $(eval '"--physics=" if "" != "$(var physics)" else ""')$(var physics)
          - $(eval '"--play=" if "" != "$(var play)" else ""')$(var play)
          - $(eval '"--record" if "true" == "$(var record)" else ""')
          - $(eval '"--record_encoding=" if "" != "$(var record_encoding)" else ""')$(var record_encoding)
          - $(eval '"--record_path=" if "" != "$(var record_path)" else ""')$(var record_path)
          - $(eval '"--record_period=" if "" != "$(var record_period)" else ""')$(var record_period)
          - $(eval '"--record_filter=" if "" != "$(var record_filter)" else ""')$(var record_filter)
          - $(eval '"--seed=" if "" != "$(var seed)" else ""')$(var seed)
          - $(eval '"--iters=" if "" != "$(var iters)" else ""')$(var iters)
          - $(eval '"--minimal_comms" if "true" == "$(var minimal_comms)" else ""')
          - $(eval '"-slibgazebo_ros_init.so" if "true" == "$(var init)" else ""')
          - $(eval '"-slibgazebo_ros_factory.so" if "true" == "$(var factory)" else ""')
          - $(eval '"-slibgazebo_ros_force_system.so" if "true" == "$(var force_system)" else ""')
          - $(eval '"--profile=" if "" != "$(var profile)" else ""')$(var profile)
          - $(eval '"--ros-args" if "" != "$(var params_file)" else ""')
          - $(eval '"--params-file" if "" != "$(var params_file)" else ""')
          - $(var params_file)
          - $(eval '"--" if "" != "$(var params_file)" else ""')
          - $(var extra_gazebo_args)
        if: $(var server_required)
        at: launch/gzserver.launch.py:206
      gzserver_2:
        command:
          - gzserver
          - $(var world)
          - $(eval '"--version" if "true" == "$(var version)" else ""')
          - $(eval '"--verbose" if "true" == "$(var verbose)" else ""')
          - $(eval '"--lockstep" if "true" == "$(var lockstep)" else ""')
          - $(eval '"--help" if "true" == "$(var help)" else ""')
          - $(eval '"--pause" if "true" == "$(var pause)" else ""')
          - $(eval '"--initial_sim_time=" if "" != "$(var initial_sim_time)" else ""')$(var initial_sim_time)
          - $(eval '"--physics=" if "" != "$(var physics)" else ""')$(var physics)
          - $(eval '"--play=" if "" != "$(var play)" else ""')$(var play)
          - $(eval '"--record" if "true" == "$(var record)" else ""')
          - $(eval '"--record_encoding=" if "" != "$(var record_encoding)" else ""')$(var record_encoding)
          - $(eval '"--record_path=" if "" != "$(var record_path)" else ""')$(var record_path)
          - $(eval '"--record_period=" if "" != "$(var record_period)" else ""')$(var record_period)
          - $(eval '"--record_filter=" if "" != "$(var record_filter)" else ""')$(var record_filter)
          - $(eval '"--seed=" if "" != "$(var seed)" else ""')$(var seed)
          - $(eval '"--iters=" if "" != "$(var iters)" else ""')$(var iters)
          - $(eval '"--minimal_comms" if "true" == "$(var minimal_comms)" else ""')
          - $(eval '"-slibgazebo_ros_init.so" if "true" == "$(var init)" else ""')
          - $(eval '"-slibgazebo_ros_factory.so" if "true" == "$(var factory)" else ""')
          - $(eval '"-slibgazebo_ros_force_system.so" if "true" == "$(var force_system)" else ""')
          - $(eval '"--profile=" if "" != "$(var profile)" else ""')$(var profile)
          - $(eval '"--ros-args" if "" != "$(var params_file)" else ""')
          - $(eval '"--params-file" if "" != "$(var params_file)" else ""')
          - $(var params_file)
          - $(eval '"--" if "" != "$(var params_file)" else ""')
          - $(var extra_gazebo_args)
        if: $(not $(var server_required))
        at: launch/gzserver.launch.py:217
    at: launch/gzserver.launch.py
  spawn_entity_demo:
    fromFile: gazebo_ros/launch/spawn_entity_demo.launch.py
    launchFile: true
    subSystems:
      gazebo:
        from: gazebo_ros.gazebo
        fromFile: $(find-pkg-share gazebo_ros)/launch/gazebo.launch.py
        scope: shared
        at: launch/spawn_entity_demo.launch.py:29
    nodes:
      spawn_entity:
        from: gazebo_ros.spawn_entity.py
        name: null
        args: [ -entity, demo, -database, double_pendulum_with_base ]
        after: gazebo
        at: launch/spawn_entity_demo.launch.py:34
    leaves: { after: gazebo }
    at: launch/spawn_entity_demo.launch.py
overlaid:
  - key: [ description ]
