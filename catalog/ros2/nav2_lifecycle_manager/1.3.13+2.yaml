format: 2
name: nav2_lifecycle_manager
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_lifecycle_manager
license: Apache-2.0
buildType: ament_cmake
dependencies:
  bondcpp: "*"
  diagnostic_msgs: "*"
  diagnostic_updater: "*"
  geometry_msgs: "*"
  lifecycle_msgs: "*"
  nav2_common: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  rclcpp_action: "*"
  rclcpp_lifecycle: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2_geometry_msgs: "*"
artifacts:
  lifecycle_manager:
    node: lifecycle_manager
    plugin: nav2_lifecycle_manager::LifecycleManager
    at: src/lifecycle_manager.cpp:36
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: src/lifecycle_manager.cpp:36
    serviceservers:
      lifecycle_manager/is_active:
        type: std_srvs/srv/Trigger
        nameFrom: $(node)/is_active
        at: src/lifecycle_manager.cpp:70
      lifecycle_manager/manage_nodes:
        type: nav2_msgs/srv/ManageLifecycleNodes
        nameFrom: $(node)/manage_nodes
        at: src/lifecycle_manager.cpp:64
    serviceclients:
      "*/change_state":
        type: lifecycle_msgs/srv/ChangeState
        nameFrom: $(item)/change_state
        conditional: true
        if: $(unknown)
        each: [ $(param node_names) ]
        at: ../nav2_util/src/lifecycle_service_client.cpp:51
      "*/get_state":
        type: lifecycle_msgs/srv/GetState
        nameFrom: $(item)/get_state
        conditional: true
        if: $(unknown)
        each: [ $(param node_names) ]
        at: ../nav2_util/src/lifecycle_service_client.cpp:52
    parameters:
      attempt_respawn_reconnection: { type: Boolean, default: true, at: src/lifecycle_manager.cpp:46 }
      autostart: { type: Boolean, default: false, at: src/lifecycle_manager.cpp:43 }
      bond_respawn_max_duration: { type: Double, default: 10.0, at: src/lifecycle_manager.cpp:45 }
      bond_timeout: { type: Double, default: 4.0, at: src/lifecycle_manager.cpp:44 }
      diagnostic_updater.period: { type: Double, default: 1.0, at: src/lifecycle_manager.cpp:36 }
      diagnostic_updater.use_fqn: { type: Boolean, default: false, at: src/lifecycle_manager.cpp:36 }
      node_names: { type: "Array[String]", required: true, at: src/lifecycle_manager.cpp:42 }
systems:
  launch_bond_test:
    fromFile: nav2_lifecycle_manager/test/launch_bond_test.py
    launchFile: true
    nodes:
      lifecycle_manager_test:
        from: nav2_lifecycle_manager.lifecycle_manager
        parameters:
          autostart: false
          node_names: [ bond_tester ]
          use_sim_time: false
        at: test/launch_bond_test.py:29
    at: test/launch_bond_test.py
  launch_lifecycle_test:
    fromFile: nav2_lifecycle_manager/test/launch_lifecycle_test.py
    launchFile: true
    nodes:
      lifecycle_manager_test:
        from: nav2_lifecycle_manager.lifecycle_manager
        parameters:
          autostart: false
          bond_timeout: 0.0
          node_names: [ lifecycle_node_test ]
          use_sim_time: false
        at: test/launch_lifecycle_test.py:29
    at: test/launch_lifecycle_test.py
