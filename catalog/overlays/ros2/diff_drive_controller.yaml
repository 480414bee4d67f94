description: Turns velocity commands into speeds for left and right wheels, and reports odometry.
