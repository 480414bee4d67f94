description: What sensors report, from camera images and laser scans to IMU, GPS and joint readings.
