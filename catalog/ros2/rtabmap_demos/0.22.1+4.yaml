format: 2
name: rtabmap_demos
version: 0.22.1+4
ros: 2
fromGitRepo: https://github.com/introlab/rtabmap_ros.git:jazzy-devel
commit: e73e7690cbb56af23a894bf6c4ee266e55772fc2
path: rtabmap_demos
license: BSD
buildType: ament_cmake
dependencies:
  rtabmap_odom: "*"
  rtabmap_rviz_plugins: "*"
  rtabmap_slam: "*"
  rtabmap_util: "*"
  rtabmap_viz: "*"
systems:
  champ_sim_vslam:
    fromFile: rtabmap_demos/launch/champ/champ_sim_vslam.launch.py
    launchFile: true
    arguments:
      localization:
        default: "false"
        choices: [ "true", "false" ]
      rtabmap_viz: { default: "true" }
      rviz: { default: "true" }
      world:
        default: playground
        choices: [ outdoor, playground ]
    subSystems:
      champ_vslam:
        from: rtabmap_demos.champ_vslam
        fromFile: $(find-pkg-share rtabmap_demos)/launch/champ/champ_vslam.launch.py
        arguments:
          localization: $(var localization)
          rtabmap_viz: $(var rtabmap_viz)
          rviz: $(var rviz)
          use_sim_time: "true"
          world: $(find-pkg-share champ_gazebo)/worlds/$(var world).world
        scope: inherited
        passed: [ use_sim_time, rviz, rtabmap_viz, localization ]
        after: gazebo
        later: true
        at: launch/champ/champ_sim_vslam.launch.py:44
      gazebo:
        from: champ_config.gazebo
        fromFile: $(find-pkg-share champ_config)/launch/gazebo.launch.py
        arguments: { rviz: "false", world: $(find-pkg-share champ_gazebo)/worlds/$(var world).world }
        scope: shared
        at: launch/champ/champ_sim_vslam.launch.py:54
    leaves:
      arguments: { rviz: "false", world: $(find-pkg-share champ_gazebo)/worlds/$(var world).world }
      after: gazebo
    at: launch/champ/champ_sim_vslam.launch.py
  champ_vslam:
    fromFile: rtabmap_demos/launch/champ/champ_vslam.launch.py
    launchFile: true
    arguments:
      localization:
        default: "false"
        choices: [ "true", "false" ]
      rtabmap_viz: { default: "false" }
      rviz: { default: "false" }
      use_sim_time: { default: "false" }
    subSystems:
      navigation:
        from: nav2_bringup.navigation
        fromFile: $(find-pkg-share nav2_bringup)/launch/navigation_launch.py
        arguments:
          params_file: $(find-pkg-share rtabmap_demos)/params/champ_nav2_params.yaml
          use_sim_time: $(var use_sim_time)
        scope: shared
        at: launch/champ/champ_vslam.launch.py:68
    nodes:
      imu_filter_madgwick_node:
        from: imu_filter_madgwick.imu_filter_madgwick_node
        name: null
        remap: { imu/data: imu/data/filtered, imu/data_raw: imu/data }
        parameters: { publish_tf: false, use_mag: false, world_frame: enu }
        after: navigation
        at: launch/champ/champ_vslam.launch.py:87
      obstacles_detection:
        from: rtabmap_util.obstacles_detection
        name: null
        remap: { cloud: /camera/cloud, ground: /camera/ground, obstacles: /camera/obstacles }
        parameters:
          Grid/DepthDecimation: "1"
          Grid/MaxObstacleHeight: "2"
          Grid/MinClusterSize: "20"
          Grid/RangeMax: "2"
          GridGlobal/MinSize: "20"
          Kp/RoiRatios: 0.0 0.0 0.0 0.4
          Odom/ResetCountdown: "2"
          approx_sync: false
          frame_id: base_link
          guess_frame_id: odom
          subscribe_odom_info: true
          subscribe_rgbd: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.5
          wait_imu_to_init: $(bool $(eval "'$(var use_sim_time)' in ['false', 'False']"))
        after: navigation
        at: launch/champ/champ_vslam.launch.py:145
      point_cloud_xyz:
        from: rtabmap_util.point_cloud_xyz
        name: null
        remap:
          cloud: /camera/cloud
          depth/camera_info: /camera/depth/camera_info
          depth/image: /camera/depth/image_raw
        parameters: { decimation: 2, max_depth: 3.0, voxel_size: 0.02 }
        after: navigation
        at: launch/champ/champ_vslam.launch.py:136
      rgbd_odometry:
        from: rtabmap_odom.rgbd_odometry
        name: null
        args: [ --ros-args, --log-level, info ]
        remap: { imu: imu/data/filtered, odom: vo }
        parameters:
          Grid/DepthDecimation: "1"
          Grid/MaxObstacleHeight: "2"
          Grid/MinClusterSize: "20"
          Grid/RangeMax: "2"
          GridGlobal/MinSize: "20"
          Kp/RoiRatios: 0.0 0.0 0.0 0.4
          Odom/ResetCountdown: "2"
          approx_sync: false
          frame_id: base_link
          guess_frame_id: odom
          odom_frame_id: vo
          subscribe_odom_info: true
          subscribe_rgbd: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.5
          wait_imu_to_init: $(bool $(eval "'$(var use_sim_time)' in ['false', 'False']"))
        after: navigation
        at: launch/champ/champ_vslam.launch.py:106
      rgbd_sync:
        from: rtabmap_sync.rgbd_sync
        name: null
        remap:
          depth/image: /camera/depth/image_raw
          rgb/camera_info: /camera/camera_info
          rgb/image: /camera/image_raw
        parameters:
          Grid/DepthDecimation: "1"
          Grid/MaxObstacleHeight: "2"
          Grid/MinClusterSize: "20"
          Grid/RangeMax: "2"
          GridGlobal/MinSize: "20"
          Kp/RoiRatios: 0.0 0.0 0.0 0.4
          Odom/ResetCountdown: "2"
          approx_sync: false
          frame_id: base_link
          guess_frame_id: odom
          subscribe_odom_info: true
          subscribe_rgbd: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.5
          wait_imu_to_init: $(bool $(eval "'$(var use_sim_time)' in ['false', 'False']"))
        after: navigation
        at: launch/champ/champ_vslam.launch.py:99
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(not $(var localization))
        args: [ -d ]
        remap: { imu: imu/data/filtered, odom: vo }
        parameters:
          Grid/DepthDecimation: "1"
          Grid/MaxObstacleHeight: "2"
          Grid/MinClusterSize: "20"
          Grid/RangeMax: "2"
          GridGlobal/MinSize: "20"
          Kp/RoiRatios: 0.0 0.0 0.0 0.4
          Odom/ResetCountdown: "2"
          approx_sync: false
          frame_id: base_link
          guess_frame_id: odom
          subscribe_odom_info: true
          subscribe_rgbd: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.5
          wait_imu_to_init: $(bool $(eval "'$(var use_sim_time)' in ['false', 'False']"))
        after: navigation
        at: launch/champ/champ_vslam.launch.py:113
      rtabmap_2:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(var localization)
        remap: { imu: imu/data/filtered, odom: vo }
        parameters:
          Grid/DepthDecimation: "1"
          Grid/MaxObstacleHeight: "2"
          Grid/MinClusterSize: "20"
          Grid/RangeMax: "2"
          GridGlobal/MinSize: "20"
          Kp/RoiRatios: 0.0 0.0 0.0 0.4
          Mem/IncrementalMemory: "False"
          Mem/InitWMWithAllNodes: "True"
          Odom/ResetCountdown: "2"
          approx_sync: false
          frame_id: base_link
          guess_frame_id: odom
          subscribe_odom_info: true
          subscribe_rgbd: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.5
          wait_imu_to_init: $(bool $(eval "'$(var use_sim_time)' in ['false', 'False']"))
        after: navigation
        at: launch/champ/champ_vslam.launch.py:121
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        if: $(var rtabmap_viz)
        remap: { imu: imu/data/filtered, odom: vo }
        parameters:
          Grid/DepthDecimation: "1"
          Grid/MaxObstacleHeight: "2"
          Grid/MinClusterSize: "20"
          Grid/RangeMax: "2"
          GridGlobal/MinSize: "20"
          Kp/RoiRatios: 0.0 0.0 0.0 0.4
          Odom/ResetCountdown: "2"
          approx_sync: false
          frame_id: base_link
          guess_frame_id: odom
          subscribe_odom_info: true
          subscribe_rgbd: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.5
          wait_imu_to_init: $(bool $(eval "'$(var use_sim_time)' in ['false', 'False']"))
        after: navigation
        at: launch/champ/champ_vslam.launch.py:129
      rviz2:
        from: rviz2.rviz2
        if: $(var rviz)
        args: [ -d, $(find-pkg-share champ_navigation)/rviz/navigation.rviz ]
        parameters: { use_sim_time: $(var use_sim_time) }
        after: navigation
        at: launch/champ/champ_vslam.launch.py:76
    leaves:
      arguments: { params_file: $(find-pkg-share rtabmap_demos)/params/champ_nav2_params.yaml }
      after: navigation
    at: launch/champ/champ_vslam.launch.py
  find_object_demo:
    fromFile: rtabmap_demos/launch/find_object_demo.launch.py
    launchFile: true
    arguments:
      localization: { default: "false" }
      rtabmap_viz: { default: "false" }
      rviz: { default: "true" }
      rviz_cfg: { default: $(find-pkg-share rtabmap_demos)/config/demo_robot_mapping.rviz }
    nodes:
      find_object_2d:
        from: find_object_2d.find_object_2d
        name: null
        remap:
          depth_registered/camera_info: /camera/data_throttled_camera_info
          depth_registered/image_raw: /camera/data_throttled_image_depth
          rgb/image_rect_color: /camera/data_throttled_image
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/find_object_demo.launch.py:69
        parameters:
          gui: true
          objects_path: $(str $(find-pkg-share rtabmap_demos)/data/books)
          settings_path: $(str $(find-pkg-share rtabmap_demos)/config/find_object.ini)
          subscribe_depth: true
        at: launch/find_object_demo.launch.py:120
      republish_depth:
        from: image_transport.republish
        args: [ compressedDepth, raw ]
        remap:
          in/compressedDepth: /camera/data_throttled_image_depth/compressedDepth
          out: /camera/data_throttled_image_depth
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/find_object_demo.launch.py:69
        at: launch/find_object_demo.launch.py:79
      republish_rgb:
        from: image_transport.republish
        args: [ compressed, raw ]
        remap:
          in/compressed: /camera/data_throttled_image/compressed
          out: /camera/data_throttled_image
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/find_object_demo.launch.py:69
        at: launch/find_object_demo.launch.py:74
      rgbd_sync:
        from: rtabmap_sync.rgbd_sync
        name: null
        remap:
          depth/image: /camera/data_throttled_image_depth
          rgb/camera_info: /camera/data_throttled_camera_info
          rgb/image: /camera/data_throttled_image
          scan: /base_scan
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/find_object_demo.launch.py:69
        parameters:
          RGBD/NeighborLinkRefining: "true"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          approx_sync: true
          approx_sync_max_interval: 0.02
          frame_id: base_footprint
          odom_frame_id: odom
          odom_tf_angular_variance: 0.001
          odom_tf_linear_variance: 0.001
          subscribe_rgbd: true
          subscribe_scan: true
          sync_queue_size: 10
        at: launch/find_object_demo.launch.py:85
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(not $(var localization))
        args: [ -d ]
        remap:
          depth/image: /camera/data_throttled_image_depth
          rgb/camera_info: /camera/data_throttled_camera_info
          rgb/image: /camera/data_throttled_image
          scan: /base_scan
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/find_object_demo.launch.py:69
        parameters:
          RGBD/NeighborLinkRefining: "true"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          approx_sync: true
          frame_id: base_footprint
          odom_frame_id: odom
          odom_tf_angular_variance: 0.001
          odom_tf_linear_variance: 0.001
          subscribe_rgbd: true
          subscribe_scan: true
          sync_queue_size: 10
        at: launch/find_object_demo.launch.py:92
      rtabmap_2:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(var localization)
        remap:
          depth/image: /camera/data_throttled_image_depth
          rgb/camera_info: /camera/data_throttled_camera_info
          rgb/image: /camera/data_throttled_image
          scan: /base_scan
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/find_object_demo.launch.py:69
        parameters:
          Mem/IncrementalMemory: "False"
          Mem/InitWMWithAllNodes: "True"
          RGBD/NeighborLinkRefining: "true"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          approx_sync: true
          frame_id: base_footprint
          odom_frame_id: odom
          odom_tf_angular_variance: 0.001
          odom_tf_linear_variance: 0.001
          subscribe_rgbd: true
          subscribe_scan: true
          sync_queue_size: 10
        at: launch/find_object_demo.launch.py:100
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        if: $(var rtabmap_viz)
        remap:
          depth/image: /camera/data_throttled_image_depth
          rgb/camera_info: /camera/data_throttled_camera_info
          rgb/image: /camera/data_throttled_image
          scan: /base_scan
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/find_object_demo.launch.py:69
        parameters:
          RGBD/NeighborLinkRefining: "true"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          approx_sync: true
          frame_id: base_footprint
          odom_frame_id: odom
          odom_tf_angular_variance: 0.001
          odom_tf_linear_variance: 0.001
          subscribe_rgbd: true
          subscribe_scan: true
          sync_queue_size: 10
        at: launch/find_object_demo.launch.py:109
      rviz2:
        from: rviz2.rviz2
        if: $(var rviz)
        args: [ -d, $(var rviz_cfg) ]
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/find_object_demo.launch.py:69
        at: launch/find_object_demo.launch.py:114
    leaves:
      parameterSources:
        - values: { use_sim_time: true }
          at: launch/find_object_demo.launch.py:69
    at: launch/find_object_demo.launch.py
  husky_sim_scan2d_demo:
    fromFile: rtabmap_demos/launch/husky/husky_sim_scan2d_demo.launch.py
    launchFile: true
    arguments:
      localization:
        default: "false"
        choices: [ "true", "false" ]
      robot_ns: { default: a200_0000 }
      rtabmap_viz:
        default: "true"
        choices: [ "true", "false" ]
      world: { default: warehouse }
    subSystems:
      husky_slam2d:
        from: rtabmap_demos.husky_slam2d
        fromFile: $(find-pkg-share rtabmap_demos)/launch/husky/husky_slam2d.launch.py
        arguments:
          localization: $(var localization)
          robot_ns: $(var robot_ns)
          rtabmap_viz: $(var rtabmap_viz)
          use_sim_time: "true"
        scope: shared
        at: launch/husky/husky_sim_scan2d_demo.launch.py:80
      nav2:
        from: clearpath_nav2_demos.nav2
        fromFile: $(find-pkg-share clearpath_nav2_demos)/launch/nav2.launch.py
        arguments: { namespace: $(var robot_ns), setup_path: ~/clearpath/, use_sim_time: "true" }
        scope: shared
        passed: [ setup_path, use_sim_time ]
        after: view_navigation
        at: launch/husky/husky_sim_scan2d_demo.launch.py:90
      simulation:
        from: clearpath_gz.simulation
        fromFile: $(find-pkg-share clearpath_gz)/launch/simulation.launch.py
        arguments: { use_sim_time: "true", world: $(var world) }
        scope: shared
        passed: [ world ]
        after: husky_slam2d
        at: launch/husky/husky_sim_scan2d_demo.launch.py:66
      view_navigation:
        from: clearpath_viz.view_navigation
        fromFile: $(find-pkg-share clearpath_viz)/launch/view_navigation.launch.py
        arguments: { namespace: $(var robot_ns), use_sim_time: "true" }
        scope: shared
        passed: [ namespace ]
        after: simulation
        at: launch/husky/husky_sim_scan2d_demo.launch.py:73
    leaves:
      arguments: { namespace: $(var robot_ns), setup_path: ~/clearpath/, use_sim_time: "true" }
      after: nav2
    at: launch/husky/husky_sim_scan2d_demo.launch.py
  husky_sim_scan3d_assemble_demo:
    fromFile: rtabmap_demos/launch/husky/husky_sim_scan3d_assemble_demo.launch.py
    launchFile: true
    arguments:
      robot_ns: { default: a200_0000 }
      rtabmap_viz:
        default: "true"
        choices: [ "true", "false" ]
      world: { default: warehouse }
    subSystems:
      husky_slam3d_assemble:
        from: rtabmap_demos.husky_slam3d_assemble
        fromFile: $(find-pkg-share rtabmap_demos)/launch/husky/husky_slam3d_assemble.launch.py
        arguments: { robot_ns: $(var robot_ns), rtabmap_viz: $(var rtabmap_viz), use_sim_time: "true" }
        scope: shared
        at: launch/husky/husky_sim_scan3d_assemble_demo.launch.py:81
      nav2:
        from: clearpath_nav2_demos.nav2
        fromFile: $(find-pkg-share clearpath_nav2_demos)/launch/nav2.launch.py
        arguments: { namespace: $(var robot_ns), setup_path: ~/clearpath/, use_sim_time: "true" }
        scope: shared
        passed: [ setup_path, use_sim_time ]
        after: view_navigation
        at: launch/husky/husky_sim_scan3d_assemble_demo.launch.py:90
      simulation:
        from: clearpath_gz.simulation
        fromFile: $(find-pkg-share clearpath_gz)/launch/simulation.launch.py
        arguments: { use_sim_time: "true", world: $(var world) }
        scope: shared
        passed: [ world ]
        after: husky_slam3d_assemble
        at: launch/husky/husky_sim_scan3d_assemble_demo.launch.py:67
      view_navigation:
        from: clearpath_viz.view_navigation
        fromFile: $(find-pkg-share clearpath_viz)/launch/view_navigation.launch.py
        arguments: { namespace: $(var robot_ns), use_sim_time: "true" }
        scope: shared
        passed: [ namespace ]
        after: simulation
        at: launch/husky/husky_sim_scan3d_assemble_demo.launch.py:74
    leaves:
      arguments: { namespace: $(var robot_ns), setup_path: ~/clearpath/, use_sim_time: "true" }
      after: nav2
    at: launch/husky/husky_sim_scan3d_assemble_demo.launch.py
  husky_sim_scan3d_demo:
    fromFile: rtabmap_demos/launch/husky/husky_sim_scan3d_demo.launch.py
    launchFile: true
    arguments:
      localization:
        default: "false"
        choices: [ "true", "false" ]
      robot_ns: { default: a200_0000 }
      rtabmap_viz:
        default: "true"
        choices: [ "true", "false" ]
      use_camera: { default: "true" }
      world: { default: warehouse }
    subSystems:
      husky_slam3d:
        from: rtabmap_demos.husky_slam3d
        fromFile: $(find-pkg-share rtabmap_demos)/launch/husky/husky_slam3d.launch.py
        arguments:
          localization: $(var localization)
          robot_ns: $(var robot_ns)
          rtabmap_viz: $(var rtabmap_viz)
          use_camera: $(var use_camera)
          use_sim_time: "true"
        scope: shared
        at: launch/husky/husky_sim_scan3d_demo.launch.py:85
      nav2:
        from: clearpath_nav2_demos.nav2
        fromFile: $(find-pkg-share clearpath_nav2_demos)/launch/nav2.launch.py
        arguments: { namespace: $(var robot_ns), setup_path: ~/clearpath/, use_sim_time: "true" }
        scope: shared
        passed: [ setup_path, use_sim_time ]
        after: view_navigation
        at: launch/husky/husky_sim_scan3d_demo.launch.py:96
      simulation:
        from: clearpath_gz.simulation
        fromFile: $(find-pkg-share clearpath_gz)/launch/simulation.launch.py
        arguments: { use_sim_time: "true", world: $(var world) }
        scope: shared
        passed: [ world ]
        after: husky_slam3d
        at: launch/husky/husky_sim_scan3d_demo.launch.py:71
      view_navigation:
        from: clearpath_viz.view_navigation
        fromFile: $(find-pkg-share clearpath_viz)/launch/view_navigation.launch.py
        arguments: { namespace: $(var robot_ns), use_sim_time: "true" }
        scope: shared
        passed: [ namespace ]
        after: simulation
        at: launch/husky/husky_sim_scan3d_demo.launch.py:78
    leaves:
      arguments: { namespace: $(var robot_ns), setup_path: ~/clearpath/, use_sim_time: "true" }
      after: nav2
    at: launch/husky/husky_sim_scan3d_demo.launch.py
  husky_slam2d:
    fromFile: rtabmap_demos/launch/husky/husky_slam2d.launch.py
    launchFile: true
    arguments:
      localization:
        default: "false"
        choices: [ "true", "false" ]
      robot_ns: { default: a200_0000 }
      use_sim_time:
        default: "false"
        choices: [ "true", "false" ]
    nodes:
      icp_odometry:
        from: rtabmap_odom.icp_odometry
        name: null
        namespace: $(var robot_ns)
        args: [ --ros-args, --log-level, warn ]
        remap:
          /tf: tf
          /tf_static: tf_static
          depth/image: sensors/camera_0/depth/image
          odom: icp_odom
          rgb/camera_info: sensors/camera_0/color/camera_info
          rgb/image: sensors/camera_0/color/image
          scan: sensors/lidar2d_0/scan
        parameters:
          Icp/MaxTranslation: "1"
          Icp/PointToPlaneMinComplexity: "0.04"
          Mem/NotLinkedNodesKept: "false"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_link
          guess_frame_id: odom
          odom_frame_id: icp_odom
          use_sim_time: $(var use_sim_time)
        at: launch/husky/husky_slam2d.launch.py:97
      rgbd_sync:
        from: rtabmap_sync.rgbd_sync
        name: null
        namespace: $(var robot_ns)
        remap:
          /tf: tf
          /tf_static: tf_static
          depth/image: sensors/camera_0/depth/image
          odom: icp_odom
          rgb/camera_info: sensors/camera_0/color/camera_info
          rgb/image: sensors/camera_0/color/image
          scan: sensors/lidar2d_0/scan
        parameters: { approx_sync: false, use_sim_time: $(var use_sim_time) }
        at: launch/husky/husky_slam2d.launch.py:91
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(not $(var localization))
        namespace: $(var robot_ns)
        args: [ -d ]
        remap:
          /tf: tf
          /tf_static: tf_static
          depth/image: sensors/camera_0/depth/image
          odom: icp_odom
          rgb/camera_info: sensors/camera_0/color/camera_info
          rgb/image: sensors/camera_0/color/image
          scan: sensors/lidar2d_0/scan
        parameters:
          Grid/RangeMin: "0.7"
          Icp/MaxTranslation: "1"
          Icp/PointToPlaneMinComplexity: "0.04"
          Mem/NotLinkedNodesKept: "false"
          RGBD/OptimizeMaxError: "2"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_link
          odom_sensor_sync: true
          subscribe_rgbd: true
          subscribe_scan: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/husky/husky_slam2d.launch.py:105
      rtabmap_2:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(var localization)
        namespace: $(var robot_ns)
        remap:
          /tf: tf
          /tf_static: tf_static
          depth/image: sensors/camera_0/depth/image
          odom: icp_odom
          rgb/camera_info: sensors/camera_0/color/camera_info
          rgb/image: sensors/camera_0/color/image
          scan: sensors/lidar2d_0/scan
        parameters:
          Grid/RangeMin: "0.7"
          Icp/MaxTranslation: "1"
          Icp/PointToPlaneMinComplexity: "0.04"
          Mem/IncrementalMemory: "False"
          Mem/InitWMWithAllNodes: "True"
          Mem/NotLinkedNodesKept: "false"
          RGBD/OptimizeMaxError: "2"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_link
          odom_sensor_sync: true
          subscribe_rgbd: true
          subscribe_scan: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/husky/husky_slam2d.launch.py:114
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        namespace: $(var robot_ns)
        remap:
          /tf: tf
          /tf_static: tf_static
          depth/image: sensors/camera_0/depth/image
          odom: icp_odom
          rgb/camera_info: sensors/camera_0/color/camera_info
          rgb/image: sensors/camera_0/color/image
          scan: sensors/lidar2d_0/scan
        parameters:
          Grid/RangeMin: "0.7"
          Icp/MaxTranslation: "1"
          Icp/PointToPlaneMinComplexity: "0.04"
          Mem/NotLinkedNodesKept: "false"
          RGBD/OptimizeMaxError: "2"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_link
          odom_sensor_sync: true
          subscribe_rgbd: true
          subscribe_scan: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/husky/husky_slam2d.launch.py:123
    at: launch/husky/husky_slam2d.launch.py
  husky_slam3d:
    fromFile: rtabmap_demos/launch/husky/husky_slam3d.launch.py
    launchFile: true
    arguments:
      localization:
        default: "false"
        choices: [ "true", "false" ]
      robot_ns: { default: a200_0000 }
      use_camera: { default: "true" }
      use_sim_time:
        default: "false"
        choices: [ "true", "false" ]
    nodes:
      icp_odometry:
        from: rtabmap_odom.icp_odometry
        name: null
        namespace: $(var robot_ns)
        args: [ --ros-args, --log-level, warn ]
        remap:
          /tf: tf
          /tf_static: tf_static
          depth/image: sensors/camera_0/depth/image
          odom: icp_odom
          rgb/camera_info: sensors/camera_0/color/camera_info
          rgb/image: sensors/camera_0/color/image
          scan_cloud: sensors/lidar3d_0/points
        parameters:
          Icp/MaxCorrespondenceDistance: "3"
          Icp/MaxTranslation: "1"
          Icp/PointToPlaneGroundNormalsUp: "0.9"
          Icp/RangeMin: "0.5"
          Icp/VoxelSize: "0.3"
          Mem/NotLinkedNodesKept: "false"
          OdomF2M/ScanMaxSize: "10000"
          OdomF2M/ScanSubtractRadius: "0.3"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_link
          guess_frame_id: odom
          odom_frame_id: icp_odom
          use_sim_time: $(var use_sim_time)
        at: launch/husky/husky_slam3d.launch.py:115
      rgbd_sync:
        from: rtabmap_sync.rgbd_sync
        name: null
        if: $(var use_camera)
        namespace: $(var robot_ns)
        remap:
          /tf: tf
          /tf_static: tf_static
          depth/image: sensors/camera_0/depth/image
          odom: icp_odom
          rgb/camera_info: sensors/camera_0/color/camera_info
          rgb/image: sensors/camera_0/color/image
          scan_cloud: sensors/lidar3d_0/points
        parameters: { approx_sync: false, use_sim_time: $(var use_sim_time) }
        at: launch/husky/husky_slam3d.launch.py:108
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(not $(var localization))
        namespace: $(var robot_ns)
        args: [ -d ]
        remap:
          /tf: tf
          /tf_static: tf_static
          depth/image: sensors/camera_0/depth/image
          odom: icp_odom
          rgb/camera_info: sensors/camera_0/color/camera_info
          rgb/image: sensors/camera_0/color/image
          scan_cloud: sensors/lidar3d_0/points
        parameters:
          Grid/3D: "false"
          Grid/MaxGroundHeight: "0.05"
          Grid/MaxObstacleHeight: "1"
          Grid/NormalsSegmentation: "false"
          Grid/RangeMin: "0.5"
          Grid/RayTracing: "true"
          Icp/MaxCorrespondenceDistance: "3"
          Icp/MaxTranslation: "1"
          Icp/PointToPlaneGroundNormalsUp: "0.9"
          Icp/RangeMin: "0.5"
          Icp/VoxelSize: "0.3"
          Mem/NotLinkedNodesKept: "false"
          RGBD/OptimizeMaxError: "0.3"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_link
          odom_sensor_sync: true
          subscribe_depth: false
          subscribe_rgb: false
          subscribe_rgbd: $(var use_camera)
          subscribe_scan_cloud: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/husky/husky_slam3d.launch.py:123
      rtabmap_2:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(var localization)
        namespace: $(var robot_ns)
        remap:
          /tf: tf
          /tf_static: tf_static
          depth/image: sensors/camera_0/depth/image
          odom: icp_odom
          rgb/camera_info: sensors/camera_0/color/camera_info
          rgb/image: sensors/camera_0/color/image
          scan_cloud: sensors/lidar3d_0/points
        parameters:
          Grid/3D: "false"
          Grid/MaxGroundHeight: "0.05"
          Grid/MaxObstacleHeight: "1"
          Grid/NormalsSegmentation: "false"
          Grid/RangeMin: "0.5"
          Grid/RayTracing: "true"
          Icp/MaxCorrespondenceDistance: "3"
          Icp/MaxTranslation: "1"
          Icp/PointToPlaneGroundNormalsUp: "0.9"
          Icp/RangeMin: "0.5"
          Icp/VoxelSize: "0.3"
          Mem/IncrementalMemory: "False"
          Mem/InitWMWithAllNodes: "True"
          Mem/NotLinkedNodesKept: "false"
          RGBD/OptimizeMaxError: "0.3"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_link
          odom_sensor_sync: true
          subscribe_depth: false
          subscribe_rgb: false
          subscribe_rgbd: $(var use_camera)
          subscribe_scan_cloud: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/husky/husky_slam3d.launch.py:132
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        namespace: $(var robot_ns)
        remap:
          /tf: tf
          /tf_static: tf_static
          depth/image: sensors/camera_0/depth/image
          odom: icp_odom
          rgb/camera_info: sensors/camera_0/color/camera_info
          rgb/image: sensors/camera_0/color/image
          scan_cloud: sensors/lidar3d_0/points
        parameters:
          Grid/3D: "false"
          Grid/MaxGroundHeight: "0.05"
          Grid/MaxObstacleHeight: "1"
          Grid/NormalsSegmentation: "false"
          Grid/RangeMin: "0.5"
          Grid/RayTracing: "true"
          Icp/MaxCorrespondenceDistance: "3"
          Icp/MaxTranslation: "1"
          Icp/PointToPlaneGroundNormalsUp: "0.9"
          Icp/RangeMin: "0.5"
          Icp/VoxelSize: "0.3"
          Mem/NotLinkedNodesKept: "false"
          RGBD/OptimizeMaxError: "0.3"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_link
          odom_sensor_sync: true
          subscribe_depth: false
          subscribe_rgb: false
          subscribe_rgbd: $(var use_camera)
          subscribe_scan_cloud: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/husky/husky_slam3d.launch.py:141
    at: launch/husky/husky_slam3d.launch.py
  husky_slam3d_assemble:
    fromFile: rtabmap_demos/launch/husky/husky_slam3d_assemble.launch.py
    launchFile: true
    arguments:
      robot_ns: { default: a200_0000 }
      use_sim_time:
        default: "false"
        choices: [ "true", "false" ]
    nodes:
      icp_odometry:
        from: rtabmap_odom.icp_odometry
        name: null
        namespace: $(var robot_ns)
        args: [ --ros-args, --log-level, warn ]
        remap:
          /tf: tf
          /tf_static: tf_static
          depth/image: sensors/camera_0/depth/image
          odom: icp_odom
          rgb/camera_info: sensors/camera_0/color/camera_info
          rgb/image: sensors/camera_0/color/image
          scan_cloud: sensors/lidar3d_0/points
        parameters:
          Icp/MaxCorrespondenceDistance: "3"
          Icp/MaxTranslation: "2"
          Icp/PointToPlaneGroundNormalsUp: "0.9"
          Icp/RangeMin: "0.5"
          Icp/VoxelSize: "0.3"
          Mem/NotLinkedNodesKept: "false"
          OdomF2M/ScanMaxSize: "10000"
          OdomF2M/ScanSubtractRadius: "0.3"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_link
          guess_frame_id: odom
          odom_frame_id: icp_odom
          use_sim_time: $(var use_sim_time)
        at: launch/husky/husky_slam3d_assemble.launch.py:107
      point_cloud_assembler:
        from: rtabmap_util.point_cloud_assembler
        name: null
        namespace: $(var robot_ns)
        remap:
          /tf: tf
          /tf_static: tf_static
          cloud: sensors/lidar3d_0/points
          depth/image: sensors/camera_0/depth/image
          odom: icp_odom
          rgb/camera_info: sensors/camera_0/color/camera_info
          rgb/image: sensors/camera_0/color/image
        parameters:
          assembling_time: 1.0
          fixed_frame_id: ""
          range_min: 0.5
          sync_queue_size: 30
          topic_queue_size: 30
          use_sim_time: $(var use_sim_time)
        at: launch/husky/husky_slam3d_assemble.launch.py:115
      rgbd_sync:
        from: rtabmap_sync.rgbd_sync
        name: null
        namespace: $(var robot_ns)
        remap:
          /tf: tf
          /tf_static: tf_static
          depth/image: sensors/camera_0/depth/image
          odom: icp_odom
          rgb/camera_info: sensors/camera_0/color/camera_info
          rgb/image: sensors/camera_0/color/image
        parameters: { approx_sync: false, use_sim_time: $(var use_sim_time) }
        at: launch/husky/husky_slam3d_assemble.launch.py:101
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        namespace: $(var robot_ns)
        args: [ -d ]
        remap:
          /tf: tf
          /tf_static: tf_static
          depth/image: sensors/camera_0/depth/image
          odom: icp_odom
          rgb/camera_info: sensors/camera_0/color/camera_info
          rgb/image: sensors/camera_0/color/image
          scan_cloud: assembled_cloud
        parameters:
          Grid/3D: "false"
          Grid/MaxGroundHeight: "0.05"
          Grid/MaxObstacleHeight: "1"
          Grid/NormalsSegmentation: "false"
          Grid/RangeMin: "0.5"
          Grid/RayTracing: "true"
          Icp/MaxCorrespondenceDistance: "3"
          Icp/MaxTranslation: "2"
          Icp/PointToPlaneGroundNormalsUp: "0.9"
          Icp/RangeMin: "0.5"
          Icp/VoxelSize: "0.3"
          Mem/NotLinkedNodesKept: "false"
          RGBD/OptimizeMaxError: "0.3"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          Rtabmap/DetectionRate: "0"
          approx_sync: true
          frame_id: base_link
          odom_sensor_sync: true
          qos: 1
          subscribe_depth: false
          subscribe_rgb: false
          subscribe_rgbd: true
          subscribe_scan_cloud: true
          sync_queue_size: 30
          topic_queue_size: 30
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/husky/husky_slam3d_assemble.launch.py:122
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        namespace: $(var robot_ns)
        remap:
          /tf: tf
          /tf_static: tf_static
          depth/image: sensors/camera_0/depth/image
          odom: icp_odom
          rgb/camera_info: sensors/camera_0/color/camera_info
          rgb/image: sensors/camera_0/color/image
          scan_cloud: sensors/lidar3d_0/points
        parameters:
          Grid/3D: "false"
          Grid/MaxGroundHeight: "0.05"
          Grid/MaxObstacleHeight: "1"
          Grid/NormalsSegmentation: "false"
          Grid/RangeMin: "0.5"
          Grid/RayTracing: "true"
          Icp/MaxCorrespondenceDistance: "3"
          Icp/MaxTranslation: "2"
          Icp/PointToPlaneGroundNormalsUp: "0.9"
          Icp/RangeMin: "0.5"
          Icp/VoxelSize: "0.3"
          Mem/NotLinkedNodesKept: "false"
          RGBD/OptimizeMaxError: "0.3"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          Rtabmap/DetectionRate: "0"
          approx_sync: true
          frame_id: base_link
          odom_sensor_sync: true
          qos: 1
          subscribe_depth: false
          subscribe_rgb: false
          subscribe_rgbd: true
          subscribe_scan_cloud: true
          sync_queue_size: 30
          topic_queue_size: 30
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/husky/husky_slam3d_assemble.launch.py:129
    at: launch/husky/husky_slam3d_assemble.launch.py
  isaac_sim_vslam_demo:
    fromFile: rtabmap_demos/launch/isaac/isaac_sim_vslam_demo.launch.py
    launchFile: true
    arguments:
      image_height: { default: "600" }
      image_width: { default: "960" }
      localization:
        default: "false"
        choices: [ "true", "false" ]
      rtabmap_viz:
        default: "true"
        choices: [ "true", "false" ]
      stereo:
        default: "true"
        choices: [ "true", "false" ]
      vo:
        default: none
        choices: [ none, rtabmap, isaac ]
    subSystems:
      isaac_vslam:
        from: rtabmap_demos.isaac_vslam
        fromFile: $(find-pkg-share rtabmap_demos)/launch/isaac/isaac_vslam.launch.py
        arguments:
          enable_vo: $(bool $(equals $(var vo) rtabmap))
          localization: $(var localization)
          rtabmap_viz: $(var rtabmap_viz)
          stereo: $(var stereo)
          stereo_camera_namespace: front_stereo_camera
          use_sim_time: "true"
        scope: shared
        at: launch/isaac/isaac_sim_vslam_demo.launch.py:217
      navigation:
        from: nav2_bringup.navigation
        fromFile: $(find-pkg-share nav2_bringup)/launch/navigation_launch.py
        arguments:
          enable_vo: $(bool $(equals $(var vo) rtabmap))
          params_file: $(if $(equals $(var vo) rtabmap) $(find-pkg-share rtabmap_demos)/params/isaac_vslam_nav2_params.yaml $(find-pkg-share rtabmap_demos)/params/isaac_nav2_params.yaml)
          stereo_camera_namespace: front_stereo_camera
          use_sim_time: "true"
        scope: shared
        passed: [ use_sim_time, params_file ]
        after: isaac_vslam
        at: launch/isaac/isaac_sim_vslam_demo.launch.py:208
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        arguments:
          enable_vo: $(bool $(equals $(var vo) rtabmap))
          params_file: $(if $(equals $(var vo) rtabmap) $(find-pkg-share rtabmap_demos)/params/isaac_vslam_nav2_params.yaml $(find-pkg-share rtabmap_demos)/params/isaac_nav2_params.yaml)
          stereo_camera_namespace: front_stereo_camera
          use_sim_time: "true"
        scope: shared
        passed: [ "" ]
        after: navigation
        at: launch/isaac/isaac_sim_vslam_demo.launch.py:213
    nodes:
      disparity_node:
        from: isaac_ros_stereo_image_proc.DisparityNode
        plugin: nvidia::isaac_ros::stereo_image_proc::DisparityNode
        container: front_stereo_camera/stereo_img_proc_container
        namespace: front_stereo_camera
        remap: { left/camera_info: left/camera_info_rect, right/camera_info: right/camera_info_rect }
        parameters: { backends: CUDA, max_disparity: 64.0, use_sim_time: true }
        after: rviz
        at: launch/isaac/isaac_sim_vslam_demo.launch.py:154
      disparity_to_depth_node:
        from: isaac_ros_stereo_image_proc.DisparityToDepthNode
        plugin: nvidia::isaac_ros::stereo_image_proc::DisparityToDepthNode
        container: front_stereo_camera/stereo_img_proc_container
        namespace: front_stereo_camera
        parameters: { use_sim_time: true }
        after: rviz
        at: launch/isaac/isaac_sim_vslam_demo.launch.py:170
      isaac_visual_slam_container:
        from: rclcpp_components.component_container
        if: $(and $(not $(equals $(var vo) rtabmap)) $(equals $(var vo) isaac))
        namespace: ""
        after: rviz
        at: launch/isaac/isaac_sim_vslam_demo.launch.py:253
      left_rectify_node:
        from: isaac_ros_image_proc.RectifyNode
        plugin: nvidia::isaac_ros::image_proc::RectifyNode
        container: front_stereo_camera/stereo_img_proc_container
        namespace: front_stereo_camera
        remap:
          camera_info: left/camera_info_resize
          camera_info_rect: left/camera_info_rect
          image_raw: left/image_resize
          image_rect: left/image_rect
        parameters:
          output_height: $(int $(var image_height))
          output_width: $(int $(var image_width))
          use_sim_time: true
        after: rviz
        at: launch/isaac/isaac_sim_vslam_demo.launch.py:118
      left_resize_node:
        from: isaac_ros_image_proc.ResizeNode
        plugin: nvidia::isaac_ros::image_proc::ResizeNode
        container: front_stereo_camera/stereo_img_proc_container
        namespace: front_stereo_camera
        remap:
          camera_info: left/camera_info
          image: left/image_raw
          resize/camera_info: left/camera_info_resize
          resize/image: left/image_resize
        parameters:
          output_height: $(int $(var image_height))
          output_width: $(int $(var image_width))
          use_sim_time: true
        after: rviz
        at: launch/isaac/isaac_sim_vslam_demo.launch.py:82
      right_rectify_node:
        from: isaac_ros_image_proc.RectifyNode
        plugin: nvidia::isaac_ros::image_proc::RectifyNode
        container: front_stereo_camera/stereo_img_proc_container
        namespace: front_stereo_camera
        remap:
          camera_info: right/camera_info_resize
          camera_info_rect: right/camera_info_rect
          image_raw: right/image_resize
          image_rect: right/image_rect
        parameters:
          output_height: $(int $(var image_height))
          output_width: $(int $(var image_width))
          use_sim_time: true
        after: rviz
        at: launch/isaac/isaac_sim_vslam_demo.launch.py:136
      right_resize_node:
        from: isaac_ros_image_proc.ResizeNode
        plugin: nvidia::isaac_ros::image_proc::ResizeNode
        container: front_stereo_camera/stereo_img_proc_container
        namespace: front_stereo_camera
        remap:
          camera_info: right/camera_info
          image: right/image_raw
          resize/camera_info: right/camera_info_resize
          resize/image: right/image_resize
        parameters:
          output_height: $(int $(var image_height))
          output_width: $(int $(var image_width))
          use_sim_time: true
        after: rviz
        at: launch/isaac/isaac_sim_vslam_demo.launch.py:100
      stereo_img_proc_container:
        from: rclcpp_components.component_container_mt
        namespace: front_stereo_camera
        args:
          - --ros-args
          - --log-level
          - info
          - --log-level
          - color_format_convert:=info
          - --log-level
          - NitrosImage:=info
          - --log-level
          - NitrosNode:=info
        after: rviz
        at: launch/isaac/isaac_sim_vslam_demo.launch.py:180
      visual_slam_node:
        from: isaac_ros_visual_slam.VisualSlamNode
        plugin: nvidia::isaac_ros::visual_slam::VisualSlamNode
        container: isaac_visual_slam_container
        if: $(and $(not $(equals $(var vo) rtabmap)) $(equals $(var vo) isaac))
        remap:
          visual_slam/camera_info_0: front_stereo_camera/left/camera_info_rect
          visual_slam/camera_info_1: front_stereo_camera/right/camera_info_rect
          visual_slam/image_0: front_stereo_camera/left/image_rect
          visual_slam/image_1: front_stereo_camera/right/image_rect
        parameters:
          enable_image_denoising: true
          enable_landmarks_view: true
          enable_observations_view: true
          enable_planar_mode: true
          enable_slam_visualization: true
          odom_frame: odom
          publish_map_to_odom_tf: false
          rectified_images: true
          use_sim_time: true
        after: rviz
        at: launch/isaac/isaac_sim_vslam_demo.launch.py:233
    leaves:
      arguments:
        enable_vo: $(bool $(equals $(var vo) rtabmap))
        params_file: $(if $(equals $(var vo) rtabmap) $(find-pkg-share rtabmap_demos)/params/isaac_vslam_nav2_params.yaml $(find-pkg-share rtabmap_demos)/params/isaac_nav2_params.yaml)
        stereo_camera_namespace: front_stereo_camera
        use_sim_time: "true"
      after: rviz
    at: launch/isaac/isaac_sim_vslam_demo.launch.py
  isaac_vslam:
    fromFile: rtabmap_demos/launch/isaac/isaac_vslam.launch.py
    launchFile: true
    arguments:
      enable_vo: { default: "false" }
      localization: { default: "false" }
      rtabmap_viz: { default: "true" }
      stereo: { default: "false" }
      stereo_camera_namespace: { default: front_stereo_camera }
      use_sim_time: { default: "true" }
    nodes:
      rgbd_odometry:
        from: rtabmap_odom.rgbd_odometry
        name: null
        if: $(and $(not $(eval "'$(var stereo)' == 'True'")) $(and $(not $(eval "'$(var stereo)' == 'true'")) $(var enable_vo)))
        namespace: rtabmap
        remap: { map: /map, rgbd_image: /$(var stereo_camera_namespace)/rgbd_image }
        parameters:
          GFTT/MinDistance: "5"
          GFTT/QualityLevel: "0.00001"
          Grid/3D: "false"
          Grid/MaxGroundHeight: "0.15"
          Grid/MaxObstacleHeight: "0.5"
          Grid/NoiseFilteringMinNeighbors: "8"
          Grid/NoiseFilteringRadius: "0.1"
          Grid/NormalsSegmentation: "false"
          Grid/RangeMin: "0.2"
          Grid/RayTracing: "true"
          Mem/IncrementalMemory: $(str $(if $(eval "'$(var localization)' == 'True'") True $(str $(if $(eval "'$(var localization)' == 'true'") True $(unset)))))
          Mem/InitWMWithAllNodes: $(str $(if $(eval "'$(var localization)' == 'True'") True $(str $(if $(eval "'$(var localization)' == 'true'") True $(unset)))))
          Optimizer/GravitySigma: "0"
          Reg/Force3DoF: "true"
          Vis/MinDepth: "0.2"
          approx_sync: false
          frame_id: base_link
          guess_frame_id: $(str $(if $(eval "'$(var enable_vo)' == 'True'") odom $(str $(if $(eval "'$(var enable_vo)' == 'true'") odom $(unset)))))
          odom_frame_id: vo
          subscribe_odom: $(var enable_vo)
          subscribe_odom_info: $(var enable_vo)
          subscribe_rgbd: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/isaac/isaac_vslam.launch.py:86
      rgbd_sync:
        from: rtabmap_sync.rgbd_sync
        name: null
        if: $(not $(var stereo))
        namespace: $(var stereo_camera_namespace)
        remap:
          depth/image: depth
          rgb/camera_info: left/camera_info_rect
          rgb/image: left/image_rect
        parameters: { approx_sync: false, use_sim_time: $(var use_sim_time) }
        at: launch/isaac/isaac_vslam.launch.py:65
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(if $(eval "'$(var localization)' == 'True'") True $(eval "'$(var localization)' == 'true'"))
        namespace: rtabmap
        remap: { map: /map, rgbd_image: /$(var stereo_camera_namespace)/rgbd_image }
        parameters:
          GFTT/MinDistance: "5"
          GFTT/QualityLevel: "0.00001"
          Grid/3D: "false"
          Grid/MaxGroundHeight: "0.15"
          Grid/MaxObstacleHeight: "0.5"
          Grid/NoiseFilteringMinNeighbors: "8"
          Grid/NoiseFilteringRadius: "0.1"
          Grid/NormalsSegmentation: "false"
          Grid/RangeMin: "0.2"
          Grid/RayTracing: "true"
          Mem/IncrementalMemory: "True"
          Mem/InitWMWithAllNodes: "True"
          Optimizer/GravitySigma: "0"
          Reg/Force3DoF: "true"
          Vis/MinDepth: "0.2"
          approx_sync: false
          frame_id: base_link
          guess_frame_id: $(str $(if $(eval "'$(var enable_vo)' == 'True'") odom $(str $(if $(eval "'$(var enable_vo)' == 'true'") odom $(unset)))))
          odom_frame_id: $(str $(if $(eval "'$(var enable_vo)' == 'True'") $(unset) $(str $(if $(eval "'$(var enable_vo)' == 'true'") $(unset) odom))))
          subscribe_odom: $(var enable_vo)
          subscribe_odom_info: $(var enable_vo)
          subscribe_rgbd: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/isaac/isaac_vslam.launch.py:94
      rtabmap_2:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(and $(not $(eval "'$(var localization)' == 'True'")) $(not $(eval "'$(var localization)' == 'true'")))
        namespace: rtabmap
        args: [ -d ]
        remap: { map: /map, rgbd_image: /$(var stereo_camera_namespace)/rgbd_image }
        parameters:
          GFTT/MinDistance: "5"
          GFTT/QualityLevel: "0.00001"
          Grid/3D: "false"
          Grid/MaxGroundHeight: "0.15"
          Grid/MaxObstacleHeight: "0.5"
          Grid/NoiseFilteringMinNeighbors: "8"
          Grid/NoiseFilteringRadius: "0.1"
          Grid/NormalsSegmentation: "false"
          Grid/RangeMin: "0.2"
          Grid/RayTracing: "true"
          Optimizer/GravitySigma: "0"
          Reg/Force3DoF: "true"
          Vis/MinDepth: "0.2"
          approx_sync: false
          frame_id: base_link
          guess_frame_id: $(str $(if $(eval "'$(var enable_vo)' == 'True'") odom $(str $(if $(eval "'$(var enable_vo)' == 'true'") odom $(unset)))))
          odom_frame_id: $(str $(if $(eval "'$(var enable_vo)' == 'True'") $(unset) $(str $(if $(eval "'$(var enable_vo)' == 'true'") $(unset) odom))))
          subscribe_odom: $(var enable_vo)
          subscribe_odom_info: $(var enable_vo)
          subscribe_rgbd: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/isaac/isaac_vslam.launch.py:94
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        if: $(var rtabmap_viz)
        namespace: rtabmap
        remap: { map: /map, rgbd_image: /$(var stereo_camera_namespace)/rgbd_image }
        parameters:
          GFTT/MinDistance: "5"
          GFTT/QualityLevel: "0.00001"
          Grid/3D: "false"
          Grid/MaxGroundHeight: "0.15"
          Grid/MaxObstacleHeight: "0.5"
          Grid/NoiseFilteringMinNeighbors: "8"
          Grid/NoiseFilteringRadius: "0.1"
          Grid/NormalsSegmentation: "false"
          Grid/RangeMin: "0.2"
          Grid/RayTracing: "true"
          Mem/IncrementalMemory: $(str $(if $(eval "'$(var localization)' == 'True'") True $(str $(if $(eval "'$(var localization)' == 'true'") True $(unset)))))
          Mem/InitWMWithAllNodes: $(str $(if $(eval "'$(var localization)' == 'True'") True $(str $(if $(eval "'$(var localization)' == 'true'") True $(unset)))))
          Optimizer/GravitySigma: "0"
          Reg/Force3DoF: "true"
          Vis/MinDepth: "0.2"
          approx_sync: false
          frame_id: base_link
          guess_frame_id: $(str $(if $(eval "'$(var enable_vo)' == 'True'") odom $(str $(if $(eval "'$(var enable_vo)' == 'true'") odom $(unset)))))
          odom_frame_id: $(str $(if $(eval "'$(var enable_vo)' == 'True'") $(unset) $(str $(if $(eval "'$(var enable_vo)' == 'true'") $(unset) odom))))
          subscribe_odom: $(var enable_vo)
          subscribe_odom_info: $(var enable_vo)
          subscribe_rgbd: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/isaac/isaac_vslam.launch.py:102
      stereo_odometry:
        from: rtabmap_odom.stereo_odometry
        name: null
        if: $(if $(eval "'$(var stereo)' == 'True'") $(var enable_vo) $(and $(eval "'$(var stereo)' == 'true'") $(var enable_vo)))
        namespace: rtabmap
        remap: { map: /map, rgbd_image: /$(var stereo_camera_namespace)/rgbd_image }
        parameters:
          GFTT/MinDistance: "5"
          GFTT/QualityLevel: "0.00001"
          Grid/3D: "false"
          Grid/MaxGroundHeight: "0.15"
          Grid/MaxObstacleHeight: "0.5"
          Grid/NoiseFilteringMinNeighbors: "8"
          Grid/NoiseFilteringRadius: "0.1"
          Grid/NormalsSegmentation: "false"
          Grid/RangeMin: "0.2"
          Grid/RayTracing: "true"
          Mem/IncrementalMemory: $(str $(if $(eval "'$(var localization)' == 'True'") True $(str $(if $(eval "'$(var localization)' == 'true'") True $(unset)))))
          Mem/InitWMWithAllNodes: $(str $(if $(eval "'$(var localization)' == 'True'") True $(str $(if $(eval "'$(var localization)' == 'true'") True $(unset)))))
          Optimizer/GravitySigma: "0"
          Reg/Force3DoF: "true"
          Vis/MinDepth: "0.2"
          approx_sync: false
          frame_id: base_link
          guess_frame_id: $(str $(if $(eval "'$(var enable_vo)' == 'True'") odom $(str $(if $(eval "'$(var enable_vo)' == 'true'") odom $(unset)))))
          odom_frame_id: vo
          subscribe_odom: $(var enable_vo)
          subscribe_odom_info: $(var enable_vo)
          subscribe_rgbd: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/isaac/isaac_vslam.launch.py:86
      stereo_sync:
        from: rtabmap_sync.stereo_sync
        name: null
        if: $(var stereo)
        namespace: $(var stereo_camera_namespace)
        remap:
          left/camera_info: left/camera_info_rect
          left/image_rect: left/image_rect
          right/camera_info: right/camera_info_rect
          right/image_rect: right/image_rect
        parameters: { approx_sync: false, use_sim_time: $(var use_sim_time) }
        at: launch/isaac/isaac_vslam.launch.py:75
    at: launch/isaac/isaac_vslam.launch.py
  multisession_mapping_demo:
    fromFile: rtabmap_demos/launch/multisession_mapping_demo.launch.py
    launchFile: true
    arguments:
      rtabmap_viz: { default: "true" }
      rviz: { default: "false" }
      rviz_cfg: { default: $(find-pkg-share rtabmap_demos)/config/demo_robot_mapping.rviz }
    nodes:
      rgbd_sync:
        from: rtabmap_sync.rgbd_sync
        name: null
        remap:
          depth/image: /data_throttled_image_depth
          rgb/camera_info: /data_throttled_camera_info
          rgb/image: /data_throttled_image
          scan: /base_scan
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/multisession_mapping_demo.launch.py:88
        parameters:
          Bayes/FullPredictionUpdate: "true"
          Icp/Iterations: "30"
          Icp/MaxTranslation: "0.5"
          Icp/VoxelSize: "0"
          Kp/DetectorStrategy: "1"
          Kp/IncrementalFlann: "false"
          Kp/MaxFeatures: "400"
          Kp/TfIdfLikelihoodUsed: "false"
          Mem/RehearsalSimilarity: "0.30"
          Optimizer/Iterations: "100"
          Optimizer/Strategy: "2"
          RGBD/AngularUpdate: "0.01"
          RGBD/LinearUpdate: "0.01"
          RGBD/NeighborLinkRefining: "false"
          RGBD/OptimizeFromGraphEnd: "true"
          RGBD/OptimizeMaxError: "10"
          RGBD/ProximityBySpace: "false"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          Rtabmap/TimeThr: "700"
          Vis/FeatureType: "1"
          Vis/MaxDepth: "0"
          Vis/MinInliers: "12"
          approx_sync: true
          approx_sync_max_interval: 0.02
          depth_image_transport: compressedDepth
          frame_id: base_footprint
          odom_frame_id: odom
          odom_tf_angular_variance: 0.001
          odom_tf_linear_variance: 0.001
          rgb_image_transport: compressed
          subscribe_rgbd: true
          subscribe_scan: true
          sync_queue_size: 10
        at: launch/multisession_mapping_demo.launch.py:91
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        remap:
          depth/image: /data_throttled_image_depth
          rgb/camera_info: /data_throttled_camera_info
          rgb/image: /data_throttled_image
          scan: /base_scan
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/multisession_mapping_demo.launch.py:88
        parameters:
          Bayes/FullPredictionUpdate: "true"
          Icp/Iterations: "30"
          Icp/MaxTranslation: "0.5"
          Icp/VoxelSize: "0"
          Kp/DetectorStrategy: "1"
          Kp/IncrementalFlann: "false"
          Kp/MaxFeatures: "400"
          Kp/TfIdfLikelihoodUsed: "false"
          Mem/RehearsalSimilarity: "0.30"
          Optimizer/Iterations: "100"
          Optimizer/Strategy: "2"
          RGBD/AngularUpdate: "0.01"
          RGBD/LinearUpdate: "0.01"
          RGBD/NeighborLinkRefining: "false"
          RGBD/OptimizeFromGraphEnd: "true"
          RGBD/OptimizeMaxError: "10"
          RGBD/ProximityBySpace: "false"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          Rtabmap/TimeThr: "700"
          Vis/FeatureType: "1"
          Vis/MaxDepth: "0"
          Vis/MinInliers: "12"
          approx_sync: true
          frame_id: base_footprint
          odom_frame_id: odom
          odom_tf_angular_variance: 0.001
          odom_tf_linear_variance: 0.001
          subscribe_rgbd: true
          subscribe_scan: true
          sync_queue_size: 10
        at: launch/multisession_mapping_demo.launch.py:100
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        if: $(var rtabmap_viz)
        remap:
          depth/image: /data_throttled_image_depth
          rgb/camera_info: /data_throttled_camera_info
          rgb/image: /data_throttled_image
          scan: /base_scan
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/multisession_mapping_demo.launch.py:88
        parameters:
          Bayes/FullPredictionUpdate: "true"
          Icp/Iterations: "30"
          Icp/MaxTranslation: "0.5"
          Icp/VoxelSize: "0"
          Kp/DetectorStrategy: "1"
          Kp/IncrementalFlann: "false"
          Kp/MaxFeatures: "400"
          Kp/TfIdfLikelihoodUsed: "false"
          Mem/RehearsalSimilarity: "0.30"
          Optimizer/Iterations: "100"
          Optimizer/Strategy: "2"
          RGBD/AngularUpdate: "0.01"
          RGBD/LinearUpdate: "0.01"
          RGBD/NeighborLinkRefining: "false"
          RGBD/OptimizeFromGraphEnd: "true"
          RGBD/OptimizeMaxError: "10"
          RGBD/ProximityBySpace: "false"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          Rtabmap/TimeThr: "700"
          Vis/FeatureType: "1"
          Vis/MaxDepth: "0"
          Vis/MinInliers: "12"
          approx_sync: true
          frame_id: base_footprint
          odom_frame_id: odom
          odom_tf_angular_variance: 0.001
          odom_tf_linear_variance: 0.001
          subscribe_rgbd: true
          subscribe_scan: true
          sync_queue_size: 10
        at: launch/multisession_mapping_demo.launch.py:106
      rviz2:
        from: rviz2.rviz2
        if: $(var rviz)
        args: [ -d, $(var rviz_cfg) ]
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/multisession_mapping_demo.launch.py:88
        at: launch/multisession_mapping_demo.launch.py:111
    leaves:
      parameterSources:
        - values: { use_sim_time: true }
          at: launch/multisession_mapping_demo.launch.py:88
    at: launch/multisession_mapping_demo.launch.py
  robot_mapping_demo:
    fromFile: rtabmap_demos/launch/robot_mapping_demo.launch.py
    launchFile: true
    arguments:
      localization: { default: "false" }
      rtabmap_viz: { default: "true" }
      rviz: { default: "false" }
      rviz_cfg: { default: $(find-pkg-share rtabmap_demos)/config/demo_robot_mapping.rviz }
    nodes:
      rgbd_sync:
        from: rtabmap_sync.rgbd_sync
        name: null
        remap:
          depth/image: /data_throttled_image_depth
          rgb/camera_info: /data_throttled_camera_info
          rgb/image: /data_throttled_image
          scan: /jn0/base_scan
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/robot_mapping_demo.launch.py:74
        parameters:
          Grid/FromDepth: "false"
          Icp/CorrespondenceRatio: "0.2"
          Icp/MaxCorrespondenceDistance: "0.15"
          Icp/PM: "false"
          Icp/PointToPlane: "false"
          Icp/VoxelSize: "0.05"
          Mem/STMSize: "30"
          RGBD/LocalRadius: "5"
          RGBD/NeighborLinkRefining: "true"
          RGBD/OptimizeFromGraphEnd: "false"
          RGBD/OptimizeMaxError: "4"
          RGBD/ProximityBySpace: "true"
          RGBD/ProximityByTime: "false"
          RGBD/ProximityPathMaxNeighbors: "10"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          Vis/MinInliers: "12"
          approx_sync: true
          approx_sync_max_interval: 0.02
          depth_image_transport: compressedDepth
          frame_id: base_footprint
          odom_frame_id: odom
          odom_tf_angular_variance: 0.001
          odom_tf_linear_variance: 0.001
          rgb_image_transport: compressed
          subscribe_rgbd: true
          subscribe_scan: true
          sync_queue_size: 10
        at: launch/robot_mapping_demo.launch.py:77
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(not $(var localization))
        args: [ -d ]
        remap:
          depth/image: /data_throttled_image_depth
          rgb/camera_info: /data_throttled_camera_info
          rgb/image: /data_throttled_image
          scan: /jn0/base_scan
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/robot_mapping_demo.launch.py:74
        parameters:
          Grid/FromDepth: "false"
          Icp/CorrespondenceRatio: "0.2"
          Icp/MaxCorrespondenceDistance: "0.15"
          Icp/PM: "false"
          Icp/PointToPlane: "false"
          Icp/VoxelSize: "0.05"
          Mem/STMSize: "30"
          RGBD/LocalRadius: "5"
          RGBD/NeighborLinkRefining: "true"
          RGBD/OptimizeFromGraphEnd: "false"
          RGBD/OptimizeMaxError: "4"
          RGBD/ProximityBySpace: "true"
          RGBD/ProximityByTime: "false"
          RGBD/ProximityPathMaxNeighbors: "10"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          Vis/MinInliers: "12"
          approx_sync: true
          frame_id: base_footprint
          odom_frame_id: odom
          odom_tf_angular_variance: 0.001
          odom_tf_linear_variance: 0.001
          subscribe_rgbd: true
          subscribe_scan: true
          sync_queue_size: 10
        at: launch/robot_mapping_demo.launch.py:86
      rtabmap_2:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(var localization)
        remap:
          depth/image: /data_throttled_image_depth
          rgb/camera_info: /data_throttled_camera_info
          rgb/image: /data_throttled_image
          scan: /jn0/base_scan
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/robot_mapping_demo.launch.py:74
        parameters:
          Grid/FromDepth: "false"
          Icp/CorrespondenceRatio: "0.2"
          Icp/MaxCorrespondenceDistance: "0.15"
          Icp/PM: "false"
          Icp/PointToPlane: "false"
          Icp/VoxelSize: "0.05"
          Mem/IncrementalMemory: "False"
          Mem/InitWMWithAllNodes: "True"
          Mem/STMSize: "30"
          RGBD/LocalRadius: "5"
          RGBD/NeighborLinkRefining: "true"
          RGBD/OptimizeFromGraphEnd: "false"
          RGBD/OptimizeMaxError: "4"
          RGBD/ProximityBySpace: "true"
          RGBD/ProximityByTime: "false"
          RGBD/ProximityPathMaxNeighbors: "10"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          Vis/MinInliers: "12"
          approx_sync: true
          frame_id: base_footprint
          odom_frame_id: odom
          odom_tf_angular_variance: 0.001
          odom_tf_linear_variance: 0.001
          subscribe_rgbd: true
          subscribe_scan: true
          sync_queue_size: 10
        at: launch/robot_mapping_demo.launch.py:94
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        if: $(var rtabmap_viz)
        remap:
          depth/image: /data_throttled_image_depth
          rgb/camera_info: /data_throttled_camera_info
          rgb/image: /data_throttled_image
          scan: /jn0/base_scan
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/robot_mapping_demo.launch.py:74
        parameters:
          Grid/FromDepth: "false"
          Icp/CorrespondenceRatio: "0.2"
          Icp/MaxCorrespondenceDistance: "0.15"
          Icp/PM: "false"
          Icp/PointToPlane: "false"
          Icp/VoxelSize: "0.05"
          Mem/STMSize: "30"
          RGBD/LocalRadius: "5"
          RGBD/NeighborLinkRefining: "true"
          RGBD/OptimizeFromGraphEnd: "false"
          RGBD/OptimizeMaxError: "4"
          RGBD/ProximityBySpace: "true"
          RGBD/ProximityByTime: "false"
          RGBD/ProximityPathMaxNeighbors: "10"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          Vis/MinInliers: "12"
          approx_sync: true
          frame_id: base_footprint
          odom_frame_id: odom
          odom_tf_angular_variance: 0.001
          odom_tf_linear_variance: 0.001
          subscribe_rgbd: true
          subscribe_scan: true
          sync_queue_size: 10
        at: launch/robot_mapping_demo.launch.py:103
      rviz2:
        from: rviz2.rviz2
        if: $(var rviz)
        args: [ -d, $(var rviz_cfg) ]
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/robot_mapping_demo.launch.py:74
        at: launch/robot_mapping_demo.launch.py:108
    leaves:
      parameterSources:
        - values: { use_sim_time: true }
          at: launch/robot_mapping_demo.launch.py:74
    at: launch/robot_mapping_demo.launch.py
  stereo_outdoor_demo:
    fromFile: rtabmap_demos/launch/stereo_outdoor_demo.launch.py
    launchFile: true
    arguments:
      localization: { default: "false" }
      rtabmap_viz: { default: "false" }
      rviz: { default: "true" }
      rviz_cfg: { default: $(find-pkg-share rtabmap_demos)/config/demo_robot_mapping.rviz }
    subSystems:
      stereo_image_proc:
        from: stereo_image_proc.stereo_image_proc
        fromFile: $(find-pkg-share stereo_image_proc)/launch/stereo_image_proc.launch.py
        arguments:
          disparity_range: "128"
          left_namespace: stereo_camera/left
          right_namespace: stereo_camera/right
        scope: inherited
        remap: { camera_info: camera_info_throttle }
        parameterSources:
          - values: { use_sim_time: true }
            at: launch/stereo_outdoor_demo.launch.py:67
        at: launch/stereo_outdoor_demo.launch.py:92
    nodes:
      republish_left:
        from: image_transport.republish
        namespace: stereo_camera
        args: [ compressed, raw ]
        remap: { in/compressed: left/image_raw_throttle/compressed, out: left/image_raw }
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/stereo_outdoor_demo.launch.py:67
        at: launch/stereo_outdoor_demo.launch.py:72
      republish_right:
        from: image_transport.republish
        namespace: stereo_camera
        args: [ compressed, raw ]
        remap: { in/compressed: right/image_raw_throttle/compressed, out: right/image_raw }
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/stereo_outdoor_demo.launch.py:67
        at: launch/stereo_outdoor_demo.launch.py:78
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(not $(var localization))
        args: [ -d ]
        remap: { odom: /vo, rgbd_image: /stereo_camera/rgbd_image }
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/stereo_outdoor_demo.launch.py:67
        parameters:
          GFTT/MinDistance: "10"
          GFTT/QualityLevel: "0.00001"
          OdomF2M/MaxSize: "1000"
          approx_sync: false
          frame_id: base_footprint
          map_negative_poses_ignored: true
          subscribe_odom_info: true
          subscribe_rgbd: true
        at: launch/stereo_outdoor_demo.launch.py:124
      rtabmap_2:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(var localization)
        remap: { odom: /vo, rgbd_image: /stereo_camera/rgbd_image }
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/stereo_outdoor_demo.launch.py:67
        parameters:
          GFTT/MinDistance: "10"
          GFTT/QualityLevel: "0.00001"
          Mem/IncrementalMemory: "False"
          Mem/InitWMWithAllNodes: "True"
          OdomF2M/MaxSize: "1000"
          approx_sync: false
          frame_id: base_footprint
          map_negative_poses_ignored: true
          subscribe_odom_info: true
          subscribe_rgbd: true
        at: launch/stereo_outdoor_demo.launch.py:132
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        if: $(var rtabmap_viz)
        remap: { odom: /vo, rgbd_image: /stereo_camera/rgbd_image }
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/stereo_outdoor_demo.launch.py:67
        parameters:
          GFTT/MinDistance: "10"
          GFTT/QualityLevel: "0.00001"
          OdomF2M/MaxSize: "1000"
          approx_sync: false
          frame_id: base_footprint
          map_negative_poses_ignored: true
          subscribe_odom_info: true
          subscribe_rgbd: true
        at: launch/stereo_outdoor_demo.launch.py:141
      rviz2:
        from: rviz2.rviz2
        if: $(var rviz)
        args: [ -d, $(var rviz_cfg) ]
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/stereo_outdoor_demo.launch.py:67
        at: launch/stereo_outdoor_demo.launch.py:146
      stereo_odometry:
        from: rtabmap_odom.stereo_odometry
        name: null
        remap: { odom: /vo, rgbd_image: /stereo_camera/rgbd_image }
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/stereo_outdoor_demo.launch.py:67
        parameters:
          GFTT/MinDistance: "10"
          GFTT/QualityLevel: "0.00001"
          OdomF2M/MaxSize: "1000"
          approx_sync: false
          frame_id: base_footprint
          map_negative_poses_ignored: true
          subscribe_odom_info: true
          subscribe_rgbd: true
        at: launch/stereo_outdoor_demo.launch.py:118
      stereo_sync:
        from: rtabmap_sync.stereo_sync
        name: null
        namespace: stereo_camera
        remap:
          left/camera_info: left/camera_info_throttle
          left/image_rect: left/image_rect
          right/camera_info: right/camera_info_throttle
          right/image_rect: right/image_rect
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/stereo_outdoor_demo.launch.py:67
        at: launch/stereo_outdoor_demo.launch.py:108
    leaves:
      parameterSources:
        - values: { use_sim_time: true }
          at: launch/stereo_outdoor_demo.launch.py:67
    at: launch/stereo_outdoor_demo.launch.py
  turtlebot3_rgbd:
    fromFile: rtabmap_demos/launch/turtlebot3/turtlebot3_rgbd.launch.py
    launchFile: true
    arguments:
      localization: { default: "false" }
      use_sim_time: { default: "true" }
    nodes:
      obstacles_detection:
        from: rtabmap_util.obstacles_detection
        name: null
        remap: { cloud: /camera/cloud, ground: /camera/ground, obstacles: /camera/obstacles }
        parameters:
          Grid/3D: "false"
          Grid/MaxGroundHeight: "0.05"
          Grid/MaxObstacleHeight: "0.4"
          Grid/NormalsSegmentation: "false"
          Grid/RangeMax: "3"
          Grid/RayTracing: "true"
          Optimizer/GravitySigma: "0"
          Reg/Force3DoF: "true"
          frame_id: base_footprint
          subscribe_depth: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot3/turtlebot3_rgbd.launch.py:95
      point_cloud_xyz:
        from: rtabmap_util.point_cloud_xyz
        name: null
        remap:
          cloud: /camera/cloud
          depth/camera_info: /camera/camera_info
          depth/image: /camera/depth/image_raw
        parameters: { decimation: 2, max_depth: 3.0, voxel_size: 0.02 }
        at: launch/turtlebot3/turtlebot3_rgbd.launch.py:87
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(not $(var localization))
        args: [ -d ]
        remap:
          depth/image: /camera/depth/image_raw
          rgb/camera_info: /camera/camera_info
          rgb/image: /camera/image_raw
        parameters:
          Grid/3D: "false"
          Grid/MaxGroundHeight: "0.05"
          Grid/MaxObstacleHeight: "0.4"
          Grid/NormalsSegmentation: "false"
          Grid/RangeMax: "3"
          Grid/RayTracing: "true"
          Optimizer/GravitySigma: "0"
          Reg/Force3DoF: "true"
          frame_id: base_footprint
          subscribe_depth: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot3/turtlebot3_rgbd.launch.py:63
      rtabmap_2:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(var localization)
        remap:
          depth/image: /camera/depth/image_raw
          rgb/camera_info: /camera/camera_info
          rgb/image: /camera/image_raw
        parameters:
          Grid/3D: "false"
          Grid/MaxGroundHeight: "0.05"
          Grid/MaxObstacleHeight: "0.4"
          Grid/NormalsSegmentation: "false"
          Grid/RangeMax: "3"
          Grid/RayTracing: "true"
          Mem/IncrementalMemory: "False"
          Mem/InitWMWithAllNodes: "True"
          Optimizer/GravitySigma: "0"
          Reg/Force3DoF: "true"
          frame_id: base_footprint
          subscribe_depth: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot3/turtlebot3_rgbd.launch.py:71
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        remap:
          depth/image: /camera/depth/image_raw
          rgb/camera_info: /camera/camera_info
          rgb/image: /camera/image_raw
        parameters:
          Grid/3D: "false"
          Grid/MaxGroundHeight: "0.05"
          Grid/MaxObstacleHeight: "0.4"
          Grid/NormalsSegmentation: "false"
          Grid/RangeMax: "3"
          Grid/RayTracing: "true"
          Optimizer/GravitySigma: "0"
          Reg/Force3DoF: "true"
          frame_id: base_footprint
          subscribe_depth: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot3/turtlebot3_rgbd.launch.py:79
    at: launch/turtlebot3/turtlebot3_rgbd.launch.py
  turtlebot3_rgbd_fake_scan:
    fromFile: rtabmap_demos/launch/turtlebot3/turtlebot3_rgbd_fake_scan.launch.py
    launchFile: true
    arguments:
      localization: { default: "false" }
      use_sim_time: { default: "false" }
    nodes:
      depthimage_to_laserscan_node:
        from: depthimage_to_laserscan.depthimage_to_laserscan_node
        name: null
        remap:
          depth: /camera/depth/image_raw
          depth_camera_info: /camera/camera_info
          scan: /camera/scan
        parameters: { range_max: 5.0, use_sim_time: $(var use_sim_time) }
        at: launch/turtlebot3/turtlebot3_rgbd_fake_scan.launch.py:67
      lidar_deskewing:
        from: rtabmap_util.lidar_deskewing
        name: null
        remap: { input_scan: /camera/scan }
        parameters: { fixed_frame_id: camera_link, use_sim_time: $(var use_sim_time) }
        at: launch/turtlebot3/turtlebot3_rgbd_fake_scan.launch.py:80
      obstacles_detection:
        from: rtabmap_util.obstacles_detection
        name: null
        remap: { cloud: /camera/cloud, ground: /camera/ground, obstacles: /camera/obstacles }
        parameters:
          Optimizer/GravitySigma: "0"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_footprint
          scan_cloud_is_2d: true
          subscribe_rgbd: true
          subscribe_scan_cloud: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot3/turtlebot3_rgbd_fake_scan.launch.py:137
      point_cloud_assembler:
        from: rtabmap_util.point_cloud_assembler
        name: null
        remap: { assembled_cloud: assembled_cloud, cloud: /camera/scan/deskewed }
        parameters:
          angular_update: 0.5
          circular_buffer: true
          frame_id: base_link
          linear_update: 0.3
          max_clouds: 20
          use_sim_time: $(var use_sim_time)
          voxel_size: 0.05
          wait_for_transform: 1.0
        at: launch/turtlebot3/turtlebot3_rgbd_fake_scan.launch.py:89
      point_cloud_xyz:
        from: rtabmap_util.point_cloud_xyz
        name: null
        remap:
          cloud: /camera/cloud
          depth/camera_info: /camera/camera_info
          depth/image: /camera/depth/image_raw
        parameters: { decimation: 2, max_depth: 3.0, voxel_size: 0.02 }
        at: launch/turtlebot3/turtlebot3_rgbd_fake_scan.launch.py:129
      rgbd_sync:
        from: rtabmap_sync.rgbd_sync
        name: null
        remap:
          depth/image: /camera/depth/image_raw
          rgb/camera_info: /camera/camera_info
          rgb/image: /camera/image_raw
          scan_cloud: assembled_cloud
        parameters: { approx_sync: false, use_sim_time: $(var use_sim_time) }
        at: launch/turtlebot3/turtlebot3_rgbd_fake_scan.launch.py:61
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(not $(var localization))
        args: [ -d ]
        remap:
          depth/image: /camera/depth/image_raw
          rgb/camera_info: /camera/camera_info
          rgb/image: /camera/image_raw
          scan_cloud: assembled_cloud
        parameters:
          Optimizer/GravitySigma: "0"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_footprint
          scan_cloud_is_2d: true
          subscribe_rgbd: true
          subscribe_scan_cloud: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot3/turtlebot3_rgbd_fake_scan.launch.py:105
      rtabmap_2:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(var localization)
        remap:
          depth/image: /camera/depth/image_raw
          rgb/camera_info: /camera/camera_info
          rgb/image: /camera/image_raw
          scan_cloud: assembled_cloud
        parameters:
          Mem/IncrementalMemory: "False"
          Mem/InitWMWithAllNodes: "True"
          Optimizer/GravitySigma: "0"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_footprint
          scan_cloud_is_2d: true
          subscribe_rgbd: true
          subscribe_scan_cloud: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot3/turtlebot3_rgbd_fake_scan.launch.py:113
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        remap:
          depth/image: /camera/depth/image_raw
          rgb/camera_info: /camera/camera_info
          rgb/image: /camera/image_raw
          scan_cloud: assembled_cloud
        parameters:
          Optimizer/GravitySigma: "0"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_footprint
          scan_cloud_is_2d: true
          subscribe_rgbd: true
          subscribe_scan_cloud: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot3/turtlebot3_rgbd_fake_scan.launch.py:121
    at: launch/turtlebot3/turtlebot3_rgbd_fake_scan.launch.py
  turtlebot3_rgbd_scan:
    fromFile: rtabmap_demos/launch/turtlebot3/turtlebot3_rgbd_scan.launch.py
    launchFile: true
    arguments:
      localization: { default: "false" }
      use_sim_time: { default: "false" }
    nodes:
      obstacles_detection:
        from: rtabmap_util.obstacles_detection
        name: null
        remap: { cloud: /camera/cloud, ground: /camera/ground, obstacles: /camera/obstacles }
        parameters:
          Grid/3D: "false"
          Grid/MaxGroundHeight: "0.05"
          Grid/MaxObstacleHeight: "0.4"
          Grid/NormalsSegmentation: "false"
          Grid/RangeMax: "3"
          Grid/RangeMin: "0.2"
          Grid/RayTracing: "true"
          Grid/Sensor: "2"
          Optimizer/GravitySigma: "0"
          RGBD/NeighborLinkRefining: "True"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_footprint
          subscribe_rgbd: true
          subscribe_scan: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot3/turtlebot3_rgbd_scan.launch.py:106
      point_cloud_xyz:
        from: rtabmap_util.point_cloud_xyz
        name: null
        remap:
          cloud: /camera/cloud
          depth/camera_info: /camera/camera_info
          depth/image: /camera/depth/image_raw
        parameters: { decimation: 2, max_depth: 3.0, voxel_size: 0.02 }
        at: launch/turtlebot3/turtlebot3_rgbd_scan.launch.py:98
      rgbd_sync:
        from: rtabmap_sync.rgbd_sync
        name: null
        remap:
          depth/image: /camera/depth/image_raw
          rgb/camera_info: /camera/camera_info
          rgb/image: /camera/image_raw
        parameters: { approx_sync: false, use_sim_time: $(var use_sim_time) }
        at: launch/turtlebot3/turtlebot3_rgbd_scan.launch.py:68
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(not $(var localization))
        args: [ -d ]
        remap:
          depth/image: /camera/depth/image_raw
          rgb/camera_info: /camera/camera_info
          rgb/image: /camera/image_raw
        parameters:
          Grid/3D: "false"
          Grid/MaxGroundHeight: "0.05"
          Grid/MaxObstacleHeight: "0.4"
          Grid/NormalsSegmentation: "false"
          Grid/RangeMax: "3"
          Grid/RangeMin: "0.2"
          Grid/RayTracing: "true"
          Grid/Sensor: "2"
          Optimizer/GravitySigma: "0"
          RGBD/NeighborLinkRefining: "True"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_footprint
          subscribe_rgbd: true
          subscribe_scan: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot3/turtlebot3_rgbd_scan.launch.py:74
      rtabmap_2:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(var localization)
        remap:
          depth/image: /camera/depth/image_raw
          rgb/camera_info: /camera/camera_info
          rgb/image: /camera/image_raw
        parameters:
          Grid/3D: "false"
          Grid/MaxGroundHeight: "0.05"
          Grid/MaxObstacleHeight: "0.4"
          Grid/NormalsSegmentation: "false"
          Grid/RangeMax: "3"
          Grid/RangeMin: "0.2"
          Grid/RayTracing: "true"
          Grid/Sensor: "2"
          Mem/IncrementalMemory: "False"
          Mem/InitWMWithAllNodes: "True"
          Optimizer/GravitySigma: "0"
          RGBD/NeighborLinkRefining: "True"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_footprint
          subscribe_rgbd: true
          subscribe_scan: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot3/turtlebot3_rgbd_scan.launch.py:82
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        remap:
          depth/image: /camera/depth/image_raw
          rgb/camera_info: /camera/camera_info
          rgb/image: /camera/image_raw
        parameters:
          Grid/3D: "false"
          Grid/MaxGroundHeight: "0.05"
          Grid/MaxObstacleHeight: "0.4"
          Grid/NormalsSegmentation: "false"
          Grid/RangeMax: "3"
          Grid/RangeMin: "0.2"
          Grid/RayTracing: "true"
          Grid/Sensor: "2"
          Optimizer/GravitySigma: "0"
          RGBD/NeighborLinkRefining: "True"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_footprint
          subscribe_rgbd: true
          subscribe_scan: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot3/turtlebot3_rgbd_scan.launch.py:90
    at: launch/turtlebot3/turtlebot3_rgbd_scan.launch.py
  turtlebot3_scan:
    fromFile: rtabmap_demos/launch/turtlebot3/turtlebot3_scan.launch.py
    launchFile: true
    arguments:
      icp_odometry: { default: "false" }
      localization: { default: "false" }
      use_sim_time: { default: "true" }
    nodes:
      icp_odometry:
        from: rtabmap_odom.icp_odometry
        name: null
        if: $(var icp_odometry)
        remap:
          odom: $(if $(if $(eval "'$(var icp_odometry)' == 'True'") True $(eval "'$(var icp_odometry)' == 'true'")) icp_odom '')
          scan: /scan
        parameters:
          Grid/RangeMin: "0.2"
          Mem/IncrementalMemory: $(str $(if $(eval "'$(var localization)' == 'True'") False $(str $(if $(eval "'$(var localization)' == 'true'") False $(unset)))))
          Mem/InitWMWithAllNodes: $(str $(if $(eval "'$(var localization)' == 'True'") True $(str $(if $(eval "'$(var localization)' == 'true'") True $(unset)))))
          Optimizer/GravitySigma: "0"
          RGBD/NeighborLinkRefining: "True"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          approx_sync: true
          frame_id: base_footprint
          guess_frame_id: odom
          odom_frame_id: icp_odom
          subscribe_depth: false
          subscribe_rgb: false
          subscribe_scan: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot3/turtlebot3_scan.launch.py:61
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(if $(eval "'$(var localization)' == 'True'") True $(eval "'$(var localization)' == 'true'"))
        remap:
          odom: $(if $(if $(eval "'$(var icp_odometry)' == 'True'") True $(eval "'$(var icp_odometry)' == 'true'")) icp_odom '')
          scan: /scan
        parameters:
          Grid/RangeMin: "0.2"
          Mem/IncrementalMemory: "False"
          Mem/InitWMWithAllNodes: "True"
          Optimizer/GravitySigma: "0"
          RGBD/NeighborLinkRefining: "True"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          approx_sync: true
          frame_id: base_footprint
          subscribe_depth: false
          subscribe_rgb: false
          subscribe_scan: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot3/turtlebot3_scan.launch.py:70
      rtabmap_2:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(and $(not $(eval "'$(var localization)' == 'True'")) $(not $(eval "'$(var localization)' == 'true'")))
        args: [ -d ]
        remap:
          odom: $(if $(if $(eval "'$(var icp_odometry)' == 'True'") True $(eval "'$(var icp_odometry)' == 'true'")) icp_odom '')
          scan: /scan
        parameters:
          Grid/RangeMin: "0.2"
          Optimizer/GravitySigma: "0"
          RGBD/NeighborLinkRefining: "True"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          approx_sync: true
          frame_id: base_footprint
          subscribe_depth: false
          subscribe_rgb: false
          subscribe_scan: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot3/turtlebot3_scan.launch.py:70
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        remap:
          odom: $(if $(if $(eval "'$(var icp_odometry)' == 'True'") True $(eval "'$(var icp_odometry)' == 'true'")) icp_odom '')
          scan: /scan
        parameters:
          Grid/RangeMin: "0.2"
          Mem/IncrementalMemory: $(str $(if $(eval "'$(var localization)' == 'True'") False $(str $(if $(eval "'$(var localization)' == 'true'") False $(unset)))))
          Mem/InitWMWithAllNodes: $(str $(if $(eval "'$(var localization)' == 'True'") True $(str $(if $(eval "'$(var localization)' == 'true'") True $(unset)))))
          Optimizer/GravitySigma: "0"
          RGBD/NeighborLinkRefining: "True"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          approx_sync: true
          frame_id: base_footprint
          subscribe_depth: false
          subscribe_rgb: false
          subscribe_scan: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot3/turtlebot3_scan.launch.py:77
    at: launch/turtlebot3/turtlebot3_scan.launch.py
  turtlebot3_sim_rgbd_demo:
    fromFile: rtabmap_demos/launch/turtlebot3/turtlebot3_sim_rgbd_demo.launch.py
    launchFile: true
    arguments:
      localization: { default: "false" }
      world:
        default: house
        choices: [ world, house, dqn_stage1, dqn_stage2, dqn_stage3, dqn_stage4 ]
      x_pose: { default: "-2.0" }
      y_pose: { default: "0.5" }
    subSystems:
      include:
        from: turtlebot3_gazebo.*
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/turtlebot3_$(var world).launch.py
        arguments:
          params_file: $(find-pkg-share rtabmap_demos)/params/turtlebot3_rgbd_nav2_params.yaml
          use_sim_time: "true"
          x_pose: $(var x_pose)
          y_pose: $(var y_pose)
        scope: shared
        passed: [ x_pose, y_pose ]
        after: turtlebot3_rgbd
        at: launch/turtlebot3/turtlebot3_sim_rgbd_demo.launch.py:63
      navigation:
        from: nav2_bringup.navigation
        fromFile: $(find-pkg-share nav2_bringup)/launch/navigation_launch.py
        arguments:
          params_file: $(find-pkg-share rtabmap_demos)/params/turtlebot3_rgbd_nav2_params.yaml
          use_sim_time: "true"
        scope: shared
        at: launch/turtlebot3/turtlebot3_sim_rgbd_demo.launch.py:70
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        arguments:
          params_file: $(find-pkg-share rtabmap_demos)/params/turtlebot3_rgbd_nav2_params.yaml
          use_sim_time: "true"
        scope: shared
        passed: [ "" ]
        after: navigation
        at: launch/turtlebot3/turtlebot3_sim_rgbd_demo.launch.py:77
      turtlebot3_rgbd:
        from: rtabmap_demos.turtlebot3_rgbd
        fromFile: $(find-pkg-share rtabmap_demos)/launch/turtlebot3/turtlebot3_rgbd.launch.py
        arguments:
          localization: $(var localization)
          params_file: $(find-pkg-share rtabmap_demos)/params/turtlebot3_rgbd_nav2_params.yaml
          use_sim_time: "true"
        scope: shared
        passed: [ localization, use_sim_time ]
        after: rviz
        at: launch/turtlebot3/turtlebot3_sim_rgbd_demo.launch.py:80
    leaves:
      arguments:
        params_file: $(find-pkg-share rtabmap_demos)/params/turtlebot3_rgbd_nav2_params.yaml
        use_sim_time: "true"
      after: include
    at: launch/turtlebot3/turtlebot3_sim_rgbd_demo.launch.py
  turtlebot3_sim_rgbd_fake_scan_demo:
    fromFile: rtabmap_demos/launch/turtlebot3/turtlebot3_sim_rgbd_fake_scan_demo.launch.py
    launchFile: true
    arguments:
      localization: { default: "false" }
      world:
        default: house
        choices: [ world, house, dqn_stage1, dqn_stage2, dqn_stage3, dqn_stage4 ]
      x_pose: { default: "-2.0" }
      y_pose: { default: "0.5" }
    subSystems:
      include:
        from: turtlebot3_gazebo.*
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/turtlebot3_$(var world).launch.py
        arguments:
          params_file: $(find-pkg-share rtabmap_demos)/params/turtlebot3_rgbd_nav2_params.yaml
          use_sim_time: "true"
          x_pose: $(var x_pose)
          y_pose: $(var y_pose)
        scope: shared
        passed: [ x_pose, y_pose ]
        after: turtlebot3_rgbd_fake_scan
        at: launch/turtlebot3/turtlebot3_sim_rgbd_fake_scan_demo.launch.py:63
      navigation:
        from: nav2_bringup.navigation
        fromFile: $(find-pkg-share nav2_bringup)/launch/navigation_launch.py
        arguments:
          params_file: $(find-pkg-share rtabmap_demos)/params/turtlebot3_rgbd_nav2_params.yaml
          use_sim_time: "true"
        scope: shared
        at: launch/turtlebot3/turtlebot3_sim_rgbd_fake_scan_demo.launch.py:70
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        arguments:
          params_file: $(find-pkg-share rtabmap_demos)/params/turtlebot3_rgbd_nav2_params.yaml
          use_sim_time: "true"
        scope: shared
        passed: [ "" ]
        after: navigation
        at: launch/turtlebot3/turtlebot3_sim_rgbd_fake_scan_demo.launch.py:77
      turtlebot3_rgbd_fake_scan:
        from: rtabmap_demos.turtlebot3_rgbd_fake_scan
        fromFile: $(find-pkg-share rtabmap_demos)/launch/turtlebot3/turtlebot3_rgbd_fake_scan.launch.py
        arguments:
          localization: $(var localization)
          params_file: $(find-pkg-share rtabmap_demos)/params/turtlebot3_rgbd_nav2_params.yaml
          use_sim_time: "true"
        scope: shared
        passed: [ localization, use_sim_time ]
        after: rviz
        at: launch/turtlebot3/turtlebot3_sim_rgbd_fake_scan_demo.launch.py:80
    leaves:
      arguments:
        params_file: $(find-pkg-share rtabmap_demos)/params/turtlebot3_rgbd_nav2_params.yaml
        use_sim_time: "true"
      after: include
    at: launch/turtlebot3/turtlebot3_sim_rgbd_fake_scan_demo.launch.py
  turtlebot3_sim_rgbd_scan_demo:
    fromFile: rtabmap_demos/launch/turtlebot3/turtlebot3_sim_rgbd_scan_demo.launch.py
    launchFile: true
    arguments:
      localization: { default: "false" }
      world:
        default: house
        choices: [ world, house, dqn_stage1, dqn_stage2, dqn_stage3, dqn_stage4 ]
      x_pose: { default: "-2.0" }
      y_pose: { default: "0.5" }
    subSystems:
      include:
        from: turtlebot3_gazebo.*
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/turtlebot3_$(var world).launch.py
        arguments:
          params_file: $(find-pkg-share rtabmap_demos)/params/turtlebot3_rgbd_scan_nav2_params.yaml
          use_sim_time: "true"
          x_pose: $(var x_pose)
          y_pose: $(var y_pose)
        scope: shared
        passed: [ x_pose, y_pose ]
        after: turtlebot3_rgbd_scan
        at: launch/turtlebot3/turtlebot3_sim_rgbd_scan_demo.launch.py:65
      navigation:
        from: nav2_bringup.navigation
        fromFile: $(find-pkg-share nav2_bringup)/launch/navigation_launch.py
        arguments:
          params_file: $(find-pkg-share rtabmap_demos)/params/turtlebot3_rgbd_scan_nav2_params.yaml
          use_sim_time: "true"
        scope: shared
        at: launch/turtlebot3/turtlebot3_sim_rgbd_scan_demo.launch.py:72
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        arguments:
          params_file: $(find-pkg-share rtabmap_demos)/params/turtlebot3_rgbd_scan_nav2_params.yaml
          use_sim_time: "true"
        scope: shared
        passed: [ "" ]
        after: navigation
        at: launch/turtlebot3/turtlebot3_sim_rgbd_scan_demo.launch.py:79
      turtlebot3_rgbd_scan:
        from: rtabmap_demos.turtlebot3_rgbd_scan
        fromFile: $(find-pkg-share rtabmap_demos)/launch/turtlebot3/turtlebot3_rgbd_scan.launch.py
        arguments:
          localization: $(var localization)
          params_file: $(find-pkg-share rtabmap_demos)/params/turtlebot3_rgbd_scan_nav2_params.yaml
          use_sim_time: "true"
        scope: shared
        passed: [ localization, use_sim_time ]
        after: rviz
        at: launch/turtlebot3/turtlebot3_sim_rgbd_scan_demo.launch.py:82
    leaves:
      arguments:
        params_file: $(find-pkg-share rtabmap_demos)/params/turtlebot3_rgbd_scan_nav2_params.yaml
        use_sim_time: "true"
      after: include
    at: launch/turtlebot3/turtlebot3_sim_rgbd_scan_demo.launch.py
  turtlebot3_sim_scan_demo:
    fromFile: rtabmap_demos/launch/turtlebot3/turtlebot3_sim_scan_demo.launch.py
    launchFile: true
    arguments:
      icp_odometry: { default: "false" }
      localization: { default: "false" }
      world:
        default: world
        choices: [ world, house, dqn_stage1, dqn_stage2, dqn_stage3, dqn_stage4 ]
      x_pose: { default: "-2.0" }
      y_pose: { default: "0.5" }
    subSystems:
      gzclient:
        from: gazebo_ros.gzclient
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzclient.launch.py
        arguments:
          params_file: $(unknown)
          use_sim_time: "true"
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_$(var world).world
        scope: shared
        passed: [ "" ]
        after: gzserver
        at: launch/turtlebot3/turtlebot3_sim_scan_demo.launch.py:84
      gzserver:
        from: gazebo_ros.gzserver
        fromFile: $(find-pkg-share gazebo_ros)/launch/gzserver.launch.py
        arguments:
          params_file: $(unknown)
          use_sim_time: "true"
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_$(var world).world
        scope: shared
        passed: [ world, params_file ]
        after: turtlebot3_scan
        at: launch/turtlebot3/turtlebot3_sim_scan_demo.launch.py:75
      navigation:
        from: nav2_bringup.navigation
        fromFile: $(find-pkg-share nav2_bringup)/launch/navigation_launch.py
        arguments:
          params_file: $(if $(eval "'$(var icp_odometry)' == 'True'") $(find-pkg-share rtabmap_demos)/params/turtlebot3_scan_nav2_params.yaml $(if $(eval "'$(var icp_odometry)' == 'true'") $(find-pkg-share rtabmap_demos)/params/turtlebot3_scan_nav2_params.yaml $(find-pkg-share nav2_bringup)/params/nav2_params.yaml))
          use_sim_time: "true"
        scope: shared
        at: launch/turtlebot3/turtlebot3_sim_scan_demo.launch.py:107
      robot_state_publisher:
        from: turtlebot3_gazebo.robot_state_publisher
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/robot_state_publisher.launch.py
        arguments:
          params_file: $(unknown)
          use_sim_time: "true"
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_$(var world).world
        scope: shared
        passed: [ use_sim_time ]
        after: gzclient
        at: launch/turtlebot3/turtlebot3_sim_scan_demo.launch.py:90
      rviz:
        from: nav2_bringup.rviz
        fromFile: $(find-pkg-share nav2_bringup)/launch/rviz_launch.py
        arguments:
          params_file: $(if $(eval "'$(var icp_odometry)' == 'True'") $(find-pkg-share rtabmap_demos)/params/turtlebot3_scan_nav2_params.yaml $(if $(eval "'$(var icp_odometry)' == 'true'") $(find-pkg-share rtabmap_demos)/params/turtlebot3_scan_nav2_params.yaml $(find-pkg-share nav2_bringup)/params/nav2_params.yaml))
          use_sim_time: "true"
        scope: shared
        passed: [ "" ]
        after: navigation
        at: launch/turtlebot3/turtlebot3_sim_scan_demo.launch.py:114
      spawn_turtlebot3:
        from: turtlebot3_gazebo.spawn_turtlebot3
        fromFile: $(find-pkg-share turtlebot3_gazebo)/launch/spawn_turtlebot3.launch.py
        arguments:
          params_file: $(unknown)
          use_sim_time: "true"
          world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_$(var world).world
          x_pose: $(var x_pose)
          y_pose: $(var y_pose)
        scope: shared
        passed: [ x_pose, y_pose ]
        after: robot_state_publisher
        at: launch/turtlebot3/turtlebot3_sim_scan_demo.launch.py:97
      turtlebot3_scan:
        from: rtabmap_demos.turtlebot3_scan
        fromFile: $(find-pkg-share rtabmap_demos)/launch/turtlebot3/turtlebot3_scan.launch.py
        arguments:
          localization: $(var localization)
          params_file: $(if $(eval "'$(var icp_odometry)' == 'True'") $(find-pkg-share rtabmap_demos)/params/turtlebot3_scan_nav2_params.yaml $(if $(eval "'$(var icp_odometry)' == 'true'") $(find-pkg-share rtabmap_demos)/params/turtlebot3_scan_nav2_params.yaml $(find-pkg-share nav2_bringup)/params/nav2_params.yaml))
          use_sim_time: "true"
        scope: shared
        passed: [ localization, use_sim_time ]
        after: rviz
        at: launch/turtlebot3/turtlebot3_sim_scan_demo.launch.py:117
    leaves:
      arguments:
        params_file: $(unknown)
        use_sim_time: "true"
        world: $(find-pkg-share turtlebot3_gazebo)/worlds/turtlebot3_$(var world).world
      after: spawn_turtlebot3
    at: launch/turtlebot3/turtlebot3_sim_scan_demo.launch.py
  turtlebot4_sim_demo:
    fromFile: rtabmap_demos/launch/turtlebot4/turtlebot4_sim_demo.launch.py
    launchFile: true
    arguments:
      localization:
        default: "false"
        choices: [ "true", "false" ]
      nav2:
        default: "true"
        choices: [ "true", "false" ]
      rtabmap_viz:
        default: "true"
        choices: [ "true", "false" ]
      rviz:
        default: "true"
        choices: [ "true", "false" ]
      world: { default: warehouse }
    subSystems:
      turtlebot4_ignition:
        from: turtlebot4_ignition_bringup.turtlebot4_ignition
        fromFile: $(find-pkg-share turtlebot4_ignition_bringup)/launch/turtlebot4_ignition.launch.py
        arguments:
          localization: "false"
          nav2: $(var nav2)
          rviz: $(var rviz)
          slam: "false"
          use_sim_time: "true"
          world: $(var world)
        scope: shared
        passed: [ world, slam, localization, nav2, rviz ]
        after: turtlebot4_slam
        at: launch/turtlebot4/turtlebot4_sim_demo.launch.py:55
      turtlebot4_slam:
        from: rtabmap_demos.turtlebot4_slam
        fromFile: $(find-pkg-share rtabmap_demos)/launch/turtlebot4/turtlebot4_slam.launch.py
        arguments:
          localization: $(var localization)
          rtabmap_viz: $(var rtabmap_viz)
          use_sim_time: "true"
        scope: shared
        at: launch/turtlebot4/turtlebot4_sim_demo.launch.py:66
    leaves:
      arguments: { localization: "false", slam: "false", use_sim_time: "true" }
      after: turtlebot4_ignition
    at: launch/turtlebot4/turtlebot4_sim_demo.launch.py
  turtlebot4_slam:
    fromFile: rtabmap_demos/launch/turtlebot4/turtlebot4_slam.launch.py
    launchFile: true
    arguments:
      localization:
        default: "false"
        choices: [ "true", "false" ]
      rtabmap_viz:
        default: "true"
        choices: [ "true", "false" ]
      use_sim_time:
        default: "false"
        choices: [ "true", "false" ]
    nodes:
      icp_odometry:
        from: rtabmap_odom.icp_odometry
        name: null
        args: [ --ros-args, --log-level, icp_odometry:=warn ]
        remap:
          depth/image: /oakd/rgb/preview/depth
          odom: icp_odom
          rgb/camera_info: /oakd/rgb/preview/camera_info
          rgb/image: /oakd/rgb/preview/image_raw
        parameters:
          Icp/PointToPlaneMinComplexity: "0.04"
          Mem/NotLinkedNodesKept: "false"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_link
          guess_frame_id: odom
          odom_frame_id: icp_odom
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot4/turtlebot4_slam.launch.py:91
      rgbd_sync:
        from: rtabmap_sync.rgbd_sync
        name: null
        remap:
          depth/image: /oakd/rgb/preview/depth
          odom: icp_odom
          rgb/camera_info: /oakd/rgb/preview/camera_info
          rgb/image: /oakd/rgb/preview/image_raw
        parameters: { approx_sync: false, use_sim_time: $(var use_sim_time) }
        at: launch/turtlebot4/turtlebot4_slam.launch.py:86
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(not $(var localization))
        args: [ -d ]
        remap:
          depth/image: /oakd/rgb/preview/depth
          odom: icp_odom
          rgb/camera_info: /oakd/rgb/preview/camera_info
          rgb/image: /oakd/rgb/preview/image_raw
        parameters:
          Icp/PointToPlaneMinComplexity: "0.04"
          Mem/NotLinkedNodesKept: "false"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_link
          odom_sensor_sync: true
          subscribe_rgbd: true
          subscribe_scan: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot4/turtlebot4_slam.launch.py:98
      rtabmap_2:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(var localization)
        remap:
          depth/image: /oakd/rgb/preview/depth
          odom: icp_odom
          rgb/camera_info: /oakd/rgb/preview/camera_info
          rgb/image: /oakd/rgb/preview/image_raw
        parameters:
          Icp/PointToPlaneMinComplexity: "0.04"
          Mem/IncrementalMemory: "False"
          Mem/InitWMWithAllNodes: "True"
          Mem/NotLinkedNodesKept: "false"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_link
          odom_sensor_sync: true
          subscribe_rgbd: true
          subscribe_scan: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot4/turtlebot4_slam.launch.py:106
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        if: $(var rtabmap_viz)
        remap:
          depth/image: /oakd/rgb/preview/depth
          odom: icp_odom
          rgb/camera_info: /oakd/rgb/preview/camera_info
          rgb/image: /oakd/rgb/preview/image_raw
        parameters:
          Icp/PointToPlaneMinComplexity: "0.04"
          Mem/NotLinkedNodesKept: "false"
          Reg/Force3DoF: "true"
          Reg/Strategy: "1"
          frame_id: base_link
          odom_sensor_sync: true
          subscribe_rgbd: true
          subscribe_scan: true
          use_action_for_goal: true
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot4/turtlebot4_slam.launch.py:114
    at: launch/turtlebot4/turtlebot4_slam.launch.py
