format: 2
name: controller_manager
version: 2.54.0+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_control.git:humble
commit: 0941f73c3c03d4154468c33765d2a3e0bdf721a3
path: controller_manager
license: Apache License 2.0
buildType: ament_cmake
description: Runs the loop of ros2_control, which reads hardware, updates controllers and writes commands.
dependencies:
  ament_index_cpp: "*"
  backward_ros: "*"
  controller_interface: "*"
  controller_manager_msgs: "*"
  generate_parameter_library: "*"
  hardware_interface: "*"
  launch: "*"
  launch_ros: "*"
  launch_testing_ros: "*"
  libstatistics_collector: "*"
  lifecycle_msgs: "*"
  pluginlib: "*"
  python3-yaml: "*"
  rcl_interfaces: "*"
  rclcpp: "*"
  rclpy: "*"
  realtime_tools: "*"
  ros2param: "*"
  sensor_msgs: "*"
  std_msgs: "*"
artifacts:
  hardware_spawner:
    node: hardware_spawner
    at: controller_manager/hardware_spawner.py:146
    serviceclients:
      /controller_manager/list_hardware_components:
        type: controller_manager_msgs/srv/ListHardwareComponents
        nameFrom: $(if $(not $(starts-with $(argument controller_manager) /)) $(if $(not $(equals $(namespace) /)) $(namespace)/$(argument controller_manager) /$(argument controller_manager)) $(argument controller_manager))/list_hardware_components
        conditional: true
        at: controller_manager/controller_manager_services.py:198
      /controller_manager/set_hardware_component_state:
        type: controller_manager_msgs/srv/SetHardwareComponentState
        nameFrom: $(if $(not $(starts-with $(argument controller_manager) /)) $(if $(not $(equals $(namespace) /)) $(namespace)/$(argument controller_manager) /$(argument controller_manager)) $(argument controller_manager))/set_hardware_component_state
        conditional: true
        if: $(and $(argument false) $(unknown))
        at: controller_manager/controller_manager_services.py:263
  ros2_control_node:
    node: controller_manager
    partial: true
    takesUndeclared: true
    at: src/ros2_control_node.cpp:45
    subscribers:
      ~/robot_description:
        type: std_msgs/msg/String
        conditional: true
        if: $(equals $(param robot_description '') '')
        qos: { depth: 1, durability: transient_local }
        at: src/controller_manager.cpp:379
    serviceservers:
      ~/configure_controller:
        type: controller_manager_msgs/srv/ConfigureController
        conditional: true
        if: $(or $(not $(equals $(param robot_description '') '')) $(unknown))
        at: src/controller_manager.cpp:548
      ~/list_controller_types:
        type: controller_manager_msgs/srv/ListControllerTypes
        conditional: true
        if: $(or $(not $(equals $(param robot_description '') '')) $(unknown))
        at: src/controller_manager.cpp:541
      ~/list_controllers:
        type: controller_manager_msgs/srv/ListControllers
        conditional: true
        if: $(or $(not $(equals $(param robot_description '') '')) $(unknown))
        at: src/controller_manager.cpp:537
      ~/list_hardware_components:
        type: controller_manager_msgs/srv/ListHardwareComponents
        conditional: true
        if: $(or $(not $(equals $(param robot_description '') '')) $(unknown))
        at: src/controller_manager.cpp:566
      ~/list_hardware_interfaces:
        type: controller_manager_msgs/srv/ListHardwareInterfaces
        conditional: true
        if: $(or $(not $(equals $(param robot_description '') '')) $(unknown))
        at: src/controller_manager.cpp:571
      ~/load_controller:
        type: controller_manager_msgs/srv/LoadController
        conditional: true
        if: $(or $(not $(equals $(param robot_description '') '')) $(unknown))
        at: src/controller_manager.cpp:545
      ~/reload_controller_libraries:
        type: controller_manager_msgs/srv/ReloadControllerLibraries
        conditional: true
        if: $(or $(not $(equals $(param robot_description '') '')) $(unknown))
        at: src/controller_manager.cpp:553
      ~/set_hardware_component_state:
        type: controller_manager_msgs/srv/SetHardwareComponentState
        conditional: true
        if: $(or $(not $(equals $(param robot_description '') '')) $(unknown))
        at: src/controller_manager.cpp:576
      ~/switch_controller:
        type: controller_manager_msgs/srv/SwitchController
        conditional: true
        if: $(or $(not $(equals $(param robot_description '') '')) $(unknown))
        at: src/controller_manager.cpp:557
      ~/unload_controller:
        type: controller_manager_msgs/srv/UnloadController
        conditional: true
        if: $(or $(not $(equals $(param robot_description '') '')) $(unknown))
        at: src/controller_manager.cpp:561
    parameters:
      "*.params_file": { type: "*", undeclared: true, at: src/controller_manager.cpp:673 }
      "*.type": { type: String, required: true, at: src/controller_manager.cpp:710 }
      activate_components_on_start: { type: "Array[String]", undeclared: true, at: src/controller_manager.cpp:495 }
      configure_components_on_start: { type: "Array[String]", undeclared: true, at: src/controller_manager.cpp:470 }
      cpu_affinity: { type: "*", undeclared: true, at: src/ros2_control_node.cpp:70 }
      hardware_components_initial_state.inactive:
        type: Array[String]
        if: $(not $(param configure_components_on_start))
        undeclared: true
        at: src/controller_manager.cpp:487
      hardware_components_initial_state.unconfigured: { type: "Array[String]", undeclared: true, at: src/controller_manager.cpp:462 }
      lock_memory: { type: Boolean, undeclared: true, at: src/ros2_control_node.cpp:50 }
      robot_description: { type: String, undeclared: true, at: src/controller_manager.cpp:288 }
      thread_priority: { type: Integer, default: 50, undeclared: true, at: src/ros2_control_node.cpp:61 }
      update_rate: { type: Integer, default: 100, undeclared: true, at: src/controller_manager.cpp:282 }
    loads:
      - base: controller_interface::ControllerInterface
        class: "*"
        at: src/controller_manager.cpp:636
      - base: controller_interface::ChainableControllerInterface
        class: "*"
        at: src/controller_manager.cpp:640
  spawner:
    node: spawner_*
    at: controller_manager/spawner.py:175
    serviceclients:
      /controller_manager/configure_controller:
        type: controller_manager_msgs/srv/ConfigureController
        nameFrom: /$(argument controller_manager)/configure_controller
        conditional: true
        if: $(and $(not $(argument false)) $(unknown))
        at: controller_manager/controller_manager_services.py:160
      /controller_manager/list_controllers:
        type: controller_manager_msgs/srv/ListControllers
        nameFrom: /$(argument controller_manager)/list_controllers
        conditional: true
        at: controller_manager/controller_manager_services.py:172
      /controller_manager/load_controller:
        type: controller_manager_msgs/srv/LoadController
        nameFrom: /$(argument controller_manager)/load_controller
        conditional: true
        at: controller_manager/controller_manager_services.py:227
      /controller_manager/switch_controller:
        type: controller_manager_msgs/srv/SwitchController
        nameFrom: /$(argument controller_manager)/switch_controller
        conditional: true
        if: $(and $(not $(argument false)) $(unknown))
        at: controller_manager/controller_manager_services.py:292
      /controller_manager/unload_controller:
        type: controller_manager_msgs/srv/UnloadController
        nameFrom: /$(argument controller_manager)/unload_controller
        conditional: true
        if: $(and $(argument false) $(unknown))
        at: controller_manager/controller_manager_services.py:306
  unspawner:
    node: unspawner_*
    at: controller_manager/unspawner.py:56
    serviceclients:
      /controller_manager/switch_controller:
        type: controller_manager_msgs/srv/SwitchController
        nameFrom: $(if $(not $(starts-with $(argument /controller_manager)/switch_controller /)) $(if $(equals $(namespace) /) '' $(namespace))/$(argument /controller_manager)/switch_controller $(argument /controller_manager)/switch_controller)
        conditional: true
        at: controller_manager/controller_manager_services.py:292
      /controller_manager/unload_controller:
        type: controller_manager_msgs/srv/UnloadController
        nameFrom: $(if $(not $(starts-with $(argument /controller_manager)/unload_controller /)) $(if $(equals $(namespace) /) '' $(namespace))/$(argument /controller_manager)/unload_controller $(argument /controller_manager)/unload_controller)
        conditional: true
        at: controller_manager/controller_manager_services.py:306
overlaid:
  - key: [ description ]
