description: Launch files and default parameters that start Nav2, with a map or with SLAM.