parameterFiles:
  params/champ_nav2_params.yaml:
    behavior_server:
      ros__parameters:
        assisted_teleop: { plugin: nav2_behaviors/AssistedTeleop }
        backup: { plugin: nav2_behaviors/BackUp }
        behavior_plugins: [ spin, backup, drive_on_heading, assisted_teleop, wait ]
        costmap_topic: local_costmap/costmap_raw
        cycle_frequency: 10.0
        drive_on_heading: { plugin: nav2_behaviors/DriveOnHeading }
        footprint_topic: local_costmap/published_footprint
        global_frame: odom
        max_rotational_vel: 1.0
        min_rotational_vel: 0.4
        robot_base_frame: base_link
        rotational_acc_lim: 3.2
        simulate_ahead_time: 2.0
        spin: { plugin: nav2_behaviors/Spin }
        transform_tolerance: 0.1
        use_sim_time: true
        wait: { plugin: nav2_behaviors/Wait }
    bt_navigator:
      ros__parameters:
        bt_loop_duration: 10
        default_server_timeout: 20
        global_frame: map
        odom_topic: /odom
        plugin_lib_names:
          - nav2_compute_path_to_pose_action_bt_node
          - nav2_compute_path_through_poses_action_bt_node
          - nav2_smooth_path_action_bt_node
          - nav2_follow_path_action_bt_node
          - nav2_spin_action_bt_node
          - nav2_wait_action_bt_node
          - nav2_assisted_teleop_action_bt_node
          - nav2_back_up_action_bt_node
          - nav2_drive_on_heading_bt_node
          - nav2_clear_costmap_service_bt_node
          - nav2_is_stuck_condition_bt_node
          - nav2_goal_reached_condition_bt_node
          - nav2_goal_updated_condition_bt_node
          - nav2_globally_updated_goal_condition_bt_node
          - nav2_is_path_valid_condition_bt_node
          - nav2_initial_pose_received_condition_bt_node
          - nav2_reinitialize_global_localization_service_bt_node
          - nav2_rate_controller_bt_node
          - nav2_distance_controller_bt_node
          - nav2_speed_controller_bt_node
          - nav2_truncate_path_action_bt_node
          - nav2_truncate_path_local_action_bt_node
          - nav2_goal_updater_node_bt_node
          - nav2_recovery_node_bt_node
          - nav2_pipeline_sequence_bt_node
          - nav2_round_robin_node_bt_node
          - nav2_transform_available_condition_bt_node
          - nav2_time_expired_condition_bt_node
          - nav2_path_expiring_timer_condition
          - nav2_distance_traveled_condition_bt_node
          - nav2_single_trigger_bt_node
          - nav2_goal_updated_controller_bt_node
          - nav2_is_battery_low_condition_bt_node
          - nav2_navigate_through_poses_action_bt_node
          - nav2_navigate_to_pose_action_bt_node
          - nav2_remove_passed_goals_action_bt_node
          - nav2_planner_selector_bt_node
          - nav2_controller_selector_bt_node
          - nav2_goal_checker_selector_bt_node
          - nav2_controller_cancel_bt_node
          - nav2_path_longer_on_approach_bt_node
          - nav2_wait_cancel_bt_node
          - nav2_spin_cancel_bt_node
          - nav2_back_up_cancel_bt_node
          - nav2_assisted_teleop_cancel_bt_node
          - nav2_drive_on_heading_cancel_bt_node
          - nav2_is_battery_charging_condition_bt_node
        robot_base_frame: base_link
        use_sim_time: true
        wait_for_service_timeout: 1000
    bt_navigator_navigate_through_poses_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    bt_navigator_navigate_to_pose_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    controller_server:
      ros__parameters:
        FollowPath:
          BaseObstacle.scale: 0.02
          GoalAlign.forward_point_distance: 0.1
          GoalAlign.scale: 24.0
          GoalDist.scale: 24.0
          PathAlign.forward_point_distance: 0.1
          PathAlign.scale: 32.0
          PathDist.scale: 32.0
          RotateToGoal.lookahead_time: -1.0
          RotateToGoal.scale: 32.0
          RotateToGoal.slowing_factor: 5.0
          acc_lim_theta: 3.2
          acc_lim_x: 2.5
          acc_lim_y: 0.0
          angular_granularity: 0.025
          critics:
            - RotateToGoal
            - Oscillation
            - BaseObstacle
            - GoalAlign
            - PathAlign
            - PathDist
            - GoalDist
          debug_trajectory_details: true
          decel_lim_theta: -3.2
          decel_lim_x: -2.5
          decel_lim_y: 0.0
          linear_granularity: 0.05
          max_speed_xy: 0.26
          max_vel_theta: 1.0
          max_vel_x: 0.26
          max_vel_y: 0.0
          min_speed_theta: 0.0
          min_speed_xy: 0.0
          min_vel_x: 0.0
          min_vel_y: 0.0
          plugin: dwb_core::DWBLocalPlanner
          short_circuit_trajectory_evaluation: true
          sim_time: 1.7
          stateful: true
          trans_stopped_velocity: 0.25
          transform_tolerance: 0.2
          vtheta_samples: 20
          vx_samples: 20
          vy_samples: 5
          xy_goal_tolerance: 0.25
        controller_frequency: 20.0
        controller_plugins: [ FollowPath ]
        failure_tolerance: 0.3
        general_goal_checker:
          plugin: nav2_controller::SimpleGoalChecker
          stateful: true
          xy_goal_tolerance: 0.25
          yaw_goal_tolerance: 0.25
        goal_checker_plugins: [ general_goal_checker ]
        min_theta_velocity_threshold: 0.001
        min_x_velocity_threshold: 0.001
        min_y_velocity_threshold: 0.5
        progress_checker:
          movement_time_allowance: 10.0
          plugin: nav2_controller::SimpleProgressChecker
          required_movement_radius: 0.5
        progress_checker_plugin: progress_checker
        use_sim_time: true
    global_costmap:
      global_costmap:
        ros__parameters:
          always_send_full_costmap: true
          global_frame: map
          inflation_layer:
            cost_scaling_factor: 3.0
            inflation_radius: 0.55
            plugin: nav2_costmap_2d::InflationLayer
          plugins: [ static_layer, inflation_layer ]
          publish_frequency: 1.0
          resolution: 0.05
          robot_base_frame: base_link
          robot_radius: 0.22
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
          track_unknown_space: true
          update_frequency: 1.0
          use_sim_time: true
    local_costmap:
      local_costmap:
        ros__parameters:
          always_send_full_costmap: true
          global_frame: odom
          height: 3
          inflation_layer:
            cost_scaling_factor: 3.0
            inflation_radius: 0.55
            plugin: nav2_costmap_2d::InflationLayer
          plugins: [ voxel_layer, inflation_layer ]
          publish_frequency: 5.0
          resolution: 0.05
          robot_base_frame: base_link
          robot_radius: 0.22
          rolling_window: true
          update_frequency: 5.0
          use_sim_time: true
          voxel_layer:
            enabled: true
            ground:
              clearing: true
              data_type: PointCloud2
              marking: false
              max_obstacle_height: 2.0
              obstacle_max_range: 2.5
              obstacle_min_range: 0.0
              raytrace_max_range: 3.0
              raytrace_min_range: 0.0
              topic: /camera/ground
            mark_threshold: 0
            max_obstacle_height: 2.0
            observation_sources: ground obstacles
            obstacles:
              clearing: true
              data_type: PointCloud2
              marking: true
              max_obstacle_height: 2.0
              obstacle_max_range: 2.5
              obstacle_min_range: 0.0
              raytrace_max_range: 3.0
              raytrace_min_range: 0.0
              topic: /camera/obstacles
            origin_z: 0.0
            plugin: nav2_costmap_2d::VoxelLayer
            publish_voxel_map: true
            z_resolution: 0.05
            z_voxels: 16
          width: 3
    planner_server:
      ros__parameters:
        GridBased:
          allow_unknown: true
          plugin: nav2_navfn_planner/NavfnPlanner
          tolerance: 0.5
          use_astar: false
        expected_planner_frequency: 20.0
        planner_plugins: [ GridBased ]
        use_sim_time: true
    robot_state_publisher:
      ros__parameters: { use_sim_time: true }
    smoother_server:
      ros__parameters:
        simple_smoother:
          do_refinement: true
          max_its: 1000
          plugin: nav2_smoother::SimpleSmoother
          tolerance: 1.0e-10
        smoother_plugins: [ simple_smoother ]
        use_sim_time: true
    velocity_smoother:
      ros__parameters:
        deadband_velocity: [ 0.0, 0.0, 0.0 ]
        feedback: OPEN_LOOP
        max_accel: [ 2.5, 0.0, 3.2 ]
        max_decel: [ -2.5, 0.0, -3.2 ]
        max_velocity: [ 0.26, 0.0, 1.0 ]
        min_velocity: [ -0.26, 0.0, -1.0 ]
        odom_duration: 0.1
        odom_topic: odom
        scale_velocities: false
        smoothing_frequency: 20.0
        use_sim_time: true
        velocity_timeout: 1.0
    waypoint_follower:
      ros__parameters:
        loop_rate: 20
        stop_on_failure: false
        use_sim_time: true
        wait_at_waypoint:
          enabled: true
          plugin: nav2_waypoint_follower::WaitAtWaypoint
          waypoint_pause_duration: 200
        waypoint_task_executor_plugin: wait_at_waypoint
  params/isaac_nav2_params.yaml:
    behavior_server:
      ros__parameters:
        assisted_teleop: { plugin: nav2_behaviors/AssistedTeleop }
        backup: { plugin: nav2_behaviors/BackUp }
        behavior_plugins: [ spin, backup, drive_on_heading, assisted_teleop, wait ]
        costmap_topic: local_costmap/costmap_raw
        cycle_frequency: 10.0
        drive_on_heading: { plugin: nav2_behaviors/DriveOnHeading }
        footprint_topic: local_costmap/published_footprint
        global_frame: odom
        max_rotational_vel: 1.0
        min_rotational_vel: 0.4
        robot_base_frame: base_link
        rotational_acc_lim: 3.2
        simulate_ahead_time: 2.0
        spin: { plugin: nav2_behaviors/Spin }
        transform_tolerance: 0.1
        use_sim_time: true
        wait: { plugin: nav2_behaviors/Wait }
    bt_navigator:
      ros__parameters:
        bt_loop_duration: 10
        default_server_timeout: 20
        global_frame: map
        odom_topic: /chassis/odom
        plugin_lib_names:
          - nav2_compute_path_to_pose_action_bt_node
          - nav2_compute_path_through_poses_action_bt_node
          - nav2_smooth_path_action_bt_node
          - nav2_follow_path_action_bt_node
          - nav2_spin_action_bt_node
          - nav2_wait_action_bt_node
          - nav2_assisted_teleop_action_bt_node
          - nav2_back_up_action_bt_node
          - nav2_drive_on_heading_bt_node
          - nav2_clear_costmap_service_bt_node
          - nav2_is_stuck_condition_bt_node
          - nav2_goal_reached_condition_bt_node
          - nav2_goal_updated_condition_bt_node
          - nav2_globally_updated_goal_condition_bt_node
          - nav2_is_path_valid_condition_bt_node
          - nav2_initial_pose_received_condition_bt_node
          - nav2_reinitialize_global_localization_service_bt_node
          - nav2_rate_controller_bt_node
          - nav2_distance_controller_bt_node
          - nav2_speed_controller_bt_node
          - nav2_truncate_path_action_bt_node
          - nav2_truncate_path_local_action_bt_node
          - nav2_goal_updater_node_bt_node
          - nav2_recovery_node_bt_node
          - nav2_pipeline_sequence_bt_node
          - nav2_round_robin_node_bt_node
          - nav2_transform_available_condition_bt_node
          - nav2_time_expired_condition_bt_node
          - nav2_path_expiring_timer_condition
          - nav2_distance_traveled_condition_bt_node
          - nav2_single_trigger_bt_node
          - nav2_goal_updated_controller_bt_node
          - nav2_is_battery_low_condition_bt_node
          - nav2_navigate_through_poses_action_bt_node
          - nav2_navigate_to_pose_action_bt_node
          - nav2_remove_passed_goals_action_bt_node
          - nav2_planner_selector_bt_node
          - nav2_controller_selector_bt_node
          - nav2_goal_checker_selector_bt_node
          - nav2_controller_cancel_bt_node
          - nav2_path_longer_on_approach_bt_node
          - nav2_wait_cancel_bt_node
          - nav2_spin_cancel_bt_node
          - nav2_back_up_cancel_bt_node
          - nav2_assisted_teleop_cancel_bt_node
          - nav2_drive_on_heading_cancel_bt_node
          - nav2_is_battery_charging_condition_bt_node
        robot_base_frame: base_link
        use_sim_time: true
        wait_for_service_timeout: 1000
    bt_navigator_navigate_through_poses_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    bt_navigator_navigate_to_pose_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    controller_server:
      ros__parameters:
        FollowPath:
          BaseObstacle.scale: 0.02
          GoalAlign.forward_point_distance: 0.1
          GoalAlign.scale: 24.0
          GoalDist.scale: 24.0
          PathAlign.forward_point_distance: 0.1
          PathAlign.scale: 32.0
          PathDist.scale: 32.0
          RotateToGoal.lookahead_time: -1.0
          RotateToGoal.scale: 32.0
          RotateToGoal.slowing_factor: 5.0
          acc_lim_theta: 3.2
          acc_lim_x: 2.5
          acc_lim_y: 0.0
          angular_granularity: 0.025
          critics:
            - RotateToGoal
            - Oscillation
            - BaseObstacle
            - GoalAlign
            - PathAlign
            - PathDist
            - GoalDist
          debug_trajectory_details: true
          decel_lim_theta: -3.2
          decel_lim_x: -2.5
          decel_lim_y: 0.0
          linear_granularity: 0.05
          max_speed_xy: 2.0
          max_vel_theta: 1.0
          max_vel_x: 2.0
          max_vel_y: 0.0
          min_speed_theta: 0.0
          min_speed_xy: 0.0
          min_vel_x: 0.0
          min_vel_y: 0.0
          plugin: dwb_core::DWBLocalPlanner
          short_circuit_trajectory_evaluation: true
          sim_time: 1.7
          stateful: true
          trans_stopped_velocity: 0.25
          transform_tolerance: 0.2
          vtheta_samples: 20
          vx_samples: 20
          vy_samples: 5
          xy_goal_tolerance: 0.25
        controller_frequency: 20.0
        controller_plugins: [ FollowPath ]
        failure_tolerance: 0.3
        general_goal_checker:
          plugin: nav2_controller::SimpleGoalChecker
          stateful: true
          xy_goal_tolerance: 0.25
          yaw_goal_tolerance: 0.25
        goal_checker_plugins: [ general_goal_checker ]
        min_theta_velocity_threshold: 0.001
        min_x_velocity_threshold: 0.001
        min_y_velocity_threshold: 0.5
        progress_checker:
          movement_time_allowance: 10.0
          plugin: nav2_controller::SimpleProgressChecker
          required_movement_radius: 0.5
        progress_checker_plugin: progress_checker
        use_sim_time: true
    global_costmap:
      global_costmap:
        ros__parameters:
          always_send_full_costmap: true
          global_frame: map
          inflation_layer:
            cost_scaling_factor: 3.0
            inflation_radius: 0.55
            plugin: nav2_costmap_2d::InflationLayer
          obstacle_layer:
            enabled: true
            observation_sources: scan
            plugin: nav2_costmap_2d::ObstacleLayer
            scan:
              clearing: true
              data_type: LaserScan
              marking: true
              max_obstacle_height: 2.0
              obstacle_max_range: 2.5
              obstacle_min_range: 0.0
              raytrace_max_range: 3.0
              raytrace_min_range: 0.0
              topic: /scan
          plugins: [ static_layer, obstacle_layer, inflation_layer ]
          publish_frequency: 1.0
          resolution: 0.05
          robot_base_frame: base_link
          robot_radius: 0.22
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
          track_unknown_space: true
          update_frequency: 1.0
          use_sim_time: true
    local_costmap:
      local_costmap:
        ros__parameters:
          always_send_full_costmap: true
          global_frame: odom
          height: 3
          inflation_layer:
            cost_scaling_factor: 3.0
            inflation_radius: 0.55
            plugin: nav2_costmap_2d::InflationLayer
          plugins: [ voxel_layer, inflation_layer ]
          publish_frequency: 2.0
          resolution: 0.05
          robot_base_frame: base_link
          robot_radius: 0.22
          rolling_window: true
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
          update_frequency: 5.0
          use_sim_time: true
          voxel_layer:
            enabled: true
            mark_threshold: 0
            max_obstacle_height: 2.0
            observation_sources: scan
            origin_z: 0.0
            plugin: nav2_costmap_2d::VoxelLayer
            publish_voxel_map: true
            scan:
              clearing: true
              data_type: LaserScan
              marking: true
              max_obstacle_height: 2.0
              obstacle_max_range: 2.5
              obstacle_min_range: 0.0
              raytrace_max_range: 3.0
              raytrace_min_range: 0.0
              topic: /scan
            z_resolution: 0.05
            z_voxels: 16
          width: 3
    planner_server:
      ros__parameters:
        GridBased:
          allow_unknown: true
          plugin: nav2_navfn_planner/NavfnPlanner
          tolerance: 0.5
          use_astar: false
        expected_planner_frequency: 20.0
        planner_plugins: [ GridBased ]
        use_sim_time: true
    robot_state_publisher:
      ros__parameters: { use_sim_time: true }
    smoother_server:
      ros__parameters:
        simple_smoother:
          do_refinement: true
          max_its: 1000
          plugin: nav2_smoother::SimpleSmoother
          tolerance: 1.0e-10
        smoother_plugins: [ simple_smoother ]
        use_sim_time: true
    velocity_smoother:
      ros__parameters:
        deadband_velocity: [ 0.0, 0.0, 0.0 ]
        feedback: OPEN_LOOP
        max_accel: [ 2.5, 0.0, 3.2 ]
        max_decel: [ -2.5, 0.0, -3.2 ]
        max_velocity: [ 2.0, 0.0, 2.0 ]
        min_velocity: [ -2.0, 0.0, -2.0 ]
        odom_duration: 0.1
        odom_topic: /chassis/odom
        scale_velocities: false
        smoothing_frequency: 20.0
        use_sim_time: true
        velocity_timeout: 1.0
    waypoint_follower:
      ros__parameters:
        loop_rate: 20
        stop_on_failure: false
        use_sim_time: true
        wait_at_waypoint:
          enabled: true
          plugin: nav2_waypoint_follower::WaitAtWaypoint
          waypoint_pause_duration: 200
        waypoint_task_executor_plugin: wait_at_waypoint
  params/isaac_vslam_nav2_params.yaml:
    behavior_server:
      ros__parameters:
        assisted_teleop: { plugin: nav2_behaviors/AssistedTeleop }
        backup: { plugin: nav2_behaviors/BackUp }
        behavior_plugins: [ spin, backup, drive_on_heading, assisted_teleop, wait ]
        costmap_topic: local_costmap/costmap_raw
        cycle_frequency: 10.0
        drive_on_heading: { plugin: nav2_behaviors/DriveOnHeading }
        footprint_topic: local_costmap/published_footprint
        global_frame: vo
        max_rotational_vel: 1.0
        min_rotational_vel: 0.4
        robot_base_frame: base_link
        rotational_acc_lim: 3.2
        simulate_ahead_time: 2.0
        spin: { plugin: nav2_behaviors/Spin }
        transform_tolerance: 0.1
        use_sim_time: true
        wait: { plugin: nav2_behaviors/Wait }
    bt_navigator:
      ros__parameters:
        bt_loop_duration: 10
        default_server_timeout: 20
        global_frame: map
        odom_topic: /chassis/odom
        plugin_lib_names:
          - nav2_compute_path_to_pose_action_bt_node
          - nav2_compute_path_through_poses_action_bt_node
          - nav2_smooth_path_action_bt_node
          - nav2_follow_path_action_bt_node
          - nav2_spin_action_bt_node
          - nav2_wait_action_bt_node
          - nav2_assisted_teleop_action_bt_node
          - nav2_back_up_action_bt_node
          - nav2_drive_on_heading_bt_node
          - nav2_clear_costmap_service_bt_node
          - nav2_is_stuck_condition_bt_node
          - nav2_goal_reached_condition_bt_node
          - nav2_goal_updated_condition_bt_node
          - nav2_globally_updated_goal_condition_bt_node
          - nav2_is_path_valid_condition_bt_node
          - nav2_initial_pose_received_condition_bt_node
          - nav2_reinitialize_global_localization_service_bt_node
          - nav2_rate_controller_bt_node
          - nav2_distance_controller_bt_node
          - nav2_speed_controller_bt_node
          - nav2_truncate_path_action_bt_node
          - nav2_truncate_path_local_action_bt_node
          - nav2_goal_updater_node_bt_node
          - nav2_recovery_node_bt_node
          - nav2_pipeline_sequence_bt_node
          - nav2_round_robin_node_bt_node
          - nav2_transform_available_condition_bt_node
          - nav2_time_expired_condition_bt_node
          - nav2_path_expiring_timer_condition
          - nav2_distance_traveled_condition_bt_node
          - nav2_single_trigger_bt_node
          - nav2_goal_updated_controller_bt_node
          - nav2_is_battery_low_condition_bt_node
          - nav2_navigate_through_poses_action_bt_node
          - nav2_navigate_to_pose_action_bt_node
          - nav2_remove_passed_goals_action_bt_node
          - nav2_planner_selector_bt_node
          - nav2_controller_selector_bt_node
          - nav2_goal_checker_selector_bt_node
          - nav2_controller_cancel_bt_node
          - nav2_path_longer_on_approach_bt_node
          - nav2_wait_cancel_bt_node
          - nav2_spin_cancel_bt_node
          - nav2_back_up_cancel_bt_node
          - nav2_assisted_teleop_cancel_bt_node
          - nav2_drive_on_heading_cancel_bt_node
          - nav2_is_battery_charging_condition_bt_node
        robot_base_frame: base_link
        use_sim_time: true
        wait_for_service_timeout: 1000
    bt_navigator_navigate_through_poses_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    bt_navigator_navigate_to_pose_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    controller_server:
      ros__parameters:
        FollowPath:
          BaseObstacle.scale: 0.02
          GoalAlign.forward_point_distance: 0.1
          GoalAlign.scale: 24.0
          GoalDist.scale: 24.0
          PathAlign.forward_point_distance: 0.1
          PathAlign.scale: 32.0
          PathDist.scale: 32.0
          RotateToGoal.lookahead_time: -1.0
          RotateToGoal.scale: 32.0
          RotateToGoal.slowing_factor: 5.0
          acc_lim_theta: 3.2
          acc_lim_x: 2.5
          acc_lim_y: 0.0
          angular_granularity: 0.025
          critics:
            - RotateToGoal
            - Oscillation
            - BaseObstacle
            - GoalAlign
            - PathAlign
            - PathDist
            - GoalDist
          debug_trajectory_details: true
          decel_lim_theta: -3.2
          decel_lim_x: -2.5
          decel_lim_y: 0.0
          linear_granularity: 0.05
          max_speed_xy: 2.0
          max_vel_theta: 1.0
          max_vel_x: 2.0
          max_vel_y: 0.0
          min_speed_theta: 0.0
          min_speed_xy: 0.0
          min_vel_x: 0.0
          min_vel_y: 0.0
          plugin: dwb_core::DWBLocalPlanner
          short_circuit_trajectory_evaluation: true
          sim_time: 1.7
          stateful: true
          trans_stopped_velocity: 0.25
          transform_tolerance: 0.2
          vtheta_samples: 20
          vx_samples: 20
          vy_samples: 5
          xy_goal_tolerance: 0.25
        controller_frequency: 20.0
        controller_plugins: [ FollowPath ]
        failure_tolerance: 0.3
        general_goal_checker:
          plugin: nav2_controller::SimpleGoalChecker
          stateful: true
          xy_goal_tolerance: 0.25
          yaw_goal_tolerance: 0.25
        goal_checker_plugins: [ general_goal_checker ]
        min_theta_velocity_threshold: 0.001
        min_x_velocity_threshold: 0.001
        min_y_velocity_threshold: 0.5
        progress_checker:
          movement_time_allowance: 10.0
          plugin: nav2_controller::SimpleProgressChecker
          required_movement_radius: 0.5
        progress_checker_plugin: progress_checker
        use_sim_time: true
    global_costmap:
      global_costmap:
        ros__parameters:
          always_send_full_costmap: true
          global_frame: map
          inflation_layer:
            cost_scaling_factor: 3.0
            inflation_radius: 0.55
            plugin: nav2_costmap_2d::InflationLayer
          obstacle_layer:
            enabled: true
            observation_sources: scan
            plugin: nav2_costmap_2d::ObstacleLayer
            scan:
              clearing: true
              data_type: LaserScan
              marking: true
              max_obstacle_height: 2.0
              obstacle_max_range: 2.5
              obstacle_min_range: 0.0
              raytrace_max_range: 3.0
              raytrace_min_range: 0.0
              topic: /scan
          plugins: [ static_layer, obstacle_layer, inflation_layer ]
          publish_frequency: 1.0
          resolution: 0.05
          robot_base_frame: base_link
          robot_radius: 0.22
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
          track_unknown_space: true
          update_frequency: 1.0
          use_sim_time: true
    local_costmap:
      local_costmap:
        ros__parameters:
          always_send_full_costmap: true
          global_frame: vo
          height: 3
          inflation_layer:
            cost_scaling_factor: 3.0
            inflation_radius: 0.55
            plugin: nav2_costmap_2d::InflationLayer
          plugins: [ voxel_layer, inflation_layer ]
          publish_frequency: 2.0
          resolution: 0.05
          robot_base_frame: base_link
          robot_radius: 0.22
          rolling_window: true
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
          update_frequency: 5.0
          use_sim_time: true
          voxel_layer:
            enabled: true
            mark_threshold: 0
            max_obstacle_height: 2.0
            observation_sources: scan
            origin_z: 0.0
            plugin: nav2_costmap_2d::VoxelLayer
            publish_voxel_map: true
            scan:
              clearing: true
              data_type: LaserScan
              marking: true
              max_obstacle_height: 2.0
              obstacle_max_range: 2.5
              obstacle_min_range: 0.0
              raytrace_max_range: 3.0
              raytrace_min_range: 0.0
              topic: /scan
            z_resolution: 0.05
            z_voxels: 16
          width: 3
    planner_server:
      ros__parameters:
        GridBased:
          allow_unknown: true
          plugin: nav2_navfn_planner/NavfnPlanner
          tolerance: 0.5
          use_astar: false
        expected_planner_frequency: 20.0
        planner_plugins: [ GridBased ]
        use_sim_time: true
    robot_state_publisher:
      ros__parameters: { use_sim_time: true }
    smoother_server:
      ros__parameters:
        simple_smoother:
          do_refinement: true
          max_its: 1000
          plugin: nav2_smoother::SimpleSmoother
          tolerance: 1.0e-10
        smoother_plugins: [ simple_smoother ]
        use_sim_time: true
    velocity_smoother:
      ros__parameters:
        deadband_velocity: [ 0.0, 0.0, 0.0 ]
        feedback: OPEN_LOOP
        max_accel: [ 2.5, 0.0, 3.2 ]
        max_decel: [ -2.5, 0.0, -3.2 ]
        max_velocity: [ 2.0, 0.0, 2.0 ]
        min_velocity: [ -2.0, 0.0, -2.0 ]
        odom_duration: 0.1
        odom_topic: /chassis/odom
        scale_velocities: false
        smoothing_frequency: 20.0
        use_sim_time: true
        velocity_timeout: 1.0
    waypoint_follower:
      ros__parameters:
        loop_rate: 20
        stop_on_failure: false
        use_sim_time: true
        wait_at_waypoint:
          enabled: true
          plugin: nav2_waypoint_follower::WaitAtWaypoint
          waypoint_pause_duration: 200
        waypoint_task_executor_plugin: wait_at_waypoint
  params/turtlebot3_rgbd_nav2_params.yaml:
    behavior_server:
      ros__parameters:
        assisted_teleop: { plugin: nav2_behaviors/AssistedTeleop }
        backup: { plugin: nav2_behaviors/BackUp }
        behavior_plugins: [ spin, backup, drive_on_heading, assisted_teleop, wait ]
        costmap_topic: local_costmap/costmap_raw
        cycle_frequency: 10.0
        drive_on_heading: { plugin: nav2_behaviors/DriveOnHeading }
        footprint_topic: local_costmap/published_footprint
        global_frame: odom
        max_rotational_vel: 1.0
        min_rotational_vel: 0.4
        robot_base_frame: base_link
        rotational_acc_lim: 3.2
        simulate_ahead_time: 2.0
        spin: { plugin: nav2_behaviors/Spin }
        transform_tolerance: 0.1
        use_sim_time: true
        wait: { plugin: nav2_behaviors/Wait }
    bt_navigator:
      ros__parameters:
        bt_loop_duration: 10
        default_server_timeout: 20
        global_frame: map
        odom_topic: /odom
        plugin_lib_names:
          - nav2_compute_path_to_pose_action_bt_node
          - nav2_compute_path_through_poses_action_bt_node
          - nav2_smooth_path_action_bt_node
          - nav2_follow_path_action_bt_node
          - nav2_spin_action_bt_node
          - nav2_wait_action_bt_node
          - nav2_assisted_teleop_action_bt_node
          - nav2_back_up_action_bt_node
          - nav2_drive_on_heading_bt_node
          - nav2_clear_costmap_service_bt_node
          - nav2_is_stuck_condition_bt_node
          - nav2_goal_reached_condition_bt_node
          - nav2_goal_updated_condition_bt_node
          - nav2_globally_updated_goal_condition_bt_node
          - nav2_is_path_valid_condition_bt_node
          - nav2_initial_pose_received_condition_bt_node
          - nav2_reinitialize_global_localization_service_bt_node
          - nav2_rate_controller_bt_node
          - nav2_distance_controller_bt_node
          - nav2_speed_controller_bt_node
          - nav2_truncate_path_action_bt_node
          - nav2_truncate_path_local_action_bt_node
          - nav2_goal_updater_node_bt_node
          - nav2_recovery_node_bt_node
          - nav2_pipeline_sequence_bt_node
          - nav2_round_robin_node_bt_node
          - nav2_transform_available_condition_bt_node
          - nav2_time_expired_condition_bt_node
          - nav2_path_expiring_timer_condition
          - nav2_distance_traveled_condition_bt_node
          - nav2_single_trigger_bt_node
          - nav2_goal_updated_controller_bt_node
          - nav2_is_battery_low_condition_bt_node
          - nav2_navigate_through_poses_action_bt_node
          - nav2_navigate_to_pose_action_bt_node
          - nav2_remove_passed_goals_action_bt_node
          - nav2_planner_selector_bt_node
          - nav2_controller_selector_bt_node
          - nav2_goal_checker_selector_bt_node
          - nav2_controller_cancel_bt_node
          - nav2_path_longer_on_approach_bt_node
          - nav2_wait_cancel_bt_node
          - nav2_spin_cancel_bt_node
          - nav2_back_up_cancel_bt_node
          - nav2_assisted_teleop_cancel_bt_node
          - nav2_drive_on_heading_cancel_bt_node
          - nav2_is_battery_charging_condition_bt_node
        robot_base_frame: base_link
        use_sim_time: true
        wait_for_service_timeout: 1000
    bt_navigator_navigate_through_poses_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    bt_navigator_navigate_to_pose_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    controller_server:
      ros__parameters:
        FollowPath:
          BaseObstacle.scale: 0.02
          GoalAlign.forward_point_distance: 0.1
          GoalAlign.scale: 24.0
          GoalDist.scale: 24.0
          PathAlign.forward_point_distance: 0.1
          PathAlign.scale: 32.0
          PathDist.scale: 32.0
          RotateToGoal.lookahead_time: -1.0
          RotateToGoal.scale: 32.0
          RotateToGoal.slowing_factor: 5.0
          acc_lim_theta: 3.2
          acc_lim_x: 2.5
          acc_lim_y: 0.0
          angular_granularity: 0.025
          critics:
            - RotateToGoal
            - Oscillation
            - BaseObstacle
            - GoalAlign
            - PathAlign
            - PathDist
            - GoalDist
          debug_trajectory_details: true
          decel_lim_theta: -3.2
          decel_lim_x: -2.5
          decel_lim_y: 0.0
          linear_granularity: 0.05
          max_speed_xy: 0.26
          max_vel_theta: 1.0
          max_vel_x: 0.26
          max_vel_y: 0.0
          min_speed_theta: 0.0
          min_speed_xy: 0.0
          min_vel_x: 0.0
          min_vel_y: 0.0
          plugin: dwb_core::DWBLocalPlanner
          short_circuit_trajectory_evaluation: true
          sim_time: 1.7
          stateful: true
          trans_stopped_velocity: 0.25
          transform_tolerance: 0.2
          vtheta_samples: 20
          vx_samples: 20
          vy_samples: 5
          xy_goal_tolerance: 0.25
        controller_frequency: 20.0
        controller_plugins: [ FollowPath ]
        failure_tolerance: 0.3
        general_goal_checker:
          plugin: nav2_controller::SimpleGoalChecker
          stateful: true
          xy_goal_tolerance: 0.25
          yaw_goal_tolerance: 0.25
        goal_checker_plugins: [ general_goal_checker ]
        min_theta_velocity_threshold: 0.001
        min_x_velocity_threshold: 0.001
        min_y_velocity_threshold: 0.5
        progress_checker:
          movement_time_allowance: 10.0
          plugin: nav2_controller::SimpleProgressChecker
          required_movement_radius: 0.5
        progress_checker_plugin: progress_checker
        use_sim_time: true
    global_costmap:
      global_costmap:
        ros__parameters:
          always_send_full_costmap: true
          global_frame: map
          inflation_layer:
            cost_scaling_factor: 3.0
            inflation_radius: 0.55
            plugin: nav2_costmap_2d::InflationLayer
          plugins: [ static_layer, inflation_layer ]
          publish_frequency: 1.0
          resolution: 0.05
          robot_base_frame: base_link
          robot_radius: 0.22
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
          track_unknown_space: true
          update_frequency: 1.0
          use_sim_time: true
    local_costmap:
      local_costmap:
        ros__parameters:
          always_send_full_costmap: true
          global_frame: odom
          height: 3
          inflation_layer:
            cost_scaling_factor: 3.0
            inflation_radius: 0.55
            plugin: nav2_costmap_2d::InflationLayer
          plugins: [ voxel_layer, inflation_layer ]
          publish_frequency: 2.0
          resolution: 0.05
          robot_base_frame: base_link
          robot_radius: 0.22
          rolling_window: true
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
          update_frequency: 5.0
          use_sim_time: true
          voxel_layer:
            enabled: true
            ground:
              clearing: true
              data_type: PointCloud2
              marking: false
              max_obstacle_height: 0.4
              obstacle_max_range: 2.5
              obstacle_min_range: 0.0
              raytrace_max_range: 3.0
              raytrace_min_range: 0.0
              topic: /camera/ground
            mark_threshold: 0
            max_obstacle_height: 2.0
            observation_sources: ground obstacles
            obstacles:
              clearing: true
              data_type: PointCloud2
              marking: true
              max_obstacle_height: 0.4
              obstacle_max_range: 2.5
              obstacle_min_range: 0.0
              raytrace_max_range: 3.0
              raytrace_min_range: 0.0
              topic: /camera/obstacles
            origin_z: 0.0
            plugin: nav2_costmap_2d::VoxelLayer
            publish_voxel_map: true
            z_resolution: 0.05
            z_voxels: 16
          width: 3
    map_server:
      ros__parameters: { use_sim_time: true, yaml_filename: "" }
    robot_state_publisher:
      ros__parameters: { use_sim_time: true }
    smoother_server:
      ros__parameters:
        simple_smoother:
          do_refinement: true
          max_its: 1000
          plugin: nav2_smoother::SimpleSmoother
          tolerance: 1.0e-10
        smoother_plugins: [ simple_smoother ]
        use_sim_time: true
    velocity_smoother:
      ros__parameters:
        deadband_velocity: [ 0.0, 0.0, 0.0 ]
        feedback: OPEN_LOOP
        max_accel: [ 2.5, 0.0, 3.2 ]
        max_decel: [ -2.5, 0.0, -3.2 ]
        max_velocity: [ 0.26, 0.0, 1.0 ]
        min_velocity: [ -0.26, 0.0, -1.0 ]
        odom_duration: 0.1
        odom_topic: odom
        scale_velocities: false
        smoothing_frequency: 20.0
        use_sim_time: true
        velocity_timeout: 1.0
    waypoint_follower:
      ros__parameters:
        loop_rate: 20
        stop_on_failure: false
        use_sim_time: true
        wait_at_waypoint:
          enabled: true
          plugin: nav2_waypoint_follower::WaitAtWaypoint
          waypoint_pause_duration: 200
        waypoint_task_executor_plugin: wait_at_waypoint
  params/turtlebot3_rgbd_scan_nav2_params.yaml:
    behavior_server:
      ros__parameters:
        assisted_teleop: { plugin: nav2_behaviors/AssistedTeleop }
        backup: { plugin: nav2_behaviors/BackUp }
        behavior_plugins: [ spin, backup, drive_on_heading, assisted_teleop, wait ]
        costmap_topic: local_costmap/costmap_raw
        cycle_frequency: 10.0
        drive_on_heading: { plugin: nav2_behaviors/DriveOnHeading }
        footprint_topic: local_costmap/published_footprint
        global_frame: odom
        max_rotational_vel: 1.0
        min_rotational_vel: 0.4
        robot_base_frame: base_link
        rotational_acc_lim: 3.2
        simulate_ahead_time: 2.0
        spin: { plugin: nav2_behaviors/Spin }
        transform_tolerance: 0.1
        use_sim_time: true
        wait: { plugin: nav2_behaviors/Wait }
    bt_navigator:
      ros__parameters:
        bt_loop_duration: 10
        default_server_timeout: 20
        global_frame: map
        odom_topic: /odom
        plugin_lib_names:
          - nav2_compute_path_to_pose_action_bt_node
          - nav2_compute_path_through_poses_action_bt_node
          - nav2_smooth_path_action_bt_node
          - nav2_follow_path_action_bt_node
          - nav2_spin_action_bt_node
          - nav2_wait_action_bt_node
          - nav2_assisted_teleop_action_bt_node
          - nav2_back_up_action_bt_node
          - nav2_drive_on_heading_bt_node
          - nav2_clear_costmap_service_bt_node
          - nav2_is_stuck_condition_bt_node
          - nav2_goal_reached_condition_bt_node
          - nav2_goal_updated_condition_bt_node
          - nav2_globally_updated_goal_condition_bt_node
          - nav2_is_path_valid_condition_bt_node
          - nav2_initial_pose_received_condition_bt_node
          - nav2_reinitialize_global_localization_service_bt_node
          - nav2_rate_controller_bt_node
          - nav2_distance_controller_bt_node
          - nav2_speed_controller_bt_node
          - nav2_truncate_path_action_bt_node
          - nav2_truncate_path_local_action_bt_node
          - nav2_goal_updater_node_bt_node
          - nav2_recovery_node_bt_node
          - nav2_pipeline_sequence_bt_node
          - nav2_round_robin_node_bt_node
          - nav2_transform_available_condition_bt_node
          - nav2_time_expired_condition_bt_node
          - nav2_path_expiring_timer_condition
          - nav2_distance_traveled_condition_bt_node
          - nav2_single_trigger_bt_node
          - nav2_goal_updated_controller_bt_node
          - nav2_is_battery_low_condition_bt_node
          - nav2_navigate_through_poses_action_bt_node
          - nav2_navigate_to_pose_action_bt_node
          - nav2_remove_passed_goals_action_bt_node
          - nav2_planner_selector_bt_node
          - nav2_controller_selector_bt_node
          - nav2_goal_checker_selector_bt_node
          - nav2_controller_cancel_bt_node
          - nav2_path_longer_on_approach_bt_node
          - nav2_wait_cancel_bt_node
          - nav2_spin_cancel_bt_node
          - nav2_back_up_cancel_bt_node
          - nav2_assisted_teleop_cancel_bt_node
          - nav2_drive_on_heading_cancel_bt_node
          - nav2_is_battery_charging_condition_bt_node
        robot_base_frame: base_link
        use_sim_time: true
        wait_for_service_timeout: 1000
    bt_navigator_navigate_through_poses_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    bt_navigator_navigate_to_pose_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    controller_server:
      ros__parameters:
        FollowPath:
          BaseObstacle.scale: 0.02
          GoalAlign.forward_point_distance: 0.1
          GoalAlign.scale: 24.0
          GoalDist.scale: 24.0
          PathAlign.forward_point_distance: 0.1
          PathAlign.scale: 32.0
          PathDist.scale: 32.0
          RotateToGoal.lookahead_time: -1.0
          RotateToGoal.scale: 32.0
          RotateToGoal.slowing_factor: 5.0
          acc_lim_theta: 3.2
          acc_lim_x: 2.5
          acc_lim_y: 0.0
          angular_granularity: 0.025
          critics:
            - RotateToGoal
            - Oscillation
            - BaseObstacle
            - GoalAlign
            - PathAlign
            - PathDist
            - GoalDist
          debug_trajectory_details: true
          decel_lim_theta: -3.2
          decel_lim_x: -2.5
          decel_lim_y: 0.0
          linear_granularity: 0.05
          max_speed_xy: 0.26
          max_vel_theta: 1.0
          max_vel_x: 0.26
          max_vel_y: 0.0
          min_speed_theta: 0.0
          min_speed_xy: 0.0
          min_vel_x: 0.0
          min_vel_y: 0.0
          plugin: dwb_core::DWBLocalPlanner
          short_circuit_trajectory_evaluation: true
          sim_time: 1.7
          stateful: true
          trans_stopped_velocity: 0.25
          transform_tolerance: 0.2
          vtheta_samples: 20
          vx_samples: 20
          vy_samples: 5
          xy_goal_tolerance: 0.25
        controller_frequency: 20.0
        controller_plugins: [ FollowPath ]
        failure_tolerance: 0.3
        general_goal_checker:
          plugin: nav2_controller::SimpleGoalChecker
          stateful: true
          xy_goal_tolerance: 0.25
          yaw_goal_tolerance: 0.25
        goal_checker_plugins: [ general_goal_checker ]
        min_theta_velocity_threshold: 0.001
        min_x_velocity_threshold: 0.001
        min_y_velocity_threshold: 0.5
        progress_checker:
          movement_time_allowance: 10.0
          plugin: nav2_controller::SimpleProgressChecker
          required_movement_radius: 0.5
        progress_checker_plugin: progress_checker
        use_sim_time: true
    global_costmap:
      global_costmap:
        ros__parameters:
          always_send_full_costmap: true
          global_frame: map
          inflation_layer:
            cost_scaling_factor: 3.0
            inflation_radius: 0.55
            plugin: nav2_costmap_2d::InflationLayer
          plugins: [ static_layer, inflation_layer ]
          publish_frequency: 1.0
          resolution: 0.05
          robot_base_frame: base_link
          robot_radius: 0.22
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
          track_unknown_space: true
          update_frequency: 1.0
          use_sim_time: true
    local_costmap:
      local_costmap:
        ros__parameters:
          always_send_full_costmap: true
          global_frame: odom
          height: 3
          inflation_layer:
            cost_scaling_factor: 3.0
            inflation_radius: 0.55
            plugin: nav2_costmap_2d::InflationLayer
          plugins: [ voxel_layer, inflation_layer ]
          publish_frequency: 2.0
          resolution: 0.05
          robot_base_frame: base_link
          robot_radius: 0.22
          rolling_window: true
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
          update_frequency: 5.0
          use_sim_time: true
          voxel_layer:
            enabled: true
            ground:
              clearing: true
              data_type: PointCloud2
              marking: false
              max_obstacle_height: 0.4
              obstacle_max_range: 2.5
              obstacle_min_range: 0.0
              raytrace_max_range: 3.0
              raytrace_min_range: 0.0
              topic: /camera/ground
            mark_threshold: 0
            max_obstacle_height: 2.0
            observation_sources: scan ground obstacles
            obstacles:
              clearing: true
              data_type: PointCloud2
              marking: true
              max_obstacle_height: 0.4
              obstacle_max_range: 2.5
              obstacle_min_range: 0.0
              raytrace_max_range: 3.0
              raytrace_min_range: 0.0
              topic: /camera/obstacles
            origin_z: 0.0
            plugin: nav2_costmap_2d::VoxelLayer
            publish_voxel_map: true
            scan:
              clearing: true
              data_type: LaserScan
              marking: true
              max_obstacle_height: 2.0
              obstacle_max_range: 2.5
              obstacle_min_range: 0.0
              raytrace_max_range: 3.0
              raytrace_min_range: 0.0
              topic: /scan
            z_resolution: 0.05
            z_voxels: 16
          width: 3
    planner_server:
      ros__parameters:
        GridBased:
          allow_unknown: true
          plugin: nav2_navfn_planner/NavfnPlanner
          tolerance: 0.5
          use_astar: false
        expected_planner_frequency: 20.0
        planner_plugins: [ GridBased ]
        use_sim_time: true
    robot_state_publisher:
      ros__parameters: { use_sim_time: true }
    smoother_server:
      ros__parameters:
        simple_smoother:
          do_refinement: true
          max_its: 1000
          plugin: nav2_smoother::SimpleSmoother
          tolerance: 1.0e-10
        smoother_plugins: [ simple_smoother ]
        use_sim_time: true
    velocity_smoother:
      ros__parameters:
        deadband_velocity: [ 0.0, 0.0, 0.0 ]
        feedback: OPEN_LOOP
        max_accel: [ 2.5, 0.0, 3.2 ]
        max_decel: [ -2.5, 0.0, -3.2 ]
        max_velocity: [ 0.26, 0.0, 1.0 ]
        min_velocity: [ -0.26, 0.0, -1.0 ]
        odom_duration: 0.1
        odom_topic: odom
        scale_velocities: false
        smoothing_frequency: 20.0
        use_sim_time: true
        velocity_timeout: 1.0
    waypoint_follower:
      ros__parameters:
        loop_rate: 20
        stop_on_failure: false
        use_sim_time: true
        wait_at_waypoint:
          enabled: true
          plugin: nav2_waypoint_follower::WaitAtWaypoint
          waypoint_pause_duration: 200
        waypoint_task_executor_plugin: wait_at_waypoint
  params/turtlebot3_scan_nav2_params.yaml:
    behavior_server:
      ros__parameters:
        assisted_teleop: { plugin: nav2_behaviors/AssistedTeleop }
        backup: { plugin: nav2_behaviors/BackUp }
        behavior_plugins: [ spin, backup, drive_on_heading, assisted_teleop, wait ]
        costmap_topic: local_costmap/costmap_raw
        cycle_frequency: 10.0
        drive_on_heading: { plugin: nav2_behaviors/DriveOnHeading }
        footprint_topic: local_costmap/published_footprint
        global_frame: icp_odom
        max_rotational_vel: 1.0
        min_rotational_vel: 0.4
        robot_base_frame: base_link
        rotational_acc_lim: 3.2
        simulate_ahead_time: 2.0
        spin: { plugin: nav2_behaviors/Spin }
        transform_tolerance: 0.1
        use_sim_time: true
        wait: { plugin: nav2_behaviors/Wait }
    bt_navigator:
      ros__parameters:
        bt_loop_duration: 10
        default_server_timeout: 20
        global_frame: map
        odom_topic: /odom
        plugin_lib_names:
          - nav2_compute_path_to_pose_action_bt_node
          - nav2_compute_path_through_poses_action_bt_node
          - nav2_smooth_path_action_bt_node
          - nav2_follow_path_action_bt_node
          - nav2_spin_action_bt_node
          - nav2_wait_action_bt_node
          - nav2_assisted_teleop_action_bt_node
          - nav2_back_up_action_bt_node
          - nav2_drive_on_heading_bt_node
          - nav2_clear_costmap_service_bt_node
          - nav2_is_stuck_condition_bt_node
          - nav2_goal_reached_condition_bt_node
          - nav2_goal_updated_condition_bt_node
          - nav2_globally_updated_goal_condition_bt_node
          - nav2_is_path_valid_condition_bt_node
          - nav2_initial_pose_received_condition_bt_node
          - nav2_reinitialize_global_localization_service_bt_node
          - nav2_rate_controller_bt_node
          - nav2_distance_controller_bt_node
          - nav2_speed_controller_bt_node
          - nav2_truncate_path_action_bt_node
          - nav2_truncate_path_local_action_bt_node
          - nav2_goal_updater_node_bt_node
          - nav2_recovery_node_bt_node
          - nav2_pipeline_sequence_bt_node
          - nav2_round_robin_node_bt_node
          - nav2_transform_available_condition_bt_node
          - nav2_time_expired_condition_bt_node
          - nav2_path_expiring_timer_condition
          - nav2_distance_traveled_condition_bt_node
          - nav2_single_trigger_bt_node
          - nav2_goal_updated_controller_bt_node
          - nav2_is_battery_low_condition_bt_node
          - nav2_navigate_through_poses_action_bt_node
          - nav2_navigate_to_pose_action_bt_node
          - nav2_remove_passed_goals_action_bt_node
          - nav2_planner_selector_bt_node
          - nav2_controller_selector_bt_node
          - nav2_goal_checker_selector_bt_node
          - nav2_controller_cancel_bt_node
          - nav2_path_longer_on_approach_bt_node
          - nav2_wait_cancel_bt_node
          - nav2_spin_cancel_bt_node
          - nav2_back_up_cancel_bt_node
          - nav2_assisted_teleop_cancel_bt_node
          - nav2_drive_on_heading_cancel_bt_node
          - nav2_is_battery_charging_condition_bt_node
        robot_base_frame: base_link
        use_sim_time: true
        wait_for_service_timeout: 1000
    bt_navigator_navigate_through_poses_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    bt_navigator_navigate_to_pose_rclcpp_node:
      ros__parameters: { use_sim_time: true }
    controller_server:
      ros__parameters:
        FollowPath:
          BaseObstacle.scale: 0.02
          GoalAlign.forward_point_distance: 0.1
          GoalAlign.scale: 24.0
          GoalDist.scale: 24.0
          PathAlign.forward_point_distance: 0.1
          PathAlign.scale: 32.0
          PathDist.scale: 32.0
          RotateToGoal.lookahead_time: -1.0
          RotateToGoal.scale: 32.0
          RotateToGoal.slowing_factor: 5.0
          acc_lim_theta: 3.2
          acc_lim_x: 2.5
          acc_lim_y: 0.0
          angular_granularity: 0.025
          critics:
            - RotateToGoal
            - Oscillation
            - BaseObstacle
            - GoalAlign
            - PathAlign
            - PathDist
            - GoalDist
          debug_trajectory_details: true
          decel_lim_theta: -3.2
          decel_lim_x: -2.5
          decel_lim_y: 0.0
          linear_granularity: 0.05
          max_speed_xy: 0.26
          max_vel_theta: 1.0
          max_vel_x: 0.26
          max_vel_y: 0.0
          min_speed_theta: 0.0
          min_speed_xy: 0.0
          min_vel_x: 0.0
          min_vel_y: 0.0
          plugin: dwb_core::DWBLocalPlanner
          short_circuit_trajectory_evaluation: true
          sim_time: 1.7
          stateful: true
          trans_stopped_velocity: 0.25
          transform_tolerance: 0.2
          vtheta_samples: 20
          vx_samples: 20
          vy_samples: 5
          xy_goal_tolerance: 0.25
        controller_frequency: 20.0
        controller_plugins: [ FollowPath ]
        failure_tolerance: 0.3
        general_goal_checker:
          plugin: nav2_controller::SimpleGoalChecker
          stateful: true
          xy_goal_tolerance: 0.25
          yaw_goal_tolerance: 0.25
        goal_checker_plugins: [ general_goal_checker ]
        min_theta_velocity_threshold: 0.001
        min_x_velocity_threshold: 0.001
        min_y_velocity_threshold: 0.5
        progress_checker:
          movement_time_allowance: 10.0
          plugin: nav2_controller::SimpleProgressChecker
          required_movement_radius: 0.5
        progress_checker_plugin: progress_checker
        use_sim_time: true
    global_costmap:
      global_costmap:
        ros__parameters:
          always_send_full_costmap: true
          global_frame: map
          inflation_layer:
            cost_scaling_factor: 3.0
            inflation_radius: 0.55
            plugin: nav2_costmap_2d::InflationLayer
          obstacle_layer:
            enabled: true
            observation_sources: scan
            plugin: nav2_costmap_2d::ObstacleLayer
            scan:
              clearing: true
              data_type: LaserScan
              marking: true
              max_obstacle_height: 2.0
              obstacle_max_range: 2.5
              obstacle_min_range: 0.0
              raytrace_max_range: 3.0
              raytrace_min_range: 0.0
              topic: /scan
          plugins: [ static_layer, obstacle_layer, inflation_layer ]
          publish_frequency: 1.0
          resolution: 0.05
          robot_base_frame: base_link
          robot_radius: 0.22
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
          track_unknown_space: true
          update_frequency: 1.0
          use_sim_time: true
    local_costmap:
      local_costmap:
        ros__parameters:
          always_send_full_costmap: true
          global_frame: icp_odom
          height: 3
          inflation_layer:
            cost_scaling_factor: 3.0
            inflation_radius: 0.55
            plugin: nav2_costmap_2d::InflationLayer
          plugins: [ voxel_layer, inflation_layer ]
          publish_frequency: 2.0
          resolution: 0.05
          robot_base_frame: base_link
          robot_radius: 0.22
          rolling_window: true
          static_layer: { map_subscribe_transient_local: true, plugin: nav2_costmap_2d::StaticLayer }
          update_frequency: 5.0
          use_sim_time: true
          voxel_layer:
            enabled: true
            mark_threshold: 0
            max_obstacle_height: 2.0
            observation_sources: scan
            origin_z: 0.0
            plugin: nav2_costmap_2d::VoxelLayer
            publish_voxel_map: true
            scan:
              clearing: true
              data_type: LaserScan
              marking: true
              max_obstacle_height: 2.0
              obstacle_max_range: 2.5
              obstacle_min_range: 0.0
              raytrace_max_range: 3.0
              raytrace_min_range: 0.0
              topic: /scan
            z_resolution: 0.05
            z_voxels: 16
          width: 3
    planner_server:
      ros__parameters:
        GridBased:
          allow_unknown: true
          plugin: nav2_navfn_planner/NavfnPlanner
          tolerance: 0.5
          use_astar: false
        expected_planner_frequency: 20.0
        planner_plugins: [ GridBased ]
        use_sim_time: true
    robot_state_publisher:
      ros__parameters: { use_sim_time: true }
    smoother_server:
      ros__parameters:
        simple_smoother:
          do_refinement: true
          max_its: 1000
          plugin: nav2_smoother::SimpleSmoother
          tolerance: 1.0e-10
        smoother_plugins: [ simple_smoother ]
        use_sim_time: true
    velocity_smoother:
      ros__parameters:
        deadband_velocity: [ 0.0, 0.0, 0.0 ]
        feedback: OPEN_LOOP
        max_accel: [ 2.5, 0.0, 3.2 ]
        max_decel: [ -2.5, 0.0, -3.2 ]
        max_velocity: [ 0.26, 0.0, 1.0 ]
        min_velocity: [ -0.26, 0.0, -1.0 ]
        odom_duration: 0.1
        odom_topic: odom
        scale_velocities: false
        smoothing_frequency: 20.0
        use_sim_time: true
        velocity_timeout: 1.0
    waypoint_follower:
      ros__parameters:
        loop_rate: 20
        stop_on_failure: false
        use_sim_time: true
        wait_at_waypoint:
          enabled: true
          plugin: nav2_waypoint_follower::WaitAtWaypoint
          waypoint_pause_duration: 200
        waypoint_task_executor_plugin: wait_at_waypoint
