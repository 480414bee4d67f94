description: Starts the motors, lidar and frames of a real TurtleBot3.
