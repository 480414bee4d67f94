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
  sensor_msgs: "*"
  std_msgs: "*"
  tf2: "*"
  tf2_geometry_msgs: "*"
  tf2_ros: "*"
  urdf: "*"
  visualization_msgs: "*"
plugins:
  rviz_default_plugins/AccelStamped:
    class: rviz_default_plugins::displays::AccelStampedDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rviz_default_plugins/displays/accel/accel_display.hpp:44
    subscribers:
      "*":
        type: geometry_msgs/msg/AccelStamped
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
  rviz_default_plugins/Axes:
    class: rviz_default_plugins::displays::AxesDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rviz_default_plugins/displays/axes/axes_display.hpp:56
  rviz_default_plugins/Camera:
    class: rviz_default_plugins::displays::CameraDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rviz_default_plugins/displays/camera/camera_display.hpp:102
    subscribers:
      "*":
        type: sensor_msgs/msg/Image
        qos: { depth: 5 }
        at: include/rviz_default_plugins/displays/image/image_transport_display.hpp:115
      "*camera_info":
        type: sensor_msgs/msg/CameraInfo
        qos: { profile: sensor_qos }
        at: src/rviz_default_plugins/displays/camera/camera_display.cpp:363
  rviz_default_plugins/CameraInfo:
    class: rviz_default_plugins::displays::CameraInfoDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rviz_default_plugins/displays/camera_info/camera_info_display.hpp:63
    subscribers:
      "*":
        type: sensor_msgs/msg/CameraInfo
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
  rviz_default_plugins/DepthCloud:
    class: rviz_default_plugins::displays::DepthCloudDisplay
    base: rviz_common::Display
    prefix: ""
    partial: true
    at: include/rviz_default_plugins/displays/depth_cloud/depth_cloud_display.hpp:82
    subscribers:
      "*":
        type: sensor_msgs/msg/Image
        conditional: true
        qos: { profile: sensor_qos }
        at: src/rviz_default_plugins/displays/depth_cloud/depth_cloud_display.cpp:344
      "* (2)":
        type: sensor_msgs/msg/Image
        conditional: true
        qos: { profile: sensor_qos }
        at: src/rviz_default_plugins/displays/depth_cloud/depth_cloud_display.cpp:388
      "*camera_info":
        type: sensor_msgs/msg/CameraInfo
        conditional: true
        qos: { profile: sensor_qos }
        at: src/rviz_default_plugins/displays/depth_cloud/depth_cloud_display.cpp:378
    loads:
      - base: image_transport::SubscriberPlugin
        class: "*"
        at: src/rviz_default_plugins/displays/depth_cloud/depth_cloud_display.cpp:607
      - base: rviz_default_plugins::PointCloudTransformer
        class: "*"
        at: ../rviz_common/include/rviz_common/factory/pluginlib_factory.hpp:160
  rviz_default_plugins/Effort:
    class: rviz_default_plugins::displays::EffortDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rviz_default_plugins/displays/effort/effort_display.hpp:91
    subscribers:
      "*":
        type: std_msgs/msg/String
        qos: { depth: 1, durability: transient_local }
        at: src/rviz_default_plugins/displays/effort/effort_display.cpp:239
      "* (2)":
        type: sensor_msgs/msg/JointState
        conditional: true
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
  rviz_default_plugins/FPS:
    class: rviz_default_plugins::view_controllers::FPSViewController
    base: rviz_common::ViewController
    prefix: ""
    at: include/rviz_default_plugins/view_controllers/fps/fps_view_controller.hpp:65
  rviz_default_plugins/FluidPressure:
    class: rviz_default_plugins::displays::FluidPressureDisplay
    base: rviz_common::Display
    prefix: ""
    partial: true
    at: include/rviz_default_plugins/displays/fluid_pressure/fluid_pressure_display.hpp:50
    subscribers:
      "*":
        type: sensor_msgs/msg/FluidPressure
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
    loads:
      - base: rviz_default_plugins::PointCloudTransformer
        class: "*"
        at: ../rviz_common/include/rviz_common/factory/pluginlib_factory.hpp:160
  rviz_default_plugins/FocusCamera:
    class: rviz_default_plugins::tools::FocusTool
    base: rviz_common::Tool
    prefix: ""
    at: include/rviz_default_plugins/tools/focus/focus_tool.hpp:47
  rviz_default_plugins/Grid:
    class: rviz_default_plugins::displays::GridDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rviz_default_plugins/displays/grid/grid_display.hpp:63
  rviz_default_plugins/GridCells:
    class: rviz_default_plugins::displays::GridCellsDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rviz_default_plugins/displays/grid_cells/grid_cells_display.hpp:70
    subscribers:
      "*":
        type: nav_msgs/msg/GridCells
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
  rviz_default_plugins/Illuminance:
    class: rviz_default_plugins::displays::IlluminanceDisplay
    base: rviz_common::Display
    prefix: ""
    partial: true
    at: include/rviz_default_plugins/displays/illuminance/illuminance_display.hpp:50
    subscribers:
      "*":
        type: sensor_msgs/msg/Illuminance
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
    loads:
      - base: rviz_default_plugins::PointCloudTransformer
        class: "*"
        at: ../rviz_common/include/rviz_common/factory/pluginlib_factory.hpp:160
  rviz_default_plugins/Image:
    class: rviz_default_plugins::displays::ImageDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rviz_default_plugins/displays/image/image_display.hpp:72
    subscribers:
      "*":
        type: sensor_msgs/msg/Image
        qos: { depth: 5 }
        at: include/rviz_default_plugins/displays/image/image_transport_display.hpp:115
  rviz_default_plugins/Interact:
    class: rviz_default_plugins::tools::InteractionTool
    base: rviz_common::Tool
    prefix: ""
    at: include/rviz_default_plugins/tools/interaction/interaction_tool.hpp:59
  rviz_default_plugins/InteractiveMarkers:
    class: rviz_default_plugins::displays::InteractiveMarkerDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rviz_default_plugins/displays/interactive_markers/interactive_marker_display.hpp:59
  rviz_default_plugins/LaserScan:
    class: rviz_default_plugins::displays::LaserScanDisplay
    base: rviz_common::Display
    prefix: ""
    partial: true
    at: include/rviz_default_plugins/displays/laser_scan/laser_scan_display.hpp:65
    subscribers:
      "*":
        type: sensor_msgs/msg/LaserScan
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
    loads:
      - base: rviz_default_plugins::PointCloudTransformer
        class: "*"
        at: ../rviz_common/include/rviz_common/factory/pluginlib_factory.hpp:160
  rviz_default_plugins/Map:
    class: rviz_default_plugins::displays::MapDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rviz_default_plugins/displays/map/map_display.hpp:89
    subscribers:
      "*":
        type: nav_msgs/msg/OccupancyGrid
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
      "* (2)":
        type: map_msgs/msg/OccupancyGridUpdate
        qos: { depth: 5 }
        at: src/rviz_default_plugins/displays/map/map_display.cpp:266
  rviz_default_plugins/Marker:
    class: rviz_default_plugins::displays::MarkerDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rviz_default_plugins/displays/marker/marker_display.hpp:56
    subscribers:
      "*":
        type: visualization_msgs/msg/Marker
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
      "*_array":
        type: visualization_msgs/msg/MarkerArray
        qos: { depth: 5 }
        at: src/rviz_default_plugins/displays/marker/marker_display.cpp:87
  rviz_default_plugins/MarkerArray:
    class: rviz_default_plugins::displays::MarkerArrayDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rviz_default_plugins/displays/marker_array/marker_array_display.hpp:55
    subscribers:
      "*":
        type: visualization_msgs/msg/MarkerArray
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/ros_topic_display.hpp:220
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
    prefix: ""
    at: include/rviz_default_plugins/displays/odometry/odometry_display.hpp:75
    subscribers:
      "*":
        type: nav_msgs/msg/Odometry
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
  rviz_default_plugins/Orbit:
    class: rviz_default_plugins::view_controllers::OrbitViewController
    base: rviz_common::ViewController
    prefix: ""
    at: include/rviz_default_plugins/view_controllers/orbit/orbit_view_controller.hpp:63
  rviz_default_plugins/Path:
    class: rviz_default_plugins::displays::PathDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rviz_default_plugins/displays/path/path_display.hpp:71
    subscribers:
      "*":
        type: nav_msgs/msg/Path
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
  rviz_default_plugins/PointCloud:
    class: rviz_default_plugins::displays::PointCloudDisplay
    base: rviz_common::Display
    prefix: ""
    partial: true
    at: include/rviz_default_plugins/displays/pointcloud/point_cloud_display.hpp:68
    subscribers:
      "*":
        type: sensor_msgs/msg/PointCloud
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
    loads:
      - base: rviz_default_plugins::PointCloudTransformer
        class: "*"
        at: ../rviz_common/include/rviz_common/factory/pluginlib_factory.hpp:160
  rviz_default_plugins/PointCloud2:
    class: rviz_default_plugins::displays::PointCloud2Display
    base: rviz_common::Display
    prefix: ""
    partial: true
    at: include/rviz_default_plugins/displays/pointcloud/point_cloud2_display.hpp:69
    subscribers:
      "*":
        type: sensor_msgs/msg/PointCloud2
        qos: { depth: 5 }
        at: include/rviz_default_plugins/displays/pointcloud/point_cloud_transport_display.hpp:112
    loads:
      - base: rviz_default_plugins::PointCloudTransformer
        class: "*"
        at: ../rviz_common/include/rviz_common/factory/pluginlib_factory.hpp:160
  rviz_default_plugins/PointStamped:
    class: rviz_default_plugins::displays::PointStampedDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rviz_default_plugins/displays/point/point_stamped_display.hpp:77
    subscribers:
      "*":
        type: geometry_msgs/msg/PointStamped
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
  rviz_default_plugins/Polygon:
    class: rviz_default_plugins::displays::PolygonDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rviz_default_plugins/displays/polygon/polygon_display.hpp:63
    subscribers:
      "*":
        type: geometry_msgs/msg/PolygonStamped
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
  rviz_default_plugins/Pose:
    class: rviz_default_plugins::displays::PoseDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rviz_default_plugins/displays/pose/pose_display.hpp:70
    subscribers:
      "*":
        type: geometry_msgs/msg/PoseStamped
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
  rviz_default_plugins/PoseArray:
    class: rviz_default_plugins::displays::PoseArrayDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rviz_default_plugins/displays/pose_array/pose_array_display.hpp:80
    subscribers:
      "*":
        type: geometry_msgs/msg/PoseArray
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
  rviz_default_plugins/PoseWithCovariance:
    class: rviz_default_plugins::displays::PoseWithCovarianceDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rviz_default_plugins/displays/pose_covariance/pose_with_covariance_display.hpp:71
    subscribers:
      "*":
        type: geometry_msgs/msg/PoseWithCovarianceStamped
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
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
    prefix: ""
    at: include/rviz_default_plugins/displays/range/range_display.hpp:67
    subscribers:
      "*":
        type: sensor_msgs/msg/Range
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
  rviz_default_plugins/RelativeHumidity:
    class: rviz_default_plugins::displays::RelativeHumidityDisplay
    base: rviz_common::Display
    prefix: ""
    partial: true
    at: include/rviz_default_plugins/displays/relative_humidity/relative_humidity_display.hpp:50
    subscribers:
      "*":
        type: sensor_msgs/msg/RelativeHumidity
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
    loads:
      - base: rviz_default_plugins::PointCloudTransformer
        class: "*"
        at: ../rviz_common/include/rviz_common/factory/pluginlib_factory.hpp:160
  rviz_default_plugins/RobotModel:
    class: rviz_default_plugins::displays::RobotModelDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rviz_default_plugins/displays/robot_model/robot_model_display.hpp:86
    subscribers:
      "*":
        type: std_msgs/msg/String
        conditional: true
        qos: { depth: 1, durability: transient_local }
        at: ../rviz_common/include/rviz_common/ros_topic_display.hpp:220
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
    prefix: ""
    at: include/rviz_default_plugins/displays/tf/tf_display.hpp:94
  rviz_default_plugins/Temperature:
    class: rviz_default_plugins::displays::TemperatureDisplay
    base: rviz_common::Display
    prefix: ""
    partial: true
    at: include/rviz_default_plugins/displays/temperature/temperature_display.hpp:50
    subscribers:
      "*":
        type: sensor_msgs/msg/Temperature
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
    loads:
      - base: rviz_default_plugins::PointCloudTransformer
        class: "*"
        at: ../rviz_common/include/rviz_common/factory/pluginlib_factory.hpp:160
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
    prefix: ""
    at: include/rviz_default_plugins/displays/twist/twist_display.hpp:44
    subscribers:
      "*":
        type: geometry_msgs/msg/TwistStamped
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
  rviz_default_plugins/Wrench:
    class: rviz_default_plugins::displays::WrenchDisplay
    base: rviz_common::Display
    prefix: ""
    at: include/rviz_default_plugins/displays/wrench/wrench_display.hpp:67
    subscribers:
      "*":
        type: geometry_msgs/msg/WrenchStamped
        qos: { depth: 5 }
        at: ../rviz_common/include/rviz_common/message_filter_display.hpp:123
  rviz_default_plugins/XYOrbit:
    class: rviz_default_plugins::view_controllers::XYOrbitViewController
    base: rviz_common::ViewController
    prefix: ""
    at: include/rviz_default_plugins/view_controllers/xy_orbit/xy_orbit_view_controller.hpp:63
