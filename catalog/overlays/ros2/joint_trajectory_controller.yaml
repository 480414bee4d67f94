description: Moves a group of joints through timed waypoints.
