format: 2
name: rviz_default_plugins
version: 14.1.5
ros: 2
fromGitRepo: https://github.com/ros2/rviz.git:jazzy
commit: 591594ee5ae37122fd27c48ca349f7c71c2ccf19
path: rviz_default_plugins
license: BSD
buildType: ament_cmake
dependencies:
  geometry_msgs: "*"
  gz_math_vendor: "*"
  image_transport: "*"
  interactive_markers: "*"
  laser_geometry: "*"
  libqt5-core: "*"
  libqt5-gui: "*"
  libqt5-opengl: "*"
  libqt5-widgets: "*"
  map_msgs: "*"
  nav_msgs: "*"
  pluginlib: "*"
  point_cloud_transport: "*"
  qtbase5-dev: "*"
  rclcpp: "*"
  resource_retriever: "*"
  rviz_common: "*"
  rviz_ogre_vendor: "*"
  rviz_rendering: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_ros: "*"
  urdf: "*"
  visualization_msgs: "*"
plugins:
  rviz_default_plugins/AccelStamped:
    class: rviz_default_plugins::displays::AccelStampedDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:4
  rviz_default_plugins/Axes:
    class: rviz_default_plugins::displays::AxesDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:15
  rviz_default_plugins/Camera:
    class: rviz_default_plugins::displays::CameraDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:26
  rviz_default_plugins/CameraInfo:
    class: rviz_default_plugins::displays::CameraInfoDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:49
  rviz_default_plugins/DepthCloud:
    class: rviz_default_plugins::displays::DepthCloudDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:38
  rviz_default_plugins/Effort:
    class: rviz_default_plugins::displays::EffortDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:60
  rviz_default_plugins/FPS:
    class: rviz_default_plugins::view_controllers::FPSViewController
    base: rviz_common::ViewController
    prefix: ""
    at: include/rviz_default_plugins/view_controllers/fps/fps_view_controller.hpp:65
  rviz_default_plugins/FluidPressure:
    class: rviz_default_plugins::displays::FluidPressureDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:92
  rviz_default_plugins/FocusCamera:
    class: rviz_default_plugins::tools::FocusTool
    base: rviz_common::Tool
    prefix: ""
    at: include/rviz_default_plugins/tools/focus/focus_tool.hpp:47
  rviz_default_plugins/Grid:
    class: rviz_default_plugins::displays::GridDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:71
  rviz_default_plugins/GridCells:
    class: rviz_default_plugins::displays::GridCellsDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:81
  rviz_default_plugins/Illuminance:
    class: rviz_default_plugins::displays::IlluminanceDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:103
  rviz_default_plugins/Image:
    class: rviz_default_plugins::displays::ImageDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:114
  rviz_default_plugins/Interact:
    class: rviz_default_plugins::tools::InteractionTool
    base: rviz_common::Tool
    prefix: ""
    at: include/rviz_default_plugins/tools/interaction/interaction_tool.hpp:59
  rviz_default_plugins/InteractiveMarkers:
    class: rviz_default_plugins::displays::InteractiveMarkerDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:125
  rviz_default_plugins/LaserScan:
    class: rviz_default_plugins::displays::LaserScanDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:136
  rviz_default_plugins/Map:
    class: rviz_default_plugins::displays::MapDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:147
  rviz_default_plugins/Marker:
    class: rviz_default_plugins::displays::MarkerDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:277
  rviz_default_plugins/MarkerArray:
    class: rviz_default_plugins::displays::MarkerArrayDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:288
  rviz_default_plugins/Measure:
    class: rviz_default_plugins::tools::MeasureTool
    base: rviz_common::Tool
    prefix: ""
    at: include/rviz_default_plugins/tools/measure/measure_tool.hpp:68
  rviz_default_plugins/MoveCamera:
    class: rviz_default_plugins::tools::MoveTool
    base: rviz_common::Tool
    prefix: ""
    at: include/rviz_default_plugins/tools/move/move_tool.hpp:47
  rviz_default_plugins/Odometry:
    class: rviz_default_plugins::displays::OdometryDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:299
  rviz_default_plugins/Orbit:
    class: rviz_default_plugins::view_controllers::OrbitViewController
    base: rviz_common::ViewController
    prefix: ""
    at: include/rviz_default_plugins/view_controllers/orbit/orbit_view_controller.hpp:63
  rviz_default_plugins/Path:
    class: rviz_default_plugins::displays::PathDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:321
  rviz_default_plugins/PointCloud:
    class: rviz_default_plugins::displays::PointCloudDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:157
  rviz_default_plugins/PointCloud2:
    class: rviz_default_plugins::displays::PointCloud2Display
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:168
  rviz_default_plugins/PointStamped:
    class: rviz_default_plugins::displays::PointStampedDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:332
  rviz_default_plugins/Polygon:
    class: rviz_default_plugins::displays::PolygonDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:179
  rviz_default_plugins/Pose:
    class: rviz_default_plugins::displays::PoseDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:190
  rviz_default_plugins/PoseArray:
    class: rviz_default_plugins::displays::PoseArrayDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:310
  rviz_default_plugins/PoseWithCovariance:
    class: rviz_default_plugins::displays::PoseWithCovarianceDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:201
  rviz_default_plugins/PublishPoint:
    class: rviz_default_plugins::tools::PointTool
    base: rviz_common::Tool
    prefix: ""
    at: include/rviz_default_plugins/tools/point/point_tool.hpp:63
    publishers:
      "*":
        type: geometry_msgs/msg/PointStamped
        qos: { depth: 5 }
        at: src/rviz_default_plugins/tools/point/point_tool.cpp:93
  rviz_default_plugins/Range:
    class: rviz_default_plugins::displays::RangeDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:212
  rviz_default_plugins/RelativeHumidity:
    class: rviz_default_plugins::displays::RelativeHumidityDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:223
  rviz_default_plugins/RobotModel:
    class: rviz_default_plugins::displays::RobotModelDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:234
  rviz_default_plugins/Select:
    class: rviz_default_plugins::tools::SelectionTool
    base: rviz_common::Tool
    prefix: ""
    at: include/rviz_default_plugins/tools/select/selection_tool.hpp:52
  rviz_default_plugins/SetGoal:
    class: rviz_default_plugins::tools::GoalTool
    base: rviz_common::Tool
    prefix: ""
    at: include/rviz_default_plugins/tools/goal_pose/goal_tool.hpp:57
    publishers:
      "*":
        type: geometry_msgs/msg/PoseStamped
        qos: { depth: 5 }
        at: src/rviz_default_plugins/tools/goal_pose/goal_tool.cpp:78
  rviz_default_plugins/SetInitialPose:
    class: rviz_default_plugins::tools::InitialPoseTool
    base: rviz_common::Tool
    prefix: ""
    at: include/rviz_default_plugins/tools/pose_estimate/initial_pose_tool.hpp:58
    publishers:
      "*":
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 5 }
        at: src/rviz_default_plugins/tools/pose_estimate/initial_pose_tool.cpp:90
  rviz_default_plugins/TF:
    class: rviz_default_plugins::displays::TFDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:255
  rviz_default_plugins/Temperature:
    class: rviz_default_plugins::displays::TemperatureDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:244
  rviz_default_plugins/ThirdPersonFollower:
    class: rviz_default_plugins::view_controllers::ThirdPersonFollowerViewController
    base: rviz_common::ViewController
    prefix: ""
    at: include/rviz_default_plugins/view_controllers/follower/third_person_follower_view_controller.hpp:46
  rviz_default_plugins/TopDownOrtho:
    class: rviz_default_plugins::view_controllers::FixedOrientationOrthoViewController
    base: rviz_common::ViewController
    prefix: ""
    at: include/rviz_default_plugins/view_controllers/ortho/fixed_orientation_ortho_view_controller.hpp:64
  rviz_default_plugins/TwistStamped:
    class: rviz_default_plugins::displays::TwistStampedDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:266
  rviz_default_plugins/Wrench:
    class: rviz_default_plugins::displays::WrenchDisplay
    base: rviz_common::Display
    partial: true
    unread: [ "its topics come from RViz's configuration, which is not read" ]
    at: plugins_description.xml:343
  rviz_default_plugins/XYOrbit:
    class: rviz_default_plugins::view_controllers::XYOrbitViewController
    base: rviz_common::ViewController
    prefix: ""
    at: include/rviz_default_plugins/view_controllers/xy_orbit/xy_orbit_view_controller.hpp:63
