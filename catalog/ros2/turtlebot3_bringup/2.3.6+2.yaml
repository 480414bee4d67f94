format: 2
name: turtlebot3_bringup
version: 2.3.6+2
ros: 2
fromGitRepo: https://github.com/ROBOTIS-GIT/turtlebot3.git:humble
commit: e478e9a95040305f89e6c5b803c8b8d47f89410f
path: turtlebot3_bringup
license: Apache 2.0
buildType: ament_cmake
description: Starts the motors, lidar and frames of a real TurtleBot3.
dependencies:
  hls_lfcd_lds_driver: "*"
  robot_state_publisher: "*"
  rviz2: "*"
  turtlebot3_description: "*"
  turtlebot3_node: "*"
systems:
  camera:
    fromFile: turtlebot3_bringup/launch/camera.launch.py
    launchFile: true
    arguments:
      camera: { default: "0" }
      format: { default: "" }
      height: { default: "480" }
      use_image_view: { default: "false" }
      width: { default: "640" }
    nodes:
      CameraNode:
        from: camera_ros.CameraNode
        name: null
        plugin: camera::CameraNode
        container: camera_container
        parameters:
          camera: $(var camera)
          format: $(var format)
          height: $(var height)
          sensor_mode: 1640:1232
          width: $(var width)
        at: launch/camera.launch.py:83
      ImageViewNode:
        from: image_view.ImageViewNode
        name: null
        plugin: image_view::ImageViewNode
        container: camera_container
        if: $(and $(var use_image_view) $(unknown))
        remap: { /image: /camera/image_raw }
        at: launch/camera.launch.py:99
      camera_container:
        from: rclcpp_components.component_container
        namespace: ""
        at: launch/camera.launch.py:108
    at: launch/camera.launch.py
  robot:
    fromFile: turtlebot3_bringup/launch/robot.launch.py
    launchFile: true
    arguments:
      namespace: { default: "" }
      tb3_param_dir:
        default: $(if $(equals $(env ROS_DISTRO $(unset)) humble) $(find-pkg-share turtlebot3_bringup)/param/$(env ROS_DISTRO)/$(env TURTLEBOT3_MODEL).yaml $(find-pkg-share turtlebot3_bringup)/param/$(env TURTLEBOT3_MODEL).yaml)
      usb_port: { default: /dev/ttyACM0 }
      use_sim_time: { default: "false" }
    subSystems:
      hlds_laser:
        from: "*.hlds_laser"
        fromFile: $(var lidar_pkg_dir $(find-pkg-share hls_lfcd_lds_driver)/launch)/hlds_laser.launch.py
        if: $(if $(equals $(env LDS_MODEL) LDS-01) True $(and $(not $(equals $(env LDS_MODEL) LDS-02)) $(not $(equals $(env LDS_MODEL) LDS-03))))
        namespace: $(var namespace)
        arguments: { frame_id: base_scan, namespace: $(var namespace), port: /dev/ttyUSB0 }
        scope: shared
        after: single_lidar_node
        at: launch/robot.launch.py:109
      ld08:
        from: "*.ld08"
        fromFile: $(var lidar_pkg_dir $(find-pkg-share ld08_driver)/launch)/ld08.launch.py
        if: $(and $(not $(equals $(env LDS_MODEL) LDS-01)) $(equals $(env LDS_MODEL) LDS-02))
        namespace: $(var namespace)
        arguments: { frame_id: base_scan, namespace: $(var namespace), port: /dev/ttyUSB0 }
        scope: shared
        after: turtlebot3_state_publisher
        at: launch/robot.launch.py:109
      single_lidar_node:
        from: "*.single_lidar_node"
        fromFile: $(var lidar_pkg_dir $(find-pkg-share coin_d4_driver)/launch)/single_lidar_node.launch.py
        if: $(and $(not $(equals $(env LDS_MODEL) LDS-01)) $(and $(not $(equals $(env LDS_MODEL) LDS-02)) $(equals $(env LDS_MODEL) LDS-03)))
        namespace: $(var namespace)
        arguments: { frame_id: base_scan, namespace: $(var namespace), port: /dev/ttyUSB0 }
        scope: shared
        after: ld08
        at: launch/robot.launch.py:109
      turtlebot3_state_publisher:
        from: turtlebot3_bringup.turtlebot3_state_publisher
        fromFile: $(find-pkg-share turtlebot3_bringup)/launch/turtlebot3_state_publisher.launch.py
        namespace: $(var namespace)
        arguments: { namespace: $(var namespace), use_sim_time: $(var use_sim_time) }
        scope: shared
        at: launch/robot.launch.py:102
    nodes:
      turtlebot3_ros:
        from: turtlebot3_node.turtlebot3_ros
        name: null
        namespace: $(var namespace)
        args: [ -i, $(var usb_port) ]
        parameterSources:
          - path: $(var tb3_param_dir)
            if: $(equals $(env ROS_DISTRO $(unset)) humble)
            at: launch/robot.launch.py:116
          - path: $(var tb3_param_dir)
            if: $(not $(equals $(env ROS_DISTRO $(unset)) humble))
            at: launch/robot.launch.py:116
        parameters: { namespace: $(var namespace) }
        after: hlds_laser
        at: launch/robot.launch.py:116
    leaves:
      namespace: $(var namespace)
      arguments:
        frame_id: $(if $(if $(equals $(env LDS_MODEL) LDS-01) True $(and $(not $(equals $(env LDS_MODEL) LDS-02)) $(not $(equals $(env LDS_MODEL) LDS-03)))) base_scan $(if $(and $(not $(equals $(env LDS_MODEL) LDS-01)) $(and $(not $(equals $(env LDS_MODEL) LDS-02)) $(equals $(env LDS_MODEL) LDS-03))) base_scan $(if $(and $(not $(equals $(env LDS_MODEL) LDS-01)) $(equals $(env LDS_MODEL) LDS-02)) base_scan $(unset))))
        port: $(if $(if $(equals $(env LDS_MODEL) LDS-01) True $(and $(not $(equals $(env LDS_MODEL) LDS-02)) $(not $(equals $(env LDS_MODEL) LDS-03)))) /dev/ttyUSB0 $(if $(and $(not $(equals $(env LDS_MODEL) LDS-01)) $(and $(not $(equals $(env LDS_MODEL) LDS-02)) $(equals $(env LDS_MODEL) LDS-03))) /dev/ttyUSB0 $(if $(and $(not $(equals $(env LDS_MODEL) LDS-01)) $(equals $(env LDS_MODEL) LDS-02)) /dev/ttyUSB0 $(unset))))
      after: hlds_laser
    at: launch/robot.launch.py
  rviz2:
    fromFile: turtlebot3_bringup/launch/rviz2.launch.py
    launchFile: true
    nodes:
      rviz2:
        from: rviz2.rviz2
        args: [ -d, $(find-pkg-share turtlebot3_description)/rviz/model.rviz ]
        at: launch/rviz2.launch.py:33
    at: launch/rviz2.launch.py
  turtlebot3_state_publisher:
    fromFile: turtlebot3_bringup/launch/turtlebot3_state_publisher.launch.py
    launchFile: true
    arguments:
      namespace: {}
      use_sim_time: { default: "false" }
    nodes:
      robot_state_publisher:
        from: robot_state_publisher.robot_state_publisher
        name: null
        parameters:
          robot_description: $(command 'xacro $(find-pkg-share turtlebot3_description)/urdf/turtlebot3_$(env TURTLEBOT3_MODEL).urdf namespace:=$(eval '"$(var namespace)" + "/" if "$(var namespace)" != "" else ""')')
          use_sim_time: $(var use_sim_time)
        at: launch/turtlebot3_state_publisher.launch.py:64
    at: launch/turtlebot3_state_publisher.launch.py
