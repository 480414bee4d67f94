description: Timed waypoints for joints to follow.
