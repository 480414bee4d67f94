format: 2
name: rtabmap_launch
version: 0.22.1+2
ros: 2
fromGitRepo: https://github.com/introlab/rtabmap_ros.git:humble-devel
commit: 2a31e433d2b072795ae90a62abcdd0c00691e04d
path: rtabmap_launch
license: BSD
buildType: ament_cmake
dependencies:
  rtabmap_msgs: "*"
  rtabmap_odom: "*"
  rtabmap_rviz_plugins: "*"
  rtabmap_slam: "*"
  rtabmap_util: "*"
  rtabmap_viz: "*"
systems:
  rtabmap:
    fromFile: rtabmap_launch/launch/rtabmap.launch.py
    launchFile: true
    arguments:
      always_check_imu_tf: { default: "true" }
      approx_rgbd_sync: { default: "true" }
      approx_sync: { default: "false" }
      approx_sync_max_interval: { default: "0.0" }
      args: { default: $(var rtabmap_args) }
      camera_info_topic: { default: /camera/rgb/camera_info }
      cfg: { default: "" }
      compressed: { default: "false" }
      database_path: { default: ~/.ros/rtabmap.db }
      depth:
        default: $(if $(eval '$(bool $(eval "'$(var stereo)' == 'true'")) == True') false $(if $(eval "$(bool $(eval "'$(var stereo)' == 'true'")) == 'true'") false $(if $(eval "$(bool $(eval "'$(var stereo)' == 'true'")) == 'True'") false true)))
      depth_image_transport: { default: compressedDepth }
      depth_scale: { default: "1.0" }
      depth_topic: { default: /camera/depth_registered/image_raw }
      depth_topic_relay:
        default: $(if $(eval "'$(var compressed)' == True") $(var depth_topic)_relay $(if $(eval "'$(var compressed)' == 'true'") $(var depth_topic)_relay $(if $(eval "'$(var compressed)' == 'True'") $(var depth_topic)_relay $(var depth_topic))))
      fiducial_topic: { default: /fiducial_transforms }
      frame_id: { default: base_link }
      gps_topic: { default: /gps/fix }
      ground_truth_base_frame_id: { default: "" }
      ground_truth_frame_id: { default: "" }
      gui_cfg: { default: ~/.ros/rtabmap_gui.ini }
      icp_odometry: { default: "false" }
      imu_topic: { default: /imu/data }
      initial_pose: { default: "" }
      launch_prefix: { default: "" }
      left_camera_info_topic: { default: $(var stereo_namespace)/left/camera_info }
      left_image_topic: { default: $(var stereo_namespace)/left/image_rect_color }
      left_image_topic_relay:
        default: $(if $(eval "'$(var compressed)' == True") $(var left_image_topic)_relay $(if $(eval "'$(var compressed)' == 'true'") $(var left_image_topic)_relay $(if $(eval "'$(var compressed)' == 'True'") $(var left_image_topic)_relay $(var left_image_topic))))
      localization: { default: "false" }
      log_level: { default: info }
      map_frame_id: { default: map }
      map_topic: { default: map }
      namespace: { default: rtabmap }
      odom_args: { default: "" }
      odom_frame_id: { default: "" }
      odom_guess_frame_id: { default: "" }
      odom_guess_min_rotation: { default: "0.0" }
      odom_guess_min_translation: { default: "0.0" }
      odom_log_level: { default: $(var log_level) }
      odom_sensor_sync: { default: "false" }
      odom_tf_angular_variance: { default: "0.01" }
      odom_tf_linear_variance: { default: "0.001" }
      odom_topic: { default: odom }
      output: { default: screen }
      output_goal_topic: { default: /goal_pose }
      publish_tf_map: { default: "true" }
      publish_tf_odom: { default: "true" }
      qos: { default: "0" }
      qos_camera_info: { default: $(var qos) }
      qos_gps: { default: $(var qos) }
      qos_image: { default: $(var qos) }
      qos_imu: { default: $(var qos) }
      qos_odom: { default: $(var qos) }
      qos_scan: { default: $(var qos) }
      qos_user_data: { default: $(var qos) }
      queue_size: { default: "10" }
      rgb_image_transport: { default: compressed }
      rgb_topic: { default: /camera/rgb/image_rect_color }
      rgb_topic_relay:
        default: $(if $(eval "'$(var compressed)' == True") $(var rgb_topic)_relay $(if $(eval "'$(var compressed)' == 'true'") $(var rgb_topic)_relay $(if $(eval "'$(var compressed)' == 'True'") $(var rgb_topic)_relay $(var rgb_topic))))
      rgbd_sync: { default: "false" }
      rgbd_topic: { default: rgbd_image }
      rgbd_topic_relay:
        default: $(if $(eval "'$(var rgbd_sync)' == True") $(var rgbd_topic) $(if $(eval "'$(var rgbd_sync)' == 'true'") $(var rgbd_topic) $(if $(eval "'$(var rgbd_sync)' == 'True'") $(var rgbd_topic) $(var rgbd_topic)_relay)))
      right_camera_info_topic: { default: $(var stereo_namespace)/right/camera_info }
      right_image_topic: { default: $(var stereo_namespace)/right/image_rect }
      right_image_topic_relay:
        default: $(if $(eval "'$(var compressed)' == True") $(var right_image_topic)_relay $(if $(eval "'$(var compressed)' == 'true'") $(var right_image_topic)_relay $(if $(eval "'$(var compressed)' == 'True'") $(var right_image_topic)_relay $(var right_image_topic))))
      rtabmap_args: { default: "" }
      rtabmap_viz: { default: "true" }
      rviz: { default: "false" }
      rviz_cfg: { default: $(find-pkg-share rtabmap_launch)/launch/config/rgbd.rviz }
      scan_cloud_topic: { default: /scan_cloud }
      scan_normal_k: { default: "0" }
      scan_topic: { default: /scan }
      stereo: { default: "false" }
      stereo_namespace: { default: /stereo_camera }
      subscribe_rgb: { default: $(var depth) }
      subscribe_rgbd: { default: $(var rgbd_sync) }
      subscribe_scan: { default: "false" }
      subscribe_scan_cloud: { default: "false" }
      subscribe_user_data: { default: "false" }
      sync_queue_size: { default: $(var queue_size) }
      tag_angular_variance: { default: "9999.0" }
      tag_linear_variance: { default: "0.0001" }
      tag_topic: { default: /detections }
      topic_queue_size: { default: "10" }
      use_action_for_goal: { default: "false" }
      use_sim_time: { default: "false" }
      user_data_async_topic: { default: /user_data_async }
      user_data_topic: { default: /user_data }
      visual_odometry: { default: "true" }
      vo_frame_id: { default: $(var odom_topic) }
      wait_for_transform: { default: "0.2" }
      wait_imu_to_init: { default: "false" }
    nodes:
      icp_odometry:
        from: rtabmap_odom.icp_odometry
        if: $(var icp_odometry)
        namespace: $(var namespace)
        args:
          - $(var args)
          - $(var odom_args)
          - --ros-args
          - --log-level
          - $(var namespace).icp_odometry:=$(var odom_log_level)
          - --log-level
          - icp_odometry:=$(var odom_log_level)
        remap:
          imu: $(var imu_topic)
          odom: $(var odom_topic)
          scan: $(var scan_topic)
          scan_cloud: $(var scan_cloud_topic)
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/rtabmap.launch.py:66
        parameters:
          always_check_imu_tf: $(var always_check_imu_tf)
          approx_sync: $(var approx_sync)
          config_path: $(str $(var cfg))
          frame_id: $(var frame_id)
          ground_truth_base_frame_id: $(str $(var ground_truth_base_frame_id))
          ground_truth_frame_id: $(str $(var ground_truth_frame_id))
          guess_frame_id: $(str $(var odom_guess_frame_id))
          guess_min_rotation: $(var odom_guess_min_rotation)
          guess_min_translation: $(var odom_guess_min_translation)
          odom_frame_id: $(var vo_frame_id)
          publish_tf: $(var publish_tf_odom)
          qos: $(var qos_image)
          qos_imu: $(var qos_imu)
          sync_queue_size: $(var sync_queue_size)
          topic_queue_size: $(var topic_queue_size)
          wait_for_transform: $(var wait_for_transform)
          wait_imu_to_init: $(var wait_imu_to_init)
        at: launch/rtabmap.launch.py:240
      point_cloud_xyzrgb:
        from: rtabmap_util.point_cloud_xyzrgb
        if: $(var rviz)
        remap:
          cloud: voxel_cloud
          depth/image: $(var depth_topic_relay)
          left/camera_info: $(var left_camera_info_topic)
          left/image: $(var left_image_topic_relay)
          rgb/camera_info: $(var camera_info_topic)
          rgb/image: $(var rgb_topic_relay)
          rgbd_image: $(var rgbd_topic_relay)
          right/camera_info: $(var right_camera_info_topic)
          right/image: $(var right_image_topic_relay)
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/rtabmap.launch.py:66
        parameters:
          approx_sync: $(var approx_sync)
          approx_sync_max_interval: $(var approx_sync_max_interval)
          decimation: 4
          qos: $(var qos_image)
          qos_camera_info: $(var qos_camera_info)
          voxel_size: 0.0
        at: launch/rtabmap.launch.py:381
      republish_depth:
        from: image_transport.republish
        if: $(eval "'$(var stereo)' != 'true' and ('$(var subscribe_rgbd)' != 'true' or '$(var rgbd_sync)'=='true') and '$(var compressed)' == 'true'")
        namespace: $(var namespace)
        args: [ $(var depth_image_transport), raw ]
        remap:
          in/$(var depth_image_transport): $(var depth_topic)/$(var depth_image_transport)
          out: $(var depth_topic_relay)
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/rtabmap.launch.py:66
        at: launch/rtabmap.launch.py:78
      republish_left:
        from: image_transport.republish
        if: $(eval "'$(var stereo)' == 'true' and ('$(var subscribe_rgbd)' != 'true' or '$(var rgbd_sync)'=='true') and '$(var compressed)' == 'true'")
        namespace: $(var namespace)
        args: [ $(var rgb_image_transport), raw ]
        remap:
          in/$(var rgb_image_transport): $(var left_image_topic)/$(var rgb_image_transport)
          out: $(var left_image_topic_relay)
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/rtabmap.launch.py:66
        at: launch/rtabmap.launch.py:106
      republish_rgb:
        from: image_transport.republish
        if: $(eval "'$(var stereo)' != 'true' and ('$(var subscribe_rgbd)' != 'true' or '$(var rgbd_sync)'=='true') and '$(var compressed)' == 'true'")
        namespace: $(var namespace)
        args: [ $(var rgb_image_transport), raw ]
        remap:
          in/$(var rgb_image_transport): $(var rgb_topic)/$(var rgb_image_transport)
          out: $(var rgb_topic_relay)
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/rtabmap.launch.py:66
        at: launch/rtabmap.launch.py:70
      republish_right:
        from: image_transport.republish
        if: $(eval "'$(var stereo)' == 'true' and ('$(var subscribe_rgbd)' != 'true' or '$(var rgbd_sync)'=='true') and '$(var compressed)' == 'true'")
        namespace: $(var namespace)
        args: [ $(var rgb_image_transport), raw ]
        remap:
          in/$(var rgb_image_transport): $(var right_image_topic)/$(var rgb_image_transport)
          out: $(var right_image_topic_relay)
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/rtabmap.launch.py:66
        at: launch/rtabmap.launch.py:114
      rgbd_odometry:
        from: rtabmap_odom.rgbd_odometry
        if: $(eval "'$(var icp_odometry)' != 'true' and '$(var visual_odometry)' == 'true' and '$(var stereo)' != 'true'")
        namespace: $(var namespace)
        args:
          - $(var args)
          - $(var odom_args)
          - --ros-args
          - --log-level
          - $(var namespace).rgbd_odometry:=$(var odom_log_level)
          - --log-level
          - rgbd_odometry:=$(var odom_log_level)
        remap:
          depth/image: $(var depth_topic_relay)
          imu: $(var imu_topic)
          odom: $(var odom_topic)
          rgb/camera_info: $(var camera_info_topic)
          rgb/image: $(var rgb_topic_relay)
          rgbd_image: $(var rgbd_topic_relay)
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/rtabmap.launch.py:66
        parameters:
          always_check_imu_tf: $(var always_check_imu_tf)
          approx_sync: $(var approx_sync)
          approx_sync_max_interval: $(var approx_sync_max_interval)
          config_path: $(str $(var cfg))
          frame_id: $(var frame_id)
          ground_truth_base_frame_id: $(str $(var ground_truth_base_frame_id))
          ground_truth_frame_id: $(str $(var ground_truth_frame_id))
          guess_frame_id: $(str $(var odom_guess_frame_id))
          guess_min_rotation: $(var odom_guess_min_rotation)
          guess_min_translation: $(var odom_guess_min_translation)
          odom_frame_id: $(var vo_frame_id)
          publish_tf: $(var publish_tf_odom)
          qos: $(var qos_image)
          qos_camera_info: $(var qos_camera_info)
          qos_imu: $(var qos_imu)
          subscribe_rgbd: $(var subscribe_rgbd)
          sync_queue_size: $(var sync_queue_size)
          topic_queue_size: $(var topic_queue_size)
          wait_for_transform: $(var wait_for_transform)
          wait_imu_to_init: $(var wait_imu_to_init)
        at: launch/rtabmap.launch.py:165
      rgbd_relay:
        from: rtabmap_util.rgbd_relay
        if: $(eval "'$(var rgbd_sync)' != 'true' and '$(var subscribe_rgbd)' == 'true' and '$(var compressed)' != 'true'")
        namespace: $(var namespace)
        remap: { rgbd_image: $(var rgbd_topic), rgbd_image_relay: $(var rgbd_topic_relay) }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/rtabmap.launch.py:66
        parameters: { qos: $(var qos_image) }
        at: launch/rtabmap.launch.py:142
      rgbd_relay_uncompress:
        from: rtabmap_util.rgbd_relay
        if: $(eval "'$(var rgbd_sync)' != 'true' and '$(var subscribe_rgbd)' == 'true' and '$(var compressed)' == 'true'")
        namespace: $(var namespace)
        remap: { rgbd_image: $(var rgbd_topic)/compressed, rgbd_image_relay: $(var rgbd_topic_relay) }
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/rtabmap.launch.py:66
        parameters: { qos: $(var qos_image), uncompress: true }
        at: launch/rtabmap.launch.py:152
      rgbd_sync:
        from: rtabmap_sync.rgbd_sync
        if: $(eval "'$(var stereo)' != 'true' and '$(var rgbd_sync)' == 'true'")
        namespace: $(var namespace)
        remap:
          depth/image: $(var depth_topic_relay)
          rgb/camera_info: $(var camera_info_topic)
          rgb/image: $(var rgb_topic_relay)
          rgbd_image: $(var rgbd_topic_relay)
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/rtabmap.launch.py:66
        parameters:
          approx_sync: $(var approx_rgbd_sync)
          approx_sync_max_interval: $(var approx_sync_max_interval)
          depth_scale: $(var depth_scale)
          qos: $(var qos_image)
          qos_camera_info: $(var qos_camera_info)
          sync_queue_size: $(var sync_queue_size)
          topic_queue_size: $(var topic_queue_size)
        at: launch/rtabmap.launch.py:86
      rtabmap:
        from: rtabmap_slam.rtabmap
        namespace: $(var namespace)
        args:
          - $(var args)
          - --ros-args
          - --log-level
          - $(var namespace).rtabmap:=$(var log_level)
          - --log-level
          - rtabmap:=$(var log_level)
        remap:
          depth/image: $(var depth_topic_relay)
          fiducial_transforms: $(var fiducial_topic)
          goal_out: $(var output_goal_topic)
          gps/fix: $(var gps_topic)
          imu: $(var imu_topic)
          left/camera_info: $(var left_camera_info_topic)
          left/image_rect: $(var left_image_topic_relay)
          map: $(var map_topic)
          odom: $(var odom_topic)
          rgb/camera_info: $(var camera_info_topic)
          rgb/image: $(var rgb_topic_relay)
          rgbd_image: $(var rgbd_topic_relay)
          right/camera_info: $(var right_camera_info_topic)
          right/image_rect: $(var right_image_topic_relay)
          scan: $(var scan_topic)
          scan_cloud: $(var scan_cloud_topic)
          tag_detections: $(var tag_topic)
          user_data: $(var user_data_topic)
          user_data_async: $(var user_data_async_topic)
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/rtabmap.launch.py:66
        parameters:
          Mem/IncrementalMemory: $(str $(if $(eval '$(bool $(eval "'$(var localization)' != 'true'")) == True') true $(str $(if $(eval "$(bool $(eval "'$(var localization)' != 'true'")) == 'true'") true $(str $(if $(eval "$(bool $(eval "'$(var localization)' != 'true'")) == 'True'") true false))))))
          Mem/InitWMWithAllNodes: $(str $(if $(eval '$(bool $(eval "'$(var localization)' == 'true'")) == True') true $(str $(if $(eval "$(bool $(eval "'$(var localization)' == 'true'")) == 'true'") true $(str $(if $(eval "$(bool $(eval "'$(var localization)' == 'true'")) == 'True'") true false))))))
          approx_sync: $(var approx_sync)
          config_path: $(str $(var cfg))
          database_path: $(var database_path)
          frame_id: $(var frame_id)
          ground_truth_base_frame_id: $(str $(var ground_truth_base_frame_id))
          ground_truth_frame_id: $(str $(var ground_truth_frame_id))
          initial_pose: $(var initial_pose)
          landmark_angular_variance: $(var tag_angular_variance)
          landmark_linear_variance: $(var tag_linear_variance)
          map_frame_id: $(var map_frame_id)
          odom_frame_id: $(str $(var odom_frame_id))
          odom_sensor_sync: $(var odom_sensor_sync)
          odom_tf_angular_variance: $(var odom_tf_angular_variance)
          odom_tf_linear_variance: $(var odom_tf_linear_variance)
          publish_tf: $(var publish_tf_map)
          qos_camera_info: $(var qos_camera_info)
          qos_gps: $(var qos_gps)
          qos_image: $(var qos_image)
          qos_imu: $(var qos_imu)
          qos_odom: $(var qos_odom)
          qos_scan: $(var qos_scan)
          qos_user_data: $(var qos_user_data)
          scan_normal_k: $(var scan_normal_k)
          subscribe_depth: $(var depth)
          subscribe_odom_info: $(bool $(eval "'$(var icp_odometry)' == 'true' or '$(var visual_odometry)' == 'true'"))
          subscribe_rgb: $(var subscribe_rgb)
          subscribe_rgbd: $(var subscribe_rgbd)
          subscribe_scan: $(var subscribe_scan)
          subscribe_scan_cloud: $(var subscribe_scan_cloud)
          subscribe_stereo: $(var stereo)
          subscribe_user_data: $(var subscribe_user_data)
          sync_queue_size: $(var sync_queue_size)
          topic_queue_size: $(var topic_queue_size)
          use_action_for_goal: $(var use_action_for_goal)
          wait_for_transform: $(var wait_for_transform)
        at: launch/rtabmap.launch.py:271
      rtabmap_viz:
        from: rtabmap_viz.rtabmap_viz
        if: $(var rtabmap_viz)
        namespace: $(var namespace)
        args:
          - $(var gui_cfg)
          - --ros-args
          - --log-level
          - $(var namespace).rtabmap_viz:=$(var log_level)
          - --log-level
          - rtabmap_viz:=$(var log_level)
        remap:
          depth/image: $(var depth_topic_relay)
          left/camera_info: $(var left_camera_info_topic)
          left/image_rect: $(var left_image_topic_relay)
          odom: $(var odom_topic)
          rgb/camera_info: $(var camera_info_topic)
          rgb/image: $(var rgb_topic_relay)
          rgbd_image: $(var rgbd_topic_relay)
          right/camera_info: $(var right_camera_info_topic)
          right/image_rect: $(var right_image_topic_relay)
          scan: $(var scan_topic)
          scan_cloud: $(var scan_cloud_topic)
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/rtabmap.launch.py:66
        parameters:
          approx_sync: $(var approx_sync)
          frame_id: $(var frame_id)
          odom_frame_id: $(str $(var odom_frame_id))
          qos_camera_info: $(var qos_camera_info)
          qos_image: $(var qos_image)
          qos_odom: $(var qos_odom)
          qos_scan: $(var qos_scan)
          qos_user_data: $(var qos_user_data)
          subscribe_depth: $(var depth)
          subscribe_odom_info: $(bool $(eval "'$(var icp_odometry)' == 'true' or '$(var visual_odometry)' == 'true'"))
          subscribe_rgb: $(var subscribe_rgb)
          subscribe_rgbd: $(var subscribe_rgbd)
          subscribe_scan: $(var subscribe_scan)
          subscribe_scan_cloud: $(var subscribe_scan_cloud)
          subscribe_stereo: $(var stereo)
          subscribe_user_data: $(var subscribe_user_data)
          sync_queue_size: $(var sync_queue_size)
          topic_queue_size: $(var topic_queue_size)
          wait_for_transform: $(var wait_for_transform)
        at: launch/rtabmap.launch.py:337
      rviz2:
        from: rviz2.rviz2
        if: $(var rviz)
        args: [ -d, $(var rviz_cfg) ]
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/rtabmap.launch.py:66
        at: launch/rtabmap.launch.py:377
      stereo_odometry:
        from: rtabmap_odom.stereo_odometry
        if: $(eval "'$(var icp_odometry)' != 'true' and '$(var visual_odometry)' == 'true' and '$(var stereo)' == 'true'")
        namespace: $(var namespace)
        args:
          - $(var args)
          - $(var odom_args)
          - --ros-args
          - --log-level
          - $(var namespace).stereo_odometry:=$(var odom_log_level)
          - --log-level
          - stereo_odometry:=$(var odom_log_level)
        remap:
          imu: $(var imu_topic)
          left/camera_info: $(var left_camera_info_topic)
          left/image_rect: $(var left_image_topic_relay)
          odom: $(var odom_topic)
          rgbd_image: $(var rgbd_topic_relay)
          right/camera_info: $(var right_camera_info_topic)
          right/image_rect: $(var right_image_topic_relay)
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/rtabmap.launch.py:66
        parameters:
          always_check_imu_tf: $(var always_check_imu_tf)
          approx_sync: $(var approx_sync)
          approx_sync_max_interval: $(var approx_sync_max_interval)
          config_path: $(str $(var cfg))
          frame_id: $(var frame_id)
          ground_truth_base_frame_id: $(str $(var ground_truth_base_frame_id))
          ground_truth_frame_id: $(str $(var ground_truth_frame_id))
          guess_frame_id: $(str $(var odom_guess_frame_id))
          guess_min_rotation: $(var odom_guess_min_rotation)
          guess_min_translation: $(var odom_guess_min_translation)
          odom_frame_id: $(var vo_frame_id)
          publish_tf: $(var publish_tf_odom)
          qos: $(var qos_image)
          qos_camera_info: $(var qos_camera_info)
          qos_imu: $(var qos_imu)
          subscribe_rgbd: $(var subscribe_rgbd)
          sync_queue_size: $(var sync_queue_size)
          topic_queue_size: $(var topic_queue_size)
          wait_for_transform: $(var wait_for_transform)
          wait_imu_to_init: $(var wait_imu_to_init)
        at: launch/rtabmap.launch.py:202
      stereo_sync:
        from: rtabmap_sync.stereo_sync
        if: $(eval "'$(var stereo)' == 'true' and '$(var rgbd_sync)' == 'true'")
        namespace: $(var namespace)
        remap:
          left/camera_info: $(var left_camera_info_topic)
          left/image_rect: $(var left_image_topic_relay)
          rgbd_image: $(var rgbd_topic_relay)
          right/camera_info: $(var right_camera_info_topic)
          right/image_rect: $(var right_image_topic_relay)
        parameterSources:
          - values: { use_sim_time: $(var use_sim_time) }
            shared: true
            at: launch/rtabmap.launch.py:66
        parameters:
          approx_sync: $(var approx_rgbd_sync)
          approx_sync_max_interval: $(var approx_sync_max_interval)
          qos: $(var qos_image)
          qos_camera_info: $(var qos_camera_info)
          sync_queue_size: $(var sync_queue_size)
          topic_queue_size: $(var topic_queue_size)
        at: launch/rtabmap.launch.py:122
    leaves:
      parameterSources:
        - values: { use_sim_time: $(var use_sim_time) }
          at: launch/rtabmap.launch.py:66
    at: launch/rtabmap.launch.py
