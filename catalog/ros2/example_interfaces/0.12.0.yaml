format: 1
name: example_interfaces
version: 0.12.0
ros: 2
fromGitRepo: https://github.com/ros2/example_interfaces.git:jazzy
commit: 4d7d086e4791e1839fecb9c50a1291d4056b916f
path: "."
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  rosidl_default_runtime: "*"
msgs:
  Bool:
    at: msg/Bool.msg
    message:
      fields:
        - { name: data, type: bool }
  Byte:
    at: msg/Byte.msg
    message:
      fields:
        - { name: data, type: byte }
  ByteMultiArray:
    at: msg/ByteMultiArray.msg
    message:
      fields:
        - { name: layout, type: example_interfaces/msg/MultiArrayLayout }
        - { name: data, type: "byte[]" }
  Char:
    at: msg/Char.msg
    message:
      fields:
        - { name: data, type: char }
  Empty: { at: msg/Empty.msg, message: {} }
  Float32:
    at: msg/Float32.msg
    message:
      fields:
        - { name: data, type: float32 }
  Float32MultiArray:
    at: msg/Float32MultiArray.msg
    message:
      fields:
        - { name: layout, type: example_interfaces/msg/MultiArrayLayout }
        - { name: data, type: "float32[]" }
  Float64:
    at: msg/Float64.msg
    message:
      fields:
        - { name: data, type: float64 }
  Float64MultiArray:
    at: msg/Float64MultiArray.msg
    message:
      fields:
        - { name: layout, type: example_interfaces/msg/MultiArrayLayout }
        - { name: data, type: "float64[]" }
  Int16:
    at: msg/Int16.msg
    message:
      fields:
        - { name: data, type: int16 }
  Int16MultiArray:
    at: msg/Int16MultiArray.msg
    message:
      fields:
        - { name: layout, type: example_interfaces/msg/MultiArrayLayout }
        - { name: data, type: "int16[]" }
  Int32:
    at: msg/Int32.msg
    message:
      fields:
        - { name: data, type: int32 }
  Int32MultiArray:
    at: msg/Int32MultiArray.msg
    message:
      fields:
        - { name: layout, type: example_interfaces/msg/MultiArrayLayout }
        - { name: data, type: "int32[]" }
  Int64:
    at: msg/Int64.msg
    message:
      fields:
        - { name: data, type: int64 }
  Int64MultiArray:
    at: msg/Int64MultiArray.msg
    message:
      fields:
        - { name: layout, type: example_interfaces/msg/MultiArrayLayout }
        - { name: data, type: "int64[]" }
  Int8:
    at: msg/Int8.msg
    message:
      fields:
        - { name: data, type: int8 }
  Int8MultiArray:
    at: msg/Int8MultiArray.msg
    message:
      fields:
        - { name: layout, type: example_interfaces/msg/MultiArrayLayout }
        - { name: data, type: "int8[]" }
  MultiArrayDimension:
    at: msg/MultiArrayDimension.msg
    message:
      fields:
        - { name: label, type: string }
        - { name: size, type: uint32 }
        - { name: stride, type: uint32 }
  MultiArrayLayout:
    at: msg/MultiArrayLayout.msg
    message:
      fields:
        - { name: dim, type: "example_interfaces/msg/MultiArrayDimension[]" }
        - { name: data_offset, type: uint32 }
  String:
    at: msg/String.msg
    message:
      fields:
        - { name: data, type: string }
  UInt16:
    at: msg/UInt16.msg
    message:
      fields:
        - { name: data, type: uint16 }
  UInt16MultiArray:
    at: msg/UInt16MultiArray.msg
    message:
      fields:
        - { name: layout, type: example_interfaces/msg/MultiArrayLayout }
        - { name: data, type: "uint16[]" }
  UInt32:
    at: msg/UInt32.msg
    message:
      fields:
        - { name: data, type: uint32 }
  UInt32MultiArray:
    at: msg/UInt32MultiArray.msg
    message:
      fields:
        - { name: layout, type: example_interfaces/msg/MultiArrayLayout }
        - { name: data, type: "uint32[]" }
  UInt64:
    at: msg/UInt64.msg
    message:
      fields:
        - { name: data, type: uint64 }
  UInt64MultiArray:
    at: msg/UInt64MultiArray.msg
    message:
      fields:
        - { name: layout, type: example_interfaces/msg/MultiArrayLayout }
        - { name: data, type: "uint64[]" }
  UInt8:
    at: msg/UInt8.msg
    message:
      fields:
        - { name: data, type: uint8 }
  UInt8MultiArray:
    at: msg/UInt8MultiArray.msg
    message:
      fields:
        - { name: layout, type: example_interfaces/msg/MultiArrayLayout }
        - { name: data, type: "uint8[]" }
  WString:
    at: msg/WString.msg
    message:
      fields:
        - { name: data, type: wstring }
srvs:
  AddTwoInts:
    at: srv/AddTwoInts.srv
    request:
      fields:
        - { name: a, type: int64 }
        - { name: b, type: int64 }
    response:
      fields:
        - { name: sum, type: int64 }
  SetBool:
    at: srv/SetBool.srv
    request:
      fields:
        - { name: data, type: bool }
    response:
      fields:
        - { name: success, type: bool }
        - { name: message, type: string }
  Trigger:
    at: srv/Trigger.srv
    request: {}
    response:
      fields:
        - { name: success, type: bool }
        - { name: message, type: string }
actions:
  Fibonacci:
    at: action/Fibonacci.action
    goal:
      fields:
        - { name: order, type: int32 }
    result:
      fields:
        - { name: sequence, type: "int32[]" }
    feedback:
      fields:
        - { name: sequence, type: "int32[]" }
