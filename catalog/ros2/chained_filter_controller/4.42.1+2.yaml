format: 2
name: chained_filter_controller
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: chained_filter_controller
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  controller_interface: "*"
  filters: "*"
  generate_parameter_library: "*"
  hardware_interface: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  ros2_control_cmake: "*"
plugins:
  chained_filter_controller/ChainedFilter:
    class: chained_filter_controller::ChainedFilter
    base: controller_interface::ChainableControllerInterface
    prefix: ""
    partial: true
    at: include/chained_filter_controller/chained_filter.hpp:32
    parameters:
      filter_chain.filter*.name: { type: String, if: $(param input_interfaces), at: src/chained_filter.cpp:89 }
      filter_chain.filter*.type: { type: String, if: $(param input_interfaces), at: src/chained_filter.cpp:89 }
      filter_chain.filter1.name:
        type: String
        default: ""
        if: $(less 1 $(size $(param input_interfaces)))
        readOnly: true
        at: src/chained_filter.cpp:76
      input_interfaces:
        type: Array[String]
        default: []
        readOnly: true
        at: src/chained_filter_parameters.yaml:2
      output_interfaces:
        type: Array[String]
        default: []
        readOnly: true
        at: src/chained_filter_parameters.yaml:10
    loads:
      - base: filters::FilterBase<double>
        class: $(param *.filter$(item).type)
        instance: "*.filter$(item)"
        each: [ $(numbered *.filter 1) ]
        at: src/chained_filter.cpp:89
