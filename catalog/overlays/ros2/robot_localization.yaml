description: Fuses wheel odometry, IMU and GPS into one estimate of pose, with Kalman filters.
