format: 1
name: rosbridge_test_msgs
version: 2.0.0
ros: 2
fromGitRepo: https://github.com/RobotWebTools/rosbridge_suite.git:humble
commit: 7cd26b582949506ce044c75f0ab22ae02f294868
path: rosbridge_test_msgs
license: BSD
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  geometry_msgs: "*"
  rclpy: "*"
  rosidl_default_generators: "*"
  rosidl_default_runtime: "*"
  std_msgs: "*"
msgs:
  Num:
    at: msg/Num.msg
    message:
      fields:
        - { name: num, type: int64 }
  TestChar:
    at: msg/TestChar.msg
    message:
      fields:
        - { name: data, type: "char[]" }
  TestDurationArray:
    at: msg/TestDurationArray.msg
    message:
      fields:
        - { name: durations, type: "builtin_interfaces/msg/Duration[]" }
  TestFloat32Array:
    at: msg/TestFloat32Array.msg
    message:
      fields:
        - { name: data, type: "float32[]" }
  TestFloat32BoundedArray:
    at: msg/TestFloat32BoundedArray.msg
    message:
      fields:
        - { name: data, type: "float32[16]" }
  TestHeader:
    at: msg/TestHeader.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
  TestHeaderArray:
    at: msg/TestHeaderArray.msg
    message:
      fields:
        - { name: header, type: "std_msgs/msg/Header[]" }
  TestHeaderTwo:
    at: msg/TestHeaderTwo.msg
    message:
      fields:
        - { name: header, type: std_msgs/msg/Header }
  TestNestedBoundedArray:
    at: msg/TestNestedBoundedArray.msg
    message:
      fields:
        - { name: data, type: rosbridge_test_msgs/msg/TestFloat32BoundedArray }
  TestTimeArray:
    at: msg/TestTimeArray.msg
    message:
      fields:
        - { name: times, type: "builtin_interfaces/msg/Time[]" }
  TestUInt8:
    at: msg/TestUInt8.msg
    message:
      fields:
        - { name: data, type: "uint8[]" }
  TestUInt8FixedSizeArray16:
    at: msg/TestUInt8FixedSizeArray16.msg
    message:
      fields:
        - { name: data, type: "uint8[16]" }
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
  SendBytes:
    at: srv/SendBytes.srv
    request:
      fields:
        - { name: count, type: int64 }
    response:
      fields:
        - { name: data, type: string }
  TestArrayRequest:
    at: srv/TestArrayRequest.srv
    request:
      fields:
        - { name: int_values, type: "int32[]" }
    response: {}
  TestEmpty: { at: srv/TestEmpty.srv, request: {}, response: {} }
  TestMultipleRequestFields:
    at: srv/TestMultipleRequestFields.srv
    request:
      fields:
        - { name: int_value, type: int32 }
        - { name: float_value, type: float32 }
        - { name: string, type: string }
        - { name: bool_value, type: bool }
    response: {}
  TestMultipleResponseFields:
    at: srv/TestMultipleResponseFields.srv
    request: {}
    response:
      fields:
        - { name: int_value, type: int32 }
        - { name: float_value, type: float32 }
        - { name: string, type: string }
        - { name: bool_value, type: bool }
  TestNestedService:
    at: srv/TestNestedService.srv
    request:
      fields:
        - { name: pose, type: geometry_msgs/msg/Pose }
    response:
      fields:
        - { name: data, type: std_msgs/msg/Float64 }
  TestRequestAndResponse:
    at: srv/TestRequestAndResponse.srv
    request:
      fields:
        - { name: data, type: int32 }
    response:
      fields:
        - { name: data, type: int32 }
  TestRequestOnly:
    at: srv/TestRequestOnly.srv
    request:
      fields:
        - { name: data, type: int32 }
    response: {}
  TestResponseOnly:
    at: srv/TestResponseOnly.srv
    request: {}
    response:
      fields:
        - { name: data, type: int32 }
actions:
  TestEmpty: { at: action/TestEmpty.action, goal: {}, result: {}, feedback: {} }
  TestFeedbackAndResult:
    at: action/TestFeedbackAndResult.action
    goal: {}
    result: {}
    feedback:
      fields:
        - { name: data, type: int32 }
  TestGoalAndResult:
    at: action/TestGoalAndResult.action
    goal:
      fields:
        - { name: data, type: int32 }
    result: {}
    feedback:
      fields:
        - { name: data, type: int32 }
  TestGoalFeedbackAndResult:
    at: action/TestGoalFeedbackAndResult.action
    goal:
      fields:
        - { name: data, type: int32 }
    result:
      fields:
        - { name: data, type: int32 }
    feedback:
      fields:
        - { name: data, type: int32 }
  TestGoalOnly:
    at: action/TestGoalOnly.action
    goal:
      fields:
        - { name: data, type: int32 }
    result: {}
    feedback: {}
  TestMultipleGoalFields:
    at: action/TestMultipleGoalFields.action
    goal:
      fields:
        - { name: int_value, type: int32 }
        - { name: float_value, type: float32 }
        - { name: string, type: string }
        - { name: bool_value, type: bool }
    result: {}
    feedback: {}
  TestResultOnly:
    at: action/TestResultOnly.action
    goal: {}
    result: {}
    feedback:
      fields:
        - { name: data, type: int32 }
