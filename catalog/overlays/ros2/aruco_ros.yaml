description: Finds ArUco markers in camera images and gives their poses.
