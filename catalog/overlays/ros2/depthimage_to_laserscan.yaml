description: Makes a depth camera stand in for a planar lidar.
