format: 2
name: battery_state_broadcaster
version: 4.42.1+2
ros: 2
fromGitRepo: https://github.com/ros-controls/ros2_controllers.git:jazzy
commit: ed360c97d6e9e74cb884e3e39a949d987cd15c11
path: battery_state_broadcaster
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  backward_ros: "*"
  control_msgs: "*"
  controller_interface: "*"
  generate_parameter_library: "*"
  hardware_interface: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_lifecycle: "*"
  realtime_tools: "*"
  ros2_control_cmake: "*"
  sensor_msgs: "*"
plugins:
  battery_state_broadcaster/BatteryStateBroadcaster:
    class: battery_state_broadcaster::BatteryStateBroadcaster
    base: controller_interface::ControllerInterface
    prefix: ""
    at: include/battery_state_broadcaster/battery_state_broadcaster.hpp:66
    publishers:
      ~/battery_state:
        type: sensor_msgs/msg/BatteryState
        qos: { reliability: system_default, durability: system_default }
        at: src/battery_state_broadcaster.cpp:87
      ~/raw_battery_states:
        type: control_msgs/msg/BatteryStateArray
        qos: { reliability: system_default, durability: system_default }
        at: src/battery_state_broadcaster.cpp:95
    parameters:
      "*.capacity":
        type: Double
        default: .nan
        nameFrom: $(item).capacity
        each: [ $(param batteries) ]
        readOnly: true
        at: src/battery_state_broadcaster_parameters.yaml:67
      "*.design_capacity":
        type: Double
        default: .nan
        nameFrom: $(item).design_capacity
        each: [ $(param batteries) ]
        readOnly: true
        at: src/battery_state_broadcaster_parameters.yaml:73
      "*.location":
        type: String
        default: ""
        nameFrom: $(item).location
        each: [ $(param batteries) ]
        readOnly: true
        at: src/battery_state_broadcaster_parameters.yaml:88
      "*.maximum_voltage":
        type: Double
        default: .nan
        nameFrom: $(item).maximum_voltage
        each: [ $(param batteries) ]
        readOnly: true
        at: src/battery_state_broadcaster_parameters.yaml:61
      "*.minimum_voltage":
        type: Double
        default: .nan
        nameFrom: $(item).minimum_voltage
        each: [ $(param batteries) ]
        readOnly: true
        at: src/battery_state_broadcaster_parameters.yaml:55
      "*.power_supply_technology":
        type: Integer
        default: 0
        nameFrom: $(item).power_supply_technology
        each: [ $(param batteries) ]
        range: { min: 0, max: 8 }
        readOnly: true
        at: src/battery_state_broadcaster_parameters.yaml:79
      "*.serial_number":
        type: String
        default: ""
        nameFrom: $(item).serial_number
        each: [ $(param batteries) ]
        readOnly: true
        at: src/battery_state_broadcaster_parameters.yaml:94
      batteries:
        type: Array[String]
        required: true
        readOnly: true
        at: src/battery_state_broadcaster_parameters.yaml:2
      design_capacity:
        type: Double
        default: .nan
        readOnly: true
        at: src/battery_state_broadcaster_parameters.yaml:106
      interfaces.*.battery_charge:
        type: Boolean
        default: false
        nameFrom: interfaces.$(item).battery_charge
        each: [ $(param batteries) ]
        readOnly: true
        at: src/battery_state_broadcaster_parameters.yaml:24
      interfaces.*.battery_current:
        type: Boolean
        default: false
        nameFrom: interfaces.$(item).battery_current
        each: [ $(param batteries) ]
        readOnly: true
        at: src/battery_state_broadcaster_parameters.yaml:18
      interfaces.*.battery_percentage:
        type: Boolean
        default: false
        nameFrom: interfaces.$(item).battery_percentage
        each: [ $(param batteries) ]
        readOnly: true
        at: src/battery_state_broadcaster_parameters.yaml:30
      interfaces.*.battery_power_supply_health:
        type: Boolean
        default: false
        nameFrom: interfaces.$(item).battery_power_supply_health
        each: [ $(param batteries) ]
        readOnly: true
        at: src/battery_state_broadcaster_parameters.yaml:42
      interfaces.*.battery_power_supply_status:
        type: Boolean
        default: false
        nameFrom: interfaces.$(item).battery_power_supply_status
        each: [ $(param batteries) ]
        readOnly: true
        at: src/battery_state_broadcaster_parameters.yaml:36
      interfaces.*.battery_present:
        type: Boolean
        default: false
        nameFrom: interfaces.$(item).battery_present
        each: [ $(param batteries) ]
        readOnly: true
        at: src/battery_state_broadcaster_parameters.yaml:48
      interfaces.*.battery_temperature:
        type: Boolean
        default: false
        nameFrom: interfaces.$(item).battery_temperature
        each: [ $(param batteries) ]
        readOnly: true
        at: src/battery_state_broadcaster_parameters.yaml:12
      power_supply_technology:
        type: Integer
        default: 0
        range: { min: 0, max: 8 }
        readOnly: true
        at: src/battery_state_broadcaster_parameters.yaml:112
      sensor_name:
        type: String
        default: ""
        readOnly: true
        at: src/battery_state_broadcaster_parameters.yaml:100
