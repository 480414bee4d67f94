format: 1
name: controller_manager_msgs
version: 4.46.0
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_control.git:jazzy
commit: 9ffbf97fd6798085db22797fed44da59089dc10a
path: controller_manager_msgs
license: BSD
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  lifecycle_msgs: "*"
  rosidl_default_runtime: "*"
  std_msgs: "*"
msgs:
  ChainConnection:
    at: msg/ChainConnection.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: reference_interfaces, type: "string[]" }
  ControllerManagerActivity:
    at: msg/ControllerManagerActivity.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: controllers, type: "controller_manager_msgs/msg/NamedLifecycleState[]" }
        - { name: hardware_components, type: "controller_manager_msgs/msg/NamedLifecycleState[]" }
  ControllerState:
    at: msg/ControllerState.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: state, type: string }
        - { name: type, type: string }
        - { name: is_async, type: bool }
        - { name: update_rate, type: uint16 }
        - { name: claimed_interfaces, type: "string[]" }
        - { name: required_command_interfaces, type: "string[]" }
        - { name: required_state_interfaces, type: "string[]" }
        - { name: is_chainable, type: bool }
        - { name: is_chained, type: bool }
        - { name: exported_state_interfaces, type: "string[]" }
        - { name: reference_interfaces, type: "string[]" }
        - { name: chain_connections, type: "controller_manager_msgs/msg/ChainConnection[]" }
  HardwareComponentState:
    at: msg/HardwareComponentState.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: type, type: string }
        - { name: is_async, type: bool }
        - { name: rw_rate, type: uint16 }
        - { name: class_type, type: string }
        - { name: plugin_name, type: string }
        - { name: state, type: lifecycle_msgs/msg/State }
        - { name: command_interfaces, type: "controller_manager_msgs/msg/HardwareInterface[]" }
        - { name: state_interfaces, type: "controller_manager_msgs/msg/HardwareInterface[]" }
  HardwareInterface:
    at: msg/HardwareInterface.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: data_type, type: string }
        - { name: is_available, type: bool }
        - { name: is_claimed, type: bool }
  NamedLifecycleState:
    at: msg/NamedLifecycleState.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: state, type: lifecycle_msgs/msg/State }
srvs:
  CleanupController:
    at: srv/CleanupController.srv
    request:
      fields:
        - { name: name, type: string }
    response:
      fields:
        - { name: ok, type: bool }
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
        - { name: strictness, type: int32 }
        - { name: activate_asap, type: bool }
        - { name: timeout, type: builtin_interfaces/msg/Duration }
      constants:
        - { name: BEST_EFFORT, type: int32, value: 1 }
        - { name: STRICT, type: int32, value: 2 }
        - { name: AUTO, type: int32, value: 3 }
        - { name: FORCE_AUTO, type: int32, value: 4 }
    response:
      fields:
        - { name: ok, type: bool }
        - { name: message, type: string }
  UnloadController:
    at: srv/UnloadController.srv
    request:
      fields:
        - { name: name, type: string }
    response:
      fields:
        - { name: ok, type: bool }
