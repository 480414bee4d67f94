description: Goals and status for controllers of joints, grippers and wheels.
