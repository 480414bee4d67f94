description: Keeps a layered grid of where the robot may drive, from the map and its sensors.
