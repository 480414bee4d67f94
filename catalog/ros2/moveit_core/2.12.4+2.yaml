format: 2
name: moveit_core
version: 2.12.4+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:jazzy
commit: 4d841063574c31a21f69ae12a39fddb77a7eb984
path: moveit_core
license: BSD-3-Clause
buildType: ament_cmake
dependencies:
  angles: "*"
  assimp: "*"
  boost: "*"
  bullet: "*"
  common_interfaces: "*"
  eigen: "*"
  eigen_stl_containers: "*"
  generate_parameter_library: "*"
  geometric_shapes: "*"
  geometry_msgs: "*"
  google_benchmark_vendor: "*"
  kdl_parser: "*"
  libfcl-dev: "*"
  liboctomap-dev: "*"
  moveit_common: "*"
  moveit_msgs: "*"
  octomap_msgs: "*"
  osqp_vendor: "*"
  pluginlib: "*"
  random_numbers: "*"
  rclcpp: "*"
  rsl: "*"
  ruckig: "*"
  sensor_msgs: "*"
  shape_msgs: "*"
  srdfdom: "*"
  std_msgs: "*"
  tf2: "*"
  tf2_eigen: "*"
  tf2_geometry_msgs: "*"
  tf2_kdl: "*"
  trajectory_msgs: "*"
  urdf: "*"
  urdfdom: "*"
  urdfdom_headers: "*"
  visualization_msgs: "*"
plugins:
  Bullet:
    class: collision_detection::CollisionDetectorBtPluginLoader
    base: collision_detection::CollisionPlugin
    at: collision_detection_bullet/include/moveit/collision_detection_bullet/collision_detector_bullet_plugin_loader.hpp:44
  FCL:
    class: collision_detection::CollisionDetectorFCLPluginLoader
    base: collision_detection::CollisionPlugin
    at: collision_detection_fcl/include/moveit/collision_detection_fcl/collision_detector_fcl_plugin_loader.hpp:44
  online_signal_smoothing::AccelerationLimitedPlugin:
    class: online_signal_smoothing::AccelerationLimitedPlugin
    base: online_signal_smoothing::SmoothingBaseClass
    prefix: ""
    at: online_signal_smoothing/include/moveit/online_signal_smoothing/acceleration_filter.hpp:92
    parameters:
      planning_group_name:
        type: String
        required: true
        readOnly: true
        at: online_signal_smoothing/src/acceleration_filter_parameters.yaml:10
      update_period:
        type: Double
        required: true
        range: { min: 5.0e-324 }
        readOnly: true
        at: online_signal_smoothing/src/acceleration_filter_parameters.yaml:2
  online_signal_smoothing::ButterworthFilterPlugin:
    class: online_signal_smoothing::ButterworthFilterPlugin
    base: online_signal_smoothing::SmoothingBaseClass
    prefix: ""
    at: online_signal_smoothing/include/moveit/online_signal_smoothing/butterworth_filter.hpp:91
    parameters:
      planning_group_name:
        type: String
        required: true
        readOnly: true
        at: online_signal_smoothing/src/acceleration_filter_parameters.yaml:10
      update_period:
        type: Double
        required: true
        range: { min: 5.0e-324 }
        readOnly: true
        at: online_signal_smoothing/src/acceleration_filter_parameters.yaml:2
  online_signal_smoothing::RuckigFilterPlugin:
    class: online_signal_smoothing::RuckigFilterPlugin
    base: online_signal_smoothing::SmoothingBaseClass
    prefix: ""
    at: online_signal_smoothing/include/moveit/online_signal_smoothing/ruckig_filter.hpp:52
    parameters:
      planning_group_name:
        type: String
        required: true
        readOnly: true
        at: online_signal_smoothing/src/acceleration_filter_parameters.yaml:10
      update_period:
        type: Double
        required: true
        range: { min: 5.0e-324 }
        readOnly: true
        at: online_signal_smoothing/src/acceleration_filter_parameters.yaml:2
otherExecutables:
  - moveit_version
