format: 1
name: mavros_extras
version: 2.12.0
ros: 2
fromGitRepo: https://github.com/mavlink/mavros.git:ros2
commit: f8f462dd742056bfba96ddda33b129a75dc6de46
path: mavros_extras
license: GPLv3, LGPLv3, BSD
buildType: ament_cmake
dependencies:
  angles: "*"
  diagnostic_msgs: "*"
  diagnostic_updater: "*"
  eigen: "*"
  eigen_stl_containers: "*"
  geographic_msgs: "*"
  geographiclib: "*"
  geographiclib-tools: "*"
  geometry_msgs: "*"
  libmavconn: "*"
  mavlink: "*"
  mavros: "*"
  mavros_msgs: "*"
  message_filters: "*"
  nav_msgs: "*"
  pluginlib: "*"
  rclcpp: "*"
  rclcpp_components: "*"
  rcpputils: "*"
  rosidl_default_runtime: "*"
  sensor_msgs: "*"
  std_msgs: "*"
  std_srvs: "*"
  tf2_eigen: "*"
  tf2_ros: "*"
  trajectory_msgs: "*"
  urdf: "*"
  visualization_msgs: "*"
  yaml-cpp: "*"
  yaml_cpp_vendor: "*"
artifacts:
  servo_state_publisher:
    node: servo_state_publisher
    plugin: mavros::extras::ServoStatePublisher
    at: src/lib/servo_state_publisher.cpp:57
    publishers:
      joint_states:
        type: sensor_msgs/msg/JointState
        qos: { profile: sensor_qos }
        at: src/lib/servo_state_publisher.cpp:78
    subscribers:
      rc_out:
        type: mavros_msgs/msg/RCOut
        qos: { profile: sensor_qos }
        at: src/lib/servo_state_publisher.cpp:74
      robot_description:
        type: std_msgs/msg/String
        qos: { depth: 1, durability: transient_local }
        at: src/lib/servo_state_publisher.cpp:66
    parameters:
      config: { type: String, default: "", at: src/lib/servo_state_publisher.cpp:60 }
