description: Odometry, paths and occupancy grids for robots that drive.
