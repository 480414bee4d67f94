format: 2
name: rtabmap_examples
version: 0.22.1+3
ros: 2
fromGitRepo: https://github.com/introlab/rtabmap_ros.git:humble-devel
commit: 2a31e433d2b072795ae90a62abcdd0c00691e04d
path: rtabmap_examples
license: BSD
buildType: ament_cmake
dependencies:
  imu_filter_madgwick: "*"
  realsense2_camera: "*"
  rtabmap_odom: "*"
  rtabmap_rviz_plugins: "*"
  rtabmap_slam: "*"
  rtabmap_util: "*"
  rtabmap_viz: "*"
  tf2_ros: "*"
  velodyne: "*"
systems:
  depthai:
    fromFile: rtabmap_examples/launch/depthai.launch.py
    launchFile: true
    subSystems:
      stereo_inertial_node:
        from: depthai_examples.stereo_inertial_node
        fromFile: $(find-pkg-share depthai_examples)/launch/stereo_inertial_node.launch.py
        arguments: { depth_aligned: "false", enableRviz: "false", monoResolution: 400p }
        scope: shared
        at: launch/depthai.launch.py:29
    nodes:
      imu_filter_madgwick_node:
        from: imu_filter_madgwick.imu_filter_madgwick_node
        name: null
        remap: { imu/data_raw: /imu }
        parameters: { publish_tf: false, use_mag: false, world_frame: enu }
        after: stereo_inertial_node
        at: launch/depthai.launch.py:47
      rgbd_odometry:
        from: rtabmap_odom.rgbd_odometry
        name: null
        remap: { imu: /imu/data }
        parameters:
          approx_sync: false
          frame_id: oak-d-base-frame
          subscribe_odom_info: true
          subscribe_rgbd: true
          wait_imu_to_init: true
        after: stereo_inertial_node
        at: launch/depthai.launch.py:55
      rgbd_sync:
        from: rtabmap_sync.rgbd_sync
        name: null
        remap:
          depth/image: /stereo/depth
          rgb/camera_info: /right/camera_info
          rgb/image: /right/image_rect
        parameters:
          approx_sync: false
          frame_id: oak-d-base-frame
          subscribe_odom_info: true
          subscribe_rgbd: true
          wait_imu_to_init: true
        after: stereo_inertial_node
        at: launch/depthai.launch.py:39
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        args: [ -d ]
        remap: { imu: /imu/data }
        parameters:
          approx_sync: false
          frame_id: oak-d-base-frame
          subscribe_odom_info: true
          subscribe_rgbd: true
          wait_imu_to_init: true
        after: stereo_inertial_node
        at: launch/depthai.launch.py:61
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        remap: { imu: /imu/data }
        parameters:
          approx_sync: false
          frame_id: oak-d-base-frame
          subscribe_odom_info: true
          subscribe_rgbd: true
          wait_imu_to_init: true
        after: stereo_inertial_node
        at: launch/depthai.launch.py:68
    leaves:
      arguments: { depth_aligned: "false", enableRviz: "false", monoResolution: 400p }
      after: stereo_inertial_node
    at: launch/depthai.launch.py
  euroc_datasets:
    fromFile: rtabmap_examples/launch/euroc_datasets.launch.py
    launchFile: true
    arguments:
      gt: { default: "false" }
    nodes:
      complementary_filter_node:
        from: imu_complementary_filter.complementary_filter_node
        name: null
        remap: { imu/data_raw: /imu0 }
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/euroc_datasets.launch.py:59
        parameters: { publish_tf: false, use_mag: false, world_frame: enu }
        at: launch/euroc_datasets.launch.py:118
      image_proc:
        from: image_proc.image_proc
        name: null
        namespace: stereo_camera/left
        remap: { image: /cam0/image_raw, image_raw: /cam0/image_raw }
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/euroc_datasets.launch.py:59
        at: launch/euroc_datasets.launch.py:105
      image_proc_2:
        from: image_proc.image_proc
        name: null
        namespace: stereo_camera/right
        remap: { image: /cam1/image_raw, image_raw: /cam1/image_raw }
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/euroc_datasets.launch.py:59
        at: launch/euroc_datasets.launch.py:111
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(var gt)
        args: [ -d ]
        remap:
          imu: /imu/data
          left/camera_info: /stereo_camera/left/camera_info
          left/image_rect: /stereo_camera/left/image_rect
          right/camera_info: /stereo_camera/right/camera_info
          right/image_rect: /stereo_camera/right/image_rect
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/euroc_datasets.launch.py:59
        parameters:
          RGBD/AngularUpdate: "0"
          RGBD/CreateOccupancyGrid: "false"
          RGBD/LinearUpdate: "0"
          Rtabmap/CreateIntermediateNodes: "true"
          approx_sync: false
          frame_id: base_link
          ground_truth_base_frame_id: base_link_gt
          ground_truth_frame_id: world
          subscribe_odom_info: true
          subscribe_stereo: true
          wait_imu_to_init: true
        at: launch/euroc_datasets.launch.py:68
      rtabmap_2:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(not $(var gt))
        args: [ -d ]
        remap:
          imu: /imu/data
          left/camera_info: /stereo_camera/left/camera_info
          left/image_rect: /stereo_camera/left/image_rect
          right/camera_info: /stereo_camera/right/camera_info
          right/image_rect: /stereo_camera/right/image_rect
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/euroc_datasets.launch.py:59
        parameters:
          RGBD/AngularUpdate: "0"
          RGBD/CreateOccupancyGrid: "false"
          RGBD/LinearUpdate: "0"
          Rtabmap/CreateIntermediateNodes: "true"
          approx_sync: false
          frame_id: base_link
          subscribe_odom_info: true
          subscribe_stereo: true
          wait_imu_to_init: true
        at: launch/euroc_datasets.launch.py:76
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        remap:
          imu: /imu/data
          left/camera_info: /stereo_camera/left/camera_info
          left/image_rect: /stereo_camera/left/image_rect
          right/camera_info: /stereo_camera/right/camera_info
          right/image_rect: /stereo_camera/right/image_rect
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/euroc_datasets.launch.py:59
        parameters:
          RGBD/AngularUpdate: "0"
          RGBD/CreateOccupancyGrid: "false"
          RGBD/LinearUpdate: "0"
          Rtabmap/CreateIntermediateNodes: "true"
          approx_sync: false
          frame_id: base_link
          subscribe_odom_info: true
          subscribe_stereo: true
          wait_imu_to_init: true
        at: launch/euroc_datasets.launch.py:83
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "3.1415926", "-1.570796", "0", base_link, imu4 ]
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/euroc_datasets.launch.py:59
        at: launch/euroc_datasets.launch.py:124
      static_transform_publisher_2:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "-0.021640", "-0.064677", "0.009811", "1.555925", "0.025777", "0.003757", imu4, cam0 ]
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/euroc_datasets.launch.py:59
        at: launch/euroc_datasets.launch.py:127
      static_transform_publisher_3:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "-0.019844", "0.045369", "0.007862", "1.558237", "0.025393", "0.017907", imu4, cam1 ]
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/euroc_datasets.launch.py:59
        at: launch/euroc_datasets.launch.py:130
      static_transform_publisher_4:
        from: tf2_ros.static_transform_publisher
        name: null
        args:
          - "0.12395"
          - "-0.02781"
          - "-0.06901"
          - "0"
          - "0"
          - "0"
          - vicon/firefly_sbx/firefly_sbx
          - base_link_gt
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/euroc_datasets.launch.py:59
        at: launch/euroc_datasets.launch.py:133
      static_transform_publisher_5:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "0", "0", "0", world, map ]
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/euroc_datasets.launch.py:59
        at: launch/euroc_datasets.launch.py:136
      stereo_odometry:
        from: rtabmap_odom.stereo_odometry
        name: null
        remap:
          imu: /imu/data
          left/camera_info: /stereo_camera/left/camera_info
          left/image_rect: /stereo_camera/left/image_rect
          right/camera_info: /stereo_camera/right/camera_info
          right/image_rect: /stereo_camera/right/image_rect
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/euroc_datasets.launch.py:59
        parameters:
          RGBD/AngularUpdate: "0"
          RGBD/CreateOccupancyGrid: "false"
          RGBD/LinearUpdate: "0"
          Rtabmap/CreateIntermediateNodes: "true"
          approx_sync: false
          frame_id: base_link
          subscribe_odom_info: true
          subscribe_stereo: true
          wait_imu_to_init: true
        at: launch/euroc_datasets.launch.py:63
      transform_to_tf:
        from: rtabmap_util.transform_to_tf.py
        name: null
        remap: { transform: /vicon/firefly_sbx/firefly_sbx }
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/euroc_datasets.launch.py:59
        parameters: { child_frame_id: vicon/firefly_sbx/firefly_sbx, frame_id: world }
        at: launch/euroc_datasets.launch.py:140
      yaml_to_camera_info:
        from: rtabmap_util.yaml_to_camera_info.py
        name: null
        namespace: stereo_camera
        remap: { camera_info: left/camera_info, image: /cam0/image_raw }
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/euroc_datasets.launch.py:59
        parameters: { yaml_path: $(find-pkg-share rtabmap_examples)/config/euroc_left.yaml }
        at: launch/euroc_datasets.launch.py:89
      yaml_to_camera_info_2:
        from: rtabmap_util.yaml_to_camera_info.py
        name: null
        namespace: stereo_camera
        remap: { camera_info: right/camera_info, image: /cam1/image_raw }
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/euroc_datasets.launch.py:59
        parameters: { yaml_path: $(find-pkg-share rtabmap_examples)/config/euroc_right.yaml }
        at: launch/euroc_datasets.launch.py:97
    leaves:
      parameterSources:
        - values: { use_sim_time: true }
          at: launch/euroc_datasets.launch.py:59
    at: launch/euroc_datasets.launch.py
  k4a:
    fromFile: rtabmap_examples/launch/k4a.launch.py
    launchFile: true
    nodes:
      imu_filter_madgwick_node:
        from: imu_filter_madgwick.imu_filter_madgwick_node
        name: null
        remap: { imu/data_raw: /imu }
        parameters: { publish_tf: false, use_mag: false, world_frame: enu }
        at: launch/k4a.launch.py:65
      node:
        from: azure_kinect_ros_driver.node
        name: null
        parameters: { color_enabled: true, depth_mode: WFOV_2X2BINNED, fps: 15 }
        at: launch/k4a.launch.py:58
      rgbd_odometry:
        from: rtabmap_odom.rgbd_odometry
        name: null
        remap:
          depth/image: /depth_to_rgb/image_raw
          imu: /imu/data
          rgb/camera_info: /rgb/camera_info
          rgb/image: /rgb/image_raw
          rgbd_image: odom_rgbd_image
        parameters:
          Rtabmap/ImagesAlreadyRectified: "False"
          approx_sync: true
          approx_sync_max_interval: 0.01
          frame_id: camera_base
          keep_color: true
          queue_size: 30
          wait_imu_to_init: true
        at: launch/k4a.launch.py:31
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        args: [ -d ]
        remap:
          depth/image: /depth_to_rgb/image_raw
          imu: /imu/data
          rgb/camera_info: /rgb/camera_info
          rgb/image: /rgb/image_raw
          rgbd_image: odom_rgbd_image
        parameters: { frame_id: camera_base, subscribe_odom_info: true, subscribe_rgbd: true }
        at: launch/k4a.launch.py:45
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        remap:
          depth/image: /depth_to_rgb/image_raw
          imu: /imu/data
          rgb/camera_info: /rgb/camera_info
          rgb/image: /rgb/image_raw
          rgbd_image: odom_rgbd_image
        parameters: { frame_id: camera_base, subscribe_odom_info: true, subscribe_rgbd: true }
        at: launch/k4a.launch.py:52
    at: launch/k4a.launch.py
  kinect_xbox_360:
    fromFile: rtabmap_examples/launch/kinect_xbox_360.launch.py
    launchFile: true
    nodes:
      kinect_ros2_node:
        from: kinect_ros2.kinect_ros2_node
        name: null
        namespace: kinect
        parameters: { depth_registration: true }
        at: launch/kinect_xbox_360.launch.py:25
      rgbd_odometry:
        from: rtabmap_odom.rgbd_odometry
        name: null
        namespace: rtabmap
        remap:
          depth/image: /kinect/depth_registered/image_raw
          rgb/camera_info: /kinect/rgb/camera_info
          rgb/image: /kinect/rgb/image_raw
        parameters:
          approx_sync: true
          frame_id: camera_link
          subscribe_depth: true
          subscribe_odom_info: true
        at: launch/kinect_xbox_360.launch.py:35
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        namespace: rtabmap
        args: [ -d ]
        remap:
          depth/image: /kinect/depth_registered/image_raw
          rgb/camera_info: /kinect/rgb/camera_info
          rgb/image: /kinect/rgb/image_raw
        parameters:
          approx_sync: true
          frame_id: camera_link
          subscribe_depth: true
          subscribe_odom_info: true
        at: launch/kinect_xbox_360.launch.py:41
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        namespace: rtabmap
        remap:
          depth/image: /kinect/depth_registered/image_raw
          rgb/camera_info: /kinect/rgb/camera_info
          rgb/image: /kinect/rgb/image_raw
        parameters:
          approx_sync: true
          frame_id: camera_link
          subscribe_depth: true
          subscribe_odom_info: true
        at: launch/kinect_xbox_360.launch.py:48
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "0", "-1.57", "0", "-1.57", camera_link, kinect_rgb ]
        at: launch/kinect_xbox_360.launch.py:31
    at: launch/kinect_xbox_360.launch.py
  lidar3d:
    fromFile: rtabmap_examples/launch/lidar3d.launch.py
    launchFile: true
    arguments:
      deskewing: { default: "true" }
      deskewing_slerp: { default: "true" }
      expected_update_rate: { default: "15.0" }
      fixed_frame_id: { default: "" }
      frame_id: { default: velodyne }
      imu_topic: { default: "" }
      lidar_topic: { default: /velodyne_points }
      localization: { default: "false" }
      min_loop_closure_overlap: { default: "0.2" }
      qos: { default: "1" }
      rgbd_image_topic: { default: "" }
      rgbd_images_topic: { default: "" }
      use_sim_time: { default: "false" }
      voxel_size: { default: "0.1" }
    subSystems:
      include:
        from: "*.*"
        fromFile: $(unknown)
        if: $(and $(not $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'")))) $(eval '$(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing)' == 'true'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) + $(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var imu_topic) ''))) > 1'))
        scope: shared
        at: launch/lidar3d.launch.py:190
    nodes:
      icp_odometry:
        from: rtabmap_odom.icp_odometry
        name: null
        if: $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) True $(or $(not $(eval '$(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing)' == 'true'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) + $(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var imu_topic) ''))) > 1')) $(unknown)))
        remap:
          imu: $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) $(var imu_topic) $(if $(equals $(var imu_topic) '') imu_not_used $(if $(equals $(var imu_topic) '') imu_not_used $(var imu_topic))))
          odom: icp_odom
          rgbd_image: $(if $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) True $(not $(equals $(var rgbd_image_topic) ''))) $(var rgbd_image_topic) '')
          rgbd_images: $(if $(and $(not $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'")))) $(not $(equals $(var rgbd_images_topic) ''))) $(var rgbd_images_topic) '')
          scan_cloud: $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) $(var lidar_topic)/deskewed $(if $(equals $(var imu_topic) '') $(if $(equals $(var fixed_frame_id) '') $(var lidar_topic) $(if $(equals $(var fixed_frame_id) '') $(var lidar_topic) $(var lidar_topic)/deskewed)) $(if $(equals $(var imu_topic) '') $(var lidar_topic) $(var lidar_topic)/deskewed)))
        parameters:
          Icp/CorrespondenceRatio: "0.01"
          Icp/Epsilon: "0.001"
          Icp/Iterations: "10"
          Icp/MaxCorrespondenceDistance: $(str $(eval "float('$(var voxel_size)') * 10.0"))
          Icp/MaxTranslation: "3"
          Icp/OutlierRatio: "0.7"
          Icp/PointToPlane: "true"
          Icp/PointToPlaneK: "20"
          Icp/PointToPlaneRadius: "0"
          Icp/Strategy: "1"
          Icp/VoxelSize: $(str $(eval "float('$(var voxel_size)')"))
          Odom/ScanKeyFrameThr: "0.4"
          OdomF2M/BundleAdjustment: "false"
          OdomF2M/ScanMaxSize: "15000"
          OdomF2M/ScanSubtractRadius: $(str $(eval "float('$(var voxel_size)')"))
          approx_sync: $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) True $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) True)))
          deskewing: $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) False $(if $(equals $(var imu_topic) '') $(if $(equals $(var fixed_frame_id) '') $(if $(eval "'$(var deskewing)' == 'true'") True $(if $(eval "'$(var deskewing)' == 'true'") True $(bool $(eval "'$(var deskewing)' == 'True'")))) $(bool $(equals $(var fixed_frame_id) ''))) $(bool $(equals $(var imu_topic) ''))))
          deskewing_slerp: $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) True $(if $(eval "'$(var deskewing_slerp)' == 'true'") True $(if $(eval "'$(var deskewing_slerp)' == 'true'") True $(bool $(eval "'$(var deskewing_slerp)' == 'True'")))))
          expected_update_rate: $(var expected_update_rate)
          frame_id: $(var frame_id)
          guess_frame_id: $(str $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) $(str $(var fixed_frame_id)) $(str $(if $(equals $(var imu_topic) '') $(str $(var fixed_frame_id)) $(str $(if $(equals $(var imu_topic) '') $(str $(var fixed_frame_id)) $(str $(var frame_id)_stabilized)))))))
          odom_frame_id: icp_odom
          qos: $(var qos)
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.2
          wait_imu_to_init: $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) True $(if $(equals $(var imu_topic) '') $(unset) $(if $(equals $(var imu_topic) '') $(unset) True)))
        at: launch/lidar3d.launch.py:142
      imu_to_tf:
        from: rtabmap_util.imu_to_tf
        name: null
        if: $(and $(not $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'")))) $(and $(or $(not $(eval '$(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing)' == 'true'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) + $(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var imu_topic) ''))) > 1')) $(unknown)) $(not $(equals $(var imu_topic) ''))))
        remap: { imu/data: $(var imu_topic) }
        parameters:
          base_frame_id: $(var frame_id)
          fixed_frame_id: $(str $(var frame_id)_stabilized)
          use_sim_time: $(var use_sim_time)
          wait_for_transform_duration: 0.001
        at: launch/lidar3d.launch.py:164
      lidar_deskewing:
        from: rtabmap_util.lidar_deskewing
        name: null
        if: $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) True $(and $(or $(not $(eval '$(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing)' == 'true'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) + $(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var imu_topic) ''))) > 1')) $(unknown)) $(and $(any $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) ''))) $(if $(equals $(var imu_topic) '') $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) ''))))))
        remap: { input_cloud: $(var lidar_topic) }
        parameters:
          fixed_frame_id: $(str $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) $(str $(var fixed_frame_id)) $(str $(if $(equals $(var imu_topic) '') $(str $(var fixed_frame_id)) $(str $(var frame_id)_stabilized)))))
          slerp: true
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.2
        at: launch/lidar3d.launch.py:176
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(and $(not $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'")))) $(and $(or $(not $(eval '$(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing)' == 'true'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) + $(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var imu_topic) ''))) > 1')) $(unknown)) $(and $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'")) $(if $(eval "'$(var localization)' == 'true'") True $(eval "'$(var localization)' == 'True'")))))
        remap: { imu: imu_not_used, odom: icp_odom, scan_cloud: $(var lidar_topic) }
        parameters:
          Icp/CorrespondenceRatio: $(str $(var min_loop_closure_overlap))
          Icp/Epsilon: "0.001"
          Icp/Iterations: "10"
          Icp/MaxCorrespondenceDistance: $(str $(eval "float('$(var voxel_size)') * 10.0"))
          Icp/MaxTranslation: "3"
          Icp/OutlierRatio: "0.7"
          Icp/PointToPlane: "true"
          Icp/PointToPlaneK: "20"
          Icp/PointToPlaneRadius: "0"
          Icp/Strategy: "1"
          Icp/VoxelSize: $(str $(eval "float('$(var voxel_size)')"))
          Mem/IncrementalMemory: "False"
          Mem/InitWMWithAllNodes: "True"
          Mem/NotLinkedNodesKept: "false"
          Mem/STMSize: "30"
          RGBD/AngularUpdate: "0.05"
          RGBD/CreateOccupancyGrid: "false"
          RGBD/LinearUpdate: "0.05"
          RGBD/ProximityMaxGraphDepth: "0"
          RGBD/ProximityPathMaxNeighbors: "1"
          Reg/Strategy: "1"
          approx_sync: $(bool $(bool $(not $(equals $(var rgbd_images_topic) ''))))
          frame_id: $(var frame_id)
          map_frame_id: new_map
          odom_sensor_sync: true
          qos: $(var qos)
          rgbd_cameras: 1
          subscribe_depth: false
          subscribe_odom_info: true
          subscribe_rgb: false
          subscribe_rgbd: $(bool $(bool $(not $(equals $(var rgbd_images_topic) ''))))
          subscribe_scan_cloud: true
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.2
        at: launch/lidar3d.launch.py:147
      rtabmap_2:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) True $(and $(or $(not $(eval '$(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing)' == 'true'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) + $(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var imu_topic) ''))) > 1')) $(unknown)) $(if $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'")) $(and $(not $(eval "'$(var localization)' == 'true'")) $(not $(eval "'$(var localization)' == 'True'"))) True)))
        args: [ -d ]
        remap:
          imu: $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) $(var imu_topic) $(if $(equals $(var imu_topic) '') imu_not_used $(if $(equals $(var imu_topic) '') imu_not_used $(var imu_topic))))
          odom: icp_odom
          rgbd_image: $(if $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) True $(not $(equals $(var rgbd_image_topic) ''))) $(var rgbd_image_topic) '')
          rgbd_images: $(if $(and $(not $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'")))) $(not $(equals $(var rgbd_images_topic) ''))) $(var rgbd_images_topic) '')
          scan_cloud: $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) $(var lidar_topic)/deskewed $(if $(equals $(var imu_topic) '') $(if $(equals $(var fixed_frame_id) '') $(var lidar_topic) $(if $(equals $(var fixed_frame_id) '') $(var lidar_topic) $(var lidar_topic)/deskewed)) $(if $(equals $(var imu_topic) '') $(var lidar_topic) $(var lidar_topic)/deskewed)))
        parameters:
          Icp/CorrespondenceRatio: $(str $(var min_loop_closure_overlap))
          Icp/Epsilon: "0.001"
          Icp/Iterations: "10"
          Icp/MaxCorrespondenceDistance: $(str $(eval "float('$(var voxel_size)') * 10.0"))
          Icp/MaxTranslation: "3"
          Icp/OutlierRatio: "0.7"
          Icp/PointToPlane: "true"
          Icp/PointToPlaneK: "20"
          Icp/PointToPlaneRadius: "0"
          Icp/Strategy: "1"
          Icp/VoxelSize: $(str $(eval "float('$(var voxel_size)')"))
          Mem/NotLinkedNodesKept: "false"
          Mem/STMSize: "30"
          RGBD/AngularUpdate: "0.05"
          RGBD/CreateOccupancyGrid: "false"
          RGBD/LinearUpdate: "0.05"
          RGBD/ProximityMaxGraphDepth: "0"
          RGBD/ProximityPathMaxNeighbors: "1"
          Reg/Strategy: "1"
          approx_sync: $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) True $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) True)))
          frame_id: $(var frame_id)
          map_frame_id: new_map
          odom_sensor_sync: true
          qos: $(var qos)
          rgbd_cameras: $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) 1 $(if $(equals $(var rgbd_images_topic) '') 1 $(if $(equals $(var rgbd_images_topic) '') 1 0)))
          subscribe_depth: false
          subscribe_odom_info: true
          subscribe_rgb: false
          subscribe_rgbd: $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) True $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) True)))
          subscribe_scan_cloud: true
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.2
        at: launch/lidar3d.launch.py:147
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        if: $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) True $(or $(not $(eval '$(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing)' == 'true'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) + $(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var imu_topic) ''))) > 1')) $(unknown)))
        remap:
          imu: $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) $(var imu_topic) $(if $(equals $(var imu_topic) '') imu_not_used $(if $(equals $(var imu_topic) '') imu_not_used $(var imu_topic))))
          odom: icp_odom
          rgbd_image: $(if $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) True $(not $(equals $(var rgbd_image_topic) ''))) $(var rgbd_image_topic) '')
          rgbd_images: $(if $(and $(not $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'")))) $(not $(equals $(var rgbd_images_topic) ''))) $(var rgbd_images_topic) '')
          scan_cloud: odom_filtered_input_scan
        parameters:
          Icp/CorrespondenceRatio: $(str $(var min_loop_closure_overlap))
          Icp/Epsilon: "0.001"
          Icp/Iterations: "10"
          Icp/MaxCorrespondenceDistance: $(str $(eval "float('$(var voxel_size)') * 10.0"))
          Icp/MaxTranslation: "3"
          Icp/OutlierRatio: "0.7"
          Icp/PointToPlane: "true"
          Icp/PointToPlaneK: "20"
          Icp/PointToPlaneRadius: "0"
          Icp/Strategy: "1"
          Icp/VoxelSize: $(str $(eval "float('$(var voxel_size)')"))
          Mem/IncrementalMemory: $(str $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) $(unset) $(str $(if $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'")) $(str $(if $(eval "'$(var localization)' == 'true'") False $(str $(if $(eval "'$(var localization)' == 'True'") False $(unset))))) $(unset)))))
          Mem/InitWMWithAllNodes: $(str $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) $(unset) $(str $(if $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'")) $(str $(if $(eval "'$(var localization)' == 'true'") True $(str $(if $(eval "'$(var localization)' == 'True'") True $(unset))))) $(unset)))))
          Mem/NotLinkedNodesKept: "false"
          Mem/STMSize: "30"
          RGBD/AngularUpdate: "0.05"
          RGBD/CreateOccupancyGrid: "false"
          RGBD/LinearUpdate: "0.05"
          RGBD/ProximityMaxGraphDepth: "0"
          RGBD/ProximityPathMaxNeighbors: "1"
          Reg/Strategy: "1"
          approx_sync: $(if $(all $(not $(equals $(var rgbd_image_topic) '')) $(equals $(var rgbd_images_topic) '') $(not $(eval "'$(var localization)' == 'true'")) $(eval "'$(var deskewing)' == 'true'") $(eval "'$(var deskewing_slerp)' == 'true'") $(not $(equals $(var fixed_frame_id) '')) $(not $(equals $(var imu_topic) '')) $(not $(eval "'$(var localization)' == 'True'"))) True $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) True)))
          frame_id: $(var frame_id)
          map_frame_id: new_map
          odom_sensor_sync: true
          qos: $(var qos)
          subscribe_depth: false
          subscribe_odom_info: true
          subscribe_rgb: false
          subscribe_scan_cloud: true
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.2
        at: launch/lidar3d.launch.py:155
    leaves: { after: include }
    at: launch/lidar3d.launch.py
  lidar3d_assemble:
    fromFile: rtabmap_examples/launch/lidar3d_assemble.launch.py
    launchFile: true
    arguments:
      assembling_time: { default: "1.0" }
      deskewing_slerp: { default: "true" }
      expected_update_rate: { default: "15.0" }
      external_odom_frame_id: { default: "" }
      fixed_frame_id: { default: "" }
      frame_id: { default: velodyne }
      gps_topic: { default: /gps/fix }
      imu_topic: { default: /imu/data }
      lidar_topic: { default: /velodyne_points }
      localization: { default: "false" }
      min_loop_closure_overlap: { default: "0.2" }
      qos: { default: "1" }
      rgbd_image_topic: { default: "" }
      rgbd_images_topic: { default: "" }
      use_sim_time: { default: "false" }
      voxel_size: { default: "0.1" }
    subSystems:
      include:
        from: "*.*"
        fromFile: $(unknown)
        if: $(eval '$(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var external_odom_frame_id) ''))) + $(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) > 1')
        scope: shared
        at: launch/lidar3d_assemble.launch.py:202
    nodes:
      icp_odometry:
        from: rtabmap_odom.icp_odometry
        name: null
        if: $(and $(or $(not $(eval '$(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var external_odom_frame_id) ''))) + $(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) > 1')) $(unknown)) $(if $(equals $(var external_odom_frame_id) '') True $(equals $(var external_odom_frame_id) '')))
        remap:
          imu: $(var imu_topic)
          odom: icp_odom
          rgbd_image: $(if $(equals $(var rgbd_image_topic) '') '' $(var rgbd_image_topic))
          rgbd_images: $(if $(equals $(var rgbd_images_topic) '') '' $(var rgbd_images_topic))
          scan_cloud: $(var lidar_topic)/deskewed
        parameters:
          Icp/CorrespondenceRatio: "0.01"
          Icp/Epsilon: "0.001"
          Icp/Iterations: "10"
          Icp/MaxCorrespondenceDistance: $(str $(eval "float('$(var voxel_size)') * 10.0"))
          Icp/MaxTranslation: "3"
          Icp/OutlierRatio: "0.7"
          Icp/PointToPlane: "true"
          Icp/PointToPlaneK: "20"
          Icp/PointToPlaneRadius: "0"
          Icp/Strategy: "1"
          Icp/VoxelSize: $(str $(eval "float('$(var voxel_size)')"))
          Odom/ScanKeyFrameThr: "0.4"
          OdomF2M/BundleAdjustment: "false"
          OdomF2M/ScanMaxSize: "15000"
          OdomF2M/ScanSubtractRadius: $(str $(eval "float('$(var voxel_size)')"))
          approx_sync: $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) True))
          expected_update_rate: $(var expected_update_rate)
          frame_id: $(var frame_id)
          guess_frame_id: $(str $(if $(equals $(var fixed_frame_id) '') $(str $(var frame_id)_stabilized) $(str $(if $(equals $(var fixed_frame_id) '') $(str $(var frame_id)_stabilized) $(str $(var fixed_frame_id))))))
          odom_frame_id: icp_odom
          qos: $(var qos)
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.2
          wait_imu_to_init: true
        at: launch/lidar3d_assemble.launch.py:183
      imu_to_tf:
        from: rtabmap_util.imu_to_tf
        name: null
        if: $(and $(or $(not $(eval '$(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var external_odom_frame_id) ''))) + $(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) > 1')) $(unknown)) $(if $(equals $(var external_odom_frame_id) '') $(if $(equals $(var fixed_frame_id) '') True $(equals $(var fixed_frame_id) '')) $(equals $(var external_odom_frame_id) '')))
        remap: { imu/data: $(var imu_topic) }
        parameters:
          base_frame_id: $(var frame_id)
          fixed_frame_id: $(str $(var frame_id)_stabilized)
          use_sim_time: $(var use_sim_time)
          wait_for_transform_duration: 0.001
        at: launch/lidar3d_assemble.launch.py:191
      lidar_deskewing:
        from: rtabmap_util.lidar_deskewing
        name: null
        if: $(or $(not $(eval '$(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var external_odom_frame_id) ''))) + $(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) > 1')) $(unknown))
        remap: { input_cloud: $(var lidar_topic) }
        parameters:
          fixed_frame_id: $(str $(if $(equals $(var external_odom_frame_id) '') $(if $(equals $(var fixed_frame_id) '') $(str $(var frame_id)_stabilized) $(str $(if $(equals $(var fixed_frame_id) '') $(str $(var frame_id)_stabilized) $(str $(var fixed_frame_id))))) $(str $(if $(equals $(var external_odom_frame_id) '') $(str $(var frame_id)_stabilized) $(str $(var external_odom_frame_id))))))
          slerp: $(if $(eval "'$(var deskewing_slerp)' == 'true'") True $(if $(eval "'$(var deskewing_slerp)' == 'true'") True $(bool $(eval "'$(var deskewing_slerp)' == 'True'"))))
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.2
        at: launch/lidar3d_assemble.launch.py:141
      point_cloud_assembler:
        from: rtabmap_util.point_cloud_assembler
        name: null
        if: $(or $(not $(eval '$(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var external_odom_frame_id) ''))) + $(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) > 1')) $(unknown))
        remap: { cloud: $(var lidar_topic)/deskewed, odom: icp_odom }
        parameters:
          assembling_time: $(var assembling_time)
          fixed_frame_id: $(str $(if $(equals $(var external_odom_frame_id) '') '' $(str $(if $(equals $(var external_odom_frame_id) '') '' $(str $(var external_odom_frame_id))))))
          use_sim_time: $(var use_sim_time)
        at: launch/lidar3d_assemble.launch.py:153
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(and $(or $(not $(eval '$(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var external_odom_frame_id) ''))) + $(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) > 1')) $(unknown)) $(and $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'")) $(if $(eval "'$(var localization)' == 'true'") True $(eval "'$(var localization)' == 'True'"))))
        remap:
          gps/fix: $(var gps_topic)
          imu: $(var imu_topic)
          odom: icp_odom
          scan_cloud: assembled_cloud
        parameters:
          Icp/CorrespondenceRatio: $(str $(var min_loop_closure_overlap))
          Icp/Epsilon: "0.001"
          Icp/Iterations: "10"
          Icp/MaxCorrespondenceDistance: $(str $(eval "float('$(var voxel_size)') * 10.0"))
          Icp/MaxTranslation: "3"
          Icp/OutlierRatio: "0.7"
          Icp/PointToPlane: "true"
          Icp/PointToPlaneK: "20"
          Icp/PointToPlaneRadius: "0"
          Icp/Strategy: "1"
          Icp/VoxelSize: $(str $(eval "float('$(var voxel_size)')"))
          Mem/IncrementalMemory: "False"
          Mem/InitWMWithAllNodes: "True"
          Mem/NotLinkedNodesKept: "false"
          Mem/STMSize: "30"
          RGBD/AngularUpdate: "0.05"
          RGBD/CreateOccupancyGrid: "false"
          RGBD/LinearUpdate: "0.05"
          RGBD/ProximityMaxGraphDepth: "0"
          RGBD/ProximityPathMaxNeighbors: "1"
          Reg/Strategy: "1"
          Rtabmap/DetectionRate: "0"
          approx_sync: $(bool $(bool $(not $(equals $(var rgbd_images_topic) ''))))
          frame_id: $(var frame_id)
          odom_frame_id: ""
          odom_sensor_sync: true
          qos: $(var qos)
          rgbd_cameras: 1
          subscribe_depth: false
          subscribe_odom_info: true
          subscribe_rgb: false
          subscribe_rgbd: $(bool $(bool $(not $(equals $(var rgbd_images_topic) ''))))
          subscribe_scan_cloud: true
          sync_queue_size: 40
          topic_queue_size: 40
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.2
        at: launch/lidar3d_assemble.launch.py:163
      rtabmap_2:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(and $(or $(not $(eval '$(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var external_odom_frame_id) ''))) + $(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) > 1')) $(unknown)) $(if $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'")) $(and $(not $(eval "'$(var localization)' == 'true'")) $(not $(eval "'$(var localization)' == 'True'"))) True))
        args: [ -d ]
        remap:
          gps/fix: $(var gps_topic)
          imu: $(var imu_topic)
          odom: icp_odom
          rgbd_image: $(if $(equals $(var rgbd_image_topic) '') '' $(var rgbd_image_topic))
          rgbd_images: $(if $(equals $(var rgbd_images_topic) '') '' $(var rgbd_images_topic))
          scan_cloud: assembled_cloud
        parameters:
          Icp/CorrespondenceRatio: $(str $(var min_loop_closure_overlap))
          Icp/Epsilon: "0.001"
          Icp/Iterations: "10"
          Icp/MaxCorrespondenceDistance: $(str $(eval "float('$(var voxel_size)') * 10.0"))
          Icp/MaxTranslation: "3"
          Icp/OutlierRatio: "0.7"
          Icp/PointToPlane: "true"
          Icp/PointToPlaneK: "20"
          Icp/PointToPlaneRadius: "0"
          Icp/Strategy: "1"
          Icp/VoxelSize: $(str $(eval "float('$(var voxel_size)')"))
          Mem/NotLinkedNodesKept: "false"
          Mem/STMSize: "30"
          RGBD/AngularUpdate: "0.05"
          RGBD/CreateOccupancyGrid: "false"
          RGBD/LinearUpdate: "0.05"
          RGBD/ProximityMaxGraphDepth: "0"
          RGBD/ProximityPathMaxNeighbors: "1"
          Reg/Strategy: "1"
          Rtabmap/DetectionRate: "0"
          approx_sync: $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) True))
          frame_id: $(var frame_id)
          odom_frame_id: $(str $(if $(equals $(var external_odom_frame_id) '') '' $(str $(if $(equals $(var external_odom_frame_id) '') '' $(str $(var external_odom_frame_id))))))
          odom_sensor_sync: true
          qos: $(var qos)
          rgbd_cameras: $(if $(equals $(var rgbd_images_topic) '') 1 $(if $(equals $(var rgbd_images_topic) '') 1 0))
          subscribe_depth: false
          subscribe_odom_info: $(if $(equals $(var external_odom_frame_id) '') True $(bool $(equals $(var external_odom_frame_id) '')))
          subscribe_rgb: false
          subscribe_rgbd: $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) True))
          subscribe_scan_cloud: true
          sync_queue_size: 40
          topic_queue_size: 40
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.2
        at: launch/lidar3d_assemble.launch.py:163
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        if: $(or $(not $(eval '$(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var external_odom_frame_id) ''))) + $(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) > 1')) $(unknown))
        remap:
          imu: $(var imu_topic)
          odom: icp_odom
          rgbd_image: $(if $(equals $(var rgbd_image_topic) '') '' $(var rgbd_image_topic))
          rgbd_images: $(if $(equals $(var rgbd_images_topic) '') '' $(var rgbd_images_topic))
          scan_cloud: $(if $(equals $(var external_odom_frame_id) '') odom_filtered_input_scan $(if $(equals $(var external_odom_frame_id) '') odom_filtered_input_scan $(var lidar_topic)/deskewed))
        parameters:
          Icp/CorrespondenceRatio: $(str $(var min_loop_closure_overlap))
          Icp/Epsilon: "0.001"
          Icp/Iterations: "10"
          Icp/MaxCorrespondenceDistance: $(str $(eval "float('$(var voxel_size)') * 10.0"))
          Icp/MaxTranslation: "3"
          Icp/OutlierRatio: "0.7"
          Icp/PointToPlane: "true"
          Icp/PointToPlaneK: "20"
          Icp/PointToPlaneRadius: "0"
          Icp/Strategy: "1"
          Icp/VoxelSize: $(str $(eval "float('$(var voxel_size)')"))
          Mem/IncrementalMemory: $(str $(if $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'")) $(str $(if $(eval "'$(var localization)' == 'true'") False $(str $(if $(eval "'$(var localization)' == 'True'") False $(unset))))) $(unset)))
          Mem/InitWMWithAllNodes: $(str $(if $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'")) $(str $(if $(eval "'$(var localization)' == 'true'") True $(str $(if $(eval "'$(var localization)' == 'True'") True $(unset))))) $(unset)))
          Mem/NotLinkedNodesKept: "false"
          Mem/STMSize: "30"
          RGBD/AngularUpdate: "0.05"
          RGBD/CreateOccupancyGrid: "false"
          RGBD/LinearUpdate: "0.05"
          RGBD/ProximityMaxGraphDepth: "0"
          RGBD/ProximityPathMaxNeighbors: "1"
          Reg/Strategy: "1"
          Rtabmap/DetectionRate: "0"
          approx_sync: $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) True))
          frame_id: $(var frame_id)
          odom_frame_id: $(str $(if $(equals $(var external_odom_frame_id) '') '' $(str $(if $(equals $(var external_odom_frame_id) '') '' $(str $(var external_odom_frame_id))))))
          odom_sensor_sync: true
          qos: $(var qos)
          subscribe_depth: false
          subscribe_odom_info: $(if $(equals $(var external_odom_frame_id) '') True $(bool $(equals $(var external_odom_frame_id) '')))
          subscribe_rgb: false
          subscribe_scan_cloud: true
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.2
        at: launch/lidar3d_assemble.launch.py:174
    leaves: { after: include }
    at: launch/lidar3d_assemble.launch.py
  lidar3d_assemble_x2:
    fromFile: rtabmap_examples/launch/lidar3d_assemble_x2.launch.py
    launchFile: true
    arguments:
      assembling_time: { default: "1.0" }
      deskewing_slerp: { default: "true" }
      expected_update_rate: { default: "15.0" }
      external_odom_frame_id: { default: "" }
      fixed_frame_id: { default: "" }
      frame_id: { default: velodyne }
      gps_topic: { default: /gps/fix }
      imu_topic: { default: /imu/data }
      lidar1_topic: { default: /lidar1/velodyne_points }
      lidar2_topic: { default: /lidar2/velodyne_points }
      localization: { default: "false" }
      min_loop_closure_overlap: { default: "0.2" }
      qos: { default: "1" }
      rgbd_image_topic: { default: "" }
      rgbd_images_topic: { default: "" }
      use_sim_time: { default: "false" }
      voxel_size: { default: "0.1" }
    subSystems:
      include:
        from: "*.*"
        fromFile: $(unknown)
        if: $(eval '$(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var external_odom_frame_id) ''))) + $(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) > 1')
        scope: shared
        at: launch/lidar3d_assemble_x2.launch.py:230
    nodes:
      icp_odometry:
        from: rtabmap_odom.icp_odometry
        name: null
        if: $(and $(or $(not $(eval '$(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var external_odom_frame_id) ''))) + $(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) > 1')) $(unknown)) $(if $(equals $(var external_odom_frame_id) '') True $(equals $(var external_odom_frame_id) '')))
        remap:
          imu: $(var imu_topic)
          odom: icp_odom
          rgbd_image: $(if $(equals $(var rgbd_image_topic) '') '' $(var rgbd_image_topic))
          rgbd_images: $(if $(equals $(var rgbd_images_topic) '') '' $(var rgbd_images_topic))
          scan_cloud: combined_cloud
        parameters:
          Icp/CorrespondenceRatio: "0.01"
          Icp/Epsilon: "0.001"
          Icp/Iterations: "10"
          Icp/MaxCorrespondenceDistance: $(str $(eval "float('$(var voxel_size)') * 10.0"))
          Icp/MaxTranslation: "3"
          Icp/OutlierRatio: "0.7"
          Icp/PointToPlane: "true"
          Icp/PointToPlaneK: "20"
          Icp/PointToPlaneRadius: "0"
          Icp/Strategy: "1"
          Icp/VoxelSize: $(str $(eval "float('$(var voxel_size)')"))
          Odom/ScanKeyFrameThr: "0.4"
          OdomF2M/BundleAdjustment: "false"
          OdomF2M/ScanMaxSize: "15000"
          OdomF2M/ScanSubtractRadius: $(str $(eval "float('$(var voxel_size)')"))
          approx_sync: $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) True))
          expected_update_rate: $(var expected_update_rate)
          frame_id: $(var frame_id)
          guess_frame_id: $(str $(if $(equals $(var fixed_frame_id) '') $(str $(var frame_id)_stabilized) $(str $(if $(equals $(var fixed_frame_id) '') $(str $(var frame_id)_stabilized) $(str $(var fixed_frame_id))))))
          odom_frame_id: icp_odom
          qos: $(var qos)
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.2
          wait_imu_to_init: true
        at: launch/lidar3d_assemble_x2.launch.py:211
      imu_to_tf:
        from: rtabmap_util.imu_to_tf
        name: null
        if: $(and $(or $(not $(eval '$(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var external_odom_frame_id) ''))) + $(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) > 1')) $(unknown)) $(if $(equals $(var external_odom_frame_id) '') $(if $(equals $(var fixed_frame_id) '') True $(equals $(var fixed_frame_id) '')) $(equals $(var external_odom_frame_id) '')))
        remap: { imu/data: $(var imu_topic) }
        parameters:
          base_frame_id: $(var frame_id)
          fixed_frame_id: $(str $(var frame_id)_stabilized)
          use_sim_time: $(var use_sim_time)
          wait_for_transform_duration: 0.001
        at: launch/lidar3d_assemble_x2.launch.py:219
      lidar1_deskewing:
        from: rtabmap_util.lidar_deskewing
        if: $(or $(not $(eval '$(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var external_odom_frame_id) ''))) + $(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) > 1')) $(unknown))
        remap: { input_cloud: $(var lidar1_topic) }
        parameters:
          fixed_frame_id: $(str $(if $(equals $(var external_odom_frame_id) '') $(if $(equals $(var fixed_frame_id) '') $(str $(var frame_id)_stabilized) $(str $(if $(equals $(var fixed_frame_id) '') $(str $(var frame_id)_stabilized) $(str $(var fixed_frame_id))))) $(str $(if $(equals $(var external_odom_frame_id) '') $(str $(var frame_id)_stabilized) $(str $(var external_odom_frame_id))))))
          slerp: $(if $(eval "'$(var deskewing_slerp)' == 'true'") True $(if $(eval "'$(var deskewing_slerp)' == 'true'") True $(bool $(eval "'$(var deskewing_slerp)' == 'True'"))))
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.2
        at: launch/lidar3d_assemble_x2.launch.py:145
      lidar2_deskewing:
        from: rtabmap_util.lidar_deskewing
        if: $(or $(not $(eval '$(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var external_odom_frame_id) ''))) + $(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) > 1')) $(unknown))
        remap: { input_cloud: $(var lidar2_topic) }
        parameters:
          fixed_frame_id: $(str $(if $(equals $(var external_odom_frame_id) '') $(if $(equals $(var fixed_frame_id) '') $(str $(var frame_id)_stabilized) $(str $(if $(equals $(var fixed_frame_id) '') $(str $(var frame_id)_stabilized) $(str $(var fixed_frame_id))))) $(str $(if $(equals $(var external_odom_frame_id) '') $(str $(var frame_id)_stabilized) $(str $(var external_odom_frame_id))))))
          slerp: $(if $(eval "'$(var deskewing_slerp)' == 'true'") True $(if $(eval "'$(var deskewing_slerp)' == 'true'") True $(bool $(eval "'$(var deskewing_slerp)' == 'True'"))))
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.2
        at: launch/lidar3d_assemble_x2.launch.py:157
      point_cloud_aggregator:
        from: rtabmap_util.point_cloud_aggregator
        name: null
        if: $(or $(not $(eval '$(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var external_odom_frame_id) ''))) + $(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) > 1')) $(unknown))
        remap: { cloud1: $(var lidar1_topic)/deskewed, cloud2: $(var lidar2_topic)/deskewed }
        parameters:
          approx_sync: true
          count: 2
          fixed_frame_id: $(str $(if $(equals $(var external_odom_frame_id) '') $(if $(equals $(var fixed_frame_id) '') $(str $(var frame_id)_stabilized) $(str $(if $(equals $(var fixed_frame_id) '') $(str $(var frame_id)_stabilized) $(str $(var fixed_frame_id))))) $(str $(if $(equals $(var external_odom_frame_id) '') $(str $(var frame_id)_stabilized) $(str $(var external_odom_frame_id))))))
          use_sim_time: $(var use_sim_time)
        at: launch/lidar3d_assemble_x2.launch.py:169
      point_cloud_assembler:
        from: rtabmap_util.point_cloud_assembler
        name: null
        if: $(or $(not $(eval '$(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var external_odom_frame_id) ''))) + $(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) > 1')) $(unknown))
        remap: { cloud: combined_cloud, odom: icp_odom }
        parameters:
          assembling_time: $(var assembling_time)
          fixed_frame_id: $(str $(if $(equals $(var external_odom_frame_id) '') '' $(str $(if $(equals $(var external_odom_frame_id) '') '' $(str $(var external_odom_frame_id))))))
          use_sim_time: $(var use_sim_time)
        at: launch/lidar3d_assemble_x2.launch.py:181
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(and $(or $(not $(eval '$(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var external_odom_frame_id) ''))) + $(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) > 1')) $(unknown)) $(and $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'")) $(if $(eval "'$(var localization)' == 'true'") True $(eval "'$(var localization)' == 'True'"))))
        remap:
          gps/fix: $(var gps_topic)
          imu: $(var imu_topic)
          odom: icp_odom
          scan_cloud: assembled_cloud
        parameters:
          Icp/CorrespondenceRatio: $(str $(var min_loop_closure_overlap))
          Icp/Epsilon: "0.001"
          Icp/Iterations: "10"
          Icp/MaxCorrespondenceDistance: $(str $(eval "float('$(var voxel_size)') * 10.0"))
          Icp/MaxTranslation: "3"
          Icp/OutlierRatio: "0.7"
          Icp/PointToPlane: "true"
          Icp/PointToPlaneK: "20"
          Icp/PointToPlaneRadius: "0"
          Icp/Strategy: "1"
          Icp/VoxelSize: $(str $(eval "float('$(var voxel_size)')"))
          Mem/IncrementalMemory: "False"
          Mem/InitWMWithAllNodes: "True"
          Mem/NotLinkedNodesKept: "false"
          Mem/STMSize: "30"
          RGBD/AngularUpdate: "0.05"
          RGBD/CreateOccupancyGrid: "false"
          RGBD/LinearUpdate: "0.05"
          RGBD/ProximityMaxGraphDepth: "0"
          RGBD/ProximityPathMaxNeighbors: "1"
          Reg/Strategy: "1"
          Rtabmap/DetectionRate: "0"
          approx_sync: $(bool $(bool $(not $(equals $(var rgbd_images_topic) ''))))
          frame_id: $(var frame_id)
          odom_frame_id: ""
          odom_sensor_sync: true
          qos: $(var qos)
          rgbd_cameras: 1
          subscribe_depth: false
          subscribe_odom_info: true
          subscribe_rgb: false
          subscribe_rgbd: $(bool $(bool $(not $(equals $(var rgbd_images_topic) ''))))
          subscribe_scan_cloud: true
          sync_queue_size: 40
          topic_queue_size: 40
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.2
        at: launch/lidar3d_assemble_x2.launch.py:191
      rtabmap_2:
        from: rtabmap_slam.rtabmap
        name: null
        if: $(and $(or $(not $(eval '$(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var external_odom_frame_id) ''))) + $(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) > 1')) $(unknown)) $(if $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'")) $(and $(not $(eval "'$(var localization)' == 'true'")) $(not $(eval "'$(var localization)' == 'True'"))) True))
        args: [ -d ]
        remap:
          gps/fix: $(var gps_topic)
          imu: $(var imu_topic)
          odom: icp_odom
          rgbd_image: $(if $(equals $(var rgbd_image_topic) '') '' $(var rgbd_image_topic))
          rgbd_images: $(if $(equals $(var rgbd_images_topic) '') '' $(var rgbd_images_topic))
          scan_cloud: assembled_cloud
        parameters:
          Icp/CorrespondenceRatio: $(str $(var min_loop_closure_overlap))
          Icp/Epsilon: "0.001"
          Icp/Iterations: "10"
          Icp/MaxCorrespondenceDistance: $(str $(eval "float('$(var voxel_size)') * 10.0"))
          Icp/MaxTranslation: "3"
          Icp/OutlierRatio: "0.7"
          Icp/PointToPlane: "true"
          Icp/PointToPlaneK: "20"
          Icp/PointToPlaneRadius: "0"
          Icp/Strategy: "1"
          Icp/VoxelSize: $(str $(eval "float('$(var voxel_size)')"))
          Mem/NotLinkedNodesKept: "false"
          Mem/STMSize: "30"
          RGBD/AngularUpdate: "0.05"
          RGBD/CreateOccupancyGrid: "false"
          RGBD/LinearUpdate: "0.05"
          RGBD/ProximityMaxGraphDepth: "0"
          RGBD/ProximityPathMaxNeighbors: "1"
          Reg/Strategy: "1"
          Rtabmap/DetectionRate: "0"
          approx_sync: $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) True))
          frame_id: $(var frame_id)
          odom_frame_id: $(str $(if $(equals $(var external_odom_frame_id) '') '' $(str $(if $(equals $(var external_odom_frame_id) '') '' $(str $(var external_odom_frame_id))))))
          odom_sensor_sync: true
          qos: $(var qos)
          rgbd_cameras: $(if $(equals $(var rgbd_images_topic) '') 1 $(if $(equals $(var rgbd_images_topic) '') 1 0))
          subscribe_depth: false
          subscribe_odom_info: $(if $(equals $(var external_odom_frame_id) '') True $(bool $(equals $(var external_odom_frame_id) '')))
          subscribe_rgb: false
          subscribe_rgbd: $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) True))
          subscribe_scan_cloud: true
          sync_queue_size: 40
          topic_queue_size: 40
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.2
        at: launch/lidar3d_assemble_x2.launch.py:191
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        if: $(or $(not $(eval '$(bool $(not $(equals $(var fixed_frame_id) ''))) + $(bool $(not $(equals $(var external_odom_frame_id) ''))) + $(bool $(not $(equals $(var rgbd_image_topic) ''))) + $(bool $(not $(equals $(var rgbd_images_topic) ''))) + $(bool $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'"))) + $(bool $(not $(eval "'$(var deskewing_slerp)' == 'true'"))) > 1')) $(unknown))
        remap:
          imu: $(var imu_topic)
          odom: icp_odom
          rgbd_image: $(if $(equals $(var rgbd_image_topic) '') '' $(var rgbd_image_topic))
          rgbd_images: $(if $(equals $(var rgbd_images_topic) '') '' $(var rgbd_images_topic))
          scan_cloud: $(if $(equals $(var external_odom_frame_id) '') odom_filtered_input_scan $(if $(equals $(var external_odom_frame_id) '') odom_filtered_input_scan combined_cloud))
        parameters:
          Icp/CorrespondenceRatio: $(str $(var min_loop_closure_overlap))
          Icp/Epsilon: "0.001"
          Icp/Iterations: "10"
          Icp/MaxCorrespondenceDistance: $(str $(eval "float('$(var voxel_size)') * 10.0"))
          Icp/MaxTranslation: "3"
          Icp/OutlierRatio: "0.7"
          Icp/PointToPlane: "true"
          Icp/PointToPlaneK: "20"
          Icp/PointToPlaneRadius: "0"
          Icp/Strategy: "1"
          Icp/VoxelSize: $(str $(eval "float('$(var voxel_size)')"))
          Mem/IncrementalMemory: $(str $(if $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'")) $(str $(if $(eval "'$(var localization)' == 'true'") False $(str $(if $(eval "'$(var localization)' == 'True'") False $(unset))))) $(unset)))
          Mem/InitWMWithAllNodes: $(str $(if $(any $(eval "'$(var localization)' == 'true'") $(eval "'$(var localization)' == 'True'")) $(str $(if $(eval "'$(var localization)' == 'true'") True $(str $(if $(eval "'$(var localization)' == 'True'") True $(unset))))) $(unset)))
          Mem/NotLinkedNodesKept: "false"
          Mem/STMSize: "30"
          RGBD/AngularUpdate: "0.05"
          RGBD/CreateOccupancyGrid: "false"
          RGBD/LinearUpdate: "0.05"
          RGBD/ProximityMaxGraphDepth: "0"
          RGBD/ProximityPathMaxNeighbors: "1"
          Reg/Strategy: "1"
          Rtabmap/DetectionRate: "0"
          approx_sync: $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) $(if $(equals $(var rgbd_image_topic) '') $(bool $(bool $(not $(equals $(var rgbd_images_topic) '')))) True))
          frame_id: $(var frame_id)
          odom_frame_id: $(str $(if $(equals $(var external_odom_frame_id) '') '' $(str $(if $(equals $(var external_odom_frame_id) '') '' $(str $(var external_odom_frame_id))))))
          odom_sensor_sync: true
          qos: $(var qos)
          subscribe_depth: false
          subscribe_odom_info: $(if $(equals $(var external_odom_frame_id) '') True $(bool $(equals $(var external_odom_frame_id) '')))
          subscribe_rgb: false
          subscribe_scan_cloud: true
          use_sim_time: $(var use_sim_time)
          wait_for_transform: 0.2
        at: launch/lidar3d_assemble_x2.launch.py:202
    leaves: { after: include }
    at: launch/lidar3d_assemble_x2.launch.py
  realsense_d400:
    fromFile: rtabmap_examples/launch/realsense_d400.launch.py
    launchFile: true
    subSystems:
      rs:
        from: realsense2_camera.rs
        fromFile: $(find-pkg-share realsense2_camera)/launch/rs_launch.py
        arguments: { align_depth.enable: "true", rgb_camera.profile: 640x360x30 }
        scope: shared
        parameterSources:
          - values: { depth_module.emitter_enabled: 1 }
            at: launch/realsense_d400.launch.py:31
        at: launch/realsense_d400.launch.py:34
    nodes:
      rgbd_odometry:
        from: rtabmap_odom.rgbd_odometry
        name: null
        remap:
          depth/image: /camera/aligned_depth_to_color/image_raw
          rgb/camera_info: /camera/color/camera_info
          rgb/image: /camera/color/image_raw
        parameterSources:
          - values: { depth_module.emitter_enabled: 1 }
            shared: true
            at: launch/realsense_d400.launch.py:31
        parameters:
          approx_sync: false
          frame_id: camera_link
          subscribe_depth: true
          subscribe_odom_info: true
        after: rs
        at: launch/realsense_d400.launch.py:42
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        args: [ -d ]
        remap:
          depth/image: /camera/aligned_depth_to_color/image_raw
          rgb/camera_info: /camera/color/camera_info
          rgb/image: /camera/color/image_raw
        parameterSources:
          - values: { depth_module.emitter_enabled: 1 }
            shared: true
            at: launch/realsense_d400.launch.py:31
        parameters:
          approx_sync: false
          frame_id: camera_link
          subscribe_depth: true
          subscribe_odom_info: true
        after: rs
        at: launch/realsense_d400.launch.py:47
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        remap:
          depth/image: /camera/aligned_depth_to_color/image_raw
          rgb/camera_info: /camera/color/camera_info
          rgb/image: /camera/color/image_raw
        parameterSources:
          - values: { depth_module.emitter_enabled: 1 }
            shared: true
            at: launch/realsense_d400.launch.py:31
        parameters:
          approx_sync: false
          frame_id: camera_link
          subscribe_depth: true
          subscribe_odom_info: true
        after: rs
        at: launch/realsense_d400.launch.py:53
    leaves:
      arguments: { align_depth.enable: "true", rgb_camera.profile: 640x360x30 }
      parameterSources:
        - values: { depth_module.emitter_enabled: 1 }
          at: launch/realsense_d400.launch.py:31
      after: rs
    at: launch/realsense_d400.launch.py
  realsense_d435i_color:
    fromFile: rtabmap_examples/launch/realsense_d435i_color.launch.py
    launchFile: true
    arguments:
      unite_imu_method: { default: "2" }
    subSystems:
      rs:
        from: realsense2_camera.rs
        fromFile: $(find-pkg-share realsense2_camera)/launch/rs_launch.py
        arguments:
          align_depth.enable: "true"
          camera_namespace: ""
          enable_accel: "true"
          enable_gyro: "true"
          enable_sync: "true"
          rgb_camera.profile: 640x360x30
          unite_imu_method: $(var unite_imu_method)
        scope: shared
        parameterSources:
          - values: { depth_module.emitter_enabled: 1 }
            at: launch/realsense_d435i_color.launch.py:39
        at: launch/realsense_d435i_color.launch.py:42
    nodes:
      imu_filter_madgwick_node:
        from: imu_filter_madgwick.imu_filter_madgwick_node
        name: null
        remap: { imu/data_raw: /camera/imu }
        parameterSources:
          - values: { depth_module.emitter_enabled: 1 }
            shared: true
            at: launch/realsense_d435i_color.launch.py:39
        parameters: { publish_tf: false, use_mag: false, world_frame: enu }
        after: rs
        at: launch/realsense_d435i_color.launch.py:72
      rgbd_odometry:
        from: rtabmap_odom.rgbd_odometry
        name: null
        remap:
          depth/image: /camera/aligned_depth_to_color/image_raw
          imu: /imu/data
          rgb/camera_info: /camera/color/camera_info
          rgb/image: /camera/color/image_raw
        parameterSources:
          - values: { depth_module.emitter_enabled: 1 }
            shared: true
            at: launch/realsense_d435i_color.launch.py:39
        parameters:
          approx_sync: false
          frame_id: camera_link
          subscribe_depth: true
          subscribe_odom_info: true
          wait_imu_to_init: true
        after: rs
        at: launch/realsense_d435i_color.launch.py:55
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        args: [ -d ]
        remap:
          depth/image: /camera/aligned_depth_to_color/image_raw
          imu: /imu/data
          rgb/camera_info: /camera/color/camera_info
          rgb/image: /camera/color/image_raw
        parameterSources:
          - values: { depth_module.emitter_enabled: 1 }
            shared: true
            at: launch/realsense_d435i_color.launch.py:39
        parameters:
          approx_sync: false
          frame_id: camera_link
          subscribe_depth: true
          subscribe_odom_info: true
          wait_imu_to_init: true
        after: rs
        at: launch/realsense_d435i_color.launch.py:60
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        remap:
          depth/image: /camera/aligned_depth_to_color/image_raw
          imu: /imu/data
          rgb/camera_info: /camera/color/camera_info
          rgb/image: /camera/color/image_raw
        parameterSources:
          - values: { depth_module.emitter_enabled: 1 }
            shared: true
            at: launch/realsense_d435i_color.launch.py:39
        parameters:
          approx_sync: false
          frame_id: camera_link
          subscribe_depth: true
          subscribe_odom_info: true
          wait_imu_to_init: true
        after: rs
        at: launch/realsense_d435i_color.launch.py:66
    leaves:
      arguments:
        align_depth.enable: "true"
        camera_namespace: ""
        enable_accel: "true"
        enable_gyro: "true"
        enable_sync: "true"
        rgb_camera.profile: 640x360x30
      parameterSources:
        - values: { depth_module.emitter_enabled: 1 }
          at: launch/realsense_d435i_color.launch.py:39
      after: rs
    at: launch/realsense_d435i_color.launch.py
  realsense_d435i_infra:
    fromFile: rtabmap_examples/launch/realsense_d435i_infra.launch.py
    launchFile: true
    arguments:
      unite_imu_method: { default: "2" }
    subSystems:
      rs:
        from: realsense2_camera.rs
        fromFile: $(find-pkg-share realsense2_camera)/launch/rs_launch.py
        arguments:
          camera_namespace: ""
          enable_accel: "true"
          enable_gyro: "true"
          enable_infra1: "true"
          enable_infra2: "true"
          enable_sync: "true"
          unite_imu_method: $(var unite_imu_method)
        scope: shared
        parameterSources:
          - values: { depth_module.emitter_enabled: 0 }
            at: launch/realsense_d435i_infra.launch.py:40
        at: launch/realsense_d435i_infra.launch.py:43
    nodes:
      imu_filter_madgwick_node:
        from: imu_filter_madgwick.imu_filter_madgwick_node
        name: null
        remap: { imu/data_raw: /camera/imu }
        parameterSources:
          - values: { depth_module.emitter_enabled: 0 }
            shared: true
            at: launch/realsense_d435i_infra.launch.py:40
        parameters: { publish_tf: false, use_mag: false, world_frame: enu }
        after: rs
        at: launch/realsense_d435i_infra.launch.py:73
      rgbd_odometry:
        from: rtabmap_odom.rgbd_odometry
        name: null
        remap:
          depth/image: /camera/depth/image_rect_raw
          imu: /imu/data
          rgb/camera_info: /camera/infra1/camera_info
          rgb/image: /camera/infra1/image_rect_raw
        parameterSources:
          - values: { depth_module.emitter_enabled: 0 }
            shared: true
            at: launch/realsense_d435i_infra.launch.py:40
        parameters:
          approx_sync: false
          frame_id: camera_link
          subscribe_depth: true
          subscribe_odom_info: true
          wait_imu_to_init: true
        after: rs
        at: launch/realsense_d435i_infra.launch.py:56
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        args: [ -d ]
        remap:
          depth/image: /camera/depth/image_rect_raw
          imu: /imu/data
          rgb/camera_info: /camera/infra1/camera_info
          rgb/image: /camera/infra1/image_rect_raw
        parameterSources:
          - values: { depth_module.emitter_enabled: 0 }
            shared: true
            at: launch/realsense_d435i_infra.launch.py:40
        parameters:
          approx_sync: false
          frame_id: camera_link
          subscribe_depth: true
          subscribe_odom_info: true
          wait_imu_to_init: true
        after: rs
        at: launch/realsense_d435i_infra.launch.py:61
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        remap:
          depth/image: /camera/depth/image_rect_raw
          imu: /imu/data
          rgb/camera_info: /camera/infra1/camera_info
          rgb/image: /camera/infra1/image_rect_raw
        parameterSources:
          - values: { depth_module.emitter_enabled: 0 }
            shared: true
            at: launch/realsense_d435i_infra.launch.py:40
        parameters:
          approx_sync: false
          frame_id: camera_link
          subscribe_depth: true
          subscribe_odom_info: true
          wait_imu_to_init: true
        after: rs
        at: launch/realsense_d435i_infra.launch.py:67
    leaves:
      arguments:
        camera_namespace: ""
        enable_accel: "true"
        enable_gyro: "true"
        enable_infra1: "true"
        enable_infra2: "true"
        enable_sync: "true"
      parameterSources:
        - values: { depth_module.emitter_enabled: 0 }
          at: launch/realsense_d435i_infra.launch.py:40
      after: rs
    at: launch/realsense_d435i_infra.launch.py
  realsense_d435i_stereo:
    fromFile: rtabmap_examples/launch/realsense_d435i_stereo.launch.py
    launchFile: true
    arguments:
      unite_imu_method: { default: "2" }
    subSystems:
      rs:
        from: realsense2_camera.rs
        fromFile: $(find-pkg-share realsense2_camera)/launch/rs_launch.py
        arguments:
          camera_namespace: ""
          enable_accel: "true"
          enable_gyro: "true"
          enable_infra1: "true"
          enable_infra2: "true"
          enable_sync: "true"
          unite_imu_method: $(var unite_imu_method)
        scope: shared
        parameterSources:
          - values: { depth_module.emitter_enabled: 0 }
            at: launch/realsense_d435i_stereo.launch.py:40
        at: launch/realsense_d435i_stereo.launch.py:43
    nodes:
      imu_filter_madgwick_node:
        from: imu_filter_madgwick.imu_filter_madgwick_node
        name: null
        remap: { imu/data_raw: /camera/imu }
        parameterSources:
          - values: { depth_module.emitter_enabled: 0 }
            shared: true
            at: launch/realsense_d435i_stereo.launch.py:40
        parameters: { publish_tf: false, use_mag: false, world_frame: enu }
        after: rs
        at: launch/realsense_d435i_stereo.launch.py:73
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        args: [ -d ]
        remap:
          imu: /imu/data
          left/camera_info: /camera/infra1/camera_info
          left/image_rect: /camera/infra1/image_rect_raw
          right/camera_info: /camera/infra2/camera_info
          right/image_rect: /camera/infra2/image_rect_raw
        parameterSources:
          - values: { depth_module.emitter_enabled: 0 }
            shared: true
            at: launch/realsense_d435i_stereo.launch.py:40
        parameters:
          frame_id: camera_link
          subscribe_odom_info: true
          subscribe_stereo: true
          wait_imu_to_init: true
        after: rs
        at: launch/realsense_d435i_stereo.launch.py:61
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        remap:
          imu: /imu/data
          left/camera_info: /camera/infra1/camera_info
          left/image_rect: /camera/infra1/image_rect_raw
          right/camera_info: /camera/infra2/camera_info
          right/image_rect: /camera/infra2/image_rect_raw
        parameterSources:
          - values: { depth_module.emitter_enabled: 0 }
            shared: true
            at: launch/realsense_d435i_stereo.launch.py:40
        parameters:
          frame_id: camera_link
          subscribe_odom_info: true
          subscribe_stereo: true
          wait_imu_to_init: true
        after: rs
        at: launch/realsense_d435i_stereo.launch.py:67
      stereo_odometry:
        from: rtabmap_odom.stereo_odometry
        name: null
        remap:
          imu: /imu/data
          left/camera_info: /camera/infra1/camera_info
          left/image_rect: /camera/infra1/image_rect_raw
          right/camera_info: /camera/infra2/camera_info
          right/image_rect: /camera/infra2/image_rect_raw
        parameterSources:
          - values: { depth_module.emitter_enabled: 0 }
            shared: true
            at: launch/realsense_d435i_stereo.launch.py:40
        parameters:
          frame_id: camera_link
          subscribe_odom_info: true
          subscribe_stereo: true
          wait_imu_to_init: true
        after: rs
        at: launch/realsense_d435i_stereo.launch.py:56
    leaves:
      arguments:
        camera_namespace: ""
        enable_accel: "true"
        enable_gyro: "true"
        enable_infra1: "true"
        enable_infra2: "true"
        enable_sync: "true"
      parameterSources:
        - values: { depth_module.emitter_enabled: 0 }
          at: launch/realsense_d435i_stereo.launch.py:40
      after: rs
    at: launch/realsense_d435i_stereo.launch.py
  rgbdslam_datasets:
    fromFile: rtabmap_examples/launch/rgbdslam_datasets.launch.py
    launchFile: true
    nodes:
      rgbd_odometry:
        from: rtabmap_odom.rgbd_odometry
        name: null
        remap:
          depth/image: /camera/depth/image
          rgb/camera_info: /camera/rgb/camera_info
          rgb/image: /camera/rgb/image_color
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/rgbdslam_datasets.launch.py:74
        parameters:
          Odom/GuessSmoothingDelay: "0"
          Odom/ResetCountdown: "15"
          Odom/Strategy: "0"
          frame_id: kinect
          ground_truth_base_frame_id: kinect_gt
          ground_truth_frame_id: world
          keep_color: true
          wait_for_transform: 0.5
        at: launch/rgbdslam_datasets.launch.py:78
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        args: [ -d ]
        remap: { rgbd_image: odom_rgbd_image }
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/rgbdslam_datasets.launch.py:74
        parameters:
          Mem/UseOdomFeatures: "true"
          RGBD/AngularUpdate: "0"
          RGBD/CreateOccupancyGrid: "false"
          RGBD/LinearUpdate: "0"
          Rtabmap/CreateIntermediateNodes: "true"
          Rtabmap/StartNewMapOnLoopClosure: "true"
          frame_id: kinect
          ground_truth_base_frame_id: kinect_gt
          ground_truth_frame_id: world
          subscribe_depth: false
          subscribe_odom_info: true
          subscribe_rgb: false
          subscribe_rgbd: true
        at: launch/rgbdslam_datasets.launch.py:83
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        remap: { rgbd_image: odom_rgbd_image }
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/rgbdslam_datasets.launch.py:74
        parameters:
          Mem/UseOdomFeatures: "true"
          RGBD/AngularUpdate: "0"
          RGBD/CreateOccupancyGrid: "false"
          RGBD/LinearUpdate: "0"
          Rtabmap/CreateIntermediateNodes: "true"
          Rtabmap/StartNewMapOnLoopClosure: "true"
          frame_id: kinect
          ground_truth_base_frame_id: kinect_gt
          ground_truth_frame_id: world
          subscribe_depth: false
          subscribe_odom_info: true
          subscribe_rgb: false
          subscribe_rgbd: true
        at: launch/rgbdslam_datasets.launch.py:89
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args:
          - "0.0"
          - "0.0"
          - "0.0"
          - "-1.57079632679"
          - "0.0"
          - "-1.57079632679"
          - kinect
          - openni_rgb_optical_frame
        parameterSources:
          - values: { use_sim_time: true }
            shared: true
            at: launch/rgbdslam_datasets.launch.py:74
        at: launch/rgbdslam_datasets.launch.py:95
    leaves:
      parameterSources:
        - values: { use_sim_time: true }
          at: launch/rgbdslam_datasets.launch.py:74
    at: launch/rgbdslam_datasets.launch.py
  rtabmap_D405x2:
    fromFile: rtabmap_examples/launch/rtabmap_D405x2.launch.py
    launchFile: true
    nodes:
      point_cloud_xyzrgb1:
        from: rtabmap_util.point_cloud_xyzrgb
        remap:
          cloud: voxel_cloud1
          depth/image: /camera1/depth/image_rect_raw
          rgb/camera_info: /camera1/color/camera_info
          rgb/image: /camera1/color/image_rect_raw
          rgbd_image: rgbd_image
        parameters: { approx_sync: true }
        at: launch/rtabmap_D405x2.launch.py:108
      point_cloud_xyzrgb2:
        from: rtabmap_util.point_cloud_xyzrgb
        remap:
          cloud: voxel_cloud2
          depth/image: /camera2/depth/image_rect_raw
          rgb/camera_info: /camera2/color/camera_info
          rgb/image: /camera2/color/image_rect_raw
          rgbd_image: rgbd_image
        parameters: { approx_sync: true }
        at: launch/rtabmap_D405x2.launch.py:121
      rgbd_odometry:
        from: rtabmap_odom.rgbd_odometry
        name: null
        namespace: rtabmap
        args: [ --delete_db_on_start, "" ]
        remap: { odom: odom, rgbd_image: /realsense_camera1/rgbd_image }
        parameters:
          approx_sync: true
          frame_id: base_link
          odom_frame_id: odom
          publish_tf: true
          subscribe_rgbd: true
        at: launch/rtabmap_D405x2.launch.py:65
      rgbd_sync1:
        from: rtabmap_sync.rgbd_sync
        namespace: realsense_camera1
        remap:
          depth/image: /camera1/depth/image_rect_raw
          rgb/camera_info: /camera1/color/camera_info
          rgb/image: /camera1/color/image_rect_raw
          rgbd_image: rgbd_image
        parameters: { approx_sync: false }
        at: launch/rtabmap_D405x2.launch.py:39
      rgbd_sync2:
        from: rtabmap_sync.rgbd_sync
        namespace: realsense_camera2
        remap:
          depth/image: /camera2/depth/image_rect_raw
          rgb/camera_info: /camera2/color/camera_info
          rgb/image: /camera2/color/image_rect_raw
          rgbd_image: rgbd_image
        parameters: { approx_sync: false }
        at: launch/rtabmap_D405x2.launch.py:51
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        namespace: rtabmap
        args: [ --delete_db_on_start ]
        remap:
          odom: odom
          rgbd_image0: /realsense_camera1/rgbd_image
          rgbd_image1: /realsense_camera2/rgbd_image
        parameters:
          Mem/IncrementalMemory: "true"
          Mem/InitWMWithAllNodes: "true"
          approx_sync: true
          database_path: ~/.ros/rtabmap.db
          frame_id: base_link
          map_frame_id: map
          publish_tf: true
          rgbd_cameras: 2
          subscribe_depth: true
          subscribe_odom_info: true
          subscribe_rgb: true
          subscribe_rgbd: true
        at: launch/rtabmap_D405x2.launch.py:83
      rviz2:
        from: rviz2.rviz2
        name: null
        args: [ -d, $(find-pkg-share rtabmap_examples)/config/slam_D405x2_config.rviz ]
        at: launch/rtabmap_D405x2.launch.py:34
    at: launch/rtabmap_D405x2.launch.py
  rtabmap_D405x3:
    fromFile: rtabmap_examples/launch/rtabmap_D405x3.launch.py
    launchFile: true
    nodes:
      point_cloud_xyzrgb1:
        from: rtabmap_util.point_cloud_xyzrgb
        remap:
          cloud: voxel_cloud1
          depth/image: /camera/depth/image_rect_raw
          rgb/camera_info: /camera/color/camera_info
          rgb/image: /camera/color/image_rect_raw
          rgbd_image: rgbd_image
        parameters: { approx_sync: true }
        at: launch/rtabmap_D405x3.launch.py:123
      point_cloud_xyzrgb2:
        from: rtabmap_util.point_cloud_xyzrgb
        remap:
          cloud: voxel_cloud2
          depth/image: /camera1/depth/image_rect_raw
          rgb/camera_info: /camera1/color/camera_info
          rgb/image: /camera1/color/image_rect_raw
          rgbd_image: rgbd_image
        parameters: { approx_sync: true }
        at: launch/rtabmap_D405x3.launch.py:136
      point_cloud_xyzrgb3:
        from: rtabmap_util.point_cloud_xyzrgb
        remap:
          cloud: voxel_cloud3
          depth/image: /camera2/depth/image_rect_raw
          rgb/camera_info: /camera2/color/camera_info
          rgb/image: /camera2/color/image_rect_raw
          rgbd_image: rgbd_image
        parameters: { approx_sync: true }
        at: launch/rtabmap_D405x3.launch.py:148
      rgbd_odometry:
        from: rtabmap_odom.rgbd_odometry
        name: null
        namespace: rtabmap
        args: [ --delete_db_on_start, "" ]
        remap: { odom: odom, rgbd_image: /realsense_camera1/rgbd_image }
        parameters:
          approx_sync: true
          frame_id: base_link
          odom_frame_id: odom
          publish_tf: true
          subscribe_rgbd: true
        at: launch/rtabmap_D405x3.launch.py:79
      rgbd_sync1:
        from: rtabmap_sync.rgbd_sync
        namespace: realsense_camera1
        remap:
          depth/image: /camera/depth/image_rect_raw
          rgb/camera_info: /camera/color/camera_info
          rgb/image: /camera/color/image_rect_raw
          rgbd_image: rgbd_image
        parameters: { approx_sync: false }
        at: launch/rtabmap_D405x3.launch.py:41
      rgbd_sync2:
        from: rtabmap_sync.rgbd_sync
        namespace: realsense_camera2
        remap:
          depth/image: /camera1/depth/image_rect_raw
          rgb/camera_info: /camera1/color/camera_info
          rgb/image: /camera1/color/image_rect_raw
          rgbd_image: rgbd_image
        parameters: { approx_sync: false }
        at: launch/rtabmap_D405x3.launch.py:53
      rgbd_sync3:
        from: rtabmap_sync.rgbd_sync
        namespace: realsense_camera3
        remap:
          depth/image: /camera2/depth/image_rect_raw
          rgb/camera_info: /camera2/color/camera_info
          rgb/image: /camera2/color/image_rect_raw
          rgbd_image: rgbd_image
        parameters: { approx_sync: false }
        at: launch/rtabmap_D405x3.launch.py:65
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        namespace: rtabmap
        args: [ --delete_db_on_start ]
        remap:
          odom: odom
          rgbd_image0: /realsense_camera1/rgbd_image
          rgbd_image1: /realsense_camera2/rgbd_image
          rgbd_image2: /realsense_camera3/rgbd_image
        parameters:
          Mem/IncrementalMemory: "true"
          Mem/InitWMWithAllNodes: "true"
          approx_sync: true
          database_path: ~/.ros/rtabmap.db
          frame_id: base_link
          map_frame_id: map
          publish_tf: true
          rgbd_cameras: 3
          subscribe_depth: true
          subscribe_odom_info: true
          subscribe_rgb: true
          subscribe_rgbd: true
        at: launch/rtabmap_D405x3.launch.py:97
      rviz2:
        from: rviz2.rviz2
        name: null
        args: [ -d, $(find-pkg-share rtabmap_examples)/config/slam_D405x3_config.rviz ]
        at: launch/rtabmap_D405x3.launch.py:36
    at: launch/rtabmap_D405x3.launch.py
  vlp16_zed:
    fromFile: rtabmap_examples/launch/vlp16_zed.launch.py
    launchFile: true
    arguments:
      assemble: { default: "false" }
      camera_model: { default: "" }
      localization: { default: "false" }
      qos: { default: "1" }
      use_zed_odometry: { default: "true" }
      voxel_size: { default: "0.1" }
    subSystems:
      lidar3d:
        from: rtabmap_examples.lidar3d
        fromFile: $(find-pkg-share rtabmap_examples)/launch/lidar3d.launch.py
        if: $(and $(not $(eval "'$(var assemble)' == 'true'")) $(not $(eval "'$(var assemble)' == 'True'")))
        arguments:
          fixed_frame_id: $(if $(eval "'$(var use_zed_odometry)' == 'true'") odom $(if $(eval "'$(var use_zed_odometry)' == 'True'") odom ''))
          frame_id: zed_camera_link
          imu_topic: /zed/zed_node/imu/data
          lidar_topic: velodyne_points
          localization: $(var localization)
          publish_map_tf: "false"
          publish_tf: $(var use_zed_odometry)
          rgbd_image_topic: rgbd_image
          ros_params_override_path: $(unknown)
          voxel_size: $(var voxel_size)
        scope: shared
        passed:
          - voxel_size
          - localization
          - frame_id
          - lidar_topic
          - imu_topic
          - rgbd_image_topic
          - fixed_frame_id
        after: lidar3d_assemble
        at: launch/vlp16_zed.launch.py:80
      lidar3d_assemble:
        from: rtabmap_examples.lidar3d_assemble
        fromFile: $(find-pkg-share rtabmap_examples)/launch/lidar3d_assemble.launch.py
        if: $(if $(eval "'$(var assemble)' == 'true'") True $(eval "'$(var assemble)' == 'True'"))
        arguments:
          fixed_frame_id: $(if $(eval "'$(var use_zed_odometry)' == 'true'") odom $(if $(eval "'$(var use_zed_odometry)' == 'True'") odom ''))
          frame_id: zed_camera_link
          imu_topic: /zed/zed_node/imu/data
          lidar_topic: velodyne_points
          localization: $(var localization)
          publish_map_tf: "false"
          publish_tf: $(var use_zed_odometry)
          rgbd_image_topic: rgbd_image
          ros_params_override_path: $(unknown)
          voxel_size: $(var voxel_size)
        scope: shared
        passed:
          - voxel_size
          - localization
          - frame_id
          - lidar_topic
          - imu_topic
          - rgbd_image_topic
          - fixed_frame_id
        after: zed_camera
        at: launch/vlp16_zed.launch.py:80
      velodyne_driver_node-VLP16-launch:
        from: velodyne_driver.velodyne_driver_node-VLP16-launch
        fromFile: $(find-pkg-share velodyne_driver)/launch/velodyne_driver_node-VLP16-launch.py
        scope: shared
        at: launch/vlp16_zed.launch.py:47
      velodyne_transform_node-VLP16-launch:
        from: velodyne_pointcloud.velodyne_transform_node-VLP16-launch
        fromFile: $(find-pkg-share velodyne_pointcloud)/launch/velodyne_transform_node-VLP16-launch.py
        scope: shared
        after: velodyne_driver_node-VLP16-launch
        at: launch/vlp16_zed.launch.py:52
      zed_camera:
        from: zed_wrapper.zed_camera
        fromFile: $(find-pkg-share zed_wrapper)/launch/zed_camera.launch.py
        arguments:
          camera_model: $(var camera_model)
          publish_map_tf: "false"
          publish_tf: $(var use_zed_odometry)
          ros_params_override_path: $(unknown)
        scope: shared
        after: velodyne_transform_node-VLP16-launch
        at: launch/vlp16_zed.launch.py:59
    nodes:
      rgbd_sync:
        from: rtabmap_sync.rgbd_sync
        name: null
        remap:
          depth/image: /zed/zed_node/depth/depth_registered
          rgb/camera_info: /zed/zed_node/rgb/camera_info
          rgb/image: /zed/zed_node/rgb/image_rect_color
        parameters: { approx_sync: false }
        after: zed_camera
        at: launch/vlp16_zed.launch.py:73
      static_transform_publisher:
        from: tf2_ros.static_transform_publisher
        name: null
        args: [ "0", "0", "-0.05", "0", "0", "0", zed_camera_link, velodyne ]
        after: zed_camera
        at: launch/vlp16_zed.launch.py:70
    leaves:
      arguments:
        fixed_frame_id: $(if $(and $(not $(eval "'$(var assemble)' == 'true'")) $(not $(eval "'$(var assemble)' == 'True'"))) $(if $(eval "'$(var use_zed_odometry)' == 'true'") odom $(if $(eval "'$(var use_zed_odometry)' == 'True'") odom '')) $(if $(if $(eval "'$(var assemble)' == 'true'") True $(eval "'$(var assemble)' == 'True'")) $(if $(eval "'$(var use_zed_odometry)' == 'true'") odom $(if $(eval "'$(var use_zed_odometry)' == 'True'") odom '')) $(unset)))
        frame_id: $(if $(and $(not $(eval "'$(var assemble)' == 'true'")) $(not $(eval "'$(var assemble)' == 'True'"))) zed_camera_link $(if $(if $(eval "'$(var assemble)' == 'true'") True $(eval "'$(var assemble)' == 'True'")) zed_camera_link $(unset)))
        imu_topic: $(if $(and $(not $(eval "'$(var assemble)' == 'true'")) $(not $(eval "'$(var assemble)' == 'True'"))) /zed/zed_node/imu/data $(if $(if $(eval "'$(var assemble)' == 'true'") True $(eval "'$(var assemble)' == 'True'")) /zed/zed_node/imu/data $(unset)))
        lidar_topic: $(if $(and $(not $(eval "'$(var assemble)' == 'true'")) $(not $(eval "'$(var assemble)' == 'True'"))) velodyne_points $(if $(if $(eval "'$(var assemble)' == 'true'") True $(eval "'$(var assemble)' == 'True'")) velodyne_points $(unset)))
        publish_map_tf: "false"
        publish_tf: $(var use_zed_odometry)
        rgbd_image_topic: $(if $(and $(not $(eval "'$(var assemble)' == 'true'")) $(not $(eval "'$(var assemble)' == 'True'"))) rgbd_image $(if $(if $(eval "'$(var assemble)' == 'true'") True $(eval "'$(var assemble)' == 'True'")) rgbd_image $(unset)))
        ros_params_override_path: $(unknown)
      after: lidar3d
    at: launch/vlp16_zed.launch.py
  zed:
    fromFile: rtabmap_examples/launch/zed.launch.py
    launchFile: true
    arguments:
      camera_model: { default: "" }
      use_zed_odometry: { default: "false" }
    subSystems:
      zed_camera:
        from: zed_wrapper.zed_camera
        fromFile: $(find-pkg-share zed_wrapper)/launch/zed_camera.launch.py
        arguments:
          camera_model: $(var camera_model)
          publish_map_tf: "false"
          publish_tf: $(var use_zed_odometry)
          ros_params_override_path: $(unknown)
        scope: shared
        at: launch/zed.launch.py:48
    nodes:
      rgbd_odometry:
        from: rtabmap_odom.rgbd_odometry
        name: null
        if: $(not $(var use_zed_odometry))
        remap:
          imu: /zed/zed_node/imu/data
          odom: $(if $(eval "'$(var use_zed_odometry)' in ['True', 'true']") /zed/zed_node/odom '')
        parameterSources:
          - values:
              approx_sync: false
              frame_id: zed_camera_link
              subscribe_rgbd: true
              wait_imu_to_init: true
            at: launch/zed.launch.py:67
          - values: { subscribe_odom_info: true }
            if: $(not $(eval "'$(var use_zed_odometry)' in ['True', 'true']"))
            at: launch/zed.launch.py:67
        after: zed_camera
        at: launch/zed.launch.py:67
      rgbd_sync:
        from: rtabmap_sync.rgbd_sync
        name: null
        remap:
          depth/image: /zed/zed_node/depth/depth_registered
          rgb/camera_info: /zed/zed_node/rgb/camera_info
          rgb/image: /zed/zed_node/rgb/image_rect_color
        parameterSources:
          - values:
              approx_sync: false
              frame_id: zed_camera_link
              subscribe_rgbd: true
              wait_imu_to_init: true
            at: launch/zed.launch.py:59
          - values: { subscribe_odom_info: true }
            if: $(not $(eval "'$(var use_zed_odometry)' in ['True', 'true']"))
            at: launch/zed.launch.py:59
        after: zed_camera
        at: launch/zed.launch.py:59
      rtabmap:
        from: rtabmap_slam.rtabmap
        name: null
        args: [ -d ]
        remap:
          imu: /zed/zed_node/imu/data
          odom: $(if $(eval "'$(var use_zed_odometry)' in ['True', 'true']") /zed/zed_node/odom '')
        parameterSources:
          - values:
              approx_sync: false
              frame_id: zed_camera_link
              subscribe_rgbd: true
              wait_imu_to_init: true
            at: launch/zed.launch.py:74
          - values: { subscribe_odom_info: true }
            if: $(not $(eval "'$(var use_zed_odometry)' in ['True', 'true']"))
            at: launch/zed.launch.py:74
        after: zed_camera
        at: launch/zed.launch.py:74
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        name: null
        remap:
          imu: /zed/zed_node/imu/data
          odom: $(if $(eval "'$(var use_zed_odometry)' in ['True', 'true']") /zed/zed_node/odom '')
        parameterSources:
          - values:
              approx_sync: false
              frame_id: zed_camera_link
              subscribe_rgbd: true
              wait_imu_to_init: true
            at: launch/zed.launch.py:81
          - values: { subscribe_odom_info: true }
            if: $(not $(eval "'$(var use_zed_odometry)' in ['True', 'true']"))
            at: launch/zed.launch.py:81
        after: zed_camera
        at: launch/zed.launch.py:81
    leaves:
      arguments:
        publish_map_tf: "false"
        publish_tf: $(var use_zed_odometry)
        ros_params_override_path: $(unknown)
      after: zed_camera
    at: launch/zed.launch.py
