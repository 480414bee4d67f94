description: Builds a 2D map from lidar scans, and localises the robot in it.
