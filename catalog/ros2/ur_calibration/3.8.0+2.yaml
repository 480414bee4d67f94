format: 2
name: ur_calibration
version: 3.8.0+2
ros: 2
fromGitRepo: https://github.com/UniversalRobots/Universal_Robots_ROS2_Driver.git:jazzy
commit: a16a26876b35688e1f5c75f0de63f0c0c70e78f9
path: ur_calibration
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  eigen: "*"
  rclcpp: "*"
  ur_client_library: "*"
  ur_robot_driver: "*"
  yaml_cpp_vendor: "*"
artifacts:
  calibration_correction:
    node: ur_calibration
    takesUndeclared: true
    at: src/calibration_correction.cpp:81
    parameters:
      output_filename: { type: String, undeclared: true, at: src/calibration_correction.cpp:91 }
      robot_ip: { type: String, undeclared: true, at: src/calibration_correction.cpp:89 }
systems:
  calibration_correction:
    fromFile: ur_calibration/launch/calibration_correction.launch.py
    launchFile: true
    arguments:
      robot_ip: { required: true }
      target_filename: { default: robot_calibration.yaml }
    nodes:
      calibration_correction:
        from: ur_calibration.calibration_correction
        name: null
        parameters: { output_filename: $(var target_filename), robot_ip: $(var robot_ip) }
        at: launch/calibration_correction.launch.py:58
    at: launch/calibration_correction.launch.py
