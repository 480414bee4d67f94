description: Maps with depth cameras, stereo or lidar, and corrects drift when it sees a place again.
