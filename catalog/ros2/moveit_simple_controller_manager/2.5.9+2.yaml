format: 2
name: moveit_simple_controller_manager
version: 2.5.9+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_plugins/moveit_simple_controller_manager
license: BSD
buildType: ament_cmake
dependencies:
  control_msgs: "*"
  moveit_common: "*"
  moveit_core: "*"
  pluginlib: ">=1.11.2"
  rclcpp: "*"
  rclcpp_action: "*"
plugins:
  moveit_simple_controller_manager/MoveItSimpleControllerManager:
    class: moveit_simple_controller_manager::MoveItSimpleControllerManager
    base: moveit_controller_manager::MoveItControllerManager
    prefix: ""
    at: src/moveit_simple_controller_manager.cpp:87
    actionclients:
      "*/*":
        type: control_msgs/action/GripperCommand
        conditional: true
        at: include/moveit_simple_controller_manager/action_based_controller_handle.h:88
      "*/* (2)":
        type: control_msgs/action/FollowJointTrajectory
        conditional: true
        at: include/moveit_simple_controller_manager/action_based_controller_handle.h:88
    parameters:
      "*":
        type: Array[String]
        undeclared: true
        at: src/moveit_simple_controller_manager.cpp:103
      "* (2)": { type: String, undeclared: true, at: src/moveit_simple_controller_manager.cpp:117 }
      "* (3)": { type: String, undeclared: true, at: src/moveit_simple_controller_manager.cpp:125 }
      "* (4)":
        type: Array[String]
        undeclared: true
        at: src/moveit_simple_controller_manager.cpp:132
      "* (5)": { type: Double, undeclared: true, at: src/moveit_simple_controller_manager.cpp:144 }
      "* (6)": { type: Boolean, undeclared: true, at: src/moveit_simple_controller_manager.cpp:152 }
      "* (7)": { type: String, undeclared: true, at: src/moveit_simple_controller_manager.cpp:166 }
      "* (8)":
        type: Boolean
        default: false
        undeclared: true
        at: src/moveit_simple_controller_manager.cpp:173
      "* (9)":
        type: Boolean
        default: false
        undeclared: true
        at: src/moveit_simple_controller_manager.cpp:197
