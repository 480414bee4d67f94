description: Three small systems that are put together from the catalog's entries.
systems:
  turtle_teleop:
    description: Drive the turtle with a gamepad's left stick.
  marker_detection:
    description: Find an ArUco marker in a webcam's images, and show it in a window.
  mobile_base:
    description: A TurtleBot3 that Nav2 drives until a gamepad overrules it. Set TURTLEBOT3_MODEL and LDS_MODEL first.
