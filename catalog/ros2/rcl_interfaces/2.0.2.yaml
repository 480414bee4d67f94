format: 1
name: rcl_interfaces
version: 2.0.2
ros: 2
fromGitRepo: https://github.com/ros2/rcl_interfaces.git:jazzy
commit: 003987ecb81a32802ab27dd6d325b8c6b8b813cc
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
        - { name: DEBUG, type: uint8, value: 10 }
        - { name: INFO, type: uint8, value: 20 }
        - { name: WARN, type: uint8, value: 30 }
        - { name: ERROR, type: uint8, value: 40 }
        - { name: FATAL, type: uint8, value: 50 }
  LoggerLevel:
    at: msg/LoggerLevel.msg
    message:
      fields:
        - { name: name, type: string }
        - { name: level, type: uint32 }
      constants:
        - { name: LOG_LEVEL_UNKNOWN, type: uint8, value: 0 }
        - { name: LOG_LEVEL_DEBUG, type: uint8, value: 10 }
        - { name: LOG_LEVEL_INFO, type: uint8, value: 20 }
        - { name: LOG_LEVEL_WARN, type: uint8, value: 30 }
        - { name: LOG_LEVEL_ERROR, type: uint8, value: 40 }
        - { name: LOG_LEVEL_FATAL, type: uint8, value: 50 }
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
  SetLoggerLevelsResult:
    at: msg/SetLoggerLevelsResult.msg
    message:
      fields:
        - { name: successful, type: bool }
        - { name: reason, type: string }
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
  GetLoggerLevels:
    at: srv/GetLoggerLevels.srv
    request:
      fields:
        - { name: names, type: "string[]" }
    response:
      fields:
        - { name: levels, type: "rcl_interfaces/msg/LoggerLevel[]" }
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
  SetLoggerLevels:
    at: srv/SetLoggerLevels.srv
    request:
      fields:
        - { name: levels, type: "rcl_interfaces/msg/LoggerLevel[]" }
    response:
      fields:
        - { name: results, type: "rcl_interfaces/msg/SetLoggerLevelsResult[]" }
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
