format: 1
name: statistics_msgs
version: 2.0.2
ros: 2
fromGitRepo: https://github.com/ros2/rcl_interfaces.git:jazzy
commit: 003987ecb81a32802ab27dd6d325b8c6b8b813cc
path: statistics_msgs
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  builtin_interfaces: "*"
  rosidl_default_runtime: "*"
msgs:
  MetricsMessage:
    at: msg/MetricsMessage.msg
    message:
      fields:
        - { name: measurement_source_name, type: string }
        - { name: metrics_source, type: string }
        - { name: unit, type: string }
        - { name: window_start, type: builtin_interfaces/msg/Time }
        - { name: window_stop, type: builtin_interfaces/msg/Time }
        - { name: statistics, type: "statistics_msgs/msg/StatisticDataPoint[]" }
  StatisticDataPoint:
    at: msg/StatisticDataPoint.msg
    message:
      fields:
        - { name: data_type, type: uint8 }
        - { name: data, type: float64 }
  StatisticDataType:
    at: msg/StatisticDataType.msg
    message:
      constants:
        - { name: STATISTICS_DATA_TYPE_UNINITIALIZED, type: uint8, value: 0 }
        - { name: STATISTICS_DATA_TYPE_AVERAGE, type: uint8, value: 1 }
        - { name: STATISTICS_DATA_TYPE_MINIMUM, type: uint8, value: 2 }
        - { name: STATISTICS_DATA_TYPE_MAXIMUM, type: uint8, value: 3 }
        - { name: STATISTICS_DATA_TYPE_STDDEV, type: uint8, value: 4 }
        - { name: STATISTICS_DATA_TYPE_SAMPLE_COUNT, type: uint8, value: 5 }
