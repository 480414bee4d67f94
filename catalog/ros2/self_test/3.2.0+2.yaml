format: 1
name: self_test
version: 3.2.0+2
ros: 2
fromGitRepo: https://github.com/ros/diagnostics.git:ros2
commit: 431926f647cfc54ffbf729cd9c098b1764604d66
path: self_test
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  diagnostic_msgs: "*"
  diagnostic_updater: "*"
  rclcpp: "*"
  ros_environment: "*"
artifacts:
  run_selftest:
    node: self_test_client
    at: src/run_selftest.cpp:46
    serviceclients:
      "*/self_test": { type: diagnostic_msgs/srv/SelfTest, at: src/run_selftest.cpp:48 }
  selftest_example:
    node: self_test_example_node
    at: example/selftest_example.cpp:49
    serviceservers:
      self_test_example_node/self_test:
        type: diagnostic_msgs/srv/SelfTest
        nameFrom: $(node)/self_test
        at: example/selftest_example.cpp:50
