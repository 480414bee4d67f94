format: 1
name: rcl_interfaces
version: 1.2.1
ros: 2
fromGitRepo: https://github.com/ros2/rcl_interfaces.git:humble
commit: 5e01a28f9866a564491480e12d8659a134678741
path: rcl_interfaces
license: Apache License 2.0
buildType: ament_cmake
description: The types behind every node's parameters and log.
dependencies:
  builtin_interfaces: "*"
  rosidl_default_runtime: "*"
msgs:
  FloatingPointRange:
    at: msg/FloatingPointRange.msg
    message:
      fields:
        - { name: from_value, type: float64 }
        - { name: to_value, type: float64 }
        - { name: step, type: float64 }
  IntegerRange:
    at: msg/IntegerRange.msg
    message:
      fields:
        - { name: from_value, type: int64 }
        - { name: to_value, type: int64 }
        - { name: step, type: uint64 }
  ListParametersResult:
    at: msg/ListParametersResult.msg
    message:
      fields:
        - { name: names, type: "string[]" }
        - { name: prefixes, type: "string[]" }
  Log:
    at: msg/Log.msg
    message:
      fields:
        - { name: stamp, type: builtin_interfaces/msg/Time }
        - { name: level, type: uint8 }
        - { name: name, type: string }
        - { name: msg, type: string }
        - { name: file, type: string }
        - { name: function, type: string }
        - { name: line, type: uint32 }
      constants:
        - { name: DEBUG, type: byte, value: 10 }
        - { name: INFO, type: byte, value: 20 }
        - { name: WARN, type: byte, value: 30 }
        - { name: ERROR, type: byte, value: 40 }
        - { name: FATAL, type: byte, value: 50 }
  Parameter:
    at: msg/Parameter.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: value, type: rcl_interfaces/msg/ParameterValue }
  ParameterDescriptor:
    at: msg/ParameterDescriptor.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: type, type: uint8 }
        - { name: description, type: string }
        - { name: additional_constraints, type: string }
        - { name: read_only, type: bool, default: false }
        - { name: dynamic_typing, type: bool, default: false }
        - { name: floating_point_range, type: "rcl_interfaces/msg/FloatingPointRange[<=1]" }
        - { name: integer_range, type: "rcl_interfaces/msg/IntegerRange[<=1]" }
  ParameterEvent:
    at: msg/ParameterEvent.msg
    message:
      fields:
        - { name: stamp, type: builtin_interfaces/msg/Time }
        - { name: node, type: string }
        - { name: new_parameters, type: "rcl_interfaces/msg/Parameter[]" }
        - { name: changed_parameters, type: "rcl_interfaces/msg/Parameter[]" }
        - { name: deleted_parameters, type: "rcl_interfaces/msg/Parameter[]" }
  ParameterEventDescriptors:
    at: msg/ParameterEventDescriptors.msg
    message:
      fields:
        - { name: new_parameters, type: "rcl_interfaces/msg/ParameterDescriptor[]" }
        - { name: changed_parameters, type: "rcl_interfaces/msg/ParameterDescriptor[]" }
        - { name: deleted_parameters, type: "rcl_interfaces/msg/ParameterDescriptor[]" }
  ParameterType:
    at: msg/ParameterType.msg
    message:
      constants:
        - { name: PARAMETER_NOT_SET, type: uint8, value: 0 }
        - { name: PARAMETER_BOOL, type: uint8, value: 1 }
        - { name: PARAMETER_INTEGER, type: uint8, value: 2 }
        - { name: PARAMETER_DOUBLE, type: uint8, value: 3 }
        - { name: PARAMETER_STRING, type: uint8, value: 4 }
        - { name: PARAMETER_BYTE_ARRAY, type: uint8, value: 5 }
        - { name: PARAMETER_BOOL_ARRAY, type: uint8, value: 6 }
        - { name: PARAMETER_INTEGER_ARRAY, type: uint8, value: 7 }
        - { name: PARAMETER_DOUBLE_ARRAY, type: uint8, value: 8 }
        - { name: PARAMETER_STRING_ARRAY, type: uint8, value: 9 }
  ParameterValue:
    at: msg/ParameterValue.msg
    message:
      fields:
        - { name: type, type: uint8 }
        - { name: bool_value, type: bool }
        - { name: integer_value, type: int64 }
        - { name: double_value, type: float64 }
        - { name: string_value, type: string }
        - { name: byte_array_value, type: "byte[]" }
        - { name: bool_array_value, type: "bool[]" }
        - { name: integer_array_value, type: "int64[]" }
        - { name: double_array_value, type: "float64[]" }
        - { name: string_array_value, type: "string[]" }
  SetParametersResult:
    at: msg/SetParametersResult.msg
    message:
      fields:
        - { name: successful, type: bool }
        - { name: reason, type: string }
srvs:
  DescribeParameters:
    at: srv/DescribeParameters.srv
    request:
      fields:
        - { name: names, type: "string[]" }
    response:
      fields:
        - { name: descriptors, type: "rcl_interfaces/msg/ParameterDescriptor[]" }
  GetParameterTypes:
    at: srv/GetParameterTypes.srv
    request:
      fields:
        - { name: names, type: "string[]" }
    response:
      fields:
        - { name: types, type: "uint8[]" }
  GetParameters:
    at: srv/GetParameters.srv
    request:
      fields:
        - { name: names, type: "string[]" }
    response:
      fields:
        - { name: values, type: "rcl_interfaces/msg/ParameterValue[]" }
  ListParameters:
    at: srv/ListParameters.srv
    request:
      fields:
        - { name: prefixes, type: "string[]" }
        - { name: depth, type: uint64 }
      constants:
        - { name: DEPTH_RECURSIVE, type: uint64, value: 0 }
    response:
      fields:
        - { name: result, type: rcl_interfaces/msg/ListParametersResult }
  SetParameters:
    at: srv/SetParameters.srv
    request:
      fields:
        - { name: parameters, type: "rcl_interfaces/msg/Parameter[]" }
    response:
      fields:
        - { name: results, type: "rcl_interfaces/msg/SetParametersResult[]" }
  SetParametersAtomically:
    at: srv/SetParametersAtomically.srv
    request:
      fields:
        - { name: parameters, type: "rcl_interfaces/msg/Parameter[]" }
    response:
      fields:
        - { name: result, type: rcl_interfaces/msg/SetParametersResult }
overlaid:
  - key: [ description ]
