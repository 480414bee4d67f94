format: 2
name: moveit_ros_control_interface
version: 2.5.9+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_plugins/moveit_ros_control_interface
license: BSD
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
    class: moveit_ros_control_interface::GripperControllerAllocator
    base: moveit_ros_control_interface::ControllerHandleAllocator
    at: src/gripper_controller_plugin.cpp:48
    actionclients:
      "*/gripper_cmd":
        type: control_msgs/action/GripperCommand
        nameFrom: $(instance)/gripper_cmd
        at: src/gripper_controller_plugin.cpp:55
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
    unread: [ the node is handed to alloc at src/controller_manager_plugin.cpp:261 ]
    at: src/controller_manager_plugin.cpp:124
    serviceclients:
      "*":
        type: controller_manager_msgs/srv/ListControllers
        conditional: true
        at: src/controller_manager_plugin.cpp:325
      "* (2)":
        type: controller_manager_msgs/srv/SwitchController
        conditional: true
        at: src/controller_manager_plugin.cpp:327
      /controller_manager/list_controllers:
        type: controller_manager_msgs/srv/ListControllers
        conditional: true
        at: src/controller_manager_plugin.cpp:325
      /controller_manager/switch_controller:
        type: controller_manager_msgs/srv/SwitchController
        conditional: true
        at: src/controller_manager_plugin.cpp:327
    parameters:
      controller_service_call_timeout: { type: Double, default: 3.0, at: src/controller_manager_plugin.cpp:315 }
      ros_control_namespace: { type: String, default: /, at: src/controller_manager_plugin.cpp:303 }
    loads:
      - base: moveit_ros_control_interface::ControllerHandleAllocator
        class: "*"
        at: src/controller_manager_plugin.cpp:250
  moveit_ros_control_interface/MoveItMultiControllerManager:
    class: moveit_ros_control_interface::Ros2ControlMultiManager
    base: moveit_controller_manager::MoveItControllerManager
    prefix: ""
    partial: true
    unread: [ the node is handed to alloc at src/controller_manager_plugin.cpp:261 ]
    at: src/controller_manager_plugin.cpp:596
    serviceclients:
      "*/controller_manager/list_controllers":
        type: controller_manager_msgs/srv/ListControllers
        conditional: true
        at: src/controller_manager_plugin.cpp:325
      "*/controller_manager/switch_controller":
        type: controller_manager_msgs/srv/SwitchController
        conditional: true
        at: src/controller_manager_plugin.cpp:327
      /controller_manager/list_controllers:
        type: controller_manager_msgs/srv/ListControllers
        nameFrom: $(param ros_control_namespace)/controller_manager/list_controllers
        conditional: true
        at: src/controller_manager_plugin.cpp:325
      /controller_manager/switch_controller:
        type: controller_manager_msgs/srv/SwitchController
        nameFrom: $(param ros_control_namespace)/controller_manager/switch_controller
        conditional: true
        at: src/controller_manager_plugin.cpp:327
    parameters:
      controller_service_call_timeout: { type: Double, default: 3.0, at: src/controller_manager_plugin.cpp:315 }
      ros_control_namespace: { type: String, default: /, at: src/controller_manager_plugin.cpp:303 }
    loads:
      - base: moveit_ros_control_interface::ControllerHandleAllocator
        class: "*"
        at: src/controller_manager_plugin.cpp:250
  moveit_ros_control_interface/Ros2ControlManager:
    class: moveit_ros_control_interface::Ros2ControlManager
    base: moveit_controller_manager::MoveItControllerManager
    prefix: ""
    partial: true
    unread: [ the node is handed to alloc at src/controller_manager_plugin.cpp:261 ]
    at: src/controller_manager_plugin.cpp:124
    serviceclients:
      "*":
        type: controller_manager_msgs/srv/ListControllers
        conditional: true
        at: src/controller_manager_plugin.cpp:325
      "* (2)":
        type: controller_manager_msgs/srv/SwitchController
        conditional: true
        at: src/controller_manager_plugin.cpp:327
      /controller_manager/list_controllers:
        type: controller_manager_msgs/srv/ListControllers
        conditional: true
        at: src/controller_manager_plugin.cpp:325
      /controller_manager/switch_controller:
        type: controller_manager_msgs/srv/SwitchController
        conditional: true
        at: src/controller_manager_plugin.cpp:327
    parameters:
      controller_service_call_timeout: { type: Double, default: 3.0, at: src/controller_manager_plugin.cpp:315 }
      ros_control_namespace: { type: String, default: /, at: src/controller_manager_plugin.cpp:303 }
    loads:
      - base: moveit_ros_control_interface::ControllerHandleAllocator
        class: "*"
        at: src/controller_manager_plugin.cpp:250
  moveit_ros_control_interface/Ros2ControlMultiManager:
    class: moveit_ros_control_interface::Ros2ControlMultiManager
    base: moveit_controller_manager::MoveItControllerManager
    prefix: ""
    partial: true
    unread: [ the node is handed to alloc at src/controller_manager_plugin.cpp:261 ]
    at: src/controller_manager_plugin.cpp:596
    serviceclients:
      "*/controller_manager/list_controllers":
        type: controller_manager_msgs/srv/ListControllers
        conditional: true
        at: src/controller_manager_plugin.cpp:325
      "*/controller_manager/switch_controller":
        type: controller_manager_msgs/srv/SwitchController
        conditional: true
        at: src/controller_manager_plugin.cpp:327
      /controller_manager/list_controllers:
        type: controller_manager_msgs/srv/ListControllers
        nameFrom: $(param ros_control_namespace)/controller_manager/list_controllers
        conditional: true
        at: src/controller_manager_plugin.cpp:325
      /controller_manager/switch_controller:
        type: controller_manager_msgs/srv/SwitchController
        nameFrom: $(param ros_control_namespace)/controller_manager/switch_controller
        conditional: true
        at: src/controller_manager_plugin.cpp:327
    parameters:
      controller_service_call_timeout: { type: Double, default: 3.0, at: src/controller_manager_plugin.cpp:315 }
      ros_control_namespace: { type: String, default: /, at: src/controller_manager_plugin.cpp:303 }
    loads:
      - base: moveit_ros_control_interface::ControllerHandleAllocator
        class: "*"
        at: src/controller_manager_plugin.cpp:250
  position_controllers/GripperActionController:
    class: moveit_ros_control_interface::GripperControllerAllocator
    base: moveit_ros_control_interface::ControllerHandleAllocator
    at: src/gripper_controller_plugin.cpp:48
    actionclients:
      "*/gripper_cmd":
        type: control_msgs/action/GripperCommand
        nameFrom: $(instance)/gripper_cmd
        at: src/gripper_controller_plugin.cpp:55
