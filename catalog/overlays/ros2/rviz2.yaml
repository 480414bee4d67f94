description: Shows a robot, its frames and its sensors' data in 3D.
