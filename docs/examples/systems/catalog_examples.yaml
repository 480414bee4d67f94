# yaml-language-server: $schema=../../../schemas/model.schema.json
name: catalog_examples
version: 1.0.0
ros: 2
description: Three small systems that are put together from the catalog's entries.

# Humble's versions. Later ones differ in QoS and in the type of velocity commands.
dependencies:
  image_proc: '>=3 <4'
  nav2_bringup: '>=1.1 <1.2'

systems:
  turtle_teleop:
    description: Drive the turtle with a gamepad's left stick.
    nodes:
      gamepad:
        from: joy.joy_node
      teleop:
        from: teleop_twist_joy.teleop_node
        remap: { cmd_vel: turtle1/cmd_vel }
        parameters:
          require_enable_button: false
          axis_linear.x: 1
          axis_angular.yaw: 0
          scale_linear.x: 2.0
          scale_angular.yaw: 2.0
      turtlesim:
        from: turtlesim.turtlesim_node
    connections:
      - { from: gamepad/joy, to: teleop/joy }
      - { from: teleop/cmd_vel, to: turtlesim/turtle1/cmd_vel }

  marker_detection:
    description: Find an ArUco marker in a webcam's images, and show it in a window.
    arguments:
      device: { default: /dev/video0, description: The camera. }
      calibration:
        default: package://usb_cam/config/camera_info.yaml
        description: The camera's calibration. The default is a sample, so give your own for true distances.
      marker_id: { default: '26', description: The number of the marker to find. }
      marker_size: { default: '0.05', description: The length of its side in metres. }
    nodes:
      camera:
        from: usb_cam.usb_cam_node_exe
        parameters:
          video_device: $(var device)
          camera_info_url: $(var calibration)
          frame_id: camera
          pixel_format: yuyv2rgb
      rectify:
        from: image_proc.rectify_node
      detector:
        from: aruco_ros.single
        parameters:
          marker_id: $(var marker_id)
          marker_size: $(var marker_size)
          camera_frame: camera
          marker_frame: marker
      viewer:
        from: image_view.image_view
    connections:
      - { from: camera/image_raw, to: rectify/image }
      - { from: camera/camera_info, to: rectify/camera_info }
      - { from: rectify/image_rect, to: detector/image }
      - { from: camera/camera_info, to: detector/camera_info }
      - { from: detector/detector/result, to: viewer/image }

  mobile_base:
    description: A TurtleBot3 that Nav2 drives until a gamepad overrules it. Set TURTLEBOT3_MODEL and LDS_MODEL first.
    arguments:
      map:
        default: $(find-pkg-share nav2_bringup)/maps/turtlebot3_world.yaml
        description: The map to find the robot on.
    subSystems:
      base:
        from: turtlebot3_bringup.robot
        remap: { cmd_vel: cmd_vel_out }
      nav2:
        from: nav2_bringup.bringup
        arguments: { map: $(var map), use_composition: 'False' }
    nodes:
      gamepad:
        from: joy.joy_node
      teleop:
        from: teleop_twist_joy.teleop_node
        interfaces:
          publishers: { joy_vel: cmd_vel }
        parameters:
          enable_button: 0
          axis_linear.x: 1
          axis_angular.yaw: 0
          scale_linear.x: 0.2
          scale_angular.yaw: 1.5
      twist_mux:
        from: twist_mux.twist_mux
        interfaces:
          subscribers: { joy_vel: joy_vel, cmd_vel: cmd_vel }
        parameters:
          topics.gamepad.topic: joy_vel
          topics.gamepad.priority: 100
          topics.gamepad.timeout: 0.5
          topics.navigation.topic: cmd_vel
          topics.navigation.priority: 10
          topics.navigation.timeout: 0.5
    connections:
      - { from: gamepad/joy, to: teleop/joy }
      - { from: twist_mux/cmd_vel_out, to: base/turtlebot3_ros/cmd_vel }
