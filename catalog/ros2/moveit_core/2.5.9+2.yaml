format: 2
name: moveit_core
version: 2.5.9+2
ros: 2
fromGitRepo: https://github.com/moveit/moveit2.git:humble
commit: 2b2030dd73881aceeaa759e5622c57c99adf2f9c
path: moveit_core
license: BSD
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
  kdl_parser: "*"
  libfcl-dev: "*"
  moveit_common: "*"
  moveit_msgs: "*"
  octomap: "*"
  octomap_msgs: "*"
  pluginlib: "*"
  random_numbers: "*"
  rclcpp: "*"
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
    at: collision_detection_bullet/include/moveit/collision_detection_bullet/collision_detector_bullet_plugin_loader.h:44
  FCL:
    class: collision_detection::CollisionDetectorFCLPluginLoader
    base: collision_detection::CollisionPlugin
    at: collision_detection_fcl/include/moveit/collision_detection_fcl/collision_detector_fcl_plugin_loader.h:44
  online_signal_smoothing::ButterworthFilterPlugin:
    class: online_signal_smoothing::ButterworthFilterPlugin
    base: online_signal_smoothing::SmoothingBaseClass
    prefix: ""
    at: online_signal_smoothing/include/moveit/online_signal_smoothing/butterworth_filter.h:82
    parameters:
      butterworth_filter_coeff:
        type: Double
        default: 1.5
        range: { min: 1.0000000000000002 }
        at: online_signal_smoothing/src/butterworth_parameters.yaml:2
otherExecutables:
  - moveit_version
