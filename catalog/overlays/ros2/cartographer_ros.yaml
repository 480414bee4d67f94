description: Builds a 2D or 3D map from lidar while it tracks the robot in it.