parameterFiles:
  param/burger.yaml:
    /**:
      diff_drive_controller:
        ros__parameters:
          odometry: { child_frame_id: base_footprint, frame_id: odom, publish_tf: true, use_imu: true }
      turtlebot3_node:
        ros__parameters:
          enable_stamped_cmd_vel: true
          motors: { profile_acceleration: 0.0, profile_acceleration_constant: 214.577 }
          opencr: { baud_rate: 1000000, id: 200, protocol_version: 2.0 }
          sensors: { bumper_1: 0, bumper_2: 0, illumination: 0, ir: 0, sonar: 0 }
          wheels: { radius: 0.033, separation: 0.16 }
  param/humble/burger.yaml:
    /**:
      diff_drive_controller:
        ros__parameters:
          odometry: { child_frame_id: base_footprint, frame_id: odom, publish_tf: true, use_imu: true }
      turtlebot3_node:
        ros__parameters:
          enable_stamped_cmd_vel: false
          motors: { profile_acceleration: 0.0, profile_acceleration_constant: 214.577 }
          opencr: { baud_rate: 1000000, id: 200, protocol_version: 2.0 }
          sensors: { bumper_1: 0, bumper_2: 0, illumination: 0, ir: 0, sonar: 0 }
          wheels: { radius: 0.033, separation: 0.16 }
  param/humble/waffle.yaml:
    /**:
      diff_drive_controller:
        ros__parameters:
          odometry: { child_frame_id: base_footprint, frame_id: odom, publish_tf: true, use_imu: true }
      turtlebot3_node:
        ros__parameters:
          enable_stamped_cmd_vel: false
          motors: { profile_acceleration: 0.0, profile_acceleration_constant: 214.577 }
          opencr: { baud_rate: 1000000, id: 200, protocol_version: 2.0 }
          sensors: { bumper_1: 0, bumper_2: 0, illumination: 0, ir: 0, sonar: 0 }
          wheels: { radius: 0.033, separation: 0.287 }
  param/humble/waffle_pi.yaml:
    /**:
      diff_drive_controller:
        ros__parameters:
          odometry: { child_frame_id: base_footprint, frame_id: odom, publish_tf: true, use_imu: true }
      turtlebot3_node:
        ros__parameters:
          enable_stamped_cmd_vel: false
          motors: { profile_acceleration: 0.0, profile_acceleration_constant: 214.577 }
          opencr: { baud_rate: 1000000, id: 200, protocol_version: 2.0 }
          sensors: { bumper_1: 0, bumper_2: 0, illumination: 0, ir: 0, sonar: 0 }
          wheels: { radius: 0.033, separation: 0.287 }
  param/waffle.yaml:
    /**:
      diff_drive_controller:
        ros__parameters:
          odometry: { child_frame_id: base_footprint, frame_id: odom, publish_tf: true, use_imu: true }
      turtlebot3_node:
        ros__parameters:
          enable_stamped_cmd_vel: true
          motors: { profile_acceleration: 0.0, profile_acceleration_constant: 214.577 }
          opencr: { baud_rate: 1000000, id: 200, protocol_version: 2.0 }
          sensors: { bumper_1: 0, bumper_2: 0, illumination: 0, ir: 0, sonar: 0 }
          wheels: { radius: 0.033, separation: 0.287 }
  param/waffle_pi.yaml:
    /**:
      diff_drive_controller:
        ros__parameters:
          odometry: { child_frame_id: base_footprint, frame_id: odom, publish_tf: true, use_imu: true }
      turtlebot3_node:
        ros__parameters:
          enable_stamped_cmd_vel: true
          motors: { profile_acceleration: 0.0, profile_acceleration_constant: 214.577 }
          opencr: { baud_rate: 1000000, id: 200, protocol_version: 2.0 }
          sensors: { bumper_1: 0, bumper_2: 0, illumination: 0, ir: 0, sonar: 0 }
          wheels: { radius: 0.033, separation: 0.287 }
parameterFileNotes:
  param/burger.yaml:
    sections: [ /**/turtlebot3_node, /**/diff_drive_controller ]
    pyyaml:
      /**:
        diff_drive_controller:
          ros__parameters:
            odometry: { child_frame_id: base_footprint, frame_id: odom, publish_tf: true, use_imu: true }
  param/humble/burger.yaml:
    sections: [ /**/turtlebot3_node, /**/diff_drive_controller ]
    pyyaml:
      /**:
        diff_drive_controller:
          ros__parameters:
            odometry: { child_frame_id: base_footprint, frame_id: odom, publish_tf: true, use_imu: true }
  param/humble/waffle.yaml:
    sections: [ /**/turtlebot3_node, /**/diff_drive_controller ]
    pyyaml:
      /**:
        diff_drive_controller:
          ros__parameters:
            odometry: { child_frame_id: base_footprint, frame_id: odom, publish_tf: true, use_imu: true }
  param/humble/waffle_pi.yaml:
    sections: [ /**/turtlebot3_node, /**/diff_drive_controller ]
    pyyaml:
      /**:
        diff_drive_controller:
          ros__parameters:
            odometry: { child_frame_id: base_footprint, frame_id: odom, publish_tf: true, use_imu: true }
  param/waffle.yaml:
    sections: [ /**/turtlebot3_node, /**/diff_drive_controller ]
    pyyaml:
      /**:
        diff_drive_controller:
          ros__parameters:
            odometry: { child_frame_id: base_footprint, frame_id: odom, publish_tf: true, use_imu: true }
  param/waffle_pi.yaml:
    sections: [ /**/turtlebot3_node, /**/diff_drive_controller ]
    pyyaml:
      /**:
        diff_drive_controller:
          ros__parameters:
            odometry: { child_frame_id: base_footprint, frame_id: odom, publish_tf: true, use_imu: true }
overlaid:
  - key: [ description ]
