description: Finds AprilTags in camera images and gives a frame for each.
