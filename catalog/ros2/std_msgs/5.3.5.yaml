format: 1
name: std_msgs
version: 5.3.5
ros: 2
fromGitRepo: https://github.com/ros2/common_interfaces.git:jazzy
commit: 5283bd97b33584eb2246fc6134b2e948027e1c3c
path: std_msgs
license: Apache License 2.0
buildType: ament_cmake
description: Wrappers for single numbers, strings and arrays, and the Header that stamps most other messages.
dependencies:
  builtin_interfaces: "*"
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
        - { name: layout, type: std_msgs/msg/MultiArrayLayout }
        - { name: data, type: "byte[]" }
  Char:
    at: msg/Char.msg
    message:
      fields:
        - { name: data, type: char }
  ColorRGBA:
    at: msg/ColorRGBA.msg
    message:
      fields:
        - { name: r, type: float32 }
        - { name: g, type: float32 }
        - { name: b, type: float32 }
        - { name: a, type: float32 }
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
        - { name: layout, type: std_msgs/msg/MultiArrayLayout }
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
        - { name: layout, type: std_msgs/msg/MultiArrayLayout }
        - { name: data, type: "float64[]" }
  Header:
    at: msg/Header.msg
    message:
      fields:
        - { name: stamp, type: builtin_interfaces/msg/Time }
        - { name: frame_id, type: string }
  Int16:
    at: msg/Int16.msg
    message:
      fields:
        - { name: data, type: int16 }
  Int16MultiArray:
    at: msg/Int16MultiArray.msg
    message:
      fields:
        - { name: layout, type: std_msgs/msg/MultiArrayLayout }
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
        - { name: layout, type: std_msgs/msg/MultiArrayLayout }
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
        - { name: layout, type: std_msgs/msg/MultiArrayLayout }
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
        - { name: layout, type: std_msgs/msg/MultiArrayLayout }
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
        - { name: dim, type: "std_msgs/msg/MultiArrayDimension[]" }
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
        - { name: layout, type: std_msgs/msg/MultiArrayLayout }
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
        - { name: layout, type: std_msgs/msg/MultiArrayLayout }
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
        - { name: layout, type: std_msgs/msg/MultiArrayLayout }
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
        - { name: layout, type: std_msgs/msg/MultiArrayLayout }
        - { name: data, type: "uint8[]" }
overlaid:
  - key: [ description ]
