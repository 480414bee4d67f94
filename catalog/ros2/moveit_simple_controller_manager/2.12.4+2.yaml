format: 2
name: moveit_simple_controller_manager
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_plugins/moveit_simple_controller_manager
license: BSD-3-Clause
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
    at: src/moveit_simple_controller_manager.cpp:95
    actionclients:
      "*/*":
        type: control_msgs/action/GripperCommand
        conditional: true
        at: include/moveit_simple_controller_manager/action_based_controller_handle.hpp:88
      "*/* (2)":
        type: control_msgs/action/ParallelGripperCommand
        conditional: true
        at: include/moveit_simple_controller_manager/action_based_controller_handle.hpp:88
      "*/* (3)":
        type: control_msgs/action/FollowJointTrajectory
        conditional: true
        at: include/moveit_simple_controller_manager/action_based_controller_handle.hpp:88
    parameters:
      "*":
        type: Array[String]
        undeclared: true
        at: src/moveit_simple_controller_manager.cpp:111
      "* (10)":
        type: Double
        default: 0.0
        undeclared: true
        at: src/moveit_simple_controller_manager.cpp:195
      "* (11)":
        type: Boolean
        default: false
        undeclared: true
        at: src/moveit_simple_controller_manager.cpp:234
      "* (2)": { type: String, undeclared: true, at: src/moveit_simple_controller_manager.cpp:125 }
      "* (3)": { type: String, undeclared: true, at: src/moveit_simple_controller_manager.cpp:133 }
      "* (4)":
        type: Array[String]
        undeclared: true
        at: src/moveit_simple_controller_manager.cpp:140
      "* (5)":
        type: Double
        default: 0.0
        undeclared: true
        at: src/moveit_simple_controller_manager.cpp:151
      "* (6)": { type: Boolean, undeclared: true, at: src/moveit_simple_controller_manager.cpp:156 }
      "* (7)": { type: String, undeclared: true, at: src/moveit_simple_controller_manager.cpp:171 }
      "* (8)":
        type: Boolean
        default: false
        undeclared: true
        at: src/moveit_simple_controller_manager.cpp:178
      "* (9)":
        type: Double
        default: 0.0
        undeclared: true
        at: src/moveit_simple_controller_manager.cpp:188
