format: 1
name: turtlebot3_bringup
version: 2.3.6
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
      camera_container: { from: rclcpp_components.component_container, at: launch/camera.launch.py:108 }
    at: launch/camera.launch.py
  robot:
    fromFile: turtlebot3_bringup/launch/robot.launch.py
    arguments:
      namespace: { default: "" }
      tb3_param_dir: { default: $(unknown) }
      usb_port: { default: /dev/ttyACM0 }
      use_sim_time: { default: "false" }
    subSystems:
      include:
        from: "*.*"
        fromFile: $(var lidar_pkg_dir $(unknown))$(unknown)
        namespace: $(var namespace)
        arguments: { frame_id: base_scan, namespace: $(var namespace), port: /dev/ttyUSB0 }
        scope: shared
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
          - { path: $(var tb3_param_dir), at: launch/robot.launch.py:116 }
        parameters: { namespace: $(var namespace) }
        at: launch/robot.launch.py:116
    at: launch/robot.launch.py
  rviz2:
    fromFile: turtlebot3_bringup/launch/rviz2.launch.py
    nodes:
      rviz2:
        from: rviz2.rviz2
        args: [ -d, $(find-pkg-share turtlebot3_description)/rviz/model.rviz ]
        at: launch/rviz2.launch.py:33
    at: launch/rviz2.launch.py
  turtlebot3_state_publisher:
    fromFile: turtlebot3_bringup/launch/turtlebot3_state_publisher.launch.py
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
overlaid:
  - key: [ description ]
