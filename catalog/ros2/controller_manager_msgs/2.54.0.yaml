format: 1
name: controller_manager_msgs
version: 2.54.0
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_control.git:humble
commit: 0941f73c3c03d4154468c33765d2a3e0bdf721a3
path: controller_manager_msgs
license: BSD
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  lifecycle_msgs: "*"
  rosidl_default_runtime: "*"
msgs:
  ChainConnection:
    at: msg/ChainConnection.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: reference_interfaces, type: "string[]" }
  ControllerState:
    at: msg/ControllerState.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: state, type: string }
        - { name: type, type: string }
        - { name: claimed_interfaces, type: "string[]" }
        - { name: required_command_interfaces, type: "string[]" }
        - { name: required_state_interfaces, type: "string[]" }
        - { name: is_chainable, type: bool }
        - { name: is_chained, type: bool }
        - { name: reference_interfaces, type: "string[]" }
        - { name: chain_connections, type: "controller_manager_msgs/msg/ChainConnection[]" }
  HardwareComponentState:
    at: msg/HardwareComponentState.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: type, type: string }
        - { name: class_type, type: string }
        - { name: state, type: lifecycle_msgs/msg/State }
        - { name: command_interfaces, type: "controller_manager_msgs/msg/HardwareInterface[]" }
        - { name: state_interfaces, type: "controller_manager_msgs/msg/HardwareInterface[]" }
  HardwareInterface:
    at: msg/HardwareInterface.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: is_available, type: bool }
        - { name: is_claimed, type: bool }
srvs:
  ConfigureController:
    at: srv/ConfigureController.srv
    request:
      fields:
        - { name: name, type: string }
    response:
      fields:
        - { name: ok, type: bool }
  ListControllerTypes:
    at: srv/ListControllerTypes.srv
    request: {}
    response:
      fields:
        - { name: types, type: "string[]" }
        - { name: base_classes, type: "string[]" }
  ListControllers:
    at: srv/ListControllers.srv
    request: {}
    response:
      fields:
        - { name: controller, type: "controller_manager_msgs/msg/ControllerState[]" }
  ListHardwareComponents:
    at: srv/ListHardwareComponents.srv
    request: {}
    response:
      fields:
        - { name: component, type: "controller_manager_msgs/msg/HardwareComponentState[]" }
  ListHardwareInterfaces:
    at: srv/ListHardwareInterfaces.srv
    request: {}
    response:
      fields:
        - { name: command_interfaces, type: "controller_manager_msgs/msg/HardwareInterface[]" }
        - { name: state_interfaces, type: "controller_manager_msgs/msg/HardwareInterface[]" }
  LoadController:
    at: srv/LoadController.srv
    request:
      fields:
        - { name: name, type: string }
    response:
      fields:
        - { name: ok, type: bool }
  ReloadControllerLibraries:
    at: srv/ReloadControllerLibraries.srv
    request:
      fields:
        - { name: force_kill, type: bool }
    response:
      fields:
        - { name: ok, type: bool }
  SetHardwareComponentState:
    at: srv/SetHardwareComponentState.srv
    request:
      fields:
        - { name: name, type: string }
        - { name: target_state, type: lifecycle_msgs/msg/State }
    response:
      fields:
        - { name: ok, type: bool }
        - { name: state, type: lifecycle_msgs/msg/State }
  SwitchController:
    at: srv/SwitchController.srv
    request:
      fields:
        - { name: activate_controllers, type: "string[]" }
        - { name: deactivate_controllers, type: "string[]" }
        - { name: start_controllers, type: "string[]" }
        - { name: stop_controllers, type: "string[]" }
        - { name: strictness, type: int32 }
        - { name: start_asap, type: bool }
        - { name: activate_asap, type: bool }
        - { name: timeout, type: builtin_interfaces/msg/Duration }
      constants:
        - { name: BEST_EFFORT, type: int32, value: 1 }
        - { name: STRICT, type: int32, value: 2 }
    response:
      fields:
        - { name: ok, type: bool }
  UnloadController:
    at: srv/UnloadController.srv
    request:
      fields:
        - { name: name, type: string }
    response:
      fields:
        - { name: ok, type: bool }
