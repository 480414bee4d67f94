format: 1
name: catalog_examples
version: 1.0.0
ros: 2
description: Three small systems that are put together from the catalog's entries.
dependencies:
  aruco_ros: "*"
  image_proc: ">=3 <4"
  image_view: "*"
  joy: "*"
  nav2_bringup: ">=1.1 <1.2"
  teleop_twist_joy: "*"
  turtlebot3_bringup: "*"
  turtlesim: "*"
  twist_mux: "*"
  usb_cam: "*"
systems:
  marker_detection:
    description: Find an ArUco marker in a webcam's images, and show it in a window.
    arguments:
      calibration: { default: package://usb_cam/config/camera_info.yaml }
      device: { default: /dev/video0 }
      marker_id: { default: "26" }
      marker_size: { default: "0.05" }
    nodes:
      camera:
        from: usb_cam.usb_cam_node_exe
        parameters:
          camera_info_url: $(var calibration)
          frame_id: camera
          pixel_format: yuyv2rgb
          video_device: $(var device)
      detector:
        from: aruco_ros.single
        parameters:
          camera_frame: camera
          marker_frame: marker
          marker_id: $(var marker_id)
          marker_size: $(var marker_size)
      rectify: { from: image_proc.rectify_node }
      viewer: { from: image_view.image_view }
    connections:
      - { from: camera/image_raw, to: rectify/image }
      - { from: camera/camera_info, to: rectify/camera_info }
      - { from: rectify/image_rect, to: detector/image }
      - { from: camera/camera_info, to: detector/camera_info }
      - { from: detector/detector/result, to: viewer/image }
  mobile_base:
    description: A TurtleBot3 that Nav2 drives until a gamepad overrules it. Set TURTLEBOT3_MODEL and LDS_MODEL first.
    arguments:
      map: { default: $(find-pkg-share nav2_bringup)/maps/turtlebot3_world.yaml }
    subSystems:
      base:
        from: turtlebot3_bringup.robot
        remap: { cmd_vel: cmd_vel_out }
      nav2:
        from: nav2_bringup.bringup
        arguments: { map: $(var map), use_composition: "False" }
    nodes:
      gamepad: { from: joy.joy_node }
      teleop:
        from: teleop_twist_joy.teleop_node
        interfaces:
          publishers: { joy_vel: cmd_vel }
        parameters:
          axis_angular.yaw: 0
          axis_linear.x: 1
          enable_button: 0
          scale_angular.yaw: 1.5
          scale_linear.x: 0.2
      twist_mux:
        from: twist_mux.twist_mux
        interfaces:
          subscribers: { cmd_vel: cmd_vel, joy_vel: joy_vel }
        parameters:
          topics.gamepad.priority: 100
          topics.gamepad.timeout: 0.5
          topics.gamepad.topic: joy_vel
          topics.navigation.priority: 10
          topics.navigation.timeout: 0.5
          topics.navigation.topic: cmd_vel
    connections:
      - { from: gamepad/joy, to: teleop/joy }
      - { from: twist_mux/cmd_vel_out, to: base/turtlebot3_ros/cmd_vel }
  turtle_teleop:
    description: Drive the turtle with a gamepad's left stick.
    nodes:
      gamepad: { from: joy.joy_node }
      teleop:
        from: teleop_twist_joy.teleop_node
        remap: { cmd_vel: turtle1/cmd_vel }
        parameters:
          axis_angular.yaw: 0
          axis_linear.x: 1
          require_enable_button: false
          scale_angular.yaw: 2.0
          scale_linear.x: 2.0
      turtlesim: { from: turtlesim.turtlesim_node }
    connections:
      - { from: gamepad/joy, to: teleop/joy }
      - { from: teleop/cmd_vel, to: turtlesim/turtle1/cmd_vel }
overlaid:
  - key: [ description ]
  - key: [ systems, marker_detection, description ]
  - key: [ systems, mobile_base, description ]
  - key: [ systems, turtle_teleop, description ]
