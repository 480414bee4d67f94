format: 2
name: logging_demo
version: 0.20.5+2
ros: 2
fromGitRepo: https://github.com/ros2/demos.git:humble
commit: a9f237b30ee98ff1b33fd67323517a2c62506925
path: logging_demo
license: Apache License 2.0
buildType: ament_cmake
dependencies:
  rclcpp: "*"
  rclcpp_components: "*"
  rcutils: "*"
  rosidl_cmake: "*"
  rosidl_default_runtime: "*"
  std_msgs: "*"
srvs:
  ConfigLogger:
    at: srv/ConfigLogger.srv
    request:
      fields:
        - { name: logger_name, type: string }
        - { name: level, type: string }
    response:
      fields:
        - { name: success, type: bool }
artifacts:
  LoggerUsage:
    node: logger_usage_demo
    executable: null
    plugin: logging_demo::LoggerUsage
    at: src/logger_usage_component.cpp:33
    publishers:
      logging_demo_count:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/logger_usage_component.cpp:35
  logger_usage_demo:
    node: logger_usage_demo
    executable: logging_demo_main
    namespace: /
    plugin: logging_demo::LoggerUsage
    at: src/logger_usage_component.cpp:33
    publishers:
      logging_demo_count:
        type: std_msgs/msg/String
        qos: { depth: 10 }
        at: src/logger_usage_component.cpp:35
  logging_demo_main:
    node: logger_config
    plugin: logging_demo::LoggerConfig
    at: src/logger_config_component.cpp:30
    serviceservers:
      config_logger: { type: logging_demo/srv/ConfigLogger, at: src/logger_config_component.cpp:32 }
