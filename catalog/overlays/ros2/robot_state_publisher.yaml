description: Turns a URDF and joint angles into the frame of every link.
