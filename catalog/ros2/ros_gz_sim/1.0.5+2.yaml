format: 2
name: ros_gz_sim
version: 1.0.5+2
ros: 2
fromGitRepo: https://github.com/gazebosim/ros_gz.git:jazzy
commit: 739cb42a5846cd12a526b97ba051a2d8cdbe034b
path: ros_gz_sim
license: Apache 2.0
buildType: ament_cmake
dependencies:
  ament_index_python: "*"
  gz_math_vendor: "*"
  gz_msgs_vendor: "*"
  gz_sim_vendor: "*"
  gz_transport_vendor: "*"
  launch: "*"
  launch_ros: "*"
  libgflags-dev: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  std_msgs: "*"
artifacts:
  create:
    node: ros_gz_sim
    at: src/create.cpp:96
    subscribers:
      "*":
        type: std_msgs/msg/String
        nameFrom: $(param topic)
        conditional: true
        if: $(and $(equals $(param file) '') $(equals $(param string) '') $(not $(equals $(param topic) '')))
        qos: { depth: 1, durability: transient_local }
        at: src/create.cpp:187
      "* (2)":
        type: std_msgs/msg/String
        conditional: true
        if: $(and $(equals $(param file) '') $(equals $(param string) '') $(equals $(param topic) '') $(unknown))
        qos: { depth: 1, durability: transient_local }
        at: src/create.cpp:74
    parameters:
      "*":
        type: String
        if: $(and $(equals $(param file) '') $(equals $(param string) '') $(equals $(param topic) ''))
        required: true
        at: src/create.cpp:196
      "* (2)":
        type: String
        if: $(and $(equals $(param file) '') $(equals $(param string) '') $(equals $(param topic) ''))
        at: src/create.cpp:198
      P: { type: Double, default: 0.0, at: src/create.cpp:135 }
      R: { type: Double, default: 0.0, at: src/create.cpp:134 }
      "Y": { type: Double, default: 0.0, at: src/create.cpp:136 }
      allow_renaming: { type: Boolean, default: false, at: src/create.cpp:130 }
      file: { type: String, default: "", at: src/create.cpp:126 }
      name: { type: String, default: "", at: src/create.cpp:129 }
      string: { type: String, default: "", at: src/create.cpp:127 }
      topic: { type: String, default: "", at: src/create.cpp:128 }
      world: { type: String, default: "", at: src/create.cpp:125 }
      x: { type: Double, default: 0.0, at: src/create.cpp:131 }
      "y": { type: Double, default: 0.0, at: src/create.cpp:132 }
      z: { type: Double, default: 0.0, at: src/create.cpp:133 }
  gzserver:
    node: gzserver
    plugin: ros_gz_sim::GzServer
    at: src/gzserver.cpp:32
    parameters:
      world_sdf_file: { type: String, default: "", at: src/gzserver.cpp:51 }
      world_sdf_string: { type: String, default: "", at: src/gzserver.cpp:52 }
