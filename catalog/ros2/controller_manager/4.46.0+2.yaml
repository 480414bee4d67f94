format: 2
name: controller_manager
version: 4.46.0+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_control.git:jazzy
commit: 9ffbf97fd6798085db22797fed44da59089dc10a
path: controller_manager
license: Apache License 2.0
buildType: ament_cmake
description: Runs the loop of ros2_control, which reads hardware, updates controllers and writes commands.
dependencies:
  backward_ros: "*"
  controller_interface: "*"
  controller_manager_msgs: "*"
  diagnostic_msgs: "*"
  diagnostic_updater: "*"
  fmt: "*"
  generate_parameter_library: "*"
  hardware_interface: "*"
  launch: "*"
  launch_ros: "*"
  launch_testing_ros: "*"
  libstatistics_collector: "*"
  lifecycle_msgs: "*"
  pal_statistics_msgs: "*"
  pluginlib: "*"
  python3-filelock: "*"
  python3-yaml: "*"
  rcl_interfaces: "*"
  rclcpp: "*"
  rclpy: "*"
  realtime_tools: "*"
  ros2_control_cmake: "*"
  ros2param: "*"
  sensor_msgs: "*"
  std_msgs: "*"
artifacts:
  hardware_spawner:
    node: hardware_spawner
    at: controller_manager/hardware_spawner.py:149
    serviceclients:
      /controller_manager/list_hardware_components:
        type: controller_manager_msgs/srv/ListHardwareComponents
        nameFrom: $(if $(not $(starts-with $(argument controller_manager) /)) $(if $(not $(equals $(namespace) /)) $(namespace)/$(argument controller_manager) /$(argument controller_manager)) $(argument controller_manager))/list_hardware_components
        conditional: true
        at: controller_manager/controller_manager_services.py:212
      /controller_manager/set_hardware_component_state:
        type: controller_manager_msgs/srv/SetHardwareComponentState
        nameFrom: $(if $(not $(starts-with $(argument controller_manager) /)) $(if $(not $(equals $(namespace) /)) $(namespace)/$(argument controller_manager) /$(argument controller_manager)) $(argument controller_manager))/set_hardware_component_state
        conditional: true
        if: $(and $(argument false) $(unknown))
        at: controller_manager/controller_manager_services.py:277
  ros2_control_node:
    node: controller_manager
    partial: true
    takesUndeclared: true
    at: src/ros2_control_node.cpp:58
    publishers:
      /diagnostics:
        type: diagnostic_msgs/msg/DiagnosticArray
        qos: { depth: 1 }
        at: src/controller_manager.cpp:543
      ~/activity:
        type: controller_manager_msgs/msg/ControllerManagerActivity
        qos: { depth: 1, reliability: reliable, durability: transient_local }
        at: src/controller_manager.cpp:658
      ~/introspection_data/full: { type: pal_statistics_msgs/msg/Statistics, at: src/controller_manager.cpp:680 }
      ~/introspection_data/names: { type: pal_statistics_msgs/msg/StatisticsNames, at: src/controller_manager.cpp:680 }
      ~/introspection_data/values: { type: pal_statistics_msgs/msg/StatisticsValues, at: src/controller_manager.cpp:680 }
      ~/statistics/full: { type: pal_statistics_msgs/msg/Statistics, at: src/controller_manager.cpp:684 }
      ~/statistics/names: { type: pal_statistics_msgs/msg/StatisticsNames, at: src/controller_manager.cpp:684 }
      ~/statistics/values: { type: pal_statistics_msgs/msg/StatisticsValues, at: src/controller_manager.cpp:684 }
    subscribers:
      robot_description:
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: src/controller_manager.cpp:755
    serviceservers:
      ~/cleanup_controller:
        type: controller_manager_msgs/srv/CleanupController
        conditional: true
        at: src/controller_manager.cpp:1199
      ~/configure_controller:
        type: controller_manager_msgs/srv/ConfigureController
        conditional: true
        at: src/controller_manager.cpp:1182
      ~/list_controller_types:
        type: controller_manager_msgs/srv/ListControllerTypes
        conditional: true
        at: src/controller_manager.cpp:1175
      ~/list_controllers:
        type: controller_manager_msgs/srv/ListControllers
        conditional: true
        at: src/controller_manager.cpp:1171
      ~/list_hardware_components:
        type: controller_manager_msgs/srv/ListHardwareComponents
        conditional: true
        at: src/controller_manager.cpp:1204
      ~/list_hardware_interfaces:
        type: controller_manager_msgs/srv/ListHardwareInterfaces
        conditional: true
        at: src/controller_manager.cpp:1209
      ~/load_controller:
        type: controller_manager_msgs/srv/LoadController
        conditional: true
        at: src/controller_manager.cpp:1179
      ~/reload_controller_libraries:
        type: controller_manager_msgs/srv/ReloadControllerLibraries
        conditional: true
        at: src/controller_manager.cpp:1187
      ~/set_hardware_component_state:
        type: controller_manager_msgs/srv/SetHardwareComponentState
        conditional: true
        at: src/controller_manager.cpp:1214
      ~/switch_controller:
        type: controller_manager_msgs/srv/SwitchController
        conditional: true
        at: src/controller_manager.cpp:1191
      ~/unload_controller:
        type: controller_manager_msgs/srv/UnloadController
        conditional: true
        at: src/controller_manager.cpp:1195
    parameters:
      "*.fallback_controllers": { type: "Array[String]", default: [], at: src/controller_manager.cpp:1357 }
      "*.node_options_args": { type: "Array[String]", default: [], at: src/controller_manager.cpp:1378 }
      "*.params_file": { type: "*", undeclared: true, at: src/controller_manager.cpp:1332 }
      "*.type": { type: String, required: true, at: src/controller_manager.cpp:1402 }
      cpu_affinity: { type: "*", undeclared: true, at: src/ros2_control_node.cpp:99 }
      defaults.allow_controller_activation_with_inactive_hardware:
        type: Boolean
        default: false
        readOnly: true
        at: src/controller_manager_parameters.yaml:67
      defaults.deactivate_controllers_on_hardware_self_deactivate:
        type: Boolean
        default: true
        readOnly: true
        at: src/controller_manager_parameters.yaml:75
      defaults.switch_controller.strictness:
        type: String
        default: best_effort
        choices: [ strict, best_effort ]
        at: src/controller_manager_parameters.yaml:54
      diagnostic_updater.period: { type: Double, default: 1.0, at: src/controller_manager.cpp:543 }
      diagnostic_updater.use_fqn: { type: Boolean, default: false, at: src/controller_manager.cpp:543 }
      diagnostics.threshold.controller_manager.periodicity.mean_error.error:
        type: Double
        default: 10.0
        range: { min: 5.0e-324 }
        at: src/controller_manager_parameters.yaml:97
      diagnostics.threshold.controller_manager.periodicity.mean_error.warn:
        type: Double
        default: 5.0
        range: { min: 5.0e-324 }
        at: src/controller_manager_parameters.yaml:89
      diagnostics.threshold.controller_manager.periodicity.standard_deviation.error:
        type: Double
        default: 10.0
        range: { min: 5.0e-324 }
        at: src/controller_manager_parameters.yaml:114
      diagnostics.threshold.controller_manager.periodicity.standard_deviation.warn:
        type: Double
        default: 5.0
        range: { min: 5.0e-324 }
        at: src/controller_manager_parameters.yaml:106
      diagnostics.threshold.controllers.execution_time.mean_error.error:
        type: Double
        default: 2000.0
        range: { min: 5.0e-324 }
        at: src/controller_manager_parameters.yaml:168
      diagnostics.threshold.controllers.execution_time.mean_error.warn:
        type: Double
        default: 1000.0
        range: { min: 5.0e-324 }
        at: src/controller_manager_parameters.yaml:160
      diagnostics.threshold.controllers.execution_time.standard_deviation.error:
        type: Double
        default: 200.0
        range: { min: 5.0e-324 }
        at: src/controller_manager_parameters.yaml:185
      diagnostics.threshold.controllers.execution_time.standard_deviation.warn:
        type: Double
        default: 100.0
        range: { min: 5.0e-324 }
        at: src/controller_manager_parameters.yaml:177
      diagnostics.threshold.controllers.periodicity.mean_error.error:
        type: Double
        default: 10.0
        range: { min: 5.0e-324 }
        at: src/controller_manager_parameters.yaml:133
      diagnostics.threshold.controllers.periodicity.mean_error.warn:
        type: Double
        default: 5.0
        range: { min: 5.0e-324 }
        at: src/controller_manager_parameters.yaml:125
      diagnostics.threshold.controllers.periodicity.standard_deviation.error:
        type: Double
        default: 10.0
        range: { min: 5.0e-324 }
        at: src/controller_manager_parameters.yaml:150
      diagnostics.threshold.controllers.periodicity.standard_deviation.warn:
        type: Double
        default: 5.0
        range: { min: 5.0e-324 }
        at: src/controller_manager_parameters.yaml:142
      diagnostics.threshold.hardware_components.execution_time.mean_error.error:
        type: Double
        default: 2000.0
        range: { min: 5.0e-324 }
        at: src/controller_manager_parameters.yaml:239
      diagnostics.threshold.hardware_components.execution_time.mean_error.warn:
        type: Double
        default: 1000.0
        range: { min: 5.0e-324 }
        at: src/controller_manager_parameters.yaml:231
      diagnostics.threshold.hardware_components.execution_time.standard_deviation.error:
        type: Double
        default: 200.0
        range: { min: 5.0e-324 }
        at: src/controller_manager_parameters.yaml:256
      diagnostics.threshold.hardware_components.execution_time.standard_deviation.warn:
        type: Double
        default: 100.0
        range: { min: 5.0e-324 }
        at: src/controller_manager_parameters.yaml:248
      diagnostics.threshold.hardware_components.periodicity.mean_error.error:
        type: Double
        default: 10.0
        range: { min: 5.0e-324 }
        at: src/controller_manager_parameters.yaml:204
      diagnostics.threshold.hardware_components.periodicity.mean_error.warn:
        type: Double
        default: 5.0
        range: { min: 5.0e-324 }
        at: src/controller_manager_parameters.yaml:196
      diagnostics.threshold.hardware_components.periodicity.standard_deviation.error:
        type: Double
        default: 10.0
        range: { min: 5.0e-324 }
        at: src/controller_manager_parameters.yaml:221
      diagnostics.threshold.hardware_components.periodicity.standard_deviation.warn:
        type: Double
        default: 5.0
        range: { min: 5.0e-324 }
        at: src/controller_manager_parameters.yaml:213
      enforce_command_limits:
        type: Boolean
        default: false
        readOnly: true
        at: src/controller_manager_parameters.yaml:12
      handle_exceptions:
        type: Boolean
        default: true
        readOnly: true
        at: src/controller_manager_parameters.yaml:19
      hardware_components_initial_state.inactive: { type: "Array[String]", default: [], at: src/controller_manager_parameters.yaml:36 }
      hardware_components_initial_state.shutdown_on_initial_state_failure:
        type: Boolean
        default: true
        readOnly: true
        at: src/controller_manager_parameters.yaml:45
      hardware_components_initial_state.unconfigured: { type: "Array[String]", default: [], at: src/controller_manager_parameters.yaml:27 }
      hardware_synchronization.expect_blocking_read_write: { type: Boolean, default: false, undeclared: true, at: src/ros2_control_node.cpp:87 }
      hardware_synchronization.minimum_cycle_time:
        type: Double
        default: 0.0001
        undeclared: true
        at: src/ros2_control_node.cpp:89
      lock_memory: { type: Boolean, undeclared: true, at: src/ros2_control_node.cpp:64 }
      overruns.manage: { type: Boolean, default: true, undeclared: true, at: src/ros2_control_node.cpp:75 }
      overruns.print_warnings:
        type: Boolean
        defaultFrom: $(not $(param use_sim_time))
        at: src/controller_manager.cpp:730
      thread_priority: { type: Integer, default: 50, undeclared: true, at: src/ros2_control_node.cpp:78 }
      update_rate:
        type: Integer
        default: 100
        range: { min: 1 }
        readOnly: true
        at: src/controller_manager_parameters.yaml:2
    loads:
      - base: controller_interface::ControllerInterface
        class: "*"
        at: src/controller_manager.cpp:1275
      - base: controller_interface::ChainableControllerInterface
        class: "*"
        at: src/controller_manager.cpp:1279
  spawner:
    node: spawner_*
    at: controller_manager/spawner.py:441
    serviceclients:
      "*/controller_manager/configure_controller":
        type: controller_manager_msgs/srv/ConfigureController
        nameFrom: "*/$(argument controller_manager)/configure_controller"
        conditional: true
        if: $(and $(not $(argument false)) $(unknown))
        at: controller_manager/controller_manager_services.py:88
      "*/controller_manager/list_controllers":
        type: controller_manager_msgs/srv/ListControllers
        nameFrom: "*/$(argument controller_manager)/list_controllers"
        conditional: true
        at: controller_manager/controller_manager_services.py:88
      "*/controller_manager/load_controller":
        type: controller_manager_msgs/srv/LoadController
        nameFrom: "*/$(argument controller_manager)/load_controller"
        conditional: true
        at: controller_manager/controller_manager_services.py:88
      "*/controller_manager/switch_controller":
        type: controller_manager_msgs/srv/SwitchController
        nameFrom: "*/$(argument controller_manager)/switch_controller"
        conditional: true
        if: $(and $(argument false) $(unknown))
        at: controller_manager/controller_manager_services.py:88
      "*/controller_manager/unload_controller":
        type: controller_manager_msgs/srv/UnloadController
        nameFrom: "*/$(argument controller_manager)/unload_controller"
        conditional: true
        if: "false"
        at: controller_manager/controller_manager_services.py:88
      /controller_manager/configure_controller:
        type: controller_manager_msgs/srv/ConfigureController
        nameFrom: /$(argument controller_manager)/configure_controller
        conditional: true
        if: $(and $(not $(argument false)) $(unknown))
        at: controller_manager/controller_manager_services.py:88
      /controller_manager/list_controllers:
        type: controller_manager_msgs/srv/ListControllers
        nameFrom: /$(argument controller_manager)/list_controllers
        conditional: true
        at: controller_manager/controller_manager_services.py:88
      /controller_manager/load_controller:
        type: controller_manager_msgs/srv/LoadController
        nameFrom: /$(argument controller_manager)/load_controller
        conditional: true
        at: controller_manager/controller_manager_services.py:88
      /controller_manager/switch_controller:
        type: controller_manager_msgs/srv/SwitchController
        nameFrom: /$(argument controller_manager)/switch_controller
        conditional: true
        if: $(and $(argument false) $(unknown))
        at: controller_manager/controller_manager_services.py:88
      /controller_manager/unload_controller:
        type: controller_manager_msgs/srv/UnloadController
        nameFrom: /$(argument controller_manager)/unload_controller
        conditional: true
        if: "false"
        at: controller_manager/controller_manager_services.py:88
      controller_manager/configure_controller:
        type: controller_manager_msgs/srv/ConfigureController
        nameFrom: $(namespace)/$(argument controller_manager)/configure_controller
        conditional: true
        if: $(and $(not $(argument false)) $(unknown))
        at: controller_manager/controller_manager_services.py:88
      controller_manager/list_controllers:
        type: controller_manager_msgs/srv/ListControllers
        nameFrom: $(namespace)/$(argument controller_manager)/list_controllers
        conditional: true
        at: controller_manager/controller_manager_services.py:88
      controller_manager/load_controller:
        type: controller_manager_msgs/srv/LoadController
        nameFrom: $(namespace)/$(argument controller_manager)/load_controller
        conditional: true
        at: controller_manager/controller_manager_services.py:88
      controller_manager/switch_controller:
        type: controller_manager_msgs/srv/SwitchController
        nameFrom: $(namespace)/$(argument controller_manager)/switch_controller
        conditional: true
        if: $(and $(argument false) $(unknown))
        at: controller_manager/controller_manager_services.py:88
      controller_manager/unload_controller:
        type: controller_manager_msgs/srv/UnloadController
        nameFrom: $(namespace)/$(argument controller_manager)/unload_controller
        conditional: true
        if: "false"
        at: controller_manager/controller_manager_services.py:88
  unspawner:
    node: unspawner_*
    at: controller_manager/unspawner.py:57
    serviceclients:
      /controller_manager/switch_controller:
        type: controller_manager_msgs/srv/SwitchController
        nameFrom: $(if $(not $(starts-with $(argument /controller_manager)/switch_controller /)) $(if $(equals $(namespace) /) '' $(namespace))/$(argument /controller_manager)/switch_controller $(argument /controller_manager)/switch_controller)
        conditional: true
        at: controller_manager/controller_manager_services.py:303
      /controller_manager/unload_controller:
        type: controller_manager_msgs/srv/UnloadController
        nameFrom: $(if $(not $(starts-with $(argument /controller_manager)/unload_controller /)) $(if $(equals $(namespace) /) '' $(namespace))/$(argument /controller_manager)/unload_controller $(argument /controller_manager)/unload_controller)
        conditional: true
        at: controller_manager/controller_manager_services.py:317
overlaid:
  - key: [ description ]
