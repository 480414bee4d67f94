format: 2
name: transmission_interface
version: 2.54.0+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_control.git:humble
commit: 0941f73c3c03d4154468c33765d2a3e0bdf721a3
path: transmission_interface
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  hardware_interface: "*"
  pluginlib: "*"
plugins:
  transmission_interface/DifferentialTransmission:
    class: transmission_interface::DifferentialTransmissionLoader
    base: transmission_interface::TransmissionLoader
    prefix: ""
    at: include/transmission_interface/differential_transmission_loader.hpp:28
  transmission_interface/FourBarLinkageTransmission:
    class: transmission_interface::FourBarLinkageTransmissionLoader
    base: transmission_interface::TransmissionLoader
    prefix: ""
    at: include/transmission_interface/four_bar_linkage_transmission_loader.hpp:28
  transmission_interface/SimpleTransmission:
    class: transmission_interface::SimpleTransmissionLoader
    base: transmission_interface::TransmissionLoader
    prefix: ""
    at: include/transmission_interface/simple_transmission_loader.hpp:28