systems:
  gz_server:
    fromFile: ros_gz_sim/launch/gz_server.launch.py
    launchFile: true
    arguments:
      container_name: { default: ros_gz_container }
      create_own_container: { default: "False" }
      use_composition: { default: "False" }
      world_sdf_file: { default: "" }
      world_sdf_string: { default: "" }
    nodes:
      component_container:
        from: rclcpp_components.component_container
        name: $(var container_name)
        if: $(eval '$(var use_composition) and $(var create_own_container)')
        namespace: ""
        at: launch/gz_server.launch.py:52
      gz_server:
        from: ros_gz_sim.GzServer
        plugin: ros_gz_sim::GzServer
        container: $(var container_name)
        if: $(eval '$(var use_composition) and $(var create_own_container)')
        parameters: { world_sdf_file: $(var world_sdf_file), world_sdf_string: $(var world_sdf_string) }
        at: launch/gz_server.launch.py:61
      gz_server_2:
        from: ros_gz_sim.GzServer
        name: gz_server
        plugin: ros_gz_sim::GzServer
        container: /$(var container_name)
        if: $(eval '$(var use_composition) and not $(var create_own_container)')
        parameters: { world_sdf_file: $(var world_sdf_file), world_sdf_string: $(var world_sdf_string) }
        at: launch/gz_server.launch.py:79
      gzserver:
        from: ros_gz_sim.gzserver
        name: null
        if: $(eval 'not $(var use_composition)')
        parameters: { world_sdf_file: $(var world_sdf_file), world_sdf_string: $(var world_sdf_string) }
        at: launch/gz_server.launch.py:43
    at: launch/gz_server.launch.py
  gz_server_launch:
    fromFile: ros_gz_sim/launch/gz_server.launch
    launchFile: true
    arguments:
      container_name: { default: ros_gz_container }
      create_own_container: { default: "False" }
      use_composition: { default: "False" }
      world_sdf_file: { default: empty.sdf }
      world_sdf_string: { default: "" }
    nodes:
      component_container:
        from: rclcpp_components.component_container
        name: $(var container_name)
        if: $(and $(var use_composition) $(var create_own_container))
        namespace: ""
        at: launch/gz_server.launch:7
      gz_server:
        from: ros_gz_sim.GzServer
        plugin: ros_gz_sim::GzServer
        container: $(var container_name)
        if: $(and $(var use_composition) $(var create_own_container))
        parameters: { world_sdf_file: $(var world_sdf_file), world_sdf_string: $(var world_sdf_string) }
        at: launch/gz_server.launch:7
      gz_server_2:
        from: ros_gz_sim.GzServer
        name: gz_server
        plugin: ros_gz_sim::GzServer
        container: /$(var container_name)
        if: $(and $(var use_composition) $(not $(var create_own_container)))
        parameters: { world_sdf_file: $(var world_sdf_file), world_sdf_string: $(var world_sdf_string) }
        at: launch/gz_server.launch:7
      gzserver:
        from: ros_gz_sim.gzserver
        name: null
        if: $(not $(var use_composition))
        parameters: { world_sdf_file: $(var world_sdf_file), world_sdf_string: $(var world_sdf_string) }
        at: launch/gz_server.launch:7
    at: launch/gz_server.launch
  gz_spawn_model:
    fromFile: ros_gz_sim/launch/gz_spawn_model.launch.py
    launchFile: true
    arguments:
      allow_renaming: { default: "False" }
      entity_name: { default: "" }
      file: { default: "" }
      model_string: { default: "" }
      topic: { default: "" }
      world: { default: "" }
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        parameters:
          P: $(var P 0.0)
          R: $(var R 0.0)
          "Y": $(var Y 0.0)
          allow_renaming: $(var allow_renaming)
          file: $(var file)
          name: $(var entity_name)
          string: $(var model_string)
          topic: $(var topic)
          world: $(var world)
          x: $(var x 0.0)
          "y": $(var y 0.0)
          z: $(var z 0.0)
        at: launch/gz_spawn_model.launch.py:62
    at: launch/gz_spawn_model.launch.py
  gz_spawn_model_launch:
    fromFile: ros_gz_sim/launch/gz_spawn_model.launch
    launchFile: true
    arguments:
      allow_renaming: { default: "False" }
      entity_name: { default: "" }
      file: { default: "" }
      model_string: { default: "" }
      pitch: { default: "" }
      roll: { default: "" }
      topic: { default: "" }
      world: { default: "" }
      x: { default: "" }
      "y": { default: "" }
      yaw: { default: "" }
      z: { default: "" }
    nodes:
      create:
        from: ros_gz_sim.create
        name: null
        parameters:
          P: $(var pitch)
          R: $(var roll)
          "Y": $(var yaw)
          allow_renaming: $(var allow_renaming)
          file: $(var file)
          name: $(var entity_name)
          string: $(var model_string)
          topic: $(var topic)
          world: $(var world)
          x: $(var x)
          "y": $(var y)
          z: $(var z)
        at: launch/gz_spawn_model.launch:14
    at: launch/gz_spawn_model.launch
  ros_gz_sim:
    fromFile: ros_gz_sim/launch/ros_gz_sim.launch.py
    launchFile: true
    arguments:
      bridge_log_level: { default: info }
      bridge_name: { required: true }
      config_file: { required: true }
      container_name: { default: ros_gz_container }
      create_own_container: { default: "False" }
      namespace: { default: "" }
      use_composition: { default: "False" }
      use_respawn: { default: "False" }
      world_sdf_file: { default: "" }
      world_sdf_string: { default: "" }
    subSystems:
      gz_server:
        from: ros_gz_sim.gz_server
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_server.launch.py
        arguments:
          container_name: $(var container_name)
          create_own_container: $(var create_own_container)
          use_composition: $(var use_composition)
          world_sdf_file: $(var world_sdf_file)
          world_sdf_string: $(var world_sdf_string)
        scope: shared
        at: launch/ros_gz_sim.launch.py:86
      ros_gz_bridge:
        from: ros_gz_bridge.ros_gz_bridge
        fromFile: $(find-pkg-share ros_gz_bridge)/launch/ros_gz_bridge.launch.py
        arguments:
          bridge_log_level: $(var bridge_log_level)
          bridge_name: $(var bridge_name)
          config_file: $(var config_file)
          container_name: $(var container_name)
          create_own_container: "False"
          namespace: $(var namespace)
          use_composition: $(var use_composition)
          use_respawn: $(var use_respawn)
        scope: shared
        after: gz_server
        at: launch/ros_gz_sim.launch.py:97
    leaves:
      arguments: { create_own_container: "False" }
      after: ros_gz_bridge
    at: launch/ros_gz_sim.launch.py
  ros_gz_sim_launch:
    fromFile: ros_gz_sim/launch/ros_gz_sim.launch
    launchFile: true
    arguments:
      bridge_name: { required: true }
      config_file: { required: true }
      container_name: { default: ros_gz_container }
      create_own_container: { default: "False" }
      log_level: { default: info }
      namespace: { default: "" }
      use_composition: { default: "False" }
      use_respawn: { default: "False" }
      world_sdf_file: { default: empty.sdf }
      world_sdf_string: { default: "" }
    nodes:
      RosGzBridge:
        from: ros_gz_bridge.RosGzBridge
        name: $(var bridge_name)
        plugin: ros_gz_bridge::RosGzBridge
        container: /$(var container_name)
        if: $(var use_composition)
        namespace: $(var namespace)
        parameters: { config_file: $(var config_file) }
        at: launch/ros_gz_sim.launch:19
      bridge_node:
        from: ros_gz_bridge.bridge_node
        name: $(var bridge_name)
        if: $(not $(var use_composition))
        namespace: $(var namespace)
        parameters: { config_file: $(var config_file) }
        at: launch/ros_gz_sim.launch:19
      component_container:
        from: rclcpp_components.component_container
        name: $(var container_name)
        if: $(and $(var use_composition) $(var create_own_container))
        namespace: ""
        at: launch/ros_gz_sim.launch:12
      gz_server:
        from: ros_gz_sim.GzServer
        plugin: ros_gz_sim::GzServer
        container: $(var container_name)
        if: $(and $(var use_composition) $(var create_own_container))
        parameters: { world_sdf_file: $(var world_sdf_file), world_sdf_string: $(var world_sdf_string) }
        at: launch/ros_gz_sim.launch:12
      gz_server_2:
        from: ros_gz_sim.GzServer
        name: gz_server
        plugin: ros_gz_sim::GzServer
        container: /$(var container_name)
        if: $(and $(var use_composition) $(not $(var create_own_container)))
        parameters: { world_sdf_file: $(var world_sdf_file), world_sdf_string: $(var world_sdf_string) }
        at: launch/ros_gz_sim.launch:12
      gzserver:
        from: ros_gz_sim.gzserver
        name: null
        if: $(not $(var use_composition))
        parameters: { world_sdf_file: $(var world_sdf_file), world_sdf_string: $(var world_sdf_string) }
        at: launch/ros_gz_sim.launch:12
    at: launch/ros_gz_sim.launch
  ros_gz_spawn_model:
    fromFile: ros_gz_sim/launch/ros_gz_spawn_model.launch.py
    launchFile: true
    arguments:
      allow_renaming: { default: "False" }
      bridge_name: { required: true }
      config_file: { required: true }
      container_name: { default: ros_gz_container }
      entity_name: { default: "" }
      file: { default: "" }
      log_level: { default: info }
      model_string: { default: "" }
      namespace: { default: "" }
      topic: { default: "" }
      use_composition: { default: "True" }
      use_respawn: { default: "False" }
      world: { default: "" }
    subSystems:
      gz_spawn_model:
        from: ros_gz_sim.gz_spawn_model
        fromFile: $(find-pkg-share ros_gz_sim)/launch/gz_spawn_model.launch.py
        arguments:
          P: $(var P 0.0)
          R: $(var R 0.0)
          "Y": $(var Y 0.0)
          allow_renaming: $(var allow_renaming)
          entity_name: $(var entity_name)
          file: $(var file)
          model_string: $(var model_string)
          topic: $(var topic)
          world: $(var world)
          x: $(var x 0.0)
          "y": $(var y 0.0)
          z: $(var z 0.0)
        scope: shared
        after: ros_gz_bridge
        at: launch/ros_gz_spawn_model.launch.py:121
      ros_gz_bridge:
        from: ros_gz_bridge.ros_gz_bridge
        fromFile: $(find-pkg-share ros_gz_bridge)/launch/ros_gz_bridge.launch.py
        arguments:
          bridge_name: $(var bridge_name)
          config_file: $(var config_file)
          container_name: $(var container_name)
          log_level: $(var log_level)
          namespace: $(var namespace)
          use_composition: $(var use_composition)
          use_respawn: $(var use_respawn)
        scope: shared
        at: launch/ros_gz_spawn_model.launch.py:108
    leaves:
      arguments:
        P: $(var P 0.0)
        R: $(var R 0.0)
        "Y": $(var Y 0.0)
        x: $(var x 0.0)
        "y": $(var y 0.0)
        z: $(var z 0.0)
      after: gz_spawn_model
    at: launch/ros_gz_spawn_model.launch.py
