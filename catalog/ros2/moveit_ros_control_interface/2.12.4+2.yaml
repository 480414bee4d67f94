format: 2
name: moveit_ros_control_interface
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_plugins/moveit_ros_control_interface
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  control_msgs: "*"
  controller_manager_msgs: "*"
  moveit_common: "*"
  moveit_core: "*"
  moveit_simple_controller_manager: "*"
  pluginlib: ">=1.11.2"
  rclcpp_action: "*"
  trajectory_msgs: "*"
plugins:
  admittance_controller/AdmittanceController:
    class: moveit_ros_control_interface::EmptyControllerAllocator
    base: moveit_ros_control_interface::ControllerHandleAllocator
    at: src/empty_controller_plugin.cpp:51
  effort_controllers/GripperActionController:
    class: moveit_ros_control_interface::GripperCommandControllerAllocator
    base: moveit_ros_control_interface::ControllerHandleAllocator
    at: src/gripper_command_controller_plugin.cpp:48
    actionclients:
      "*/gripper_cmd":
        type: control_msgs/action/GripperCommand
        nameFrom: $(instance)/gripper_cmd
        at: src/gripper_command_controller_plugin.cpp:55
  joint_trajectory_controller/JointTrajectoryController:
    class: moveit_ros_control_interface::JointTrajectoryControllerAllocator
    base: moveit_ros_control_interface::ControllerHandleAllocator
    at: src/joint_trajectory_controller_plugin.cpp:48
    actionclients:
      "*/follow_joint_trajectory":
        type: control_msgs/action/FollowJointTrajectory
        nameFrom: $(instance)/follow_joint_trajectory
        at: src/joint_trajectory_controller_plugin.cpp:55
  moveit_ros_control_interface/MoveItControllerManager:
    class: moveit_ros_control_interface::Ros2ControlManager
    base: moveit_controller_manager::MoveItControllerManager
    prefix: ""
    partial: true
    unread: [ the node is handed to alloc at src/controller_manager_plugin.cpp:272 ]
    at: src/controller_manager_plugin.cpp:133
    serviceclients:
      "*":
        type: controller_manager_msgs/srv/ListControllers
        conditional: true
        at: src/controller_manager_plugin.cpp:336
      "* (2)":
        type: controller_manager_msgs/srv/SwitchController
        conditional: true
        at: src/controller_manager_plugin.cpp:338
      /controller_manager/list_controllers:
        type: controller_manager_msgs/srv/ListControllers
        conditional: true
        at: src/controller_manager_plugin.cpp:336
      /controller_manager/switch_controller:
        type: controller_manager_msgs/srv/SwitchController
        conditional: true
        at: src/controller_manager_plugin.cpp:338
    parameters:
      controller_service_call_timeout: { type: Double, default: 3.0, at: src/controller_manager_plugin.cpp:326 }
      ros_control_namespace: { type: String, default: /, at: src/controller_manager_plugin.cpp:314 }
    loads:
      - base: moveit_ros_control_interface::ControllerHandleAllocator
        class: "*"
        at: src/controller_manager_plugin.cpp:261
  moveit_ros_control_interface/MoveItMultiControllerManager:
    class: moveit_ros_control_interface::Ros2ControlMultiManager
    base: moveit_controller_manager::MoveItControllerManager
    prefix: ""
    partial: true
    unread: [ the node is handed to alloc at src/controller_manager_plugin.cpp:272 ]
    at: src/controller_manager_plugin.cpp:625
    serviceclients:
      "*/controller_manager/list_controllers":
        type: controller_manager_msgs/srv/ListControllers
        conditional: true
        at: src/controller_manager_plugin.cpp:336
      "*/controller_manager/switch_controller":
        type: controller_manager_msgs/srv/SwitchController
        conditional: true
        at: src/controller_manager_plugin.cpp:338
      /controller_manager/list_controllers:
        type: controller_manager_msgs/srv/ListControllers
        nameFrom: $(param ros_control_namespace)/controller_manager/list_controllers
        conditional: true
        at: src/controller_manager_plugin.cpp:336
      /controller_manager/switch_controller:
        type: controller_manager_msgs/srv/SwitchController
        nameFrom: $(param ros_control_namespace)/controller_manager/switch_controller
        conditional: true
        at: src/controller_manager_plugin.cpp:338
    parameters:
      controller_service_call_timeout: { type: Double, default: 3.0, at: src/controller_manager_plugin.cpp:326 }
      ros_control_namespace: { type: String, default: /, at: src/controller_manager_plugin.cpp:314 }
    loads:
      - base: moveit_ros_control_interface::ControllerHandleAllocator
        class: "*"
        at: src/controller_manager_plugin.cpp:261
  moveit_ros_control_interface/Ros2ControlManager:
    class: moveit_ros_control_interface::Ros2ControlManager
    base: moveit_controller_manager::MoveItControllerManager
    prefix: ""
    partial: true
    unread: [ the node is handed to alloc at src/controller_manager_plugin.cpp:272 ]
    at: src/controller_manager_plugin.cpp:133
    serviceclients:
      "*":
        type: controller_manager_msgs/srv/ListControllers
        conditional: true
        at: src/controller_manager_plugin.cpp:336
      "* (2)":
        type: controller_manager_msgs/srv/SwitchController
        conditional: true
        at: src/controller_manager_plugin.cpp:338
      /controller_manager/list_controllers:
        type: controller_manager_msgs/srv/ListControllers
        conditional: true
        at: src/controller_manager_plugin.cpp:336
      /controller_manager/switch_controller:
        type: controller_manager_msgs/srv/SwitchController
        conditional: true
        at: src/controller_manager_plugin.cpp:338
    parameters:
      controller_service_call_timeout: { type: Double, default: 3.0, at: src/controller_manager_plugin.cpp:326 }
      ros_control_namespace: { type: String, default: /, at: src/controller_manager_plugin.cpp:314 }
    loads:
      - base: moveit_ros_control_interface::ControllerHandleAllocator
        class: "*"
        at: src/controller_manager_plugin.cpp:261
  moveit_ros_control_interface/Ros2ControlMultiManager:
    class: moveit_ros_control_interface::Ros2ControlMultiManager
    base: moveit_controller_manager::MoveItControllerManager
    prefix: ""
    partial: true
    unread: [ the node is handed to alloc at src/controller_manager_plugin.cpp:272 ]
    at: src/controller_manager_plugin.cpp:625
    serviceclients:
      "*/controller_manager/list_controllers":
        type: controller_manager_msgs/srv/ListControllers
        conditional: true
        at: src/controller_manager_plugin.cpp:336
      "*/controller_manager/switch_controller":
        type: controller_manager_msgs/srv/SwitchController
        conditional: true
        at: src/controller_manager_plugin.cpp:338
      /controller_manager/list_controllers:
        type: controller_manager_msgs/srv/ListControllers
        nameFrom: $(param ros_control_namespace)/controller_manager/list_controllers
        conditional: true
        at: src/controller_manager_plugin.cpp:336
      /controller_manager/switch_controller:
        type: controller_manager_msgs/srv/SwitchController
        nameFrom: $(param ros_control_namespace)/controller_manager/switch_controller
        conditional: true
        at: src/controller_manager_plugin.cpp:338
    parameters:
      controller_service_call_timeout: { type: Double, default: 3.0, at: src/controller_manager_plugin.cpp:326 }
      ros_control_namespace: { type: String, default: /, at: src/controller_manager_plugin.cpp:314 }
    loads:
      - base: moveit_ros_control_interface::ControllerHandleAllocator
        class: "*"
        at: src/controller_manager_plugin.cpp:261
  parallel_gripper_action_controller/GripperActionController:
    class: moveit_ros_control_interface::ParallelGripperCommandControllerAllocator
    base: moveit_ros_control_interface::ControllerHandleAllocator
    at: src/parallel_gripper_command_controller_plugin.cpp:48
    actionclients:
      "*/gripper_cmd":
        type: control_msgs/action/ParallelGripperCommand
        nameFrom: $(instance)/gripper_cmd
        at: src/parallel_gripper_command_controller_plugin.cpp:55
  position_controllers/GripperActionController:
    class: moveit_ros_control_interface::GripperCommandControllerAllocator
    base: moveit_ros_control_interface::ControllerHandleAllocator
    at: src/gripper_command_controller_plugin.cpp:48
    actionclients:
      "*/gripper_cmd":
        type: control_msgs/action/GripperCommand
        nameFrom: $(instance)/gripper_cmd
        at: src/gripper_command_controller_plugin.cpp:55
