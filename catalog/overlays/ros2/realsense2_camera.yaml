description: Publishes colour, depth and motion data from RealSense cameras.
