format: 2
name: opennav_docking_bt
version: 1.3.13+2
ros: 2
fromGitRepo: https://github.com/ros-navigation/navigation2.git:jazzy
commit: f4108e5b1c2bce804a1aa0c7be6673a8eb4a1501
path: nav2_docking/opennav_docking_bt
license: Apache-2.0
buildType: ament_cmake
dependencies:
  behaviortree_cpp: "*"
  geometry_msgs: "*"
  nav2_behavior_tree: "*"
  nav2_core: "*"
  nav2_msgs: "*"
  nav2_util: "*"
  nav_msgs: "*"
  rclcpp: "*"
  rclcpp_action: "*"
treeNodes:
  DockRobot:
    library: opennav_dock_action_bt_node
    at: src/dock_robot.cpp:84
    actionclients:
      dock_robot:
        type: nav2_msgs/action/DockRobot
        nameFrom: $(param server_name dock_robot)
        onHelper: true
        at: src/dock_robot.cpp:84
  UndockRobot:
    library: opennav_undock_action_bt_node
    at: src/undock_robot.cpp:75
    actionclients:
      undock_robot:
        type: nav2_msgs/action/UndockRobot
        nameFrom: $(param server_name undock_robot)
        onHelper: true
        at: src/undock_robot.cpp:75
behaviourTrees:
  behavior_trees/application_example.xml:
    - { tag: Sequence, at: behavior_trees/application_example.xml:16 }
    - { tag: ForceSuccess, at: behavior_trees/application_example.xml:18 }
    - { tag: ReactiveFallback, at: behavior_trees/application_example.xml:21 }
    - { tag: inverter, at: behavior_trees/application_example.xml:22 }
    - { tag: IsBatteryCharging, at: behavior_trees/application_example.xml:23 }
    - { tag: UndockRobot, at: behavior_trees/application_example.xml:25 }
    - { tag: NavigateToPose, at: behavior_trees/application_example.xml:28 }
    - { tag: Wait, at: behavior_trees/application_example.xml:29 }
    - { tag: DockRobot, at: behavior_trees/application_example.xml:35 }
